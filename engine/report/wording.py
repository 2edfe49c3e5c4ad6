"""How the chapter writes figures, changes and the names of categories."""

import math
import re
from collections.abc import Iterable, Sequence

from ..core.amounts import number_in
from ..core.notation import BLANK, NOT_ESTIMATED, Amount, Key, total
from ..formsets.common.crt_items import crt_code
from ..sources.all_years import YearTotal

_IPCC_NUMBER = re.compile(r"(?<!IPCC )(?<!\d )\b(Table|Figure|Section) \dA?\.\d")
_DIGITS, _MOST_DECIMALS = 4, 8


def figures(amounts: Sequence[Amount], sign: str = "") -> list[str]:
    """A column's figures with the same decimals: enough for four digits of the largest."""
    largest = max((abs(number_in(amount)) for amount in amounts), default=0.0)
    decimals = min(max(_DIGITS - 1 - math.floor(math.log10(largest or 1e9)), 0), _MOST_DECIMALS)
    return [
        str(amount) or "NE"
        if isinstance(amount, Key)
        else f"{amount:{sign if amount else ''},.{decimals}f}"
        for amount in amounts
    ]


def figure(amount: Amount) -> str:
    return figures([amount])[0]


def co2_eq(totals: Iterable[YearTotal], gwp: str) -> Amount:
    """The sum in Gg CO2 eq or, if none has a figure, their notation keys."""
    amounts = (t.co2_eq(gwp) if isinstance(t.amount, float) else t.amount for t in totals)
    whole: Amount = total(NOT_ESTIMATED if amount == BLANK else amount for amount in amounts)
    return whole


def share(part: float, whole: float) -> str:
    fraction = part / whole if whole else 0.0
    return "under 0.1%" if 0 < fraction < 0.001 else f"{fraction:.1%}"


def change(old: Amount, new: Amount, base_year: int | None) -> str:
    """A sentence on the trend, or nothing where there is none."""
    if not (base_year and number_in(old) > 0 and isinstance(new, float)):
        return ""
    percent = 100 * (new / number_in(old) - 1)
    how = (
        f"{abs(percent):,.1f}% {'more' if percent > 0 else 'less'} than"
        if percent
        else "the same as"
    )
    return f" That is {how} in {base_year}, when it was {figure(old)} Gg."


def crt_name(name: str) -> str:
    """`5.D.1 CH4` for `4D1 CH4`."""
    code, _, gas = name.partition(" ")
    return f"{crt_code(code)} {gas}".strip()


def cited(text: str) -> str:
    """Mark the IPCC's tables and figures as such, to tell them from the chapter's own."""
    return _IPCC_NUMBER.sub(r"IPCC \g<0>", text)
