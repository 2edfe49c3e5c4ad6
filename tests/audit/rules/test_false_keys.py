"""One row's notation key never speaks for another row that has activity and lacks a factor."""

import csv

import openpyxl
import pytest
import yaml

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import SHARED, audited, findings, needs_shared, summary

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

CARBON = {"dry_matter_fraction": 0.65, "carbon_fraction": 0.6, "fossil_fraction": 0.4}
BEER = {"sector": "Beer", "product_tonnes_per_year": "NO"}
DAIRY = {"sector": "Dairy", "product_tonnes_per_year": 9000, "wastewater_m3_per_tonne": 7}
CASES = {
    "4C1 CH4": {
        "waste-2006": {
            "incineration_co2": [
                {"waste": "Municipal Solid Waste", "waste_gg": "NO"},
                {"waste": "Clinical waste", "waste_gg": 9, "oxidation_fraction": 1, **CARBON},
            ],
            "incineration_ch4": [{"waste": "Municipal Solid Waste"}, {"waste": "Clinical waste"}],
        }
    },
    "4C1 CO2": {
        "waste-2006": {
            "incineration_co2": [{"waste": "Plant residue", "waste_gg": 9, **CARBON}],
            "fossil_liquid_co2": [{"waste": "Waste oil", "waste_gg": "NO"}],
        }
    },
    "4D2 CH4": {
        "wastewater-2019": {
            "industries": [BEER, DAIRY],
            "industrial_ch4_emissions": [
                {"sector": sector, "ef_kg_ch4_per_kg_cod": 0.2} for sector in ("Beer", "Dairy")
            ],
        }
    },
}


@pytest.fixture(params=CASES)
def case(request, tmp_path):
    path = tmp_path / "inventory.yaml"
    path.write_text(
        yaml.safe_dump({"format": 1, "country": "Kenya", "year": 2022} | CASES[request.param])
    )
    return request.param, path


@pytest.mark.slow(quick=2)
def test_the_total_is_not_estimated_in_the_audit_and_the_export(case, tmp_path):
    name, path = case
    audit = audited(path)
    assert {f"{r['category']} {r['gas']}": r["key"] for r in audit["results"]}[name] == "NE"
    assert name in audit["sector"]["not_estimated"]
    assert any(
        name in [f"{one['category']} {one['gas']}" for one in found["impact"]]
        for found in findings(audit)
        if found["rule"] == "not-estimated" and found["cell"]
        if "The total is NE" in found["message"]
    )
    table = wastesheets.export(path, to="csv", output=tmp_path / "a.csv").read_text()
    assert {f"{r['category']} {r['gas']}": r["key"] for r in csv.DictReader(table.splitlines())}[
        name
    ] == "NE"
    tables = openpyxl.load_workbook(wastesheets.export(path, to="crt", output=tmp_path / "a.xlsx"))
    code, column = f"5.{name[1]}.{name[2]}.", 2 + ("CO2", "CH4").index(name[4:])
    rows = tables["Table5"].iter_rows(values_only=True)
    assert "NE" in next(row for row in rows if str(row[1]).startswith(code))[column]


@needs_libreoffice
@pytest.mark.slow
def test_the_workbook_shows_it_and_fails_its_live_check(case, tmp_path):
    name, path = case
    book = wastesheets.fill(path, tmp_path / "a.xlsx")
    front = openpyxl.load_workbook(*recalculate([book], tmp_path / "new"), data_only=True)["Front"]
    rows = list(front.iter_rows(values_only=True))
    total = next(row for row in rows if f"{row[0]} {row[1]}" == name)
    assert (total[3], total[7]) == ("NE", "Look at the checks")
    assert next(row for row in rows if str(row[0]).startswith("Every row in use"))[7] != "OK"


def test_the_headline_counts_the_totals_that_are_not_estimated(tmp_path):
    path = tmp_path / "kenya.yaml"
    wastesheets.new(path, country="Kenya", year=2022, population=54e6, protein=22)
    audit = wastesheets.audit(path)
    assert "2 totals not estimated" in " ".join(audit.to_text().split()) and audit.all_right


def test_an_export_with_no_figure_warns(tmp_path):
    path = tmp_path / "inventory.yaml"
    path.write_text(yaml.safe_dump({"format": 1, "wastewater-2019": {"industries": [BEER]}}))
    with pytest.warns(wastesheets.WastesheetsWarning, match="No total has a figure"):
        wastesheets.export(path, to="csv", output=tmp_path / "a.csv")


@needs_shared
@pytest.mark.slow
def test_an_older_workbook_that_shows_the_false_key_has_an_error():
    audit = audited(SHARED / "faults" / "inventories" / "key-hides-a-source.xlsx")
    assert summary(audit, "error") == [("not-estimated", "4D2 N2O-1!D12")]
    assert audit["results"][3]["key"] == "NE"
