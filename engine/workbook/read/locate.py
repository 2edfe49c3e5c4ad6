"""Find where each form's rows and columns stand, once it is known which form it is."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from itertools import permutations

from ...forms.declaration import Sheet
from ...forms.expression import Number
from ...forms.markup import plain
from ...forms.sets import FormSet
from ...numerals import unit_beside
from ..cells import LAST_COLUMN, LAST_ROW, Cell, Value
from ..layout import CHECK, GROUP, ROW_HEADINGS, SOURCE, Frame
from ..write.form_header import frame_for, side_heading
from .amounts import read_amount
from .extent import measure
from .grid import Grid
from .identify import HEADING_ROWS, LABEL_REACH, LETTER, Run, identified, lettered_columns, texts
from .wording import folded, recall, text_of

_SOURCE_WORDS = {"source", "sources", "data source", "reference", "references"}
_NAME_REACH = 6
_FIRST_ROWS, _NESTED_ROWS = 3, 30

Placed = dict[Frame, list[int]]
"""Frames, each with the Excel rows that may hold its data."""


@dataclass(frozen=True)
class Located:
    frames: dict[str, Frame]
    """By table. Of a sheet that is there for each source, the first."""
    rows: Placed
    repeats: list[tuple[Sheet, Cell]]
    """Further copies of a form that should be there once, which are not read."""
    years: range = range(0)
    option: str = ""
    """The years of a series, and its chosen option."""
    layout: str = ""
    """The name of the declared layout that it has, if any."""
    fields: dict[str, Cell] = field(default_factory=dict)


def locate(forms: FormSet, grid: Grid) -> Located:
    named = identified(grid)
    runs = [one.run for one in named]
    copies: dict[str, list[Placed]] = {}
    for one in (one for one in named if one.forms.name == forms.name):
        copies.setdefault(one.sheet.table, []).append(_frames(grid, one.sheet, one.run, runs))
    located = Located({}, {}, [])
    for table in (table for table in forms.sheets if table in copies):
        kept = copies[table]
        if not forms.sheets[table].repeat:
            # Of an empty form and a filled one, the filled one is meant.
            first, *others = sorted(kept, key=lambda copy: not _first_figure(grid, copy))
            corners = filter(None, (_first_figure(grid, copy) for copy in others))
            located.repeats.extend((forms.sheets[table], corner) for corner in corners)
            kept = [first]
        for frame, rows in (item for copy in kept for item in copy.items()):
            located.frames.setdefault(frame.sheet.table, frame)
            located.rows[frame] = rows
    return located


def _first_figure(grid: Grid, copy: Placed) -> Cell | None:
    """The corner of a form that has a result, or an amount to work one out from."""
    frame, rows = next(iter(copy.items()))
    columns = [frame.sheet.main, *(c for c in frame.sheet.lettered if c.input == "amount")]
    values = (grid.values.get(frame.cell(column.id, row)) for row in rows for column in columns)
    is_filled = any(isinstance(value, float) and value for value in values)
    return frame.cell(frame.sheet.lettered[0].id, rows[0]) if is_filled else None


def _scales(
    grid: Grid, run: Run, sheet: Sheet, columns: dict[str, int], top: int
) -> dict[str, float]:
    scales = {}
    for column in (column for column in sheet.lettered if column.role == "input"):
        at = columns[column.id]
        words = folded(" ".join(texts(grid, run.tab, range(run.row, top + 1), at, at)))
        for slip in column.slips:
            if re.search(slip.heading, words):
                scales[column.id] = float(slip.times)
    return scales


def _frames(grid: Grid, sheet: Sheet, run: Run, runs: list[Run]) -> Placed:
    """The form's frame, and that of its foot."""
    columns = lettered_columns(grid, run, sheet)
    others = [other for other in runs if other.tab == run.tab and other is not run]
    under = [
        o.row for o in others if o.row > run.row and o.left <= run.right and o.right >= run.left
    ]
    limit = min(under, default=LAST_ROW)
    edge = min((o.left for o in others if o.left > run.right), default=LAST_COLUMN + 1)
    _ignore_placeholders(grid, sheet, run, columns, limit)
    top = _last_heading_row(grid, sheet, run, columns)
    columns = _label_columns(grid, sheet, run, top, min(columns.values())) | columns
    columns |= _side_columns(grid, sheet, run, top, edge)
    top = max(top, run.row + 4) if CHECK in columns else top
    extent = measure(grid, sheet, run.tab, columns, top, limit)
    scales = _scales(grid, run, sheet, columns, top)
    frame = Frame(sheet, run.tab, columns, top, extent.bottom, extent.total_row, run.row, scales)
    if sheet.repeat and (name := _name_cell(grid, sheet, run)):
        frame = replace(frame, places={(sheet.repeat, 0): name})
    if not sheet.foot:
        return {frame: extent.rows}
    foot = _foot(grid, frame, extent.rows, extent.foot_row or extent.bottom)
    return {frame: extent.rows, foot: [foot.top + 1]}


