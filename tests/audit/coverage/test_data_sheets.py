"""What feeds the inputs: a user's own sheets of data, and our tables of defaults."""

import openpyxl
import pytest

import wastesheets
from tests.support.edits import both, repaired_cells, typed, with_tab
from tests.support.workbooks import CLEAN_TOTALS, ROOT, cells, findings, summary, totals

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

PEOPLE = [
    ("Region", "Population (thousands)", "People"),
    ("Nairobi", 4700, "=B2*1000"),
    ("Coast", 4300, "=B3*1000"),
    ("Rift Valley", 12800, "=B4*1000"),
    ("Central", 5500, "=B5*1000"),
    ("Others", 26700, "=B6*1000"),
    ("Kenya", "=SUM(B2:B6)", "=SUM(C2:C6)"),
]
OUTPUT = [
    ("Production (t)", 2021, 2022),
    ("Starch", 28000, 30000),
    ("Beer and malt", 500000, 520000),
    ("Dairy", 880000, 900000),
    ("Meat and poultry", 440000, 450000),
]
LINKS = typed("4D1 CH4-1", B11="=People!C2", B12="=SUM(People!C3:C6)") | typed(
    "4D2 CH4-1", B11="=Output!C3", B12="=VLOOKUP(A12,Output!A2:C5,3,FALSE)", B13="=Output!C2"
)


@pytest.fixture
def with_data(audit_with):
    def audit(changes):
        def edit(workbook):
            for reference, content in (LINKS | changes).items():
                tab, address = reference.split("!")
                workbook[tab][address] = content

        return audit_with(edit=both(with_tab("People", *PEOPLE), with_tab("Output", *OUTPUT), edit))

    return audit


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"4D1 CH4-1!B12": "=People!C7-People!C2"},
        {"4D1 CH4-1!B12": "=1000*SUM(People!B3:B6)"},
        {"4D2 CH4-1!B12": "=INDEX(Output!C2:C5,MATCH(A12,Output!A2:A5,0))"},
        {"4D1 CH4-6!B12": "=B11", "4D1 CH4-6!C15": "=C14", "4D1 CH4-1!C11": "=37*0.365"},
    ],
)
def test_sound_links_to_sheets_of_data_are_right(with_data, changes):
    audit = with_data(changes)
    assert (audit["verdict"], summary(audit)) == ("right", [])
    assert totals(audit) == pytest.approx(CLEAN_TOTALS)
    assert next(tab for tab in audit["coverage"] if tab["sheet"] == "People")["feeds"] >= 6


@pytest.mark.parametrize(
    ("cell", "content", "rule"),
    [
        ("4D1 CH4-1!B12", "=SUM(People!C3:C5)", "sum-short"),
        ("4D1 CH4-1!B12", "=People!C3+People!C4+People!C6", "sum-short"),
        ("4D1 CH4-1!B12", "=SUM(People!C3:C7)", "sum-short"),
        ("People!C4", "=B4*100", "pattern-broken"),
        ("People!C4", "=B3*1000", "pattern-broken"),
        ("People!C6", 20000000, "pattern-broken"),
        ("4D2 CH4-1!B11", "=Output!C4", "link-other-label"),
        ("4D2 CH4-1!B11", "=Output!B3", "link-other-label"),
        ("4D2 CH4-1!B12", "=VLOOKUP(A12,Output!A2:C5,2,FALSE)", "link-other-label"),
        ("4D1 CH4-6!C12", "=C13", "link-other-label"),
        ("4D2 CH4-1!B12", "=VLOOKUP(A12,Output!A2:C5,3)", "not-evaluated"),
        ("4D2 CH4-1!B12", '=VLOOKUP("Meat",Output!A3:C5,3,TRUE)', "look-up-approximate"),
        ("4D2 CH4-1!B11", "=Output!C3*0.85", "constant-unexplained"),
        ("4D2 CH4-1!B11", "=Output!C3+12000", "constant-unexplained"),
        ("4D1 CH4-1!B11", "=People!B2", "unit-contradicted"),
    ],
)
def test_a_doubtful_formula_behind_an_input_is_a_warning_there(with_data, cell, content, rule):
    audit = with_data({cell: content})
    (found,) = (f for f in findings(audit, "warning") if f["rule"] == rule)
    assert cells(found)[0] == cell and (found["impact"] or rule == "not-evaluated")
    assert audit["verdict"] != "right"


