"""Find a sector workbook's layout by its defined names and the links in its folded columns."""

from collections.abc import Iterator

from ....core.errors import InputError
from ....inventory.country_data import DERIVED, INPUTS
from ....spreadsheet.cells import Area, Cell
from ...grid import Grid
from ...layout.defined_names import first_cell, marked, name_of
from ...layout.sector.across import areas_in
from ...layout.sector.positions import (
    CALCULATION_KEY,
    DATA_COLUMNS,
    FIELDS,
    OWN_KEY,
    RESULT_AREAS,
    SECTOR,
    DataRow,
    DataSheet,
    Filled,
    Results,
    SectorLayout,
    TotalRow,
    YearColumns,
)

_CURE = "Undo that, or go back to an earlier copy. Clear cells instead of deleting them."


class LayoutFinder:
    """Raises InputError where a part is gone that the others cannot be read without."""

    def __init__(self, grid: Grid, name: str) -> None:
        self.grid, self.book, self.name = grid, grid.book, name

    def layout(self) -> SectorLayout:
        layout = SectorLayout(
            {name: first_cell(self._area("field", name)) for name in FIELDS},
            self._area("front", "ways"),
            self._years("filled"),
            self._years("calculation"),
            self._years("results"),
            areas={name: self._area("table", name) for name in (*RESULT_AREAS, "front")},
        )
        self._join(layout, {row.cell("key"): row for row in self._data_rows()})
        for cell in self._column(layout.calculation, CALCULATION_KEY):
            if links := self._links(cell):
                layout.calculated.setdefault(first_cell(links[0]), cell.row)
        gg = layout.areas["gg"]
        for row in range(gg.top, gg.bottom + 1):
            keys = [Cell(gg.tab, row, column) for column in (Results.KEY, Results.POTENTIAL)]
            links = [area for key in keys for area in self._links(key)]
            if len(links) != 3:
                raise self._broken(f"{keys[0]} has lost its link to the worksheets")
            layout.totals.append(
                TotalRow(row, links[0], first_cell(links[2]), first_cell(links[1]))
            )
        for _, name in self.book.names:
            for field in (f for f in FIELDS if name.startswith(name_of(SECTOR, "link", f"{f} "))):
                if area := marked(self.book, name):
                    layout.linked[first_cell(area)] = field
        return layout

    def _broken(self, what: str) -> InputError:
        return InputError(f"{self.name}: {what}. {_CURE}")

    def _area(self, table: str, part: str) -> Area:
        if area := marked(self.book, name_of(SECTOR, table, part)):
            return area
        what = f"{table} {part}".replace("_", " ")
        raise self._broken(f'the cells for "{what}", or their sheet, were deleted')

    def _years(self, table: str) -> YearColumns:
        area = self._area(table, "years")
        found = [self.grid.values.get(cell) for cell in area.cells()]
        first = int(found[0]) if isinstance(found[0], float) else 0
        for cell, year in zip(area.cells(), range(first, first + area.size), strict=True):
            if self.grid.values.get(cell) != year:
                why = "It was changed, or a column was inserted or deleted"
                raise self._broken(f"{cell} should be {year}. {why}")
        return YearColumns(area.tab, area.top, area.left, range(first, first + area.size))

    def _column(self, grid: YearColumns, column: int) -> Iterator[Cell]:
        last = max(self.grid.lines[grid.tab], default=0)
        return (Cell(grid.tab, row, column) for row in range(grid.row + 1, last + 1))

    def _links(self, cell: Cell) -> list[Area]:
        return areas_in(self.book.formulas.get(cell, ""), cell.tab)

    def _data_rows(self) -> Iterator[DataRow]:
        number = 0
        while ("", name_of(SECTOR, table := f"data {number}", "years")) in self.book.names:
            columns = {name: self._area(table, name).left for name in DATA_COLUMNS}
            sheet, number = DataSheet(self._years(table), columns), number + 1
            for cell in self._column(sheet.across, columns["key"]):
                if links := self._links(cell):
                    yield DataRow(sheet, cell.row, printed=links[0])
                elif (key := self.grid.text(cell)) in (*INPUTS, OWN_KEY):
                    yield DataRow(sheet, cell.row, key)

    def _join(self, layout: SectorLayout, rows: dict[Cell, DataRow]) -> None:
        """Give each row of data its row of the sheet Filled. A copy of a row is left unread."""
        after = ""
        for cell in self._column(layout.filled, Filled.KEY):
            links = self._links(cell)
            if links and (row := rows.get(first_cell(links[0]))):
                after = f". It was the next row with yearly figures after {row.cell('input')}"
                row.filled, row.group = cell.row, self.grid.text(cell._replace(column=Filled.GROUP))
            elif self.grid.text(cell) in DERIVED and not links:
                layout.derived[self.grid.text(cell)] = cell.row
            elif not self.grid.is_empty(cell):
                raise self._broken(f"a row of a data sheet was deleted{after}")
        if lost := [key for key in DERIVED if key not in layout.derived]:
            raise self._broken(
                f'the sheet {layout.filled.tab} has no row "{DERIVED[lost[0]].name}"'
            )
        first: dict[Area | int, DataRow] = {}
        for row in sorted(rows.values(), key=lambda row: not row.filled):
            if row.printed or row.filled:
                first.setdefault(row.printed or row.filled, row)
        kept = set(first.values())
        layout.data = [row for row in rows.values() if row in kept]
        if lost := sorted(set(INPUTS) - {row.key for row in layout.data}):
            raise self._broken(f'the row "{INPUTS[lost[0]].name}" is missing')
