"""Find the cells whose own content is wrong, and what each costs.

A cell is checked against the values that its operands really have, so one that only inherits
an error passes. Mending the causes one by one, upstream first, leads from the workbook's totals
to the right ones, and each step is that cause's impact.
"""

from __future__ import annotations

from collections.abc import Hashable

from ...core.amounts import agrees, is_rounded, number_in, rounding
from ...core.notation import BLANK
from ...spreadsheet.cells import Cell, ErrorValue
from ...workbook.layout.formulas import is_same_formula
from ...workbook.read.reading import Reading
from ...workbook.read.slots import (
    Slot,
    SlotValue,
    Term,
    actual,
    evaluate,
    operands,
    visible_operands,
)
from ..faults import Fault, between
from . import diagnosis
from .edited_defaults import EditedDefaults
from .restore import template_formula

_COPY_ROUNDING = 0.005


def pattern(reading: Reading, slot: Slot) -> tuple[Hashable, ...]:
    """A key that is equal for cells of one column that were copied from one another."""
    plain = reading.grid.formulas.plain.get(slot.cell) if slot.cell else None
    return (slot.sheet, slot.column, slot.row is None, plain and plain.shape)


def is_repeat(reading: Reading, earlier: Slot, slot: Slot) -> bool:
    """Whether a cell repeats the mistake of the one before it in its column."""
    assert earlier.cell and slot.cell
    grid, step = reading.grid, slot.cell.row - earlier.cell.row
    if pattern(reading, earlier) != pattern(reading, slot):
        return False
    if slot.cell not in grid.formulas.plain:
        return step == 1 or earlier.actual == slot.actual
    areas = zip(
        *(grid.formulas.plain[s.cell].areas for s in (earlier, slot) if s.cell), strict=True
    )
    # A link to another sheet moves by that sheet's rows, which neighbours may share.
    return all(
        (a.tab, a.left) == (b.tab, b.left) and (b.top - a.top in (0, step) or step == 1)
        for a, b in areas
    )


