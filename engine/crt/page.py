"""What every tab of the reporting tables has: its title, its look, and its way with figures."""

from collections.abc import Sequence
from typing import Any

from ..core.notation import Amount, Key
from ..spreadsheet.xml_text import writable
from ..workbook.write.xlsx import ExactFloat

LABELS = 1
"""The column of the rows' labels, counted from 0."""
LABEL_WIDTH, FIGURE_WIDTH, LINE_HEIGHT = 58, 17, 13
WHITE = "#FFFFFF"

_A4 = 9
_SHADED = "#969696"


class CrtPage:
    def __init__(self, book: Any, tab: str, colour: str, columns: int) -> None:
        self.book, self.colour, self.right = book, colour, LABELS + columns
        self.sheet = sheet = book.add_worksheet(tab)
        sheet.set_column(0, 0, 2)
        sheet.set_column(LABELS, LABELS, LABEL_WIDTH)
        sheet.set_column(LABELS + 1, self.right, FIGURE_WIDTH)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 1)

    def style(self, **properties: object) -> Any:
        return self.book.add_format(properties)

    def boxed(self, **properties: object) -> Any:
        return self.style(**{"border": 1, "bg_color": self.colour, **properties})

    def title(self, lines: Sequence[str], particulars: Sequence[str]) -> None:
        for row, text in enumerate(lines):
            self.sheet.write_string(row, LABELS, text, self.style(bold=True, font_size=12))
            self.sheet.set_row(row, 17)
        for row, text in enumerate(particulars):
            self.sheet.write_string(row, self.right, writable(text), self.style(align="right"))

    def figure(self, row: int, column: int, amount: Amount | None, colour: str = "") -> None:
        """None shades the cell out."""
        colour = colour or self.colour
        if amount is None:
            self.sheet.write_blank(row, column, None, self.boxed(bg_color=_SHADED))
        elif isinstance(amount, Key):
            style = self.boxed(bg_color=colour, align="right")
            self.sheet.write_string(row, column, ",".join(sorted(amount.codes)), style)
        else:
            # Two decimals, as in the real tables, would show a small emission as 0.00.
            digits = "0.00####" if 0 < abs(amount) < 0.1 else "#,##0.00"
            style = self.boxed(bg_color=colour, num_format=digits)
            self.sheet.write_number(row, column, ExactFloat(amount + 0.0), style)
