"""What stands beside and below a form, and tables that look like one."""

import csv

import openpyxl
import pytest

import wastesheets
from tests.support.edits import both, repaired_cells, repeat_forms, typed, with_tab
from tests.support.workbooks import CLEAN, CLEAN_TOTALS, ROOT, audited, findings, summary, totals

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

INDUSTRY = ("4D2 CH4-1", "4D2 CH4-2", "4D2 CH4-3")
LATE_ROW = typed("4D2 CH4-1", A17="Sugar", B17=700000, C17=11, D17=3.2, E17="=B17*C17*D17")
UNKNOWN = with_tab(
    "Compost",
    ("CH4 from composting",),
    ("Site", "Throughput", "Rate", "Loss", "Turned", "Wet", "Yield", "Result"),
    ("North", 12, 4, 0.2, 3, 7, 9, "=B3*C3*D3/(E3+F3+G3)"),
    ("South", 15, 4, 0.3, 3, 7, 9, "=B4*C4*D4/(E4+F4+G4)"),
)


def test_every_number_and_formula_has_one_role():
    audit, book = audited(CLEAN), openpyxl.load_workbook(CLEAN)
    for tab in audit["coverage"]:
        contents = [cell.value for row in book[tab.pop("sheet")].iter_rows() for cell in row]
        figures = [c for c in contents if isinstance(c, int | float) or str(c).startswith("=")]
        assert tab["input"] + tab["checked"] == len(figures) <= sum(tab.values())
    assert len(audit["coverage"]) == 20
    assert audit["coverage"][0] | {"input": 4, "checked": 3} == audit["coverage"][0]


@pytest.mark.parametrize(
    ("changes", "first"),
    [
        (LATE_ROW, "4D2 CH4-1!B17"),
        (typed("4D1 CH4-1", F7="2023", F11=4800000, F12=50500000), "4D1 CH4-1!F11"),
        (typed("4D1 CH4-7", A27="To subtract", G27=-5000000), "4D1 CH4-7!G27"),
    ],
)
def test_figures_beside_a_form_are_named_and_leave_the_verdict_open(audit_with, changes, first):
    audit = audit_with(changes)
    assert (audit["verdict"], summary(audit)) == ("open", [("cells-unread", first)])
    assert sum(tab["unread"] for tab in audit["coverage"]) > 0


@pytest.mark.parametrize(
    "changes",
    [
        typed("4D1 CH4-1", F1="Year", G1=2022, F2="Date", G2=45123, F3="Page", G3=7),
        typed("4D1 CH4-1", B13="=SUM(B11:B12)"),
        typed("4D1 CH4-1", B13=54000000),
        typed("4D1 CH4-7", H7="Gg CH4") | {f"4D1 CH4-7!H{n}": f"=G{n}/10^6" for n in range(11, 25)},
    ],
)
def test_what_is_understood_beside_a_form_is_no_finding(audit_with, changes):
    audit = audit_with(changes)
    assert (audit["verdict"], summary(audit)) == ("right", [])


def test_ignoring_the_rule_does_not_make_unread_figures_right(changed):
    assert audited(changed(LATE_ROW), ignore=["cells-unread"])["verdict"] == "open"


def test_a_row_under_the_total_counts_if_the_total_takes_it(audit_with):
    row = typed("4D1 CH4-1", A15="Islands", B15=1000000, C15=13.505, D15="=B15*C15")
    audit = audit_with(row | {"4D1 CH4-1!D13": "=SUM(D11:D12)+D15"})
    assert findings(audit, "error") == [] and audit["verdict"] == "right"
    assert totals(audit) == pytest.approx(totals(audit, "recomputed"))


def test_an_adjustment_inside_a_total_is_an_error_that_repair_leaves(changed):
    rows = typed("4D2 CH4-3", A14="Adjustment", H14=-0.5, A15="Total", H15="=SUM(H11:H14)")
    audit = audited(path := changed(rows))
    assert ("formula-overwritten", "4D2 CH4-3!H14") in summary(audit, "error")
    assert totals(audit) == pytest.approx(CLEAN_TOTALS) and repaired_cells(path) == []


