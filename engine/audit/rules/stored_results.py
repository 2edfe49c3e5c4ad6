"""What the file as a whole stores, hides or lacks."""

from collections.abc import Iterator

from ...core.amounts import close, is_rounded, number_in, read_amount
from ...core.categories import with_name
from ...core.formatting import format_list
from ...core.notation import BLANK, Amount
from ...forms.sets import Total
from ...spreadsheet.cells import Cell
from ...workbook.grid import Grid
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot, evaluate, operands, visible_operands
from ..faults import Fault, between, by_column
from .stored_difference import NONE_STORED, explain_stale, is_serious


def _formula_slots(reading: Reading) -> list[Slot]:
    return [slot for slot in reading.slots if slot.cell and reading.grid.is_formula(slot.cell)]


def stores_results(reading: Reading) -> bool:
    """Whether the file stores results. Programs that do not calculate store nothing, or 0."""
    stored = reading.grid.book.values
    slots = [slot for slot in _formula_slots(reading) if number_in(slot.actual)]
    return not slots or any(
        stored.get(slot.cell) not in (None, 0.0, "") for slot in slots if slot.cell
    )


def stored_amount(grid: Grid, cell: Cell) -> Amount | None:
    return grid.in_printed_unit(cell, read_amount(grid.book.values.get(cell)))


def reported(reading: Reading, total: Total) -> Amount | None:
    """The total that the file's author saw. None if it is not stored, or is an error."""
    book = reading.grid.book
    if _lacks_a_result(reading.totals[total]):
        return None
    found = {
        slot: None
        if slot.cell in book.formulas and slot.cell not in book.values
        else stored_amount(reading.grid, slot.cell)
        for slot in visible_operands(reading.totals[total])
        if slot.cell
    }
    return None if None in found.values() else _through(reading.totals[total], found)


def recomputed(reading: Reading, total: Total) -> Amount | None:
    slot = reading.totals[total]
    if reading.grid.book.formulas_unread or _lacks_a_result(slot):
        return None
    return None if any(part.unreadable for part in visible_operands(slot)) else _through(slot, {})


def _lacks_a_result(slot: Slot) -> bool:
    """Whether a slot depends on a row's result that no cell of the workbook shows."""
    if slot.cell or slot.term is None or slot.left_out:
        return False
    row = slot.row
    is_result = row and slot.column is row.sheet.main and (slot.unfilled or row.frame is None)
    if (
        row
        and is_result
        and row.sheet.rows
        and not row.sheet.has_fixed_rows
        and not row.sheet.under
    ):
        return bool(number_in(slot.expected))
    return any(map(_lacks_a_result, operands(slot.term)))


def _through(slot: Slot, found: dict[Slot, Amount | None]) -> Amount | None:
    if slot in found:
        return found[slot]
    if slot.cell or slot.term is None or slot.left_out:
        return BLANK if isinstance(slot.actual, str) else slot.actual
    amount: Amount = evaluate(slot.term, lambda operand: _through(operand, found))
    return amount


def storage_faults(reading: Reading) -> Iterator[Fault]:
    if why := reading.grid.book.formulas_unread:
        text = (
            f"Only the stored figures were checked, because {why}. Nothing was recalculated, and "
            "no formula was tested with other inputs."
        )
        how = "Save the file as .xlsx, or install LibreOffice, and audit it again."
        yield Fault("formulas-unread", text, cure=how, where="The whole workbook")
    if stores_results(reading):
        yield from _stale(reading)
    else:
        yield Fault("no-stored-results", NONE_STORED, where="The whole workbook")
    yield from _unfilled(reading)
    yield from _hidden(reading)
    yield from _among_totals(reading)
    yield from _missing_forms(reading)
    for doubt in reading.located.assumptions:
        where = f"{doubt.frame.sheet.name} ({doubt.cell.address})"
        yield Fault(doubt.rule, doubt.text, cure=doubt.cure, cells=[doubt.cell], where=where)


