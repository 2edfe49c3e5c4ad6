"""Draw a data sheet: a row for each input, with the years across."""

from collections.abc import Sequence

from ....inventory.country_data import name_of
from ....spreadsheet.cells import Cell
from ...layout.page import (
    ASIDE,
    BOLD,
    BOX,
    HEADING,
    INPUT,
    OFFER,
    WRAPPED,
    Content,
    Formula,
    Page,
    Style,
)
from ...layout.sector.across import fixed
from ...layout.sector.gap_formulas import followable
from ...layout.sector.positions import (
    DATA_COLUMNS,
    OWN_KEY,
    DataRow,
    DataSheet,
    SectorLayout,
    YearColumns,
)
from .. import validation
from .data_lines import COUNTRY_TAB, DataLine, typed

HEADER_ROW = 4
SECTION: Style = BOLD | {"bg_color": "#D9D9D9"}
YEAR: Style = HEADING | {"align": "right", "num_format": "0"}

_HEADINGS = {
    "name": ("For", 26),
    "input": ("Input", 42),
    "unit": ("Unit", 16),
    "figure": ("All years", 17),
    "gaps": ("Fill gaps", 11),
    "follows": ("Follows", 18),
    "source": ("Source", 30),
    "key": ("Cell on the worksheets", 12),
}
_LEAD = "Type one figure under All years. Or type figures by year, and choose how to fill the gaps."
_SMALL: Style = BOX | {"font_size": 9}
_CLIPPED: Style = _SMALL | INPUT
_UNUSED: Style = {"bg_color": "#F2F2F2"}
_STRUCK: Style = {"font_strikeout": True, "font_color": "#C00000"}
_SOURCE_HINT = 'Where the figures come from. For one year, add text such as "; 2009: census".'
_GAPS_HINT = "The front sheet explains each way. If this is empty, gaps take the All years figure."


def place(tab: str, lines: Sequence[DataLine], years: range) -> list[DataRow]:
    """Give each line its row, with one left free for the heading of each section."""
    columns = {name: n for n, name in enumerate(DATA_COLUMNS, 1)}
    sheet = DataSheet(YearColumns(tab, HEADER_ROW, len(columns) + 1, years), columns)
    rows, at, section = [], HEADER_ROW, ""
    for line in lines:
        at += 1 + (line.section != section)
        section = line.section
        rows.append(DataRow(sheet, at, line.key, line.printed, group=line.group))
    return rows


def figures_style(line: DataLine) -> Style:
    """Large amounts get separators, and long decimals four places. Others show as typed."""
    figures = (line.figure, *line.series.years.values())
    is_large = line.unit in ("people", "cap", "Capita") or any(
        isinstance(figure, float) and figure >= 1e4 for figure in figures
    )
    is_long = any(isinstance(f, float) and f > 0.01 and f != round(f, 6) for f in figures)
    digits = "#,##0" if is_large else "0.0000" if is_long else "General"
    return {"num_format": digits, "align": "right"}


