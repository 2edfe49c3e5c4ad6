"""The part of a worksheet around a finding, laid out as a table of the submitter's own cells."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile
from typing import NamedTuple

from ..audit.coverage.labels import LabelFinder
from ..core.formatting import format_number
from ..spreadsheet.cells import LAST_COLUMN, LAST_ROW, Cell, Value, column_name
from ..workbook.grid import Grid
from ..workbook.layout.frames import Frame

_SHORT_FORM = 8
_SHORT_SUM = 20
_NEAR_ROWS = 2
_MOST_RELATED_ROWS = 8
_MOST_SIDE_COLUMNS = 3
_AROUND_ROWS, _AROUND_COLUMNS = 4, 5
_LONGEST_TEXT = 140


class Box(NamedTuple):
    """A cell, or as much of a merged area as is shown."""

    text: str
    is_number: bool = False
    mark: str = ""
    """`main`, `related` or nothing."""
    rows: int = 1
    columns: int = 1
    is_frozen: bool = False
    """Whether it is in the faulty cell's column, which stays in view on a narrow screen."""


class PictureRow(NamedTuple):
    number: int
    boxes: list[Box]
    is_heading: bool
    is_hidden: bool
    gap: str
    """A note on the rows that are left out just above this one, if any."""


@dataclass(frozen=True)
class Picture:
    cell: Cell
    form: str
    """The printed sheet's name, if the cell is on one."""
    formula: str
    content: str
    letters: list[str]
    frozen_letter: str
    lines: list[PictureRow]
    related: list[Cell]
    """The finding's other cells that the picture shows."""


def sheet_picture(grid: Grid, cells: Sequence[Cell], frames: Iterable[Frame] = ()) -> Picture:
    """Lay out the sheet around a finding's cells. The first is faulty, and the rest are related."""
    main = cells[0]
    # Two tables may stand side by side, and share their years.
    holding = [frame for frame in frames if _holds(frame, main)]
    holding = [frame for frame in holding if not frame.sheet.under]
    frame = max(holding, key=lambda frame: main.column in frame.columns.values(), default=None)
    if frame:
        own = [cell for cell in cells if _holds(frame, cell)]
        columns = _form_columns(frame, own)
        rows = _form_rows(grid, frame, own, columns)
    else:
        rows, columns = _neighbourhood(grid, main)
    related = [c for c in cells[1:] if c.tab == main.tab and c.row in rows and c.column in columns]
    marks = dict.fromkeys(map(grid.anchor, related), "related") | {grid.anchor(main): "main"}
    table = _Table(grid, main.tab, rows, columns, marks, main.column)
    formula = grid.book.formulas.get(main)
    return Picture(
        main,
        frame.sheet.name if frame else "",
        "" if formula is None else f"={formula}",
        _content(grid, main),
        [column_name(column) for column in columns],
        column_name(main.column),
        [table.line(row, is_heading=bool(frame and row <= frame.top)) for row in rows],
        related,
    )


def _holds(frame: Frame, cell: Cell) -> bool:
    foot = frame.bottom if frame.sheet.foot else 0
    return (
        cell.tab == frame.tab
        and bool(frame.columns)
        and frame.letter_row
        <= cell.row
        <= max(frame.last_row, frame.verdict_row * frame.ours, foot)
        and frame.area.left <= cell.column <= frame.area.right
    )


def _form_columns(frame: Frame, cells: Sequence[Cell]) -> list[int]:
    """Return the printed columns, and any columns beside them that hold one of these cells."""
    edge = max(frame.columns.get(column.id, 0) for column in frame.sheet.across)
    printed = [column for column in frame.columns.values() if column <= edge]
    others = list(dict.fromkeys(cell.column for cell in cells if cell.column not in printed))
    return sorted({*printed, *others[:_MOST_SIDE_COLUMNS]})


