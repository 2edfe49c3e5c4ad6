"""The values stored in an .xls file.

calamine reads them, from a copy that has only the records of values. Given the whole file, it
turns numbers that are shown as dates into inexact dates, takes a chart's figures for cells, and
can exhaust the memory on a damaged file. It gives no settings, so those are noted on the way.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum

from ..core import limits
from ..core.errors import InputError
from . import compound_file
from .cells import Area, Book, Cell, ErrorValue, Tab, Value
from .package import PROTECTED, SAVE_AS, is_encrypted_package, reading_with_calamine

MAX_SPANNED_CELLS = 20_000_000
"""calamine holds all tabs at once, and aborts the process if memory runs out."""


class _Record(IntEnum):
    """The kinds of record that matter here, by their names in Microsoft's [MS-XLS]."""

    BOF = 0x0809
    BOOL_ERR = 0x0205
    BOUND_SHEET = 0x0085
    CALC_MODE = 0x000D
    CALC_PRECISION = 0x000E
    CODE_PAGE = 0x0042
    CONTINUE = 0x003C
    DATE_1904 = 0x0022
    EOF = 0x000A
    FILE_PASS = 0x002F
    FORMULA = 0x0006
    INTERFACE_END = 0x00E2
    LABEL = 0x0204
    LABEL_SST = 0x00FD
    MERGE_CELLS = 0x00E5
    MUL_RK = 0x00BD
    NUMBER = 0x0203
    OBJ = 0x005D
    RK = 0x027E
    ROW = 0x0208
    R_STRING = 0x00D6
    SST = 0x00FC
    STRING = 0x0207


_TEXTS = {_Record.LABEL, _Record.LABEL_SST, _Record.R_STRING}
_CELLS = _TEXTS | {_Record.BOOL_ERR, _Record.FORMULA, _Record.MUL_RK, _Record.NUMBER, _Record.RK}
_KEPT_AS_THEY_ARE = {_Record.CODE_PAGE, _Record.CONTINUE, _Record.SST, _Record.STRING}
_TWO_WORDS = struct.Struct("<HH")
_COLUMNS = 256
_EXCEL_97 = 0x0600
_HIDDEN_ROW = 0x20
_LISTS = (0x12, 0x14)
_MADE_BY_EXCEL = 0x0100
"""Marks the arrow of a filter or of a validation, which is no control of the author's."""


def stored_values(data: bytes, name: str) -> Book:
    """A compound file's values, merged cells and hidden rows, without its formulas."""
    if is_encrypted_package(data):
        raise InputError(f"{name} {PROTECTED}")
    with reading_with_calamine(name):
        if (stream := compound_file.workbook_stream(data)) is None:
            raise InputError(
                f"{name} is another kind of document, such as a .doc, not a workbook. Choose the "
                "workbook instead."
            )
        return _read(_Records(stream, name))


@dataclass
class _Sheet:
    rows: dict[int, int] = field(default_factory=dict)
    """For each row that has cells, its number in the copy. Both count from 0."""
    width: int = 0
    hidden_rows: set[int] = field(default_factory=set)
    merged: list[tuple[int, ...]] = field(default_factory=list)
    drop_downs: int = 0


