"""Say what is wrong with a cell that has failed its check."""

from __future__ import annotations

import re

from ...core.amounts import agrees, close, is_rounded, number_in
from ...core.formatting import format_apart, format_list, format_number
from ...core.notation import Key, parse_key
from ...core.wording import nearest
from ...forms.expression import column_refs
from ...forms.markup import plain
from ...spreadsheet.cells import Cell, ErrorValue, Value
from ...workbook.grid import Grid
from ...workbook.layout.frames import TOTAL_ROW
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot, SlotValue, actual, evaluate, in_force, visible_operands
from ..faults import Fault, addresses
from .restore import is_restorable, plain_formula, restored

HARMLESS = {"typed-copy", "values-only", "formula-rounded"}

_LONGEST_QUOTE = 110
_LONGEST_DETOUR = 3
_STORED_ROUNDING = 0.005
_NOT_A_NUMBER = re.compile(r"""'[^']*'!|"[^"]*"|\$?[A-Za-z_][\w.]*\$?\d*""")
_NUMBER = re.compile(r"\d+\.?\d*(?:[eE][-+]?\d+)?")


def is_text(value: Value) -> bool:
    """Whether a value is text other than a notation key. An empty string counts as text."""
    return isinstance(value, str) and not parse_key(value)


def quote(reading: Reading, cell: Cell | None) -> str:
    formula = reading.grid.book.formulas.get(cell, "") if cell else ""
    return f"={formula}" if 0 < len(formula) <= _LONGEST_QUOTE else "The formula"


def cure(reading: Reading, slot: Slot) -> str:
    if any(part.guessed for part in visible_operands(slot.term)):
        return "Give each of these rows its share of the load."
    if not is_restorable(slot):
        return "Fill in the sheet that it takes its figures from, or put that sheet back."
    formula = min(restored(reading, slot), plain_formula(reading, slot), key=len)
    if len(formula) <= _LONGEST_QUOTE:
        return f"Restore ={formula}."
    return "Copy the formula from a correct row, or use a repaired copy of the workbook."


def meant(slot: Slot) -> str:
    """Describe what a cell should hold, in the words of the form."""
    column, sheet = slot.column, slot.sheet
    if sheet is None:
        return "the result of the worksheets"
    if slot.row is None:
        return "the sum of the rows"
    if column.role in ("link", "offer"):
        tables = dict.fromkeys(s.sheet.name for s in visible_operands(slot.term) if s.sheet)
        others = [name for name in tables if name != sheet.name]
        return f"the link to {format_list(others)}" if others else "the figure that belongs here"
    return plain(column.printed) or (
        "the printed factor" if column.role == "constant" else "its formula"
    )


def as_typed(grid: Grid, slot: Slot, figure: SlotValue) -> SlotValue:
    """Convert a figure from the printed unit to the unit that the slot's cell uses."""
    is_scaled = slot.cell in grid.scales and isinstance(figure, float)
    return number_in(figure) / grid.scales[slot.cell] if slot.cell and is_scaled else figure


def unconverted(reading: Reading, slot: Slot, found: str, expected: str) -> Fault | None:
    """The fault of a formula that is right for the printed unit, but not for the heading's."""
    assert slot.cell and slot.term is not None
    grid = reading.grid
    scaled = [s for s in (*visible_operands(slot.term), slot) if s.cell in grid.scales]
    for odd in (s for s in scaled if s.sheet and s.column.role != "constant"):
        ignored = {s for s in scaled if s.column is odd.column}

        def value(one: Slot, ignored: set[Slot] = ignored) -> SlotValue:
            if one.cell or one.term is None:
                return as_typed(grid, one, one.actual) if one in ignored else one.actual
            figure: SlotValue = evaluate(one.term, value)
            return figure

        as_printed = evaluate(slot.term, lambda operand: as_typed(grid, operand, operand.actual))
        is_ignored = close(value(slot), evaluate(slot.term, value))
        if is_ignored or close(as_typed(grid, slot, slot.actual), as_printed):
            assert odd.sheet and odd.cell
            frame = (odd.row and odd.row.frame) or reading.frames[odd.sheet.table]
            unit = frame.units.get(odd.column.id) or frame.units[TOTAL_ROW]
            text = (
                f'{odd.place} has the unit "{unit.text}", but the formula treats it as '
                f"{odd.column.plain_unit or 'a fraction'}. It gives {found} instead of {expected}."
            )
            how = "Convert the unit in the formula, or correct the heading."
            return Fault("unit-contradicted", text, [slot], how, cells=[odd.cell])
    return None


