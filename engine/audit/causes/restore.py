"""The formula that a cell should have, in its own workbook's layout."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import groupby

from ...core.amounts import close
from ...core.notation import BLANK, Key
from ...forms.expression import Expression, Number, OwnColumn, column_refs, walk, without_additions
from ...forms.operators import OPERATORS
from ...spreadsheet.cells import Area, Cell
from ...workbook.layout.formulas import WILDCARDS, FormulaWriter, is_same_formula
from ...workbook.layout.frames import Frame
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Add, Apply, Slot, Term, expected, visible_operands
from .other_options import option_cell


def is_restorable(slot: Slot) -> bool:
    """Whether a formula can be written for a slot. With no operands, it would be a false `=0`."""
    if slot.unmatched or slot.term is None:
        return False
    if slot.edited_default:
        return bool(slot.restore)
    if (slot.column.only or slot.column.unless) and slot.row and slot.row.is_ours:
        return True
    parts = list(visible_operands(slot.term))
    if any(part.guessed for part in parts):
        return False
    return slot.expected != BLANK or any(part.cell for part in parts)


def restored(reading: Reading, slot: Slot) -> str:
    """The formula to put in a slot: our template's own, or else one with plain references."""
    formula = template_formula(reading, slot)
    is_broken_anyway = is_same_formula(
        reading.grid.book.formulas.get(slot.cell or Cell("", 0, 0)), formula
    )
    return formula if formula and not is_broken_anyway else plain_formula(reading, slot)


def template_formula(reading: Reading, slot: Slot) -> str | None:
    frames, sheet = reading.frames_with(slot.row.frame if slot.row else None), slot.sheet
    if sheet is None or slot.cell is None or slot.edited_default:
        return slot.restore or None
    variant = slot.row.variant if slot.row else ""
    needed = [sheet.table, *sheet.sources(slot.column, variant)]
    needed = [table for table in needed if table in reading.resolver.present]
    if not all(table in frames and frames[table].ours for table in needed):
        return None
    if any(frames[table].units for table in needed):
        return None
    if sheet.has_fixed_rows:
        writer = FormulaWriter(
            frames, slot.cell.tab, sheet.table, slot.cell.row, False, reading.forms.series
        )
        is_whole = all(_is_whole(reading, frames[table]) for table in needed)
        return writer.column(slot.column, variant) if is_whole else None
    escape = any(mark in reading.names_in_use for mark in WILDCARDS)
    writer = FormulaWriter(frames, slot.cell.tab, sheet.table, slot.cell.row, escape)
    if slot.row is None:
        return writer.total(slot.column)
    # A row that has lost its name, or takes a share that no cell holds, needs plain references.
    is_plain = any(not slot.row.printed.get(key.id) for key in sheet.keys if not key.optional)
    if is_plain or any(operand.inferred for operand in visible_operands(slot.term)):
        return None
    expression = sheet.expression(slot.column, variant)
    if expression and _reads_an_absent_column(frames, sheet.table, expression):
        older = without_additions(expression)
        is_absent = _reads_an_absent_column(frames, sheet.table, older)
        return None if is_absent else writer.column(replace(slot.column, expression=older))
    return writer.column(slot.column, variant)


def _reads_an_absent_column(frames: Mapping[str, Frame], table: str, of: Expression) -> bool:
    """Whether an expression needs a column that a workbook of an earlier release lacks."""
    if table not in frames:
        return True
    own = {part.column for part in walk(of) if isinstance(part, OwnColumn)}
    absent = frames[table].sheet.added - frames[table].columns.keys()
    return not own.isdisjoint(absent) or any(
        _reads_an_absent_column(frames, ref.table, ref.of) for ref in column_refs(of)
    )


def _is_whole(reading: Reading, frame: Frame) -> bool:
    has_years = not frame.sheet.is_yearly or len(frame.rows) >= len(reading.years)
    return has_years and all(frame.has(name, 0) for name in frame.sheet.columns)


def plain_formula(reading: Reading, slot: Slot) -> str:
    assert slot.cell and slot.term is not None
    plain = _Plain(slot.cell, reading.grid.scales)
    if slot.row is None and slot.sheet:
        return plain.total(summed_cells(reading, slot))
    formula = plain.formula(slot)
    if slot.column.only and not (slot.sheet and slot.sheet.only):
        cell, held = option_cell(reading, slot.column.only)
        spelt = f"{held:g}" if isinstance(held, float) else f'"{held}"'
        return f'IF({_fixed(cell)}={spelt},{formula},"")'
    return formula


def summed_cells(reading: Reading, total: Slot) -> list[Cell]:
    """The cells that a total must sum: the rows in use, and spare rows that have a formula."""
    assert total.sheet
    frame = reading.frames[total.sheet.table]
    ready = [frame.cell(total.column.id, row) for row in reading.located_rows[frame]]
    used = [slot.cell for slot in visible_operands(total.term) if slot.cell]
    return sorted({*used, *filter(reading.grid.is_formula, ready)})


