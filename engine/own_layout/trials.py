"""Compare a mapped workbook with the equations, as it is or with some cells changed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property

from ..audit.coverage.ties import upstream
from ..core.amounts import number_in
from ..spreadsheet.cells import Book, Cell, Value
from ..workbook.grid import Grid
from .formula_text import references
from .method import Method, TotalYear
from .oddities import Mend

Gaps = dict[TotalYear, float]
"""By how many Gg the workbook's totals exceed the engine's."""

NOISE = 1e-7


class Trial:
    """A version of the workbook, and the totals that the equations give for its inputs."""

    def __init__(self, method: Method, grid: Grid, expected: Mapping[TotalYear, float]) -> None:
        self.method, self.grid = method, grid
        cells = {key: method.cells.total_cells(key[:2], key.year) for key in expected}
        self.cells = {key: own for key, own in cells.items() if own}
        self.expected = {key: expected[key] for key in self.cells}

    def figure(self, key: TotalYear, values: Mapping[Cell, Value]) -> float:
        return number_in(self.method.cells.amount_of(self.cells[key], values))

    def gaps_in(self, values: Mapping[Cell, Value]) -> Gaps:
        return {key: self.figure(key, values) - due for key, due in self.expected.items()}

    @cached_property
    def gaps(self) -> Gaps:
        return self.gaps_in(self.grid.values)

    def relative(self, key: TotalYear) -> float:
        due = self.expected[key]
        return abs(self.gaps[key]) / max(abs(due), abs(due + self.gaps[key]), 1e-12)

    @cached_property
    def wrong(self) -> list[TotalYear]:
        return [key for key in self.gaps if self.relative(key) > NOISE]

    def is_better_than(self, other: Trial) -> bool:
        """Whether some totals are much nearer to the equations, and none is further."""
        pairs = [(self.relative(key), other.relative(key)) for key in self.gaps]
        is_nearer = any(own < theirs / 2 > NOISE / 2 for own, theirs in pairs)
        return is_nearer and all(own <= theirs + NOISE for own, theirs in pairs)

    def mended(self, mend: Mend) -> Trial:
        return self._with(self.grid.book, mend)

    def _with(self, book: Book, mend: Mend) -> Trial:
        formulas = {cell: text for cell, text in book.formulas.items() if cell not in mend}
        formulas |= {cell: text for cell, text in mend.items() if isinstance(text, str)}
        typed = {cell: number for cell, number in mend.items() if isinstance(number, float)}
        changed = replace(book, formulas=formulas, values=book.values | typed)
        return Trial(self.method, Grid(changed), self.expected)

    def tried(self, mend: Mend) -> Trial:
        """As `mended`, but quicker, as it keeps only the formulas that the totals can rest on."""
        grid = self.grid
        texts = ((cell, text) for cell, text in mend.items() if isinstance(text, str))
        read = {
            c for cell, text in texts for r in references(text, cell.tab) for c in r.area.cells()
        }
        starts = {
            *read,
            *self.method.inputs,
            *(one.cell for own in self.cells.values() for one in own),
        }
        kept = starts | upstream(grid, starts, grid.book.formulas)
        formulas = {cell: text for cell, text in grid.book.formulas.items() if cell in kept}
        is_known = grid.formulas.indirect.isdisjoint(kept)
        book = replace(grid.book, values=grid.values, formulas=formulas) if is_known else grid.book
        return self._with(book, mend)

    def with_other_inputs(self) -> Trial:
        """The same workbook with each typed input lowered, by a few per cent that differ."""
        grid = self.grid
        origins = dict.fromkeys(map(self.origin, self.method.inputs))
        typed = [
            c for c in origins if not grid.is_formula(c) and isinstance(grid.values.get(c), float)
        ]
        changes = {
            cell: number_in(grid.values[cell]) * (0.99 - 0.03 * (n * 0.618034 % 1))
            for n, cell in enumerate(typed)
        }
        other = self.mended(changes).grid
        return Trial(self.method, other, self.method.supposing(other.values, list(self.expected)))

    def origin(self, cell: Cell) -> Cell:
        """The typed cell that a chain of links leads to."""
        seen = {cell}
        while (source := self.grid.copied(cell)) and source not in seen:
            seen.add(cell := source)
        return cell

    def behind(self, keys: Iterable[TotalYear]) -> list[Cell]:
        """The totals' cells and all that they read, the nearest first, up to the map's inputs."""
        found = list(dict.fromkeys(one.cell for key in keys for one in self.cells[key]))
        seen = set(found)
        for cell in found:
            if cell not in self.method.inputs:
                new = sorted(self.grid.formulas.reads(cell) - seen)
                seen.update(new)
                found += new
        return found
