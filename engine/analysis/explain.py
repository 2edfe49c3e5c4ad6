"""Explain a figure as a tree of steps that leads from it down to the inputs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, replace

from ..core.amounts import close, number_in
from ..core.errors import InputError, Message, option
from ..core.notation import BLANK, Key
from ..defaults.lookup import of_parameter
from ..forms.markup import spoken
from ..forms.sets import Total
from ..sources.opening import Source
from ..spreadsheet.cells import Cell, position
from ..workbook.read.input_sources import has_own_source, source_in
from ..workbook.read.provenance import default_in, listed_default
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Add, Apply, Slot, Term, expected, operands

_EARLIER = "From earlier years: explain this cell for more"


@dataclass(frozen=True)
class ExplainedStep:
    depth: int
    name: str
    row: str
    value: float | None
    key: str | None
    unit: str
    sheet: str | None
    cell: str | None
    equation: str | None
    source: str
    in_workbook: float | None
    """The cell's actual value, if a fault makes it differ from the expected one."""
    repeated: bool
    """Whether the steps below this one were already listed, and so are left out here."""


def _fits(wanted: str | None, code: str) -> bool:
    return wanted is None or re.sub(r"[\s.]", "", wanted).upper() == code


def concerned(
    sources: Sequence[Source], category: str | None, gas: str | None, cell: str | None
) -> list[Source]:
    """Return the sources that have this total or cell, or else the first, to report the error."""

    def has_it(source: Source) -> bool:
        if cell:
            with suppress(InputError):
                return bool(slot_at(source.reading, cell))
            return False
        own = (t for t in source.reading.main_totals if t not in source.auditor.elsewhere)
        return any(_fits(category, total.category) and _fits(gas, total.gas) for total in own)

    return list(filter(has_it, sources)) or [sources[0]]


def chosen_totals(
    reading: Reading, category: str | None, gas: str | None, year: int | None, without: Set[Total]
) -> list[Total]:
    of_the_year = [t for t in reading.totals if t.year == year] if year else reading.main_totals
    of_the_year = [total for total in of_the_year if total not in without]
    if not of_the_year:
        years = reading.years
        has = f"Its years are {years[0]} to {years[-1]}." if years else "It has only one year."
        raise InputError(f"{reading.name} has no totals by year for {year}. {has}")
    totals = [t for t in of_the_year if _fits(category, t.category) and _fits(gas, t.gas)]
    if not totals:
        known = ", ".join(total.name for total in of_the_year)
        asked = " ".join(filter(None, (category, gas)))
        raise InputError(f"{reading.name} has no total for {asked}. It has {known}.")
    return totals


def slot_at(reading: Reading, reference: str) -> Slot:
    name, _, address = reference.strip().removeprefix("=").rpartition("!")
    name = name[1:-1].replace("''", "'") if name.startswith("'") else name
    tabs = {tab.lower(): tab for tab in reading.grid.book.tabs}
    if name.lower() not in tabs:
        example = next(slot.cell for slot in reversed(reading.slots) if slot.cell and slot.row)
        text = f"{reading.name} has no tab {name!r}. Give the cell with its tab, as in "
        raise InputError(Message(text, option("cell", f"'{example.tab}!{example.address}'"), "."))
    try:
        cell = reading.grid.anchor(Cell(tabs[name.lower()], *position(address)))
    except ValueError as error:
        raise InputError(f"{error}. Write it like G16.") from None
    if cell not in reading.at or reading.at[cell].column.joins:
        raise InputError(
            f"{reading.name}: {cell} is not a figure of an IPCC worksheet. Choose a cell in a row "
            "that is in use, or a total."
        )
    return reading.at[cell]


def steps(reading: Reading, root: Slot) -> list[ExplainedStep]:
    """List the steps below a slot, depth first and with the largest part of each sum first."""
    found: list[ExplainedStep] = []
    seen: set[Slot] = set()
    pending = [(0, root)]
    year = None
    while pending:
        depth, slot = pending.pop()
        year = year or (slot.subject if slot.is_yearly else None)
        is_earlier = slot.is_yearly and slot.subject != year
        parts = [] if is_earlier else list(_parts(slot))
        step = _step(reading, slot, depth, bool(parts) and slot in seen)
        found.append(replace(step, equation=None, source=_EARLIER) if is_earlier else step)
        if slot not in seen:
            pending += [(depth + 1, part) for part in reversed(parts)]
        seen.add(slot)
    return found


def _parts(slot: Slot) -> Iterator[Slot]:
    if slot.column.role == "offer" and slot.column.beside:
        return
    parts = list(dict.fromkeys(operands(slot.term)))
    if slot.column.shared and slot.expected == 0.0:
        parts = [part for part in parts if part.column.id != slot.column.shared.share]
    if isinstance(slot.term, Add) or (slot.is_yearly and _is_sum(slot.term)):
        parts = [part for part in parts if part.expected != BLANK or slot.expected == BLANK]
        parts.sort(key=lambda part: -abs(number_in(part.expected)))
    for part in parts:
        # A correct link to another cell explains nothing, so show that cell instead.
        while isinstance(part.term, Slot) and close(part.actual, part.term.actual):
            part = part.term
        if part.cell or not part.column.beside or number_in(part.expected) not in (0.0, 1.0):
            yield part


def _is_sum(term: Term | None) -> bool:
    """Whether the term does nothing but add cells."""
    if not isinstance(term, Apply) or term.operator != "+":
        return False
    return all(isinstance(side, Slot) or _is_sum(side) for side in (term.left, term.right))


def _step(reading: Reading, slot: Slot, depth: int, repeated: bool) -> ExplainedStep:
    column, figure = slot.column, slot.expected
    name = spoken(column.heading).removeprefix("Front sheet, ")
    if slot.sheet and not slot.row:
        name = f"{name}, total"
    return ExplainedStep(
        depth,
        name[0].upper() + name[1:],
        slot.subject,
        figure if isinstance(figure, float) else None,
        (str(figure) or None) if isinstance(figure, Key | str) else None,
        "" if column.plain_unit == "-" else column.plain_unit,
        slot.cell.tab if slot.cell else None,
        slot.cell.address if slot.cell else None,
        column.equation or None if slot.term is not None else None,
        source_of(reading, slot),
        slot.actual if isinstance(slot.actual, float) and not close(slot.actual, figure) else None,
        repeated,
    )


def source_of(reading: Reading, slot: Slot) -> str:
    column = slot.column
    if column.role == "constant":
        return "Conversion factor"
    if slot.term is not None:
        return slot.sheet.name if slot.sheet else ""
    if found := default_in(reading.forms, slot):
        alike = [d for d in of_parameter(found.parameter) if d.value == found.value]
        is_named = found.key and (len(alike) == 1 or found == listed_default(reading.forms, slot))
        if column.cited and not column.cited.ranged:
            return f"Default: {found.citation} ({found.label.partition(',')[0]})"
        return f"Default: {found.citation}" + (f" ({found.label})" if is_named else "")
    if slot.actual == BLANK:
        return "Empty, so none" if column.optional else "Not entered"
    if slot.row and has_own_source(slot):
        return source_in(slot)
    if isinstance(slot.offer, Slot) and close(slot.actual, expected(slot.offer)):
        return source_of(reading, slot.offer) if slot.offer.term is None else slot.offer.place
    if slot.offer is not None and close(slot.actual, expected(slot.offer)):
        return "Follows from the earlier sheets"
    is_nothing = not number_in(slot.actual) or (column.beside and slot.actual == 1.0)
    return "As entered" if is_nothing else "Country-specific, no source given"