def mismatch(reading: Reading, slot: Slot) -> Fault:
    assert slot.cell and slot.term is not None
    grid, how = reading.grid, cure(reading, slot)
    value = grid.values.get(slot.cell) if slot.unreadable else as_typed(grid, slot, slot.actual)
    found, expected = format_apart(value, as_typed(grid, slot, actual(slot.term)))
    should = f"{meant(slot)}, which gives {expected}"
    if fault := unconverted(reading, slot, found, expected):
        return fault
    if rule := confusion(reading, slot):
        declared = reading.forms.rules[rule]
        text = f"It has {found} instead of {expected}. {declared.explanation}"
        return Fault(rule, text, [slot], how)
    if grid.is_empty(slot.cell):
        return Fault("formula-missing", f"The cell is empty. It should have {should}.", [slot], how)
    if slot.column.role == "constant":
        return Fault(
            "constant-wrong", f"It has {found}, but the factor is {expected}.", [slot], how
        )
    if grid.book.formulas_unread:
        return Fault("formula-wrong", f"It has {found}. It should have {should}.", [slot], how)
    if not grid.formulas.areas(slot.cell):
        return Fault("formula-overwritten", f"A typed {found} replaces {should}.", [slot], how)
    rule, detail = _flaw(reading, slot)
    text = f"{quote(reading, slot.cell)} gives {found}. The cell should have {should}. {detail}"
    if slot.column.role == "offer":
        how += " If you want a different figure, type it as a number."
    return Fault(rule, text.strip(), [slot], how, cells=_helpers(reading, slot.cell))


def confusion(reading: Reading, slot: Slot) -> str:
    """The rule id of the well-known mistake that gives exactly this cell's value, or ""."""
    if not slot.column.confused or not slot.row or not number_in(slot.actual):
        return ""
    expression, rule = slot.column.confused
    term = reading.resolver.term(expression, slot.row)
    return rule if term is not None and is_rounded(slot.actual, actual(term), 0.01) else ""


def _flaw(reading: Reading, slot: Slot) -> tuple[str, str]:
    assert slot.cell and slot.term is not None
    grid = reading.grid
    reads = grid.formulas.reads(slot.cell)
    reads = reads.union(*map(grid.formulas.reads, _helpers(reading, slot.cell)))
    parts = [part for part in visible_operands(in_force(slot.term)) if part.cell]
    missed = [part for part in parts if part.cell not in reads]
    has_fixed_rows = slot.sheet is not None and slot.sheet.has_fixed_rows
    missed = unread(reading, slot) if has_fixed_rows else missed
    extra = extra_numbers(reading, slot)
    is_total = slot.row is None and slot.sheet is not None
    if extra and not missed:
        return (
            "formula-adjusted",
            "The printed formula does not contain "
            f"{format_list(map(format_number, sorted(extra)))}.",
        )
    if is_total:
        surplus = number_in(slot.actual) - number_in(actual(slot.term))
        twice = [
            part
            for part in parts
            if close(part.actual, surplus, 1e-9 * abs(number_in(slot.actual)))
        ]
        return (
            "total-wrong",
            f"The formula leaves out {addresses(missed)}."
            if missed
            else f"The formula counts {addresses(twice[:1])} twice."
            if twice
            else "",
        )
    rule = "link-wrong" if slot.column.role in ("link", "offer") else "formula-wrong"
    strays = [
        reading.at[read]
        for read in sorted(reads)
        if read in reading.at and reading.at[read] not in parts
    ]
    if has_fixed_rows:
        strays = [stray for stray in strays if any(stray.column is m.column for m in missed)]
    if missed and len(strays) == 1 and strays[0].row and strays[0].row.name:
        return rule, f'The formula uses {addresses(strays)}, in the row "{strays[0].row.name}".'
    return (
        rule,
        f"The formula does not use {addresses(missed, slot)}."
        if missed and (has_fixed_rows or rule == "formula-wrong")
        else "",
    )


def unread(reading: Reading, slot: Slot) -> list[Slot]:
    """The operands that a formula fails to read, directly or through a copy or a helper cell."""
    assert slot.cell
    grid = reading.grid
    reads = set(grid.formulas.reads(slot.cell))
    for _ in range(_LONGEST_DETOUR):
        detours = [read for read in reads if read not in reading.at or grid.copied(read)]
        reads.update(*map(grid.formulas.reads, detours))
    parts = [part for part in visible_operands(slot.term) if part.cell and part.cell not in reads]
    return [part for part in parts if part.cell and grid.copied(part.cell) not in reads]


def extra_numbers(reading: Reading, slot: Slot) -> set[float]:
    """The numbers in a cell's formula that its declared formula does not have."""
    assert slot.cell
    own = _numbers(restored(reading, slot)) | _numbers(plain_formula(reading, slot))
    return _numbers(reading.grid.book.formulas[slot.cell]) - own


def _numbers(formula: str) -> set[float]:
    return {float(number) for number in _NUMBER.findall(_NOT_A_NUMBER.sub(" ", formula))}


