"""Tell which printed sheet, of which edition, each table of a workbook is.

Defined names come first, then a row of letters with the printed header, and for whatever is left
the shape of its formulas and its links.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, islice
from weakref import WeakKeyDictionary

from ....core.wording import as_lettering
from ....forms.declaration import Sheet
from ....forms.markup import plain
from ....forms.sets import FormSet
from ....formsets.registry import DEFAULT_FORMS, form_set, form_set_names
from ...grid import Grid
from .by_defined_names import named_frames
from .by_formulas import by_formulas
from .column_runs import (
    LABEL_REACH,
    LETTER,
    ColumnRun,
    Marks,
    SheetMatch,
    best_recall,
    code_of,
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

_LETTER_AND_HEADING = re.compile(r"\(?([A-Z])(?:[).:]\s| *\n| [-–] ).+", re.DOTALL)
_HEADER_BLOCK = 7
_MOST_ARRANGEMENTS = 60
_DECISIVE = 0.9
"""The lead in score over other editions that shows that a sheet's edition is in the workbook."""
_TIE = 0.15
_MARKED = 10.0
_LEAST_HEADINGS = 0.5

_KNOWN: WeakKeyDictionary[Grid, list[SheetMatch]] = WeakKeyDictionary()


def identified(grid: Grid) -> list[SheetMatch]:
    """Every form in the workbook, in reading order."""
    if grid not in _KNOWN:
        names = sorted(form_set_names(), key=lambda name: name != DEFAULT_FORMS)
        sets, tabs = [form_set(name) for name in names], list(grid.lines)
        marked = list(_marked(sets, grid))
        runs = [run for run in lettered_runs(grid) if not any(_is_at(run, m.run) for m in marked)]
        fits = [[named] for named in marked]
        fits += [found for run in runs if (found := _candidates(sets, grid, run))]
        fits += by_formulas(grid, sets, list(_settled(fits)))
        fits.sort(key=lambda found: (tabs.index(found[0].run.tab), found[0].run.row))
        _KNOWN[grid] = list(_settled(fits))
    return _KNOWN[grid]


def _marked(sets: list[FormSet], grid: Grid) -> Iterator[SheetMatch]:
    for forms in sets:
        for frame in (f for f in named_frames(grid, forms) if not f.sheet.has_fixed_rows):
            letters = {column.id: frame.columns[column.id] for column in frame.sheet.across}
            run = ColumnRun(frame.tab, frame.letter_row, letters)
            yield SheetMatch(run, forms, frame.sheet, _MARKED, frame)


def _is_at(run: ColumnRun, other: ColumnRun) -> bool:
    is_level = run.tab == other.tab and abs(run.row - other.row) <= 2
    return is_level and run.left <= other.right and run.right >= other.left


def _settled(fits: list[list[SheetMatch]]) -> Iterator[SheetMatch]:
    """Yield each table's best match. A tie between editions goes to that of the nearest sheets."""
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


def _likeliest(fits: list[list[SheetMatch]]) -> set[FormSet]:
    scores: dict[FormSet, float] = {}
    for named in (named for candidates in fits for named in candidates if named.sheet.page):
        scores[named.forms] = scores.get(named.forms, 0.0) + round(named.score, 1)
    ranked = sorted(scores, key=lambda f: (-round(scores[f], 1), f.name != DEFAULT_FORMS))
    return set(ranked[:1])


def _distance(candidate: SheetMatch, index: int, sure: dict[int, SheetMatch]) -> tuple[bool, float]:
    code = code_of(candidate.sheet)
    near = (
        (code_of(other.sheet) != code, float(abs(n - index)))
        for n, other in sure.items()
        if other.forms is candidate.forms
    )
    return min(near, default=(True, float("inf"))) if candidate.sheet.page else (False, 0.0)


