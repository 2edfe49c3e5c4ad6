"""Decide when a cell that the sheets could compute counts as an input instead."""

from ....core.amounts import agrees, close, number_in, rounding
from ....core.notation import BLANK
from ....forms.expression import Expression, column_refs
from ....spreadsheet.cells import Cell
from ..slots import FormRow, Slot, Term, actual, evaluate, expected, operands, visible_operands
from .terms import Terms


class Overrides:
    """Decides this for one cell. In its methods, `term` is None if the source has no such row."""

    def __init__(self, resolver: Terms, slot: Slot, row: FormRow, cell: Cell) -> None:
        self.resolver, self.slot, self.row, self.cell = resolver, slot, row, cell
        self.grid, self.evidence = resolver.grid, resolver.evidence

    def replaces_offer(self, term: Term) -> bool:
        """Whether the entry in the cell replaces the offer. A typed figure normally does.

        A formula that reads the forms must usually agree with the offer instead.
        """
        slot, cell = self.slot, self.cell
        if self.row.sheet.has_fixed_rows:
            return self._is_entered(term)
        if slot.actual == BLANK and not slot.unreadable:
            return False
        if not self.evidence.reads_from(cell):
            return True
        if slot.unreadable or agrees(slot.actual, actual(term)):
            return False
        if copied := self.grid.copied(cell):
            is_neighbour = (copied.tab, copied.column) == (cell.tab, cell.column)
            return is_neighbour and slot.column.differs == "never"
        # A third-party workbook may compute a share from other cells, but not from the same ones.
        needed = {operand.cell for operand in visible_operands(term)}
        is_same = isinstance(term, Slot) or needed <= self.grid.formulas.reads(cell)
        return not self.row.is_ours and not is_same

    def _is_entered(self, term: Term) -> bool:
        """Whether a fixed row has an entry here: a figure, or a formula on other years or data."""
        grid, cell = self.grid, self.cell
        if grid.is_empty(cell):
            return not self.row.is_ours
        if not grid.is_formula(cell):
            return bool(grid.book.formulas) or not agrees(self.slot.actual, actual(term))
        if cell in grid.formulas.external:
            return True
        if self.evidence.reads_column(cell, of=cell):
            return True
        is_link = self.evidence.reads_from(cell)
        if self.slot.unreadable or (is_link and agrees(self.slot.actual, actual(term))):
            return False
        outside = (grid.values.get(read) for read in self.evidence.outside_cells(cell))
        return not is_link or any(isinstance(v, float) for v in outside)

    def stands_alone(self, expression: Expression, term: Term | None) -> bool:
        """Whether a linked or computed cell holds a figure that counts as an input."""
        slot, column, is_formula = self.slot, self.slot.column, self.grid.is_formula(self.cell)
        if slot.unreadable:
            return not is_formula and (term is None or expected(term) == BLANK)
        if slot.actual == BLANK:
            return False
        if term is None:
            # A link to an empty cell gives 0, which nobody entered.
            reads = self.grid.formulas.reads(self.cell)
            is_link = self.evidence.reads_from(self.cell) or any(map(self.grid.is_empty, reads))
            return not (is_link and (self.row.is_ours or slot.actual == 0.0))
        if expected(term) == BLANK or self._has_no_source(expression):
            return self._is_own_figure(term)
        if (printed := column.published) and slot.actual == printed.typed:
            return close(expected(term), printed.computed)
        return (column.parts and self._is_part(term)) or (column.blend and self._is_blend(term))

    def _has_no_source(self, expression: Expression) -> bool:
        sums = [ref for ref in column_refs(expression) if ref.function == "sum"]
        found = (self.resolver.matching(ref.table, self.row, ref.by) for ref in sums)
        return bool(sums) and not any(found)

    def _is_own_figure(self, term: Term) -> bool:
        sheet, value = self.row.sheet, self.slot.actual
        sources = sheet.sources(self.slot.column, self.row.variant) or [sheet.table]
        # A formula may bring the share that the form has no column for.
        lacks_share = any(part.term is None and part.cell is None for part in operands(term))
        is_link = self.evidence.reads_from(self.cell, sources) and not lacks_share
        as_zero = evaluate(term, lambda operand: number_in(operand.actual))
        if is_link or value == actual(term) or (number_in(value) < 0 and close(value, as_zero)):
            return False
        # On a typed-up form, 0 is just the result of empty inputs.
        return value != 0.0 or (self.row.is_ours and not self.grid.is_formula(self.cell))

    def _is_part(self, term: Term) -> bool:
        """Whether rows of one name divide their source's load between them."""
        row = self.row
        rows = self.resolver.matching(row.sheet.table, row, tuple(row.keys))
        parts = [self.grid.amount(c) for other in rows if (c := other.cell(self.slot.column.id))]
        whole, slack = sum(map(number_in, parts)), sum(map(rounding, parts))
        return len(rows) > 1 and not row.variant and close(whole, actual(term), slack)

    def _is_blend(self, term: Term) -> bool:
        """Whether a factor is a weighted mean of those on its source sheet."""
        source, value = next(operands(term)), self.slot.actual
        assert source.sheet
        rows = self.resolver.tables[source.sheet.table]
        factors = [self.resolver.slot(other, source.column.id) for other in rows]
        values = [factor.actual for factor in factors if isinstance(factor.actual, float)]
        if len(values) < 2 or not isinstance(value, float) or close(value, source.actual):
            return False
        named = [area for area in self.grid.formulas.areas(self.cell) if area.size == 1]
        weighs = sum(any(area.holds(f.cell) for area in named) for f in factors if f.cell) > 1
        names_one = any(label.id in self.row.exact for label in source.sheet.keys)
        is_vouched = bool(self.row.source) and not self.grid.is_formula(self.cell)
        return (weighs or is_vouched or not names_one) and min(values) <= value <= max(values)
