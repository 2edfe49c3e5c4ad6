"""Empty inputs, and totals that cannot be estimated without them."""

from dataclasses import replace

from ...core.amounts import number_in
from ...core.categories import with_name
from ...core.notation import BLANK, Key
from ...forms.checks import LimitCheck
from ...forms.expression import Expression, OwnColumn, column_refs, factors
from ...forms.sets import Total
from ...workbook.read.provenance import listed_default
from ...workbook.read.reading import Reading
from ...workbook.read.rows import is_ready_name
from ...workbook.read.slots import FormRow, Slot, SlotValue, expected, operands
from ..causes import diagnosis
from ..faults import Fault, between
from ..missing_inputs import missing_in, missing_on
from .ledger import Ledger

ENTER = "Enter the figures, or a notation key to say why there are none."


def empty_inputs(reading: Reading) -> list[Slot]:
    """The blank inputs that the method needs, and that it cannot take as 0."""
    found: list[Slot] = []
    explained: set[Slot] = set()
    for slot in (slot for slot in reading.slots if slot.expected == BLANK or slot.unreadable):
        if slot.unreadable or not explained.isdisjoint(operands(slot.term)):
            explained.add(slot)
        elif (
            slot.row and not slot.column.optional and (slot.unmatched or _is_needed(reading, slot))
        ):
            found.append(slot)
            explained.add(slot)
    return found


def _is_needed(reading: Reading, slot: Slot) -> bool:
    """Whether a row needs this input. An offer that nothing fills counts as an input too."""
    column, row = slot.column, slot.row
    assert row
    if row.sheet.result is None or column.options or not column.input:
        return False
    if column.beside:
        return slot.term is None and row.sheet.expression(column, row.variant) is not None
    excuse = reading.resolver.term(row.sheet.excused, row) if row.sheet.excused else None
    return row.slots[row.sheet.result.id].term is not None and not (excuse and expected(excuse))


def _is_share(slot: Slot) -> bool:
    """Whether a slot is one of the shares that sum to 1. That check judges an empty one."""
    assert slot.sheet
    sums = (c for c in slot.sheet.checks if isinstance(c, LimitCheck) and c.is_whole)
    return any(c.blame[1] == slot.column.id for c in sums) and _is_source(slot)


def _is_source(slot: Slot) -> bool:
    """Whether this column is where the figure is first given, and not a copy from elsewhere."""
    return slot.sheet is not None and not slot.sheet.sources(slot.column)


def check_gaps(ledger: Ledger) -> None:
    reading = ledger.reading
    blanks = [slot for slot in empty_inputs(reading) if slot not in ledger.reported]
    open_totals = [t for t, slot in reading.totals.items() if isinstance(slot.expected, Key)]
    groups: dict[object, Fault] = {}
    candidates = [slot for slot in blanks if not _is_share(slot)]
    for slot in candidates:
        if fault := _missing(ledger, slot, candidates, open_totals):
            key = slot.column, fault.severity, fault.text
            group = groups.setdefault(key, fault)
            if group is not fault:
                group.slots.append(slot)
                group.mend |= fault.mend
    for fault in groups.values():
        ledger.add(fault)
    reported = {slot for fault in ledger.faults for slot in fault.slots} | ledger.reported
    for total in open_totals:
        feeds = reading.feeds[total]
        amount = reading.totals[total].expected
        if (
            isinstance(amount, Key)
            and (amount == BLANK or amount.is_gap)
            and feeds.isdisjoint(reported)
            and _has_all_sheets(reading, total)
        ):
            ledger.add(_not_estimated(reading, total, blanks))


def _has_all_sheets(reading: Reading, total: Total) -> bool:
    tables = reading.forms.feeding(total)
    sheets = (reading.forms.sheets[table] for table in tables)
    return all(sheet.table in reading.frames for sheet in sheets if sheet.page and not sheet.spare)


def check_keys(ledger: Ledger) -> None:
    """Report notation keys typed for factors, which drop an existing load from the total."""
    reading, groups = ledger.reading, dict[object, Fault]()
    for slot in reading.inputs:
        kind, key = slot.column.input, slot.actual
        if not isinstance(key, Key) or not slot.row or kind in ("", "amount") or _is_share(slot):
            continue
        is_doubtful = "NE" in key.codes or (kind == "multiplier" and key.codes)
        if is_doubtful and (
            touched := between(reading, ledger.state(), ledger.supposing({slot: 1.0}))
        ):
            how = (
                "If nothing is added, type 1."
                if kind == "multiplier"
                else "Enter the factor, or a default."
            )
            text = f"This row has a load, but {key} here counts as 0."
            fault = Fault("key-for-factor", text, [], how, impacts=dict.fromkeys(touched))
            groups.setdefault(slot.column, fault).slots.append(slot)
            groups[slot.column].mend |= {slot: 1.0} if kind == "multiplier" else {}
    for fault in groups.values():
        ledger.add(fault)


