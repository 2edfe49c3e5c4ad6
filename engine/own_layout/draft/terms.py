"""Multiply a total's formulas out, into a sum of products of typed figures."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

from ...audit.coverage.formula_parts import constant, tree_of
from ...spreadsheet.cells import Area, Cell
from ...spreadsheet.formula.syntax import Call, Node
from ..structure import Structure
from .inputs import Figure

_MOST_TERMS = 2000
_LOOK_UPS = {"VLOOKUP", "HLOOKUP", "LOOKUP", "INDEX", "XLOOKUP", "SUMIF", "SUMIFS", "AVERAGE"}
_SUMS, _DIFFERENCES = ("+", "_ADD", "SUM"), ("-", "_SUBTRACT")


class Term(NamedTuple):
    figures: frozenset[Figure] = frozenset()
    is_deducted: bool = False


class Terms:
    def __init__(self, structure: Structure) -> None:
        self.structure, self.grid = structure, structure.grid
        self._figures: dict[object, Figure] = {}
        self._known: dict[Cell, list[Term]] = {}

    def figure(self, cell: Cell) -> Figure:
        """One object for all the years of a run."""
        return self._figures.setdefault(
            self.structure.run_of.get(cell, cell), Figure(cell, self.structure)
        )

    def is_input(self, cell: Cell) -> bool:
        """Whether a cell is typed, looked up, or fills a gap between typed figures."""
        grid, run = self.grid, self.structure.run_of.get(cell)
        if not grid.formulas.areas(cell) or cell not in grid.formulas.plain:
            return True
        typed = [
            c for c in (run.cells if run else ()) if not grid.is_formula(c) and not grid.is_empty(c)
        ]
        return len(typed) > 1 or bool(grid.formulas.plain[cell].shape.functions & _LOOK_UPS)

    def behind(self, cell: Cell) -> list[Figure]:
        """Every input that a cell rests on."""
        found, seen, pending = dict[Figure, None](), {cell}, [cell]
        for one in pending:
            if not self.is_input(one):
                pending += sorted(self.grid.formulas.reads(one) - seen)
                seen |= self.grid.formulas.reads(one)
            elif self._holds_figures(one):
                found[self.figure(one)] = None
        return list(found)

    def _holds_figures(self, cell: Cell) -> bool:
        run = self.structure.run_of.get(cell)
        is_year = bool(self.structure.survey.labels.words_at(cell)) and not run
        return not is_year and (
            bool(run) or bool(str(self.grid.amount(cell) or "")) or self.grid.amount(cell) == 0
        )

    def of(self, cell: Cell) -> list[Term]:
        if cell not in self._known:
            self._known[cell] = []  # Ends a circle of formulas.
            tree = None if self.is_input(cell) else tree_of(self.grid, cell)
            own = [Term(frozenset([self.figure(cell)]))] if self._holds_figures(cell) else []
            self._known[cell] = own if tree is None else self._expanded(tree)
        return self._known[cell]

    def _expanded(self, node: Node) -> list[Term]:
        if isinstance(node, Area):
            return [term for cell in node.cells() for term in self.of(cell)][:_MOST_TERMS]
        if not isinstance(node, Call) or constant(node) is not None:
            return [Term()]
        name, args = node
        if name in _DIFFERENCES and constant(args[0]) in (1, 100):
            return self._expanded(args[1])  # The rest of a fraction stands for that fraction.
        if name in (*_SUMS, *_DIFFERENCES, "u-"):
            last = self._expanded(args[-1])
            last = (
                last if name in _SUMS else [t._replace(is_deducted=not t.is_deducted) for t in last]
            )
            return [*(term for arg in args[:-1] for term in self._expanded(arg)), *last][
                :_MOST_TERMS
            ]
        if name == "SUMPRODUCT" and all(isinstance(arg, Area) for arg in args):
            lists = (list(arg.cells()) for arg in args if isinstance(arg, Area))
            rows = zip(*lists, strict=False)
            return [term for row in rows for term in _multiplied([self.of(cell) for cell in row])]
        if name in ("IF", "IFERROR", "MAX", "MIN", "ROUND"):
            choices = (self._expanded(arg) for arg in (args[1:] if name == "IF" else args))
            return max(choices, key=lambda terms: sum(len(term.figures) for term in terms))
        return _multiplied([self._expanded(arg) for arg in args])


def _multiplied(factors: list[list[Term]]) -> list[Term]:
    terms = [Term()]
    for factor in filter(None, factors):
        pairs = product(terms, factor)
        terms = [Term(a.figures | b.figures, a.is_deducted != b.is_deducted) for a, b in pairs]
        terms = list(dict.fromkeys(terms))[:_MOST_TERMS]
    return terms
