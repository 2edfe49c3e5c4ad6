"""Which clauses of a row's source are about which of its columns."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from ..core.wording import folded
from ..forms.declaration import Column, Sheet
from ..forms.markup import runs, spoken, without_footnote
from ..formsets.common.source_text import clauses

_BETWEEN_NAMES = re.compile(r",| and ")


class RowClause(NamedTuple):
    columns: tuple[str, ...]
    """The ids of the columns that it names. Empty if it is for the whole row."""
    text: str
    whole: str
    is_assumption: bool


@lru_cache(maxsize=4096)
def clauses_on(sheet: Sheet, source: str) -> list[RowClause]:
    found = []
    for clause in clauses(source):
        columns = _named(sheet, clause.subject)
        text = clause.text if columns or (not clause.subject and clause.is_assumption) else ""
        found.append(RowClause(columns, text or clause.whole, clause.whole, clause.is_assumption))
    return found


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
