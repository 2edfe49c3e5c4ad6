import json
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support.landfills import (
    CASE_WASTES,
    COMPONENTS,
    case,
    case_inventory,
    landfill,
    random_landfill,
)
from tests.support.workbooks import SHARED, needs_shared
from wastesheets.core.notation import BLANK, Key, total
from wastesheets.formsets.landfill.sites import CLASSES, emitted_by_class

NO, NE = Key(("NO",)), Key(("NE",))
TOTAL = ("4A", "CH4")
VARIANTS = [(2006, "composition"), (2019, "composition"), (2006, "bulk"), (2019, "bulk")]


def column(estimate, table, quantity):
    return [estimate.steps[table, n, quantity] for n in range(len(estimate.series[TOTAL]))]


def food(amounts, delay=6, waste=None, **tables):
    """Food alone from 2000 on. Each Gg is 1 Gg of DDOCm, with a half-life of a year."""
    last = 1999 + len(amounts)
    decay = {"doc_fraction": 1, "docf_fraction": 1, "k_per_year": math.log(2)} | (waste or {})
    general = {"delay_months": delay, "ch4_fraction_of_gas": 0.75}
    usual = {
        "settings": [{"first_year": 2000, "last_year": last, "option": "composition"} | general],
        "waste_types": [{"waste_type": "Food waste"} | decay],
        "site_types": [
            {"site": "Managed, anaerobic", "mcf_fraction": 1},
            {"site": "Unmanaged, deep", "mcf_fraction": 0.8},
        ],
        "site_shares": [{"year": 2000, "managed_anaerobic_fraction": 1}],
        "deposits": [{"year": 2000 + n, "food_gg": amount} for n, amount in enumerate(amounts)],
    }
    return landfill(**usual | tables).estimate()


@needs_shared
@pytest.mark.parametrize("edition", [2006, 2019])
def test_reproduces_the_ipcc_waste_model(edition):
    estimate, expected = case_inventory(edition).estimate(), case(edition)["expected"]
    for name, years in expected["CH4_generated_Gg"].items():
        generated = column(estimate, CASE_WASTES[name][1], "generated_gg_ch4")
        assert generated == approx(list(years.values()), rel=1e-9, abs=1e-12)
    emitted = {int(year): amount for year, amount in expected["CH4_emitted_Gg"].items()}
    assert estimate.series[TOTAL] == approx(emitted, rel=1e-9, abs=1e-12)


@needs_shared
def test_reproduces_table_3a1_1():
    printed = json.loads((SHARED / "cases" / "ipcc-2006-table-3A1-1.json").read_text())["expected"]
    estimate = food([100] * 7, waste={"k_per_year": 0.1})
    for name in ("accumulated", "decomposed"):
        expected = [year[f"DDOCm_{name}"] for year in printed.values()]
        assert column(estimate, "food", f"ddocm_{name}_gg") == approx(expected, abs=0.05)


@needs_shared
def test_reproduces_the_printed_food_table():
    lines = (SHARED / "sources" / "2006-volume5-overview.txt").read_text().splitlines()
    rows = [[float(cell) for cell in line.split()] for line in lines if "\t693\t0.71\t" in line]
    assert len(rows) == 22
    waste = {"doc_fraction": 0.15, "docf_fraction": 0.5, "k_per_year": 0.185}
    estimate = food(
        [693] * len(rows),
        waste=waste,
        settings=[
            {"first_year": 2000, "last_year": 2021, "option": "composition"}
            | {"delay_months": 6, "ch4_fraction_of_gas": 0.5}
        ],
        site_types=[{"site": "Managed, anaerobic", "mcf_fraction": 0.705}],
    )
    places = {
        "deposited_gg": 1,
        "ddocm_deposited_gg": 3,
        "ddocm_accumulated_gg": 6,
        "ddocm_decomposed_gg": 7,
        "generated_gg_ch4": 8,
    }
    for quantity, place in places.items():
        assert [round(x) for x in column(estimate, "food", quantity)] == [r[place] for r in rows]


