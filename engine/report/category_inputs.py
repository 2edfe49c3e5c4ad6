"""The inputs behind one category in every year: their values, sources, gaps and assumptions."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..analysis.explain import source_of
from ..core.amounts import close, number_in
from ..core.formatting import format_all
from ..core.notation import BLANK
from ..core.wording import folded
from ..forms.declaration import Column
from ..formsets.common.source_text import estimated_years
from ..inventory.by_year import SAME_AS
from ..inventory.country_data import DERIVED, input_of, name_of
from ..sources.all_years import InventoryYears, YearTotal
from ..spreadsheet.cells import Cell
from ..workbook.layout.sector.positions import DataRow
from ..workbook.read.assumptions import Assumption, assumptions_of
from ..workbook.read.reading import Reading
from ..workbook.read.sector.reading import SectorReading
from ..workbook.read.slots import Slot, SlotValue

_TECHNIQUES = {
    "hold": "The figure of the nearest year",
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
    is_partial: bool = False
    """Whether some years lack its row."""

    @property
    def varies(self) -> bool:
        first, *others = self.values.values()
        is_alike = (close(first, v) if number_in(first) else first == v for v in others)
        return self.is_partial or not all(is_alike)


def estimated(years: InventoryYears, code: str) -> Iterator[YearTotal]:
    """A category's totals that have a figure, the latest first."""
    every = (one for totals in reversed(years.totals.values()) for one in totals.values())
    return (t for t in every if t.total.sector_key[0] == code and isinstance(t.amount, float))


def histories(years: InventoryYears, code: str) -> list[InputHistory]:
    """In the order of the sheets. An input that plays no part in any year is left out."""
    by_reading: dict[Reading, list[YearTotal]] = {}
    for one in estimated(years, code):
        by_reading.setdefault(one.source.reading, []).append(one)
    found: dict[tuple[str, str, str], InputHistory] = {}
    for reading, totals in by_reading.items():
        for key, slots in _inputs(reading, totals).items():
            history = found.setdefault(key, InputHistory(slots[0].column, key[2]))
            for slot in slots:
                year = int(slot.subject) if slot.is_yearly else totals[0].year or 0
                history.values[year], history.sources[year] = slot.actual, source_of(reading, slot)
                history.cells |= {year: slot.cell} if slot.cell else {}
    count = len({totals[0].year for totals in by_reading.values()})
    for history in found.values():
        history.is_partial = len(history.values) < count
    kept = [one for one in found.values() if _says_something(one)]
    return _with_country_data(years.sector.reading, kept) if years.sector else kept


def _inputs(reading: Reading, totals: list[YearTotal]) -> dict[tuple[str, str, str], list[Slot]]:
    """The inputs behind some totals, by table, column and row. A column of years is one input."""
    latest = [one.total for one in totals if one.year == totals[0].year]
    feeds = {slot for total in latest for slot in reading.feeds[total] if slot.term is None}
    found: dict[tuple[str, str, str], list[Slot]] = {}
    for sheet, column in (pair for pair in reading.forms.columns() if pair[1].is_quantity):
        for slot in (row.slots[column.id] for row in reading.tables[sheet.table]):
            if slot in feeds:
                group = sheet.name if column.group and column.group in sheet.name else column.group
                name = group if slot.is_yearly else slot.subject
                found.setdefault((sheet.table, column.id, name), []).append(slot)
    if not reading.years:
        return found
    # A landfill's sheets list every type of site and of waste, whether the country has it or not.
    result = reading.totals[latest[0]]
    return {key: slots for key, slots in found.items() if _moves(reading, slots, result)}


def _moves(reading: Reading, slots: list[Slot], result: Slot) -> bool:
    halved = {slot: number_in(slot.actual) / 2 for slot in slots if number_in(slot.actual)}
    return not halved or not close(reading.what_if(halved)[result], result.expected)


def _says_something(history: InputHistory) -> bool:
    values, column = set(history.values.values()), history.column
    if column.beside and values <= {1.0, BLANK}:
        return False  # A share that only says that a load is not split.
    return any(map(number_in, values)) or (
        0.0 in values and not (column.is_activity or column.optional)
    )


def _with_country_data(sector: SectorReading, inputs: list[InputHistory]) -> list[InputHistory]:
    """Put first the series of the sheet Country that inputs are worked out from."""
    entries, behind, shown = sector.entries, dict[DataRow, set[int]](), set[str]()
    for history in inputs:
        for year, row in _data_rows(sector, history):
            follows = entries.series[row].follows if entries.behind(row, year) else ""
            if follows in DERIVED and not history.sources[year].startswith("Default"):
                own = (one for one in entries.behind(row, year) if not entries.behind(one, year))
                typed = [one for one in own if set(entries.figures[one].values()) != {1.0}]
                names = (name_of(entries.keys[one]).lower() for one in typed)
                history.sources[year] = f"Calculated from {format_all(names)}"
                history.row = history.row or name_of(follows).partition(", ")[0]
                for one in typed:
                    behind.setdefault(one, set()).add(year)
            else:
                shown.add(follows)
    added = []
    for row, years in (pair for pair in behind.items() if entries.keys[pair[0]] not in shown):
        about = input_of(entries.keys[row])
        history = InputHistory(Column("", about.name, unit=about.unit, input="amount"), "")
        for year in sorted(years):
            history.values[year] = entries.figures[row][year]
            history.sources[year] = entries.source(row, year) or "Country-specific, no source given"
        added.append(history)
    return [*added, *inputs]


def _data_rows(sector: SectorReading, history: InputHistory) -> Iterator[tuple[int, DataRow]]:
    cells = history.cells.items()
    return ((year, sector.fed[cell][0]) for year, cell in cells if cell in sector.fed)


class FilledGap(NamedTuple):
    series: str
    known: list[int]
    filled: list[int]
    technique: str


def filled_gaps(sector: SectorReading, inputs: list[InputHistory]) -> Iterator[FilledGap]:
    entries, used = sector.entries, dict[DataRow, set[int]]()
    for history in inputs:
        for year, row in _data_rows(sector, history):
            for one in (row, *entries.behind(row, year)):
                used.setdefault(one, set()).add(year)
    for row, years in used.items():
        series = entries.series.get(row)
        if not series or not series.years or series.gaps == SAME_AS:
            continue
        guessed = estimated_years(series.source)
        by_technique = {"Estimated from a growth rate": sorted(guessed & years)}
        for year in (
            y for y in sorted(years - series.years.keys()) if entries.figures[row][y] != BLANK
        ):
            is_inside = min(series.years) < year < max(series.years)
            technique = _TECHNIQUES.get(series.gaps or "", "One figure for all other years")
            if is_inside and series.gaps in ("interpolate", "hold", "trend"):
                technique = "Linear interpolation"
            by_technique.setdefault(technique.format(name_of(series.follows)), []).append(year)
        name = entries.name(row).partition(": ")[2]
        known = [year for year in series.years if year not in guessed]
        yield from (FilledGap(name, known, own, how) for how, own in by_technique.items() if own)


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
