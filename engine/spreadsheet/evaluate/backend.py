"""The interface between the evaluator and an evaluation library."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol

from ..cells import Cell, Value
from ..references import Formulas

CYCLE = "it is part of a circular reference"
LIBRARY_FAILED = "the evaluator cannot work it out"


class FormulaModel(NamedTuple):
    tabs: list[str]
    order: list[Cell]
    """The formulas to evaluate, each after those that it reads."""
    formulas: Formulas


class Evaluation(NamedTuple):
    results: dict[Cell, Value]
    failures: dict[Cell, str]
    """Why each formula failed. Results that depend on a failed formula are not valid."""


class Backend(Protocol):
    def run(self, given: Mapping[Cell, Value], cells: list[Cell]) -> Evaluation:
        """Evaluate `cells` in order. `given` holds every other value that they read."""
