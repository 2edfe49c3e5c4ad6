"""Septic sludge that is brought to treatment plants (2019, page 6.26)."""

import openpyxl
import pytest

import wastesheets
from tests.support.reporting import crt_of, opened, row
from tests.support.workbooks import ROOT, audited, edited, findings, impact, totals
from tests.support.worked import PLANT, SEPTIC, address, audit_of, rules, septic, written
from wastesheets.analysis.annex import flows

WITHOUT = 13.5 + 0.72 + 1.881
PER_KT = 0.018 + 0.15 * 0.066


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(("share", "brought_kt"), [(0.8, 12), (0, 0), ("NO", 0), (None, 0)])
def test_it_joins_the_load_and_the_effluent_of_the_plant(share, brought_kt, tmp_path):
    audit = audit_of(tmp_path, septic(share))
    assert totals(audit)["4D1 CH4"] == pytest.approx(WITHOUT + brought_kt * PER_KT)
    assert (rules(audit), audit["verdict"]) == ([], "right")


@pytest.mark.slow
def test_the_rows_share_it_by_their_loads_and_all_sludge_still_comes_off(tmp_path):
    steps = opened(written(tmp_path, septic()))[0].auditor.estimate.steps
    loads, sludge = (
        [steps["ch4_emissions", n, f"{name}_kg_bod_per_year"] / 1e6 for n in (2, 3)]
        for name in ("organics", "sludge")
    )
    assert loads + sludge == pytest.approx([12.5 + 3, 37.5 + 9, 2.5, 7.5])


@pytest.mark.slow
def test_one_row_for_all_groups_takes_it_whole(tmp_path):
    sets = septic()
    sets["wastewater-2019"]["ch4_emissions"][2:4] = [{"pathway": PLANT, "income_group": "All"}]
    audit = audit_of(tmp_path, sets)
    assert (totals(audit)["4D1 CH4"], rules(audit)) == (pytest.approx(WITHOUT + 12 * PER_KT), [])


@pytest.mark.slow
@pytest.mark.parametrize(("elsewhere", "raised"), [(3e6, []), (15e6, ["sludge-balance"])])
def test_the_balance_takes_only_the_rest(elsewhere, raised, tmp_path):
    sets = septic()
    amounts = {"aerobic_tonnes_per_year": 12_500, "septic_kg_bod_per_year": elsewhere}
    sets["wastewater-2019"]["sludge_destinations"] = [{"destination": "Agriculture"} | amounts]
    assert rules(audit_of(tmp_path, sets), "error") == raised


@pytest.mark.slow
def test_no_more_is_brought_than_there_is(tmp_path):
    sets = septic()
    sets["wastewater-2019"]["septic_transfers"] += [{"pathway": PLANT, "transferred_fraction": 0.7}]
    (finding,) = findings(audit_of(tmp_path, sets), "error")
    assert finding["rule"] == "shares-sum"
    assert impact(finding, "4D1 CH4") == pytest.approx(7.5 * PER_KT)


@pytest.mark.slow
def test_it_is_not_brought_back_to_a_tank(tmp_path):
    assert rules(audit_of(tmp_path, septic(to=SEPTIC))) == ["septic-sludge-misplaced"]


@pytest.mark.slow
@pytest.mark.parametrize("to", ["Sludge works", "Nowhere"])
def test_a_plant_that_takes_none_of_it_is_an_error(to, tmp_path):
    sets = septic(to=to, removed_fraction=0.85)
    tables, idle = sets["wastewater-2019"], {"pathway": "Sludge works", "income_group": "Urban"}
    tables["pathways"] += [idle | {"utilisation_fraction": 0, "industrial_bod_factor": 1}]
    tables["ch4_factors"] += [{"pathway": "Sludge works", "ef_kg_ch4_per_kg_bod": 0.1}]
    tables["ch4_emissions"] += [idle]
    assert rules(audit_of(tmp_path, sets), "error") == ["septic-sludge-misplaced"]


@pytest.mark.slow
def test_a_link_that_leaves_it_out_is_found_and_repaired(tmp_path):
    path = wastesheets.fill(written(tmp_path, septic()), tmp_path / "a.xlsx")
    tab, cell = address(path, "pathways", "E", 3).split("!")
    link = address(path, "ch4_emissions", "A", 3)
    spoilt = edited(path, tmp_path / "b.xlsx", {link: f"='{tab}'!{cell}"})
    assert [f"{f['sheet']}!{f['cell']}" for f in findings(audited(spoilt), "error")] == [link]
    wastesheets.repair(spoilt, tmp_path / "c.xlsx")
    mended = totals(audited(tmp_path / "c.xlsx"), "recomputed")
    assert mended["4D1 CH4"] == pytest.approx(WITHOUT + 12 * PER_KT)


@pytest.mark.slow
def test_a_workbook_without_the_supplement_gets_its_own_formula_back(tmp_path):
    stored = ROOT / "tests" / "stored" / "format-1.marked.xlsx"
    link = address(stored, "ch4_emissions", "A")
    (finding,) = findings(audited(edited(stored, tmp_path / "a.xlsx", {link: 5e7})), "error")
    tab, cell = link.split("!")
    wastesheets.repair(tmp_path / "a.xlsx", tmp_path / "b.xlsx")
    was, now = (openpyxl.load_workbook(p)[tab][cell].value for p in (stored, tmp_path / "b.xlsx"))
    assert (finding["cell"], now) == (cell, was)


@pytest.mark.slow
def test_the_reporting_tables_count_it_neither_as_new_nor_as_removed(tmp_path):
    book = crt_of(tmp_path, written(tmp_path, septic()))
    assert row(book, "Table5.D!C10:Table5.D!D10") == pytest.approx([110, 10 + 15 - 12])


@pytest.mark.slow
def test_the_flow_chart_shows_where_it_comes_from(tmp_path):
    reading = opened(written(tmp_path, septic()))[0].reading
    inward, _ = flows(reading, reading.forms.totals[0].flow)
    assert {link: kg / 1e6 for link, kg in inward.items()} == pytest.approx(
        {
            ("Organics in wastewater", SEPTIC): 60,
            ("Organics in wastewater", PLANT): 50,
            ("Septic sludge brought to plants", PLANT): 12,
            ("Left in treated effluent", "Treated effluent"): 28.5 + 1.8,
        }
    )