@settings(max_examples=25)
@given(st.lists(st.floats(0, 1e5), min_size=1, max_size=8), st.floats(0, 2))
def test_carbon_deposited_has_either_decomposed_or_remains(amounts, k):
    for delay in range(7):
        estimate = food(amounts, delay, {"k_per_year": k})
        decomposed = column(estimate, "food", "ddocm_decomposed_gg")
        for n, remaining in enumerate(column(estimate, "food", "ddocm_accumulated_gg"), 1):
            assert sum(decomposed[:n]) + remaining == approx(sum(amounts[:n]))


def test_with_no_delay_waste_decays_for_half_of_its_first_year():
    estimate = food([100, 0], delay=0, waste={"half_life_years": 0.5})
    assert column(estimate, "food", "ddocm_decomposed_gg") == approx([50, 37.5])
    assert column(estimate, "food", "ddocm_accumulated_gg") == approx([50, 12.5])


@pytest.mark.parametrize(("half_life", "k"), [(2, math.log(2) / 2), (0, 0), ("NA", 0.3)])
def test_a_half_life_replaces_k_if_it_is_a_number(half_life, k):
    estimate = food([1], waste={"k_per_year": 0.3, "half_life_years": half_life})
    assert estimate.steps["waste_types", 0, "rate_per_year"] == approx(k)


def test_rates_hold_and_typed_amounts_win_for_their_own_year():
    rates = {"waste_kg_per_person_year": 300, "to_swds_fraction": 0.5, "food_fraction": 0.4}
    estimate = food(
        [None] * 5,
        activity=[
            {"year": 2000, "population_millions": 2} | rates,
            {"year": 2001, "population_millions": 2, "waste_gg": 1000},
            {"year": 2002, "population_millions": 4, "food_fraction": 0.1},
        ],
        industrial_activity=[
            {"year": 2000, "waste_gg_per_million_dollars": 0.1, "to_swds_fraction": 0.5},
            {"year": 2001, "gdp_million_dollars": 100},
            {"year": 2002, "waste_gg": 40},
            {"year": 2003, "waste_gg": 40, "to_swds_gg": 7},
        ],
        deposits=[{"year": 2004, "msw_gg": 70, "industrial_gg": 9}],
    )
    assert column(estimate, "food", "deposited_gg") == approx([120, 200, 60, BLANK, 7])
    assert column(estimate, "industrial", "deposited_gg") == approx([BLANK, 5, 20, 7, 9])


def test_sludge_goes_to_the_sites_of_msw_and_industrial_waste_to_its_own():
    decay = {"doc_fraction": 0.1, "docf_fraction": 0.6}
    estimate = food(
        [None, None],
        waste_types=[{"waste_type": w} | decay for w in ("Sewage sludge", "Industrial waste")],
        site_types=[
            {"site": "Managed, anaerobic", "mcf_fraction": 1, "industrial_mcf_fraction": 0.9},
            {"site": "Uncategorised", "mcf_fraction": 0.6, "industrial_mcf_fraction": 0.5},
        ],
        industrial_site_shares=[{"year": 2000, "uncategorised_fraction": 1}],
        deposits=[
            {"year": 2000, "sludge_gg": 100, "industrial_gg": 100},
            {"year": 2001, "sludge_gg": 200},
        ],
    )
    assert column(estimate, "sludge", "ddocm_deposited_gg") == approx([6, 12])
    assert column(estimate, "industrial", "ddocm_deposited_gg") == approx([3, BLANK])
    assert column(estimate, "stored_carbon", "stored_gg_c") == approx([6, 8])
    assert column(estimate, "stored_carbon", "accumulated_gg_c") == approx([6, 14])


def test_bulk_waste_replaces_the_components():
    for option, expected in [("bulk", {"msw"}), ("composition", set(COMPONENTS))]:
        steps = random_landfill(0, 2006, option=option, delay=6, years=2).estimate().steps
        assert {table for table, _, _ in steps} & {"msw", *COMPONENTS} == expected


def test_a_year_with_no_history_is_not_estimated():
    assert list(food([None, 100, 100]).series[TOTAL].values()) == approx([BLANK, BLANK, 50])
    assert list(food([100, None]).series[TOTAL].values()) == approx([0, 50])
    assert list(food(["NO", 100, "NE"]).series[TOTAL].values()) == approx([NO, 0, 50])


def test_waste_with_no_k_generates_no_figure():
    estimate = food([100, 100], delay=0, waste={"k_per_year": "NE"})
    assert estimate.series[TOTAL] == {2000: NE, 2001: NE}
    assert column(estimate, "subcategories", "managed_gg_ch4") == [NE, NE]


