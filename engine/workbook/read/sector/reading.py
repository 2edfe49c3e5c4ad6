"""A sector workbook as it was found."""

from functools import cached_property

from ....core.errors import InputError, Mention, Message
from ....formsets.registry import form_set, form_set_names
from ....spreadsheet.cells import Cell
from ...grid import Grid
from ...layout.defined_names import FRONT, marked, name_of
from ...layout.reference_pages import CHOICES_TAB
from ...layout.sector.positions import DataRow
from ..reading import Reading
from .entries import DataEntries
from .locate import LayoutFinder
from .signed import acceptances, confirmations
from .worksheets import YearWorksheets


class SectorReading:
    def __init__(self, grid: Grid, name: str) -> None:
        if why := grid.book.formulas_unread:
            raise InputError(f"{name} is a sector workbook, and {why}. Save it as .xlsx.")
        self.grid, self.name = grid, name
        self.layout = LayoutFinder(grid, name).layout()
        self.entries = DataEntries(grid, self.layout)
        self.confirmed, self.accepted = confirmations(grid), acceptances(grid)
        last = self._year("last_year", self.layout.results.years)
        self.years = range(self.layout.results.years[0], last + 1)
        self.shown_year = self._year("year", self.years) if self.field("year") else last
        held = (n for n in form_set_names() if marked(grid.book, name_of(n, FRONT, "totals")))
        self.sets = [
            YearWorksheets(form_set(forms), self.entries, self.years, name) for forms in held
        ]
        if not self.sets:
            raise InputError(f"{name} has lost its printed worksheets. Go back to an earlier copy.")

    def field(self, name: str) -> str:
        return self.grid.text(self.layout.fields[name])

    def readings(self, year: int) -> list[Reading]:
        """Each form set's worksheets in one year."""
        return [one.reading(self.years[-1] if one.forms.series else year) for one in self.sets]

    @cached_property
    def own_tabs(self) -> list[str]:
        """The sheets that the compiler added."""
        book = self.grid.book
        marks = (marked(book, name) for _, name in book.names if name.startswith("ws_"))
        ours = {area.tab for area in marks if area}
        return [tab for tab in book.tabs if tab not in ours and not self._is_reference(tab)]

    def _is_reference(self, tab: str) -> bool:
        names = (CHOICES_TAB, *(name for one in self.sets for name in one.forms.reference))
        return tab.partition(" (")[0] in names

    @cached_property
    def fed(self) -> dict[Cell, tuple[DataRow, int | None]]:
        """Each input cell of the worksheets, with its row of data and, in a landfill, its year."""
        cells = (found for one in self.sets for found in one.inputs(0))
        return {cell: (row, year or None) for row, cell, year in cells}

    def _year(self, name: str, room: range) -> int:
        cell = self.layout.fields[name]
        value = self.grid.values.get(cell)
        if not isinstance(value, float) or value not in room:
            place = f'{self.name}, tab "{cell.tab}", cell {cell.address}'
            more = Mention("more-years", "For more years, use `wastesheets fill --years`.")
            raise InputError(Message(f"{place}: type a year from {room[0]} to {room[-1]}. ", more))
        return int(value)
