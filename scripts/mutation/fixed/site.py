"""What a fault in a fixed layout is, and what each maker of one works with."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from random import Random

from wastesheets.spreadsheet.cells import Cell

from ..faults.fault import Dice, NoRoom
from .layout import Column, Layout
from .sheets import Circular, Edits, Values, alike


@dataclass(frozen=True)
class Fault:
    edits: Edits = field(default_factory=dict)
    shown_at: tuple[Cell, ...] = ()
    """The cells to blame, if they are not the edited ones."""
    stale: Edits = field(default_factory=dict)
    """The earlier inputs from which the stored results come."""
    plausible: bool = False

    @property
    def cells(self) -> tuple[Cell, ...]:
        return self.shown_at or tuple(self.edits)


@dataclass(frozen=True)
class Site(Dice):
    """A clean workbook in which to plant."""

    layout: Layout
    rng: Random

    def cell(self, columns: Iterable[Column]) -> Cell:
        """A quantity first, so that sheets which repeat do not crowd out the others."""
        listed = list(columns)
        name = self.pick(dict.fromkeys(one.name for one in listed))
        return self.pick(self.pick(one for one in listed if one.name == name).cells)

    def number(self, cell: Cell) -> float:
        value = self.layout.sheets.values.get(cell)
        return value if isinstance(value, float) else 0.0

    def filled_down(self, cell: Cell) -> Sequence[Cell]:
        """The cell alone, a run that starts at it, or its whole column."""
        cells = self.layout.column_of[cell].cells
        start = cells.index(cell)
        run = cells[start : self.rng.randint(start + 1, len(cells))]
        return self.rng.choices([(cell,), run, cells], (3, 1, 1))[0]

    def after(self, edits: Edits) -> Values:
        try:
            return self.layout.sheets.worked_out(edits, self.layout.in_use)
        except Circular:
            raise NoRoom from None

    def changed(self, cells: Iterable[Cell], values: Values, tolerance: float) -> list[Cell]:
        clean = self.layout.sheets.values
        return [cell for cell in cells if not alike(values.get(cell), clean.get(cell), tolerance)]


Maker = Callable[[Site], Fault]
