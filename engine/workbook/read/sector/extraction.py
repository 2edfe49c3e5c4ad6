"""Build an inventory of all years from a sector workbook's inputs."""

from collections.abc import Iterator
from typing import Any

from ....inventory.by_year import ByYear
from ....inventory.input_names import inputs_of, name_among
from ....inventory.model import SECTOR_FORMAT, Inventory, combined
from ....inventory.sector import SeriesKey, key_of, with_rows
from ....spreadsheet.cells import Cell
from ...layout.sector.positions import DataRow
from ..extraction import inventory_of, started_rows
from .reading import SectorReading


class SectorExtraction:
    def __init__(self, reading: SectorReading) -> None:
        self._reading, entries = reading, reading.entries
        self.inputs: dict[DataRow, SeriesKey] = {}
        """The input of the inventory that each row of data is."""
        rows = combined(list(self._form_sets()))
        names = {key_of(item): name_among(item, rows.form_sets) for item in inputs_of(rows)}
        figures: dict[SeriesKey, Any] = {}
        by_year = {}
        for row, key in self.inputs.items():
            if (series := entries.series.get(row)) is None:
                continue
            figures[key] = None if row.is_yearly else series.figure
            if series.varies or (row.is_yearly and _as_given(series) != ByYear()):
                by_year[names[key]] = _as_given(series, row.is_yearly)
        years = reading.years
        country = {key: _as_given(series) for key, series in entries.country.items()}
        self.inventory: Inventory = with_rows(rows, figures).model_copy(
            update={
                "format": SECTOR_FORMAT,
                "span": f"{years[0]}-{years[-1]}",
                "year": reading.shown_year if reading.field("year") else None,
                "country_data": {key: one for key, one in country.items() if one != ByYear()},
                "by_year": by_year,
                "confirmed": reading.confirmed,
                "accepted": reading.accepted,
            }
        )

    def links(self) -> Iterator[tuple[DataRow, int | None, Cell]]:
        """Each input that is a formula on other cells, with its year or None for all years."""
        reading, grid = self._reading, self._reading.grid
        defaults = {row for one in reading.sets for row in one.rows if one.is_default(row)}
        for row in reading.layout.data:
            cells: dict[int | None, Cell] = {} if row in defaults else {None: row.cell("figure")}
            cells |= {year: row.in_year(year) for year in row.years if row.filled}
            for year, cell in cells.items():
                if grid.formulas.areas(cell) or cell in grid.formulas.external:
                    yield row, year, cell

    def _form_sets(self) -> Iterator[Inventory]:
        for worksheets in self._reading.sets:
            reading = worksheets.rows_in_use()
            tables = reading.tables if reading.years else started_rows(reading)
            for table, rows in tables.items():
                for index, row in enumerate(rows):
                    for slot in row.slots.values():
                        if fed := self._reading.fed.get(slot.cell or Cell("", 0, 0)):
                            at = None if row.sheet.is_yearly else index
                            self.inputs[fed[0]] = reading.forms.name, table, at, slot.column.field
            yield inventory_of(reading, tables)

    def left_out(self) -> list[DataRow]:
        """The rows that hold figures by year for a row of the worksheets that has no name."""
        series = self._reading.entries.series.items()
        return [row for row, one in series if one.years and not row.key and row not in self.inputs]


def _as_given(series: ByYear, with_figure: bool = True) -> ByYear:
    return ByYear.model_validate(dict(series) | ({} if with_figure else {"figure": None}))
