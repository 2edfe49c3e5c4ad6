"""Draw the sheets Filled and Calculation, which work every year out."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from ....forms.markup import spoken
from ....inventory.country_data import DERIVED
from ....spreadsheet.cells import Cell
from ...layout.frames import Frame
from ...layout.page import ASIDE, HEADING, Formula, Page, Style
from ...layout.sector.across import FormulaRow, areas_in, fixed
from ...layout.sector.positions import (
    CALCULATION_KEY,
    Block,
    DataRow,
    Filled,
    SectorLayout,
    YearColumns,
)
from .data_lines import DataLine
from .data_page import HEADER_ROW, YEAR

FIGURE: Style = {"num_format": "#,##0.000", "align": "right", "shrink": True}

_FILLED: Style = {"italic": True, "font_color": "#7A4FA3", "bg_color": "#F3ECFA"}
_SETTINGS = {
    Filled.KEY: "Row of data",
    Filled.GROUP: "Share of",
    Filled.WAY: "Way",
    Filled.FIGURE: "All years",
    Filled.FOLLOWED: "Follows",
    Filled.SLOPE: "Slope",
    Filled.RATIO: "Mean ratio",
}
_BLOCKS = {
    Block.BEFORE: "The year of the last entry",
    Block.AFTER: "The year of the next entry, negative for a notation key",
    Block.UNSCALED: "Shares before they are scaled to sum to 1",
    Block.INVERSE: "1 divided by each series of the country",
}


def put_formulas(
    pages: Mapping[str, Page], rows: Iterable[FormulaRow], style: Style | None = None
) -> None:
    """Write formulas into pages. A cell that is drawn already keeps its look."""
    for row in rows:
        cells = pages[row.first.tab].cells
        for cell, formula in row.formulas().items():
            drawn = cells.get(cell[1:])
            cells[cell[1:]] = Formula(formula), drawn[1] if drawn else style or {}


def titled(grid: YearColumns, title: str, lead: str, headings: Sequence[tuple[str, int]]) -> Page:
    """A page with a title, and with these headings and widths before its years."""
    page = Page(grid.tab, frozen=(HEADER_ROW, 1), repeated=(HEADER_ROW, HEADER_ROW))
    page.put_title(title)
    page.put(2, 1, lead, ASIDE)
    for column, (heading, width) in enumerate(headings, 1):
        page.widths[column] = width
        page.put(HEADER_ROW, column, heading, HEADING | {"text_wrap": False})
    for year in grid.years:
        page.put(HEADER_ROW, grid.column(year), year, YEAR)
        page.widths[grid.column(year)] = 14
    return page


def filled_page(layout: SectorLayout, lines: Mapping[DataRow, DataLine], first_year: int) -> Page:
    grid = layout.filled
    lead = "Every input in every year. Violet figures fill a gap. Type only on the data sheets."
    headings = [("Input", 62), ("Unit", 16), *((text, 12) for text in _SETTINGS.values())]
    page = titled(grid, "Filled data", lead, headings)
    page.put(HEADER_ROW, Filled.SHOWN, None, YEAR)
    page.widths[Filled.SHOWN] = 12
    page.folded_columns = {*range(Filled.KEY, grid.column(first_year))}
    for block, title in _BLOCKS.items():
        page.put(HEADER_ROW, grid.column(grid.years[0], block), title, ASIDE)
    for column in range(
        grid.column(grid.years[-1]) + 2, grid.column(grid.years[-1], max(Block)) + 1
    ):
        page.widths[column] = 9
        page.folded_columns.add(column)
    for row, line in ((row, line) for row, line in lines.items() if row.filled):
        name, heading = (fixed(row.cell(column)) for column in ("name", "input"))
        lead = f'"{row.sheet.across.tab}: "&IF({name}="","",{name}&": ")&'
        page.put(
            row.filled,
            Filled.NAME,
            Formula(f"{'' if row.key else lead}TRIM({heading})"),
            {"font_size": 9},
        )
        page.put(row.filled, Filled.UNIT, line.unit or None, ASIDE)
        page.put(row.filled, Filled.KEY, Formula(f'{fixed(row.cell("key"))}&""'), ASIDE)
        page.put(row.filled, Filled.GROUP, row.group or None, ASIDE)
        value, before = (grid.cell(row.filled, row.years[0], b).address for b in list(Block)[:2])
        year = f"{value.rstrip('0123456789')}${HEADER_ROW}"
        is_filled = (
            f'AND({value}<>"",{before}>=0,{before}<>{year},$E{row.filled}>0,$E{row.filled}<6)'
        )
        page.highlights.append((grid.span(row.filled, row.years), is_filled, _FILLED))
        if line.is_folded:
            page.folds[row.filled] = True
    for key, at in layout.derived.items():
        page.put(at, Filled.NAME, DERIVED[key].name, {"font_size": 9, "bold": True})
        page.put(at, Filled.UNIT, DERIVED[key].unit, ASIDE)
        page.put(at, Filled.KEY, key, ASIDE)
    page.print_area = page.area(1, 1, max(page.cells)[0], grid.column(first_year) + 5)
    return page


def varying_cells(
    formulas: Mapping[Cell, str], inputs: set[Cell], totals: Iterable[Cell]
) -> set[Cell]:
    """The cells between the inputs that vary and the totals, with the rest of their ranges."""
    found: set[Cell] = set()

    @cache
    def varies(cell: Cell) -> bool:
        is_varying = cell in inputs
        for area in (
            areas_in(formulas[cell], cell.tab) if cell in formulas and not is_varying else ()
        ):
            if [part for part in area.cells() if varies(part)]:
                found.update(
                    area.cells() if area.left == area.right else filter(varies, area.cells())
                )
                is_varying = True
        return is_varying

    return {total for total in totals if varies(total)} | found


def calculation_page(layout: SectorLayout, frames: Iterable[Frame]) -> Page:
    lead = "Each column repeats the formulas of the printed worksheets for one year."
    headings = [("Worksheet and column", 52), ("Row", 30), ("Year on show", 14)]
    grid = layout.calculation
    page = titled(grid, "Calculation", lead, headings)
    by_tab = {frame.tab: frame for frame in frames}
    for cell, row in layout.calculated.items():
        frame, title, name = by_tab.get(cell.tab), f"{cell.tab}, {cell.address}", None
        if frame:
            ids = (name for name, column in frame.columns.items() if column == cell.column)
            column = next(filter(None, map(frame.sheet.columns.get, ids)), None)
            title += f": {spoken(column.heading)}" if column else ""
            if frame.sheet.row_labels and frame.top < cell.row < frame.bottom:
                labels = (fixed(frame.cell(k.id, cell.row)) for k in frame.sheet.row_labels)
                name = Formula('&" "&'.join(labels) + '&""')
        page.put(row, 1, title, {"font_size": 9})
        page.put(row, 2, name, ASIDE)
        page.put(
            row, CALCULATION_KEY, Formula(f'IF(ISNUMBER({fixed(cell)}),{fixed(cell)},"")'), FIGURE
        )
    page.print_area = page.area(1, 1, max(page.cells)[0], grid.left + 5)
    return page
