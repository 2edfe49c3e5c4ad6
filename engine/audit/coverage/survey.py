"""Sort a workbook's cells by how its own formulas tie them to the forms."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from ...spreadsheet.cells import Cell
from ...workbook.grid import Grid
from ...workbook.layout.frames import Frame
from ...workbook.read.extraction import year_of
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot
from ..auditor import Auditor
from .label_meanings import meaning_of
from .labels import LabelFinder
from .ties import downstream, upstream

_HEADER_ROWS = 5


class FormlessSurvey:
    """A workbook's cells and labels. With no form, any formula may feed a result."""

    def __init__(self, grid: Grid) -> None:
        self.grid, self.labels = grid, LabelFinder(grid)
        self.on_forms: dict[Cell, Slot] = {}
        self.feeds, self.derived = set(grid.book.formulas), set[Cell]()

    @cached_property
    def operands(self) -> set[Cell]:
        return set()


class Survey(FormlessSurvey):
    def __init__(self, auditors: Sequence[Auditor]) -> None:
        self.auditors, self.readings = auditors, [auditor.reading for auditor in auditors]
        super().__init__(grid := self.readings[0].grid)
        self.year = next(filter(None, map(year_of, self.readings)), None)
        every = [one for reading in self.readings for one in (*reading.copies, reading)]
        self.frames: dict[str, list[Frame]] = {}
        """The frames on each tab, including copies for other years and versions."""
        for frame in dict.fromkeys(frame for one in every for frame in one.located_rows):
            self.frames.setdefault(frame.tab, []).append(frame)
        self.on_forms = {cell: s for one in every for cell, s in one.at.items()}
        self.in_copies = self.on_forms.keys() - {c for one in self.readings for c in one.at}
        self.inputs: dict[Cell, tuple[Reading, Slot]] = {
            slot.cell: (one, slot) for one in self.readings for slot in one.inputs if slot.cell
        }
        tables = [reading.resolver.defaults.tables for reading in self.readings]
        self.published = {cell for table in tables for cell in table.compared}
        self.published_tabs = {tab for table in tables for tab in table.tabs}
        typed = grid.values.keys() - grid.book.formulas.keys()
        numbers = (cell for cell in typed if isinstance(grid.amount(cell), float))
        self.figures = {*numbers, *grid.book.formulas}
        """Every number and formula."""
        outside = self.figures - self.on_forms.keys()
        self.feeds = upstream(grid, self.on_forms, outside)
        self.feeds_inputs = upstream(grid, self.inputs, self.feeds)
        self.reading_forms = set(downstream(grid, self.on_forms, outside))
        """The cells outside the forms that read a form, whether or not they also feed one."""
        self.derived = self.reading_forms - self.feeds
        self._outside = outside

    @cached_property
    def operands(self) -> set[Cell]:
        """Other cells that the figures derived from the forms read, such as a GWP."""
        figures = (c for c in self.derived if isinstance(self.grid.values.get(c), float))
        return upstream(self.grid, figures, self._outside - self.derived - self.feeds_inputs)

    @cached_property
    def loose_figures(self) -> list[Cell]:
        """The cells that could be a summary: they are in no form, and feed none."""
        grid, others = self.grid, self._outside - self.feeds - self.published
        keys = (c for c, v in grid.values.items() if isinstance(v, str) and v and len(v) < 8)
        cells = others.union(c for c in keys if c.tab not in self.frames and c not in self.on_forms)
        tabs = self._tabs_naming_a_gas
        return sorted(cell for cell in cells if cell.tab in tabs and not self.is_ours(cell))

    @cached_property
    def _tabs_naming_a_gas(self) -> set[str]:
        def names_a_gas(tab: str) -> bool:
            values = (value for line in self.grid.lines[tab].values() for value in line.values())
            meanings = (meaning_of([text]) for text in {tab, *values} if isinstance(text, str))
            return any(meaning.gases or meaning.is_co2_eq for meaning in meanings)

        tabs = self.grid.lines.keys() - self.published_tabs
        return {tab for tab in tabs if tab in self.frames or names_a_gas(tab)}

    def frame_near(self, cell: Cell) -> Frame | None:
        """The form that a cell stands in, beside or under."""
        frames = self.frames.get(cell.tab, ())
        if len(frames) < 2:
            return frames[0] if frames else None
        above = [f for f in frames if f.letter_row - _HEADER_ROWS <= cell.row and not f.sheet.under]
        left = [frame for frame in above if frame.area.left <= cell.column]
        return max(
            left or above or frames,
            key=lambda f: (f.letter_row <= cell.row + _HEADER_ROWS, f.top, f.area.left),
        )

    def is_ours(self, cell: Cell) -> bool:
        """Whether a cell is a template's helper formula, such as a live check or a spare row."""
        if not self.grid.is_formula(cell):
            return False
        if any(cell.tab == reading.front.tab for reading in self.readings):
            return "COUNTIF(" in self.grid.book.formulas[cell] and cell.tab not in self.frames
        known = (f for f in self.frames.get(cell.tab, ()) if f.ours or f.sheet.has_fixed_rows)
        return cell.tab in self.published_tabs or any(_has_cell(frame, cell) for frame in known)


def _has_cell(frame: Frame, cell: Cell) -> bool:
    is_in_rows = frame.top < cell.row <= max(frame.verdict_row, frame.last_row)
    return cell in frame.places.values() or (is_in_rows and cell.column in frame.columns.values())
