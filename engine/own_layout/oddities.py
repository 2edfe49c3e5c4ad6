"""What is odd in a run along the years, whatever its figures mean."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import NamedTuple

from ..audit.coverage.formula_parts import calls, tree_of, value_of
from ..core.amounts import number_in
from ..core.formatting import format_list, format_number
from ..spreadsheet.cells import Area, Cell
from ..spreadsheet.formula.tokens import shifted
from ..workbook.grid import Grid
from .formula_text import references, spelt
from .year_runs import Run, stretches

Mend = Mapping[Cell, str | float]
"""What to put into some cells: a formula without its `=`, or a number."""

_FEWEST_COPIES = 3
_USUAL_PART = 0.6
_LONGEST_STRETCH = 2
_LONGEST_QUOTE = 250
_BY_LABEL = frozenset({"SUMIF", "SUMIFS"})
_MOST_LABELS = 5000
_NEARLY = 0.88


class Oddity(NamedTuple):
    rule: str
    """Its rule, where it is known to change a total."""
    cells: list[Cell]
    text: str
    cure: str
    mend: Mend
    is_doubtful: bool = False
    """Sound workbooks often have the like, so it is reported only if it changes a total."""


def quote(formula: str) -> str:
    return f"={formula}" if len(formula) <= _LONGEST_QUOTE else f"={formula[:_LONGEST_QUOTE]}…"


def copied(formula: str, source: Cell, to: Cell) -> str:
    return shifted(formula, to.row - source.row, to.column - source.column)


def copies_in(grid: Grid, run: Run | None, cell: Cell) -> list[Cell]:
    """The cells of a run that have a copy of this cell's formula, itself included."""
    formulas = grid.book.formulas
    if run is None or cell not in formulas:
        return [cell]
    return [c for c in run.cells if formulas.get(c) == copied(formulas[cell], cell, c)]


def oddities(grid: Grid, run: Run) -> Iterator[Oddity]:
    formulas, first = grid.book.formulas, run.cells[0]
    shapes = {c: copied(formulas[c], c, first) for c in run.cells if grid.formulas.areas(c)}
    filled = [cell for cell in run.cells if not grid.is_empty(cell)]
    if not shapes:
        return
    usual, count = Counter(shapes.values()).most_common(1)[0]
    like = [cell for cell, shape in shapes.items() if shape == usual]
    if count >= min(_FEWEST_COPIES, len(filled) - 1) > 1:
        is_doubtful = count < _USUAL_PART * len(filled)
        inner = run.cells[run.cells.index(filled[0]) : run.cells.index(filled[-1]) + 1]
        for odd in stretches([cell for cell in inner if cell not in like], run.cells):
            yield _odd(grid, run, odd, like, is_doubtful or _may_differ(grid, run, odd, like))
    yield from _lost_anchor(grid, like)


def _may_differ(grid: Grid, run: Run, odd: list[Cell], like: list[Cell]) -> bool:
    """Whether these are a first year with none before it, data between estimates, or a period."""
    along, last = run.along, like[-1]
    reads = [c for c in grid.formulas.reads(last) if c not in grid.formulas.reads(like[0])]
    looks_back = any(c.tab == last.tab and along(c) < along(last) for c in reads)
    is_filled_in = any(c in run.cells and along(c) > along(last) for c in reads)
    is_text = all(isinstance(grid.values.get(cell), str) for cell in odd)
    is_start = along(odd[0]) < along(like[0]) and (looks_back or grid.values.get(odd[0]) == 0)
    return len(odd) > _LONGEST_STRETCH or is_start or is_filled_in or is_text


def _odd(grid: Grid, run: Run, odd: list[Cell], like: list[Cell], is_doubtful: bool) -> Oddity:
    formulas, cell = grid.book.formulas, odd[0]
    mend = {one: copied(formulas[like[0]], like[0], one) for one in odd}
    years = format_list(str(run.year_of(one)) for one in odd)
    if cell in formulas:
        rule, has = "formula-wrong", quote(formulas[cell])
    elif grid.is_empty(cell):
        rule, has = "formula-missing", "nothing"
    else:
        rule, has = "formula-overwritten", f"a typed {format_number(grid.values.get(cell))}"
    text = (
        f"It has {has} for {years}. The other years all have the same formula, which would be "
        f"{quote(mend[cell])} here."
    )
    return Oddity(rule, odd, text, "Copy that formula into it.", mend, is_doubtful)


def _lost_anchor(grid: Grid, like: list[Cell]) -> Iterator[Oddity]:
    """Find a reference that has a figure in the first year, and was copied on to empty cells."""
    first, formula = like[0], grid.book.formulas[like[0]]
    for reference in references(formula, first.tab) if len(like) >= _FEWEST_COPIES else ():
        moved = (copied(reference.text, first, cell) for cell in like)
        read = [next(references(text, first.tab)).area for text in moved]
        start, *others = (next(area.cells()) for area in read)
        is_lost = not any(isinstance(grid.amount(c), float) or _has_key(grid, c) for c in others)
        if reference.area.size == 1 and number_in(grid.amount(start)) and is_lost:
            fixed = reference.replaced(formula, spelt(start, first.tab, is_fixed=True))
            text = (
                f"{quote(grid.book.formulas[like[1]])} uses {others[0].address}, which has no "
                f"figure. The first year uses {start.address}, but without $ signs the reference "
                "moved when it was copied."
            )
            cure = f"Write {quote(fixed)} in {first.address}, and copy it to the other years."
            mend = {cell: copied(fixed, first, cell) for cell in like}
            is_factor = (
                formula[: reference.start][-1:] in "*/" or "*" in formula[reference.end :][:1]
            )
            yield Oddity("formula-wrong", [*like[1:], first], text, cure, mend, not is_factor)


def _has_key(grid: Grid, cell: Cell) -> bool:
    return bool(str(grid.amount(cell) or ""))


def missed_labels(grid: Grid) -> Iterator[Oddity]:
    """Find a row that no SUMIF takes, although its label is nearly one that they look for."""
    sought: dict[Area, set[str]] = {}
    for cell, plain in grid.formulas.plain.items():
        found = calls(tree_of(grid, cell), *_BY_LABEL) if _BY_LABEL & plain.shape.functions else []
        for call in found:
            args = call.args[:2] if call.name == "SUMIF" else call.args[1:]
            for labels, wanted in zip(args[::2], args[1::2], strict=False):
                text = value_of(grid, wanted)
                if (
                    isinstance(labels, Area)
                    and isinstance(text, str)
                    and not set(text) & set("*?<>=")
                ):
                    sought.setdefault(labels, set()).add(text)
    for labels, texts in sought.items():
        for cell in labels.cells() if labels.size <= _MOST_LABELS else ():
            label = grid.values.get(cell)
            if isinstance(label, str) and label.casefold() not in map(str.casefold, texts):
                for meant in get_close_matches(label, texts, 1, _NEARLY):
                    text = (
                        f'No sum includes this row, because the sums look for "{meant}", not '
                        f'"{label}".'
                    )
                    mend = {cell: '"' + meant.replace('"', '""') + '"'}
                    yield Oddity("sum-short", [cell], text, "Correct the label.", mend)
