import numpy as np
from pytest import approx

from wastesheets.core.notation import BLANK, Key
from wastesheets.methods.biological_2006 import ch4_gg


def test_reproduces_united_states_composting():
    # US EPA, Inventory of U.S. Greenhouse Gas Emissions and Sinks 1990-2017, Tables 7-19 and
    # 7-20: 1990, 2005 and 2017, printed to the nearest Gg.
    composted_gg = np.array([3_810, 18_643, 21_503])
    assert ch4_gg(composted_gg, 4, BLANK) == approx([15, 75, 86], abs=0.5)


def test_recovery_is_in_gg_and_is_not_clamped():
    assert ch4_gg(500, 2, 0.25) == approx(0.75)
    assert ch4_gg(500, 2, 3) == approx(-2)


def test_a_key_for_the_waste_survives_recovery():
    assert ch4_gg(Key(("NO",)), 2, 1) == Key(("NO",))
