"""A figure that stands in two places, and differs between them."""

from ...core.amounts import close, number_in, rounding
from ...core.formatting import format_apart, format_list
from ...forms.checks import Severity
from ...workbook.read.slots import Slot, SlotValue, ancestors, operands
from ..causes.diagnosis import confusion
from ..faults import Fault
from .ledger import Ledger

_SHARE_ROUNDING = 0.005
_AMOUNT_ROUNDING = 0.005
_UNIT_ROUNDING = 0.02
_UNITS = {365: "per day", 1000: "in thousands", 1_000_000: "in millions"}


def check_copies(ledger: Ledger) -> None:
    reading = ledger.reading
    for sheet, column in reading.forms.columns():
        if column.role != "offer" or column.differs == "never":
            continue
        slots = [row.slots[column.id] for row in reading.tables[sheet.table]]
        groups: dict[object, list[Slot]] = {}
        for slot in filter(lambda slot: _differs(ledger, slot), slots):
            if rule := confusion(reading, slot):
                groups.setdefault(rule, []).append(slot)
                continue
            # Copies of one cell are one fault, and so is a whole column that differs.
            groups.setdefault(slot.offer if isinstance(slot.offer, Slot) else None, []).append(slot)
        for group in groups.values():
            ledger.add(_fault(ledger, group))


def _differs(ledger: Ledger, slot: Slot) -> bool:
    if slot.offer is None or slot.inferred or not slot.sheet:
        return False
    if not slot.sheet.keys and ledger.reading.tables[slot.sheet.table][1:]:
        return False  # Rows without names each take a part of what is on offer.
    value, offered = ledger.state()[slot], ledger.value(slot.offer)
    if not isinstance(value, float) or not isinstance(offered, float):
        return False
    if slot.column.input == "fraction":
        slack = min(rounding(value), _SHARE_ROUNDING)
    else:
        slack = _AMOUNT_ROUNDING * abs(offered)
    return (
        not close(value, offered, slack)
        and not ledger.blamed(slot)
        and not ledger.in_doubt(slot.offer)
    )


def _unit_slip(ledger: Ledger, group: list[Slot], sources: list[Slot]) -> Fault | None:
    """Report two amounts that differ by a unit factor. The smaller is taken to be the slip."""
    first = group[0]
    if first.column.input != "amount" or not sources or first.offer is None:
        return None
    small, large = sorted((number_in(first.actual), number_in(ledger.value(first.offer))))
    for times, unit in _UNITS.items():
        if close(small * times, large, _UNIT_ROUNDING * large):
            slipped, sound = (group, sources) if small == first.actual else (sources, group)
            text = f"It seems to be {unit}: {sound[0].place} is {times:,} times as large."
            mend: dict[Slot, SlotValue] = {s: number_in(s.actual) * times for s in slipped}
            return Fault(
                "unit-slip",
                text,
                slipped + sound,
                "Use the unit in the column's heading.",
                mend=mend,
            )
    return None


def _fault(ledger: Ledger, group: list[Slot]) -> Fault:
    first = group[0]
    assert first.offer is not None
    found, offered = format_apart(first.actual, ledger.value(first.offer))
    sources = [
        s for s in ledger.reading.inputs if s.cell and s in ancestors(*operands(first.offer))
    ]
    same = [s for s in sources if len(sources) == 1 or s.column.field == first.column.field]
    named = (
        same[0].place if len(same) == 1 else format_list(s.sheet.name for s in sources if s.sheet)
    )
    mend: dict[Slot, SlotValue] = {s: ledger.value(s.offer) for s in group if s.offer is not None}
    if rule := confusion(ledger.reading, first):
        explanation = ledger.reading.forms.rules[rule].explanation
        text = f"It has {found} instead of {offered}. {explanation}"
        return Fault(rule, text, group, mend=mend)
    named = named or format_list(s.sheet.name for s in operands(first.offer) if s.sheet)
    text = f"It has {found}, but {named} gives {offered}."
    if slip := _unit_slip(ledger, group, same):
        return slip
    severity: Severity | None = "error" if first.column.differs == "error" else None
    how = "Use the same figure in both places, or give the reason in the row's source."
    return Fault("inputs-differ", text, group + same, how, severity, mend=mend)
