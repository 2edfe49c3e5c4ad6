"""Published and hand-worked figures, through filled workbooks and their own formulas."""

import json
import warnings

import openpyxl
import pytest

import wastesheets
from tests.support import worked_1996
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import (
    ROOT,
    SHARED,
    audited,
    edited,
    needs_shared,
    read_workbooks,
    summary,
    totals,
)
from wastesheets.sources.opening import write_inventory

BLANK_2006 = ROOT / "templates" / "waste-2006.xlsx"


def case(name):
    return json.loads((SHARED / "cases" / f"{name}.json").read_text())


@pytest.mark.slow
@needs_shared
def test_open_burning_of_box_5_1_typed_into_the_blank(tmp_path):
    box = case("ipcc-2006-box-5-1-open-burning")
    cells = ["4C2 amount!B11", "4C2 amount!C11", "4C2 amount!D11", "4C2 amount!E11"]
    path = edited(
        BLANK_2006, tmp_path / "a.xlsx", dict(zip(cells, box["inputs"].values(), strict=True))
    )
    (reading,) = read_workbooks(path.read_bytes(), "a")
    burnt = box["expected"]["MSWB_Gg_yr"]
    assert reading.grid.values["4C2 amount", 11, 7] == pytest.approx(
        burnt, abs=box["tolerance"]["abs"]
    )
    audit = audited(path)
    assert summary(audit, "error") == []
    for witness in ("recomputed", "engine"):
        assert totals(audit, witness)["4C2 CH4"] == pytest.approx(burnt * 6500e-6, rel=1e-4)


@pytest.mark.slow(quick=1)
@needs_shared
@pytest.mark.parametrize("year", ["1990", "2003", "2017"])
def test_composting_in_the_united_states_typed_into_the_blank(year, tmp_path):
    us = case("us-composting-1990-2017")
    typed = {
        "4B CH4!C11": us["inputs"]["M_Gg_wet"][year],
        "4B N2O!D11": us["inputs"]["EF_N2O_g_kg"],
    }
    audit = audited(edited(BLANK_2006, tmp_path / "a.xlsx", typed))
    assert summary(audit, "error") == []
    for witness in ("recomputed", "engine"):
        for gas in ("CH4", "N2O"):
            expected = us["expected"][f"{gas}_Gg"][year]
            assert totals(audit, witness)[f"4B {gas}"] == pytest.approx(expected, abs=0.5)


@pytest.fixture(scope="module")
def italy(tmp_path_factory):
    with warnings.catch_warnings(action="ignore"):
        path = tmp_path_factory.mktemp("italy") / "italy.xlsx"
        return wastesheets.fill(ROOT / "examples" / "italy-2023.yaml", path)


@pytest.mark.slow(quick=1)
@needs_shared
@pytest.mark.parametrize("witness", ["reported", "recomputed", "engine"])
def test_both_italian_cases(italy, witness):
    n2o, ch4 = case("italy-2023-domestic-N2O")["expected"], case("italy-2023-wastewater-CH4")
    audit = audited(italy)
    assert {
        name: figure for name, figure in totals(audit, witness).items() if figure
    } == pytest.approx(
        {
            "4D1 CH4": ch4["inputs"]["domestic"]["CH4_net_kt"],
            "4D1 N2O": n2o["N2O_plants_kt"] + n2o["N2O_effluent_kt"],
            "4D2 CH4": ch4["expected"]["industrial_CH4_kt"],
        },
        rel=1e-9,
    )
    (result,) = (r for r in audit["results"] if (r["category"], r["gas"]) == ("4D1", "N2O"))
    parts = n2o["N2O_plants_kt"], n2o["N2O_effluent_kt"]
    assert (result["plants"], result["effluent"]) == pytest.approx(parts, rel=1e-9)
    assert [rule for rule, _ in summary(audit) if rule != "not-estimated"] == ["plants-subtracted"]


@pytest.fixture(scope="module")
def worked(tmp_path_factory):
    path = tmp_path_factory.mktemp("worked") / "worked.xlsx"
    write_inventory(path, worked_1996.INVENTORY)
    return path


@pytest.fixture(scope="module")
def recalculated(worked, tmp_path_factory):
    folder = tmp_path_factory.mktemp("recalculated")
    return openpyxl.load_workbook(recalculate([worked], folder)[0], data_only=True)


def cell_of(workbook, worksheet, letter, row):
    """Found as a reader would find it: by the Source line, the row of letters and the label."""
    source, row = row if isinstance(row, tuple) else (None, row)
    (tab,) = (
        tab
        for tab in workbook
        if tab.title.partition(" (")[0] == worksheet and source in (None, tab["B3"].value)
    )
    letters = tab[7 if source else 6]
    column = next(cell.column for cell in letters if cell.value == letter)
    names = {"Total": ("Total", "Total:", "Aggregate MCF:")}.get(row, (row,))
    first = letters[0].row + 5
    at = next(c.row for c in tab["A"] if c.row >= first and c.value in names) if row else first
    return tab.cell(at, column).value


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("worksheet", worked_1996.WORKED)
def test_each_worksheet_of_1996_matches_the_steps_worked_by_hand(worksheet, recalculated):
    expected = {
        (letter, row): figure
        for letter, rows in worked_1996.WORKED[worksheet].items()
        for row, figure in rows.items()
    }
    found = {place: cell_of(recalculated, worksheet, *place) for place in expected}
    assert found == pytest.approx(expected, rel=1e-12)


def test_all_thirteen_are_worked_and_their_totals_are_the_audits(worked):
    assert len(worked_1996.WORKED) == 13
    expected = {" ".join(key): figure for key, figure in worked_1996.TOTALS.items()}
    audit = audited(worked)
    assert [rule for rule, _ in summary(audit)] == ["two-estimates"]
    for witness in ("reported", "recomputed", "engine"):
        assert totals(audit, witness) == pytest.approx(expected, rel=1e-12)
