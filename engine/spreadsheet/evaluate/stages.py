"""Hand formulas to the library in a few stages, so that an IF's test is known by its turn."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..cells import Cell, Value
from ..references import Formulas
from .branches import Branch, Place, whole_of
from .order import affected

_MOST_STAGES = 4
_LEAST_SAVING = 0.1
"""A further stage needs this many references held back for each formula that is left."""


class Stage(NamedTuple):
    settled: dict[Cell, Value]
    """The results of the formulas whose branch needs no working out."""
    branches: dict[Cell, Branch]
    """What the library is to work out for each of the others."""


class Stages:
    def __init__(self, formulas: Formulas) -> None:
        self._formulas = formulas

    def of(
        self, cells: list[Cell], given: Mapping[Cell, Value], results: Mapping[Cell, Value]
    ) -> Iterator[Stage]:
        """The stages of some formulas. Add each one's results to `results` before the next."""
        plain = self._formulas.plain
        left = {cell: whole_of(plain[cell].shape) for cell in cells}
        if not self._formulas.indirect.isdisjoint(cells):  # They may read any cell, in any order.
            yield Stage({}, left)
            return
        known: dict[Place, Value] = dict(given.items())
        for to_come in reversed(range(_MOST_STAGES)):
            settled, left, waiting = self._narrowed(left, known)
            saving = sum(len(left[cell].areas) for cell in waiting)
            if not to_come or saving <= _LEAST_SAVING * len(left):
                yield Stage(settled, left)
                return
            later = waiting.union(affected(list(left), self._formulas, waiting))
            now = {cell: branch for cell, branch in left.items() if cell not in later}
            yield Stage(settled, now)
            known.update((cell, results[cell]) for cell in now)
            left = {cell: branch for cell, branch in left.items() if cell in later}

    def _narrowed(
        self, formulas: dict[Cell, Branch], known: dict[Place, Value]
    ) -> tuple[dict[Cell, Value], dict[Cell, Branch], set[Cell]]:
        """The results that are now plain, the other branches, and those that wait for a test."""
        plain, unknown = self._formulas.plain, set[Place](formulas)
        settled, left, waiting = dict[Cell, Value](), dict[Cell, Branch](), set[Cell]()
        for cell, branch in formulas.items():
            areas = plain[cell].areas
            branch = branch.taken(areas, known, unknown)
            if (value := branch.value(areas, known)) is not None:
                settled[cell] = known[cell] = value
                unknown.remove(cell)
                continue
            left[cell] = branch
            if branch.fork and areas[branch.fork.area][:3] in unknown:
                waiting.add(cell)
        return settled, left, waiting
