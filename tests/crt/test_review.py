"""The method behind reporting tables, their added rows, and the questions that follow."""

import openpyxl
import pytest

import wastesheets
from tests.support.reporting import audit_crt, changed, italy, moved, places, raised
from tests.support.workbooks import SHARED
from wastesheets.crt.audit import audit_tables
from wastesheets.crt.reading import read_tables
from wastesheets.crt.review.differences import differences
from wastesheets.crt.review.method import check_method
from wastesheets.crt.review.years import CountryYears

FAULTS = SHARED / "faults" / "tables"
needs_shared = pytest.mark.skipif(not FAULTS.is_dir(), reason="../shared is absent")


def tables(changes=(), name="a.xlsx"):
    return read_tables(changed(italy(), dict(changes)), name)


@pytest.mark.parametrize(
    ("cell", "value", "rule"),
    [
        ("Table5.A!D11", 100.0, "factor-impossible"),
        ("Table5.A!D11", 0.6, "factor-unusual"),
        ("Table5.B!D11", 25.0, "factor-unusual"),
        ("Table5.B!E11", 0.1, "factor-unusual"),
        ("Table5.C!D15", 4000.0, "factor-impossible"),
        ("Table5.C!E22", 14.0, "factor-unusual"),
        ("Table5.D!F10", 0.9, "factor-impossible"),
        ("Table5.D!F11", 0.3, "factor-unusual"),
        ("Table5.D!O10", 2.0, "factor-unusual"),
        ("Table5.D!D10", 3000.0, "figure-not-reproduced"),
        ("Table5.D!E10", 900.0, "figure-not-reproduced"),
        ("Table5.D!C10", 9000.0, "figure-not-reproduced"),
        ("Table5.D!I10", 0.001, "figure-not-reproduced"),
    ],
)
def test_a_figure_beyond_the_ipccs_tables_is_questioned(cell, value, rule):
    assert list(check_method(tables().own, "AR5")) == []
    found = [(f.rule, places(f)[0]) for f in check_method(tables({cell: value}).own, "AR5")]
    assert (rule, cell) in found


def test_the_size_of_an_unusual_factor_is_what_its_range_would_change():
    (finding,) = check_method(tables({"Table5.B!E11": 3.2}).own, "AR5")
    # Table 4.1 allows 1.6, so half of the row's 1.460916 kt of N2O is in question.
    assert finding.impacts[0].gg == pytest.approx(1.460916 / 2)
    assert finding.reference == "IPCC 2006 Table 4.1, p. 4.6"


def reviewed(changes):
    book = changed(italy(), changes)
    return raised(audit_tables(read_tables(book, "a.xlsx"), book).findings, "warning")


def test_no_for_domestic_wastewater_is_questioned():
    found = reviewed({"Table5!D22": "NO", "Table5.D!H10": "NO"})
    assert [(f.rule, places(f)) for f in found] == [("source-denied", ["Table5!D22"])]


@pytest.mark.parametrize(
    ("path", "reason", "rules"),
    [
        ("Sectors/Totals > Waste > Wastewater treatment and discharge", "Under effluent", []),
        ("5.D  Wastewater/5.D.2  Industrial Wastewater", "Under effluent", []),
        ("5.D  Wastewater/5.D.1  Domestic Wastewater", "Under effluent", ["key-unexplained"]),
        ("5.D.2. Industrial wastewater", "[To complete: say where]", ["key-unexplained"]),
        ("5.D.2. Industrial wastewater", None, ["key-unexplained"]),
    ],
)
def test_an_ie_needs_its_own_line_with_a_reason_in_table_9(path, reason, rules):
    table = {"B1": 'Sources and sinks reported elsewhere ("IE")', "B2": "GHG", "B3": "N2O"}
    table |= {"C2": "Source/sink category", "D2": "Explanation", "C3": path, "D3": reason}
    assert [f.rule for f in reviewed({f"Table9!{c}": v for c, v in table.items()})] == rules


