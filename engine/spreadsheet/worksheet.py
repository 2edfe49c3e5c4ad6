"""Read one worksheet's XML into a Book."""

import math
import re
from collections.abc import Collection, Iterator
from datetime import datetime, timedelta
from functools import cached_property
from itertools import chain, islice

from lxml import etree

from ..core import limits
from .cells import (
    LAST_COLUMN,
    LAST_ROW,
    Area,
    Book,
    Cell,
    CellIndex,
    ErrorValue,
    Tab,
    Value,
    position,
)
from .formula.tokens import area_at, nesting, shifted, typed_length
from .package import Archive, Element
from .xml_text import decoded, flattened

TRUE = ("1", "true")

_MAX_UNSTORED_ARRAY_CELLS = 10_000
_BYTES_PER_CELL = 30
_DAYS_FROM_1900_TO_1904 = 1462
_WITHOUT_ADDRESS = re.compile(rb'<(?:c|row)(?! r=")[\s/>]|<!\[CDATA\[')
_EMPTY_CELL = re.compile(rb"<c [^<>]*+(?<=/)>")
_EMPTY_ROW = re.compile(rb"<row [^<>]*+(?:(?<=/)>|></row>)")
_HIDDEN_ROW = re.compile(rb'<row r="(\d+)"[^<>]* hidden=.(?:1|true)')
_CELL_END = re.compile(rb"</(?:\w+:)?(?:v|f|is)>\s*(?:<(?:\w+:)?v ?/>\s*)?</(?:\w+:)?c>")


def check_cell_count(worksheets: Collection[bytes], name: str) -> None:
    """Check the limit on cells in the raw XML, because parsing takes a hundred times as long."""
    if sum(xml.count(b"c>") for xml in worksheets) > limits.CELLS.most:
        ends = chain.from_iterable(map(_CELL_END.finditer, worksheets))
        limits.CELLS.check(sum(1 for _ in islice(ends, limits.CELLS.most + 1)), name)


def cells_of(row: Element, tab: str, number: int) -> Iterator[tuple[Cell, Element]]:
    """A row's cells. One without an address follows the one before it."""
    column = 0
    for element in row.iterchildren("{*}c"):
        address = element.get("r")
        number, column = position(address) if address else (number, column + 1)
        if not (1 <= number <= LAST_ROW and column <= LAST_COLUMN):
            raise ValueError(f"Row {number}, column {column} is not on the grid")
        yield Cell(tab, number, column), element


