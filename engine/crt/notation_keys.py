"""Choose the notation key of each cell that the worksheets leave blank."""

from collections.abc import Iterator

from ..core.notation import BLANK, NOT_OCCURRING, Amount, Key, total
from ..formsets.common.crt_figures import Figure, Figures
from ..formsets.common.crt_items import GASES, N2O_PARTS, CrtItem
from .arithmetic import completed
from .checks import has_key
from .tables import PRECURSORS, RECOVERY, SUMMARY, CrtCell, CrtRow, CrtTable, tables

EMISSIONS = (*GASES, *N2O_PARTS)
_NONE_TAKEN = "NO for recovery or sludge means that none is subtracted in the estimate."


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
            absent = (name for name in line.quantities if name in PRECURSORS)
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
    emissions = [given(name) for name in typed if name in EMISSIONS]
    above = (line.code[:end] for end in range(3, len(line.code), 2) if line.code[end] == ".")
    wholes = (total(given(name, code) for name in EMISSIONS) for code in above)
    activity = given("CO2") if given("activity") == BLANK else given("activity")
    key: Amount = BLANK
    if activity == 0.0 or any(isinstance(k, Key) and k.is_nothing for k in (activity, *wholes)):
        key = NOT_OCCURRING
    elif all(isinstance(k, Key) and k.codes and not has_key(k, "NE") for k in emissions):
        key = total(emissions)
    found = {CrtItem(line.code, name): Figure(key) for name in typed if given(name) == BLANK != key}
    for name in (name for name in typed if name in (*RECOVERY, "sludge")):
        if isinstance(given("CH4"), float) and given(name) == BLANK:
            found[CrtItem(line.code, name)] = Figure(NOT_OCCURRING, note=_NONE_TAKEN)
    return found
