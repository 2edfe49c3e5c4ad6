"""What a cell's formula, or its figure, tells of the rows that it draws on."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ...forms.declaration import Column
from ...forms.expression import reaches
from ..cells import Cell
from ..layout import Frame
from .amounts import is_rounded, number_in
from .grid import Grid
from .slots import Row


class Evidence:
    def __init__(
        self, grid: Grid, frames: Mapping[str, Frame], tables: Mapping[str, list[Row]]
    ) -> None:
        self.grid, self._tables = grid, tables
        self._areas = {table: frame.area for table, frame in frames.items()}
        self._rows = {(table, row.at): row for table, rows in tables.items() for row in rows}

    def reads_from(self, cell: Cell | None, tables: Iterable[str] | None = None) -> bool:
        """Whether a formula reads one of these forms, or any form."""
        names = self._areas if tables is None else tables
        areas = [self._areas[table] for table in names if table in self._areas]
        reads = self.grid.formulas.areas(cell) if cell else ()
        return any(area.overlaps(read) for area in areas for read in reads)

    def reads_column(self, cell: Cell, of: Cell) -> bool:
        """Whether a formula reads any row of the column that another cell stands in."""
        reads = self.grid.formulas.reads(cell)
        return any((read.tab, read.column) == (of.tab, of.column) for read in reads)

    def outside_cells(self, cell: Cell) -> list[Cell]:
        """What a formula reads that lies in no form."""
        reads = sorted(self.grid.formulas.reads(cell))
        return [read for read in reads if not any(a.holds(read) for a in self._areas.values())]

    def rows_read(self, cell: Cell | None, table: str) -> list[Row]:
        area = self._areas.get(table)
        reads = sorted(self.grid.formulas.reads(cell)) if cell else []
        rows = (self._rows.get((table, read.row)) for read in reads if area and area.holds(read))
        return list(dict.fromkeys(filter(None, rows)))

    def drawn_on(self, row: Row, column: Column, table: str) -> list[Row]:
        """The rows of a table that a cell reads or, if that tells nothing, whose figure it has."""
        cell = row.cell(column.id)
        lookups = (reach for reach in reaches(column.expression) if reach.function == "lookup")
        reach = next((reach for reach in lookups if reach.table == table), None)
        if cell is None or reach is None:
            return []
        rows = self.rows_read(cell, table)
        if column.role != "link" or len({other.key(*reach.by) for other in rows}) == 1:
            return rows
        value = self.grid.amount(cell)
        figures = {other: other.cell(reach.column) for other in self._tables[table]}
        return [
            other
            for other, theirs in figures.items()
            if number_in(value) and theirs and is_rounded(value, self.grid.amount(theirs), 0.01)
        ]
