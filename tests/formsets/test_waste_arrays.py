"""The uncertainty analysis puts arrays, and NaNs, in place of any input."""

import numpy as np
import pytest
from pytest import approx

from tests.support import inventories_1996, inventories_2006
from wastesheets.core.notation import BLANK, Key
from wastesheets.formsets.common.calculation import _quantities
from wastesheets.formsets.waste_2006.calculation import estimate
from wastesheets.formsets.waste_2006.inputs import MSW, Waste2006

MAKERS = [inventories_2006.random_inventory, inventories_1996.random_inventory]
DRAWS = 4


def with_numbers(inputs, change):
    def changed(row):
        numbers = {name: change(value) for name, value in row if isinstance(value, float)}
        return row.model_copy(update=numbers)

    return inputs.model_copy(update={name: tuple(map(changed, rows)) for name, rows in inputs})


def draws_of(inputs, seed):
    """Inputs that mix numbers and arrays, some draws of which are 0, and each draw by itself."""
    random, drawn = np.random.default_rng(seed), []

    def draw(value):
        scales = random.choice([0, 0.9, 1, 1.2], DRAWS, p=[0.1, 0.3, 0.3, 0.3])
        drawn.append(value * scales if random.random() < 0.6 else value)
        return drawn[-1]

    def single(n):
        values = iter(drawn)
        return with_numbers(inputs, lambda _: float(np.broadcast_to(next(values), DRAWS)[n]))

    return with_numbers(inputs, draw), [single(n) for n in range(DRAWS)]


def figures(found):
    memos = {(*key, name): v for key, named in found.details.items() for name, v in named.items()}
    return found.totals | found.steps | memos


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("make", MAKERS)
def test_arrays_give_what_each_draw_gives_by_itself(make, seed):
    inventory = make(seed)
    together, apart = draws_of(inventory.inputs, seed)
    singles = [figures(inventory.estimate(inputs)) for inputs in apart]
    for place, figure in figures(inventory.estimate(together)).items():
        expected = [single[place] for single in singles]
        if isinstance(figure, Key):
            assert expected == [figure] * DRAWS
        else:
            # An array cannot hold a blank, so a draw that has nothing to show must be 0.
            expected = [0 if value == BLANK else value for value in expected]
            assert list(np.broadcast_to(figure, DRAWS)) == approx(expected)


def test_a_nan_in_a_component_does_not_reach_an_amount_that_the_whole_row_gives():
    inputs = Waste2006(
        incineration_co2=[
            {"waste": MSW, "waste_gg": 100},
            {"waste": MSW, "component": "Plastics", "composition_fraction": 0.1},
        ],
        incineration_ch4=[{"waste": MSW, "ef_kg_ch4_per_gg": 60}],
    )
    marked = with_numbers(inputs, lambda value: np.array([np.nan if value == 0.1 else value]))
    assert estimate(marked).totals["4C1", "CH4"] == approx([0.006])


@pytest.mark.parametrize("make", MAKERS)
def test_the_seeded_inventories_give_every_input_a_number(make):
    tables = [table for seed in range(24) for table in make(seed).inputs]
    assert {name for name, _ in tables} - {name for name, rows in tables if rows} == {"ranges"}
    values = [
        ((name, quantity), getattr(row, quantity))
        for name, rows in tables
        for row in rows
        for quantity in _quantities(type(row))
    ]
    numbered = {place for place, value in values if isinstance(value, float)}
    assert numbered == {place for place, _ in values}
