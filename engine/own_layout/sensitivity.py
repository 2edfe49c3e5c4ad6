"""Change each input a little, to see which ones a workbook treats otherwise than the equations."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ..core.amounts import close, number_in
from ..core.formatting import format_list, format_rounded
from ..spreadsheet.cells import Cell
from .method import TotalYear
from .trials import Trial

_STEP = 0.999
_MOST_INPUTS = 40
_MOST_WEIGHTS = 2
_SAME_WITHIN = 0.01


class Mistreated(NamedTuple):
    cells: list[Cell]
    text: str


def mistreated_inputs(trial: Trial, key: TotalYear, with_weights: bool) -> Mistreated:
    """The inputs that a total ignores, should not read, or follows the wrong way.

    `with_weights` adds those that it follows too much or too little.
    """
    kinds: dict[str, list[Cell]] = {}
    for cell, theirs, ours in _responses(trial, key):
        if not theirs:
            kind = "does not change with {}, although it does in the IPCC equations"
        elif not ours:
            kind = "changes with {}, which the IPCC equations do not use for it"
        elif theirs * ours < 0:
            kind = "changes in the wrong direction with {}"
        elif with_weights:
            kind = (
                f"changes {format_rounded(theirs / ours, 2)} times as much as it should with {{}}"
            )
        else:
            continue
        kinds.setdefault(kind, []).append(cell)
    plain = {kind: cells for kind, cells in kinds.items() if "times as much" not in kind}
    kinds = plain or dict(islice(kinds.items(), _MOST_WEIGHTS))
    clauses = [kind.format(format_list(map(str, cells))) for kind, cells in kinds.items()]
    subject = f"{key.name} in {key.year}" if key.year else key.name
    text = f"{subject} {', and '.join(clauses)}." if clauses else ""
    return Mistreated([cell for cells in kinds.values() for cell in cells], text)


def _responses(trial: Trial, key: TotalYear) -> Iterator[tuple[Cell, float, float]]:
    """Each input whose change moves the workbook's total and the engine's by other amounts."""
    grid, method = trial.grid, trial.method
    read = [cell for cell in trial.behind([key]) if cell in method.inputs]
    cells = dict.fromkeys([*method.inputs_of(key)[:_MOST_INPUTS], *read[:_MOST_INPUTS]])
    figure, due = trial.figure(key, grid.values), method.supposing(grid.values, [key])[key]
    for cell in cells:
        origin = trial.origin(cell)
        if number := number_in(grid.values.get(origin)):
            values = grid.evaluate({origin: number * _STEP})
            theirs, ours = trial.figure(key, values), method.supposing(values, [key])[key]
            changes = [0.0 if close(a, b) else a - b for a, b in ((theirs, figure), (ours, due))]
            if not close(changes[0], changes[1], _SAME_WITHIN * abs(changes[1])):
                yield origin, changes[0], changes[1]
