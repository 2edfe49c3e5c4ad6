"""The declared checks on a decay: that its rate is in range, and its history long enough."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.amounts import number_in
from ...core.formatting import format_list, format_number
from ...core.notation import Key
from ...forms.checks import HistoryCheck, RangeCheck
from ...forms.declaration import Sheet
from ...workbook.read.provenance import listed_default
from ...workbook.read.slots import FormRow, Slot, ancestors
from ..faults import Fault
from .ledger import Ledger


def check_decay(ledger: Ledger) -> None:
    histories = []
    for sheet in ledger.reading.forms.sheets.values():
        is_used = ledger.reading.tables[sheet.table] and sheet.counts_under(ledger.reading.option)
        for check in sheet.checks if is_used else ():
            if isinstance(check, RangeCheck):
                for row in ledger.reading.tables[sheet.table]:
                    _within(ledger, check, row)
            elif isinstance(check, HistoryCheck) and (short := _Shortfall.of(ledger, sheet, check)):
                histories.append(short)
    if histories:
        ledger.add(_history_fault(histories))


def _within(ledger: Ledger, check: RangeCheck, row: FormRow) -> None:
    slot = row.slots[check.value]
    value, usual = slot.expected, listed_default(ledger.reading.forms, row.slots[check.range_of])
    if not usual or usual.low is None or usual.high is None or not isinstance(value, float):
        return
    if usual.low <= round(value, 4) <= usual.high or slot not in ledger.reading.counted:
        return
    inputs = [s for s in row.slots.values() if s.term is None and s in ancestors(slot)]
    # A later column replaces an earlier one, where both are given.
    given = [s for s in inputs if isinstance(s.actual, float)][-1:]
    if any(map(ledger.blamed, given)):
        return
    ledger.withdraw("outside-range", given)
    bound = min(max(value, usual.low), usual.high)
    text = (
        f"A rate of {format_number(value)} is outside {format_number(usual.low)} to "
        f"{format_number(usual.high)}, the range for a "
        f"{row.slots[check.range_of].context} climate ({usual.citation})."
    )
    basis = f"Compared with a rate of {format_number(bound)}"
    ledger.add(Fault(check.rule, text, given, mend={slot: bound}, basis=basis))


@dataclass(frozen=True)
class _Shortfall:
    check: HistoryCheck
    start: Slot
    years: int
    half_life: float

    @classmethod
    def of(cls, ledger: Ledger, sheet: Sheet, check: HistoryCheck) -> _Shortfall | None:
        reading, state = ledger.reading, ledger.state()
        assert reading.front.year
        rows = reading.tables[sheet.table][: reading.years.index(reading.front.year) + 1]
        slots = [row.slots[check.history_of] for row in rows]
        first = next((n for n, slot in enumerate(slots) if number_in(state[slot]) > 0), None)
        if first is None or isinstance(reading.totals[reading.main_totals[0]].expected, Key):
            return None
        # NO says that there was none before. A 0 is as often a figure that nobody had.
        if first and isinstance(before := state[slots[first - 1]], Key) and "NO" in before.codes:
            return None
        years, half_life = len(slots) - 1 - first, number_in(state[rows[0].slots[check.half_life]])
        is_short = years < check.times * half_life
        return cls(check, slots[first], years, half_life) if is_short else None

    @property
    def missing(self) -> float:
        """The part of today's methane that earlier deposits would give, had they been steady."""
        return float(0.5 ** (self.years / self.half_life))


def _history_fault(histories: list[_Shortfall]) -> Fault:
    histories.sort(key=lambda short: (short.years >= short.check.enough, -short.missing))
    worst, *others = histories
    text = (
        f"Deposits go back {worst.years} years, which is {worst.years / worst.half_life:.1f} "
        f"half-lives of {worst.half_life:.1f} years. If the same amounts were deposited in earlier "
        f"years, {worst.missing:.0%} of this waste's methane is missing."
    )
    if others:
        text += (
            " The history is also too short on "
            f"{format_list(o.start.sheet.tab for o in others if o.start.sheet)}."
        )
    is_enough = worst.years >= worst.check.enough
    slots = [short.start for short in histories]
    return Fault(worst.check.rule, text, slots, severity="note" if is_enough else None)
