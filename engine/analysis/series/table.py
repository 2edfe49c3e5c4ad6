"""Find a table of years among cells, whether its years run down or across."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from typing import NamedTuple

from ...core.amounts import decimal_mark, is_ambiguous, read_amount
from ...core.errors import InputError, Mention, Message
from ...core.notation import BLANK, Amount
from ...core.wording import folded, has_word, text_of
from ...formsets.common.fields import FIRST_YEAR, LAST_YEAR
from ...spreadsheet.cells import Value
from .cells import TableCells, csv_cells, is_workbook, workbook_cells

START_A_TABLE = Mention("start-table", "Start from the table that `wastesheets series` writes.")
_CORNERS = {"input", "inputs", "year", "years"}
_REMARK_HEADINGS = {
    "description",
    "source",
    "note",
    "comment",
    "remark",
    "country",
    "gap",
    "follow",
}
_YEAR = re.compile(r"'?(\d{4})([.,]0+)?")
_ODD_RATIO = 100
_MAX_OFFSET = 50
"""How many rows of titles, or columns of remarks, may come before the table."""


class YearCell(NamedTuple):
    amount: Amount | None
    """None if the cell is neither a number nor a key."""
    text: str
    place: str


@dataclass(frozen=True)
class YearLine:
    """One line of the table: an input's name, and its cell in each year."""

    name: str
    place: str
    entries: dict[int, YearCell]
    unit: str = ""
    source: str = ""
    technique: str = ""
    """How its gaps are to be filled, as it is written."""
    follows: str = ""
    """The name of the line that the technique follows."""


class TableFault(NamedTuple):
    kind: str
    place: str
    text: str
    subject: str = ""
    """The name or text at fault."""


@dataclass(frozen=True)
class YearTable:
    tab: str
    years: list[int]
    lines: list[YearLine] = field(default_factory=list)
    faults: list[TableFault] = field(default_factory=list)
    """The faults in the table's layout."""
    titles: list[tuple[str, str]] = field(default_factory=list)
    """The place and text of each cell around the table that may give a unit for all its lines."""


def parse_table(data: bytes, name: str) -> list[YearTable]:
    """Return the table in a CSV file, or in each tab that has one. `name` is for messages."""
    if is_workbook(data):
        return tables_in([[cells] for cells in workbook_cells(data, name)], name)
    return tables_in([csv_cells(data, name)], name)


def tables_in(tabs: list[list[TableCells]], name: str) -> list[YearTable]:
    """Return a table from each tab that has one, choosing the most likely reading of its cells."""
    found = []
    for ways in tabs:
        views = (_View(cells, down) for cells in ways for down in (False, True))
        if layouts := [layout for view in views for layout in view.layouts()]:
            found.append(max(layouts, key=lambda layout: layout.score).table())
    if not found:
        text = (
            f"{name} has no table of years. It needs the years along one side and the inputs' "
            "names along the other. "
        )
        raise InputError(Message(text, START_A_TABLE))
    return found


def looks_like_name(text: str) -> bool:
    return "/" in text or "_" in text or bool(re.search(r"\w\.[^\W\d]", text))


def _year_in(value: Value) -> int | None:
    found = _YEAR.fullmatch(unicodedata.normalize("NFKC", text_of(value)))
    return int(found[1]) if found and FIRST_YEAR <= int(found[1]) <= LAST_YEAR else None


def _heads_remarks(value: Value) -> bool:
    return folded(text_of(value)).removesuffix("s") in _REMARK_HEADINGS or _heads_units(value)


def _heads(word: str, value: Value) -> bool:
    return folded(text_of(value)).removesuffix("s") == word


def _heads_units(value: Value) -> bool:
    return has_word(text_of(value), ("unit", "uom")) and not looks_like_name(text_of(value))


def _is_figure(value: Value) -> bool:
    text = str(value)
    is_digits = any(map(str.isdigit, text)) and not any(map(str.isalpha, text))
    return is_digits or read_amount(value) not in (None, BLANK)


class _View:
    """The cells, transposed if the years run down, so that the years always run across."""

    def __init__(self, cells: TableCells, down: bool) -> None:
        self.cells, self.down = cells, down
        self.rows: dict[int, dict[int, Value]] = {}
        for (row, column), value in sorted(self._turned(), key=lambda item: item[0]):
            self.rows.setdefault(row, {})[column] = value

    def _turned(self) -> Iterator[tuple[tuple[int, int], Value]]:
        for (row, column), value in self.cells.values.items():
            yield ((column, row) if self.down else (row, column)), value

    def place(self, row: int, column: int) -> str:
        return self.cells.place((column, row) if self.down else (row, column))

    def layouts(self) -> Iterator[_Layout]:
        columns = sorted({column for row in self.rows.values() for column in row})[:_MAX_OFFSET]
        for top, row in islice(self.rows.items(), _MAX_OFFSET):
            years = {column: year for column, v in row.items() if (year := _year_in(v))}
            for left in columns if years else ():
                if left not in years and not _heads_remarks(row.get(left)):
                    layout = _Layout(self, top, left, years)
                    yield from [layout] if layout.names else []


