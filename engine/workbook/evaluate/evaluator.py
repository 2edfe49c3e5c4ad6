"""Recompute a workbook's formulas, with either of two libraries."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from types import MappingProxyType

from ...errors import InputError
from ..cells import Book, Cell, ErrorValue, Value
from ..references import Formulas
from .backend import CYCLE, Backend, Model
from .order import dependency_order

EVALUATORS = ("formualizer", "formulas")
NOT_STORED = ErrorValue("#N/A")


def check_evaluator(name: str) -> None:
    if name not in EVALUATORS:
        raise InputError(f"There is no evaluator {name!r}. Choose {' or '.join(EVALUATORS)}.")


def open_evaluator(name: str, book: Book, formulas: Formulas) -> Evaluator:
    check_evaluator(name)
    return Evaluator(name, book, formulas)


class Evaluator:
    def __init__(self, name: str, book: Book, formulas: Formulas) -> None:
        self._name, self._book, self._formulas = name, book, formulas
        order, cyclic = dependency_order(formulas)
        self.unevaluated: dict[Cell, str] = formulas.problems | dict.fromkeys(sorted(cyclic), CYCLE)
        """Why each formula that keeps its stored value does so: "..., because {reason}"."""
        typed = {cell: value for cell, value in book.values.items() if cell not in book.formulas}
        self._constants = typed | self._stored(self.unevaluated)
        self._backend = _backend(name, Model(list(book.tabs), self._constants, order, formulas))
        self._unchanged = self._evaluate({})

    def values(self, changes: Mapping[Cell, Value] = MappingProxyType({})) -> dict[Cell, Value]:
        """The value of every cell that is not blank, with some overridden for this call only."""
        if not changes:
            return dict(self._unchanged)
        plain = {cell: _as_value(value) for cell, value in changes.items()}
        if any(self._is_new(cell) and self._formulas.leaves_out(cell) for cell in plain):
            return self._with_longer_ranges(plain)
        return self._evaluate(plain)

    def _evaluate(self, changes: dict[Cell, Value]) -> dict[Cell, Value]:
        while (outcome := self._backend.run(changes)).failures:
            self.unevaluated |= outcome.failures
            changes = changes | self._stored(outcome.failures)
        values = self._constants | outcome.results | changes
        for cell in changes:
            if values[cell] is None:
                del values[cell]
        return values

    def _stored(self, cells: Mapping[Cell, str]) -> dict[Cell, Value]:
        return {cell: self._book.values.get(cell, NOT_STORED) for cell in cells}

    def _is_new(self, cell: Cell) -> bool:
        return cell not in self._book.values and cell not in self._book.formulas

    def _with_longer_ranges(self, changes: dict[Cell, Value]) -> dict[Cell, Value]:
        new: dict[Cell, Value] = {cell: 0.0 for cell in changes if self._is_new(cell)}
        book = replace(self._book, values=self._book.values | new)
        return Evaluator(self._name, book, Formulas(book)).values(changes)


def _as_value(value: Value) -> Value:
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def _backend(name: str, model: Model) -> Backend:
    if name == "formulas":
        from .with_formulas import FormulasBackend

        return FormulasBackend(model)
    from .with_formualizer import FormualizerBackend

    return FormualizerBackend(model)
