import pytest

from tests.support.starters import start
from wastesheets.core.errors import InputError
from wastesheets.defaults.countries import all_countries
from wastesheets.inventory.starting import first_inventory

EDITIONS = ["landfill-2006", "landfill-2019"]


def new(country="Kenya", forms="landfill-2019", year=2022, people=5e7, climate=None, growth=None):
    inventory, remarks = start(forms, country, year, people, climate, growth)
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
        assert (first.waste_kg_per_person_year is None) == ("Waste per person" in lacking)
        assert (first.to_swds_fraction is None) == ("Part sent to disposal sites" in lacking)
        assert (first.nappies_fraction is None) == ("Composition" in lacking)
        assert (first.food_fraction is None) == (waste(inputs, "Bulk MSW").doc_fraction is None)
        assert 0 <= (first.to_swds_fraction or 0) <= 1 and 0 <= (first.inert_fraction or 0) <= 1
        assert first.source.startswith(("IPCC", "To enter"))


def test_kenya_in_2006_takes_the_regional_defaults():
    inputs, remarks = new(forms="landfill-2006", climate="dry tropical")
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
    assert "Africa" in remarks["assumption", "Region for generation"]


def test_what_the_ipcc_does_not_give_is_empty_and_listed():
    inputs, remarks = new()
    assert missing(remarks) == {"Decay rate (k)", "Past population", "Industrial waste", "Sludge"}
    assert {row.k_per_year for row in inputs.waste_types} == {None}
    assert [row.population_millions for row in inputs.activity] == [None] * 72 + [50]
    assert waste(inputs, "Industrial waste").doc_fraction is None


@pytest.mark.parametrize(
    ("country", "rate", "share", "urban"),
    [
        ("Lebanon", 430, 0.83, True),  # Both its own.
        ("Japan", 350, 0.01, False),
        ("Kenya", 110, 0.98, True),  # Its own rate, and the region's share.
        ("Somalia", 290, 0.98, True),  # Both the region's.
        ("India", 120, 0.74, True),  # The region's share in 2000.
        ("Fiji", 770, None, True),
        ("Nauru", None, None, False),
    ],
)
def test_2019_takes_the_country_before_its_region(country, rate, share, urban):
    inputs, remarks = new(country)
    first = inputs.activity[0]
    assert (first.waste_kg_per_person_year, first.to_swds_fraction) == (rate, share)
    assert (("assumption", "Urban population") in remarks) == urban


def test_a_figure_far_from_the_region_draws_a_remark():
    assert "0 for 2010 is far" in new("Canada")[1]["assumption", "Part sent to disposal sites"]
    assert "3.05 for 2010 is far" in new("Kuwait")[1]["assumption", "Waste per person"]
    assert ("assumption", "Waste per person") not in new("France")[1]


def test_a_composition_that_was_not_refined_comes_from_2006():
    first = new("Cuba")[0].activity[0]
    assert first.food_fraction == 0.469 and "IPCC 2006 Table 2.3" in first.source


def test_growth_fills_the_past_as_an_assumption():
    inputs, remarks = new(growth=2.5)
    *past, last = inputs.activity
    assert past[0].population_millions == pytest.approx(50 / 1.025**72)
    assert past[-1].population_millions == pytest.approx(50 / 1.025)
    assert all(row.mark == "assumption" and "2.5%" in row.source for row in past)
    assert past[0].source.startswith("IPCC") and (last.population_millions, last.mark) == (50, None)
    assert "Past population" not in missing(remarks)
    assert new(growth=0)[0].activity[0].population_millions == 50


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
        ({"people": 0}, "number of persons"),
        ({"year": 22}, "no inventory year"),
        ({"country": "Kenia"}, "Did you mean Kenya"),
    ],
)
def test_bad_arguments_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        new(**options)


@pytest.mark.parametrize("option", [{"climate": "dry tropical"}, {"growth": 2}])
def test_another_form_set_refuses_a_landfill_option(option):
    with pytest.raises(InputError, match=f"wastewater-2019 has no use for .*{next(iter(option))}"):
        first_inventory("wastewater-2019", "Kenya", 2022, 5e7, **option)
