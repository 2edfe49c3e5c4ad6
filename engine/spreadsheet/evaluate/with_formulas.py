"""Evaluate with the `formulas` library, as a second opinion."""

from collections.abc import Mapping

from ..cells import Area, Cell, Value
from ..formula.clipping import MAX_CELLS
from ..formula.syntax import Unsupported
from ..references import Shape
from .backend import CYCLE, LIBRARY_FAILED, Evaluation, FormulaModel
from .corrections import with_last_sum_rounded
from .formulas_program import FormulaContext, Program, compiled
from .values import Grid


class FormulasBackend:
    def __init__(self, model: FormulaModel) -> None:
        self._model = model
        shapes = {model.formulas.plain[cell].shape for cell in model.order}
        self._programs = {shape: compiled(with_last_sum_rounded(shape.tree)) for shape in shapes}

    def run(self, given: Mapping[Cell, Value], cells: list[Cell]) -> Evaluation:
        return _Run(self._model, self._programs, given, cells).finish()


class _NotYetKnown(Exception):
    """OFFSET or INDIRECT has found formulas that come later in the order."""

    def __init__(self, cells: list[Cell]) -> None:
        self.cells = cells


class _Run:
    def __init__(
        self,
        model: FormulaModel,
        programs: dict[Shape, Program],
        given: Mapping[Cell, Value],
        cells: list[Cell],
    ) -> None:
        self._model, self._programs = model, programs
        self._values = dict(given)
        self._order, self._waiting = cells, set(cells)
        self._grids: dict[Area, Grid] = {}
        self._outcome = Evaluation({}, {})

    def finish(self) -> Evaluation:
        stack = self._order[::-1]
        started: dict[Cell, None] = {}
        while stack:
            cell = stack[-1]
            if needed := self._try(cell):
                started[cell] = None
                self._break_cycle(list(started), needed)
                stack += needed
            else:
                started.pop(stack.pop(), None)
        return self._outcome

    def _try(self, cell: Cell) -> list[Cell]:
        """Evaluate a formula, or return the formulas that must be evaluated first."""
        if cell not in self._waiting:
            return []
        plain = self._model.formulas.plain[cell]
        context = FormulaContext(cell, plain.areas, self._read, self._model.formulas)
        try:
            result = context.single(self._programs[plain.shape])
        except _NotYetKnown as unknown:
            return unknown.cells
        except Exception as error:  # The library raises many kinds, and the rest must go on.
            self._fail(cell, str(error) if isinstance(error, Unsupported) else LIBRARY_FAILED)
            return []
        self._values[cell] = self._outcome.results[cell] = 0.0 if result is None else result
        self._waiting.remove(cell)
        return []

    def _break_cycle(self, started: list[Cell], needed: list[Cell]) -> None:
        first = next((place for place, cell in enumerate(started) if cell in needed), len(started))
        for cell in started[first:]:
            self._fail(cell, CYCLE)

    def _fail(self, cell: Cell, reason: str) -> None:
        self._outcome.failures[cell] = reason
        self._waiting.discard(cell)

    def _read(self, area: Area) -> Grid:
        if area not in self._grids:
            if area.size > MAX_CELLS:
                raise Unsupported(LIBRARY_FAILED)
            cells, width = list(area.cells()), area.right - area.left + 1
            if not self._waiting.isdisjoint(cells):
                raise _NotYetKnown([cell for cell in cells if cell in self._waiting])
            values = list(map(self._values.get, cells))
            self._grids[area] = [values[n : n + width] for n in range(0, len(values), width)]
        return self._grids[area]
