"""The clean sample, rearranged. The mutation benchmark builds further layouts."""

import openpyxl
import pytest

from tests.support.workbooks import (
    CLEAN,
    CLEAN_TOTALS,
    SAMPLES,
    audited,
    edited,
    summary,
    totals,
    values_on_one_tab,
)


@pytest.mark.parametrize("across", [False, True])
def test_values_only_on_one_tab(tmp_path, across):
    audit = audited(values_on_one_tab(CLEAN, tmp_path / "a.xlsx", across))
    assert [rule for rule, _ in summary(audit)] == ["values-only"]
    assert totals(audit) == pytest.approx(CLEAN_TOTALS) == totals(audit, "reported")


def test_a_fault_is_traced_among_values(tmp_path):
    path = values_on_one_tab(SAMPLES / "typed-over-formula.xlsx", tmp_path / "a.xlsx")
    audit = audited(path)
    ((rule, cell),) = summary(audit, "error")
    assert openpyxl.load_workbook(path).active[cell.partition("!")[2]].value == 31_000_000
    assert rule == "formula-overwritten" and totals(audit) == pytest.approx(CLEAN_TOTALS)


@pytest.mark.parametrize("merge", [False, True])
def test_labels_given_once_per_group(tmp_path, merge):
    def thin(workbook):
        for name, size in (("4D1 CH4-2", 3), ("4D1 CH4-7", 3), ("4D1 N2O-4", 4)):
            for first in range(11, 23, size):
                for row in range(first + 1, first + size):
                    workbook[name].cell(row, 1).value = None
                if merge:
                    workbook[name].merge_cells(f"A{first}:A{first + size - 1}")

    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", edit=thin))
    assert summary(audit) == [] and totals(audit) == pytest.approx(CLEAN_TOTALS)


def test_a_missing_form_set_is_listed_and_has_no_total(tmp_path):
    def drop(workbook):
        for name in [name for name in workbook.sheetnames if name.startswith("4D1 CH4")]:
            del workbook[name]

    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", edit=drop))
    assert summary(audit) == [] and len(audit["not_found"]) == 8
    assert totals(audit) == pytest.approx(CLEAN_TOTALS | {"4D1 CH4": None})


def test_a_figure_typed_for_a_link_is_an_input_when_its_sheet_is_missing(tmp_path):
    typed = {f"4D1 N2O-1!C{row}": 21.854 for row in range(11, 15)}
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", typed, lambda w: w.remove(w["4D1 N2O-2"])))
    assert summary(audit, "error") == [] and totals(audit) == pytest.approx(CLEAN_TOTALS)


def test_a_second_filled_copy_is_not_passed_over_in_silence(tmp_path):
    audit = audited(
        edited(CLEAN, tmp_path / "a.xlsx", edit=lambda w: w.copy_worksheet(w["4D2 CH4-1"]))
    )
    assert summary(audit) == [("form-twice", "4D2 CH4-1 Copy!B11")] and audit["verdict"] == "open"
