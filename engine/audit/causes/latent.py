"""Formulas that are right only for today's inputs: change every input, and check them again.

A formula that is proved to be the declared one needs no such trial.
"""

import random
from collections.abc import Collection, Iterator

from ...core.amounts import agrees, close, number_in, read_amount
from ...core.formatting import format_list
from ...core.notation import BLANK
from ...forms.declaration import Column
from ...spreadsheet.cells import Cell, Value
from ...workbook.read.reading import Reading
from ...workbook.read.slots import (
    Apply,
    Slot,
    SlotValue,
    actual,
    ancestors,
    evaluate,
    in_force,
    operands,
    takes_a_part,
    visible_operands,
)
from ..faults import Fault, addresses
from .diagnosis import cure, meant, quote, unread
from .proofs.by_algebra import Algebra
from .proofs.by_template import Template
from .proofs.varying import varying_cells
from .restore import summed_cells
from .tracing import is_repeat

_SEED = 2019
# One round lowers every input and one raises it, so that a cap or a floor shows either way.
# The second also clears an input that replaces another, as a half-life does k.
_ROUNDS = ((0.35, 0.9, False), (1.1, 1.9, True))


def latent_faults(reading: Reading, causes: Collection[Slot]) -> list[Fault]:
    """Find formulas that fail with other inputs. `causes` are the slots known to be wrong."""
    causes = {slot for slot in causes if not _awaits_an_input(reading, slot)}
    # A wrong cell that gives no figure, 0 or 1 hides later faults, so the trials correct it.
    voids = {s for s in causes if s.term is not None and number_in(s.actual) in (0.0, 1.0)}
    suspects = [
        slot for slot in reading.slots if slot not in causes and _is_testable(reading, slot)
    ]
    rng = random.Random(_SEED)
    trials = [
        _Trial(reading, voids, _replacing(reading) if clears else set(), rng, low, high)
        for low, high, clears in (_ROUNDS if suspects else ())
    ]
    unproven = _unproven(reading, suspects, trials) if suspects else []
    failed = {slot for trial in trials if unproven for slot in trial.failures(unproven)}
    faults: list[Fault] = []
    latest: dict[Column, Fault] = {}
    for slot in suspects:
        if not (detail := _why_it_will_fail(reading, slot, slot in failed)):
            continue
        if (above := latest.get(slot.column)) and is_repeat(reading, above.slots[-1], slot):
            above.slots.append(slot)
            continue
        is_hidden = slot in failed and not voids.isdisjoint(ancestors(slot))
        today = (
            "has no figures to use until an earlier error is corrected, and"
            if is_hidden
            else "is right now, but"
        )
        what = (
            quote(reading, slot.cell)
            if slot.cell in reading.grid.book.formulas
            else "The empty cell"
        )
        faults.append(
            Fault("latent-fault", f"{what} {today} {detail}.", [slot], cure(reading, slot))
        )
        latest[slot.column] = faults[-1]
    return faults + list(_spare_rows(reading))


def _unproven(reading: Reading, suspects: list[Slot], trials: "list[_Trial]") -> list[Slot]:
    """The suspects that are not proved to be the declared formula, and so need the trials."""
    grid, changed = reading.grid, {cell for trial in trials for cell in trial.changes}
    if grid.ignored:  # Formulas see these cells, and the grid's values lack them.
        return suspects
    varying = varying_cells(grid, changed)
    numbers = [c for c in changed if all(isinstance(t.changes.get(c), float) for t in trials)]
    algebra = Algebra(grid, varying, numbers)
    algebra.multiply_out(cell for cell in grid.evaluator.order if cell not in changed)
    with_figures = {s for s in suspects if all(isinstance(t.correct[s], float) for t in trials)}
    template = Template(reading, varying, with_figures)
    return [
        slot
        for slot in suspects
        if slot.cell in changed or not (algebra.proves(slot) or template.proves(slot))
    ]


def _awaits_an_input(reading: Reading, slot: Slot) -> bool:
    """Whether a slot is 0 only because an input in its row is empty. Its formula is untested."""
    is_empty = (
        o.term is None and o.actual == BLANK and o.row is slot.row for o in operands(slot.term)
    )
    is_idle = slot.actual == 0.0 and slot.expected == BLANK and not reading.years
    return is_idle and any(is_empty) and _is_testable(reading, slot)


