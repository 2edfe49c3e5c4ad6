"""The rules on inputs and trends, with their findings moved to a mapped workbook's own cells."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ..audit.all_years.merging import OfYear, grouped, joined
from ..audit.findings import Finding
from ..audit.rules.across_categories import sector_findings
from ..audit.rules.table import finding
from ..audit.trends.checks import across_own_years
from ..audit.trends.jumps import MOST, jumps
from ..core.amounts import number_in
from ..core.formatting import format_list, format_number
from ..spreadsheet.cells import Cell
from ..workbook.read.slots import Slot
from .method import MappedForms, Method
from .structure import Structure
from .year_runs import Run

_ADDRESS = re.compile(r"(?<![\w!'])(?!CH4|CO2|AR\d)[A-Z]{1,2}\d{1,4}\b")
_SEE_ALSO = re.compile(r" ?See also [^.]*\.")
# A map may cover a part of the sector, and has no front sheet and no printed formula.
_LEFT_OUT = ("sector-mixed", "not-estimated", "sludge-lost", "plants-subtracted")
_OF_THE_MAP = ("missing-input", "name-unmatched", "series-gap")


class InputFindings:
    def __init__(self, method: Method, structure: Structure) -> None:
        self.method, self.structure = method, structure
        self.names = {key.name for key in method.totals}

    def findings(self) -> list[Finding]:
        method, years = self.method, self.method.cells.years
        found: list[OfYear] = []
        for forms in method.every:
            own = forms.auditor.findings(forms.auditor.input_faults)
            found += ((None if forms in method.series else forms.year, one) for one in own)
        for year in years:
            auditors = [forms.auditor for forms in method.in_year(year)]
            found += ((year, one) for one in sector_findings(auditors, year))
        found += self._trends()
        moved = [
            joined([(year, self.on_workbook(one, year)) for year, one in group], len(years))
            for group in grouped(pair for pair in found if self._is_mapped(*pair))
        ]
        named = {cell for one in moved for cell in one.cells[:1]}
        return [
            *self._unreadable(),
            *moved,
            *(f for f in (*self._blanks(), *self._outliers()) if f.cells[0] not in named),
        ]

    def _trends(self) -> Iterator[OfYear]:
        method, years = self.method, self.method.cells.years
        by_year = {
            year: [
                f.auditor
                for f in method.in_year(year)
                if year == years[-1] or f not in method.series
            ]
            for year in years
            if year
        }
        return across_own_years(by_year, self.method.gwp)

    def _slots(self, found: Finding, year: int | None) -> Iterator[tuple[MappedForms, Slot]]:
        for cell in found.cells:
            for forms in self.method.in_year(year):
                if slot := forms.auditor.reading.at.get(cell):
                    yield forms, slot

    def _is_mapped(self, year: int | None, found: Finding) -> bool:
        """Whether a finding affects a total that the map is about."""
        if found.rule in _LEFT_OUT:
            return False
        for forms, slot in self._slots(found, year):
            reading = forms.auditor.reading
            totals = (total for total in reading.main_totals if total.name in self.names)
            if slot.is_yearly or any(slot in reading.feeds[total] for total in totals):
                return True
        return any(f"{impact.category} {impact.gas}" in self.names for impact in found.impacts)

    def on_workbook(self, found: Finding, year: int | None = None) -> Finding:
        """A finding on our worksheets, with the cells that the map gives for theirs."""
        year = next((impact.year for impact in found.impacts if impact.year), year)
        slots, mapped = list(self._slots(found, year)), self.method.cells
        own = {s.cell: f.cells[s].cell for f, s in slots if s in f.cells and s.cell}
        cells = list(own.values())
        for impact in found.impacts:
            cells += (one.cell for one in mapped.total_cells((impact.category, impact.gas), year))
        cells += (cell for cell in found.cells if not self._is_ours(cell, year))
        if own:
            where = self.structure.where(cells[0])
        elif slots and (line := slots[0][0].line(slots[0][1])) and slots[0][1].term is None:
            where = f"{mapped.map.name}, line {line}: {slots[0][1].column.field}"
        else:
            plain = re.sub(rf" \({_ADDRESS.pattern}\)", "", found.where)
            where = self.structure.where(cells[0]) if cells and slots else plain
        addresses = {ours.address: str(theirs) for ours, theirs in own.items()}
        text = _SEE_ALSO.sub("", found.text)
        if slots:
            text = re.sub(rf" \({_ADDRESS.pattern}\)", "", text)
            text = _ADDRESS.sub(
                lambda at: addresses.get(at[0], at[0] if "!" in text else "its input"), text
            )
        found = replace(found, where=where, text=text, cells=tuple(dict.fromkeys(cells)))
        if found.rule in _OF_THE_MAP and not own:
            text = f"The map does not give everything that the IPCC equations need. {text}"
            return replace(found, rule="map-incomplete", severity="warning", text=text)
        return found

    def _is_ours(self, cell: Cell, year: int | None) -> bool:
        return any(cell.tab in f.auditor.reading.grid.book.tabs for f in self.method.in_year(year))

    def _unreadable(self) -> Iterator[Finding]:
        grid, groups = self.method.cells.grid, dict[object, list[Cell]]()
        for cell, one in self.method.inputs.items():
            if grid.amount(cell) is None:
                groups.setdefault(one.source, []).append(cell)
        for cells in groups.values():
            text = (
                f'"{grid.values[cells[0]]}" is not a number or a notation key, so the IPCC '
                "equations cannot use it. Enter a number, or correct the map."
            )
            yield finding("unreadable-input", self.structure.where(cells[0]), text, cells)

    def _input_runs(self) -> list[Run]:
        along_years = (c for c, one in self.method.inputs.items() if one.source.area.size > 1)
        return list(dict.fromkeys(filter(None, map(self.structure.run_of.get, along_years))))

    def _blanks(self) -> Iterator[Finding]:
        """Report an input that is blank between years that have a figure."""
        grid = self.method.cells.grid
        for run in self._input_runs():
            filled = [n for n, cell in enumerate(run.cells) if not grid.is_empty(cell)]
            between = run.cells[filled[0] : filled[-1]] if filled else ()
            if cells := list(filter(grid.is_empty, between)):
                text = (
                    f"It is empty in {format_list(str(run.year_of(cell)) for cell in cells)}, "
                    "but earlier and later years have a figure. Enter a figure, or a notation key."
                )
                yield finding("series-gap", self.structure.where(cells[0]), text, cells)

    def _outliers(self) -> Iterator[Finding]:
        """Report an input that stands far from its neighbours, even if no total shows it."""
        grid, structure = self.method.cells.grid, self.structure
        for run in self._input_runs():
            cells = dict(zip(run.years, run.cells, strict=True))
            series = {year: number_in(grid.amount(cell)) for year, cell in cells.items()}
            for jump in jumps(series):
                ratio = series[jump.year] / series[jump.against]
                if not jump.is_lasting and max(ratio, 1 / ratio) > MOST**2:
                    now, then = (format_number(series[year]) for year in jump[:2])
                    text = f"It is {now} in {jump.year}, compared with {then} in {jump.against}."
                    text += " Check its unit and its digits."
                    cell = cells[jump.year]
                    yield finding("series-jump", structure.where(cell), text, [cell])
