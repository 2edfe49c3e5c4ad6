"""Check that a series has the same years on every sheet, and that no year is left out."""

from collections.abc import Iterator

from ...core.amounts import number_in
from ...core.formatting import format_number
from ...core.notation import BLANK
from ...forms.declaration import YEAR
from ...workbook.layout.frames import Frame
from ...workbook.read.reading import Reading
from ..faults import Fault


def year_faults(reading: Reading) -> Iterator[Fault]:
    frames = [f for f in reading.frames.values() if f.sheet.is_yearly and reading.uses(f.sheet)]
    # The sheets take their years from one another, so the first that is wrong stands for all.
    if wrong := next(filter(None, (_out_of_step(reading, frame) for frame in frames)), None):
        yield wrong
    yield from _too_few_rows(reading)
    for frame in frames:
        yield from _typed_after_last_year(reading, frame)


def _out_of_step(reading: Reading, frame: Frame) -> Fault | None:
    for year, row in zip(reading.years, frame.rows, strict=False):
        cell = frame.cell(YEAR, row)
        if (value := reading.grid.values.get(cell)) != year:
            found = f"{value:.15g}" if isinstance(value, float) else format_number(value or BLANK)
            text = f"It shows {found}, but the decay calculation uses this row for {year}."
            how = "Give every year one row, in order, on every sheet."
            where = f"{frame.sheet.name} ({cell.address})"
            return Fault("year-wrong", text, cure=how, cells=[cell], where=where)
    return None


def _too_few_rows(reading: Reading) -> Iterator[Fault]:
    if series := reading.forms.series:
        last, years = reading.tables[series.table][0].slots[series.last], reading.years
        if number_in(last.actual) > years[-1]:
            text = f"The sheets have no rows after {years[-1]}."
            count = int(number_in(last.actual)) - years[0] + 1
            how = f"Make a copy of the workbook with rows for {count} years."
            yield Fault("year-wrong", text, [last], how)


def _typed_after_last_year(reading: Reading, frame: Frame) -> Iterator[Fault]:
    grid, inputs = reading.grid, [c.id for c in frame.sheet.columns.values() if c.input]
    later = frame.rows[len(reading.years) :]
    cells = (frame.cell(name, row) for row in later for name in inputs if frame.has(name, row))
    if typed := [cell for cell in cells if not grid.is_formula(cell) and not grid.is_empty(cell)]:
        yield Fault(
            "year-ignored",
            f"The results end in {reading.years[-1]}, so no total uses what is typed here.",
            cure="Change the last year, or clear these cells.",
            cells=typed,
            where=f"{frame.sheet.name} ({typed[0].address})",
        )
