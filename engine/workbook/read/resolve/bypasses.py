"""Amounts in another's series that its own formulas do without, under the option that is chosen."""

from functools import cached_property

from ....core.amounts import number_in
from ....forms.declaration import Column
from ....forms.expression import OwnColumn, column_refs, walk
from ....spreadsheet.cells import Cell
from ..slots import FormRow, Slot
from .terms import Terms


class Bypasses:
    def __init__(self, resolver: Terms) -> None:
        self._resolver, self._grid, self._evidence = resolver, resolver.grid, resolver.evidence

    def release(self, slot: Slot, row: FormRow) -> None:
        """Take such a cell from its slot, which is then worked out from its source."""
        if slot.cell and self._is_bypassed(slot.cell, row, slot.column):
            is_figure = number_in(slot.actual) and self._is_typed_in(slot.cell)
            slot.bypassed = slot.cell if is_figure else None
            slot.cell, slot.unreadable = None, False

    def _is_bypassed(self, cell: Cell, row: FormRow, column: Column) -> bool:
        """A part that only another option takes, or a subtotal that the row's formulas go past."""
        if row.is_ours or column.role != "offer" or (row.sheet.table, column.id) in self._linked:
            return False
        users = [
            row.cell(other.id)
            for other in row.sheet.lettered
            if other.expression and OwnColumn(column.id) in walk(other.expression)
        ]
        if self._grid.is_formula(cell) and not self._is_typed_in(cell):
            return not users and not column.information
        readers = [
            c for c in users if c and self._grid.is_formula(c) and self._grid.formulas.reads(c)
        ]
        # One that reads another year of it has a wrong reference, and goes past nothing.
        return bool(readers) and not any(self._evidence.reads_column(c, of=cell) for c in readers)

    def _is_typed_in(self, cell: Cell) -> bool:
        """A figure, or a formula that fills in from outside the forms or from other years."""
        return self._evidence.reads_column(cell, of=cell) or not self._evidence.reads_from(cell)

    @cached_property
    def _linked(self) -> set[tuple[str, str]]:
        """The columns that a sheet in use takes from another."""
        resolver = self._resolver
        return {
            (reach.table, reach.column)
            for sheet, column in resolver.forms.columns()
            if resolver.tables[sheet.table] and column.only in ("", resolver.option)
            for reach in column_refs(column.expression)
        }
