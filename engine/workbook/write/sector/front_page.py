"""Draw a sector workbook's front sheet: its years, totals, checks, and what is still to enter."""

from collections.abc import Mapping, Sequence

from ....core import gwp
from ....forms.sets import Total
from ....inventory.by_year import WAYS
from ....inventory.country_data import INPUTS
from ....inventory.model import Inventory
from ....spreadsheet.cells import Area, Cell
from ...layout.frames import FRONT_TAB
from ...layout.page import (
    ALARM,
    ASIDE,
    BAND,
    BOLD,
    BOX,
    HEADING,
    INPUT,
    LINK,
    OFFER,
    WRAPPED,
    Formula,
    Page,
    Style,
)
from ...layout.sector.across import fixed
from ...layout.sector.positions import FIELDS, Filled, SectorLayout
from ...layout.sector.year_formulas import FRONT_CHANGE, FRONT_CO2_EQ, FRONT_GG
from .. import validation
from ..front_page import CO2_EQ, FIELD, GG, LOOK, STATE_COLUMN
from ..sector_page import SECTOR_TITLE
from .results_page import CHANGE

_WIDTHS = (13, 7, 30, 14, 14, 12, 19)
_LAST = len(_WIDTHS)
_FIELDS_TOP = 4
_LABELS = {
    "country": "Country",
    "last_year": "Last year",
    "year": "Year on show",
    "compiler": "Compiler",
    "gwp": "Warming potentials",
    "notes": "Notes",
}
_NEEDED = {
    "population": "Population",
    "urban_fraction": "Urban share",
    "protein_kg_per_person_year": "Protein supply",
    "urban_sewer_fraction": "Sanitation of urban people",
    "rural_sewer_fraction": "Sanitation of rural people",
    "waste_gg": "Waste generated",
    "to_swds_fraction": INPUTS["to_swds_fraction"].name,
    "food_fraction": "Composition of the waste",
}
_TEXT: Style = BOX | WRAPPED | {"font_size": 9}
_CHECKS = 5


def front_places(totals: int) -> tuple[dict[str, Cell], Area, Area]:
    """The cells of the fields, and the first columns of the totals and of the ways to fill gaps."""
    fields = {name: Cell(FRONT_TAB, row, 3) for row, name in enumerate(FIELDS, _FIELDS_TOP)}
    top = _FIELDS_TOP + len(FIELDS) + 3
    ways = top + totals + 1 + (_CHECKS + 2) + (len(_NEEDED) + 2) + 2
    return (
        fields,
        Area(FRONT_TAB, top, 1, top + totals, 1),
        Area(FRONT_TAB, ways, 1, ways + len(WAYS) - 1, 1),
    )


