"""Find where the results of the library `formulas` depart from ours, and why.

Workbooks of earlier releases have `--x`, wildcards and functions that the library lacks, such as
SUBTOTAL. Those that we write today avoid all its known departures.
"""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from ..cells import Book, Cell, CellIndex, ErrorValue, Value
from ..references import Formulas
from .evaluator import Evaluator

UNEVALUATED = (
    "the main evaluator (formualizer) cannot calculate it, so the audit uses the stored result"
)

_TEXT = re.compile(r'"[^"]*"|\'[^\']*\'')
_DOUBLE_MINUS = re.compile(r"-\s*-")
_SEARCHES = re.compile(r"(?:(?:COUNT|SUM|AVERAGE)IFS?|MATCH|LOOKUP|SEARCH)\(", re.IGNORECASE)
_ROUNDS = re.compile(r"\b(?:ROUND|ROUNDUP|ROUNDDOWN|TRUNC)\(", re.IGNORECASE)
_WILDCARD = re.compile(r"[*?]")
_NO_RESULT = (None, ErrorValue("#NAME?"), ErrorValue("#REF!"))
_TOLERANCE = 1e-9
_NEGLIGIBLE = 1e-12
"""The library rounds each typed number to 15 decimal places."""


class Difference(NamedTuple):
    """A formula that gives two results, though the cells that it reads are alike."""

    cell: Cell
    ours: Value
    theirs: Value
    reason: str
    """What is known to cause it, to follow "because". Empty if nothing is."""


def differences(
    book: Book, formulas: Formulas, evaluator: Evaluator, theirs: Mapping[Cell, Value]
) -> list[Difference]:
    """The differences at their sources. Formulas that only inherit one are left out."""
    ours = evaluator.values()
    differing = [cell for cell in book.formulas if not _is_same(ours.get(cell), theirs[cell])]
    index, found = CellIndex(differing), []
    for cell in differing:
        if cell in evaluator.unevaluated:
            found.append(Difference(cell, ours.get(cell), theirs[cell], UNEVALUATED))
        elif not any(any(index.within(area)) for area in formulas.areas(cell)):
            read = [ours.get(other) for other in formulas.reads(cell)]
            reason = _known_departure(book.formulas[cell], theirs[cell], read)
            typed = (book.values.get(c) for c in formulas.reads(cell) if c not in book.formulas)
            if not reason and "" in typed:
                reason = "the second program treats a cell with empty text as an empty cell"
            found.append(Difference(cell, ours.get(cell), theirs[cell], reason))
    return found


def _is_same(ours: Value, theirs: Value) -> bool:
    if isinstance(ours, float) and isinstance(theirs, float):
        return math.isclose(ours, theirs, rel_tol=_TOLERANCE, abs_tol=_NEGLIGIBLE)
    if isinstance(ours, ErrorValue) and isinstance(theirs, ErrorValue):
        return True  # Of several errors in one formula, either may come first.
    return type(ours) is type(theirs) and ours == theirs


def _known_departure(formula: str, theirs: Value, read: list[Value]) -> str:
    """How the library is known to depart from Excel in a formula that reads these values."""
    if theirs in _NO_RESULT:
        return (
            "the second program does not know a function, a name or a kind of reference that the "
            "cell uses"
        )
    if _DOUBLE_MINUS.search(_TEXT.sub("", formula)):
        return "the second program reads --x as x, where Excel turns TRUE into 1"
    if _SEARCHES.search(formula) and _WILDCARD.search("".join(_TEXT.findall(formula))):
        return "the second program matches the wildcards * and ? differently from Excel"
    if _ROUNDS.search(formula) and isinstance(theirs, float):
        return (
            "the second program rounds in binary, so that 1.005 becomes 1.00, where Excel gives "
            "1.01"
        )
    if any(isinstance(value, str) and _is_number(value) for value in read):
        return "the second program counts a number stored as text, where Excel skips it"
    return ""


def _is_number(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True
