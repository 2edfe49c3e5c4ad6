import numpy as np
import pytest
from pytest import approx

from wastesheets.core.notation import BLANK, Key
from wastesheets.formsets.wastewater_2019.calculation import estimate
from wastesheets.formsets.wastewater_2019.inputs import Wastewater2019

NO, NE = Key(("NO",)), Key(("NE",))


def rows(names, *values):
    return [dict(zip(names.split(), row, strict=False)) for row in values]


# A country of round numbers. Its 20 Gg of BOD go 6 + 3 to plants and 3.2 + 9.6 to septic tanks.
# Plants serve 36% of the people with 2.8 Gg of N, and septic tanks 64% with 3.584 Gg.
COUNTRY = {
    "regions": rows("population bod_kg_per_person_year", (600_000, 20), (400_000, 20)),
    "pathways": rows(
        "pathway income_group utilisation_fraction group_fraction industrial_bod_factor",
        ("Plant", "Urban", 0.6, 0.4, 1.25),
        ("Septic", "urban", 0.4, None, 1),
        ("PLANT", "Rural", 0.2, 0.6),
        ("Septic", "Rural", 0.8),
    ),
    "aerobic_sludge": rows(
        "pathway sludge_tonnes_per_year kg_bod_per_kg_sludge sludge_kg_bod_per_year",
        ("Plant", 2_500, 0.8),
        ("Plant", None, None, 1e6),
    ),
    "septic_sludge": rows("pathway desludged_fraction removed_fraction", ("Septic", 0.5, 0.5)),
    "effluent_organics": rows("pathway removed_fraction", ("Plant", 0.85)),
    "ch4_factors": rows(
        "pathway bo_kg_ch4_per_kg_bod mcf_fraction",
        ("Plant", 0.6, 0.03),
        ("Septic", 0.6, 0.5),
        ("Lake", 0.6, 0.19),
    ),
    "ch4_emissions": rows(
        "pathway income_group recovered_kg_ch4_per_year effluent_fraction",
        ("Plant", "Urban", 2_000),
        ("Plant", "Rural"),
        ("Septic", "all"),
        ("Lake", "", None, 0.5),
    ),
    "digesters": rows("digester sludge_gg_per_year ef_g_ch4_per_kg", ("Works", 10, 2)),
    "protein": rows("supply_kg_per_person_year consumed_fraction", (35, 0.8)),
    "nitrogen": rows(
        "pathway industrial_factor kg_n_per_kg_protein household_factor non_consumed_factor "
        "population",
        ("Plant", 1.25, 0.16, 1.25, 1, 400_000),
        ("Septic", 1),
    ),
    "effluent_nitrogen": rows("pathway removed_fraction", ("Plant", 0.4), ("Septic", 0.15)),
    "n2o_plants": rows(
        "pathway income_group ef_kg_n2o_n_per_kg_n", ("Plant", "Urban", 0.016), ("Plant", "Rural")
    ),
    "n2o_effluent": rows("pathway ef_kg_n2o_n_per_kg_n", ("Plant", 0.005), ("Septic", 0.005)),
    "industries": rows(
        "sector product_tonnes_per_year wastewater_m3_per_tonne cod_kg_per_m3",
        ("Meat", 100_000, 14, 5),
    ),
    "industrial_ch4_factors": rows(
        "treatment bo_kg_ch4_per_kg_cod mcf_fraction", ("Reactor", 0.25, 0.8), ("Pond", 0.25, 0.2)
    ),
    "industrial_ch4_emissions": rows(
        "sector treatment load_fraction sludge_kg_cod_per_year recovered_kg_ch4_per_year",
        ("Meat", "Reactor", 0.6, 200_000, 300_000),
        ("Meat", "Pond", 0.4),
    ),
    "industrial_nitrogen": rows(
        "sector nitrogen_kg_per_m3 nitrogen_kg_per_year", ("Meat", 0.2), ("Fish", None, 70_000)
    ),
    "industrial_effluent_nitrogen": rows(
        "sector treatment removed_fraction", ("Meat", "Reactor", 0.5), ("Meat", "Pond", 0.25)
    ),
    "industrial_n2o_plants": rows("sector treatment ef_kg_n2o_n_per_kg_n", ("Meat", "Pond", 0.016)),
    "industrial_n2o_effluent": rows(
        "sector treatment ef_kg_n2o_n_per_kg_n effluent_fraction",
        ("Meat", "Reactor", 0.005),
        ("Meat", "Pond", 0.005),
        ("", "Estuary", 0.019, 0.25),
    ),
}


