"""The inputs behind one category in every year: their values, sources, gaps and assumptions."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..analysis.explain import source_of
from ..core.amounts import number_in
from ..core.notation import BLANK
from ..core.wording import folded
from ..forms.declaration import Column
from ..inventory.by_year import SAME_AS
from ..inventory.country_data import name_of
from ..sources.all_years import InventoryYears, YearTotal
from ..spreadsheet.cells import Cell
from ..workbook.layout.sector.positions import DataRow
from ..workbook.read.assumptions import Assumption, assumptions_of
from ..workbook.read.sector.reading import SectorReading
from ..workbook.read.slots import Slot, SlotValue

_TECHNIQUES = {
    "hold": "The nearest figure",
    "trend": "Linear trend extrapolation",
    "surrogate": "Surrogate data: {}",
    "overlap": "Overlap with {}",
}


@dataclass
class InputHistory:
    """One input of one row, by year."""

    column: Column
    row: str
    values: dict[int, SlotValue] = field(default_factory=dict)
    sources: dict[int, str] = field(default_factory=dict)
    cells: dict[int, Cell] = field(default_factory=dict)
    varies: bool = False


def estimated(years: InventoryYears, code: str) -> Iterator[YearTotal]:
    """A category's totals that have a figure, the latest first."""
    every = (one for totals in reversed(years.totals.values()) for one in totals.values())
    return (t for t in every if t.total.sector_key[0] == code and isinstance(t.amount, float))


def histories(years: InventoryYears, code: str) -> list[InputHistory]:
    """In the order of the sheets. An input that is 0 or empty in every year is left out."""
    found: dict[tuple[str, str, str], InputHistory] = {}
    fed: dict[tuple[object, int], set[Slot]] = {}
    totals: dict[object, YearTotal] = {}
    for one in estimated(years, code):
        # A landfill's latest total rests on all of its years.
        if (first := totals.setdefault(one.source.auditor, one)).year == one.year:
            slots = fed.setdefault((first.source.auditor, one.year or 0), set())
            slots.update(one.source.reading.feeds[one.total])
    for (auditor, year), slots in fed.items():
        reading = totals[auditor].source.reading
        for sheet, column in reading.forms.columns():
            own = (
                row.slots[column.id] for row in reading.tables[sheet.table] if column.is_quantity
            )
            for slot in (s for s in own if s.term is None and s in slots):
                row, at = ("", int(slot.subject)) if slot.is_yearly else (slot.subject, year)
                history = found.setdefault((sheet.table, column.id, row), InputHistory(column, row))
                history.values[at], history.sources[at] = slot.actual, source_of(reading, slot)
                history.cells |= {at: slot.cell} if slot.cell else {}
    count = len({year for _, year in fed})
    for history in found.values():
        history.varies = len(set(history.values.values())) > 1 or len(history.values) < count
    return [one for one in found.values() if _says_something(one)]


def _says_something(history: InputHistory) -> bool:
    values = history.values.values()
    is_factor = not history.column.is_activity and not history.column.optional
    return any(map(number_in, values)) or (is_factor and 0.0 in values)


class FilledGap(NamedTuple):
    series: str
    known: list[int]
    filled: list[int]
    technique: str


def filled_gaps(sector: SectorReading, inputs: list[InputHistory]) -> Iterator[FilledGap]:
    entries, used = sector.entries, dict[DataRow, set[int]]()
    for history in inputs:
        for year, cell in (pair for pair in history.cells.items() if pair[1] in sector.fed):
            row = sector.fed[cell][0]
            for one in (row, *entries.behind(row, year)):
                used.setdefault(one, set()).add(year)
    for row, years in used.items():
        series = entries.series.get(row)
        if not series or not series.years or series.gaps == SAME_AS:
            continue
        by_technique: dict[str, list[int]] = {}
        for year in (
            y for y in sorted(years - series.years.keys()) if entries.figures[row][y] != BLANK
        ):
            is_inside = min(series.years) < year < max(series.years)
            technique = _TECHNIQUES.get(series.gaps or "", "One figure for all other years")
            if is_inside and series.gaps in ("interpolate", "hold", "trend"):
                technique = "Linear interpolation"
            by_technique.setdefault(technique.format(name_of(series.follows)), []).append(year)
        name = entries.name(row).partition(": ")[2]
        for technique, filled in by_technique.items():
            yield FilledGap(name, list(series.years), filled, technique)


def assumptions(years: InventoryYears, code: str) -> list[Assumption]:
    """Those on which some of a category rests, each once."""
    if years.sector:
        every = years.sector.auditor.assumptions
    else:
        readings = dict.fromkeys(one.source.reading for one in estimated(years, code))
        every = [one for reading in readings for one in assumptions_of(reading)]
    found: dict[str, Assumption] = {}
    for one in (one for one in every if any(t.sector_key[0] == code for t in one.shares)):
        found.setdefault(folded(one.what), one)
    return list(found.values())
