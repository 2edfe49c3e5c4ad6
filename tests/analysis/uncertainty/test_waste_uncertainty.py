"""Intervals for the 2006 and 1996 worksheets, against error propagation worked by hand."""

from math import hypot

import pytest
import yaml

import wastesheets
from tests.support.starters import start
from wastesheets.analysis.uncertainty.rules import rules_of
from wastesheets.defaults.lookup import default
from wastesheets.formsets.registry import form_set
from wastesheets.formsets.waste_2006.inputs import MSW

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")


@pytest.fixture
def analysed(tmp_path):
    def analyse(forms, **tables):
        path = tmp_path / "inventory.yaml"
        path.write_text(yaml.safe_dump({"format": 1, forms: tables}, sort_keys=False))
        return wastesheets.uncertainty(path, draws=2000)

    return analyse


def percents(result, total):
    """Below and above, by Approach 1."""
    row = result.intervals[result.intervals["total"] == total].iloc[0]
    return row["minus_percent"], row["plus_percent"]


def near(*values):
    return pytest.approx(values, rel=1e-3)


def own(name, percent):
    return {"input": name, "minus_percent": percent, "plus_percent": percent}


def tables_of(forms, country):
    inputs = start(forms, country, 2020, 1e6, 25, None)[0].inputs
    return inputs.model_dump(mode="json", exclude_defaults=True)


@pytest.mark.parametrize("forms", ["waste-2006", "waste-1996"])
def test_every_rule_is_for_an_input_and_names_a_published_range(forms):
    for name, rule in rules_of(forms).inputs.items():
        assert {name, *rule.times} <= set(form_set(forms).inputs)
        for key in filter(None, (rule.percent, *rule.percent_by_default.values())):
            assert default("uncertainty", key).edition == "2006" == forms[-4:]


def test_composting_takes_table_3_5_and_the_ranges_of_table_4_1(analysed):
    row = {"system": "Composting", "waste": "Food", "basis": "wet"}
    result = analysed(
        "waste-2006",
        biological_ch4=[row | {"waste_gg": 100, "ef_g_ch4_per_kg": 4}],
        biological_n2o=[row | {"ef_g_n2o_per_kg": 0.24}],
    )
    assert percents(result, "4B CH4") == near(hypot(30, 99.25), hypot(30, 100))
    assert percents(result, "4B N2O") == near(hypot(30, 75), hypot(30, 150))


def test_a_component_takes_the_ranges_of_table_2_4(analysed):
    factors = {"dry_matter_fraction": 1, "carbon_fraction": 0.75, "fossil_fraction": 1}
    plastics = {"component": "Plastics", "composition_fraction": 0.1, "oxidation_fraction": 1}
    result = analysed(
        "waste-2006",
        incineration_co2=[{"waste": MSW, "waste_gg": 100}, {"waste": MSW} | plastics | factors],
        incineration_n2o=[{"waste": MSW, "technology": "batch stoker", "ef_kg_n2o_per_gg": 60}],
    )
    below, above = hypot(30, 30, 50, 800 / 75, 5), hypot(30, 30, 1000 / 75)
    assert percents(result, "4C1 CO2") == near(below, above)
    assert percents(result, "4C1 N2O") == near(hypot(30, 100), hypot(30, 100))
    assert list(result.without_range["input"]) == ["incineration_co2.oxidation_fraction"]
    assert f"Carbon CF: {MSW}, Plastics" in set(result.contributions["parameter"])


def test_people_and_their_waste_meet_one_range_in_open_burning(analysed):
    box_5_1 = {"population": 1.5e6, "burning_fraction": 0.35, "waste_kg_per_person_day": 0.57}
    result = analysed(
        "waste-2006",
        open_burning_amount=[box_5_1 | {"burned_fraction": 0.6}],
        open_burning_ch4=[{"waste": MSW, "ef_kg_ch4_per_gg": 6500}],
    )
    assert percents(result, "4C2 CH4") == near(hypot(30, 30, 100), hypot(30, 30, 100))
    assert list(result.without_range["input"]) == ["open_burning_amount.burned_fraction"]


def test_wastewater_takes_the_ranges_of_2006(analysed):
    tables, latrine = tables_of("waste-2006", "Kenya"), "Latrine, dry climate, family"
    people = {"population": 1e6, "bod_kg_per_person_year": 13.505, "industrial_bod_factor": 1}
    tables["regions"] = [people]
    tables["ch4_emissions"] = [
        {
            "income_group": "Rural",
            "pathway": latrine,
            "group_fraction": 1,
            "utilisation_fraction": 1,
        }
    ]
    result = analysed("waste-2006", **tables)
    assert percents(result, "4D1 CH4") == near(hypot(5, 30, 30, 50), hypot(5, 30, 30, 50))
    shared = (5, 10, 6.25, 20)  # Population, protein, F_NPR and F_IND-COM.
    below, above = hypot(*shared, 10 / 1.1, 90), hypot(*shared, 40 / 1.1, 4900)
    assert percents(result, "4D1 N2O") == near(below, above)


def test_1996_has_only_the_compilers_ranges(analysed):
    tables = tables_of("waste-1996", "India")
    bare = analysed("waste-1996", **tables)
    assert bare.intervals["value"].notna().any()
    assert bare.intervals[["low", "high", "minus_percent"]].isna().all(axis=None)
    assert "unknown" in str(bare)
    assert "disposal.docf_fraction" in set(bare.without_range["input"])
    ranges = [own("disposal.doc_fraction", 30), own("generation.population", 40)]
    result = analysed("waste-1996", **tables, ranges=ranges)
    assert percents(result, "6A CH4") == near(50, 50)
    assert "No input of 6B2 CH4 and N2O (Domestic and commercial wastewater) has a range" in str(
        result
    )


def test_the_shares_of_1996s_sites_keep_their_sum(analysed):
    sites = [
        {"site": "Managed", "waste_fraction": 0.5, "mcf_fraction": 1},
        {"site": "Unmanaged - shallow (< 5m waste)", "waste_fraction": 0.5, "mcf_fraction": 0.4},
    ]
    tables = tables_of("waste-1996", "India") | {"sites": sites, "all_sites": []}
    result = analysed("waste-1996", **tables, ranges=[own("sites.waste_fraction", 10)])
    # Each share's 0.05 moves half as much from the other site, whose MCF differs by 0.6.
    each = 100 * 0.025 * 0.6 / 0.7
    assert percents(result, "6A CH4") == near(hypot(each, each), hypot(each, each))
