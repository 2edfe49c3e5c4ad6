"""A workbook's cells in memory, whichever program wrote them."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d{1,7})")


@dataclass(frozen=True)
class ErrorValue:
    """A spreadsheet error, such as `#DIV/0!`."""

    code: str

    def __str__(self) -> str:
        return self.code


Value = float | str | bool | ErrorValue | None


@cache
def column_name(column: int) -> str:
    """1 is A, and 27 is AA."""
    return column_name((column - 1) // 26) + chr(65 + (column - 1) % 26) if column else ""


@cache
def column_number(name: str) -> int:
    """A is 1, and AA is 27."""
    return column_number(name[:-1]) * 26 + ord(name[-1].upper()) - 64 if name else 0


@lru_cache(maxsize=4096)
def position(address: str) -> tuple[int, int]:
    """The row and column of an address such as `G16`."""
    match = _ADDRESS.fullmatch(address)
    if not match:
        raise ValueError(f"{address!r} is not a cell address")
    return int(match[2]), column_number(match[1])


def quoted(tab: str) -> str:
    """A tab's name as a formula spells it."""
    return "'" + tab.replace("'", "''") + "'"


class Cell(NamedTuple):
    """A place in a workbook. Rows and columns count from 1."""

    tab: str
    row: int
    column: int

    @property
    def address(self) -> str:
        return f"{column_name(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{quoted(self.tab)}!{self.address}"


class Area(NamedTuple):
    """A rectangle of cells, its edges included."""

    tab: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def size(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    @property
    def address(self) -> str:
        first = f"{column_name(self.left)}{self.top}"
        return first if self.size == 1 else f"{first}:{column_name(self.right)}{self.bottom}"

    @property
    def absolute(self) -> str:
        """Such as `'Data'!$A$1:$B$2`."""
        return f"{quoted(self.tab)}!" + re.sub(r"([A-Z]+)(\d+)", r"$\1$\2", self.address)

    def holds(self, cell: Cell) -> bool:
        return (
            cell.tab == self.tab
            and self.top <= cell.row <= self.bottom
            and self.left <= cell.column <= self.right
        )

    def overlaps(self, other: Area) -> bool:
        return (
            other.tab == self.tab
            and max(self.top, other.top) <= min(self.bottom, other.bottom)
            and max(self.left, other.left) <= min(self.right, other.right)
        )

    def cells(self) -> Iterator[Cell]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield Cell(self.tab, row, column)

    def __str__(self) -> str:
        return f"{quoted(self.tab)}!{self.address}"


class CellIndex:
    """Finds which of some cells lie in an area, without visiting its blanks."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        self._rows: dict[str, dict[int, list[int]]] = {}
        for tab, row, column in sorted(cells):
            self._rows.setdefault(tab, {}).setdefault(column, []).append(row)

    def add(self, cell: Cell) -> None:
        insort(self._rows.setdefault(cell.tab, {}).setdefault(cell.column, []), cell.row)

    def take(self, area: Area) -> list[Cell]:
        """Remove the cells in an area from the index, and return them."""
        cells = list(self.within(area))
        for column in {cell.column for cell in cells}:
            rows = self._rows[area.tab][column]
            del rows[bisect_left(rows, area.top) : bisect_right(rows, area.bottom)]
        return cells

    def within(self, area: Area) -> Iterator[Cell]:
        columns = self._rows.get(area.tab, {})
        spanned = range(area.left, area.right + 1)
        for column in spanned if len(spanned) < len(columns) else columns:
            if column in spanned and (rows := columns.get(column)):
                for row in rows[bisect_left(rows, area.top) : bisect_right(rows, area.bottom)]:
                    yield Cell(area.tab, row, column)


@dataclass
class Tab:
    """What is known of a worksheet apart from its cells."""

    name: str
    merged: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    filtered: bool = False
    """Whether a filter is in force, which makes every SUBTOTAL skip the hidden rows."""


@dataclass(frozen=True)
class ListObject:
    """An Excel table, which formulas may refer to by name."""

    area: Area
    headings: tuple[str, ...]
    header_rows: int
    total_rows: int


@dataclass
class Book:
    """A workbook. `values` holds typed values, and the stored results of formulas."""

    tabs: dict[str, Tab] = field(default_factory=dict)
    values: dict[Cell, Value] = field(default_factory=dict)
    formulas: dict[Cell, str] = field(default_factory=dict)
    """The text of each formula, without its leading `=`."""
    names: dict[tuple[str, str], str] = field(default_factory=dict)
    """Defined names by tab (empty for the whole workbook) and lower-case name."""
    lists: dict[str, ListObject] = field(default_factory=dict)
    manual_calculation: bool = False
    format_version: int | None = None
    """The format version, if Wastesheets wrote the workbook."""
    arrays: dict[Cell, Area] = field(default_factory=dict)
    """For each cell of an array formula, the area that the formula fills."""
    dates_from_1904: bool = False
    precision_as_displayed: bool = False
    """Whether the program rounds each result to the digits that its cell shows."""
    drop_downs: dict[str, int] = field(default_factory=dict)
    """For an .xls or .ods file, how many drop-down boxes float over each tab that has any."""
    converted: bytes | None = field(default=None, repr=False)
    """For an .xls or .ods file read through LibreOffice, the .xlsx that it was converted to."""
    is_draft: bool = False
    """Whether it was built in memory from an inventory, so that nobody can have edited it."""
    formulas_unread: str = ""
    """Why only the stored values were read, if so: a clause to follow "because"."""
