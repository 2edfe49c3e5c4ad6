"""What derives from the results: a submitter's summary, lines under a form, our front sheet."""

import pytest

from tests.support.edits import typed, with_tab
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import CLEAN_TOTALS, ROOT, audited, cells, findings, summary, totals

CH4, PLANTS, EFFLUENT = "'4D1 CH4-8'!C11", "'4D1 N2O-4'!H23", "'4D1 N2O-5'!E15"
N2O, INDUSTRY = f"({PLANTS}+{EFFLUENT})/10^6", "'4D2 CH4-3'!H14"
INDUSTRY_N2O = "('4D2 N2O-3'!F14+'4D2 N2O-4'!E14)/10^6"
TABLE = [
    ("Category", "Gas", "Gg", "GWP (AR5)", "Gg CO2 eq", "Share (%)"),
    ("4D1 Domestic", "CH4", f"={CH4}", 28, "=C2*D2", "=100*E2/$E$6"),
    (None, "N2O", f"={N2O}", 265, "=C3*D3", "=100*E3/$E$6"),
    ("4D2 Industrial", "CH4", f"={INDUSTRY}", 28, "=C4*D4", "=100*E4/$E$6"),
    (None, "N2O", f"={INDUSTRY_N2O}", 265, "=C5*D5", "=100*E5/$E$6"),
    ("Total", None, None, None, "=SUM(E2:E5)"),
]
BY_GAS = [
    ("Resumen de emisiones (PCG del AR4)",),
    ("Categoría", "CH4 (t)", "N2O (t)", "Total (kt CO2 eq)"),
    ("5.D.1 Aguas residuales domésticas", f"={CH4}*1000", f"={N2O}*1000", "=(B3*25+C3*298)/1000"),
    ("5.D.2", f"={INDUSTRY}*1000", f"={INDUSTRY_N2O}*1000", "=(B4*25+C4*298)/1000"),
    ("Total 5.D", "=B3+B4", "=C3+C4", "=D3+D4"),
]
PASTED = [
    ("Emissions (Gg)", "Previous submission", "This submission"),
    ("Domestic wastewater, methane", 51.2, 53.27),
    ("Industrial wastewater, nitrous oxide", 0.03, 0.02),
]
SERIES = [
    ("Gg CH4", 2020, 2021, 2022),
    ("Domestic wastewater", 50.9, 52.1, f"={CH4}"),
    ("Change (%)", None, "=100*(C2/B2-1)", "=100*(D2/C2-1)"),
]
PARTS = [
    ("Source", "kg N2O"),
    ("4D1 plants", f"={PLANTS}"),
    ("4D1 effluent", f"={EFFLUENT}"),
    ("Total", "=B2+B3"),
]
SECTOR = [
    ("Category", "kt CO2e"),
    ("5.A Solid waste disposal", 812.5),
    ("5.D Wastewater", f"=ROUND(({CH4}+{INDUSTRY})*28+({N2O}+{INDUSTRY_N2O})*265,0)"),
    ("Waste sector total", "=SUM(B2:B3)"),
]


def summary_with(rows, **contents):
    def edit(workbook):
        with_tab("Summary", *rows)(workbook)
        for cell, content in contents.items():
            workbook["Summary"][cell] = content

    return edit


@pytest.mark.parametrize("rows", [TABLE, BY_GAS, PASTED, SERIES, PARTS, SECTOR])
def test_a_right_summary_is_examined_and_leaves_the_verdict_right(audit_with, rows):
    audit = audit_with(edit=summary_with(rows))
    assert (audit["verdict"], summary(audit)) == ("right", [])
    (covered,) = (tab for tab in audit["coverage"] if tab["sheet"] == "Summary")
    assert covered["derives"] >= 2 and covered["unread"] == 0


@pytest.mark.parametrize(
    ("rows", "cell", "content"),
    [
        (TABLE, "C2", 40),
        (TABLE, "C3", f"={PLANTS}/10^6"),
        (TABLE, "C4", f"={CH4}"),
        (TABLE, "D2", 25),
        (TABLE, "E3", "=C3*D2"),
        (TABLE, "E6", "=SUM(E2:E4)"),
        (TABLE, "E6", "=SUM(E3:E5)"),
        (TABLE, "E6", 2000),
        (BY_GAS, "B3", f"={CH4}"),
        (BY_GAS, "D4", "=(B4*28+C4*265)/1000"),
        (BY_GAS, "C5", "=C3"),
        (PASTED, "C2", 35.27),
        (SERIES, "D2", f"={CH4}*0.9"),
        (PARTS, "B4", "=B2+B2+B3"),
        (SECTOR, "B3", f"={CH4}*28+{N2O}*265"),
    ],
)
def test_a_wrong_figure_in_a_summary_is_one_error_at_its_cell(audit_with, rows, cell, content):
    audit = audit_with(edit=summary_with(rows, **{cell: content}))
    assert summary(audit) == [("summary-wrong", f"Summary!{cell}")]
    assert audit["verdict"] == "wrong"


def test_a_summary_that_lists_only_some_totals_says_which_it_lacks(audit_with):
    rows = [*TABLE[:4], ("Total", None, None, None, "=SUM(E2:E4)")]
    audit = audit_with(edit=summary_with([row[:5] for row in rows]))
    (found,) = findings(audit)
    assert (found["rule"], audit["verdict"]) == ("summary-unclear", "open")
    assert "leave out 4D2 N2O" in found["message"]


