"""Have the library `formulas` read and calculate a file by itself, as a second opinion.

Nothing of ours stands between the file and the results: not our loader, parser or corrections.
"""

import logging
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import formulas
import numpy as np

from ..cells import Area, Book, Cell, ErrorValue, Value
from ..formula.resolve import ReferenceResolver

MOST_FORMULAS = 40_000
"""The library takes about 130 kB of memory and a hundredth of a second for each."""
MOST_CELLS = 1_000_000
"""It visits every cell of a range, and of a sheet up to its last. `A:A` alone takes 700 MB."""

_FILE = "book.xlsx"
_TOO_LARGE = f"its sheets or ranges span more than {MOST_CELLS:,} cells, as a whole column does"

# A failure shows in the results. Without a handler, its traceback would be printed as well.
for _logger in ("formulas", "schedula"):
    logging.getLogger(_logger).addHandler(logging.NullHandler())


class NotCalculated(Exception):
    """The library gives no results for a file. The text follows "because"."""


def calculate(data: bytes, book: Book) -> dict[Cell, Value]:
    """The result of each of `book`'s formulas in the .xlsx file `data`. None where it has none."""
    if len(book.formulas) > MOST_FORMULAS:
        raise NotCalculated(f"it has more than {MOST_FORMULAS:,} formulas")
    if _cells_in_ranges(book) > MOST_CELLS:
        raise NotCalculated(_TOO_LARGE)
    with TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        (path := Path(folder, _FILE)).write_bytes(data)
        try:
            solution = _solution(path)
        except NotCalculated:
            raise
        except Exception as error:  # The library and openpyxl raise many kinds.
            raise NotCalculated("the second program cannot read it") from error
    return {cell: _result(solution, book, cell) for cell in book.formulas}


def _cells_in_ranges(book: Book) -> int:
    resolver = ReferenceResolver(book)
    read = {a for cell, text in book.formulas.items() for a in resolver.resolve(text, cell).areas}
    return sum(area.size for area in read.union(*(tab.merged for tab in book.tabs.values())))


def _solution(path: Path) -> Any:
    model = formulas.ExcelModel()
    workbook, _ = model.add_book(str(path))
    if sum(sheet.max_row * sheet.max_column for sheet in workbook.worksheets) > MOST_CELLS:
        raise NotCalculated(_TOO_LARGE)
    # To complete the model would be to open the other files that its formulas name.
    return model.loads(str(path)).finish(complete=False).calculate()


def _result(solution: Any, book: Book, cell: Cell) -> Value:
    area = book.arrays.get(cell) or Area(*cell, *cell[1:])
    found = solution.get(f"'[{_FILE}]{cell.tab.upper()}'!{area.address}")
    if found is None:
        return None
    value = found.value[cell.row - area.top, cell.column - area.left]
    if isinstance(value, formulas.XlError):
        return ErrorValue(str(value))
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, int | float | np.number):
        return float(value)
    return str(value)