def _replacing(reading: Reading) -> set[Slot]:
    preferred = (
        slot.term.left
        for slot in reading.slots
        if isinstance(slot.term, Apply) and slot.term.operator == "either"
    )
    return {slot for term in preferred for slot in operands(term) if slot.column.optional}


def _is_testable(reading: Reading, slot: Slot) -> bool:
    if slot.term is None or slot.column.joins or not slot.cell or slot.edited_default:
        return False
    if slot.sheet and slot.sheet.has_fixed_rows:
        return bool(reading.grid.formulas.areas(slot.cell)) or reading.grid.is_empty(slot.cell)
    # A share that comes from outside the forms, or was inferred, may follow other inputs.
    is_free = slot.column.input and reading.resolver.evidence.outside_cells(slot.cell)
    return bool(reading.grid.formulas.areas(slot.cell)) and not is_free and not takes_a_part(slot)


def _why_it_will_fail(reading: Reading, slot: Slot, failed: bool) -> str:
    """Say why a formula will go wrong with other inputs. Return "" if it will not."""
    assert slot.cell
    grid = reading.grid
    if slot.cell in grid.formulas.indirect and not failed:
        return ""
    if slot.row is None and slot.sheet:
        direct = grid.formulas.reads(slot.cell)
        reads = direct.union(*map(grid.formulas.reads, direct))
        if (left := [c for c in summed_cells(reading, slot) if c not in reads]) and (
            failed or direct & set(summed_cells(reading, slot))
        ):
            return f"it leaves out {format_list(cell.address for cell in left)}"
    ignored = [
        operand
        for operand in visible_operands(in_force(slot.term))
        if operand.row is slot.row and operand.term is None and isinstance(operand.actual, float)
        if operand.cell
        and not grid.is_formula(operand.cell)
        and operand.cell not in grid.read_cells
    ]
    if ignored and slot.column.role == "formula" and not slot.is_yearly:
        return f"it ignores the input in {addresses(ignored)}"
    if failed and slot.is_yearly and (missed := unread(reading, slot)):
        return f"it does not use {addresses(missed, slot)}"
    return f"with other inputs it differs from {meant(slot)}" if failed else ""


def _spare_rows(reading: Reading) -> Iterator[Fault]:
    """Report spare rows of our template that have lost a formula."""
    grid = reading.grid
    for frame, rows in reading.located_rows.items():
        used = {row.at for row in reading.tables[frame.sheet.table] if row.frame is frame}
        spare = [
            row
            for row in rows
            if frame.ours and row not in used and reading.uses(frame.sheet)
            if frame.sheet.is_yearly or grid.is_formula(frame.cell("check", row))
        ]
        for column in frame.sheet.lettered:
            cells = (frame.cell(column.id, row) for row in spare if not column.input)
            if lost := [cell for cell in cells if not grid.is_formula(cell)]:
                where = f"{frame.sheet.name}, {column.name} ({lost[0].address})"
                text, how = "This spare row has lost its formula.", "Copy it from the row above."
                yield Fault("latent-fault", text, [], how, cells=lost, where=where)


