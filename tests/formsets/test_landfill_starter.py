import csv
from importlib import resources
from math import exp

import numpy as np
import pytest

import wastesheets
from tests.support.workbooks import audited, summary
from wastesheets.core.errors import InputError
from wastesheets.defaults.countries import all_countries
from wastesheets.inventory.starting import first_inventory

EDITIONS = ["landfill-2006", "landfill-2019"]


def new(country="Kenya", forms="landfill-2019", year=2022, people=5e7, **options):
    inventory, remarks = first_inventory(forms, country, year, people, **options)
    return inventory.inputs, {(remark.kind, remark.subject): remark.text for remark in remarks}


def missing(remarks):
    return {subject for kind, subject in remarks if kind == "missing"}


def waste(inputs, name):
    return next(row for row in inputs.waste_types if row.waste_type == name)


@pytest.mark.parametrize("forms", EDITIONS)
def test_every_country_gets_an_inventory_that_lists_what_it_lacks(forms):
    for country in all_countries():
        inputs, remarks = new(country.alpha_3, forms)
        first, lacking = inputs.activity[0], missing(remarks)
        assert (first.waste_kg_per_person_year is None) == ("Waste per capita" in lacking)
        assert (first.to_swds_fraction is None) == ("Part sent to SWDS" in lacking)
        parts = ("food", "garden", "paper", "wood", "textiles", "nappies")
        assert (None in [getattr(first, f"{p}_fraction") for p in parts]) == (
            "Composition" in lacking
        )
        assert (first.food_fraction is None) == (waste(inputs, "Bulk MSW").doc_fraction is None)
        assert 0 <= (first.to_swds_fraction or 0) <= 1 and 0 <= (first.inert_fraction or 0) <= 1
        assert first.source.startswith(("Waste per capita: IPCC", "Waste per capita: To enter"))


def test_kenya_by_the_2006_tables_takes_the_regional_defaults():
    inputs, remarks = new(forms="landfill-2006", climate="dry tropical", edition="2006")
    first, settings, bulk = inputs.activity[0], inputs.settings[0], waste(inputs, "Bulk MSW")
    assert (settings.first_year, settings.last_year) == (1950, 2022)
    assert (settings.delay_months, settings.ch4_fraction_of_gas) == (6, 0.5)
    assert (first.waste_kg_per_person_year, first.to_swds_fraction) == (290, 0.69)
    assert (first.food_fraction, first.garden_fraction) == (0.539, None)
    assert (first.inert_fraction, first.mark) == (0.297, "assumption")
    assert all(text in first.source for text in ("Table 2.1", "Table 2.3", "Eastern Africa"))
    doc = 0.539 * 0.15 + 0.077 * 0.4 + 0.07 * 0.43 + 0.017 * 0.24
    assert (bulk.doc_fraction, bulk.docf_fraction) == (pytest.approx(doc), 0.5)
    assert bulk.k_per_year == 0.065
    assert inputs.recovery[0].oxidation_fraction == 0
    for shares in (inputs.site_shares[0], inputs.industrial_site_shares[0]):
        assert (shares.uncategorised_fraction, shares.mark) == (1, "assumption")
    assert "garden or nappies" in remarks["missing", "Composition"]
    assert "Africa" in remarks["assumption", "Region"]


def test_what_the_ipcc_does_not_give_is_empty_and_listed():
    inputs, remarks = new()
    assert missing(remarks) == {"Decay rate (k)", "Past population", "Industrial waste", "Sludge"}
    assert {row.k_per_year for row in inputs.waste_types} == {None}
    assert [row.population_millions for row in inputs.activity] == [None] * 72 + [50 * 0.38]
    assert waste(inputs, "Industrial waste").doc_fraction is None


def held(inputs, field, year):
    given = (getattr(row, field) for row in inputs.activity if row.year <= year)
    return [value for value in given if value is not None][-1]


