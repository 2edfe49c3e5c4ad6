"""Inputs that cannot be read as they stand."""

from ...core import gwp
from ...core.formatting import format_number
from ...core.notation import CODES
from ...core.numerals import is_ambiguous, unit_beside
from ...spreadsheet.cells import ErrorValue
from ...workbook.read.extraction import year_of
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot
from ..causes import diagnosis
from ..faults import Fault


def entry_faults(reading: Reading) -> dict[Slot, Fault]:
    grid, faults = reading.grid, {}
    origins: dict[object, Fault] = {}
    for slot in reading.inputs:
        if slot.cell is None:
            continue
        value = grid.values.get(slot.cell)
        if isinstance(value, ErrorValue):
            origin = diagnosis.error_origin(grid, slot.cell)
            faults[slot] = origins.setdefault(origin, diagnosis.error_value(reading, origin))
        elif slot.cell in grid.evaluator.unevaluated:
            fault = diagnosis.not_evaluated(reading, slot, slot.cell)
            faults[slot] = origins.setdefault((slot.column, fault.text), fault)
            faults[slot].slots += [slot] if faults[slot] is not fault else []
        elif slot.unreadable:
            faults[slot] = _unreadable(slot, str(value))
        elif isinstance(value, str) and isinstance(slot.actual, float):
            text = (
                f'"{value}" is stored as text, so sums leave it out. The audit reads it as '
                f"{format_number(slot.actual)}."
            )
            fault = Fault("number-as-text", text, [], "Type it again, as a number.")
            faults[slot] = origins.setdefault(slot.column, fault)
            faults[slot].slots.append(slot)
    return faults


def _unreadable(slot: Slot, text: str) -> Fault:
    quoted = f'"{text[:40]}"'
    if slot.column.options:
        how = f"Choose {' or '.join(slot.column.options)}."
        return Fault("unreadable-input", f"{quoted} is not one of the choices.", [slot], how)
    if is_ambiguous(text):
        what = (
            f"{quoted} is text, and its comma or point could be a decimal mark or a thousands "
            "separator."
        )
        return Fault("unreadable-input", what, [slot], "Type it again, as a number.")
    if unit := unit_beside(text):
        what = f'{quoted} has "{unit[:20]}" beside the number, so the number cannot be read.'
        return Fault(
            "unreadable-input", what, [slot], "Type only the number, in the column's unit."
        )
    how = f"Type only the number, or one of {', '.join(CODES)}."
    return Fault("unreadable-input", f"{quoted} is not a number or a notation key.", [slot], how)


def front_faults(reading: Reading) -> list[Fault]:
    faults = []
    year, years = year_of(reading), reading.years
    which = (
        f"from {years[0]} to {years[-1]}, which are the years of the sheets"
        if years
        else "such as 2022"
    )
    wrong = {
        "year": (not year or (years and year not in years), f"Type a year, {which}."),
        "gwp": (reading.field("gwp").upper() not in gwp.SETS, f"Choose {', '.join(gwp.SETS)}."),
    }
    for name, (is_wrong, how) in wrong.items():
        if is_wrong and (text := reading.field(name)):
            cell = reading.front.fields[name]
            where = f"Front sheet ({cell.address})"
            what = f'"{text[:40]}" cannot be used here.'
            faults.append(Fault("unreadable-input", what, [], how, cells=[cell], where=where))
    return faults