class _Records:
    """One pass over a workbook's records, which leaves `copy` ready for calamine."""

    def __init__(self, stream: bytes, name: str) -> None:
        self.copy = bytearray(stream)
        self.book = Book()
        self._stream, self._name = stream, name
        self._cells = limits.LimitCounter(limits.CELLS, name)
        starts = list(self._workbook())
        limits.SHEETS.check(len(starts), name)
        if not starts or len(set(starts)) < len(starts):
            raise ValueError("The list of tabs is wrong")
        self.sheets = [self._worksheet(start) for start in starts]
        if sum(len(sheet.rows) * sheet.width for sheet in self.sheets) > MAX_SPANNED_CELLS:
            raise InputError(f"{name} has very many rows, with cells far to their right. {SAVE_AS}")

    def _workbook(self) -> Iterator[int]:
        """Note the workbook's settings, and yield where each worksheet starts."""
        for place, kind, body in self._section(0):
            if kind == _Record.FILE_PASS:
                # Excel also encrypts an .xls whose structure is protected, and opens it unasked.
                raise InputError(
                    f"{self._name} {PROTECTED} If Excel does not ask for a password, save it as "
                    ".xlsx."
                )
            if kind == _Record.DATE_1904:
                self.book.dates_from_1904 = any(body)
            elif kind == _Record.CALC_PRECISION:
                self.book.precision_as_displayed = not any(body)
            elif kind == _Record.BOUND_SHEET and not body[5]:  # Not a chart, and not macros.
                self._keep(place, kind)
                yield int.from_bytes(body[:4], "little")

    def _worksheet(self, start: int) -> _Sheet:
        sheet = _Sheet()
        for place, kind, body in self._section(start):
            if kind in _CELLS:
                self._keep_cells(sheet, place, kind, body)
            elif kind == _Record.ROW and body[12] & _HIDDEN_ROW:
                sheet.hidden_rows.add(_word(body, 0) + 1)
            elif kind == _Record.MERGE_CELLS:
                sheet.merged += struct.iter_unpack("<4H", body[2 : 2 + 8 * _word(body, 0)])
            elif kind == _Record.CALC_MODE:
                self.book.manual_calculation |= not any(body)
            elif kind == _Record.OBJ and _word(self._stream, 4) == _EXCEL_97:
                is_list = _word(body, 4) in _LISTS
                sheet.drop_downs += is_list and not _word(body, 8) & _MADE_BY_EXCEL
        return sheet

    def _keep_cells(self, sheet: _Sheet, place: int, kind: int, body: bytes) -> None:
        row, column = _TWO_WORDS.unpack_from(body)
        count = len(body) // 6 - 1 if kind == _Record.MUL_RK else 1
        self._cells.add(count)
        sheet.width = max(sheet.width, column + count)
        if sheet.width > _COLUMNS:
            raise ValueError("A cell lies beyond the last column")
        # Text with several fonts starts as plain text does.
        self._keep(place, _Record.LABEL if kind == _Record.R_STRING else kind)
        # calamine holds a full rectangle, so the empty rows are closed up.
        closed_up = sheet.rows.setdefault(row, len(sheet.rows))
        _TWO_WORDS.pack_into(self.copy, place + _TWO_WORDS.size, closed_up, column)

    def _section(self, place: int) -> Iterator[tuple[int, int, bytes]]:
        """Yield the place, kind and body of each record of the section that starts here.

        Each is blanked in the copy, unless it is then kept. Those of a chart inside it all are.
        """
        if _word(self._stream, place) != _Record.BOF:
            raise ValueError("A section has no start")
        depth = 0
        while True:
            kind, size = _TWO_WORDS.unpack_from(self._stream, place)
            end = place + _TWO_WORDS.size + size
            depth += kind == _Record.BOF
            if depth > 1 or kind not in (_Record.BOF, _Record.EOF):
                self._keep(place, _Record.INTERFACE_END)  # A kind that means nothing.
            if depth == 1 and kind in _KEPT_AS_THEY_ARE:
                self._keep(place, kind)
            elif depth == 1:
                yield place, kind, self._stream[end - size : end]
            depth -= kind == _Record.EOF
            if not depth:
                return
            place = end

    def _keep(self, place: int, kind: int) -> None:
        self.copy[place : place + 2] = kind.to_bytes(2, "little")


def _word(data: bytes, place: int) -> int:
    return int.from_bytes(data[place : place + 2], "little")


def _read(records: _Records) -> Book:
    from python_calamine import CalamineWorkbook, CellError

    book = records.book
    workbook = CalamineWorkbook.from_filelike(compound_file.holding(bytes(records.copy)))
    for tab, sheet in zip(workbook.sheet_names, records.sheets, strict=True):
        if tab in book.tabs:
            raise ValueError("Two tabs have one name")
        merged = [Area(tab, t + 1, left + 1, b + 1, r + 1) for t, b, left, r in sheet.merged]
        book.tabs[tab] = Tab(tab, merged, sheet.hidden_rows)
        book.drop_downs |= {tab: sheet.drop_downs} if sheet.drop_downs else {}
        lines = workbook.get_sheet_by_name(tab, load_merged_cells=False).to_python(
            skip_empty_area=False, preserve_errors=True, empty_as_none=True
        )
        for row, line in sorted(zip(sheet.rows, lines, strict=False)):
            for column, value in enumerate(line, 1):
                if value is not None:
                    found = ErrorValue(value.value) if isinstance(value, CellError) else value
                    book.values[Cell(tab, row + 1, column)] = _value(found)
    return book


def _value(value: object) -> Value:
    if isinstance(value, bool | str | ErrorValue):
        return value
    assert isinstance(value, int | float), "Without formats there are no dates"
    return float(value) if math.isfinite(value) else ErrorValue("#NUM!")