@pytest.mark.parametrize(
    ("country", "rates", "shares"),
    [
        ("Germany", (360, 485, 610, 605, 600), (0.66, 0.48, 0.3, 0.15, 0)),
        ("Canada", (660, 575, 490, 670, 850), (0.75, 0.73, 0.71, 0.71, 0.71)),  # 88% unspecified.
        ("Japan", (410, 440, 470, 410, 350), (0.38, 0.315, 0.25, 0.13, 0.01)),
        ("Lebanon", (430,) * 5, (0.83,) * 5),  # Its own, in one year.
        ("Kenya", (110,) * 5, (0.69, 0.69, 0.69, 0.835, 0.98)),  # The region's share.
        ("Somalia", (290,) * 5, (0.69, 0.69, 0.69, 0.835, 0.98)),  # Both the region's.
        ("Fiji", (770,) * 5, (1, 0.925, 0.85, 0.85, 0.85)),  # Oceania's share of 2006.
    ],
)
@pytest.mark.parametrize("forms", EDITIONS)
def test_the_printed_years_are_interpolated_and_held(forms, country, rates, shares):
    inputs, years = new(country, forms)[0], (1950, 1995, 2000, 2005, 2022)
    assert tuple(held(inputs, "waste_kg_per_person_year", year) for year in years) == rates
    assert tuple(held(inputs, "to_swds_fraction", year) for year in years) == shares


@pytest.mark.parametrize(
    ("country", "urban", "millions"),
    [
        ("Kenya", None, 19),  # Table 6.5 has 62% rural.
        ("Kenya", 28, 14),
        ("Somalia", 40, 20),  # The rate of a developing region.
        ("Somalia", None, None),
        ("Ghana", None, 50),  # Not in italics.
        ("Germany", 77, 50),
        ("Andorra", None, 50),
    ],
)
def test_an_urban_rate_is_applied_to_the_urban_population_only(country, urban, millions):
    inputs, remarks = new(country, urban=urban)
    assert inputs.activity[-1].population_millions == millions
    assert ("Urban population" in missing(remarks)) == (millions is None)
    assert (("assumption", "Urban population") in remarks) == (millions not in (None, 50))


def table(name):
    text = (resources.files("wastesheets.defaults") / "tables" / name).read_text("utf-8")
    rows = csv.DictReader(text.splitlines())
    return {(row["parameter"], row["key"]): float(row["value"]) for row in rows if row["value"]}


def test_every_country_with_its_own_figures_matches_a_decay_worked_apart():
    printed, checked = table("2019_2a.1.csv"), 0
    # DOC x DOCf, and k in a wet temperate climate.
    wastes = {"food": (0.105, 0.185), "garden": (0.14, 0.1), "paper": (0.2, 0.06)}
    wastes |= {"wood": (0.043, 0.03), "textiles": (0.12, 0.06), "nappies": (0.12, 0.1)}
    years = np.arange(1950, 2023)
    for country in all_countries():
        own = {name[8:]: v for (name, key), v in printed.items() if key == country.alpha_3}
        if "landfilled" in own and country.name != "Canada":
            own["to_swds"] = own["landfilled"] + own["open_dumped"]
        points = [
            {
                y: own[n]
                for y, n in ((1990, f"{q}_1990"), (2000, f"{q}_2000"), (2010, q))
                if n in own
            }
            for q in ("msw_generation", "to_swds")
        ]
        if not all(points):
            continue
        rate, share = (np.interp(years, list(p), list(p.values())) for p in points)
        people = 1e7 / 1.01 ** (2022 - years) * (0.6 if country.msw_rate_is_urban else 1)
        options = {"climate": "wet temperate", "growth": 1, "urban": 60}
        inventory = first_inventory("landfill-2019", country.name, 2022, 1e7, **options)[0]
        ages, expected = years[:, None] - years[None, :], 0
        for name, (carbon, k) in wastes.items():
            part = getattr(inventory.inputs.activity[0], f"{name}_fraction") or 0
            decaying = np.where(ages > 0, np.exp(-k * (ages - 1.0)) * (1 - exp(-k)), 0)
            expected += (
                decaying @ (people * rate * share / 1000 * part * carbon * 0.6) * 0.5 * 16 / 12
            )
        found = list(inventory.estimate().series["4A", "CH4"].values())
        assert found == pytest.approx(list(expected), rel=1e-8), country.name
        assert found[-1] > 0
        checked += 1
    assert checked > 90


