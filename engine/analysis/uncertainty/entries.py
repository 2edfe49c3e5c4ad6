"""The numbers that an inventory holds, each with its place and its rule."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...forms.markup import spoken
from ...formsets.common.fields import Model
from ...sources.opening import Source
from ...workbook.read.reading import Reading
from ...workbook.read.slots import FormRow, Slot
from .rules import InputRule, UncertaintyRules
from .years import year_of

Place = tuple[str, int, str]
"""A table, a row's index and a field, as in `Estimate.steps`."""


@dataclass(frozen=True, eq=False)
class UncertainInput:
    """One number in one row of the inventory. This package also calls it an entry."""

    place: Place
    value: float
    row: FormRow
    slot: Slot
    rule: InputRule

    @property
    def input(self) -> str:
        return f"{self.place[0]}.{self.place[2]}"

    @property
    def name(self) -> str:
        heading = spoken(self.slot.column.heading)
        return self.rule.name.replace("{heading}", heading) or heading

    @property
    def year(self) -> int | None:
        return year_of(self.row)

    @property
    def is_fraction(self) -> bool:
        return self.slot.column.input == "fraction"


def rows_of(reading: Reading, table: str) -> list[FormRow]:
    """Return a table's rows as they were read, in the same order as the inventory's rows."""
    return reading.tables[table] + reading.resolver.aliases[table]


def entries_of(source: Source, rules: UncertaintyRules) -> Iterator[UncertainInput]:
    """Yield every number among the inputs. Keys and blanks are left out, and so never vary.

    A value that carries on to later years is yielded for each, as the shares beside it may change.
    """
    for name in source.reading.forms.inputs:
        table, _, field = name.partition(".")
        if table not in source.reading.resolver.present:
            continue
        rows = zip(source.inventory.rows(table), rows_of(source.reading, table), strict=True)
        rule, held = rules.inputs.get(name, InputRule()), None
        for index, (given, row) in enumerate(rows):
            value = held if getattr(given, field) is None else getattr(given, field)
            held = None
            if isinstance(value, float):
                slot = slot_of(row, field)
                held = value if slot.column.carried else None
                yield UncertainInput((table, index, field), value, row, slot, rule)


def slot_of(row: FormRow, field: str) -> Slot:
    return next(slot for slot in row.slots.values() if slot.column.field == field)


def changed(inputs: Model, values: Mapping[Place, Any]) -> Model:
    """A copy of the inputs with other values, which may be arrays, in some places."""
    updates: dict[tuple[str, int], dict[str, Any]] = {}
    for (table, index, field), value in values.items():
        updates.setdefault((table, index), {})[field] = value
    tables = {table: list(getattr(inputs, table)) for table, _ in updates}
    for (table, index), update in updates.items():
        tables[table][index] = tables[table][index].model_copy(update=update)
    return inputs.model_copy(update={table: tuple(rows) for table, rows in tables.items()})
