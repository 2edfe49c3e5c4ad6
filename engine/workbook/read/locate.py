"""Find each form by what is printed on it: its letter row, header block and headings."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import combinations, islice, permutations

from ...forms.declaration import FormSet, Sheet
from ...forms.markup import plain
from ..cells import LAST_COLUMN, LAST_ROW, Cell
from ..layout import CHECK, ROW_HEADINGS, SOURCE, Frame
from ..write.form_header import frame_for, side_heading
from .amounts import read_amount
from .extent import measure
from .grid import Grid
from .wording import folded, recall, text_of

_LETTER = re.compile(r"\(?([A-Za-z])[).]?")
_LETTER_AND_HEADING = re.compile(r"\(?([A-Z])(?:[).:]\s| *\n| [-–] ).+", re.DOTALL)
_CAPTION = re.compile(r"sheet \d+( and \d+)? of \d+", re.IGNORECASE)
_SHEET_NUMBER = re.compile(r"\b(\d+) ?(?:of|/|sur|de|di|von|из) ?(\d+)\b", re.IGNORECASE)
_CODE = re.compile(r"\b\d\.? ?[A-Z]\.? ?\d\b")
_HEADER_REACH = 12
_HEADING_ROWS = 6
_LABEL_REACH = 4
_MOST_ARRANGEMENTS = 60
_SOURCE_WORDS = {"source", "sources", "data source", "reference", "references"}


@dataclass(frozen=True)
class Located:
    frames: dict[str, Frame]
    rows: dict[str, list[int]]
    """The Excel rows that may hold data, by table."""
    repeats: list[tuple[Sheet, Cell]]
    """Further copies of a form, which are not read."""
    years: range = range(0)
    option: str = ""
    """The years of a series, and its chosen option."""
    layout: str = ""
    """The name of the declared layout that it has, if any."""
    fields: dict[str, Cell] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class _Run:
    """Letters in alphabetical order along a row."""

    tab: str
    row: int
    letters: dict[str, int]
    headings: dict[int, str] = field(default_factory=dict)

    @property
    def left(self) -> int:
        return min(self.letters.values())

    @property
    def right(self) -> int:
        return max(self.letters.values())


def locate(forms: FormSet, grid: Grid) -> Located:
    named = [(run, sheet) for run in _runs(grid) if (sheet := _identify(forms, grid, run))]
    runs = [run for run, _ in named]
    copies: dict[str, list[tuple[Frame, list[int]]]] = {}
    for run, sheet in named:
        copies.setdefault(sheet.table, []).append(_frame(grid, sheet, run, runs))
    located = Located({}, {}, [])
    for table in (table for table in forms.sheets if table in copies):
        # Of an empty form and a filled one, the filled one is meant.
        first, *others = sorted(copies[table], key=lambda copy: not _has_figures(grid, *copy))
        located.frames[table], located.rows[table] = first
        for frame, rows in others:
            if _has_figures(grid, frame, rows):
                corner = frame.cell(frame.sheet.lettered[0].id, rows[0])
                located.repeats.append((frame.sheet, corner))
    return located


def _has_figures(grid: Grid, frame: Frame, rows: list[int]) -> bool:
    values = (grid.values.get(frame.cell(frame.sheet.lettered[-1].id, row)) for row in rows)
    return any(isinstance(value, float) and value for value in values)


def _runs(grid: Grid) -> Iterator[_Run]:
    for tab, lines in grid.lines.items():
        for row, line in lines.items():
            runs: list[dict[str, int]] = []
            for column, value in line.items():
                if not value or not isinstance(value, str):
                    continue
                text = value.strip()
                if m := _LETTER.fullmatch(text) or _LETTER_AND_HEADING.fullmatch(text):
                    if not runs or m[1].upper() <= max(runs[-1]):
                        runs.append({})
                    runs[-1][m[1].upper()] = column
            yield from (_Run(tab, row, letters) for letters in runs if len(letters) > 1)


def _texts(grid: Grid, tab: str, rows: range, left: int, right: int) -> list[str]:
    lines = (grid.lines[tab].get(row, {}) for row in rows)
    return [text_of(v) for line in lines for c, v in line.items() if left <= c <= right and v]


def _heading(grid: Grid, run: _Run, column: int) -> str:
    """The words around a letter. They usually stand below it."""
    if column not in run.headings:
        rows = range(run.row - _HEADING_ROWS // 2, run.row + _HEADING_ROWS + 1)
        run.headings[column] = " ".join(_texts(grid, run.tab, rows, column, column))
    return run.headings[column]


def _fit(grid: Grid, run: _Run, sheet: Sheet, columns: Iterable[int]) -> float:
    """How much of the printed headings these columns have, from 0 to 1."""
    printed = (plain(f"{c.heading} {c.symbol} {c.unit}") for c in sheet.lettered)
    pairs = zip(printed, columns, strict=True)
    return sum(recall(text, _heading(grid, run, at)) for text, at in pairs) / len(sheet.lettered)


def _lettered_columns(grid: Grid, run: _Run, sheet: Sheet) -> dict[str, int]:
    """By their letters, unless a column was added and the headings show that letters moved."""
    ids = [column.id for column in sheet.lettered]
    by_letter = tuple(run.letters[letter] for letter in ids)
    others = islice(combinations(run.letters.values(), len(ids)), _MOST_ARRANGEMENTS)
    best = max([by_letter, *others], key=lambda columns: round(_fit(grid, run, sheet, columns), 2))
    return dict(zip(ids, best, strict=True))


def _scales(
    grid: Grid, run: _Run, sheet: Sheet, columns: dict[str, int], top: int
) -> dict[str, float]:
    scales = {}
    for column in (column for column in sheet.lettered if column.role == "input"):
        at = columns[column.id]
        words = folded(" ".join(_texts(grid, run.tab, range(run.row, top + 1), at, at)))
        for slip in column.slips:
            if re.search(slip.heading, words):
                scales[column.id] = float(slip.times)
    return scales


def _identify(forms: FormSet, grid: Grid, run: _Run) -> Sheet | None:
    upward = range(run.row - 1, run.row - _HEADER_REACH, -1)
    above = _texts(grid, run.tab, upward, run.left - 1, run.right)
    above += _texts(grid, run.tab, upward, run.left - _LABEL_REACH, run.left - 2)
    above.sort(key=lambda text: bool(_CAPTION.fullmatch(text)))
    printed = (sheet for sheet in forms.sheets.values() if not sheet.is_set)
    fitting = [s for s in printed if {c.id for c in s.lettered} <= run.letters.keys()]
    scores = [(_likeness(grid, run, sheet, above), sheet) for sheet in fitting]
    score, best = max(scores, key=lambda scored: scored[0], default=(0.0, None))
    return best if score else None


def _marks(pattern: re.Pattern[str], texts: list[str]) -> list[str]:
    """The first sheet number or category code in the texts, as its digits and capitals."""
    found = next(filter(None, map(pattern.search, texts)), None)
    return list(found.groups()) or re.findall(r"\w", found[0]) if found else []


def _likeness(grid: Grid, run: _Run, sheet: Sheet, above: list[str]) -> float:
    """0 unless enough of the print is there. Headings may be shortened or translated."""
    header = [plain(text) for text in sheet.header.values()]
    votes = 0
    for pattern in (_SHEET_NUMBER, _CODE):
        found, printed = _marks(pattern, above), _marks(pattern, header)
        votes += 0 if not found else 1 if found == printed else -1
    title = max((recall(header[-1], text) for text in above), default=0.0)
    exact = len(run.letters) == len(sheet.lettered)
    enough = {2: 0.0 if exact else 0.9, 1: 0.6, 0: 0.85 if not above else 1.4}.get(votes, 3.0)
    if title + 1 < enough:
        return 0.0
    headings = _fit(grid, run, sheet, _lettered_columns(grid, run, sheet).values())
    return 2 + votes + title + 2 * headings + exact if title + headings >= enough else 0.0


def _frame(grid: Grid, sheet: Sheet, run: _Run, runs: list[_Run]) -> tuple[Frame, list[int]]:
    columns = _lettered_columns(grid, run, sheet)
    others = [other for other in runs if other.tab == run.tab and other is not run]
    under = [
        o.row for o in others if o.row > run.row and o.left <= run.right and o.right >= run.left
    ]
    edge = min((o.left for o in others if o.left > run.right), default=LAST_COLUMN + 1)
    top = _last_heading_row(grid, run, columns)
    columns = _label_columns(grid, sheet, run, top) | columns
    columns |= _side_columns(grid, sheet, run, top, edge)
    top = max(top, run.row + 4) if CHECK in columns else top
    extent = measure(grid, sheet, run.tab, columns, top, min(under, default=LAST_ROW))
    scales = _scales(grid, run, sheet, columns, top)
    frame = Frame(sheet, run.tab, columns, top, extent.bottom, extent.total_row, run.row, scales)
    return frame, extent.rows


def _last_heading_row(grid: Grid, run: _Run, columns: dict[str, int]) -> int:
    top = run.row
    for row in range(run.row + 1, run.row + _HEADING_ROWS + 1):
        cells = [Cell(run.tab, row, column) for column in columns.values()]
        values = [grid.values[cell] for cell in cells if not grid.is_empty(cell)]
        words = sum(isinstance(value, str) and read_amount(value) is None for value in values)
        # A heading may hold one number: a conversion factor.
        figures = len(values) - words
        if figures > min(words, 1):
            break
        top = row if words else top
    return top


def _label_columns(grid: Grid, sheet: Sheet, run: _Run, top: int) -> dict[str, int]:
    labels = [label for label in sheet.labels.values() if not label.beside]
    headed: dict[int, str] = {}
    for column in range(run.left - 1, max(run.left - _LABEL_REACH, 1) - 1, -1):
        heading = " ".join(_texts(grid, run.tab, range(run.row, top + 1), column, column))
        if _LETTER.fullmatch(heading.partition(" ")[0]):
            break
        if heading or _texts(grid, run.tab, range(top + 1, top + 4), column, column):
            headed[column] = heading

    def fit(chosen: tuple[int, ...]) -> tuple[float, int, bool]:
        pairs = zip(labels, chosen, strict=False)
        likeness = sum(recall(plain(label.heading), headed[column]) for label, column in pairs)
        return round(likeness, 1), sum(chosen), list(chosen) == sorted(chosen)

    best = max(permutations(headed, min(len(labels), len(headed))), key=fit)
    if len(best) < len(labels) and sheet.primary in labels:
        labels = [sheet.primary] if sheet.primary else labels
    return {label.id: column for label, column in zip(labels, best, strict=False)}


def _side_columns(grid: Grid, sheet: Sheet, run: _Run, top: int, edge: int) -> dict[str, int]:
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