def _helpers(reading: Reading, cell: Cell) -> list[Cell]:
    """Side calculations that a formula reads, such as subtotals. The fault may lie in one."""
    grid = reading.grid
    if (slot := reading.at.get(cell)) and slot.sheet and reading.frames[slot.sheet.table].ours:
        return []
    return [
        read
        for read in sorted(grid.formulas.reads(cell))
        if read not in reading.at and grid.is_formula(read) and number_in(grid.values.get(read))
    ]


def typed_copy(reading: Reading, slot: Slot, values_only: bool) -> Fault:
    if values_only and not reading.grid.book.formulas_unread:
        text = (
            "Its results are typed or pasted figures. Each was checked against the printed "
            "formula, but they will not change when the inputs change."
        )
        how = "Ask for the workbook with its formulas, or use a repaired copy, which has them."
        return Fault("values-only", text, [slot], how, where="The whole workbook")
    how = "is right" if agrees(slot.actual, actual(slot.term or 0.0)) else "is right when rounded"
    typed = format_number(as_typed(reading.grid, slot, slot.actual))
    text = (
        f"A typed {typed} replaces {meant(slot)}. It {how}, but will not change when the inputs "
        "change."
    )
    return Fault("typed-copy", text, [slot], cure(reading, slot))


def rounded(reading: Reading, slot: Slot) -> Fault:
    text = f"{quote(reading, slot.cell)} rounds its result, and later steps use the rounded figure."
    return Fault(
        "formula-rounded", text, [slot], f"Round only with a number format. {cure(reading, slot)}"
    )


def unreadable_result(slot: Slot) -> Fault:
    text = "It has text that is not a number or a notation key."
    return Fault(
        "unreadable-input", text, [slot], "Clear it, or type a notation key such as NE.", "warning"
    )


def not_evaluated(reading: Reading, slot: Slot | None, cell: Cell) -> Fault:
    reason = reading.grid.evaluator.unevaluated[cell]
    stored = (
        "Its stored value is used" if cell in reading.grid.book.values else "It has no stored value"
    )
    text = f"This formula could not be calculated, because {reason}. {stored}."
    how = cure(reading, slot) if slot and slot.term is not None else "Check the value by hand."
    fault = Fault("not-evaluated", text, [slot] if slot else [], how, cells=[] if slot else [cell])
    if slot is None or slot.term is None or not isinstance(slot.actual, float):
        return fault
    if not is_rounded(slot.actual, actual(slot.term), _STORED_ROUNDING):
        found, expected = format_apart(slot.actual, actual(slot.term))
        fault.text += f" That value is {found}, but the printed formula gives {expected}."
        fault.severity = "error"
    return fault


def unmatched(reading: Reading, slot: Slot) -> Fault:
    assert slot.row and slot.sheet
    expression = slot.sheet.expression(slot.column, slot.row.variant)
    ref = next(ref for ref in column_refs(expression) if ref.function == "lookup")
    source, rows = reading.forms.sheets[ref.table], reading.tables[ref.table]
    name = ", ".join(filter(None, (slot.row.keys[label] for label in ref.by)))
    near = nearest(name, (", ".join(row.keys[label] for label in ref.by) for row in rows))
    if not name:
        return Fault(
            "name-unmatched", f"It does not name a row of {source.name}.", [slot], "Choose a row."
        )
    how = (
        f'The closest name is "{near}". Use the same spelling, or add the row there.'
        if near
        else "Add the row there."
    )
    return Fault("name-unmatched", f'{source.name} has no row "{name}".', [slot], how)


def error_origin(grid: Grid, cell: Cell) -> Cell:
    """Follow an error value back to the cell where it starts."""
    seen = {cell}
    while cell not in grid.evaluator.unevaluated:
        broken = [
            r
            for r in grid.formulas.reads(cell) - seen
            if isinstance(grid.values.get(r), ErrorValue)
        ]
        if not broken:
            break
        cell = min(broken)
        seen.add(cell)
    return cell


def error_value(reading: Reading, origin: Cell) -> Fault:
    slot = reading.at.get(origin)
    if origin in reading.grid.evaluator.unevaluated:
        return not_evaluated(reading, slot, origin)
    text = (
        f"The error {reading.grid.values[origin]} starts here, and affects every figure that uses "
        "this cell."
    )
    if "#REF!" in reading.grid.book.formulas.get(origin, ""):
        text += " A row or sheet that it used was deleted."
    if slot is None or slot.term is None:
        how = "Type over it, or clear it if its row is not in use."
        return Fault("error-value", text, [slot] if slot else [], how, cells=[origin])
    if keys := [
        s for s in visible_operands(slot.term) if isinstance(s.actual, Key) and s.actual.codes
    ]:
        text += f" The formula cannot use the notation key in {addresses(keys)}."
    return Fault("error-value", text, [slot], cure(reading, slot))
