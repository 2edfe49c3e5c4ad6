"""A workbook's cells as plain data, from which the page draws its sheets."""

from typing import Any

from ..own_layout.formula_text import spelt_area
from ..own_layout.structure import Structure
from ..own_layout.year_runs import area_of
from ..render.sheet_picture import cell_text
from ..spreadsheet.cells import Cell

_MOST_ROWS, _MOST_COLUMNS = 400, 160


def sheet_view(structure: Structure) -> dict[str, Any]:
    """`tabs` has the cells of each tab, and `runs` the ranges that go along a heading of years."""
    runs = (
        {"cells": spelt_area(area_of(run.cells)), "years": spelt_area(area_of(run.heading))}
        for run in structure.runs
    )
    return {"tabs": [_tab(structure, tab) for tab in structure.grid.lines], "runs": list(runs)}


def _tab(structure: Structure, tab: str) -> dict[str, Any]:
    """Each cell is its row, column, text, whether it is a number, and its formula."""
    grid = structure.grid
    every = [
        (row, column, cell_text(value), isinstance(value, float), formula)
        for row, line in grid.lines[tab].items()
        for column, value in line.items()
        for formula in [grid.book.formulas.get(Cell(tab, row, column), "")]
    ]
    shown = [cell for cell in every if cell[0] <= _MOST_ROWS and cell[1] <= _MOST_COLUMNS]
    return {"name": tab, "cells": shown, "is_cut": len(shown) < len(every)}
