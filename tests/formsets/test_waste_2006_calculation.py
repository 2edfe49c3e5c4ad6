import pytest
from pytest import approx

from tests.support.worked_1996 import rows
from wastesheets.core.notation import BLANK, Key
from wastesheets.formsets.waste_2006.calculation import estimate
from wastesheets.formsets.waste_2006.inputs import MSW, Waste2006

NO, NE = Key(("NO",)), Key(("NE",))
CARBON = "dry_matter_fraction carbon_fraction fossil_fraction oxidation_fraction"

# A country of round numbers, worked by hand.
#
# Incinerators take 1,000 Gg of MSW, 40% of it for energy. Its 100 Gg of plastics hold 75 Gg of
# fossil carbon (275 Gg CO2); its 900 Gg of food hold 135 Gg of biogenic carbon (495). Clinical
# waste holds 3 Gg: 1.2 fossil (4.4) and 1.8 biogenic (6.6). Solvents hold 12 Gg (44), a quarter
# of it burnt for energy.
#
# 73 + 27 Gg of MSW burn in the open: 20 Gg of plastics, and 80 Gg of food that weigh 32 Gg dry.
# They oxidise 9 Gg of fossil carbon (33 Gg CO2) and 7.2 Gg of biogenic (26.4).
#
# Sewage holds 25 + 5 Gg of BOD, less 2 in sludge, and 5.5 Gg of N, less 0.5 in sludge.
COUNTRY = {
    "biological_ch4": rows(
        "system waste waste_gg ef_g_ch4_per_kg recovered_gg_ch4",
        ("Composting", "Food", 200, 4),
        ("Composting", "Garden", 50, 4),
        ("Digestion", "Food", 100, 20, 1.5),
    ),
    "biological_n2o": rows(
        "system waste ef_g_n2o_per_kg waste_gg",
        ("composting", "GARDEN", 0.24),
        ("Composting", "Food", 0.6, 80),
    ),
    "incineration_co2": [
        {"waste": MSW, "waste_gg": 1_000, "energy_fraction": 0.4},
        *rows(
            f"waste component composition_fraction {CARBON}",
            (MSW, "Plastics", 0.1, 1, 0.75, 1, 1),
            (MSW.upper(), "Food", 0.9, 0.4, 0.375, 0, 1),
        ),
        *rows(f"waste waste_gg {CARBON}", ("Clinical", 10, 0.5, 0.6, 0.4, 1)),
    ],
    "fossil_liquid_co2": rows(
        "waste waste_gg carbon_fraction oxidation_fraction energy_fraction",
        ("Solvents", 20, 0.8, 0.75, 0.25),
    ),
    "incineration_ch4": rows("waste ef_kg_ch4_per_gg", (MSW, 6), ("Clinical", 60)),
    "incineration_n2o": rows(
        "waste ef_kg_n2o_per_gg waste_gg energy_fraction", (MSW, 50, 800), (MSW, 60, 200, 0)
    ),
    "open_burning_amount": rows(
        "population burning_fraction waste_kg_per_person_day burned_fraction waste_gg",
        (2_000_000, 0.4, 0.5, 0.5),
        (None, None, None, None, 27),
    ),
    "open_burning_co2": rows(
        f"waste component composition_fraction {CARBON}",
        (MSW.lower(), "Plastics", 0.2, 1, 0.75, 1, 0.6),
        (MSW, "Food", 0.8, 0.4, 0.375, 0, 0.6),
    ),
    "open_burning_ch4": rows("waste ef_kg_ch4_per_gg", (MSW, 6_500)),
    "open_burning_n2o": rows("waste ef_kg_n2o_per_gg", (MSW, 150)),
    "regions": rows(
        "population bod_kg_per_person_year industrial_bod_factor organics_kg_bod_per_year",
        (1_000_000, 20, 1.25),
        (None, None, None, 5e6),
    ),
    "ch4_factors": rows(
        "pathway bo_kg_ch4_per_kg_bod mcf_fraction ef_kg_ch4_per_kg_bod",
        ("Septic", 0.6, 0.5),
        ("Lagoon", None, None, 0.48),
    ),
    "ch4_emissions": rows(
        "income_group pathway utilisation_fraction group_fraction "
        "national_sludge_kg_bod_per_year recovered_kg_ch4_per_year",
        ("Urban", "Septic", 0.5, 0.25, 2e6),
        ("Rural", "Septic", 1, 0.75),
        ("urban", "LAGOON", 0.5, None, None, 80_000),
    ),
    "industries": rows(
        "sector product_tonnes_per_year wastewater_m3_per_tonne cod_kg_per_m3",
        ("Starch", 100_000, 9, 10),
    ),
    "industrial_ch4_factors": rows(
        "treatment bo_kg_ch4_per_kg_cod mcf_fraction", ("Reactor", 0.25, 0.8)
    ),
    "industrial_ch4_emissions": rows(
        "sector treatment load_fraction sludge_kg_cod_per_year recovered_kg_ch4_per_year",
        ("Starch", "Reactor", 0.5, 500_000, 300_000),
    ),
    "nitrogen": rows(
        "protein_kg_per_person_year kg_n_per_kg_protein non_consumed_factor industrial_factor "
        "sludge_kg_n_per_year",
        (25, 0.16, 1.1, 1.25, 500_000),
    ),
    "n2o_plants": rows(
        "plant_fraction industrial_factor ef_g_n2o_per_person_year", (0.55, 1.25, 3.2)
    ),
    "n2o_emissions": [{"ef_kg_n2o_n_per_kg_n": 0.007}],
}
TOTALS = {
    ("4B", "CH4"): 0.8 + 0.2 + 0.5,
    ("4B", "N2O"): 0.012 + 0.048,
    ("4C1", "CO2"): 165 + 4.4 + 33,
    ("4C1", "CH4"): 0.0036 + 0.0006,
    ("4C1", "N2O"): 0.024 + 0.012,
    ("4C2", "CO2"): 33,
    ("4C2", "CH4"): 0.65,
    ("4C2", "N2O"): 0.0078,
    ("4D1", "CH4"): 1.05 + 6.3 + 1.6,
    # Plants emit 2,200 kg of N2O, which is 1,400 kg of N: 4,998,600 x 0.007 x 44/28 = 54,984.6.
    ("4D1", "N2O"): 0.0022 + 0.0549846,
    ("4D2", "CH4"): 0.5,
}
DETAILS = {
    ("4C1", "CO2"): {"biogenic_co2": 297 + 6.6, "energy": 110 + 11},
    ("4C1", "CH4"): {"energy": 0.0024},
    ("4C1", "N2O"): {"energy": 0.016},
    ("4C2", "CO2"): {"biogenic_co2": 26.4},
    ("4D1", "N2O"): {"plants": 0.0022, "effluent": 0.0549846},
}
WHOLE, PLASTICS, FOOD, _ = COUNTRY["incineration_co2"]