@pytest.mark.parametrize(("down", "across", "total"), [(14, 0, "H28"), (0, 10, "R14")])
@pytest.mark.parametrize("is_short", [False, True])
def test_a_second_years_block_is_audited_by_itself(changed, down, across, total, is_short):
    def dated(workbook):
        for tab in (workbook[name] for name in INDUSTRY):
            tab["A5"], tab.cell(5 + down, 1 + across).value = "Year 2022", "Year 2021"
        workbook["4D2 CH4-1"].cell(11 + down, 2 + across).value = 600000
        if is_short:
            sheet = workbook["4D2 CH4-3"]
            sheet[total] = f"={total[0]}{11 + down}"

    audit = audited(path := changed(edit=both(repeat_forms(INDUSTRY, down, across), dated)))
    assert summary(audit) == [("copy-faulty", f"4D2 CH4-3!{total}")] * is_short
    assert audit["verdict"] == ("open" if is_short else "right")
    assert totals(audit) == pytest.approx(CLEAN_TOTALS) and repaired_cells(path) == []


def test_the_copy_that_a_summary_reads_counts(audit_with):
    def edit(workbook):
        workbook["4D2 CH4-3"]["F25"] = 0

    uses = with_tab("Summary", ("4D2 CH4 (Gg)", "='4D2 CH4-3'!H28"))
    audit = audit_with(edit=both(repeat_forms(INDUSTRY, 14), edit, uses))
    assert (audit["verdict"], summary(audit)) == ("right", [])
    assert totals(audit)["4D2 CH4"] == pytest.approx(CLEAN_TOTALS["4D2 CH4"] + 0.4)


def test_where_nothing_tells_which_copy_counts_that_is_said(audit_with):
    audit = audit_with(edit=repeat_forms(INDUSTRY, 14))
    assert audit["verdict"] == "open" and {rule for rule, _ in summary(audit)} == {"form-twice"}


def test_strict_exits_with_1_where_the_verdict_is_open(changed, run):
    path = changed(LATE_ROW)
    assert [run("audit", path, *flag)[0] for flag in ([], ["--strict"])] == [0, 1]
    assert run("audit", CLEAN, "--strict")[0] == 0


@pytest.mark.parametrize(
    "job",
    [
        lambda path: wastesheets.compute(path),
        lambda path: wastesheets.extract(path, path.with_suffix(".yaml")),
        lambda path: wastesheets.export(path, to="csv", output=path.with_suffix(".csv")),
    ],
)
def test_other_commands_warn_of_what_was_left_unread(changed, job):
    with pytest.warns(wastesheets.WastesheetsWarning, match="Row 17 looks like a row"):
        job(changed(LATE_ROW))


def test_a_table_like_a_form_is_named_and_is_never_exported_as_not_estimated(changed, tmp_path):
    def without_industry(workbook):
        for tab in [tab for tab in workbook if tab.title.startswith("4D2")]:
            workbook.remove(tab)

    audit = audited(path := changed(edit=both(without_industry, UNKNOWN)))
    assert (audit["verdict"], summary(audit)) == ("open", [("form-unread", "Compost!B3")])
    with pytest.warns(wastesheets.WastesheetsWarning, match="looks like a worksheet"):
        table = wastesheets.export(path, to="csv", output=tmp_path / "a.csv", year=2022)
    assert [row["key"] for row in csv.DictReader(table.read_text().splitlines())] == [""] * 4
    tables = wastesheets.export(path, to="crt", output=tmp_path / "crt.xlsx", year=2022)
    rows = openpyxl.load_workbook(tables)["Table5"].iter_rows(values_only=True)
    composting = next(row for row in rows if str(row[1]).startswith("5.B."))
    assert "NE" not in composting


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.stem)
def test_nothing_is_doubted_or_unread_in_the_workbook_of_an_example(path, tmp_path):
    audit = audited(wastesheets.fill(path, tmp_path / "a.xlsx"))
    assert summary(audit) == summary(audited(path)) and audit["verdict"] == "right"
    assert sum(tab["unread"] for tab in audit["coverage"]) == 0


def test_totals_that_rest_on_a_scenarios_copy_leave_the_verdict_open(audit_with):
    def edit(workbook):
        workbook.copy_worksheet(workbook["4D1 CH4-7"]).title = "Scenario 2030"
        workbook["4D1 CH4-8"]["A11"] = "='Scenario 2030'!G24"

    audit = audit_with(edit=edit)
    assert (audit["verdict"], summary(audit)) == ("open", [("form-twice", "Scenario 2030!G24")])