@pytest.mark.parametrize("k", [-1e24, -5, 1e24])
@pytest.mark.parametrize("delay", [0, 6, 1e20])
def test_absurd_numbers_do_not_raise(k, delay):
    assert isinstance(food([100] * 3, delay, {"k_per_year": k}).totals[TOTAL], float)


def test_methane_stays_with_the_site_that_received_the_waste():
    shares = [
        {"year": 2000, "unmanaged_deep_fraction": 1},
        {"year": 2001, "unmanaged_deep_fraction": 0, "managed_anaerobic_fraction": 1},
    ]
    estimate = food([100] * 3, site_shares=shares)
    assert column(estimate, "site_shares", "mcf_fraction") == [0.8, 1, 1]
    assert column(estimate, "subcategories", "unmanaged_gg_ch4") == approx([0, 40, 20])
    assert column(estimate, "subcategories", "managed_gg_ch4") == approx([BLANK, BLANK, 50])


@pytest.mark.parametrize(
    ("generated", "recovered", "oxidation", "emitted"),
    [
        ((60.0, 30.0, 10.0), 20.0, BLANK, (40, 30, 10)),
        ((60.0, 30.0, 10.0), 80.0, BLANK, (0, 15, 5)),
        ((60.0, 30.0, 10.0), 120.0, BLANK, (0, -15, -5)),
        ((60.0, 30.0, 10.0), BLANK, 0.03, (57, 30, 10)),
        ((60.0, 30.0, 10.0), BLANK, 0.08, (54, 28.5, 9.5)),
        ((60.0, 30.0, 10.0), 10.0, 0.2, (40, 24, 8)),
        ((60.0, NO, BLANK), 70.0, 0.1, (-9, NO, BLANK)),
        ((NO, 30.0, 10.0), 20.0, 0.1, (NO, 13.5, 4.5)),
        ((NO, 0.0, 0.0), 5.0, BLANK, (-5, 0, 0)),
    ],
)
def test_recovery_and_oxidation_fall_on_managed_sites_first(
    generated, recovered, oxidation, emitted
):
    found = emitted_by_class(dict(zip(CLASSES, generated, strict=True)), recovered, oxidation)
    assert tuple(found.values()) == approx(emitted)


@pytest.mark.parametrize(("edition", "option"), VARIANTS)
@pytest.mark.parametrize("gaps", [0, 0.1, 0.5])
def test_the_subcategories_sum_to_the_total(edition, option, gaps):
    for delay in range(7):
        estimate = random_landfill(delay, edition, option=option, delay=delay, gaps=gaps).estimate()
        classes = [column(estimate, "subcategories", f"{name}_gg_ch4") for name in CLASSES]
        sums = [total(year) for year in zip(*classes, strict=True)]
        assert sums == approx(list(estimate.series[TOTAL].values()), abs=1e-9)
        assert {type(step) for step in estimate.steps.values()} <= {float, Key}


def scaled(inputs, factor):
    """Every number times its own `factor()`."""

    def row_scaled(row):
        return row.model_copy(update={q: x * factor() for q, x in row if isinstance(x, float)})

    return inputs.model_copy(update={name: tuple(map(row_scaled, rows)) for name, rows in inputs})


@pytest.mark.parametrize(("edition", "option"), VARIANTS)
@pytest.mark.parametrize("gaps", [0, 0.15])
def test_arrays_give_what_single_runs_give(edition, option, gaps):
    inventory = random_landfill(5, edition, option=option, delay=3, gaps=gaps)

    def steps(draw):
        generator = np.random.default_rng(1)
        inputs = scaled(inventory.inputs, lambda: draw(generator.uniform(0.2, 3, size=3)))
        return inventory.estimate(inputs).steps

    together = steps(lambda draws: draws)
    for n in range(3):
        for place, single in steps(lambda draws, n=n: float(draws[n])).items():
            drawn = together[place][n] if np.ndim(together[place]) else together[place]
            if isinstance(single, Key):
                # An array cannot hold a key, so a 0 that stands for one stays 0.
                assert drawn in (single, 0), place
            else:
                assert math.isclose(drawn, single, rel_tol=1e-9, abs_tol=1e-9), place
