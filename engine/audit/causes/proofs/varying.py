"""The cells that a trial can change. Every other cell keeps today's value."""

from collections.abc import Collection, Iterable
from functools import cache

from ....spreadsheet.cells import Area, Cell
from ....spreadsheet.evaluate.branches import Branch, Place
from ....spreadsheet.evaluate.order import affected
from ....workbook.grid import Grid


def varying_cells(grid: Grid, changed: Collection[Cell]) -> set[Cell]:
    """The changed cells and what follows from them. A spare row's idle formulas do not."""
    branch_of = cache(lambda shape: Branch(shape.tree))

    def in_force(cell: Cell, varying: set[Place]) -> Iterable[Area]:
        shape, areas = grid.formulas.plain[cell]
        return map(areas.__getitem__, branch_of(shape).taken(areas, grid.values, varying).areas)

    return {*changed, *affected(grid.evaluator.order, grid.formulas, changed, in_force)}
