"""Other wastewater (4D3) and other waste (4E), which count only where they are used."""

import openpyxl
import pytest

import wastesheets
from tests.support.reporting import crt_of, quietly, row
from tests.support.workbooks import audited, edited, findings, totals
from tests.support.worked import address, audit_of, effluent, other, rules, written

WORKED = {"4D3 CH4": 2, "4D3 N2O": 0.08, "4E CO2": 9, "4E CH4": 0.06}


def figures(audit):
    return {name: gg for name, gg in totals(audit).items() if gg is not None}


@pytest.mark.slow(quick=1)
def test_each_gas_is_the_amount_times_its_factor(tmp_path):
    audit = audit_of(tmp_path, other())
    assert figures(audit) == pytest.approx(WORKED)
    assert [(r["key"], r["tier"]) for r in audit["results"][-2:]] == [(None, 2), ("NA", None)]
    assert rules(audit) == []


@pytest.mark.slow
def test_an_inventory_without_them_has_no_trace_of_them(tmp_path):
    path = wastesheets.fill(written(tmp_path, effluent()), tmp_path / "a.xlsx")
    assert list(totals(audited(path))) == ["4D1 CH4", "4D1 N2O", "4D2 CH4", "4D2 N2O"]
    book = openpyxl.load_workbook(path)
    assert not any("4D3" in str(line) for line in book["Front"].values)
    assert "4D3 CH4" not in book.sheetnames


@pytest.mark.slow
def test_their_empty_sheets_change_no_result_or_finding(tmp_path):
    source = written(tmp_path, effluent())
    plain = audited(wastesheets.fill(source, tmp_path / "a.xlsx"))
    roomy = wastesheets.fill(source, tmp_path / "b.xlsx", rows={"other_wastewater": 3})
    assert "4D3 N2O" in openpyxl.load_workbook(roomy).sheetnames
    assert [audited(roomy)[part] for part in ("results", "findings", "verdict")] == [
        plain[part] for part in ("results", "findings", "verdict")
    ]


@pytest.mark.slow(most=2)
@pytest.mark.parametrize("forms", ["wastewater-2019", "waste-2006"])
@pytest.mark.parametrize("has_names", [True, False])
def test_a_blank_takes_them_and_asks_for_each_gas(forms, has_names, tmp_path):
    blank = wastesheets.blank(tmp_path / "a.xlsx", forms)
    entries = {"activity": "Fish ponds", "unit": "m3", "A": 4e6, "B": 0.5}
    changes = {address(blank, "other_wastewater_ch4", c): v for c, v in entries.items()}
    edit = None if has_names else lambda book: book.defined_names.clear()
    audit = audited(edited(blank, tmp_path / "b.xlsx", changes, edit))
    assert figures(audit) == pytest.approx({"4D3 CH4": 2})
    lacking = "4D3 N2O (Other wastewater), which is not estimated"
    assert any(lacking in f["message"] for f in findings(audit))
    assert rules(audit) == []


@pytest.mark.slow
def test_a_figure_typed_over_an_unused_total_is_found(tmp_path):
    blank = wastesheets.blank(tmp_path / "a.xlsx")
    at = next(c.row for c in openpyxl.load_workbook(blank)["Front"]["A"] if c.value == "4D3")
    audit = audited(edited(blank, tmp_path / "b.xlsx", {f"Front!D{at}": 5}))
    assert [f["cell"] for f in findings(audit, "error")] == [f"D{at}"]


@pytest.mark.slow
def test_another_unit_takes_no_amount(tmp_path):
    sets = other()
    sets["waste-2006"]["other_wastewater_n2o"][0]["unit"] = "t"
    audit = audit_of(tmp_path, sets)
    assert totals(audit)["4D3 N2O"] is None
    assert any("4D3 N2O" in finding["message"] for finding in findings(audit))


@pytest.mark.slow
def test_4d3_counts_once_in_a_workbook_with_both_sets(tmp_path):
    once = audit_of(tmp_path, other() | effluent())
    assert figures(once) == pytest.approx(WORKED | {"4D2 CH4": 6.01425})
    assert rules(once) == []
    twice = audit_of(tmp_path, other() | other(forms="wastewater-2019"))
    assert rules(twice, "error") == ["category-twice"] * 2


@pytest.mark.slow
def test_they_reach_the_reporting_tables(tmp_path):
    book = crt_of(tmp_path, written(tmp_path, other()))
    assert row(book, "Table5.D!H12:Table5.D!J12") == pytest.approx([2, 0.08, "IE"])
    assert row(book, "Table5!D24:Table5!E24") == pytest.approx([2, 0.08])
    assert row(book, "Table5!C25:Table5!E25") == pytest.approx([9, 0.06, "NA"])
    assert row(book, "Table5!C10:Table5!E10") == pytest.approx([9, 2.06, 0.08])


@pytest.mark.slow
def test_a_key_reaches_them_too(tmp_path):
    book = crt_of(tmp_path, written(tmp_path, other(amount="NO", forms="wastewater-2019")))
    assert row(book, "Table5.D!H12:Table5.D!J12") == ["NO"] * 3
    assert row(book, "Table5!D24:Table5!E24") == ["NO"] * 2


@pytest.mark.slow
def test_the_tables_are_read_back_and_reconciled(tmp_path):
    source = written(tmp_path, other())
    tables = quietly(source, to="crt", output=tmp_path / "crt.xlsx")
    read = {r["category"] for r in audited(tables)["results"] if r["engine"]}
    assert read == {"5.D.3", "5.E"}
    assert rules(audited(source, against=tables)) == []
    changed = other(n2o=0.03)
    changed["waste-2006"]["other_waste_co2"][0]["ef_kg_per_unit"] = 1000
    differing = findings(audited(written(tmp_path, changed, "b"), against=tables), "error")
    sizes = {f"{i['category']} {i['gas']}": i["gg"] for f in differing for i in f["impact"]}
    assert sizes == pytest.approx({"4D3 N2O": 0.04, "4E CO2": -3})


@pytest.mark.slow
def test_a_conversion_moves_4d3_and_keeps_4e(tmp_path):
    wastesheets.convert(written(tmp_path, other()), tmp_path / "b.yaml", to="2019")
    audit = audited(tmp_path / "b.yaml")
    assert figures(audit) == pytest.approx(WORKED)
    editions = {r["category"]: r["edition"] for r in audit["results"] if r["engine"]}
    assert editions == {"4D3": "2019", "4E": "2006"}
