"""A workbook's cells as they are now: typed values, and formulas evaluated afresh."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Collection, Iterable, Mapping
from copy import copy
from functools import cached_property
from itertools import takewhile
from operator import itemgetter

from ..core.amounts import decimal_mark, is_ambiguous, read_amount
from ..core.notation import Amount
from ..core.wording import folded, text_of
from ..spreadsheet.cells import Area, Book, Cell, Value
from ..spreadsheet.evaluate.evaluator import Evaluator
from ..spreadsheet.references import Formulas, ReadCells

_TOP_ROWS = 80
# 6.3 may be a table number and 1,2 two footnotes, so neither shows the decimal mark.
_REFERENCE = re.compile(r"[1-9][.,]\d\d?")


class Grid:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.formulas = Formulas(book)
        self.evaluator = Evaluator(book, self.formulas)
        self._changes: dict[Cell, Value] = {}
        self._merged: dict[tuple[str, int], list[Area]] = {}
        self.ignored: frozenset[Cell] = frozenset()
        self.scales: dict[Cell, float] = {}
        """For each form cell that is in another unit, the factor to the printed unit."""
        self._set_values(self.evaluator.values())

    def ignore(self, cells: Iterable[Cell]) -> None:
        """Read these typed cells as empty from now on. Formulas still see them, as in Excel."""
        self.ignored |= {cell for cell in cells if cell not in self.book.formulas}
        self._set_values(self._without_ignored(dict(self.values)))

    def supposing(self, changes: dict[Cell, Value]) -> Grid:
        """A copy of the grid, recalculated with these values typed in."""
        other = copy(self)
        other._changes = self._changes | changes
        other._set_values(other.evaluate({}))
        return other

    def evaluate(
        self, changes: Mapping[Cell, Value], wanted: Collection[Cell] | None = None
    ) -> dict[Cell, Value]:
        return self._without_ignored(self.evaluator.values({**self._changes, **changes}, wanted))

    def _without_ignored(self, values: dict[Cell, Value]) -> dict[Cell, Value]:
        for cell in self.ignored:
            values.pop(cell, None)
        return values

    def _set_values(self, values: dict[Cell, Value]) -> None:
        self.values = values
        self._top_texts: dict[str, dict[str, list[tuple[int, int]]]] = {}
        self.lines: dict[str, dict[int, dict[int, Value]]] = {tab: {} for tab in self.book.tabs}
        """Values by tab, row and column, in reading order."""
        for (tab, row, column), value in sorted(values.items(), key=itemgetter(0)):
            self.lines[tab].setdefault(row, {})[column] = value

    def top_texts(self, tab: str) -> dict[str, list[tuple[int, int]]]:
        """The (row, column) positions of each text in a tab's first rows, by its folded form."""
        if tab not in self._top_texts:
            texts = self._top_texts[tab] = {}
            for row, line in takewhile(lambda item: item[0] <= _TOP_ROWS, self.lines[tab].items()):
                for column, value in line.items():
                    if value and isinstance(value, str):
                        texts.setdefault(folded(value), []).append((row, column))
        return self._top_texts[tab]

    def text(self, cell: Cell) -> str:
        return text_of(self.values.get(self.anchor(cell)))

    def amount(self, cell: Cell) -> Amount | None:
        """A cell's quantity, converted to the printed unit if `scales` has a factor for it."""
        return self.in_printed_unit(cell, self.read(self.values.get(cell)))

    def in_printed_unit(self, cell: Cell, amount: Amount | None) -> Amount | None:
        if cell in self.scales and isinstance(amount, float):
            return float(f"{amount * self.scales[cell]:.15g}")
        return amount

    def read(self, value: Value) -> Amount | None:
        """A value as a quantity. The workbook's decimal mark decides what `1,234` means."""
        is_open = isinstance(value, str) and is_ambiguous(value)
        return read_amount(value, self.decimal_mark if is_open else "")

    @cached_property
    def decimal_mark(self) -> str:
        formulas, values = self.book.formulas, self.book.values.items()
        typed = {v.strip() for cell, v in values if isinstance(v, str) and cell not in formulas}
        return decimal_mark(text for text in typed if not _REFERENCE.fullmatch(text))

    def is_formula(self, cell: Cell) -> bool:
        return cell in self.book.formulas

    def is_empty(self, cell: Cell) -> bool:
        return cell not in self.book.formulas and not str(self.values.get(cell, "")).strip()

    def anchor(self, cell: Cell) -> Cell:
        """The cell that holds the value, which for merged cells is the first."""
        if (areas := self._merged.get((cell.tab, cell.column))) is None:
            merged = self.book.tabs[cell.tab].merged if cell.tab in self.book.tabs else []
            areas = sorted(area for area in merged if area.left <= cell.column <= area.right)
            self._merged[cell.tab, cell.column] = areas
        above = bisect_left(areas, (cell.tab, cell.row + 1))
        if above and (area := areas[above - 1]).bottom >= cell.row:
            return Cell(cell.tab, area.top, area.left)
        return cell

    @cached_property
    def read_cells(self) -> ReadCells:
        """Every cell that some formula reads."""
        return ReadCells(area for cell in self.book.formulas for area in self.formulas.areas(cell))

    def copied(self, cell: Cell) -> Cell | None:
        """The one cell that a formula such as `=B4` or `=Bo` repeats."""
        plain = self.formulas.plain.get(cell)
        if plain is None or plain.shape.functions or len(plain.areas) != 1:
            return None
        first = next(plain.areas[0].cells())
        is_copy = plain.areas[0].size == 1 and self.values.get(first, 0.0) == self.values.get(cell)
        return first if is_copy else None
