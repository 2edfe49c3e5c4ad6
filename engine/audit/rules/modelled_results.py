"""Results that are typed in from another model: every year needs them, and they need a source."""

from collections.abc import Iterator

from ...core.amounts import number_in
from ...core.formatting import format_years
from ...core.notation import BLANK, Key
from ...forms.checks import ModelledCheck
from ...forms.declaration import Sheet
from ...workbook.read.input_sources import has_own_source
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot
from ..faults import Fault
from .ledger import Ledger


def modelled_sheets(reading: Reading) -> Iterator[tuple[Sheet, ModelledCheck]]:
    """The sheets whose typed results count under the chosen option."""
    for sheet in reading.forms.sheets.values():
        if reading.tables[sheet.table] and sheet.counts_under(reading.option):
            yield from ((sheet, c) for c in sheet.checks if isinstance(c, ModelledCheck))


def check_modelled_results(ledger: Ledger) -> None:
    for sheet, check in modelled_sheets(ledger.reading):
        rows = ledger.reading.tables[sheet.table]
        years = [[row.slots[name] for name in check.modelled] for row in rows]
        started = [year for year in years if not all(map(_is_empty, year))]
        if empty := [year[0] for year in years if all(map(_is_empty, year))]:
            text = "No column has a figure, so there is no total for these years."
            how = "Enter the figures or notation keys, or change the first or the last year."
            ledger.add(Fault("missing-input", text, empty, how))
        for column in zip(*started, strict=True):
            for fault in _gaps(list(column)):
                ledger.add(fault)
        if typed := [slot for year in years for slot in year if isinstance(slot.actual, float)]:
            ledger.add(_unchecked(check, sheet, typed))


def _is_empty(slot: Slot) -> bool:
    return slot.actual == BLANK and not slot.unreadable


def _gaps(column: list[Slot]) -> Iterator[Fault]:
    """Report the years that one column lacks. A column that never has a figure is not in use."""
    first = next((n for n, slot in enumerate(column) if number_in(slot.actual)), None)
    if first is None:
        return
    how = "Enter it. If there was none, type 0 or NO."
    if before := [slot for slot in column[:first] if _is_empty(slot)]:
        text = "It is empty, but later years have a figure."
        yield Fault("missing-input", text, before, how, "warning")
    if after := [slot for slot in column[first:] if _is_empty(slot)]:
        text = "It is empty, but earlier years have a figure, so the total is too low."
        yield Fault("missing-input", text, after, how)
    if keyed := [s for s in column if isinstance(s.actual, Key) and "NE" in s.actual.codes]:
        text = "It is not estimated, but other years have a figure, so the total is too low."
        yield Fault("series-gap", text, keyed, how)


def _unchecked(check: ModelledCheck, sheet: Sheet, typed: list[Slot]) -> Fault:
    text = (
        "These figures come from another model, and were not checked. Only the calculations that "
        "use them were checked."
    )
    unsourced = [slot for slot in typed if not has_own_source(slot)]
    slots = unsourced or typed
    cells = [slot.cell for slot in slots if slot.cell]
    where = f"{sheet.name} ({cells[0].address}): {format_years({s.subject for s in slots})}"
    if unsourced:
        return Fault(check.rule, f"{text} They have no source.", cells=cells, where=where)
    how = "Review the model that the source names."
    return Fault(check.rule, text, cure=how, severity="note", cells=cells, where=where)
