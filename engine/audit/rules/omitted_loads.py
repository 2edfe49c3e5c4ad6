"""Loads that one sheet works out, and that are missing from the sheet that should use them."""

from dataclasses import replace
from itertools import product

from ...core.amounts import number_in
from ...core.formatting import format_list
from ...forms.checks import CarryCheck
from ...forms.declaration import Sheet
from ...forms.expression import Expression
from ...formsets.common.calculation import is_all
from ...workbook.read.provenance import default_of_label, default_of_row
from ...workbook.read.slots import FormRow
from ..faults import Fault
from .ledger import Ledger


def check_carries(ledger: Ledger) -> None:
    reading = ledger.reading
    estimated = [
        total for total, slot in reading.totals.items() if isinstance(slot.expected, float)
    ]
    for table in {table: None for total in estimated for table in reading.forms.feeding(total)}:
        sheet = reading.forms.sheets[table]
        for carry in sheet.checks:
            if isinstance(carry, CarryCheck) and table in reading.frames:
                _Omission(ledger, sheet, carry).check()


class _Omission:
    def __init__(self, ledger: Ledger, sheet: Sheet, carry: CarryCheck) -> None:
        self.ledger, self.reading, self.sheet, self.carry = ledger, ledger.reading, sheet, carry
        self.rows = self.reading.tables[sheet.table]
        self.sources = self.reading.tables[carry.carries[0]]
        labels = _shared_labels(sheet, self.reading.forms.sheets[carry.carries[0]])
        self._names = {row: _name(row, labels) for row in self.rows if _takes_a_load(row)}
        self._taken = set(self._names.values())
        self._covers = {source: _names_that_take(source, labels) for source in self.sources}

    def check(self) -> None:
        # Rows that go by other names may well be the missing ones.
        known = {name for names in self._covers.values() for name in names}
        if any(not row.variant and self._names[row] not in known for row in self.rows):
            return
        if lost := [source for source in self.sources if self._is_lost(source)]:
            self.ledger.add(self._fault(lost))

    def _is_lost(self, source: FormRow) -> bool:
        carry = self.carry
        if self._load(source) <= 0 or not self._taken.isdisjoint(self._covers[source]):
            return False
        is_meant = carry.when is None or self._value(carry.when, source)
        is_excused = carry.unless is not None and self._value(carry.unless, source)
        return bool(is_meant and not is_excused and self._factor(source) > 0)

    def _load(self, source: FormRow) -> float:
        return number_in(self.ledger.state(sure=True)[source.slots[self.carry.carries[1]]])

    def _value(self, expression: Expression, source: FormRow) -> object:
        term = self.reading.resolver.term(expression, source)
        return None if term is None else self.ledger.value(term, sure=True)

    def _factor(self, source: FormRow) -> float:
        """The factor for a missing row: that of a similar row on the sheet, or the default."""
        if not self.carry.factor:
            return 1.0
        column = self.sheet.columns[self.carry.factor]
        assert column.default
        by = column.default.by
        if column.default.within:
            made = replace(source, sheet=self.sheet)
            choices = (slot.context for slot in source.slots.values() if slot.context)
            usual = default_of_row(self.reading.forms, made, column, next(choices, ""))
            return 1.0 if usual is None or usual.value is None else usual.value
        if alike := [row for row in self.rows if row.key(by) == source.key(by)]:
            return number_in(alike[0].slots[column.id].expected)
        found = default_of_label(self.reading.forms, self.sheet, column.default, source.keys[by])
        return (found.value or 0.0) if found else 0.0

    def _fault(self, lost: list[FormRow]) -> Fault:
        carry, shared = self.carry, _shared_labels(self.sheet, lost[0].sheet)
        names = format_list(
            '"{}"'.format(", ".join(filter(None, map(r.keys.get, shared)))) for r in lost
        )
        part = sum(map(self._load, lost)) / sum(max(self._load(s), 0) for s in self.sources)
        text = (
            f"{self.sheet.name} has no row for {names}, so {part:.0%} of this sheet's load is left "
            "out."
        )
        loads = [row.slots[carry.carries[1]] for row in lost]
        slots = [
            s if s.cell and not s.column.beside else r.slots[r.sheet.lettered[0].id]
            for s, r in zip(loads, lost, strict=True)
        ]
        how = "Add the row there, with a notation key if it is not estimated."
        how = "Fill in a copy of its sheets for each of them." if self.sheet.repeat else how
        fault = Fault(carry.rule, text, slots, how, None if carry.size else carry.severity)
        sizes = (self._value(carry.size, row) if carry.size else None for row in lost)
        if amount := sum(number_in(s) * self._factor(r) for s, r in zip(sizes, lost, strict=True)):
            fault.severity, fault.basis = carry.severity, "As a rough estimate"
            fault.impacts = self.ledger.without(self.sheet, amount)
        else:
            forms = self.reading.forms
            fault.impacts = {t: None for t in forms.totals if self.sheet.table in forms.feeding(t)}
        return fault


def _shared_labels(sheet: Sheet, source: Sheet) -> list[str]:
    return [label.id for label in source.keys if label.id in sheet.labels]


def _takes_a_load(row: FormRow) -> bool:
    variant = row.sheet.variants.get(row.variant)
    return not (variant and variant.given and row.sheet.lettered[0].id in variant.expressions)


def _name(row: FormRow, labels: list[str]) -> tuple[object, ...]:
    """A row's labels, with None for a label that means "all"."""
    return tuple(None if is_all(row.keys[label]) else row.key(label) for label in labels)


def _names_that_take(source: FormRow, labels: list[str]) -> list[tuple[object, ...]]:
    return list(product(*((source.key(label), None) for label in labels)))
