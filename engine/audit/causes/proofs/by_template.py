"""Prove a formula of our own template right: it is the text that its declaration gives.

That text finds rows by their names, and reads whole columns. So it means what was declared only
while the names are spelt exactly, and nothing else in those columns can count.
"""

from functools import cache

from ....forms.expression import Choice, Expression, Operation, column_refs, walk
from ....spreadsheet.cells import Area, Cell
from ....workbook.layout.formulas import KEY_JOINT
from ....workbook.read.reading import Reading
from ....workbook.read.slots import FormRow, Slot, operands
from ..restore import template_formula

# Excel's wildcards only come close to these, so the two may read a name differently.
_READS_A_NAME = ("named", "says")


class Template:
    def __init__(self, reading: Reading, varying: set[Cell], with_figures: set[Slot]) -> None:
        """`with_figures` are the slots that come to a number in every trial."""
        self._reading, self._grid = reading, reading.grid
        self._varying, self._with_figures = varying, with_figures
        rows = [row for table in reading.tables.values() for row in table if row.frame]
        self._rows = {(row.frame.tab, row.at) for row in rows if row.frame}
        self._inexact = {row.sheet.table for row in rows if not self._is_exact(row)}
        self._strangers = cache(self._find_strangers)

    def proves(self, slot: Slot) -> bool:
        grid, cell, sheet = self._grid, slot.cell, slot.sheet
        if not cell or slot.unmatched or grid.scales or cell in grid.evaluator.unevaluated:
            return False
        if not grid.formulas.reads(cell).issuperset(part.cell for part in operands(slot.term)):
            return False
        if sheet and (sheet.has_fixed_rows or (slot.row and not self._finds_rows(slot, slot.row))):
            return False
        if not self._reads_only_the_forms(slot, cell):
            return False
        found, written = grid.book.formulas.get(cell), template_formula(self._reading, slot)
        # Programs differ in which tabs' names they quote.
        return bool(found and written and found.replace("'", "") == written.replace("'", ""))

    def _is_exact(self, row: FormRow) -> bool:
        """Whether a row's names, keys and choices stand in its cells just as they were read."""
        values = self._grid.values
        if not row.is_ours or (row.sheet.keys and not any(row.keys.values())):
            return False
        for label in row.sheet.keys:
            cell, name = row.cell(label.id), row.keys[label.id]
            if not cell or values.get(cell, "") != name or KEY_JOINT.strip() in name:
                return False
        for slot in row.slots.values():
            if slot.cell not in (None, row.cell(slot.column.id)):  # It is merged with another.
                return False
            held = str(values.get(slot.cell, "")).lower() if slot.cell else ""
            if slot.column.options and held != str(slot.actual):
                return False
            if slot.column.joins and held != KEY_JOINT.join(row.key(*slot.column.joins)):
                return False
        return True

    def _finds_rows(self, slot: Slot, row: FormRow) -> bool:
        """Whether a formula takes the same rows and the same branch as its term did."""
        expression = row.sheet.expression(slot.column, row.variant)
        tables = [row.sheet.table, *row.sheet.sources(slot.column, row.variant)]
        if expression is None or not self._inexact.isdisjoint(tables):
            return False
        sought = (ref.by[0] for ref in column_refs(expression) if len(ref.by) == 1)
        if any(operands(slot.term)) and not all(map(row.keys.get, sought)):
            return False
        return all(self._keeps_its_branch(part, row) for part in walk(expression))

    def _keeps_its_branch(self, part: Expression, row: FormRow) -> bool:
        """Whether a choice takes the same branch in every trial. A term has only today's branch."""
        if isinstance(part, Choice):
            test = self._reading.resolver.term(part.condition, row)
            return test is not None and all(
                slot.cell and slot.cell not in self._varying and slot.actual == slot.expected
                for slot in operands(test)
            )
        return not (isinstance(part, Operation) and part.operator in _READS_A_NAME)

    def _reads_only_the_forms(self, slot: Slot, cell: Cell) -> bool:
        names = set(filter(None, slot.row.key())) if slot.row else set()
        # A total reads the list of its column's notation keys only if it has no number to give.
        skips_keys = slot.sheet and not slot.row and slot in self._with_figures
        for area in self._grid.formulas.areas(cell):
            if area.size == 1:
                if not (skips_keys or self._is_accounted_for(Cell(*area[:3]))):
                    return False
            elif (strangers := self._strangers(area)) is None or names & strangers:
                return False
        return True

    def _is_accounted_for(self, cell: Cell) -> bool:
        """Whether a cell is one of the forms' quantities, or else stays as it is."""
        slot = self._reading.at.get(cell)
        is_quantity = slot is not None and slot.column.is_quantity and not slot.column.joins
        return is_quantity or cell not in self._varying

    def _find_strangers(self, area: Area) -> set[str] | None:
        """The names in a range outside the forms' rows. None if anything else there may count."""
        names = set[str]()
        for cell in area.cells():
            if not self._is_accounted_for(cell):
                return None
            if cell not in self._reading.at and cell[:2] not in self._rows:
                if not isinstance(value := self._grid.values.get(cell, ""), str):
                    return None
                names.update(value.lower().split(KEY_JOINT))
        return names
