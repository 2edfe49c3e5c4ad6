"""Build a table of years from the inputs of some inventories or workbooks."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...audit.rules.gaps import empty_inputs
from ...audit.trends.timeline import country_name
from ...core.errors import InputError, warn
from ...core.formatting import format_list, format_years
from ...core.wording import folded
from ...formsets.common.fields import identity
from ...inventory.input_names import JOINT, Given, NamedInput, inputs_of, name_among
from ...inventory.model import Inventory
from ...sources.opening import Source
from .gaps import says_filled
from .input_series import InputSeries
from .plan import EMPTY


@dataclass
class _FormSetInputs:
    """The inputs and values collected from the files of one form set."""

    inputs: dict[str, NamedInput] = field(default_factory=dict)
    values: dict[str, dict[int | None, Given]] = field(default_factory=dict)
    wanted: set[str] = field(default_factory=set)
    """The inputs that are still to be entered."""
    files: dict[int | None, str] = field(default_factory=dict)


class YearTableBuilder:
    def __init__(self, sources: Iterable[Source]) -> None:
        self._sets: dict[str, _FormSetInputs] = {}
        self._countries: dict[str, str] = {}
        self._filled: set[int] = set()
        for source in sources:
            self._add(source)
        if len(self._countries) > 1:
            raise InputError(
                f"These files are for {format_list(self._countries.values())}. Choose the files of "
                "one country."
            )

    @property
    def country(self) -> str:
        return next(iter(self._countries.values()), "")

    @property
    def years(self) -> list[int]:
        found = (y for kept in self._sets.values() for v in kept.values.values() for y in v)
        # A landfill's forecast would be a gap in every other input.
        own = [year for kept in self._sets.values() for year in kept.files if year]
        return sorted({year for year in found if year and year <= max(own, default=year)})

    def input_series(self, everything: bool) -> list[InputSeries]:
        """List the inputs that vary by year or, for a single file, all that are given or needed."""
        if self._filled:
            warn(
                f"Some figures of {format_years(self._filled)} were interpolated or "
                "otherwise filled. Clear their cells in the table, or they will be treated as real "
                "data."
            )
        all_series = []
        for kept in self._sets.values():
            self._warn_of_rows(kept)
            for key, item in kept.inputs.items():
                values = kept.values[key]
                if item.index is not None:
                    values = {year: values.get(year) for year in kept.files}
                distinct = set(values.values())
                is_open = everything or item.index is None or len(kept.files) == 1
                if len(distinct) > 1 or (is_open and (distinct != {None} or key in kept.wanted)):
                    series = InputSeries(item, name_among(item, list(self._sets)), "")
                    if distinct != {None}:
                        series.values = {year: v for year, v in values.items() if year}
                    all_series.append(series)
        return all_series

    def _add(self, source: Source) -> None:
        inventory, name = source.inventory, source.reading.name
        wanted = _wanted(source)
        if source.file:  # Without the rows that its workbook adds, which `fill` would not find.
            inventory = source.file.inventory.only(inventory.forms)
        if inventory.country:
            self._countries.setdefault(folded(country_name(inventory.country)), inventory.country)
        kept = self._sets.setdefault(inventory.forms, _FormSetInputs())
        year = None if inventory.years else inventory.year
        _check_year(kept.files, inventory, year, name)
        kept.files[year] = name
        for item in (item for item in inputs_of(inventory) if not item.is_fixed):
            key = identity(item.short_name)
            kept.inputs.setdefault(key, item)
            kept.values.setdefault(key, {}).update(self._values(inventory, item))
        kept.wanted |= wanted

    def _values(self, inventory: Inventory, item: NamedInput) -> dict[int | None, Given]:
        rows = inventory.rows(item.sheet.table)
        by_year = (
            zip(inventory.years, rows, strict=True)
            if item.index is None
            else [(inventory.year, rows[item.index])]
        )
        values: dict[int | None, Given] = {}
        held = None
        for year, row in by_year:
            given = getattr(row, item.column.field)
            values[year] = held = held if given is None and item.column.carried else given
            if year and says_filled(row.source):
                self._filled.add(year)
        return values

    def _warn_of_rows(self, kept: _FormSetInputs) -> None:
        partial = [
            JOINT.join((item.sheet.table, *item.row))
            for key, item in kept.inputs.items()
            if item.index is not None and len(kept.values[key]) < len(kept.files)
        ]
        if partial:
            warn(
                f"Only some years have the rows {format_list(partial)}, and in the other years the "
                f'table says "{EMPTY}". A table cannot add or remove rows. Put those rows in the '
                "input file, and enter 0 or NO for the other years."
            )


def _wanted(source: Source) -> set[str]:
    reading = source.reading
    places = {
        (slot.row.sheet.table, reading.tables[slot.row.sheet.table].index(slot.row), slot.column)
        for slot in ([] if reading.years else empty_inputs(reading))
        if slot.row and slot.column.input
    }
    found = (i for i in inputs_of(source.inventory) if (i.sheet.table, i.index, i.column) in places)
    return {identity(item.short_name) for item in found}


def _check_year(
    files: dict[int | None, str], inventory: Inventory, year: int | None, name: str
) -> None:
    if year in files and (year or inventory.years):
        what = f"for {year}" if year else "a landfill's series"
        raise InputError(f"{files[year]} and {name} are both {what}. Leave one out.")
    if files and None in (year, *files):
        raise InputError(
            f"{files.get(None, name)} has no year. Enter the year, or leave the file out."
        )
