"""An inventory with a table's values in it."""

from collections.abc import Iterable, Iterator
from typing import Any

from ...formsets.common.fields import Row
from ...inventory.landfill_history import MAX_SOURCE
from ...inventory.model import Inventory, attribute_of
from .plan import InputSeries, InterpolationSpan

INTERPOLATED = "Interpolated between"
"""How the remark starts that a row's source gets."""


def with_values(inventory: Inventory, courses: Iterable[InputSeries], year: int) -> Inventory:
    """The inventory of one year. A landfill's tables take the values of all years."""
    cells: dict[tuple[str, str], dict[int, list[tuple[InputSeries, int]]]] = {}
    for course in courses:
        if course.input.forms in inventory.form_sets:
            rows = cells.setdefault((course.input.forms, course.input.sheet.table), {})
            for index, of_year in _rows(inventory, course, year):
                rows.setdefault(index, []).append((course, of_year))
    for (forms, table), rows in cells.items():
        part = inventory.only(forms)
        filled = tuple(_filled(row, rows.get(n, [])) for n, row in enumerate(part.rows(table)))
        inputs = part.inputs.model_copy(update={table: filled})
        inventory = inventory.model_copy(update={attribute_of(forms): inputs})
    return inventory.model_copy(update={"year": year})


def _rows(inventory: Inventory, course: InputSeries, year: int) -> Iterator[tuple[int, int]]:
    if course.input.index is not None:
        yield course.input.index, year
    else:
        years = inventory.only(course.input.forms).years
        yield from ((years.index(each), each) for each in course.values)


def _filled(row: Row, cells: list[tuple[InputSeries, int]]) -> Row:
    update: dict[str, Any] = {}
    estimated: dict[InterpolationSpan, list[str]] = {}
    for course, year in cells:
        update[course.input.column.field] = course.values[year]
        if year in course.interpolated:
            estimated.setdefault(course.interpolated[year], []).append(course.input.column.field)
    if estimated:
        remarks = [
            f"{INTERPOLATED} {ends.before} and {ends.after}: {', '.join(fields)}."
            for ends, fields in estimated.items()
        ]
        update |= {"mark": "assumption", "source": " ".join([*remarks, row.source])[:MAX_SOURCE]}
        update["source"] = update["source"].strip()
    return row.model_copy(update=update)