class SectorFront:
    def __init__(self, layout: SectorLayout, inventory: Inventory, totals: Sequence[Total]) -> None:
        self.layout, self.inventory, self.totals = layout, inventory, totals
        self.page = Page(FRONT_TAB, landscape=False, one_page=True, colour="#000000")
        self.row = layout.areas["front"].top - 3

    def draw(self, lead: str, tabs: Mapping[str, str]) -> Page:
        page = self.page
        page.widths = dict(enumerate(_WIDTHS, 1))
        page.put_title(SECTOR_TITLE)
        page.put(2, 1, lead, ASIDE)
        self._fields()
        self._totals()
        self._checks()
        self._needed()
        self._band("Ways to fill gaps (2019 Refinement, Volume 1, chapter 5)")
        for way, meaning in WAYS.items():
            self._line(way, meaning)
        self._band("How to fill it in")
        self._line("Yellow", "Type here: a number, or a notation key such as NO or NE.", INPUT)
        self._line("Blue", "An IPCC default, or a suggested value. You may type over it.", OFFER)
        self._line("White", "Calculated, here and on the printed worksheets. Do not change it.")
        self._line("Next year", "Add 1 to Last year, and type the new figures on the data sheets.")
        self._band("Sheets")
        for tab, meaning in tabs.items():
            page.links[self.row, 1] = Cell(tab, 1, 1)
            self._line(tab, meaning, LINK)
        states = page.area(self.layout.areas["front"].top, _LAST, self.row)
        first = Cell("", states.top, _LAST).address
        is_bad = f'OR({first}="{LOOK}",LEFT({first},3)="To ")'
        page.highlights.append((states, is_bad, ALARM | {"bg_color": "#FDE7E9"}))
        page.print_area = page.area(1, 1, self.row - 1, _LAST)
        return page

    def _band(self, title: str) -> None:
        self.page.put(self.row + 1, 1, title, BAND, _LAST)
        self.row += 2

    def _line(self, name: str, meaning: str, look: Style | None = None) -> None:
        self.page.put(self.row, 1, name, BOX | {"shrink": True} | (look or {}))
        self.page.put(self.row, 2, meaning, _TEXT, _LAST)
        self.row += 1

    def _state(self, text: str, formula: str) -> None:
        self.page.put(self.row, 1, text, BOX, _LAST - 1)
        self.page.put(self.row, _LAST, Formula(formula), BOX)
        self.row += 1

    def _fields(self) -> None:
        years, room = self.inventory.inventory_years, self.layout.results.years
        values = dict(self.inventory) | {"last_year": years[-1]}
        values["year"] = self.inventory.year if self.inventory.year in years else None
        hints = {
            "last_year": f"This workbook has columns for the years up to {room[-1]}.",
            "year": "The printed worksheets show this year, or the last year if this is empty.",
        }
        for name, cell in self.layout.fields.items():
            self.page.put(cell.row, 1, _LABELS[name], BOX | BOLD, 2)
            self.page.put(cell.row, cell.column, values[name], FIELD | INPUT, _LAST)
            area = self.page.area(cell.row, cell.column)
            if name in hints:
                rule = validation.for_year(room[0], hints[name]) | {"maximum": room[-1]}
                self.page.validations.append((area, rule))
            elif name == "gwp":
                rule = validation.one_of(gwp.SETS, _LABELS[name], "100-year values.")
                self.page.validations.append((area, rule))

    def _totals(self) -> None:
        page, first = self.page, self.layout.results.years[0]
        self._band("")
        title = f'"Totals in "&{fixed(self.layout.shown_year)}'
        page.cells[self.row - 1, 1] = Formula(title), BAND
        headings = ("Category", "Gas", "Source", "Gg", "Gg CO2 eq", f"Since {first}", "State")
        for column, heading in enumerate(headings, 1):
            page.put(self.row, column, heading, HEADING)
        for total, placed in zip(self.totals, self.layout.totals, strict=True):
            self.row += 1
            for column, text in enumerate((total.category, total.gas, total.title), 1):
                page.put(self.row, column, text, BOX)
            for column, look in ((FRONT_GG, GG), (FRONT_CO2_EQ, CO2_EQ), (FRONT_CHANGE, CHANGE)):
                page.put(self.row, column, None, look)
            state = placed.shown._replace(column=STATE_COLUMN)
            page.put(self.row, _LAST, Formula(fixed(state)), BOX | LINK | {"underline": 0})
            page.links[self.row, _LAST] = state._replace(column=1)
        self.row += 1
        page.put(
            self.row,
            1,
            "All estimated categories",
            BOX | BOLD | {"align": "right"},
            FRONT_GG,
        )
        page.put(self.row, FRONT_CO2_EQ, None, CO2_EQ | BOLD)
        page.put(self.row, FRONT_CHANGE, None, CHANGE | BOLD)
        self.row += 1

    def _checks(self) -> None:
        layout, top = self.layout, self.layout.areas["front"].top
        self._band("Checks")
        gaps = (
            f"ABS(N({fixed(total.shown)})-N({Cell('', row, FRONT_GG).address}))"
            for row, total in enumerate(layout.totals, top)
        )
        differs = f'IFERROR(IF({"+".join(gaps)}>10^-7,"To check","OK"),"To check")'
        self._state("The printed worksheets give the same totals as the table above", differs)
        states = self.page.area(top, _LAST, top + len(layout.totals) - 1).address
        failing = f'IF(COUNTIF({states},"{LOOK}")>0,"To check","OK")'
        self._state("The checks on the worksheets pass in the year on show", failing)
        rows = [row.filled for row in layout.data if row.filled]
        way, followed = (
            fixed(Area(layout.filled.tab, min(rows), column, max(rows), column))
            for column in (Filled.WAY, Filled.FOLLOWED)
        )
        lost = f'COUNTIF({way},">3")-COUNTIFS({way},">3",{followed},">0")'
        self._state("Each row that must follow a series has one", f'IF({lost}>0,"To check","OK")')
        grids = dict.fromkeys(row.sheet.across for row in layout.data)
        whole = (f"COLUMNS({fixed(g.span(g.row, g.years))})={len(g.years)}" for g in grids)
        keys = fixed(Area(layout.filled.tab, min(rows), Filled.KEY, max(rows), Filled.KEY))
        is_whole = f"AND({','.join(whole)},SUMPRODUCT(1*ISERROR({keys}))=0)"
        text = "No row of a data sheet was deleted, and no year was inserted or deleted"
        self._state(text, f'IFERROR(IF({is_whole},"OK","To undo"),"To undo")')
        shown, last = fixed(layout.shown_year), fixed(layout.fields["last_year"], FRONT_TAB)
        room = layout.results.years
        fits = f"AND(ISNUMBER({last}),{shown}>={room[0]},{shown}<={last},{last}<={room[-1]})"
        text = f"The last year and the year on show are between {room[0]} and {room[-1]}"
        self._state(text, f'IF({fits},"OK","To check")')

    def _needed(self) -> None:
        layout, grid = self.layout, self.layout.filled
        self._band("Needed on the sheet Country, for every year")
        rows = {row.key: row.filled for row in layout.data if row.key} | layout.derived
        years = fixed(grid.span(grid.row, layout.results.years))
        for key, name in _NEEDED.items():
            cells = fixed(grid.span(rows[key], layout.results.years))
            last = fixed(layout.fields["last_year"], FRONT_TAB)
            count = f'SUMPRODUCT(({years}<={last})*({cells}=""))'
            self._state(name, f'IF({count}>0,"To enter: "&{count}&" years","OK")')
