"""The workbook as a compiler meets it, with no Python at hand."""

import re

import openpyxl
import pandas as pd
import pytest

import wastesheets
from tests.support.libreoffice import needs_libreoffice, work_in
from tests.support.workbooks import (
    BLANK,
    DEMO_INVENTORY,
    audited,
    edited,
    read_workbooks,
    summary,
    totals,
)
from wastesheets.formsets.registry import form_set

FORMS = form_set("wastewater-2019")
TYPED = {
    "Front!B4": "Atlantis",
    "Front!B5": 2022,
    "4D1 CH4-1!A11": "North",
    "4D1 CH4-1!B11": 1_000_000,
    "4D1 CH4-1!C11": 14.6,
    "4D1 CH4-2!A11": "Septic tank",
    "4D1 CH4-2!A14": "Centralised aerobic plant",
    **{f"4D1 CH4-2!D{11 + n}": u for n, u in enumerate([0.5, 0.2, 0.3])},
    **{f"4D1 CH4-2!E{11 + n}": t for n, t in enumerate([1, 0, 0.5, 0, 1, 0.5])},
    "4D1 CH4-4!A11": "Septic tank",
    "4D1 CH4-5!A11": "Centralised aerobic plant",
    "4D1 N2O-1!F11": 1,
    "4D1 N2O-2!A11": 25,
    "4D1 N2O-2!B11": 0.8,
    "4D2 CH4-1!A11": "Starch",
    "4D2 CH4-1!B11": 1000,
    "4D2 CH4-2!A11": "Anaerobic reactor",
    "4D2 CH4-3!B11": "Anaerobic reactor",
}


def worked(people):
    """65% of the people have septic tanks, and 35% sewers. Every factor is the default."""
    organics, nitrogen = people * 14.6, people * 20 * 0.16 * 1.1 * (0.65 + 0.35 * 1.25)
    methane = 0.65 * 0.75 * 0.3 + 0.35 * 1.25 * 0.018 + 0.35 * 0.15 * 0.066
    nitrous = 0.35 * 0.016 + (0.65 * 0.85 + 0.35 * 0.6) * 0.005
    return {
        "4D1 CH4": organics * methane / 1e6,
        "4D1 N2O": nitrogen * nitrous * 44 / 28 / 1e6,
        "4D2 CH4": 1000 * 9 * 10 * 0.25 * 0.8 / 1e6,
        "4D2 N2O": 1000 * 9 * 0.9 * 0.6 * 0.005 * 44 / 28 / 1e6,
    }


def shown(source, tmp_path, changes):
    """The cells as a spreadsheet would show them after these changes."""
    path = edited(source, tmp_path / "changed.xlsx", changes)
    values = read_workbooks(path.read_bytes(), "changed")[0].grid.values
    return {f"{cell.tab}!{cell.address}": value for cell, value in values.items()}


def failing_checks(values):
    rows = [name.partition("!H")[2] for name, value in values.items() if value == "Rows to check"]
    return [values[f"Front!A{row}"] for row in rows]


@pytest.fixture(scope="module")
def blank():
    return openpyxl.load_workbook(BLANK)


@pytest.mark.slow
@needs_libreoffice
def test_typing_and_inserting_rows_in_libreoffice_gives_the_right_totals(tmp_path):
    steps = [
        *TYPED.items(),
        ("4D1 CH4-1!12", 11),
        ("4D1 CH4-1!A12", "South"),
        ("4D1 CH4-1!11", None),
        *{"4D1 CH4-1!A11": "East", "4D1 CH4-1!B11": 500_000, "4D1 CH4-1!C11": 14.6}.items(),
        ("4D1 CH4-1!D11", "=B11*C11"),
        ("4D1 CH4-2!13", None),
        ("4D1 CH4-7!12", None),
    ]
    audit = audited(work_in(BLANK, tmp_path / "saved.xlsx", steps))
    for witness in ("reported", "recomputed", "engine"):
        assert totals(audit, witness) == pytest.approx(worked(2_500_000), rel=1e-9)
    assert summary(audit) == [] and audit["country"] == "Atlantis"


def test_choosing_from_the_lists_brings_in_the_defaults(tmp_path):
    values = shown(BLANK, tmp_path, TYPED)
    assert [values[f"Front!D{row}"] for row in range(12, 16)] == pytest.approx(
        list(worked(1e6).values())
    )
    assert values["Front!F12"] == pytest.approx(28 * worked(1e6)["4D1 CH4"])
    assert failing_checks(values) == []


