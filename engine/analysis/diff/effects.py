"""Use the engine to measure how much each changed input adds to the change in each total."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.notation import Key
from ...inventory.model import Inventory
from ..uncertainty.entries import Place, changed
from .changes import InputChange, InputChanges
from .sharing import Array, Switched, shares
from .submission import SubmittedTotal

_MOST_COLUMNS = 2000
"""The batch size. It limits memory, because the engine keeps an array for each of its steps."""


def effects(
    inventory: Inventory, changes: InputChanges, totals: Sequence[SubmittedTotal]
) -> dict[InputChange, list[float]]:
    """Return each change's effect on each total, in Gg and in the order of `totals`."""
    mixer = _Mixer(inventory, changes, totals)
    of_numbers, of_switches = shares(mixer.totals, len(mixer.numbers), len(mixer.switches))
    parts = [*of_numbers.T.tolist(), *of_switches.T.tolist()]
    found = dict(zip([*mixer.numbers, *mixer.switches], parts, strict=True))
    return {change: found[change] for change in changes.all}


class _Mixer:
    """Estimates inventories that mix the old file's inputs with the new file's."""

    def __init__(
        self, inventory: Inventory, changes: InputChanges, totals: Sequence[SubmittedTotal]
    ) -> None:
        self._inventory, self._inputs, self._totals = inventory, changes.inputs, totals
        self.numbers = [change for change in changes.all if change.is_gradual]
        self.switches = [change for change in changes.all if not change.is_gradual]

    def totals(self, switched: Switched, moved: Array) -> Array:
        starts = range(0, moved.shape[1], _MOST_COLUMNS)
        return np.hstack([self._run(switched, moved[:, n : n + _MOST_COLUMNS]) for n in starts])

    def _run(self, switched: Switched, moved: Array) -> Array:
        values: dict[Place, Any] = {}
        for change, part in zip(self.numbers, moved, strict=True):
            for place, move in change.moves.items():
                values[place] = (1 - part) * move.old.value + part * move.new.value
        absent: set[tuple[str, int]] = set()
        for number, change in enumerate(self.switches):
            is_new = number in switched
            values |= {p: (m.new if is_new else m.old).value for p, m in change.moves.items()}
            absent |= set() if is_new == change.is_added else change.rows
        inputs = changed(self._inputs, values)
        kept = {
            table: tuple(
                r for n, r in enumerate(getattr(inputs, table)) if (table, n) not in absent
            )
            for table in {table for table, _ in absent}
        }
        estimate = self._inventory.estimate(inputs.model_copy(update=kept))
        found = np.zeros((len(self._totals), moved.shape[1]))
        for row, (category, gas, year) in zip(found, self._totals, strict=True):
            total = estimate.total((category, gas), year)
            row[:] = 0.0 if isinstance(total, Key) else total
        return found