@pytest.mark.parametrize("labels", [("5.E.1. Fires", "5.E.2. Sorting"), ("Fires", "Sorting")])
def test_added_rows_are_summed_like_any_other(labels):
    book = moved(
        italy(), lambda c: c._replace(row=c.row + 2) if c[:1] == ("Table5",) and c.row > 25 else c
    )
    added = {"B26": labels[0], "F26": 0.25, "B27": labels[1], "F27": 0.5, "F25": 0.75}
    added |= {"F10": book.values["Table5", 10, 6] + 0.75}
    book = changed(book, {f"Table5!{cell}": value for cell, value in added.items()})
    assert audit_crt(book, "a.xlsx").findings == ()
    (error,) = audit_crt(changed(book, {"Table5!F27": 0.95}), "a.xlsx").findings
    assert (error.severity, "Table5!F27" in places(error)) == ("error", True)


@needs_shared
@pytest.mark.parametrize("name", ["crt-numbers-as-text.xlsx", "crt-other-memo-codes.xlsx"])
def test_numbers_as_text_and_other_memo_codes_give_no_finding(name):
    audit = wastesheets.audit(FAULTS / name)
    assert (audit.findings.empty, audit.all_right) == (True, True)
    assert "390.391" in audit.to_text()


@needs_shared
def test_a_tenfold_fall_between_two_files_is_the_first_question(tmp_path):
    files = {"questions": tmp_path / "q.xlsx", "report": tmp_path / "r.html"}
    audit = wastesheets.audit(FAULTS / "crt-two-years", workers=1, **files)
    sizes = list(audit.questions.co2_eq.dropna())
    assert (sizes[0], sizes) == (pytest.approx(0.9 * 244.0397), sorted(sizes, reverse=True))
    heading, first = openpyxl.load_workbook(files["questions"])["Questions"].iter_rows(4, 5)
    row = {name.value: cell.value for name, cell in zip(heading, first, strict=True)}
    assert (row["Cells"], row["Reference"]) == ("Table5.A!F11", "IPCC 2006 Volume 1, Table 6.1")
    page = files["report"].read_text(encoding="utf-8")
    assert page.rindex("Questions for the country") > page.rindex("<h1>")


def test_a_trend_table_must_repeat_each_years_own_file():
    trend = {"B8": "GREENHOUSE GAS SOURCE", "C8": "2023", "D8": "2024", "C9": "(kt)", "D9": "(kt)"}
    trend |= {"B10": "5.A. Solid waste disposal", "C10": 600.0, "D10": 559.8906810745}
    years = {
        f"Table5{tab}!{c}1": "2024"
        for tab, c in zip(("", ".A", ".B", ".C", ".D"), "JHIIL", strict=True)
    }
    later = tables(years | {f"Table10s3!{cell}": value for cell, value in trend.items()}, "b.xlsx")
    found = [
        (n, f)
        for n, f in CountryYears({0: tables(), 1: later}, "AR5").findings()
        if f.rule == "files-differ"
    ]
    assert [(n, places(f)) for n, f in found] == [(1, ["Table10s3!C10"])]
    assert found[0][1].impacts[0].gg == pytest.approx(600 - 559.8907, abs=1e-4)


def test_diff_splits_a_recalculation_between_activity_and_factor():
    """Twice the organics at 0.125 in place of 0.25 would cancel out, so the factor is 0.2."""
    organics, emitted = 220.4059410370316, 55.1014852592579
    new = {"C11": 2 * organics, "F11": 0.2, "H11": 0.4 * organics, "O8": 40.0}
    changes = {f"Table5.D!{cell}": value for cell, value in new.items()}
    (year,) = differences([tables()], [tables(changes | {"Table5!D23": 0.4 * organics})], "AR5")
    (total,) = (total for total in year.totals if total.parts)
    assert {part.name: part.kt for part in total.parts} == pytest.approx(
        {
            "5.D.2 total organic product": organics * (0.25 + 0.2) / 2,
            "5.D.2 implied CH4 factor": -0.05 * 1.5 * organics,
        }
    )
    assert sum(part.kt for part in total.parts) == pytest.approx(0.4 * organics - emitted)
    assert [part.name for part in year.idle] == ["5.D.1 protein consumption"]
