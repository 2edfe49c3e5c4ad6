"""Tell which source each copy of a repeated sheet is for.

The evidence is, in order: its header block, the loads and factors that its links take, its
tab's name, the sheet that takes its factor, and its place among the copies.
"""

import re
from collections import Counter
from collections.abc import Mapping
from itertools import pairwise

from ...core.amounts import close, is_rounded, number_in
from ...core.wording import folded, resembling, within
from ...forms.sets import FormSet
from ...formsets.common.fields import ALL, MAX_LABEL, identity
from ...spreadsheet.cells import Cell
from ..grid import Grid
from ..layout.frames import Frame
from .locator import Placed
from .rewording import meaning
from .slots import FormRow


class RepeatedSheets:
    """Names the copies of repeated sheets. `tables` has the rows of the sheets before them."""

    def __init__(
        self, forms: FormSet, grid: Grid, placed: Placed, tables: Mapping[str, list[FormRow]]
    ) -> None:
        self._grid, self._placed = grid, placed
        first = forms.repeated[0]
        self._label = first.labels[first.repeat]
        self._sources = tables[self._label.sources[0]]
        self._known = [row.keys[self._label.id] for row in self._sources]
        self._all = self._known[0] if len(self._known) == 1 else ALL
        frames = [frame for frame in placed if frame.sheet.repeat]
        self._feet = {f: foot for f, foot in pairwise(frames) if f.sheet.foot}
        self._by_table: dict[str, list[Frame]] = {}
        for frame in (frame for frame in self._feet if frame.ours or self._is_filled(frame)):
            self._by_table.setdefault(frame.sheet.table, []).append(frame)

    def names(self) -> dict[Frame, str]:
        """The source's name for each copy that is in use, and for that copy's foot."""
        frames = [frame for copies in self._by_table.values() for frame in copies]
        names = {frame: self._own(frame) for frame in frames}
        for guess in (self._by_links, self._by_tab, self._by_reader, self._by_order):
            for frame in [f for f in frames if not f.ours and not self._is_source(names[f])]:
                names[frame] = guess(frame, names) or names[frame]
        for copies in self._by_table.values():
            self._tell_apart([frame for frame in copies if not frame.ours], names)
        return names | {self._feet[frame]: name for frame, name in names.items()}

    def _cells(self, frame: Frame, column: str) -> list[Cell]:
        return [frame.cell(column, row) for row in self._placed[frame]]

    def _is_filled(self, frame: Frame) -> bool:
        foot = self._feet[frame]
        cells = [cell for c in frame.sheet.lettered for cell in self._cells(frame, c.id)]
        cells += self._cells(foot, foot.sheet.main.id)
        return any(number_in(self._grid.amount(cell)) for cell in cells) or bool(self._typed(frame))

    def _typed(self, frame: Frame) -> str:
        text = self._grid.text(frame.cell(self._label.id, 0)) if frame.places else ""
        word = re.escape(self._label.heading)
        return re.sub(rf"(?i)^{word}\s*:\s*", "", text)[:MAX_LABEL].strip()

    def _own(self, frame: Frame) -> str:
        text = self._typed(frame) if frame.has(self._label.id, 0) else ""
        if frame.ours:
            return text
        exact = [name for name in self._known if folded(name) == folded(text)]
        if exact or meaning(self._label, text) == ALL:
            return exact[0] if exact else self._all
        return (resembling(text, self._known) if text else None) or text

    def _by_tab(self, frame: Frame, names: Mapping[Frame, str]) -> str:
        in_tab = [name for name in self._known if within(name.rpartition(": ")[2], frame.tab)]
        return in_tab[0] if len(in_tab) == 1 else ""

    def _by_links(self, frame: Frame, names: Mapping[Frame, str]) -> str:
        """The source that most of its links point to, as any one of them may be wrong."""
        offered = self._loads() | {
            self._result(other): name for other, name in names.items() if self._is_source(name)
        }
        links = (column for column in frame.sheet.lettered if column.role == "link")
        cells = (cell for column in links for cell in self._cells(frame, column.id))
        votes = Counter(filter(None, (self._taken(cell, offered) for cell in cells)))
        is_alone = len(self._by_table[frame.sheet.table]) == 1
        return max(votes, key=lambda name: (votes[name], (name == ALL) == is_alone), default="")

    def _loads(self) -> dict[Cell, str]:
        source = self._sources[0].frame if self._sources else None
        if source is None:
            return {}
        rows = {row.at: name for row, name in zip(self._sources, self._known, strict=True)}
        rows |= {source.total_row: self._all} if source.total_row else {}
        columns = [column.id for column in source.sheet.lettered if column.total]
        return {source.cell(column, at): name for column in columns for at, name in rows.items()}

    def _result(self, frame: Frame) -> Cell:
        foot = self._feet[frame]
        return self._cells(foot, foot.sheet.main.id)[0]

    def _is_source(self, name: str) -> bool:
        return name in (*self._known, ALL)

    def _taken(self, cell: Cell, offered: Mapping[Cell, str]) -> str:
        """The only name whose cells `cell` reads, or else whose figure it has. Empty if unclear."""
        grid, value = self._grid, self._grid.amount(cell)
        read = {name for other, name in offered.items() if other in grid.formulas.reads(cell)}
        same = {n for c, n in offered.items() if is_rounded(value, grid.amount(c), 0.01)}
        exact = {name for other, name in offered.items() if close(value, grid.amount(other))}
        found = read if len(read) == 1 else (exact or same) if number_in(value) else set()
        found = found - {ALL} or found
        return found.pop() if len(found) == 1 else ""

    def _by_reader(self, frame: Frame, names: Mapping[Frame, str]) -> str:
        """The source of the one later sheet that takes this one's factor."""
        foot = self._feet[frame]
        factor = {self._result(frame): "taken"}
        readers = {
            name
            for other, name in names.items()
            for column in other.sheet.lettered
            if foot.sheet.table in other.sheet.sources(column)
            if any(self._taken(cell, factor) for cell in self._cells(other, column.id))
        }
        return readers.pop() if len(readers) == 1 else ""

    def _by_order(self, frame: Frame, names: Mapping[Frame, str]) -> str:
        own = self._by_table[frame.sheet.table]
        if names[frame]:
            return ""
        alike = (copies for copies in self._by_table.values() if len(copies) == len(own))
        if name := next(filter(None, (names[copies[own.index(frame)]] for copies in alike)), ""):
            return name
        if any(copies[1:] for copies in self._by_table.values()) or not self._known:
            return f"Source {own.index(frame) + 1}"
        return self._all

    def _tell_apart(self, copies: list[Frame], names: dict[Frame, str]) -> None:
        seen: list[str] = []
        for frame in copies:
            seen.append(identity(names[frame]))
            if (count := seen.count(seen[-1])) > 1:
                names[frame] = f"{names[frame][: MAX_LABEL - 6]} ({count})"
