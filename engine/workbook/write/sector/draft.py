"""Build a sector workbook from an inventory of all years."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from ....core.categories import category_name
from ....core.errors import InputError, Message, option
from ....forms.expression import ColumnRef
from ....forms.sets import FormSet, Total
from ....inventory.country_data import DERIVED
from ....inventory.model import SECTOR_FORMAT, Inventory
from ....inventory.sector import SPARE_YEARS, SectorInputs
from ....spreadsheet.cells import Area, Cell
from ...layout.defined_names import first_cell, name_of
from ...layout.frames import FRONT_TAB
from ...layout.page import Formula, Page
from ...layout.sector.gap_formulas import gap_formulas, is_basic
from ...layout.sector.positions import (
    CALCULATION_KEY,
    SECTOR,
    DataRow,
    Filled,
    Results,
    SectorLayout,
    TotalRow,
    YearColumns,
)
from ...layout.sector.year_formulas import calculation_formulas, link_formulas, result_formulas
from ..build import Draft, DrawnForms, draw_forms
from ..front_page import FIELD, GG_COLUMN, POTENTIAL_COLUMN
from ..sector_page import SECTOR_TITLE
from .accepted_page import ACCEPTED_TAB, accepted_page
from .data_lines import COUNTRY_TAB, DataLine, FormLines, country_lines
from .data_page import HEADER_ROW, DataPage, place
from .front_page import SectorFront, front_places
from .own_sheets import OwnSheets
from .results_page import result_areas, results_page
from .working_pages import FIGURE, calculation_page, filled_page, put_formulas, varying_cells

_RESULTS, _FILLED, _CALCULATION = "Sector results", "Filled", "Calculation"
_TITLES = {
    COUNTRY_TAB: "Data that all categories share",
    **{f"{code} data": category_name(code) for code in ("4A", "4B", "4C", "4D1", "4D2")},
    "4D3 4E data": f"{category_name('4D3')} and {category_name('4E').lower()}",
}
_ROOMS = {"industries": 4, "treatments": 3, "burnt_rows": 4}
"""Every row is worked out for every year, so there are few spare ones. Other kinds get two."""


class SectorDraft(Draft):
    """A sector workbook in memory, with its results worked out."""

    def __init__(
        self,
        sets: Sequence[FormSet],
        inventory: Inventory,
        room: Mapping[str, int] | None = None,
        own: OwnSheets | None = None,
    ) -> None:
        self._inputs = inputs = SectorInputs(inventory)
        self._years = range(inputs.years[0], inputs.years[-1] + SPARE_YEARS + 1)
        self._history = range(inputs.history[0], self._years.stop)
        drawn = draw_forms(sets, inputs.one_year, self._room(sets, room or {}), [FRONT_TAB])
        lines = list(country_lines(inventory.country_data))
        lines += [line for one in drawn for line in FormLines(one, inputs.series).lines()]
        self._lines = dict(self._placed(lines))
        totals = [(one, total) for one in drawn for total in one.front.totals]
        totals.sort(key=lambda pair: pair[1].sector_key[0])
        self._layout = layout = self._lay_out(drawn, totals)
        printed = {page.name: page for one in drawn for page in one.pages}
        put_formulas(printed, link_formulas(layout))
        pages = self._draw(inventory, drawn, [total for _, total in totals], printed)
        kept = own.put_back(self._lines, {page.name: page for page in pages}) if own else []
        self._calculate(
            [*pages[:-2], *kept, *printed.values(), *pages[-2:]], SECTOR_TITLE, SECTOR_FORMAT
        )

    def _room(self, sets: Sequence[FormSet], asked: Mapping[str, int]) -> dict[str, int]:
        rooms = {name: room for forms in sets for name, room in forms.rooms.items()}
        if "years" in asked:
            lead = "Give a sector workbook's years with "
            raise InputError(Message(lead, option("years"), ", and not with ", option("rows"), "."))
        sheets = [sheet for forms in sets for sheet in forms.sheets.values()]
        spare = {kind for s in sheets for section in s.rows for kind in section.new.values()}
        few = {name: _ROOMS.get(name, 2) for name in spare if not rooms[name].exact}
        return few | dict(asked) | ({"years": len(self._history)} if "years" in rooms else {})

    def _placed(self, lines: list[DataLine]) -> Iterator[tuple[DataRow, DataLine]]:
        order = list(_TITLES)
        for tab, run in groupby(sorted(lines, key=lambda n: order.index(n.tab)), lambda n: n.tab):
            own = list(run)
            has_history = any(line.key or (line.printed and line.printed.size > 1) for line in own)
            given = (year for line in own for year in line.series.years)
            first = self._history[0] if has_history else min([self._years[0], *given])
            yield from zip(place(tab, own, range(first, self._years.stop)), own, strict=True)

    def _lay_out(
        self, drawn: list[DrawnForms], totals: list[tuple[DrawnForms, Total]]
    ) -> SectorLayout:
        fields, front, ways = front_places(len(totals))
        layout = SectorLayout(
            fields,
            ways,
            YearColumns(_FILLED, HEADER_ROW, Filled.SHOWN + 2, self._history),
            YearColumns(_CALCULATION, HEADER_ROW, CALCULATION_KEY + 1, self._years),
            YearColumns(_RESULTS, HEADER_ROW, Results.CHANGE + 1, self._years),
            list(self._lines),
            areas=result_areas(_RESULTS, len(totals)) | {"front": front},
        )
        country = sorted((row for row in layout.data if row.key), key=lambda row: not is_basic(row))
        others = [row for row, line in self._lines.items() if line.varies and not row.key]
        for at, row in enumerate([*country, *DERIVED, *others], HEADER_ROW + 1):
            if isinstance(row, DataRow):
                row.filled = at
            else:
                layout.derived[str(row)] = at
        for at, (one, total) in enumerate(totals, layout.areas["gg"].top):
            gg = Cell(one.front.page.name, one.front.totals[total], GG_COLUMN)
            potential = gg._replace(column=POTENTIAL_COLUMN)
            layout.totals.append(TotalRow(at, _cells_of(one, total, gg), potential, gg))
        for one in drawn:
            layout.linked |= {cell: name for name, cell in one.front.fields.items()}
            for cell in one.front.fields.values():
                one.front.page.cells[cell[1:]] = None, FIELD
            if series := one.front.forms.series:
                frame = one.context.frames[series.table]
                cell = frame.cell(series.last, frame.rows[0])
                layout.linked[cell] = "last_year"
        return layout

    def _draw(
        self,
        inventory: Inventory,
        drawn: list[DrawnForms],
        totals: list[Total],
        printed: dict[str, Page],
    ) -> list[Page]:
        layout, first = self._layout, self._years[0]
        formulas = _formulas_of(printed)
        inputs = {first_cell(r.printed) for r in layout.data if r.filled and r.printed}
        annual = [first_cell(total.printed) for total in layout.totals if total.printed.size == 1]
        tabs = {tab: n for n, tab in enumerate(printed)}
        cells = sorted(
            varying_cells(formulas, inputs, annual), key=lambda c: (tabs[c.tab], c.column, c.row)
        )
        layout.calculated = {cell: row for row, cell in enumerate(cells, HEADER_ROW + 1)}
        data = [
            DataPage(layout, {row: self._lines[row] for row in rows}, _TITLES[sheet.across.tab])
            for sheet, rows in groupby(layout.data, lambda row: row.sheet)
        ]
        listed = {page.page.name: f"Inputs: {page.title.lower()}" for page in data}
        listed[ACCEPTED_TAB] = "Your reasons for the warnings that need no change"
        listed[_RESULTS] = "Every category, gas and year, with charts"
        for one in drawn:
            forms = one.front.forms
            listed[one.front.page.name] = f"Printed worksheets: {forms.title}, {forms.edition}"
        listed |= {
            _FILLED: "The inputs with their gaps filled",
            _CALCULATION: "The calculation of every year, step by step",
        }
        lead = (
            f"Every category from {first} on, by the IPCC's worksheets. Start on the sheet Country."
        )
        frames = [frame for one in drawn for frame in one.context.frames.values()]
        pages = [
            SectorFront(layout, inventory, totals).draw(lead, listed),
            *(page.draw(first) for page in data),
            accepted_page(inventory.accepted),
            results_page(layout, totals),
            filled_page(layout, self._lines, first),
            calculation_page(layout, frames),
        ]
        by_name = {page.name: page for page in pages}
        put_formulas(by_name, [*gap_formulas(layout), *result_formulas(layout)], FIGURE)
        typed = {c: "" for c in cells if isinstance(_held(printed, c), int | float)}
        put_formulas(by_name, calculation_formulas(layout, formulas | typed), FIGURE)
        for part, area in _marks(layout):
            by_name[area.tab].names[name_of(SECTOR, *part)] = area
        for page in printed.values():
            page.names |= {
                name_of(SECTOR, "link", f"{name} {tabs[cell.tab]}"): page.area(*cell[1:])
                for cell, name in layout.linked.items()
                if cell.tab == page.name
            }
        return pages


def _cells_of(drawn: DrawnForms, total: Total, shown: Cell) -> Area:
    """The cell of a total or, for a landfill, its cells by year."""
    if not drawn.front.forms.series:
        return Area(*shown, *shown[1:])
    (part,) = total.parts.values()
    assert isinstance(part, ColumnRef)
    frame = drawn.context.frames[part.table]
    column = frame.columns[part.column]
    return Area(frame.tab, frame.rows[0], column, frame.rows[-1], column)


def _held(pages: Mapping[str, Page], cell: Cell) -> object:
    return pages[cell.tab].cells.get(cell[1:], (None,))[0]


def _formulas_of(pages: Mapping[str, Page]) -> dict[Cell, str]:
    return {
        Cell(tab, *at): content
        for tab, page in pages.items()
        for at, (content, _) in page.cells.items()
        if isinstance(content, Formula)
    }


def _marks(layout: SectorLayout) -> Iterator[tuple[tuple[str, str], Area]]:
    for name, cell in layout.fields.items():
        yield ("field", name), Area(*cell, *cell[1:])
    yield ("front", "ways"), layout.ways
    for name, area in layout.areas.items():
        yield ("table", name), area
    grids = {"filled": layout.filled, "calculation": layout.calculation, "results": layout.results}
    for n, sheet in enumerate(dict.fromkeys(row.sheet for row in layout.data)):
        grids[f"data {n}"] = sheet.across
        for name, column in sheet.columns.items():
            yield (
                (f"data {n}", name),
                Area(sheet.across.tab, HEADER_ROW, column, HEADER_ROW, column),
            )
    for name, grid in grids.items():
        yield (name, "years"), grid.span(grid.row, grid.years)
