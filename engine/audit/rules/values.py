"""Inputs that are impossible, in the wrong unit, or far from anything that the IPCC lists."""

from dataclasses import dataclass

from ...core.formatting import format_number
from ...defaults.lookup import Default, default, of_parameter
from ...workbook.read.input_sources import has_own_source
from ...workbook.read.provenance import default_in, listed_default
from ...workbook.read.slots import Slot
from ..faults import Fault
from .ledger import Ledger

_FAR = 2.0
_MARGINS = {"amount": 1.0, "multiplier": 1.25}
_VERY_FAR = 4.0
_WIDE = 100
_SLIPS = {
    0.01: "a percentage, but the column needs a fraction",
    0.001: "in a unit a thousand times too small",
    1000.0: "in a unit a thousand times too large",
    365.0: "per day, but the column is per year",
}


@dataclass(frozen=True)
class _Range:
    low: float
    high: float
    source: str

    def holds(self, value: float, margin: float = 1.0) -> bool:
        return self.low / margin * (1 - 1e-9) <= value <= self.high * margin * (1 + 1e-9)

    def __str__(self) -> str:
        span = (
            format_number(self.low)
            if self.low == self.high
            else f"{format_number(self.low)} to {format_number(self.high)}"
        )
        return f"{span} ({self.source})"


def check_values(ledger: Ledger) -> None:
    """Check each typed number. The cells of a column that share a slip become one fault."""
    reading = ledger.reading
    for sheet, column in reading.forms.columns():
        groups: dict[tuple[str, float], Fault] = {}
        for row in reading.tables[sheet.table]:
            slot = row.slots[column.id]
            if (
                slot.term is not None
                or not slot.cell
                or not column.is_quantity
                or not isinstance(slot.actual, float)
            ):
                continue
            if ledger.state()[slot] == slot.actual and (fault := _judge(ledger, slot, slot.actual)):
                meant = fault.mend.get(slot)
                ratio = meant / slot.actual if isinstance(meant, float) and slot.actual else 0.0
                ratio = 0.0 if sheet.is_yearly and fault.basis else ratio
                group = groups.setdefault((fault.rule, round(ratio, 9)), fault)
                if group is not fault:
                    group.slots.append(slot)
                    group.mend |= fault.mend
        for fault in groups.values():
            _whole_column(ledger, fault)
            ledger.add(fault)


def _whole_column(ledger: Ledger, fault: Fault) -> None:
    """Extend a per-cent slip to the rest of its column, where a 1 then means 1%."""
    first = fault.slots[0]
    if (
        fault.rule == "unit-slip"
        and first.column.input == "fraction"
        and first.sheet
        and not first.is_yearly
    ):
        slots = [row.slots[first.column.id] for row in ledger.reading.tables[first.sheet.table]]
        rest = [
            s
            for s in slots
            if s.term is None
            and s.actual != 0
            and isinstance(s.actual, float)
            and s not in fault.slots
        ]
        if len(fault.slots) > 2 * len(rest):
            fault.slots += rest
            fault.mend |= {s: s.actual / 100 for s in rest if isinstance(s.actual, float)}


def _judge(ledger: Ledger, slot: Slot, value: float) -> Fault | None:
    forms, column = ledger.reading.forms, slot.column
    if (printed := column.published) and value == printed.typed:
        text = f"{printed.table} prints {printed.typed}, but its equation gives {printed.computed}."
        return Fault(
            "published-value",
            text,
            [slot],
            "You may use either value.",
            mend={slot: printed.computed},
        )
    if value < 0:
        return Fault(
            "impossible-value",
            f"{format_number(value)} is negative.",
            [slot],
            "Type it without the minus sign. The formulas do any subtracting.",
            mend={slot: -value},
        )
    if value == 0 and column.input == "multiplier":
        return Fault(
            "impossible-value",
            "A multiplier of 0 makes the whole row 0.",
            [slot],
            "If nothing is added, type 1.",
            mend={slot: 1.0},
        )
    if default_in(forms, slot):
        return None
    return (
        _wrong_basis(slot, value)
        or _declared_slip(slot, value)
        or _out_of_range(ledger, slot, value)
    )


