"""Take a snapshot of a workbook that has been read."""

from collections.abc import Sequence
from typing import Literal

from ...core.amounts import number_in
from ...core.formatting import format_number
from ...core.wording import folded
from ...forms.declaration import YEAR, Column
from ...forms.sets import Total
from ...workbook.read.provenance import default_in
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Add, Slot, expected
from ..findings import Finding
from ..rules.across_files import year_facts
from .jumps import jumps
from .snapshot import InputRecord, MethodChoice, Snapshot, TotalBasis, past_run_up
from .weights import InputWeights, is_copy

_MOST_JUMPS = 5
_LAG = 1
"""A jump in a series is traced to inputs of that year, or up to this many years before."""


def snapshot_of(
    reading: Reading, year: int | None = None, findings: Sequence[Finding] = ()
) -> Snapshot:
    """`year` and `findings` are those of the whole file. Without a year it has no facts."""
    cells = (cell for one in findings if one.rule == "unit-slip" for cell in one.cells)
    slips = {reading.at[cell] for cell in cells if cell in reading.at}
    weigher = InputWeights()
    choices = (s for s in reading.inputs if s.column.input == "choice" and not s.is_yearly)
    return Snapshot(
        reading.forms.name,
        tuple(total.name for total in reading.declared_totals),
        bool(reading.years),
        reading.front.fields.get("year"),
        {(t.name, t.year): _basis(reading, t, weigher) for t in _totals_to_weigh(reading)},
        {
            _key(slot, None): MethodChoice(slot.place, slot.cell, slot.actual)
            for slot in choices
            if isinstance(slot.actual, str)
        },
        year_facts(reading, year, slips) if year else {},
    )


def _totals_to_weigh(reading: Reading) -> list[Total]:
    """The totals to weigh: the main ones, and those around jumps. All years would be too slow."""
    wanted = {(total.name, total.year) for total in reading.main_totals}
    for name, last in list(wanted) if reading.years else ():
        series = {
            total.year: number_in(slot.expected)
            for total, slot in reading.totals.items()
            if total.name == name and total.year and last and total.year <= last
        }
        for jump in jumps(past_run_up(series))[-_MOST_JUMPS:]:
            wanted |= {(name, jump.year), (name, jump.against)}
    return [total for total in reading.totals if (total.name, total.year) in wanted]


def _basis(reading: Reading, total: Total, weigher: InputWeights) -> TotalBasis:
    weights = weigher.weights(reading.totals[total])
    load, unit = _load(reading, total, weights)
    in_load = weigher.weights(load)
    inputs = {
        _key(slot, total.year): _input(reading, slot, weights.get(slot, 0), in_load.get(slot, 0))
        for slot in weights | in_load
        if slot.column.is_quantity and 0 <= _age(slot, total.year) <= _LAG
    }
    return TotalBasis(reading.totals[total].cell, number_in(expected(load)), unit, inputs)


def _load(reading: Reading, total: Total, weights: dict[Slot, float]) -> tuple[Add, str]:
    """A total's load and unit: the declared load, or the weightiest amounts that share a unit."""
    if flow := total.flow:
        terms = (reading.resolver.term(flow.load, row) for row in reading.tables[flow.table])
        return Add(tuple(term for term in terms if term is not None)), flow.unit
    amounts: dict[str, list[Slot]] = {}
    # What a series emits comes from earlier years, so it has no implied factor.
    for slot, weight in () if total.year else weights.items():
        if _kind(slot.column) == "amount" and weight > 0 and not is_copy(slot):
            amounts.setdefault(slot.column.plain_unit, []).append(slot)
    unit = max(amounts, key=lambda unit: sum(map(weights.__getitem__, amounts[unit])), default="")
    return Add(tuple(amounts.get(unit, ()))), unit


def _age(slot: Slot, year: int | None) -> int:
    return year - int(slot.row.keys[YEAR]) if year and slot.row and slot.is_yearly else 0


def _key(slot: Slot, year: int | None) -> str:
    row = _age(slot, year) if slot.is_yearly else folded(slot.subject)
    return f"{slot.sheet.table if slot.sheet else ''}.{slot.column.field or slot.column.id} {row}"


def _kind(column: Column) -> Literal["amount", "share", "factor"]:
    """Classify a column. A share or a rate, unlike a factor, is expected to change over time."""
    if column.input == "amount" or not (column.input or column.cited):
        return "amount"
    is_factor = column.cited.ranged if column.cited else column.input != "fraction"
    return "factor" if is_factor and not column.is_activity else "share"


def _input(reading: Reading, slot: Slot, weight: float, load_weight: float) -> InputRecord:
    kind, subject = _kind(slot.column), slot.subject
    names = slot.row.keys.values() if slot.row and not slot.is_yearly else ()
    return InputRecord(
        column=f"{slot.sheet.name}, {slot.column.name}" if slot.sheet else slot.column.heading,
        subject=subject,
        labels=tuple(name for name in names if name and name in subject),
        cell=slot.cell,
        value=number_in(slot.expected),
        shown=format_number(slot.expected),
        kind=kind,
        is_default=kind == "factor" and default_in(reading.forms, slot) is not None,
        is_copy=is_copy(slot),
        is_yearly=slot.is_yearly,
        weight=weight,
        load_weight=load_weight,
    )
