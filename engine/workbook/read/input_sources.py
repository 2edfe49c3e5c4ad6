"""Which clauses of a row's source belong to which of its inputs."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from ...core.notation import BLANK
from ...core.wording import folded
from ...forms.declaration import Column, Sheet
from ...forms.markup import runs, spoken, without_footnote
from ...formsets.common.source_text import assumed, clauses, joined
from .slots import Slot

_BETWEEN_NAMES = re.compile(r",| and ")


class RowClause(NamedTuple):
    columns: tuple[str, ...]
    """The ids of the columns that it names. Empty if it is for the whole row."""
    text: str
    whole: str
    is_assumption: bool


def source_in(slot: Slot) -> str:
    """An input's source. A year that names none has that of the last year with its own figure."""
    year: Slot | None = slot.held_from
    found = _given(slot, with_assumed=True)
    while year and not found:
        if year.actual != BLANK and not year.is_held:
            found = _given(year, with_assumed=year is slot.held_from)
        year = year.before
    return found


def has_own_source(slot: Slot) -> bool:
    """Whether an input that is no default has a source.

    An IPCC citation is one only for a figure that is worked out from the IPCC's: where it names
    an input that has no default of its own, or where the input is said to be assumed.
    """
    source, row = source_in(slot), slot.row
    if not source.startswith("IPCC") or not row:
        return bool(source) and not source.startswith("To enter")
    named = [c for c in clauses_on(row.sheet, row.source) if slot.column.id in c.columns]
    is_derived = (row.sheet.has_fixed_rows or bool(named)) and not slot.column.cited
    return is_derived or any(clause.is_assumption for clause in named)


@lru_cache(maxsize=4096)
def clauses_on(sheet: Sheet, source: str) -> list[RowClause]:
    found = []
    for clause in clauses(source):
        columns = _named(sheet, clause.subject)
        text = clause.text if columns or (not clause.subject and clause.is_assumption) else ""
        found.append(RowClause(columns, text or clause.whole, clause.whole, clause.is_assumption))
    return found


def _given(slot: Slot, with_assumed: bool) -> str:
    """What a slot's own row says of it. An assumption about it tells its origin too."""
    if not slot.row or not slot.row.source:
        return ""
    found = clauses_on(slot.row.sheet, slot.row.source)
    named = [clause for clause in found if slot.column.id in clause.columns]
    if own := next((clause.text for clause in named if not clause.is_assumption), ""):
        return own
    # A source for the whole row is not that of a figure which only holds from an earlier year.
    general = [] if slot.is_held else [c for c in found if not c.columns and not c.is_assumption]
    assumptions = (assumed(clause.text) for clause in named if with_assumed)
    return joined(clause.text for clause in general) or joined(assumptions)


def _named(sheet: Sheet, subject: str) -> tuple[str, ...]:
    """The inputs that a clause's subject names. Empty unless all of its words are understood."""
    known = _inputs_by_name(sheet)
    names = [subject] if folded(subject) in known else _BETWEEN_NAMES.split(subject)
    if not all(folded(name) in known for name in names):
        return ()
    return tuple(column for name in names for column in known[folded(name)])


@cache
def _inputs_by_name(sheet: Sheet) -> dict[str, list[str]]:
    known: dict[str, list[str]] = {}
    for column in (c for c in sheet.columns.values() if c.input or c.typed):
        for name in filter(None, set(map(folded, _names(column)))):
            known.setdefault(name, []).append(column.id)
    return known


def _names(column: Column) -> list[str]:
    """A column's heading, key and group, and its symbol with and without the subscript."""
    parts = [text for _, text in runs(without_footnote(column.symbol))]
    symbols = ["".join(parts), " ".join(parts), *parts[:1]]
    return [spoken(column.heading), column.field, column.group, *symbols]
