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
    text = text_of(value)
    return int(text) if text.isascii() and text.isdigit() and int(text) in _YEARS else None


class Page:
    def __init__(self, book: Book, tab: str, rows: Rows) -> None:
        self.tab, self.rows, self._merged = tab, rows, book.tabs[tab].merged

    def text(self, row: int, column: int) -> str:
        return text_of(self.rows.get(row, {}).get(column))

    def merged_text(self, row: int, column: int) -> str:
        """The text that a cell shows, which for merged cells is that of the first."""
        cell = Cell(self.tab, row, column)
        area = next((area for area in self._merged if area.holds(cell)), None)
        return self.text(area.top, area.left) if area else self.text(row, column)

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
        first = min(values)
        if self.text(row, first) in ("4", "5", "6") and WASTE.are_in(words.get(first + 1, "")):
            words = {first: self.text(row, first)} | words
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
