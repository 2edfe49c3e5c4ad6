"""A workbook of plain tables, marked as a summary so that it is never read as IPCC worksheets."""

import io
from collections.abc import Iterable, Sequence
from textwrap import wrap
from typing import Any, NamedTuple

import xlsxwriter

from ..core.notation import Key
from ..spreadsheet.xml_text import writable
from ..workbook.summary import SUMMARY_PROPERTY
from ..workbook.write.xlsx import CREATED, ExactFloat

HEADING_ROW = 4
"""The row of the column headings, counted from 1. A title and a note are above it."""

FIGURE = {"num_format": "#,##0.000", "align": "right"}
BOLD = {"bold": True}
WRAPPED = {"text_wrap": True}

_A4 = 9
_LINE_POINTS = 13
_FONT = {"font_name": "Arial", "font_size": 10, "valign": "top"}
_HEADING = {"bold": True, "text_wrap": True, "bottom": 1, "bg_color": "#E8EEF4"}

Plain = float | str | Key | None


class Styled(NamedTuple):
    """A cell's value, with its format (`look`) and any formula that gives it."""

    value: Plain
    look: dict[str, Any]
    formula: str = ""


Heading = tuple[Plain | Styled, float]
"""A column's heading and its width."""


def right(headings: Iterable[str]) -> list[Heading]:
    """The headings of columns of figures."""
    return [(Styled(heading, {"align": "right"}), 13) for heading in headings]


class PlainWorkbook:
    def __init__(self, title: str, warning: str = "") -> None:
        """A `warning` stands above each table."""
        self._title, self._warning, self._output = title, warning, io.BytesIO()
        options = {"in_memory": True, "default_format_properties": _FONT}
        self.book: Any = xlsxwriter.Workbook(self._output, options)
        self.book.set_properties({"title": title, "created": CREATED})
        self.book.set_custom_property(SUMMARY_PROPERTY, True)
        self._formats: dict[frozenset[tuple[str, Any]], Any] = {}

    def table(
        self,
        tab: str,
        note: str,
        columns: Sequence[Heading],
        rows: Sequence[Sequence[Plain | Styled]],
        footnotes: Sequence[str] = (),
    ) -> Any:
        sheet = self.book.add_worksheet(tab)
        self.put(sheet, 1, 1, Styled(self._title, BOLD | {"font_size": 12}))
        self.put(sheet, 2, 1, note)
        self.put(sheet, 3, 1, Styled(self._warning, BOLD | {"font_color": "#B00020"}))
        styled = (h if isinstance(h, Styled) else Styled(h, {}) for h, _ in columns)
        headings = [Styled(text, _HEADING | look) for text, look, _ in styled]
        widths = [width for _, width in columns]
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        for row, cells in enumerate([headings, *rows], HEADING_ROW):
            for column, cell in enumerate(cells, 1):
                self.put(sheet, row, column, cell)
            sheet.set_row(row - 1, _LINE_POINTS * max(map(_lines, cells, widths), default=1) + 2)
        lines = (line for text in footnotes for line in wrap(text, int(sum(widths))))
        for row, line in enumerate(lines, HEADING_ROW + len(rows) + 2):
            self.put(sheet, row, 1, line)
        sheet.freeze_panes(HEADING_ROW, 1)
        sheet.repeat_rows(HEADING_ROW - 1)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        return sheet

    def put(self, sheet: Any, row: int, column: int, cell: Plain | Styled) -> None:
        value, look, formula = cell if isinstance(cell, Styled) else (cell, {}, "")
        if column > 1 and isinstance(value, str) and "align" not in look:
            look = look | {"align": "left", "indent": 1}  # Clear of a figure to its left.
        at, key = (row - 1, column - 1), frozenset(look.items())
        if key not in self._formats:
            self._formats[key] = self.book.add_format(look)
        if formula:
            sheet.write_formula(*at, f"={formula}", self._formats[key], value)
        elif isinstance(value, int | float):
            sheet.write_number(*at, ExactFloat(value), self._formats[key])
        elif text := "" if value is None else str(value):
            sheet.write_string(*at, writable(text), self._formats[key])

    def to_bytes(self) -> bytes:
        self.book.close()
        return self._output.getvalue()


def _lines(cell: Plain | Styled, width: float) -> int:
    """Count a cell's wrapped lines, since not every spreadsheet program fits the row height."""
    if not isinstance(cell, Styled) or not cell.look.get("text_wrap"):
        return 1
    return sum(len(wrap(line, int(width))) or 1 for line in str(cell.value).split("\n"))
