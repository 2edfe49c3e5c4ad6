"""How much each input weighs in a figure, by one pass back through the declared formulas."""

from __future__ import annotations

from graphlib import TopologicalSorter

from ...core.amounts import close, number_in
from ...workbook.read.slots import Slot, SlotValue, Term, evaluate, expected, operands

_NUDGE = 2.0**-16


def is_copy(slot: Slot) -> bool:
    """Whether an input is just what its sheet offers from other inputs."""
    if slot.offer is None or not number_in(slot.expected):
        return False
    return close(slot.expected, expected(slot.offer))


class InputWeights:
    def __init__(self) -> None:
        self._slopes: dict[Slot, dict[Slot, float]] = {}

    def weights(self, term: Term) -> dict[Slot, float]:
        """For each input behind a term, its value times the term's derivative by that input."""
        top = _slopes_of(term)
        graph: dict[Slot, dict[Slot, float]] = {}
        pending = list(top)
        while pending:
            if (slot := pending.pop()) not in graph:
                graph[slot] = self._below(slot)
                pending += graph[slot]
        slopes = dict.fromkeys(graph, 0.0) | top
        for slot in reversed(list(TopologicalSorter(graph).static_order())):
            for operand, slope in graph[slot].items():
                slopes[operand] += slopes[slot] * slope
        return {s: slope * number_in(s.expected) for s, slope in slopes.items() if s.term is None}

    def _below(self, slot: Slot) -> dict[Slot, float]:
        if slot not in self._slopes:
            is_offered = slot.term is None and is_copy(slot)
            term = slot.offer if is_offered else slot.term
            self._slopes[slot] = {} if term is None else _slopes_of(term)
        return self._slopes[slot]


def _slopes_of(term: Term) -> dict[Slot, float]:
    base = number_in(expected(term))

    def slope(operand: Slot) -> float:
        step = number_in(operand.expected) * _NUDGE
        if not step or not operand.column.is_quantity:
            return 0.0

        def nudged(slot: Slot) -> SlotValue:
            return number_in(slot.expected) + step if slot is operand else slot.expected

        return (number_in(evaluate(term, nudged)) - base) / step

    return {operand: slope(operand) for operand in operands(term)}
