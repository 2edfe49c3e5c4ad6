"""Read the waste tables of a CRT workbook: rows by their labels, and columns by their headings."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from ..audit.findings import Finding
from ..audit.rules.table import finding
from ..core.amounts import read_amount, rounding
from ..core.errors import InputError
from ..core.formatting import format_list
from ..core.notation import BLANK, Amount
from ..core.wording import folded, text_of, within
from ..formsets.common.crt_items import CrtItem
from ..spreadsheet.cells import Book, Cell, Value
from ..workbook.grid import Grid
from .tables import CrtCell, CrtTable, code_in, tables

Rows = dict[int, dict[int, Value]]

_CORNER = "greenhouse gas source"
_YEAR = re.compile(r"(?:Inventory )?((?:19|20|21)\d\d)")
# A short figure may well be exact: an MCF of 1 does not stand for 0.6.
_TWO_DECIMALS, _THREE_DIGITS = 0.005, 0.005


@dataclass
class Crt:
    """The waste tables as read. `amounts` omits a cell that is unreadable or has no row."""

    name: str
    tabs: dict[str, str] = field(default_factory=dict)
    """Each table that was found, and its tab."""
    country: str = ""
    year: int | None = None
    particulars: dict[str, Cell] = field(default_factory=dict)
    """Where the `country` and the `year` stand."""
    amounts: dict[CrtCell, Amount] = field(default_factory=dict)
    cells: dict[CrtCell, Cell] = field(default_factory=dict)
    slack: dict[CrtCell, float] = field(default_factory=dict)
    """How far each figure may lie from the one that it was rounded from."""
    findings: list[Finding] = field(default_factory=list)

    def where(self, ref: CrtCell) -> str:
        return f"{ref.tab}, {ref.item} ({self.cells[ref].address})"

    def address(self, ref: CrtCell) -> str:
        return f"{self.cells[ref].tab}!{self.cells[ref].address}"


def is_crt(book: Book) -> bool:
    """Whether a workbook has any of the waste tables."""
    return bool(_found(book, book.values))


def read_crt(book: Book, name: str) -> Crt:
    values: Mapping[Cell, Value] = book.values
    found = _found(book, values)
    if not found:
        raise InputError(
            f"{name} holds none of the reporting tables {format_list(tables())}. "
            "Name a workbook of Common Reporting Tables, with its tabs named as they were."
        )
    tabs = {tab for tab, _ in found.values()}
    if any(cell.tab in tabs for cell in book.formulas):
        # What is stored is what was reported, so evaluating only fills the gaps.
        found = _found(book, {**Grid(book).values, **values})
    crt = Crt(name)
    for table in tables().values():
        if table.tab in found:
            _Reader(crt, table, *found[table.tab]).read()
        else:
            text = "This table is missing, so nothing that rests on it was checked."
            crt.findings.append(finding("crt-incomplete", table.tab, text))
    return crt


def _found(book: Book, values: Mapping[Cell, Value]) -> dict[str, tuple[str, Rows]]:
    known = {_plain(tab): tab for tab in tables()}
    rows: dict[str, Rows] = {tab: {} for tab in book.tabs if _plain(tab) in known}
    for cell in sorted(cell for cell in values if cell.tab in rows) if rows else ():
        rows[cell.tab].setdefault(cell.row, {})[cell.column] = values[cell]
    return {known[_plain(tab)]: (tab, own) for tab, own in rows.items() if any(_corners(own))}


def _plain(tab: str) -> str:
    return folded(tab).replace(" ", "")


def _corners(rows: Rows) -> Iterator[tuple[int, int]]:
    for row, line in rows.items():
        yield from ((row, c) for c, value in line.items() if within(_CORNER, text_of(value)))


class _Reader:
    def __init__(self, crt: Crt, table: CrtTable, tab: str, rows: Rows) -> None:
        self.crt, self.table, self.tab, self.rows = crt, table, tab, rows
        self.top, self.left = next(_corners(rows))

    def read(self) -> None:
        self.crt.tabs[self.table.tab] = self.tab
        rows = self._labelled()
        columns = self._columns(min(rows.values()))
        self._particulars(max(columns.values()))
        cells = {
            CrtItem(line.code, quantity): Cell(self.tab, rows[line.code], columns[quantity])
            for line in self.table.lines
            if line.code in rows
            for quantity in line.quantities
        }
        self._take(cells | dict(self._additional(max(columns.values()))))
        lines = self.table.lines
        if missing := [line.code for line in lines if line.code and line.code not in rows]:
            text = (
                f"No row is labelled {format_list(missing)}, so sums that need it were not checked."
            )
            self._report("crt-incomplete", text)
        amounts = ((c, self.crt.amounts.get(CrtCell(self.table.tab, i))) for i, c in cells.items())
        if empty := [cell for cell, amount in amounts if amount == BLANK]:
            text = f"Nothing is entered in {format_list(cell.address for cell in empty)}."
            self._report("crt-incomplete", f"{text} Give a number or a notation key.", *empty)

    def _report(self, rule: str, text: str, *cells: Cell) -> None:
        where = f"{self.table.tab} ({cells[0].address})" if cells else self.table.tab
        self.crt.findings.append(finding(rule, where, text, cells))

    def _text(self, row: int, column: int) -> str:
        return text_of(self.rows.get(row, {}).get(column))

    def _particulars(self, right: int) -> None:
        """Read the year from the title's line, and the country from two lines below it."""
        above = (row for row in self.rows if row < self.top)
        title = next((row for row in above if within("table", self._text(row, self.left))), None)
        if title is None:
            return
        column = next((c for c in self.rows[title] if _YEAR.fullmatch(self._text(title, c))), right)
        self._particular("year", Cell(self.tab, title, column))
        if title + 2 < self.top:
            self._particular("country", Cell(self.tab, title + 2, column))

    def _particular(self, name: str, cell: Cell) -> None:
        text = self._text(cell.row, cell.column)
        year = _YEAR.fullmatch(text)
        value = text if name == "country" else year and int(year[1])
        if value and self.crt.particulars.setdefault(name, cell) == cell:
            setattr(self.crt, name, value)
        elif value and value != (other := getattr(self.crt, name)):
            first = self.crt.particulars[name]
            text = f"This table is for {value}, but {first.tab} is for {other}. Replace one."
            self._report("crt-mixed", text, cell, first)

    def _labelled(self) -> dict[str, int]:
        known = {line.code for line in self.table.lines if line.code}
        found: dict[str, int] = {}
        for row in (row for row in self.rows if row > self.top):
            code = code_in(self._text(row, self.left))
            if code in known and found.setdefault(code, row) != row:
                text = f"{code} has a second row. Only row {found[code]} was read. Remove one."
                self._report("crt-incomplete", text, Cell(self.tab, row, self.left))
        if not found:
            raise InputError(
                f'{self.crt.name}, tab "{self.tab}": no row starts with a category such as '
                f"{self.table.lines[0].code}. Use the tables as the reporting tool exports them."
            )
        return found

    def _columns(self, first_row: int) -> dict[str, int]:
        """Find each quantity's column: the next to the right whose heading has its word."""
        header = range(self.top, first_row)
        ahead = iter(sorted({c for r in header for c in self.rows.get(r, ()) if c > self.left}))
        found = {}
        for quantity, word in self.table.columns.items():
            matches = (c for c in ahead if any(within(word, self._text(r, c)) for r in header))
            if (column := next(matches, None)) is None:
                raise InputError(
                    f'{self.crt.name}, tab "{self.tab}": the column of '
                    f"{CrtItem('', quantity).name} is not found, as no heading in its place has "
                    f'"{word}". Restore the table\'s own columns, in their order.'
                )
            found[quantity] = column
        return found

    def _additional(self, right: int) -> Iterator[tuple[CrtItem, Cell]]:
        labels = {_plain(label): quantity for quantity, label in self.table.additional.items()}
        for row, line in self.rows.items():
            for column in (column for column in line if column > right):
                if quantity := labels.get(_plain(self._text(row, column))):
                    yield (
                        CrtItem(self.table.lines[0].code, quantity),
                        Cell(self.tab, row, column + 1),
                    )

    def _take(self, cells: Mapping[CrtItem, Cell]) -> None:
        numbers = {}
        for item, cell in cells.items():
            ref, value = CrtCell(self.table.tab, item), self.rows[cell.row].get(cell.column)
            self.crt.cells[ref] = cell
            if (amount := read_amount(value)) is None:
                text = f'"{value}" is not clearly a number, and is no notation key. Enter one.'
                self.crt.findings.append(finding("crt-entry", self.crt.where(ref), text, [cell]))
                continue
            self.crt.amounts[ref], self.crt.slack[ref] = amount, 0.0
            if isinstance(amount, float):
                numbers[ref] = amount
        # Only the other figures can tell whether a 0 is a small number, rounded.
        finest = min(map(_half_unit, numbers.values()), default=0.0)
        for ref, number in numbers.items():
            most = max(_TWO_DECIMALS, _THREE_DIGITS * abs(number))
            self.crt.slack[ref] = min(rounding(number) if number else finest, most)


def _half_unit(number: float) -> float:
    return 0.5 * 10.0 ** int(Decimal(f"{number:.15g}").as_tuple().exponent)
