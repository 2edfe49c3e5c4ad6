"""Put the values from a table of years into an inventory."""

from collections.abc import Iterable, Iterator
from typing import Any

from ...formsets.common.fields import Row
from ...formsets.common.source_text import about, assumed, joined
from ...inventory.model import Inventory, attribute_of
from .input_series import InputSeries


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
    sources: dict[str, list[str]] = {}
    estimated: dict[str, list[str]] = {}
    for series, year in cells:
        update[name := series.input.column.field] = series.values[year]
        if series.source:
            sources.setdefault(series.source, []).append(name)
        if year in series.filled:
            estimated.setdefault(series.filled[year], []).append(name)
    added = [about(source, *names) for source, names in sources.items()]
    for how, names in estimated.items():
        added.append(assumed(how, *names))
        update["mark"] = "assumption"
    return row.model_copy(update=update | {"source": joined([*added, row.source])})