def test_a_label_of_ones_own_has_no_default_and_says_so(tmp_path):
    values = shown(BLANK, tmp_path, TYPED | {"4D1 CH4-2!A11": "Fosse", "4D1 CH4-4!A11": "Fosse"})
    assert values["4D1 CH4-6!A11"] == "Fosse" and values["4D1 CH4-6!C11"] == ""
    assert (
        values["4D1 CH4-6!F11"] == "Needs input. " and values["Front!H12"] == "Look at the checks"
    )


@pytest.mark.slow
def test_another_treatment_for_a_sector_flows_to_the_n2o_sheets(demo, tmp_path):
    values = shown(demo, tmp_path, {"4D2 CH4-3!B12": "Aerobic treatment plant"})
    assert values["4D2 N2O-4!A12"] == "Aerobic treatment plant (Meat and poultry)"
    assert values["4D2 N2O-3!C12"] == 0.016 and failing_checks(values) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "third", [{"4D1 CH4-2!B13": None}, {"4D1 CH4-2!D13": 0, "4D1 CH4-2!E13": 0, "4D1 CH4-2!E16": 0}]
)
def test_two_income_groups_are_enough(tmp_path, third):
    two = {
        cell: v
        for cell, v in TYPED.items()
        if cell not in ("4D1 CH4-2!D13", "4D1 CH4-2!E13", "4D1 CH4-2!E16")
    }
    values = shown(BLANK, tmp_path, two | {"4D1 CH4-2!D11": 0.65, "4D1 CH4-2!D12": 0.35} | third)
    audit = audited(tmp_path / "changed.xlsx")
    assert failing_checks(values) == [] and summary(audit) == []
    assert totals(audit, "recomputed") == pytest.approx(worked(1e6))


@pytest.mark.slow
def test_waters_for_industrial_effluent_are_named_in_the_frame(demo, tmp_path):
    values = shown(
        demo, tmp_path, {"4D2 N2O-4!A33": "Nutrient-impacted waters", "4D2 N2O-4!J33": 1}
    )
    assert values["4D2 N2O-4!E36"] == pytest.approx(1_308_312 * 0.019 * 44 / 28)
    assert summary(audited(tmp_path / "changed.xlsx")) == []


@pytest.mark.slow
def test_an_inserted_row_without_formulas_is_seen_by_sheet_and_audit(tmp_path):
    changes = TYPED | {"4D1 CH4-1!A12": "South", "4D1 CH4-1!B12": 1e6, "4D1 CH4-1!C12": 14.6}
    changes |= {"4D1 CH4-1!D12": None, "4D1 CH4-1!F12": None}
    assert failing_checks(shown(BLANK, tmp_path, changes)) == [
        "Every row in use has its inputs and a result"
    ]
    audit = audited(tmp_path / "changed.xlsx")
    assert summary(audit) == [("formula-missing", "4D1 CH4-1!D12")]
    assert totals(audit) == pytest.approx(worked(2e6))


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"4D1 CH4-2!D11": 0.7}, "Shares sum to 1"),
        ({"4D1 CH4-2!E14": 0.03}, "Shares sum to 1"),
        ({"4D1 CH4-7!F11": 1e9}, "No emission is negative"),
        ({"4D1 CH4-3!B11": 6e7}, "No emission is negative"),
        ({"4D1 CH4-7!J47": 0.5}, "Effluent is carried"),
        ({"4D1 CH4-7!A20": None}, "Every load is counted once"),
        ({"4D2 CH4-3!L11": 5}, "Recovery and sludge balance"),
        (
            {"Sludge balance!A11": "Landfill", "Sludge balance!B11": 10},
            "Recovery and sludge balance",
        ),
        ({"4D1 N2O-1!G12": "NA"}, "Every row in use"),
        ({"4D1 CH4-7!F11": "400"}, "Numbers are typed correctly"),
        ({"4D1 CH4-3!A11": "Aerobic"}, "Numbers are typed correctly"),
    ],
)
def test_the_front_sheet_shows_each_fault(demo, tmp_path, changes, check):
    assert any(line.startswith(check) for line in failing_checks(shown(demo, tmp_path, changes)))


