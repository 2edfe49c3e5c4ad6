"""Which cells the forms' formulas rest on, and which cells rest on the forms."""

from collections.abc import Collection, Iterable

from ...spreadsheet.cells import Cell, CellIndex
from ...workbook.grid import Grid


def upstream(grid: Grid, starts: Iterable[Cell], among: Iterable[Cell]) -> set[Cell]:
    """The cells in `among` that `starts` read, directly or through other cells in `among`."""
    unseen, found, pending = CellIndex(among), set[Cell](), list(starts)
    seen_areas = set[object]()
    while pending:
        for area in grid.formulas.areas(pending.pop()):
            if area not in seen_areas:
                seen_areas.add(area)
                new = unseen.take(area)
                found.update(new)
                pending += new
    return found


def downstream(grid: Grid, starts: Iterable[Cell], among: Collection[Cell]) -> list[Cell]:
    """The cells in `among` that depend on `starts`, each listed after those that it reads."""
    reached, found = CellIndex(starts), dict[Cell, None]()
    odd = [cell for cell in grid.evaluator.unevaluated if cell in among]
    order = [cell for cell in grid.evaluator.order if cell in among]
    # A formula that is not evaluated has no place in the order, so it is tried on either side.
    for cell in [*odd, *order, *odd, *order] if odd else order:
        areas = grid.formulas.areas(cell)
        if cell not in found and any(next(reached.within(area), None) for area in areas):
            found[cell] = None
            reached.add(cell)
    return list(found)