def changed(**tables):
    return estimate(Waste2006.model_validate(COUNTRY | tables))


def test_totals_and_memo_items_match_the_calculation_by_hand():
    found = changed()
    assert found.totals == approx(TOTALS, rel=1e-12)
    assert found.details == {key: approx(figures, rel=1e-12) for key, figures in DETAILS.items()}


def test_steps_match_the_calculation_by_hand():
    expected = {
        ("biological_ch4", 2, "generated_gg_ch4"): 2,
        ("biological_ch4", 2, "emissions_gg_ch4"): 0.5,
        ("biological_n2o", 0, "waste_gg"): 50,
        ("incineration_co2", 1, "fossil_gg_co2"): 275,
        ("incineration_co2", 1, "energy_gg"): 110,
        ("incineration_co2", 2, "biogenic_gg_co2"): 495 * (1 - 0.4),
        ("fossil_liquid_co2", 0, "fossil_gg_co2"): 44,
        ("incineration_ch4", 0, "emissions_gg_ch4"): 0.006,
        ("incineration_n2o", 0, "energy_fraction"): 0.4,
        ("open_burning_amount", 0, "waste_gg"): 73,
        ("open_burning_n2o", 0, "dry_waste_gg"): 52,
        ("regions", 0, "organics_kg_bod_per_year"): 25e6,
        ("ch4_emissions", 2, "national_sludge_kg_bod_per_year"): 2e6,
        ("ch4_emissions", 2, "emissions_kg_ch4_per_year"): 1_600_000,
        ("industrial_ch4_emissions", 0, "emissions_kg_ch4_per_year"): 500_000,
        ("nitrogen", 0, "effluent_kg_n_per_year"): 5e6,
        ("n2o_plants", 0, "emissions_kg_n2o_per_year"): 2_200,
        ("n2o_emissions", 0, "effluent_kg_n_per_year"): 5e6,
        ("n2o_emissions", 0, "plants_kg_n_per_year"): 1_400,
        ("n2o_emissions", 0, "effluent_kg_n2o_per_year"): 54_984.6,
    }
    steps = changed().steps
    assert {place: steps[place] for place in expected} == approx(expected, rel=1e-12)


def test_with_no_rows_every_total_and_memo_item_is_blank():
    found = estimate(Waste2006())
    assert found.totals == dict.fromkeys(TOTALS, BLANK)
    assert found.details == {key: dict.fromkeys(names, BLANK) for key, names in DETAILS.items()}


def test_a_total_of_keys_lists_them():
    found = changed(biological_ch4=rows("system waste_gg", ("Composting", "NE"), ("Other", "NO")))
    assert found.totals["4B", "CH4"] == Key(("NO", "NE"))


