"""How a change is shared among its causes, against definitions worked out the long way."""

from itertools import permutations

import numpy as np
import pytest

from wastesheets.analysis.diff.sharing import MOST_SWITCHES, shares


def over_all_orders(total, count):
    parts, orders = np.zeros(count), list(permutations(range(count)))
    for order in orders:
        for n, player in enumerate(order):
            parts[player] += total({*order[: n + 1]}) - total({*order[:n]})
    return parts / len(orders)


def product_model(old, new, numbers):
    """The first factors are numbers, and the others switches."""

    def model(switched, moved):
        total = np.ones(moved.shape[1])
        for n, (was, now) in enumerate(zip(old, new, strict=True)):
            total = total * (
                was + (now - was) * (moved[n] if n < numbers else n - numbers in switched)
            )
        return total[None, :]

    return model


@pytest.mark.parametrize("numbers", [0, 1, 5])
def test_a_products_factors_get_their_shapley_values(numbers):
    old, new = [2, 3, 0.5, 7, 0], [5, 1, 0.7, 9, 4]
    parts = np.hstack(shares(product_model(old, new, numbers), numbers, 5 - numbers))[0]

    def total(changed):
        return np.prod([new[n] if n in changed else old[n] for n in range(5)])

    assert parts == pytest.approx(over_all_orders(total, 5), rel=1e-10)


def test_many_switches_get_their_shapley_values_where_only_pairs_act_together():
    count = MOST_SWITCHES + 1
    pairs = np.random.default_rng(1).normal(size=(count, count))

    def total(switched):
        return sum(pairs[a, b] for a in switched for b in switched)

    _, parts = shares(lambda s, moved: np.full((1, moved.shape[1]), total(s)), 0, count)
    assert parts[0] == pytest.approx(over_all_orders(total, count))


def test_many_changes_that_all_act_together_add_up_in_any_order():
    old, new = np.random.default_rng(2).uniform(0.5, 2, size=(2, 12))
    order = [1, 0, *range(11, 1, -1)]
    parts, again = (
        np.hstack(shares(product_model(old[o], new[o], 2), 2, 10))[0] for o in (range(12), order)
    )
    assert parts.sum() == pytest.approx(new.prod() - old.prod(), rel=1e-12)
    assert again == pytest.approx(parts[order], rel=1e-9)


def test_decay_is_shared_by_its_integral():
    # From 1 x exp(-0) to 2 x exp(-3): the amount takes the integral of exp(-3t).
    parts, _ = shares(lambda _, moved: ((1 + moved[0]) * np.exp(-3 * moved[1]))[None, :], 2, 0)
    assert parts[0, 0] == pytest.approx((1 - np.exp(-3)) / 3, rel=1e-5)
    assert parts.sum() == pytest.approx(2 * np.exp(-3) - 1, rel=1e-13)
