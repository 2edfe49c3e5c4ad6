"""Turn a declared expression into a term over the slots of one workbook."""

from abc import ABC, abstractmethod
from dataclasses import replace
from itertools import product

from ....core.notation import BLANK
from ....core.wording import folded, resembling
from ....forms import expression as e
from ....forms.declaration import Column, Sheet
from ....forms.markup import plain
from ....forms.sets import FormSet
from ....spreadsheet.cells import Cell
from ...grid import Grid
from ...layout.frames import Frame
from ..locator import Located
from ..provenance import default_in
from ..slots import Add, Apply, FormRow, Slot, SlotValue, Term, actual, expected
from .evidence import Evidence
from .match_by_name import NameMatcher


class Terms(ABC):
    """Builds terms and holds the slots. Each slot is made when a term first needs it."""

    def __init__(
        self, forms: FormSet, grid: Grid, located: Located, tables: dict[str, list[FormRow]]
    ) -> None:
        self.forms, self.grid, self.frames, self.tables = forms, grid, located.frames, tables
        self.option, self.every = located.option, list(located.rows)
        self.present = {t for t, s in forms.sheets.items() if not s.optional or t in self.frames}
        """All tables but the optional ones that the workbook lacks."""
        self.evidence = Evidence(grid, self.every, tables)
        NameMatcher(forms, self.evidence, tables).name_all()
        self.slots: list[Slot] = []
        """All slots, each after the slots that it is computed from."""
        self.aliases: dict[str, list[FormRow]] = {table: [] for table in forms.sheets}
        """By table, copies of factor rows under the other names that later sheets use."""
        self._totals: dict[tuple[str, str], Slot] = {}
        self._groups: dict[tuple[str, tuple[str, ...]], dict[tuple[str, ...], list[FormRow]]] = {}
        self._unworked: dict[Frame, bool] = {}

    @abstractmethod
    def _decide(self, row: FormRow, column: Column) -> Slot:
        """Make the slot of a row and column: either an input, or one with its term."""

    def slot(self, row: FormRow, name: str) -> Slot:
        if name not in row.slots:
            column = row.sheet.columns[name]
            if column.above and row.before:
                row.slots[name] = self.slot(self.tables[row.sheet.table][0], name)
            else:
                row.slots[name] = self.settle(self._decide(row, column))
        return row.slots[name]

    def total(self, sheet: Sheet, column: Column) -> Slot:
        if (sheet.table, column.id) not in self._totals:
            frame, cell = self.frames.get(sheet.table), None
            if frame and frame.total_row and column.total and column.id in frame.columns:
                cell = frame.cell(column.id, frame.total_row)
            is_idle = frame is not None and cell is not None and self._is_idle(cell, frame)
            slot = self.found(column, None if is_idle else cell, sheet)
            slot.unfilled = cell if self._is_unfilled(cell, frame) else None
            rows = tuple(self.slot(row, column.id) for row in self.tables[sheet.table])
            slot.term = Add(rows, of_results=column is sheet.result)
            self._totals[sheet.table, column.id] = self.settle(slot)
        return self._totals[sheet.table, column.id]

    def found(self, column: Column, cell: Cell | None, sheet: Sheet | None = None) -> Slot:
        """A new slot that holds a cell's value, or is marked as unreadable."""
        value: SlotValue | None = self.grid.amount(cell) if cell else BLANK
        if cell and (column.options or column.joins) and (text := self.grid.text(cell).lower()):
            value = text if column.joins or text in column.options else None
        if cell and column.role == "constant" and value is None:
            assert isinstance(column.expression, e.Number)
            spellings = plain(column.symbol), column.expression.text
            is_printed = self.grid.text(cell).replace("^", "") in filter(None, spellings)
            value = column.expression.value if is_printed else None
        if value is None:
            return Slot(column, sheet, cell=cell, unreadable=True)
        return Slot(column, sheet, cell=cell, actual=value)

    def settle(self, slot: Slot) -> Slot:
        if slot.term is not None and slot.cell is None and not slot.left_out:
            slot.actual = actual(slot.term)
        slot.expected = slot.actual if slot.term is None else expected(slot.term)
        self.slots.append(slot)
        return slot

    def matching(self, table: str, row: FormRow | None, by: tuple[str, ...]) -> list[FormRow]:
        """The rows of a table that have this row's labels."""
        if not by or row is None:
            return self.tables[table]
        if (table, by) not in self._groups:
            groups = self._groups[table, by] = {}
            for other in self.tables[table]:
                groups.setdefault(other.key(*by), []).append(other)
        return self._groups[table, by].get(row.key(*by), [])

    def term(self, expression: e.Expression, row: FormRow | None, **assumed: Term) -> Term | None:
        """The term of an expression in a row. None if it needs a row that is missing."""
        match expression:
            case e.Number(value, _) | e.Word(value):
                return value
            case e.Nothing():
                return None
            case e.OwnColumn(name):
                assert row
                if name in row.sheet.labels:
                    return row.keys[name]
                return assumed[name] if name in assumed else self.slot(row, name)
            case e.Choice():
                return self.term(self._branch(expression, row), row, **assumed)
            case e.Operation(operator, first, second):
                one, other = self.term(first, row, **assumed), self.term(second, row, **assumed)
                return None if one is None or other is None else Apply(operator, one, other)
        assert isinstance(expression, e.ColumnRef)
        return self._ref_term(expression, row)

    def _ref_term(self, ref: e.ColumnRef, row: FormRow | None) -> Term | None:
        sheet = self.forms.sheets[ref.table]
        if ref.function == "total":
            return self.total(sheet, sheet.columns[ref.column])
        if ref.function in e.DIRECT:
            return self._direct(ref, row)
        rows = self.matching(ref.table, row, ref.by)
        match ref.function:
            case "lookup":
                first = rows[0] if rows else row and self._alias(ref, row)
                return self.slot(first, ref.column) if first else None
            case "above":
                return None if rows[0] is row else self.slot(rows[0], ref.column)
            case "once":
                return self.slot(rows[0], ref.column) if rows[0] is row else BLANK
            case "is_default":
                assert row
                return float(default_in(self.forms, self.slot(row, ref.column)) is not None)
        terms = tuple(term for other in rows if (term := self.term(ref.of, other)) is not None)
        return Add((0.0, *terms) if ref.function == "sum" else terms)

    def _direct(self, ref: e.ColumnRef, row: FormRow | None) -> Term:
        """The slot that `same`, `last` or `the` refers to, or a blank if that row is missing."""
        rows = self.tables[ref.table]
        if ref.function == "the":
            index = self.forms.sheets[ref.table].rows[0].fixed.index(ref.row)
        else:
            index = row.index - (ref.function == "last") if row else -1
        return self.slot(rows[index], ref.column) if 0 <= index < len(rows) else BLANK

    def _alias(self, ref: e.ColumnRef, row: FormRow) -> FormRow | None:
        """The row of factors that a row uses although it has another name."""
        if self.forms.sheets[ref.table].has_total or len(ref.by) != 1 or row.is_ours:
            return None
        label, aliases = ref.by[0], self.aliases[ref.table]
        if not row.keys[label]:
            return None
        known = next((alias for alias in aliases if alias.key(label) == row.key(label)), None)
        if known is None and (meant := self._row_meant(ref, row)):
            self.slot(meant, ref.column)
            known = replace(meant, keys={label: row.keys[label]})
            aliases.append(known)
        return known

    def _row_meant(self, ref: e.ColumnRef, row: FormRow) -> FormRow | None:
        label = ref.by[0]
        names = {folded(r.printed.get(label, "")): r for r in reversed(self.tables[ref.table])}
        if (text := folded(row.printed.get(label, ""))) and text in names:
            return names[text]
        columns = [c for c in row.sheet.lettered if ref in e.column_refs(c.expression)]
        votes: list[FormRow] = []
        for sibling, column in product(self.matching(row.sheet.table, row, ref.by), columns):
            drawn = self.evidence.drawn_on(sibling, column, ref.table)
            if len({self.slot(other, ref.column).actual for other in drawn}) == 1:
                votes.append(drawn[0])
        if votes:
            return max(votes, key=votes.count)
        similar = resembling(row.keys[label], names)
        return names[similar] if similar else None

    def _branch(self, choice: e.Choice, row: FormRow | None) -> e.Expression:
        test = self.term(choice.condition, row)
        return choice.then if test is not None and expected(test) else choice.otherwise

    def _is_unfilled(self, cell: Cell | None, frame: Frame | None) -> bool:
        return bool(cell and frame and self._is_unworked(frame) and self._is_idle(cell, frame))

    def _is_unworked(self, frame: Frame) -> bool:
        """Whether a typed-up form was left without any of its results."""
        sheet = frame.sheet
        if frame not in self._unworked:
            cells = (r.cell(sheet.main.id) for r in self.tables[sheet.table] if r.frame is frame)
            is_free = bool(sheet.rows) and not sheet.has_fixed_rows
            self._unworked[frame] = is_free and all(c and self._is_idle(c, frame) for c in cells)
        return self._unworked[frame]

    def _is_idle(self, cell: Cell, frame: Frame) -> bool:
        return not frame.ours and self.grid.is_empty(cell) and cell not in self.grid.read_cells
