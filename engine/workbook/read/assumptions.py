"""The rows marked `assumption`: what is assumed, and how much of each total rests on it."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...core.amounts import number_in
from ...core.categories import with_name
from ...core.formatting import format_list, format_number, format_rounded, format_years
from ...core.notation import BLANK
from ...forms.markup import spoken
from ...forms.sets import Total
from ...spreadsheet.cells import Cell
from ..input_clauses import clauses_on
from ..layout.frames import MARK, Frame
from .reading import Reading
from .slots import FormRow, Slot, ancestors, emitting

_NOISE = 1e-12


@dataclass(frozen=True)
class Assumption:
    sheet: str
    rows: str
    """The names or the years of its rows."""
    cells: tuple[Cell, ...]
    """The cells that hold its marks."""
    what: str
    shares: dict[Total, tuple[float, float]]
    """For each total that rests on it: the part that does, in Gg and as a fraction."""

    @property
    def largest_share(self) -> float:
        return max((share for _, share in self.shares.values()), default=0.0)

    @property
    def where(self) -> str:
        return f"{self.sheet} ({self.cells[0].address})" + (f": {self.rows}" if self.rows else "")

    @property
    def text(self) -> str:
        return f"Assumed: {self.what}. This affects {self.size}."

    @property
    def size(self) -> str:
        parts = [
            f"{percent_of(share)} of {with_name(total.name)}"
            f"{f' in {total.year}' if total.year else ''}, or {format_rounded(gg)} Gg"
            for total, (gg, share) in self.shares.items()
        ]
        return "; ".join(parts) or "none of the totals yet"


def assumptions_of(reading: Reading) -> list[Assumption]:
    """Rows that assume the same are one assumption. That with the largest share comes first."""
    found = [one for frame in reading.located_rows for one in _in_frame(reading, frame)]
    return sorted(found, key=lambda one: -one.largest_share)


def _in_frame(reading: Reading, frame: Frame) -> Iterator[Assumption]:
    groups: dict[str, dict[FormRow, list[Slot]]] = {}
    for row in reading.tables[frame.sheet.table]:
        if row.frame is frame and row.mark == "assumption":
            said = [c for c in clauses_on(row.sheet, row.source) if c.is_assumption]
            for clause in said:
                named = [row.slots[column] for column in clause.columns]
                slots = groups.setdefault(clause.text, {}).setdefault(row, [])
                slots += named or _result(row) or _typed(row)
            if not said:
                groups.setdefault("", {})[row] = _result(row) + _typed(row)
    for text, rows in groups.items():
        yield Assumption(
            frame.sheet.name,
            _names(list(rows)),
            tuple(frame.cell(MARK, row.at) for row in rows),
            text.removesuffix(".") or _figures(list(rows)),
            _shares(reading, {slot for slots in rows.values() for slot in slots}),
        )


def _names(rows: list[FormRow]) -> str:
    """The rows' years, or the labels that they have in common, or else each one's name."""
    if rows[0].sheet.is_yearly:
        return format_years(row.name for row in rows)
    shared = [text for key, text in rows[0].keys.items() if all(r.keys[key] == text for r in rows)]
    common = ", ".join(filter(None, shared))
    return format_list(_quoted([common] if common else [row.name for row in rows]))


def _quoted(names: list[str]) -> Iterator[str]:
    return (f'"{name}"' for name in names if name)


def _result(row: FormRow) -> list[Slot]:
    return [] if row.sheet.has_fixed_rows else [row.slots[row.sheet.main.id]]


def _typed(row: FormRow) -> list[Slot]:
    inputs = (slot for slot in row.slots.values() if slot.term is None and slot.column.is_quantity)
    return [slot for slot in inputs if slot.cell and slot.actual != BLANK and not slot.is_held]


def _figures(rows: list[FormRow]) -> str:
    """Say what rows assume when their source does not: their figures, as the source gives them.

    Confirmations in users' files are matched by this text, so its wording must not change.
    """
    slots = [slot for row in rows for slot in _typed(row)]
    figures = (
        spoken(s.column.heading) + ("" if rows[1:] else f" = {format_number(s.actual)}")
        for s in slots
    )
    sources = format_list(_quoted([row.source for row in rows]))
    what = f"the figures for {format_list(figures)}" if slots else "the defaults are right"
    return what + (f", from {sources}" if sources else "")


def _shares(reading: Reading, slots: set[Slot]) -> dict[Total, tuple[float, float]]:
    """The part of each total that would go if these figures were 0.

    Where they are 0 or empty already, as for "nothing is recovered", it is the part that they
    would come off.
    """
    columns = {slot.column for slot in slots}
    slots |= {s for s in reading.inputs if s.column in columns and s.held_from in slots}
    figures = {slot: 0.0 for slot in slots if number_in(slot.expected)}
    # Otherwise a share that is applied twice over would be taken away twice.
    is_of_shares = all(slot.column.input == "fraction" for slot in figures)
    held = {s: s.expected for s in reading.slots if s.column.shared_again and is_of_shares}
    values = reading.what_if(held | figures) if figures else {}
    shares = {}
    for total in reading.main_totals:
        slot = reading.totals[total]
        whole = number_in(slot.expected)
        if figures:
            part = whole - number_in(values[slot])
        else:
            part = sum(number_in(r.expected) for r in emitting(slot) if slots & ancestors(r))
        if abs(part) > _NOISE * abs(whole) > 0:
            shares[total] = abs(part), abs(part / whole)
    return shares


def percent_of(share: float) -> str:
    return "under 1%" if share < 0.01 else "over 99%" if 0.99 < share < 1 else f"{share:.0%}"
