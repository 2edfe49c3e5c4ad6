"""Find the tables of a workbook by their look alone: a row of headings with figures under it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from weakref import WeakKeyDictionary

from ....core.amounts import read_amount
from ....core.wording import year_in
from ....spreadsheet.cells import Cell, Value
from ...grid import Grid
from .column_runs import HEADING_ROWS, LETTER

_FEWEST_COLUMNS = 3
_FIRST_ROWS = 8


@dataclass(frozen=True, eq=False)
class HeadedBlock:
    tab: str
    row: int
    """The row of its column letters, or the row above its headings if it has no letters."""
    columns: tuple[int, ...]
    """Its columns of figures, which are to the right of its labels."""
    rows: tuple[int, ...]
    """Its first rows of figures."""
    own_reads: dict[int, list[tuple[int, set[int]]]]
    """By column: each of `rows` whose formula reads its own row, and the columns that it reads."""


_KNOWN: WeakKeyDictionary[Grid, list[HeadedBlock]] = WeakKeyDictionary()


def blocks(grid: Grid) -> list[HeadedBlock]:
    """The workbook's tables, cached. A draft of ours is not searched, as its forms are known."""
    if grid not in _KNOWN:
        _KNOWN[grid] = [] if grid.book.is_draft else list(_blocks(grid))
    return _KNOWN[grid]


def _blocks(grid: Grid) -> Iterator[HeadedBlock]:
    for tab, lines in grid.lines.items():
        found: list[HeadedBlock] = []
        for row, line in lines.items():
            for span in _spans(grid, tab, row, line) if len(line) >= _FEWEST_COLUMNS else ():
                is_below = any(
                    row <= b.rows[-1] and not set(span).isdisjoint(b.columns) for b in found[-8:]
                )
                if not is_below and (block := _block(grid, tab, row, span)):
                    found.append(block)
        yield from found


@lru_cache(maxsize=4096)
def _is_words(value: Value) -> bool:
    return isinstance(value, str) and (read_amount(value, ".") is None or len(value.strip()) == 1)


def _spans(grid: Grid, tab: str, row: int, line: dict[int, Value]) -> Iterator[range]:
    """Yield a row's ranges of adjacent text cells. A merged heading covers all its columns."""
    start = last = count = 0
    for column in [c for c, value in line.items() if _is_words(value)] + [0]:
        is_next = count and column and grid.anchor(Cell(tab, row, column - 1)).column == last
        if not is_next:
            yield from [range(start, last + 1)] if count >= _FEWEST_COLUMNS else []
            start, count = column, 0
        last, count = column, count + 1


def _is_figure(grid: Grid, cell: Cell) -> bool:
    value = grid.values.get(cell)
    if grid.is_formula(cell):
        return not _is_words(value)
    return value is not None and not _is_words(value) and bool(str(value).strip())


def _block(grid: Grid, tab: str, top: int, span: range) -> HeadedBlock | None:
    def has_figures(row: int) -> bool:
        cells = (cell for column in span if _is_figure(grid, cell := Cell(tab, row, column)))
        figures = (cell for cell in cells if grid.is_formula(cell) or not year_in(grid.text(cell)))
        return any(islice(figures, 1, None))

    first = next(filter(has_figures, range(top + 1, top + HEADING_ROWS + 2)), None)
    if first is None:
        return None
    rows = [first]
    while len(rows) < _FIRST_ROWS and has_figures(rows[-1] + 1):
        rows.append(rows[-1] + 1)
    left = next(c for c in span if any(_is_figure(grid, Cell(tab, row, c)) for row in rows))
    while left > span.start and all(grid.is_empty(Cell(tab, row, left - 1)) for row in rows):
        left -= 1
    is_lettered = all(LETTER.fullmatch(grid.text(Cell(tab, top, c))) for c in span[-2:])
    columns = tuple(range(left, span.stop))
    reads = {column: list(_own_reads(grid, tab, rows, column)) for column in columns}
    return HeadedBlock(tab, top - (not is_lettered), columns, tuple(rows), reads)


def _own_reads(
    grid: Grid, tab: str, rows: list[int], column: int
) -> Iterator[tuple[int, set[int]]]:
    for row in rows:
        areas = grid.formulas.areas(Cell(tab, row, column))
        own = (a for a in areas if (a.tab, a.top, a.bottom) == (tab, row, row) and a.size < 100)
        if read := {n for area in own for n in range(area.left, area.right + 1)}:
            yield row, read
