"""Key category analysis (Volume 1, chapter 4). Every estimate is in one unit of CO2 eq."""

from collections.abc import Sequence
from math import fsum

THRESHOLDS = {1: 0.95, 2: 0.90}
"""By approach: the part of the whole that the key categories add up to."""


def contributions(assessments: Sequence[float]) -> list[float]:
    """Each assessment's part of their sum. All are 0 where that sum is."""
    whole = fsum(assessments)
    return [one / whole if whole else 0.0 for one in assessments]


def levels(estimates: Sequence[float]) -> list[float]:
    """Level assessment (2006 and 2019, Equation 4.1). Removals count by their size."""
    return contributions([abs(estimate) for estimate in estimates])


def trends_2006(base: Sequence[float], latest: Sequence[float]) -> list[float]:
    """How far each trend departs from that of the total (2006, Equations 4.2 and 4.3)."""
    size, net = fsum(map(abs, base)), fsum(base)
    total_trend = (fsum(latest) - net) / abs(net)
    return [
        abs(first) / size * abs((last - first) / abs(first) - total_trend)
        if first
        else abs(last) / size
        for first, last in zip(base, latest, strict=True)
    ]


def trends_2019(base: Sequence[float], latest: Sequence[float]) -> list[float]:
    """Each change over the change of the total (2019, Equation 4.2).

    The divisor is the same for all, and so changes no contribution. Where it is 0, 1 stands in.
    """
    change = abs(fsum(latest) - fsum(base)) or 1.0
    return [abs(last - first) / change for first, last in zip(base, latest, strict=True)]


def with_uncertainty(assessments: Sequence[float], percents: Sequence[float]) -> list[float]:
    """Approach 2 (2006, Equation 4.5). The `contributions` of weighted levels are Equation 4.4."""
    return [one * percent for one, percent in zip(assessments, percents, strict=True)]


def key_count(descending: Sequence[float], approach: int) -> int:
    """How many of the largest contributions it takes to reach the approach's threshold."""
    before = (fsum(descending[:n]) for n, part in enumerate(descending) if part)
    return sum(total < THRESHOLDS[approach] - 1e-12 for total in before)
