"""Check each default that one of our workbooks looks up against its published value."""

from functools import cached_property, partial

from ....core.amounts import close, number_in
from ....core.notation import BLANK, Amount
from ....defaults.lookup import choices
from ....forms.declaration import CONTEXT_JOINT
from ....forms.sets import FormSet
from ....formsets.common.fields import identity
from ....spreadsheet.cells import Area, Cell, Value
from ....spreadsheet.formula.syntax import Call, Literal, walk
from ....spreadsheet.formula.tokens import shifted
from ...grid import Grid
from ...layout.frames import Frame
from ...layout.reference_pages import default_for
from ..provenance import default_in
from ..slots import FormRow, Slot
from .published_tables import published_tables


class DefaultLookUps:
    def __init__(self, forms: FormSet, grid: Grid, frames: list[Frame]) -> None:
        self._forms, self._grid = forms, grid
        self.tables = published_tables(grid, forms, [] if grid.book.is_draft else frames)

    @cached_property
    def _unedited(self) -> dict[Cell, Value]:
        """Every cell's value as it would be if the tables of defaults were unedited."""
        edits = self.tables.edits
        return self._grid.evaluate({cell: edit.published for cell, edit in edits.items()})

    def hold(self, slot: Slot) -> None:
        """If an input's table or look-up was edited, set its term to the published default."""
        cell = slot.cell
        if not self.tables.tabs or slot.term is not None or not cell or not slot.row:
            return
        if not self._grid.is_formula(cell) or slot.unreadable or not slot.column.is_quantity:
            return
        value: Amount | None = slot.actual if not isinstance(slot.actual, str) else None
        if self.tables.edits:
            value = self._grid.in_printed_unit(cell, self._grid.read(self._unedited.get(cell)))
        if (meant := self._meant(slot, slot.row, cell, value)) is not None:
            slot.term, slot.edited_default = meant, (cell,)
            slot.restore = self._shared_formula(cell, slot.row)
        elif value is not None and value != slot.actual and (edits := self._edits_behind(cell)):
            slot.term, slot.edited_default = value, edits

    def _meant(self, slot: Slot, row: FormRow, cell: Cell, value: Amount | None) -> Amount | None:
        """The default that belongs in a cell whose look-up gives another figure."""
        cited = slot.column.default
        areas = [a for a in self._grid.formulas.areas(cell) if a.tab in self.tables.tabs]
        table = next((area for area in areas if area.size > 1), None)
        if not cited or not isinstance(value, float) or not (table or len(areas) == 1):
            return None
        label = row.keys.get(cited.inner) or row.keys.get(cited.by, "")
        lists = [cited.choices] if cited.choices else self._forms.lists(row.sheet, cited.by)
        lists = lists if cited.by else []
        defaults = [default_for(cited, name, label, slot.context) for name in lists or [""]]
        values = [d.value for d in defaults if d and d.value is not None]
        if any(close(value, one) for one in values):
            return None
        if table is None:  # A link to one cell may pick another row of the same table on purpose.
            chosen = Slot(slot.column, slot.sheet, row, actual=value, context=slot.context)
            return values[0] if values and not default_in(self._forms, chosen) else None
        is_listed = any(map(partial(_is_listed, label), lists))
        if not is_listed and (own := self._in_own_row(cell, table, label)):
            # The user has added this name to the list, or has translated both.
            found = self._grid.read(self._unedited.get(own))
            return None if close(value, found) else found
        reads = self._grid.formulas.areas(cell)
        is_other_row = any(area.tab == cell.tab and area.top != cell.row for area in reads)
        if is_listed or (is_other_row and not cited.within):
            return values[0] if values else BLANK
        return None

    def _in_own_row(self, cell: Cell, table: Area, label: str) -> Cell | None:
        """The cell that a look-up of this label would take."""
        plain = self._grid.formulas.plain.get(cell)
        calls = (n for n in walk(plain.shape.tree) if isinstance(n, Call)) if plain else ()
        index = next((call.args[2] for call in calls if call.name == "VLOOKUP"), None)
        if not isinstance(index, Literal):
            return None
        names = (Cell(table.tab, row, table.left) for row in range(table.top, table.bottom + 1))
        found = next((c for c in names if identity(self._grid.text(c)) == identity(label)), None)
        return found and found._replace(column=table.left + int(number_in(index.value)) - 1)

    def _shared_formula(self, cell: Cell, row: FormRow) -> str:
        """A look-up formula that two other rows of the column share, shifted to this row."""
        assert row.frame
        formulas = self._grid.book.formulas
        others = (cell._replace(row=at) for at in range(row.frame.top + 1, row.frame.bottom))
        moved = [shifted(formulas[c], cell.row - c.row, 0) for c in others if c in formulas]
        moved = [formula for formula in moved if "VLOOKUP" in formula and formula != formulas[cell]]
        return next((formula for formula in moved if moved.count(formula) > 1), "")

    def _edits_behind(self, cell: Cell) -> tuple[Cell, ...]:
        """The edited cells whose figure this cell shows, or else all that it depends on."""
        grid, seen, pending = self._grid, {cell}, [cell]
        while pending:
            new = grid.formulas.reads(pending.pop()) - seen
            seen |= new
            pending += new
        edits = [other for other in self.tables.edits if other in seen]
        values = (grid.values.get(cell), self._unedited.get(cell))
        same = [c for c in edits if (grid.values.get(c), self.tables.edits[c].published) == values]
        return tuple(same or edits)


def _is_listed(label: str, name: str) -> bool:
    """Whether the list `name` has a label, either alone or joined with a choice."""
    texts = map(identity, choices(name))
    return any(identity(label) in (text, text.rpartition(CONTEXT_JOINT)[0]) for text in texts)
