"""Choose the totals and the years whose uncertainty is analysed."""

from collections.abc import Sequence
from numbers import Integral
from typing import NamedTuple

from ...core.errors import InputError
from ...sources.all_years import InventoryYears, YearTotal, totals_of
from ...sources.opening import Source
from ...workbook.read.sector.reading import SectorReading


class Scope(NamedTuple):
    file: str
    country: str
    year: int | None
    is_series: bool
    """Whether the year is one of several that the file holds."""
    latest: dict[str, YearTotal]
    base_year: int | None
    base: dict[str, YearTotal]
    sector: SectorReading | None = None


def scope_of_years(years: InventoryYears, year: object = None, base_year: object = None) -> Scope:
    """Unless they are given, the years are the last and the first."""
    last = years.year(year, years.years[-1])
    first: int | None = years.year(base_year, years.years[0])
    if base_year is None and first == last:
        first = None
    _check_order(first, last)
    base = years.totals[first] if first else {}
    sector = years.sector.reading if years.sector else None
    return Scope(years.name, years.country, last, True, years.totals[last], first, base, sector)


def scope_of_file(
    sources: Sequence[Source], year: object = None, base_year: object = None
) -> Scope:
    """A file of one year. Only a landfill alone has other years, and so a trend."""
    reading, inventory = sources[0].reading, sources[0].inventory
    is_series = bool(reading.years) and not sources[1:]
    for asked in (one for one in (year, base_year) if one is not None):
        if not is_series:
            raise InputError(
                f"{reading.name} has no series of years to choose from. Leave the year out."
            )
        if not isinstance(asked, Integral) or int(asked) not in reading.years:
            raise InputError(
                f"{reading.name} has no year {asked!r}. "
                f"Give one from {reading.years[0]} to {reading.years[-1]}."
            )
    shown = next((s.reading.front.year for s in sources if s.reading.years), inventory.year)
    last = int(year) if isinstance(year, Integral) else shown
    first = int(base_year) if isinstance(base_year, Integral) else None
    _check_order(first, last)
    latest, base = totals_of(sources, last), totals_of(sources, first) if first else {}
    latest = dict(sorted(latest.items())) if sources[1:] else latest
    return Scope(reading.name, inventory.country, last, is_series, latest, first, base)


def _check_order(first: int | None, last: int | None) -> None:
    if first and last and first >= last:
        raise InputError(f"The base year must come before {last}. Choose an earlier base year.")
