"""Empty inputs of a series. One that is empty for many years is one finding."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from ...core.amounts import number_in
from ...core.categories import with_name
from ...core.formatting import format_years
from ...core.notation import BLANK, Key
from ...forms.checks import Severity
from ...workbook.read.provenance import listed_default
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Add, Apply, Slot, SlotValue, Term, evaluate, expected
from ..faults import Fault, Impacts, between, by_column
from ..missing_inputs import missing_in
from .gaps import ENTER
from .ledger import Ledger

_ANY = 0.5


def effective(reading: Reading, filled: Iterable[Slot]) -> set[Slot]:
    """The slots that would affect a total if the `filled` blanks had figures."""
    state = reading.what_if(dict.fromkeys(filled, _ANY))
    found = set(reading.totals.values())

    def has_figure(term: Term) -> bool:
        return isinstance(evaluate(term, state.__getitem__), float)

    def follow(term: Term | None) -> None:
        match term:
            case Slot():
                found.add(term)
            case Add(terms):
                for each in terms:
                    follow(each)
            case Apply("*" | "lost", left, right):
                for one, other in ((left, right), (right, left)):
                    if number_in(evaluate(other, state.__getitem__)):
                        follow(one)
            case Apply("either", left, right):
                follow(left if has_figure(left) else right)
            case Apply(_, left, right):
                follow(left)
                follow(right)

    for slot in reversed(reading.slots):
        if slot in found and isinstance(state[slot], float):
            follow(slot.term)
    return found


def _lacking(reading: Reading) -> list[Slot]:
    return [
        slot
        for slot in reading.inputs
        if slot.column.input and slot.column.is_quantity and not slot.unreadable
        if slot.actual == BLANK
    ]


def needed_blanks(reading: Reading) -> list[Slot]:
    """The empty amounts, and the empty factors of amounts that are given."""
    blanks = [slot for slot in _lacking(reading) if not slot.column.optional]
    factors = [slot for slot in blanks if slot.column.input != "amount"]
    with_factors = effective(reading, factors) if factors else set()
    with_all = effective(reading, blanks) if len(blanks) > len(factors) else set()
    return [
        slot
        for slot in blanks
        if slot in (with_all if slot.column.input == "amount" else with_factors)
    ]


def unshared(reading: Reading) -> set[Slot]:
    """The empty shares of amounts that are given."""
    shares = [s for s in _lacking(reading) if s.column.optional and s.column.input == "fraction"]
    shares = [slot for slot in shares if not slot.column.replaces]
    return effective(reading, shares).intersection(shares) if shares else set()


def check_series_gaps(ledger: Ledger) -> None:
    reading, blanks = ledger.reading, needed_blanks(ledger.reading)
    if open_totals := [t for t in reading.main_totals if reading.totals[t].expected == BLANK]:
        total, missing = open_totals[0], missing_in(reading, [*_first_amounts(reading), *blanks])
        fault = Fault("not-estimated", f"It is not estimated for {total.year}.", blanks, ENTER)
        fault.where, fault.missing, fault.impacts = with_name(total.name), missing, {total: None}
        ledger.add(fault)
        return
    for column, slots in by_column(blanks).items():
        for fault in (
            _amounts(reading, slots) if column.input == "amount" else _factors(ledger, slots)
        ):
            _measure(ledger, fault, blanks)
    _check_keys(ledger)
    _check_needs(ledger)
    _check_named_sheets(ledger)


def _first_amounts(reading: Reading) -> list[Slot]:
    """The column to start with, if no amount at all has been entered."""
    amounts = [s for s in reading.inputs if s.column.input == "amount" and s.is_yearly]
    if any(number_in(slot.actual) for slot in amounts):
        return []
    needed = (s for s in amounts if s.actual == BLANK and s in reading.counted and s.cell)
    return next(iter(by_column(s for s in needed if not s.column.optional).values()), [])


def _measure(ledger: Ledger, fault: Fault, blanks: list[Slot]) -> None:
    # Suppose the other blanks filled, so that two in one row do not hide each other.
    others: dict[Slot, SlotValue] = dict.fromkeys(set(blanks).difference(fault.slots), _ANY)
    if not fault.mend and not fault.missing:
        filled = ledger.supposing(others | dict.fromkeys(fault.slots, _ANY))
        fault.impacts = dict.fromkeys(between(ledger.reading, ledger.supposing(others), filled))
    ledger.add(fault)


def _factors(ledger: Ledger, slots: list[Slot]) -> Iterator[Fault]:
    needed, slots = slots, _with_earlier_blanks(ledger.reading, slots)
    text = "It is empty, so the totals leave out some waste or count it as 0."
    if len(needed) < len(slots):
        text += (
            f" It is needed for {format_years(s.subject for s in needed)}, unless the amount is "
            "typed."
        )
    fault = Fault("missing-input", text, slots, "Enter it, or a notation key such as NE.")
    defaults = {slot: listed_default(ledger.reading.forms, slot) for slot in slots}
    usual = {s: found for s, found in defaults.items() if found and found.value is not None}
    if len(usual) == len(slots):
        fault.mend = {slot: found.value or 0.0 for slot, found in usual.items()}
        fault.basis = f"Compared with the default of {usual[slots[0]].citation}"
    yield fault


def _with_earlier_blanks(reading: Reading, slots: list[Slot]) -> list[Slot]:
    """Add the earlier empty years from which these slots carry their blank forward."""
    sheet, column = slots[0].sheet, slots[0].column
    if not (sheet and column.carried):
        return slots
    years = [row.slots[column.id] for row in reading.tables[sheet.table]]
    found = set(slots)
    for earlier, later in reversed(list(pairwise(years))):
        is_held = later.cell is not None and reading.grid.is_formula(later.cell)
        if later in found and is_held and earlier.actual == BLANK:
            found.add(earlier)
    return [slot for slot in years if slot in found]


def _amounts(reading: Reading, slots: list[Slot]) -> Iterator[Fault]:
    """Report a column's empty amounts. Years before the first figure are the history rule's."""
    assert slots[0].sheet
    column = [row.slots[slots[0].column.id] for row in reading.tables[slots[0].sheet.table]]
    known = [n for n, s in enumerate(column) if s.expected != BLANK or s not in reading.counted]
    if not known:
        remark = "If this waste does not occur, type NO for its rate of generation instead."
        yield _empty_in_every_year(reading, slots, remark)
        return
    given = reading.front.year if reading.field("year") else None
    last = max(known[-1], reading.years.index(given) if given else 0)
    parts: dict[Severity, list[Slot]] = {
        "error": [s for s in slots if s.row and known[0] < s.row.index <= last],
        "warning": [s for s in slots if s.row and s.row.index > last],
    }
    text = "It is empty, so no waste is counted for that time, and every later total is too low."
    for severity, gap in parts.items():
        if gap:
            yield Fault("missing-input", text, gap, "Enter it, or a notation key.", severity)


def _check_needs(ledger: Ledger) -> None:
    """Report blank factors that stop an amount together, so that neither seems needed alone."""
    reported = {slot for fault in ledger.faults for slot in fault.slots}
    blanks = {
        blank: None
        for table, rows in ledger.reading.tables.items()
        if ledger.reading.forms.sheets[table].counts_under(ledger.reading.option)
        for need in ledger.reading.forms.sheets[table].needs
        for row in rows
        if need.given and not need.earlier and number_in(row.slots[need.given].expected) > 0
        if all(row.slots[name].expected == BLANK for name in need.any)
        for blank in _blank_factors(row.slots[need.any[0]])
        if blank not in reported
    }
    for slots in by_column(blanks).values():
        for fault in _factors(ledger, slots):
            fault.impacts = dict.fromkeys(ledger.reading.main_totals)
            ledger.add(fault)


def _check_named_sheets(ledger: Ledger) -> None:
    """Report a row that names or describes an optional sheet on which there are no amounts."""
    reading = ledger.reading
    for sheet in reading.forms.sheets.values():
        named = sheet.named
        if not (named and reading.tables[named.table] and sheet.counts_under(reading.option)):
            continue
        index = reading.forms.sheets[named.table].rows[0].fixed.index(named.row)
        row = reading.tables[named.table][index]
        is_named = any(row.keys[label.id] for label in row.sheet.typed_labels)
        described = [slot for slot in row.slots.values() if slot.term is None and slot.cell]
        amounts = [year.slots[sheet.lettered[0].id] for year in reading.tables[sheet.table]]
        if not is_named and all(slot.actual == BLANK for slot in described):
            continue
        if not amounts and sheet.room:
            text = f'The workbook has no sheet "{sheet.tab}" for its amounts, so no total has them.'
            how = "Make a copy of the workbook with rows for {1} {0}.".format(*sheet.room)
            impacts: Impacts = dict.fromkeys(reading.main_totals)
            ledger.add(Fault("not-estimated", text, described[:1], how, impacts=impacts))
        elif all(slot.actual == BLANK and not slot.unreadable for slot in amounts):
            ledger.add(_empty_in_every_year(reading, amounts, rows=row.name))


def _empty_in_every_year(
    reading: Reading, amounts: list[Slot], remark: str = "", rows: str = ""
) -> Fault:
    fault = Fault("not-estimated", "It is empty in every year.", amounts, ENTER)
    fault.impacts = dict.fromkeys(reading.main_totals)
    missing = missing_in(reading, amounts)
    fault.missing = [replace(one, rows=rows, remark=remark, is_part=True) for one in missing]
    return fault


def _blank_factors(term: Term | None) -> Iterator[Slot]:
    match term:
        case Slot(term=None) if term.actual == BLANK:
            yield from [] if term.unreadable or term.column.optional else [term]
        case Slot():
            yield from _blank_factors(term.term)
        case Apply("*", left, right):
            yield from _blank_factors(left)
            yield from _blank_factors(right)
        case Apply("either", left, right) if isinstance(expected(left), Key):
            yield from _blank_factors(right)


def _check_keys(ledger: Ledger) -> None:
    keyed = [
        slot
        for slot in ledger.reading.inputs
        if isinstance(slot.actual, Key) and slot.actual.codes and not slot.column.optional
        if slot.column.input != "amount" and ("NE" in slot.actual.codes or not slot.is_yearly)
    ]
    found = effective(ledger.reading, keyed) if keyed else set()
    for slots in by_column(slot for slot in keyed if slot in found).values():
        text = f"This factor applies to some waste, but {slots[0].actual} here counts as 0."
        _measure(ledger, Fault("key-for-factor", text, slots, "Enter the factor."), [])