def _form_rows(grid: Grid, frame: Frame, cells: Sequence[Cell], columns: list[int]) -> list[int]:
    main = cells[0].row
    used = _filled(grid, frame.tab, range(frame.letter_row, frame.last_row + 1), columns)
    body = sorted(row for row in {*used, main} if row > frame.top)
    if len(body) > (_SHORT_SUM if main == frame.total_row else _SHORT_FORM):
        at = body.index(main) if main in body else 0
        body = body[max(at - _NEAR_ROWS, 0) : at + _NEAR_ROWS + 1]
    most = _NEAR_ROWS if frame.sheet.is_yearly else _MOST_RELATED_ROWS
    marked = list(dict.fromkeys(cell.row for cell in cells))[: 1 + most]
    total = [frame.total_row] if frame.total_row else []
    return sorted({*range(frame.letter_row, frame.top + 1), *body, *marked, *total})


def _filled(grid: Grid, tab: str, rows: Iterable[int], columns: Sequence[int]) -> list[int]:
    lines = grid.lines[tab]
    return [r for r in rows if any(cell_text(lines.get(r, {}).get(column)) for column in columns)]


def _neighbourhood(grid: Grid, cell: Cell) -> tuple[list[int], list[int]]:
    """Return the rows and columns around a cell, with its heading and its label."""
    rows = _around(cell.row, _AROUND_ROWS, LAST_ROW)
    near = _around(cell.column, _AROUND_COLUMNS, LAST_COLUMN)
    used = [column for column in near if _filled(grid, cell.tab, rows, [column])]
    used += _around(cell.column, 1, LAST_COLUMN)
    columns = list(range(min(used), max(used) + 1))
    labels = (c for c, v in grid.lines[cell.tab].get(cell.row, {}).items() if isinstance(v, str))
    heading = LabelFinder(grid).of(cell).heading_row
    return sorted({*rows, *filter(None, [heading])}), sorted({*columns, *islice(labels, 1)})


def _around(middle: int, distance: int, last: int) -> list[int]:
    return list(range(max(middle - distance, 1), min(middle + distance, last) + 1))


@dataclass(frozen=True)
class _Table:
    grid: Grid
    tab: str
    rows: list[int]
    columns: list[int]
    marks: dict[Cell, str]
    main_column: int

    def line(self, row: int, is_heading: bool) -> PictureRow:
        boxes = [box for column in self.columns if (box := self._box(row, column))]
        is_hidden = row in self.grid.book.tabs[self.tab].hidden_rows
        return PictureRow(row, boxes, is_heading, is_hidden, self._gap(row))

    def _box(self, row: int, column: int) -> Box | None:
        """Return a cell's box, or None if an earlier box covers it. Row gaps split merged areas."""
        anchor = self.grid.anchor(Cell(self.tab, row, column))

        def is_merged(row: int, column: int) -> bool:
            return row in self.rows and self.grid.anchor(Cell(self.tab, row, column)) == anchor

        across = [other for other in self.columns if is_merged(row, other)]
        if column != across[0] or is_merged(row - 1, column):
            return None
        down = list(takewhile(lambda other: is_merged(other, column), range(row, LAST_ROW + 1)))
        value = self.grid.values.get(anchor)
        mark = self.marks.get(anchor, "")
        is_frozen = mark == "main" or across == [self.main_column]
        is_number = isinstance(value, float)
        return Box(cell_text(value), is_number, mark, len(down), len(across), is_frozen)

    def _gap(self, row: int) -> str:
        first = max((other for other in self.rows if other < row), default=row) + 1
        if first >= row:
            return ""
        hidden = sum(first <= other < row for other in self.grid.book.tabs[self.tab].hidden_rows)
        text = f"Row {first} is" if first == row - 1 else f"Rows {first} to {row - 1} are"
        return f"{text} not shown" + (f" ({hidden} hidden in the workbook)" if hidden else "")


def cell_text(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    # Four digits take no separator, as they may be a year.
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e4:
        return str(int(value))
    text = "" if value is None else format_number(value).strip()
    return text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…"


def _content(grid: Grid, cell: Cell) -> str:
    """Describe what a cell holds, or return "" if it holds a formula."""
    value = grid.values.get(cell)
    if grid.is_formula(cell):
        return ""
    if grid.is_empty(cell):
        return "Empty"
    if isinstance(value, float):
        return f"A typed number: {value:,.15g}"
    return f"Typed {'text' if isinstance(value, str) else 'value'}: {cell_text(value)}"
