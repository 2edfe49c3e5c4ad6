import pytest
from pytest import approx

from tests.support.worked_1996 import INVENTORY, TABLES, TOTAL, TOTALS, WORKED, rows
from wastesheets.core.notation import BLANK, Key
from wastesheets.formsets.waste_1996.calculation import estimate
from wastesheets.formsets.waste_1996.inputs import Waste1996

NO, NE = Key(("NO",)), Key(("NE",))
STEPS = INVENTORY.estimate().steps

SYSTEMS = {"B": "treated_fraction", "C": "mcf_fraction", "D": "weighted_mcf_fraction"}


def factor(unit):
    return {"D": "mcf_fraction", "E": f"bo_kg_ch4_per_kg_{unit}", "F": f"ef_kg_ch4_per_kg_{unit}"}


def last_step(unit):
    return {
        "A": f"organics_kg_{unit}_per_year",
        "B": f"ef_kg_ch4_per_kg_{unit}",
        "C": "generated_kg_ch4_per_year",
        "D": "recovered_kg_ch4_per_year",
        "E": "emissions_gg_ch4",
    }


def lettered(letters, names):
    return dict(zip(letters, names.split(), strict=True))


BODIES = {
    "6-1A": (
        "generation",
        lettered(
            "ABCDE", "population waste_kg_per_person_day generated_gg to_swds_fraction waste_gg"
        ),
    ),
    "6-1B": ("disposal_rate", lettered("ABC", "population disposed_kg_per_person_day waste_gg")),
    "6-1C": ("sites", lettered("WXY", "waste_fraction mcf_fraction weighted_mcf_fraction")),
    "6-1": (
        "disposal",
        lettered(
            "ABCDEGHJKMN",
            "waste_gg mcf_fraction doc_fraction docf_fraction ch4_fraction_of_gas "
            "potential_gg_ch4_per_gg realised_gg_ch4_per_gg generated_gg_ch4 recovered_gg_ch4 "
            "unoxidised_fraction emissions_gg_ch4",
        ),
    ),
    "6-2 sheet 1": (
        "regions",
        lettered(
            "BCDEF",
            "population_thousands bod_kg_per_1000_persons_year sludge_fraction "
            "wastewater_kg_bod_per_year sludge_kg_bod_per_year",
        ),
    ),
    "6-2 sheet 2": ("wastewater_systems", SYSTEMS),
    "6-2 sheet 3": ("sludge_systems", SYSTEMS),
    "6-2 sheet 4": ("domestic_emissions", last_step("bod")),
    "6-3 sheet 1": (
        "industries",
        lettered(
            "ABCDEF",
            "product_tonnes_per_year cod_kg_per_m3 wastewater_m3_per_tonne sludge_fraction "
            "wastewater_kg_cod_per_year sludge_kg_cod_per_year",
        ),
    ),
    "6-3 sheet 2": ("industrial_wastewater_systems", SYSTEMS),
    "6-3 sheet 3": ("industrial_sludge_systems", SYSTEMS),
    "6-3 sheet 4": ("industrial_emissions", last_step("cod")),
    "6-4": (
        "sewage",
        lettered(
            "ABCDE",
            "protein_kg_per_person_year population kg_n_per_kg_protein ef_kg_n2o_n_per_kg_n "
            "emissions_gg_n2o",
        ),
    ),
}
BOTTOMS = {
    "6-1C": ("all_sites", {"W": "waste_fraction", "Y": "weighted_mcf_fraction"}),
    "6-2 sheet 2": ("wastewater_factor", factor("bod")),
    "6-2 sheet 3": ("sludge_factor", factor("bod")),
    "6-3 sheet 2": ("industrial_wastewater_factors", factor("cod")),
    "6-3 sheet 3": ("industrial_sludge_factors", factor("cod")),
}


def column(steps, table, quantity):
    return [value for (name, _, what), value in steps.items() if (name, what) == (table, quantity)]


def by_hand(worksheet, letter, is_bottom):
    return [
        figure
        for row, figure in WORKED[worksheet][letter].items()
        if ((row[-1] if isinstance(row, tuple) else row) == TOTAL) == is_bottom
    ]


def changed(**tables):
    return estimate(Waste1996.model_validate(TABLES | tables))


@pytest.mark.parametrize("worksheet", WORKED)
def test_each_worksheet_matches_the_calculation_by_hand(worksheet):
    table, quantities = BODIES[worksheet]
    for letter, quantity in quantities.items():
        assert column(STEPS, table, quantity) == approx(
            by_hand(worksheet, letter, False), rel=1e-12
        )


@pytest.mark.parametrize("worksheet", BOTTOMS)
def test_each_bottom_row_matches_the_calculation_by_hand(worksheet):
    table, quantities = BOTTOMS[worksheet]
    for letter, quantity in quantities.items():
        assert column(STEPS, table, quantity) == approx(by_hand(worksheet, letter, True), rel=1e-12)


def test_the_totals_match_the_calculation_by_hand():
    assert INVENTORY.estimate().totals == approx(TOTALS, rel=1e-12)


def test_with_no_rows_every_total_is_blank():
    assert estimate(Waste1996()).totals == dict.fromkeys(TOTALS, BLANK)


