import importlib

import openpyxl
import pytest

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import (
    CLEAN,
    CLEAN_TOTALS,
    EXPECTED,
    ROOT,
    SAMPLES,
    audited,
    edited,
    summary,
    totals,
    values_on_one_tab,
)

INPUT_FAULTS = ("bod-in-grams-per-day.xlsx", "recovery-above-generation.xlsx")


@pytest.mark.slow
@needs_libreoffice
def test_libreoffice_recomputes_each_repaired_workbook_to_the_right_totals(demo, tmp_path):
    broken = [SAMPLES / name for name in EXPECTED if name not in INPUT_FAULTS]
    broken.append(values_on_one_tab(SAMPLES / "short-total.xlsx", tmp_path / "values.xlsx"))
    changes = {"4D1 CH4-2!G16": 1, "4D1 CH4-7!E17": "=E14", "4D1 N2O-1!H24": "=H11", "Front!D14": 3}
    broken.append(edited(demo, tmp_path / "ours.xlsx", changes))
    copies = [tmp_path / "mended" / path.name for path in broken]
    for path, copy in zip(broken, copies, strict=True):
        wastesheets.repair(path, copy)
    for path in recalculate(copies, tmp_path / "fresh"):
        audit = audited(path)
        assert summary(audit) == [], path.name
        assert totals(audit, "reported") == pytest.approx(CLEAN_TOTALS, rel=1e-9), path.name


def test_the_changes_are_listed_and_the_copy_stores_its_results(tmp_path):
    changes = wastesheets.repair(SAMPLES / "typed-over-formula.xlsx", tmp_path / "a.xlsx")
    assert changes[["sheet", "cell", "old", "new"]].values.tolist() == [
        ["4D1 CH4-2", "G16", "31000000", "=C16*D16*E16*F16"]
    ]
    assert totals(audited(tmp_path / "a.xlsx"), "reported") == pytest.approx(CLEAN_TOTALS)


@pytest.mark.slow
def test_our_template_gets_its_own_formulas_back(demo, tmp_path):
    places = ["4D1 CH4-2!G16", "4D1 CH4-7!D14", "4D1 CH4-7!C47", "4D1 CH4-7!G51", "Front!D12"]
    broken = edited(demo, tmp_path / "a.xlsx", dict.fromkeys(places, 7))
    changes, original = (
        wastesheets.repair(broken, tmp_path / "b.xlsx"),
        openpyxl.load_workbook(demo),
    )
    assert len(changes) == len(places)
    assert all(row.new == original[row.sheet][row.cell].value for row in changes.itertuples())


@pytest.mark.parametrize("name", INPUT_FAULTS)
def test_an_input_is_never_changed_and_its_error_is_passed_on(tmp_path, name):
    with pytest.warns(wastesheets.WastesheetsWarning, match="Left for you to correct"):
        assert wastesheets.repair(SAMPLES / name, tmp_path / "a.xlsx").empty
    assert totals(audited(tmp_path / "a.xlsx"), "recomputed") == pytest.approx(
        EXPECTED[name]["recomputed"]
    )


def test_a_key_that_breaks_plain_formulas_is_carried_by_the_repaired_ones(tmp_path):
    broken = edited(CLEAN, tmp_path / "a.xlsx", {"4D2 CH4-1!D12": "IE"})
    assert summary(audited(broken), "error") == [("error-value", "4D2 CH4-1!E12")]
    wastesheets.repair(broken, tmp_path / "b.xlsx")
    audit = audited(tmp_path / "b.xlsx")
    assert summary(audit) == [] and totals(audit, "reported")["4D2 CH4"] == pytest.approx(1.50008)


@pytest.mark.slow
def test_a_repair_that_would_spoil_a_total_writes_nothing(monkeypatch, tmp_path):
    path = edited(
        ROOT / "tests/stored/landfill-format-1.xlsx", tmp_path / "b.xlsx", {"Results!M15": 1}
    )
    module = importlib.import_module("wastesheets.audit.repair")
    monkeypatch.setattr(module, "restored", lambda reading, slot: "1/0")
    with pytest.raises(
        wastesheets.InputError, match=r"4A CH4 \(Solid waste disposal\) would become an error value"
    ):
        wastesheets.repair(path, tmp_path / "a.xlsx")
    assert not (tmp_path / "a.xlsx").exists()
