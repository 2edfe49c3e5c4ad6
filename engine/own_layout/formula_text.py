"""The references, numbers and operators in a formula's text, so that one can be replaced."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..spreadsheet.cells import Area, Cell, column_name, quoted
from ..spreadsheet.formula.tokens import TOKEN, area_at

_NUMBER = re.compile(r"(?<![\w.])(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?(?![\w.(])", re.IGNORECASE)
_OPERATOR = re.compile(r"(?<![\dE]E)(?<=[\w)%\s])[-+*/]", re.IGNORECASE)
_PLAIN_TAB = re.compile(r"[A-Za-z_]{4,}")


class Piece(NamedTuple):
    """A part of a formula's text."""

    text: str
    start: int
    end: int
    area: Area = Area("", 0, 0, 0, 0)
    """For a reference: the cells that it names."""

    def replaced(self, formula: str, by: str) -> str:
        return formula[: self.start] + by + formula[self.end :]


def references(formula: str, tab: str) -> Iterator[Piece]:
    """The references by address, in a formula that stands on `tab`."""
    for token in TOKEN.finditer(formula):
        prefix = (token["prefix"] or tab).strip("'").replace("''", "'")
        if token["address"] and (area := area_at(prefix, token["address"])):
            yield Piece(token[0], *token.span(), area)


def names(formula: str) -> Iterator[Piece]:
    return (Piece(token[0], *token.span()) for token in TOKEN.finditer(formula) if token["name"])


def numbers(formula: str) -> Iterator[Piece]:
    return (Piece(found[0], *found.span()) for found in _NUMBER.finditer(_masked(formula)))


def operators(formula: str) -> Iterator[Piece]:
    return (Piece(found[0], *found.span()) for found in _OPERATOR.finditer(_masked(formula)))


def _masked(formula: str) -> str:
    """The formula with letters in place of its references, names and texts."""
    return TOKEN.sub(lambda token: "x" * len(token[0]), formula)


def spelt(cell: Cell, tab: str, is_fixed: bool = False) -> str:
    """A reference to a cell, from a formula on `tab`. A fixed one stays when it is copied."""
    address = f"${column_name(cell.column)}${cell.row}" if is_fixed else cell.address
    name = cell.tab if _PLAIN_TAB.fullmatch(cell.tab) else quoted(cell.tab)
    return address if cell.tab == tab else f"{name}!{address}"


def spelt_area(area: Area) -> str:
    """A range with its tab, as a map gives it."""
    first = spelt(Cell(area.tab, area.top, area.left), "")
    return first if area.size == 1 else f"{first}:{Cell(area.tab, area.bottom, area.right).address}"


def with_terms(formula: str, tab: str, summed: Collection[Cell], terms: str) -> str:
    """A formula whose sum of some cells has further terms, such as `+C9-C7`."""
    for piece in references(formula, tab):
        if next(piece.area.cells()) in summed:
            is_range = ":" in piece.text
            return piece.replaced(
                formula, f"{piece.text},{terms}" if is_range else f"({piece.text}{terms})"
            )
    return formula
