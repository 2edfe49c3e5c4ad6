"""First inventories on the 2006 and 1996 worksheets, against calculations worked by hand."""

import pytest

import wastesheets
from tests.support.workbooks import audited, near, summary, totals
from wastesheets import InputError
from wastesheets.core.notation import BLANK
from wastesheets.defaults.countries import all_countries
from wastesheets.inventory.starting import first_inventory

STARTERS = ["waste-2006", "waste-1996"]


def started(forms, country, protein=25, **options):
    inventory, remarks = first_inventory(forms, country, 2020, 1e6, protein=protein, **options)
    return inventory, {(remark.kind, remark.subject): remark.text for remark in remarks}


@pytest.mark.parametrize("forms", STARTERS)
def test_every_country_gets_rows_with_sources_and_no_total_that_lacks_data(forms):
    unknown = {"4C2", "4D2", "6B1"}
    for country in all_countries():
        inventory, remarks = started(forms, country.alpha_3, protein=None)
        assert all(row.source for _, rows in inventory.inputs for row in rows)
        assert ("missing", "Protein supply") in remarks
        for (category, gas), value in inventory.estimate().totals.items():
            is_unknown = category in unknown or (gas == "N2O" and category != "4B")
            assert value == BLANK or (value > 0 and not is_unknown), (country.name, category)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("forms", "country"),
    [
        ("waste-2006", "Indonesia"),  # Its published composition sums to 1.007.
        ("waste-2006", "Germany"),
        ("waste-2006", "Antarctica"),
        ("waste-1996", "India"),
        ("waste-1996", "Germany"),
    ],
)
def test_a_new_workbook_audits_clean_and_agrees_with_the_equations(tmp_path, forms, country):
    wastesheets.new(
        tmp_path / "a.xlsx", forms, country=country, year=2020, population=1e6, protein=25
    )
    audit = audited(tmp_path / "a.xlsx")
    assert summary(audit, "error") == [] and any(totals(audit).values())
    assert totals(audit, "reported") == near(totals(audit, "engine"))


def test_kenyas_wastewater_of_2006_matches_a_worked_calculation():
    totals = started("waste-2006", "Kenya")[0].estimate().totals
    sewer, septic, latrine, untreated = 0.1936, 0.089, 0.2704, 0.447
    organics = 13.505 * (sewer * 1.25 + 1 - sewer)
    mcf = septic * 0.5 + latrine * 0.1 + untreated * 0.1
    assert totals["4D1", "CH4"] == pytest.approx(organics * 0.6 * mcf)
    assert totals["4D1", "N2O"] == pytest.approx(25 * 0.16 * 1.1 * 1.25 * 0.005 * 44 / 28)


def test_north_americas_solid_waste_matches_a_worked_calculation():
    inventory, remarks = started("waste-2006", "Bermuda", edition="2006")
    totals, treated_gg = inventory.estimate().totals, 650 * 0.06
    plastics, textiles = 0.085 * 0.75, 0.039 * 0.8 * 0.5 * 0.2
    rubber, paper, other = 0.014 * 0.84 * 0.67 * 0.2, 0.232 * 0.9 * 0.46 * 0.01, 0.098 * 0.9 * 0.03
    fossil = plastics + textiles + rubber + paper + other
    assert totals["4B", "CH4"] == pytest.approx(treated_gg * 0.004)
    assert totals["4B", "N2O"] == pytest.approx(treated_gg * 0.00024)
    assert totals["4C1", "CO2"] == pytest.approx(treated_gg * fossil * 44 / 12)
    assert totals["4C1", "CH4"] == BLANK and ("missing", "Type of incinerator") in remarks
    assert "sum to 0.98" in remarks["assumption", "Sum of the composition"]
    assert inventory.inputs.incineration_co2[0].mark == "assumption"


def test_open_burning_needs_only_the_people_who_burn():
    inventory = started("waste-2006", "Kenya", urban=30)[0]
    row = inventory.inputs.open_burning_amount[0].model_copy(update={"burning_fraction": 0.35})
    inputs = inventory.inputs.model_copy(update={"open_burning_amount": (row,)})
    totals = inventory.estimate(inputs).totals
    assert totals["4C2", "CH4"] == pytest.approx(110 * 0.3 * 0.35 * 0.6 * 0.0065)
    assert totals["4C2", "CO2"] > 0 and totals["4C2", "N2O"] > 0


