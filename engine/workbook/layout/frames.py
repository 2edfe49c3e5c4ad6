"""Where a form stands in a workbook, and the words by which our own additions are found."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Literal

from ...forms.declaration import Sheet
from ...spreadsheet.cells import Area, Cell

CHECK, SOURCE, MARK = "check", "source", "mark"
ROW_HEADINGS = {CHECK: "Check", SOURCE: "Source", MARK: "Mark"}
GROUP = "group"
"""The column of the groups, where a nested label has two."""
MARKS = ("assumption", "measured")
KEYS_HEADING = "Notation keys in the total"

FRONT_TAB, SECTOR_TAB = "Front", "Sector"
FRONT_FIELDS = {
    "country": "Country",
    "year": "Year",
    "compiler": "Compiler",
    "gwp": "Warming potentials",
    "notes": "Notes",
}
TOTAL_HEADINGS = (
    "Category",
    "Gas",
    "Source of emissions",
    "Emissions (Gg)",
    "GWP",
    "Gg CO2 eq",
    "Key category",
    "State",
)
PART_HEADINGS = ("Category", "Gas", "Part of the total", "Emissions (Gg)")
SECTOR_HEADINGS = (
    "Category",
    "Gas",
    "Source of emissions",
    "Edition",
    "Emissions (Gg)",
    "Gg CO2 eq",
)
GWP_HEADING = "GWP set"
ALL_TOTALS = "All categories"


TOTAL_ROW = "total row"
"""The key in `Frame.units` for the unit that the label of the total row states."""


@dataclass(frozen=True)
class ColumnUnit:
    text: str
    """The unit as the heading states it. Empty if only the formulas show it."""
    scale: float = 1.0
    """The factor from the column's unit to the printed unit."""
    doubt: Literal["", "unknown", "stale", "assumed", "twice"] = ""
    """Why the unit is in doubt: it is not understood (unknown), the figures contradict it (stale),
    only the formulas show it (assumed), or fractions seem to be divided by 100 again (twice)."""


@dataclass(frozen=True, eq=False)
class Frame:
    """Where one form is in a workbook. Its rows lie strictly between `top` and `bottom`."""

    sheet: Sheet
    tab: str
    columns: dict[str, int]
    """The Excel column of each label and column that the workbook has, by its id."""
    top: int
    bottom: int
    total_row: int | None
    letter_row: int
    units: dict[str, ColumnUnit] = field(default_factory=dict)
    """The unit of each column that differs from the printed one or is in doubt, by its id."""
    rows: tuple[int, ...] = ()
    """For a sheet with fixed rows: their Excel row numbers, spare rows included."""
    places: dict[tuple[str, int], Cell] = field(default_factory=dict)
    """Cells that stand in no column, by id and row. Row 0 stands for every row."""
    numbered: tuple[str, ...] = ()
    """The choice columns whose cells hold an option's number, and not its name."""
    year: int | None = None
    """The year that its header or its columns name."""
    other_years: tuple[int, ...] = ()
    """The Excel columns that hold other years' figures under its letters."""

    def scale(self, column: str) -> float:
        return self.units[column].scale if column in self.units else 1.0

    @property
    def ours(self) -> bool:
        """Whether it comes from our template, and so has every column beside the frame."""
        return CHECK in self.columns

    @property
    def area(self) -> Area:
        if columns := self.columns.values():
            return Area(self.tab, self.top + 1, min(columns), self.last_row, max(columns))
        _, rows, across = zip(*(c for c in self.places.values() if c.tab == self.tab), strict=True)
        return Area(self.tab, min(rows), min(across), max(rows), max(across))

    @property
    def last_row(self) -> int:
        return max(self.total_row or 0, self.bottom - 1)

    @property
    def verdict_row(self) -> int:
        """The row that holds the checks of the whole sheet."""
        return self.total_row or self.bottom + (2 if self.sheet.foot else 0)

    def foot(self, row: int) -> Frame:
        """The frame of the sheet's foot, which is in the given row."""
        sheet = self.sheet.foot
        assert sheet
        columns = {n: c for n, c in self.columns.items() if n in (*sheet.columns, *ROW_HEADINGS)}
        return replace(self, sheet=sheet, columns=columns, top=row - 1, bottom=row + 1, units={})

    def cell(self, column: str, row: int) -> Cell:
        if column in self.columns:
            return Cell(self.tab, row, self.columns[column])
        return self.places.get((column, row)) or self.places[column, 0]

    def has(self, column: str, row: int) -> bool:
        return column in self.columns or (column, row) in self.places or (column, 0) in self.places
