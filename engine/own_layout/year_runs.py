"""Find a workbook's headings of years, and the runs of cells that go along them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ..core.amounts import read_amount
from ..core.wording import text_of, year_in
from ..spreadsheet.cells import Area, Cell, Value
from ..workbook.grid import Grid

_FEWEST_YEARS = 3
_LONGEST_STEP = 10
_WIDEST_GAP = 3
_LONGEST_HEADING = 10


class Run(NamedTuple):
    """The cells of one row or column, one for each year."""

    cells: tuple[Cell, ...]
    heading: tuple[Cell, ...]
    """The cells that hold its years."""
    years: tuple[int, ...]

    @property
    def is_across(self) -> bool:
        return self.cells[0].row == self.cells[-1].row

    def along(self, cell: Cell) -> int:
        """A cell's position in the direction of the years."""
        return cell.column if self.is_across else cell.row

    def year_of(self, cell: Cell) -> int:
        return self.years[self.cells.index(cell)]


def area_of(cells: Sequence[Cell]) -> Area:
    return Area(cells[0].tab, *cells[0][1:], *cells[-1][1:])


def _year(value: Value) -> int | None:
    if isinstance(value, float):
        return int(value) if value.is_integer() and 1900 <= value <= 2100 else None
    text = text_of(value)
    return year_in(text) if len(text) <= _LONGEST_HEADING else None


def _headings(line: dict[int, Value]) -> Iterator[dict[int, int]]:
    """Each stretch of rising years in a row or a column, as the year at each position."""
    stretch: dict[int, int] = {}
    for at, value in (*line.items(), (0, "end")):
        if not text_of(value):
            continue
        year, (before, last) = _year(value), next(reversed(stretch.items()), (0, 0))
        if not (year and 0 < year - last <= _LONGEST_STEP and at - before <= _WIDEST_GAP):
            steps = {b - a for a, b in pairwise(stretch.values())}
            # Figures such as 1,950 t may rise too, but not by the steps of a calendar.
            if len(stretch) >= _FEWEST_YEARS and (1 in steps or all(s % 5 == 0 for s in steps)):
                yield stretch
            stretch = {}
        stretch |= {at: year} if year else {}


def year_runs(grid: Grid) -> list[Run]:
    """Every run with a figure. Years head the lines that follow them, up to the next years."""
    runs: list[Run] = []
    for tab, rows in grid.lines.items():
        columns: dict[int, dict[int, Value]] = {}
        for row, line in rows.items():
            for column, value in line.items():
                columns.setdefault(column, {})[row] = value
        runs += _runs(tab, rows, is_across=True)
        runs += _runs(tab, dict(sorted(columns.items())), is_across=False)
    return runs


def _runs(tab: str, lines: dict[int, dict[int, Value]], is_across: bool) -> Iterator[Run]:
    def cells(line: int, years: dict[int, int]) -> tuple[Cell, ...]:
        return tuple(Cell(tab, *((line, at) if is_across else (at, line))) for at in years)

    heading: list[tuple[int, dict[int, int]]] = []
    for number, line in lines.items():
        new = list(_headings(line))
        heading = [h for h in heading if all(h[1].keys().isdisjoint(years) for years in new)]
        heading = [h for h in heading if not _heads_a_table(line, h[1])]
        for at, years in heading:
            if sum(not isinstance(line.get(position, ""), str) for position in years) > 1:
                yield Run(cells(number, years), cells(at, years), tuple(years.values()))
        heading += [(number, years) for years in new]


def _heads_a_table(line: dict[int, Value], years: dict[int, int]) -> bool:
    """Whether a line has words under the years and no number, and so starts another table."""
    values = [line[position] for position in years if position in line]
    words = {v for v in values if isinstance(v, str) and len(v) > 1 and read_amount(v, ".") is None}
    return len(words) > 1 and not any(isinstance(value, float) for value in values)


def stretches(cells: Sequence[Cell], among: Sequence[Cell]) -> list[list[Cell]]:
    """Some cells of a run, grouped where they are next to one another."""
    chosen = set(cells)
    return [list(group) for is_in, group in groupby(among, chosen.__contains__) if is_in]
