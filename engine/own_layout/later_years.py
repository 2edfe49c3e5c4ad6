"""Bring a map from an earlier year up to a workbook that has gained years since."""

from dataclasses import replace
from typing import Any

from ..core.amounts import number_in
from ..spreadsheet.cells import Area, Cell
from .map_file import CellRange, WorkbookMap
from .structure import Structure
from .year_runs import area_of


def later_years(mapping: WorkbookMap, structure: Structure) -> list[int]:
    """The years that have a figure after the end of a total's range."""
    found: set[int] = set()
    for area in (one.area for ranges in mapping.totals.values() for one in ranges):
        if area.size > 1 and (run := structure.run_of.get(last := _last_cell(area))):
            after = list(zip(run.years, run.cells, strict=True))[run.cells.index(last) + 1 :]
            found |= {year for year, cell in after if number_in(structure.grid.amount(cell))}
    return sorted(found)


def extended(mapping: WorkbookMap, structure: Structure, year: int) -> WorkbookMap:
    """The map with each range that runs along the years made to reach `year`, if it can."""

    def longer(area: Area) -> Area:
        last = _last_cell(area)
        for run in structure.runs if area.size > 1 else ():
            for cells in (run.cells, run.heading):
                if last in cells and year in run.years[cells.index(last) :]:
                    new = area_of([next(area.cells()), cells[run.years.index(year)]])
                    if new.top == new.bottom or new.left == new.right:
                        return new
        return area

    def each(value: Any) -> Any:
        if isinstance(value, CellRange):
            years = value.years and longer(value.years)
            return replace(value, area=longer(value.area), years=years)
        if isinstance(value, range):
            return range(value.start, max(value.stop, year + 1))
        if isinstance(value, dict):
            return {key: each(one) for key, one in value.items()}
        return [each(one) for one in value] if isinstance(value, list) else value

    parts = {name: each(getattr(mapping, name)) for name in ("content", "years", "totals")}
    return replace(mapping, **parts)


def _last_cell(area: Area) -> Cell:
    return Cell(area.tab, area.bottom, area.right)
