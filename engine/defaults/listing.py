"""The default tables as rows, picked by a table's number."""

import re
from typing import Any

from ..core.errors import InputError
from .lookup import TITLES, all_defaults

DEFAULT_COLUMNS = (
    *("edition", "table", "title", "parameter", "key", "label"),
    *("value", "unit", "low", "high", "page", "note"),
)


def listing(table: str | None) -> list[dict[str, Any]]:
    """The rows of one table, or of all. A bare number means 2019, or 2006 if not refined.

    The tables of 1996 are told apart by their hyphen, as in `6-3`.
    """
    wanted = list(TITLES) if table is None else [_find(table)]
    found = (d for d in all_defaults() if (d.edition, d.table) in wanted)
    return [vars(d) | {"title": TITLES[d.edition, d.table]} for d in found]


def _find(text: str) -> tuple[str, str]:
    for edition, table in TITLES:
        if [word for word in _words(text) if word != edition] == _words(table):
            return edition, table
    known = ", ".join(f"{edition} {table}" for edition, table in TITLES)
    raise InputError(f"There is no table {text!r}. Choose from {known}.")


def _words(text: str) -> list[str]:
    return [w for w in re.split(r"[\s:_/,-]+", text.lower()) if w not in ("", "table", "ipcc")]
