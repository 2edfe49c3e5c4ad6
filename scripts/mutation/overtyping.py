"""Type over computed cells of the benchmark's clean workbooks, and reword a label in half of them.

    python -m scripts.mutation.overtyping --forms wastewater --books 12 --trials 100

Whenever that changes a total which the workbook shows, the verdict must not be `right`. A blue
cell, which offers a default or a copy to be typed over, is an input and not a computed cell.
"""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import NamedTuple

from wastesheets.audit.sector import audit_of, auditors_of
from wastesheets.core.amounts import close, number_in
from wastesheets.core.errors import InputError
from wastesheets.render.verdict import verdict
from wastesheets.spreadsheet.cells import Book, Cell, Value
from wastesheets.spreadsheet.load import load_book
from wastesheets.workbook.grid import Grid
from wastesheets.workbook.read.reading import read_books
from wastesheets.workbook.read.slots import visible_operands

from .cases import Wastewater
from .landfill.cases import Landfill
from .older.cases import EDITIONS, Older
from .suite import Suite

SUITES: dict[str, Suite] = {"wastewater": Wastewater(), "landfill": Landfill()}
SUITES |= {edition: Older(edition) for edition in EDITIONS}

_LEAST_CHANGE = 0.005
"""Less than this is rounding, which the audit allows."""
_MOST_TRIES = 30


class Trial(NamedTuple):
    typed: Cell
    value: Value
    reworded: Cell | None
    verdict: str


def clean_books(suite: Suite, count: int, seed: int) -> Iterator[tuple[str, Book]]:
    for case in suite.plan(0, count, seed):
        yield case.name, load_book(suite.build(case).data, case.name)


def trials(book: Book, count: int, rng: Random) -> Iterator[Trial]:
    """Only those that change a total. Each tab is as likely as any other."""
    readings = read_books(book, "clean")
    grid, slots = readings[0].grid, [slot for reading in readings for slot in reading.slots]
    shown = {s.cell for r in readings for t in r.totals.values() for s in visible_operands(t)}
    shown |= {cell for r in readings for pair in r.front.lines.values() for cell in pair}
    shown |= {reading.front.all_totals for reading in readings}
    shown |= {cell for cell in book.formulas if cell.tab in ("Sector", "Summary")}
    totals = [cell for cell in shown if cell]
    offered = {slot.cell for slot in slots if slot.term is None or slot.column.input}
    computed, words = _by_tab(book.formulas.keys() - offered), _labels(book)
    for _ in range(count if computed else 0):
        for _ in range(_MOST_TRIES):
            cell = rng.choice(computed[rng.choice(list(computed))])
            value = _other_value(grid.values.get(cell), rng)
            after = grid.evaluate({cell: value})
            if any(_has_moved(grid.values.get(total), after.get(total)) for total in totals):
                near = words.get(cell.tab) if rng.random() < 0.7 else rng.choice([*words.values()])
                label = _near(cell, near, rng) if near and rng.random() < 0.5 else None
                yield Trial(cell, value, label, _verdict(book, cell, value, label))
                break


def _by_tab(cells: set[Cell]) -> dict[str, list[Cell]]:
    found: dict[str, list[Cell]] = {}
    for cell in sorted(cells):
        found.setdefault(cell.tab, []).append(cell)
    return found


def _labels(book: Book) -> dict[str, list[Cell]]:
    texts = {cell for cell, value in book.values.items() if isinstance(value, str)}
    return _by_tab(texts - book.formulas.keys())


def _near(cell: Cell, labels: list[Cell], rng: Random) -> Cell:
    """Mostly one in the cell's own row or column, which is what the audit would go by."""
    in_line = [label for label in labels if label.row == cell.row or label.column == cell.column]
    return rng.choice(in_line if in_line and rng.random() < 0.7 else labels)


def _other_value(value: Value, rng: Random) -> Value:
    if isinstance(value, str) and value:
        return "Something else"
    return (number_in(value) or 1000.0) * rng.choice((0.0, 0.4, 0.8, 1.3, 2.0, 1000.0))


def _has_moved(before: Value, after: Value) -> bool:
    return not close(before, after, _LEAST_CHANGE * abs(number_in(before)))


def _verdict(book: Book, cell: Cell, value: Value, label: Cell | None) -> str:
    """That of the workbook as it would be saved, with every result up to date."""
    formulas = {other: formula for other, formula in book.formulas.items() if other != cell}
    values = book.values | {cell: value} | ({label: "In other words"} if label else {})
    edited = replace(book, formulas=formulas, values=values)
    edited.values = Grid(edited).values
    try:
        return verdict(audit_of(auditors_of(read_books(edited, "edited")))).state
    except InputError:
        return "unreadable"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--forms", choices=SUITES, default="wastewater")
    parser.add_argument("--books", type=int, default=12)
    parser.add_argument("--trials", type=int, default=50, help="for each workbook")
    parser.add_argument("--seed", type=int, default=1)
    asked = parser.parse_args()
    done = missed = 0
    for name, book in clean_books(SUITES[asked.forms], asked.books, asked.seed):
        for trial in trials(book, asked.trials, Random(name)):
            done, missed = done + 1, missed + (trial.verdict == "right")
            if trial.verdict == "right":
                print(f"{name}: {trial.value!r} in {trial.typed}, with {trial.reworded} reworded")
    print(f"{missed} of {done} were still called right.")
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
