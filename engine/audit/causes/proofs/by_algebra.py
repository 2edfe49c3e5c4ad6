"""Prove plain arithmetic right: multiplied out, it has the same terms as the declared formula."""

import math
from collections.abc import Collection, Iterable, Sequence
from itertools import product

from ....spreadsheet.cells import Area, Cell
from ....spreadsheet.formula.syntax import AreaPlaceholder, Call, Literal, Node
from ....workbook.grid import Grid
from ....workbook.read.slots import Add, Apply, Slot, Term

Polynomial = dict[tuple[Cell, ...], float]
"""The coefficient of each product of cells. The empty product has the constant."""

_FUNCTIONS = {"+", "-", "*", "/", "^", "u-", "u+", "%", "SUM"}
_MOST_PRODUCTS = 500
_MOST_POWER = 30
_LAST_DIGITS = 1e-13


class _NoProof(Exception):
    """Something is not a sum of products of numbers."""


class Algebra:
    def __init__(self, grid: Grid, varying: set[Cell], numbers: Collection[Cell]) -> None:
        """`numbers` are the cells into which every trial types a number."""
        self._grid, self._varying = grid, varying
        self._numbers = set(numbers)
        self._formulas: dict[Cell, Polynomial] = {}

    def multiply_out(self, cells: Iterable[Cell]) -> None:
        """Take in some formulas, each after those that it reads."""
        for cell in cells:
            shape, areas = self._grid.formulas.plain[cell]
            if shape.functions <= _FUNCTIONS:
                try:
                    self._formulas[cell] = self._of_node(shape.tree, areas)
                except _NoProof:
                    continue
                self._numbers.add(cell)

    def proves(self, slot: Slot) -> bool:
        if slot.cell not in self._formulas or slot.term is None or slot.column.options:
            return False
        try:
            found = _times(self._formulas[slot.cell], self._scale(slot.cell))
            declared = self._of_term(slot.term)
        except _NoProof:
            return False
        return all(
            math.isclose(found.get(cells, 0.0), declared.get(cells, 0.0), rel_tol=_LAST_DIGITS)
            for cells in found | declared
        )

    def _scale(self, cell: Cell) -> Polynomial:
        return {(): self._grid.scales.get(cell, 1.0)}

    def _of_cell(self, cell: Cell) -> Polynomial:
        if cell in self._varying:
            if cell in self._numbers:
                return {(cell,): 1.0}
        elif isinstance(value := self._grid.values.get(cell), float):
            return {(): value}
        raise _NoProof

    def _of_node(self, node: Node, areas: Sequence[Area]) -> Polynomial:
        match node:
            case Literal(value=float(number)):
                return {(): number}
            case AreaPlaceholder(number) if areas[number].size == 1:
                return self._of_cell(Cell(*areas[number][:3]))
            case Call("SUM", args):
                return _sum(part for arg in args for part in self._summed(arg, areas))
            case Call(name, args):
                return _applied(name, *(self._of_node(arg, areas) for arg in args))
        raise _NoProof

    def _summed(self, node: Node, areas: Sequence[Area]) -> list[Polynomial]:
        """What one argument adds to a SUM, which passes over blanks and texts in a range."""
        if not isinstance(node, AreaPlaceholder):
            return [self._of_node(node, areas)]
        if areas[node.number].size > _MOST_PRODUCTS:
            raise _NoProof
        return [
            self._of_cell(cell)
            for cell in areas[node.number].cells()
            if cell in self._varying or not isinstance(self._grid.values.get(cell, ""), str)
        ]

    def _of_term(self, term: Term) -> Polynomial:
        match term:
            case float():
                return {(): term}
            case Slot(cell=None):
                return self._of_term(term.actual if term.term is None else term.term)
            case Slot(cell=Cell() as cell) if not term.column.options:
                return _times(self._of_cell(cell), self._scale(cell))
            case Add(terms):
                return _sum(map(self._of_term, terms))
            case Apply(operator, left, right):
                return _applied(operator, self._of_term(left), self._of_term(right))
        raise _NoProof


def _applied(operator: str, *operands: Polynomial) -> Polynomial:
    match operator, operands:
        case "+" | "u+" | "plus", _:
            return _sum(operands)
        case "u-" | "%", (only,):
            return _times(only, {(): -1.0 if operator == "u-" else 0.01})
        case "-", (left, right):
            return _sum([left, _applied("u-", right)])
        case "*", (left, right):
            return _times(left, right)
        case "/", (left, right) if right.keys() == {()} and right[()]:
            return _times(left, {(): 1 / right[()]})
        case "^", (left, right) if left == {(): 10.0} and right.keys() == {()}:
            if abs(right[()]) < _MOST_POWER:
                return {(): 10.0 ** right[()]}
    raise _NoProof


def _sum(parts: Iterable[Polynomial]) -> Polynomial:
    whole: Polynomial = {}
    for part in parts:
        for cells, coefficient in part.items():
            whole[cells] = whole.get(cells, 0.0) + coefficient
    return whole


def _times(left: Polynomial, right: Polynomial) -> Polynomial:
    if len(left) * len(right) > _MOST_PRODUCTS:
        raise _NoProof
    pairs = product(left.items(), right.items())
    return _sum({tuple(sorted(a + b)): one * other} for (a, one), (b, other) in pairs)
