"""Run the engine on arrays of inputs. Both approaches use this, so the same constraints apply."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...core.amounts import close
from ...core.notation import part
from ...formsets.common.calculation import Estimate
from .distribution import Array
from .entries import Place, UncertainInput, changed
from .plan import DrawPlan
from .share_groups import ShareGroup

# The engine keeps an array for every step, so arrays go through it in batches of about 40 MB.
_NUMBERS_PER_BATCH = 5_000_000
_LEAST_BATCH = 500


class TotalRow(NamedTuple):
    """A total of one form set, its row in the results, and the row of the sum that takes it."""

    key: tuple[str, str]
    year: int | None
    """Set only for a series."""
    potential: float
    row: int
    sum_row: int


@dataclass(frozen=True)
class Totals:
    """One form set's part of the results, which have `count` rows for all form sets together."""

    count: int
    own: Sequence[TotalRow]

    def of(self, estimate: Estimate, size: int) -> Array:
        rows = np.zeros((self.count, size))
        for total in self.own:
            rows[total.row] = np.asarray(estimate.total(total.key, total.year))
            rows[total.sum_row] += rows[total.row] * total.potential
        return rows


def batch_size(plan: DrawPlan) -> int:
    return max(_NUMBERS_PER_BATCH // max(len(plan.inventory.estimate().steps), 1), _LEAST_BATCH)


def run(plan: DrawPlan, values: Mapping[UncertainInput, Array]) -> Estimate:
    return _estimate(plan, constrained(plan, values))


def constrained(
    plan: DrawPlan, values: Mapping[UncertainInput, Array]
) -> dict[UncertainInput, Array]:
    """The values, with the shares of each whole scaled back to their sum."""
    scaled = dict(values)
    for whole in plan.wholes:
        if any(share in values for share in whole.shares):
            scaled |= _rescaled(whole, [values.get(share, share.value) for share in whole.shares])
    return scaled


def _rescaled(whole: ShareGroup, drawn: Sequence[Any]) -> dict[UncertainInput, Array]:
    total = sum(drawn)
    scale = 1 / np.maximum(total, 1) if whole.has_rest else part(whole.total, total)
    return {share: value * scale for share, value in zip(whole.shares, drawn, strict=True)}


def reach(plan: DrawPlan, totals: Totals) -> dict[UncertainInput, list[int]]:
    """Find the rows of `totals` that each input affects, by following a NaN through the engine."""
    batch, reached = batch_size(plan), dict[UncertainInput, list[int]]()
    for start in range(0, len(plan.entries), batch):
        reached |= _affected_totals(plan, totals, plan.entries[start : start + batch])
    # A share that emits nothing, such as an inert part, still moves the others of its row.
    for whole in plan.wholes:
        if whole.is_across and not whole.has_rest:
            rows = sorted({row for share in whole.shares for row in reached[share]})
            reached |= dict.fromkeys(whole.shares, rows)
    return reached


def _affected_totals(
    plan: DrawPlan, totals: Totals, entries: Sequence[UncertainInput]
) -> dict[UncertainInput, list[int]]:
    size = len(entries)
    marked = {
        entry: np.where(np.arange(size) == column, np.nan, entry.value)
        for column, entry in enumerate(entries)
    }
    reached = np.isnan(totals.of(_estimate(plan, marked), size))
    return {entry: np.flatnonzero(reached[:, n]).tolist() for n, entry in enumerate(entries)}


def _estimate(plan: DrawPlan, values: Mapping[UncertainInput, Array]) -> Estimate:
    """Run the engine on these values. Copies are cleared, so that they follow their originals."""
    inventory = plan.inventory
    # A held value is put in each of its years, or it would take on the draws of the year before.
    places: dict[Place, Any] = {e.place: e.value for e in plan.entries if e.slot.column.carried}
    places |= {entry.place: value for entry, value in values.items()}
    places |= {copy.place: None for copy in plan.copies}
    estimate = inventory.estimate(changed(inventory.inputs, places))
    # A rounded copy keeps its own value, and moves in proportion to the original.
    rounded = {
        copy.place: estimate.steps[copy.place] * (copy.value / original)
        for copy, original in plan.copies.items()
        if not close(copy.value, original)
    }
    return inventory.estimate(changed(inventory.inputs, places | rounded)) if rounded else estimate
