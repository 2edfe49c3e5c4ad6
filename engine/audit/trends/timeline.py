"""Sort audited files into countries, and each country's totals into series of years."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...defaults.countries import country_named
from ..findings import FileAudit, Result


class Point(NamedTuple):
    """One total in one year, and the file that gives it."""

    year: int
    file: int
    """The file's index among the audited files."""
    result: Result
    is_own_year: bool
    """False for the years before the inventory year in a file that holds a series."""

    @property
    def gg(self) -> float:
        return self.result.engine or 0.0

    @property
    def lumped(self) -> tuple[str, str, int]:
        """Its gas and year, and its category without a subcategory: `4D` for `4D1`."""
        return self.result.sector_category[:2], self.result.gas, self.year


@dataclass(frozen=True)
class Timeline:
    country: str
    files: list[int]
    lines: dict[str, list[Point]]
    """For each total that some year has a figure for, one point a year, in order."""
    repeats: list[list[Point]]
    """Groups of points that give the same total and inventory year. `lines` has the first."""


def inventory_year(audit: FileAudit) -> int | None:
    return audit.shown_year or audit.year


def whose(audit: FileAudit) -> str:
    """The country with whose other years a file is compared, or else its folder of tables."""
    return country_name(audit.country) or (audit.folder and f"the folder {audit.folder}")


def timelines(audits: Sequence[FileAudit]) -> list[Timeline]:
    """One timeline for each country, by name. Files with no country or year are left out."""
    groups: dict[str, list[int]] = {}
    for index, audit in enumerate(audits):
        if whose(audit) and inventory_year(audit):
            groups.setdefault(whose(audit).casefold(), []).append(index)
    return [_timeline(audits, files) for _, files in sorted(groups.items())]


@lru_cache(maxsize=1024)
def country_name(text: str) -> str:
    """One name for `IT`, `ITA` and `Italy`. An unknown name is kept as it is."""
    return found.name if (found := country_named(text)) else " ".join(text.split())


def _timeline(audits: Sequence[FileAudit], files: list[int]) -> Timeline:
    given: dict[tuple[str, int], list[Point]] = {}
    # An earlier year is taken from the first inventory that holds it.
    for index in sorted(files, key=lambda index: inventory_year(audits[index]) or 0):
        last = inventory_year(audits[index]) or 0
        for result in audits[index].results:
            if result.year and result.year <= last:
                point = Point(result.year, index, result, result.year == last)
                given.setdefault((result.name, result.year), []).append(point)
    lines: dict[str, list[Point]] = {}
    repeats = []
    # A trend table has the sum of 4D, which must not count beside its parts in a year's own file.
    split = {p.lumped for ps in given.values() for p in ps if p.result.sector_category[2:]}
    for (name, _), points in sorted(given.items()):
        if not points[0].result.sector_category[2:] and points[0].lumped in split:
            continue
        estimated = [point for point in points if point.result.engine is not None]
        lines.setdefault(name, []).append((estimated or points)[0])
        if len(own := [point for point in estimated if point.is_own_year]) > 1:
            repeats.append(own)
    lines = {n: ps for n, ps in lines.items() if any(p.result.engine is not None for p in ps)}
    return Timeline(whose(audits[files[0]]), files, lines, repeats)
