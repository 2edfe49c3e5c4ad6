"""A copy of a workbook with its formulas restored. No input is touched."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..errors import InputError
from ..notation import BLANK
from ..workbook.cells import Book, Cell
from ..workbook.patch.copy import Patched, patched
from ..workbook.read.reading import Reading, read_book
from .auditor import Auditor
from .restore import is_restorable, restored
from .sources import copy_source
from .storage import recomputed

# A mended cell may hand a notation key to a formula that cannot take one, and so on downstream.
_MOST_PASSES = 8


@dataclass(frozen=True)
class Change:
    cell: Cell
    where: str
    rule: str
    old: str
    new: str


def repaired(data: bytes, reading: Reading) -> tuple[Patched, list[Change], Reading]:
    """The copy, what changed in it, and the copy as it now reads."""
    original, changes = reading.grid.book, dict[Cell, Change]()
    data = copy_source(reading, data)
    sound = {(t.name, t.year) for t in reading.totals if isinstance(recomputed(reading, t), float)}
    for _ in range(_MOST_PASSES):
        current = reading.grid.book.formulas
        new = {c.cell: c for c in _changes(reading, original) if c.new != f"={current.get(c.cell)}"}
        if not new:
            break
        changes |= {cell: replace(changes.get(cell, c), new=c.new) for cell, c in new.items()}
        formulas = original.formulas | {cell: change.new[1:] for cell, change in changes.items()}
        book = replace(
            original,
            formulas=formulas,
            arrays={c: a for c, a in original.arrays.items() if c not in changes},
        )
        reading = read_book(book, reading.name, forms=reading.forms)
    lost = (total for total in reading.totals if recomputed(reading, total) is None)
    if spoilt := [total for total in lost if (total.name, total.year) in sound]:
        raise InputError(
            f"{reading.name} was not repaired, because {spoilt[0].name} would become an error "
            "value. Mend the cells that `wastesheets audit` names by hand, or `extract` the "
            "workbook and `fill` a new one."
        )
    grid = reading.grid
    results = {
        c: grid.values.get(c) for c in grid.book.formulas if c not in grid.evaluator.unevaluated
    }
    copy = patched(
        data, reading.name, formulas={c: grid.book.formulas[c] for c in changes}, results=results
    )
    return copy, list(changes.values()), reading


def _changes(reading: Reading, original: Book) -> list[Change]:
    auditor = Auditor(reading)
    faults = {
        slot: fault for fault in (*auditor.causes.faults, *auditor.latent) for slot in fault.slots
    }
    # A typed figure that is right, below one that is wrong, must follow once that is mended.
    faults |= {
        s: f
        for s, f in auditor.causes.wrong.items()
        if s.cell and not reading.grid.is_formula(s.cell)
    }
    meant = [(reading, slot, fault) for slot, fault in faults.items()]
    # A cell that is in use now keeps the formula that is right for the option chosen now.
    meant += [
        (other, slot, fault)
        for other, fault in auditor.dormant
        for slot in fault.slots
        if slot.cell not in reading.at or reading.at[slot.cell].term == BLANK
    ]
    return [
        Change(
            slot.cell,
            slot.place,
            fault.rule,
            _content(original, slot.cell),
            f"={restored(under, slot)}",
        )
        for under, slot, fault in meant
        if slot.cell and is_restorable(slot) and fault.rule != "unreadable-input"
    ]


def _content(book: Book, cell: Cell) -> str:
    if cell in book.formulas:
        return f"={book.formulas[cell]}"
    value = book.values.get(cell, "")
    return f"{value:.15g}" if isinstance(value, float) else str(value)
