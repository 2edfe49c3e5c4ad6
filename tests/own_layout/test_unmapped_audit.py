"""The checks that need no meaning, on a workbook with no known form and no map."""

import json

import pytest
from typer.testing import CliRunner

import wastesheets
from tests.support.books import at
from tests.support.own_layouts import LANDFILL, NATIONAL, across, epa_for_minnesota, grid_of, saved
from tests.support.reporting import places
from wastesheets.cli.commands import app
from wastesheets.own_layout.unmapped_audit import audit_unmapped


def found(grid):
    findings = audit_unmapped(grid, "own.xlsx", "AR5", ["method-unchecked"], "").findings
    return [(finding.rule, places(finding)[0]) for finding in findings]


@pytest.mark.parametrize("cells", [NATIONAL, LANDFILL])
def test_a_sound_workbook_has_no_finding(cells):
    assert found(grid_of(cells)) == []


WASTES = {
    **across("Data", 9, "Compost", "t", [1, 2, 3, 4]),
    **across("Data", 10, "Digestion", "t", [5, 6, 7, 8]),
    **across("Data", 11, "Compost", "t", [9, 10, 11, 12]),
}


@pytest.mark.parametrize(
    ("changes", "rule", "cell"),
    [
        ({"Calc!E6": 25000}, "pattern-broken", "Calc!E6"),
        ({"Calc!F3": "=E2*Factors!$B$1"}, "pattern-broken", "Calc!F3"),
        (across("Calc", 3, "CH4", "t", "=C2*Factors!B1"), "pattern-broken", "Calc!D3"),
        ({"Data!D3": "21 000"}, "number-as-text", "Data!D3"),
        ({"Calc!H1": "=C2/0"}, "error-value", "Calc!H1"),
        ({"Calc!H1": "=[1]Old!C2"}, "outside-link", "Calc!H1"),
        (WASTES | across("Data", 12, "Total", "t", "=SUM(C9:C10)"), "sum-short", "Data!C12"),
        (
            WASTES
            | across("Calc", 12, "Compost", "t", '=SUMIF(Data!$A9:$A11,"Compost",Data!C9:C11)')
            | {"Data!A11": "Compost "},
            "sum-short",
            "Data!A11",
        ),
    ],
)
def test_each_kind_of_fault_is_one_finding_at_its_cell(changes, rule, cell):
    assert found(grid_of(NATIONAL | changes)) == [(rule, cell)]


def test_a_figure_that_another_term_of_the_formula_takes_is_not_left_out():
    gases = {f"Calc!H{row}": row for row in range(11, 17)}
    weighted = {"Calc!H17": "=28*(H11+H13+H15)+265*(H12+H14+H16)"}
    assert found(grid_of(NATIONAL | gases | weighted)) == []
    short = {"Calc!H17": "=28*(H11+H13+H15)+265*(H12+H16)"}
    assert found(grid_of(NATIONAL | gases | short)) == [("sum-short", "Calc!H17")]


def test_a_stale_result_is_named():
    grid = grid_of(NATIONAL)
    grid.book.values[at("Calc!D7")] = 1.0
    assert found(grid) == [("stale-results", "Calc!D7")]


def test_figures_between_typed_years_are_no_broken_pattern():
    filled = {"Data!D4": "=AVERAGE(C4,E4)", "Data!F4": "=E4*1.02"}
    assert found(grid_of(NATIONAL | filled)) == []


def test_the_epas_module_has_one_formula_that_lost_a_term():
    assert found(epa_for_minnesota()) == [
        ("pattern-broken", "Municipal WW, N2O, effluent!Y20"),
        ("error-value", "Municipal WW, CH4!AC6"),
        ("error-value", "Population!C1"),
    ]


def test_the_verdict_is_open_and_the_exit_code_stays_2(tmp_path):
    path = saved(tmp_path / "own.xlsx", NATIONAL | {"Calc!E6": 25000})
    (file,) = json.loads(wastesheets.audit(path).to_json())["files"]
    assert (file["verdict"], file["results"]) == ("open", [])
    assert "but not against the IPCC equations" in file["error"]
    result = CliRunner().invoke(app, ["audit", str(path)])
    assert (result.exit_code, "It has a typed 25,000 for 2020" in result.stdout) == (2, True)


def test_a_calculation_with_a_list_of_categories_is_no_reporting_table(tmp_path):
    listed = {
        **across("Results", 1, "CH4 (Gg)", "", range(2018, 2022)),
        **across("Results", 2, "4.B Composting of waste", "", "=Calc!C3/1000"),
        **across("Results", 3, "4.D Wastewater", "", "=Calc!C9"),
        **across("Results", 4, "4 Waste", "", "=C2+C3"),
    }
    audit = wastesheets.audit(saved(tmp_path / "own.xlsx", NATIONAL | listed))
    assert "method-unchecked" in set(audit.findings.rule)