def test_a_countrys_starters_share_one_amount_of_waste_and_one_composition():
    for country in all_countries():
        burning = started("waste-2006", country.alpha_3, urban=50)[0].inputs
        (burnt,), treated = burning.open_burning_amount, 0
        for row in (*burning.biological_ch4, *burning.incineration_co2[:1]):
            treated += row.waste_gg
        food = (r.composition_fraction for r in burning.open_burning_co2 if "Food" in r.component)
        food = next(food, None)
        for forms in ("landfill-2006", "landfill-2019"):
            rows = first_inventory(forms, country.alpha_3, 2020, 1e6, urban=50)[0].inputs.activity
            last = {name: value for row in rows for name, value in row if value is not None}
            if burnt.waste_kg_per_person_day is None:
                assert "waste_kg_per_person_year" not in last
                continue
            waste_gg = last["population_millions"] * last["waste_kg_per_person_year"]
            daily = burnt.population * burnt.waste_kg_per_person_day
            assert daily * 365e-6 == pytest.approx(waste_gg)
            assert treated + waste_gg * last["to_swds_fraction"] <= waste_gg * 1.011, country.name
            assert food in (None, pytest.approx(last["food_fraction"], rel=0.02)), country.name


def test_germanys_composting_and_incineration_follow_table_2a_1():
    for year, burnt, composted in ((2020, 600 * 0.37, 600 * 0.17), (2005, 605 * 0.305, 605 * 0.17)):
        inputs = first_inventory("waste-2006", "Germany", year, 1e6)[0].inputs
        assert inputs.incineration_co2[0].waste_gg == pytest.approx(burnt)
        assert inputs.biological_ch4[0].waste_gg == pytest.approx(composted)


@pytest.mark.parametrize(
    ("country", "old", "new"), [("USA", 1.4, 1.13), ("New Zealand", 1.1, 1), ("Kenya", 1.1, 1)]
)
def test_food_waste_goes_to_the_sewer_where_half_of_the_homes_grind_it(country, old, new):
    for forms, factor in (("waste-2006", old), ("wastewater-2019", new)):
        inventory, remarks = started(forms, country)
        assert inventory.inputs.nitrogen[0].non_consumed_factor == factor
        assert ("Table 6.10b" in remarks["assumption", "Food waste"]) == (country != "Kenya")


def test_a_composition_without_plastics_gives_no_fossil_co2():
    inventory, remarks = started("waste-2006", "Monaco", edition="2006")
    assert inventory.inputs.incineration_co2[0].waste_gg == pytest.approx(560 * 0.22)
    assert inventory.estimate().totals["4C1", "CO2"] == BLANK
    assert "no share of plastics" in remarks["missing", "Composition"]


def test_india_of_1996_matches_a_worked_calculation():
    totals = started("waste-1996", "India")[0].estimate().totals
    assert totals["6A", "CH4"] == pytest.approx(
        0.33 * 365 * 0.6 * 0.6 * 0.18 * 0.77 * 0.5 * 16 / 12
    )
    assert totals["6B2", "CH4"] == pytest.approx(14.6 * 0.05 * 0.75 * 0.25)
    assert totals["6B2", "N2O"] == pytest.approx(25 * 0.16 * 0.01 * 44 / 28)


def test_nav_and_a_range_are_no_defaults():
    for country, subject in (("Kenya", "Domestic MCF"), ("Germany", "DOC")):
        inventory, remarks = started("waste-1996", country)
        totals = inventory.estimate().totals
        assert totals["6A", "CH4"] == totals["6B2", "CH4"] == BLANK
        assert ("missing", subject) in remarks


def test_another_country_lends_only_what_is_lacking():
    inventory, remarks = started("waste-1996", "Kenya", like="Egypt")
    totals = inventory.estimate().totals
    assert totals["6A", "CH4"] == pytest.approx(0.4 * 365 * 0.6 * 0.21 * 0.77 * 0.5 * 16 / 12)
    assert totals["6B2", "CH4"] == pytest.approx(13.505 * 0.5 * 0.8 * 0.25)
    assert "as in Egypt" in remarks["assumption", "DOC"]
    assert inventory.inputs.disposal[0].mark == "assumption"
    own_rate = started("waste-1996", "Poland", like="India")[0].inputs
    assert not own_rate.generation and own_rate.disposal_rate[0].disposed_kg_per_person_day == 0.54


@pytest.mark.parametrize(
    ("forms", "options", "message"),
    [
        ("waste-2006", {"like": "Fiji"}, "no shares for Fiji either"),
        ("waste-1996", {"like": "Fiji"}, "nothing for Fiji that Kenya lacks"),
        ("waste-2006", {"protein": 73.39}, "give 26.79"),
        ("waste-1996", {"protein": 73.39}, "give 26.79"),
    ],
)
def test_a_useless_option_is_refused(forms, options, message):
    with pytest.raises(InputError, match=message):
        started(forms, "Kenya", **options)
