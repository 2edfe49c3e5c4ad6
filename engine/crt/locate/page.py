"""One tab as rows of labels and figures."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from ...core.amounts import read_amount
from ...core.notation import BLANK
from ...core.units import parse_unit
from ...core.wording import text_of
from ...spreadsheet.cells import Book, Cell, Value
from .codes import code_in
from .vocabulary import WASTE, gas_in

Rows = dict[int, dict[int, Value]]

_YEARS = range(1900, 2101)


class Line(NamedTuple):
    row: int
    label: str
    """Its code and its name, which may stand in two cells."""
    column: int
    """Where its label starts."""
    has_figures: bool
    """Whether it has a number or a notation key, apart from years."""


def is_figure(value: Value) -> bool:
    return read_amount(value, ".") not in (None, BLANK)


def as_year(value: Value) -> int | None:
    text = text_of(value).removesuffix(".0")
    return int(text) if text.isascii() and text.isdigit() and int(text) in _YEARS else None


class Page:
    def __init__(self, book: Book, tab: str, rows: Rows, is_turned: bool = False) -> None:
        """`is_turned` says that `rows` are the tab's columns."""
        self.tab, self.rows, self._is_turned = tab, rows, is_turned
        self._book, self._merged = book, book.tabs[tab].merged

    def cell(self, row: int, column: int) -> Cell:
        return Cell(self.tab, *((column, row) if self._is_turned else (row, column)))

    def upright(self) -> Page:
        """The page with its categories down the side, even if the tab has them along the top."""
        coded = [
            (row, column)
            for row in self.rows
            for column, text in self.words(row).items()
            if (code := code_in(text)) and "." in code.code
        ]
        if len({row for row, _ in coded}) >= len({column for _, column in coded}):
            return self
        columns: Rows = {}
        for row, line in self.rows.items():
            for column, value in line.items():
                columns.setdefault(column, {})[row] = value
        return Page(self._book, self.tab, dict(sorted(columns.items())), is_turned=True)

    def text(self, row: int, column: int) -> str:
        return text_of(self.rows.get(row, {}).get(column))

    def merged_text(self, row: int, column: int) -> str:
        """The text that a cell shows, which for merged cells is that of the first."""
        cell = self.cell(row, column)
        area = next((area for area in self._merged if area.holds(cell)), None)
        return self.text(*self.cell(area.top, area.left)[1:]) if area else self.text(row, column)

    def words(self, row: int) -> dict[int, str]:
        """A row's texts that are no figures, by column."""
        line = self.rows.get(row, {})
        texts = {c: text_of(v) for c, v in line.items() if isinstance(v, str) and not is_figure(v)}
        return {column: text for column, text in texts.items() if text}

    @cached_property
    def lines(self) -> dict[int, Line]:
        return {row: self._line(row) for row in self.rows}

    def _line(self, row: int) -> Line:
        values, words = self.rows[row], self.words(row)
        is_coded = any(map(code_in, words.values()))
        for at in () if is_coded else values:  # A sector's code may be a bare number.
            if self.text(row, at) in ("4", "5", "6") and WASTE.are_in(words.get(at + 1, "")):
                words = dict(sorted((words | {at: self.text(row, at)}).items()))
        names = [c for c, text in words.items() if not _is_gas_or_unit(text)]
        column = next((c for c in names if code_in(words[c])), names[0] if names else 0)
        label = words.get(column, "")
        if (code := code_in(label)) and not code.name and column + 1 in names:
            label = f"{label} - {words[column + 1]}"
        figures = (value for c, value in values.items() if c > column and not as_year(value))
        return Line(row, label, column, any(map(is_figure, figures)))


def _is_gas_or_unit(text: str) -> bool:
    return not code_in(text) and len(text.split()) < 3 and bool(gas_in(text) or parse_unit(text))


def pages_of(book: Book, values: Mapping[Cell, Value], tabs: list[str]) -> list[Page]:
    rows: dict[str, Rows] = {tab: {} for tab in tabs}
    for cell in sorted(cell for cell, value in values.items() if cell.tab in rows and value != ""):
        rows[cell.tab].setdefault(cell.row, {})[cell.column] = values[cell]
    return [Page(book, tab, own) for tab, own in rows.items() if own]
