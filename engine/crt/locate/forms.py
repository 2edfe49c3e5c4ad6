"""Locate one of the UNFCCC's five waste tables, whose columns a dialect declares."""

import re
from collections.abc import Iterator

from ...audit.rules.table import finding
from ...core.errors import InputError
from ...core.formatting import format_list
from ...core.wording import folded, text_of, within
from ...formsets.common.crt_items import CrtItem
from ...spreadsheet.cells import Cell
from ..dialects import tab_key
from ..tables import RECOVERY, CrtCell, CrtTable
from .located import Located, Place
from .page import Line, Page, is_figure
from .rows import ADDED, CategoryRow, category_rows

_CORNER = "greenhouse gas source"
_REMARKS = "documentation box"
_YEAR = re.compile(r"(?:Inventory )?((?:19|20|21)\d\d)")


def corner_of(page: Page) -> tuple[int, int] | None:
    """The row and column of the heading over a UNFCCC table's labels."""
    for row, line in page.rows.items():
        for column, value in line.items():
            if within(_CORNER, text_of(value)):
                return row, column
    return None


def read_particulars(located: Located, page: Page, right: int = 0) -> None:
    """Read the year from the title's line, and the country from two lines below it."""
    top, left = corner_of(page) or (0, 0)
    titles = (
        row
        for row in page.rows
        if row < top and any(within(word, page.text(row, left)) for word in ("table", "summary"))
    )
    if (title := next(titles, None)) is None:
        return
    column = next((c for c in page.rows[title] if _YEAR.fullmatch(page.text(title, c))), right)
    _particular(located, page, "year", Cell(page.tab, title, column))
    if title + 2 < top:
        _particular(located, page, "country", Cell(page.tab, title + 2, column))


def _particular(located: Located, page: Page, name: str, cell: Cell) -> None:
    text = page.text(cell.row, cell.column)
    year = _YEAR.fullmatch(text)
    value = text if name == "country" else year and int(year[1])
    if value and located.particulars.setdefault(name, cell) == cell:
        setattr(located, name, value)
    elif value and value != (other := getattr(located, name)):
        first = located.particulars[name]
        text = f"This table is for {value}, but {first.tab} is for {other}. Replace one of them."
        where = f"{page.tab} ({cell.address})"
        located.findings.append(finding("crt-mixed", where, text, (cell, first)))


class FormLocator:
    def __init__(self, located: Located, table: CrtTable, page: Page) -> None:
        self.located, self.table, self.page = located, table, page
        self.top, self.left = corner_of(page) or (0, 0)

    def places(self) -> dict[CrtCell, Place]:
        located, page = self.located, self.page
        located.tabs[self.table.tab] = page.tab
        rows = self._rows()
        columns = self._columns(rows[0].line.row)
        read_particulars(located, page, max(columns.values()))
        standard = set(self.table.items)
        cells = {
            item: Cell(page.tab, row.line.row, column)
            for row in rows
            for quantity, column in columns.items()
            if (item := CrtItem(row.code, quantity)) in standard
            or page.rows[row.line.row].get(column) is not None
        }
        cells |= self._additional()
        self._account_for(rows, set(cells.values()))
        sign = -float(located.dialect.recovery_sign)
        return {
            CrtCell(self.table.tab, item): Place(cell, sign if item.quantity in RECOVERY else 1.0)
            for item, cell in cells.items()
        }

    def _report(self, text: str, *cells: Cell) -> None:
        where = f"{self.table.tab} ({cells[0].address})" if cells else self.table.tab
        self.located.findings.append(finding("crt-incomplete", where, text, cells))

    def _lines(self) -> Iterator[Line]:
        for row, values in self.page.rows.items():
            if row > self.top and (label := self.page.text(row, self.left)):
                if folded(label).startswith(_REMARKS):
                    return
                figures = (value for column, value in values.items() if column > self.left)
                yield Line(row, label, self.left, any(map(is_figure, figures)))

    def _rows(self) -> list[CategoryRow]:
        table, root = self.table, self.table.tab.removeprefix("Table")
        found: dict[str, CategoryRow] = {}
        for row in category_rows(self._lines(), self.located.numbering, table.lines, root):
            if (first := found.setdefault(row.code, row)) is not row:
                name = row.line.label if ADDED in row.code else row.code
                text = (
                    f"{name} has a second row. Only row {first.line.row} was read. Remove one of "
                    "the rows."
                )
                self._report(text, Cell(self.page.tab, row.line.row, self.left))
        if not found:
            raise InputError(
                f'{self.located.name}, tab "{self.page.tab}": no row starts with a category such '
                f"as {table.lines[0].code}. Use the tables as the reporting tool exports them."
            )
        if missing := [line.code for line in table.lines if line.code and line.code not in found]:
            self._report(
                f"No row is labelled {format_list(missing)}, so sums that need it were not checked."
            )
        return list(found.values())

    def _columns(self, first_row: int) -> dict[str, int]:
        """Find each quantity's column: the next to the right whose heading has its word."""
        page, header = self.page, range(self.top, first_row)
        ahead = iter(sorted({c for r in header for c in page.rows.get(r, ()) if c > self.left}))
        found = {}
        for quantity, word in self.table.columns.items():
            matches = (c for c in ahead if any(within(word, page.text(r, c)) for r in header))
            if (column := next(matches, None)) is None:
                raise InputError(
                    f'{self.located.name}, tab "{page.tab}": the column of '
                    f"{CrtItem('', quantity).name} was not found, because no heading in that "
                    f'position has "{word}". Restore the original columns, in their original order.'
                )
            found[quantity] = column
        return found

    def _additional(self) -> dict[CrtItem, Cell]:
        labels = {tab_key(label): quantity for quantity, label in self.table.additional.items()}
        return {
            CrtItem(self.table.lines[0].code, quantity): Cell(self.page.tab, row, column + 1)
            for row in (self.page.rows if labels else ())
            for column, text in self.page.words(row).items()
            if (quantity := labels.get(tab_key(text)))
        }

    def _account_for(self, rows: list[CategoryRow], read: set[Cell]) -> None:
        located, tab = self.located, self.page.tab
        located.labels |= {row.code: row.line.label for row in rows if ADDED in row.code}
        located.loose |= {(self.table.tab, r.code.rpartition(".")[0]) for r in rows if r.is_assumed}
        located.unread |= {
            cell
            for row, values in self.page.rows.items()
            for column, value in values.items()
            if row > self.top and isinstance(value, float) and value
            if (cell := Cell(tab, row, column)) not in read
        }
