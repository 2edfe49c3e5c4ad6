"""A copy of a workbook with its formulas restored. No input is touched."""

from dataclasses import dataclass, replace

from ..core.categories import with_name
from ..core.errors import AUDIT_COMMAND, InputError, Mention, Message
from ..core.notation import BLANK, Amount
from ..spreadsheet.cells import Book, Cell
from ..spreadsheet.patch.copy import Patched, patched
from ..workbook.read.reading import Reading, read_books
from ..workbook.read.slots import Slot
from .annotation import copy_source
from .auditor import Auditor
from .causes.moved_rows import names_of_deleted_rows
from .causes.restore import is_restorable, restored
from .faults import Fault
from .rules.stored_results import recomputed

# A mended cell may hand a notation key to a formula that cannot take one, and so on downstream.
_MOST_PASSES = 8


@dataclass(frozen=True)
class RepairedCell:
    cell: Cell
    where: str
    rule: str
    old: str
    new: str


def repaired(
    data: bytes, readings: list[Reading]
) -> tuple[Patched, list[RepairedCell], list[Reading]]:
    """Return the repaired copy, the cells that changed, and the readings of the copy."""
    original, changes = readings[0].grid.book, dict[Cell, RepairedCell]()
    name = readings[0].name
    source = copy_source(readings[0].grid, name, data)
    sound = {key for key, figure in _totals(readings).items() if isinstance(figure, float)}
    for _ in range(_MOST_PASSES):
        current = readings[0].grid.book.formulas
        found = (change for reading in readings for change in formula_changes(reading, original))
        new = {c.cell: c for c in found if c.new != f"={current.get(c.cell)}"}
        if not new:
            break
        changes |= {cell: replace(changes.get(cell, c), new=c.new) for cell, c in new.items()}
        formulas = original.formulas | {cell: change.new[1:] for cell, change in changes.items()}
        book = replace(
            original,
            formulas=formulas,
            arrays={c: a for c, a in original.arrays.items() if c not in changes},
        )
        readings = read_books(book, name)
    if spoilt := [k for k, figure in _totals(readings).items() if figure is None and k in sound]:
        raise InputError(
            Message(
                f"{name} was not repaired, because {with_name(spoilt[0][1])} would become an "
                "error value. Correct by hand the cells that ",
                AUDIT_COMMAND,
                " lists. ",
                Mention("refill", "Or `extract` the workbook and `fill` a new one."),
            )
        )
    grid = readings[0].grid
    results = {
        c: grid.values.get(c) for c in grid.book.formulas if c not in grid.evaluator.unevaluated
    }
    formulas = {cell: grid.book.formulas[cell] for cell in changes}
    copy = patched(source.data, name, formulas=formulas, results=results, lost=source.lost)
    return copy, list(changes.values()), readings


def _totals(readings: list[Reading]) -> dict[tuple[str, str, int | None], Amount | None]:
    return {(r.forms.name, t.name, t.year): recomputed(r, t) for r in readings for t in r.totals}


def formula_changes(reading: Reading, original: Book) -> list[RepairedCell]:
    # These go first and alone: once their rows are out of use, the rows' other errors are gone.
    if lost := list(names_of_deleted_rows(reading)):
        return [
            RepairedCell(cell, where, "error-value", content_of(original, cell), '=""')
            for cell, where in lost
        ]
    auditor = Auditor(reading)
    faults = {
        slot: fault for fault in (*auditor.causes.faults, *auditor.latent) for slot in fault.slots
    }
    # A correct typed figure that depends on a wrong cell needs a formula, to follow the repair.
    faults |= {
        s: f
        for s, f in auditor.causes.wrong.items()
        if s.cell and not reading.grid.is_formula(s.cell)
    }
    meant = [(reading, slot, fault.rule) for slot, fault in faults.items()]
    # A cell that is in use now keeps the formula that is right for the option chosen now.
    meant += [
        (other, slot, fault.rule)
        for other, fault in auditor.dormant
        for slot in fault.slots
        if slot.cell not in reading.at or reading.at[slot.cell].term == BLANK
    ]
    # The new formulas are to read one another, so all of the empty cells are put back first.
    for slot in (slot for slot in reading.slots if slot.unfilled and slot.expected != BLANK):
        slot.cell = slot.unfilled
        meant.append((reading, slot, "results-empty"))
    unsure = _unsure(reading, [*auditor.causes.faults, *auditor.latent])
    return [
        RepairedCell(
            slot.cell,
            slot.place,
            rule,
            content_of(original, slot.cell),
            f"={restored(under, slot)}",
        )
        for under, slot, rule in meant
        if slot.cell and is_restorable(slot) and rule != "unreadable-input"
        if slot not in unsure
    ]


def _unsure(reading: Reading, faults: list[Fault]) -> set[Slot]:
    """The slots to leave alone, because their fault is a guess or they were not evaluated."""
    found = {slot for fault in faults if fault.guess for slot in fault.slots}
    unevaluated = reading.grid.evaluator.unevaluated
    found |= {s for f in faults if f.severity != "error" for s in f.slots if s.cell in unevaluated}
    # A change of unit is made in a whole column, or not at all.
    columns = {slot.column for f in faults if f.rule == "unit-contradicted" for slot in f.slots}
    return found | {slot for slot in reading.slots if slot.column in columns}


def content_of(book: Book, cell: Cell) -> str:
    if cell in book.formulas:
        return f"={book.formulas[cell]}"
    value = book.values.get(cell, "")
    return f"{value:.15g}" if isinstance(value, float) else str(value)
