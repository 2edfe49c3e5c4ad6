"""The IPCC method on a mapped workbook's inputs: its totals, and how they follow each cell."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, cast

from ..audit.auditor import Auditor
from ..audit.sector import auditors_of
from ..core.amounts import number_in
from ..core.errors import InputError
from ..core.notation import Key
from ..core.units import MASS
from ..core.wording import nearest
from ..forms.sets import Total
from ..inventory.input_names import Given
from ..inventory.sector import SeriesKey, with_rows
from ..inventory.yaml_values import Place
from ..sources.opening import sources_of
from ..sources.yaml_line_map import places_of
from ..spreadsheet.cells import Cell, Value
from ..workbook.read.locate.column_units import printed_unit
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Slot
from .mapped_cells import MappedCell, MappedCells, YearInputs


class TotalYear(NamedTuple):
    category: str
    gas: str
    year: int | None

    @property
    def name(self) -> str:
        return f"{self.category} {self.gas}"


@dataclass(eq=False)
class MappedForms:
    """One form set, filled with one year's inputs. A landfill has one for all its years."""

    auditor: Auditor
    year: int | None
    inputs: YearInputs
    places: dict[Slot, Place]

    @cached_property
    def cells(self) -> dict[Slot, MappedCell]:
        """The workbook's cell for each input. One that holds for later years is named once."""
        known = self.inputs.cells
        return {slot: known[place] for slot, place in self.places.items() if place in known}

    def line(self, slot: Slot) -> int | None:
        return self.inputs.file.line(*self.places[slot]) if slot in self.places else None


