"""The lines of Table 9, which explain each NE and IE."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..core.notation import BLANK, Amount, Key
from ..formsets.common.crt_figures import Figures
from ..formsets.common.crt_items import CrtItem, crt_code, is_under
from .checks import has_key
from .locate.explained_keys import PROMPT
from .notation_keys import EMISSIONS
from .reported_totals import ReportedTotal
from .tables import PRECURSORS, CrtCell, tables

_REMARKS = re.compile(r" ?\((\d|please specify)\)")
_QUESTIONS = {
    "NE": "say why it is not estimated, and when it will be.",
    "IE": "say where it is included, and why.",
}


class KeyExplanation(NamedTuple):
    key: str
    code: str
    category: str
    what: str
    """The gases or the data that have the key."""
    text: str


def explanations(
    amounts: Mapping[CrtCell, Amount], figures: Figures, parts: Sequence[ReportedTotal]
) -> Iterator[KeyExplanation]:
    """A line for each row that has a key, and for each part that a figure leaves out."""
    labels = {line.code: line.label for table in tables().values() for line in table.lines}
    for key, question in _QUESTIONS.items():
        lines: dict[tuple[str, str, str], list[str]] = {}
        for item in _highest(amounts, key):
            text = _reason(item, key, figures, parts) or f"{PROMPT}{question}]"
            lines.setdefault((item.code, "", text), []).append(item.name)
        said = "\n".join(text for _, _, text in lines)
        for part in (part for part in parts if isinstance(part.amount, float)):
            for one in (one for one in part.omissions if one.key == key):
                hint = f" The audit says: {one.warning}" if one.warning else ""
                if not one.reason or one.reason not in said:
                    text = one.reason or f"{PROMPT}{question}{hint}]"
                    lines.setdefault((crt_code(part.category), one.what, text), []).append(part.gas)
        for (code, what, text), names in sorted(lines.items()):
            label = _REMARKS.sub("", labels[code]) + (f" ({what})" if what else "")
            yield KeyExplanation(key, code, label, ", ".join(dict.fromkeys(names)), text)


def _highest(amounts: Mapping[CrtCell, Amount], key: str) -> list[CrtItem]:
    """The cells with a key, each at the highest row that has nothing else under it."""
    derived = {name for table in tables().values() for name in table.factors} | {"co2_eq"}
    cells = {
        ref.item: amount for ref, amount in amounts.items() if ref.item.quantity not in derived
    }
    whole = [item for item, amount in cells.items() if _is_whole(item, amount, key, cells)]

    def is_part(item: CrtItem, other: CrtItem) -> bool:
        is_alike = other.quantity in (item.quantity, item.gas)
        return item != other and is_alike and is_under(item.code, other.code)

    highest = [item for item in whole if not any(is_part(item, other) for other in whole)]
    # A source with no estimate needs no second line for its activity data.
    absent = [item.code for item in whole if item.gas == "CH4"]
    return [
        item
        for item in highest
        if item.quantity in (*EMISSIONS, *PRECURSORS)
        or not any(is_under(item.code, code) for code in absent)
    ]


def _is_whole(item: CrtItem, amount: Amount, key: str, cells: Mapping[CrtItem, Amount]) -> bool:
    """Whether a cell has a key that does not just come from some of the rows under it."""
    if not has_key(amount, key):
        return False
    if item.quantity in PRECURSORS:
        return item.code == "5"
    under = (other for other in cells if other.code.startswith(f"{item.code}."))
    is_lowest = not any(other.quantity == item.quantity for other in under)
    return is_lowest or (amount == Key((key,)) and item.code not in ("5", "5.C", "5.D"))


def _reason(item: CrtItem, key: str, figures: Figures, parts: Sequence[ReportedTotal]) -> str:
    if item.quantity in PRECURSORS:
        return "The IPCC's worksheets for waste do not estimate precursors."
    own = [
        figure
        for of, figure in figures.items()
        if of.quantity == item.quantity and is_under(of.code, item.code)
    ]
    is_typed = any(has_key(figure.amount, key) and not figure.note for figure in own)
    reasons = (
        one.reason
        for part in parts
        if is_under(item.code, crt_code(part.category)) and (item.gas or part.gas) == part.gas
        for one in part.omissions
        if one.key == key and (isinstance(part.amount, Key) or (is_typed and not one.warning))
    )
    notes = (f.note for f in own if f.note and (has_key(f.amount, key) or f.amount == BLANK))
    return " ".join(dict.fromkeys(filter(None, reasons))) or next(notes, "")
