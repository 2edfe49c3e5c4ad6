"""Taking an IF's branch beforehand changes no result, and spares the library the other branch."""

import pytest

from tests.support.books import at, book_of
from wastesheets.spreadsheet.cells import ErrorValue
from wastesheets.spreadsheet.evaluate.with_formualizer import FormualizerBackend
from wastesheets.workbook.grid import Grid

NA = ErrorValue("#N/A")
LONG = "+".join(f"D{row}" for row in range(1, 21))
ONES = {f"D{row}": 1 for row in range(1, 21)}


@pytest.mark.parametrize(
    ("held", "is_empty", "is_zero"),
    [
        ({}, True, True),
        ({"A1": 0}, False, True),
        ({"A1": 2}, False, False),
        ({"A1": "0"}, False, False),
        ({"A1": " "}, False, False),
        ({"A1": '=""'}, True, False),
        ({"A1": '=LEFT("a",0)'}, True, False),
        ({"A1": "=Z9"}, False, True),
        ({"A1": "=2-2"}, False, True),
        ({"A1": "=NA()"}, NA, NA),
    ],
)
@pytest.mark.parametrize("twenty", [LONG, "20"], ids=["long", "short"])
def test_a_test_comes_out_as_in_a_spreadsheet(held, is_empty, is_zero, twenty):
    tests = {"B1": 'A1=""', "B2": "A1=0", "B3": 'A1<>""'}
    cells = {cell: f'=IF({test},{twenty},"no")' for cell, test in tests.items()}
    values = Grid(book_of(held | ONES | cells)).values
    outcomes = (is_empty, is_zero, NA if is_empty == NA else not is_empty)
    assert [values[at(cell)] for cell in tests] == [
        {True: 20, False: "no", NA: NA}[outcome] for outcome in outcomes
    ]


def test_a_branch_that_is_a_blank_cell_or_a_sum_that_cancels_gives_zero():
    cells = {"B1": '=IF(A1="",A2,1)', "B2": '=IF(A1="",1-0.9-0.1,1)', "B3": '=IF(A1="",,1)'}
    values = Grid(book_of(cells)).values
    assert [values[at(cell)] for cell in cells] == [0, 0, 0]


def test_a_spare_row_reaches_the_library_only_once_it_is_used(monkeypatch):
    sent, text = [], FormualizerBackend._text
    monkeypatch.setattr(
        FormualizerBackend, "_text", lambda *given: sent.append(given[1]) or text(*given)
    )
    grid = Grid(book_of(ONES | {"B1": "=TRIM(A1)", "C1": f'=IF(B1="","",{LONG})', "E1": "=N(C1)"}))
    assert (grid.values[at("C1")], grid.values[at("E1")], at("C1") in sent) == ("", 0, False)
    assert grid.evaluate({at("A1"): "Town"})[at("E1")] == 20
