"""The clean sample, rearranged. The mutation benchmark builds further layouts."""

import openpyxl
import pytest

import wastesheets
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
    # The other sheets read the original, so that counts, and the copy is checked by itself.
    assert ("form-twice", "4D2 CH4-1 Copy!B11") in summary(audit, "note")
    assert summary(audit) == [] and audit["verdict"] == "right"


def typed(tab, **contents):
    return {f"{tab}!{cell}": content for cell, content in contents.items()}


SHEET_7 = "4D1 CH4-7"
WAYS_OF_TYPING = {
    "ditto marks": {f"{SHEET_7}!A{n}": '"' for n in range(11, 23) if (n - 11) % 3},
    "the label in the middle of its group": {
        f"4D1 CH4-2!A{n}": None for n in range(11, 23) if (n - 12) % 3
    },
    "BOD headed and converted per day": typed(
        "4D1 CH4-1", C9="g/cap/day", C11=37, C12=37, D11="=B11*C11*0.365", D12="=B12*C12*0.001*365"
    ),
    "people headed in thousands": typed(
        "4D1 CH4-1", B9="1000 cap", B11=4700, B12=49300, D11="=1000*B11*C11", D12="=B12*C12*1000"
    ),
    "letter and heading in one cell": typed(
        "4D1 CH4-6", B6="A\nCapacity", C6="B\nMCF", D6="C\nFactor"
    ),
    "the constant as the print's text": typed("4D1 CH4-8", B11="10-6", C11="=A11/1e6"),
    "figures on the Total row alone": typed(
        "4D1 CH4-1",
        A11=None,
        B11=None,
        C11=None,
        D11=None,
        A12=None,
        B12=None,
        C12=None,
        D12=None,
        B13=54e6,
        C13=13.505,
        D13="=B13*C13",
    ),
    "an empty row with its formula": typed(
        SHEET_7, A24=None, B24="Rural", G24="=(C24-D24)*E24-F24", A25="Total", G25="=SUM(G11:G24)"
    )
    | typed("4D1 CH4-8", A11=f"='{SHEET_7}'!G25"),
    "effluent under its pathway's name": typed(SHEET_7, A23="Septic tank", B23="Effluent"),
    "plants by name on the sludge sheet": typed(
        "4D1 CH4-3",
        A11="Dandora",
        B11=50_000,
        A12="Ruai",
        B12=10_000,
        C12=0.8,
        D12=1000,
        E12="=B12*C12*D12",
        A13="Total",
        E13="=E11+E12",
    )
    | {f"{SHEET_7}!D{n}": f"='4D1 CH4-3'!E13*C{n}/SUM(C11:C13)" for n in (11, 12, 13)},
    "one treatment's name for two sectors": {
        f"4D2 N2O-{s}!A{n}": "Anaerobic" for s in (2, 3, 4) for n in (11, 12)
    },
}


@pytest.mark.slow
@pytest.mark.parametrize("way", WAYS_OF_TYPING)
def test_a_sound_workbook_typed_in_another_way(tmp_path, way):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", WAYS_OF_TYPING[way]))
    assert summary(audit) == [] and totals(audit) == pytest.approx(CLEAN_TOTALS)
    ours = wastesheets.fill(
        wastesheets.extract(tmp_path / "a.xlsx", tmp_path / "a.yaml"), tmp_path / "b.xlsx"
    )
    assert totals(audited(ours), "reported") == pytest.approx(CLEAN_TOTALS)


def test_untreated_discharge_may_go_through_sheet_5_alone(tmp_path):
    moved = typed(
        "4D1 CH4-5",
        A13="Untreated discharge",
        B13="=B12",
        C13=0.447,
        D13=0,
        E13="=B13*C13*(1-D13)",
        A14="Total",
        E14="=SUM(E11:E13)",
    )
    moved |= {f"{SHEET_7}!{c}{n}": None for c in "ABCDEFG" for n in (20, 21, 22)}
    moved |= typed(SHEET_7, C23="='4D1 CH4-5'!E14") | {f"4D1 CH4-6!{c}14": None for c in "ABCD"}
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", moved))
    assert summary(audit) == [] and totals(audit) == pytest.approx(CLEAN_TOTALS)


def test_a_side_calculation_below_a_form_is_named_and_changes_no_total(tmp_path):
    side = typed("4D1 N2O-2", A13="FAO g/day", B13=61.1, C13="=B13*0.365")
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", side))
    assert summary(audit) == [("cells-unread", "4D1 N2O-2!B13")]
    assert totals(audit) == pytest.approx(CLEAN_TOTALS)
