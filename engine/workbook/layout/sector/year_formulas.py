"""The formulas that carry the data to the worksheets, and the worksheets to every year.

A year's column on the sheet Calculation is the printed worksheets, cell for cell: it has their own
formulas, with each reference to a cell that varies turned to that year.
"""

from collections.abc import Iterator, Mapping

from ....spreadsheet.cells import Area, Cell
from ..defined_names import first_cell
from .across import FormulaRow, fixed, moving, with_areas
from .positions import Filled, Results, SectorLayout

FRONT_GG, FRONT_CO2_EQ, FRONT_CHANGE = 4, 5, 6
"""The columns of the front sheet's totals."""


def kept_empty(reference: str) -> str:
    return f'IF({reference}="","",{reference})'


def link_formulas(layout: SectorLayout) -> Iterator[FormulaRow]:
    """The formula of each input cell of the worksheets."""
    for cell, name in layout.linked.items():
        source = layout.shown_year if name == "year" else layout.fields[name]
        yield FormulaRow(cell, kept_empty(fixed(source)))
    last = fixed(layout.fields["last_year"])
    for row in layout.data:
        if row.printed and row.is_yearly:
            for year, cell in zip(row.years, row.printed.cells(), strict=False):
                value = fixed(layout.filled.cell(row.filled, year))
                yield FormulaRow(cell, f'IF({last}<{year},"",{value})', year=year)
        elif row.printed:
            shown = fixed(Cell(layout.filled.tab, row.filled, Filled.SHOWN))
            link = shown if row.filled else kept_empty(fixed(row.cell("figure")))
            yield FormulaRow(first_cell(row.printed), link)


def calculation_formulas(layout: SectorLayout, printed: Mapping[Cell, str]) -> Iterator[FormulaRow]:
    """`printed` has the worksheets' formulas. A figure that is typed there has itself as one."""
    grid, year = layout.calculation, layout.calculation.years[0]

    def spell(area: Area) -> str:
        if area.tab == layout.filled.tab and area.left == Filled.SHOWN:
            return moving(layout.filled.cell(area.top, year))
        if area.left < area.right and any(cell in layout.calculated for cell in area.cells()):
            # Only COUNT and SUM read across a row, and they take a list as well.
            return ",".join(spell(Area(*cell, *cell[1:])) for cell in area.cells())
        ends = first_cell(area), Cell(area.tab, area.bottom, area.right)
        top, bottom = (layout.calculated.get(end, 0) for end in ends)
        if not (top and bottom):
            return fixed(area)
        return moving(grid.span(top, grid.years[:1], bottom=bottom), grid.tab)

    for cell, row in layout.calculated.items():
        if cell in printed:
            formula = printed[cell]
            formula = with_areas(formula, cell.tab, spell) if formula else kept_empty(fixed(cell))
            yield FormulaRow(grid.cell(row, year), formula, len(grid.years), year)


def result_formulas(layout: SectorLayout) -> Iterator[FormulaRow]:
    """The formulas of the sheet Results, and of the totals on the front sheet."""
    grid, areas = layout.results, layout.areas
    first, width, tab = grid.years[0], len(grid.years), grid.tab
    year = f"{grid.cell(grid.row, first).address.rstrip('0123456789')}${grid.row}"

    def across(row: int, formula: str) -> FormulaRow:
        is_later = f"{year}>{fixed(layout.fields['last_year'])}"
        return FormulaRow(grid.cell(row, first), f'IF({is_later},"",{formula})', width, first)

    weighted = areas["co2_eq"]
    for n, total in enumerate(layout.totals):
        if total.printed.size > 1:
            value = f"INDEX({fixed(total.printed)},MAX(1,{year}-{layout.filled.years[0] - 1}))"
        elif row := layout.calculated.get(first_cell(total.printed)):
            value = moving(layout.calculation.cell(row, first))
        else:
            value = fixed(total.printed)
        gg = grid.cell(total.row, first).address
        yield across(total.row, value)
        yield across(weighted.top + n, f"IF(ISNUMBER({gg}),{gg}*{fixed(total.potential)},{gg})")
    cells = moving(grid.span(weighted.top, grid.years[:1], bottom=weighted.bottom), tab)
    for name, column in (("by_category", Results.CATEGORY), ("by_gas", Results.GAS)):
        labels = fixed(weighted._replace(left=column, right=column), tab)
        for row in range(areas[name].top, areas[name].bottom + 1):
            own = f"${Cell(tab, row, column).address}"
            is_own = f"(LEFT({labels},LEN({own}))={own})"
            any_figure = f"SUMPRODUCT({is_own}*ISNUMBER({cells}))>0"
            yield across(row, f'IF({any_figure},SUMPRODUCT(1*{is_own},{cells}),"")')
    yield across(areas["all"].top, f'IF(COUNT({cells})>0,SUM({cells}),"")')
    yield from _in_the_year(layout)


def _in_the_year(layout: SectorLayout) -> Iterator[FormulaRow]:
    grid, areas, front = layout.results, layout.areas, layout.areas["front"]

    def shown(row: int, seen_from: str) -> str:
        year = f"{fixed(layout.shown_year)}-{grid.years[0] - 1}"
        values = fixed(grid.span(row, grid.years), seen_from)
        return f'IF({year}<1,"",IFERROR(INDEX({values},{year}),""))'

    for area in (area for area in areas.values() if area.tab == grid.tab):
        for row in range(area.top, area.bottom + 1):
            base = grid.cell(row, grid.years[0]).address
            change = f'IFERROR(IF(ISNUMBER({base}),{shown(row, grid.tab)}/{base}-1,""),"")'
            yield FormulaRow(Cell(grid.tab, row, Results.CHANGE), change)
    sources = [*range(areas["co2_eq"].top, areas["co2_eq"].bottom + 1), areas["all"].top]
    for at, source in enumerate(sources, front.top):
        yield FormulaRow(Cell(front.tab, at, FRONT_CO2_EQ), shown(source, front.tab))
        change = fixed(Cell(grid.tab, source, Results.CHANGE))
        yield FormulaRow(Cell(front.tab, at, FRONT_CHANGE), change)
    for at, total in enumerate(layout.totals, front.top):
        yield FormulaRow(Cell(front.tab, at, FRONT_GG), shown(total.row, front.tab))
