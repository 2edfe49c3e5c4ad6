"""Make one finding of a fault that several years share, and point it at the data sheets."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...core.formatting import format_years
from ...core.notation import BLANK
from ...inventory.country_data import inputs_behind
from ...spreadsheet.cells import Cell
from ...workbook.layout.sector.positions import DataRow
from ...workbook.read.sector.entries import BadEntry
from ...workbook.read.sector.reading import SectorReading
from ..findings import Finding, MissingInput
from ..missing_inputs import describing, for_each_total, on_sheet, said_once

_FIGURES = re.compile(r"[-\d.,]*\d")
_SAME_WORDS = 60

OfYear = tuple[int | None, Finding]
"""A finding with its year, or with None if it is on a landfill's whole series."""


def grouped(found: Iterable[OfYear]) -> list[list[OfYear]]:
    """The findings that say the same of one place, but for their figures."""
    groups: dict[object, list[OfYear]] = {}
    for year, finding in found:
        words = _FIGURES.sub("", finding.text)[:_SAME_WORDS]
        place = finding.cells[0] if finding.cells else finding.where
        if isinstance(place, Cell) and year and str(year) in finding.where:
            place = place._replace(row=0)  # A landfill's tables have a row for each year.
        # The words of a missing input name its totals only at their end.
        totals = {(i.category, i.gas) for i in finding.impacts if finding.missing}
        key = finding.rule, finding.severity, place, words, frozenset(totals)
        groups.setdefault(key, []).append((year, finding))
    return list(groups.values())


def _worst(group: list[OfYear]) -> OfYear:
    return max(group, key=lambda pair: (pair[1].size, pair[0] or 0))


def joined(group: list[OfYear], all_years: int) -> Finding:
    """One finding for a group: that of its worst year, with the cells and impacts of all."""
    year, worst = _worst(group)
    years = {str(each) for each, _ in group if each}
    where = worst.where.removesuffix(f", {year}").removesuffix(f": {year}")
    where += f", in {format_years(years)}" if 0 < len(years) < all_years else ""
    impacts = (replace(i, year=i.year or each) for each, one in group for i in one.impacts)
    lead = f"In {year}: " if len({finding.text for _, finding in group}) > 1 else ""
    cells = tuple(dict.fromkeys(cell for _, one in [(year, worst), *group] for cell in one.cells))
    return replace(worst, where=where, text=lead + worst.text, cells=cells, impacts=tuple(impacts))


def merged(reading: SectorReading, found: Iterable[OfYear]) -> Iterator[Finding]:
    """One finding for each fault, with the cells of the data sheets first."""
    every = [(year, one) for year, whole in found for one in for_each_total(whole)]
    return said_once(_on_data_sheets(reading, _without_repeats_of_missing_inputs(every)))


def _without_repeats_of_missing_inputs(found: list[OfYear]) -> Iterator[OfYear]:
    """A total that starts or stops only because an input is missing needs no second finding."""
    lacking = {
        (impact.category, impact.gas, year)
        for year, one in found
        if one.is_unestimated
        for impact in one.impacts
    }
    for year, one in found:
        step = {"source-appears": -1, "source-vanishes": 0}.get(one.rule)
        totals = {(i.category, i.gas, (year or 0) + (step or 0)) for i in one.impacts}
        if step is None or not totals or not totals <= lacking:
            yield year, one


def _on_data_sheets(reading: SectorReading, found: Iterable[OfYear]) -> Iterator[Finding]:
    impossible = {bad.cell for bad in reading.entries.bad if bad.rule == "impossible-value"}
    spoilt = {
        year for bad in reading.entries.bad if bad.cell in impossible for year in _years_of(bad)
    }
    for group in grouped(found):
        whole = joined(group, len(reading.years))
        origins = (
            origin
            for each, one in [_worst(group), *group]
            for cell in one.cells
            for origin in _origins(reading, cell, each)
        )
        own = _worst(group)[1].cells[:1]
        cells = tuple(dict.fromkeys([*origins, *own]))
        is_spoilt = whole.severity == "error" and all(each in spoilt for each, _ in group)
        if whole.kind == "input" and (is_spoilt or not impossible.isdisjoint(cells)):
            continue  # It follows from a figure that has its own finding.
        if whole.missing:
            yield describing(whole, _to_enter(reading, whole.missing, group))
            continue
        place = f" The input is {on_sheet(cells[:1])}." if cells[:1] != own else ""
        yield replace(whole, text=whole.text + place, cells=cells)


def _to_enter(reading: SectorReading, missing: MissingInput, group: list[OfYear]) -> MissingInput:
    """A missing input by its name and its cells on the data sheets."""
    years = sorted({year for year, _ in group if year})
    places = [
        _place_to_enter(reading, cell, year)
        for year, one in group
        for cell in one.cells
        if cell in reading.fed
    ]
    if choice := missing.choice:
        choice = choice[0], next(iter(_origins(reading, choice[1], None)), choice[1])
    is_of_some_years = 0 < len(years) < len(reading.years)
    missing = replace(missing, choice=choice, years=format_years(years) if is_of_some_years else "")
    if not places:
        return missing
    row, cells = places[0][0], tuple(sorted({cell for _, cell in places}))
    names = {reading.grid.text(one.cell("input")) for one, _ in places}
    name = (names.pop() if len(names) == 1 else "") or missing.name
    return replace(missing, name=name, rows="" if row.key else missing.rows, cells=cells)


def _place_to_enter(reading: SectorReading, cell: Cell, year: int | None) -> tuple[DataRow, Cell]:
    """The row and cell of an empty input. If it follows the country's data, those of the gap."""
    entries, (row, of_year) = reading.entries, reading.fed[cell]
    year, series = of_year or year or reading.years[-1], entries.series.get(row)
    if series and series.gaps == "same as":
        rows = {key: one for one, key in entries.keys.items()}
        behind = (
            rows[key] for key in inputs_behind(series.follows, entries.country) if key in rows
        )
        row = next((one for one in behind if entries.figures[one].get(year) == BLANK), row)
    has_years = row in entries.series and entries.series[row].years and year in row.years
    return row, row.in_year(year) if has_years else row.cell("figure")


def _years_of(bad: BadEntry) -> Iterable[int]:
    return (year for year in bad.row.years if bad.row.in_year(year) == bad.cell)


def _origins(reading: SectorReading, cell: Cell, year: int | None) -> Iterable[Cell]:
    if cell not in reading.fed:
        return [cell]
    row, of_year = reading.fed[cell]
    return reading.entries.origins(row, of_year or year or reading.years[-1])
