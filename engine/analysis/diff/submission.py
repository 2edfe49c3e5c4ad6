"""The data that a comparison needs from one form set of one file, so the workbook can be freed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...audit.faults import Fault
from ...audit.rules import stored_results
from ...core.amounts import agrees
from ...core.formatting import format_number
from ...core.notation import BLANK, Amount
from ...forms.declaration import Column, Sheet
from ...forms.expression import column_refs
from ...forms.sets import Total
from ...formsets.common.fields import Row
from ...inventory.input_names import Given, columns_of, labels_of, row_names
from ...inventory.model import Inventory
from ...sources.opening import Source
from ...workbook.read.slots import Slot, expected
from ..uncertainty.entries import rows_of

_ADDRESS = re.compile(r"(?:'[^']*'!|\w+!)?\$?[A-Z]{1,3}\$?\d+")


class SubmittedTotal(NamedTuple):
    """Identifies a total by its own file's category code. Only a total in a series has a year."""

    category: str
    gas: str
    year: int | None


class SubmittedFigures(NamedTuple):
    own: Amount | None
    """The total by the file's own formulas, or None if they give an error."""
    engine: Amount
    code: str
    """The total's category code since 2006, by which totals of different editions are matched."""


@dataclass(frozen=True)
class SubmittedInput:
    """One input of one row."""

    value: Given
    """The value, even if inherited from an earlier row or year, so that row order is irrelevant."""
    place: str = ""
    stand_in: Given = None
    """The figure that the sheets work out for this input when it has no value."""
    is_copy: bool = False
    """Whether the value only repeats what the sheets would work out."""


@dataclass(frozen=True, eq=False)
class SubmittedRow:
    """One row of one table."""

    row: Row
    labels: tuple[str, ...]
    name: tuple[str, ...]
    entries: dict[str, SubmittedInput]


@dataclass(frozen=True, eq=False)
class FormulaFault:
    """A formula that is not the printed one."""

    rule: str
    table: str
    column: str
    line: SubmittedRow | None
    name: str
    content: str
    place: str
    impacts: dict[SubmittedTotal, float]

    @property
    def shape(self) -> str:
        """The content with each cell address replaced by `#`, so that moved cells still match."""
        return _ADDRESS.sub("#", self.content)


@dataclass(frozen=True, eq=False)
class Submission:
    name: str
    inventory: Inventory
    sheets: dict[str, Sheet]
    lines: dict[str, list[SubmittedRow]]
    totals: dict[SubmittedTotal, SubmittedFigures]
    formula_faults: list[FormulaFault]


def submission_of(source: Source) -> Submission:
    reading = source.reading
    sheets = {t: sheet for t, sheet in reading.forms.sheets.items() if sheet.takes_input}
    lines = {table: list(_lines(source, sheet)) for table, sheet in sheets.items()}
    estimate, totals = source.auditor.estimate, {}
    for total, slot in reading.totals.items():
        engine = estimate.total(total.key, total.year)
        is_stored = reading.grid.book.formulas_unread and isinstance(slot.actual, float)
        own = slot.actual if is_stored else stored_results.recomputed(reading, total)
        assert not isinstance(own, str)
        totals[_key(total)] = SubmittedFigures(own, engine, total.sector_key[0])
    return Submission(
        reading.name, source.inventory, sheets, lines, totals, list(_formula_faults(source, lines))
    )


def shared_by(column: Column) -> tuple[str, ...] | None:
    """Return the labels common to the rows that share this input, or None if it is not shared."""
    return next((r.by for r in column_refs(column.expression) if r.function == "above"), None)


def _key(total: Total) -> SubmittedTotal:
    return SubmittedTotal(total.category, total.gas, total.year)


