"""The uncertainty report: where each mark of its charts goes. The template draws them."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from ..analysis.uncertainty.results import (
    SUM,
    Contribution,
    Histogram,
    InputWithoutRange,
    Interval,
    UncertaintyResults,
)
from . import uncertainty_text as text
from .html import render
from .ticks import round_ticks

_HISTOGRAM_SPAN = (30, 900)
_HISTOGRAM_HEIGHT = 130
_TORNADO_SPAN = (390, 820)
_TORNADO_BARS = 8
_LABEL_WIDTH = 60
_TICKS = 7


@dataclass(frozen=True)
class Axis:
    """A scale that maps the values from `start` to `end` onto a span of the drawing."""

    start: float
    end: float
    span: tuple[float, float]

    def x(self, value: float) -> float:
        left, right = self.span
        return round(left + (value - self.start) / (self.end - self.start) * (right - left), 1)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        """The position and label of each tick, at round values."""
        return [(self.x(at), label) for at, label in round_ticks(self.start, self.end, _TICKS)]


@dataclass(frozen=True)
class Bin:
    x: float
    width: float
    height: float
    is_inside: bool


@dataclass(frozen=True)
class Charts:
    """The histogram and the tornado chart of one total."""

    first: Interval
    second: Interval
    axis: Axis
    bins: list[Bin]
    tornado: Axis | None
    bars: list[tuple[str, Contribution]]


def uncertainty_page(results: UncertaintyResults) -> bytes:
    pairs = sorted(results.pairs(), key=lambda pair: pair[0].total != SUM)
    if len(pairs) == 2:
        del pairs[0]  # The sum of a form set's only total would repeat its charts.
    return render(
        "uncertainty.html",
        results=results,
        charts=[_charts(results, *pair) for pair in pairs if pair[0].total in results.histograms],
        remarks=list(text.remarks(results)),
        unranged=_by_input(results.without_range),
        rounded=text.rounded,
        ends=text.ends,
        percents=text.percents,
        trend_ends=text.trend_ends,
        SUM=SUM,
    )


def _charts(results: UncertaintyResults, first: Interval, second: Interval) -> Charts:
    histogram = results.histograms[first.total]
    marks = [mark for mark in (first.low, first.high, second.mean) if mark is not None]
    axis = Axis(min(histogram.start, *marks), max(histogram.end, *marks), _HISTOGRAM_SPAN)
    ranked = [found for found in results.ranked(first.total)[:_TORNADO_BARS] if found.share]
    bars = [(textwrap.shorten(c.parameter, _LABEL_WIDTH, placeholder="…"), c) for c in ranked]
    return Charts(first, second, axis, _bins(histogram, axis, second), _tornado(ranked), bars)


def _bins(histogram: Histogram, axis: Axis, interval: Interval) -> list[Bin]:
    assert interval.low is not None and interval.high is not None
    step, tallest = (histogram.end - histogram.start) / len(histogram.counts), max(histogram.counts)
    bins = []
    for index, count in enumerate(histogram.counts):
        start = histogram.start + index * step
        width = max(axis.x(start + step) - axis.x(start) - 1, 0.5)
        height = _HISTOGRAM_HEIGHT * count / tallest
        is_inside = interval.low <= start + step / 2 <= interval.high
        bins.append(Bin(axis.x(start), round(width, 1), round(height, 1), is_inside))
    return bins


def _tornado(ranked: Sequence[Contribution]) -> Axis | None:
    changes = [change for c in ranked for change in (c.change_at_low, c.change_at_high)]
    return Axis(min(0, *changes), max(0, *changes), _TORNADO_SPAN) if changes else None


def _by_input(unranged: Sequence[InputWithoutRange]) -> list[list[InputWithoutRange]]:
    """Group the records by input and by the reason for having no range. Zeros come last."""
    groups: dict[tuple[str, str], list[InputWithoutRange]] = {}
    for found in sorted(unranged, key=lambda found: found.value == 0):
        groups.setdefault((found.input, found.reason), []).append(found)
    return list(groups.values())
