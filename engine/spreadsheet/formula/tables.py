"""Structured references, such as `Plants[[#This Row],[Flow]]`."""

import re

from ..cells import Area, Cell, ListObject
from .syntax import REF_ERROR, VALUE_ERROR, Literal

_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]", re.DOTALL)
_ESCAPE = re.compile(r"'(.)", re.DOTALL)


def table_area(table: ListObject, brackets: str, cell: Cell) -> Area | Literal:
    """What the part in brackets selects, for a formula in `cell`."""
    items = _ITEM.findall(_in_long_form(brackets))
    parts = {item.strip().lower() for item in items if item.startswith("#")} or {"#data"}
    headings = [_ESCAPE.sub(r"\1", item) for item in items if item and not item.startswith("#")]
    spans = _row_spans(table, cell)
    if "#this row" in parts and not spans["#this row"]:
        return VALUE_ERROR
    rows = [row for part in parts if (span := spans.get(part)) for row in (span[0], span[-1])]
    columns = [_column(table, heading) for heading in headings]
    if not rows or 0 in columns:
        return REF_ERROR
    columns = columns or [table.area.left, table.area.right]
    return Area(table.area.tab, min(rows), min(columns), max(rows), max(columns))


def _in_long_form(brackets: str) -> str:
    if not brackets.startswith("[@"):
        return brackets
    return f"[#This Row],[{brackets[2:]}"


def _row_spans(table: ListObject, cell: Cell) -> dict[str, range]:
    top, end = table.area.top, table.area.bottom + 1
    data = range(top + table.header_rows, end - table.total_rows)
    return {
        "#all": range(top, end),
        "#headers": range(top, data.start),
        "#data": data,
        "#totals": range(data.stop, end),
        "#this row": range(cell.row, cell.row + (cell.row in data)),
    }


def _column(table: ListObject, heading: str) -> int:
    headings = [known.lower() for known in table.headings]
    for spelling in (heading.lower(), heading.lower().strip()):
        if spelling in headings:
            return table.area.left + headings.index(spelling)
    return 0