class Method:
    def __init__(self, cells: MappedCells, gwp: str) -> None:
        self.cells, self.gwp, years = cells, gwp, cells.years
        yearly = [forms for forms in cells.map.form_sets if forms not in cells.series]
        self.series = self._filled(cells.inputs(cells.series, years[-1])) if cells.series else []
        self.by_year = self._each_year(yearly) if yearly else {year: [] for year in years}
        self.every = [*self.series, *(one for own in self.by_year.values() for one in own)]
        self.totals: dict[TotalYear, tuple[MappedForms, Total]] = {}
        """Each total that the map names, or that its inputs give in some year."""
        self._find_totals()

    def _filled(self, inputs: YearInputs) -> list[MappedForms]:
        file, found = inputs.file, []
        for source in sources_of(file, self.cells.map.name, gwp_set=self.gwp, is_written=False):
            places = places_of(file, source.reading, source.auditor.inventory)
            found.append(MappedForms(source.auditor, file.inventory.year, inputs, places))
        return found

    def _each_year(self, form_sets: list[str]) -> dict[int | None, list[MappedForms]]:
        """Fill our worksheets once, with every input that any year has, and retype each year's."""
        each = {year: self.cells.inputs(form_sets, year) for year in self.cells.years}
        given = {year: _given(inputs) for year, inputs in each.items()}
        fullest = {key: v for own in given.values() for key, v in own.items() if v is not None}
        last = each[self.cells.years[-1]]
        file = replace(last.file, inventory=with_rows(last.file.inventory, fullest))
        forms = self._filled(last._replace(file=file))
        return {year: self._retyped(forms, inputs, given[year]) for year, inputs in each.items()}

    def _retyped(
        self, filled: list[MappedForms], inputs: YearInputs, given: Mapping[SeriesKey, Given]
    ) -> list[MappedForms]:
        readings, year = [forms.auditor.reading for forms in filled], inputs.file.inventory.year
        places = {s.cell: place for f in filled for s, place in f.places.items() if s.cell}
        typed = {
            cell: given[key]
            for cell, place in places.items()
            if (key := cast(SeriesKey, place)) in given
        }
        values = {cell: str(one) if isinstance(one, Key) else one for cell, one in typed.items()}
        values |= {r.front.fields["year"]: float(year) for r in readings if year}
        grid = readings[0].grid
        changes: dict[Cell, Value] = {
            cell: value for cell, value in values.items() if grid.values.get(cell) != value
        }
        other = grid.supposing(changes)
        own = [Reading(one.name, one.forms, other, one.located) for one in readings]
        return [
            MappedForms(
                a, year, inputs, {s: places[c] for c, s in a.reading.at.items() if c in places}
            )
            for a in auditors_of(own, self.gwp)
        ]

    def _find_totals(self) -> None:
        mapping = self.cells.map
        every = {
            TotalYear(*total.key, total.year or forms.year): (forms, total)
            for forms in self.every
            for total in forms.auditor.engine
            if total not in forms.auditor.elsewhere
            if not total.year or total.year in self.by_year or self.cells.years == [None]
        }
        estimated = {k[:2] for k, (f, t) in every.items() if number_in(f.auditor.engine[t])}
        names = {key.name for key in every}
        for key, ranges in mapping.totals.items():
            if (name := " ".join(key)) not in names:
                raise mapping.fault(
                    ranges[0].line,
                    f"the map's tables give no total {name}. Add the tables of its inputs, or use "
                    f"another total, such as {nearest(name, names)}.",
                )
        wanted = estimated | mapping.totals.keys()
        self.totals = {key: every[key] for key in sorted(every, key=str) if key[:2] in wanted}
        if not self.totals:
            raise InputError(
                f"{mapping.name} has no totals, and no total can be calculated from its inputs. "
                "Add the totals and their inputs."
            )

    def in_year(self, year: int | None) -> list[MappedForms]:
        return [*self.series, *self.by_year.get(year, self.by_year[self.cells.years[-1]])]

    @cached_property
    def inputs(self) -> dict[Cell, MappedCell]:
        return {one.cell: one for forms in self.every for one in forms.inputs.cells.values()}

    def inputs_of(self, key: TotalYear) -> list[Cell]:
        """The cells that the equations read for a total, those of the latest years first."""
        forms, total = self.totals[key]
        feeding = forms.auditor.reading.feeds[total]
        slots = [slot for slot in forms.cells if slot in feeding]
        slots.sort(key=lambda slot: -slot.row.index if slot.row and slot.is_yearly else -1e9)
        return list(dict.fromkeys(forms.cells[slot].cell for slot in slots))

    @cached_property
    def engine(self) -> dict[TotalYear, float]:
        """In Gg. A total that rests on a cell which is no figure is left out."""
        grid = self.cells.grid
        bad = {cell for cell in self.inputs if grid.amount(cell) is None}
        figures = {key: forms.auditor.engine[total] for key, (forms, total) in self.totals.items()}
        known = {key: figure for key, figure in figures.items() if isinstance(figure, float)}
        return {k: f for k, f in known.items() if not bad or bad.isdisjoint(self.inputs_of(k))}

    def supposing(
        self, values: Mapping[Cell, Value], keys: list[TotalYear]
    ) -> dict[TotalYear, float]:
        """Some totals, if the workbook's cells had these values."""
        grid, found = self.cells.grid, dict[TotalYear, float]()
        for forms in dict.fromkeys(self.totals[key][0] for key in keys):
            changes = {
                slot: number_in(grid.read(values.get(one.cell))) * one.scale
                for slot, one in forms.cells.items()
                if slot.term is None and values.get(one.cell) != grid.values.get(one.cell)
            }
            reading = forms.auditor.reading
            worked = reading.what_if(changes) if changes else {}
            for key in (key for key in keys if self.totals[key][0] is forms):
                slot = reading.totals[self.totals[key][1]]
                found[key] = number_in(worked.get(slot, slot.expected))
        return found

    @cached_property
    def steps(self) -> list[float]:
        """Every figure on the way to the totals."""
        slots = (slot for forms in self.every for slot in forms.auditor.reading.slots)
        return [number for slot in slots if slot.term and (number := number_in(slot.expected))]

    @cached_property
    def masses_kg(self) -> list[float]:
        """Those that are masses, and the totals."""
        slots = [slot for forms in self.every for slot in forms.auditor.reading.slots]
        pairs = ((number_in(slot.expected), printed_unit(slot.column)) for slot in slots)
        masses = [number * unit.size for number, unit in pairs if unit and unit.kind == MASS]
        return [mass for mass in (*masses, *(gg * 1e6 for gg in self.engine.values())) if mass]


def _given(inputs: YearInputs) -> dict[SeriesKey, Given]:
    """The value of each input that has a cell."""
    inventory = inputs.file.inventory
    keys = (cast(SeriesKey, place) for place in inputs.cells)
    return {key: getattr(inventory.only(key[0]).rows(key[1])[key[2] or 0], key[3]) for key in keys}
