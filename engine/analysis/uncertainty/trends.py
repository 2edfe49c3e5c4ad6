"""The uncertainty of the change from the base year, by both approaches."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .distribution import Array
from .propagation import Propagation
from .results import MONTE_CARLO, Trend

_NOISE = 1e-7


def with_intervals(
    trend: Trend, rows: tuple[int, int], first: Propagation, draws: Array
) -> Iterator[Trend]:
    """A trend by Approach 1 and by Approach 2. `rows` are those of its base and latest year."""
    assert trend.base_value and trend.trend_percent is not None
    (base, latest), percent = rows, trend.trend_percent
    ratio, size = (trend.value or 0.0) / trend.base_value, 100 / abs(trend.base_value)
    ends = (np.array([size * (c[latest] - ratio * c[base])]) for c in (first.at_low, first.at_high))
    changes = Propagation(*ends)
    yield _between(trend, percent - changes.below[0], percent + changes.above[0])
    # A factor whose range reaches 0 gives some draws no emissions at all, and so no trend.
    old, new = (draws[row][draws[base] != 0] for row in rows)
    low, high = np.percentile(100 * (new - old) / np.abs(old), [2.5, 97.5])
    yield _between(replace(trend, approach=MONTE_CARLO), low, high)


def _between(trend: Trend, low: float, high: float) -> Trend:
    percent = trend.trend_percent or 0.0
    gaps = (percent - float(low), float(high) - percent)
    minus, plus = (gap if abs(gap) > _NOISE * max(abs(percent), 100) else 0.0 for gap in gaps)
    return replace(
        trend,
        low_percent=percent - minus,
        high_percent=percent + plus,
        minus_points=minus,
        plus_points=plus,
    )
