"""The checks that the sheets declare: sums of shares, limits on a row, loads that must arrive."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from ...core.amounts import close, number_in
from ...core.formatting import format_apart, format_list, format_number
from ...core.notation import BLANK
from ...defaults.lookup import default
from ...forms.checks import LimitCheck
from ...forms.declaration import Sheet
from ...forms.expression import Number, parse
from ...workbook.read.slots import (
    FormRow,
    Slot,
    SlotValue,
    ancestors,
    evaluate,
    operands,
    takes_a_part,
)
from ..faults import Fault
from .ledger import Ledger, copies_of
from .series_gaps import unshared

_GROSS = 5


def check_wholes(ledger: Ledger) -> None:
    """Check the shares that must sum to 1. This runs early, as a slip here upsets other checks."""
    for sheet, check in _limits(ledger):
        if check.is_whole:
            _check(ledger, sheet, check)


def check_limits(ledger: Ledger) -> None:
    for sheet, check in _limits(ledger):
        if not check.is_whole:
            _check(ledger, sheet, check)


def _limits(ledger: Ledger) -> Iterator[tuple[Sheet, LimitCheck]]:
    for table, rows in ledger.reading.tables.items():
        sheet = ledger.reading.forms.sheets[table]
        yield from (
            (sheet, check) for check in sheet.checks if rows and isinstance(check, LimitCheck)
        )


def _check(ledger: Ledger, sheet: Sheet, check: LimitCheck) -> None:
    if sheet.is_yearly:
        _check_years(ledger, sheet, check)
        return
    groups: dict[object, list[FormRow]] = {}
    for row in ledger.reading.tables[sheet.table]:
        key = row if check.each == "row" else row.key(check.each) if check.each else None
        groups.setdefault(key, []).append(row)
    if check.omission:
        _check_omission(ledger, check, list(groups.values()))
        return
    faults: dict[object, Fault] = {}
    for rows in groups.values():
        if fault := _Breach(ledger, check, rows).fault():
            same = faults.setdefault(fault.slots[0] if fault.slots else fault, fault)
            same.mend |= fault.mend
            same.slots = list(dict.fromkeys(same.slots + fault.slots))
    for fault in faults.values():
        ledger.add(fault)


def _check_omission(ledger: Ledger, check: LimitCheck, groups: list[list[FormRow]]) -> None:
    """Name all groups that lack a row in one fault. It has no cell, as none of theirs is wrong."""
    if lacking := [rows[0] for rows in groups if _Breach(ledger, check, rows).is_breached()]:
        names = format_list(f'"{row.keys[check.each]}"' for row in lacking)
        fault = Fault(check.rule, check.say.format(names=names), where=lacking[0].sheet.name)
        resting = ledger.reading.resting_on(row.slots[check.blame[1]] for row in lacking)
        fault.impacts = {t: None for t, slot in ledger.reading.totals.items() if slot in resting}
        fault.severity = check.severity
        ledger.add(fault)


def _check_years(ledger: Ledger, sheet: Sheet, check: LimitCheck) -> None:
    """Check each year of a series. Breaches in consecutive years become one fault."""
    reading = ledger.reading
    sums = (row.slots[check.blame[1]].expected for row in reading.tables[sheet.table])
    empty = unshared(reading) if check.is_whole and BLANK in sums else set()
    found = [_YearBreach(ledger, check, row, empty).fault() for row in reading.tables[sheet.table]]
    for _, run in groupby(found, lambda fault: fault is None):
        fault, *later = run
        for other in filter(None, later):
            assert fault
            fault.slots += other.slots
            fault.mend |= other.mend
        if fault:
            if not check.is_whole:
                _name_the_first_year(fault)
            ledger.add(fault)
            if check.is_whole and fault.mend and not fault.impacts:
                fault.severity = "warning"


def _name_the_first_year(fault: Fault) -> None:
    """Add to a fault the earlier year in which its carried-forward figure was typed."""
    slot = fault.slots[0].held_from
    if slot is not fault.slots[0] and slot.cell:
        fault.cells = [*fault.cells, slot.cell]
        fault.text += (
            f" The figure was typed for {slot.subject} ({slot.cell.address}), and is repeated in "
            "later years."
        )


class _Breach:
    def __init__(self, ledger: Ledger, check: LimitCheck, rows: list[FormRow]) -> None:
        self.ledger, self.check, self.rows = ledger, check, rows
        self.reading = ledger.reading
        self.sure = (check.severity or self.reading.forms.rules[check.rule].severity) == "error"
        self.terms = [self.reading.resolver.term(e, rows[0]) for e in (check.value, check.limit)]

    def is_breached(self) -> bool:
        check, state = self.check, self.ledger.state(self.sure)
        if check.when:
            when = self.reading.resolver.term(check.when, self.rows[0])
            if when is None or not evaluate(when, state.__getitem__):
                return False
        return not (self._holds(state) or self._rests_on_unreadable())

    def fault(self) -> Fault | None:
        if not self.is_breached():
            return None
        check, state = self.check, self.ledger.state(self.sure)
        value, limit = self._figures(state)
        blamed = self._blamed()
        if check.is_whole and any(map(self.ledger.blamed, blamed)):
            return None
        if check.each == "row" and self._row_is_held_at_a_limit():
            return None
        text = check.say.format(
            **dict(zip(("value", "limit"), format_apart(value, limit), strict=True))
        )
        fault = Fault(check.rule, text, self._cells(blamed), severity=check.severity)
        if check.each == "row" and value > _GROSS * limit > 0:
            self._doubt_the_limit(fault)
        elif not (check.each or check.mend or check.is_whole):
            self._name_the_other_side(fault)
        self._name_doubted_inputs(fault)
        if check.factor:
            fault.impacts = self.ledger.without(
                self.rows[0].sheet, (limit - value) * _factor(check)
            )
        elif check.mend:
            self._propose(fault, blamed, value, limit)
        return fault

    def _doubt_the_limit(self, fault: Fault) -> None:
        """Name the load too: so wide a gap is a unit slip, which may be on either side."""
        if amounts := self._amounts_in_limit():
            fault.slots += [slot for slot in amounts if slot not in fault.slots]
            fault.text += f" The load may also be in the wrong unit: see {amounts[0].place}."

    def _name_the_other_side(self, fault: Fault) -> None:
        """Name the limit's inputs too, as the check cannot tell which sheet is right."""
        if amounts := [slot for slot in self._amounts_in_limit() if slot not in fault.slots]:
            fault.slots += amounts
            fault.text += f" See {max(amounts, key=lambda slot: number_in(slot.actual)).place}."

    def _amounts_in_limit(self) -> list[Slot]:
        behind = ancestors(*operands(self.terms[1]))
        amounts = [s for s in self.reading.inputs if s in behind and s.column.input == "amount"]
        return [slot for slot in amounts if slot.cell and not slot.column.optional]

    def _name_doubted_inputs(self, fault: Fault) -> None:
        """Name any unusual factor behind the limit, as it or its mend may be the whole cause."""
        if not self.sure or self.check.each != "row":
            return
        behind = ancestors(*operands(self.terms[1]))
        parts = (s for s in self.rows[0].slots.values() if s in behind and takes_a_part(s))
        fault.cells = [*fault.cells, *(slot.cell for slot in parts if slot.cell)]
        states = {"outside-range": self.ledger.state(), "unit-slip": self.ledger.unmended}
        odd = (f for f in self.ledger.faults if f.rule in states and self._holds(states[f.rule]))
        if doubted := [slot for f in odd for slot in f.slots if slot in behind]:
            fault.cells = [*fault.cells, *(slot.cell for slot in doubted if slot.cell)]
            fault.text += f" The cause may be the unusual figure in {doubted[0].place}."

    def _rests_on_unreadable(self) -> bool:
        """Whether either side needs an unreadable input, or the limit a missing one."""
        limit = list(operands(self.terms[1]))
        is_short = not self.check.is_whole and not self.ledger.incomplete().isdisjoint(limit)
        return is_short or not self.ledger.unknown.isdisjoint([*operands(self.terms[0]), *limit])

    def _row_is_held_at_a_limit(self) -> bool:
        """Whether a mend has already capped this row, so any other amount would seem too much."""
        declared = (f for f in self.ledger.faults if f.basis and f.rule in self.reading.forms.rules)
        return any(slot.row is self.rows[0] for fault in declared for slot in fault.mend)

    def _figures(self, state: dict[Slot, SlotValue]) -> list[Any]:
        return [None if term is None else evaluate(term, state.__getitem__) for term in self.terms]

    def _holds(self, state: dict[Slot, SlotValue]) -> bool:
        value, limit = self._figures(state)
        if not isinstance(value, float) or not isinstance(limit, float):
            return True
        if close(value, limit, self.check.within + self.check.within_part * abs(limit)):
            return True
        return {"at_most": value < limit, "at_least": value > limit}.get(self.check.relation, False)

    def _blamed(self) -> list[Slot]:
        table, name = self.check.blame
        sheet = self.reading.forms.sheets[table]
        if sheet is not self.rows[0].sheet:
            return [self.reading.resolver.total(sheet, sheet.columns[name])]
        slots = [row.slots[name] for row in self.rows]
        involved = ancestors(*operands(self.terms[0]))
        if self.check.each == "row" and not self.check.mend and not sheet.has_fixed_rows:
            # The row is only where the check stands: any row that it adds up may be at fault.
            others = (row for row in self.reading.tables[table] if row not in self.rows)
            slots += [row.slots[name] for row in others if row.slots[name] in involved]
        return [slot for slot in slots if slot in involved] or slots

    def _cells(self, blamed: list[Slot]) -> list[Slot]:
        """The slots to report: the inputs behind the blamed figures, which a user can change."""
        if self.check.factor:
            return [slot for slot in blamed if slot.cell] or [
                s for b in blamed for s in operands(b.term)
            ]
        typed = [slot for slot in blamed if slot.term is None and slot.cell]
        if not self.check.is_whole:
            typed = [slot for slot in typed if slot.actual != BLANK] or typed
        users = [
            s
            for row in self.rows
            for s in row.slots.values()
            if any(o in blamed and not o.cell for o in operands(s.term))
            and s.cell
            and s.column.role == "link"
        ]
        if typed or users:
            return typed + users
        behind = ancestors(*blamed) - ancestors(*operands(self.terms[1]))
        inputs = [s for s in self.reading.inputs if s in behind and s.cell and s.column.input]
        own = [
            s
            for s in inputs
            if s.sheet and s.sheet.table in self.rows[0].sheet.sources(blamed[0].column)
        ]
        return (own or inputs) + [slot for slot in blamed if slot.cell]

    def _propose(self, fault: Fault, blamed: list[Slot], value: float, limit: float) -> None:
        state = self.ledger.state(self.sure)
        if isinstance(self.check.mend, dict):
            fault.mend = {self.rows[0].slots[name]: float(v) for name, v in self.check.mend.items()}
            return
        for slot, meant, reason in self._suspects(blamed, limit - value):
            if self._holds(self.ledger.supposing({slot: meant}, self.sure)):
                fault.slots = [slot, *(other for other in fault.slots if other is not slot)]
                fault.text += f" {reason}"
                fault.mend = {slot: meant}
                return
        numbers = {slot: state[slot] for slot in blamed if isinstance(state[slot], float)}
        fault.mend = {s: number_in(f) * limit / value if value else 0.0 for s, f in numbers.items()}
        fault.basis = f"Compared with a figure of {format_number(limit)}"

    def _suspects(self, blamed: list[Slot], lack: float) -> Iterator[tuple[Slot, SlotValue, str]]:
        """Each cell that could be the whole cause, with its likely value and the reason."""
        for slot in (slot for slot in blamed if slot.term is None and slot.cell):
            others = copies_of(self.reading, slot)
            others += [slot.offer] if isinstance(slot.offer, Slot) else []
            for other in others:
                if isinstance(other.expected, float) and not close(other.expected, slot.actual):
                    reason = f"{other.place} has {format_number(other.expected)} for this figure."
                    yield slot, other.expected, reason
        blanks = [
            s for s in blamed if s.term is None and s.cell and not isinstance(s.actual, float)
        ]
        if len(blanks) == 1 and self.check.is_whole and lack > 0:
            yield blanks[0], lack, "This cell has no number."


