"""The recalculation table, against figures worked by hand."""

import pytest

import wastesheets
from wastesheets import InputError
from wastesheets.api.convert import convert
from wastesheets.inventory.yaml_file import parse_inventory

N2O = 44 / 28 * 1e-6
COLUMNS = ["old", "method", "defaults", "new_sources", "not_carried", "new"]

OLD_1996 = """
waste-1996:
  disposal:
    - {waste_gg: 100, mcf_fraction: 0.6, doc_fraction: 0.12, docf_fraction: 0.77,
       ch4_fraction_of_gas: 0.5, recovered_gg_ch4: 0.2, unoxidised_fraction: 0.9}
  regions:
    - {region: City, population_thousands: 1000, bod_kg_per_1000_persons_year: 20000,
       sludge_fraction: 0.25, source: Census, mark: measured}
  wastewater_systems: [{system: Ponds, treated_fraction: 0.4, mcf_fraction: 0.5}]
  wastewater_factor: [{bo_kg_ch4_per_kg_bod: 0.25}]
  sludge_systems: [{system: Beds, treated_fraction: 1, mcf_fraction: 0.2}]
  sludge_factor: [{bo_kg_ch4_per_kg_bod: 0.3}]
  domestic_emissions: [{stream: Wastewater, recovered_kg_ch4_per_year: 50000}]
  sewage:
    - {protein_kg_per_person_year: 25, population: 1000000, kg_n_per_kg_protein: 0.16,
       ef_kg_n2o_n_per_kg_n: 0.01}
"""
OLD_2006 = """
waste-2006:
  regions:
    - {region: All, population: 1000000, bod_kg_per_person_year: 20, industrial_bod_factor: 1.25}
  ch4_factors:
    - {pathway: Centralised aerobic plant, bo_kg_ch4_per_kg_bod: 0.6, mcf_fraction: 0}
    - {pathway: Other, bo_kg_ch4_per_kg_bod: 0.6, mcf_fraction: 0.1}
  ch4_emissions:
    - {income_group: Town, pathway: Centralised aerobic plant, group_fraction: 1,
       utilisation_fraction: 0.6, national_sludge_kg_bod_per_year: 5000000}
    - {income_group: Town, pathway: Other, utilisation_fraction: 0.4,
       recovered_kg_ch4_per_year: "NO"}
  nitrogen:
    - {protein_kg_per_person_year: 25, kg_n_per_kg_protein: 0.16, non_consumed_factor: 1.4,
       industrial_factor: 1.25}
  n2o_emissions: [{ef_kg_n2o_n_per_kg_n: 0.005, plants_kg_n2o_per_year: 1000}]
"""


def converted(folder, tables, to):
    old, new = folder / "old.yaml", folder / "new.yaml"
    old.write_text(f"format: 1\nyear: 2000{tables}")
    found = convert(old, new, to=to, force=True)
    return found, parse_inventory(new.read_bytes(), "new").inventory


def steps(found, category, gas):
    return list(found.steps.set_index(["category", "gas"]).loc[(category, gas), COLUMNS].fillna(0))


def said(found, kind):
    rows = found.remarks[found.remarks.kind == kind]
    return set(zip(rows.input, rows.row, strict=True))


@pytest.fixture(scope="module")
def from_1996(tmp_path_factory):
    return converted(tmp_path_factory.mktemp("1996"), OLD_1996, "2006")


@pytest.fixture(scope="module")
def from_2006(tmp_path_factory):
    return converted(tmp_path_factory.mktemp("2006"), OLD_2006, "2019")


pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")


@pytest.mark.slow
def test_the_default_bo_is_replaced_and_the_countrys_own_is_carried(from_1996):
    # 15 Gg BOD x 0.4 x 0.5 in wastewater takes Bo 0.25, then 0.6. 5 Gg x 0.2 in sludge keeps 0.3.
    old = 3 * 0.25 + 0.3 - 0.05
    assert steps(from_1996[0], "4D1", "CH4") == pytest.approx([old, 0, 3 * 0.35, 0, 0, 2.05])


def test_sewage_takes_the_new_factor_and_then_industrial_nitrogen(from_1996):
    expected = [kg * N2O for kg in (40_000, 0, -20_000, 5_000, 0, 25_000)]
    assert steps(from_1996[0], "4D1", "N2O") == pytest.approx(expected)


def test_one_years_deposit_is_entered_and_gives_no_total(from_1996):
    found, new = from_1996
    old = (100 * 0.6 * 0.12 * 0.77 * 0.5 * 16 / 12 - 0.2) * 0.9
    assert steps(found, "4A", "CH4") == pytest.approx([old, 0, 0, 0, -old, 0])
    assert found.steps.new.isna()[0]
    site = new.landfill_2006
    assert (site.deposits[-1].msw_gg, site.recovery[-1].oxidation_fraction) == (100, 0.1)
    assert ("waste_types.k_per_year", "Bulk MSW") in said(found, "lacking")
    assert site.recovery[-1].recovered_gg_ch4 == 0.2


def test_units_and_sources_carry_and_the_rest_is_an_assumption(from_1996):
    new = from_1996[1].waste_2006
    (region,) = new.regions
    assert (region.population, region.bod_kg_per_person_year) == (1e6, 20)
    assert region.source.startswith("Census; Assumed for industrial_bod_factor: The 1996 method")
    rest = new.ch4_factors[-1]
    assert (rest.pathway, rest.mcf_fraction, rest.mark) == ("Not handled", 0, "assumption")
    assert "IPCC 2006 Table 6.2" in new.ch4_factors[0].source