def _ignore_placeholders(
    grid: Grid, sheet: Sheet, run: Run, columns: dict[str, int], limit: int
) -> None:
    for column in (column for column in sheet.lettered if column.placeholder):
        rows = (row for row in grid.lines[run.tab] if run.row < row < limit)
        cells = (Cell(run.tab, row, columns[column.id]) for row in rows)
        if found := [c for c in cells if folded(grid.text(c)) == folded(column.placeholder)]:
            grid.ignore(found)


def _last_heading_row(grid: Grid, sheet: Sheet, run: Run, columns: dict[str, int]) -> int:
    top = run.row
    factors = {c.expression.text for c in sheet.lettered if isinstance(c.expression, Number)}
    for row in range(run.row + 1, run.row + HEADING_ROWS + 1):
        cells = [Cell(run.tab, row, column) for column in columns.values()]
        values = [grid.values[cell] for cell in cells if not grid.is_empty(cell)]
        values = [value for value in values if value not in factors]
        words = sum(map(_is_words, values))
        # A heading may hold one number: a conversion factor.
        figures = len(values) - words
        if figures > min(words, 1):
            break
        top = row if words else top
    return top


def _is_words(value: Value) -> bool:
    """`1,234` and `12 kg` cannot be read, but their row is one of figures and no heading."""
    if not isinstance(value, str) or read_amount(value, ".") is not None:
        return False
    return not (unit_beside(value) and len(value.split()) <= 2)


def _label_columns(grid: Grid, sheet: Sheet, run: Run, top: int, left: int) -> dict[str, int]:
    labels = sheet.row_labels
    below = range(top + 1, top + 1 + (_NESTED_ROWS if sheet.listed else _FIRST_ROWS))
    headed: dict[int, str] = {}
    for column in range(left - 1, max(left - LABEL_REACH, 1) - 1, -1):
        heading = " ".join(texts(grid, run.tab, range(run.row, top + 1), column, column))
        letter = LETTER.fullmatch(heading.partition(" ")[0])
        if letter and letter[1] not in (label.letter for label in labels):
            break
        if heading or texts(grid, run.tab, below, column, column):
            headed[column] = heading

    def fit(chosen: tuple[int, ...]) -> tuple[float, int, bool]:
        pairs = zip(labels, chosen, strict=False)
        likeness = sum(recall(plain(label.heading), headed[column]) for label, column in pairs)
        return round(likeness, 1), sum(chosen), list(chosen) == sorted(chosen)

    best = max(permutations(headed, min(len(labels), len(headed))), key=fit)
    if len(best) < len(labels) and sheet.primary in labels:
        labels = [sheet.primary] if sheet.primary else labels
    found = {label.id: column for label, column in zip(labels, best, strict=False)}
    for label in (label for label in labels if label.id in found):
        if label.under and found[label.id] < best[0]:
            del found[label.id]  # What stands before a name is no part of it.
        elif label.nested and found[label.id] - 1 in headed:
            found[GROUP] = found[label.id] - 1
    return found


def _name_cell(grid: Grid, sheet: Sheet, run: Run) -> Cell | None:
    """The cell of the header block that says which source a copy is for."""
    word = folded(sheet.labels[sheet.repeat].heading)
    for row in range(run.row - 1, run.row - 1 - _NAME_REACH, -1):
        line = grid.lines[run.tab].get(row, {})
        near = [c for c in line if run.left - LABEL_REACH <= c <= run.right]
        for column in near:
            first, _, name = folded(text_of(line[column])).partition(" ")
            if first == word:
                after = next((other for other in near if other > column), column + 1)
                return Cell(run.tab, row, column if name else after)
    return None


def _foot(grid: Grid, frame: Frame, rows: list[int], at: int) -> Frame:
    """A figure that belongs at the bottom of a column may stand beside the rows instead."""
    foot, places = frame.foot(at), dict(frame.places)
    for column in (c for c in foot.sheet.lettered if c.id not in frame.sheet.columns):
        cells = (frame.cell(column.id, row) for row in rows)
        filled = [cell for cell in cells if not grid.is_empty(cell)]
        is_one_figure = len({grid.values.get(cell) for cell in filled}) == 1
        if is_one_figure and not frame.ours and grid.is_empty(foot.cell(column.id, at)):
            places[column.id, 0] = filled[0]
    columns = {name: c for name, c in foot.columns.items() if (name, 0) not in places}
    return replace(foot, columns=columns, places=places)


def _side_columns(grid: Grid, sheet: Sheet, run: Run, top: int, edge: int) -> dict[str, int]:
    """Our template's columns beside the frame. Of anyone else's, only the sources are read."""
    headings: dict[str, int] = {}
    for row in range(run.row, top + 1):
        for column, value in grid.lines[run.tab].get(row, {}).items():
            if run.right < column < edge:
                headings.setdefault(folded(text_of(value)), column)
    template = frame_for(sheet, 0).columns
    names = [name for name, column in template.items() if column >= template[CHECK]]
    found = {name: headings.get(folded(plain(side_heading(sheet, name)))) for name in names}
    ours = {name: column for name, column in found.items() if column}
    if len(ours) < len(found):
        ours.pop(CHECK, None)
        if not ours.keys() - ROW_HEADINGS.keys():
            sources = [headings[word] for word in _SOURCE_WORDS & headings.keys()]
            return {SOURCE: min(sources)} if sources else {}
    return ours
