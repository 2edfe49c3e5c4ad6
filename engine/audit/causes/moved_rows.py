"""Rows of our own workbooks that were sorted or deleted, and the names that lost their row."""

from collections.abc import Iterator

from ...spreadsheet.cells import Cell, ErrorValue
from ...workbook.layout.frames import CHECK, Frame
from ...workbook.layout.row_order import DELETED, SORTED
from ...workbook.read.reading import Reading
from ..faults import Fault


def moved_row_faults(reading: Reading) -> Iterator[Fault]:
    """Repeat each sheet's own alarm. The years of a series have their own rule."""
    for frame in _own_frames(reading):
        for row in () if frame.sheet.is_yearly else range(1, frame.letter_row):
            cell = Cell(frame.tab, row, frame.columns[CHECK])
            for text in (SORTED, DELETED):
                if (alarm := reading.grid.text(cell)).startswith(text):
                    where, how = f"{frame.sheet.name} ({cell.address})", alarm.removeprefix(text)
                    fault = Fault("rows-moved", text, cure=how.strip(), cells=[cell], where=where)
                    fault.impacts = {
                        total: None
                        for total in reading.main_totals
                        if frame.sheet.table in reading.forms.feeding(total)
                    }
                    yield fault


def names_of_deleted_rows(reading: Reading) -> Iterator[tuple[Cell, str]]:
    """Yield each label that shows an error as it copies a deleted row's name, and its place."""
    grid = reading.grid
    for frame in (frame for frame in _own_frames(reading) if not frame.sheet.has_fixed_rows):
        for label in (key for key in frame.sheet.keys if key.id in frame.columns):
            for cell in (frame.cell(label.id, row) for row in reading.located_rows[frame]):
                is_error = isinstance(grid.values.get(cell), ErrorValue)
                if is_error and "#REF!" in grid.book.formulas.get(cell, ""):
                    yield cell, f"{frame.sheet.name}, name ({cell.address})"


def _own_frames(reading: Reading) -> list[Frame]:
    return [frame for frame in reading.located_rows if frame.ours and not frame.sheet.under]
