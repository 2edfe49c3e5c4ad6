"""Tell which printed sheet a table is by its formulas and its links, where its text does not.

Each table is tried as each sheet. The best fit is settled first, and then lends weight to the
tables that it reads and that read it, as far as the print has the same links.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations, islice
from typing import NamedTuple

from ....core.amounts import close, number_in
from ....core.units import is_conversion
from ....core.wording import recall, year_in
from ....forms.declaration import Column, Sheet
from ....forms.expression import Number, OwnColumn, walk
from ....forms.markup import plain
from ....forms.sets import FormSet
from ....formsets.common.fields import FIRST_YEAR
from ....spreadsheet.cells import Area, Cell
from ...grid import Grid
from .blocks import HeadedBlock, blocks
from .column_runs import (
    HEADING_ROWS,
    ColumnRun,
    Marks,
    SheetMatch,
    best_recall,
    header_of,
    heading,
    heading_fit,
    marks_in,
    printed_headings,
    printed_sheets,
    texts,
    texts_above,
    votes_for,
)
from .row_formula import is_of_one_row, row_result

_MOST_COLUMNS = 16
_MOST_ARRANGEMENTS = 30
_FIRST_ROWS = 12
_SOME_HEADINGS, _MOST_HEADINGS, _A_COPY = 0.4, 0.6, 0.75


@dataclass(frozen=True, eq=False)
class _Fit:
    """How well one table matches one sheet."""

    named: SheetMatch
    headings: float
    has_shape: bool
    votes: int

    @property
    def run(self) -> ColumnRun:
        return self.named.run


class _Wording(NamedTuple):
    """The texts around a table, which are read once for all the form sets."""

    whole: ColumnRun
    headings: str
    above: list[str]
    marks: Marks


def by_formulas(grid: Grid, sets: list[FormSet], known: list[SheetMatch]) -> list[list[SheetMatch]]:
    """For each form that is not yet `known`, its matches in the likely form sets, best first."""
    free = [block for block in blocks(grid) if _is_free(grid, block, known)]
    present = {named.forms for named in known if named.sheet.page}
    links = _Links(grid, free, known)
    worded = {block: _wording(grid, block) for block in free}
    found = {forms: _assigned(grid, links, forms, worded, known) for forms in sets if free}
    if not present and found:
        present = {max(found, key=lambda f: sum(fit.named.score for fit in found[f].values()))}
    fits = []
    for block in free:
        options = [of_set[block] for of_set in found.values() if block in of_set]
        own = [fit for fit in options if fit.named.forms in present]
        # A second edition in the same workbook is accepted only on clear headings.
        least = max([_A_COPY, *(fit.headings + 0.1 for fit in own)])
        if chosen := [fit for fit in options if fit.headings >= least] or own:
            fits.append(sorted((fit.named for fit in chosen), key=lambda named: -named.score))
    return fits


def _is_free(grid: Grid, block: HeadedBlock, known: list[SheetMatch]) -> bool:
    """Whether a block is still to be identified: no known form, no table of years, not too wide."""
    for named in known:
        run = named.run
        is_level = run.tab == block.tab and abs(block.row - run.row) <= HEADING_ROWS
        is_level &= block.row < run.row + 5 and block.rows[0] > run.row
        if is_level and block.columns[0] <= run.right and block.columns[-1] >= run.left:
            return False
    for column in {1, block.columns[0] - 1, block.columns[0]}:
        labels = [grid.text(Cell(block.tab, row, column)) for row in block.rows[:3]]
        if labels[1:] and (all(map(year_in, labels)) or _count_early_years(labels)):
            return False
    return len(block.columns) <= _MOST_COLUMNS


def _count_early_years(labels: list[str]) -> bool:
    """Whether the labels count up by one from a year too early for an inventory, as a decay may."""
    first = int(labels[0]) if len(labels[0]) == 4 and labels[0].isdecimal() else 0
    return FIRST_YEAR <= first < 1950 and labels == [str(first + n) for n in range(len(labels))]


def _wording(grid: Grid, block: HeadedBlock) -> _Wording:
    whole = ColumnRun(block.tab, block.row, {str(column): column for column in block.columns})
    headings = " ".join(heading(grid, whole, column) for column in block.columns)
    above = [*texts_above(grid, replace(whole, row=block.row + 1)), block.tab]
    return _Wording(whole, headings, above, marks_in(above))


def _assigned(
    grid: Grid,
    links: _Links,
    forms: FormSet,
    free: dict[HeadedBlock, _Wording],
    known: list[SheetMatch],
) -> dict[HeadedBlock, _Fit]:
    pending = {b: fits for b in free if (fits := list(_fits(grid, forms, b, free[b])))}
    settled: dict[object, SheetMatch] = {n.run: n for n in known if n.forms is forms}
    assigned: dict[HeadedBlock, _Fit] = {}
    while pending:
        options = {block: [fit.named for fit in fits] for block, fits in pending.items()}
        scored = [
            (fit.named.score + weight, block, fit)
            for block, fits in pending.items()
            for fit in fits
            for weight in [links.weight(block, fit.named, settled, options)]
            if _is_enough(grid, fit, weight, settled)
        ]
        if not scored:
            break
        _, block, fit = max(scored, key=lambda option: option[0])
        settled[block], assigned[block] = fit.named, fit
        del pending[block]
    return assigned


def _is_enough(grid: Grid, fit: _Fit, links: float, settled: dict[object, SheetMatch]) -> bool:
    sheet = fit.named.sheet
    if sheet.spare and not sheet.page:
        return fit.headings >= _A_COPY  # Many a side calculation has the shape of a supplement.
    if same := [named for named in settled.values() if named.sheet is sheet]:
        own = _column_headings(grid, fit.run)
        is_twin = fit.has_shape and any(own == _column_headings(grid, n.run) for n in same)
        return fit.headings >= _A_COPY or is_twin
    if fit.has_shape:
        return fit.headings >= _SOME_HEADINGS or fit.votes == 2 or links >= 0.5
    return fit.headings >= _MOST_HEADINGS


def _column_headings(grid: Grid, run: ColumnRun) -> list[list[str]]:
    rows = range(run.row + 1, run.row + 2)
    return [texts(grid, run.tab, rows, column, column) for column in run.letters.values()]


def _fits(grid: Grid, forms: FormSet, block: HeadedBlock, wording: _Wording) -> Iterator[_Fit]:
    whole, words, above, marks = wording
    has_formulas = any(block.own_reads.values())
    for sheet in printed_sheets(forms):
        count = len(sheet.across)
        is_worded = count <= len(block.columns) and recall(_all_headings(sheet), words) >= 0.5
        if count > len(block.columns) or not (has_formulas or is_worded):
            continue
        options = []
        for columns in _arrangements(block.columns, count):
            letters = dict(zip((column.id for column in sheet.across), columns, strict=True))
            if (shape := _shape(grid, block, sheet, letters)) > 0 or is_worded:
                headings = heading_fit(grid, whole, sheet, columns)
                options.append((shape + 3 * headings, headings, shape > 0, letters))
        if options:
            score, headings, has_shape, letters = max(options, key=lambda option: option[0])
            votes = votes_for(sheet, marks)
            score += votes + best_recall(plain(sheet.title), above)
            score += best_recall(header_of(sheet)[0][1], above) + recall(sheet.tab, block.tab)
            score -= 0.3 * (len(block.columns) - count)
            run = ColumnRun(block.tab, block.row, letters, whole.headings)
            yield _Fit(SheetMatch(run, forms, sheet, 2 + score), headings, has_shape, votes)


@cache
def _all_headings(sheet: Sheet) -> str:
    return " ".join(printed_headings(sheet))


def _arrangements(columns: tuple[int, ...], count: int) -> list[tuple[int, ...]]:
    """Ways to pick `count` columns: adjacent ones first, then with a few extra ones between."""
    windows = [columns[start : start + count] for start in range(len(columns) - count + 1)]
    others = combinations(columns, count) if len(columns) <= count + 3 else ()
    return list(dict.fromkeys([*windows, *islice(others, _MOST_ARRANGEMENTS)]))


@cache
def _row_formulas(sheet: Sheet) -> list[Column]:
    return [c for c in sheet.lettered if c.role == "formula" and is_of_one_row(c)]


def _shape(grid: Grid, block: HeadedBlock, sheet: Sheet, letters: dict[str, int]) -> float:
    """A score that is above 0 if each computed column reads the columns that the print says."""
    formulas = _row_formulas(sheet)
    if not formulas or not all(block.own_reads[letters[column.id]] for column in formulas):
        return 0.0
    scores = [_formula_fit(grid, block, sheet, letters, column) for column in formulas]
    if not all(scores):
        return 0.0
    score = sum(scores) / len(scores)
    for column in (column for column in sheet.lettered if isinstance(column.expression, Number)):
        assert isinstance(column.expression, Number)
        found = number_in(grid.amount(Cell(block.tab, block.rows[0], letters[column.id])))
        if column.role == "constant" and found:
            ratio = found / column.expression.value
            score += 1 if abs(ratio - 1) < 0.01 else 0.3 if is_conversion(ratio) else -2
    return score


def _formula_fit(
    grid: Grid, block: HeadedBlock, sheet: Sheet, letters: dict[str, int], column: Column
) -> float:
    """Score a column: 1 if some row reads the printed operands, 1.5 if the result agrees too."""
    assert column.expression
    own = {part.column for part in walk(column.expression) if isinstance(part, OwnColumn)}
    allowed = {letters[name] for name in own if name in letters}
    needed = {letters[n] for n in own if n in letters and sheet.columns[n].role != "constant"}
    best = 0.0
    for row, read in block.own_reads[letters[column.id]]:
        if needed <= read & set(block.columns) <= allowed:
            values = {name: grid.amount(Cell(block.tab, row, at)) for name, at in letters.items()}
            expected = number_in(row_result(column, values))
            best = max(best, 1.5 if expected and close(values[column.id], expected) else 1.0)
    return best


class _Links:
    """Finds which other tables the formulas in each table's columns read."""

    def __init__(self, grid: Grid, free: list[HeadedBlock], known: list[SheetMatch]) -> None:
        self._grid = grid
        self._tables: dict[str, list[tuple[int, range, object]]] = {}
        spans = [(b.tab, b.row, b.columns[0], b.columns[-1], b) for b in free]
        for tab, row, left, right, table in [
            *spans,
            *((n.run.tab, n.run.row, n.run.left, n.run.right, n.run) for n in known),
        ]:
            self._tables.setdefault(tab, []).append((row, range(left, right + 1), table))
        self._read: dict[tuple[str, int, int], set[object]] = {}

    def _table_at(self, area: Area) -> object:
        tables = self._tables.get(area.tab, ())
        above = [t for t in tables if t[0] < area.bottom and area.right in t[1]]
        return max(above, key=lambda table: table[0])[2] if above else None

    def _tables_read(self, run: ColumnRun, column: int) -> set[object]:
        if (key := (run.tab, run.row, column)) not in self._read:
            cells = (Cell(run.tab, run.row + down, column) for down in range(1, _FIRST_ROWS))
            areas = (area for cell in cells for area in self._grid.formulas.areas(cell))
            self._read[key] = {table for area in areas if (table := self._table_at(area))}
        return self._read[key]

    def _wanted(self, named: SheetMatch, other: object) -> set[str] | None:
        """The declared sources of the columns that read the table `other`. None if none does."""
        sheet, run = named.sheet, named.run
        columns = [c for c in sheet.lettered if c.id in run.letters]
        reading = [c for c in columns if other in self._tables_read(run, run.letters[c.id])]
        sources = {t for c in reading for v in ("", *sheet.variants) for t in sheet.sources(c, v)}
        if not reading:
            return None
        sheets = named.forms.sheets.values()
        return sources | {s.table for s in sheets if s.foot and s.foot.table in sources}

    def weight(
        self,
        block: HeadedBlock,
        named: SheetMatch,
        settled: dict[object, SheetMatch],
        pending: dict[HeadedBlock, list[SheetMatch]],
    ) -> float:
        """Score a match: 1 for each printed link with a settled table, 0.5 with a pending one."""
        weight = 0.0
        others = [(t, [one], 1.0) for t, one in settled.items()]
        for table, options, sure in others + [(t, o, 0.5) for t, o in pending.items()]:
            if table is block:
                continue
            if (wanted := self._wanted(named, table)) is not None:
                weight += sure if any(o.sheet.table in wanted for o in options) else -0.2
            if any(named.sheet.table in (self._wanted(o, block) or ()) for o in options):
                weight += sure
        return weight
