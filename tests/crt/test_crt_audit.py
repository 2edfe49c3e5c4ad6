"""The reporting tables' own arithmetic, on Italy's real submission."""

import csv
from dataclasses import replace

import pytest

from tests.support.books import at
from tests.support.reporting import audit_crt, changed, italy, moved, places, raised
from tests.support.workbooks import CLEAN, SHARED
from wastesheets import InputError
from wastesheets.api.audit_outcome import Audit
from wastesheets.crt.reading import tables_in
from wastesheets.spreadsheet.load import load_book


def found(book, **options):
    return audit_crt(book, "italy.xlsx", **options).findings


def test_the_real_file_has_no_finding_and_gives_its_totals():
    audit = audit_crt(italy(), "italy.xlsx")
    assert (audit.findings, audit.country, audit.year) == ((), "Italy", 2023)
    assert audit.sector.co2_eq == pytest.approx(20236.10179651511)
    results = {result.name: result for result in audit.results}
    assert results["5.D.1 N2O"].reported == 4.485581318788795
    assert (results["5.E CH4"].key, results["5.E CH4"].engine) == ("NO", None)
    assert Audit([audit]).ok


def test_no_year_of_the_real_series_has_a_finding():
    book, years = italy(), {}
    with (SHARED / "real" / "ITA_CRT_Table5_all_years.csv").open(encoding="utf-8") as file:
        for line in csv.DictReader(file):
            cell = f"{line['sheet']}!{line['cell']}"
            years.setdefault(line["year"], {})[cell] = _value(line["value"])
    assert len(years) == 34
    assert {year: found(changed(book, cells)) for year, cells in years.items()} == dict.fromkeys(
        years, ()
    )


def _value(text):
    try:
        return float(text)
    except ValueError:
        return text


def test_a_change_in_any_figure_that_enters_the_arithmetic_is_one_finding_that_names_it():
    book, missed, tried = italy(), [], 0
    for cell, value in book.values.items():
        if isinstance(value, float):
            name, tried = f"{cell.tab}!{cell.address}", tried + 1
            findings = found(changed(book, {name: value * 1.1}))
            assert [(f.severity, name in places(f)) for f in findings] in ([], [("error", True)])
            missed += [] if findings else [name]
    assert tried == 193
    # The MCFs, the sludge and the additional information enter no sum or factor.
    free = ["Table5.A!D11", "Table5.A!D14", "Table5.D!D10"]
    assert sorted(missed) == sorted(free + [f"Table5.D!O{row}" for row in range(7, 13)])


def test_a_slip_is_traced_to_its_cell_with_its_size():
    (finding,) = found(changed(italy(), {"Table5.D!H11": 551.01485259257906}))
    assert places(finding) == ["Table5.D!H11", "Table5.D!F11", "Table5!D23"]
    assert "It has 551.015, but only 55.1015 agrees with" in finding.text
    (impact,) = finding.impacts
    assert (impact.name, impact.gg) == ("5.D.2 CH4", pytest.approx(9 * 55.101485259))


@pytest.mark.parametrize(
    ("cell", "value", "rule"),
    [
        ("Table5.D!K10", 314.86036432230605, "crt-sign"),
        ("Table5.D!D10", -700.0, "crt-sign"),
        ("Table5.D!F10", 38.92161863612867 / 2315.4042844283576, "crt-implied-factor"),
        ("Table5.C!G10", 101.33164509561986 + 11.28035549603213, "crt-sum"),
        ("Table5!J10", "NE", "crt-co2-eq"),
        ("Table5!D13", "NO", "crt-tables-differ"),
        ("Table5.B!F11", "about 4", "crt-entry"),
        ("Table5.B!F12", None, "crt-incomplete"),
        ("Table5.C!I1", "2022", "crt-mixed"),
        ("Table5.D!L3", "Malta", "crt-mixed"),
    ],
)
def test_each_kind_of_fault_has_its_rule(cell, value, rule):
    findings = found(changed(italy(), {cell: value}))
    assert [(f.rule, places(f)[0]) for f in findings] == [(rule, cell)]


