"""The inputs that differ between two files of one form set."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from math import isclose
from typing import NamedTuple

from ...core.formatting import format_number, format_years
from ...forms.declaration import Column, Sheet
from ...formsets.common.fields import Model, Row, identity
from ...inventory.input_names import JOINT, Given, columns_of, unit_of
from ..uncertainty.entries import Place
from .alignment import Alignment, RowPair
from .submission import SubmittedInput, SubmittedRow, shared_by

_DIGITS_LOST = 1e-13
"""A spreadsheet program saves 15 digits of a float's 17."""


class ValueChange(NamedTuple):
    old: SubmittedInput
    new: SubmittedInput
    year: int | None = None


@dataclass(eq=False)
class InputChange:
    """One changed input, in all rows or years that share it, or a set of added or removed rows."""

    name: str
    unit: str = ""
    note: str = ""
    moves: dict[Place, ValueChange] = field(default_factory=dict)
    rows: set[tuple[str, int]] = field(default_factory=set)
    is_added: bool = False
    """Whether `rows` were added in the new file, and not removed from the old."""
    is_label: bool = False

    @property
    def is_gradual(self) -> bool:
        """Whether all its old and new values are numbers, so that values between them exist."""
        values = (entry.value for move in self.moves.values() for entry in move[:2])
        return bool(self.moves) and all(isinstance(value, float) for value in values)

    def move_in(self, year: int | None) -> ValueChange | None:
        """Return the input's latest change up to this year or, if there is none, its first."""
        moves = list(self.moves.values())
        earlier = [move for move in moves if move.year and move.year <= (year or move.year)]
        return earlier[-1] if earlier else next(iter(moves), None)


class InputChanges:
    """All changes between two files. Their places refer to `inputs`, which has the rows of both."""

    def __init__(self, alignment: Alignment) -> None:
        self._alignment = alignment
        self._found: dict[Hashable, InputChange] = {}
        old, new = alignment.old.inventory, alignment.new.inventory
        self._last_year = min(old.years.stop, new.years.stop) - 1
        sheets = alignment.new.sheets
        tables = {table: tuple(self._rows(sheet)) for table, sheet in sheets.items()}
        self.inputs: Model = new.inputs.model_copy(update=tables)
        self.all = list(self._found.values())
        for change in self.all:
            if years := [str(move.year) for move in change.moves.values() if move.year]:
                change.name += f", {format_years(years)}"

    def _rows(self, sheet: Sheet) -> Iterator[Row]:
        pairs = self._alignment.tables[sheet.table]
        if sheet.is_yearly:
            # A later year bears on no total that both files have.
            pairs = [pair for pair in pairs if _year(pair) <= self._last_year]
        for index, pair in enumerate(pairs):
            if pair.old and pair.new:
                yield self._compared(sheet, index, pair.old, pair.new)
            else:
                yield self._unmatched(sheet, index, pair)

    def _compared(self, sheet: Sheet, index: int, old: SubmittedRow, new: SubmittedRow) -> Row:
        values: dict[str, Given] = {}
        for column in columns_of(sheet, new.row):
            before, after = old.entries[column.field], new.entries[column.field]
            if _follows(before) and _follows(after):
                values[column.field] = None
                continue
            values[column.field] = after.value
            if not _is_same(before.value, after.value):
                move = ValueChange(before, after, int(new.labels[0]) if sheet.is_yearly else None)
                change = self._change(sheet, column, old, new, move)
                change.moves[sheet.table, index, column.field] = move
        texts = zip(sheet.keys, self._alignment.labels(sheet, old), new.labels, strict=True)
        for key, was, now in texts:
            if identity(was) != identity(now):
                change = InputChange(JOINT.join((sheet.table, *new.name, key.id)), is_label=True)
                change.moves[sheet.table, index, key.id] = ValueChange(
                    SubmittedInput(was), SubmittedInput(now)
                )
                self._found[sheet.table, index, key.id] = change
        return new.row.model_copy(update=values)

    def _change(
        self, sheet: Sheet, column: Column, old: SubmittedRow, new: SubmittedRow, move: ValueChange
    ) -> InputChange:
        name = () if sheet.is_yearly else new.name
        key: Hashable = name
        if (by := shared_by(column)) is not None:
            labels = dict(zip((label.id for label in sheet.keys), new.labels, strict=True))
            key = (*(identity(labels[label]) for label in by), move.old.value, move.new.value)
        fresh = InputChange(JOINT.join((sheet.table, *name, column.field)), unit_of(column))
        if list(map(identity, old.labels)) != list(map(identity, new.labels)):
            fresh.note = f"The row was called {', '.join(filter(None, old.labels)) or 'nothing'}."
        change = self._found.setdefault((sheet.table, column.field, key), fresh)
        if change is not fresh and not sheet.is_yearly:
            change.note = f"It applies to {len(change.moves) + 1} rows."
        return change

    def _unmatched(self, sheet: Sheet, index: int, pair: RowPair) -> Row:
        line = pair.new or pair.old
        assert line
        row_name = JOINT.join((sheet.table, *line.name))
        if sheet.is_yearly:
            files = self._alignment.old, self._alignment.new
            first, second = sorted(file.inventory.years[0] for file in files)
            name = f"the years {format_years(range(first, second))}"
        else:
            label = self._alignment.own_label(sheet, pair)
            name = f"{label[0].replace('_', ' ')} {label[1]}" if label else row_name
        is_added = pair.new is not None
        change = self._found.setdefault(
            (identity(name), is_added), InputChange(name, is_added=is_added)
        )
        change.rows.add((sheet.table, index))
        values = {field: entry.value for field, entry in line.entries.items()}
        given = [f"{field} {format_number(v)}" for field, v in values.items() if v is not None]
        if not sheet.is_yearly:
            said = f"{row_name}: {', '.join(given)}." if given else f"{row_name}."
            change.note = f"{change.note} {said}".strip()
        row = line.row if pair.new else self._alignment.row(sheet, line)
        return row.model_copy(update=values)


def _year(pair: RowPair) -> int:
    line = pair.new or pair.old
    assert line
    return int(line.labels[0])


def _follows(entry: SubmittedInput) -> bool:
    return entry.value is None or entry.is_copy


def _is_same(one: Given, other: Given) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return isclose(one, other, rel_tol=_DIGITS_LOST)
    return one == other
