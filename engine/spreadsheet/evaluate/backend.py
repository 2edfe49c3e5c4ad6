"""What an evaluation library has to offer."""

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
    """If there are any, the results that depend on them mean nothing."""


class Backend(Protocol):
    def run(self, given: Mapping[Cell, Value], cells: list[Cell]) -> Evaluation:
        """Evaluate some of the model's formulas, in its order. `given` has all else they read."""