class Causes:
    """Finds the wrong cells. `owners` maps each unusable input to the fault that reports it."""

    def __init__(self, reading: Reading, owners: dict[Slot, Fault]) -> None:
        self.reading, self.grid = reading, reading.grid
        self.faults: list[Fault] = []
        self.wrong: dict[Slot, Fault] = {}
        """Each cell whose own content is wrong, however slightly, with the fault for it."""
        self.measured: set[Fault] = set()
        """The faults whose impacts add up to the gap between the workbook and its inputs."""
        self._upstream = dict(owners)
        self._unrounded: dict[Slot, SlotValue] = {}
        self._last: dict[tuple[Hashable, ...], Fault] = {}
        self._origins: dict[Cell, Fault] = {s.cell: f for s, f in owners.items() if s.cell}
        self._values_only = not any(s.cell in self.grid.book.formulas for s in reading.slots)
        self._defaults = EditedDefaults(reading)
        for slot in reading.slots:
            self._visit(slot)
        self.faults += self._defaults.faults
        self._measure()

    def adopt(self, latent: Fault) -> bool:
        """Merge a latent fault into a known one that it repeats. Return whether it did."""
        first = latent.slots[0] if latent.slots else None
        for fault in self.faults if first and first.is_yearly else ():
            like = (slot for slot in fault.slots if first and slot.column is first.column)
            if first and any(is_repeat(self.reading, slot, first) for slot in like):
                fault.slots += latent.slots
                return True
        return False

    def _visit(self, slot: Slot) -> None:
        self._unrounded[slot] = slot.actual
        if slot.term is None:
            return
        inherited = next(filter(None, map(self._upstream.get, (slot, *operands(slot.term)))), None)
        fault = self._judge(slot, slot.cell, inherited) if slot.cell else None
        fault = self._upstream.get(slot) if slot.left_out else fault
        if fault:
            self.wrong[slot] = fault
        if fault is None or fault.rule in diagnosis.HARMLESS:
            self._unrounded[slot] = evaluate(slot.term, self._unrounded.__getitem__)
            fault = None
        if owner := fault or inherited:
            self._upstream[slot] = owner

    def _judge(self, slot: Slot, cell: Cell, inherited: Fault | None) -> Fault | None:
        assert slot.term is not None
        expected, grid = actual(slot.term), self.grid
        if slot.edited_default:
            return self._defaults.fault_behind(slot)
        if cell in grid.evaluator.unevaluated or isinstance(grid.values.get(cell), ErrorValue):
            origin = diagnosis.error_origin(grid, cell)
            if origin not in self._origins:
                self._origins[origin] = self._error(slot, origin, inherited)
            return self._origins[origin]
        is_right = agrees(slot.actual, expected) and not slot.unreadable
        if not grid.formulas.areas(cell) and not grid.is_empty(cell):
            return self._typed(slot, expected, inherited)
        if is_right and isinstance(slot.actual, float) != isinstance(expected, float):
            return inherited  # A link turns a blank into 0, which later steps then calculate with.
        if is_right or (slot.unreadable and not number_in(expected) and not inherited):
            return None
        if inherited and self._follows_from_above(slot, cell):
            return inherited
        if slot.unmatched:
            return self._add(diagnosis.unmatched(self.reading, slot))
        if "ROUND" in grid.book.formulas.get(cell, "").upper() and is_rounded(
            slot.actual, expected
        ):
            return self._add(diagnosis.rounded(self.reading, slot))
        if helper := self._broken_helper(slot, cell):
            return helper
        return self._add(diagnosis.mismatch(self.reading, slot))

    def _follows_from_above(self, slot: Slot, cell: Cell) -> bool:
        """Whether a sound formula gives another figure only because of a faulty operand."""
        assert slot.term is not None
        if not self.grid.is_formula(cell):
            return False
        spoilt = {s for s in visible_operands(slot.term) if s.unreadable}
        if spoilt:
            spoilt.difference_update(diagnosis.unread(self.reading, slot))
        if spoilt or self._follows_from_text(slot):
            return True
        # Spreadsheets take a blank for 0, and a formula may read a wrong cell's source.
        as_zero = evaluate(slot.term, lambda operand: number_in(operand.actual))
        reads = self.grid.formulas.reads(cell)
        past = evaluate(slot.term, lambda o: o.actual if o.cell in reads else o.expected)
        return any(agrees(slot.actual, figure) for figure in (as_zero, past, slot.expected))

    def _broken_helper(self, slot: Slot, cell: Cell) -> Fault | None:
        """The fault in a look-up name, if the formula that reads it is still our template's."""
        if not is_same_formula(
            self.grid.book.formulas.get(cell), template_formula(self.reading, slot)
        ):
            return None
        for read in self.grid.formulas.reads(cell):
            if (helper := self.reading.at.get(read)) and helper.column.joins:
                if helper not in self._unrounded:
                    self._visit(helper)
                if helper in self.wrong:
                    return self.wrong[helper]
        return None

    def _typed(self, slot: Slot, expected: SlotValue, inherited: Fault | None) -> Fault | None:
        assert slot.term is not None
        if slot.unreadable and not number_in(expected):
            return self._add(diagnosis.unreadable_result(slot))
        typed = self.grid.values.get(slot.cell) if slot.cell else None
        is_result = slot.column.role == "formula" and isinstance(slot.actual, float)
        if is_result and isinstance(typed, str) and agrees(slot.actual, expected):
            text, how = (
                f'"{typed}" is stored as text, so sums leave it out.',
                diagnosis.cure(self.reading, slot),
            )
            return self._add(Fault("number-as-text", text, [slot], how))
        unrounded = evaluate(slot.term, self._unrounded.__getitem__)
        if agrees(slot.actual, expected) and (
            self.grid.book.formulas_unread or not _can_change(slot)
        ):
            return None
        # Copies of copies are rounded on the way, and may have been at any step.
        drift = abs(number_in(expected) - number_in(unrounded)) + 1e-6 * abs(number_in(expected))
        drift += _rounding_slack(slot.term)
        if is_rounded(slot.actual, unrounded) or is_rounded(slot.actual, expected, drift=drift):
            return self._add(diagnosis.typed_copy(self.reading, slot, self._values_only))
        as_zero = evaluate(slot.term, lambda operand: number_in(operand.actual))
        if inherited and any(
            is_rounded(slot.actual, figure) for figure in (slot.expected, as_zero)
        ):
            return inherited
        return self._add(diagnosis.mismatch(self.reading, slot))

    def _error(self, slot: Slot, origin: Cell, inherited: Fault | None) -> Fault:
        if origin == slot.cell and origin not in self.grid.evaluator.unevaluated:
            if inherited and self._error_follows(slot, origin):
                return inherited
            if helper := self._broken_helper(slot, origin):
                return helper
            if slot.unmatched:
                return self._add(diagnosis.unmatched(self.reading, slot))
        elif first := self.reading.at.get(origin):
            helper = None if first.term is None else self._broken_helper(first, origin)
            return helper or self._add(diagnosis.error_value(self.reading, origin))
        return self._add(diagnosis.error_value(self.reading, origin))

    def _error_follows(self, slot: Slot, cell: Cell) -> bool:
        """Whether an error value is caused by text, a key or a zero in a faulty operand."""
        if str(self.grid.values[cell]) not in ("#VALUE!", "#DIV/0!", "#NUM!"):
            return False
        faulty = (s for s in visible_operands(slot.term) if s in self._upstream)
        return self._follows_from_text(slot) or any(not number_in(s.actual) for s in faulty)

    def _follows_from_text(self, slot: Slot) -> bool:
        # A series has columns that are rightly empty, such as those of the other option.
        cells = (
            operand.cell
            for operand in visible_operands(slot.term)
            if operand.cell and (not slot.is_yearly or operand in self._upstream)
        )
        return any(diagnosis.is_text(self.grid.values.get(cell)) for cell in cells)

    def _add(self, fault: Fault) -> Fault:
        """Record a fault, or merge it into the same mistake further up the column."""
        if not fault.slots:
            self.faults.append(fault)
            return fault
        slot = fault.slots[0]
        scope = {"values-only": (), "typed-copy": (slot.sheet,)}
        key: tuple[Hashable, ...] = (fault.rule, *scope.get(fault.rule, (slot.sheet, slot.column)))
        key += (fault.severity,) if fault.rule == "not-evaluated" else ()
        always = fault.rule in diagnosis.HARMLESS or fault.rule in self.reading.forms.rules
        always |= fault.rule == "unit-contradicted"
        if slot.column.information and fault.rule not in diagnosis.HARMLESS:
            fault.severity, fault.text = "warning", f"{fault.text} No total depends on it."
            key, always = (fault.rule, slot.sheet, "information"), True
        earlier = self._last.get(key)
        if earlier and (always or is_repeat(self.reading, earlier.slots[-1], slot)):
            earlier.slots += [] if slot is earlier.slots[-1] else [slot]
            return earlier
        self._last[key] = fault
        self.faults.append(fault)
        return fault

    def _measure(self) -> None:
        pending = dict(self.wrong)
        before = self._state(pending)
        for fault in dict.fromkeys(self.wrong.values()):
            pending = {slot: owner for slot, owner in pending.items() if owner is not fault}
            after = self._state(pending)
            impacts = between(self.reading, before, after)
            if impacts or not fault.impacts:
                fault.impacts, fault.basis = impacts, ""
                self.measured.add(fault)
            if fault.rule == "formula-missing" and fault.slots[0].column.input and not impacts:
                fault.severity = "warning"
            before = after
        broken: dict[Fault, list[Slot]] = {}
        for slot, fault in self.wrong.items():
            if slot.unreadable:
                broken.setdefault(fault, []).append(slot)
        for fault, slots in broken.items():
            below = self.reading.resting_on(slots)
            for total, slot in self.reading.totals.items():
                # A total that is itself an error value has no measurable impact.
                if slot in below and any(
                    s.unreadable for s in (slot, *visible_operands(slot.term))
                ):
                    fault.impacts[total] = None

    def _state(self, pending: dict[Slot, Fault]) -> dict[Slot, SlotValue]:
        """Every slot's value when only the `pending` cells keep their present errors."""
        values: dict[Slot, SlotValue] = {}
        for slot in self.reading.slots:
            if slot.term is None or (slot in pending and not isinstance(slot.actual, float)):
                values[slot] = slot.actual
                continue
            values[slot] = evaluate(slot.term, values.__getitem__)
            if slot in pending:
                moved = number_in(values[slot]) - number_in(actual(slot.term))
                values[slot] = number_in(slot.actual) + moved
        return values


def _rounding_slack(term: Term) -> float:
    """How far a result may be off because results used as inputs were rounded when copied."""

    def moved(copy: Slot) -> float:
        figure = number_in(copy.actual)
        other = figure + min(rounding(figure), _COPY_ROUNDING * abs(figure))
        return number_in(evaluate(term, lambda o: other if o is copy else o.actual))

    copies = (o for o in operands(term) if o.term is None and o.column.role in ("link", "formula"))
    return sum(abs(moved(o) - number_in(actual(term))) for o in copies if number_in(o.actual))


def _can_change(slot: Slot) -> bool:
    """Whether a formula could ever give another value than the one typed in this slot."""
    if isinstance(slot.term, float):
        return False
    if number_in(slot.actual):
        return True
    has_fixed_rows = slot.sheet is not None and slot.sheet.has_fixed_rows and slot.term != BLANK
    return slot.actual == 0.0 and (slot.column.role == "formula" or has_fixed_rows)