def _lines(source: Source, sheet: Sheet) -> Iterator[SubmittedRow]:
    rows = source.inventory.rows(sheet.table)
    entries: dict[Slot, SubmittedInput] = {}
    # A sheet that the chosen option does not use is not read, though the inventory has its rows.
    found = rows_of(source.reading, sheet.table)
    given = (
        source.file.inventory.only(source.inventory.forms).rows(sheet.table) if source.file else ()
    )
    in_file = {name: index for index, name in enumerate(row_names(sheet, given))}
    for index, (row, name) in enumerate(zip(rows, row_names(sheet, rows), strict=True)):
        own = {}
        for column in columns_of(sheet, row):
            value: Given = getattr(row, column.field)
            slot = found[index].slots.get(column.id) if index < len(found) else None
            own[column.field] = SubmittedInput(value)
            if slot:
                place = _place(source, slot, (sheet.table, in_file.get(name, -1), column.field))
                entries[slot] = own[column.field] = _entry(slot, value, place, entries)
        yield SubmittedRow(row, labels_of(sheet, row), name, own)


def _entry(
    slot: Slot, value: Given, place: str, earlier: dict[Slot, SubmittedInput]
) -> SubmittedInput:
    column = slot.column
    above = slot.before if column.carried else slot.offer if slot.term is None else slot.term
    if value is None and isinstance(above, Slot) and above.column is column and above in earlier:
        return earlier[above]
    usual = column.options[0] if column.options and column.role == "offer" else None
    if column.carried or shared_by(column) is not None:
        return SubmittedInput(usual if value is None else value, place)
    if value is None and slot.term is None and slot.cell and slot.actual != BLANK:
        # An inventory leaves a typed copy out, but it stays as it is when its source changes.
        return SubmittedInput(slot.actual, place, is_copy=True)
    if value is None:
        return SubmittedInput(None, place, None if slot.expected == BLANK else slot.expected)
    offered = BLANK if slot.offer is None else expected(slot.offer)
    if offered == BLANK:
        return SubmittedInput(value, place, is_copy=value == usual)
    is_copy = agrees(value, offered) if isinstance(value, float) else value == offered
    return SubmittedInput(value, place, is_copy=is_copy and type(value) is type(offered))


def _place(source: Source, slot: Slot, at: tuple[str, int, str]) -> str:
    name = source.reading.name
    if source.file:
        return f"{name}, line {source.file.line(source.inventory.forms, *at)}"
    return f"{name}, {slot.cell}" if slot.cell else name


def _formula_faults(source: Source, lines: dict[str, list[SubmittedRow]]) -> Iterator[FormulaFault]:
    """Yield the audit's formula faults, and the formulas that are right only for these figures."""
    if source.file:
        return
    auditor = source.auditor
    causes = auditor.causes
    measured = [fault for fault in dict.fromkeys(causes.wrong.values()) if fault in causes.measured]
    for fault in dict.fromkeys([*measured, *causes.faults, *auditor.latent]):
        impacts = {_key(t): gg for t, gg in fault.impacts.items() if gg and fault in measured}
        yield _formula_fault(source, fault, lines, impacts)


def _formula_fault(
    source: Source,
    fault: Fault,
    lines: dict[str, list[SubmittedRow]],
    impacts: dict[SubmittedTotal, float],
) -> FormulaFault:
    reading, slot = source.reading, next(iter(fault.slots), None)
    cell = (slot and slot.cell) or next(iter(fault.cells), None)
    content = ""
    if cell:
        formula = reading.grid.book.formulas.get(cell)
        content = f"={formula}" if formula else format_number(reading.grid.values.get(cell, BLANK))
    place = f"{reading.name}, {cell}" if cell else reading.name
    if slot is None:
        return FormulaFault(
            fault.rule, "", "", None, fault.where or str(cell), content, place, impacts
        )
    table = slot.sheet.table if slot.sheet else ""
    found = zip(reading.tables.get(table, []), lines.get(table, []), strict=False)
    line = next((line for row, line in found if row is slot.row), None)
    name = f"{slot.sheet.name}, {slot.column.name}" if slot.sheet else slot.column.heading
    name += f": {slot.row.name}" if slot.row and slot.row.name and not slot.column.above else ""
    name += ", total" if slot.sheet and not slot.row else ""
    name += f", and {len(fault.slots) - 1} more" if fault.slots[1:] else ""
    return FormulaFault(fault.rule, table, slot.column.id, line, name, content, place, impacts)