def country(**tables):
    return estimate(Wastewater2019(**COUNTRY | tables))


def edited(table, index, **fields):
    changed = [row | fields if at == index else row for at, row in enumerate(COUNTRY[table])]
    return country(**{table: changed})


def column(result, table, quantity):
    return [
        value for (name, _, key), value in result.steps.items() if (name, key) == (table, quantity)
    ]


@pytest.mark.parametrize(
    ("table", "quantity", "expected"),
    [
        ("pathways", "group_fraction", [0.4, 0.4, 0.6, 0.6]),
        ("pathways", "industrial_bod_factor", [1.25, 1, 1.25, 1]),
        ("pathways", "organics_kg_bod_per_year", [6e6, 3.2e6, 3e6, 9.6e6]),
        ("pathways", "pathway_organics_kg_bod_per_year", [9e6, 12.8e6, 9e6, 12.8e6]),
        ("pathways", "pathway_fraction", [0.36, 0.64, 0.36, 0.64]),
        ("pathways", "served_fraction", [2 / 3, 0.25, 1 / 3, 0.75]),
        ("septic_sludge", "sludge_kg_bod_per_year", [3.2e6]),
        ("effluent_organics", "effluent_kg_bod_per_year", [1.08e6]),
        ("ch4_emissions", "sludge_kg_bod_per_year", [2e6, 1e6, 3.2e6, 0]),
        ("ch4_emissions", "emissions_kg_ch4_per_year", [70_000, 36_000, 2_880_000, 61_560]),
        ("ch4_total", "emissions_kg_ch4_per_year", [3_047_560]),
        ("ch4_total", "emissions_gg_ch4_per_year", [3.04756]),
        ("digesters", "emissions_gg_ch4_per_year", [0.02]),
        ("nitrogen", "population", [400_000, 640_000]),
        ("nitrogen", "nitrogen_kg_per_year", [2.8e6, 3.584e6]),
        ("effluent_nitrogen", "effluent_kg_n_per_year", [1_378_944, 3_472_896]),
        ("n2o_plants", "emissions_kg_n2o_per_year", [38_522.88, 19_261.44]),
        ("n2o_effluent", "emissions_kg_n2o_per_year", [10_834.56, 27_287.04]),
        ("industrial_ch4_emissions", "emissions_gg_ch4_per_year", [0.5, 0.14]),
        ("industrial_nitrogen", "nitrogen_kg_per_year", [280_000, 70_000]),
        ("industrial_effluent_nitrogen", "effluent_kg_n_per_year", [84_000, 84_000]),
        ("industrial_n2o_plants", "emissions_kg_n2o_per_year", [2_816]),
        ("industrial_n2o_effluent", "effluent_kg_n_per_year", [63_000, 63_000, 42_000]),
        ("industrial_n2o_effluent", "emissions_kg_n2o_per_year", [495, 495, 1_254]),
    ],
)
def test_steps_of_the_worked_country(table, quantity, expected):
    assert column(country(), table, quantity) == approx(expected)


def test_totals_of_the_worked_country():
    assert country().totals == approx(
        {
            ("4D1", "CH4"): 3.06756,
            ("4D1", "N2O"): 0.09590592,
            ("4D2", "CH4"): 0.64,
            ("4D2", "N2O"): 0.00506,
        }
    )