def test_a_figure_whose_label_is_not_understood_is_named_and_is_no_error(audit_with):
    audit = audit_with(edit=with_tab("Muhtasari", ("Uzalishaji", f"={CH4}*0.9")))
    assert (audit["verdict"], summary(audit)) == ("open", [("summary-unclear", "Muhtasari!B1")])


@needs_libreoffice
@pytest.mark.slow
def test_reported_is_the_figure_of_the_summary(changed, tmp_path):
    path = changed(edit=summary_with(TABLE, C2=40))
    audit = audited(*recalculate([path], tmp_path / "saved"))
    assert totals(audit, "reported")["4D1 CH4"] == 40
    assert totals(audit) == pytest.approx(CLEAN_TOTALS)
    assert findings(audit)[0]["impact"][0]["gg"] == pytest.approx(40 - CLEAN_TOTALS["4D1 CH4"])


@pytest.mark.parametrize(
    ("label", "formula", "is_right"),
    [
        ("Total (Gg N2O/yr)", "=E15/10^6", True),
        ("Total (Gg N2O/yr)", "=E15/1000", False),
        ("Total (Gg N2O/yr)", "=SUM(E11:E13)/10^6", False),
        ("Total in tonnes", 1500.07, True),
        ("Total in tonnes", 1300, False),
        ("kt CO2 eq (AR5)", "=E15*265/10^6", True),
        ("kt CO2 eq (AR5)", "=E15*28/10^6", False),
        ("Total en Gg éq. CO2", "=E15*298*10^-6", True),
    ],
)
def test_a_line_under_a_form(audit_with, label, formula, is_right):
    audit = audit_with(typed("4D1 N2O-5", A17=label, E17=formula))
    assert summary(audit) == ([] if is_right else [("summary-wrong", "4D1 N2O-5!E17")])


def reword_all(tab):
    def edit(workbook):
        for cell in (cell for row in workbook[tab].iter_rows() for cell in row):
            is_kept = cell.value in ("SAR", "AR4", "AR5", "AR6") or str(cell.value).startswith("=")
            if isinstance(cell.value, str) and not is_kept:
                cell.value = "Maneno mengine"

    return edit


FORMAT_1 = ROOT / "tests" / "stored" / "format-1.xlsx"


@pytest.mark.slow(quick=2)
@pytest.mark.parametrize("cell", [None, "D12", "D67", "E13", "F14", "F16", "B76"])
def test_our_front_sheet_is_audited_with_every_word_changed(audit_with, cell):
    changes = {f"Front!{cell}": 40} if cell else {}
    audit = audit_with(changes, reword_all("Front"), FORMAT_1)
    assert [cells(f)[0] for f in findings(audit)] == list(changes)
    assert audit["verdict"] == ("wrong" if cell else "right")
    assert totals(audit) == pytest.approx(CLEAN_TOTALS) and audit["results"][0]["year"] == 2022


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("cell", ["D13", None, "F16", "D67"])
def test_a_copy_of_our_front_sheet_is_held_to_the_totals(audit_with, demo, cell):
    def copied(workbook):
        copy = workbook.copy_worksheet(workbook["Front"])
        copy[cell or "A1"] = 4 if cell else "For the minister"

    audit = audit_with(edit=copied, source=demo)
    assert [cells(f)[0] for f in findings(audit)] == ([f"Front Copy!{cell}"] if cell else [])


def test_a_pasted_table_with_its_warming_potentials_is_right(audit_with):
    rows = [TABLE[0][:5], ("4D1", "CH4", 53.3, 28, 1491), ("4D1", "N2O", 2.56, 265, 678)]
    assert audit_with(edit=summary_with(rows))["verdict"] == "right"
    assert summary(audit_with(edit=summary_with(rows, D3=298))) == [("summary-wrong", "Summary!D3")]


@pytest.mark.parametrize(("divisor", "rules"), [(1000, []), (100, ["summary-wrong"])])
def test_a_lone_figure_takes_the_unit_of_its_label_however_far_off(audit_with, divisor, rules):
    line = ("Total in Mt CO2 eq", None, None, None, None, None, f"=E6/{divisor}")
    assert summary(audit_with(None, summary_with([*TABLE, line]))) == [
        (rule, "Summary!G7") for rule in rules
    ]


def test_a_list_of_potentials_under_a_table_is_no_part_of_it(audit_with):
    rows = [*BY_GAS, (None,), ("GWP (AR4)",), ("CH4", 25), ("N2O", 298)]
    assert summary(audit_with(None, summary_with(rows))) == []


@pytest.mark.parametrize(("last", "rules"), [("=C3*C6", []), (None, ["summary-wrong"])])
def test_a_category_may_give_each_gas_a_column_of_its_own(audit_with, last, rules):
    rows = [
        ("Gg", "4D1 Domestic", "Human sewage"),
        ("CH4", f"={CH4}"),
        ("N2O", None, f"={N2O}"),
        ("CO2 equivalent", "=B2*C5", last),
        ("PCG CH4", None, 28),
        ("PCG N2O", None, 265),
    ]
    assert summary(audit_with(None, summary_with(rows))) == [(rule, "Summary!B4") for rule in rules]
