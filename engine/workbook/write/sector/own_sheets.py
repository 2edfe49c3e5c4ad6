"""A compiler's own sheets, and the links to them, as they are put into a new sector workbook."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ....core.errors import warn
from ....core.formatting import format_years
from ....inventory.country_data import name_of
from ....inventory.model import Inventory
from ....inventory.sector import SeriesKey
from ....spreadsheet.cells import Cell, Value
from ...layout.page import Formula, Page
from ...layout.sector.positions import OWN_KEY, DataRow
from .data_lines import DataLine


@dataclass
class OwnSheets:
    tabs: list[str] = field(default_factory=list)
    values: dict[Cell, Value] = field(default_factory=dict)
    formulas: dict[Cell, str] = field(default_factory=dict)
    links: dict[tuple[str | SeriesKey, int | None], str] = field(default_factory=dict)
    """The formulas of inputs, by a country's key or an input, and by year or None for all."""

    def drop_links(self, old: Inventory, new: Inventory) -> None:
        """Drop the links in the years for which the country's data have a fresh figure."""
        for key, series in new.country_data.items():
            before = old.country_data[key].years if key in old.country_data else {}
            fresh = [y for y, figure in series.years.items() if figure != before.get(y)]
            if dropped := [str(year) for year in fresh if self.links.pop((key, year), "")]:
                years = format_years(dropped)
                warn(f"{name_of(key)} in {years} was a formula. The new statistics replace it.")

    def put_back(self, lines: Mapping[DataRow, DataLine], pages: Mapping[str, Page]) -> list[Page]:
        """Restore the links on the data sheets, and return the compiler's sheets."""
        for row, line in lines.items():
            name = line.heading if line.key == OWN_KEY else line.key or line.input
            for year in (None, *row.years):
                cell = row.in_year(year) if year else row.cell("figure")
                if name and (formula := self.links.get((name, year))):
                    cells = pages[cell.tab].cells
                    cells[cell[1:]] = Formula(formula), cells[cell[1:]][1]
        own = {tab: Page(tab, widths=dict.fromkeys(range(1, 40), 14)) for tab in self.tabs}
        for cell, value in self.values.items():
            content = value if isinstance(value, float | str) else str(value)
            own[cell.tab].cells[cell[1:]] = content, {}
        for cell, formula in self.formulas.items():
            own[cell.tab].cells[cell[1:]] = Formula(formula), {}
        return list(own.values())
