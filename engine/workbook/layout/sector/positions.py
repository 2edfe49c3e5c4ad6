"""Where things stand in a sector workbook. The writer decides it, and the reader finds it again.

Defined names mark each sheet's row of years. Each row then says by a link in a folded column which
cell of the printed worksheets it is for, so no wording is part of the format.
"""

from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from ....spreadsheet.cells import Area, Book, Cell
from ..defined_names import name_of

SECTOR = "sector"
"""The name by which commands ask for it, and the first part of its defined names."""
FIELDS = ("country", "last_year", "year", "compiler", "gwp", "notes")
DATA_COLUMNS = ("name", "input", "unit", "figure", "gaps", "follows", "source", "key")
OWN_KEY = "own"
"""The key of a row for a series of the compiler's own."""
RESULT_AREAS = ("gg", "co2_eq", "by_category", "by_gas", "all")


def is_sector(book: Book) -> bool:
    return any(name.startswith(name_of(SECTOR, "", "").rstrip("_")) for _, name in book.names)


class Filled(IntEnum):
    """The columns of the sheet Filled that stand before the years."""

    NAME, UNIT, KEY, GROUP, WAY, FIGURE, FOLLOWED, SLOPE, RATIO, SHOWN = range(1, 11)


class Block(IntEnum):
    """The runs of year columns on the sheet Filled, from left to right."""

    VALUE, BEFORE, AFTER, UNSCALED, INVERSE = range(5)


class Results(IntEnum):
    """The columns of the sheet Results that stand before the years."""

    CATEGORY, GAS, TITLE, KEY, POTENTIAL, CHANGE = range(1, 7)


CALCULATION_KEY = 3


class YearColumns(NamedTuple):
    """A sheet's row of years."""

    tab: str
    row: int
    left: int
    years: range

    def column(self, year: int, block: int = 0) -> int:
        """Two empty columns part the blocks, so that a formula may read past either end."""
        return self.left + year - self.years.start + block * (len(self.years) + 2)

    def cell(self, row: int, year: int, block: int = 0) -> Cell:
        return Cell(self.tab, row, self.column(year, block))

    def span(self, top: int, years: range, block: int = 0, bottom: int = 0) -> Area:
        left, right = (self.column(year, block) for year in (years[0], years[-1]))
        return Area(self.tab, top, left, bottom or top, right)


@dataclass(frozen=True, eq=False)
class DataSheet:
    across: YearColumns
    columns: dict[str, int]
    """The Excel column of each of `DATA_COLUMNS`."""


@dataclass(eq=False)
class DataRow:
    """One input: a series of the country, or what a cell or column of the worksheets takes."""

    sheet: DataSheet
    row: int
    key: str = ""
    """For a series of the country, its key."""
    printed: Area | None = None
    """Its cell on the worksheets, or its cells by year on those of the landfill."""
    filled: int = 0
    """Its row on the sheet Filled. It has none if one figure serves all years."""
    group: str = ""

    def cell(self, column: str) -> Cell:
        return Cell(self.sheet.across.tab, self.row, self.sheet.columns[column])

    def in_year(self, year: int) -> Cell:
        return self.sheet.across.cell(self.row, year)

    @property
    def years(self) -> range:
        return self.sheet.across.years

    @property
    def is_yearly(self) -> bool:
        return self.printed is not None and self.printed.size > 1


class TotalRow(NamedTuple):
    """A total on the sheet Results."""

    row: int
    printed: Area
    """Its cell on a form set's front sheet, or its cells by year for a landfill."""
    potential: Cell
    shown: Cell
    """Its cell on that front sheet, for the year on show."""


@dataclass
class SectorLayout:
    fields: dict[str, Cell]
    ways: Area
    """The list of the ways to fill gaps."""
    filled: YearColumns
    calculation: YearColumns
    results: YearColumns
    data: list[DataRow] = field(default_factory=list)
    derived: dict[str, int] = field(default_factory=dict)
    """The row on the sheet Filled of each series that is worked out from the country's."""
    calculated: dict[Cell, int] = field(default_factory=dict)
    """The row on the sheet Calculation of each cell of the worksheets that varies by year."""
    totals: list[TotalRow] = field(default_factory=list)
    areas: dict[str, Area] = field(default_factory=dict)
    """The tables of `RESULT_AREAS`, and `front`, each by its first column."""
    linked: dict[Cell, str] = field(default_factory=dict)
    """The worksheets' cells that repeat one of `FIELDS`."""

    @property
    def shown_year(self) -> Cell:
        return Cell(self.filled.tab, self.filled.row, Filled.SHOWN)

    @cached_property
    def tabs(self) -> set[str]:
        """The sheets that a sector workbook has besides the printed worksheets."""
        grids = (self.filled, self.calculation, self.results, *(r.sheet.across for r in self.data))
        return {self.ways.tab, *(grid.tab for grid in grids)}
