"""Evaluate in advance the parts of a formula that depend only on where cells are."""

import re
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise

from ..cells import Area, Book, Cell, ErrorValue
from .functions import AGGREGATES
from .resolve import ReferenceResolver
from .syntax import (
    OMITTED,
    PLACEHOLDER,
    REF_ERROR,
    VALUE_ERROR,
    Call,
    Literal,
    Matrix,
    Node,
    Unsupported,
    call,
    number,
    repeatable,
    transform,
)
from .tokens import on_grid

_SUBTOTALS = ("AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT")
_SUBTOTALS_BY_CODE = dict(enumerate((*_SUBTOTALS, "STDEV", "STDEVP", "SUM", "VAR", "VARP"), 1))
_IS_SUBTOTAL = re.compile(r"\b(?:SUBTOTAL|AGGREGATE)\(", re.IGNORECASE)
_MAX_LISTED_POSITIONS = 2_000

SETTLED = frozenset(
    {"ROW", "COLUMN", "ROWS", "COLUMNS", "INDEX", "OFFSET", "INDIRECT", "XLOOKUP", "ANCHORARRAY"}
    | {"SUBTOTAL", "SUMIF", "AVERAGEIF", "_NAMED", ":", " ", ","}
)
"""The functions and signs that `Positions` acts on. A formula without any stays as it is."""


def height(area: Area) -> int:
    return area.bottom - area.top + 1


def width(area: Area) -> int:
    return area.right - area.left + 1


def sized(area: Area, rows: int, columns: int) -> Area:
    return area._replace(bottom=area.top + rows - 1, right=area.left + columns - 1)


def span(first: Area, last: Area) -> Area:
    top, left = min(first.top, last.top), min(first.left, last.left)
    return Area(first.tab, top, left, max(first.bottom, last.bottom), max(first.right, last.right))


def offset(area: Area, rows: int, columns: int, tall: int, wide: int) -> Area | None:
    """The area that OFFSET gives, or None if off the grid. A negative size extends up or left."""
    top, left = area.top + rows + min(tall + 1, 0), area.left + columns + min(wide + 1, 0)
    return on_grid(sized(area._replace(top=top, left=left), abs(tall), abs(wide)))


def index(area: Area, row: int, column: int | None) -> Area | None:
    """The area that INDEX gives. 0 means all rows or columns; in one row, `row` is the column."""
    if column is None:
        row, column = (1, row) if height(area) == 1 else (row, 0)
    if not (0 <= row <= height(area) and 0 <= column <= width(area)):
        return None
    tall, wide = 1 if row else height(area), 1 if column else width(area)
    return offset(area, max(row - 1, 0), max(column - 1, 0), tall, wide)


