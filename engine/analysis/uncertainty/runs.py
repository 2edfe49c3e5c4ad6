"""Run the engine on arrays. Both approaches come through here, and so meet the same constraints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...inventory.calculation import Estimate
from ...notation import part
from ...workbook.read.amounts import close
from .distribution import Array
from .entries import Entry, Place, changed
from .plan import Plan
from .wholes import Whole


@dataclass(frozen=True)
class Totals:
    """The totals that are estimated. Every result has a row for each, and one for their sum."""

    keys: Sequence[tuple[str, str]]
    potentials: Sequence[float]

    def of(self, estimate: Estimate, size: int) -> Array:
        rows = np.zeros((len(self.keys) + 1, size))
        for row, key, potential in zip(rows, self.keys, self.potentials, strict=False):
            row[:] = np.asarray(estimate.totals[key])
            rows[-1] += row * potential
        return rows


def run(plan: Plan, values: Mapping[Entry, Array]) -> Estimate:
    return _estimate(plan, constrained(plan, values))


def constrained(plan: Plan, values: Mapping[Entry, Array]) -> dict[Entry, Array]:
    """The values, with the shares of each whole scaled back to their sum."""
    scaled = dict(values)
    for whole in plan.wholes:
        if any(share in values for share in whole.shares):
            scaled |= _rescaled(whole, [values.get(share, share.value) for share in whole.shares])
    return scaled


def _rescaled(whole: Whole, drawn: Sequence[Any]) -> dict[Entry, Array]:
    total = sum(drawn)
    scale = 1 / np.maximum(total, 1) if whole.has_rest else part(whole.total, total)
    return {share: value * scale for share, value in zip(whole.shares, drawn, strict=True)}


def reach(plan: Plan, totals: Totals) -> dict[Entry, list[int]]:
    """The rows of `totals` that each entry goes into, found by following a NaN through them."""
    size = len(plan.entries)
    marked = {
        entry: np.where(np.arange(size) == column, np.nan, entry.value)
        for column, entry in enumerate(plan.entries)
    }
    reached = np.isnan(totals.of(_estimate(plan, marked), size))
    return {e: np.flatnonzero(reached[:, n]).tolist() for n, e in enumerate(plan.entries)}


def _estimate(plan: Plan, values: Mapping[Entry, Array]) -> Estimate:
    """A copy is left out, so that the engine takes the original in its place."""
    inventory = plan.inventory
    places: dict[Place, Any] = {entry.place: value for entry, value in values.items()}
    places |= {copy.place: None for copy in plan.copies}
    estimate = inventory.estimate(changed(inventory.inputs, places))
    # A rounded copy keeps its own value, and moves in proportion to the original.
    rounded = {
        copy.place: estimate.steps[copy.place] * (copy.value / original)
        for copy, original in plan.copies.items()
        if not close(copy.value, original)
    }
    return inventory.estimate(changed(inventory.inputs, places | rounded)) if rounded else estimate
