"""A workbook, read: its forms, rows and slots."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property

from ...errors import InputError
from ...forms.declaration import FormSet, Sheet, Total
from ...forms.loading import DEFAULT_FORMS, form_set, form_set_names
from ...inventory.model import FORMAT
from ..cells import Book, Cell
from ..evaluate.evaluator import EVALUATORS
from .front import read_front
from .grid import Grid
from .locate import Located, locate
from .placing import place
from .resolve import Resolver
from .rows import read_rows, set_rows
from .slots import Figure, Row, Slot, ancestors, evaluate, operands


def read_book(
    book: Book, name: str, evaluator: str = EVALUATORS[0], forms: FormSet | None = None
) -> Reading:
    """Find the forms in a workbook, or say that it has none."""
    if book.format_version and book.format_version > FORMAT:
        raise InputError(
            f"{name} has format {book.format_version}, and this release reads up to format "
            f"{FORMAT}. Install a newer Wastesheets."
        )
    return read_grid(Grid(book, evaluator), name, forms)


def read_grid(grid: Grid, name: str, forms: FormSet | None = None) -> Reading:
    if not (found := _find(grid, name, forms)):
        raise InputError(
            f"{name} holds no IPCC worksheet that Wastesheets knows, so nothing was checked. "
            "A sheet is found by its header block (Category Code, Sheet) and its row of column "
            "letters. Copy the figures into a workbook from `wastesheets blank`."
        )
    return Reading(name, found[0], grid, found[1])


def _find(grid: Grid, name: str, forms: FormSet | None) -> tuple[FormSet, Located] | None:
    names = sorted(form_set_names(), key=lambda known: known != DEFAULT_FORMS)
    series = []
    for candidate in [forms] if forms else map(form_set, names):
        if candidate.series:
            series.append(candidate)
            continue
        located = locate(candidate, grid)
        # A supplement tells nothing, as other form sets have its like.
        if any(frame.sheet.page for frame in located.frames.values()):
            return candidate, located
    return place(series, grid, name)


class _Feeds(dict[Total, set[Slot]]):
    def __init__(self, totals: Mapping[Total, Slot]) -> None:
        self._totals = totals

    def __missing__(self, total: Total) -> set[Slot]:
        return self.setdefault(total, ancestors(self._totals[total]))


class Reading:
    def __init__(self, name: str, forms: FormSet, grid: Grid, located: Located) -> None:
        self.name, self.forms, self.grid = name, forms, grid
        self.frames, self.repeats = located.frames, located.repeats
        self.located_rows, self.layout = located.rows, located.layout
        self.years, self.option = located.years, located.option
        self.tables: dict[str, list[Row]] = {}
        self.unnamed: list[Row] = []
        for table, sheet in forms.sheets.items():
            # A sheet of one row only converts, so it can be worked out where it is missing.
            self.tables[table] = [] if sheet.rows else [Row(sheet)]
            if sheet.is_set:
                rows = set_rows(grid, sheet, self.frames.get(table), self.years)
                self.tables[table] = rows if self.uses(sheet) else []
            elif frame := self.frames.get(table):
                self.tables[table], unnamed = read_rows(grid, frame, located.rows[table])
                self.unnamed += unnamed
        self.resolver = Resolver(forms, grid, located, self.tables)
        self.resolver.resolve_all()
        self.front = read_front(self.resolver, located)
        self.slots = list(self.resolver.slots)
        self.totals = self.front.totals
        """For a series, each total in each year."""
        self.main_totals = [t for t in self.totals if t.year == self.front.year]
        """Those of the inventory year, which in a series is the last unless one is given."""
        self.feeds = _Feeds(self.totals)
        """The slots that each total is worked out from."""

    def uses(self, sheet: Sheet) -> bool:
        return sheet.only in ("", self.option)

    @cached_property
    def inputs(self) -> list[Slot]:
        return [slot for slot in self.slots if slot.term is None]

    @cached_property
    def at(self) -> dict[Cell, Slot]:
        return {slot.cell: slot for slot in reversed(self.slots) if slot.cell}

    @cached_property
    def counted(self) -> set[Slot]:
        """The slots that any total is worked out from."""
        return ancestors(*self.totals.values())

    def resting_on(self, slots: Iterable[Slot]) -> set[Slot]:
        """The slots, and all that are worked out from them."""
        found = set(slots)
        for slot in self.slots if found else ():
            if not found.isdisjoint(operands(slot.term)):
                found.add(slot)
        return found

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
