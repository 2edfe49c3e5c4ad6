"""Compare the tabs of IPCC defaults in one of our workbooks with the tables as they are published.

Rows are matched by their words, then by their figures, and last by their place, so that a tab may
be renamed, translated, sorted or added to.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from difflib import SequenceMatcher
from functools import cache
from itertools import count, takewhile
from typing import NamedTuple

from ....core.amounts import close
from ....forms.sets import FormSet
from ....spreadsheet.cells import Cell, Value
from ...grid import Grid
from ...layout.display_names import INPUTS_LIST
from ...layout.frames import Frame
from ...layout.page import as_book
from ...layout.reference_pages import ReferencePages

Lines = dict[int, dict[int, Value]]


class Edit(NamedTuple):
    published: float | str
    """The published value, or an empty text where the IPCC gives none."""
    label: str


class PublishedTables(NamedTuple):
    tabs: frozenset[str]
    compared: frozenset[Cell]
    edits: dict[Cell, Edit]


def published_tables(grid: Grid, forms: FormSet, frames: list[Frame]) -> PublishedTables:
    tabs: set[str] = set()
    compared: dict[Cell, Edit] = {}
    candidates = _candidates(grid, frames) if any(frame.ours for frame in frames) else []
    for name, published in _published(forms).items() if candidates else ():
        named = [tab for tab in (f"{name} ({forms.short})", name) if tab in grid.lines]
        for tab in (tab for tab in dict.fromkeys([*named[:1], *candidates]) if tab not in tabs):
            if rows := _matched_rows(published, _without_inputs(grid.lines[tab])):
                tabs.add(tab)
                compared |= _figures(tab, published, grid.lines[tab], rows)
                break
    edits = {c: edit for c, edit in compared.items() if _differs(grid.values.get(c), edit)}
    return PublishedTables(frozenset(tabs), frozenset(compared), edits)


def _differs(value: Value, edit: Edit) -> bool:
    if isinstance(edit.published, str):
        return isinstance(value, float)
    return not isinstance(value, float) or not close(value, edit.published)


@cache
def _published(forms: FormSet) -> dict[str, Lines]:
    """The tabs of defaults as we write them, with each formula replaced by its result."""
    book = as_book(pages := ReferencePages(forms, str).pages)
    values = dict(book.values)
    blanks = (Cell(p.name, *at) for p in pages for at, (held, _) in p.cells.items() if held is None)
    values |= dict.fromkeys(blanks, "")
    at = {str(cell): value for cell, value in values.items()}
    values |= {cell: at.get(formula, "") for cell, formula in book.formulas.items()}
    tabs: dict[str, Lines] = {tab: {} for tab in book.tabs}
    for cell in sorted(values):
        tabs[cell.tab].setdefault(cell.row, {})[cell.column] = values[cell]
    return {tab: _without_inputs(lines) for tab, lines in tabs.items()}


def _without_inputs(lines: Lines) -> Lines:
    """Drop the list of inputs. It has no figures, and workbooks differ in its words and length."""
    heading = {1: INPUTS_LIST.capitalize()}
    top = next((row for row, line in lines.items() if line == heading), None)
    return lines if top is None else _without(lines, set(takewhile(lines.get, count(top + 1))))


def _candidates(grid: Grid, frames: list[Frame]) -> list[str]:
    """The tabs that the defaults of our forms are looked up on, and those that these read."""
    cells = (
        frame.cell(column.id, row)
        for frame in frames
        for column in frame.sheet.columns.values()
        for row in range(frame.top + 1, frame.bottom)[: 1 if frame.sheet.is_yearly else None]
        if column.default and frame.has(column.id, row)
    )
    forms = {frame.tab for frame in frames}
    read = dict.fromkeys(a.tab for cell in cells for a in grid.formulas.areas(cell))
    behind = (cell for cell in grid.book.formulas if cell.tab in read and cell.tab not in forms)
    read |= dict.fromkeys([a.tab for cell in behind for a in grid.formulas.areas(cell)])
    return [tab for tab in read if tab not in forms] or list(forms)[:1]


def _words(line: dict[int, Value]) -> Hashable:
    return tuple([value for value in line.values() if value and isinstance(value, str)][:2])


def _label(line: dict[int, Value]) -> Hashable:
    """The words that say what a row is for. Releases differ in the parameter's name before them."""
    return tuple([value for value in line.values() if value and isinstance(value, str)][1:3])


