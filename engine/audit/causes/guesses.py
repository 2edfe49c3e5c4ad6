"""Mark the formula faults that rest on a guess about a unit, a copy or a row.

`repair` leaves them alone. Where the workbook may well be right, they are also only warnings.
"""

from collections.abc import Sequence

from ...core.amounts import close, number_in
from ...core.notation import BLANK
from ...core.units import is_conversion
from ...core.wording import has_word
from ...spreadsheet.cells import Cell
from ...workbook.read.locate.choose_copy import SET_ASIDE
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot, actual, visible_operands
from ..faults import Fault
from ..rules.units import frame_of, unit_of
from .diagnosis import HARMLESS, extra_numbers

_UNIT = "This finding depends on which unit is meant."
_COPY = "This finding depends on which copy of the sheet is meant."
_ROW = "This finding depends on whether the row belongs to the worksheet."


def mark_guesses(reading: Reading, faults: Sequence[Fault]) -> None:
    faults = [fault for fault in faults if fault.slots and not fault.slots[0].edited_default]
    for fault in faults:
        slot = fault.slots[0]
        if _has_doubtful_unit(reading, slot):
            fault.guess, fault.severity = _UNIT, "warning"
        elif _has_doubtful_copy(reading, fault):
            fault.guess, fault.severity = _COPY, "warning"
        elif _is_about_a_unit(reading, fault):
            fault.guess = _UNIT
        elif fault.rule not in HARMLESS and _is_loose_row(reading, slot):
            fault.guess = _ROW
    _excuse_cancelling(reading, faults)


def _has_doubtful_unit(reading: Reading, slot: Slot) -> bool:
    found = (unit_of(reading, one) for one in (slot, *visible_operands(slot.term)))
    return any(unit and unit.doubt == "unknown" for unit in found)


def _is_about_a_unit(reading: Reading, fault: Fault) -> bool:
    slots = (fault.slots[0], *visible_operands(fault.slots[0].term))
    if fault.rule == "latent-fault":
        return any(slot.cell in reading.grid.scales for slot in slots)
    return fault.rule == "unit-contradicted" or _converts(reading, fault)


def _has_doubtful_copy(reading: Reading, fault: Fault) -> bool:
    """Whether the fault is on a doubtful copy of a sheet, or reads a rival of such a copy."""
    slot, located = fault.slots[0], reading.located
    frame = frame_of(reading, slot)
    unsure = [doubt for doubt in located.assumptions if doubt.rule == "form-twice"]
    if any(doubt.frame is frame for doubt in unsure):
        return True
    others = (other for copy in located.copies for other in copy)
    rivals = [
        o
        for o in others
        if not has_word(o.tab, SET_ASIDE) and any(d.frame.sheet is o.sheet for d in unsure)
    ]
    reads = reading.grid.formulas.areas(slot.cell) if slot.cell else ()
    return any(area.overlaps(other.area) for other in rivals for area in reads)


def _unit_ratio(slot: Slot) -> float:
    """The factor by which a cell is off, if it looks like a unit conversion. Otherwise 0."""
    expected = number_in(actual(slot.term)) if slot.term is not None else 0.0
    ratio = number_in(slot.actual) / expected if expected else 0.0
    is_per_day = close(ratio, 0.365) or close(1.0, ratio * 0.365)
    is_unit = ratio > 0 and (is_per_day or not 0.02 < ratio < 50)
    return ratio if is_unit and is_conversion(ratio) else 0.0


def _converts(reading: Reading, fault: Fault) -> bool:
    """Whether every formula of the column is off by the same unit conversion."""
    slot = fault.slots[0]
    if slot.sheet is None or not slot.cell or not (ratio := _unit_ratio(slot)):
        return False
    if slot.column.role == "constant" or _misuses_printed_factor(reading, slot, slot.cell):
        return False
    column = [row.slots[slot.column.id] for row in reading.tables[slot.sheet.table]]
    column = [one for one in column if number_in(one.actual)] if slot.row else [slot]
    is_formula = all(one.cell and reading.grid.formulas.areas(one.cell) for one in column)
    return is_formula and all(close(_unit_ratio(one), ratio) for one in column)


def _misuses_printed_factor(reading: Reading, slot: Slot, cell: Cell) -> bool:
    """Whether a formula has just its printed operands, the conversion factor among them.

    `=A/B` for `=A*B` is then off by a power of ten, though it brings in no other unit.
    """
    operands = list(visible_operands(slot.term))
    return (
        any(operand.column.role == "constant" for operand in operands)
        and reading.grid.formulas.reads(cell) == {operand.cell for operand in operands}
        and not extra_numbers(reading, slot)
    )


def _is_loose_row(reading: Reading, slot: Slot) -> bool:
    """Whether a slot is a typed result with no inputs, or a total that reads beyond its rows."""
    if slot.sheet is None or slot.sheet.has_fixed_rows or not slot.cell:
        return False
    if slot.row:
        is_typed = not reading.grid.formulas.areas(slot.cell)
        return is_typed and slot.expected == BLANK and bool(number_in(slot.actual))
    outside = reading.resolver.evidence.outside_cells(slot.cell)
    return any(number_in(reading.grid.values.get(cell)) for cell in outside)


def _excuse_cancelling(reading: Reading, faults: Sequence[Fault]) -> None:
    """Lower to warnings the unit faults that cancel out, so that their total is still right."""
    for total, slot in reading.totals.items():
        own = [fault for fault in faults if total in fault.impacts]
        is_units = own[1:] and all(_unit_ratio(f.slots[0]) and f.slots[0].sheet for f in own)
        if is_units and number_in(slot.expected) and close(slot.actual, slot.expected):
            for fault in own:
                fault.rule, fault.severity = "unit-contradicted", "warning"
                fault.cure = "Put the correct unit in the heading."
                fault.guess = (
                    "Another step cancels this out, so the total is right. A heading probably "
                    "shows the wrong unit."
                )
