"""The IPCC Waste Model, as it ships and as users fill it in LibreOffice."""

import json
import re
import shutil
import zipfile

import openpyxl
import pytest

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate, work_in
from tests.support.workbooks import SHARED, audited, cells, edited, findings, needs_shared, summary
from wastesheets.spreadsheet import libreoffice

pytestmark = [
    needs_shared,
    pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning", "ignore:wmf image"),
]

FILES = {"2006": "IPCC_Waste_Model_2006.xls", "2019": "19R_V5_Waste_Model.xls"}
DELAY = {"2006": "Parameters!E37", "2019": "Parameters!E40"}
YEARS = range(1950, 2031)
GROWING = [(f"Activity!C{12 + n}", round(4 * 1.02**n, 4)) for n in range(81)]
GROWING += [(f"Recovery_OX!C{12 + n}", max(n - 55, 0) / 2) for n in range(81)]
GROWING += [(f"Recovery_OX!F{12 + n}", 0.03) for n in range(60, 81)]


def published(edition):
    case = json.loads((SHARED / "cases" / f"ipcc-waste-model-{edition}.json").read_text())
    return pytest.approx(list(case["expected"]["CH4_emitted_Gg"].values()), rel=1e-9)


def filled(edition, target, steps):
    source = shutil.copyfile(SHARED / "real" / FILES[edition], target.with_name("ipcc.xls"))
    return work_in(source, target, steps)


