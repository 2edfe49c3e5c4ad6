"""The one interface through which the reader gets its cells, however they were found."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Protocol

from ...spreadsheet.cells import Cell
from ..layout.frames import Frame

Placed = dict[Frame, list[int]]
"""Frames, each with the Excel rows that may hold its data."""


class RowKey(NamedTuple):
    table: str
    row: int
    """The row's index in its table, from 0. A yearly table has only row 0 in each year."""
    year: int | None


class Position(NamedTuple):
    cell: Cell
    scale: float = 1.0
    """The factor from the cell's unit to the printed unit."""


class Locator(Protocol):
    def find(self, row: RowKey, quantity: str) -> Position | None:
        """The cell of a column's id in one row and year. None if the workbook has no such cell."""


class ReadingDoubt(NamedTuple):
    """An assumption made in finding a form, where the workbook leaves the question open."""

    rule: str
    frame: Frame
    cell: Cell
    text: str
    cure: str


@dataclass(frozen=True, eq=False)
class Located:
    """The frames found in a workbook, by any method. It serves as their `Locator`."""

    frames: dict[str, Frame]
    """The frame of each table. For a repeated sheet, that of its first copy."""
    rows: Placed
    copies: list[Placed] = field(default_factory=list)
    """Other filled copies of the forms, such as another year's, in groups that go together."""
    assumptions: list[ReadingDoubt] = field(default_factory=list)
    years: range = range(0)
    option: str = ""
    """The years of a series, and its chosen option."""
    layout: str = ""
    """The name of the declared layout that it has, if any."""
    fields: dict[str, Cell] = field(default_factory=dict)

    @cached_property
    def keys(self) -> dict[tuple[Frame, int], RowKey]:
        """The key of each Excel row of each frame."""
        keys, counts = {}, dict[str, int]()
        for frame, rows in self.rows.items():
            table = frame.sheet.table
            for n, at in enumerate(rows, counts.get(table, 0)):
                is_yearly = frame.sheet.is_yearly
                year = self.years.start + n if is_yearly else frame.year
                keys[frame, at] = RowKey(table, 0 if is_yearly else n, year)
            counts[table] = counts.get(table, 0) + len(rows)
        return keys

    @cached_property
    def _places(self) -> dict[RowKey, tuple[Frame, int]]:
        return {key: place for place, key in self.keys.items()}

    def find(self, row: RowKey, quantity: str) -> Position | None:
        frame, at = self._places.get(row, (None, 0))
        if frame is None or not frame.has(quantity, at):
            return None
        return Position(frame.cell(quantity, at), frame.scale(quantity))

    def with_copy(self, copy: Placed) -> Located:
        """The same workbook, read as if this copy were the one that counts."""
        tables = {frame.sheet.table for frame in copy}
        rows = {f: rows for f, rows in self.rows.items() if f.sheet.table not in tables} | copy
        return Located(self.frames | {frame.sheet.table: frame for frame in copy}, rows)
