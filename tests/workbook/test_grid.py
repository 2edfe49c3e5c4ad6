from wastesheets.spreadsheet.cells import Book, Cell, Tab
from wastesheets.workbook.grid import Grid

A1, A2, A3 = (Cell("S", row, 1) for row in (1, 2, 3))


def test_an_ignored_cell_reads_as_empty_but_formulas_still_see_it():
    grid = Grid(Book({"S": Tab("S")}, {A1: 2.0, A2: 3.0}, {A3: "A1*A2"}))
    grid.ignore([A1, A3])
    assert grid.is_empty(A1)
    assert grid.lines["S"] == {2: {1: 3.0}, 3: {1: 6.0}}
    assert grid.supposing({A2: 5.0}).values == {A2: 5.0, A3: 10.0}
