"""Compare the audit's recomputed results with those that the library `formulas` gives.

A difference is never an error, and the audit's figures and trials stay those of formualizer.
"""

from collections.abc import Iterator

from ..core.errors import InputError
from ..core.formatting import format_apart
from ..forms.checks import Severity
from ..spreadsheet.cells import Cell, Value
from ..spreadsheet.evaluate.differences import UNEVALUATED, Difference, differences
from ..workbook.grid import Grid
from ..workbook.write.build import Draft
from .findings import Finding

EVALUATORS = ("formualizer", "formulas")
"""The first always recomputes a workbook. The second then calculates it again, if it is chosen."""

_LONGEST_QUOTE = 40
_MOST_CELLS = 20


def check_evaluator(name: str) -> None:
    if name not in EVALUATORS:
        raise InputError(f"There is no evaluator {name!r}. Choose {' or '.join(EVALUATORS)}.")


def second_opinion(evaluator: str, grid: Grid, file: bytes | Draft) -> Iterator[Finding]:
    """A finding for each reason why the evaluators differ. An inventory's `file` is its draft."""
    book = grid.book
    if evaluator == EVALUATORS[0] or not book.formulas:
        return
    from ..spreadsheet.evaluate.with_formulas import NotCalculated, calculate

    data = file.to_bytes() if isinstance(file, Draft) else book.converted or file
    try:
        theirs = calculate(data, book)
    except NotCalculated as reason:
        text = (
            "The second calculation program (formulas) gives no results for this file, because "
            f"{reason}. The audit uses only the first (formualizer). For a second opinion, "
            "recalculate the file in a spreadsheet program, save it and audit it again."
        )
        severity: Severity = "note" if grid.evaluator.unevaluated else "warning"
        yield Finding("evaluators-differ", severity, "The whole workbook", text, (), (), "input")
        return
    by_reason: dict[str, list[Difference]] = {}
    for found in differences(book, grid.formulas, grid.evaluator, theirs):
        by_reason.setdefault(found.reason, []).append(found)
    yield from map(_finding, by_reason.values())


def _finding(alike: list[Difference]) -> Finding:
    first = alike[0]
    ours, theirs = _quoted(first.ours, first.theirs)
    sentences = [
        f"The two calculation programs differ: the first (formualizer) gives {ours}, and the "
        f"second (formulas) gives {theirs}."
    ]
    if first.reason == UNEVALUATED:
        sentences = [
            f"The file stores {ours}, but the second calculation program (formulas) gives {theirs}."
        ]
    if first.reason:
        sentences.append(f"That is because {first.reason}.")
    else:
        sentences.append("No known fault in either program explains this.")
    if more := len(alike) - 1:
        sentences.append(f"The same is true of {more:,} more {'cell' if more == 1 else 'cells'}.")
    if not first.reason:
        sentences.append(
            "The audit uses the results of the first. Check what a spreadsheet program gives, and "
            "report this to the makers of Wastesheets."
        )
    elif first.reason != UNEVALUATED:
        sentences.append("The audit uses the results of the first.")
    cells = tuple(found.cell for found in alike[:_MOST_CELLS])
    return Finding(
        "evaluators-differ" if first.reason else "evaluators-unexplained",
        "note" if first.reason == UNEVALUATED else "warning",
        _where(first.cell),
        " ".join(sentences),
        cells,
        (),
        "input",
    )


def _where(cell: Cell) -> str:
    return f'Sheet "{cell.tab}" ({cell.address})'


def _quoted(ours: Value, theirs: Value) -> tuple[str, str]:
    if isinstance(ours, float) and isinstance(theirs, float):
        return format_apart(ours, theirs)
    return _in_words(ours), _in_words(theirs)


def _in_words(value: Value) -> str:
    if isinstance(value, str):
        cut = value if len(value) <= _LONGEST_QUOTE else f"{value[:_LONGEST_QUOTE]}..."
        return f'"{cut}"' if value else "an empty text"
    if isinstance(value, float):
        return f"{value:,.12g}"
    return "no result" if value is None else str(value).upper()
