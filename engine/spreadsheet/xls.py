"""The values stored in an .xls file. Unlike calamine, xlrd keeps errors and exact dates."""

import io
import math
import struct
from typing import Any

from ..core import limits
from ..core.errors import InputError
from .cells import Area, Book, Cell, ErrorValue, Tab, Value
from .package import DAMAGED, PROTECTED, is_encrypted_package

# A CalcMode record of 0, then the head of the CalcCount record. xlrd skips both.
_MANUAL_CALCULATION = bytes.fromhex("0d00 0200 0000 0c00 0200")
_HEAD = struct.Struct("<HH")
# Formula, LabelSst, Number, Label, BoolErr and RK; then MulRk.
_CELL_RECORDS = {0x0006, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E}
_RUN_OF_NUMBERS = 0x00BD
_STREAMS = ("workbook", "book")


def stored_values(data: bytes, name: str) -> Book:
    """A compound file's values, merged cells and hidden rows, without its formulas."""
    if is_encrypted_package(data):
        raise InputError(f"{name} {PROTECTED}")
    try:
        return _read(data, name)
    except (ImportError, InputError):
        raise
    except Exception as error:  # On a broken file xlrd raises nearly anything.
        raise InputError(f"{name} {_problem(error)}") from error


def _read(data: bytes, name: str) -> Book:
    import xlrd

    _check_chains(xlrd.compdoc.CompDoc(data, logfile=io.StringIO()))
    try:
        return _book(data, name, styles=True)
    except InputError:
        raise
    except Exception:  # Without styles, only the merged cells and hidden rows are lost.
        return _book(data, name, styles=False)


def _book(data: bytes, name: str, styles: bool) -> Book:
    import xlrd

    workbook = xlrd.open_workbook(
        file_contents=data,
        formatting_info=styles,
        ragged_rows=True,
        on_demand=True,
        logfile=io.StringIO(),  # Its warnings would otherwise go to standard output.
    )
    limits.SHEETS.check(workbook.nsheets, name)
    _count_cells(workbook.mem, workbook.base, limits.LimitCounter(limits.CELLS, name))
    book = Book(
        manual_calculation=_MANUAL_CALCULATION in data, dates_from_1904=bool(workbook.datemode)
    )
    for number in range(workbook.nsheets):
        sheet = workbook.sheet_by_index(number)
        book.tabs[sheet.name] = _tab(sheet)
        book.values.update(_values(sheet))
        limits.CELLS.check(len(book.values), name)
        workbook.unload_sheet(number)
    return book


def _count_cells(stream: bytes, place: int, cells: limits.LimitCounter) -> None:
    """Count the cells from the record headers alone, which is far faster than reading them."""
    while place + _HEAD.size <= len(stream):
        kind, size = _HEAD.unpack_from(stream, place)
        if kind in _CELL_RECORDS:
            cells.add(1)
        elif kind == _RUN_OF_NUMBERS:
            cells.add(size // 6 - 1)
        elif not kind:
            return
        place += _HEAD.size + size


def _check_chains(document: Any) -> None:
    """Refuse a loop in a short stream's sectors, which xlrd would follow until memory is full."""
    for entry in document.dirlist:
        if entry.name.lower() in _STREAMS and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("A stream's sectors form a loop")
                seen.add(sector)
                sector = document.SSAT[sector]


def _problem(error: Exception) -> str:
    if "is encrypted" in str(error):
        # Excel also encrypts an .xls whose structure is protected, and opens it without asking.
        return f"{PROTECTED} If Excel asks for none, save it as .xlsx."
    if "Can't find workbook" in str(error):
        return "is another kind of document, such as a .doc, not a workbook. Give the workbook."
    return DAMAGED


def _tab(sheet: Any) -> Tab:
    merged = [
        Area(sheet.name, top + 1, left + 1, bottom, right)
        for top, bottom, left, right in sheet.merged_cells
    ]
    hidden = {row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden}
    return Tab(sheet.name, merged, hidden)


def _values(sheet: Any) -> dict[Cell, Value]:
    import xlrd

    values: dict[Cell, Value] = {}
    for row in range(sheet.nrows):
        cells = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
        for column, (kind, value) in enumerate(cells):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            if kind == xlrd.XL_CELL_ERROR:
                value = ErrorValue(xlrd.error_text_from_code.get(value, "#N/A"))
            elif kind == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif kind != xlrd.XL_CELL_TEXT:
                value = float(value) if math.isfinite(value) else ErrorValue("#NUM!")
            values[Cell(sheet.name, row + 1, column + 1)] = value
    return values
