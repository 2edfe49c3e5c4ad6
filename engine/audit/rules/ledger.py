"""The faults found in the inputs so far, and the figures once those are mended.

Each rule looks at the mended figures, so that the consequences of one slip are not reported as
further faults.
"""

from functools import cache, cached_property
from typing import Any

from ...core.amounts import close, number_in
from ...forms.checks import Severity
from ...forms.declaration import Sheet
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot, SlotValue, Term, ancestors, evaluate, operands
from ..faults import Fault, Impacts, between
from .table import GENERAL

_GAPS = ("missing-input", "not-estimated")


class Ledger:
    def __init__(self, reading: Reading, reported: set[Slot]) -> None:
        self.reading, self.reported = reading, reported
        self.faults: list[Fault] = []
        self._states: dict[bool, dict[Slot, SlotValue]] = {}
        self._resting_on = cache(reading.resting_on)
        self.unknown = reading.resting_on(slot for slot in reading.inputs if slot.unreadable)
        """The slots that depend on an unreadable input."""

    @cached_property
    def unmended(self) -> dict[Slot, SlotValue]:
        return {slot: slot.expected for slot in self.reading.slots}

    def incomplete(self) -> set[Slot]:
        """The slots that rest on an input which has been found missing, and has no default."""
        gaps = (f for f in self.faults if f.rule in _GAPS and not f.mend)
        missing = frozenset(
            slot
            for fault in gaps
            for slot in fault.slots
            if self.severity(fault) == "error" or slot.column.input != "amount"
        )
        return self._resting_on(missing)

    def severity(self, fault: Fault) -> Severity:
        return fault.severity or {**GENERAL, **self.reading.forms.rules}[fault.rule].severity

    def state(self, sure: bool = False) -> dict[Slot, SlotValue]:
        """Every slot's value after the mends. With `sure`, only the mends of errors apply."""
        # `sure` keeps a warning's guess from hiding an error.
        if sure not in self._states:
            mends = self._mends(sure)
            self._states[sure] = self.reading.what_if(mends) if mends else self.unmended
        return self._states[sure]

    def value(self, term: Term, sure: bool = False) -> Any:
        return evaluate(term, self.state(sure).__getitem__)

    def supposing(
        self, changes: dict[Slot, SlotValue], sure: bool = False
    ) -> dict[Slot, SlotValue]:
        return self.reading.what_if(self._mends(sure) | changes)

    def without(self, sheet: Sheet, amount: float) -> Impacts:
        """The impacts of leaving this amount out of a sheet's total."""
        assert sheet.result
        total, state = self.reading.resolver.total(sheet, sheet.result), self.state()
        return between(
            self.reading, state, self.supposing({total: number_in(state[total]) + amount})
        )

    def blamed(self, slot: Slot) -> bool:
        return any(slot in fault.slots and self.severity(fault) == "error" for fault in self.faults)

    def in_doubt(self, term: Term) -> bool:
        """Whether a term depends on an input that is wrong, and whose true value is unknown."""
        guesses = (
            f for f in self.faults if f.basis or (not f.mend and self.severity(f) == "error")
        )
        unsure = {slot for fault in guesses for slot in fault.slots}
        unsure |= {slot for slot in self.reading.inputs if slot.unreadable}
        return bool(unsure) and not unsure.isdisjoint(ancestors(*operands(term)))

    def add(self, fault: Fault) -> None:
        is_error = self.severity(fault) == "error"
        if is_error:
            self._absorb_warnings(fault)
        self._extend_to_copies(fault)
        if fault.mend:
            after = self.supposing(fault.mend, is_error)
            fault.impacts = between(self.reading, self.state(is_error), after)
            self._states.clear()
        self.faults.append(fault)

    def withdraw(self, rule: str, slots: list[Slot]) -> None:
        """Remove a general rule's fault on these slots, as a more specific rule reports them."""
        self.faults = [f for f in self.faults if f.rule != rule or f.slots != slots]
        self._states.clear()

    def _mends(self, sure: bool) -> dict[Slot, SlotValue]:
        kept = (f for f in self.faults if not sure or self.severity(f) == "error")
        return {slot: figure for fault in kept for slot, figure in fault.mend.items()}

    def _absorb_warnings(self, fault: Fault) -> None:
        """Merge earlier warnings on an error's slots into it, and list those slots first."""
        for earlier in [f for f in self.faults if f.mend and self.severity(f) == "warning"]:
            if set(earlier.mend) <= set(fault.slots):
                self.faults.remove(earlier)
                self._states.clear()
                fault.slots = list(dict.fromkeys([*earlier.slots, *fault.slots]))

    def _extend_to_copies(self, fault: Fault) -> None:
        for slot in self.reading.inputs if fault.mend and not self.reading.years else ():
            source = _origin(slot.offer)
            if (
                source in fault.mend
                and source
                and slot not in fault.mend
                and close(slot.actual, source.actual)
            ):
                fault.mend[slot] = fault.mend[source]
                fault.slots += [] if slot in fault.slots else [slot]


def _origin(term: Term | None) -> Slot | None:
    """The input that a term merely repeats."""
    while isinstance(term, Slot) and term.term is not None:
        term = term.term
    return term if isinstance(term, Slot) else None


def copies_of(reading: Reading, slot: Slot) -> list[Slot]:
    return [other for other in reading.inputs if _origin(other.offer) is slot]