@pytest.mark.parametrize(
    ("tables", "waste_gg"),
    [
        ({"generation": []}, 657),
        ({"generation": [{"population": "NE"}]}, 657),
        ({"generation": [TABLES["generation"][0] | {"population": 0}]}, 0),
        ({"generation": TABLES["generation"] * 2}, 1_168),
        ({"generation": [{"population": "NE"}], "disposal_rate": []}, NE),
        ({"disposal": [{"waste_gg": 100}]}, 100),
    ],
)
def test_waste_is_as_given_or_by_generation_or_else_by_the_disposal_rate(tables, waste_gg):
    assert changed(**tables).steps["disposal", 0, "waste_gg"] == approx(waste_gg)


@pytest.mark.parametrize(
    ("tables", "mcf"),
    [
        ({"all_sites": [{"waste_fraction": 1, "mcf_fraction": 0.6}]}, 0.69),
        ({"all_sites": [{"waste_fraction": 1, "mcf_fraction": 0.6}], "sites": []}, 0.6),
        ({"all_sites": [{"mcf_fraction": 0.6}], "sites": []}, BLANK),
        (
            {"all_sites": [{"mcf_fraction": 0.6}], "sites": [{"site": "A", "waste_fraction": 0.5}]},
            0.3,
        ),
        ({"all_sites": [{"weighted_mcf_fraction": 0.7}]}, 0.7),
        ({"disposal": [{"mcf_fraction": 0.9}]}, 0.9),
    ],
)
def test_the_mcf_is_as_given_or_by_sites_or_else_for_an_unknown_split(tables, mcf):
    assert changed(**tables).steps["disposal", 0, "mcf_fraction"] == approx(mcf)


def test_a_blank_recovery_takes_nothing_away_and_a_blank_factor_leaves_a_blank():
    (row,) = TABLES["disposal"]
    unrecovered = changed(disposal=[row | {"recovered_gg_ch4": None}])
    assert unrecovered.totals["6A", "CH4"] == approx(31.02792 * 0.9)
    assert changed(disposal=[row | {"unoxidised_fraction": None}]).totals["6A", "CH4"] == BLANK


def test_recovery_above_generation_is_not_clamped():
    found = changed(disposal=[TABLES["disposal"][0] | {"recovered_gg_ch4": 41.02792}])
    assert found.totals["6A", "CH4"] == approx(-9)


@pytest.mark.parametrize("removed", [None, "NO"])
def test_with_no_sludge_fraction_all_organics_stay_in_the_wastewater(removed):
    found = changed(regions=[TABLES["regions"][0] | {"sludge_fraction": removed}])
    organics = column(found.steps, "domestic_emissions", "organics_kg_bod_per_year")
    assert organics == [36_500_000, NO if removed else BLANK]


def test_a_stream_that_is_not_listed_counts_and_comes_last():
    found = changed(domestic_emissions=TABLES["domestic_emissions"][1:])
    emissions = column(found.steps, "domestic_emissions", "emissions_gg_ch4")
    assert emissions == approx([0.8981444, 2.727325625])


def test_a_source_counts_in_both_streams_once_any_later_table_names_it():
    found = changed(industrial_emissions=rows("industry stream", ("PAPER", "Sludge")))
    emissions = column(found.steps, "industrial_emissions", "emissions_gg_ch4")
    assert emissions == approx([0.066, 0.111375, 2.2185, 0.26775])


def test_an_industry_that_no_later_table_names_is_not_counted():
    sugar = TABLES["industries"][0] | {"industry": "Sugar"}
    found = changed(industries=[*TABLES["industries"], sugar])
    assert found.totals["6B1", "CH4"] == approx(1.607625)


def test_the_source_all_takes_the_total_of_the_industries():
    inputs = Waste1996(
        industries=TABLES["industries"],
        industrial_wastewater_factors=rows("industry ef_kg_ch4_per_kg_cod", ("all", 0.1)),
        industrial_sludge_factors=rows(
            "industry mcf_fraction bo_kg_ch4_per_kg_cod", ("All", 0.8, 0.25)
        ),
    )
    # 20.25 Gg of COD x 0.1, and 3.35 Gg x 0.2.
    assert estimate(inputs).totals["6B1", "CH4"] == approx(2.695)


def test_the_last_step_may_stand_alone():
    inputs = Waste1996(
        domestic_emissions=rows(
            "stream organics_kg_bod_per_year ef_kg_ch4_per_kg_bod", ("Sludge", 4e6, 0.1)
        ),
        industrial_emissions=rows(
            "industry stream organics_kg_cod_per_year ef_kg_ch4_per_kg_cod",
            ("Sugar", "Wastewater", 3e6, 0.2),
        ),
    )
    totals = estimate(inputs).totals
    assert (totals["6B2", "CH4"], totals["6B1", "CH4"]) == approx((0.4, 0.6))


def test_a_key_for_the_systems_reaches_the_total_with_no_row_of_factors():
    none_treated = rows("industry system treated_fraction", ("Beer", "Any", "NO"))
    inputs = Waste1996(
        industries=TABLES["industries"],
        industrial_wastewater_systems=none_treated,
        industrial_sludge_systems=none_treated,
    )
    assert estimate(inputs).totals["6B1", "CH4"] == NO
    # The sludge's key does not speak for wastewater that has a load and no factor.
    lacking = inputs.model_copy(update={"industrial_wastewater_systems": ()})
    assert estimate(lacking).totals["6B1", "CH4"] == Key(("NE",))
