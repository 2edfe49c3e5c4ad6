"""Turn an inventory's rows into rows of `TracedFigure`s, and back again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...core.notation import BLANK, Key
from ...defaults.lookup import Default
from ...formsets.common import field_names as F
from ...formsets.common.fields import MAX_LABEL, Row, identity
from ...formsets.common.source_text import assumed, joined
from ...formsets.registry import form_set
from ...inventory.model import Inventory
from ...workbook.input_clauses import clauses_on
from .figures import EMPTY, OldInput, Stage, TracedFigure, fixed

Defaults = Mapping[tuple[str, int, str], Default]
"""The published default that each input equals, by table, row index and field."""

_CHOICES = ("defaults", "basis", "nitrogen_basis", "option", "climate", F.FIRST_YEAR, F.LAST_YEAR)


@dataclass(frozen=True)
class TracedRow:
    """An inventory row whose figures remember the old inputs that they came from."""

    labels: dict[str, Any] = field(default_factory=dict)
    figures: dict[str, TracedFigure] = field(default_factory=dict)
    since: Stage | None = Stage.METHOD
    """The first stage that has this row. If None, it is not written and only reports a gap."""
    source: str = ""
    mark: str | None = None

    def __getitem__(self, name: str) -> TracedFigure:
        return self.figures.get(name, EMPTY)

    def label(self, name: str) -> str:
        return str(self.labels.get(name) or "")

    @property
    def name(self) -> str:
        return ", ".join(str(v) for name, v in self.labels.items() if v and name not in _CHOICES)

    def having(self, **figures: TracedFigure) -> TracedRow:
        return replace(self, figures=self.figures | figures)

    def named(self, **labels: Any) -> TracedRow:
        return replace(self, labels=self.labels | labels)

    def only(self, *names: str) -> dict[str, TracedFigure]:
        return {name: self[name] for name in names}


Tables = dict[str, list[TracedRow]]


def line(since: Stage | None = Stage.METHOD, /, **cells: Any) -> TracedRow:
    """Build a row. Cells that are `TracedFigure`s become its figures, and the others its labels."""
    figures = {name: cell for name, cell in cells.items() if isinstance(cell, TracedFigure)}
    return TracedRow({n: cell for n, cell in cells.items() if n not in figures}, figures, since)


def where(lines: Iterable[TracedRow], **labels: str) -> list[TracedRow]:
    wanted = {name: identity(text) for name, text in labels.items()}
    return [one for one in lines if all(identity(one.label(n)) == t for n, t in wanted.items())]


def first(lines: Iterable[TracedRow], **labels: str) -> TracedRow:
    """Return the first row with these labels, as a look-up would, or else a row of blanks."""
    return next(iter(where(lines, **labels)), TracedRow())


def unused(name: str, taken: Iterable[str]) -> str:
    """Return `name` as a label, with a number added if another row has it already."""
    used, found, count = set(map(identity, taken)), name[:MAX_LABEL].strip(), 1
    while identity(found) in used:
        count += 1
        found = f"{name[: MAX_LABEL - 6].strip()} ({count})"
    return found


def figures_in(tables: Tables) -> Iterator[tuple[str, TracedRow, str, TracedFigure]]:
    for table, lines in tables.items():
        for one in lines:
            for name, figure in one.figures.items():
                yield table, one, name, figure


def origins_in(tables: Tables) -> set[OldInput]:
    written = (figure for _, one, _, figure in figures_in(tables) if one.since is not None)
    return {origin for figure in written for origin in figure.origins}


def tables_of(inventory: Inventory, defaults: Defaults) -> Tables:
    """Return the traced tables of an inventory with one form set. A missing table is empty."""
    tables: Tables = defaultdict(list)
    for table, rows in inventory.inputs:
        tables[table] = [
            _line(inventory.forms, table, at, row, defaults) for at, row in enumerate(rows)
        ]
    return tables


def _line(forms: str, table: str, at: int, row: Row, defaults: Defaults) -> TracedRow:
    cells = {name: value for name, value in row if value is not None}
    amounts = {name: value for name, value in cells.items() if isinstance(value, float | Key)}
    labels = {n: value for n, value in cells.items() if n not in (*amounts, "source", "mark")}
    found = TracedRow(labels, source=row.source, mark=row.mark)
    sheet = form_set(forms).sheets[table]
    ids, said = {c.field: c.id for c in sheet.columns.values()}, clauses_on(sheet, row.source)
    for name, value in amounts.items():
        own = [clause for clause in said if not clause.columns or ids.get(name) in clause.columns]
        is_elsewhere = any(c.is_assumption for c in said) and not any(c.is_assumption for c in own)
        mark = None if row.mark == "assumption" and is_elsewhere else row.mark
        # A measured value is the country's own, even if it equals the default.
        default = None if row.mark == "measured" else defaults.get((table, at, name))
        found.figures[name] = replace(
            fixed(value),
            origins=frozenset({OldInput(forms, table, at, name, found.name, value, default)}),
            sources=tuple(clause.whole for clause in own),
            marks=frozenset(filter(None, [mark])),
            default=default,
        )
    return found


def rows_at(tables: Tables, stage: Stage) -> dict[str, list[dict[str, Any]]]:
    """Return the rows at one stage, as the dictionaries from which an inventory is validated."""
    rows = {
        table: [_row(one, stage) for one in lines if one.since is not None and one.since <= stage]
        for table, lines in tables.items()
    }
    return {table: found for table, found in rows.items() if found}


def _row(one: TracedRow, stage: Stage) -> dict[str, Any]:
    figures = one.figures.values()
    sources = [one.source, *(text for figure in figures for text in figure.sources)]
    notes = ((name, note) for name, figure in one.figures.items() for note in figure.notes)
    sources += [assumed(note.text, name) for name, note in notes if note.kind == "assumption"]
    marks = {one.mark, *(mark for figure in figures for mark in figure.marks)}
    values = {name: figure.values[stage] for name, figure in one.figures.items()}
    return {
        **one.labels,
        **{name: value for name, value in values.items() if value != BLANK},
        "source": joined(sources),
        "mark": next((mark for mark in ("assumption", "measured") if mark in marks), None),
    }
