"""Find a sheet's special rows: those that take a part of a total, or stand for all groups."""

from collections.abc import Mapping

from ....core.amounts import number_in
from ....core.notation import BLANK
from ....forms.declaration import Sheet, Variant
from ....forms.expression import OwnColumn, column_refs, walk
from ....formsets.common.calculation import is_all
from ....formsets.common.fields import ALL, MAX_LABEL
from ..slots import FormRow
from .evidence import Evidence


def sort_into_variants(
    sheet: Sheet, tables: Mapping[str, list[FormRow]], evidence: Evidence
) -> None:
    rows = tables[sheet.table]
    for variant in sheet.variants.values():
        test = _Membership(sheet, variant, tables, evidence)
        for row in [row for row in rows if not row.variant and test.holds(row)]:
            row.variant = variant.name
            if variant.mark and not row.mark and test.has_its_inputs(row):
                row.mark, row.is_mark_implied = variant.mark, True
            if variant.all and not row.is_ours:
                row.keys[variant.all] = ALL
            elif not row.is_ours and sheet.primary and sheet.primary.id in row.matched:
                # It is named after the row that it comes from, but has factors of its own.
                name = f"{row.name} ({variant.name})"[-MAX_LABEL:].strip()
                row.keys[sheet.primary.id] = row.printed[sheet.primary.id] = name


class _Membership:
    def __init__(
        self,
        sheet: Sheet,
        variant: Variant,
        tables: Mapping[str, list[FormRow]],
        evidence: Evidence,
    ) -> None:
        self.sheet, self.variant, self.tables, self.evidence = sheet, variant, tables, evidence
        self.rows = tables[sheet.table]
        self.link = sheet.columns[next(iter(variant.expressions))]
        self.usual, self.special = sheet.sources(self.link), sheet.sources(self.link, variant.name)
        lookups = (r.by for r in column_refs(self.link.expression) if r.function == "lookup")
        self.by = next(lookups, ())

    def holds(self, row: FormRow) -> bool:
        if cell := row.cell(self.variant.given):
            return self.evidence.grid.amount(cell) != BLANK
        if self.variant.given in self.sheet.added:
            return False
        if row.is_ours:
            return is_all(row.keys[self.variant.all])
        if not self._is_stray(row) or not all(self.tables[table] for table in self.special):
            return False
        return self._stands_for_all(row, self.variant) if self.variant.all else self._is_part(row)

    def has_its_inputs(self, row: FormRow) -> bool:
        """Whether the row has a number in each column that the variant's expressions read."""
        parts = (
            part for one in filter(None, self.variant.expressions.values()) for part in walk(one)
        )
        cells = (row.cell(part.column) for part in parts if isinstance(part, OwnColumn))
        return all(cell and isinstance(self.evidence.grid.amount(cell), float) for cell in cells)

    def _is_stray(self, row: FormRow) -> bool:
        """Whether the usual link finds nothing for a row."""
        return not row.matched.issuperset(self.by)

    def _is_part(self, row: FormRow) -> bool:
        cell, reads = row.cell(self.link.id), self.evidence.reads_from
        if self.usual == self.special and not all(map(self._is_stray, self.rows)):
            # If other rows link to their own source row, this one must read the total.
            takes_total = not self.evidence.rows_read(cell, self.special[0])
            return reads(cell, self.special) and takes_total and not self._takes_too_much()
        if reads(cell, self.special):
            return True
        if reads(cell, self.usual) or not any(self.tables[table] for table in self.usual):
            return False
        wholes = (variant for variant in self.sheet.variants.values() if variant.all)
        return not any(row.matched and self._stands_for_all(row, whole) for whole in wholes)

    def _takes_too_much(self) -> bool:
        """Whether the other rows leave nothing for such a row, which is then the one at fault."""
        grid, sources = self.evidence.grid, self.tables[self.special[0]]
        taken = (row.cell(self.link.id) for row in self.rows)
        given = (row.cell(row.sheet.lettered[-1].id) for row in sources)
        took, gave = (
            sum(number_in(grid.amount(c)) for c in cells if c) for cells in (taken, given)
        )
        return took > gave * 1.005

    def _stands_for_all(self, row: FormRow, variant: Variant) -> bool:
        """Whether a row stands for all groups, as the only row with its other labels."""
        if variant.all in row.matched:
            return False
        others = [key.id for key in self.sheet.keys if key.id != variant.all and not key.optional]
        if not others:
            read = self.evidence.rows_read(row.cell(self.link.id), self.special[0])
            return len(read) in (0, len(self.tables[self.special[0]]))
        same = [r for r in self.rows if not r.variant and r.key(*others) == row.key(*others)]
        return row.matched.issuperset(others) and same == [row]