def _stale(reading: Reading) -> Iterator[Fault]:
    book = reading.grid.book
    stale = [
        slot
        for slot in _formula_slots(reading)
        if slot.cell in book.values and not slot.unreadable and not isinstance(slot.actual, str)
        if slot.cell and not close(stored_amount(reading.grid, slot.cell), slot.actual)
    ]
    if not stale:
        return
    assert stale[0].cell
    stored, fresh = book.values[stale[0].cell], reading.grid.values.get(stale[0].cell)
    rule, text, cure = explain_stale(reading.grid, stored, fresh)
    fault = Fault(rule, text, stale, cure, "warning")
    for total in reading.totals:
        before, now = reported(reading, total), recomputed(reading, total)
        if before is not None and now is not None and not close(before, now):
            fault.impacts[total] = number_in(before) - number_in(now)
            if is_serious(rule, before, now):
                fault.severity = "error"
    yield fault


def _unfilled(reading: Reading) -> Iterator[Fault]:
    slots = [s for s in reading.slots if s.column.role == "formula" and number_in(s.expected)]
    if cells := [slot.unfilled for slot in slots if slot.unfilled]:
        sheets = format_list(slot.sheet.name for slot in slots if slot.unfilled and slot.sheet)
        text = (
            f"No result is filled in on {sheets}. The audit calculated them from the inputs, with "
            "the IPCC equations."
        )
        how = "A repaired copy has the formulas."
        yield Fault("results-empty", text, cure=how, cells=cells, where="The calculated cells")


def _hidden(reading: Reading) -> Iterator[Fault]:
    for frame in reading.located_rows:
        # A series has all its years whether they are shown or not.
        hidden = () if frame.sheet.has_fixed_rows else reading.grid.book.tabs[frame.tab].hidden_rows
        results = [
            row.slots[frame.sheet.main.id]
            for row in reading.tables[frame.sheet.table]
            if row.frame is frame and row.at in hidden
        ]
        if counted := [slot for slot in results if number_in(slot.expected)]:
            without = reading.what_if(dict.fromkeys(counted, 0.0))
            rows = format_list(str(slot.cell.row) for slot in counted if slot.cell)
            text = (
                f"The total includes hidden {'rows' if len(counted) > 1 else 'row'} {rows}, which "
                "a reader cannot see."
            )
            impacts = between(reading, reading.what_if({}), without)
            how, basis = "Unhide it, or clear it.", "If it should not count"
            yield Fault("hidden-row", text, counted, how, impacts=impacts, basis=basis)


def _among_totals(reading: Reading) -> Iterator[Fault]:
    """Report a figure in the total row of an input column that is not its sum or its mean."""
    grid = reading.grid
    columns = by_column(s for s in reading.inputs if s.row and s.row.frame and not s.is_yearly)
    for column, slots in columns.items():
        frames = {slot.row.frame for slot in slots if slot.row}
        if len(frames) > 1 or not (frame := frames.pop()) or not frame.total_row:
            continue
        if column.id not in frame.columns:
            continue
        cell = frame.cell(column.id, frame.total_row)
        typed, whole = number_in(grid.amount(cell)), sum(number_in(s.actual) for s in slots)
        is_used = cell in reading.at or grid.is_formula(cell) or cell in grid.read_cells
        if typed and not is_used and not any(is_rounded(typed, whole / n) for n in (1, len(slots))):
            text = "It is in the row of totals, where no total uses it."
            where = f"{frame.sheet.name}, {column.name} ({cell.address})"
            how = "Type it in the row that it belongs to, or clear it."
            yield Fault("amount-ignored", text, cure=how, cells=[cell], where=where)


def _missing_forms(reading: Reading) -> Iterator[Fault]:
    for total in reading.declared_totals:
        feeding = (reading.forms.sheets[table] for table in reading.forms.feeding(total))
        sheets = [
            sheet for sheet in feeding if sheet.page and not sheet.spare and reading.uses(sheet)
        ]
        absent = [sheet.name for sheet in sheets if sheet.table not in reading.frames]
        if len(absent) == len(sheets):
            text = "None of its sheets is in this workbook."
            yield Fault(
                "form-missing", text, severity="note", where=with_name(total.name), about=total
            )
        elif absent:
            text = (
                f"Not found: {format_list(absent)}. "
                "A figure that is typed instead of a link to a missing sheet counts as an input."
            )
            how = "Check that nothing is left out of the total."
            yield Fault("form-missing", text, cure=how, where=with_name(total.name), about=total)
