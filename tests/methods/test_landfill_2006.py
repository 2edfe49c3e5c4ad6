import math

import numpy as np
import pytest
from pytest import approx

from wastesheets.core.notation import BLANK, Key
from wastesheets.methods import landfill_2006 as equations

NO, NE = Key(("NO",)), Key(("NE",))

# 2006 Guidelines, Volume 5, Table 3A1.1: DDOCm accumulated and decomposed, for 100 a year, k = 0.1.
TABLE_3A1_1 = [
    (100, 0),
    (190.5, 9.5),
    (272.4, 18.1),
    (346.4, 25.9),
    (413.5, 33.0),
    (474.1, 39.3),
    (529.0, 45.1),
]


def test_reproduces_table_3a1_1():
    remaining, decaying = equations.remaining_fraction(0.1), equations.decaying_fraction(0.1)
    stock = 0.0
    for printed in TABLE_3A1_1:
        decomposed = equations.ddocm_decomposed_gg(stock, decaying)
        stock = equations.ddocm_accumulated_gg(100, stock, remaining)
        assert (stock, decomposed) == approx(printed, abs=0.05)


def test_recovery_comes_off_before_oxidation_and_is_not_clamped():
    assert equations.emitted_gg_ch4(100, 20, 0.1) == approx(72)
    assert equations.emitted_gg_ch4(10, 20, 0.1) == approx(-9)


def test_a_blank_recovery_or_oxidation_takes_nothing_off():
    assert equations.emitted_gg_ch4(100, BLANK, NO) == 100
    assert equations.emitted_gg_ch4(NE, 20, 0.1) == NE


def test_carbon_is_either_decomposable_or_stored():
    assert equations.ddocm_deposited_gg(1000, 0.15, 0.7, 0.8) == approx(84)
    assert equations.stored_gg_c(1000, 0.15, 0.7, 0.8) == approx(36)


def test_12_gg_of_carbon_make_8_gg_of_methane_in_half_the_gas():
    assert equations.generated_gg_ch4(12, 0.5) == approx(8)


def test_bulk_doc_is_weighted_over_the_components_that_have_numbers():
    pairs = [(0.15, 0.4), (0.4, 0.2), (0.43, NO), (BLANK, 0.4)]
    assert equations.bulk_doc_fraction(iter(pairs)) == approx(0.14)
    assert equations.bulk_doc_fraction([]) == BLANK


def test_half_is_left_after_a_half_life():
    # Annex 3A.1 pairs k = 0.1 with 6.9 years.
    assert equations.k_per_year(6.9) == approx(0.1, abs=0.001)
    assert equations.remaining_fraction(equations.k_per_year(4), 4) == approx(0.5)


@pytest.mark.parametrize(("delay", "month", "years"), [(6, 13, 0), (3, 10, 0.25), (0, 7, 0.5)])
def test_the_delay_sets_the_decay_in_the_year_of_disposal(delay, month, years):
    assert equations.start_month(delay) == month
    assert equations.first_period_years(month) == years


def test_a_delay_adds_the_new_waste_to_the_old():
    assert equations.new_ddocm_remaining_gg(100, 0.9) == approx(90)
    assert equations.new_ddocm_decomposed_gg(100, 0.1) == approx(10)
    assert equations.all_ddocm_accumulated_gg(90, 200, 0.8) == approx(250)
    assert equations.all_ddocm_decomposed_gg(10, 200, 0.2) == approx(50)


@pytest.mark.parametrize("key", [BLANK, NE])
def test_a_key_for_k_is_no_rate_of_decay(key):
    assert equations.k_per_year(key) == key
    assert equations.remaining_fraction(key, np.array([0.0, 0.5])) == key
    assert equations.decaying_fraction(key) == key


def test_absurd_rates_do_not_raise():
    assert equations.k_per_year(0.0) == 0
    assert equations.remaining_fraction(1e24) == 0
    assert equations.remaining_fraction(-1.0) == approx(math.e)
    assert equations.decaying_fraction(-1e24) == -math.inf


def test_works_on_arrays():
    k = equations.k_per_year(np.array([0.0, 1.0, 0.5]))
    assert equations.decaying_fraction(k) == approx([0, 0.5, 0.75])
