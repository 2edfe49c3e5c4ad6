"""What a cell's formula, or its figure, tells of the rows that it draws on."""

from collections.abc import Collection, Iterable, Mapping

from ....core.amounts import is_rounded, number_in
from ....forms.declaration import Column
from ....forms.expression import column_refs
from ....spreadsheet.cells import Area, Cell
from ...grid import Grid
from ...layout.frames import Frame
from ..slots import FormRow


class Evidence:
    def __init__(
        self, grid: Grid, frames: Iterable[Frame], tables: Mapping[str, list[FormRow]]
    ) -> None:
        self.grid, self._tables = grid, tables
        self._areas = [(frame.sheet.table, frame.area) for frame in frames]
        self._rows = {
            (table, row.frame.tab, row.at): row
            for table, rows in tables.items()
            for row in rows
            if row.frame
        }

    def _areas_of(self, tables: Collection[str] | None) -> list[Area]:
        return [area for table, area in self._areas if tables is None or table in tables]

    def reads_from(self, cell: Cell | None, tables: Collection[str] | None = None) -> bool:
        """Whether a formula reads one of these forms, or any form."""
        reads = self.grid.formulas.areas(cell) if cell else ()
        areas = self._areas_of(tables) if reads else ()
        return any(area.overlaps(read) for area in areas for read in reads)

    def reads_column(self, cell: Cell, of: Cell) -> bool:
        """Whether a formula reads any row of the column that another cell stands in."""
        reads = self.grid.formulas.reads(cell)
        return any((read.tab, read.column) == (of.tab, of.column) for read in reads)

    def outside_cells(self, cell: Cell) -> list[Cell]:
        """The cells that a formula reads outside all forms."""
        reads = sorted(self.grid.formulas.reads(cell))
        return [read for read in reads if not any(a.holds(read) for _, a in self._areas)]

    def rows_read(self, cell: Cell | None, table: str) -> list[FormRow]:
        areas = self._areas_of([table])
        reads = sorted(self.grid.formulas.reads(cell)) if cell else []
        inside = (read for read in reads if any(area.holds(read) for area in areas))
        rows = (self._rows.get((table, read.tab, read.row)) for read in inside)
        return list(dict.fromkeys(filter(None, rows)))

    def drawn_on(self, row: FormRow, column: Column, table: str) -> list[FormRow]:
        """The rows of a table that a cell reads or, if that tells nothing, whose figure it has."""
        cell = row.cell(column.id)
        lookups = (ref for ref in column_refs(column.expression) if ref.function == "lookup")
        ref = next((ref for ref in lookups if ref.table == table), None)
        if cell is None or ref is None:
            return []
        rows = self.rows_read(cell, table)
        if column.role != "link" or len({other.key(*ref.by) for other in rows}) == 1:
            return rows
        value = self.grid.amount(cell)
        figures = {other: other.cell(ref.column) for other in self._tables[table]}
        return [
            other
            for other, theirs in figures.items()
            if number_in(value) and theirs and is_rounded(value, self.grid.amount(theirs), 0.01)
        ]