def _numbers(line: dict[int, Value]) -> Hashable:
    return tuple(round(value, 9) for value in line.values() if isinstance(value, float))


def _matched_rows(published: Lines, found: Lines) -> dict[int, int]:
    """Map a tab's rows to the published rows. Empty if it is a different tab altogether."""
    if list(map(_words, published.values())) == list(map(_words, found.values())):
        return dict(zip(found, published, strict=True))
    rows: dict[int, int] = {}
    for key in (_words, _label, _numbers):
        rows |= _by_key(key, _without(published, set(rows.values())), _without(found, set(rows)))
    if 2 * len(rows) < min(len(found), len(published)) or len(rows) < 5:
        return {}
    return rows | dict(_by_place(published, found, rows))


def _by_place(published: Lines, found: Lines, rows: dict[int, int]) -> Iterator[tuple[int, int]]:
    """Match the other rows by the row above. Where rows were added, a figure must be alike too."""
    taken, shift = set(rows.values()), 0
    for row in found:
        if row in rows:
            shift = rows[row] - row
        elif (original := row + shift) in published and original not in taken:
            below = min((other for other in rows if other > row), default=None)
            is_in_step = below is None or rows[below] - below == shift
            figures = (value for value in found[row].values() if isinstance(value, float))
            if is_in_step or any(value in published[original].values() for value in figures):
                yield row, original


def _without(lines: Lines, rows: set[int]) -> Lines:
    return {row: line for row, line in lines.items() if row not in rows}


def _by_key(
    key: Callable[[dict[int, Value]], Hashable], published: Lines, found: Lines
) -> dict[int, int]:
    """Map found rows to published rows with the same key: first in order, then moved ones."""
    ours, theirs = (
        [(row, k) for row in rows if (k := key(rows[row]))] for rows in (published, found)
    )
    matcher = SequenceMatcher(None, [k for _, k in ours], [k for _, k in theirs], autojunk=False)
    blocks = matcher.get_matching_blocks()
    rows = {theirs[b + n][0]: ours[a + n][0] for a, b, size in blocks for n in range(size)}
    taken = set(rows.values())
    moved = {k: row for row, k in ours if row not in taken}
    return rows | {row: moved.pop(k) for row, k in theirs if row not in rows and k in moved}


def _figures(
    tab: str, published: Lines, found: Lines, rows: dict[int, int]
) -> Iterator[tuple[Cell, Edit]]:
    columns = _matched_columns(published, found, rows)
    for row, original in rows.items():
        words = [v for v in published[original].values() if v and isinstance(v, str)][:2]
        for column, value in published[original].items():
            if (isinstance(value, float) or value == "") and column in columns:
                assert isinstance(value, float | str)
                yield Cell(tab, row, columns[column]), Edit(value, ", ".join(words))


def _matched_columns(published: Lines, found: Lines, rows: dict[int, int]) -> dict[int, int]:
    """Where each published column stands now. One that was deleted is left out."""
    votes = Counter(
        (column, other)
        for row, original in rows.items()
        for column, value in published[original].items()
        for other, theirs in found[row].items()
        if value == theirs and value != ""
    )
    columns: dict[int, int] = {}
    for column, other in sorted(votes, key=lambda pair: (-votes[pair], pair[0] != pair[1])):
        if column not in columns and other not in columns.values():
            columns[column] = other
    return columns
