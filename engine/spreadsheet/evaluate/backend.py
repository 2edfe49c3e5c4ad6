"""What the evaluator hands to formualizer, and what it gets back."""

from typing import NamedTuple

from ..cells import Cell, Value
from ..references import Formulas

CYCLE = "it is part of a circular reference"
LIBRARY_FAILED = "Wastesheets cannot calculate it"


class FormulaModel(NamedTuple):
    tabs: list[str]
    order: list[Cell]
    """The formulas to evaluate, each after those that it reads."""
    formulas: Formulas


class Evaluation(NamedTuple):
    results: dict[Cell, Value]
    failures: dict[Cell, str]
    """Why each formula failed. Results that depend on a failed formula are not valid."""
