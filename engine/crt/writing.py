"""A workbook in the layout of the reporting tables. Like a real one, it holds no formula."""

import io
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import xlsxwriter

from ..core.files import file_name
from ..formsets.common.crt_items import CrtItem
from ..spreadsheet.xml_text import writable
from ..workbook.summary import SUMMARY_PROPERTY, TABLES_PROPERTY
from ..workbook.write.xlsx import CREATED
from .arithmetic import standard_relations
from .one_year import YearTables
from .other_tables import Previous, add_keys, add_recalculation, add_trends
from .page import FIGURE_WIDTH, LABEL_WIDTH, LABELS, LINE_HEIGHT, WHITE, CrtPage
from .tables import SUMMARY, CrtCell, CrtRow, CrtTable, tables

_FONT = {"font_name": "Times New Roman", "font_size": 9, "valign": "vcenter"}
_FIRST_ROW = 9
_PURPOSE = (
    "Written by Wastesheets, for transfer and checking. This is not the UNFCCC's upload format."
)


def crt_workbooks(
    years: Mapping[int, YearTables], previous: Mapping[int, Previous], is_draft: bool
) -> Iterator[tuple[str, bytes]]:
    """A file name and a workbook for each year, with the trend up to that year."""
    for year, own in years.items():
        earlier = [other for other in years.values() if (other.year or 0) <= year]
        data = crt_workbook(own, earlier, previous.get(year), is_draft)
        yield f"{file_name(own.country, 'CRT', year)}.xlsx", data


def crt_workbook(
    own: YearTables,
    trend: Sequence[YearTables] = (),
    previous: Previous | None = None,
    is_draft: bool = False,
) -> bytes:
    output = io.BytesIO()
    status = "DRAFT: its source has errors" if is_draft else "Not for upload"
    particulars = str(own.year or ""), status, own.country
    with xlsxwriter.Workbook(
        output, {"in_memory": True, "default_format_properties": _FONT}
    ) as book:
        book.set_properties({"title": "Reporting tables for waste", "created": CREATED})
        for name in (SUMMARY_PROPERTY, TABLES_PROPERTY):
            book.set_custom_property(name, True)
        for table in tables().values():
            page = _WastePage(book, table, own)
            page.title(table.title, particulars)
            page.head()
            page.body()
            page.foot([_PURPOSE, *own.documentation[table.tab]])
        if previous is not None:
            add_recalculation(book, own, previous, particulars)
        add_keys(book, own.explanations, particulars)
        if trend:
            add_trends(book, trend, particulars)
    return output.getvalue()


class _WastePage(CrtPage):
    def __init__(self, book: Any, table: CrtTable, own: YearTables) -> None:
        super().__init__(book, table.tab, table.colour, len(table.columns))
        self.table, self.amounts, self.gwp = table, own.amounts, own.gwp
        self.derived = {relation.target for relation in standard_relations(own.gwp)}

    def head(self) -> None:
        for area, text in self.table.headings.items():
            alignment = (
                {"align": "left", "valign": "top"} if area[0] == "B" else {"align": "center"}
            )
            style = self.boxed(bold=True, text_wrap=True, **alignment)
            if ":" in area:
                self.sheet.merge_range(area, "", style)
            self.sheet.write_string(area.partition(":")[0], text, style)
        for row, height in self.table.heights.items():
            self.sheet.set_row(row - 1, height)

    def body(self) -> None:
        for row, line in enumerate(self.table.lines, _FIRST_ROW):
            self._label(row, line)
            for column, quantity in enumerate(self.table.columns, LABELS + 1):
                self._item(row, column, CrtItem(line.code, quantity))
        if self.table.additional:
            self._additional(_FIRST_ROW - 3, self.right + 2)

    def _label(self, row: int, line: CrtRow) -> None:
        depth = line.code.count(".") - (1 if self.table.tab == SUMMARY else 2)
        style = self.boxed(bold=depth <= 0, indent=max(depth, 0))
        self.sheet.write_string(row, LABELS, line.label, style)

    def _additional(self, top: int, left: int) -> None:
        self.sheet.set_column(left - 1, left - 1, 2)
        self.sheet.set_column(left, left, 34)
        self.sheet.set_column(left + 1, left + 1, FIGURE_WIDTH)
        self.sheet.write_string(top - 1, left, "Additional information", self.style(bold=True))
        for row, (quantity, label) in enumerate(self.table.additional.items(), top):
            self.sheet.write_string(row, left, label, self.boxed())
            self._item(row, left + 1, CrtItem(self.table.lines[0].code, quantity))

    def _item(self, row: int, column: int, item: CrtItem) -> None:
        ref = CrtCell(self.table.tab, item)
        self.figure(row, column, self.amounts.get(ref), "" if ref in self.derived else WHITE)

    def foot(self, documentation: Sequence[str]) -> None:
        top = _FIRST_ROW + len(self.table.lines)
        for row, text in enumerate(self.table.footnotes, top):
            self.sheet.write_string(row, LABELS, text.format(gwp=self.gwp))
        top += len(self.table.footnotes) + 1
        width = LABEL_WIDTH + FIGURE_WIDTH * len(self.table.columns)
        for row, text in enumerate(["Documentation box:", *documentation], top):
            is_title = row == top
            style = self.boxed(
                bold=is_title, bg_color=self.colour if is_title else WHITE, text_wrap=True
            )
            self.sheet.merge_range(row, LABELS, row, self.right, "", style)
            self.sheet.write_string(row, LABELS, writable(text), style)
            self.sheet.set_row(row, LINE_HEIGHT * len(textwrap.wrap(text, width)) + 2)
