"""Turn the declarations into a term for every cell of this workbook, and tell its inputs.

Besides the declared inputs, a cell is an input when the rulings allow it: a figure typed where
its source sheet is empty, a share typed over the one on offer, a load split over rows.
"""

from __future__ import annotations

from dataclasses import replace

from ...forms import expression as e
from ...forms.declaration import Column, FormSet, Sheet
from ...notation import BLANK, Key
from ..cells import Cell
from ..layout import Frame
from ..write.formulas import KEY_JOINT
from .amounts import close, number_in, rounding
from .grid import Grid
from .naming import Namer
from .provenance import default_in
from .shares import Shares
from .slots import Add, Apply, Figure, Row, Slot, Term, actual, operands, right
from .wording import folded, resembling


class Resolver:
    def __init__(
        self, forms: FormSet, grid: Grid, frames: dict[str, Frame], tables: dict[str, list[Row]]
    ) -> None:
        self.forms, self.grid, self.frames, self.tables = forms, grid, frames, tables
        self.namer = Namer(forms, grid, tables)
        self.namer.name_all()
        self.slots: list[Slot] = []
        """Each after those that it is worked out from."""
        self.aliases: dict[str, list[Row]] = {table: [] for table in forms.sheets}
        """Rows of factors again, under the names by which other sheets use them."""
        self._totals: dict[tuple[str, str], Slot] = {}
        self._groups: dict[tuple[str, tuple[str, ...]], dict[tuple[str, ...], list[Row]]] = {}
        self._shares = Shares(self)

    def resolve_all(self) -> None:
        for sheet, column in self.forms.columns():
            for row in self.tables[sheet.table]:
                self.slot(row, column.id)
            if column.total:
                self.total(sheet, column)

    def slot(self, row: Row, name: str) -> Slot:
        if name not in row.slots:
            row.slots[name] = self.settle(self._decide(row, row.sheet.columns[name]))
        return row.slots[name]

    def total(self, sheet: Sheet, column: Column) -> Slot:
        if (sheet.table, column.id) not in self._totals:
            frame, cell = self.frames.get(sheet.table), None
            if frame and frame.total_row and column.id in frame.columns:
                cell = frame.cell(column.id, frame.total_row)
                cell = None if self._is_idle(cell, frame) else cell
            slot = self.found(column, cell, sheet)
            slot.term = Add(tuple(self.slot(row, column.id) for row in self.tables[sheet.table]))
            self._totals[sheet.table, column.id] = self.settle(slot)
        return self._totals[sheet.table, column.id]

    def found(self, column: Column, cell: Cell | None, sheet: Sheet | None = None) -> Slot:
        """A slot with the value that its cell has."""
        value: Figure | None = self.grid.amount(cell) if cell else BLANK
        if cell and (column.options or column.joins) and (text := self.grid.text(cell).lower()):
            value = text if column.joins or text in column.options else None
        unreadable = value is None
        return Slot(
            column,
            sheet,
            None,
            cell,
            actual=BLANK if value is None else value,
            unreadable=unreadable,
        )

    def settle(self, slot: Slot) -> Slot:
        if slot.term is not None and slot.cell is None:
            slot.actual = actual(slot.term)
        slot.right = slot.actual if slot.term is None else right(slot.term)
        self.slots.append(slot)
        return slot

    def matching(self, table: str, row: Row | None, by: tuple[str, ...]) -> list[Row]:
        """The rows of a table that have this row's labels."""
        if not by or row is None:
            return self.tables[table]
        if (table, by) not in self._groups:
            groups = self._groups[table, by] = {}
            for other in self.tables[table]:
                groups.setdefault(other.key(*by), []).append(other)
        return self._groups[table, by].get(row.key(*by), [])

    def term(self, expression: e.Expression, row: Row | None, **assumed: Term) -> Term | None:
        """None if it needs a row that is not there."""
        match expression:
            case e.Number(value, _) | e.Word(value):
                return value
            case e.Own(name):
                assert row
                return assumed[name] if name in assumed else self.slot(row, name)
            case e.Choice(condition, then, otherwise):
                test = self.term(condition, row)
                return self.term(
                    then if test is not None and right(test) else otherwise, row, **assumed
                )
            case e.Operation(operator, first, second):
                terms = self.term(first, row, **assumed), self.term(second, row, **assumed)
                return (
                    None
                    if terms[0] is None or terms[1] is None
                    else Apply(operator, terms[0], terms[1])
                )
        assert isinstance(expression, e.Reach)
        return self._reach(expression, row)

    def _reach(self, reach: e.Reach, row: Row | None) -> Term | None:
        sheet = self.forms.sheets[reach.table]
        if reach.function == "total":
            return self.total(sheet, sheet.columns[reach.column])
        rows = self.matching(reach.table, row, reach.by)
        match reach.function:
            case "lookup":
                first = rows[0] if rows else row and self._alias(reach, row)
                return self.slot(first, reach.column) if first else None
            case "above":
                return None if rows[0] is row else self.slot(rows[0], reach.column)
            case "once":
                return self.slot(rows[0], reach.column) if rows[0] is row else BLANK
            case "is_default":
                return float(
                    row is not None
                    and default_in(self.forms, self.slot(row, reach.column)) is not None
                )
        terms = tuple(term for other in rows if (term := self.term(reach.of, other)) is not None)
        return Add((0.0, *terms) if reach.function == "sum" else terms)

    def _alias(self, reach: e.Reach, row: Row) -> Row | None:
        """The row of factors that a row uses although it has another name."""
        sheet, rows = self.forms.sheets[reach.table], self.tables[reach.table]
        if sheet.has_total or len(reach.by) != 1 or not row.frame or row.frame.ours:
            return None
        label = reach.by[0]
        for alias in self.aliases[reach.table]:
            if alias.key(label) == row.key(label):
                return alias
        column = next(c for c in row.sheet.lettered if reach in e.reaches(c.expression))
        names = {folded(other.printed.get(label, "")): other for other in reversed(rows)}
        used = [names.get(folded(row.printed.get(label, "")) or "?")]
        for sibling in self.matching(row.sheet.table, row, reach.by) if not used[0] else ():
            drawn = self.namer.drawn_on(sibling, column, reach.table)
            alike = len({self.slot(other, reach.column).actual for other in drawn}) == 1
            used += drawn[:1] if alike else []
        used = [other for other in used if other] or [
            names.get(resembling(row.keys[label], names) or "?")
        ]
        if not row.keys[label] or not (chosen := max(used, key=used.count)):
            return None
        self.slot(chosen, reach.column)
        self.aliases[reach.table].append(replace(chosen, keys={label: row.keys[label]}))
        return self.aliases[reach.table][-1]

    def _decide(self, row: Row, column: Column) -> Slot:
        cell = None if column.sums else row.cell(column.id)
        slot = self.found(column, cell and self.grid.anchor(cell), row.sheet)
        slot.row = row
        expression = row.sheet.expression(column, row.variant)
        if column.joins:
            slot.term = (
                KEY_JOINT.join(row.printed.get(label, "") for label in column.joins).lower().strip()
            )
            return slot
        if (inferred := self._shares.inferred(row, column)) is not None:
            offer = self.term(expression, row) if expression and column.infer else None
            return Slot(column, row.sheet, row, offer=offer, actual=inferred, inferred=True)
        if expression is None:
            return slot
        term = self.term(expression, row)
        if slot.cell and column is not row.sheet.result and self._is_skipped(slot.cell, row):
            slot.cell = None
        if column.role == "offer":
            is_input = term is None or self._overrides(slot, term)
            slot.term, slot.offer = (None, term) if is_input else (term, None)
        elif not (column.typed and slot.cell and self._stands_alone(slot, row, expression, term)):
            slot.term = BLANK if term is None else term
        slot.unmatched = term is None and column.role == "link"
        return slot

    def _is_idle(self, cell: Cell, frame: Frame) -> bool:
        return not frame.ours and self.grid.is_empty(cell) and cell not in self.grid.read_cells

    def _is_skipped(self, cell: Cell, row: Row) -> bool:
        """Whether the row's result does without this cell, which was therefore left empty."""
        result = row.cell(row.sheet.lettered[-1].id)
        return bool(
            row.frame
            and result
            and self._is_idle(cell, row.frame)
            and not self.grid.is_empty(result)
        )

    def forms_read(self, cell: Cell) -> list[Cell]:
        """The cells of forms that a formula reads."""
        frames = [frame.area for frame in self.frames.values()]
        return [
            read for read in self.grid.formulas.reads(cell) if any(a.holds(read) for a in frames)
        ]

    def _overrides(self, slot: Slot, term: Term) -> bool:
        """Whether a cell that offers a value holds one of the compiler's own instead."""
        cell = slot.cell
        if cell is None or self.grid.is_empty(cell):
            return False
        areas = [frame.area for frame in self.frames.values()]
        read = self.grid.formulas.areas(cell)
        if not any(
            a.tab == b.tab
            and a.top <= b.bottom
            and b.top <= a.bottom
            and a.left <= b.right
            and b.left <= a.right
            for a in read
            for b in areas
        ):
            # Our formula for a constant offer reads its row's label, so this is someone else's.
            return True
        expected = actual(term)
        if slot.actual == expected or (
            not isinstance(expected, str) and close(slot.actual, expected)
        ):
            return False
        if copied := self.grid.copied(cell):
            return (copied.tab, copied.column) == (
                cell.tab,
                cell.column,
            ) and slot.column.differs == "never"
        assert slot.row and slot.row.frame
        return not slot.unreadable and not slot.row.frame.ours and not isinstance(term, Slot)

    def _stands_alone(
        self, slot: Slot, row: Row, expression: e.Expression, term: Term | None
    ) -> bool:
        """Whether a linked or computed cell holds a figure that counts as an input."""
        cell, column = slot.cell, slot.column
        assert cell and row.frame
        if slot.actual == BLANK or (self.grid.is_formula(cell) and slot.unreadable):
            return (
                slot.unreadable
                and not self.grid.is_formula(cell)
                and (term is None or right(term) == BLANK)
            )
        if term is None:
            return not (row.frame.ours and self.grid.is_formula(cell) and self.forms_read(cell))
        if right(term) == BLANK or self._has_no_source(expression, row):
            drawn = row.sheet.sources(column, row.variant) or [row.sheet.table]
            is_own = not self.namer.reads_from(cell, drawn)
            return (
                is_own
                and (row.frame.ours and not self.grid.is_formula(cell) or slot.actual != 0.0)
                and slot.actual != actual(term)
            )
        if (printed := column.published) and slot.actual == printed.typed:
            return close(right(term), printed.computed)
        return (
            self._is_part(slot, row, term)
            if column.parts
            else column.blend and self._is_blend(slot, row, term)
        )

    def _has_no_source(self, expression: e.Expression, row: Row) -> bool:
        sums = [reach for reach in e.reaches(expression) if reach.function == "sum"]
        return bool(sums) and not any(self.matching(reach.table, row, reach.by) for reach in sums)

    def _is_part(self, slot: Slot, row: Row, term: Term) -> bool:
        """Whether rows of one name divide their source's load between them."""
        rows = self.matching(row.sheet.table, row, tuple(row.keys))
        parts = [self.grid.amount(cell) for other in rows if (cell := other.cell(slot.column.id))]
        whole, slack = sum(map(number_in, parts)), sum(map(rounding, parts))
        return len(rows) > 1 and not row.variant and close(whole, actual(term), slack)

    def _is_blend(self, slot: Slot, row: Row, term: Term) -> bool:
        """Whether a factor is a weighted mean of those on its source sheet."""
        source = next(operands(term))
        assert slot.cell and source.sheet
        rows = self.tables[source.sheet.table]
        factors = [self.slot(other, source.column.id) for other in rows]
        values = [factor.actual for factor in factors if isinstance(factor.actual, float)]
        value = slot.actual
        if len(values) < 2 or isinstance(value, Key | str) or close(value, source.actual):
            return False
        named = {area for area in self.grid.formulas.areas(slot.cell) if area.size == 1}
        weighed = sum(any(area.holds(f.cell) for area in named) for f in factors if f.cell) > 1
        is_free = (
            bool(row.source) or not source.sheet.keys or source.sheet.keys[0].id not in row.exact
        )
        return (weighed or is_free) and min(values) <= value <= max(values)
