"""Recognise formulas that were copied down a column, so that each is parsed only once."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from ..cells import LAST_ROW, Area, Cell
from .resolve import ReferenceResolver, Resolved

_DIGITS = re.compile(r"(\d+)")
_RELATIVE_ROW = re.compile(r"""('[^']*'|"[^"]*")|(?<=[A-Z])(\d+)\b(?![(!])""")


def copied_down(formula: str, row: int) -> Callable[[int], str]:
    """A function that gives the text of one of our own formulas when copied to another row."""
    offsets: list[int] = []

    def field(match: re.Match[str]) -> str:
        if match[1]:
            return match[1]
        offsets.append(int(match[2]) - row)
        return "{}"

    text = _RELATIVE_ROW.sub(field, formula.replace("{", "{{").replace("}", "}}"))
    return lambda other: text.format(*[other + offset for offset in offsets])


@dataclass(frozen=True)
class _Run:
    """How a copied formula changes from row to row, learnt from two adjacent copies."""

    first: Resolved
    text: str
    numbers: list[int]
    steps: list[tuple[int, int]]

    def at(self, formula: str, cell: Cell) -> Resolved | None:
        down = cell.row - self.first.cell.row
        if formula != self.text.format(*[number + down for number in self.numbers]):
            return None
        areas = [
            Area(a.tab, a.top + top * down, a.left, a.bottom + bottom * down, a.right)
            if top or bottom
            else a
            for a, (top, bottom) in zip(self.first.areas, self.steps, strict=True)
        ]
        if not all(0 < area.top <= area.bottom <= LAST_ROW for area in areas):
            return None
        first = self.first
        return Resolved(cell, first.template, areas, first.external, first.problem, first.names)


class CopyResolver:
    """Resolves the first two copies of a formula, and derives the later copies from them."""

    def __init__(self, resolver: ReferenceResolver) -> None:
        self._resolver = resolver
        self._above: dict[tuple[str, int], tuple[str, Resolved]] = {}
        self._runs: dict[tuple[str, int], _Run | None] = {}

    def resolve(self, formula: str, cell: Cell) -> Resolved:
        column = cell.tab, cell.column
        if (run := self._runs.get(column)) and (found := run.at(formula, cell)):
            return found
        found = self._resolver.resolve(formula, cell)
        if above := self._above.get(column):
            self._runs[column] = _run(*above, formula, found) or run
        self._above[column] = formula, found
        return found


def _run(first: str, above: Resolved, second: str, below: Resolved) -> _Run | None:
    is_alike = (above.template, above.names) == (below.template, below.names)
    if not is_alike or below.cell.row != above.cell.row + 1 or above.problem or below.problem:
        return None
    pieces, others = _DIGITS.split(first), _DIGITS.split(second)
    if pieces[::2] != others[::2] or "[" in first or len(above.areas) != len(below.areas):
        return None
    pairs = list(zip(above.areas, below.areas, strict=True))
    steps = [(b.top - a.top, b.bottom - a.bottom) for a, b in pairs]
    if any(a.tab != b.tab or a.left != b.left or a.right != b.right for a, b in pairs):
        return None
    text, numbers = "", list[int]()
    for piece, other in zip(pieces, others, strict=True):
        if piece == other:
            text += piece.replace("{", "{{").replace("}", "}}")
        elif other == str(int(piece) + 1):
            text, numbers = text + "{}", [*numbers, int(piece)]
        else:
            return None
    return _Run(above, text, numbers, steps)
