"""A 95% range around one value."""

import math
from dataclasses import dataclass, field

from .entries import UncertainInput


@dataclass(frozen=True)
class Spread:
    """`low` and `high` are the 2.5th and 97.5th percentiles, and `value` is the median."""

    value: float
    low: float
    high: float
    floor: float = 0.0
    ceiling: float = math.inf
    wording: str = field(default="", compare=False)
    citation: str = field(default="", compare=False)

    @property
    def below(self) -> float:
        return self.value - self.low

    @property
    def above(self) -> float:
        return self.high - self.value

    @property
    def is_exact(self) -> bool:
        return self.low == self.high


def in_percent(entry: UncertainInput, minus: float, plus: float, citation: str) -> Spread:
    size = abs(entry.value) / 100
    wording = f"+/-{plus:g}%" if minus == plus else f"-{minus:g}% to +{plus:g}%"
    ends = entry.value - size * minus, entry.value + size * plus
    return _bounded(entry, *ends, wording if minus or plus else "exact", citation)


def between(entry: UncertainInput, low: float, high: float, citation: str) -> Spread:
    """Return a printed range as a spread, stretched if needed to include the input's value."""
    wording = f"{low:g} to {high:g}" if low < high else "exact"
    if not low <= entry.value <= high:
        wording += f", stretched to {entry.value:g}"
    return _bounded(entry, min(low, entry.value), max(high, entry.value), wording, citation)


def exact(entry: UncertainInput, citation: str) -> Spread:
    return in_percent(entry, 0, 0, citation)


def _bounded(entry: UncertainInput, low: float, high: float, wording: str, citation: str) -> Spread:
    # A value that is itself out of bounds is left as it is, for the audit to report.
    floor = 0.0 if entry.value >= 0 else -math.inf
    most = 1.0 if entry.is_fraction else entry.rule.at_most
    ceiling = most if most is not None and entry.value <= most else math.inf
    wording += f", cut at {ceiling:g}" if high > ceiling else ""
    return Spread(entry.value, low, min(high, ceiling), floor, ceiling, wording, citation)