def _wrong_basis(slot: Slot, value: float) -> Fault | None:
    column = slot.column
    if not column.mistaken_for or not column.cited:
        return None
    other, own = default(column.mistaken_for), default(column.cited.parameter)
    if value != other.value or own.value is None:
        return None
    text = (
        f"{format_number(value)} is the default in {other.unit}, but this sheet's load needs "
        f"{own.unit}."
    )
    how = f"Use {format_number(own.value)} ({own.citation})."
    return Fault("wrong-basis", text, [slot], how, mend={slot: own.value})


def _declared_slip(slot: Slot, value: float) -> Fault | None:
    usual = _table_range(slot)
    for slip in slot.column.slips:
        if value > slip.above and usual and usual.holds(value * slip.times, 1.25):
            what = f"in {slip.unit}, but the column is in {slot.column.plain_unit}"
            fault = _slip(slot, value, slip.times, what)
            # If the figure is possible in either unit and has a source, only warn.
            fault.severity = "warning" if usual.holds(value) and has_own_source(slot) else None
            return fault
    return None


def _slip(slot: Slot, value: float, times: float, what: str) -> Fault:
    text = f"{format_number(value)} seems to be {what}."
    how = f"If so, type {format_number(value * times)}."
    return Fault("unit-slip", text, [slot], how, mend={slot: value * times})


def _out_of_range(ledger: Ledger, slot: Slot, value: float) -> Fault | None:
    is_fraction = slot.column.input == "fraction"
    if is_fraction and value > 1 + 1e-9:
        if value <= 100:
            return _slip(slot, value, 0.01, _SLIPS[0.01])
        return Fault(
            "impossible-value",
            f"{format_number(value)} is not a fraction.",
            [slot],
            "Type a number from 0 to 1.",
            mend={slot: 1.0},
            basis="Compared with a fraction of 1",
        )
    table, own = _table_range(slot), listed_default(ledger.reading.forms, slot)
    usual = (_range_of([own], slot) if own and own.high and _is_strict(slot) else None) or table
    if not value and slot.column.optional:
        return None
    if usual is None or table is None:
        return None
    # A range this wide has allowed for every doubt, and a margin would let a per cent through.
    is_above_all = is_fraction and value > table.high > _WIDE * table.low > 0
    if usual.holds(value, _MARGINS.get(slot.column.input, _FAR)) and not is_above_all:
        return None
    if value and not usual.holds(value, _VERY_FAR) and not table.holds(value, 1.25):
        for times in _likely_slips(slot):
            if usual.holds(value * times, 1.25):
                return _slip(slot, value, times, _SLIPS[times])
    bound = min(max(value, usual.low), usual.high)
    text = f"{format_number(value)} is far outside {usual}."
    return Fault(
        "outside-range",
        text,
        [slot],
        "Check it, and give its source.",
        mend={slot: bound},
        basis=f"Compared with a figure of {format_number(bound)}",
    )


def _is_strict(slot: Slot) -> bool:
    return bool(slot.column.cited and slot.column.cited.own_range)


def _likely_slips(slot: Slot) -> list[float]:
    if slot.column.input == "amount":
        return []
    if slot.column.input in ("fraction", "multiplier"):
        return [0.01, 0.001, 1000.0]
    is_per_year = slot.column.slips and "day" not in slot.column.unit
    return [365.0, 0.001, 1000.0] if is_per_year else [0.001, 1000.0, 0.01]


def _table_range(slot: Slot) -> _Range | None:
    if slot.column.plausible:
        low, high = slot.column.plausible
        return _Range(float(low), float(high), "the range that is possible for a country")
    cited = slot.column.cited
    return _range_of(list(of_parameter(cited.parameter)), slot) if cited and cited.ranged else None


def _range_of(defaults: list[Default], slot: Slot) -> _Range:
    """The range that covers these defaults, even one that is printed outside its own range."""
    times = slot.column.cited.times if slot.column.cited else 1.0
    ends = [end * times for d in defaults for end in (d.value, d.low, d.high) if end is not None]
    return _Range(min(ends), max(ends), defaults[0].citation.partition(",")[0])
