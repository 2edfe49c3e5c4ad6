"""Tell which printed sheet, of which edition, stands at each row of letters."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import combinations, islice
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ...forms.declaration import Sheet
from ...forms.loading import DEFAULT_FORMS, form_set, form_set_names
from ...forms.markup import plain
from ...forms.sets import FormSet
from .grid import Grid
from .wording import as_lettering, recall, text_of

HEADING_ROWS = 6
LABEL_REACH = 4
LETTER = re.compile(r"\(?([A-Za-z])[).]?")

_LETTER_AND_HEADING = re.compile(r"\(?([A-Z])(?:[).:]\s| *\n| [-–] ).+", re.DOTALL)
_CAPTION = re.compile(r"sheet \d+( and \d+)? of \d+", re.IGNORECASE)
# The print of 2006, and the scan of 1996, have I for 1.
_SHEET_NUMBER = re.compile(r"\b(\d+|I) ?(?:of|/|sur|de|di|von|из) ?(\d+|I)\b", re.IGNORECASE)
_CODE = re.compile(r"\b\d\.? ?[A-Z]\.? ?\d\b|\b4\.?[AB]\b|\b6 ?[-–] ?[1-4I][ABC]?\b")
_HEADER_BLOCK, _HEADER_REACH = 7, 12
_MOST_ARRANGEMENTS = 60
_DECISIVE = 0.9
"""The lead by which one sheet shows that its edition is there."""
_TIE = 0.15


@dataclass(frozen=True, eq=False)
class Run:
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


class Named(NamedTuple):
    run: Run
    forms: FormSet
    sheet: Sheet
    score: float


_KNOWN: WeakKeyDictionary[Grid, list[Named]] = WeakKeyDictionary()


def identified(grid: Grid) -> list[Named]:
    """Every form in the workbook, in reading order."""
    if grid not in _KNOWN:
        names = sorted(form_set_names(), key=lambda name: name != DEFAULT_FORMS)
        sets = [form_set(name) for name in names]
        fits = [found for run in _runs(grid) if (found := _candidates(sets, grid, run))]
        _KNOWN[grid] = list(_settled(fits))
    return _KNOWN[grid]


def _settled(fits: list[list[Named]]) -> Iterator[Named]:
    """A sheet that two editions share belongs to that of the sheets around it."""
    sure = {
        n: best
        for n, (best, *others) in enumerate(fits)
        if best.sheet.page and all(best.score - other.score > _DECISIVE for other in others)
    }
    present = {named.forms for named in sure.values()} or _likeliest(fits)
    for n, candidates in enumerate(fits):
        # A supplement has a header of its own in each set, a series included.
        possible = [c for c in candidates if c.forms in present or not c.sheet.page] or candidates
        tied = [c for c in possible if possible[0].score - c.score < _TIE]
        yield min(tied, key=lambda c: _distance(c, n, sure))


def _likeliest(fits: list[list[Named]]) -> set[FormSet]:
    scores: dict[FormSet, float] = {}
    for named in (named for candidates in fits for named in candidates if named.sheet.page):
        scores[named.forms] = scores.get(named.forms, 0.0) + round(named.score, 1)
    ranked = sorted(scores, key=lambda f: (-round(scores[f], 1), f.name != DEFAULT_FORMS))
    return set(ranked[:1])


def _distance(candidate: Named, index: int, sure: dict[int, Named]) -> tuple[bool, float]:
    code = _code(candidate.sheet)
    near = (
        (_code(other.sheet) != code, float(abs(n - index)))
        for n, other in sure.items()
        if other.forms is candidate.forms
    )
    return min(near, default=(True, float("inf"))) if candidate.sheet.page else (False, 0.0)


def _runs(grid: Grid) -> Iterator[Run]:
    for tab, lines in grid.lines.items():
        for row, line in lines.items():
            runs: list[dict[str, int]] = []
            for column, value in line.items():
                if not value or not isinstance(value, str):
                    continue
                text = as_lettering(value)
                if m := LETTER.fullmatch(text) or _LETTER_AND_HEADING.fullmatch(text):
                    is_next = runs and m[1].upper() > max(runs[-1])
                    if not is_next or _has_own_header(grid, Run(tab, row, runs[-1]), column):
                        runs.append({})
                    runs[-1][m[1].upper()] = column
            yield from (Run(tab, row, letters) for letters in runs if len(letters) > 1)


def _has_own_header(grid: Grid, run: Run, column: int) -> bool:
    """Whether the header block of a run starts again before a letter that would continue it."""
    if column == run.right + 1:
        return False
    repeated = 0
    for row in range(run.row - _HEADER_BLOCK, run.row):
        rows = range(row, row + 1)
        own = texts(grid, run.tab, rows, run.left - LABEL_REACH, run.left)
        repeated += not set(own).isdisjoint(texts(grid, run.tab, rows, run.right + 1, column))
    return repeated > 2


def texts(grid: Grid, tab: str, rows: range, left: int, right: int) -> list[str]:
    lines = (grid.lines[tab].get(row, {}) for row in rows)
    return [text_of(v) for line in lines for c, v in line.items() if left <= c <= right and v]


def _heading(grid: Grid, run: Run, column: int) -> str:
    """The words around a letter. They usually stand below it."""
    if column not in run.headings:
        rows = range(run.row - HEADING_ROWS // 2, run.row + HEADING_ROWS + 1)
        run.headings[column] = " ".join(texts(grid, run.tab, rows, column, column))
    return run.headings[column]


def _fit(grid: Grid, run: Run, sheet: Sheet, columns: Iterable[int]) -> float:
    """How much of the printed headings these columns have, from 0 to 1."""
    pairs = zip(_printed_headings(sheet), columns, strict=True)
    return sum(recall(text, _heading(grid, run, at)) for text, at in pairs) / len(sheet.across)


@cache
def _printed_headings(sheet: Sheet) -> list[str]:
    return [plain(f"{c.heading} {c.symbol} {c.unit}") for c in sheet.across]


def _best_recall(printed: str, found: Iterable[str]) -> float:
    return max([recall(printed, text) for text in found], default=0.0)


def lettered_columns(grid: Grid, run: Run, sheet: Sheet) -> dict[str, int]:
    """By their letters, unless a column was added and the headings show that letters moved."""
    ids = [column.id for column in sheet.across]
    by_letter = tuple(run.letters[letter] for letter in ids)
    if len(run.letters) == len(ids):
        return dict(zip(ids, by_letter, strict=True))
    others = islice(combinations(run.letters.values(), len(ids)), _MOST_ARRANGEMENTS)
    best = max([by_letter, *others], key=lambda columns: round(_fit(grid, run, sheet, columns), 2))
    return dict(zip(ids, best, strict=True))


def _candidates(sets: list[FormSet], grid: Grid, run: Run) -> list[Named]:
    """The sheet of each form set that fits best, the best of all first."""
    upward = range(run.row - 1, run.row - _HEADER_REACH, -1)
    above = texts(grid, run.tab, upward, run.left - 1, run.right)
    above += texts(grid, run.tab, upward, run.left - LABEL_REACH, run.left - 2)
    above.sort(key=lambda text: bool(_CAPTION.fullmatch(text)))
    marks = {pattern: _marks(pattern, above) for pattern in (_SHEET_NUMBER, _CODE)}
    found = []
    for forms in sets:
        fitting = _lettered_within(forms, "".join(run.letters))
        scored = (Named(run, forms, s, _likeness(grid, run, s, above, marks)) for s in fitting)
        found += sorted(scored, key=lambda named: -named.score)[:1]
    return sorted((named for named in found if named.score), key=lambda named: -named.score)


@lru_cache(maxsize=256)
def _lettered_within(forms: FormSet, letters: str) -> list[Sheet]:
    printed = (s for s in forms.sheets.values() if not s.is_set and not s.under)
    return [s for s in printed if {c.id for c in s.across} <= set(letters)]


def _marks(pattern: re.Pattern[str], found: Iterable[str]) -> str:
    """The first sheet number or category code in the texts, as its digits and capitals."""
    match = next(filter(None, map(pattern.search, found)), None)
    parts = (match.groups() or re.findall(r"\w", match[0])) if match else ()
    return " ".join(parts).upper().replace("I", "1")


@cache
def _header(sheet: Sheet) -> tuple[list[str], dict[re.Pattern[str], str]]:
    """The lines of its printed header, and the marks in them."""
    lines = [plain(text) for text in sheet.header.values()]
    return lines, {pattern: _marks(pattern, lines) for pattern in (_SHEET_NUMBER, _CODE)}


def _code(sheet: Sheet) -> str:
    _, marks = _header(sheet)
    return marks[_CODE]


def _likeness(
    grid: Grid, run: Run, sheet: Sheet, above: list[str], marks: dict[re.Pattern[str], str]
) -> float:
    """0 unless enough of the print is there. Headings may be shortened or translated."""
    header, printed = _header(sheet)
    votes = sum(1 if mark == printed[pattern] else -1 for pattern, mark in marks.items() if mark)
    if votes < 0:
        return 0.0
    title = _best_recall(plain(sheet.title), above)
    letters = {part.id for part in sheet.across}
    exact = run.letters.keys() - {label.letter for label in sheet.row_labels} == letters
    enough = {2: 0.0 if exact else 0.9, 1: 0.6, 0: 0.85 if not above else 1.4}[votes]
    if title + 1 < enough:
        return 0.0
    if len(run.letters) > len(letters):  # Trying their arrangements is slow, and seldom can pay.
        found = [_heading(grid, run, column) for column in run.letters.values()]
        most = sum(_best_recall(text, found) for text in _printed_headings(sheet))
        if title + most / len(sheet.across) < enough:
            return 0.0
    headings = _fit(grid, run, sheet, lettered_columns(grid, run, sheet).values())
    category = _best_recall(header[1], above)
    return (
        2 + votes + title + 2 * headings + exact + category if title + headings >= enough else 0.0
    )
