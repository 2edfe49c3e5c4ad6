"""Draw the sheet Results: each category and gas by year, with subtotals and charts."""

from collections.abc import Sequence

from ....core.categories import category_name
from ....forms.sets import Total
from ....spreadsheet.cells import Area, Cell
from ...layout.page import ASIDE, BOLD, BOX, ColumnChart, Formula, Page, Style
from ...layout.sector.across import fixed
from ...layout.sector.positions import RESULT_AREAS, Results, SectorLayout
from ..front_page import CO2_EQ, GG
from .data_page import HEADER_ROW, SECTION
from .working_pages import titled

CHANGE: Style = BOX | {"num_format": "+0.0%;-0.0%;0.0%", "align": "right"}
_CATEGORIES = {code: category_name(code) for code in ("4A", "4B", "4C", "4D", "4E")}
_GASES = {"CO2": "Carbon dioxide", "CH4": "Methane", "N2O": "Nitrous oxide"}
_TITLES = {
    "gg": "Emissions, in Gg of each gas",
    "co2_eq": "Emissions, in Gg CO2 eq",
    "by_category": "By category, in Gg CO2 eq",
    "by_gas": "By gas, in Gg CO2 eq",
    "all": "The sector, in Gg CO2 eq",
}
_CHART_ROWS = 20


def result_areas(tab: str, totals: int) -> dict[str, Area]:
    heights = (totals, totals, len(_CATEGORIES), len(_GASES), 1)
    areas, top = {}, HEADER_ROW + 2
    for name, height in zip(RESULT_AREAS, heights, strict=True):
        areas[name] = Area(tab, top, 1, top + height - 1, 1)
        top += height + 1
    return areas


def results_page(layout: SectorLayout, totals: Sequence[Total]) -> Page:
    grid, areas = layout.results, layout.areas
    lead = "An empty cell means not estimated. The sums leave it out."
    headings = [("Code", 6), ("Gas", 6), ("Source", 30), ("Cell", 9), ("GWP", 9)]
    page = titled(grid, "Results", lead, [*headings, (f"Since {grid.years[0]}", 12)])
    page.colour, page.frozen = "#2E8B57", (HEADER_ROW, Results.TITLE)
    page.folded_columns = {Results.KEY, Results.POTENTIAL}
    page.widths |= {grid.column(year): 11 for year in grid.years}
    named = [(total.category, total.gas, total.title) for total in totals]
    labels = {
        "gg": named,
        "co2_eq": named,
        "by_category": [(code, "", name) for code, name in _CATEGORIES.items()],
        "by_gas": [("", gas, name) for gas, name in _GASES.items()],
        "all": [("4", "", "All estimated categories")],
    }
    last = grid.column(grid.years[-1])
    for name, title in _TITLES.items():
        weight = BOLD if name == "all" else {}
        for column in range(1, last + 1):
            page.put(areas[name].top - 1, column, title if column == 1 else None, SECTION)
        for row, texts in enumerate(labels[name], areas[name].top):
            for column, text in enumerate(texts, 1):
                page.put(row, column, text or None, BOX | weight)
            page.put(row, Results.CHANGE, None, CHANGE | weight)
            for column in range(grid.left, last + 1):
                page.put(row, column, None, (GG if name == "gg" else CO2_EQ) | weight)
    for total in layout.totals:
        cells = f"ROWS({fixed(total.printed)})"
        page.put(total.row, Results.KEY, Formula(f"{cells}+ROWS({fixed(total.shown)})"), ASIDE)
        page.put(total.row, Results.POTENTIAL, Formula(fixed(total.potential)), ASIDE)
    top = areas["all"].bottom + 2
    for name, names in (("by_category", _CATEGORIES), ("by_gas", _GASES)):
        rows = enumerate(names.values(), areas[name].top)
        series = {title: grid.span(row, grid.years) for row, title in rows}
        years = grid.span(HEADER_ROW, grid.years)
        page.charts.append(ColumnChart(Cell(page.name, top, 1), _TITLES[name], years, series))
        top += _CHART_ROWS
    page.print_area, page.one_page = page.area(1, 1, top, last), True
    return page
