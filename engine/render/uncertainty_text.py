"""An uncertainty analysis as text: one screen for a terminal, and the warnings that go with it."""

import math
import textwrap
from collections.abc import Iterator

from ..analysis.uncertainty.results import SUM, Interval, NegativeRow, Trend, UncertaintyResults
from ..core.categories import with_names
from .terminal import table, table_of_totals, wrapped
from .verdict import counted

_RANKED = 6
_NAME_WIDTH, _RANGE_WIDTH = 52, 24
_NEGATIVE_WORTH_A_WARNING = 0.01


def rounded(value: float | None, digits: int = 4) -> str:
    """Format a number with at least `digits` significant digits, and never with an exponent."""
    if not value:
        return "-" if value is None else "0"
    return f"{value:,.{max(digits - 1 - math.floor(math.log10(abs(value))), 0)}f}"


def ends(interval: Interval) -> str:
    if interval.low is None:
        return "unknown"
    return f"{rounded(interval.low, 3)} to {rounded(interval.high, 3)}"


def percents(interval: Interval) -> str:
    if interval.minus_percent is None or interval.plus_percent is None:
        return ""
    digits = 0 if max(interval.minus_percent, interval.plus_percent) >= 10 else 1
    return f"{-interval.minus_percent:+.{digits}f}% {interval.plus_percent:+.{digits}f}%"


def trend_ends(trend: Trend) -> str:
    if trend.low_percent is None or trend.high_percent is None:
        return "unknown"
    return f"{trend.low_percent:+,.1f}% to {trend.high_percent:+,.1f}%"


def summary(results: UncertaintyResults) -> str:
    subject = f"{results.file} in {results.year}" if results.is_series else results.file
    head = f"95% intervals for {subject} ({results.draws:,} draws, seed {results.seed})."
    blocks = [wrapped(head), [_intervals(results)], _trends(results), _ranking(results)]
    blocks.append(list(_notes(results)))
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _intervals(results: UncertaintyResults) -> str:
    rows = []
    for first, second in results.pairs():
        name = f"Sum, CO2 eq ({results.gwp})" if first.total == SUM else first.total
        if first.value is None:
            rows.append([name, first.key or "-", "not estimated", "", "", "", ""])
        else:
            both = [ends(first), percents(first), ends(second), percents(second)]
            rows.append([name, rounded(first.value), *both, rounded(second.mean)])
    return table_of_totals(
        ["Gg", "estimate", "Approach 1", "", "Monte Carlo", "", "mean"], rows, range(1, 7)
    )


def _trends(results: UncertaintyResults) -> list[str]:
    rows = [
        [first.total, f"{first.trend_percent:+,.1f}%", trend_ends(first), trend_ends(second)]
        for first, second in results.trend_pairs()
        if first.trend_percent is not None
    ]
    headings = [f"Trend from {results.base_year}", "estimate", "Approach 1", "Monte Carlo"]
    return [table_of_totals(headings, rows, (1, 2, 3))] if rows else []


def _ranking(results: UncertaintyResults) -> list[str]:
    rows = [
        [
            textwrap.shorten(found.parameter, _NAME_WIDTH, placeholder="..."),
            textwrap.shorten(found.range, _RANGE_WIDTH, placeholder="..."),
            f"{found.share:.1%}",
            f"{found.share_monte_carlo:.1%}",
        ]
        for found in results.ranked(SUM)[:_RANKED]
    ]
    headings = ["Share of the sum's variance", "range", "Appr. 1", "M. Carlo"]
    return [table(headings, rows, (2, 3))] if rows else []


def _notes(results: UncertaintyResults) -> Iterator[str]:
    for note in remarks(results):
        yield from wrapped(note)
    if count := len(results.without_range):
        yield f"Treated as exact, because no range is given: {counted(count, 'input')}."
    yield "Add --report FILE.html, or --format json, for every input with its range and source."


def remarks(results: UncertaintyResults) -> Iterator[str]:
    """Yield the remarks that a reader needs to interpret the intervals."""
    firsts = [first for first, _ in results.pairs()]
    missing = [first.total for first in firsts if first.value is None]
    if missing and SUM not in missing:
        yield f"The sum leaves out {with_names(missing)}."
    if unknown := [i.total for i in firsts if i.value and i.low is None and i.total != SUM]:
        names = with_names(unknown)
        yield f"No input of {names} has a range, so the uncertainty is unknown. It is not 0."
    if below := [i.total for i in firsts if i.low is not None and i.low < 0 <= (i.value or 0)]:
        names = with_names(below)
        yield f"Approach 1 is linear, and goes below zero for {names}. Use the Monte Carlo result."
    if results.negative:
        more = len(results.negative) - 1
        others = f" This happens less often on {counted(more, 'other row')}." if more else ""
        yield _negative(results.negative[0]) + others
    yield from results.caveats


def cautions(results: UncertaintyResults) -> Iterator[str]:
    """Yield the warnings that the compiler should act on."""
    for idle in results.idle_ranges:
        yield (
            f"{idle} changes nothing. That input is empty, 0, a share of 100%, calculated from "
            "other inputs, or not used in any total. Give the range to an input that has a number."
        )
    if results.without_range:
        yield f"{results.file}: {_too_narrow(results)}"
    for found in results.negative:
        if found.share_of_draws >= _NEGATIVE_WORTH_A_WARNING:
            yield f"{results.file}: {_negative(found)} Narrow the ranges if that cannot happen."


def _too_narrow(results: UncertaintyResults) -> str:
    names = ", ".join(dict.fromkeys(u.input for u in results.without_range if u.value != 0))
    zeros = sum(found.value == 0 for found in results.without_range)
    parts = [names, f"{counted(zeros, 'input')} of 0" if zeros else ""]
    cure = (
        " Give ranges on the Uncertainty sheet, or under `ranges` in the input file (.yaml)."
        if names
        else ""
    )
    return (
        f"there is no range for {' and '.join(filter(None, parts))}. The intervals leave out their "
        f"uncertainty, and so are too narrow.{cure}"
    )


def _negative(found: NegativeRow) -> str:
    return (
        f"In {rounded(100 * found.share_of_draws, 2)}% of draws, {found.cause} on {found.sheet} "
        f"({found.row}). Those draws are kept."
    )
