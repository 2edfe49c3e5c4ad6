"""Plant faults in single years of sector workbooks, and count how many the audit traces.

    python -m scripts.mutation.sector --faults 200 --seed 1

A fault is traced if an error or a warning that the clean workbook lacks names its cell. An error
is false if it names no planted cell. A workbook takes several faults, each in a row of its own.
"""

import argparse
import random
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from scripts.mutation.sector_cases import random_sector
from wastesheets.audit.findings import FileAudit
from wastesheets.sources.sector import SectorSource
from wastesheets.spreadsheet.cells import Book, Cell
from wastesheets.spreadsheet.formula.tokens import shifted
from wastesheets.spreadsheet.load import load_book

_PER_WORKBOOK = 10
_PER_SECTOR = 5

Plant = Callable[[random.Random, Book, Cell], None]


def _type(book: Book, cell: Cell, value: float | str | None) -> None:
    book.formulas.pop(cell, None)
    book.values.pop(cell, None)
    book.values.update({} if value is None else {cell: value})


def _rewrite(change: Callable[[random.Random, str], str]) -> Plant:
    def plant(rng: random.Random, book: Book, cell: Cell) -> None:
        new = change(rng, book.formulas[cell])
        book.formulas[cell] = new if new != book.formulas[cell] else f"({new})*2"

    return plant


def _scale(times: float) -> Plant:
    return lambda _, book, cell: _type(book, cell, book.values[cell] * times)


_IN_FORMULAS: dict[str, Plant] = {
    "typed over with another figure": _scale(1.07),
    "typed over with its own figure": _scale(1.0),
    "cleared": lambda _, book, cell: _type(book, cell, None),
    "reads the year before": _rewrite(lambda _, text: shifted(text, 0, -1)),
    "reads the row above": _rewrite(lambda _, text: shifted(text, -1, 0)),
    "another operator": _rewrite(lambda _, text: re.sub(r'(?<=\d)\*(?!")', "/", text, count=1)),
    "a factor added": _rewrite(lambda rng, text: f"({text})*{rng.choice((0.9, 1000))}"),
}
_IN_INPUTS: dict[str, Plant] = {
    "a thousand times too large": _scale(1000),
    "a hundred times too large": _scale(100),
    "negative": _scale(-1),
    "a number as text": lambda _, book, cell: _type(book, cell, f"{book.values[cell]:.4f}"),
    "a word": lambda _, book, cell: _type(book, cell, "see note"),
}


def _targets(source: SectorSource) -> dict[str, list[Cell]]:
    """The cells with a figure in an inventory year, by the part of the workbook."""
    reading = source.reading
    layout, values, years = reading.layout, reading.grid.values, reading.years
    rows = {
        "calculation": [(layout.calculation, row) for row in layout.calculated.values()],
        "filled": [(layout.filled, row.filled) for row in layout.data if row.filled],
        "results": [(layout.results, total.row) for total in layout.totals],
        "inputs": [(row.sheet.across, row.row) for row in layout.data if row.filled],
    }
    found = {part: [g.cell(row, y) for g, row in own for y in years] for part, own in rows.items()}
    found["links"] = list(reading.fed)
    slots = (s for a in source.auditor.auditors(years[-1]) for s in a.reading.counted)
    found["worksheets"] = sorted(s.cell for s in slots if s.cell and s.column.role == "formula")
    is_due = reading.grid.book.formulas.__contains__
    return {
        part: [
            c
            for c in cells
            if isinstance(values.get(c), float) and values[c] and (part == "inputs") != is_due(c)
        ]
        for part, cells in found.items()
    }


def _weighty(audit: FileAudit) -> list[tuple[str, str, tuple[Cell, ...]]]:
    found = (f for f in audit.findings if f.severity != "note" and f.rule != "stale-results")
    return [(f.rule, f.severity, f.cells) for f in found]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name, default in (("--faults", 200), ("--seed", 1)):
        parser.add_argument(name, type=int, default=default)
    options = parser.parse_args()
    rng, counts = random.Random(options.seed), Counter[str]()
    for number in range(-(-options.faults // _PER_WORKBOOK)):
        if number % _PER_SECTOR == 0:
            edition = rng.choice(("2019", "2019", "2006"))
            inventory = random_sector(rng.randrange(10**6), edition, is_tidy=True)
            data = SectorSource.of_inventory(inventory, "clean").workbook_bytes(inventory)
            clean = SectorSource.of_book(load_book(data, "clean"), "clean")
            known, targets = _weighty(clean.auditor.audit()), _targets(clean)
            counts.update(clean=1, clean_with_errors=any(kind == "error" for _, kind, _ in known))
        whole = clean.reading.grid.book
        book = replace(whole, values=dict(whole.values), formulas=dict(whole.formulas))
        planted: dict[Cell, str] = {}
        while len(planted) < _PER_WORKBOOK:
            # One bad input changes what the others are held against, so a workbook gets one.
            part = rng.choice([p for p in targets if p != "inputs"]) if planted else "inputs"
            cell, kinds = rng.choice(targets[part]), _IN_FORMULAS if planted else _IN_INPUTS
            if all(cell[:2] != other[:2] for other in planted):
                kinds[kind := rng.choice(list(kinds))](rng, book, cell)
                planted[cell] = f"{part}: {kind}"
        audit = SectorSource.of_book(book, "faulty").auditor.audit()
        new = [found for found in _weighty(audit) if found not in known]
        for cell, kind in planted.items():
            counts.update(faults=1, traced=(is_traced := any(cell in cells for *_, cells in new)))
            print(*(() if is_traced else ("Missed", cell, kind, "\n")), end="", flush=True)
        for rule, _, cells in (found for found in new if found[1] == "error"):
            counts.update(errors=1, true_errors=(is_true := not planted.keys().isdisjoint(cells)))
            print(*(() if is_true else ("False", rule, *cells[:2], "\n")), end="", flush=True)
    print(
        f"Traced {counts['traced']} of {counts['faults']} faults. {counts['true_errors']} of "
        f"{counts['errors']} errors are true. {counts['clean_with_errors']} of {counts['clean']} "
        "clean workbooks have an error."
    )


if __name__ == "__main__":
    main()
