"""What a report shows of totals that run over many years."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ..audit.findings import FileAudit, Result
from ..core.categories import with_name
from ..core.formatting import format_rounded, format_years
from .verdict import agrees

WIDTH, HEIGHT = 720, 200
"""The size of a trend's plot area, in SVG units."""

_LATEST = 3
_BASE_YEAR = 1990
_STEP = 10


class TrendView(NamedTuple):
    name: str
    lines: dict[str, list[str]]
    """Each witness's unbroken runs, as SVG points."""
    years: list[tuple[float, int]]
    levels: list[tuple[float, str]]
    differs: bool


def titled(audit: FileAudit, result: Result) -> str:
    return f"{result.name} {result.year}" if audit.shown_year and result.year else result.name


def latest(audit: FileAudit) -> list[Result]:
    """The results of the inventory year and, where there are few, of the years just before."""
    last = audit.shown_year
    count = _LATEST if sum(r.year == last for r in audit.results) <= _LATEST else 1
    return [r for r in audit.results if not last or last - count < (r.year or last) <= last]


def most_telling(audit: FileAudit) -> list[Result]:
    """Pick each series' inventory year or, if only other years disagree, the worst of those."""
    if not audit.shown_year:
        return list(audit.results)

    def weight(result: Result) -> tuple[bool, float, bool]:
        is_shown, differs = result.year == audit.shown_year, not agrees(result)
        gap = abs((result.reported or result.recomputed or 0.0) - (result.engine or 0.0))
        return is_shown and differs, gap * differs, is_shown

    return [max(results, key=weight) for results in _series(audit)]


def _series(audit: FileAudit) -> Iterator[list[Result]]:
    for _, results in groupby(audit.results if audit.shown_year else (), lambda r: r.name):
        yield list(results)


def named_years(known: list[int]) -> list[int]:
    """The few years by which a trend is told: the first since 1990, some decades, and the last."""
    years = [year for year in known if year % _STEP == 0 and year >= _BASE_YEAR] or [min(known)]
    first = [min(known)] if min(known) > _BASE_YEAR else []
    return sorted({*first, *years[:: len(years) // 5 + 1], max(known)})


def trends(audit: FileAudit) -> Iterator[str]:
    for results in _series(audit):
        known = {r.year: r.engine for r in results if r.year and r.engine is not None}
        if len(known) < 2:
            continue
        years = named_years(list(known))
        figures = ", ".join(f"{format_rounded(known[year], 4)} in {year}" for year in years)
        differing = [str(r.year) for r in results if r.engine is not None and not agrees(r)]
        agreed = f"agree in all {len(known)} years"
        state = f"differ in {format_years(differing)}" if differing else agreed
        yield f"Trend of {with_name(results[0].name)}, in Gg: {figures}. The three figures {state}."


def charts(audit: FileAudit) -> Iterator[TrendView]:
    for results in _series(audit):
        figures = {"Reported": [r.reported for r in results], "Engine": [r.engine for r in results]}
        known = [figure for line in figures.values() for figure in line if figure is not None]
        if len(results) > 1 and any(known):
            yield _trend(results, figures, min(0.0, *known), max(0.0, *known))


def _trend(
    results: list[Result], figures: dict[str, list[float | None]], low: float, high: float
) -> TrendView:
    def x(index: int) -> float:
        return round(WIDTH * index / (len(results) - 1), 1)

    def y(figure: float) -> float:
        return round(HEIGHT * (high - figure) / (high - low), 1)

    def runs(line: list[float | None]) -> list[str]:
        points = [
            None if figure is None else f"{x(n)},{y(figure)}" for n, figure in enumerate(line)
        ]
        return [" ".join(filter(None, run)) for is_known, run in groupby(points, bool) if is_known]

    step = _STEP if len(results) > _STEP else 1
    years = [(x(n), r.year) for n, r in enumerate(results) if r.year and r.year % step == 0]
    levels = [(y(v), format_rounded(v)) for v in dict.fromkeys((low, (low + high) / 2, high))]
    lines = {name: runs(line) for name, line in figures.items()}
    differs = any(r.engine is not None and not agrees(r) for r in results)
    return TrendView(results[0].name, lines, years, levels, differs)
