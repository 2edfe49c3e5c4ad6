"""A workbook in the layout of the five waste tables. Like a real one, it holds no formula."""

import io
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Any

import xlsxwriter

from ..core.notation import BLANK, NOT_ESTIMATED, Amount, Key
from ..formsets.common.crt_figures import Figures
from ..formsets.common.crt_items import CrtItem
from ..spreadsheet.xml_text import writable
from ..workbook.summary import SUMMARY_PROPERTY
from ..workbook.write.xlsx import CREATED, ExactFloat
from .arithmetic import completed, relations
from .reported_totals import ReportedTotal, figures_of
from .tables import SUMMARY, CrtCell, CrtRow, CrtTable, tables

_A4 = 9
_FONT = {"font_name": "Times New Roman", "font_size": 9, "valign": "vcenter"}
_SHADED = "#969696"
_LABELS, _FIRST_ROW = 1, 9
_LABEL_WIDTH, _FIGURE_WIDTH, _LINE_HEIGHT = 58, 17, 13
_PURPOSE = (
    "Written by Wastesheets, for transfer and checking. This is not the UNFCCC's upload format."
)


def crt_workbook(parts: Sequence[ReportedTotal], gwp: str) -> bytes:
    """Write the reporting tables for totals that are all of one country and year."""
    by_part = figures_of(parts)
    figures = {item: figure for own in by_part.values() for item, figure in own.items()}
    lacking = BLANK if any(part.has_unread_form for part in parts) else NOT_ESTIMATED
    amounts = completed({item: figure.amount for item, figure in figures.items()}, gwp, lacking)
    output = io.BytesIO()
    with xlsxwriter.Workbook(
        output, {"in_memory": True, "default_format_properties": _FONT}
    ) as book:
        book.set_properties({"title": "Reporting tables for waste", "created": CREATED})
        # This property makes an audit of the whole folder skip the file.
        book.set_custom_property(SUMMARY_PROPERTY, True)
        for table in tables().values():
            page = _Page(book, table, amounts, gwp)
            page.head(parts[0].country, parts[0].year)
            page.body()
            page.foot(_documentation(table, by_part))
    return output.getvalue()


def _documentation(table: CrtTable, by_part: Mapping[ReportedTotal, Figures]) -> list[str]:
    items, sources, notes = set(table.items), [], []
    for part, figures in by_part.items():
        own = [figure for item, figure in figures.items() if item in items]
        if figures if table.tab == SUMMARY else own:
            sources.append(f"{PurePath(part.file).name} ({part.forms})")
        notes += [figure.note for figure in own if figure.note and table.tab != SUMMARY]
    origin = [f"From {', '.join(dict.fromkeys(sources))}."] if sources else []
    return [_PURPOSE, *origin, *dict.fromkeys(notes)]


class _Page:
    def __init__(
        self, book: Any, table: CrtTable, amounts: Mapping[CrtCell, Amount], gwp: str
    ) -> None:
        self.book, self.table, self.amounts, self.gwp = book, table, amounts, gwp
        self.right = _LABELS + len(table.columns)
        self.derived = {relation.target for relation in relations(gwp)}
        self.sheet = sheet = book.add_worksheet(table.tab)
        sheet.set_column(0, 0, 2)
        sheet.set_column(_LABELS, _LABELS, _LABEL_WIDTH)
        sheet.set_column(_LABELS + 1, self.right, _FIGURE_WIDTH)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 1)

    def _style(self, **properties: object) -> Any:
        return self.book.add_format(properties)

    def _boxed(self, **properties: object) -> Any:
        return self._style(**{"border": 1, "bg_color": self.table.colour, **properties})

    def head(self, country: str, year: int | None) -> None:
        for row, text in enumerate(self.table.title):
            self.sheet.write_string(row, _LABELS, text, self._style(bold=True, font_size=12))
            self.sheet.set_row(row, 17)
        for row, text in enumerate([str(year or ""), "Not for upload", country]):
            self.sheet.write_string(row, self.right, writable(text), self._style(align="right"))
        for area, text in self.table.headings.items():
            alignment = (
                {"align": "left", "valign": "top"} if area[0] == "B" else {"align": "center"}
            )
            style = self._boxed(bold=True, text_wrap=True, **alignment)
            if ":" in area:
                self.sheet.merge_range(area, "", style)
            self.sheet.write_string(area.partition(":")[0], text, style)
        for row, height in self.table.heights.items():
            self.sheet.set_row(row - 1, height)

    def body(self) -> None:
        for row, line in enumerate(self.table.lines, _FIRST_ROW):
            self._label(row, line)
            for column, quantity in enumerate(self.table.columns, _LABELS + 1):
                if quantity in line.quantities:
                    self._figure(row, column, CrtItem(line.code, quantity))
                else:
                    self.sheet.write_blank(row, column, None, self._boxed(bg_color=_SHADED))
        if self.table.additional:
            self._additional(_FIRST_ROW - 3, self.right + 2)

    def _label(self, row: int, line: CrtRow) -> None:
        depth = line.code.count(".") - (1 if self.table.tab == SUMMARY else 2)
        style = self._boxed(bold=depth <= 0, indent=max(depth, 0))
        self.sheet.write_string(row, _LABELS, line.label, style)

    def _additional(self, top: int, left: int) -> None:
        self.sheet.set_column(left - 1, left - 1, 2)
        self.sheet.set_column(left, left, 34)
        self.sheet.set_column(left + 1, left + 1, _FIGURE_WIDTH)
        self.sheet.write_string(top - 1, left, "Additional information", self._style(bold=True))
        for row, (quantity, label) in enumerate(self.table.additional.items(), top):
            self.sheet.write_string(row, left, label, self._boxed())
            self._figure(row, left + 1, CrtItem(self.table.lines[0].code, quantity))

    def _figure(self, row: int, column: int, item: CrtItem) -> None:
        ref = CrtCell(self.table.tab, item)
        amount = self.amounts[ref]
        colour = self.table.colour if ref in self.derived else "#FFFFFF"
        if isinstance(amount, Key):
            style = self._boxed(bg_color=colour, align="right")
            self.sheet.write_string(row, column, ",".join(sorted(amount.codes)), style)
        else:
            # Two decimals, as in the real tables, would show a small emission as 0.00.
            digits = "0.00####" if 0 < abs(amount) < 0.1 else "#,##0.00"
            style = self._boxed(bg_color=colour, num_format=digits)
            self.sheet.write_number(row, column, ExactFloat(amount + 0.0), style)

    def foot(self, documentation: Sequence[str]) -> None:
        top = _FIRST_ROW + len(self.table.lines)
        for row, text in enumerate(self.table.footnotes, top):
            self.sheet.write_string(row, _LABELS, text.format(gwp=self.gwp))
        top += len(self.table.footnotes) + 1
        width = _LABEL_WIDTH + _FIGURE_WIDTH * len(self.table.columns)
        for row, text in enumerate(["Documentation box:", *documentation], top):
            is_title = row == top
            colour = self.table.colour if is_title else "#FFFFFF"
            style = self._boxed(bold=is_title, bg_color=colour, text_wrap=True)
            self.sheet.merge_range(row, _LABELS, row, self.right, "", style)
            self.sheet.write_string(row, _LABELS, writable(text), style)
            self.sheet.set_row(row, _LINE_HEIGHT * len(textwrap.wrap(text, width)) + 2)