def test_reproduces_pakistan():
    # PakAirQuality/pakistan-emissions-sectors, 2023-24, an NGO's inventory. The population was
    # solved from its 2006 N2O and the urban share from its CH4, so only N2O is independent.
    # It takes 1% of sewage as treated.
    pathways = {  # Urban T, rural T, MCF, I and F_IND-COM, N_REM, plant EF.
        "Treated sewer": (0.626 * 0.01, 0.088 * 0.01, 0.5, 1.25, 0.4, 0.016),
        "Untreated sewer": (0.626 * 0.99, 0.088 * 0.99, 0.5, 1.25, 0, 0),
        "Septic": (0.18, 0.348, 0.5, 1, 0.15, 0),
        "Latrine": (0.084, 0.299, 0.1, 1, 0.12, 0),
        "Unimproved": (0.103, 0.122, 0.1, 1, 0.12, 0),
        "Open": (0.006, 0.144, 0, 1, 0, 0),
    }
    tables = {
        "regions": rows("population bod_kg_per_person_year", (247_221_766, 40 * 0.365)),
        "protein": rows("supply_kg_per_person_year consumed_fraction", (73.39 * 0.365, 0.96)),
    }
    for name, (urban, rural, mcf, factor, removed, ef) in pathways.items():
        for table, names, *values in [
            (
                "pathways",
                "income_group group_fraction utilisation_fraction industrial_bod_factor",
                ("Urban", 0.392488, urban, factor),
                ("Rural", 0.607512, rural, factor),
            ),
            ("ch4_factors", "bo_kg_ch4_per_kg_bod mcf_fraction", (0.6, mcf)),
            ("ch4_emissions", "income_group", ("Urban",), ("Rural",)),
            (
                "nitrogen",
                "kg_n_per_kg_protein household_factor non_consumed_factor industrial_factor",
                (0.16, 1.1, 1.1, factor),
            ),
            ("effluent_nitrogen", "nitrogen_basis removed_fraction", ("own", removed)),
            ("n2o_plants", "income_group ef_kg_n2o_n_per_kg_n", ("Urban", ef), ("Rural", ef)),
            ("n2o_effluent", "ef_kg_n2o_n_per_kg_n", (0.005,)),
        ]:
            tables.setdefault(table, []).extend(
                row | {"pathway": name} for row in rows(names, *values)
            )
    totals = estimate(Wastewater2019(**tables)).totals
    assert totals["4D1", "CH4"] == approx(781.633, rel=2e-6)
    assert totals["4D1", "N2O"] == approx(9.70616, rel=2e-6)


def test_the_first_rows_basis_reaches_the_other_rows_and_the_plants():
    result = edited("effluent_nitrogen", 0, nitrogen_basis="own")
    effluent = column(result, "effluent_nitrogen", "effluent_kg_n_per_year")
    assert effluent == approx([1_680_000, 3_046_400])
    assert column(result, "n2o_plants", "group_fraction") == approx([2 / 3, 1 / 3])
    assert sum(column(result, "n2o_plants", "emissions_kg_n2o_per_year")) == approx(70_400)


def test_a_plant_may_have_a_basis_of_its_own():
    result = edited("n2o_plants", 0, nitrogen_basis="own")
    assert column(result, "n2o_plants", "nitrogen_kg_per_year") == approx([2.8e6, 6.384e6])


def test_a_receiving_water_takes_its_part_from_every_pathway():
    lake = {"pathway": "Lake", "effluent_fraction": 0.25}
    result = country(n2o_effluent=[*COUNTRY["n2o_effluent"], lake])
    effluent = column(result, "n2o_effluent", "effluent_kg_n_per_year")
    assert effluent == approx([1_034_208, 2_604_672, 1_212_960])


def test_a_discharge_row_takes_no_sludge_even_under_a_plants_label():
    result = edited("ch4_emissions", 3, pathway="Plant")
    assert result.steps["ch4_emissions", 3, "sludge_kg_bod_per_year"] == 0


def test_a_given_sludge_fraction_replaces_the_share_of_the_load():
    result = edited("ch4_emissions", 0, sludge_fraction=0.9)
    assert result.steps["ch4_emissions", 0, "sludge_kg_bod_per_year"] == approx(2.7e6)