def row_of(path, tab, label):
    rows = openpyxl.load_workbook(path)[tab].iter_rows(max_col=2)
    return next(row[0].row for row in rows if label in (row[0].value, row[1].value))


FORMAT_1 = ROOT / "tests" / "stored" / "format-1.xlsx"


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("shift", [0, 2])
def test_an_edited_default_is_an_error_and_no_value_of_the_country(audit_with, tmp_path, shift):
    def edit(workbook):
        workbook["IPCC defaults"]["C149"] = 0.0016
        for row in range(5, 200) if shift else ():
            workbook["IPCC defaults"].cell(row, 2).value = "Otras palabras"

    audit = audit_with(edit=edit, source=FORMAT_1)
    assert summary(audit) == [("default-edited", "IPCC defaults!C149")]
    assert totals(audit) == pytest.approx(CLEAN_TOTALS)
    assert totals(audit, "recomputed")["4D1 N2O"] < 0.7 * CLEAN_TOTALS["4D1 N2O"]
    assert {result["tier"] for result in audit["results"]} == {1}


@pytest.mark.slow
def test_an_edited_default_that_nothing_uses_is_an_error_too(audit_with, demo):
    cell = f"IPCC defaults!C{row_of(demo, 'IPCC defaults', 'Coffee')}"
    assert summary(audit_with({cell: 123}, source=demo)) == [("default-edited", cell)]


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(("old", "new"), [("VLOOKUP(A13", "VLOOKUP(A12"), (",FALSE)", ",FALSE)*2")])
def test_a_changed_look_up_is_an_error_and_is_repaired(changed, audit_with, demo, old, new):
    formula = openpyxl.load_workbook(demo)["4D1 CH4-6"]["C13"].value
    changes = {"4D1 CH4-6!C13": formula.replace(old, new)}
    audit = audit_with(changes, source=demo)
    assert summary(audit) == [("default-edited", "4D1 CH4-6!C13")]
    assert totals(audit) == pytest.approx(CLEAN_TOTALS)
    assert repaired_cells(changed(changes, source=demo)) == ["4D1 CH4-6!C13"]


@pytest.mark.slow
def test_extract_gives_the_published_default_and_warns(changed, tmp_path):
    path = changed({"IPCC defaults!C149": 0.0016}, source=FORMAT_1)
    with pytest.warns(wastesheets.WastesheetsWarning, match="the IPCC's table has 0.016"):
        text = wastesheets.extract(path, tmp_path / "a.yaml").read_text()
    assert "0.0016" not in text and "0.016" in text


def test_a_list_of_parameters_may_name_a_row_for_another_quantity(audit_with):
    rows = [("Parameter", "Value"), ("Maximum capacity", 0.6), ("MCF of a septic tank", 0.5)]
    links = typed("4D1 CH4-6", B12="=Assumed!B2", C12="=Assumed!B3")
    assert audit_with(links, with_tab("Assumed", *rows))["verdict"] == "right"


@pytest.mark.parametrize(("second", "rules"), [("=B3*C3", []), ("=B3", ["pattern-broken"])])
def test_a_list_of_two_lines_shows_a_factor_that_one_leaves_out(audit_with, second, rules):
    rows = [
        ("Product", "Output (t)", "Share treated", "Treated (t)"),
        ("Beer and malt", 650000, 0.8, "=B2*C2"),
        ("Meat and poultry", 500000, 0.9, second),
    ]
    links = typed("4D2 CH4-1", B11="=Data!D2", B12="=Data!D3")
    links |= typed("4D2 N2O-1", B11="=Data!D2", B12="=Data!D3")
    audit = audit_with(links, with_tab("Data", *rows))
    assert summary(audit) == [(rule, "Data!D3") for rule in rules]