@pytest.mark.parametrize(("share", "memo"), [(None, BLANK), ("NO", NO), (0, 0)])
def test_with_no_energy_share_all_emissions_are_in_the_total(share, memo):
    found = changed(
        incineration_co2=[WHOLE | {"energy_fraction": share}, PLASTICS, FOOD], fossil_liquid_co2=[]
    )
    assert found.totals["4C1", "CO2"] == approx(275)
    assert found.details["4C1", "CO2"] == {"biogenic_co2": approx(495), "energy": memo}


@pytest.mark.parametrize(("fossil", "memo"), [(None, BLANK), ("NE", NE)])
def test_carbon_with_no_fossil_fraction_is_not_taken_for_biogenic(fossil, memo):
    found = changed(incineration_co2=[WHOLE, FOOD | {"fossil_fraction": fossil}])
    assert found.details["4C1", "CO2"]["biogenic_co2"] == memo


def test_a_waste_given_whole_and_by_components_counts_twice_in_co2_but_has_one_amount():
    factors = dict(zip(CARBON.split(), (0.5, 0.3, 0.5, 1), strict=True))
    found = changed(incineration_co2=[WHOLE | factors, PLASTICS], fossil_liquid_co2=[])
    assert found.totals["4C1", "CO2"] == approx((275 + 275) * 0.6)
    assert found.steps["incineration_ch4", 0, "waste_gg"] == 1_000


@pytest.mark.parametrize("whole", [None, 0, "IE"])
def test_components_give_the_amount_where_the_whole_has_none(whole):
    parts = [PLASTICS | {"waste_gg": 30}, FOOD | {"waste_gg": 70}]
    found = changed(incineration_co2=[WHOLE | {"waste_gg": whole}, *parts])
    assert found.steps["incineration_ch4", 0, "waste_gg"] == 100


def test_a_component_takes_no_share_of_another_component_or_of_a_later_whole():
    found = changed(incineration_co2=[PLASTICS | {"waste_gg": 30}, WHOLE, FOOD])
    assert found.steps["incineration_co2", 2, "waste_gg"] == BLANK


@pytest.mark.parametrize(("whole", "plastics"), [(None, 20), (40, 8)])
def test_open_burnt_components_share_their_whole_row_before_the_regions_total(whole, plastics):
    found = changed(
        open_burning_co2=[{"waste": MSW, "waste_gg": whole}, *COUNTRY["open_burning_co2"]]
    )
    assert found.steps["open_burning_co2", 1, "waste_gg"] == approx(plastics)
    assert found.steps["open_burning_ch4", 0, "waste_gg"] == approx(100)


def test_only_municipal_waste_takes_the_regions_total():
    found = changed(open_burning_co2=[{"waste": "Tyres"}], open_burning_ch4=[{"waste": "Tyres"}])
    assert found.steps["open_burning_co2", 0, "waste_gg"] == BLANK
    assert found.steps["open_burning_ch4", 0, "waste_gg"] == BLANK


def test_open_burning_ch4_falls_back_on_the_co2_table_and_else_keeps_the_key():
    unknown = [{"waste_gg": "NE"}]
    found = changed(open_burning_amount=unknown, open_burning_co2=[{"waste": MSW, "waste_gg": 40}])
    assert found.totals["4C2", "CH4"] == approx(0.26)
    assert changed(open_burning_amount=unknown, open_burning_co2=[]).totals["4C2", "CH4"] == NE


def test_recovery_above_generation_is_not_clamped():
    row = COUNTRY["ch4_emissions"][0] | {"recovered_kg_ch4_per_year": 2e6}
    assert changed(ch4_emissions=[row]).totals["4D1", "CH4"] == approx(-0.95)


@pytest.mark.parametrize(
    "tables",
    [
        {"n2o_emissions": [{"effluent_kg_n_per_year": 5e6, "ef_kg_n2o_n_per_kg_n": 0.007}]},
        {"nitrogen": [{"population": 1e6, "effluent_kg_n_per_year": 5e6}]},
        {"nitrogen": [{"effluent_kg_n_per_year": 5e6}, {"population": "NE"}]},
    ],
)
def test_an_effluent_that_is_entered_directly_is_already_net(tables):
    assert changed(**tables).details["4D1", "N2O"] == approx({"plants": 0.0022, "effluent": 0.055})


def test_plants_entered_directly_also_take_their_nitrogen_out():
    row = COUNTRY["n2o_emissions"][0] | {"plants_kg_n2o_per_year": 2_200}
    found = changed(n2o_plants=[], n2o_emissions=[row])
    assert found.details["4D1", "N2O"] == approx(DETAILS["4D1", "N2O"], rel=1e-12)


def test_with_no_plants_the_effluent_is_whole():
    found = changed(n2o_plants=[])
    assert found.details["4D1", "N2O"] == {"plants": BLANK, "effluent": approx(0.055)}
    assert found.totals["4D1", "N2O"] == approx(0.055)


def test_plants_count_only_through_a_row_of_emissions():
    assert changed(n2o_emissions=[]).totals["4D1", "N2O"] == BLANK
