"""Read and check the compiler's own uncertainty ranges, from the `ranges` table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Any

from ...core.error_lists import capped
from ...core.errors import InputError
from ...core.formatting import format_list, format_number
from ...core.wording import nearest
from ...formsets.common.fields import identity
from ...sources.opening import Source
from ...workbook.read.slots import FormRow
from .entries import UncertainInput, rows_of, slot_of
from .spread import Spread, in_percent
from .years import row_names, year_of, years_in

_TABLE = "ranges"
_ENDS = {"minus_percent": "lower end", "plus_percent": "upper end"}


@dataclass(frozen=True, eq=False)
class OwnRange:
    input: str
    row: str
    ends: tuple[float, float] | None
    """In per cent below and above. None if it only says how the years are correlated."""
    is_correlated: bool | None
    source: str
    where: str
    years: range
    """The years that `row` names, if the input is in a table of years."""

    def covers(self, row: FormRow) -> bool:
        if self.years:
            return year_of(row) in self.years
        return identity(self.row) in ("", *_names(row))

    def spread(self, entry: UncertainInput) -> Spread:
        citation = f"Own range: {self.source}" if self.source else "Own range"
        assert self.ends
        return in_percent(entry, *self.ends, citation)


def own_ranges(source: Source) -> list[OwnRange]:
    """Return the compiler's ranges, or raise an InputError that lists every fault in the table."""
    rows: Sequence[Any] = source.inventory.rows(_TABLE)
    faults = [
        f"{_where(source, index, field)}: {text}"
        for index, row in enumerate(rows)
        for field, text in (*_target_faults(source, row, rows[:index]), *_end_faults(row))
    ]
    if faults := faults + list(_unnamed(source)):
        raise InputError(capped(faults))
    return [
        OwnRange(
            row.input,
            row.row,
            None if row.minus_percent is None else (row.minus_percent, row.plus_percent),
            None if row.between_years is None else row.between_years == "correlated",
            row.source,
            _where(source, index),
            _years(source, row),
        )
        for index, row in enumerate(rows)
    ]


def range_for(name: str, row: FormRow, ranges: Sequence[OwnRange]) -> OwnRange | None:
    """Return the most specific of the ranges that cover this input and row, or None.

    A whole row name beats one label, which beats none. Then a later start year wins, then a
    shorter run of years, and then the range that is listed last.
    """

    def rank(found: OwnRange) -> tuple[int, ...]:
        is_named = identity(found.row) == identity(row.name)
        return is_named, bool(found.row), found.years.start, -len(found.years)

    covering = (found for found in reversed(ranges) if found.input == name and found.covers(row))
    return max(covering, key=rank, default=None)


def _years(source: Source, given: Any) -> range:
    """Return the years that a range covers. A single year extends while its value carries on."""
    table, _, field = given.input.partition(".")
    years, series = years_in(given.row), source.reading.years
    if not source.reading.forms.sheets[table].is_yearly:
        return range(0)
    if years and given.row.isdigit():
        later = rows_of(source.reading, table)[series.index(years[0]) + 1 :]
        held = list(takewhile(lambda row: slot_of(row, field).is_held, later))
        return range(years.start, years.stop + len(held))
    return years


def _names(row: FormRow) -> tuple[str, ...]:
    return (*row.key(), identity(row.name))


def _target_faults(source: Source, given: Any, above: Sequence[Any]) -> Iterator[tuple[str, str]]:
    known = source.reading.forms.inputs
    if given.input not in known:
        cure = f"Choose one from the list, or write its key, such as {nearest(given.input, known)}."
        yield "input", f"there is no input {given.input!r}. {cure}"
        return
    table = given.input.partition(".")[0]
    rows = rows_of(source.reading, table)
    if given.row and source.reading.forms.sheets[table].is_yearly:
        years = years_in(given.row)
        if not years or not set(years) <= set(source.reading.years):
            cure = (
                f"Give a year or a range of years within {row_names(rows)[0]}, or leave this empty "
                "for all."
            )
            yield "row", f"{table} has no row {given.row!r}. {cure}"
    elif given.row and not any(identity(given.row) in _names(row) for row in rows):
        labels = format_list(repr(label) for row in rows for label in row.keys.values() if label)
        cure = f"It has {labels}. Use one, or leave" if labels else "Leave"
        yield "row", f"{table} has no row {given.row!r}. {cure} this empty for every row."
    if any((r.input, identity(r.row)) == (given.input, identity(given.row)) for r in above):
        yield "input", f"{given.input} has a range for these rows already. Remove one of the two."


def _end_faults(given: Any) -> Iterator[tuple[str, str]]:
    if given.between_years and given.minus_percent is given.plus_percent is None:
        return
    for field, end in _ENDS.items():
        value, what = getattr(given, field), f"the {end} ({field}) of {given.input}"
        if not isinstance(value, float):
            yield field, f"{what} is missing. Give it in per cent, such as 30, or 0 for none."
        elif value < 0:
            cure = f"Write it without a sign: {format_number(-value)}."
            yield field, f"{what} is {format_number(value)}. {cure}"
        elif field == "minus_percent" and value >= 100:
            cure = "Give less than 100: a factor of 10 is 90 below and 900 above."
            text = f"{what} is {format_number(value)}% below the value, which leaves nothing."
            yield field, f"{text} {cure}"


def _unnamed(source: Source) -> Iterator[str]:
    for row in source.reading.unnamed:
        if row.sheet.table == _TABLE and (cell := row.cell("input")):
            where = f'{source.reading.name}, tab "{cell.tab}", cell {cell.address}'
            yield f"{where}: this range names no input. Choose one, or clear the row."


def _where(source: Source, index: int, field: str = "input") -> str:
    reading = source.reading
    if source.file:
        return f"{reading.name}, line {source.file.line(reading.forms.name, _TABLE, index, field)}"
    row = reading.tables[_TABLE][index]
    cell = slot_of(row, field).cell if field in _ENDS else row.cell(field)
    return f'{reading.name}, tab "{cell.tab}", cell {cell.address}' if cell else reading.name
