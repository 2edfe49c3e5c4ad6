"""Units that are not understood, or that contradict the figures."""

from collections.abc import Iterator

from ...core.amounts import number_in
from ...core.formatting import format_number
from ...workbook.layout.frames import ColumnUnit, Frame
from ...workbook.read.locate.column_units import FEWEST_PEOPLE, counts_people, printed_unit
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot
from ..faults import Fault
from .ledger import Ledger


def frame_of(reading: Reading, slot: Slot) -> Frame | None:
    if slot.row:
        return slot.row.frame
    return reading.frames.get(slot.sheet.table) if slot.sheet else None


def unit_of(reading: Reading, slot: Slot) -> ColumnUnit | None:
    """The unit of a slot's column, or None if it is plainly the printed unit."""
    frame = frame_of(reading, slot)
    return frame.units.get(slot.column.id) if frame else None


def unit_faults(reading: Reading) -> Iterator[Fault]:
    for frame in reading.located_rows:
        rows = [row for row in reading.tables[frame.sheet.table] if row.frame is frame]
        for name, unit in (pair for pair in frame.units.items() if pair[1].doubt):
            slots = [row.slots[name] for row in rows if number_in(row.slots[name].actual)]
            yield from [_doubt(unit, slots)] if slots else []


def _doubt(unit: ColumnUnit, slots: list[Slot]) -> Fault:
    printed = slots[0].column.plain_unit or "a fraction"
    if unit.doubt == "unknown":
        text = f'Its unit, "{unit.text}", is not understood. The figures are read as {printed}.'
        return Fault("unit-unknown", text, slots, f"Give the figures in {printed}.")
    if unit.doubt == "twice":
        text = (
            "Its heading says per cent, and the formulas divide it by 100, but no figure is above "
            "1. A cell that is formatted as per cent already contains the fraction."
        )
        return Fault(
            "unit-contradicted", text, slots, "Check that it is not divided twice.", "warning"
        )
    if unit.doubt == "stale":
        text = f'Its heading says "{unit.text}", but its figures and formulas are for {printed}.'
    else:
        text = (
            f"Its figures cannot be in {printed}, and the formulas multiply them by "
            f"{format_number(unit.scale)}. They are read in the unit that the formulas assume."
        )
    return Fault(
        "unit-contradicted", text, slots, "Put the correct unit in the heading.", "warning"
    )


def soften_unknown_units(ledger: Ledger) -> None:
    """Lower to warnings the faults in columns whose unit is not understood."""
    for fault in ledger.faults:
        found = (unit_of(ledger.reading, slot) for slot in fault.slots)
        if any(unit and unit.doubt == "unknown" for unit in found):
            fault.severity = "warning"


def check_population(ledger: Ledger) -> None:
    """Report a population so small that it was probably typed in thousands or millions."""
    reading = ledger.reading
    for sheet, column in reading.forms.columns():
        if not column.input or not counts_people(column) or not (unit := printed_unit(column)):
            continue
        slots = [row.slots[column.id] for row in reading.tables[sheet.table]]
        slots = [slot for slot in slots if number_in(ledger.state()[slot]) > 0]
        count = max if sheet.is_yearly else sum
        people = unit.size * count([0.0, *(number_in(ledger.state()[slot]) for slot in slots)])
        typed = [slot for slot in slots if slot.term is None and slot.cell]
        if typed and people < FEWEST_PEOPLE:
            text = (
                f"It gives {format_number(people)} people, which is too few for a country or "
                "district."
            )
            how = f"Check the unit: the column is in {column.plain_unit}."
            resting = reading.resting_on(typed)
            fault = Fault("population-doubtful", text, typed, how)
            fault.impacts = {total: None for total, s in reading.totals.items() if s in resting}
            ledger.add(fault)
