"""Whether a series in our own template still has every formula that it was written with."""

from collections.abc import Iterator

from ...forms.declaration import FIRST
from ...spreadsheet.cells import Cell
from ...workbook.layout.formulas import FormulaWriter
from ...workbook.read.reading import Reading
from ...workbook.write.fixed_rows_page import FixedRowsFormulas


def is_untouched(reading: Reading) -> bool:
    """Whether a series has all of our template's formulas, and so needs no trial inputs."""
    there = (reading.forms.sheets[table] for table in reading.resolver.present)
    sheets = [sheet for sheet in there if sheet.has_fixed_rows]
    frames = [reading.frames.get(sheet.table) for sheet in sheets]
    if not sheets or not all(frame and frame.ours for frame in frames):
        return False
    if len({len(frame.rows) for frame in frames if frame and frame.sheet.is_yearly}) > 1:
        return False
    front = ((s.cell, s.restore, False) for s in reading.slots if s.cell and s.restore)
    formulas = reading.grid.book.formulas
    return all(
        # Programs differ in which tabs' names they quote.
        formulas[cell].replace("'", "") == formula.replace("'", "") if cell in formulas else is_free
        for cell, formula, is_free in (*front, *_written(reading))
    )


def _written(reading: Reading) -> Iterator[tuple[Cell, str, bool]]:
    """Each cell with the formula that our template writes there, and whether it is an input."""
    for table, frame in reading.frames.items():
        formulas = FixedRowsFormulas()
        columns = [
            c for c in frame.sheet.columns.values() if c.expression and frame.sheet.has_fixed_rows
        ]
        for column in columns:
            if not frame.has(column.id, 0):
                yield Cell(frame.tab, 0, 0), "", False
                continue
            for at in [frame.cell(column.id, 0).row] if column.above else frame.rows:
                writer = FormulaWriter(
                    reading.frames, frame.tab, table, at, series=reading.forms.series
                )
                formula = formulas.of(writer, column, FIRST if at == frame.rows[0] else "")
                yield frame.cell(column.id, at), formula or "", bool(column.input)