def check_parts(ledger: Ledger) -> None:
    """Report totals that have a figure, but leave out a printed sheet that has no rows."""
    reading = ledger.reading
    for total, slot in reading.totals.items():
        if any(total in f.impacts and f.rule in reading.forms.rules for f in ledger.faults):
            continue  # A declared check already reports it more precisely.
        for expression, part in zip(total.parts.values(), operands(slot.term), strict=True):
            sheet = reading.forms.sheets[column_refs(expression)[0].table]
            is_unstarted = sheet.table in reading.frames and not reading.tables[sheet.table]
            if (
                isinstance(slot.expected, float)
                and part.expected == BLANK
                and sheet.page
                and is_unstarted
            ):
                fault = Fault("not-estimated", "", impacts={total: None}, where=total.name)
                fault.missing = [replace(m, is_part=True) for m in missing_on(reading, sheet, ())]
                ledger.add(fault)


def _missing(
    ledger: Ledger, slot: Slot, blanks: list[Slot], open_totals: list[Total]
) -> Fault | None:
    reading = ledger.reading
    assert slot.row and slot.sheet and slot.sheet.result and slot.sheet.result.expression
    is_amount = slot.column.input == "amount"
    # Suppose the other blanks filled, so that two in one row do not hide each other.
    others: dict[Slot, SlotValue] = {
        b: 0.5 for b in blanks if b is not slot and (is_amount or b.column.input != "amount")
    }
    touched = between(reading, ledger.supposing(others), ledger.supposing(others | {slot: 0.5}))
    shown_totals = [
        t
        for t in touched
        if t not in open_totals
        or (
            isinstance(reading.totals[t].actual, float)
            and len(_columns_in(reading, t, blanks)) == 1
        )
    ]
    if not shown_totals:
        return None
    if slot.unmatched and any(
        reading.tables[t] for t in slot.sheet.sources(slot.column, slot.row.variant)
    ):
        fault = diagnosis.unmatched(reading, slot)
    elif slot.column.beside or _stops_the_row(slot):
        text = "It is empty, so the total leaves this row out."
        fault = Fault("missing-input", text, [slot], "Enter it, or a notation key such as NE.")
    else:
        text = "It is empty, and counts as 0."
        fault = Fault("missing-input", text, [slot], "Enter it, even if it is 0.", "warning")
    if is_amount and (not _has_typed_figure(reading, slot) or _is_printed_row(reading, slot)):
        fault.severity = "warning"
        if slot.cell and slot.row.is_ours and _has_typed_name(reading, slot.row):
            fault.guess = "Its name was typed here, and may be meant for a row of an earlier sheet."
    fault.impacts = dict.fromkeys(shown_totals)
    if (usual := listed_default(reading.forms, slot)) and usual.value is not None:
        fault.mend = {slot: usual.value}
        fault.basis = f"Compared with the default of {usual.citation}"
    return fault


def _stops_the_row(slot: Slot) -> bool:
    assert slot.sheet and slot.sheet.result
    needed: list[Expression] = [OwnColumn(slot.sheet.result.id)]
    for part in needed:
        column = slot.sheet.columns.get(part.column) if isinstance(part, OwnColumn) else None
        if column and column.role == "formula" and column.expression:
            needed += factors(column.expression)
    return OwnColumn(slot.column.id) in needed


def _is_printed_row(reading: Reading, slot: Slot) -> bool:
    """Whether a row is one that the printed form lists. People fill these even when unused."""
    assert slot.row
    row, forms = slot.row, reading.forms
    labels = row.printed.items() if row.sheet.listed and not row.is_ours else ()
    return bool(labels) and all(is_ready_name(forms, row.sheet, *label) for label in labels)


def _columns_in(reading: Reading, total: Total, blanks: list[Slot]) -> set[object]:
    return {slot.column for slot in blanks if slot in reading.feeds[total]}


def _has_typed_name(reading: Reading, row: FormRow) -> bool:
    """Whether a name that our template brings from an earlier sheet was typed here."""
    cells = (row.cell(label.id) for label in row.sheet.keys if label.sources)
    return any(
        cell and not reading.grid.is_empty(cell) and not reading.grid.is_formula(cell)
        for cell in cells
    )


def _has_typed_figure(reading: Reading, slot: Slot) -> bool:
    assert slot.row
    cells = (s.cell for s in slot.row.slots.values() if s.term is None and number_in(s.actual))
    return any(cell and not reading.grid.is_formula(cell) for cell in cells)


def _not_estimated(reading: Reading, total: Total, blanks: list[Slot]) -> Fault:
    inputs = [s for s in blanks if s in reading.feeds[total] and not s.unmatched and s.cell]
    inputs = [
        s for s in inputs if s.row and s.row.slots[s.row.sheet.main.id].expected == BLANK
    ] or inputs
    sheets = (reading.forms.sheets[table] for table in reading.forms.feeding(total))
    empty = next(
        (s for s in sheets if s.page and not s.spare and not reading.tables[s.table]), None
    )
    fault = Fault("not-estimated", "It is not estimated.", inputs, ENTER, about=total)
    fault.where, fault.impacts = with_name(total.name), {total: None}
    fault.missing = missing_in(reading, inputs)
    if empty and not inputs:
        fault.missing = missing_on(reading, empty, blanks)
    if (slot := reading.totals[total]).expected != BLANK:
        remark = "The total is NE, because the notation keys of other rows do not cover this row."
        if isinstance(slot.actual, Key) and set(slot.actual.codes) - {"NE"}:
            remark += f" The workbook shows {slot.actual}, which must not be reported."
            fault.severity = "error"
        fault.text += f" {remark}"
        fault.missing[:1] = [replace(one, remark=remark) for one in fault.missing[:1]]
    return fault
