"""Faults in a sector workbook: how they are told, and how they are repaired."""

import re

import openpyxl
import pytest

import wastesheets
from tests.support.libreoffice import needs_libreoffice, work_in
from tests.support.sectors import PER_TONNE, STATISTICS, Places, address, brewery, by_year, filled
from tests.support.workbooks import audited, cells, edited, findings

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning"),
]

OUTPUT = ("4D2 data", "Total industry product")


def errors(audit):
    return findings(audit, "error")


def load_cells(places, *years):
    printed = next(c for c in places.layout.calculated if c[:] == ("4D2 CH4-1", 11, 5))
    row = places.layout.calculated[printed]
    return [address(places.layout.calculation.cell(row, year)) for year in years]


def test_a_clean_sector_is_right_and_has_a_result_for_each_year(beer):
    audit = audited(beer)
    expected = dict(zip(range(2001, 2006), (1e5, 1e5, 1.1e5, 1.2e5, 1.2e5), strict=True))
    assert audit["verdict"] == "right" and not any(tab["unread"] for tab in audit["coverage"])
    for witness in ("reported", "recomputed", "engine"):
        assert by_year(audit, "4D2 CH4", witness) == pytest.approx(
            {y: t * PER_TONNE for y, t in expected.items()}
        )
    assert (
        "2001, 2003 and 2005"
        in next(f for f in audit["findings"] if f["rule"] == "gaps-filled")["message"]
    )


def test_a_fault_copied_along_the_years_is_one_finding_and_is_repaired(beer, places, tmp_path):
    typed = load_cells(places, 2002, 2003, 2004)
    path = edited(beer, tmp_path / "a.xlsx", dict.fromkeys(typed, 1e6))
    (found,) = errors(audited(path))
    assert (found["rule"], cells(found)) == ("year-formula", typed)
    excess = {i["year"]: i["gg"] for i in found["impact"] if i["gas"] == "CH4"}
    assert excess == pytest.approx(
        {y: 0.2 - t * PER_TONNE for y, t in ((2002, 1e5), (2003, 1.1e5), (2004, 1.2e5))}
    )
    changes = wastesheets.repair(path, tmp_path / "b.xlsx")
    assert len(changes) == 3 and audited(tmp_path / "b.xlsx")["verdict"] == "right"


def test_a_figure_typed_on_a_worksheet_and_a_wrong_printed_formula_are_found(beer, tmp_path):
    path = edited(beer, tmp_path / "a.xlsx", {"4D2 CH4-1!B11": 5e5, "4D2 CH4-2!D11": "=B11+C11"})
    assert {cells(found)[0] for found in errors(audited(path))} == {
        "4D2 CH4-1!B11",
        "4D2 CH4-2!D11",
    }
    wastesheets.repair(path, tmp_path / "b.xlsx")
    assert audited(tmp_path / "b.xlsx")["verdict"] == "right"


@pytest.mark.parametrize(
    ("column", "typed", "rule"),
    [
        (2003, -5, "impossible-value"),
        (2003, "110000", "number-as-text"),
        (2003, " ", "unreadable-input"),
        ("gaps", "guess", "unreadable-input"),
    ],
)
def test_a_bad_entry_is_named_on_its_data_sheet(beer, places, tmp_path, column, typed, rule):
    cell = places.at(*OUTPUT, column)
    found = errors(audited(edited(beer, tmp_path / "a.xlsx", {cell: typed})))
    assert (rule, cell) in [(one["rule"], cells(one)[0]) for one in found]


def test_a_bad_figure_of_the_country_is_one_error_in_its_own_cell(tmp_path):
    linked = {"gaps": "same as", "follows": "waste_gg"}
    data = {"population": {"years": {2001: -4e6, 2002: 4e6}}}
    data |= {"waste_kg_per_person_year": {"figure": 200}}
    data |= {"counted_fraction": {"figure": 1}, "urban_fraction": {"years": {2002: 28}}}
    path = filled(tmp_path, brewery(linked, "2001-2002", country_data=data))
    at = Places(path).at
    assert sorted((found["rule"], cells(found)) for found in errors(audited(path))) == sorted(
        ("impossible-value", [at("Country", name, year)])
        for name, year in (("Population", 2001), ("Urban share", 2002))
    )


def test_a_slip_in_one_year_is_a_jump(beer, places, tmp_path):
    cell = places.at(*OUTPUT, 2003)
    found = findings(audited(edited(beer, tmp_path / "a.xlsx", {cell: 1.1e8})))
    assert any(cell in cells(one) for one in found)


