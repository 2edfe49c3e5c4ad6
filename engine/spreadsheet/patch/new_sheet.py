"""Add a worksheet with one table, in front of the other tabs."""

import itertools
import math
import re
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from ..cells import Cell, Value
from ..package import Element
from ..xml_text import decoded, encoded
from .grid import append_text
from .parts import SPREADSHEET_TYPE, Parts, append, child, discard
from .styles import Styles

_MAX_NAME = 31
_LINE_POINTS = 15
_MAX_ROW_POINTS = 409
_MAX_LINKS = 65_530
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\\x00-\x1f]")
_BEFORE_VIEWS = ("fileVersion", "fileSharing", "workbookPr", "AlternateContent", "revisionPtr")
_FROZEN_HEADING = (
    '<sheetViews><sheetView tabSelected="1" workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
    "</sheetView></sheetViews>"
)


class Link(NamedTuple):
    """Text that leads to a cell when it is clicked."""

    text: str
    cell: Cell


class NewSheet(NamedTuple):
    name: str
    headings: Sequence[str]
    widths: Sequence[float]
    """In characters."""
    rows: Sequence[Sequence[Value | Link]]


def add_sheet(parts: Parts, styles: Styles, sheet: NewSheet) -> None:
    empty = f'<worksheet xmlns="{parts.namespace}">{_FROZEN_HEADING}</worksheet>'
    part = parts.add("worksheets/sheet{}.xml", empty, SPREADSHEET_TYPE.format("worksheet"))
    _fill(parts.tree(part), styles, sheet)
    _list_first(parts, part, sheet.name)
    _open_first(parts)


def _fill(root: Element, styles: Styles, sheet: NewSheet) -> None:
    for number, width in enumerate(sheet.widths, 1):
        cols = child(root, "cols", ["sheetViews"])
        append(cols, "col", min=str(number), max=str(number), width=f"{width:g}", customWidth="1")
    data = append(root, "sheetData")
    heading, plain, linked = styles.wrapped(bold=True), styles.wrapped(), styles.wrapped(link=True)
    links = []
    for number, values in enumerate([sheet.headings, *sheet.rows], 1):
        row = append(data, "row", r=str(number), ht=str(_height(values, sheet.widths)))
        for place, value in enumerate(values, 1):
            address = Cell("", number, place).address
            style = linked if isinstance(value, Link) else heading if number == 1 else plain
            _put(append(row, "c", r=address, s=style), value)
            if isinstance(value, Link):
                links.append({"ref": address, "location": encoded(str(value.cell))})
    for link in links[:_MAX_LINKS]:
        append(child(root, "hyperlinks", ["sheetData"]), "hyperlink", **link)
    append(child(root, "sheetPr"), "pageSetUpPr", fitToPage="1")
    append(root, "pageSetup", orientation="landscape", fitToHeight="0")


def _height(values: Sequence[Value | Link], widths: Sequence[float]) -> int:
    """A row's height in points. LibreOffice does not auto-fit rows in a file that it saved."""
    texts = [value.text if isinstance(value, Link) else value for value in values]
    lines = [
        sum(len(textwrap.wrap(line, max(int(width), 1))) or 1 for line in text.split("\n"))
        for text, width in zip(texts, widths, strict=False)
        if isinstance(text, str)
    ]
    return min(_LINE_POINTS * max(lines, default=1), _MAX_ROW_POINTS)


def _put(cell: Element, value: Value | Link) -> None:
    if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
        append(cell, "v").text = repr(float(value)).removesuffix(".0")
    elif value is not None:
        cell.set("t", "inlineStr")
        append_text(append(cell, "is"), value.text if isinstance(value, Link) else str(value))


def _list_first(parts: Parts, part: str, name: str) -> None:
    sheets = child(parts.workbook, "sheets")
    others = sheets.findall("{*}sheet")
    key = parts.link(parts.package.workbook_part, "worksheet", part)
    entry = parts.pointer(sheets, "sheet", key)
    entry.set("name", encoded(_unique(name, {decoded(s.get("name", "")).lower() for s in others})))
    entry.set("sheetId", str(1 + max((int(s.get("sheetId", "0")) for s in others), default=0)))
    sheets.insert(0, entry)
    # A name that belongs to one tab, such as a print area, refers to it by position.
    for defined in parts.workbook.iterfind("{*}definedNames/{*}definedName[@localSheetId]"):
        defined.set("localSheetId", str(int(defined.get("localSheetId", "")) + 1))


def _unique(name: str, taken: set[str]) -> str:
    stem = _NOT_IN_NAMES.sub(" ", name)[:_MAX_NAME].strip("' ") or "Sheet"
    endings = itertools.chain([""], (f" ({number})" for number in itertools.count(2)))
    names = (stem[: _MAX_NAME - len(ending)] + ending for ending in endings)
    return next(name for name in names if name.lower() not in {*taken, "history"})


def _open_first(parts: Parts) -> None:
    views = child(parts.workbook, "bookViews", [*_BEFORE_VIEWS, "workbookProtection"])
    child(views, "workbookView")
    for view in views:
        discard(view, "activeTab", "firstSheet")
    # Tabs that are selected together are edited together, which would overwrite the author's cells.
    kinds = ("worksheet", "chartsheet", "dialogsheet", "xlMacrosheet")
    for part in parts.package.related(parts.package.workbook_part, *kinds):
        if re.search(rb"""tabSelected\s*=\s*["'](?:1|true)""", parts.read(part)):
            for view in parts.tree(part).iterfind("{*}sheetViews/{*}sheetView"):
                discard(view, "tabSelected")
