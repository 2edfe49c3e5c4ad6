"""What an analysis found, as plain values."""

from dataclasses import dataclass

from ...methods.uncertainty_table import CategoryInputs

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
class Trend:
    """A total's change since the base year in per cent, and its 95% interval by one approach.

    There is no trend from 0 or from a notation key, and no interval where no input has a range.
    """

    total: str
    approach: int
    base_year: int
    year: int
    base_value: float | None
    value: float | None
    trend_percent: float | None = None
    low_percent: float | None = None
    high_percent: float | None = None
    minus_points: float | None = None
    plus_points: float | None = None


@dataclass(frozen=True)
class WorksheetRow:
    """The inputs of one row of Volume 1's Table 3.2, in Gg CO2 eq and per cent."""

    sector: str
    code: str
    title: str
    gas: str
    inputs: CategoryInputs
    is_known: bool = True
    """False if none of its inputs has a range."""


@dataclass(frozen=True)
class Contribution:
    """One parameter's part in the uncertainty of one total."""

    total: str
    parameter: str
    input: str
    share: float
    """Its part of the squared changes of Approach 1, both sides together."""
    share_monte_carlo: float
    """Its squared correlation with the total, scaled to sum to 1. About 1 / draws is noise."""
    change_at_low: float
    change_at_high: float
    range: str
    citation: str
    is_correlated: bool = True
    """Whether one draw serves every year."""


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
    trends: list[Trend]
    """Empty without a base year."""
    worksheet: list[WorksheetRow]

    @property
    def base_year(self) -> int | None:
        return self.trends[0].base_year if self.trends else None

    def trend_pairs(self) -> list[tuple[Trend, Trend]]:
        return list(zip(self.trends[::2], self.trends[1::2], strict=True))

    def pairs(self) -> list[tuple[Interval, Interval]]:
        """Pair each total's Approach 1 interval with its Approach 2 interval."""
        return list(zip(self.intervals[::2], self.intervals[1::2], strict=True))

    def ranked(self, total: str) -> list[Contribution]:
        return [found for found in self.contributions if found.total == total]
