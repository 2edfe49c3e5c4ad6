"""Each country's trend, as lines of text and as small charts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ..audit.findings import FileAudit, Finding
from ..audit.rules.table import ACROSS_YEARS
from ..audit.trends.timeline import Point, Timeline
from ..core.formatting import format_rounded

WIDTH, HEIGHT = 340, 96
"""The size of a chart's plot area, in SVG units."""
BLOCKS, PLAIN_BLOCKS = "▁▂▃▄▅▆▇█·", "_.-:=+*# "
"""The sparkline characters from lowest to highest. The last marks a year with no figure."""

_LONGEST = 36


class Sparkline(NamedTuple):
    """The sum of some totals in each year, in Gg CO2 eq."""

    totals: list[str]
    figures: dict[int, float]

    @property
    def line(self) -> str:
        """The sparkline, scaled from 0. A block that covers several years shows the highest."""
        years, top = range(min(self.figures), max(self.figures) + 1), max(self.figures.values())
        step, blocks = -(-len(years) // _LONGEST), []
        for start in years[::step]:
            known = [self.figures[y] for y in range(start, start + step) if y in self.figures]
            part = max([0.0, *known]) / top if top > 0 else 0.0
            blocks.append(BLOCKS[round(part * (len(BLOCKS) - 2)) if known else -1])
        return "".join(blocks)


class Dot(NamedTuple):
    x: float
    y: float
    file: int
    title: str
    mark: str
    """`error`, `warning` for a finding across years, or nothing."""


class TrendChart(NamedTuple):
    name: str
    runs: list[str]
    """The unbroken stretches of the line, as SVG points."""
    dots: list[Dot]
    years: list[tuple[float, int]]
    levels: list[tuple[float, str]]


def across_years(audits: Sequence[FileAudit], timeline: Timeline) -> list[tuple[int, int, Finding]]:
    """List a country's findings across years as (file index, number, finding), sorted by year."""
    files = sorted(timeline.files, key=lambda n: audits[n].shown_year or audits[n].year or 0)
    numbered = ((n, *pair) for n in files for pair in enumerate(audits[n].findings, 1))
    return [found for found in numbered if found[2].rule in ACROSS_YEARS]


def sparks(timeline: Timeline) -> list[Sparkline]:
    """Build a sparkline for each set of totals with the same years, so no gap looks like a fall."""
    groups: dict[tuple[int, ...], Sparkline] = {}
    for names, known in _joined(timeline):
        spark = groups.setdefault(tuple(sorted(known)), Sparkline([], dict.fromkeys(known, 0.0)))
        spark.totals.extend(names)
        for year, figure in known.items():
            spark.figures[year] += figure
    return [
        spark for spark in groups.values() if len(spark.figures) > 1 and any(spark.figures.values())
    ]


def _joined(timeline: Timeline) -> Iterable[Sparkline]:
    """Each total's figures. Where some years have only a category's sum, its parts join that."""
    lumps = {
        line[0].lumped[:2]: name
        for name, line in timeline.lines.items()
        if not line[0].result.sector_category[2:]
    }
    found: dict[str, Sparkline] = {}
    for name, line in timeline.lines.items():
        whole = lumps.get(line[0].lumped[:2], name)
        figures = found.setdefault(whole, Sparkline([whole], {})).figures
        figures |= {year: figures.get(year, 0.0) + figure for year, figure in _known(line).items()}
    return found.values()


def _known(line: list[Point]) -> dict[int, float]:
    return {point.year: point.result.co2_eq for point in line if point.result.co2_eq is not None}


def charts(audits: Sequence[FileAudit], timeline: Timeline) -> Iterator[TrendChart]:
    for name, line in timeline.lines.items():
        if len(line) > 1 and any(_known(line).values()):
            yield _chart(audits, name, line)


def _chart(audits: Sequence[FileAudit], name: str, line: list[Point]) -> TrendChart:
    known, first, last = _known(line), line[0].year, line[-1].year
    low, high = min(0.0, *known.values()), max(0.0, *known.values())

    def x(year: int) -> float:
        return round(WIDTH * (year - first) / (last - first), 1)

    def y(figure: float) -> float:
        return round(HEIGHT * (high - figure) / (high - low), 1)

    stretches = groupby(range(first, last + 1), known.__contains__)
    runs = [" ".join(f"{x(n)},{y(known[n])}" for n in run) for has, run in stretches if has]
    dots = [
        Dot(
            x(p.year),
            y(known[p.year]),
            p.file,
            f"{p.year}: {format_rounded(known[p.year], 4)}",
            mark,
        )
        for p in line
        if p.year in known and ((mark := _mark(audits[p.file], p)) or p.is_own_year)
    ]
    years = [(x(year), year) for year in dict.fromkeys((first, (first + last) // 2, last))]
    return TrendChart(
        name, runs, dots, years, [(y(level), format_rounded(level)) for level in (low, high)]
    )


def _mark(audit: FileAudit, point: Point) -> str:
    """Return the severity to mark a point with. An error is marked only at the inventory year."""
    result = point.result
    for finding in audit.findings:
        is_error = finding.severity == "error" and point.is_own_year
        if (is_error or finding.rule in ACROSS_YEARS) and any(
            (i.category, i.gas) == (result.category, result.gas) and i.year in (None, point.year)
            for i in finding.impacts
        ):
            return finding.severity
    return ""
