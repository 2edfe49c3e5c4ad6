"""Several form sets in one file: their sum, and the checks across their categories."""

import math
import warnings

import openpyxl
import pytest

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import ROOT, audited, cells, edited, findings, impact, summary

EXAMPLE = ROOT / "examples" / "sector.yaml"
BURNT = 2e6 * 0.2 * 0.82 * 0.6 * 365e-6
WORKED = {
    # Three earlier years' deposits of 420 Gg of MSW and 20 Gg of sludge decay in 2022.
    "4A CH4": (31.5 * (1 - math.exp(-0.17 * 3)) + 0.7 * (1 - math.exp(-0.4 * 3))) * 0.5 * 16 / 12,
    "4B CH4": 50 * 4e-3,
    "4B N2O": 50 * 0.24e-3,
    "4C1 CO2": 2 * 0.65 * 0.6 * 0.4 * 44 / 12,
    "4C1 CH4": 2 * 60e-6,
    "4C1 N2O": 2 * 60e-6,
    "4C2 CO2": BURNT * 0.6 * 0.45 * 0.2 * 0.71 * 44 / 12,
    "4C2 CH4": BURNT * 6500e-6,
    "4C2 N2O": BURNT * 0.6 * 150e-6,
    "4D1 CH4": ((36.5e6 - 4e6) * 0.018 + 29.2e6 * 0.15 * 0.066) * 1e-6,
    "4D1 N2O": 11e6 * (0.016 + 0.6 * 0.005) * 44 / 28 * 1e-6,
}
AR5 = {"CO2": 1, "CH4": 28, "N2O": 265}
SUM = sum(gg * AR5[name[-3:]] for name, gg in WORKED.items())
OLD_WASTEWATER = """waste-2006:
  ch4_emissions:
    - pathway: Lagoon
      group_fraction: 1
      utilisation_fraction: 1
      ef_kg_ch4_per_kg_bod: 0.1
      national_organics_kg_bod_per_year: 1000000
"""


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    return wastesheets.fill(EXAMPLE, tmp_path_factory.mktemp("sector") / "sector.xlsx")


def changed(tmp_path, *changes):
    text = EXAMPLE.read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
    return tmp_path / "a.yaml"


def test_compute_gives_each_total_once_and_their_sum_without_the_memo_items():
    frame = wastesheets.compute(EXAMPLE)
    of_2022 = frame[(frame["year"] == 2022) & frame["value"].notna()]
    names = of_2022["category"] + " " + of_2022["gas"]
    assert list(names) == list(WORKED)
    assert list(of_2022["value"]) == pytest.approx(list(WORKED.values()))
    assert of_2022["biogenic_co2"].sum() == pytest.approx(1.716 + 4 * WORKED["4C2 CO2"])
    sector = frame.attrs["sector"]
    assert (sector["year"], sector["co2_eq"]) == (2022, pytest.approx(SUM))
    assert sector["by_gas"]["CO2"] == pytest.approx(WORKED["4C1 CO2"] + WORKED["4C2 CO2"])
    assert sector["by_category"]["4B"] == pytest.approx(0.2 * 28 + 0.012 * 265)
    assert sector["not_estimated"] == []


@pytest.mark.slow
def test_its_one_workbook_audits_clean_and_gives_the_inventory_back(workbook, tmp_path):
    audit = audited(workbook)
    assert (summary(audit), audit["not_found"]) == ([], [])
    assert audit["sector"]["co2_eq"] == pytest.approx(SUM)
    again = wastesheets.extract(workbook, tmp_path / "a.yaml")
    assert wastesheets.compute(again).attrs["sector"]["co2_eq"] == pytest.approx(SUM)
    assert "4D1 CH4-3 (2006)" not in openpyxl.load_workbook(workbook).sheetnames


@pytest.mark.slow
@needs_libreoffice
def test_the_sheet_of_the_sector_follows_the_potentials_typed_on_it(workbook, tmp_path):
    (tmp_path / "out").mkdir()
    path = edited(workbook, tmp_path / "a.xlsx", {"Sector!B7": "AR4"})
    sheet = openpyxl.load_workbook(recalculate([path], tmp_path / "out")[0], data_only=True)[
        "Sector"
    ]
    (shown,) = (row[5].value for row in sheet.iter_rows() if row[0].value == "All categories")
    ar4 = {"CO2": 1, "CH4": 25, "N2O": 298}
    assert shown == pytest.approx(sum(gg * ar4[name[-3:]] for name, gg in WORKED.items()))


@pytest.mark.slow
def test_faults_in_each_form_set_are_found_and_repaired_together(workbook, tmp_path):
    typed = {"4B CH4!G11": 0.9, "4D1 CH4-1!D11": 5.0, "Sector!F12": 1.0}
    path = edited(workbook, tmp_path / "a.xlsx", typed)
    found = {cells(f)[0]: f for f in findings(audited(path, report=tmp_path / "a.html"), "error")}
    assert found.keys() == typed.keys()
    assert impact(found["4B CH4!G11"], "4B CH4") == pytest.approx(0.7)
    with pytest.warns(wastesheets.WastesheetsWarning, match="Sector"):
        changes = wastesheets.repair(path, tmp_path / "b.xlsx")
    assert set(changes["sheet"] + "!" + changes["cell"]) == typed.keys() - {"Sector!F12"}