class _YearBreach(_Breach):
    """A breach in one year of a series. `empty` has the blank shares of amounts that exist."""

    def __init__(self, ledger: Ledger, check: LimitCheck, row: FormRow, empty: set[Slot]) -> None:
        super().__init__(ledger, check, [row])
        self.empty = empty

    def _figures(self, state: dict[Slot, SlotValue]) -> list[Any]:
        value, limit = super()._figures(state)
        is_unshared = value == BLANK and not self.empty.isdisjoint(self._blamed())
        return [0.0 if is_unshared else value, limit]

    def _holds(self, state: dict[Slot, SlotValue]) -> bool:
        is_idle = self.check.is_whole and self.reading.counted.isdisjoint(self._blamed())
        is_idle &= self.check.also_under != self.reading.option
        # A sum that holds as typed must not fail because one of its sides was mended.
        as_typed = not self.check.mend and super()._holds(self.ledger.unmended)
        return is_idle or as_typed or super()._holds(state)

    def _blamed(self) -> list[Slot]:
        slot = self.rows[0].slots[self.check.blame[1]]
        # A share that changes in this year is the one to look at first.
        parts = sorted(operands(slot.term), key=lambda part: part.is_held)
        return parts if self.check.is_whole else [slot]

    def _doubt_the_limit(self, fault: Fault) -> None:
        """Do nothing: the limit depends on every earlier year, so no one cell is in doubt."""

    def _row_is_held_at_a_limit(self) -> bool:
        return False

    def _suspects(self, blamed: list[Slot], lack: float) -> Iterator[tuple[Slot, SlotValue, str]]:
        return iter(())


def _factor(check: LimitCheck) -> float:
    product = 1.0
    for name in check.factor:
        number = parse(name, "")
        product *= (
            number.value if isinstance(number, Number) else default(*name.split("/")).value or 0.0
        )
    return product
