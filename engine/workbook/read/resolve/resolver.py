"""Make a slot for every cell of the forms, and decide whether it is an input or is computed."""

from functools import cache, partial

from ....core.notation import BLANK
from ....forms import expression as e
from ....forms.declaration import Column
from ....forms.sets import FormSet
from ....spreadsheet.cells import Cell
from ...grid import Grid
from ...layout.formulas import KEY_JOINT
from ..locator import Located
from ..rows import choice_in
from ..slots import FormRow, Slot, expected
from .bypasses import Bypasses
from .default_lookups import DefaultLookUps
from .match_by_figure import match_by_figure
from .overrides import Overrides
from .shares import Shares
from .terms import Terms


class Resolver(Terms):
    def __init__(
        self, forms: FormSet, grid: Grid, located: Located, tables: dict[str, list[FormRow]]
    ) -> None:
        super().__init__(forms, grid, located, tables)
        self.defaults = DefaultLookUps(forms, grid, self.every)
        self._shares, self._bypasses = Shares(self), Bypasses(self)
        self._pruned = cache(partial(e.pruned, tables=self.present))

    def resolve_all(self) -> None:
        for sheet, column in self.forms.columns():
            is_named = sheet.has_fixed_rows or sheet.table in self.forms.looked_up
            if column is sheet.lettered[0] and not is_named:
                match_by_figure(self, sheet)
            for row in self.tables[sheet.table]:
                self.slot(row, column.id)
            if column.total:
                self.total(sheet, column)

    def _decide(self, row: FormRow, column: Column) -> Slot:
        cell = None if column.sums else row.cell(column.id)
        slot = self.found(column, cell and self.grid.anchor(cell), row.sheet)
        slot.row = row
        expression = self._pruned(row.sheet.expression(column, row.variant))
        if column.joins:
            labels = (row.printed.get(label, "") for label in column.joins)
            slot.term = KEY_JOINT.join(labels).lower().strip()
        elif row.sheet.has_fixed_rows:
            self._decide_fixed(slot, row, expression)
        elif (inferred := self._shares.inferred(row, column)) is not None:
            offer = self.term(expression, row) if expression and column.infer else None
            slot = Slot(column, row.sheet, row, offer=offer, actual=inferred, inferred=True)
            slot.guessed = row in self._shares.guessed
            return slot
        elif expression is not None:
            self._derive(slot, row, expression)
        slot.left_out = bool(column.departs) and cell is None
        if column.cited and column.cited.within:
            chosen = self.term(column.cited.within, row)
            slot.context = "" if chosen is None else str(expected(chosen))
        self.defaults.hold(slot)
        return slot

    def _decide_fixed(self, slot: Slot, row: FormRow, expression: e.Expression | None) -> None:
        column = slot.column
        if not column.counts_under(self.option):
            slot.term = BLANK
            if not row.is_ours:  # A third-party workbook may use the cell for something else.
                slot.cell, slot.unreadable = None, False
        elif expression is not None:
            self._derive(slot, row, expression)
        elif row.frame and slot.cell and column.id in row.frame.numbered:
            chosen = choice_in(self.grid, row.frame, column, row.at)
            slot.actual, slot.unreadable = chosen or BLANK, not chosen

    def _derive(self, slot: Slot, row: FormRow, expression: e.Expression) -> None:
        """Give a slot its term, unless its cell turns out to hold an input."""
        column, term = slot.column, self.term(expression, row)
        if slot.cell and not row.sheet.has_fixed_rows and self._is_skipped(slot.cell, row, column):
            slot.cell = None
        elif term is not None and self._is_unfilled(slot.cell, row.frame):
            slot.cell, slot.unfilled = None, slot.cell
        if row.sheet.has_fixed_rows:
            self._bypasses.release(slot, row)
        judge = Overrides(self, slot, row, slot.cell) if slot.cell else None
        if column.role == "offer":
            is_input = term is None or (judge is not None and judge.replaces_offer(term))
            slot.term, slot.offer = (None, term) if is_input else (term, None)
        elif not (column.typed and judge and judge.stands_alone(expression, term)):
            slot.term = BLANK if term is None else term
        slot.unmatched = term is None and column.role == "link" and self._seeks(expression, row)

    def _seeks(self, expression: e.Expression, row: FormRow) -> bool:
        """Whether a link looks a row up, and does not just leave the cell to the compiler."""
        while isinstance(expression, e.Choice):
            expression = self._branch(expression, row)
        return not isinstance(expression, e.Nothing)

    def _is_skipped(self, cell: Cell, row: FormRow, column: Column) -> bool:
        """Whether a cell was left empty because the row's result does not use it."""
        result = row.cell(row.sheet.main.id)
        assert row.frame and result
        if column.role == "constant" and self.grid.is_empty(result):
            return self._is_idle(cell, row.frame) and not self._is_unworked(row.frame)
        if column.role == "offer" and self.grid.values.get(result) == 0.0:
            return False  # The empty share may be why the result is 0.
        return self._is_idle(cell, row.frame) and not self.grid.is_empty(result)
