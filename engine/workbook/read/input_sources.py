"""The source of one input, from the clauses of its row or of an earlier year's."""

from ...core.notation import BLANK
from ...formsets.common.source_text import assumed, joined
from ..input_clauses import clauses_on
from .slots import Slot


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
