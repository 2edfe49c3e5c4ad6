"""A map laid over a workbook: the cell of each input and total in each year, and its unit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..core import gwp, units
from ..core.amounts import number_in
from ..core.notation import BLANK, Amount, total
from ..core.wording import folded, nearest, year_in
from ..forms.declaration import Column, Sheet
from ..formsets.registry import form_set
from ..inventory.input_names import unit_of
from ..inventory.yaml_file import InventoryFile, inventory_file, renumbered
from ..inventory.yaml_values import Place
from ..spreadsheet.cells import Area, Cell, Value
from ..workbook.grid import Grid
from ..workbook.read.locate.column_units import printed_unit
from .map_file import CellRange, WorkbookMap

TotalKey = tuple[str, str]


class MappedCell(NamedTuple):
    cell: Cell
    scale: float
    """The factor to the unit of its key."""
    source: CellRange


class YearInputs(NamedTuple):
    """The inventory of some form sets in one year, and the cell of each of its inputs."""

    file: InventoryFile
    cells: dict[Place, MappedCell]


class _Axis(NamedTuple):
    """Years along some cells, of which some may be blank."""

    positions: dict[int | None, int]
    length: int


class MappedCells:
    def __init__(self, grid: Grid, name: str, mapping: WorkbookMap) -> None:
        self.grid, self.name, self.map = grid, name, mapping
        self.gwp = gwp.gwp_set(str(mapping.content.get("gwp") or gwp.DEFAULT_SET))
        self.as_fractions: set[CellRange] = set()
        """The ranges in % whose cells store 0.35 and only show 35%."""
        self._axis = self._main_axis()
        self.years = sorted(self._axis.positions, key=lambda year: year or 0)
        self.series = [forms for forms in mapping.form_sets if form_set(forms).series]

    def _main_axis(self) -> _Axis:
        years, year = self.map.years, self.map.content.get("year")
        if isinstance(years, range) and years:
            return _Axis({one: n for n, one in enumerate(years)}, len(years))
        given = years if isinstance(years, CellRange) else year
        if isinstance(given, CellRange):
            return self._axis_at(given.area, given.line)
        return _Axis({year if isinstance(year, int) else None: 0}, 1)

    def _axis_at(self, area: Area, line: int) -> _Axis:
        positions: dict[int | None, int] = {}
        for n, cell in enumerate(self._cells_of(area, line)):
            text = self.grid.text(cell)
            if text and (not (year := year_in(text) or _plain_year(text)) or year in positions):
                what = f"repeats {year}" if year else f'has "{text[:40]}", which is not a year'
                raise self.map.fault(line, f"{cell} of {self.name} {what}. Correct the range.")
            positions |= {year: n} if text else {}
        if not positions:
            raise self.map.fault(line, f"{area} of {self.name} has no year. Correct the range.")
        return _Axis(positions, area.size)

    def _cells_of(self, area: Area, line: int) -> list[Cell]:
        tabs = {folded(tab): tab for tab in self.grid.book.tabs}
        tab = area.tab if area.tab in self.grid.book.tabs else tabs.get(folded(area.tab))
        if tab is None:
            near = nearest(area.tab, self.grid.book.tabs)
            raise self.map.fault(line, f'{self.name} has no tab "{area.tab}". Is it "{near}"?')
        return list(area._replace(tab=tab).cells())

    def _cell(self, source: CellRange, axis: _Axis, year: int | None) -> Cell | None:
        """None for a year that the range's own years lack."""
        cells = self._cells_of(source.area, source.line)
        axis = self._axis_at(source.years, source.line) if source.years else axis
        if len(cells) == 1 and not source.years:
            return cells[0]
        if len(cells) not in (axis.length, len(axis.positions)):
            raise self.map.fault(
                source.line,
                f"{source.area} has {len(cells)} cells, but its range of years has {axis.length}. "
                "Give both the same length, or add the range's own `years`.",
            )
        if year not in axis.positions:
            return None
        is_compact = len(cells) != axis.length
        return cells[list(axis.positions).index(year) if is_compact else axis.positions[year]]

    def inputs(self, form_sets: list[str], year: int | None) -> YearInputs:
        """Raises InputError, with the map's line, where that is no valid inventory."""
        content, cells, lines = dict[str, Any](), dict[Place, MappedCell](), dict(self.map.lines)
        for key, value in self.map.content.items():
            if key in form_sets and isinstance(value, dict):
                content[key] = {
                    table: self._table((key, table), rows, year, cells, lines)
                    for table, rows in value.items()
                }
            elif key in form_sets or key not in self.map.form_sets:
                content[key] = self._plain(value, self._axis, year)
        content |= {"year": year}
        if len(form_sets) < len(self.map.form_sets):
            own = {total.name for forms in form_sets for total in form_set(forms).totals}
            content["key_categories"] = [k for k in content.get("key_categories", ()) if k in own]
        file = inventory_file(content, lines, self.map.name)
        for forms in file.inventory.form_sets:
            cells = renumbered(cells, content[forms], file.inventory.only(forms))
        return YearInputs(file, cells)

    def _table(
        self,
        place: tuple[str, str],
        rows: Any,
        year: int | None,
        cells: dict[Place, MappedCell],
        lines: dict[Place, int],
    ) -> Any:
        sheet = form_set(place[0]).sheets.get(place[1])
        if not (sheet and isinstance(rows, list) and all(isinstance(row, dict) for row in rows)):
            return rows  # The inventory's reader says what is wrong with it.
        made: dict[object, dict[str, Any]] = {}
        columns = {column.field: column for column in sheet.columns.values()}
        for index, row in enumerate(rows):
            for axis, own_year in self._years_of(sheet, row, year):
                name = own_year if sheet.is_yearly else index
                values, at = made.setdefault(name, {}), (*place, list(made).index(name))
                lines[at] = self.map.lines[*place, index]
                for key, value in row.items():
                    lines[*at, key] = self.map.lines[*place, index, key]
                    column = columns.get(key)
                    if isinstance(value, CellRange) and column and column.is_quantity:
                        found = self._input(value, axis, own_year, column)
                        cells |= {(*at, key): found} if found else {}
                        values |= {key: self._given(found)} if found else {}
                    else:
                        values[key] = self._plain(value, axis, own_year)
                values |= {"year": own_year} if sheet.is_yearly else {}
        return [{k: v for k, v in values.items() if v is not None} for values in made.values()]

    def _years_of(
        self, sheet: Sheet, row: Mapping[str, Any], year: int | None
    ) -> Iterator[tuple[_Axis, int | None]]:
        """One row of a landfill's table of years stands for a row in each of its years."""
        own = row.get("year") if sheet.is_yearly else year
        if sheet.is_yearly and not isinstance(own, int):
            axis = self._axis_at(own.area, own.line) if isinstance(own, CellRange) else self._axis
            yield from ((axis, one) for one in axis.positions)
        else:
            yield self._axis, own

    def _plain(self, value: Any, axis: _Axis, year: int | None) -> Any:
        """A label, a choice or a year, which may stand in a cell too."""
        if not isinstance(value, CellRange):
            return value
        text = self.grid.text(cell) if (cell := self._cell(value, axis, year)) else ""
        return _plain_year(text) or text or None

    def _input(
        self, source: CellRange, axis: _Axis, year: int | None, column: Column
    ) -> MappedCell | None:
        cell = self._cell(source, axis, year)
        return cell and MappedCell(cell, self._scale(source, column) * source.times, source)

    def _given(self, mapped: MappedCell) -> float | str | None:
        amount = self.grid.amount(mapped.cell)
        if isinstance(amount, float):
            return float(f"{amount * mapped.scale:.15g}")
        return str(amount or "") or None

    def _scale(self, source: CellRange, column: Column) -> float:
        if not source.unit or source in self.as_fractions:
            return 1.0
        if (scale := scale_to(source.unit, column)) is None:
            raise self.map.fault(
                source.line,
                f'"{source.unit}" cannot be converted to the unit of {column.field}, which is '
                f"{unit_of(column) or 'a plain factor'}. Use another unit, or give the factor as "
                "`times`.",
            )
        return scale

    def total_cells(self, key: TotalKey, year: int | None) -> list[MappedCell]:
        """The cells that add up to a total. Their scale is to Gg of the gas."""
        found = []
        for source in self.map.totals.get(key, ()):
            if source.area.size == 1 < len(self.years) and not source.years:
                raise self.map.fault(source.line, "a total needs a cell for each year.")
            if cell := self._cell(source, self._axis, year):
                found.append(MappedCell(cell, self._total_scale(source, key[1]), source))
        return found

    def _total_scale(self, source: CellRange, gas: str) -> float:
        unit = units.mass_in(source.unit or "Gg")
        if unit is None:
            raise self.map.fault(
                source.line,
                f'"{source.unit}" is not a unit of mass. Use a unit such as t, kt or "t CO2 eq".',
            )
        weight = gwp.potential(self.gwp, gas) if units.is_co2_eq(source.unit) else 1.0
        return unit.size / units.KG_PER_GG / weight * source.times

    def amount_of(self, cells: list[MappedCell], values: Mapping[Cell, Value]) -> Amount | None:
        """A total in Gg, by some values of the workbook. None if a cell has an error or text."""
        amounts = [self.grid.read(values.get(one.cell)) for one in cells]
        if None in amounts:
            return None
        pairs = zip(amounts, cells, strict=True)
        whole: Amount = total((BLANK if a is None else a) * one.scale for a, one in pairs)
        return whole

    def may_be_fractions(self, source: CellRange) -> bool:
        """Whether a range is said to be in per cent, and has no figure above 1."""
        unit = units.parse_unit(source.unit) if source.unit else None
        figures = (number_in(self.grid.amount(c)) for c in self._cells_of(source.area, source.line))
        return bool(unit and unit.kind == units.RATIO and unit.size < 1) and 0 < max(figures) <= 1


def scale_to(unit: str, column: Column) -> float | None:
    """The factor from a unit as people write it to a column's own. None if there is none."""
    if folded(unit).removesuffix("s") == folded(unit_of(column)).removesuffix("s"):
        return 1.0
    found, printed = units.parse_unit(unit), printed_unit(column)
    return units.factor(found, printed) if found and printed else None


def _plain_year(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and 1900 <= int(text) <= 2200 else None
