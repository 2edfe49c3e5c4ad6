"""Tell which of several filled copies of a form counts, and which of the others belong together.

The workbook's formulas decide: the copy counts that the other forms read, or else a summary. After
that come the inventory year and the tab's name.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ....core.wording import has_word
from ....forms.sets import FormSet
from ....spreadsheet.cells import Area, Cell
from ...grid import Grid
from ...layout.frames import Frame
from ..locator import Located, Placed, ReadingDoubt
from .year_columns import years_beside

SET_ASIDE = ("previous", "old", "backup", "scenario", "draft", "test", "alternative", "superseded")
"""Words by which an author says that figures are not those of the inventory."""

_COPY = (*SET_ASIDE, "copy", "copia", "copie")
_FIRM = 4
"""How many of a rank's first items are real evidence. The rest only break ties."""


class _Rank(NamedTuple):
    read_by_forms: int
    read_elsewhere: bool
    is_inventory_year: bool
    is_year_of_others: bool
    is_not_called_a_copy: bool
    reads_the_forms: bool
    is_ours: bool


def choose(forms: FormSet, grid: Grid, found: dict[str, list[Placed]], year: int | None) -> Located:
    """Choose the copy of each table that counts. `found` has the copies in reading order."""
    chooser = _Chooser(grid, found, year)
    kept = {t: copies for t, copies in found.items() if forms.sheets[t].repeat or not copies[1:]}
    spare: list[Placed] = []
    assumptions: list[ReadingDoubt] = []
    for table in [t for t in reversed(list(forms.sheets)) if t in found and t not in kept]:
        # A filled copy is preferred to an empty one.
        filled = [copy for copy in found[table] if first_figure(grid, copy)] or found[table][:1]
        chosen = [copy for copies in kept.values() for copy in copies]
        ranks = {id(copy): chooser.rank(copy, filled, chosen) for copy in filled}
        first, *others = sorted(filled, key=lambda copy: ranks[id(copy)], reverse=True)
        kept[table], spare = [first], others + spare
        for other in others:
            assumptions += chooser.doubts(first, other, ranks[id(first)], ranks[id(other)])
    rows = {f: r for t in forms.sheets for copy in kept.get(t, ()) for f, r in copy.items()}
    frames = {frame.sheet.table: frame for frame in reversed(rows)}
    assumptions += [doubt for frame in rows for doubt in _column_doubts(grid, frame, year)]
    return Located(frames, rows, chooser.grouped(spare), assumptions)


def first_figure(grid: Grid, copy: Placed) -> Cell | None:
    """A form's top left figure cell, or None if the form has neither a result nor an amount."""
    frame, rows = next(iter(copy.items()))
    columns = [frame.sheet.main, *(c for c in frame.sheet.lettered if c.input == "amount")]
    values = (grid.values.get(frame.cell(column.id, row)) for row in rows for column in columns)
    is_filled = any(isinstance(value, float) and value for value in values)
    return frame.cell(frame.sheet.lettered[0].id, rows[0]) if is_filled else None


def own_areas(frame: Frame, others: list[Frame]) -> list[Area]:
    """A frame's columns of figures, without those that it shares with another year's frame."""
    level = [o for o in others if o is not frame and (o.tab, o.top) == (frame.tab, frame.top)]
    shared = {column for other in level for column in other.columns.values()}
    columns = (frame.columns[c.id] for c in frame.sheet.across if c.id in frame.columns)
    last = frame.last_row + 2 * bool(frame.sheet.foot)
    return [Area(frame.tab, frame.top + 1, c, last, c) for c in columns if c not in shared]


def _column_doubts(grid: Grid, frame: Frame, year: int | None) -> Iterator[ReadingDoubt]:
    others = years_beside(grid, frame)
    meant = year if year in others else None if year else max(others, default=None)
    if meant and frame.year and frame.year != meant and (year or meant > frame.year):
        why = "the inventory year" if year else "the latest year"
        text = f"The formulas use the figures of {frame.year}, and not of {meant}, which is {why}."
        cell = Cell(frame.tab, frame.top + 1, others[meant])
        yield ReadingDoubt("year-differs", frame, cell, text, "Check which year is meant.")


def _frame(copy: Placed) -> Frame:
    return next(iter(copy))