class _Trial:
    """The workbook recalculated with random inputs. Inputs that copy one another stay equal."""

    def __init__(
        self,
        reading: Reading,
        voids: set[Slot],
        cleared: set[Slot],
        rng: random.Random,
        low: float,
        high: float,
    ) -> None:
        self.reading, self.grid = reading, reading.grid
        self._rng, self._low, self._high = rng, low, high
        self.changes: dict[Cell, Value] = {}
        self.correct: dict[Slot, SlotValue] = {}
        for slot in reading.slots:
            if slot.term is not None:
                self.correct[slot] = self._expected(slot)
            elif slot in cleared and slot.cell:
                self.correct[slot], self.changes[slot.cell] = BLANK, None
            else:
                self.correct[slot] = self._change(slot)
        for slot in voids:
            if slot.cell and isinstance(figure := self.correct[slot], float):
                self.changes[slot.cell] = figure / self._scale(slot.cell)
        self._values: dict[Cell, Value] = {}

    def failures(self, suspects: list[Slot]) -> Iterator[Slot]:
        wanted = {slot.cell for slot in ancestors(*suspects) if slot.cell}
        self._values = self.grid.evaluate(self.changes, wanted)
        for slot in suspects:
            assert slot.cell and slot.term is not None
            found = self._found(slot)
            broken = self._is_broken(slot.cell) and any(
                map(self._is_broken, self.grid.formulas.reads(slot.cell))
            )
            expected = evaluate(slot.term, self._found), self.correct[slot]
            as_zero = evaluate(slot.term, lambda operand: number_in(self._found(operand)))
            if (
                not broken
                and not any(agrees(found, figure) for figure in (*expected, as_zero))
                and not self._reads_a_newly_used_row(slot.cell)
            ):
                yield slot

    def _reads_a_newly_used_row(self, cell: Cell) -> bool:
        """Whether a formula reads a preprinted row that only the trial's inputs put to use."""
        preprinted = {
            f.tab
            for f in self.reading.located_rows
            if f.ours and self.reading.forms.has_preprinted_rows(f.sheet)
        }
        return any(
            isinstance(self._values.get(part), float) and self.grid.values.get(part) == ""
            for part in self.grid.formulas.reads(cell)
            if part.tab in preprinted and part not in self.reading.at
        )

    def _expected(self, slot: Slot) -> SlotValue:
        assert slot.term is not None
        figure: SlotValue = evaluate(slot.term, self.correct.__getitem__)
        return figure

    def _is_broken(self, cell: Cell) -> bool:
        value = self._values.get(cell)
        return read_amount(value) is None and not isinstance(value, str)

    def _found(self, slot: Slot) -> SlotValue:
        if slot.cell and not slot.column.options:
            amount = self.grid.in_printed_unit(slot.cell, read_amount(self._values.get(slot.cell)))
            return 0.0 if amount is None else amount
        figure: SlotValue = slot.actual if slot.term is None else evaluate(slot.term, self._found)
        return figure

    def _change(self, slot: Slot) -> SlotValue:
        if (
            slot.cell is None
            or not slot.column.is_quantity
            or not (slot.column.input or slot.column.typed)
        ):
            return slot.actual
        cell = self._typed_at(slot, slot.cell)
        if cell not in self.changes:
            self.changes[cell] = self._other_value(slot) / self._scale(slot.cell)
        return number_in(self.changes[cell]) * self._scale(slot.cell)

    def _scale(self, cell: Cell) -> float:
        return self.grid.scales.get(cell, 1.0)

    def _typed_at(self, slot: Slot, cell: Cell) -> Cell:
        """The cell in which to change an input: for `=Bo` that is Bo, which others may read."""
        seen, has_fixed_rows = {cell}, slot.sheet is not None and slot.sheet.has_fixed_rows
        while not slot.is_yearly and (source := self.grid.copied(cell)) and source not in seen:
            other = self.reading.at.get(source)
            # In a series, an input may copy its default from a neighbour, which is not changed.
            if other.term is not None if other else has_fixed_rows and source.tab == cell.tab:
                break
            cell = source
            seen.add(cell)
        return cell

    def _other_value(self, slot: Slot) -> float:
        if slot.offer is not None and close(slot.actual, actual(slot.offer)):
            offered = evaluate(slot.offer, self.correct.__getitem__)
            if isinstance(offered, float) and not close(offered, slot.actual):
                return offered
        factor = self._rng.uniform(self._low, self._high)
        is_amount = slot.column.input == "amount"
        value = (number_in(slot.actual) or (50.0 if is_amount else 0.05)) * factor
        if slot.sheet and slot.sheet.has_fixed_rows:
            value = value / 50 if is_amount and slot.column.optional else value
            if slot.column.plausible and value > slot.column.plausible[1]:
                value = slot.column.plausible[1] / (1 + factor)
        elif slot.column.optional or (is_amount and slot.sheet and not slot.sheet.result):
            # What is subtracted never grows, so that a floor at 0 is not taken for a fault.
            return min(value, number_in(slot.actual) * factor / 50 or value)
        return value if slot.column.input != "fraction" or value < 1 else 1 / (1 + factor / 5)