def editable(edition, folder):
    """A copy whose sheets take new rows and columns, as those of an adapted model do."""
    (converted,) = recalculate([SHARED / "real" / FILES[edition]], folder)
    with zipfile.ZipFile(converted) as old, zipfile.ZipFile(folder / "open.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"<sheetProtection [^>]*/>", b"", old.read(name)))
    return folder / "open.xlsx"


def series(audit, witness):
    return [result[witness] for result in audit["results"]]


def emissions(path, tab="Results", column="O", first=15):
    """As the spreadsheet program stored them."""
    sheet = openpyxl.load_workbook(path, data_only=True)[tab]
    return pytest.approx([sheet[f"{column}{first + n}"].value for n in range(81)], rel=1e-9)


def assert_impacts_add_up(audit):
    impacts = [i for f in audit["findings"] if f["kind"] == "formula" for i in f["impact"]]
    for result in audit["results"]:
        added = sum(impact["gg"] for impact in impacts if impact["year"] == result["year"])
        assert added == pytest.approx(result["recomputed"] - result["engine"], abs=1e-9)


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize(
    ("edition", "faulty"),
    [
        ("2006", {"Food!I11"}),
        ("2019", {"Food!I11", "MCF!X18", "MCF!Y18", "MSW!H7", "Stored_C!F16", "Stored_C!C16"}),
    ],
)
def test_as_shipped_its_totals_are_right_and_its_hidden_faults_are_found(edition, faulty):
    audit = audited(SHARED / "real" / FILES[edition])
    assert [(r["category"], r["year"], r["edition"]) for r in audit["results"]] == [
        ("4A", year, edition) for year in YEARS
    ]
    for witness in ("reported", "recomputed", "engine"):
        assert series(audit, witness) == published(edition)
    assert summary(audit, "error") == []
    (samples,) = (f for f in findings(audit) if f["rule"] == "sample-figures")
    assert {"Activity!C12", "Activity!R12", "Recovery_OX!C62"} <= set(cells(samples))
    assert sorted(cells(f)[0] for f in findings(audit) if f is not samples) == sorted(faulty)
    assert (("industrial-docf", "Industry!I7") in summary(audit, "note")) == (edition == "2019")


@pytest.mark.slow
@pytest.mark.parametrize("edition", FILES)
def test_without_libreoffice_it_gives_two_witnesses_and_says_so(edition, monkeypatch, tmp_path):
    monkeypatch.setattr(libreoffice, "find_program", lambda: None)
    path = SHARED / "real" / FILES[edition]
    audit = audited(path)
    assert series(audit, "reported") == published(edition) == series(audit, "engine")
    assert set(series(audit, "recomputed")) == {None} and audit["verdict"] == "open"
    (unread,) = (f["message"] for f in audit["findings"] if f["rule"] == "formulas-unread")
    assert "LibreOffice is not installed" in unread and ".xlsx" in unread
    with pytest.raises(wastesheets.InputError, match=r"Save it as \.xlsx"):
        wastesheets.repair(path, tmp_path / "a.xlsx")


@pytest.mark.slow(most=1)
@needs_libreoffice
@pytest.mark.parametrize("edition", FILES)
def test_a_growing_country_agrees_in_every_year_and_moves_to_our_workbook(edition, tmp_path):
    path = filled(edition, tmp_path / "a.xlsx", [*GROWING, ("Parameters!D2", "Atlantis")])
    audit = audited(path)
    assert series(audit, "engine") == emissions(path) and summary(audit, "error") == []
    assert audit["country"] == "Atlantis"
    ours = wastesheets.fill(wastesheets.extract(path, tmp_path / "a.yaml"), tmp_path / "ours.xlsx")
    sheet = openpyxl.load_workbook(ours, data_only=True)["Results"]
    assert [sheet[f"M{11 + n}"].value for n in range(81)] == emissions(path)


@pytest.mark.slow
@needs_libreoffice
def test_inputs_that_bring_its_faults_out_are_traced_and_repaired(tmp_path):
    steps = [(DELAY["2019"], 3), ("MCF!J16", 0.05), *((f"MCF!H{r}", 0.1) for r in range(18, 99))]
    path = filled("2019", tmp_path / "a.xls", steps)
    audit = audited(path)
    errors = {cells(finding)[0]: finding for finding in findings(audit, "error")}
    assert set(errors) == {"Food!I11", "MCF!X18"} and len(cells(errors["MCF!X18"])) == 81
    assert_impacts_add_up(audit)
    wastesheets.repair(path, tmp_path / "mended.xlsx")
    (fresh,) = recalculate([tmp_path / "mended.xlsx"], tmp_path / "fresh")
    assert series(audit, "engine") == emissions(fresh)


@pytest.mark.slow
@needs_libreoffice
def test_a_row_inserted_among_the_2019_factors_moves_them(tmp_path):
    path = work_in(editable("2019", tmp_path), tmp_path / "a.xlsx", [("Parameters!25", None)])
    assert series(audited(path), "engine") == published("2019")


@pytest.mark.slow
@needs_libreoffice
def test_by_composition_a_typed_subtotal_is_named_as_ignored(tmp_path):
    audit = audited(filled("2006", tmp_path / "a.xlsx", [("Amnt_Deposited!J40", 2000)]))
    assert series(audit, "engine") == published("2006") and summary(audit, "error") == []
    assert ("amount-ignored", "Amnt_Deposited!J40") in summary(audit)


@pytest.mark.slow
@needs_libreoffice
def test_repair_leaves_cleared_amounts_alone(tmp_path):
    (converted,) = recalculate([SHARED / "real" / FILES["2006"]], tmp_path)
    changes = {f"Amnt_Deposited!{c}{r}": None for c in "CJ" for r in range(11, 92)}
    changes |= {f"Amnt_Deposited!C{r}": 300 for r in range(31, 92)}
    path = edited(converted, tmp_path / "a.xlsx", changes)
    mended = wastesheets.repair(path, tmp_path / "mended.xlsx")
    assert set(mended["sheet"]) == {"Food"}
    (fresh,) = recalculate([tmp_path / "mended.xlsx"], tmp_path / "fresh")
    assert series(audited(path), "engine") == emissions(fresh)


@pytest.mark.slow
@needs_libreoffice
def test_in_bulk_the_2019_model_takes_the_wrong_docf(tmp_path):
    audit = audited(filled("2019", tmp_path / "a.xlsx", [("Defaults!O21", 2)]))
    assert summary(audit, "error") == [("link-wrong", "MSW!H7")]
    assert_impacts_add_up(audit)


@pytest.mark.slow
@needs_libreoffice
def test_it_is_read_with_tabs_renamed_or_deleted_rows_moved_and_amounts_typed(tmp_path):
    steps = [("Defaults!O20", 2), ("Parameters!E9", 1970)]
    steps += [(f"Amnt_Deposited!J{11 + n}", 900 + 9 * n) for n in range(81)]
    steps += [("Amnt_Deposited!J20", "=(J19+J21)/2"), ("Parameters!12", None), ("MCF!3", None)]
    steps += [
        'd.Sheets.getByName("Activity").Columns.insertByIndex(4, 1)',
        'd.Sheets.getByName("Results").Name = "Résultats"',
        *(f'd.Sheets.removeByName("{tab}")' for tab in ("Food", "Textiles", "Nappies")),
    ]
    path = work_in(editable("2006", tmp_path), tmp_path / "a.xlsx", steps)
    audit = audited(path)
    assert series(audit, "year") == list(range(1970, 2051)) and audit["not_found"] == []
    assert series(audit, "engine") == emissions(path, "Résultats")
    # Inert waste goes past the typed amounts, and no total rests on it.
    assert summary(audit, "error") == []
    assert {cell for _, cell in summary(audit)} == {"Activity!S12", "Amnt_Deposited!K11"}
