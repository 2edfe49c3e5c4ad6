"""`new`, `blank` and `fill` for the workbook of the whole sector and every year."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from numbers import Integral
from pathlib import Path
from typing import Any

from ..core.errors import InputError, Message, option, warn
from ..core.files import StrPath, output_path
from ..defaults.countries import country_named, find_country
from ..formsets.common.fields import FIRST_YEAR, LAST_YEAR
from ..formsets.common.starter import Remark
from ..inventory.model import Inventory
from ..inventory.yaml_file import SUFFIXES

Years = str | Iterable[int]

BLANK_YEARS = "1990-2025"

_SPAN = re.compile(r"\s*(\d{4})\s*(?:(?:-|–|to|:|\.\.)\s*(\d{4})\s*)?")
_EARLIEST, _MOST_YEARS = 1950, 100


def listed_years(years: Years) -> list[int]:
    if isinstance(years, str | Integral):
        found = _SPAN.fullmatch(str(years))
        span = list(range(int(found[1]), int(found[2] or found[1]) + 1)) if found else []
    else:
        span = list(years)
    if not span or not all(year in range(FIRST_YEAR, LAST_YEAR + 1) for year in span):
        raise InputError(f"{years!r} is not a range of years. Write it as in 1990-2023.")
    return sorted(set(map(int, span)))


def _run_of(years: Years) -> range:
    first, *_, last = listed_years(years) * 2
    if first < _EARLIEST or last - first >= _MOST_YEARS:
        raise InputError(f"A sector workbook has up to {_MOST_YEARS} years, from {_EARLIEST} on.")
    return range(first, last + 1)


def first_sector(
    country: str | None, years: Years | None, data: Sequence[StrPath] = (), **options: Any
) -> tuple[Inventory, list[Remark]]:
    """A first inventory of all years. With no country, it has no figure that depends on one."""
    from ..analysis.statistics.applying import Downloads
    from ..inventory.sector_start import NO_COUNTRY, SectorStarter

    if years is None:
        raise InputError(
            Message("Give the sector's years, as in ", option("years", "2000-2022"), ".")
        )
    span, place = _run_of(years), NO_COUNTRY if country is None else find_country(country)
    downloads, people = Downloads(data, place), options.get("population")
    starter = SectorStarter(
        place,
        options.get("year") or span[-1],
        1.0 if people is None else people,
        options.get("protein"),
        find_country(like) if (like := options.get("like")) else None,
        urban_percent=options.get("urban"),
        edition=options.get("edition"),
        years=span,
        has_population=people is not None,
        climate=options.get("climate"),
        growth_percent=options.get("growth"),
        statistics=downloads.country_data,
    )
    inventory, remarks = starter.start()
    return downloads.with_industries(inventory), [*downloads.remarks, *remarks]


def new_sector(
    output: StrPath,
    country: str | None,
    years: Years | None,
    data: Sequence[StrPath] = (),
    *,
    rows: Mapping[str, int] | None = None,
    force: bool = False,
    **options: Any,
) -> list[Remark]:
    from ..sources.sector import write_sector

    target = output_path(output, (".xlsx", *SUFFIXES), force=force, inputs=data)
    inventory, remarks = first_sector(country, years, data, **options)
    write_sector(target, inventory, rows)
    return remarks


def refreshed(inventory: Inventory, data: Sequence[StrPath], years: Years | None) -> Inventory:
    """An inventory of all years with other years, or with fresh statistics."""
    from ..analysis.statistics.applying import Downloads
    from ..inventory.sector import with_last_year

    if years is not None:
        span = _run_of(years)
        inventory = with_last_year(inventory, max(span[-1], inventory.inventory_years[-1]))
        if span[-1] < inventory.inventory_years[-1]:
            raise InputError(
                f"The workbook goes up to {inventory.inventory_years[-1]}, and its last years "
                'would be lost. To show fewer years, change "Last year" on its front sheet.'
            )
        inventory = inventory.model_copy(update={"span": f"{span[0]}-{span[-1]}"})
    if not data:
        return inventory
    downloads = Downloads(data, country_named(inventory.country))
    for remark in downloads.remarks:
        warn(f"{remark.subject}: {remark.text}")
    return downloads.into(inventory)


def gathered_from(paths: Sequence[Path]) -> tuple[Inventory, list[Inventory]]:
    """The inventory of all years that some files of single years make, and those files' own."""
    from ..analysis.series.folders import sources_in
    from ..analysis.series.gathering import gathered

    parts = []
    for source in sources_in(paths):
        source.warn_of_errors()
        parts.append(source.rows_in_use)
    return gathered(parts), parts
