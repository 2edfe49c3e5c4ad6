"""A row of columns that may be a form, and the texts around it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from ....core.wording import recall, text_of
from ....forms.declaration import Sheet
from ....forms.markup import plain
from ....forms.sets import FormSet
from ...grid import Grid
from ...layout.frames import Frame

HEADING_ROWS = 6
LABEL_REACH = 4
LETTER = re.compile(r"\(?([A-Za-z])[).]?")

_CAPTION = re.compile(r"sheet \d+( and \d+)? of \d+", re.IGNORECASE)
# The 2006 print and the 1996 scan have I for 1. A year or a date is not a sheet number.
_SHEET_NUMBER = re.compile(
    r"(?<![\w/.-])([1-9I]) ?(?:of|/|sur|de|di|von|из) ?([1-9I])(?![\w/]|[.-]\d)", re.IGNORECASE
)
# The reporting tables have 5 for the waste sector.
_CODE = re.compile(r"\b\d\.? ?[A-Z]\.? ?\d\b|\b[45]\.?[AB]\b|\b6 ?[-–] ?[1-4I][ABC]?\b")
_HEADER_ROWS = 12

Marks = dict[re.Pattern[str], str]
"""A sheet's number and its category code, each empty if there is none."""


@dataclass(frozen=True, eq=False)
class ColumnRun:
    """A table's columns by letter. `row` is where the letters are, or would be if typed."""

    tab: str
    row: int
    letters: dict[str, int]
    headings: dict[int, str] = field(default_factory=dict)

    @property
    def left(self) -> int:
        return min(self.letters.values())

    @property
    def right(self) -> int:
        return max(self.letters.values())


class SheetMatch(NamedTuple):
    """A run of columns, and the printed sheet that it is taken to be."""

    run: ColumnRun
    forms: FormSet
    sheet: Sheet
    score: float
    marked: Frame | None = None
    """Its frame, if defined names mark it."""


def texts(grid: Grid, tab: str, rows: range, left: int, right: int) -> list[str]:
    lines = (grid.lines[tab].get(row, {}) for row in rows)
    return [text_of(v) for line in lines for c, v in line.items() if left <= c <= right and v]


def heading(grid: Grid, run: ColumnRun, column: int) -> str:
    """The text of a column's heading, from the rows around its letter."""
    if column not in run.headings:
        rows = range(run.row - HEADING_ROWS // 2, run.row + HEADING_ROWS + 1)
        run.headings[column] = " ".join(texts(grid, run.tab, rows, column, column))
    return run.headings[column]


def heading_fit(grid: Grid, run: ColumnRun, sheet: Sheet, columns: Iterable[int]) -> float:
    """How much of the printed headings these columns have, from 0 to 1."""
    pairs = zip(printed_headings(sheet), columns, strict=True)
    return sum(recall(text, heading(grid, run, at)) for text, at in pairs) / len(sheet.across)


@cache
def printed_headings(sheet: Sheet) -> list[str]:
    return [plain(f"{c.heading} {c.symbol} {c.unit}") for c in sheet.across]


def best_recall(printed: str, found: Iterable[str]) -> float:
    return max([recall(printed, text) for text in found], default=0.0)


def texts_above(grid: Grid, run: ColumnRun) -> list[str]:
    """The texts above a run that may be its header block, the nearest first."""
    upward = range(run.row - 1, run.row - _HEADER_ROWS, -1)
    above = texts(grid, run.tab, upward, run.left - 1, run.right)
    above += texts(grid, run.tab, upward, run.left - LABEL_REACH, run.left - 2)
    return sorted(above, key=lambda text: bool(_CAPTION.fullmatch(text)))


def marks_in(found: list[str]) -> Marks:
    return {pattern: _first_mark(pattern, found) for pattern in (_SHEET_NUMBER, _CODE)}


def _first_mark(pattern: re.Pattern[str], found: Iterable[str]) -> str:
    """The first sheet number or category code in the texts, as its digits and capitals."""
    match = next(filter(None, map(pattern.search, found)), None)
    parts = (match.groups() or re.findall(r"\w", match[0])) if match else ()
    mark = " ".join(parts).upper().replace("I", "1")
    return re.sub("^5", "4", mark) if pattern is _CODE else mark


@cache
def header_of(sheet: Sheet) -> tuple[list[str], Marks]:
    """The lines of a sheet's printed header, and the sheet number and category code in them."""
    lines = [plain(text) for text in sheet.header.values()]
    return lines, marks_in(lines)


def code_of(sheet: Sheet) -> str:
    return header_of(sheet)[1][_CODE]


def votes_for(sheet: Sheet, marks: Marks) -> int:
    """A score: +1 for each found mark that matches the sheet's, and -1 for each that does not."""
    printed = header_of(sheet)[1]
    return sum(1 if mark == printed[pattern] else -1 for pattern, mark in marks.items() if mark)


@cache
def printed_sheets(forms: FormSet) -> list[Sheet]:
    return [sheet for sheet in forms.sheets.values() if not (sheet.has_fixed_rows or sheet.under)]