class Positions:
    def __init__(self, book: Book, resolver: ReferenceResolver) -> None:
        self._book, self._resolver = book, resolver

    def settle(self, tree: Node, cell: Cell) -> Node:
        def settled(node: Node) -> Node:
            if isinstance(node, Call) and (node.name in SETTLED or node.name in AGGREGATES):
                return self._settle(node, cell)
            return node

        return transform(tree, settled)

    def named_by(self, text: str, cell: Cell) -> Area | None:
        """The area that INDIRECT finds for a text."""
        found = self._resolver.resolve(text, cell)
        plain = found.template.replace("_NAMED((", "").replace("))", "").strip()
        if found.problem or len(found.areas) > 1:
            raise Unsupported(found.problem or "INDIRECT is given more than one range")
        return found.areas[0] if plain == PLACEHOLDER else None

    def _settle(self, node: Call, cell: Cell) -> Node:
        match node:
            case Call("ROW" | "COLUMN", ()):
                return _positions(node.name, self._book.arrays.get(cell) or Area(*cell, *cell[1:]))
            case Call("INDIRECT", (Literal(value=str(text)),)):
                return self.named_by(text, cell) or REF_ERROR
            case Call("INDIRECT", (text_node, style)):
                if not isinstance(style, Literal) or style.value not in (True, 1):
                    raise Unsupported("it may give INDIRECT an address in R1C1 style")
                return self._settle(Call("INDIRECT", (text_node,)), cell)
            case Call("ANCHORARRAY", (Area() as first,)):
                return self._book.arrays.get(Cell(first.tab, first.top, first.left)) or REF_ERROR
            case Call("SUBTOTAL", (code, *ranges)):
                return self._subtotal(code, _spliced(ranges))
            case Call(name, args) if name in AGGREGATES:
                return Call(name, _spliced(list(args)))
        return _settled(node)

    def _subtotal(self, code: Node, ranges: tuple[Node, ...]) -> Node:
        """Rewrite SUBTOTAL as a plain function, without other subtotals and skipped rows."""
        codes, areas = _integers(code) or [0], [a for a in ranges if isinstance(a, Area)]
        name = _SUBTOTALS_BY_CODE.get(codes[0] - 100 if codes[0] > 100 else codes[0])
        if REF_ERROR in ranges:
            return REF_ERROR
        if not name or len(areas) < len(ranges):
            raise Unsupported("its SUBTOTAL has a function or a range that is not fixed")
        pieces = [piece for area in areas for piece in self._counted(area, codes[0] > 100)]
        if not pieces:
            raise Unsupported("its SUBTOTAL skips every cell of its range")
        return Call(name, tuple(pieces))

    def _counted(self, area: Area, visible_only: bool) -> list[Area]:
        tab = self._book.tabs[area.tab]
        hidden = tab.hidden_rows if visible_only or tab.filtered else set()
        hidden = {row for row in hidden if area.top <= row <= area.bottom}
        skipped: dict[int, set[int]] = {}
        for cell in filter(area.holds, self._subtotals):
            skipped.setdefault(cell.column, set()).add(cell.row)
        if not skipped:
            return _without_rows(area, hidden)
        columns = [area._replace(left=n, right=n) for n in range(area.left, area.right + 1)]
        return [p for c in columns for p in _without_rows(c, hidden | skipped.get(c.left, set()))]

    @cached_property
    def _subtotals(self) -> list[Cell]:
        return [
            cell
            for cell, text in self._book.formulas.items()
            if "SUBTOTAL(" in (upper := text.upper()) or "AGGREGATE(" in upper
            if _IS_SUBTOTAL.search(text)
        ]


def _settled(node: Call) -> Node:
    match node:
        case Call("_NAMED", (Area() | Literal() | Matrix() | Call(",") as meaning,)):
            return meaning
        case Call("ROW" | "COLUMN", (Area() as area,)):
            return _positions(node.name, area)
        case Call("ROW" | "COLUMN", (Call(),)):
            raise Unsupported(f"it asks for the {node.name} of a range that is not fixed")
        case Call("ROW" | "COLUMN", (Literal(value=ErrorValue()) as error,)):
            return error
        case Call("INDEX", (Area() as area, _)) if height(area) > 1 and width(area) > 1:
            raise Unsupported("it gives INDEX a table, but not both a row and a column")
        case Call("ROWS" | "COLUMNS", (Area() as area,)):
            return number(height(area) if node.name == "ROWS" else width(area))
        case Call(":", (Area() as first, Area() as last)) if first.tab == last.tab:
            return span(first, last)
        case Call(":" | " ", args) if REF_ERROR in args:
            return REF_ERROR
        case Call(" ", (Area() as first, Area() as last)) if first.tab == last.tab:
            return _overlap(first, last) or Literal("#NULL!", ErrorValue("#NULL!"))
        case Call("OFFSET", (Area() as area, *rest)) if 2 <= len(rest) <= 4:
            return _offset_in_full(area, rest)
        case Call("OFFSET", (base, *_)):
            if base != REF_ERROR:
                raise Unsupported("its OFFSET does not start from a fixed range")
            return REF_ERROR
        case Call("INDEX", (Area() as area, *rest)) if 1 <= len(rest) <= 2:
            return _fixed_index(area, rest) or node
        case Call("XLOOKUP", (key, among, Area() as results, *rest)) if len(rest) <= 3:
            return _xlookup(key, among, results, rest)
        case Call("SUMIF" | "AVERAGEIF", (Area() as tested, criterion, Area() as summed)):
            summed = on_grid(sized(summed, height(tested), width(tested))) or summed
            return Call(node.name, (tested, criterion, summed))
    return node


