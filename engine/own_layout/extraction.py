"""The inventory of a mapped workbook, for all its years."""

from pathlib import PurePath

from ..core.notation import Amount
from ..inventory.by_year import ByYear
from ..inventory.input_names import inputs_of, name_among
from ..inventory.model import SECTOR_FORMAT, Inventory, combined
from ..inventory.sector import SeriesKey, key_of, with_last_year, with_rows
from .method import Method


def inventory_of(method: Method) -> Inventory:
    """Of one year if the map has no more. Years that the workbook leaves empty are left out."""
    filled = [key.year for key, figure in method.engine.items() if figure and key.year]
    years = [
        year
        for year in method.cells.years
        if year and min(filled, default=0) <= year <= max(filled, default=0)
    ]
    last = method.in_year(years[-1] if years else None)
    whole = combined([forms.inputs.file.inventory for forms in reversed(last)])
    if len(years) < 2:
        return whole
    by_year, varying = dict[str, ByYear](), dict[SeriesKey, None]()
    for item in inputs_of(whole):
        if item.index is None or item.is_fixed or not item.column.is_quantity:
            continue
        place = item.forms, item.sheet.table, item.index, item.column.field
        figures: dict[int, Amount | None] = {}
        for year in years:
            inputs = method.by_year[year][0].inputs
            row = inputs.file.inventory.only(item.forms).rows(item.sheet.table)[item.index]
            figures[year] = getattr(row, item.column.field)
        if len(set(figures.values())) > 1:
            area = inputs.cells[place].source.area if place in inputs.cells else ""
            source = f"{PurePath(method.cells.name).name}, {area}".rstrip(", ")
            by_year[name_among(item, whole.form_sets)] = ByYear(years=figures, source=source)
            varying[key_of(item)] = None
    whole = with_last_year(with_rows(whole, varying), years[-1])
    span = f"{years[0]}-{years[-1]}"
    return whole.model_copy(update={"format": SECTOR_FORMAT, "span": span, "by_year": by_year})