def test_an_unused_pathway_gives_zero_and_divides_by_nothing():
    unused = [row | {"utilisation_fraction": 0} for row in COUNTRY["pathways"]]
    result = country(pathways=unused)
    assert column(result, "pathways", "served_fraction") == [0, 0, 0, 0]
    assert column(result, "ch4_emissions", "sludge_kg_bod_per_year") == [0, 0, 0, 0]


def test_all_takes_the_nitrogen_of_every_sector():
    result = edited("industrial_n2o_plants", 0, sector="All", load_fraction=0.5)
    assert column(result, "industrial_n2o_plants", "emissions_kg_n2o_per_year") == approx([4_400])


def test_a_sector_with_no_load_fraction_counts_whole():
    result = country(industrial_ch4_emissions=[{"sector": "Meat", "treatment": "Pond"}])
    assert result.totals["4D2", "CH4"] == approx(0.35)


def test_a_load_with_no_emission_row_is_not_counted():
    assert country(ch4_emissions=[]).totals["4D1", "CH4"] == approx(0.02)


def test_a_look_up_takes_the_first_match_and_is_blank_with_none():
    result = country(ch4_factors=rows("pathway ef_kg_ch4_per_kg_bod", ("plant", 0.1), ("Plant", 9)))
    assert column(result, "ch4_emissions", "ef_kg_ch4_per_kg_bod") == [0.1, 0.1, BLANK, BLANK]


def test_only_the_first_row_stands_in_for_others():
    result = edited("pathways", 0, industrial_bod_factor=None)
    assert column(result, "pathways", "industrial_bod_factor") == [BLANK, 1, BLANK, 1]


@pytest.mark.parametrize("value", [0.0, 0.375, NE])
@pytest.mark.parametrize("table", COUNTRY)
def test_every_given_quantity_wins_over_its_stand_in(table, value):
    labels = {"pathway", "income_group", "region", "sector", "treatment", "digester"}
    row = getattr(Wastewater2019(**COUNTRY), table)[-1]
    last = len(COUNTRY[table]) - 1
    for name in set(type(row).model_fields) - labels - {"source", "mark", "nitrogen_basis"}:
        assert edited(table, last, **{name: value}).steps[table, last, name] == value


def test_an_input_with_no_stand_in_is_a_blank_step():
    assert country().steps["ch4_emissions", 0, "flared_kg_ch4_per_year"] == BLANK


def test_an_empty_inventory_is_blank():
    assert list(estimate(Wastewater2019()).totals.values()) == [BLANK] * 4


def test_a_key_reaches_its_row_and_adds_nothing_to_the_total():
    result = edited("ch4_factors", 1, mcf_fraction="NE")
    assert result.steps["ch4_emissions", 2, "emissions_kg_ch4_per_year"] == NE
    assert result.totals["4D1", "CH4"] == approx(0.18756)


def test_a_total_of_keys_shows_them():
    result = country(
        regions=[{"population": "NE"}], digesters=[{"digester": "Works", "sludge_gg_per_year": NO}]
    )
    assert result.totals["4D1", "CH4"] == Key(("NO", "NE"))


def test_arrays_give_what_each_draw_gives_alone():
    inputs = Wastewater2019(**COUNTRY)

    def scaled(factor):
        def scale(row):
            numbers = {name: value * factor for name, value in row if isinstance(value, float)}
            return row.model_copy(update=numbers)

        tables = {name: tuple(map(scale, table)) for name, table in inputs}
        return estimate(inputs.model_copy(update=tables))

    factors = [0.0, 0.9, 1.0]
    together = scaled(np.array(factors))
    for draw, factor in enumerate(factors):
        alone = scaled(factor)
        for name, value in (together.totals | together.steps).items():
            drawn = value[draw] if isinstance(value, np.ndarray) else value
            assert drawn == approx((alone.totals | alone.steps)[name]), name
