"""What is assumed, what rests on it, and which input a source belongs to."""

import re

import openpyxl
import pytest
import yaml

import wastesheets
from tests.support.workbooks import audited, findings

KENYA = {"country": "Kenya", "year": 2020, "population": 53e6}
STARTERS = {
    "wastewater-2019": {"protein": 22},
    "waste-2006": {"protein": 22, "like": "Nigeria"},
    "waste-1996": {"protein": 22, "like": "Egypt"},
    "landfill-2019": {"climate": "dry tropical", "growth": 2.5},
}


def said(audit, rule="assumption"):
    return [f["message"] for f in findings(audit, "warning", "note") if f["rule"] == rule]


def changed(path, forms, change):
    inventory = yaml.safe_load(path.read_text("utf-8"))
    change(inventory[forms])
    path.write_text(yaml.safe_dump(inventory), "utf-8")
    return audited(path)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("forms", STARTERS)
def test_each_assumption_of_a_starter_is_in_the_workbook_and_the_audit(tmp_path, forms):
    remarks = wastesheets.new(tmp_path / "a.xlsx", forms, **KENYA, **STARTERS[forms])
    assumed = remarks[remarks.kind == "assumption"].itertuples()
    texts = [re.sub(r"^It\b", one.subject, one.text).removesuffix(".") for one in assumed]
    messages = said(audited(tmp_path / "a.xlsx"))
    listed = list(openpyxl.load_workbook(tmp_path / "a.xlsx")["Assumptions"].values)[4:]
    assert texts and len(listed) == len(messages)
    for text in texts:
        assert any(f"Assumed: {text}. This affects " in message for message in messages), text
        assert any(what.lower() == text.lower() and size for _, _, what, size in listed), text


def test_the_effluent_of_latrines_is_listed_with_its_size(tmp_path):
    wastesheets.new(tmp_path / "a.yaml", **KENYA, protein=22)
    # People x BOD x latrines' share x what they leave x Bo x MCF, out of 64.6251 Gg.
    gg = 53 * 13.505 * 0.2704 * 0.9 * 0.6 * 0.11
    (message,) = (
        m for m in said(audited(tmp_path / "a.yaml")) if "latrines" in m and "reaches a water" in m
    )
    assert f"{gg / 64.6251:.0%} of 4D1 CH4 (Domestic wastewater), or {gg:.1f} Gg" in message


def test_the_n2o_that_rests_on_a_pathways_share_is_that_pathways_own(tmp_path):
    wastesheets.new(tmp_path / "a.yaml", **KENYA, protein=22)
    audit = audited(tmp_path / "a.yaml")
    # All nitrogen x latrines' share x what they leave x the factor of effluent. Sewers serve
    # 0.1936 of the people (Table 6.5), whose nitrogen is 1.25 times as much.
    nitrogen = 53 * 22 * 0.98 * 0.16 * 1.1 * (1 + 0.25 * 0.1936)
    gg = nitrogen * 0.2704 * 0.88 * 0.005 * 44 / 28
    (message,) = (m for m in said(audit) if "Each latrine is dry" in m)
    assert f"of 4D1 N2O (Domestic wastewater), or {gg:.3f} Gg" in message


def test_a_marked_row_without_words_is_told_by_its_figures(tmp_path):
    wastesheets.new(tmp_path / "a.yaml", **KENYA, protein=22)

    def guess(tables):
        tables["ch4_factors"][1] |= {"mcf_fraction": 0.4, "mark": "assumption", "source": "A guess"}

    (message,) = (
        m for m in said(changed(tmp_path / "a.yaml", "wastewater-2019", guess)) if "guess" in m
    )
    gg = 53 * 13.505 * 0.089 * 0.75 * 0.6 * 0.4
    assert '"Septic tank"' in message and "= 0.4" in message and f"or {gg:.1f} Gg" in message


def test_a_workbook_without_assumptions_has_no_list_of_them(demo):
    assert "Assumptions" not in openpyxl.load_workbook(demo, read_only=True).sheetnames


@pytest.mark.slow(quick=1)
def test_a_source_for_the_population_does_not_raise_the_tier(tmp_path):
    path = tmp_path / "a.yaml"
    wastesheets.new(path, "landfill-2019", **KENYA, **STARTERS["landfill-2019"])

    def census(tables):
        for row in tables["activity"]:
            row["source"] = "National census"

    def survey(tables):
        tables["activity"][-5] |= {"waste_kg_per_person_year": 150, "source": "Population: census"}

    assert changed(path, "landfill-2019", census)["results"][-1]["tier"] == 1
    assert changed(path, "landfill-2019", survey)["results"][-1]["tier"] == 2


@pytest.mark.parametrize(
    ("source", "unsourced"),
    [
        ("A survey", []),
        ("Population: a census", ["C11"]),
        ("BOD: a survey", ["B11"]),
        ("population, bod_kg_per_person_year: a survey", []),
        ("A survey; P: a census", []),
        ("Ministry of Water: a survey", []),
    ],
)
def test_a_source_that_names_an_input_is_for_that_input_alone(tmp_path, source, unsourced):
    wastesheets.new(tmp_path / "a.yaml", **KENYA, protein=22)

    def own(tables):
        tables["regions"][0] |= {"bod_kg_per_person_year": 15, "source": source}

    notes = findings(changed(tmp_path / "a.yaml", "wastewater-2019", own), "note")
    assert [note["cell"] for note in notes if note["sheet"] == "4D1 CH4-1"] == unsourced


def test_the_source_in_a_table_of_years_stands_beside_its_figure(tmp_path):
    wastesheets.new(tmp_path / "a.yaml", **KENYA, protein=22)
    table = "input,source,2020\nregions / Kenya / population,Census; volume I,47000000\n"
    (tmp_path / "years.csv").write_text(table, "utf-8")
    wastesheets.fill(tmp_path / "a.yaml", tmp_path / "out", series=tmp_path / "years.csv")
    (workbook,) = (tmp_path / "out").glob("*2020*.xlsx")
    steps = wastesheets.explain(workbook, category="4D1", gas="CH4").to_string(max_colwidth=None)
    assert "Census, volume I" in steps and "Default: IPCC 2019 Table 6.4" in steps


@pytest.mark.slow
def test_nothing_that_a_starter_cites_is_said_to_lack_a_source(tmp_path):
    wastesheets.new(tmp_path / "a.yaml", "waste-2006", country="Germany", year=2020, population=8e7)
    notes = (
        f for f in findings(audited(tmp_path / "a.yaml"), "note") if f["rule"] == "source-missing"
    )
    # Only the population, which the compiler gave.
    assert {(f["sheet"], f["cell"][0]) for f in notes} == {("4C2 amount", "B"), ("4D1 CH4-1", "B")}