def test_plants_gain_a_factor_and_their_effluent_is_a_new_source(from_2006):
    # The load less sludge is 20 Gg BOD. Effluent is 20 Gg before I, x 0.6 x (1 - 0.85).
    old, plants, effluent = 20 * 0.4 * 0.06, 20 * 0.6 * 0.6 * 0.03, 20 * 0.6 * 0.15 * 0.066
    expected = [old, 0, plants, effluent, 0, old + plants + effluent]
    assert steps(from_2006[0], "4D1", "CH4") == pytest.approx(expected)


def test_nitrogen_goes_through_every_step(from_2006):
    # 4 Gg N in protein. F_NON-CON of 1.4 becomes 1.25 x 1.1, and plants remove 0.4 of their 0.6.
    effluent = 4e6 * 1.4 * 1.25 * 0.005 * N2O
    old = effluent + 1000e-6 * (1 - 0.005)
    nitrogen = 4e6 * 1.25 * 1.1 * 1.25
    renewed = nitrogen * (1 - 0.6 * 0.4) * 0.005 * N2O
    new = renewed + nitrogen * 0.6 * 0.016 * N2O
    expected = [old, 0, renewed - effluent, new - renewed, effluent - old, new]
    assert steps(from_2006[0], "4D1", "N2O") == pytest.approx(expected)


@pytest.mark.parametrize("country", ["USA", "Kenya", "Germany"])
def test_a_converted_starter_has_the_n2o_of_the_2019_starter(tmp_path, country):
    place = {"country": country, "year": 2020, "population": 3e8, "protein": 41}
    for forms in ("waste-2006", "wastewater-2019"):
        wastesheets.new(tmp_path / f"{forms}.yaml", forms, **place)
    convert(tmp_path / "waste-2006.yaml", tmp_path / "converted.yaml", to="wastewater-2019")
    mine, fresh = (
        parse_inventory((tmp_path / f"{name}.yaml").read_bytes(), name).inventory
        for name in ("converted", "wastewater-2019")
    )
    assert mine.inputs.protein[0].supply_kg_per_person_year == 41
    for factor in ("household_factor", "non_consumed_factor"):
        assert getattr(mine.inputs.nitrogen[0], factor) == getattr(fresh.inputs.nitrogen[0], factor)
    totals = [inventory.estimate().totals["4D1", "N2O"] for inventory in (mine, fresh)]
    assert totals[0] == pytest.approx(totals[1])


def test_the_countrys_own_f_non_con_already_holds_household_nitrogen(tmp_path):
    new = converted(tmp_path, OLD_2006.replace("factor: 1.4", "factor: 1.2"), "2019")[1]
    row = new.wastewater_2019.nitrogen[0]
    assert (row.non_consumed_factor, row.household_factor, row.mark) == (1.2, 1, "assumption")


def test_an_mcf_that_fits_several_systems_is_kept_and_a_key_survives(from_2006):
    found, new = from_2006
    assert new.wastewater_2019.ch4_factors[1].mcf_fraction == 0.1
    assert ("ch4_factors.mcf_fraction", "Other") in said(found, "kept")
    assert str(new.wastewater_2019.ch4_emissions[1].recovered_kg_ch4_per_year) == "NO"


def test_the_sum_is_in_co2_and_adds_up(from_2006):
    found = from_2006[0]
    gases = zip(steps(found, "4D1", "CH4"), steps(found, "4D1", "N2O"), strict=True)
    *parts, new = steps(found, "Sum", "All")
    assert [*parts, new] == pytest.approx([28 * ch4 + 265 * n2o for ch4, n2o in gases])
    assert sum(parts) == pytest.approx(new, rel=1e-12)


def test_recovery_that_a_new_default_leaves_no_room_for_is_reported(tmp_path):
    tables = """
waste-2006:
  industries: [{sector: Mill, organics_kg_cod_per_year: 1000000}]
  industrial_ch4_factors:
    - {treatment: "Aerobic treatment plant, overloaded",
       bo_kg_ch4_per_kg_cod: 0.25, mcf_fraction: 0.3}
  industrial_ch4_emissions:
    - {sector: Mill, treatment: "Aerobic treatment plant, overloaded",
       recovered_kg_ch4_per_year: 5000}
"""
    found, _ = converted(tmp_path, tables, "wastewater-2019")
    assert steps(found, "4D2", "CH4") == pytest.approx([0.07, 0, -0.075, 0, 0.005, 0])


def test_burning_with_the_defaults_of_2019_is_not_converted_again(tmp_path):
    tables = """
waste-2006:
  open_burning_co2:
    - {waste: Municipal Solid Waste, defaults: 2019, waste_gg: 10, dry_matter_fraction: 0.5,
       carbon_fraction: 0.4, fossil_fraction: 0.2, oxidation_fraction: 0.71}
"""
    with pytest.raises(InputError, match="is 2019 already"):
        converted(tmp_path, tables, "2019")


@pytest.mark.slow
def test_a_sewage_population_that_was_left_blank_is_not_invented(tmp_path):
    found, _ = converted(tmp_path, OLD_1996.replace(" population: 1000000,", ""), "2019")
    assert found.steps.set_index(["category", "gas"])["new"].fillna(0).get(("4D1", "N2O"), 0) == 0


def test_a_category_that_the_file_already_has_keeps_its_own_figures(tmp_path):
    own = """wastewater-2019:
  industries: [{sector: Starch, product_tonnes_per_year: 30000, wastewater_m3_per_tonne: 9,
                cod_kg_per_m3: 10}]
  industrial_ch4_emissions: [{sector: Starch, ef_kg_ch4_per_kg_cod: 0.2}]
"""
    found, new = converted(tmp_path, OLD_2006 + own, "2019")
    totals = new.only("wastewater-2019").estimate().totals
    assert totals["4D2", "CH4"] == pytest.approx(0.54)
    assert totals["4D1", "CH4"] == pytest.approx(steps(found, "4D1", "CH4")[-1])
