"""Tell the special rows of a sheet: those that take a part of a total, or stand for all groups."""

from __future__ import annotations

from collections.abc import Mapping

from ...forms.declaration import Sheet, Variant
from ...forms.expression import reaches
from ...inventory.calculation import is_all
from ...inventory.fields import ALL
from ...notation import BLANK
from .evidence import Evidence
from .slots import Row


def sort_into_variants(sheet: Sheet, tables: Mapping[str, list[Row]], evidence: Evidence) -> None:
    rows = tables[sheet.table]
    for variant in sheet.variants.values():
        test = _Membership(sheet, variant, tables, evidence)
        for row in [row for row in rows if not row.variant and test.holds(row)]:
            row.variant = variant.name
            if variant.all and not row.is_ours:
                row.keys[variant.all] = ALL


class _Membership:
    def __init__(
        self, sheet: Sheet, variant: Variant, tables: Mapping[str, list[Row]], evidence: Evidence
    ) -> None:
        self.sheet, self.variant, self.tables, self.evidence = sheet, variant, tables, evidence
        self.rows = tables[sheet.table]
        self.link = sheet.columns[next(iter(variant.expressions))]
        self.usual, self.special = sheet.sources(self.link), sheet.sources(self.link, variant.name)
        self.by = next(r.by for r in reaches(self.link.expression) if r.function == "lookup")

    def holds(self, row: Row) -> bool:
        if cell := row.cell(self.variant.given):
            return self.evidence.grid.amount(cell) != BLANK
        if row.is_ours:
            return is_all(row.keys[self.variant.all])
        if not self._is_stray(row) or not all(self.tables[table] for table in self.special):
            return False
        return self._stands_for_all(row, self.variant) if self.variant.all else self._is_part(row)

    def _is_stray(self, row: Row) -> bool:
        """Whether the usual link finds nothing for a row."""
        return not row.matched.issuperset(self.by)

    def _is_part(self, row: Row) -> bool:
        cell, reads = row.cell(self.link.id), self.evidence.reads_from
        if self.usual == self.special and not all(map(self._is_stray, self.rows)):
            # Beside rows that each take their own, only one that reads the total is a part of it.
            return reads(cell, self.special) and not self.evidence.rows_read(cell, self.special[0])
        if reads(cell, self.special):
            return True
        if reads(cell, self.usual) or not any(self.tables[table] for table in self.usual):
            return False
        wholes = (variant for variant in self.sheet.variants.values() if variant.all)
        return not any(row.matched and self._stands_for_all(row, whole) for whole in wholes)

    def _stands_for_all(self, row: Row, variant: Variant) -> bool:
        """Whether it is the only row with its other labels."""
        if variant.all in row.matched:
            return False
        others = [key.id for key in self.sheet.keys if key.id != variant.all and not key.optional]
        if not others:
            return True
        same = [r for r in self.rows if not r.variant and r.key(*others) == row.key(*others)]
        return row.matched.issuperset(others) and same == [row]
