"""Cut ranges such as `A:A` down to the used part of their tab, without changing any result.

All of a formula's oversized ranges are cut to one length, so ranges that matched still match, and
each ends in a blank cell that stands for those cut off.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

from ..cells import Area, Book
from .arrays import may_be_array
from .functions import ArgumentKind, arguments
from .positions import height, sized, width
from .syntax import (
    OMITTED,
    Call,
    Literal,
    Node,
    Unsupported,
    call,
    number,
    repeatable,
    transform,
    walk,
)

MAX_ROWS = 1_000
MAX_COLUMNS = 256
MAX_CELLS = 3_000_000

_COUNTS_BLANKS = ("COUNTIF", "COUNTIFS", "COUNTBLANK")
_ADDS_UP = ("SUM", "SUMPRODUCT")
_IGNORES_REPEATS = ("MIN", "MAX", "AND", "OR", "MATCH", "XMATCH", "LOOKUP", "SINGLE")
_NEEDS_WHOLE_RANGE = ("OFFSET", "_PICK", "ROW", "ROWS", "COLUMN", "COLUMNS")
_TOO_LARGE = "it works on whole rows or columns in a way that is not supported"


def is_oversized(area: Area) -> bool:
    return area.bottom - area.top >= MAX_ROWS or area.right - area.left >= MAX_COLUMNS


class Clipper:
    def __init__(self, book: Book) -> None:
        self._book = book
        self.cut: set[tuple[Area, Area]] = set()
        """Each range that was cut, with the used part of what was kept."""

    def clip(self, tree: Node) -> Node:
        areas = [node for node in walk(tree) if isinstance(node, Area)]
        if not any(map(is_oversized, areas)):
            return tree
        kept = self.kept(areas)
        if any(kept.get(area, area).size > MAX_CELLS for area in areas):
            raise Unsupported("it reads millions of cells")
        if not kept:
            return tree
        tree = transform(tree, lambda n: _compensated(n, kept) if isinstance(n, Call) else n)
        return transform(tree, lambda n: kept.get(n, n) if isinstance(n, Area) else n)

    def kept(self, areas: Iterable[Area]) -> dict[Area, Area]:
        """For each of a formula's areas that is cut, the part that is kept."""
        used = {area: self._used(area) if is_oversized(area) else area for area in areas}
        rows = max((height(part) for part in used.values()), default=0) + 1
        columns = max((width(part) for part in used.values()), default=0) + 1
        kept = {a: _limited(a, rows, columns) for a in used if is_oversized(a)}
        kept = {area: part for area, part in kept.items() if part != area}
        self.cut.update((area, used[area]) for area in kept)
        return kept

    def _used(self, area: Area) -> Area:
        ends = self._last_rows.get(area.tab, {})
        inside = {c: r for c, r in ends.items() if area.left <= c <= area.right and r >= area.top}
        rows = max(inside.values(), default=area.top) - area.top + 1
        return _limited(area, rows, max(inside, default=area.left) - area.left + 1)

    @cached_property
    def _last_rows(self) -> dict[str, dict[int, int]]:
        """The last used row of each column, so that a stray cell lengthens only its own."""
        last: dict[str, dict[int, int]] = {tab: {} for tab in self._book.tabs}
        for tab, row, column in (*self._book.values, *self._book.formulas):
            last[tab][column] = max(row, last[tab].get(column, 0))
        return last


def _limited(area: Area, rows: int, columns: int) -> Area:
    tall, wide = height(area), width(area)
    rows = min(tall, rows) if tall > MAX_ROWS else tall
    return sized(area, rows, min(wide, columns) if wide > MAX_COLUMNS else wide)


