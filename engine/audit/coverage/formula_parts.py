"""Take a formula apart: what it adds up, what it repeats, and the numbers that it holds."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...core.amounts import close, number_in
from ...spreadsheet.cells import Area, Cell, Value
from ...spreadsheet.formula.syntax import AreaPlaceholder, Call, Literal, Node, transform, walk
from ...workbook.grid import Grid

_LOOK_UPS = ("VLOOKUP", "HLOOKUP", "LOOKUP", "INDEX", "SUMIF", "SUMIFS")
_WRAPPERS = ("N", "u+", "IFERROR", "IFNA", "ROUND", "VALUE", "_NAMED", "SINGLE")
_PLUS, _MINUS = ("+", "_ADD"), ("-", "_SUBTRACT")
_LARGEST_LIST = 10_000


class LinkedCell(NamedTuple):
    """The one cell that a formula repeats, or the first of a list that it adds up."""

    cell: Cell
    times: float
    is_sum: bool = False


def tree_of(grid: Grid, cell: Cell) -> Node | None:
    """A cell's formula tree with its areas filled in. None if it is typed or not understood."""
    if (plain := grid.formulas.plain.get(cell)) is None:
        return None
    return transform(
        plain.shape.tree, lambda n: plain.areas[n.number] if isinstance(n, AreaPlaceholder) else n
    )


def calls(tree: Node | None, *names: str) -> list[Call]:
    nodes = walk(tree) if tree is not None else ()
    return [node for node in nodes if isinstance(node, Call) and node.name in names]


def value_of(grid: Grid, node: Node) -> Value:
    """The value of a literal or of a range's first cell. "" for anything that is worked out."""
    if isinstance(node, Area):
        return grid.values.get(next(node.cells()))
    return node.value if isinstance(node, Literal) else ""


def constant(node: Node) -> float | None:
    """The value of arithmetic on numbers alone, such as `44/28`."""
    if isinstance(node, Literal):
        return node.value if isinstance(node.value, float) else None
    if not isinstance(node, Call):
        return None
    match node.name, [constant(arg) for arg in node.args]:
        case "u-", [float() as number]:
            return -number
        case "%", [float() as number]:
            return number / 100
        case "*", [float() as one, float() as other]:
            return one * other
        case "/", [float() as one, float() as other] if other:
            return one / other
        case "^" | "POWER", [float() as base, float() as power] if (
            0 < base <= 1e3 and abs(power) < 30
        ):
            return math.pow(base, power)
    return None


def sums(tree: Node | None) -> Iterator[list[Area]]:
    """The areas of each SUM in a formula, and of each chain of + between cells."""
    if isinstance(tree, Call):
        terms = _terms(tree)
        if tree.name in ("SUM", *_PLUS) and all(isinstance(term, Area) for term in terms):
            areas = [term for term in terms if isinstance(term, Area)]
            yield from [areas] if sum(area.size for area in areas) <= _LARGEST_LIST else []
        else:
            yield from (found for arg in tree.args for found in sums(arg))


def _terms(node: Node) -> list[Node]:
    if isinstance(node, Call) and node.name in ("SUM", *_PLUS):
        return [term for arg in node.args for term in _terms(arg)]
    return [node]


def addends(grid: Grid, cell: Cell) -> list[Cell]:
    """The cells that a formula adds up, if it does nothing else. Otherwise an empty list."""
    for areas in sums(tree_of(grid, cell)):
        cells = [other for area in areas for other in area.cells()]
        if close(grid.values.get(cell), sum(number_in(grid.values.get(c)) for c in cells)):
            return cells
    return []


def source_of(grid: Grid, cell: Cell) -> LinkedCell | None:
    """The source of a formula that is a link, a look-up or a sum, perhaps times a number."""
    if (tree := tree_of(grid, cell)) is None:
        return None
    core, times = _without_factor(tree)
    if isinstance(core, Area):
        return LinkedCell(next(core.cells()), times) if core.size == 1 else None
    if isinstance(core, Call) and core.name in _LOOK_UPS and times:
        value = number_in(grid.values.get(cell)) / times
        areas = [arg for arg in core.args if isinstance(arg, Area) and 1 < arg.size < _LARGEST_LIST]
        same = {c for area in areas for c in area.cells() if close(grid.values.get(c), value)}
        return LinkedCell(same.pop(), times) if value and len(same) == 1 else None
    terms = _terms(core)
    areas = [term for term in terms if isinstance(term, Area)]
    is_one_list = len(areas) == len(terms) and len({(a.tab, a.left, a.right) for a in areas}) == 1
    return LinkedCell(next(areas[0].cells()), times, is_sum=True) if is_one_list else None


def _without_factor(node: Node) -> tuple[Node, float]:
    if isinstance(node, Call) and node.name in _WRAPPERS:
        return _without_factor(node.args[0])
    if isinstance(node, Call) and node.name in ("*", "/"):
        left, right = map(constant, node.args)
        if right:
            core, times = _without_factor(node.args[0])
            return core, times * right if node.name == "*" else times / right
        if left and node.name == "*":
            core, times = _without_factor(node.args[1])
            return core, times * left
    return node, 1.0


def numbers_in(tree: Node | None) -> Iterator[tuple[float, bool]]:
    """Each number that a formula multiplies by or adds, and whether it is added."""
    for call in calls(tree, "*", "/", *_PLUS, *_MINUS):
        if constant(call) is None:
            is_added = call.name not in ("*", "/")
            yield from ((n, is_added) for arg in call.args if (n := constant(arg)) is not None)


def subtracts_cells(tree: Node | None) -> bool:
    """Whether a formula subtracts one cell from another, as an interpolation over years does."""
    return any(all(constant(arg) is None for arg in call.args) for call in calls(tree, *_MINUS))