def test_a_figure_for_all_years_that_no_year_takes_is_reported(beer, places, tmp_path):
    cell = places.at(*OUTPUT, "figure")
    found = findings(audited(edited(beer, tmp_path / "a.xlsx", {cell: 7e5})))
    assert [cells(one) for one in found if one["rule"] == "amount-ignored"] == [[cell]]


@needs_libreoffice
@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ("Columns.insertByIndex(9, 1)", "'4D2 data'!J4 should be 2002"),
        (
            "Rows.removeByIndex({row} - 1, 1)",
            "a row of a data sheet was deleted. It .* after '4D1 data'!B",
        ),
    ],
)
def test_a_lost_row_or_year_fails_a_live_check(beer, places, tmp_path, edit, message):
    step = 'd.Sheets.getByName("4D2 data").' + edit.format(row=places.rows(*OUTPUT)[0].row)
    path = work_in(beer, tmp_path / "a.xlsx", [step])
    for file, state in ((beer, "OK"), (path, "To undo")):
        front = openpyxl.load_workbook(file, data_only=True, read_only=True)["Front"]
        assert state in next(row for row in front.values if str(row[0]).startswith("No row of"))
    assert re.search(message, audited(path)["error"])


def test_a_figure_in_a_grey_cell_leaves_the_verdict_open(beer, places, tmp_path):
    cell = places.at("4D2 data", "Chemical Oxygen", 2003)
    audit = audited(edited(beer, tmp_path / "a.xlsx", {cell: 4}))
    assert audit["verdict"] == "open"
    assert [cells(f) for f in findings(audit) if f["rule"] == "cells-unread"] == [[cell]]


def test_the_report_and_the_marked_copy_show_a_fault(beer, places, tmp_path):
    path = edited(beer, tmp_path / "a.xlsx", dict.fromkeys(load_cells(places, 2002), 1e6))
    wastesheets.audit(path, report=tmp_path / "a.html", annotate=tmp_path / "b.xlsx")
    assert "instead of its original formula" in (tmp_path / "a.html").read_text("utf-8")
    assert [found["rule"] for found in errors(audited(tmp_path / "b.xlsx"))] == ["year-formula"]


def test_a_typed_over_worksheet_formula_that_moves_no_result_says_so(beer, tmp_path):
    audit = audited(edited(beer, tmp_path / "a.xlsx", {"4D2 CH4-1!E11": 5}))
    (found,) = errors(audit)
    assert (audit["verdict"], found["impact"]) == ("wrong", [])
    assert "Only the printed worksheets are affected" in found["message"]
    assert by_year(audit, "4D2 CH4", "recomputed")[2005] == pytest.approx(1.2e5 * PER_TONNE)


def test_treated_effluent_is_entered_on_the_data_sheet_alone(tmp_path):
    beer = wastesheets.blank(tmp_path / "blank.xlsx", "sector", years="2001-2001")
    places = Places(beer)
    # The last two rows of 4D2 CH4-3 are those on which an industry is chosen again.
    again = len(places.rows("4D2 data", "Share of the sector's")) - 2
    entries = [
        ("Industry Sectors", 0, "Beer and malt"),
        ("Total industry product", 0, 1e5),
        ("Type of treatment or discharge", 0, "Anaerobic reactor"),
        ("Type of treatment or discharge", 1, "Treated effluent"),
        ("Type of treatment or discharge pathway", 0, "Anaerobic reactor"),
        ("Industrial sector", 0, "Beer and malt"),
        ("Type of treatment or discharge pathway", again, "Treated effluent"),
        ("Share of the sector's", again, 0.2),
    ]
    changes = {places.at("4D2 data", name, "figure", nth): value for name, nth, value in entries}
    audit = audited(edited(beer, tmp_path / "a.xlsx", changes))
    assert not errors(audit) and "effluent-omitted" not in {f["rule"] for f in audit["findings"]}
    # 100,000 t x 6.3 x 2.9 x 20% that is left x 0.25 x 0.11.
    for witness in ("recomputed", "engine"):
        found = by_year(audit, "4D2 CH4", witness)[2001]
        assert found == pytest.approx(1e5 * PER_TONNE + 0.0100485)


def test_a_rate_that_changes_from_year_to_year_is_no_changed_factor(tmp_path):
    (table := tmp_path / "a.csv").write_text(STATISTICS)
    about = {"country": "Kenya", "years": "2018-2022", "data": [table]}
    wastesheets.new(tmp_path / "a.yaml", "sector", **about)
    assert "factor-changed" not in {f["rule"] for f in audited(tmp_path / "a.yaml")["findings"]}
