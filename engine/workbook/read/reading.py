"""Read a workbook into its forms, rows and slots."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from ...core.errors import InputError, Mention, Message
from ...forms.declaration import Sheet
from ...forms.sets import FormSet, Total
from ...formsets.common.fields import identity
from ...formsets.registry import form_set, form_set_names
from ...inventory.model import refuse_newer_format
from ...spreadsheet.cells import Book, Cell
from ..grid import Grid
from ..layout.frames import TOTAL_ROW, Frame
from ..layout.sector.positions import is_sector
from .front import read_front
from .locate.fixed_forms import place
from .locate.free_forms import locate
from .locate.identify import identified
from .locator import Located
from .repeated_sheets import RepeatedSheets
from .resolve.resolver import Resolver
from .rows import fixed_rows, implied_rows, read_rows
from .slots import FormRow, Slot, SlotValue, ancestors, evaluate, operands

_MOST_COPIES = 60


class NoKnownFormError(InputError):
    """A workbook that could be opened, and holds no IPCC worksheet."""

    grid: Grid

    def __reduce__(self) -> tuple[type[InputError], tuple[object, ...]]:
        return InputError, self.args  # A worker sends its error without the workbook.


def read_books(book: Book, name: str) -> list[Reading]:
    """A reading for each form set in a workbook. Raises InputError if it has none."""
    if is_sector(book):
        raise InputError(f"{name} is a sector workbook, which cannot be used here.")
    grid = grid_of(book, name)
    # A supplement does not identify a form set, as several have similar ones.
    printed = {named.forms for named in identified(grid) if named.sheet.page}
    found = [(forms, locate(forms, grid)) for forms in printed]
    series = [forms for forms in map(form_set, form_set_names()) if forms.series]
    found += filter(None, [place(series, grid, name)])
    if not found:
        raise _unknown(name, grid)
    found.sort(key=lambda pair: pair[0].name)
    return [Reading(name, forms, grid, located) for forms, located in found]


def read_grid(grid: Grid, name: str, forms: FormSet) -> Reading:
    found = place([forms], grid, name) if forms.series else (forms, locate(forms, grid))
    if found is None:
        raise _unknown(name, grid)
    return Reading(name, forms, grid, found[1])


def grid_of(book: Book, name: str) -> Grid:
    refuse_newer_format(name, book.format_version)
    return Grid(book)


def _unknown(name: str, grid: Grid) -> NoKnownFormError:
    error = NoKnownFormError(
        Message(
            f"{name} has no IPCC worksheet that Wastesheets knows, so nothing was checked. A "
            "sheet is found by its printed headings, or by formulas and links like the printed "
            "ones. Copy the figures into ",
            Mention("blank", "a workbook from `wastesheets blank`"),
            ".",
        )
    )
    error.grid = grid
    return error


def _scales(located: Located) -> Iterator[tuple[Cell, float]]:
    """Yield each cell that is not in the printed unit, with its factor to that unit."""
    for frame in (frame for frame in located.rows if frame.units):
        for name in frame.units.keys() & frame.columns.keys():
            found = (located.find(located.keys[frame, at], name) for at in located.rows[frame])
            yield from filter(None, found)
            if frame.total_row:
                yield frame.cell(name, frame.total_row), frame.scale(name)
        if frame.total_row and TOTAL_ROW in frame.units:
            yield frame.cell(frame.sheet.main.id, frame.total_row), frame.scale(TOTAL_ROW)


class _Feeds(dict[Total, set[Slot]]):
    def __init__(self, totals: Mapping[Total, Slot]) -> None:
        self._totals = totals

    def __missing__(self, total: Total) -> set[Slot]:
        return self.setdefault(total, ancestors(self._totals[total]))


class Reading:
    def __init__(self, name: str, forms: FormSet, grid: Grid, located: Located) -> None:
        self.name, self.forms, self.grid = name, forms, grid
        self.located, self.frames = located, located.frames
        self.located_rows, self.layout = located.rows, located.layout
        self.years, self.option = located.years, located.option
        grid.scales.update(_scales(located))
        self.tables: dict[str, list[FormRow]] = {}
        self.unnamed: list[FormRow] = []
        self.copy_names: dict[Frame, str] = {}
        for table, sheet in forms.sheets.items():
            if forms.repeated and sheet is forms.repeated[0]:
                self.copy_names = RepeatedSheets(forms, grid, located.rows, self.tables).names()
                self._refuse_a_source_twice(sheet)
            self.tables[table] = self._rows(sheet)
        self.resolver = Resolver(forms, grid, located, self.tables)
        self.resolver.resolve_all()
        self.front = read_front(self.resolver, located)
        country = self.field("country")
        for row in (r for rows in self.tables.values() for r in rows if r.sheet.is_yearly):
            row.country = country
        self.slots = list(self.resolver.slots)
        self.totals = self.front.totals
        """The slot of each total. A series has one for each total in each year."""
        self.main_totals = [t for t in self.totals if t.year == self.front.year]
        """The totals of the inventory year. In a series, that is the last unless one is stated."""
        self.declared_totals = [t for t in forms.totals if not t.optional or t in self.totals]
        """The form set's totals, without the optional ones that are not in use."""
        self.feeds = _Feeds(self.totals)
        """The slots that each total is worked out from."""

    def _refuse_a_source_twice(self, sheet: Sheet) -> None:
        """Raise InputError if two copies share a name, as good formulas would then look wrong."""
        first: dict[str, Frame] = {}
        for frame in (f for f in self.frames_of(sheet) if f.ours and self.copy_names.get(f)):
            name = self.copy_names[frame]
            if (other := first.setdefault(identity(name), frame)) is not frame:
                raise InputError(
                    f'{self.name}, tab "{frame.tab}", cell {frame.cell(sheet.repeat, 0).address}: '
                    f'"{name}" already has the tab "{other.tab}". Put all its rows there, or '
                    "choose another name here."
                )

    def _rows(self, sheet: Sheet) -> list[FormRow]:
        if sheet.has_fixed_rows:
            rows = fixed_rows(self.grid, sheet, self.located)
            return rows if self.uses(sheet) else []
        rows = []
        for frame in self.frames_of(sheet):
            name = self.copy_names.get(frame, "")
            found, unnamed = read_rows(self.grid, self.forms, self.located, frame, name)
            rows, self.unnamed = rows + found, self.unnamed + unnamed
        if sheet.always:
            names = {identity(name): name for name in self.copy_names.values() if name}
            return rows + implied_rows(sheet, rows, list(names.values()))
        # A sheet of one row only converts, so it can be worked out where it is missing.
        return rows or ([] if sheet.rows else [FormRow(sheet)])

    @cached_property
    def copies(self) -> list[Reading]:
        """A reading for each other group of filled copies, such as another year's."""
        others = (self.located.with_copy(copy) for copy in self.located.copies[:_MOST_COPIES])
        return [Reading(self.name, self.forms, self.grid, other) for other in others]

    def frames_of(self, sheet: Sheet) -> list[Frame]:
        return [frame for frame in self.located_rows if frame.sheet.table == sheet.table]

    def frames_with(self, frame: Frame | None) -> dict[str, Frame]:
        """Each table's frame. For a repeated sheet, the copy that goes with `frame`."""
        name = self.copy_names.get(frame) if frame else None
        same = {f.sheet.table: f for f, other in self.copy_names.items() if other == name}
        return self.frames | same | ({frame.sheet.table: frame} if frame else {})

    def uses(self, sheet: Sheet) -> bool:
        """Whether a sheet is read. Its inputs are kept even if the option does not count them."""
        is_there = not sheet.optional or sheet.table in self.frames
        return is_there and (sheet.takes_input or sheet.counts_under(self.option))

    @cached_property
    def inputs(self) -> list[Slot]:
        return [slot for slot in self.slots if slot.term is None]

    @cached_property
    def names_in_use(self) -> str:
        """The labels of all rows, run together."""
        rows = (row for rows in self.tables.values() for row in rows)
        return " ".join(text for row in rows for text in row.keys.values())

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
        """The text of a front sheet field, such as the country. Empty if there is no such field."""
        return self.grid.text(self.front.fields[name]) if name in self.front.fields else ""

    def what_if(self, changes: Mapping[Slot, SlotValue]) -> dict[Slot, SlotValue]:
        """Every slot's value by the declared formulas, with some slots changed."""
        values: dict[Slot, SlotValue] = {}
        for slot in self.slots:
            if slot in changes or slot.term is None:
                values[slot] = changes.get(slot, slot.actual)
            else:
                values[slot] = evaluate(slot.term, values.__getitem__)
        return values
