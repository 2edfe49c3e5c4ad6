"""Tell which row of an earlier sheet a row means, however its label is spelt.

The evidence is, in order: the label itself, the cells that the row's formulas read, and the
figures that it copies. Our own template needs none of this, as its formulas go by the label.
"""

from collections import Counter
from collections.abc import Iterator

from ....core.amounts import number_in
from ....core.wording import folded, is_named, resembling
from ....forms.declaration import Label, Sheet
from ....forms.sets import FormSet
from ....formsets.common.fields import MAX_LABEL
from ..slots import FormRow
from .evidence import Evidence
from .variants import sort_into_variants


class NameMatcher:
    def __init__(
        self, forms: FormSet, evidence: Evidence, tables: dict[str, list[FormRow]]
    ) -> None:
        self.forms, self.evidence, self.tables = forms, evidence, tables

    def name_all(self) -> None:
        for table, rows in self.tables.items():
            sheet = self.forms.sheets[table]
            if sheet.has_fixed_rows:
                continue
            for label in sheet.keys:
                if label.id == sheet.repeat:
                    for row in rows:
                        row.matched.add(label.id)
                        row.exact.add(label.id)
                else:
                    self._match(label, rows)
            for row in rows:
                if not row.is_ours:
                    self._fill_in(row, rows)
            sort_into_variants(sheet, self.tables, self.evidence)
            _tell_apart(sheet, [row for row in rows if not row.is_ours])
            for row in rows:
                needed = (label.id for label in sheet.keys if not label.optional)
                row.keys |= {name: f"Row {row.at}" for name in needed if not row.keys[name]}

    def _sources(self, label: Label) -> list[FormRow]:
        return [row for table in label.sources for row in self.tables[table]]

    def _spellings(self, label: Label) -> dict[str, str]:
        """The sources' names, by each way in which they are written."""
        sources = self._sources(label)[::-1]
        pairs = dict.fromkeys((folded(_text(row, label)), row.keys[label.id]) for row in sources)
        meanings = Counter(text for text, _ in pairs)
        written = {text: name for text, name in pairs if meanings[text] == 1 or not label.beside}
        return written | {folded(row.keys[label.id]): row.keys[label.id] for row in sources}

    def _match(self, label: Label, rows: list[FormRow]) -> None:
        groups: dict[str, list[FormRow]] = {}
        spellings = self._spellings(label)
        for row in rows:
            if row.is_ours:
                row.exact.add(label.id)
            else:
                text = folded(_text(row, label))
                # A joined label may omit the part that tells rows apart, so keep those separate.
                is_shared = text in spellings or (text and not label.beside)
                groups.setdefault(text if is_shared else f"row {row.at}", []).append(row)
        names = {text: spellings[text] for text in groups if spellings.get(text)}
        for text, group in groups.items():
            if text in names:
                for row in group:
                    row.exact.add(label.id)
            elif spellings:
                taken = () if _is_shareable(label, group[0].sheet) else set(names.values())
                free = [name for name in dict.fromkeys(spellings.values()) if name not in taken]
                name = resembling(_text(group[0], label), free) or self._traced(label, group, free)
                names |= {text: name} if name and _is_same_kind(label, group[0], name) else {}
        for text, name in names.items():
            for row in groups[text]:
                row.keys[label.id] = name
                row.matched.add(label.id)

    def _traced(self, label: Label, group: list[FormRow], free: list[str]) -> str | None:
        """The name that most of the rows' cells point to."""
        votes: Counter[str] = Counter()
        for row in group:
            for column in row.sheet.columns.values():
                drawn = (r for t in label.sources for r in self.evidence.drawn_on(row, column, t))
                names = {other.keys[label.id] for other in drawn}
                if len(names) == 1 and (column.role == "link" or names <= set(free)):
                    votes.update(names)
            if not label.open:
                readers = set(self._readers(row, label))
                votes.update(readers.intersection(free) if len(readers) == 1 else ())
        return votes.most_common(1)[0][0] if votes else None

    def _readers(self, row: FormRow, label: Label) -> Iterator[str]:
        """The names of the later rows that take this row's result."""
        table, spellings = row.sheet.table, self._spellings(label)
        total = row.frame and row.frame.total_row
        for sheet, column in self.forms.columns():
            if table not in sheet.sources(column) or label.id not in sheet.labels:
                continue
            for other in self.tables[sheet.table]:
                cell = other.cell(column.id)
                is_figure = cell and number_in(self.evidence.grid.amount(cell))
                rows = self.evidence.rows_read(cell, table)
                takes_total = total and not rows and self.evidence.reads_from(cell, [table])
                if is_figure and (takes_total or row in rows):
                    known = spellings.get(folded(other.keys[label.id]))
                    yield known or self._traced(sheet.labels[label.id], [other], []) or ""

    def _fill_in(self, row: FormRow, rows: list[FormRow]) -> None:
        """Give a row the label that it leaves out, where only one can be meant."""
        for label in row.sheet.keys:
            if row.keys[label.id]:
                continue
            sources = self._sources(label)
            shared = [name for name in row.matched if all(name in s.keys for s in sources)]
            fitting = [s for s in sources if not shared or s.key(*shared) == row.key(*shared)]
            names = {source.keys[label.id] for source in fitting}
            is_alone = bool(shared) and sum(r.key(*shared) == row.key(*shared) for r in rows) == 1
            if len(names) == 1 and (is_alone or not label.optional):
                row.keys[label.id] = names.pop()
                row.matched.add(label.id)
            elif label.beside and (label.optional or not sources):
                row.keys[label.id] = _text(row, label)[:MAX_LABEL].strip()


def _is_shareable(label: Label, sheet: Sheet) -> bool:
    """Whether rows that are worded differently may mean the same row of the source."""
    return label.beside or label.repeats or sheet.splits_loads


def _is_same_kind(label: Label, row: FormRow, name: str) -> bool:
    """Whether a row may take this name. It may share a factor with a row of another kind."""
    if not label.apart or not (own := _text(row, label)):
        return True
    return is_named(own, label.apart) == is_named(name, label.apart)


def _tell_apart(sheet: Sheet, rows: list[FormRow]) -> None:
    """Number the rows that share a name, unless they are meant to share one load."""
    shares_a_load = any(column.parts or column.shared for column in sheet.lettered)
    if not sheet.primary or sheet.primary.repeats or sheet.always or shares_a_load:
        return
    label = next((key for key in sheet.keys if key.optional), sheet.primary)
    seen: Counter[tuple[str, ...]] = Counter()
    for row in rows:
        key = row.key()
        seen[key] += 1
        if seen[key] > 1 and any(key):
            row.keys[label.id] = f"{row.keys[label.id][: MAX_LABEL - 6]} ({seen[key]})".strip()


def _text(row: FormRow, label: Label) -> str:
    """The text of a row's label, from its own cell or from the cell that joins two labels."""
    joined = (row.printed.get(o.id, "") for o in row.sheet.labels.values() if label.id in o.joins)
    return row.printed.get(label.id) or next(joined, "")
