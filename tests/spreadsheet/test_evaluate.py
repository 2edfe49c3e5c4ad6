import json
import multiprocessing
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.books import area, at, book_of, written
from tests.support.libreoffice import needs_libreoffice, recalculate
from wastesheets.spreadsheet.cells import Cell, ErrorValue
from wastesheets.spreadsheet.evaluate.evaluator import Evaluator
from wastesheets.spreadsheet.formula.functions import SIGNATURES
from wastesheets.spreadsheet.load import load_book
from wastesheets.spreadsheet.references import Formulas

COLUMNS = {
    "A": ["Label", "Septic", "Ünï ΣΊΣ", "a*b", "what?", "5", 5, None, "NO", "septic"],
    "B": ["Amount", 1, 2, 4, 8, 16, 32, 64, "NO", "128"],
    "C": [1.5, '=""', None, "NO", -2, "5", True, 0, "ne, no", 3],
    "D": [1, "=1/0", "=NA()", None, "x", 2],
    "E": [10, 20, 30, 40, 50, 60, 70, 80, 90, 100],
    "G": ["a~b", "x\ny", "(a+b)", "Стоки", "污水"],
}
LINES = Path(__file__).with_name("excel_results.txt").read_text(encoding="utf-8").splitlines()
CASES = [re.split(" ([-=]>) ", line) for line in LINES if line and not line.startswith("# ")]
PLACES = {formula: Cell("S", row, 10) for row, (formula, _, _) in enumerate(CASES, 21)}


def is_result(value, text):
    if text.startswith("#"):
        return value == ErrorValue(text)
    expected = json.loads(text.lower() if text in ("TRUE", "FALSE") else text, parse_int=float)
    close = pytest.approx(expected, rel=1e-13, abs=0) if type(expected) is float else expected
    return type(value) is type(expected) and value == close


def fill(_, sheet):
    for column, values in COLUMNS.items():
        sheet.write_column(f"{column}1", values)
    for formula, cell in PLACES.items():
        if formula.startswith("{"):
            sheet.write_array_formula(f"{cell.address}:{cell.address}", f"{{={formula[1:]}")
        else:
            sheet.write_formula(cell.address, f"={formula}")


@pytest.fixture(scope="module")
def table():
    evaluator = evaluator_of(load_book(written(fill), "table.xlsx"))
    return evaluator.values() | evaluator.unevaluated


def evaluator_of(book):
    return Evaluator(book, Formulas(book))


def results(cells, *addresses, **fields):
    values = evaluator_of(book_of(cells, **fields)).values()
    return [values.get(at(address)) for address in addresses]


@pytest.mark.parametrize(("formula", "result"), [(case[0], case[2]) for case in CASES])
def test_gives_excels_result(table, formula, result):
    assert is_result(table[PLACES[formula]], result), table[PLACES[formula]]


@needs_libreoffice
def test_libreoffice_confirms_the_table(tmp_path):
    (path := tmp_path / "table.xlsx").write_bytes(written(fill))
    values = load_book(recalculate([path], tmp_path / "out")[0].read_bytes(), "table").values
    found = [(formula, values[PLACES[formula]], text) for formula, to, text in CASES if to == "->"]
    assert [case for case in found if not is_result(*case[1:])] == []


def test_every_function_that_is_evaluated_is_in_the_table():
    used = {name for formula in PLACES for name in re.findall(r"([A-Z][A-Z.\d]*)\(", formula)}
    assert {name for name in SIGNATURES if name[0].isupper()} - used == {"SINGLE"}


def test_changes_last_for_one_call():
    evaluator = evaluator_of(book_of({"A1": 2, "B1": "=A1*3", "C1": "=SUM(A1:B2)"}))
    assert evaluator.values({at("A1"): 5, at("A2"): 1.0})[at("C1")] == 21
    assert evaluator.values({at("B1"): "NO"}) == {at("A1"): 2, at("B1"): "NO", at("C1"): 2}
    assert evaluator.values({at("A1"): None}) == {at("B1"): 0, at("C1"): 0}
    assert evaluator.values({at("A1"): ErrorValue("#N/A")})[at("C1")] == ErrorValue("#N/A")
    assert evaluator.values({at("A1"): "=1+1"})[at("B1")] == ErrorValue("#VALUE!")
    assert evaluator.values() == {at("A1"): 2, at("B1"): 6, at("C1"): 8}


