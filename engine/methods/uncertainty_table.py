"""The Approach 1 worksheet for a whole inventory (2019 Volume 1, Table 3.2)."""

from collections.abc import Sequence
from math import fsum, hypot, sqrt
from typing import NamedTuple


class CategoryInputs(NamedTuple):
    """Columns E to J. The estimates are in one unit of CO2 eq."""

    base: float
    latest: float
    activity_percent: float
    is_activity_correlated: bool
    factor_percent: float
    is_factor_correlated: bool


class CategoryResults(NamedTuple):
    """Columns K to Q. Those of the trend are 0 where the base year's total is."""

    combined_percent: float
    variance: float
    type_a: float = 0.0
    type_b: float = 0.0
    trend_by_factor: float = 0.0
    trend_by_activity: float = 0.0
    trend_variance: float = 0.0


def worked_out(rows: Sequence[CategoryInputs]) -> list[CategoryResults]:
    base, latest = fsum(row.base for row in rows), fsum(row.latest for row in rows)
    return [_row(row, base, latest) for row in rows]


def level_percent(rows: Sequence[CategoryResults]) -> float:
    return sqrt(fsum(row.variance for row in rows))


def trend_points(rows: Sequence[CategoryResults]) -> float:
    return sqrt(fsum(row.trend_variance for row in rows))


def _row(row: CategoryInputs, base: float, latest: float) -> CategoryResults:
    combined = hypot(row.activity_percent, row.factor_percent)
    variance = (combined * row.latest / latest) ** 2 if latest else 0.0
    if not base:
        return CategoryResults(combined, variance)
    # Type A: the category is 1% higher in both years. Type B: in the latest year alone.
    type_a = 100 * abs((latest + row.latest / 100) / (base + row.base / 100) - latest / base)
    type_b = abs(row.latest / base)

    def in_trend(percent: float, is_correlated: bool) -> float:
        return percent * (type_a if is_correlated else type_b * sqrt(2))

    by_factor = in_trend(row.factor_percent, row.is_factor_correlated)
    by_activity = in_trend(row.activity_percent, row.is_activity_correlated)
    return CategoryResults(
        combined, variance, type_a, type_b, by_factor, by_activity, by_factor**2 + by_activity**2
    )
