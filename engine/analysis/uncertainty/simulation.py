"""Approach 2: Monte Carlo (2006 Guidelines, Volume 1, chapter 3).

Very uneven ranges lift the mean above the estimate. The draws are not rescaled to hide that.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.notation import Key
from ...formsets.common.calculation import Estimate
from .distribution import Array, values_at
from .entries import Place, UncertainInput
from .joint import JointPlan, PlanPart
from .plan import DrawPlan, Parameter


@dataclass(frozen=True)
class Simulation:
    draws: Array
    """The simulated totals, with a row for each total and a column for each draw."""
    variances: Array
    """By total and parameter, a number proportional to the square of their correlation."""
    negative: Counter[tuple[PlanPart, Place]]
    """For each step that should not be negative, the number of draws in which it was."""


def simulate(plan: JointPlan, draws: int, seed: int) -> Simulation:
    generator, batch = np.random.default_rng(seed), plan.batch_size
    moments, negative, results = _Moments(plan), Counter[tuple[PlanPart, Place]](), []
    for start in range(0, draws, batch):
        size = min(batch, draws - start)
        values = sample(plan.parameters, generator, size)
        totals, estimates = plan.totals(values, size)
        results.append(totals)
        moments.add(values, totals)
        for part in estimates:
            negative.update(
                {(part, at): n for at, n in _negative(part.plan, estimates[part], size)}
            )
        del values, estimates  # Or two batches would be in memory at once.
    everything = np.concatenate(results, axis=1)
    return Simulation(everything, moments.explained(everything), negative)


def sample(
    parameters: Sequence[Parameter], generator: np.random.Generator, size: int
) -> dict[UncertainInput, Array]:
    """Draws of every uncertain entry, before shares are scaled back to their sum."""
    values: dict[UncertainInput, Array] = {}
    for parameter in parameters:
        normal = generator.standard_normal(size)
        drawn = {spread: values_at(spread, normal) for spread in set(parameter.spreads.values())}
        values |= {entry: drawn[spread] for entry, spread in parameter.spreads.items()}
    return values


def _negative(plan: DrawPlan, estimate: Estimate, size: int) -> Iterator[tuple[Place, int]]:
    for place, value in estimate.steps.items():
        is_watched = f"{place[0]}.{place[2]}" in plan.rules.never_negative
        if is_watched and not isinstance(value, Key) and np.any(value < 0):
            yield place, int(np.broadcast_to(value < 0, size).sum())


class _Moments:
    """Running sums that give correlations without keeping the draws of the inputs."""

    def __init__(self, plan: JointPlan) -> None:
        # A parameter has a series for each of its ranges, as these may differ in shape.
        series = {
            (index, spread): entry
            for index, parameter in enumerate(plan.parameters)
            for entry, spread in parameter.spreads.items()
        }
        self._entries, self._owners = list(series.values()), [index for index, _ in series]
        self._shape = plan.count, len(plan.parameters)
        self._sums, self._squares = np.zeros(len(series)), np.zeros(len(series))
        self._products = np.zeros((len(series), self._shape[0]))

    def add(self, values: dict[UncertainInput, Array], results: Array) -> None:
        for index, entry in enumerate(self._entries):
            offsets = values[entry] - entry.value
            self._sums[index] += offsets.sum()
            self._squares[index] += np.einsum("i,i", offsets, offsets)
            self._products[index] += np.einsum("ti,i", results, offsets)

    def explained(self, results: Array) -> Array:
        """Return the variance of each total that a linear fit on each parameter explains."""
        count, explained = results.shape[1], np.zeros(self._shape)
        means = self._sums / count
        covariances = self._products / count - np.outer(means, results.mean(axis=1))
        variances = self._squares / count - means**2
        for owner, covariance, variance in zip(self._owners, covariances, variances, strict=True):
            if variance > 0:
                explained[:, owner] = np.maximum(explained[:, owner], covariance**2 / variance)
        return explained
