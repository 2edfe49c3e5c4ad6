"""Where a filled workbook keeps what."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from wastesheets.spreadsheet.cells import Cell, column_name, position, quoted
from wastesheets.spreadsheet.formula.tokens import area_at

from ..suite import Totals
from .sheets import Sheets, Values
from .terms import Term, reference

Role = Literal["input", "formula", "amount", "relay"]
"""An `amount` is worked out unless the compiler has a figure to type over it. A `relay` hands an
input on: faults may point at it, but none is planted in it."""


class Column(NamedTuple):
    """A series, or the one cell of a parameter."""

    name: str
    """Shared by the columns that hold one quantity, such as the DOC of each type of waste."""
    role: Role
    cells: tuple[Cell, ...]


def column(name: str, role: Role, tab: str, address: str, length: int = 1) -> Column:
    row, number = position(address)
    return Column(name, role, tuple(Cell(tab, row + n, number) for n in range(length)))


@dataclass(frozen=True)
class Layout:
    sheets: Sheets
    columns: Sequence[Column]
    totals: Mapping[str, Cell]
    wrong_constants: Mapping[str, Sequence[str]]
    """For each constant of the method, as formulas spell it, what is typed in error."""

    @cached_property
    def column_of(self) -> dict[Cell, Column]:
        return {cell: one for one in self.columns for cell in one.cells}

    @cached_property
    def in_use(self) -> set[Cell]:
        return self.sheets.behind(self.column_of)

    def named(self, *names: str) -> list[Column]:
        return [one for one in self.columns if one.name in names]

    def having(self, *roles: Role) -> list[Column]:
        return [one for one in self.columns if one.role in roles]

    def cells_of(self, term: Term, at: Cell) -> list[Cell]:
        """What a reference stands for in the formula of `at`."""
        tab, _, address = self.spelled(term).rpartition("!")
        area = area_at(tab.strip("'") or at.tab, address)
        return list(area.cells()) if area else []

    def spelled(self, term: Term) -> str:
        """A reference, with a defined name replaced by its address."""
        return self.sheets.book.names.get(("", term.text.lower()), term.text)

    def pointed(self, term: Term, at: Cell, target: Cell) -> Term:
        """A reference turned to another cell, and anchored as it was."""
        left, right = re.findall(r"(\$?)[A-Z]+(\$?)\d+$", self.spelled(term))[0]
        tab = "" if target.tab == at.tab else f"{quoted(target.tab)}!"
        return reference(f"{tab}{left}{column_name(target.column)}{right}{target.row}")


def totals_of(cells: Mapping[str, Cell], values: Values) -> Totals:
    shown = {name: values.get(cell) for name, cell in cells.items()}
    return {name: value if isinstance(value, float) else None for name, value in shown.items()}
