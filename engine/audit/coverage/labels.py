"""Find the label of a figure outside the forms: its row's texts, headings and titles."""

from bisect import bisect_left
from typing import NamedTuple

from ...core import units
from ...core.amounts import read_amount
from ...core.wording import year_in
from ...spreadsheet.cells import Cell
from ...workbook.grid import Grid

_HEADING_ROWS = 3
_WIDEST_GAP = 3
_EDITIONS = ("1996", "2006", "2019")
_TITLES = 3
_TITLE_DISTANCE = 40


class CellLabel(NamedTuple):
    row: tuple[str, ...]
    """The texts to its left, the nearest first, and a unit to its right."""
    heading: tuple[str, ...]
    """The texts over its column, the nearest first."""
    heading_row: int

    @property
    def texts(self) -> tuple[str, ...]:
        return self.row + self.heading

    @property
    def year(self) -> int | None:
        return next(filter(None, map(year_in, self.texts)), None)


def _is_year(number: float) -> bool:
    return number.is_integer() and 1950 <= number <= 2100


class LabelFinder:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._columns: dict[str, dict[int, list[int]]] = {}
        self._words: dict[Cell, str] = {}
        self._known: dict[Cell, CellLabel] = {}
        self._titles: dict[str, list[tuple[int, str]]] = {}

    def words_at(self, cell: Cell) -> str:
        """A cell's text, or "" if it holds a figure. A year counts as text."""
        if (words := self._words.get(cell)) is None:
            words = self._words[cell] = self._read_words(cell)
        return words

    def _read_words(self, cell: Cell) -> str:
        value = self._grid.values.get(self._grid.anchor(cell))
        if isinstance(value, float):
            above = self._grid.values.get(cell._replace(row=cell.row - 1))
            is_among_figures = isinstance(above, float) and not _is_year(above)
            return str(int(value)) if _is_year(value) and not is_among_figures else ""
        is_words = isinstance(value, str) and (read_amount(value, ".") is None or year_in(value))
        return self._grid.text(cell) if is_words else ""

    def of(self, cell: Cell) -> CellLabel:
        if cell not in self._known:
            top = self._above(cell)
            rows = range(top, max(top - _HEADING_ROWS, 0), -1)
            heading = []
            for text in (self.words_at(cell._replace(row=row)) for row in rows):
                if not text:
                    break
                heading.append(text)
            self._known[cell] = CellLabel(self._row_label(cell, top), tuple(heading), top)
        return self._known[cell]

    def corner(self, cell: Cell) -> str:
        """The heading over the labels of a cell's table."""
        line = self._grid.lines[cell.tab].get(top := self.of(cell).heading_row, {})
        first = next((Cell(cell.tab, top, column) for column in line if column < cell.column), None)
        is_over_labels = first and self.words_at(first._replace(row=cell.row))
        return self.words_at(first) if first and is_over_labels else ""

    def titles(self, cell: Cell) -> list[tuple[int, str]]:
        """The titles above a cell with their rows: the nearest few, then the tab's first."""
        if cell.tab not in self._titles:
            lines = self._grid.lines[cell.tab].items()
            self._titles[cell.tab] = [
                (row, " ".join(texts))
                for row, line in lines
                if len(line) <= 2
                if all(texts := [self.words_at(Cell(cell.tab, row, column)) for column in line])
            ]
        titles = self._titles[cell.tab]
        above = titles[: bisect_left(titles, (cell.row, ""))]
        near = [title for title in above[-_TITLES:] if cell.row - title[0] < _TITLE_DISTANCE]
        return list(dict.fromkeys([*reversed(near), *above[:1]]))

    def _above(self, cell: Cell) -> int:
        """The nearest row above a cell that has words in its column, or 0."""
        if cell.tab not in self._columns:
            self._columns[cell.tab] = self._rows_with_words(cell.tab)
        rows = self._columns[cell.tab].get(cell.column, [])
        return rows[at - 1] if (at := bisect_left(rows, cell.row)) else 0

    def _rows_with_words(self, tab: str) -> dict[int, list[int]]:
        found: dict[int, set[int]] = {}
        for row, line in self._grid.lines[tab].items():
            for column in (c for c in line if self.words_at(Cell(tab, row, c))):
                found.setdefault(column, set()).add(row)
        for area in self._grid.book.tabs[tab].merged:
            if area.top in found.get(area.left, ()):
                for column in range(area.left, min(area.right, area.left + 100) + 1):
                    found.setdefault(column, set()).add(area.top)
        return {column: sorted(rows) for column, rows in found.items()}

    def _row_label(self, cell: Cell, heading_row: int) -> tuple[str, ...]:
        texts: list[str] = []
        gap = 0
        for left in (cell._replace(column=n) for n in range(cell.column - 1, 0, -1)):
            if self._is_edition(left):
                continue
            is_empty = self._grid.is_empty(self._grid.anchor(left))
            if text := self.words_at(left) or (
                is_empty and texts and self._group(left, heading_row)
            ):
                texts, gap = [*texts, text], 0
                continue
            gap += is_empty
            # A figure that stands alone in its line belongs to the words there, however far off.
            is_alone = gap == cell.column - left.column
            if (gap > _WIDEST_GAP and not is_alone) or (texts and not is_empty):
                break
        beside = self.words_at(cell._replace(column=cell.column + 1))
        is_unit = beside and len(beside.split()) <= 5 and units.parse_unit(beside.strip("()"))
        return tuple(dict.fromkeys([beside, *texts] if is_unit else texts))

    def _is_edition(self, cell: Cell) -> bool:
        """Whether a year names an IPCC edition: its neighbours show no other kind of year."""
        near = (self.words_at(cell._replace(row=cell.row + step)) for step in (0, -1, 1))
        own, *others = near
        return own in _EDITIONS and all(text in _EDITIONS for text in others if year_in(text))

    def _group(self, cell: Cell, heading_row: int) -> str:
        """The name above an empty cell, where one name is given for several rows."""
        row = self._above(cell)
        is_near = row > heading_row > 0 and cell.row - row < _TITLE_DISTANCE
        is_unbroken = is_near and all(r in self._grid.lines[cell.tab] for r in range(row, cell.row))
        return self.words_at(cell._replace(row=row)) if is_unbroken else ""
