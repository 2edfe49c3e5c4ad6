"""Search for the one edit to a workbook's formulas that gives the totals of the equations.

Each cell behind a wrong total is asked which value would put that total right. An edit that gives
the cell this value is then tried in every year, and with other inputs.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import islice
from operator import attrgetter
from typing import NamedTuple

from ..audit.coverage.ties import downstream
from ..core import units
from ..core.amounts import close, number_in
from ..core.formatting import format_number
from ..spreadsheet.cells import LAST_ROW, Cell, Value
from ..workbook.grid import Grid
from .edits import Candidate, Edit, edits
from .method import TotalYear
from .oddities import Mend, copied, copies_in
from .structure import Structure
from .trials import NOISE, Trial

_MOST_CELLS = 100
_MOST_CANDIDATES = 40
_MOST_TRIALS = 40
_MOST_FOR_A_CELL = 3
_STEPS = 8
_RATIOS = (44 / 28, 44 / 12, 16 / 12, 25, 28, 265, 298)


class Suggestion(NamedTuple):
    cell: Cell
    edit: Edit
    mend: Mend


class Proven(NamedTuple):
    """An edit that mends totals, with the workbook after it."""

    suggestion: Suggestion
    after: Trial
    rivals: list[Cell]
    """Other cells where an edit does as well."""


class EditSearch:
    def __init__(self, trial: Trial, key: TotalYear, structure: Structure) -> None:
        self.trial, self.key, self.structure = trial, key, structure
        self.grid, self.method = trial.grid, trial.method
        self.behind = trial.behind([key])
        own = (cell for cell in self.behind if cell not in self.method.inputs)
        figures = (c for c in own if self.grid.is_formula(c) or number_in(self.grid.values.get(c)))
        self.suspects = list(islice(figures, _MOST_CELLS))

    def best(self) -> Proven | None:
        due = {cell: value for cell in self.suspects if (value := self._due(cell)) is not None}
        found = self._tried(self._giving(due))
        if is_series := bool(self.method.totals[self.key][1].year):
            # A landfill's year rests on those before it, so no one cell can put it right.
            found += self._tried(self._scaling()) or self._tried(self._giving_a_step())
        if not found:
            return None
        least = min(len(after.wrong) for _, after in found)
        ranks = {n: self._rank(*one) for n, one in enumerate(found) if len(one[1].wrong) == least}
        # Of equal edits in a landfill's chain, the earliest mends the most steps.
        depth = {cell: n * is_series for n, cell in enumerate(self._runs_behind)}
        first = min(
            ranks, key=lambda n: (ranks[n], -max(depth.get(c, 0) for c in found[n][0].mend))
        )
        rivals = (
            found[n][0].cell for n, rank in ranks.items() if _is_as_likely(rank, ranks[first])
        )
        own = found[first][0].mend
        return Proven(
            found[first][0],
            self.trial.mended(own),
            [cell for cell in dict.fromkeys(rivals) if cell not in own],
        )

    def _rank(self, suggestion: Suggestion, after: Trial) -> tuple[int, int, int]:
        return len(after.with_other_inputs().wrong), -self._in_step(after), suggestion.edit.cost

    def _in_step(self, trial: Trial) -> int:
        """How many cells hold a figure of the equations, in the unit of their label."""
        masses = {f"{mass:.7g}" for mass in self.method.masses_kg}
        steps = {f"{step:.7g}" for step in self.method.steps}
        values = ((c, number_in(trial.grid.values.get(c))) for c in self.suspects)
        return sum(
            f"{value * size:.7g}" in masses
            if (size := self._sizes[cell])
            else f"{value:.7g}" in steps
            for cell, value in values
        )

    @cached_property
    def _sizes(self) -> dict[Cell, float]:
        """The kg in the unit of each suspect's label, or 0."""
        labels = {cell: map(units.mass_in, self.structure.label(cell)) for cell in self.suspects}
        return {cell: next((u.size for u in found if u), 0.0) for cell, found in labels.items()}

    def _due(self, cell: Cell) -> float | None:
        """The value of a cell that puts the total right and spoils no other, if there is one."""
        trial, wanted = self.trial, [one.cell for one in self.trial.cells[self.key]]

        def gap(value: float) -> float:
            values = self.grid.evaluate({cell: value}, wanted)
            return trial.figure(self.key, values) - trial.expected[self.key]

        now = number_in(self.grid.values.get(cell))
        old = (now, trial.gaps[self.key]) if now else (0.5, gap(0.5))
        # A first guess that is exact where the total is in proportion to the cell, or to 1 over it.
        ratio = trial.expected[self.key] / (old[1] + trial.expected[self.key] or 1.0)
        value = old[0] * (ratio if ratio and ratio != 1 else 1.5)
        for step in range(_STEPS):
            new = value, gap(value)
            if abs(new[1]) <= NOISE * abs(trial.expected[self.key]) / 100:
                return value
            if new[1] == old[1]:
                return None
            is_inverse = not step and ratio and abs(new[1]) > abs(old[1])
            secant = new[0] - new[1] * (new[0] - old[0]) / (new[1] - old[1])
            old, value = (old, old[0] / ratio) if is_inverse else (new, secant)
            value = 0.0 if abs(value) < 1e-9 * abs(now) else value
        return None

    def _candidates(self, cell: Cell) -> list[Candidate]:
        """The inputs of this total, and the cells near a formula that it may have meant."""
        grid, used = self.grid, set(self.behind)
        run = self.structure.run_of.get(cell)
        along = run.along if run else attrgetter("column")
        level = (c for c in grid.book.formulas if c.tab == cell.tab and along(c) == along(cell))
        near = sorted(level, key=lambda c: (c in used, math.dist(c[1:], cell[1:])))
        inputs = sorted(self.method.inputs_of(self.key), key=lambda c: c in used)
        inputs = [c for c in inputs if c not in self.structure.run_of or self._is_of_year(c, cell)]
        later = {cell, *self._after(cell)}
        loose = (
            c
            for c in grid.book.formulas
            if c not in used and c not in grid.read_cells and self._is_of_year(c, cell)
        )
        cells = dict.fromkeys(
            c
            for c in (*inputs, *near[:12], *loose)
            if c not in later and (c in inputs or grid.values.get(c))
        )
        return [
            Candidate(
                one,
                one not in self.structure.run_of,
                one not in used or self._is_bypassed(one, cell),
            )
            for one in islice(cells, _MOST_CANDIDATES)
        ]

    def _is_bypassed(self, other: Cell, cell: Cell) -> bool:
        """Whether an input is read by other formulas, but not on the way to this one."""
        return other in self.method.inputs and other not in self._before(cell)

    def _before(self, cell: Cell) -> set[Cell]:
        found, pending = set[Cell](), [cell]
        while pending:
            new = self.grid.formulas.reads(pending.pop()) - found
            found |= new
            pending += new
        return found

    def _after(self, cell: Cell) -> list[Cell]:
        return downstream(self.grid, [cell], self.grid.book.formulas)

    def _is_of_year(self, one: Cell, other: Cell) -> bool:
        runs = [self.structure.run_of.get(cell) for cell in (one, other)]
        years = {run.year_of(c) for run, c in zip(runs, (one, other), strict=True) if run}
        return bool(runs[0]) and len(years) == 1 and (bool(runs[1]) or years == {self.key.year})

    def _results(self, cells: Iterable[Cell]) -> Iterator[tuple[Cell, Edit, Value]]:
        """Each edit of some formulas, with its result. All are evaluated in spare cells."""
        book, spare = self.grid.book, dict[Cell, tuple[Cell, Edit]]()
        for cell in cells:
            for edit in edits(book.formulas[cell], cell.tab, self._candidates(cell)):
                spare[Cell(cell.tab, LAST_ROW - len(spare), cell.column)] = cell, edit
        formulas = {at: edit.formula for at, (_, edit) in spare.items()}
        values = Grid(replace(book, values=self.grid.values, formulas=formulas, arrays={})).values
        return ((cell, edit, values.get(at)) for at, (cell, edit) in spare.items())

    def _giving(self, due: Mapping[Cell, float]) -> Iterator[Suggestion]:
        for cell, edit, result in self._results(filter(self.grid.is_formula, due)):
            if isinstance(result, float) and close(result, due[cell], NOISE * abs(result)):
                yield from self._suggestions(cell, edit)
        for cell, value in due.items():
            if not self.grid.is_formula(cell) and cell not in self.structure.run_of:
                what = f"the IPCC equations need {format_number(value)}"
                cost = 2 if _is_usual(value) else 4
                yield Suggestion(cell, Edit("", what, cost), {cell: value})

    def _giving_a_step(self) -> Iterator[Suggestion]:
        """The edits after which an early cell of a run has a figure of the equations."""
        steps = {_digits(step) for step in self.method.steps}
        cells = (c for first in self._runs_behind for c in self._copies(first)[:2])
        off = [c for c in cells if _digits(number_in(self.grid.values.get(c))) not in steps]
        inputs = {_digits(number_in(v)) for v in self.grid.values.values()}
        for cell, edit, result in self._results(off):
            if _digits(number_in(result)) in steps - inputs:
                yield from self._suggestions(cell, edit)

    @cached_property
    def _runs_behind(self) -> list[Cell]:
        """One cell of each set of copies that the total rests on."""
        seen: dict[Cell, Cell] = {}
        for cell in self.behind:
            if self.grid.is_formula(cell) and cell not in seen and cell not in self.method.inputs:
                seen |= dict.fromkeys(self._copies(cell), cell)
        return list(dict.fromkeys(seen.values()))

    def _scaling(self) -> Iterator[Suggestion]:
        """The edits that change a step by the factor by which the total is wrong."""
        figure, due = self.trial.figure(self.key, self.grid.values), self.trial.expected[self.key]
        for cell, edit, result in self._results(self._runs_behind):
            now = number_in(self.grid.values.get(cell))
            if now and close(number_in(result) / now * figure, due, NOISE * abs(due)):
                yield from self._suggestions(cell, edit)

    def _copies(self, cell: Cell) -> list[Cell]:
        return copies_in(self.grid, self.structure.run_of.get(cell), cell)

    def _suggestions(self, cell: Cell, edit: Edit) -> Iterator[Suggestion]:
        yield Suggestion(cell, edit, {c: copied(edit.formula, cell, c) for c in self._copies(cell)})

    def _tried(self, suggestions: Iterable[Suggestion]) -> list[tuple[Suggestion, Trial]]:
        chosen: dict[Cell, list[Suggestion]] = {}
        for one in sorted(suggestions, key=lambda one: one.edit.cost):
            own = chosen.setdefault(min(one.mend), [])
            own += [one] * (len(own) < _MOST_FOR_A_CELL and one.mend not in [o.mend for o in own])
        ordered = sorted((one for own in chosen.values() for one in own), key=lambda s: s.edit.cost)
        tried = ((one, self.trial.tried(one.mend)) for one in ordered[:_MOST_TRIALS])
        return [(one, after) for one, after in tried if self._is_proven(after)]

    def _is_proven(self, after: Trial) -> bool:
        """An edit that mends one year of many is a coincidence."""
        own = [key for key in self.trial.wrong if key[:2] == self.key[:2]]
        mended = [key for key in own if key not in after.wrong]
        return after.is_better_than(self.trial) and 2 * len(mended) > len(own)


def _is_as_likely(rank: tuple[int, int, int], best: tuple[int, int, int]) -> bool:
    """Whether an edit is as sound as the best, and undoes a slip that is at least as usual."""
    return rank == best or (rank[0] == best[0] and rank[2] < best[2])


def _digits(number: float) -> str:
    """A figure's leading digits, which no change of unit by powers of ten alters."""
    return f"{abs(number):.8e}"[:10] if math.isfinite(number) else ""


def _is_usual(number: float) -> bool:
    return units.is_conversion(number) or any(close(number, one, 1e-6) for one in _RATIOS)
