import random
from typing import get_args

import pytest
from pytest import approx

from wastesheets.core.notation import BLANK, Key
from wastesheets.methods.gap_filling import Technique, filled, summing_to_one

NO, NE = Key(("NO",)), Key(("NE",))
TECHNIQUES = get_args(Technique)
STRAIGHT = ("interpolate", "hold", "trend")


def series(first, *values):
    return {first + step: value for step, value in enumerate(values) if value is not None}


def test_reproduces_the_overlap_of_box_5_1b():
    tier_1 = series(2001, 4000, 4000, 4100, 4200, 4800, 4900, 5000, 4800, 4900, 5000)
    tier_2 = series(2004, 4035, 4598, 4410, 4500, 4320, 4513, 4790)
    result = filled(tier_2, "overlap", tier_1, tier_1)
    # The box rounds the mean ratio to 0.93 before it multiplies.
    rounded = [round(result[year] / tier_1[year], 2) * tier_1[year] for year in (2001, 2002, 2003)]
    assert rounded == approx([3720, 3720, 3813])
    assert result.items() >= tier_2.items()


@pytest.mark.parametrize("technique", STRAIGHT)
def test_reproduces_the_interpolation_of_box_5_2a(technique):
    given = series(1999, 3800, 3920, 4030, 4135, 4235) | series(2007, 4655, 4770, 4880, 4975)
    assert filled(given, technique, range(1999, 2011), {}) == given | series(2004, 4340, 4445, 4550)


@pytest.mark.parametrize(
    ("technique", "ends"),
    [
        ("interpolate", {}),
        ("hold", {1998: 10, 2005: 40}),
        # The means are 2001 1/3 and 20, so the slope is (40/3 + 10/3 + 100/3) / (14/3) = 75/7.
        ("trend", {1998: 0, 2005: 40 + 150 / 7}),
    ],
)
def test_the_ends(technique, ends):
    result = filled({2000: 10.0, 2001: 10.0, 2003: 40.0}, technique, [1998, 2002, 2005], {})
    assert result == approx({2002: 25} | ends)


def test_one_entry_has_no_trend():
    assert filled({2000: 7.0}, "trend", [1990, 2010], {}) == {1990: 7, 2010: 7}


def test_a_surrogates_ratio_is_held_at_the_ends_and_interpolated_between():
    people = series(1999, 4.0, 5.0, 8.0, 10.0, 20.0)
    result = filled({2000: 10.0, 2002: 40.0}, "surrogate", people, people)
    assert result == series(1999, 4 * 2, 10, 8 * 3, 40, 20 * 4)


@pytest.mark.parametrize("unusable", [None, BLANK, NE, 0.0])
def test_a_surrogate_needs_a_divisor_on_each_side(unusable):
    people = series(1999, 4.0, 5.0, 8.0, unusable, 20.0)
    assert filled({2000: 10.0, 2002: 40.0}, "surrogate", [1999, 2001, 2003], people) == {1999: 8}


def test_overlap_takes_the_mean_of_the_ratios_that_exist():
    old = series(2000, 10.0, 100.0, 0.0, NE, 50.0, BLANK, 0.0)
    new = series(2000, 10.0, 300.0, 5.0, 5.0)
    assert filled(new, "overlap", range(2004, 2008), old) == {2004: 100, 2006: 0}
    assert filled(new, "overlap", [2004], {2004: 50.0}) == {}


@pytest.mark.parametrize("technique", TECHNIQUES)
def test_a_key_holds_until_the_next_entry_and_before_the_first(technique):
    result = filled({2000: NO, 2002: 5.0, 2003: NE}, technique, range(1999, 2005), {})
    assert result == series(1999, NO, NO, NO, 5, NE, NE)


def test_a_gap_before_a_key_is_at_an_end():
    given = {2000: 4.0, 2002: NO, 2004: 12.0}
    results = [filled(given, technique, [2001], {}) for technique in STRAIGHT]
    assert results == [{}, {2001: 4}, {2001: approx(6)}]


@pytest.mark.parametrize("technique", TECHNIQUES)
def test_a_blank_is_no_entry(technique):
    assert filled({2000: BLANK}, technique, [2000, 2001], {2000: 1.0, 2001: 1.0}) == {}


@pytest.mark.parametrize("seed", range(20))
def test_each_technique_restores_a_series_of_its_own_shape(seed):
    dice, years = random.Random(seed), range(1990, 2024)
    kept, slope = dice.sample(years, dice.randint(2, 8)), dice.uniform(-5, 5)
    driver = {year: dice.uniform(1, 100) for year in years}
    shapes = {
        "hold": dict.fromkeys(years, 3.0),
        "trend": {year: 200 + slope * (year - 1990) for year in years},
        "surrogate": {year: 2.5 * driver[year] for year in years},
        "overlap": {year: 0.4 * driver[year] for year in years},
    }
    for technique, whole in shapes.items():
        assert filled({year: whole[year] for year in kept}, technique, years, driver) == approx(
            whole
        )


@pytest.mark.parametrize("seed", range(20))
def test_a_year_does_not_depend_on_which_others_are_asked_for(seed):
    dice, years = random.Random(seed), range(1990, 2024)
    given = {year: dice.choice([NO, 0.0, dice.random()]) for year in dice.sample(years, 6)}
    driver = {year: dice.choice([NE, 0.0, 2.0, dice.random()]) for year in years}
    for technique in TECHNIQUES:
        whole = filled(given, technique, years, driver)
        assert whole.items() >= given.items()
        for year in years:
            assert filled(given, technique, [year], driver).get(year) == whole.get(year)


def test_filled_shares_take_what_the_entered_ones_leave():
    shares = summing_to_one([0.4, 0.6, 0.2, NO, BLANK], [False, True, True, True, False])
    assert shares == [0.4, approx(0.45), approx(0.15), NO, BLANK]
    assert summing_to_one([1.2, 0.3], [False, True]) == [1.2, 0]
    assert summing_to_one([0.4, 0.0], [False, True]) == [0.4, 0]
    assert summing_to_one([0.4, 0.5], [False, False]) == [0.4, 0.5]


@pytest.mark.parametrize("seed", range(20))
def test_shares_sum_to_one(seed):
    dice = random.Random(seed)
    shares = [dice.uniform(0.01, 0.2) for _ in range(5)]
    assert sum(summing_to_one(shares, [True, *dice.choices([True, False], k=4)])) == approx(1)
