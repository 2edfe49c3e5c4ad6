"""How many cells a formula's ranges make an evaluator visit."""

from collections.abc import Sequence

from ..cells import Area
from .functions import CELL_BY_CELL, arguments
from .positions import height, width
from .syntax import OMITTED, AreaPlaceholder, Call, Matrix, Node


def cost(tree: Node, areas: Sequence[Area]) -> int:
    """An upper bound on the cells that a formula visits. Single cells are not counted."""
    return _measure(tree, areas)[2]


def costly_part(node: Node, areas: Sequence[Area]) -> Node:
    """A tree of the same `cost`, without the parts that read only single cells."""
    if isinstance(node, Call):
        args = tuple([costly_part(arg, areas) for arg in node.args])
        return OMITTED if all(arg is OMITTED for arg in args) else Call(node.name, args)
    is_range = isinstance(node, AreaPlaceholder) and areas[node.number].size > 1
    return node if is_range or isinstance(node, Matrix) else OMITTED


def _measure(node: Node, areas: Sequence[Area]) -> tuple[int, int, int]:
    """The rows and columns of the result, and the cells visited to get it."""
    if isinstance(node, AreaPlaceholder):
        return height(areas[node.number]), width(areas[node.number]), 0
    if isinstance(node, Matrix):
        return len(node.rows), len(node.rows[0]), 0
    if not isinstance(node, Call):
        return 1, 1, 0
    rows = columns = 1
    scanned = visited = 0
    sizes = [_measure(arg, areas) for arg in node.args]
    for (_, takes), (tall, wide, inner) in zip(arguments(node), sizes, strict=True):
        visited += inner
        if takes in CELL_BY_CELL:
            rows, columns = max(rows, tall), max(columns, wide)
        elif tall * wide > 1:
            scanned += tall * wide
    # Given an array in place of one value, a function runs once for each of its cells.
    visited += rows * columns * (scanned + 1) - 1
    return rows, columns, visited