def _xlookup(key: Node, among: Node, results: Area, rest: list[Node]) -> Node:
    """Rewrite XLOOKUP as INDEX and XMATCH, so that its result is a reference, as in Excel."""
    place = repeatable(call("XMATCH", key, among, *rest[1:]))
    if isinstance(among, Area) and width(among) == 1 and height(among) == height(results):
        found = call("INDEX", results, place, number(width(results) == 1))
    elif isinstance(among, Area) and height(among) == 1 and width(among) == width(results):
        found = call("INDEX", results, number(height(results) == 1), place)
    elif isinstance(among, Area):
        return VALUE_ERROR
    elif 1 in (height(results), width(results)):
        found = call("INDEX", results, place)
    else:
        raise Unsupported("its XLOOKUP has ranges that are not supported")
    if not rest or rest[0] == OMITTED:
        return found
    return call("IF", call(">", call("ISNA", place), call("ISNA", key)), rest[0], found)


def _offset_in_full(area: Area, args: list[Node]) -> Node:
    defaults = (0, 0, height(area), width(area))
    given = zip([*args, OMITTED, OMITTED], defaults, strict=False)
    moves = [number(default) if arg == OMITTED else arg for arg, default in given]
    values = _integers(*moves)
    return (offset(area, *values) or REF_ERROR) if values else call("OFFSET", area, *moves)


def _fixed_index(area: Area, args: list[Node]) -> Node | None:
    values = _integers(*(number(0) if arg == OMITTED else arg for arg in args))
    if not values or min(values) < 0:
        return None
    return index(area, values[0], values[1] if len(values) > 1 else None) or REF_ERROR


_ARITHMETIC: dict[str, Callable[[list[int]], int]] = {
    "u-": lambda values: -values[0],
    "+": sum,
    "-": lambda values: values[0] - values[1],
}


def _integers(*nodes: Node) -> list[int]:
    """The values of nodes such as `ROW()-1`, or nothing unless all are fixed whole numbers."""
    values = []
    for node in nodes:
        if isinstance(node, Literal) and isinstance(node.value, float) and node.value.is_integer():
            values.append(int(node.value))
        elif isinstance(node, Call) and node.name in _ARITHMETIC and (a := _integers(*node.args)):
            values.append(_ARITHMETIC[node.name](a))
        else:
            return []
    return values


def _positions(name: str, area: Area) -> Node:
    first, last = (area.top, area.bottom) if name == "ROW" else (area.left, area.right)
    if last - first >= _MAX_LISTED_POSITIONS:
        raise Unsupported(f"it asks for the {name} of a very large range")
    numbers = tuple(map(number, range(first, last + 1)))
    if len(numbers) == 1:
        return numbers[0]
    return Matrix(tuple((n,) for n in numbers) if name == "ROW" else (numbers,))


def _overlap(first: Area, last: Area) -> Area | None:
    top, left = max(first.top, last.top), max(first.left, last.left)
    bottom, right = min(first.bottom, last.bottom), min(first.right, last.right)
    return on_grid(Area(first.tab, top, left, bottom, right))


def _spliced(args: list[Node]) -> tuple[Node, ...]:
    """Flatten unions among the arguments: `SUM((A1,B2))` becomes `SUM(A1,B2)`."""
    groups = (a.args if isinstance(a, Call) and a.name == "," else (a,) for a in args)
    return tuple(member for group in groups for member in group)


def _without_rows(area: Area, rows: set[int]) -> list[Area]:
    edges = [area.top - 1, *sorted(rows), area.bottom + 1]
    return [area._replace(top=a + 1, bottom=b - 1) for a, b in pairwise(edges) if b - a > 1]
