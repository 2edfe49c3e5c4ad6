"""A workbook, read: its forms, rows and slots."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

from ...errors import InputError
from ...forms.declaration import FormSet, Total
from ...forms.loading import form_set, form_set_names
from ...inventory.model import FORMAT
from ..cells import Book, Cell
from ..evaluate.evaluator import EVALUATORS
from .front import read_front
from .grid import Grid
from .locate import Located, locate
from .resolve import Resolver
from .rows import read_rows
from .slots import Figure, Row, Slot, ancestors, evaluate


def read_book(
    book: Book, name: str, evaluator: str = EVALUATORS[0], forms: FormSet | None = None
) -> Reading:
    """Find the forms in a workbook, or say that it has none."""
    if book.format_version and book.format_version > FORMAT:
        raise InputError(
            f"{name} has format {book.format_version}, and this release reads up to format "
            f"{FORMAT}. Install a newer Wastesheets."
        )
    grid = Grid(book, evaluator)
    candidates = [forms] if forms else [form_set(known) for known in form_set_names()]
    found = [(candidate, locate(candidate, grid)) for candidate in candidates]
    best, located = max(found, key=lambda pair: len(pair[1].frames))
    if not located.frames:
        raise InputError(
            f"{name} holds no IPCC worksheet that Wastesheets knows, so nothing was checked. "
            "A sheet is found by its header block (Category Code, Sheet) and its row of column "
            "letters. Copy the figures into a workbook from `wastesheets blank`."
        )
    return Reading(name, best, grid, located)


class Reading:
    def __init__(self, name: str, forms: FormSet, grid: Grid, located: Located) -> None:
        self.name, self.forms, self.grid = name, forms, grid
        self.frames, self.repeats = located.frames, located.repeats
        self.located_rows = located.rows
        self.tables: dict[str, list[Row]] = {}
        self.unnamed: list[Row] = []
        for table, sheet in forms.sheets.items():
            # A sheet of one row only converts, so it can be worked out where it is missing.
            self.tables[table] = [] if sheet.rows else [Row(sheet)]
            if frame := self.frames.get(table):
                self.tables[table], unnamed = read_rows(grid, frame, located.rows[table])
                self.unnamed += unnamed
        self.resolver = Resolver(forms, grid, self.frames, self.tables)
        self.resolver.resolve_all()
        self.front = read_front(self.resolver)
        self.slots = list(self.resolver.slots)
        self.totals = self.front.totals

    @cached_property
    def inputs(self) -> list[Slot]:
        return [slot for slot in self.slots if slot.term is None]

    @cached_property
    def at(self) -> dict[Cell, Slot]:
        return {slot.cell: slot for slot in reversed(self.slots) if slot.cell}

    @cached_property
    def feeds(self) -> dict[Total, set[Slot]]:
        """The slots that each total is worked out from."""
        return {total: ancestors(slot) for total, slot in self.totals.items()}

    def field(self, name: str) -> str:
        """One of the front sheet's particulars."""
        return self.grid.text(self.front.fields[name]) if name in self.front.fields else ""

    def what_if(self, changes: Mapping[Slot, Figure]) -> dict[Slot, Figure]:
        """Every slot's value by the declared formulas, with some slots changed."""
        values: dict[Slot, Figure] = {}
        for slot in self.slots:
            if slot in changes or slot.term is None:
                values[slot] = changes.get(slot, slot.actual)
            else:
                values[slot] = evaluate(slot.term, values.__getitem__)
        return values
