"""Make it explicit where a formula takes one value of a range, and where the whole array.

In a file, a formula that is not marked as an array formula never spills: where it wants one value
and has a range, it takes the cell in its own row or column. The libraries would spill instead.
"""

from ..cells import Area, Cell
from .functions import CELL_BY_CELL, GIVES_REFERENCE, ArgumentKind, arguments
from .positions import height, width
from .syntax import VALUE_ERROR, Call, Literal, Matrix, Node, Unsupported, call, number

_MAX_ARRAY_FORMULA_CELLS = 1_000
# These work cell by cell only in an array formula, whereas LibreOffice lets SUMPRODUCT force them.
_BRANCHES = ("IF", "CHOOSE", "IFERROR", "IFNA")


def with_one_result(tree: Node, cell: Cell, array: Area | None) -> Node:
    """Rewrite a formula to give this cell's one value. `array` is an array formula's area."""
    if array and array.size > _MAX_ARRAY_FORMULA_CELLS:
        raise Unsupported("it is part of a very large array formula")
    tree = _Context(cell, bool(array)).visit(tree, ArgumentKind.VALUE, bool(array))
    if not may_be_array(tree):
        return tree
    row, column = (cell.row - array.top, cell.column - array.left) if array else (0, 0)
    return call("_PICK", tree, number(row), number(column))


def intersected(area: Area, cell: Cell) -> Area | None:
    row = area.top if height(area) == 1 else cell.row
    column = area.left if width(area) == 1 else cell.column
    is_inside = area.holds(Cell(area.tab, row, column))
    return Area(area.tab, row, column, row, column) if is_inside else None


def may_be_array(node: Node) -> bool:
    if not isinstance(node, Call):
        return isinstance(node, Matrix) or _is_range(node)
    return _may_give_range(node) or any(
        takes in CELL_BY_CELL and may_be_array(arg) for arg, takes in arguments(node)
    )


def _is_range(node: Node) -> bool:
    return isinstance(node, Area) and (node.top != node.bottom or node.left != node.right)


def _may_give_range(node: Call) -> bool:
    if node.name not in GIVES_REFERENCE:
        return False
    match node:
        case Call("INDEX", (Area() as area, position)) if 1 in (height(area), width(area)):
            return not _is_never_zero(position)
        case Call("INDEX", (_, row, column)):
            return not (_is_never_zero(row) and _is_never_zero(column))
        case Call("OFFSET", (*_, Literal(value=1.0), Literal(value=1.0))):
            return False
    return True


def _is_never_zero(node: Node) -> bool:
    if isinstance(node, Literal):
        return isinstance(node.value, float) and node.value >= 1
    if isinstance(node, Call) and node.name == "MAX":
        return any(map(_is_never_zero, node.args))
    return isinstance(node, Call) and node.name in ("MATCH", "XMATCH")


class _Context:
    def __init__(self, cell: Cell, array_formula: bool) -> None:
        self._cell, self._array_formula = cell, array_formula

    def visit(self, node: Node, takes: ArgumentKind, as_array: bool) -> Node:
        if not isinstance(node, Call) and not _is_range(node):
            return node
        as_array |= takes is ArgumentKind.ARRAY
        wants_one = takes is ArgumentKind.VALUE and not as_array
        if isinstance(node, Area):
            return (intersected(node, self._cell) or VALUE_ERROR) if wants_one else node
        assert isinstance(node, Call)
        if node.name == "SINGLE":
            return self.visit(node.args[0], ArgumentKind.VALUE, False)
        if node.name == "_NAMED":  # A name is always evaluated as an array formula.
            node = _Context(self._cell, True).visit(node.args[0], ArgumentKind.ARRAY, True)
        else:
            node = self._call(node, takes, as_array)
        if wants_one and isinstance(node, Call) and _may_give_range(node):
            return call("SINGLE", node)
        return node

    def _call(self, node: Call, takes: ArgumentKind, as_array: bool) -> Node:
        kinds = [
            (arg, takes if own is ArgumentKind.RESULT else own) for arg, own in arguments(node)
        ]
        args = tuple([self.visit(arg, kind, as_array) for arg, kind in kinds])
        if node.name in ("N", "T") and may_be_array(args[0]):
            return call(node.name, _first_cell(args[0]))
        forced = as_array and not self._array_formula and node.name in _BRANCHES
        if forced and not isinstance(args[0], Matrix) and may_be_array(args[0]):
            raise Unsupported(f"it gives {node.name} a range, but is not an array formula")
        if node.name in GIVES_REFERENCE and _has_array_for_value(Call(node.name, args)):
            raise Unsupported(f"it gives {node.name} an array in place of one value")
        return Call(node.name, args)


def _has_array_for_value(node: Call) -> bool:
    return any(takes is ArgumentKind.VALUE and may_be_array(arg) for arg, takes in arguments(node))


def _first_cell(node: Node) -> Node:
    if isinstance(node, Area):
        return node._replace(bottom=node.top, right=node.left)
    return call("_PICK", node, number(0), number(0))
