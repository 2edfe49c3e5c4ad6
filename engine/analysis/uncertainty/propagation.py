"""Approach 1: error propagation (2006 Guidelines, Volume 1, chapter 3).

The changes that lower a total are added in quadrature, apart from those that raise it. The method
is linear, so with wide or uneven ranges an interval is rough, and can run below zero.
"""

from dataclasses import dataclass

import numpy as np

from .distribution import Array
from .joint import JointPlan

_STEP = 1e-4
"""The step of the central differences, as a fraction of the distance to the end of a range."""
_NOISE = 1e-10


@dataclass(frozen=True)
class Propagation:
    """The first-order change in each total (row) with each parameter (column) at either end."""

    at_low: Array
    at_high: Array

    @property
    def below(self) -> Array:
        """Each total's margin below. A parameter counts with whichever end lowers the total."""
        return in_quadrature(self.falls)

    @property
    def above(self) -> Array:
        return in_quadrature(self.rises)

    @property
    def falls(self) -> Array:
        return np.minimum(self.at_low, self.at_high).clip(max=0)

    @property
    def rises(self) -> Array:
        return np.maximum(self.at_low, self.at_high).clip(min=0)

    @property
    def variances(self) -> Array:
        """Numbers proportional to each parameter's variance, with both ends weighted equally."""
        return self.at_low**2 + self.at_high**2


def propagate(plan: JointPlan) -> Propagation:
    """Take central differences towards each end of each range, all in one run of the engine."""
    count, values = len(plan.parameters), {}
    for index, parameter in enumerate(plan.parameters):
        for entry, spread in parameter.spreads.items():
            offsets = np.zeros((count, 4))
            offsets[index] = -spread.below, spread.below, spread.above, -spread.above
            values[entry] = entry.value + _STEP * offsets.ravel()
    results = plan.totals(values, 4 * count)[0].reshape(plan.count, count, 2, 2)
    changes = (results[..., 0] - results[..., 1]) / (2 * _STEP)
    changes[np.abs(changes) < _NOISE * np.abs(results[..., 0])] = 0
    return Propagation(changes[..., 0], changes[..., 1])


def in_quadrature(changes: Array) -> Array:
    combined: Array = np.sqrt((changes**2).sum(axis=-1))
    return combined