class DataPage:
    def __init__(self, layout: SectorLayout, rows: dict[DataRow, DataLine], title: str) -> None:
        self.layout, self.rows, self.title = layout, rows, title
        self.sheet = next(iter(rows)).sheet
        self.across = self.sheet.across
        self.page = Page(self.across.tab, colour="#F2C200", repeated=(HEADER_ROW, HEADER_ROW))

    def draw(self, first_year: int) -> Page:
        page, across, columns = self.page, self.across, self.sheet.columns
        is_country = page.name == COUNTRY_TAB
        for name, (heading, width) in _HEADINGS.items():
            page.widths[columns[name]] = 2 if is_country and name == "name" else width
            page.put(
                HEADER_ROW,
                columns[name],
                None if page.widths[columns[name]] < 3 else heading,
                HEADING | {"text_wrap": False},
            )
        for year in across.years:
            page.put(HEADER_ROW, across.column(year), year, YEAR)
            page.widths[across.column(year)] = 12
        page.folded_columns = {across.column(y) for y in across.years if y < first_year}
        lead = _LEAD + (" Press + above for earlier years." if page.folded_columns else "")
        page.folded_columns.add(columns["key"])
        page.put_title(self.title)
        page.put(2, 1, lead, ASIDE)
        page.frozen = HEADER_ROW, columns["input"]
        section, last = "", across.column(across.years[-1])
        for row, line in self.rows.items():
            if line.section != section:
                section = line.section
                for column in range(1, last + 1):
                    page.put(row.row - 1, column, section if column == 1 else None, SECTION)
            self._draw(row, line)
        if page.folds:
            page.put(
                3, 1, "Press + in the left margin for spare rows and rarely used inputs.", ASIDE
            )
        # A page cannot hold every year at a size that can be read.
        page.print_area = page.area(
            1, 1, max(row.row for row in self.rows), across.column(first_year)
        )
        return page

    def _put(self, cell: Cell, content: Content, style: Style) -> None:
        self.page.put(cell.row, cell.column, content, style)

    def _draw(self, row: DataRow, line: DataLine) -> None:
        page, digits = self.page, figures_style(line)
        own = INPUT if line.key == OWN_KEY else {}
        self._put(row.cell("name"), line.name, {} if line.key else _SMALL)
        self._put(row.cell("input"), line.heading or None, BOX | WRAPPED | own)
        self._put(row.cell("unit"), line.unit or None, _SMALL | {"shrink": True} | own)
        look = BOX | (OFFER if isinstance(line.figure, Formula) else INPUT)
        is_word = not line.column or not line.column.is_quantity
        self._put(row.cell("figure"), line.figure, look | ({"shrink": True} if is_word else digits))
        self._put(row.cell("key"), line.key or self._link(row), ASIDE)
        if line.is_folded:
            page.folds[row.row] = True
        figure = row.cell("figure")
        rule = validation.for_column(line.column, figure.address) if line.column else None
        self._validate(figure, line.rule or rule)
        if line.column:
            self._put(row.cell("source"), line.series.source or None, _CLIPPED)
            self._validate(row.cell("source"), validation.hint_only("Source", _SOURCE_HINT))
        if line.varies and line.column:
            self._draw_years(row, line, BOX | INPUT | digits)
            cells = self.across.span(row.row, row.years)
            first = row.in_year(row.years[0]).address
            page.validations.append((cells, validation.for_column(line.column, first)))
        else:
            for cell in (row.cell("gaps"), row.cell("follows"), *map(row.in_year, row.years)):
                self._put(cell, None, _UNUSED)

    def _draw_years(self, row: DataRow, line: DataLine, look: Style) -> None:
        series, filled = line.series, self.layout.filled
        for year in row.years:
            self._put(row.in_year(year), typed(series.years.get(year)), look)
        way, years = row.cell("gaps").address, self.across.span(row.row, row.years).address
        is_overruled = f'OR({way}="same as",AND({way}<>"",{way}<>"interpolate",COUNTA({years})>0))'
        self.page.highlights.append(
            (self.page.area(*row.cell("figure")[1:]), is_overruled, _STRUCK)
        )
        self._put(row.cell("gaps"), series.gaps, _SMALL | INPUT)
        ways = validation.one_of(fixed(self.layout.ways), "Fill gaps", _GAPS_HINT)
        self._validate(row.cell("gaps"), ways)
        if others := followable(self.layout, row):
            follows = name_of(series.follows) if series.follows else None
            self._put(row.cell("follows"), follows, _SMALL | INPUT | {"shrink": True})
            names = fixed(Page(filled.tab).area(others[0], 1, others[-1]))
            hint = 'The series to follow, if Fill gaps is "surrogate", "overlap" or "same as".'
            self._validate(row.cell("follows"), validation.one_of(names, "Follows", hint))
        else:
            self._put(row.cell("follows"), None, _UNUSED)

    def _link(self, row: DataRow) -> Formula:
        assert row.printed
        cells = fixed(row.printed)
        return Formula(f"ROWS({cells})" if row.is_yearly else f'{cells}&""')

    def _validate(self, cell: Cell, rule: validation.Validation | None) -> None:
        if rule:
            self.page.validations.append((self.page.area(cell.row, cell.column), rule))
