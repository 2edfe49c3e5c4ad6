"""Find cells that a third-party series' own formulas skip under the chosen option."""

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
        """Detach a bypassed cell from its slot, so that the slot is computed from its source."""
        if slot.cell and self._is_bypassed(slot.cell, row, slot.column):
            is_figure = number_in(slot.actual) and self._is_typed_in(slot.cell)
            slot.bypassed = slot.cell if is_figure else None
            slot.cell, slot.unreadable = None, False

    def _is_bypassed(self, cell: Cell, row: FormRow, column: Column) -> bool:
        """Whether a cell is a part for another option, or a subtotal that the row does not use."""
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
        # A formula that reads another year of this column is a wrong reference, not a bypass.
        return bool(readers) and not any(self._evidence.reads_column(c, of=cell) for c in readers)

    def _is_typed_in(self, cell: Cell) -> bool:
        """Whether a cell is an entry: a figure, or a formula on other years or outside cells."""
        return self._evidence.reads_column(cell, of=cell) or not self._evidence.reads_from(cell)

    @cached_property
    def _linked(self) -> set[tuple[str, str]]:
        """The columns that a sheet in use takes from another."""
        resolver = self._resolver
        return {
            (ref.table, ref.column)
            for sheet, column in resolver.forms.columns()
            if resolver.tables[sheet.table] and column.counts_under(resolver.option)
            for ref in column_refs(column.expression)
        }