@pytest.mark.parametrize("decimals", [2, 4])
def test_rounded_tables_pass_and_a_slip_in_them_does_not(decimals):
    book = italy()
    values = {c: round(v, decimals) if isinstance(v, float) else v for c, v in book.values.items()}
    rounded = replace(book, values=values)
    assert found(rounded) == ()
    assert places(found(changed(rounded, {"Table5!D22": 39.92}))[0])[0] == "Table5!D22"


def test_a_confidential_part_and_a_number_as_text_are_no_errors():
    assert found(changed(italy(), {"Table5.B!F11": "C", "Table5.A!F14": "67,08617993791323"})) == ()


def test_other_warming_potentials_are_one_finding():
    book = italy()
    assert [(f.rule, f.severity) for f in found(book, gwp="AR4")] == [("crt-gwp", "note")]

    def number(cell):
        return value if isinstance(value := book.values.get(at(cell)), float) else 0.0

    by_ar4 = {
        f"Table5!J{n}": number(f"Table5!C{n}")
        + 25 * number(f"Table5!D{n}")
        + 298 * number(f"Table5!E{n}")
        for n in range(10, 24)
    }
    (finding,) = found(changed(book, by_ar4))
    assert (finding.severity, "calculated with AR4" in finding.text) == ("warning", True)


def test_rows_and_columns_are_found_where_others_were_inserted():
    def shifted(cell):
        return cell._replace(
            row=cell.row + 2 * (cell.row > 10), column=cell.column + (cell.column > 3)
        )

    book = changed(
        moved(italy(), shifted), {"Table5.C!B11": "5.C.1.a.ii.1. Industrial solid wastes"}
    )
    assert found(book) == ()
    assert places(found(changed(book, {"Table5.D!I13": 60.0}))[0])[0] == "Table5.D!I13"


def test_a_reviewers_remarks_beside_a_table_are_not_its_country_or_year():
    remarks = {f"Table5!L{row}": "checked" for row in (1, 3, 8, 10)}
    audit = audit_crt(changed(italy(), remarks), "a.xlsx")
    assert (audit.country, audit.year, audit.findings) == ("Italy", 2023, ())


def test_what_is_missing_is_said_and_is_no_false_error():
    book = moved(italy(), lambda c: None if c.tab == "Table5.B" or c[:2] == ("Table5.A", 11) else c)
    audit = audit_crt(book, "a.xlsx")
    assert [(f.rule, f.where) for f in raised(audit.findings)] == [
        ("crt-incomplete", "Table5.A"),
        ("crt-incomplete", "Table5.B"),
    ]
    assert audit.not_found == ("Table5.B",)


def test_a_missing_column_is_refused_and_not_misread():
    book = moved(italy(), lambda c: None if (c.tab, c.column) == ("Table5.D", 9) else c)
    with pytest.raises(
        InputError, match=r'a\.xlsx, tab "Table5\.D": the column of N2O from plants'
    ):
        audit_crt(book, "a.xlsx")


def test_a_formula_with_no_stored_result_is_evaluated():
    book = moved(italy(), lambda cell: None if cell == at("Table5!D21") else cell)
    assert found(replace(book, formulas={at("Table5!D21"): "SUM(D22:D24)"})) == ()
    assert found(replace(book, formulas={at("Table5!D21"): "SUM(D23:D24)"})) != ()


def test_an_ignored_rule_is_counted():
    audit = audit_crt(changed(italy(), {"Table5.D!F11": 0.3}), "a", ignore={"crt-implied-factor"})
    assert (audit.findings, audit.ignored) == ((), (("crt-implied-factor", 1),))


def test_worksheets_are_no_reporting_tables():
    book = load_book(CLEAN.read_bytes(), "a.xlsx")
    assert not tables_in(book, "a.xlsx")
    with pytest.raises(InputError, match="has none of the reporting tables"):
        audit_crt(book, "a.xlsx")
    assert tables_in(italy(), "a.xlsx")
