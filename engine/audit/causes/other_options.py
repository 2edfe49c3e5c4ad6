"""Read a series with each of its other options chosen, to find faults that show only then."""

from collections.abc import Iterator

from ...spreadsheet.cells import Cell, Value
from ...workbook.read.reading import Reading, read_grid


def option_cell(reading: Reading, option: str) -> tuple[Cell, Value]:
    """The cell that chooses an option, and what it holds when this one is chosen."""
    assert reading.forms.series
    frame = reading.frames[reading.forms.series.table]
    column = frame.sheet.columns[reading.forms.series.option]
    held = column.options.index(option) + 1.0 if column.id in frame.numbered else option
    return frame.cell(column.id, frame.rows[0]), held


def under_other_options(reading: Reading) -> Iterator[Reading]:
    """Read the workbook under each other option, except those whose sheets were deleted."""
    forms = reading.forms
    for option in sorted({sheet.only for sheet in forms.sheets.values()} - {"", reading.option}):
        if all(t in reading.frames for t, sheet in forms.sheets.items() if sheet.only == option):
            grid = reading.grid.supposing(dict([option_cell(reading, option)]))
            yield read_grid(grid, reading.name, forms)
