"""Make one finding of a fault that several years share, and point it at the data sheets."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...core.formatting import format_years
from ...spreadsheet.cells import Cell
from ...workbook.read.sector.entries import BadEntry
from ...workbook.read.sector.reading import SectorReading
from ..findings import Finding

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
        key = finding.rule, finding.severity, place, words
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
        place = f" On the data sheets it is {cells[0]}." if cells[:1] != own else ""
        yield replace(whole, text=whole.text + place, cells=cells)


def _years_of(bad: BadEntry) -> Iterable[int]:
    return (year for year in bad.row.years if bad.row.in_year(year) == bad.cell)


def _origins(reading: SectorReading, cell: Cell, year: int | None) -> Iterable[Cell]:
    if cell not in reading.fed:
        return [cell]
    row, of_year = reading.fed[cell]
    return reading.entries.origins(row, of_year or year or reading.years[-1])
