"""Put the values from a table of years into an inventory."""

from collections.abc import Iterable, Iterator
from typing import Any

from ...formsets.common.fields import Row
from ...inventory.landfill_history import MAX_SOURCE
from ...inventory.model import Inventory, attribute_of
from .plan import InputSeries, InterpolationSpan

INTERPOLATED = "Interpolated between"
"""The start of the remark that is added to the source of a row with interpolated values."""


def with_values(inventory: Inventory, all_series: Iterable[InputSeries], year: int) -> Inventory:
    """Return the inventory for one year. A landfill's tables take the values of all years."""
    cells: dict[tuple[str, str], dict[int, list[tuple[InputSeries, int]]]] = {}
    for series in all_series:
        if series.input.forms in inventory.form_sets:
            rows = cells.setdefault((series.input.forms, series.input.sheet.table), {})
            for index, of_year in _rows(inventory, series, year):
                rows.setdefault(index, []).append((series, of_year))
    for (forms, table), rows in cells.items():
        part = inventory.only(forms)
        filled = tuple(_filled(row, rows.get(n, [])) for n, row in enumerate(part.rows(table)))
        inputs = part.inputs.model_copy(update={table: filled})
        inventory = inventory.model_copy(update={attribute_of(forms): inputs})
    return inventory.model_copy(update={"year": year})


def _rows(inventory: Inventory, series: InputSeries, year: int) -> Iterator[tuple[int, int]]:
    if series.input.index is not None:
        yield series.input.index, year
    else:
        years = inventory.only(series.input.forms).years
        yield from ((years.index(each), each) for each in series.values)


def _filled(row: Row, cells: list[tuple[InputSeries, int]]) -> Row:
    update: dict[str, Any] = {}
    estimated: dict[InterpolationSpan, list[str]] = {}
    for series, year in cells:
        update[series.input.column.field] = series.values[year]
        if year in series.interpolated:
            estimated.setdefault(series.interpolated[year], []).append(series.input.column.field)
    if estimated:
        remarks = [
            f"{INTERPOLATED} {ends.before} and {ends.after}: {', '.join(fields)}."
            for ends, fields in estimated.items()
        ]
        update |= {"mark": "assumption", "source": " ".join([*remarks, row.source])[:MAX_SOURCE]}
        update["source"] = update["source"].strip()
    return row.model_copy(update=update)