class _Layout:
    """A candidate layout: one row taken to hold the years, and one column the names."""

    def __init__(self, view: _View, top: int, left: int, years: dict[int, int]) -> None:
        self.view, self.top, self.left, self.years = view, top, left, years
        texts = ((n, row.get(left)) for n, row in view.rows.items() if n != top)
        named = {n: text_of(text) for n, text in texts if isinstance(text, str)}
        self.names = {n: t for n, t in named.items() if n > top or self._has_figures(n)}

    @property
    def score(self) -> tuple[bool, int, int]:
        corner = folded(text_of(self.view.rows[self.top].get(self.left))) in _CORNERS
        likely = sum(looks_like_name(n) and not _is_figure(n) for n in self.names.values())
        return corner and likely > 0, likely, len(self.years)

    def _has_figures(self, row: int) -> bool:
        return any(_is_figure(v) for c, v in self.view.rows[row].items() if c in self.years)

    def table(self) -> YearTable:
        view = self.view
        table = YearTable(view.cells.tab, sorted(set(self.years.values())))
        names = {n: name for n, name in self.names.items() if not _heads_remarks(name)}
        values = (v for n in names for c, v in view.rows[n].items() if c in self.years)
        mark = _mark([value for value in values if isinstance(value, str)], view.cells.separator)
        for row, name in names.items():
            entries = {
                self.years[column]: YearCell(
                    read_amount(v, mark), _as_text(v), view.place(row, column)
                )
                for column, v in view.rows[row].items()
                if column in self.years
            }
            entries = {year: entry for year, entry in entries.items() if entry.amount != BLANK}
            unit = self._under(_heads_units, row)
            about = (
                self._under(partial(_heads, word), row) for word in ("source", "gap", "follow")
            )
            place = view.place(row, self.left)
            table.lines.append(YearLine(name, place, _outliers_unread(entries), unit, *about))
        table.titles.extend(self._titles(names))
        table.faults.extend([*self._repeats(), *self._nameless(), *self._yearless(names)])
        return table

    def _under(self, is_heading: Callable[[Value], bool], row: int) -> str:
        """A line's text in the columns with such a heading."""
        columns = (c for c, heading in self.view.rows[self.top].items() if is_heading(heading))
        return " ".join(text_of(self.view.rows[row].get(column)) for column in columns).strip()

    def _titles(self, names: dict[int, str]) -> Iterator[tuple[str, str]]:
        """Yield the place and text of the corner cell, and of all text outside the lines."""
        for row, line in self.view.rows.items():
            is_line = row in names and (self._has_figures(row) or looks_like_name(names[row]))
            for column, value in line.items():
                is_own = is_line and column in (self.left, *self.view.rows[self.top])
                is_remark = row in self.names and _heads_remarks(self.names[row])
                is_before = is_line and column > self.left
                if isinstance(value, str) and not (is_own or is_remark or is_before):
                    yield self.view.place(row, column), text_of(value)

    def _repeats(self) -> Iterator[TableFault]:
        first: dict[int, int] = {}
        for column, year in self.years.items():
            if first.setdefault(year, column) != column:
                other = self.view.place(self.top, first[year])
                text = f"{year} is also at {other}. Keep one."
                yield TableFault("year twice", self.view.place(self.top, column), text, str(year))

    def _nameless(self) -> Iterator[TableFault]:
        for row in self.view.rows:
            if row > self.top and row not in self.names and self._has_figures(row):
                column = next(c for c in self.view.rows[row] if c in self.years)
                cure = "Add the name, or remove the figures."
                if self.view.cells.separator == ",":
                    cure += " A number with a comma in it must be in quotation marks."
                text = f"the figures here have no input name. {cure}"
                yield TableFault("no name", self.view.place(row, column), text)

    def _yearless(self, names: dict[int, str]) -> Iterator[TableFault]:
        """Yield a fault for figures under a missing or mistyped year, so that none is lost."""
        headings, strays = self.view.rows[self.top], dict[int, int]()
        # What stands before the names, such as a number for each line, is not data.
        start = self.left + 1 if self.left < min(self.years) else 0
        for row in names:
            for column, value in self.view.rows[row].items():
                if column >= start and column not in self.years and _is_figure(value):
                    strays.setdefault(column, row)
        for column, row in sorted(strays.items()):
            if column not in headings:
                text = "this figure has no year. Add the year, or remove the figure."
                yield TableFault("no year", self.view.place(row, column), text)
            elif not _heads_remarks(headings[column]):
                heading = _as_text(headings[column])
                text = (
                    f"{heading!r} is not a year, but has figures. Write a year with four digits, "
                    "or remove the figures."
                )
                yield TableFault("odd year", self.view.place(self.top, column), text, heading)


def _mark(texts: list[str], separator: str) -> str:
    """Return the decimal mark. In a comma-separated file it is a point, unless a cell disagrees."""
    mark = decimal_mark(texts)
    if not mark and separator == "," and not any(re.search(r"\d,\d", text) for text in texts):
        return decimal_mark([*texts, "0.5"])
    return mark


def _outliers_unread(entries: dict[int, YearCell]) -> dict[int, YearCell]:
    """Treat an ambiguous number as unread if its size is odd, as `13,505` beside 13.6 and 14.2."""
    sure = [e.amount for e in entries.values() if not is_ambiguous(e.text)]
    sizes = [abs(amount) for amount in sure if isinstance(amount, float) and amount]

    def is_odd(entry: YearCell) -> bool:
        if not (sizes and is_ambiguous(entry.text) and isinstance(entry.amount, float)):
            return False
        size = abs(entry.amount)
        return size > _ODD_RATIO * max(sizes) if size >= 1000 else size * _ODD_RATIO < min(sizes)

    return {year: e._replace(amount=None) if is_odd(e) else e for year, e in entries.items()}


def _as_text(value: Value) -> str:
    """Return a cell as text. Decimals get four places, so the point is never a thousands mark."""
    if isinstance(value, float):
        return f"{value:.4f}".removesuffix(".0000")
    return text_of(value) or str(value)
