"""Recompute a workbook's formulas, with the library formualizer."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import count
from types import MappingProxyType

from ..cells import Book, Cell, ErrorValue, Value
from ..references import Formulas
from .backend import CYCLE, LIBRARY_FAILED, FormulaModel
from .order import affected, dependency_order, needed
from .regional import regional_results

NOT_STORED = ErrorValue("#N/A")

_MOST_ROUNDS = 10
_BATCH_SIZE = 20_000
"""The most formulas that the library holds at once. Each takes about 7 kB."""


class Evaluator:
    def __init__(self, book: Book, formulas: Formulas) -> None:
        from .with_formualizer import FormualizerBackend

        self._book, self._formulas = book, formulas
        order, cyclic = dependency_order(formulas)
        self.unevaluated: dict[Cell, str] = formulas.problems | dict.fromkeys(sorted(cyclic), CYCLE)
        """For each formula that keeps its stored value, a reason to follow "because"."""
        typed = {cell: value for cell, value in book.values.items() if cell not in book.formulas}
        self._backend = FormualizerBackend(FormulaModel(list(book.tabs), order, formulas))
        self.order = order
        """The formulas that are evaluated, each after those that it reads."""
        self._unchanged = self._evaluate(typed | self._stored(self.unevaluated), order)
        if regional := regional_results(book, formulas, self._unchanged):
            self.unevaluated |= regional
            self.order = [cell for cell in order if cell not in regional]
            self._unchanged = self.values(self._stored(regional))

    def values(
        self,
        changes: Mapping[Cell, Value] = MappingProxyType({}),
        wanted: Collection[Cell] | None = None,
    ) -> dict[Cell, Value]:
        """The value of every cell that is not blank, with some overridden for this call only.

        If `wanted` is given, only the formulas that those cells depend on are recomputed.
        """
        if not changes:
            return dict(self._unchanged)
        plain = {cell: _as_value(value) for cell, value in changes.items()}
        if any(self._is_new(cell) and self._formulas.leaves_out(cell) for cell in plain):
            return self._with_longer_ranges(plain)
        # Only the formulas that depend on a changed cell are recomputed.
        cells = affected(self.order, self._formulas, plain)
        if wanted is not None:
            cells = needed(cells, self._formulas, wanted)
        values = self._evaluate(self._unchanged | plain, cells)
        for cell in plain:
            if values[cell] is None:
                del values[cell]
        return values

    def _evaluate(self, values: dict[Cell, Value], cells: list[Cell]) -> dict[Cell, Value]:
        """Put the results of some formulas into `values`. One that fails takes its stored value."""
        if self._formulas.indirect.isdisjoint(cells):
            for start in range(0, len(cells), _BATCH_SIZE):
                self._evaluate_batch(values, cells[start : start + _BATCH_SIZE])
        else:  # OFFSET and INDIRECT may read a formula that comes later in the order.
            self._evaluate_batch(values, cells)
        return values

    def _evaluate_batch(self, values: dict[Cell, Value], cells: list[Cell]) -> None:
        rounds = count(1)
        while cells:
            results, failures = self._backend.run(self._read_by(cells, values), cells)
            cells = affected(cells, self._formulas, failures) if failures else []
            if next(rounds) == _MOST_ROUNDS:  # Each failure may bring on just one more.
                failures, cells = failures | dict.fromkeys(cells, LIBRARY_FAILED), []
            self.unevaluated |= failures
            values |= results | self._stored(failures)

    def _read_by(self, cells: list[Cell], values: dict[Cell, Value]) -> dict[Cell, Value]:
        """The input values on the tabs that these formulas read, from the first row read.

        There is no last row, because SUMIF reads past the end of a range that is too short.
        """
        own = set(cells)
        tops = dict.fromkeys(self._book.tabs, 0)
        if own.isdisjoint(self._formulas.indirect):
            starts = {area[:2] for cell in cells for area in self._formulas.areas(cell)}
            tops = dict(sorted(starts, reverse=True))
        return {
            cell: value
            for cell, value in values.items()
            if cell.row >= tops.get(cell.tab, math.inf) and cell not in own
        }

    def _stored(self, cells: Mapping[Cell, str]) -> dict[Cell, Value]:
        return {cell: self._book.values.get(cell, NOT_STORED) for cell in cells}

    def _is_new(self, cell: Cell) -> bool:
        return cell not in self._book.values and cell not in self._book.formulas

    def _with_longer_ranges(self, changes: dict[Cell, Value]) -> dict[Cell, Value]:
        new: dict[Cell, Value] = {cell: 0.0 for cell in changes if self._is_new(cell)}
        book = replace(self._book, values=self._book.values | new)
        return Evaluator(book, Formulas(book)).values(changes)


def _as_value(value: Value) -> Value:
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else value
