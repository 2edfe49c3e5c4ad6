"""Shares and choices that a workbook has no column for, worked out from the cells that use them."""

from __future__ import annotations

from ....core.amounts import close, number_in, rounding
from ....core.notation import BLANK, Key
from ....forms.declaration import Column, Inference
from ....forms.expression import Choice, OwnColumn
from ....spreadsheet.cells import Cell
from ..provenance import default_of_row
from ..slots import FormRow, SlotValue, actual, expected, operands, visible_operands
from .terms import Terms

_SHARE_ROUNDING = 0.011
_PROBE = 2.0**20


class Shares:
    def __init__(self, resolver: Terms) -> None:
        self._resolver, self._grid = resolver, resolver.grid
        self._known: dict[tuple[FormRow, str], dict[FormRow, SlotValue]] = {}
        self.guessed: set[FormRow] = set()
        """Rows whose parts of a load cannot be told apart, as several links are broken."""

    def inferred(self, row: FormRow, column: Column) -> SlotValue | None:
        """The value that the workbook implies for this column, if it implies one."""
        sheet, has_cell = row.sheet, row.cell(column.id) is not None
        if column.infer:
            return None if has_cell else self._choice(row, column, column.infer)
        if column.options and not has_cell:
            return self._choice_of_default(row, column)
        if row.variant and (variant := sheet.variants[row.variant]).given:
            if variant.given != column.id or has_cell:
                return None
            group = [r for r in self._resolver.tables[sheet.table] if r.variant == row.variant]
            link = sheet.columns[next(iter(variant.expressions))]
            return self._parts(group, link, column).get(row, 1 / len(group))
        for link in sheet.lettered:
            if link.shared and link.shared.share == column.id:
                rows = self._resolver.matching(sheet.table, row, (link.shared.by,))
                group = [other for other in rows if other.variant in ("", row.variant)]
                if link.shared.partly:
                    return None if has_cell else self._parts(group, link, column).get(row)
                return self._split(group, link, column).get(row)
        return None

    def _choice_of_default(self, row: FormRow, choice: Column) -> str | None:
        """The option whose defaults the row has, if they are not those of the option on offer."""
        usual = self._resolver.term(choice.expression, row) if choice.expression else None
        picked = [
            c for c in row.sheet.lettered if c.cited and c.cited.within == OwnColumn(choice.id)
        ]

        def fits(option: str) -> int:
            defaults = (default_of_row(self._resolver.forms, row, c, option) for c in picked)
            pairs = zip(defaults, picked, strict=True)
            return sum(d is not None and d.value == self._value(row, c) for d, c in pairs)

        best = max(choice.options, key=fits)
        return best if fits(best) > fits("" if usual is None else str(expected(usual))) else None

    def _source(self, row: FormRow, link: Column, share: Column) -> float:
        expression = row.sheet.expression(link, row.variant)
        term = self._resolver.term(expression, row, **{share.id: 1.0}) if expression else None
        return 0.0 if term is None else number_in(actual(term))

    def _value(self, row: FormRow, link: Column) -> SlotValue | None:
        cell = row.cell(link.id)
        return self._grid.amount(cell) if cell else BLANK

    def _parts(self, group: list[FormRow], link: Column, share: Column) -> dict[FormRow, SlotValue]:
        """Each row's share of the load that a group divides. Empty if a lone row takes it all."""
        if (group[0], share.id) not in self._known:
            source = self._source(group[0], link, share)
            found: dict[FormRow, SlotValue | None] = {}
            if len(group) > 1 or (source and self._shows_its_share(group[0], link, source)):
                found = {row: self._part(row, link, share, source) for row in group}
            # A broken link gets the share that the others leave, and so shows up as wrong.
            left = max(1 - sum(number_in(found[row]) for row in found if not row.is_apart), 0.0)
            broken = [row for row, part in found.items() if part is None]
            unknown = [row for row in broken if not row.is_apart]
            self.guessed.update(row for row in broken if row.is_apart or unknown[1:])
            guesses = {row: left / len(unknown) if row in unknown else 0.0 for row in broken}
            self._known[group[0], share.id] = {
                row: guesses[row] if part is None else part for row, part in found.items()
            }
        return self._known[group[0], share.id]

    def _part(self, row: FormRow, link: Column, share: Column, source: float) -> SlotValue | None:
        value, cell = self._value(row, link), row.cell(link.id)
        assert cell
        if isinstance(value, Key) and value.codes:
            return value
        if not source or self._strays(row, link, share):
            part = self._probed_factor(cell)
        else:
            part = value / source if isinstance(value, float) else None
        return part if part is not None and 0 <= part <= 1 + _SHARE_ROUNDING else None

    def _probed_factor(self, cell: Cell) -> float | None:
        """The factor that a formula applies to the one form cell it reads, found by a trial."""
        outside = self._resolver.evidence.outside_cells(cell)
        reads = self._grid.formulas.reads(cell).difference(outside)
        if len(reads) != 1:
            return None
        result = self._grid.evaluate(dict.fromkeys(reads, _PROBE)).get(cell)
        return result / _PROBE if isinstance(result, float) else None

    def _shows_its_share(self, row: FormRow, link: Column, source: float) -> bool:
        """Whether the link multiplies by a fraction that stands in a cell outside the forms."""
        cell = row.cell(link.id)
        assert cell
        outside = self._resolver.evidence.outside_cells(cell)
        fractions = [number_in(self._grid.values.get(read)) for read in outside]
        return any(0 < f < 1 and close(self._value(row, link), f * source) for f in fractions)

    def _strays(self, row: FormRow, link: Column, share: Column) -> bool:
        """Whether a link reads the forms, but not the load that it should take a part of."""
        cell, expression = row.cell(link.id), row.sheet.expression(link, row.variant)
        assert cell and expression
        evidence, reads = self._resolver.evidence, self._grid.formulas.reads(cell)
        if not evidence.reads_from(cell) or evidence.reads_from(cell, [row.sheet.table]):
            return False
        sources = list(visible_operands(self._resolver.term(expression, row, **{share.id: 1.0})))
        sources += [part for slot in sources if slot.row is None for part in operands(slot.term)]
        return not any(slot.cell in reads for slot in sources)

    def _split(self, group: list[FormRow], link: Column, share: Column) -> dict[FormRow, SlotValue]:
        """Each row's share, if the rows divide a whole amount differently from the offer."""
        if (group[0], share.id) not in self._known:
            source = self._source(group[0], link, share)
            values = [self._value(row, link) for row in group]
            whole, slack = sum(map(number_in, values)), sum(map(rounding, values))
            is_valid = None not in values and min(map(number_in, values)) >= 0
            adds_up = is_valid and close(whole, source, slack)
            usual = all(self._is_usual(row, link, share, source) for row in group)
            shares: dict[FormRow, SlotValue] = {}
            if source and adds_up and not usual:
                shares = {row: number_in(v) / source for row, v in zip(group, values, strict=True)}
            self._known[group[0], share.id] = shares
        return self._known[group[0], share.id]

    def _is_usual(self, row: FormRow, link: Column, share: Column, source: float) -> bool:
        cell, value = row.cell(share.id), self._value(row, link)
        term = self._resolver.term(share.expression, row) if share.expression and not cell else None
        offered = [] if term is None else [actual(term), expected(term)]
        parts = [self._grid.amount(cell)] if cell else offered
        return any(close(value, source * number_in(part), rounding(value)) for part in parts)

    def _choice(self, row: FormRow, column: Column, infer: Inference) -> str:
        """`infer.option` if the shares add up to 1 and the link is unusual, else the first one."""
        whole = 0.0
        for other in self._resolver.matching(row.sheet.table, row, (infer.by,)):
            values = {c.id: number_in(self._value(other, c)) for c in other.sheet.lettered}
            term = self._resolver.term(infer.whole, other, **values)
            whole += 0.0 if term is None else actual(term)
        link = row.sheet.columns[infer.column]
        assert isinstance(link.expression, Choice)
        special, usual = (self._resolver.term(branch, row) for branch in link.expression[1:])
        value = self._value(row, link)
        if special is None or (usual is not None and close(value, actual(usual), rounding(value))):
            return column.options[0]
        return infer.option if abs(whole - 1) <= _SHARE_ROUNDING else column.options[0]