@pytest.mark.slow(quick=1, most=2)
@pytest.mark.parametrize(
    ("forms", "country", "options"),
    [
        ("landfill-2019", "Germany", {}),
        ("landfill-2019", "Canada", {}),
        ("landfill-2019", "Fiji", {"urban": 55}),
        ("landfill-2006", "Kenya", {}),
        ("landfill-2006", "India", {"edition": "2006"}),
    ],
)
def test_a_landfill_of_defaults_is_tier_1_and_lacks_no_source(tmp_path, forms, country, options):
    path, place = tmp_path / "a.xlsx", {"country": country, "climate": "dry tropical"}
    wastesheets.new(path, forms, year=2022, population=5e7, growth=1, **place, **options)
    audit = audited(path)
    assert {result["tier"] for result in audit["results"]} == {1}
    assert audit["results"][-1]["engine"] > 0
    assert {rule for rule, _ in summary(audit)} == {"assumption", "not-estimated"}
    unsourced = [cell for rule, cell in summary(audit, "note") if rule == "source-missing"]
    assert unsourced == ["Activity!B83"] * (country == "Germany")  # The population, as given.


def test_a_figure_far_from_the_region_draws_a_remark():
    assert "2010 (0) is correct, although" in new("Germany")[1]["assumption", "Part sent to SWDS"]
    assert "for 2010 (3.05 t a year)" in new("Kuwait")[1]["assumption", "Waste per capita"]
    assert ("assumption", "Waste per capita") not in new("France")[1]


@pytest.mark.parametrize(
    ("country", "food", "source"),
    [
        ("Kenya", 0.644, "Table 2A.2"),
        ("Somalia", 0.444, "2019 Table 2.3"),
        ("South Korea", 0.403, "2019 Table 2.3"),  # Its own row has no plastics, and 62% "other".
    ],
)
def test_the_composition_is_the_countrys_own_where_that_is_whole(country, food, source):
    first = new(country)[0].activity[0]
    assert first.food_fraction == food and source in first.source


def test_a_composition_that_was_not_refined_comes_from_2006():
    first = new("Cuba")[0].activity[0]
    assert first.food_fraction == 0.469 and "IPCC 2006 Table 2.3" in first.source


def test_growth_fills_the_past_as_an_assumption():
    inputs, remarks = new("France", growth=2.5)
    *past, last = inputs.activity
    assert past[0].population_millions == pytest.approx(50 / 1.025**72)
    assert past[-1].population_millions == pytest.approx(50 / 1.025)
    assert all(row.mark == "assumption" and "2.5%" in row.source for row in past)
    assert "IPCC" in past[0].source and (last.population_millions, last.mark) == (50, None)
    assert "Past population" not in missing(remarks)
    assert new("France", growth=0)[0].activity[0].population_millions == 50


@pytest.mark.parametrize(("year", "first"), [(1900, 1850), (1990, 1940), (2200, 1950)])
@pytest.mark.parametrize("growth", [-5, 15])
def test_the_history_is_at_least_fifty_years(year, first, growth):
    assert new(year=year, people=2e9, growth=growth)[0].activity[0].year == first


@pytest.mark.parametrize(
    ("text", "zone", "k"),
    [
        ("Tropical WET", "wet tropical", 0.4),
        ("moist-and-wet tropical", "wet tropical", 0.4),
        ("tropical_dry", "dry tropical", 0.085),
        (" boreal, moist ", "wet temperate", 0.185),
        ("Boreal and temperate (dry)", "dry temperate", 0.06),
    ],
)
def test_a_climate_is_read_in_any_case_and_order(text, zone, k):
    inputs = new(climate=text)[0]
    assert (inputs.settings[0].climate, waste(inputs, "Food waste").k_per_year) == (zone, k)


@pytest.mark.parametrize("text", ["", "boreal", "wet", "wet dry tropical", "wet subtropical"])
def test_any_other_climate_is_refused_with_the_zones(text):
    with pytest.raises(InputError, match="dry temperate, wet temperate, dry tropical or wet trop"):
        new(climate=text)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"growth": 15.1}, "outside -5 to 15"),
        ({"growth": -6}, "outside -5 to 15"),
        ({"growth": float("nan")}, "outside -5 to 15"),
        ({"urban": 0.28}, "in per cent, such as 28.5"),
        ({"urban": 101}, "outside 1 to 100"),
        ({"edition": "1996"}, "Choose 2019 or 2006"),
        ({"people": 0}, "number of persons"),
        ({"year": 22}, "not an inventory year"),
        ({"country": "Kenia"}, "Did you mean Kenya"),
    ],
)
def test_bad_arguments_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        new(**options)


@pytest.mark.parametrize("option", [{"climate": "dry tropical"}, {"growth": 2}])
def test_another_form_set_refuses_a_landfill_option(option):
    with pytest.raises(InputError, match=f"2019 Refinement. do not use .*{next(iter(option))}"):
        first_inventory("wastewater-2019", "Kenya", 2022, 5e7, **option)
