"""Amounts in a series that stop, jump, go unused, or are a known model's sample figures.

None of these is sure to be wrong, but each moves a total while every formula stays right.
"""

from collections.abc import Iterator
from itertools import pairwise

from ...core.amounts import number_in
from ...core.formatting import format_list, format_number, format_years
from ...core.notation import Key
from ...forms.checks import HistoryCheck
from ...forms.declaration import Column
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot, ancestors, operands
from ..faults import Fault, by_column
from .ledger import Ledger
from .modelled_results import modelled_sheets
from .series_gaps import effective

_NONE_THERE = {"NO", "NA"}
_SAMPLE_YEARS = 3


def check_continuity(ledger: Ledger) -> None:
    """Run the checks of this module, skipping the inputs that earlier checks have reported."""
    reading = ledger.reading
    reported = {
        slot for fault in ledger.faults if fault.rule != "not-estimated" for slot in fault.slots
    }
    reported |= {slot for slot in reading.inputs if slot.unreadable}
    bearing = effective(reading, ())
    faults = [
        *_stops(reading, reported),
        *_jumps(reading, bearing, reported),
        *_unused(reading),
        *_bypassed(reading),
        *_samples(reading, bearing),
    ]
    for fault in faults:
        ledger.add(fault)


def _stops(reading: Reading, reported: set[Slot]) -> Iterator[Fault]:
    """Report years with no figure for a waste that was deposited in earlier years."""
    assert reading.front.year
    count = reading.years.index(reading.front.year) + 1
    lost: dict[Slot, None] = {}
    for table, rows in reading.tables.items():
        sheet = reading.forms.sheets[table]
        checks = sheet.checks if sheet.counts_under(reading.option) else ()
        for check in (check for check in checks if isinstance(check, HistoryCheck)):
            last = None
            for slot in (row.slots[check.history_of] for row in rows[:count]):
                if number_in(slot.expected):
                    last = slot
                elif last and _is_unknown(slot) and reported.isdisjoint(ancestors(slot)):
                    lost |= dict.fromkeys(_lost_since(slot, last))
    # A share that is empty means none of that waste.
    slots = [s for s in lost if s.cell and not (s.column.optional and s.column.input == "fraction")]
    for gap in by_column(slots).values():
        text = "Earlier years have a figure, but this one does not, so no waste is counted for it."
        how = "Enter it. If no such waste was deposited, type 0 or NO."
        yield Fault("series-gap", text, gap, how)


def _is_unknown(slot: Slot) -> bool:
    return isinstance(slot.expected, Key) and _NONE_THERE.isdisjoint(slot.expected.codes)


def _lost_since(slot: Slot, earlier: Slot) -> list[Slot]:
    """The slots furthest upstream of `slot` that had a number in `earlier` and now have none."""
    had = {s.column: s for s in operands(earlier.term) if isinstance(s.expected, float)}
    parts = [s for s in operands(slot.term) if s.column in had and _is_unknown(s)]
    return [found for part in parts for found in _lost_since(part, had[part.column])] or [slot]


def _jumps(reading: Reading, bearing: set[Slot], reported: set[Slot]) -> Iterator[Fault]:
    steady = (slot for slot in reading.inputs if slot.column.steady)
    for column, slots in by_column(steady).items():
        positive = [n for n, slot in enumerate(slots) if number_in(slot.actual) > 0]
        # A 0 before the first figure or after the last is a start or an end.
        inner = slots[positive[0] : positive[-1] + 1] if positive else []
        steps = [
            (before, slot)
            for before, slot in pairwise(inner)
            if slot.before is before and _is_jump(column, before, slot)
            if reported.isdisjoint((before, slot)) and not bearing.isdisjoint((before, slot))
        ]
        if steps:
            before, slot = steps[0]
            text = (
                f"It goes from {format_number(before.actual)} to {format_number(slot.actual)} in "
                "one year."
            )
            how = "Check the unit and the figures of both years."
            others = [before.cell for before, _ in steps if before.cell]
            yield Fault("series-jump", text, [slot for _, slot in steps], how, cells=others)


def _is_jump(column: Column, before: Slot, slot: Slot) -> bool:
    if not isinstance(before.actual, float) or not isinstance(slot.actual, float):
        return False
    return max(before.actual, slot.actual) > column.steady * min(before.actual, slot.actual)


def _unused(reading: Reading) -> Iterator[Fault]:
    counted = {slot.column for slot in reading.counted}
    typed = [
        slot
        for slot in reading.inputs
        if (slot.offer is not None and slot.column.tier) or slot.column.replaces
        if slot.column not in counted
        if number_in(slot.actual) and not slot.column.information and slot.cell
    ]
    # Beside another model's results, the amounts are there for the reporting tables.
    if not typed or any(modelled_sheets(reading)):
        return
    # The total of typed parts may stand beside them, for information.
    parts = {
        s.column
        for slot in reading.inputs
        if slot in reading.counted
        for s in ancestors(*operands(slot.offer))
    }
    if typed := [slot for slot in typed if slot.column not in parts]:
        text = f'With the option "{reading.option}", no total uses what is typed here.'
        yield Fault("amount-ignored", text, typed, "Choose the other option, or clear it.")


def _bypassed(reading: Reading) -> Iterator[Fault]:
    for column, slots in by_column(slot for slot in reading.slots if slot.bypassed).items():
        cells = [slot.bypassed for slot in slots if slot.bypassed]
        assert slots[0].sheet
        years = format_years(slot.subject for slot in slots)
        yield Fault(
            "amount-ignored",
            "The formulas beside this cell do not use it, so no total includes it.",
            cure="Type the figure in a cell that the formulas use, or type over the formulas.",
            cells=cells,
            where=f"{slots[0].sheet.name}, {column.name} ({cells[0].address}): {years}",
        )


def _samples(reading: Reading, bearing: set[Slot]) -> Iterator[Fault]:
    layout = next((one for one in reading.forms.layouts if one.name == reading.layout), None)
    left: list[list[Slot]] = []
    for name, figure in layout.samples.items() if layout else ():
        table, _, column = name.partition(".")
        slots = (row.slots[column] for row in reading.tables[table])
        same = [slot for slot in slots if slot.actual == figure and slot in bearing]
        left += [same] if len(same) >= _SAMPLE_YEARS else []
    if left:
        named = format_list(
            f"{format_number(s[0].actual)} for {s[0].column.name} in "
            f"{format_years(x.subject for x in s)}"
            for s in left
        )
        text = f"The sample figures of {reading.layout} are still in use: {named}."
        cells = [slot for slots in left for slot in slots]
        yield Fault("sample-figures", text, cells, "Replace them with the country's own figures.")
