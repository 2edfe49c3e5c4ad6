"""Italy's wastewater in 2023, entered on the 2006 worksheets, against its real submission."""

import pytest

import wastesheets
from tests.support.books import at
from tests.support.reporting import against, auditors, changed, crt_of, italy, places, raised
from tests.support.workbooks import ROOT, edited

INVENTORY = ROOT / "examples" / "italy-2023.yaml"
COVERED = [
    *(f"Table5.D!{column}10" for column in "CEFGHIJKL"),
    *(f"Table5.D!{column}11" for column in "CFH"),
    *("Table5.D!O7", "Table5.D!O11", "Table5.D!O12", "Table5!D22", "Table5!E22", "Table5!D23"),
]

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    return wastesheets.fill(INVENTORY, tmp_path_factory.mktemp("italy") / "italy.xlsx")


@pytest.mark.slow
def test_the_inventory_and_its_workbook_reconcile_with_the_real_file(workbook):
    for path in (INVENTORY, workbook):
        (note,) = against(auditors(path), italy(), "real.xlsx")
        assert "Of 15 figures compared, 15 agree" in note.text
        assert "do not cover 5.A CH4, 5.B CH4" in note.text
        assert "5.D.2 N2O" in note.text and "5.D.1 sludge removed" in note.text


def test_the_export_has_the_real_figures(workbook, tmp_path):
    ours = crt_of(tmp_path, workbook)
    for cell in map(at, [*COVERED, "Table5!D21", "Table5!J22"]):
        assert ours.values[cell] == pytest.approx(italy().values[cell], rel=1e-9), cell


@pytest.mark.slow(quick=12)
@pytest.mark.parametrize("cell", [*COVERED, "Table5!D21", "Table5!J22", "Table5!D10", "Table5!J10"])
def test_a_change_in_the_real_file_is_found(workbook, cell):
    book = changed(italy(), {cell: italy().values[at(cell)] * 1.01})
    (finding,) = raised(against(auditors(workbook), book, "real.xlsx"))
    assert (finding.severity, cell in places(finding)) == ("error", True)


def test_a_change_in_what_the_worksheets_do_not_cover_is_no_error(workbook):
    book = changed(italy(), {"Table5.A!F11": 1.0, "Table5.B!C11": 1.0, "Table5!E15": 9.0})
    assert raised(against(auditors(workbook), book, "real.xlsx")) == []


def test_a_change_in_the_workbook_is_found_with_its_cell(workbook, tmp_path):
    values = auditors(workbook)[0].reading.grid.book
    (load,) = (
        cell
        for cell, value in values.values.items()
        if value == 220405941.03703162 and cell not in values.formulas
    )
    cell = f"{load.tab}!{load.address}"
    path = edited(workbook, tmp_path / "a.xlsx", {cell: 230405941.03703162})
    emitted, organics = raised(against(auditors(path), italy(), "real.xlsx"))
    assert [(i.name, i.gg) for i in emitted.impacts] == [("4D2 CH4", pytest.approx(10 * 0.25))]
    assert places(organics)[:2] == [cell, "Table5.D!C11"]


def test_a_change_in_the_inventory_is_found(tmp_path):
    text = INVENTORY.read_text(encoding="utf-8").replace("n_per_kg_n: 0.005", "n_per_kg_n: 0.006")
    (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
    (finding,) = raised(against(auditors(tmp_path / "a.yaml"), italy(), "real.xlsx"))
    assert finding.where == "5.D.1 N2O from effluent"
    assert finding.impacts[0].gg == pytest.approx(4.328151189250493 / 5)