def _compensated(node: Call, kept: dict[Area, Area]) -> Node:
    """Rewrite a call so that the cut ranges give the same result as the whole ones."""
    ranges = [
        arg for arg, takes in arguments(node) if takes in (ArgumentKind.RANGE, ArgumentKind.ARRAY)
    ]
    if not any(area in kept for arg in ranges for area in _cellwise(arg)):
        return node
    computed = any(area in kept for a in ranges if not _is_reference(a) for area in _cellwise(a))
    if node.name in _NEEDS_WHOLE_RANGE:
        raise Unsupported(_TOO_LARGE)
    if node.name in _COUNTS_BLANKS or (computed and node.name in _ADDS_UP):
        return _with_tail(node, kept)
    if computed and node.name not in _IGNORES_REPEATS:
        raise Unsupported(_TOO_LARGE)
    return _with_limits(node, kept)


def _is_reference(node: Node) -> bool:
    if isinstance(node, Call) and node.name == "INDEX":
        return _is_reference(node.args[0])
    return not isinstance(node, Call) or node.name == ":"


def _cellwise(node: Node) -> Iterator[Area]:
    """The ranges from which an array expression is computed cell by cell."""
    if isinstance(node, Area) and node.size > 1:
        yield node
    elif isinstance(node, Call) and may_be_array(node):
        for arg, takes in arguments(node):
            if takes in (ArgumentKind.VALUE, ArgumentKind.RESULT) or node.name in ("INDEX", ":"):
                yield from _cellwise(arg)


def _with_tail(node: Call, kept: dict[Area, Area]) -> Node:
    """Add the result of the last, blank row or column once for each one that was cut off."""
    areas = {area for arg in node.args for area in _cellwise(arg)}
    if not areas <= kept.keys() or (node.name == "SUM" and len(node.args) > 1):
        raise Unsupported(_TOO_LARGE)
    cuts = {(height(a) - height(kept[a]), width(a) - width(kept[a])) for a in areas}
    rows, columns = cuts.pop()
    if cuts or (rows and columns):
        raise Unsupported(_TOO_LARGE)
    edges = {a: _edge(kept[a], bool(rows)) for a in areas}
    # Unlike SUM, SUMPRODUCT treats a lone TRUE or text as it would one in an array.
    name = "SUMPRODUCT" if node.name == "SUM" else node.name
    last = Call(name, tuple(_replaced(arg, edges) for arg in node.args))
    return call("+", repeatable(node), call("*", number(rows or columns), last))


def _edge(area: Area, bottom: bool) -> Area:
    return area._replace(top=area.bottom) if bottom else area._replace(left=area.right)


def _replaced(node: Node, edges: dict[Area, Area]) -> Node:
    if isinstance(node, Area):
        return edges.get(node, node)
    if not isinstance(node, Call) or not any(area in edges for area in _cellwise(node)):
        return node
    if any(takes in (ArgumentKind.RANGE, ArgumentKind.ARRAY) for _, takes in arguments(node)):
        raise Unsupported(_TOO_LARGE)
    return Call(node.name, tuple(_replaced(arg, edges) for arg in node.args))


def _with_limits(node: Call, kept: dict[Area, Area]) -> Node:
    match node:
        case Call("INDEX", (Area() as area, position)) if height(area) == 1:
            return call("INDEX", area, _limit(position, area, width, kept))
        case Call("INDEX", (Area() as area, row, *rest)):
            columns = [_limit(column, area, width, kept) for column in rest]
            return call("INDEX", area, _limit(row, area, height, kept), *columns)
        case Call("VLOOKUP" | "HLOOKUP" as name, (key, Area() as area, position, *rest)):
            length = width if name == "VLOOKUP" else height
            return call(name, key, area, _limit(position, area, length, kept), *rest)
    return node


def _limit(
    position: Node, area: Area, length: Callable[[Area], int], kept: dict[Area, Area]
) -> Node:
    """Redirect a position in the part that was cut off to the last, blank cell."""
    whole, last = length(area), length(kept.get(area, area))
    match position:
        case Call("MATCH" | "XMATCH", (_, Area() as among, *_)) if (
            kept.get(among, among).size <= last
        ):
            return position
        case Literal(value=float(value)):
            return number(last) if last < value <= whole else position
    if whole == last or position == OMITTED:
        return position
    counted = call("+", repeatable(position), number(0))
    is_cut = call("*", call(">", counted, number(last)), call("<", counted, number(whole + 1)))
    return call("IF", is_cut, number(last), position)
