"""Choose the key of each cell that the worksheets leave blank, and explain each NE and IE."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..core.notation import BLANK, NOT_OCCURRING, Amount, Key, total
from ..formsets.common.crt_figures import Figure, Figures
from ..formsets.common.crt_items import GASES, N2O_PARTS, CrtItem, is_under
from .arithmetic import completed
from .checks import has_key
from .tables import RECOVERY, SUMMARY, CrtCell, CrtRow, CrtTable, tables

_REMARKS = re.compile(r" ?\((\d|please specify)\)")
_PRECURSORS = ("NOx", "CO", "NMVOC", "SOx")
_EMISSIONS = (*GASES, *N2O_PARTS)
_NONE_TAKEN = "NO for recovery or sludge means that the estimate takes none off."
_PROMPTS = {
    "NE": "[To complete: say why it is not estimated, and when it will be.]",
    "IE": "[To complete: say where it is included, and why.]",
}


def with_keys(figures: Figures, gwp: str) -> Figures:
    """The figures, with NO or another key wherever that says more than NE would."""
    found = {
        item: Figure(figure.if_blank, note=figure.note) if figure.amount == BLANK else figure
        for item, figure in figures.items()
    }
    for table in (table for table in tables().values() if table.tab != SUMMARY):
        for line in _lowest(table):
            found |= _implied(line, table, found)
    amounts = completed({item: figure.amount for item, figure in found.items()}, gwp)
    for line in _lowest(tables()[SUMMARY]):
        whole = amounts[CrtCell(SUMMARY, CrtItem(line.code, "co2_eq"))]
        if isinstance(whole, Key) and whole.is_nothing:
            absent = (name for name in line.quantities if name in _PRECURSORS)
            found |= {CrtItem(line.code, name): Figure(whole) for name in absent}
    return found


def _lowest(table: CrtTable) -> Iterator[CrtRow]:
    for line in (line for line in table.lines if line.code):
        if not any(other.code.startswith(f"{line.code}.") for other in table.lines):
            yield line


def _implied(line: CrtRow, table: CrtTable, figures: Figures) -> Figures:
    def given(quantity: str, code: str = line.code) -> Amount:
        return figures.get(CrtItem(code, quantity), Figure()).amount

    typed = [name for name in line.quantities if name not in table.factors]
    emissions = [given(name) for name in typed if name in _EMISSIONS]
    above = (line.code[:end] for end in range(3, len(line.code), 2) if line.code[end] == ".")
    wholes = (total(given(name, code) for name in _EMISSIONS) for code in above)
    activity = given("CO2") if given("activity") == BLANK else given("activity")
    key: Amount = BLANK
    if activity == 0.0 or any(isinstance(k, Key) and k.is_nothing for k in (activity, *wholes)):
        key = NOT_OCCURRING
    elif all(isinstance(k, Key) and k.codes and not has_key(k, "NE") for k in emissions):
        key = total(emissions)
    found = {CrtItem(line.code, name): Figure(key) for name in typed if given(name) == BLANK != key}
    for name in (name for name in typed if name in (*RECOVERY, "sludge")):
        if isinstance(given("CH4"), float) and given(name) in (BLANK, 0.0):
            found[CrtItem(line.code, name)] = Figure(NOT_OCCURRING, note=_NONE_TAKEN)
    return found


class KeyExplanation(NamedTuple):
    """A line of Table 9."""

    key: str
    code: str
    category: str
    quantities: tuple[str, ...]
    text: str

    @property
    def what(self) -> str:
        return ", ".join(CrtItem(self.code, name).name for name in self.quantities)


def explanations(
    amounts: Mapping[CrtCell, Amount], figures: Figures, reasons: Mapping[CrtItem, str]
) -> Iterator[KeyExplanation]:
    """A key is explained at the highest row that has nothing else under it.

    `reasons` are the compiler's, for a category and gas.
    """
    labels = {line.code: line.label for table in tables().values() for line in table.lines}
    for key, prompt in _PROMPTS.items():
        lines: dict[tuple[str, str], list[str]] = {}
        for item in _highest(amounts, key):
            text = _reason(item, key, figures, reasons) or prompt
            lines.setdefault((item.code, text), []).append(item.quantity)
        for (code, text), names in sorted(lines.items()):
            yield KeyExplanation(key, code, _REMARKS.sub("", labels[code]), tuple(names), text)


def _highest(amounts: Mapping[CrtCell, Amount], key: str) -> list[CrtItem]:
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
        if item.quantity in (*_EMISSIONS, *_PRECURSORS)
        or not any(is_under(item.code, code) for code in absent)
    ]


def _is_whole(item: CrtItem, amount: Amount, key: str, cells: Mapping[CrtItem, Amount]) -> bool:
    """Whether a cell has a key that does not just come from some of the rows under it."""
    if not has_key(amount, key):
        return False
    if item.quantity in _PRECURSORS:
        return item.code == "5"
    under = (other for other in cells if other.code.startswith(f"{item.code}."))
    is_lowest = not any(other.quantity == item.quantity for other in under)
    return is_lowest or (amount == Key((key,)) and item.code not in ("5", "5.C", "5.D"))


def _reason(item: CrtItem, key: str, figures: Figures, reasons: Mapping[CrtItem, str]) -> str:
    if item.quantity in _PRECURSORS:
        return "The IPCC's worksheets for waste estimate no precursors."
    stated = (
        text
        for of, text in reasons.items()
        if of.quantity == (item.gas or item.quantity) and is_under(item.code, of.code)
    )
    own = (
        f
        for of, f in figures.items()
        if of.quantity == item.quantity and is_under(of.code, item.code)
    )
    noted = (f.note for f in own if f.note and (has_key(f.amount, key) or f.amount == BLANK))
    return next(stated, "") or next(noted, "")
