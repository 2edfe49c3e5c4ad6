"""Give each column of figures one number of decimals, so that its decimal points line up."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...forms.declaration import Column
from ...forms.expression import Number
from ...spreadsheet.cells import Area, Cell, Value
from ..layout.page import NUMBER, Page, Style

# No format here has a condition: under one, a spreadsheet may drop the minus sign.
_WHOLE: Style = {"num_format": "#,##0"}
_YEARLY: Style = {"num_format": "#,##0.000"}
_CONSTANT: Style = {"num_format": "General"}
_SMALL = {
    NUMBER["num_format"]: (0.001, "0.00000####"),
    _YEARLY["num_format"]: (0.001, "0.00000####"),
    _WHOLE["num_format"]: (100, "0.0####"),
}
"""By format: the size below which it would round too much away, and the format to use there."""

_COUNTED_UNIT = re.compile(r"(kg|t|tonnes|cap|Capita|people|persons)( ?[A-Z]\w*| sludge)?(/y\w+)?")
_USUAL, _MOST = 3, 5
_LARGE, _NARROW = 1000, 12


def number_style(column: Column, is_yearly: bool = False) -> Style:
    """The look of a column's figures, before `with_aligned_decimals` has seen them."""
    is_round = isinstance(column.expression, Number) and "/" not in column.expression.text
    if column.role == "constant" and is_round:
        return NUMBER | _CONSTANT
    if _COUNTED_UNIT.fullmatch(column.plain_unit):
        return NUMBER | _WHOLE
    return NUMBER | (_YEARLY if is_yearly and column.expression and not column.above else {})


def with_aligned_decimals(page: Page, values: Mapping[Cell, Value]) -> Page:
    """Fit each column's format to the figures in it. One typed later may show more digits."""
    page = replace(page, cells=dict(page.cells), highlights=list(page.highlights))
    for area, written in list(_columns(page)):
        cells = [c for c in area.cells() if _format_at(page, c[1:]) == written]
        most = _MOST
        if written == NUMBER["num_format"]:
            figures = [value for c in cells if isinstance(value := values.get(c), float)]
            is_wide = max(map(abs, figures), default=0) >= _LARGE
            most = _USUAL if is_wide else _MOST - (page.widths.get(area.left, 0) < _NARROW)
            is_typed = any("locked" in page.cells[c[1:]][1] for c in cells)
            needed = max(map(_decimals, figures), default=_USUAL if is_typed else most)
            fitted = "#,##0." + ("0" * min(needed, most)).ljust(most, "#")
            for cell in cells:
                content, style = page.cells[cell[1:]]
                page.cells[cell[1:]] = content, style | {"num_format": fitted}
        else:
            most = len(written.partition(".")[2])
        size, finer = _SMALL[written]
        first = cells[0].address
        is_small = f"IF(ISNUMBER({first}),AND(ABS({first})<{size},{first}<>ROUND({first},{most})))"
        page.highlights.append((area, is_small, {"num_format": finer}))
    return page


def _decimals(figure: float) -> int:
    return max(len(f"{figure:.9f}".rstrip("0").partition(".")[2]), 1)


def _format_at(page: Page, at: tuple[int, int]) -> str:
    return str(page.cells[at][1].get("num_format", "")) if at in page.cells else ""


def _columns(page: Page) -> Iterator[tuple[Area, str]]:
    """Yield each run of cells down a column that have one format. It reaches over a closing row."""
    runs: dict[tuple[int, str], list[list[int]]] = {}
    for row, column in sorted(page.cells):
        if (written := _format_at(page, (row, column))) in _SMALL:
            own = runs.setdefault((column, written), [])
            if not own or row - own[-1][-1] > 2:
                own.append([])
            own[-1].append(row)
    for (column, written), own in runs.items():
        yield from ((page.area(rows[0], column, rows[-1]), written) for rows in own)