def lettered_runs(grid: Grid) -> Iterator[ColumnRun]:
    """Yield each run of two or more letters in alphabetical order along a row."""
    for tab, lines in grid.lines.items():
        for row, line in lines.items():
            runs: list[dict[str, int]] = []
            for column, value in line.items():
                if not value or not isinstance(value, str):
                    continue
                text = as_lettering(value)
                if m := LETTER.fullmatch(text) or _LETTER_AND_HEADING.fullmatch(text):
                    is_next = runs and m[1].upper() > max(runs[-1])
                    if not is_next or _has_own_header(grid, ColumnRun(tab, row, runs[-1]), column):
                        runs.append({})
                    runs[-1][m[1].upper()] = column
            yield from (ColumnRun(tab, row, letters) for letters in runs if len(letters) > 1)


def _has_own_header(grid: Grid, run: ColumnRun, column: int) -> bool:
    """Whether the header block of a run starts again before a letter that would continue it."""
    if column == run.right + 1:
        return False
    repeated = 0
    for row in range(run.row - _HEADER_BLOCK, run.row):
        rows = range(row, row + 1)
        own = texts(grid, run.tab, rows, run.left - LABEL_REACH, run.left)
        repeated += not set(own).isdisjoint(texts(grid, run.tab, rows, run.right + 1, column))
    return repeated > 2


def lettered_columns(grid: Grid, run: ColumnRun, sheet: Sheet) -> dict[str, int]:
    """Map a sheet's columns by letter or, if the run has extra letters, by the best headings."""
    ids = [column.id for column in sheet.across]
    by_letter = tuple(run.letters[letter] for letter in ids)
    if len(run.letters) == len(ids):
        return dict(zip(ids, by_letter, strict=True))
    others = islice(combinations(run.letters.values(), len(ids)), _MOST_ARRANGEMENTS)
    best = max([by_letter, *others], key=lambda at: round(heading_fit(grid, run, sheet, at), 2))
    return dict(zip(ids, best, strict=True))


def _candidates(sets: list[FormSet], grid: Grid, run: ColumnRun) -> list[SheetMatch]:
    """The sheet of each form set that fits best, the best of all first."""
    above = texts_above(grid, run)
    marks, found = marks_in(above), []
    for forms in sets:
        fitting = _lettered_within(forms, "".join(run.letters))
        scored = (SheetMatch(run, forms, s, _likeness(grid, run, s, above, marks)) for s in fitting)
        found += sorted(scored, key=lambda named: -named.score)[:1]
    return sorted((named for named in found if named.score), key=lambda named: -named.score)


@lru_cache(maxsize=256)
def _lettered_within(forms: FormSet, letters: str) -> list[Sheet]:
    return [s for s in printed_sheets(forms) if {c.id for c in s.across} <= set(letters)]


def _likeness(grid: Grid, run: ColumnRun, sheet: Sheet, above: list[str], marks: Marks) -> float:
    """Score a run as a sheet, or 0 if too little matches. Headings may be cut or translated."""
    if (votes := votes_for(sheet, marks)) < 0:
        return 0.0
    title = best_recall(plain(sheet.title), above)
    letters = {part.id for part in sheet.across}
    exact = run.letters.keys() - {label.letter for label in sheet.row_labels} == letters
    enough = {2: 0.0 if exact else 0.9, 1: 0.6, 0: 0.85 if not above else 1.4}[votes]
    if title + 1 < enough:
        return 0.0
    if len(run.letters) > len(letters):  # Trying arrangements is slow, so test a bound first.
        found = [heading(grid, run, column) for column in run.letters.values()]
        most = sum(best_recall(text, found) for text in printed_headings(sheet))
        if title + most / len(sheet.across) < enough:
            return 0.0
    headings = heading_fit(grid, run, sheet, lettered_columns(grid, run, sheet).values())
    if votes < 2 and headings < _LEAST_HEADINGS:
        return 0.0  # A title alone fits several sheets. Its formulas will tell which.
    category = best_recall(header_of(sheet)[0][1], above)
    score = 2 + votes + title + 2 * headings + exact + category
    return score if title + headings >= enough else 0.0
