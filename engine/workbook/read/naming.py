"""Tell which row of an earlier sheet a row means, however its label is spelt.

The evidence is, in order: the label itself, the cells that the row's formulas read, and the
figures that it copies. Our own template needs none of this, as its formulas go by the label.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from ...forms.declaration import Column, FormSet, Label, Sheet, Variant
from ...forms.expression import reaches
from ...inventory.calculation import is_all
from ...inventory.fields import ALL, MAX_LABEL
from ...notation import BLANK
from ..cells import Cell
from .amounts import close, number_in, rounding
from .grid import Grid
from .slots import Row
from .wording import folded, resembling


class Namer:
    def __init__(self, forms: FormSet, grid: Grid, tables: dict[str, list[Row]]) -> None:
        self.forms, self.grid, self.tables = forms, grid, tables
        self._rows = {
            (r.frame.tab, r.at, t): r for t, rows in tables.items() for r in rows if r.frame
        }

    def name_all(self) -> None:
        for table, rows in self.tables.items():
            sheet = self.forms.sheets[table]
            if rows and rows[0].frame and not rows[0].frame.ours:
                self._name(sheet, rows)
            else:
                self._take_as_written(sheet, rows)
            for row in rows:
                for label in sheet.keys:
                    if not label.optional and not row.keys[label.id]:
                        row.keys[label.id] = f"Row {row.at}"

    def _take_as_written(self, sheet: Sheet, rows: list[Row]) -> None:
        for row in rows:
            row.exact = set(row.keys)
            for variant in reversed(sheet.variants.values()):
                if self._is_given(row, variant) or (variant.all and is_all(row.keys[variant.all])):
                    row.variant = variant.name

    def _is_given(self, row: Row, variant: Variant) -> bool:
        cell = row.cell(variant.given)
        return cell is not None and self.grid.amount(cell) != BLANK

    def _name(self, sheet: Sheet, rows: list[Row]) -> None:
        known: dict[Row, set[str]] = {row: set() for row in rows}
        for label in sheet.keys:
            for row, name in self._matches(sheet, label, rows).items():
                row.keys[label.id] = name
                known[row].add(label.id)
        for row in rows:
            self._fill_in(row, rows, known[row])
        for variant in sheet.variants.values():
            for row in self._members(sheet, variant, rows, known):
                row.variant = variant.name
                row.keys |= {variant.all: ALL} if variant.all else {}
        self._tell_apart(sheet, rows)

    def _sources(self, label: Label) -> list[Row]:
        return [row for table in label.sources for row in self.tables.get(table, ())]

    def _matches(self, sheet: Sheet, label: Label, rows: list[Row]) -> dict[Row, str]:
        sources = self._sources(label)
        spellings = {folded(_text(r, label)): r.keys[label.id] for r in reversed(sources)}
        spellings |= {folded(r.keys[label.id]): r.keys[label.id] for r in reversed(sources)}
        groups: dict[str, list[Row]] = {}
        for row in rows:
            groups.setdefault(folded(_text(row, label)) or f"row {row.at}", []).append(row)
        names = {text: spellings[text] for text in groups if spellings.get(text)}
        for row in (row for text in names for row in groups[text]):
            row.exact.add(label.id)
        split = any(column.shared and column.shared.partly for column in sheet.lettered)
        shareable = label.beside or label.repeats or split
        for text, group in groups.items():
            if text not in names and sources:
                free = [
                    n
                    for n in dict.fromkeys(spellings.values())
                    if shareable or n not in names.values()
                ]
                name = resembling(_text(group[0], label), free) or self._traced(label, group, free)
                names |= {text: name} if name else {}
        return {row: name for text, name in names.items() for row in groups[text]}

    def _traced(self, label: Label, group: list[Row], free: list[str]) -> str | None:
        votes: Counter[str] = Counter()
        for row in group:
            for column in row.sheet.columns.values():
                names = {
                    r.keys[label.id] for t in label.sources for r in self.drawn_on(row, column, t)
                }
                if len(names) == 1 and (column.role == "link" or names <= set(free)):
                    votes.update(names)
            if not label.open:
                votes.update(name for name in self._readers(row, label) if name in free)
        return votes.most_common(1)[0][0] if votes else None

    def drawn_on(self, row: Row, column: Column, table: str) -> list[Row]:
        """The rows of a table whose cells a cell reads or, failing that, whose figure it has."""
        cell = row.cell(column.id)
        wanted = [
            r for r in reaches(column.expression) if r.table == table and r.function == "lookup"
        ]
        if cell is None or not wanted:
            return []
        rows = self.rows_read(cell, table)
        if (
            column.role != "link"
            or len(rows) == 1
            or len({r.key(*wanted[0].by) for r in rows}) == 1
        ):
            return rows
        value = self.grid.amount(cell)
        return [
            other
            for other in self.tables.get(table, ())
            if number_in(value) and (theirs := other.cell(wanted[0].column))
            if close(
                value, self.grid.amount(theirs), min(rounding(value), abs(number_in(value)) / 100)
            )
        ]

    def rows_read(self, cell: Cell, table: str) -> list[Row]:
        found = (
            row
            for read in sorted(self.grid.formulas.reads(cell))
            if (row := self._rows.get((read.tab, read.row, table)))
            if row.frame and read.column in row.frame.columns.values()
        )
        return list(dict.fromkeys(found))

    def reads_from(self, cell: Cell | None, tables: Iterable[str]) -> bool:
        frames = [rows[0].frame for table in tables if (rows := self.tables.get(table))]
        reads = self.grid.formulas.reads(cell) if cell else ()
        return any(frame.area.holds(read) for frame in frames if frame for read in reads)

    def _readers(self, row: Row, label: Label) -> Iterator[str]:
        """The labels of the later rows that take this row's result."""
        table, alone = row.sheet.table, len(self.tables[row.sheet.table]) == 1
        spellings = {folded(r.keys[label.id]): r.keys[label.id] for r in self._sources(label)}
        for sheet, column in self.forms.columns():
            if table in sheet.sources(column) and label.id in sheet.labels:
                for other in self.tables.get(sheet.table, ()):
                    cell = other.cell(column.id)
                    if cell and (
                        self.rows_read(cell, table) == [row]
                        or (alone and self.reads_from(cell, [table]))
                    ):
                        yield spellings.get(folded(other.keys[label.id]), "")

    def _fill_in(self, row: Row, rows: list[Row], known: set[str]) -> None:
        """Give a row the label that it leaves out, where only one can be meant."""
        for label in row.sheet.keys:
            if label.id in known or row.keys[label.id]:
                continue
            sources = self._sources(label)
            shared = [name for name in known if all(name in source.keys for source in sources)]
            fitting = [r for r in sources if not shared or r.key(*shared) == row.key(*shared)]
            alone = sum(other.key(*known) == row.key(*known) for other in rows) == 1
            names = {source.keys[label.id] for source in fitting}
            if len(names) == 1 and (alone or not label.optional) and (shared or not label.optional):
                row.keys[label.id] = names.pop()
                known.add(label.id)
            elif label.beside and (label.optional or not sources):
                row.keys[label.id] = _text(row, label)[:MAX_LABEL].strip()

    def _members(
        self, sheet: Sheet, variant: Variant, rows: list[Row], known: dict[Row, set[str]]
    ) -> list[Row]:
        column = sheet.columns[next(iter(variant.expressions))]
        usual, special = sheet.sources(column), sheet.sources(column, variant.name)
        if variant.given and sheet.columns[variant.given].id in (
            rows[0].frame.columns if rows[0].frame else ()
        ):
            return [row for row in rows if self._is_given(row, variant)]
        if not all(self.tables.get(table) for table in special):
            return []
        by = next(reach.by for reach in reaches(column.expression) if reach.function == "lookup")
        strays = [row for row in rows if not row.variant and not known[row].issuperset(by)]
        if variant.all:
            return [
                row
                for row in strays
                if variant.all not in known[row] and self._is_alone(row, rows, known, variant)
            ]
        if usual == special and len(strays) < len(rows):
            # Beside rows that take their own effluent, only a part of the total is such a row.
            return [
                r
                for r in strays
                if (c := r.cell(column.id))
                and self.reads_from(c, special)
                and not self.rows_read(c, special[0])
            ]
        return [
            row
            for row in strays
            if self.reads_from(cell := row.cell(column.id), special)
            or (
                any(self.tables.get(t) for t in usual)
                and not self.reads_from(cell, usual)
                and not self._is_whole(row, rows, known)
            )
        ]

    def _is_whole(self, row: Row, rows: list[Row], known: dict[Row, set[str]]) -> bool:
        return any(
            v.all and known[row] and self._is_alone(row, rows, known, v)
            for v in row.sheet.variants.values()
        )

    def _is_alone(
        self, row: Row, rows: list[Row], known: dict[Row, set[str]], variant: Variant
    ) -> bool:
        """Whether no other row has this row's needed labels, so that it can stand for all."""
        others = [k.id for k in row.sheet.keys if k.id != variant.all and not k.optional]
        if not others:
            return True
        same = [r for r in rows if not r.variant and r.key(*others) == row.key(*others)]
        return known[row].issuperset(others) and same == [row]

    def _tell_apart(self, sheet: Sheet, rows: list[Row]) -> None:
        """Number the rows that share a name, unless they are meant to share one load."""
        if (
            not sheet.primary
            or any(c.parts or c.shared for c in sheet.lettered)
            or sheet.primary.repeats
        ):
            return
        label = next((key for key in sheet.keys if key.optional), sheet.primary)
        seen: Counter[tuple[str, ...]] = Counter()
        for row in rows:
            key = row.key()
            seen[key] += 1
            if seen[key] > 1 and any(key):
                row.keys[label.id] = f"{row.keys[label.id][: MAX_LABEL - 6]} ({seen[key]})".strip()


def _text(row: Row, label: Label) -> str:
    """The words that name a row's label: its own cell, or the one that joins it with another."""
    joined = (row.printed.get(o.id, "") for o in row.sheet.labels.values() if label.id in o.joins)
    return row.printed.get(label.id) or next(joined, "")
