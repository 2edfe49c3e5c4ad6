"""The cells that a trial can change. Every other cell keeps today's value."""

from collections.abc import Collection, Iterable

from ....spreadsheet.cells import Area, Cell
from ....spreadsheet.evaluate.branches import Place, whole_of
from ....spreadsheet.evaluate.order import affected
from ....workbook.grid import Grid


def varying_cells(grid: Grid, changed: Collection[Cell]) -> set[Cell]:
    """The changed cells and what follows from them. A spare row's idle formulas do not."""

    def in_force(cell: Cell, varying: set[Place]) -> Iterable[Area]:
        shape, areas = grid.formulas.plain[cell]
        return map(areas.__getitem__, whole_of(shape).taken(areas, grid.values, varying).areas)

    return {*changed, *affected(grid.evaluator.order, grid.formulas, changed, in_force)}
