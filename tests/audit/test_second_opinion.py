"""`--evaluator formulas`: the library reads the file itself, and any difference is explained."""

import subprocess
import sys

import formulas
import openpyxl
import pytest

import wastesheets
from tests.support.books import at, book_of
from tests.support.industry import TOTAL, industry
from tests.support.workbooks import ROOT, audited, findings, summary, totals
from wastesheets.spreadsheet.evaluate import with_formulas
from wastesheets.spreadsheet.evaluate.differences import differences
from wastesheets.workbook.grid import Grid

STORED = ROOT / "tests" / "stored"


@pytest.fixture
def second(tmp_path):
    def audit(*arguments, **options):
        (path := tmp_path / "a.xlsx").write_bytes(industry(*arguments))
        return audited(path, evaluator="formulas", **options)

    return audit


def assert_right(audit):
    assert audit["verdict"] == "right"
    for witness in ("reported", "recomputed", "engine"):
        assert totals(audit, witness)["4D2 CH4"] == pytest.approx(TOTAL)


def test_where_both_agree_the_audit_is_the_same(second, tmp_path):
    assert second() == audited(tmp_path / "a.xlsx")


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("=SUMPRODUCT(--(B8:B8>0),B8:B8,C8:C8)", "reads --x as x"),
        ("=SUBTOTAL(6,B8:C8)", "does not know a function"),
        ("=_xlfn.LET(_xlpm.bo,B8,_xlpm.ef,_xlpm.bo*C8,_xlpm.ef)", "does not know a function"),
        ('=B8*C8*COUNTIF(A8,"*REACTOR*")', "wildcards"),
        ("=B8*C8*ROUND(1.005,2)/1.01", "rounds in binary"),
        ("=B8*C8*(1+COUNT(J1:J2))", "a number stored as text"),
    ],
)
def test_a_known_departure_is_said_once_at_its_cell_and_is_no_error(second, formula, why, capfd):
    audit = second({"EF!D8": (formula, 0.2), "EF!J1": "12"})
    (finding,) = (found for found in audit["findings"] if found["rule"].startswith("evaluators"))
    assert (finding["rule"], finding["sheet"], finding["cell"]) == ("evaluators-differ", "EF", "D8")
    assert "programs differ: the first (formualizer) gives 0.2," in finding["message"]
    assert why in finding["message"] and finding["related"] == []
    assert findings(audit, "error") == [] and capfd.readouterr() == ("", "")
    assert totals(audit, "recomputed")["4D2 CH4"] == pytest.approx(TOTAL)


def test_a_difference_that_nothing_explains_leaves_the_verdict_open(second, monkeypatch):
    changes = {"EF!D8": ("=PRODUCT(B8:C8)", 0.2)}
    assert_right(second(changes))
    monkeypatch.setitem(formulas.get_functions(), "PRODUCT", lambda *_: 0.3)
    audit = second(changes)
    assert (audit["verdict"], summary(audit)) == ("open", [("evaluators-unexplained", "EF!D8")])
    assert (
        "(formualizer) gives 0.2, and the second (formulas) gives 0.3"
        in findings(audit)[0]["message"]
    )
    assert_right(second(changes, ignore=["evaluators-unexplained"]))


def test_a_typed_empty_text_is_a_known_departure():
    book = book_of({"A1": "", "B1": "=A1", "A2": '=""', "B2": "=A2"})
    grid, theirs = Grid(book), {at("B1"): 0.0, at("A2"): "", at("B2"): 0.0}
    found = differences(book, grid.formulas, grid.evaluator, theirs)
    assert {d.cell.address: "empty text" in d.reason for d in found} == {"B1": True, "B2": False}


def test_stale_results_are_still_found(second):
    assert [rule for rule, _ in summary(second({"Net!F8": 0}))] == ["stale-results"]


def far_format(workbook, tabs):
    tabs["EF"].write_blank(1_000_000, 20, None, workbook.add_format({"bold": True}))


@pytest.mark.parametrize(
    "arguments", [({"Net!F8": ("=400000+SUM(Load!K:K)", 400_000)},), ({}, far_format)]
)
def test_a_file_that_would_fill_the_memory_is_not_given_to_the_library(second, arguments):
    audit = second(*arguments)
    (finding,) = findings(audit)
    assert finding["rule"] == "evaluators-differ" and "1,000,000 cells" in finding["message"]
    assert_right(audit)


def test_too_many_formulas_and_a_failure_of_the_library_are_said(second, monkeypatch):
    monkeypatch.setattr(formulas.ExcelModel, "calculate", lambda _: 1 / 0)
    audit = second()
    assert "the second program cannot read it" in findings(audit)[0]["message"]
    assert_right(audit)
    monkeypatch.setattr(with_formulas, "MOST_FORMULAS", 5)
    assert "more than 5 formulas" in findings(second())[0]["message"]


def test_a_workbook_that_a_formula_names_is_not_opened(second, tmp_path):
    other = openpyxl.Workbook()
    other.active["A1"] = 0.777
    other.save(tmp_path / "other.xlsx")
    audit = second({"EF!D8": (f"='{tmp_path}/[other.xlsx]Sheet'!A1", 0.2)})
    (note,) = (found for found in audit["findings"] if found["rule"] == "evaluators-differ")
    assert note["severity"] == "note" and "0.777" not in note["message"]


@pytest.mark.slow(most=1)
@pytest.mark.parametrize("name", ["waste-1996-format-1", "format-1"])
def test_a_workbook_of_an_earlier_release_gets_no_error(name):
    first = audited(STORED / f"{name}.xlsx")
    audit = audited(STORED / f"{name}.xlsx", evaluator="formulas")
    assert {found["rule"] for found in findings(audit)} == {"evaluators-differ"}
    assert (audit["verdict"], audit["results"]) == (first["verdict"], first["results"])


@pytest.mark.slow
def test_an_inventory_is_calculated_through_the_workbook_that_it_fills(monkeypatch):
    monkeypatch.setitem(formulas.get_functions(), "VLOOKUP", lambda *_: 7.0)
    audit = audited(ROOT / "examples" / "waste-1996.yaml", evaluator="formulas")
    assert "evaluators-unexplained" in dict(summary(audit))


def test_an_unknown_evaluator_is_refused():
    with pytest.raises(wastesheets.InputError, match="formualizer or formulas"):
        wastesheets.audit("a.xlsx", evaluator="excel")


def test_the_library_is_imported_only_when_it_is_chosen(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(industry())
    code = (
        "import sys, wastesheets; assert wastesheets.audit(sys.argv[1]).ok;"
        "assert not {'formulas', 'openpyxl'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code, path], check=True)