class _Chooser:
    def __init__(self, grid: Grid, found: dict[str, list[Placed]], year: int | None) -> None:
        self._grid, self._year = grid, year
        self._frames = [_frame(copy) for copies in found.values() for copy in copies]
        self._read: dict[Frame, list[Area]] = {}

    def _areas_read(self, frame: Frame) -> list[Area]:
        if frame not in self._read:
            cells = (cell for area in own_areas(frame, self._frames) for cell in area.cells())
            self._read[frame] = [a for cell in cells for a in self._grid.formulas.areas(cell)]
        return self._read[frame]

    def _count(self, areas: list[Area], frame: Frame) -> int:
        own = own_areas(frame, self._frames)
        return sum(any(map(area.overlaps, own)) for area in areas if area.tab == frame.tab)

    @cached_property
    def _read_from_other_tabs(self) -> list[Area]:
        """The areas on the forms' tabs that are read by tabs without a form, such as a summary."""
        grid, tabs = self._grid, {frame.tab for frame in self._frames}
        cells = (cell for cell in grid.book.formulas if cell.tab not in tabs)
        return list({a for cell in cells for a in grid.formulas.areas(cell) if a.tab in tabs})

    def rank(self, copy: Placed, rivals: list[Placed], chosen: list[Placed]) -> _Rank:
        frame, others = _frame(copy), [_frame(one) for one in chosen] if rivals[1:] else []
        return _Rank(
            sum(self._count(self._areas_read(other), frame) for other in others),
            bool(rivals[1:] and self._count(self._read_from_other_tabs, frame)),
            frame.year is not None and frame.year == self._year,
            frame.year is not None and frame.year in {other.year for other in others},
            not has_word(frame.tab, _COPY) and not frame.tab.endswith(")"),
            any(self._count(self._areas_read(frame), other) for other in others),
            frame.ours,
        )

    def doubts(self, kept: Placed, other: Placed, its: _Rank, theirs: _Rank) -> list[ReadingDoubt]:
        frame, rival = _frame(kept), _frame(other)
        cell, first = first_figure(self._grid, other), first_figure(self._grid, kept)
        assert cell and first
        place = f'the copy at {first.address} on "{frame.tab}"'
        if theirs.is_inventory_year and not its.is_inventory_year:
            text = (
                f"This copy is for {self._year}, the inventory year, but the formulas use {place}."
            )
            return [ReadingDoubt("year-differs", frame, cell, text, "Check which year is meant.")]
        if has_word(frame.tab, SET_ASIDE) and theirs.is_not_called_a_copy:
            text = (
                f'The formulas use this copy and not "{rival.tab}", although its name suggests '
                "that it should not count. The totals come from this copy."
            )
            taken = frame.cell(frame.sheet.main.id, frame.total_row or first.row)
            return [ReadingDoubt("form-twice", frame, taken, text, "Check which copy is meant.")]
        is_dated = frame.year and rival.year and frame.year != rival.year
        is_aside = its.is_not_called_a_copy and has_word(rival.tab, SET_ASIDE)
        if is_dated or is_aside or (its[:_FIRM] > theirs[:_FIRM] and not theirs.read_by_forms):
            return []
        text = (
            "This is a second filled copy of the sheet, and the formulas do not show which one "
            f"counts. The totals come from {place}."
        )
        cure = "Keep only one copy in the workbook, or write the year above each copy."
        return [ReadingDoubt("form-twice", frame, cell, text, cure)]

    def grouped(self, spare: list[Placed]) -> list[Placed]:
        """Group the copies that were not chosen: those that read one another, or share a year."""
        groups: list[Placed] = []
        for copy in spare:
            frame = _frame(copy)
            free = [g for g in groups if all(f.sheet is not frame.sheet for f in g)]
            linked = (g for g in free if any(self._count(self._areas_read(frame), f) for f in g))
            dated = (g for g in free if frame.year and _frame(g).year == frame.year)
            undated = (g for g in free if not self._reads_a_form(frame) and _frame(g).year is None)
            group = next(linked, None) or next(dated, None) or next(undated, None)
            if group is None or (frame.year and _frame(group).year not in (None, frame.year)):
                groups.append(group := {})
            group.update(copy)
        return groups

    def _reads_a_form(self, frame: Frame) -> bool:
        others = (other for other in self._frames if other is not frame)
        return any(self._count(self._areas_read(frame), other) for other in others)
