"""An inventory of all years, taken apart into its rows and the inputs that vary."""

from collections.abc import Iterator
from typing import Any

from ..core.error_lists import capped
from ..core.errors import InputError, Message, command
from ..core.formatting import format_list, runs_of
from ..formsets.common.fields import Row
from ..formsets.registry import FORM_SETS, form_set
from .by_year import ByYear
from .country_data import DERIVED, INPUTS, may_follow
from .input_names import InputNames, NamedInput, inputs_of
from .model import Inventory, attribute_of

SPARE_YEARS = 3
"""A sector workbook has room for so many years after its last."""

SeriesKey = tuple[str, str, int | None, str]
"""A form set, a table, a row's index or None in a table of years, and a field."""

_STAND_IN = 0.5


def key_of(item: NamedInput) -> SeriesKey:
    return item.forms, item.sheet.table, item.index, item.column.field


def with_rows(inventory: Inventory, changes: dict[SeriesKey, Any]) -> Inventory:
    """An inventory with some fields changed. An index of None means every row."""
    for forms, table in dict.fromkeys(key[:2] for key in changes):
        part, own = inventory.only(forms), [key for key in changes if key[:2] == (forms, table)]
        rows = tuple(
            row.model_copy(update={key[3]: changes[key] for key in own if key[2] in (n, None)})
            for n, row in enumerate(part.rows(table))
        )
        inputs = part.inputs.model_copy(update={table: rows})
        inventory = inventory.model_copy(update={attribute_of(forms): inputs})
    return inventory


def with_last_year(inventory: Inventory, last: int) -> Inventory:
    """An inventory whose landfill runs up to this year."""
    for forms in (forms for forms in inventory.form_sets if form_set(forms).series):
        part = inventory.only(forms).inputs
        tables = part.model_dump(exclude_defaults=True)
        settings = getattr(part, "settings")[0].model_dump(exclude_defaults=True)  # noqa: B009
        tables = {t: [r for r in rows if r.get("year", last) <= last] for t, rows in tables.items()}
        tables["settings"] = [settings | {"last_year": last}]
        inventory = inventory.model_copy(update={attribute_of(forms): part.model_validate(tables)})
    return inventory


class SectorInputs:
    """Raises InputError for an inventory that cannot fill a sector workbook."""

    def __init__(self, inventory: Inventory) -> None:
        _refuse_repeated_sheets(inventory)
        self.inventory, self.years = inventory, inventory.inventory_years
        landfills = [inventory.only(forms).years for forms in inventory.form_sets]
        self.history = range(min([self.years[0], *(y[0] for y in landfills if y)]), self.years.stop)
        """The inventory's years, and the earlier ones that a landfill needs."""
        self.series: dict[SeriesKey, ByYear] = dict(self._landfill_columns())
        faults = list(self._unfit(landfills))
        names = InputNames(inventory)
        for name, series in inventory.by_year.items():
            found = names.find(name)
            if len(found) != 1 or found[0].is_fixed or not takes_series(found[0]):
                near = names.nearest(name) if not found else None
                guess = f" Did you mean {near}?" if near else ""
                faults.append(f"by_year: {name} is not one input that can vary by year.{guess}")
            else:
                self._add(found[0], series)
        for name, series in (*inventory.country_data.items(), *inventory.by_year.items()):
            faults += self._faults_of(name, series)
        if faults:
            raise InputError(capped(faults))

    @property
    def one_year(self) -> Inventory:
        """The rows, with a figure in each input that varies, so that the worksheets type it."""
        changes = {key: None if key[2] is None else _STAND_IN for key in self.series}
        rows = with_last_year(with_rows(self.inventory, changes), self.years[-1])
        return rows.model_copy(update={"year": None})

    def _add(self, item: NamedInput, series: ByYear) -> None:
        rows = self.inventory.only(item.forms).rows(item.sheet.table)
        if series.figure is None and item.index is not None:
            series = series.model_copy(
                update={"figure": getattr(rows[item.index], item.column.field)}
            )
        if typed := self.series.get(key_of(item)):
            years = dict(sorted((typed.years | series.years).items()))
            figure = typed.figure if series.figure is None else series.figure
            series = series.model_copy(update={"years": years, "figure": figure})
        self.series[key_of(item)] = series

    def _landfill_columns(self) -> Iterator[tuple[SeriesKey, ByYear]]:
        """The figures that stand in a landfill's own tables of years."""
        for item in (item for item in inputs_of(self.inventory) if item.index is None):
            part = self.inventory.only(item.forms)
            given = _by_year(item, part.years, part.rows(item.sheet.table))
            if not given or not takes_series(item):
                continue
            holds = item.column.carried and part.years[0] in given
            if holds and len(set(given.values())) == 1:
                yield key_of(item), ByYear(figure=given[part.years[0]])
            else:
                yield key_of(item), ByYear(years=given, gaps="hold" if holds else None)

    def _unfit(self, landfills: list[range]) -> Iterator[str]:
        if len([years for years in landfills if years]) > 1:
            yield "A sector workbook takes the landfill of one edition only. Remove the other."
        if any(years and years[0] > self.years[0] for years in landfills):
            yield f"The landfill starts after {self.years[0]}. Give it an earlier first_year."
        if clashing := [key for key in self.inventory.country_data if key in DERIVED]:
            yield f"country_data: {format_list(clashing)} is calculated, so you cannot give it."

    def _faults_of(self, name: str, series: ByYear) -> Iterator[str]:
        data, room = (
            self.inventory.country_data,
            range(self.history[0], self.years.stop + SPARE_YEARS),
        )
        if outside := [year for year in series.years if year not in room]:
            yield (
                f"{name} has figures for {format_list(runs_of(outside))}, outside {room[0]} to "
                f"{room[-1]}. Remove them, or add those years."
            )
        is_known = series.follows in (*INPUTS, *DERIVED, *data)
        if series.follows and not (
            may_follow(name, series.follows, data) if name in data else is_known
        ):
            yield (
                f"{name} cannot follow {series.follows}. Choose a key of country_data, such as "
                "population. Population, GDP and your own series cannot follow another series."
            )


def _refuse_repeated_sheets(inventory: Inventory) -> None:
    if old := [forms for forms in inventory.form_sets if form_set(forms).repeated]:
        lead = f'A sector workbook cannot have the worksheets "{FORM_SETS[old[0]].title}". '
        raise InputError(Message(lead, "Change the edition first, with ", command("convert"), "."))


def takes_series(item: NamedInput) -> bool:
    """An amount that a landfill's sheet offers is typed over on that sheet, year by year."""
    return item.column.is_quantity and not (item.index is None and item.column.expression)


def _by_year(item: NamedInput, years: range, rows: tuple[Row, ...]) -> dict[int, Any]:
    given, held = dict[int, Any](), None
    for year, row in zip(years, rows, strict=True):
        value = getattr(row, item.column.field)
        held = held if value is None and item.column.carried else value
        given |= {} if held is None else {year: held}
    return given
