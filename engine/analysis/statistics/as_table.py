"""Read downloaded statistics as a table of years, for an inventory of a single year."""

from collections.abc import Sequence

from ...core.errors import InputError, Mention, Message, warn
from ...core.formatting import format_list
from ...core.wording import folded
from ...defaults.countries import country_named
from ...formsets.common import field_names as F
from ...inventory.country_data import name_of
from ...inventory.input_names import inputs_of
from ...inventory.model import Inventory
from ..series.table import YearCell, YearLine, YearTable
from .reading import read_statistics
from .tables import tables_in

_PUBLISHERS_HEADINGS = {"indicator code", "series code", "element", "entity"}
_FIELDS = {
    "population": ("population",),
    F.PROTEIN_KG_PER_PERSON_YEAR: (F.PROTEIN_KG_PER_PERSON_YEAR, "supply_kg_per_person_year"),
}


def statistics_table(
    data: bytes, name: str, inventory: Inventory, years: Sequence[int] | None = None
) -> YearTable:
    """The national population and protein, for each input that holds the whole country's.

    Without `years`, the table has every year for which the file has a figure.
    """
    found = read_statistics(data, name, country_named(inventory.country))
    lines, unused = [], []
    for one in found.taken:
        inputs = [
            item
            for item in inputs_of(inventory)
            if item.column.field in _FIELDS.get(one.key, ())
            and item.index is not None
            and len(rows := inventory.only(item.forms).rows(item.sheet.table)) == 1
            and getattr(rows[0], item.column.field) is not None
        ]
        cells = {
            year: YearCell(figure, f"{figure:.4f}", str(year))
            for year, figure in one.figures.items()
            if years is None or year in years
        }
        if not (inputs and cells):
            unused.append(one.item or name_of(one.key))
            continue
        lines += [
            YearLine(item.full_name, name_of(one.key), cells, source=one.source, technique="hold")
            for item in inputs
        ]
    cure = Mention("new-sector", "Start a sector workbook with `wastesheets new sector`.")
    left = (
        f"{name}: there is no input for the whole country's {format_list(unused)} in these years."
    )
    if not lines:
        raise InputError(
            Message(f"{left} A sector workbook takes every kind of statistics. ", cure)
        )
    for remark in (*found.passed_over, *([left] if unused else [])):
        warn(remark if remark is left else f"{name}: {remark}")
    return YearTable("", sorted(years or {y for line in lines for y in line.entries}), lines)


def is_download(data: bytes, name: str) -> bool:
    """Whether a file has the headings of the World Bank, FAOSTAT or Our World in Data."""
    headings = (text for table in tables_in(data, name) for text in table.headings.values())
    return not _PUBLISHERS_HEADINGS.isdisjoint(map(folded, headings))
