"""Formulas that are copied across the years."""

import re
from collections.abc import Callable
from typing import NamedTuple

from ....spreadsheet.cells import Area, Cell, column_name, column_number, quoted
from ....spreadsheet.formula.tokens import TOKEN, area_at

_RELATIVE_COLUMN = re.compile(r"(?<![$A-Z])[A-Z]+")


class FormulaRow(NamedTuple):
    """The formula of a cell, which is copied into so many cells to the right in all."""

    first: Cell
    formula: str
    width: int = 1
    year: int | None = None
    """The year of the first cell, if the cells are years."""

    @property
    def cells(self) -> list[Cell]:
        tab, row, left = self.first
        return [Cell(tab, row, column) for column in range(left, left + self.width)]

    def formulas(self) -> dict[Cell, str]:
        if self.width == 1:
            return {self.first: self.formula}
        copy = copied_across(self.formula, self.first.column)
        return {cell: copy(cell.column) for cell in self.cells}


def copied_across(formula: str, column: int) -> Callable[[int], str]:
    """A function that gives the text of a formula in `column` when it is copied to another."""
    offsets: list[int] = []

    def field(name: re.Match[str]) -> str:
        offsets.append(column_number(name[0]) - column)
        return "{}"

    def with_fields(token: re.Match[str]) -> str:
        address = token["address"] or ""
        return token[0].removesuffix(address) + _RELATIVE_COLUMN.sub(field, address)

    text = TOKEN.sub(with_fields, formula.replace("{", "{{").replace("}", "}}"))
    return lambda other: text.format(*[column_name(max(other + n, 1)) for n in offsets])


def with_areas(formula: str, tab: str, spell: Callable[[Area], str]) -> str:
    """A formula on `tab`, with each reference as `spell` gives it."""

    def respelt(token: re.Match[str]) -> str:
        name = token["prefix"] or tab
        name = name[1:-1].replace("''", "'") if name.startswith("'") else name
        area = area_at(name, token["address"]) if token["address"] else None
        return spell(area) if area else token[0]

    return TOKEN.sub(respelt, formula)


def areas_in(formula: str, tab: str) -> list[Area]:
    found: list[Area] = []

    def keep(area: Area) -> str:
        found.append(area)
        return ""

    with_areas(formula, tab, keep)
    return found


def fixed(place: Cell | Area, seen_from: str = "") -> str:
    """A reference that stays as it is when it is copied."""
    area = place if isinstance(place, Area) else Area(*place, *place[1:])
    return area.absolute.removeprefix(f"{quoted(seen_from)}!")


def moving(place: Cell | Area, seen_from: str = "") -> str:
    """A reference that moves on by a year with each copy."""
    return str(place).removeprefix(f"{quoted(seen_from)}!")
