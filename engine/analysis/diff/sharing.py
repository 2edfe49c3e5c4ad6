"""Share a change among its causes, so that the parts add up and no order decides them.

Numbers move together along the straight line from old to new, and each takes the integral of its
own effect (Aumann-Shapley). A switch, such as a key or an added row, has no such line. Switches
share with each other, and with the numbers as one, by their mean effect over all orders (Shapley).
"""

from collections.abc import Callable
from functools import cache
from itertools import combinations
from math import comb

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Switched = frozenset[int]
Model = Callable[[Switched, Array], Array]
"""A function that gives the totals (one row each) with some switches in their new state. Its array
has a row for each number, from 0 (old) to 1 (new). Each column gives one column of totals.
"""

MOST_SWITCHES = 6
"""Up to this many switches, all combinations are tried. With more, each is tried first and last."""

_NODES = 12  # Exact up to degree 24, and no total is a product of half as many inputs.
_STEP = 2.0**-10
_NOISE = 1e-11
_QUADRATURE_ERROR = 1e-3


def shares(model: Model, numbers: int, switches: int) -> tuple[Array, Array]:
    """Return the parts due to the numbers and to the switches, each with a row for each total."""
    walk = cache(lambda switched: _walk(model, switched, numbers))
    if switches > MOST_SWITCHES:
        return _first_and_last(walk, switches)
    ends, parts = walk(frozenset())
    of_numbers, of_switches = np.zeros_like(parts), np.zeros((len(ends), switches))
    for size in range(switches + 1):
        for switched in map(frozenset, combinations(range(switches), size)):
            ends, parts = walk(switched)
            of_numbers += parts * _weight(size, switches + 1)
            for switch in set(range(switches)) - switched:
                effect = _effect(ends, walk(switched | {switch})[0])
                weights = [_weight(size, switches + 1), _weight(size + 1, switches + 1)]
                of_switches[:, switch] += effect @ weights
    return of_numbers, of_switches


def _weight(before: int, players: int) -> float:
    """Return the fraction of all orderings in which a player comes just after a given set."""
    return 1 / (players * comb(players - 1, before))


def _effect(before: Array, after: Array) -> Array:
    return np.where(np.abs(after - before) > 1e-14 * np.abs(before), after - before, 0.0)


def _first_and_last(
    walk: Callable[[Switched], tuple[Array, Array]], switches: int
) -> tuple[Array, Array]:
    """Approximate the Shapley values, exactly if no more than two changes interact.

    The joint effect of three or more is shared by how much each one's effect depends on the others.
    """
    everything = frozenset(range(switches))
    (start, early), (end, late) = walk(frozenset()), walk(everything)
    first = [_effect(start, walk(frozenset({n}))[0])[:, 0] for n in range(switches)]
    last = [_effect(walk(everything - {n})[0], end)[:, 1] for n in range(switches)]
    before, after = np.column_stack([early, *first]), np.column_stack([late, *last])
    parts = (before + after) / 2
    parts += _spread(end[:, 1] - start[:, 0] - parts.sum(axis=1), np.abs(after - before))
    return parts[:, :-switches], parts[:, -switches:]


def _walk(model: Model, switched: Switched, numbers: int) -> tuple[Array, Array]:
    """Return the totals with all numbers old and all new, and each number's part in the change."""
    nodes, weights = np.polynomial.legendre.leggauss(_NODES)
    # For each number and node, a small step back and forth in that number alone.
    steps = np.eye(numbers)[:, :, None, None] * np.array([-_STEP, _STEP])
    inside = (steps + (nodes[:, None] + 1) / 2).reshape(numbers, numbers * _NODES * 2)
    totals = model(switched, np.hstack([np.tile([0.0, 1.0], (numbers, 1)), inside]))
    ends, pairs = totals[:, :2], totals[:, 2:].reshape(len(totals), numbers, _NODES, 2)
    parts = (pairs[..., 1] - pairs[..., 0]) / (2 * _STEP) @ (weights / 2)
    noise = _NOISE * np.abs(totals).max(axis=1)
    parts[np.abs(parts) <= noise[:, None]] = 0.0
    # Decay and ratios leave a small quadrature error. Anything larger is a jump: not shared.
    left = ends[:, 1] - ends[:, 0] - parts.sum(axis=1)
    is_small = np.abs(left) <= _QUADRATURE_ERROR * np.abs(parts).sum(axis=1) + noise
    return ends, parts + _spread(np.where(is_small, left, 0.0), np.abs(parts))


def _spread(amounts: Array, sizes: Array) -> Array:
    whole = sizes.sum(axis=1, keepdims=True)
    spread: Array = amounts[:, None] * sizes / np.where(whole > 0, whole, 1.0)
    return spread
