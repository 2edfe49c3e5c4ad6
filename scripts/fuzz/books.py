"""Workbooks made by spoiling our own forms, eight bytes to a change."""

import struct
from dataclasses import replace
from importlib import resources
from pathlib import Path

from wastesheets.formsets.registry import form_set
from wastesheets.inventory.yaml_file import parse_inventory
from wastesheets.spreadsheet.cells import LAST_COLUMN, LAST_ROW, Area, Book, Cell, ErrorValue, Tab
from wastesheets.spreadsheet.load import load_book
from wastesheets.workbook.write.build import Draft

CHANGE = struct.Struct("<BHHBbb")
_TYPED_UP = Path(__file__).parents[2] / "tests" / "samples" / "clean.xlsx"
_ROWS = 40
_CONTENTS = [
    *(0.0, 1.0, -1.0, 1990.0, 2022.5, 1e300, True, ErrorValue("#REF!"), "", " ", "NO", "1,234"),
    *("A", "B", "(C)", "d.", "Total", "Source", "Year", "1 of 3", "4D2", "0 of 0", "x" * 3000),
]


def seed_books():
    """Each form with its neighbour: as typed up, and as we write it, without its formulas."""
    books = [load_book(_TYPED_UP.read_bytes(), "clean.xlsx")]
    seeds = [_part(books[0], tabs) for tabs in _pairs(books[0])]
    examples = resources.files("wastesheets.examples")
    for name in ("demo", "waste-2006", "waste-1996", "landfill"):
        inventory = parse_inventory((examples / f"{name}.yaml").read_bytes(), name).inventory
        forms = form_set(inventory.forms)
        book = replace(Draft(forms, inventory).book, formulas={})
        seeds += [_part(book, tabs) for tabs in ([book.tabs] if forms.series else _pairs(book))]
    return seeds


def _pairs(book):
    tabs = list(book.tabs)
    return [tabs[n : n + 2] for n in range(0, len(tabs), 2)]


def _part(book, tabs):
    def kept(cells):
        return {cell: v for cell, v in cells.items() if cell.tab in tabs and cell.row <= _ROWS}

    own = {cell: text for cell, text in kept(book.formulas).items() if "!" not in text}
    return Book({tab: book.tabs[tab] for tab in tabs}, kept(book.values), own)


def spoilt(seed, data):
    tabs = {name: Tab(name, list(tab.merged)) for name, tab in seed.tabs.items()}
    book = Book(tabs, dict(seed.values), dict(seed.formulas))
    cells = list(seed.values)
    for kind, first, second, content, down, right in CHANGE.iter_unpack(data[: len(data) // 8 * 8]):
        cell, other = cells[first % len(cells)], cells[second % len(cells)]
        near = _shifted(cell, int(down / 16), int(right / 16))
        match kind % 9:
            case 0:
                _put(book, cell, None)
            case 1:
                _put(book, near, _CONTENTS[content % len(_CONTENTS)])
            case 2:
                _put(book, near, seed.values[other])
            case 3:
                book.formulas[near] = f"SUM({other}:{cell.address})" if content % 2 else str(other)
            case 4:
                corner = _shifted(cell, abs(down) // 8, abs(right) // 16)
                tabs[cell.tab].merged.append(Area(*cell, *corner[1:]))
            case 5:
                tabs[cell.tab].hidden_rows.add(cell.row)
            case 6:
                _shift_from(book, cell, int(down / 32), 0)
            case 7:
                _shift_from(book, cell, 0, int(right / 32))
            case 8:
                for old in [c for c in book.values if c[:2] == other[:2]]:
                    _put(book, near._replace(column=old.column), book.values[old])
    return book


def _shifted(cell, down, right):
    row, column = min(cell.row + down, LAST_ROW), min(cell.column + right, LAST_COLUMN)
    return Cell(cell.tab, max(row, 1), max(column, 1))


def _put(book, cell, value):
    book.formulas.pop(cell, None)
    book.values.pop(cell, None)
    if value is not None:
        book.values[cell] = value


def _shift_from(book, start, down, right):
    """Insert or delete rows or columns. The formulas do not follow."""

    def place(cell):
        is_past = cell.row >= start.row if down else cell.column >= start.column
        return _shifted(cell, down, right) if cell.tab == start.tab and is_past else cell

    book.values = {place(cell): value for cell, value in book.values.items()}
    book.formulas = {place(cell): text for cell, text in book.formulas.items()}
