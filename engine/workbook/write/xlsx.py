"""Pages as the bytes of an .xlsx file, with every formula's result stored."""

from __future__ import annotations

import io
from collections.abc import Mapping
from datetime import datetime
from typing import Any

import xlsxwriter

from ...forms.markup import plain, runs
from ...inventory.model import FORMAT
from ...spreadsheet.cells import Area, Cell, Value
from ...spreadsheet.patch.copy import patched
from ..layout.page import GREY, ColumnChart, Content, Formula, Page, Printed, Style

_A4 = 9
_FONT: Style = {"font_name": "Arial", "font_size": 10, "valign": "vcenter"}
_MARKS: dict[str, Style] = {
    "": {},
    "_": {"font_script": 2},
    "^": {"font_script": 1},
    "/": {"italic": True},
}
_CHART_COLOURS = ("#1F6FB2", "#E09B3D", "#8C8C8C", "#2E8B57", "#7A4FA3")
_CHART_PLACE = {"object_position": 3, "x_offset": 8, "y_offset": 8}  # It stays as rows fold.
# A fixed date, so that the same input gives the same bytes.
CREATED = datetime(2019, 11, 1)


class ExactFloat(float):
    """A float that is written with all 17 digits. XlsxWriter's 16 can change its value."""

    def __format__(self, _: str) -> str:
        return float.__repr__(self).removesuffix(".0")


def to_xlsx(
    pages: list[Page], title: str, results: Mapping[Cell, Value], version: int = FORMAT
) -> bytes:
    output = io.BytesIO()
    workbook = xlsxwriter.Workbook(output, {"in_memory": True, "default_format_properties": _FONT})
    workbook.set_properties({"title": title, "created": CREATED})
    workbook.set_custom_property("Wastesheets format", version)
    formats = _Formats(workbook)
    for page in pages:
        sheet = workbook.add_worksheet(page.name)
        _write_cells(sheet, page, formats)
        _write_aids(sheet, page, formats)
        _write_view(sheet, page)
        for chart in page.charts:
            drawn = _chart(workbook, chart, results)
            sheet.insert_chart(chart.corner.row - 1, chart.corner.column - 1, drawn, _CHART_PLACE)
        for name, text in page.defined_names.items():
            workbook.define_name(name, f"={text}")
            workbook.defined_names[-1][-1] = True  # Hidden, so that the user's own stand out.
    workbook.close()
    return patched(output.getvalue(), title, results=results).data


class _Formats:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._known: dict[frozenset[tuple[str, Any]], Any] = {}

    def __call__(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._known:
            self._known[key] = self._workbook.add_format(style)
        return self._known[key]


def _corners(area: Area) -> tuple[int, int, int, int]:
    return area.top - 1, area.left - 1, area.bottom - 1, area.right - 1


def _write_cells(sheet: Any, page: Page, formats: _Formats) -> None:
    for area in page.merged:
        sheet.merge_range(*_corners(area), "", formats(page.cells[area.top, area.left][1]))
    for (row, column), target in page.links.items():
        sheet.write_url(row - 1, column - 1, f"internal:{target}", formats({}))
    for (row, column), (content, style) in page.cells.items():
        _write_cell(sheet, (row - 1, column - 1), content, style, formats)


def _write_cell(
    sheet: Any, at: tuple[int, int], content: Content, style: Style, formats: _Formats
) -> None:
    look = formats(style)
    if content is None or content == "":
        sheet.write_blank(*at, None, look)
    elif isinstance(content, Formula):
        sheet.write_formula(*at, f"={content}", look)
    elif isinstance(content, Printed) and len(pieces := runs(content)) > 1:
        font = {
            k: v for k, v in style.items() if k.startswith("font") or k in ("bold", "underline")
        }
        parts = [x for mark, text in pieces for x in (formats(font | _MARKS[mark]), text)]
        sheet.write_rich_string(*at, *parts, look)
    elif isinstance(content, str):
        text = plain(content) if isinstance(content, Printed) else content
        if text.startswith("<r>"):
            # XlsxWriter would copy this into the file as XML.
            sheet.write_rich_string(*at, text[0], text[1], text[2:], look)
        else:
            sheet.write_string(*at, text, look)
    else:
        sheet.write_number(*at, ExactFloat(content), look)


def _write_aids(sheet: Any, page: Page, formats: _Formats) -> None:
    for (row, column), note in page.notes.items():
        sheet.write_comment(row - 1, column - 1, note, {"author": "Wastesheets", "x_scale": 2.2})
    for area, options in page.validations:
        if sheet.data_validation(*_corners(area), dict(options)):
            raise ValueError(f"{area}: Excel cannot hold the validation {options}")
    for area, condition, style in page.highlights:
        rule = {"type": "formula", "criteria": f"={condition}", "format": formats(style)}
        sheet.conditional_format(*_corners(area), rule)


def _chart(workbook: Any, chart: ColumnChart, results: Mapping[Cell, Value]) -> Any:
    def stored(area: Area) -> list[float | str]:
        return [v if isinstance(v := results.get(cell), float) else "" for cell in area.cells()]

    drawn = workbook.add_chart({"type": "column", "subtype": "stacked"})
    for (name, area), colour in zip(chart.series.items(), _CHART_COLOURS, strict=False):
        drawn.add_series(
            {
                "name": name,
                "categories": [area.tab, *_corners(chart.across)],
                "categories_data": stored(chart.across),
                "values": [area.tab, *_corners(area)],
                "values_data": stored(area),
                "fill": {"color": colour},
                "gap": 30,
            }
        )
    drawn.set_title({"name": chart.title, "name_font": {"size": 11}})
    drawn.set_x_axis({"interval_unit": 10 if chart.across.size > 45 else 5, "num_format": "0"})
    drawn.set_y_axis(
        {"num_format": "General", "major_gridlines": {"visible": True, "line": {"color": GREY}}}
    )
    drawn.set_legend({"position": "bottom"})
    drawn.set_size({"width": 640, "height": 360})
    return drawn


def _write_view(sheet: Any, page: Page) -> None:
    for column, width in page.widths.items():
        fold = {"level": 1, "hidden": True} if column in page.folded_columns else {}
        sheet.set_column(column - 1, column - 1, width, None, fold)
    heights = page.row_heights()
    for row in sorted(heights.keys() | page.folds.keys()):
        fold = {"level": 1, "hidden": page.folds[row]} if row in page.folds else {}
        sheet.set_row(row - 1, heights.get(row), None, fold)
    sheet.hide_gridlines(2)
    if any(page.frozen):
        sheet.freeze_panes(*page.frozen)
    if page.repeated:
        sheet.repeat_rows(page.repeated[0] - 1, page.repeated[1] - 1)
    if page.colour:
        sheet.set_tab_color(page.colour)
    if page.print_area:
        sheet.print_area(*_corners(page.print_area))
    if page.landscape:
        sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, int(page.one_page))
    sheet.center_horizontally()
    sheet.set_header(f'&R&"Times New Roman"&9 {page.header}')
    sheet.set_footer('&L&"Times New Roman"&9 {}&R&"Times New Roman"&9 {}'.format(*page.footer))
