"""Find the years in which a series of figures breaks with its neighbours."""

import math
from collections.abc import Mapping
from itertools import pairwise
from statistics import median
from typing import NamedTuple

LEAST, MOST = 1.25, 2.0
"""A ratio between two years below LEAST is never a jump, and one above MOST always is."""

_TIMES_USUAL = 6
_MOST_OVER_GAP = 5.0
_LEAST_RETURN = 0.5
"""A year is an outlier if the smaller of its two steps is at least this part of the larger."""


class Jump(NamedTuple):
    year: int
    against: int
    """The year that it is compared with: the nearest normal one before it, or else the next."""
    is_lasting: bool
    """Later years stay at the new level."""


def jumps(series: Mapping[int, float]) -> list[Jump]:
    """Find the jumps in a series, by the ratios between its figures above 0.

    A year that stands out from both its neighbours is one jump, and not one up and one down.
    """
    logs = {year: math.log(x) for year, x in sorted(series.items()) if 0 < x < math.inf}
    if len(logs) < 2:
        return []
    limit, years = _limit(logs), list(logs)
    alone = []
    while (year := _most_apart(logs, years, limit)) is not None:
        years.remove(year)
        alone.append(year)
    found = [Jump(year, max(y for y in years if y < year), False) for year in alone]
    steps = [(a, b) for a, b in pairwise(years) if abs(logs[b] - logs[a]) > _over(b - a, limit)]
    for before, year in steps:
        if before == years[0] and years[2:] and (year, years[2]) not in steps:
            found.append(Jump(before, year, False))
        else:
            found.append(Jump(year, before, year != years[-1]))
    return sorted(found)


def _limit(logs: Mapping[int, float]) -> float:
    """The largest normal step, as a log ratio. It is larger for a series that varies more."""
    usual = median(abs(logs[b] - logs[a]) / math.sqrt(b - a) for a, b in pairwise(logs))
    return min(max(_TIMES_USUAL * usual, math.log(LEAST)), math.log(MOST))


def _over(years: int, limit: float) -> float:
    return min(limit * math.sqrt(years), math.log(_MOST_OVER_GAP))


def _most_apart(logs: Mapping[int, float], years: list[int], limit: float) -> int | None:
    """The year that stands out most from both its neighbours, or None if none does."""
    apart = {}
    for before, year, after in zip(years, years[1:], years[2:], strict=False):
        there, back = logs[year] - logs[before], logs[year] - logs[after]
        small, large = sorted((abs(there), abs(back)))
        allowed = _over(year - before if large == abs(there) else after - year, limit)
        if there * back > 0 and large > allowed and small >= _LEAST_RETURN * large:
            apart[year] = small
    return max(apart, key=apart.__getitem__, default=None)
