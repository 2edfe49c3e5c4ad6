"""The formula that a cell should have, in its own workbook's layout."""

from __future__ import annotations

from itertools import groupby

from ..forms.expression import Number
from ..notation import BLANK, Key
from ..workbook.cells import Area, Cell
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Add, Apply, Slot, Term, right, visible_operands
from ..workbook.write.formulas import WILDCARDS, Place

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2}


def is_restorable(slot: Slot) -> bool:
    """With nothing to draw on, a formula could only be `=0`, and a total is never 0 for that."""
    if slot.unmatched or slot.term is None:
        return False
    parts = list(visible_operands(slot.term))
    if any(part.guessed for part in parts):
        return False
    return slot.right != BLANK or any(part.cell for part in parts)


def restored(reading: Reading, slot: Slot) -> str:
    """In our template, the template's formula. Anywhere else, one with plain references."""
    formula = template_formula(reading, slot)
    is_broken_anyway = formula == reading.grid.book.formulas.get(slot.cell or Cell("", 0, 0))
    return formula if formula and not is_broken_anyway else plain_formula(reading, slot)


def template_formula(reading: Reading, slot: Slot) -> str | None:
    frames, sheet = reading.frames, slot.sheet
    if sheet is None or slot.cell is None:
        return slot.restore or None
    variant = slot.row.variant if slot.row else ""
    needed = [sheet.table, *sheet.sources(slot.column, variant)]
    if not all(table in frames and frames[table].ours for table in needed):
        return None
    labels = (
        text for rows in reading.tables.values() for row in rows for text in row.keys.values()
    )
    escape = any(mark in text for text in labels for mark in WILDCARDS)
    place = Place(frames, slot.cell.tab, sheet.table, slot.cell.row, escape)
    if slot.row is None:
        return place.total(slot.column)
    # A row that has lost its name, or takes a share that no cell holds, needs plain references.
    is_plain = any(not slot.row.printed.get(key.id) for key in sheet.keys if not key.optional)
    if is_plain or any(operand.inferred for operand in visible_operands(slot.term)):
        return None
    return place.column(slot.column, variant)


def plain_formula(reading: Reading, slot: Slot) -> str:
    assert slot.cell and slot.term is not None
    if slot.row is None and slot.sheet:
        return _Plain(slot.cell.tab).sum(summed_cells(reading, slot), [])
    return _Plain(slot.cell.tab).formula(slot)


def summed_cells(reading: Reading, total: Slot) -> list[Cell]:
    """The cells that a total must take: its rows in use, and spare ones with a formula ready."""
    assert total.sheet
    frame = reading.frames[total.sheet.table]
    ready = [frame.cell(total.column.id, row) for row in reading.located_rows[total.sheet.table]]
    used = [slot.cell for slot in visible_operands(total.term) if slot.cell]
    return sorted({*used, *filter(reading.grid.is_formula, ready)})


class _Plain:
    def __init__(self, tab: str) -> None:
        self.tab = tab

    def formula(self, slot: Slot) -> str:
        assert slot.term is not None
        body = self._derivation(slot, 0)
        needed = [self._cell(part.cell) for part in _factors(slot.term) if part.cell]
        result = right(slot.term)
        if isinstance(slot.term, Apply) and isinstance(result, Key) and needed:
            return f'IF(COUNT({",".join(needed)})={len(needed)},{body},"{result}")'
        return body

    def sum(self, cells: list[Cell], others: list[str]) -> str:
        runs = groupby(
            enumerate(cells), lambda item: (item[1].tab, item[1].column, item[1].row - item[0])
        )
        areas = []
        for _, run in runs:
            first, *rest = (cell for _, cell in run)
            area = Area(first.tab, first.row, first.column, first.row + len(rest), first.column)
            areas.append(area.address if area.tab == self.tab else str(area))
        return f"SUM({','.join(areas + others)})" if areas or others else "0"

    def _cell(self, cell: Cell) -> str:
        return cell.address if cell.tab == self.tab else str(cell)

    def _derivation(self, slot: Slot, outer: int) -> str:
        if isinstance(slot.column.expression, Number) and slot.column.role == "constant":
            return slot.column.expression.text if outer < 3 else f"({slot.column.expression.text})"
        return self._text(slot.actual if slot.term is None else slot.term, outer)

    def _text(self, term: Term, outer: int) -> str:
        if isinstance(term, Slot):
            if term.cell is None:
                return self._derivation(term, outer)
            is_key = outer and isinstance(term.right, Key)
            return f"N({self._cell(term.cell)})" if is_key else self._cell(term.cell)
        if isinstance(term, Add):
            cells = [part.cell for part in term.terms if isinstance(part, Slot) and part.cell]
            others = [self._text(p, 1) for p in term.terms if not (isinstance(p, Slot) and p.cell)]
            return self.sum(cells, [text for text in others if text != "0"])
        if isinstance(term, Apply):
            return self._operation(term, outer)
        if isinstance(term, float):
            return f"{term:.15g}"
        return "0" if outer else f'"{term}"'

    def _operation(self, term: Apply, outer: int) -> str:
        if term.operator == "part":
            whole = self._text(term.right, 3)
            return f"IF({whole}=0,0,{self._text(term.left, 2)}/{whole})"
        level = _PRECEDENCE[term.operator]
        first = self._text(term.left, level)
        second = self._text(term.right, level + (term.operator in "-/"))
        neutral = "0" if level == 1 else "1"
        if second == neutral or (first == neutral and term.operator in "+*"):
            return self._text(term.left if second == neutral else term.right, max(outer, 1))
        if term.operator == "*" and first == "0":
            return "0"
        text = first + term.operator + second
        return f"({text})" if level < outer else text


def _factors(term: Term) -> list[Slot]:
    if isinstance(term, Slot):
        return [term] if term.cell or term.term is None else _factors(term.term)
    if isinstance(term, Apply) and term.operator != "+":
        return _factors(term.left) + ([] if term.operator == "-" else _factors(term.right))
    return []