class _Plain:
    """Writes the formula of one cell. `scales` has the cells that are in other units."""

    def __init__(self, cell: Cell, scales: Mapping[Cell, float]) -> None:
        self.tab, self._scales, self._own = cell.tab, scales, scales.get(cell, 1.0)

    def total(self, cells: list[Cell]) -> str:
        scale = self._scales.get(cells[0], 1.0) if cells else self._own
        return _times(self._sum(cells, []), scale / self._own)

    def formula(self, slot: Slot) -> str:
        assert slot.term is not None
        if isinstance(slot.term, Slot) and slot.term.cell:
            body = _times(self._cell(slot.term), self._scales.get(slot.term.cell, 1.0) / self._own)
        else:
            body = _times(self._derivation(slot, 0 if self._own == 1 else 2), 1 / self._own)
        needed = [self._cell(part) for part in _factors(slot.term) if part.cell]
        result = expected(slot.term)
        # In a series that is not our template, text would break every later year's formula.
        takes_text = not (
            slot.sheet and slot.sheet.has_fixed_rows and slot.row and not slot.row.is_ours
        )
        if isinstance(slot.term, Apply) and isinstance(result, Key) and needed and takes_text:
            return f'IF(COUNT({",".join(needed)})={len(needed)},{body},"{result}")'
        return body

    def sum(self, cells: list[Cell], others: list[str]) -> str:
        scaled = [_times(str(c), self._scales[c]) for c in cells if c in self._scales]
        return self._sum([cell for cell in cells if cell not in self._scales], others + scaled)

    def _sum(self, cells: list[Cell], others: list[str]) -> str:
        runs = groupby(
            enumerate(cells), lambda item: (item[1].tab, item[1].column, item[1].row - item[0])
        )
        areas = []
        for _, run in runs:
            first, *rest = (cell for _, cell in run)
            area = Area(first.tab, first.row, first.column, first.row + len(rest), first.column)
            areas.append(area.address if area.tab == self.tab else str(area))
        return f"SUM({','.join(areas + others)})" if areas or others else "0"

    def _cell(self, slot: Slot) -> str:
        """A slot's address. In a series it is absolute if every year reads the same cell."""
        assert slot.cell
        is_fixed = slot.sheet is not None and slot.sheet.has_fixed_rows and not slot.is_yearly
        text = _fixed(slot.cell) if is_fixed else str(slot.cell)
        return text.rpartition("!")[2] if slot.cell.tab == self.tab else text

    def _derivation(self, slot: Slot, outer: int) -> str:
        if isinstance(slot.column.expression, Number) and slot.column.role == "constant":
            return slot.column.expression.text if outer < 3 else f"({slot.column.expression.text})"
        return self._text(slot.actual if slot.term is None else slot.term, outer)

    def _text(self, term: Term, outer: int) -> str:
        if isinstance(term, Slot):
            if term.cell is None:
                return self._derivation(term, outer)
            is_key = outer and isinstance(term.expected, Key)
            text = f"N({self._cell(term)})" if is_key else self._cell(term)
            is_scaled = term.cell in self._scales
            return f"({_times(text, self._scales[term.cell])})" if is_scaled else text
        if isinstance(term, Add):
            cells = [part.cell for part in term.terms if isinstance(part, Slot) and part.cell]
            others = [self._text(p, 1) for p in term.terms if not (isinstance(p, Slot) and p.cell)]
            others = [text for text in others if text != "0"]
            is_alone = len(others) == 1 and not cells and not outer
            return others[0] if is_alone else self.sum(cells, others)
        if isinstance(term, Apply):
            return self._operation(term, outer)
        if isinstance(term, float):
            return "LN(2)" if term == math.log(2) else f"{term:.15g}"
        return "0" if outer else f'"{term}"'

    def _operation(self, term: Apply, outer: int) -> str:
        if term.operator == "when":
            return self._text(term.left if expected(term.right) else BLANK, outer)
        if term.operator in ("either", "first"):
            return self._text(
                term.right if isinstance(expected(term.left), Key) else term.left, outer
            )
        if term.operator == "lost":  # Spelt out, so that a factor of 1 can be dropped.
            term = Apply("*", term.left, Apply("-", 1.0, term.right))
        term = term._replace(operator=OPERATORS[term.operator].same_as or term.operator)
        found = OPERATORS[term.operator]
        if found.spell:
            left, other = term.left, term.right
            return found.spell(lambda n: self._text(left, n), lambda n, **_: self._text(other, n))
        level = found.level or 0
        first = self._text(term.left, level)
        second = self._text(term.right, level + (term.operator in "-/"))
        neutral = "0" if level == 1 else "1"
        if second == neutral or (first == neutral and term.operator in "+*"):
            return self._text(term.left if second == neutral else term.right, max(outer, 1))
        if term.operator == "*" and first == "0":
            return "0"
        text = first + term.operator + second
        return f"({text})" if level < outer else text


def _times(text: str, factor: float) -> str:
    if close(factor, 1.0):
        return text
    inverse = 1 / factor
    return (
        f"{text}/{inverse:.12g}"
        if close(inverse, float(round(inverse)))
        else f"{text}*{factor:.12g}"
    )


def _fixed(cell: Cell) -> str:
    return FormulaWriter({}, "").fixed(cell)


def _factors(term: Term) -> list[Slot]:
    if isinstance(term, Slot):
        return [term] if term.cell or term.term is None else _factors(term.term)
    if isinstance(term, Apply) and (needs := OPERATORS[term.operator].needs) != "neither":
        return _factors(term.left) + (_factors(term.right) if needs == "both" else [])
    return []