def test_a_change_below_the_used_area_reaches_a_whole_column():
    evaluator = evaluator_of(book_of({"A1": 2, "B1": "=SUM(A:A)", "B2": "=COUNTBLANK(A:A)"}))
    for address in ("A2", "A5000"):
        values = evaluator.values({at(address): 3.0})
        assert (values[at("B1")], values[at("B2")]) == (5, 1_048_574)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("=SUM(1,", "not a valid formula"),
        ("=1 2", "not a valid formula"),
        ("=IFERROR(MYSTERY(1),0)", "MYSTERY is unknown"),
        ("=RAND()", "RAND"),
        ("=ROUND(1)", "number of arguments"),
        ("=[1]Sheet1!A1", "another workbook"),
        ('=IFERROR(INDIRECT("[old.xlsx]S!A"&C1),0)', "another workbook"),
        ("=SUM(A1:A2)", "circular"),
        ("=SUM(OFFSET(C1,0,C1-5,2))", "circular"),
        ('=IFERROR(INDIRECT("B"&C1-2),0)', "circular"),
        ("=IFERROR(MATCH(2,C1:C3),0)", "not sorted"),
        ("=SUMPRODUCT(IF(C1:C3>1,1,0))", "not an array formula"),
    ],
)
def test_an_unevaluated_formula_keeps_its_stored_value(formula, reason):
    book = book_of({"A1": formula, "B1": "=A1*2", "C1": 3, "C2": 1, "C3": 2, "D1": "=B1+1"})
    book.values |= {at("A1"): 7.0, at("B1"): 14.0}
    evaluator = evaluator_of(book)
    assert reason in evaluator.unevaluated[at("A1")]
    assert at("D1") not in evaluator.unevaluated
    assert evaluator.values()[at("D1")] == 15


def test_only_the_cells_on_a_cycle_are_unevaluated():
    cells = {"A1": "=A2", "A2": "=A1", "B1": "=A1+1", "C1": "=C2+B1", "C2": "=C1"}
    evaluator = evaluator_of(book_of(cells))
    assert set(evaluator.unevaluated) == set(map(at, ["A1", "A2", "C1", "C2"]))
    assert isinstance(evaluator.values()[at("B1")], ErrorValue)
    assert evaluator.values({at("A1"): 1.0})[at("B1")] == 2


def test_subtotal_skips_other_subtotals_and_hidden_rows():
    cells = {"A1": 1, "A2": 2, "A3": "=SUBTOTAL(9,A1:A2)", "A4": 4}
    book = book_of(cells | {"B1": "=SUBTOTAL(9,A1:A4)", "C1": "=SUBTOTAL(109,A1:A4)"})
    book.tabs["S"].hidden_rows.add(2)
    values = evaluator_of(book).values()
    assert (values[at("B1")], values[at("C1")]) == (7, 5)
    book.tabs["S"].filtered = True
    assert evaluator_of(book).values()[at("B1")] == 5


def test_indirect_waits_for_the_formulas_that_it_finds():
    cells = {"A1": "=INDIRECT(B1)+1", "B1": "total", "Ünï's!C5": "=C6*2", "Ünï's!C6": "=1+2"}
    assert results(cells, "A1", names={("", "total"): "'Ünï''s'!$C$5"}) == [7]


def test_an_array_formula_fills_its_area_and_no_more():
    cells = {"A1": 1, "A2": 2, "A3": 3, "C2": "=A1:A3*10", "D1": "={1;2}", "E1": "=SUM(D1:D2)"}
    cells |= dict.fromkeys(["B1", "B2", "B3"], "=A1:A2*2")
    arrays = {at(address): area("B1:B3") for address in ("B1", "B2", "B3")}
    found = results(cells, "B1", "B2", "B3", "C2", "E1", arrays=arrays)
    assert found == [2, 4, ErrorValue("#N/A"), 20, 1]


def test_long_chains_and_long_sums():
    chain = {f"A{row}": f"=A{row + 1}+1" for row in range(1, 3001)}
    assert results(chain | {"B1": "=" + "+".join(["A1"] * 100)}, "B1") == [300_000]


def test_results_keep_their_kind_from_one_batch_to_the_next(monkeypatch):
    monkeypatch.setattr("wastesheets.spreadsheet.evaluate.evaluator._BATCH_SIZE", 1)
    first = {"A1": '=""', "A2": '="5"', "A3": "=Z9", "A4": "=1>0", "A5": "=NA()", "A6": "=2*3"}
    readers = ["=ISBLANK(A1)", "=SUM(A1:A4)", "=COUNTA(A1:A4)", "=A4", "=ISNA(A5)", "=A6+A2"]
    second = {f"B{row}": formula for row, formula in enumerate(readers, 1)}
    assert results(second | first, *second) == [False, 0, 4, True, True, 11]
    found_late = {"A1": "=INDIRECT(B1)+1", "B1": "C1", "C1": "=C2*2", "C2": "=1+2"}
    assert results(found_late, "A1") == [7]


def test_a_formula_that_the_library_rejects_costs_only_its_cell():
    evaluator = evaluator_of(book_of({"A1": f"={'-' * 100}1", "A2": "=1+1"}))
    assert (list(evaluator.unevaluated), evaluator.values()[at("A2")]) == ([at("A1")], 2)


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux forks safely")
def test_the_default_evaluator_works_after_a_fork():
    def check():
        assert results({"A1": '="a"&1'}, "A1") == ["a1"]

    check()
    child = multiprocessing.get_context("fork").Process(target=check, daemon=True)
    child.start()
    child.join(30)
    assert child.exitcode == 0


def test_no_library_is_imported_until_it_is_needed():
    code = (
        "import sys, wastesheets.spreadsheet.load, wastesheets.spreadsheet.evaluate.evaluator;"
        "assert not {'formualizer', 'formulas', 'numpy', 'openpyxl'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
