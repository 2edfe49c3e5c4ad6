"""Turn standard normal draws into draws of one input."""

import math
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from .spread import Spread

Array = NDArray[np.float64]

Z_95 = NormalDist().inv_cdf(0.975)

# Past this ratio of its sides, a lognormal's tail would be far longer than the range suggests.
_MOST_LOPSIDED = 20


def values_at(spread: Spread, normal: Array) -> Array:
    """Map normal draws to an input's values: -1.96, 0 and 1.96 give its low, value and high."""
    values = spread.value + _offsets(spread.below, spread.above, normal)
    _bend(values, values < spread.low, spread.low, spread.floor)
    _bend(values, values > spread.high, spread.high, spread.ceiling)
    return values


def _offsets(below: float, above: float, normal: Array) -> Array:
    """Return offsets from a normal, a shifted (maybe mirrored) lognormal, or two half normals."""
    if math.isclose(below, above, rel_tol=1e-6):
        return normal * (above / Z_95)
    if max(below, above) > _MOST_LOPSIDED * min(below, above):
        return normal * np.where(normal < 0, below / Z_95, above / Z_95)
    ratio = above / below
    return np.expm1(normal * (math.log(ratio) / Z_95)) * (above / (ratio - 1))


def _bend(values: Array, beyond: NDArray[np.bool_], end: float, bound: float) -> None:
    """Bend the tail past one end of the range, so that it nears its bound and never crosses it."""
    if math.isfinite(room := bound - end):
        values[beyond] = bound - room * np.exp((end - values[beyond]) / room) if room else bound