class WorksheetReader:
    def __init__(self, archive: Archive, book: Book, tab: Tab, strings: list[str]) -> None:
        self._archive = archive
        self._book, self._tab, self._strings = book, tab, strings
        self._row, self._row_tag = 0, ""
        self._masters: dict[str | None, tuple[Cell, str]] = {}
        self._followers: list[tuple[Cell, str | None]] = []
        self._arrays: list[tuple[Area, str]] = []
        self._spare_array_cells = _MAX_UNSTORED_ARRAY_CELLS

    def read(self, xml: bytes) -> None:
        readers = {"row": self._read_row, "mergeCell": self._merge, "filterColumn": self._filter}
        for element in self._archive.elements(self._without_empty_cells(xml), *readers):
            readers[element.tag.rpartition("}")[2]](element)
        self._expand_shared_formulas()
        for area, formula in self._arrays:
            self._expand_array(area, formula)

    def _without_empty_cells(self, xml: bytes) -> bytes:
        """Strip empty cells and rows by regex, as a million of them are slow to parse."""
        if _WITHOUT_ADDRESS.search(xml):
            return xml
        if b'hidden="1"' in xml or b'hidden="true"' in xml or b"hidden='" in xml:
            self._tab.hidden_rows.update(map(int, _HIDDEN_ROW.findall(xml)))
        return _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", xml))

    def _merge(self, element: Element) -> None:
        if area := area_at(self._tab.name, element.get("ref", "")):
            self._tab.merged.append(area)

    def _filter(self, element: Element) -> None:
        self._tab.filtered |= is_filter_in_force(element)

    def _read_row(self, row: Element) -> None:
        self._row_tag = self._row_tag or _row_tag(row.getroottree().getroot())
        if row.tag != self._row_tag:
            return  # A form control's anchor has a <row> too.
        self._row = int(row.get("r") or self._row + 1)
        if row.get("hidden") in TRUE:
            self._tab.hidden_rows.add(self._row)
        for cell, element in cells_of(row, self._tab.name, self._row):
            self._row = cell.row
            self._read_cell(cell, element)
        filled = max(len(self._book.values), len(self._book.formulas))
        limits.CELLS.check(filled, self._archive.name)

    def _read_cell(self, cell: Cell, element: Element) -> None:
        value: Value = None
        for child in element:
            tag = str(child.tag)  # An XML comment's tag is not a string.
            if tag.endswith("v"):
                value = self._value(element.get("t", "n"), child.text or "")
            elif tag.endswith("f"):
                self._read_formula(cell, child)
            elif tag.endswith("is"):
                value = flattened(child)
        if value is not None:
            self._book.values[cell] = value

    def _value(self, kind: str, text: str) -> Value:
        if kind in ("str", "inlineStr"):
            return decoded(text)
        if not (text := text.strip()):
            return None
        if kind == "s":
            return self._shared_string(int(text))
        if kind == "b":
            return text.lower() in TRUE
        if kind == "e" or text.startswith("#"):
            return ErrorValue(text)
        if kind == "d":
            return _serial(text, self._book.dates_from_1904)
        return number if math.isfinite(number := float(text)) else ErrorValue("#NUM!")

    def _shared_string(self, index: int) -> str:
        if index < 0:
            raise IndexError(index)
        return self._strings[index]

    def _read_formula(self, cell: Cell, element: Element) -> None:
        kind, formula = element.get("t"), decoded(element.text or "").strip().removeprefix("=")
        if kind == "dataTable":
            formula = f"TABLE({element.get('r1', '')},{element.get('r2', '')})"
        if formula:
            self._check_size(cell, formula)
            self._book.formulas[cell] = formula
        if kind == "shared" and formula:
            self._masters.setdefault(element.get("si"), (cell, formula))
        elif kind == "shared":
            self._followers.append((cell, element.get("si")))
        elif kind in ("array", "dataTable") and formula:
            area = area_at(cell.tab, element.get("ref", ""))
            self._arrays.append(
                (area if area and area.holds(cell) else Area(*cell, *cell[1:]), formula)
            )

    def _check_size(self, cell: Cell, formula: str) -> None:
        if len(formula) > limits.FORMULA_LENGTH.most:
            limits.FORMULA_LENGTH.check(typed_length(formula), self._where(cell))
        if formula.count("(") > limits.FORMULA_NESTING.most:
            limits.FORMULA_NESTING.check(nesting(formula), self._where(cell))

    def _where(self, cell: Cell) -> str:
        return f'{self._archive.name}, tab "{cell.tab}", cell {cell.address}'

    def _expand_shared_formulas(self) -> None:
        lengths = {group: len(formula) for group, (_, formula) in self._masters.items()}
        self._archive.unpacked.add(sum(lengths.get(group, 0) for _, group in self._followers))
        for cell, group in self._followers:
            # Without its master the formula is unknown, but the cell is still no typed value.
            master, formula = self._masters.get(group, (cell, ""))
            moved = shifted(formula, cell.row - master.row, cell.column - master.column)
            self._book.formulas[cell] = moved

    def _expand_array(self, area: Area, formula: str) -> None:
        """Give an array's formula to its cells. Of a huge array, only stored cells get it."""
        if area.size <= max(self._spare_array_cells, 1):
            cells = list(area.cells())
            self._spare_array_cells -= sum(cell not in self._book.values for cell in cells)
        else:
            cells = [Cell(area.tab, area.top, area.left), *self._stored.within(area)]
        self._archive.unpacked.add(len(cells) * max(len(formula), _BYTES_PER_CELL))
        for cell in cells:
            self._book.formulas[cell] = formula
            self._book.arrays[cell] = area

    @cached_property
    def _stored(self) -> CellIndex:
        return CellIndex(cell for cell in self._book.values if cell.tab == self._tab.name)


def _row_tag(worksheet: Element) -> str:
    return etree.QName(etree.QName(worksheet).namespace, "row").text


def is_filter_in_force(column: Element) -> bool:
    """Whether a filter column has criteria, and is not just part of a saved custom view."""
    return len(column) > 0 and next(column.iterancestors("{*}customSheetView"), None) is None


def _serial(text: str, from_1904: bool) -> float:
    """An ISO date or time, as Strict Open XML stores them, in days."""
    if "-" not in text[:5]:
        return _days(f"1899-12-30T{text.removeprefix('T')}")
    days = _days(text)
    if from_1904 and days >= _DAYS_FROM_1900_TO_1904:
        return days - _DAYS_FROM_1900_TO_1904
    return days - 1 if 2 <= days < 61 else days  # Excel counts a 29 February 1900.


def _days(text: str) -> float:
    moment = datetime.fromisoformat(text).replace(tzinfo=None)
    return (moment - datetime(1899, 12, 30)) / timedelta(days=1)
