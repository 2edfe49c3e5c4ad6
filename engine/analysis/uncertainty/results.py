"""What an analysis found, as plain values."""

from dataclasses import dataclass

SUM = "Sum"
PROPAGATION, MONTE_CARLO = 1, 2


@dataclass(frozen=True)
class Interval:
    """A total's 95% interval by one approach. A total that is not estimated has no figures."""

    total: str
    approach: int
    unit: str
    value: float | None = None
    key: str | None = None
    low: float | None = None
    high: float | None = None
    minus_percent: float | None = None
    plus_percent: float | None = None
    mean: float | None = None
    median: float | None = None
    year: int | None = None
    """The year that was analysed, if the file holds a series."""


@dataclass(frozen=True)
class Contribution:
    """One parameter's part in the uncertainty of one total."""

    total: str
    parameter: str
    input: str
    share: float
    share_monte_carlo: float
    change_at_low: float
    change_at_high: float
    range: str
    citation: str


@dataclass(frozen=True)
class RangeUsed:
    """One range of one input, with the rows that have it."""

    parameter: str
    input: str
    rows: str
    range: str
    citation: str


@dataclass(frozen=True)
class InputWithoutRange:
    """A number that goes into a total, and is held fixed because it has no range.

    The years of one input are one record, whose `value` is None if it differs between them.
    """

    parameter: str
    input: str
    row: str
    value: float | None
    totals: str
    reason: str


@dataclass(frozen=True)
class NegativeRow:
    """A row whose emissions are below zero in some of the draws."""

    sheet: str
    row: str
    cause: str
    share_of_draws: float


@dataclass(frozen=True)
class Histogram:
    """Equal bins from `start` to `end`."""

    start: float
    end: float
    counts: tuple[int, ...]


@dataclass(frozen=True)
class UncertaintyResults:
    file: str
    country: str
    year: int | None
    is_series: bool
    gwp: str
    draws: int
    seed: int
    intervals: list[Interval]
    contributions: list[Contribution]
    ranges: list[RangeUsed]
    without_range: list[InputWithoutRange]
    negative: list[NegativeRow]
    histograms: dict[str, Histogram]
    idle_ranges: list[str]
    """The place and input of each of the compiler's ranges that affects no total."""
    caveats: list[str]
    """Remarks that a reader needs about the IPCC ranges that were used."""

    def pairs(self) -> list[tuple[Interval, Interval]]:
        """Pair each total's Approach 1 interval with its Approach 2 interval."""
        return list(zip(self.intervals[::2], self.intervals[1::2], strict=True))

    def ranked(self, total: str) -> list[Contribution]:
        return [found for found in self.contributions if found.total == total]
