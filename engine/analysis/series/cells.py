"""The cells of a table, from a CSV file, a workbook or a DataFrame."""

from __future__ import annotations

import csv
import io
import json
import logging
import re
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import TYPE_CHECKING, Any

from ...core import limits
from ...core.errors import InputError
from ...formsets.common.fields import FIRST_YEAR
from ...spreadsheet.cells import Value, column_name
from ...spreadsheet.load import load_book
from ...spreadsheet.package import COMPOUND_FILE
from ...workbook.grid import Grid

if TYPE_CHECKING:
    import pandas as pd

Spot = tuple[int, int]
"""A row and a column, counted from 1."""

_ENCODINGS = ("utf", "cp1252")
_SEPARATORS = ",;\t|"
_STATED_SEPARATOR = re.compile(r'"?sep=([,;\t|])"?(?=[\r\n])', re.IGNORECASE)

# It would print a line of its own before our message on a file that is no text.
logging.getLogger("bs4.dammit").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class TableCells:
    """The non-empty cells of one tab, or of a CSV file as split by one separator."""

    values: dict[Spot, Value]
    tab: str = ""
    separator: str = ""

    def place(self, spot: Spot) -> str:
        row, column = spot
        if self.tab:
            return f'tab "{self.tab}", cell {column_name(column)}{row}'
        return f"{'line' if self.separator else 'row'} {row}, column {column_name(column)}"


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", COMPOUND_FILE))


def workbook_cells(data: bytes, name: str) -> list[TableCells]:
    """Return the cells of each tab, with formulas recalculated."""
    book = load_book(data, name)
    tabs: dict[str, dict[Spot, Value]] = {tab: {} for tab in book.tabs}
    for cell, value in (Grid(book).values if book.formulas else book.values).items():
        tabs[cell.tab][cell.row, cell.column] = value
    return [TableCells(_filled(values), tab) for tab, values in tabs.items()]


def csv_cells(data: bytes, name: str) -> list[TableCells]:
    """Return the file's cells once for each separator that it might use."""
    text = _decoded(data, name)
    limits.CELLS.check(max(map(text.count, _SEPARATORS)) + max(map(text.count, "\r\n")), name)
    separators = _SEPARATORS
    if stated := _STATED_SEPARATOR.match(text):
        separators, text = stated[1], text[stated.end() :]
    return [_split(text, separator) for separator in separators]


def _split(text: str, separator: str) -> TableCells:
    # A quote that is never closed makes one cell of the rest, which is then no number.
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    values: dict[Spot, Value] = {}
    line = 1
    try:
        for fields in reader:
            values |= {(line, column): field for column, field in enumerate(fields, 1)}
            line = reader.line_num + 1
    except csv.Error:
        values.clear()
    return TableCells(_filled(values), separator=separator)


def frame_cells(frame: pd.DataFrame) -> TableCells:
    """Return a DataFrame's cells as if saved, with its index unless that only numbers the rows."""
    import pandas as pd

    if not isinstance(frame, pd.DataFrame):
        raise InputError(f"A {type(frame).__name__} is not a table. Give a path or a DataFrame.")

    def value(item: Any) -> Value:
        if isinstance(item, tuple):
            return " / ".join(str(part) for part in item if part != "")
        if isinstance(item, pd.Timestamp | pd.Period):
            return float(item.year)
        if item is None or item is pd.NA or item is pd.NaT or item != item:
            return None
        is_number = isinstance(item, Real | Decimal) and not isinstance(item, bool)
        return float(item) if is_number else str(item)

    headings = [*frame.columns]
    rows = [[*row] for row in frame.itertuples(index=False, name=None)]
    is_numbering = all(isinstance(n, Real) and float(n) < FIRST_YEAR for n in frame.index)
    if not is_numbering:
        headings.insert(0, frame.index.name)
        rows = [[label, *row] for label, row in zip(frame.index, rows, strict=True)]
    lines = enumerate([headings, *rows], 1)
    return TableCells(
        _filled({(r, c): value(v) for r, line in lines for c, v in enumerate(line, 1)})
    )


def _filled(values: dict[Spot, Value]) -> dict[Spot, Value]:
    return {spot: v for spot, v in sorted(values.items()) if v is not None and str(v).strip()}


def _decoded(data: bytes, name: str) -> str:
    """Decode UTF-8, UTF-16 or Windows-1252. A guess by statistics would garble some UTF-8."""
    from bs4 import UnicodeDammit

    decoded = UnicodeDammit(data, user_encodings=[json.detect_encoding(data), "cp1252"])
    text, encoding = decoded.unicode_markup or "", decoded.original_encoding or "utf-8"
    is_garbled = decoded.contains_replacement_characters or not encoding.startswith(_ENCODINGS)
    if (text and is_garbled) or "\0" in text:
        raise InputError(
            f"{name} is neither a workbook nor text. Save the table as .xlsx, or as CSV in UTF-8."
        )
    return text.lstrip("\ufeff").rstrip("\x1a")