@pytest.mark.slow
def test_a_category_of_two_form_sets_is_an_error_and_leaves_no_sum(tmp_path):
    path = changed(tmp_path, ("waste-2006:\n", OLD_WASTEWATER))
    audit = audited(path)
    (twice,) = findings(audit, "error")
    assert (twice["rule"], impact(twice, "4D1 CH4")) == ("category-twice", pytest.approx(0.1))
    assert audit["sector"]["co2_eq"] is None
    editions = [
        r["edition"] for r in audit["results"] if (r["category"], r["gas"]) == ("4D1", "CH4")
    ]
    assert editions == ["2006", "2019"]


@pytest.mark.slow
def test_1996_counts_under_the_later_codes(tmp_path):
    old = "waste-1996:\n  sewage:\n    - {protein_kg_per_person_year: 25, population: 2000000, "
    old += "kg_n_per_kg_protein: 0.16, ef_kg_n2o_n_per_kg_n: 0.01}\nwaste-2006:\n"
    (twice,) = findings(audited(changed(tmp_path, ("waste-2006:\n", old))), "error")
    assert twice["rule"] == "category-twice" and impact(twice, "6B2 N2O")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "rule", "severity", "words"),
    [
        (
            ("- population: 2000000", "- population: 2400000"),
            "sector-population",
            "warning",
            "4C2 (Open burning) has 2,400,000",
        ),
        (
            ("2022, population_millions: 2}", "2022, population_millions: 2.2}"),
            "sector-population",
            "warning",
            "4A (Solid waste disposal) has",
        ),
        (
            ("2022, sludge_gg: 20}", "2022, sludge_gg: 4.5}"),
            "sludge-lost",
            "warning",
            "only 4.5 Gg",
        ),
        (
            ("destination: Landfill", "destination: Composting"),
            "sludge-lost",
            "warning",
            "4B (Biological treatment), which has no sludge",
        ),
        (
            ("waste_gg: 50,", "waste_gg: 150,"),
            "treated-above-generated",
            "error",
            "641.832 Gg is treated",
        ),
    ],
)
def test_categories_that_disagree(change, rule, severity, words, tmp_path):
    path = changed(tmp_path, change)
    (finding,) = findings(audited(path))
    assert (finding["rule"], finding["severity"]) == (rule, severity)
    assert words in finding["message"] and finding["cell"]
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        wastesheets.compute(path)
    assert any(words in str(warning.message) for warning in said)


@pytest.mark.slow
def test_sludge_that_arrives_nowhere_needs_no_table_of_destinations_to_be_missed(tmp_path):
    balance = (
        "  sludge_destinations:\n    - {destination: Landfill, aerobic_tonnes_per_year: 5000}\n"
    )
    path = changed(tmp_path, (balance, ""), ("sludge_gg: 20", "sludge_gg: NO"))
    assert [rule for rule, _ in summary(audited(path))] == ["sludge-lost"]


@pytest.mark.slow
def test_uncertainty_takes_all_form_sets_or_the_one_that_is_named(workbook):
    def totals(**options):
        with pytest.warns(wastesheets.WastesheetsWarning, match="there is no range"):
            found = wastesheets.uncertainty(workbook, draws=1000, **options)
        return dict(zip(found.intervals["total"], found.intervals["value"], strict=True))

    assert {name: gg for name, gg in totals().items() if name in WORKED} == pytest.approx(WORKED)
    assert set(totals(forms="landfill-2019")) & set(WORKED) == {"4A CH4"}


@pytest.mark.slow
def test_a_job_on_one_form_set_is_told_which(workbook, tmp_path):
    with pytest.raises(wastesheets.InputError, match="Choose one with --forms"):
        wastesheets.explain(workbook, output=tmp_path / "annex.html")
    steps = wastesheets.explain(workbook, category="4D1", gas="N2O")
    assert steps["value"][0] == pytest.approx(WORKED["4D1 N2O"])


@pytest.mark.slow
def test_front_sheets_with_other_warming_potentials_are_an_error(workbook, tmp_path):
    audit = audited(edited(workbook, tmp_path / "a.xlsx", {"Front (2006)!B7": "SAR"}))
    assert "sector-mixed" in dict(summary(audit, "error"))


COMPOST = """format: 1
waste-2006:
  regions: [{{region: All, population: 5000000, bod_kg_per_person_year: 14.6}}]
  biological_ch4: [{{system: Composting, waste: MSW, waste_gg: {}, ef_g_ch4_per_kg: 4}}]
"""


@pytest.mark.parametrize(("waste_gg", "is_doubted"), [(50, False), (50_000, True)])
def test_tonnes_typed_for_gg_show_against_the_population(waste_gg, is_doubted, tmp_path):
    (path := tmp_path / "a.yaml").write_text(COMPOST.format(waste_gg), encoding="utf-8")
    found = [f for f in findings(audited(path)) if f["rule"] == "treated-above-generated"]
    # 50,000 Gg over 5 million people and 365 days.
    assert [("27.4 kg a day" in f["message"], f["severity"]) for f in found] == [
        (True, "warning")
    ] * is_doubted
