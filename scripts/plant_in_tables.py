"""Change each figure of real reporting tables, one at a time, and count what the audit finds.

    python -m scripts.plant_in_tables ../shared/real [--most N]

A change is found if a new error or warning names its cell. Each figure gets one kind of change in
turn, and no more than N figures of a file are drawn.
"""

import argparse
import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from wastesheets.core.amounts import read_amount
from wastesheets.crt.audit import audit_tables
from wastesheets.crt.reading import read_tables
from wastesheets.crt.review.years import with_years_compared
from wastesheets.spreadsheet.cells import Book, Cell
from wastesheets.spreadsheet.load import load_book

FILES = {
    "CRT": "ITA-CRT-2025-V0.2-2023.xlsx",
    "CRF": "submissions/DEU_2022_2020_CRF.xlsx",
    "IPCC Inventory Software": "submissions/uganda/GHG Emissions_2016_Complete File.xlsx",
    "By code": "submissions/MEX_INEGyCEI_1990-2023.xlsx",
}
CHANGES: dict[str, Callable[[float], float | str]] = {
    "x 1.05": lambda x: x * 1.05,
    "x 10": lambda x: x * 10,
    "x 0.8": lambda x: x * 0.8,
    "/ 1000": lambda x: x / 1000,
    "sign": lambda x: -x,
    "NO": lambda x: "NO",
}


class Planted(NamedTuple):
    cell: Cell
    change: str
    what: str
    is_found: bool


def waste_rows(book: Book) -> Book:
    """The book without the figures of other sectors, which only take time to pass over."""
    tables = read_tables(book, "tables.xlsx")
    cells = [cell for crt in tables.years for cell in crt.cells.values()]
    rows, tabs = {cell[:2] for cell in cells}, {cell.tab for cell in cells} | {"Table9"}
    values = {
        cell: value
        for cell, value in book.values.items()
        if cell.tab in tabs and (cell[:2] in rows or cell.row < 10 or cell.tab.startswith("Table5"))
    }
    return replace(book, values=values, formulas={})


def raised(book: Book) -> set[tuple[str, tuple[Cell, ...]]]:
    tables = read_tables(book, "tables.xlsx")
    (audit,) = with_years_compared([audit_tables(tables, book)], {0: tables}, ())
    return {(one.message, one.cells) for one in audit.findings if one.severity != "note"}


def planted(book: Book, most: int, seed: int = 1) -> Iterator[Planted]:
    """Every number of the waste rows may be drawn, whether or not it enters a sum."""
    book = waste_rows(book)
    tables, known = read_tables(book, "tables.xlsx"), raised(book)
    names = {cell: ref.item.name for crt in tables.years for ref, cell in crt.cells.items()}
    names |= dict.fromkeys(tables.changes, "change in per cent")
    figures = {cell: read_amount(book.values.get(cell), ".") for cell in sorted(names)}
    cells = [cell for cell, figure in figures.items() if isinstance(figure, float) and figure]
    kinds = list(CHANGES)
    for n, cell in enumerate(random.Random(seed).sample(cells, min(most, len(cells)))):
        kind, figure = kinds[n % len(kinds)], figures[cell]
        assert isinstance(figure, float)
        new = CHANGES[kind](figure)
        if isinstance(old := book.values[cell], str) and isinstance(new, float):
            new = f"{new:,.{len(old.partition('.')[2])}f}"  # As that dialect writes its figures.
        if new != old:
            found = raised(replace(book, values=book.values | {cell: new})) - known
            yield Planted(cell, kind, names[cell], any(cell in cells for _, cells in found))


def summary(dialect: str, results: Sequence[Planted]) -> str:
    missed = Counter(f"{one.what} {one.change}" for one in results if not one.is_found)
    found = len(results) - missed.total()
    return f"{dialect}: {found} of {len(results)} found. Missed: {dict(missed) or 'none'}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--most", type=int, default=300)
    options = parser.parse_args()
    for dialect, name in FILES.items():
        book = load_book((options.folder / name).read_bytes(), name)
        print(summary(dialect, list(planted(book, options.most))), flush=True)


if __name__ == "__main__":
    main()
