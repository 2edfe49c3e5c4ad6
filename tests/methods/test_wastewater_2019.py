import numpy as np
import pytest
from pytest import approx

from wastesheets.core.notation import BLANK, Key
from wastesheets.methods import wastewater_2019 as equations

NO, NE = Key(("NO",)), Key(("NE",))

WORKED = {
    "6.1": (equations.domestic_ch4_kg, (1_000, 200, 0.3, 40), 200),
    "6.2": (equations.domestic_ef_kg_ch4_per_kg_bod, (0.6, 0.11), 0.066),
    "6.3 units": (equations.yearly_bod_kg_per_person, (60,), 21.9),
    "6.3": (equations.domestic_organics_kg_bod, (2_000, 14.6), 29_200),
    "6.3a": (equations.pathway_organics_kg_bod, (1_000, 0.4, 0.6, 1.25), 300),
    "6.3b": (equations.aerobic_sludge_kg_bod, (5, 0.8), 4_000),
    "6.3c": (equations.septic_sludge_kg_bod, (1_000, 0.6, 0.5), 300),
    "6.3d": (equations.effluent_organics_kg_bod, (1_000, 0.4, 0.85), 60),
    "6.4": (equations.industrial_ch4_gg, (9e6, 1e6, 0.2, 1e5), 1.5),
    "6.5": (equations.industrial_ef_kg_ch4_per_kg_cod, (0.25, 0.8), 0.2),
    "6.6": (equations.industrial_organics_kg_cod, (100, 6.3, 2.9), 1_827),
    "6.7": (equations.domestic_effluent_n2o_kg, (2_800, 0.005), 22),
    "6.8": (equations.domestic_effluent_kg_n, (1_000, 0.3, 0.4), 180),
    "6.9": (equations.domestic_plant_n2o_kg, (0.5, 0.25, 0.016, 14_000), 44),
    "6.10": (equations.domestic_nitrogen_kg, (1_000, 25, 0.16, 1.1, 1.02, 1.25), 5_610),
    "6.10a": (equations.protein_consumed_kg_per_person, (30, 0.85), 25.5),
    "6.11": (equations.industrial_plant_n2o_kg, (0.25, 0.016, 14_000), 88),
    "6.12": (equations.industrial_effluent_n2o_kg, (7_000, 0.019), 209),
    "6.13": (equations.industrial_nitrogen_kg, (100, 13, 0.19), 247),
    "6.14": (equations.industrial_effluent_kg_n, (1_000, 0.7, 0.8), 140),
}


@pytest.mark.parametrize(("equation", "arguments", "expected"), WORKED.values(), ids=WORKED)
class TestEachEquation:
    def test_gives_the_worked_result(self, equation, arguments, expected):
        assert equation(*arguments) == approx(expected)

    def test_takes_arrays(self, equation, arguments, expected):
        assert equation(*(np.full(2, value) for value in arguments)) == approx([expected] * 2)

    def test_carries_the_leftmost_key(self, equation, arguments, expected):
        assert equation(NE, *[NO] * len(arguments[1:])) == NE

    def test_gives_a_blank_for_a_blank(self, equation, arguments, expected):
        assert equation(BLANK, *arguments[1:]) == BLANK


@pytest.mark.parametrize(
    ("mcf", "per_kg_bod", "per_kg_cod"),
    [(0.03, 0.018, 0.0075), (0.2, 0.12, 0.05), (0.5, 0.3, 0.125), (0.7, 0.42, 0.175)],
)
def test_reproduces_the_factors_of_table_6_3(mcf, per_kg_bod, per_kg_cod):
    assert equations.domestic_ef_kg_ch4_per_kg_bod(0.6, mcf) == approx(per_kg_bod)
    assert equations.industrial_ef_kg_ch4_per_kg_cod(0.25, mcf) == approx(per_kg_cod)


def test_reproduces_italys_effluent_n2o():
    # Italy's 2025 common reporting tables, Table 5.D for 2023.
    n2o_kg = equations.domestic_effluent_n2o_kg(550.8556059046082e6, 0.005)
    assert equations.total_gg([n2o_kg]) == approx(4.328151189250493, rel=1e-9)


def test_a_total_in_gg_keeps_keys_only_when_it_has_no_number():
    assert equations.total_gg([1.5e6, NE, 5e5]) == 2
    assert equations.total_gg([NE, NO]) == Key(("NO", "NE"))
    assert equations.total_gg([]) == BLANK


def test_a_key_for_sludge_recovery_or_removal_takes_nothing_away():
    assert equations.domestic_ch4_kg(1_000, NE, 0.3, NO) == approx(300)
    assert equations.domestic_effluent_kg_n(1_000, 0.3, NE) == approx(300)


def test_too_much_recovery_is_not_clamped():
    assert equations.domestic_ch4_kg(1_000, 0, 0.3, 400) == approx(-100)
    assert equations.industrial_ch4_gg(1e6, 0, 0.2, 5e5) == approx(-0.3)