@pytest.mark.slow
def test_keys_pass_through_to_the_totals(tmp_path):
    keys = {"4D2 CH4-1!B11": "NO", "4D2 CH4-1!A12": "Coffee", "4D2 CH4-1!B12": "IE"}
    values = shown(BLANK, tmp_path, TYPED | keys | {"4D2 CH4-3!B12": "Anaerobic reactor"})
    assert [values[c] for c in ("4D2 CH4-1!E11", "4D2 CH4-1!E28", "Front!D14")] == [
        "NO",
        "NO, IE",
        "NO, IE",
    ]
    result = audited(tmp_path / "changed.xlsx")["results"][2]
    assert (result["engine"], result["key"]) == (None, "NO, IE")


def test_the_chosen_warming_potentials_apply(demo, tmp_path):
    values = shown(demo, tmp_path, {"Front!B7": "SAR"})
    assert (values["Front!E12"], values["Front!E13"]) == (21, 310)


def test_a_blank_shows_no_error_no_total_and_no_alarm():
    stored = openpyxl.load_workbook(BLANK, data_only=True)
    values = [value for sheet in stored for row in sheet.values for value in row]
    assert not [value for value in values if str(value).startswith("#") or value == "Rows to check"]
    assert [stored["Front"][f"D{row}"].value or None for row in range(12, 16)] == [None] * 4


@pytest.mark.parametrize("sheet", FORMS.sheets.values(), ids=lambda sheet: sheet.tab)
def test_a_sheet_is_ready_to_fill_and_to_print(sheet, blank):
    tab = blank[sheet.tab]
    assert tab.freeze_panes.endswith("11") and not tab.protection.sheet
    assert tab.sheet_properties.pageSetUpPr.fitToPage and tab.page_setup.fitToWidth in (None, 1)
    assert tab.page_setup.orientation == "landscape" and tab.print_area
    assert f"'{sheet.tab}'!A1" in [
        link.hyperlink.location for link in blank["Front"]["A"] if link.hyperlink
    ]
    for column in sheet.lettered:
        letter = next(cell.column_letter for cell in tab[6] if cell.value == column.id)
        cell, caption = tab[f"{letter}11"], tab[f"{letter}10"]
        if column.input:
            (rule,) = (v for v in tab.data_validations.dataValidation if cell.coordinate in v.sqref)
            assert rule.prompt and cell.fill.fgColor.rgb in ("FFFFF9DB", "FFE6F0FA")
        else:
            assert cell.value.startswith("=")
        if number := re.match(r"Sheet (\d)", caption.value or ""):
            target = f"'{sheet.tab[:-1]}{number[1]}'!"
            assert caption.hyperlink.location.startswith(target) and target in cell.value


@pytest.mark.slow
def test_there_is_room_for_a_real_country_and_for_more_on_request(blank, tmp_path):
    def rows(workbook):
        results = {"4D1 CH4-1": "D", "4D1 CH4-2": "G", "4D1 N2O-4": "H", "4D2 CH4-1": "E"}
        return [sum("*" in str(c.value) for c in workbook[t][r]) for t, r in results.items()]

    assert rows(blank) == [10, 36, 36, 16]
    more = {"regions": 30, "pathways": 13, "income_groups": 4, "industries": 20}
    assert rows(openpyxl.load_workbook(wastesheets.blank(tmp_path / "b.xlsx", rows=more))) == [
        30,
        52,
        52,
        20,
    ]


def test_formulas_use_only_plain_functions_and_bounded_ranges(blank):
    formulas = [v for tab in blank for row in tab.values for v in row if str(v).startswith("=")]
    text = re.sub(r'"[^"]*"', "", " ".join(formulas))
    plain = (
        "ABS AND COUNT COUNTIF COUNTIFS IF IFERROR INDEX ISNA ISNUMBER ISTEXT MATCH MAX MID N OR "
        "ROUND ROWS SEARCH SUBTOTAL SUM SUMPRODUCT T VLOOKUP"
    )
    assert set(re.findall(r"([A-Z]+)\(", text)) <= set(plain.split())
    assert not re.search(r"[A-Z]:\$?[A-Z]", text)


def test_pandas_sees_the_results(demo):
    assert pd.read_excel(demo, "4D1 CH4-8", header=None, engine="openpyxl").iloc[
        10, 2
    ] == pytest.approx(53.2670794353)


@pytest.mark.slow
def test_the_same_input_gives_the_same_bytes(demo, tmp_path):
    assert (
        wastesheets.fill(DEMO_INVENTORY, tmp_path / "again.xlsx").read_bytes() == demo.read_bytes()
    )
