"""Match the lines of a table of years to an inventory's inputs, with a value for every year."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...core.amounts import is_ambiguous
from ...core.errors import InputError, warn
from ...core.formatting import runs_of
from ...core.notation import CODES
from ...core.units import MASS, VOLUME, Unit, units_in
from ...core.wording import folded
from ...inventory.input_names import Given, InputNames, NamedInput
from ...inventory.model import Inventory
from .line_units import UnitError, scale_of, title_scale
from .table import YearCell, YearLine, YearTable, looks_like_name

EMPTY = "empty"
"""The word that marks an input as left out on purpose. A cell with nothing in it is a gap."""

FIRST_INVENTORY_YEAR = 1900

_LONGEST_QUOTE = 60
_MOST_SUGGESTIONS = 30


class InterpolationSpan(NamedTuple):
    """The two years between which a figure was interpolated."""

    before: int
    after: int


@dataclass
class InputSeries:
    """One input over the years."""

    input: NamedInput
    name: str
    place: str
    source: str = ""
    values: dict[int, Given] = field(default_factory=dict)
    interpolated: dict[int, InterpolationSpan] = field(default_factory=dict)


@dataclass(frozen=True)
class SeriesPlan:
    input_series: list[InputSeries]
    years: range
    """The years that get a workbook. A landfill's history may start earlier."""


def plan_of(
    inventory: Inventory, tables: Sequence[YearTable], name: str, interpolate: bool
) -> SeriesPlan:
    """Build the plan for these tables, or raise an InputError that lists all of their faults."""
    planner = _Planner(inventory, interpolate)
    known = [t for t in tables if any(planner.names.find(line.name) for line in t.lines)]
    for table in tables:
        if known and table not in known:
            warn(f'{name}, tab "{table.tab}" names no input of the inventory, and was not used.')
    plan = planner.plan(known or tables[:1])
    if planner.faults:
        raise InputError("\n".join(f"{name}, {place}: {text}" for place, text in planner.faults))
    if not plan.input_series:
        raise InputError(f"{name} names no input. Start from what `wastesheets series` writes.")
    return plan


class _Planner:
    def __init__(self, inventory: Inventory, interpolate: bool) -> None:
        self.inventory, self.interpolate = inventory, interpolate
        self.names = InputNames(inventory)
        self.faults: list[tuple[str, str]] = []
        self._unread: set[tuple[NamedInput, int]] = set()

    def plan(self, tables: Sequence[YearTable]) -> SeriesPlan:
        all_series: dict[NamedInput, InputSeries] = {}
        for table in tables:
            self.faults += table.faults
            titles = {u: place for place, text in table.titles for u in _units_of_title(text)}
            for line in table.lines:
                if (item := self._input(line)) and item in all_series:
                    text = f"{line.name} is also at {all_series[item].place}. Keep one."
                    self.faults.append((line.place, text))
                elif item:
                    all_series[item] = self._series(item, self._converted(item, line, list(titles)))
            for unit, place in titles.items():
                if not any(title_scale(item, unit) for item in all_series):
                    text = (
                        f'"{unit.text}" fits no input of the table. Give each line\'s unit in a '
                        'column headed "unit".'
                    )
                    self.faults.append((place, text))
        listed = [year for table in tables for year in table.years]
        whole = range(min(listed), max(listed) + 1)
        years = _after_history(whole, list(all_series.values()))
        for series in all_series.values():
            span = whole if series.input.index is None else years
            self._check_span(series, span)
            self._close_gaps(series, span)
        return SeriesPlan(list(all_series.values()), years)

    def _input(self, line: YearLine) -> NamedInput | None:
        found = self.names.find(line.name)
        if len(found) == 1 and not found[0].is_fixed:
            return found[0]
        if len(found) == 1:
            text = "holds for all of a landfill's years. Give it in the inventory instead."
        elif found:
            text = f"could be {' or '.join(item.full_name for item in found)}. Write one of those."
        elif _is_remark(line):
            return None
        else:
            near = len(self.faults) < _MOST_SUGGESTIONS and self.names.nearest(line.name[:300])
            guess = f"Did you mean {near}? " if near else ""
            text = f"is no input of the inventory. {guess}A row must be in the inventory first."
        self.faults.append((line.place, f"{_quoted(line.name, 3 * _LONGEST_QUOTE)} {text}"))
        return None

    def _converted(self, item: NamedInput, line: YearLine, titles: list[Unit]) -> YearLine:
        try:
            scale = 1.0 if item.column.options else scale_of(item, line.unit, titles)
        except UnitError as error:
            self.faults.append((line.place, f"{self.names.of(item)} {error}"))
            return line
        entries = {
            year: entry._replace(amount=float(f"{entry.amount * scale:.15g}"))
            for year, entry in line.entries.items()
            if isinstance(entry.amount, float) and scale != 1
        }
        return replace(line, entries=line.entries | entries)

    def _series(self, item: NamedInput, line: YearLine) -> InputSeries:
        series = InputSeries(item, self.names.of(item), line.place, line.source)
        options = {folded(option): option for option in item.column.options}
        for year, entry in line.entries.items():
            value = options.get(folded(entry.text)) if options else entry.amount
            if folded(entry.text) == EMPTY:
                series.values[year] = None
            elif value is not None:
                series.values[year] = value
            else:
                self._unread.add((item, year))
                text = f"{series.name} in {year}: {_why_unreadable(entry, item)}"
                self.faults.append((entry.place, text))
        return series

    def _check_span(self, series: InputSeries, span: range) -> None:
        if series.input.index is not None:
            if span[0] < FIRST_INVENTORY_YEAR:
                text = f"{span[0]} is no inventory year. Start in {FIRST_INVENTORY_YEAR} or later."
                self.faults.append((series.place, text))
            return
        own = self.inventory.only(series.input.forms).years
        if outside := [year for year in span if year not in own]:
            text = (
                f"{series.name} is given for {_years(outside)}, but the landfill runs from "
                f"{own[0]} to {own[-1]}. Change first_year or last_year in the inventory."
            )
            self.faults.append((series.place, text))

    def _close_gaps(self, series: InputSeries, span: range) -> None:
        known = [y for y in span if y in series.values or (series.input, y) in self._unread]
        if not known:
            cure = "Enter them, or remove it from the table to keep the inventory's figure."
            self.faults.append((series.place, f"{series.name} has no figures. {cure}"))
            return
        for gap in _gaps(span, known):
            ends = InterpolationSpan(gap[0] - 1, gap[-1] + 1)
            first, last = (series.values.get(year) for year in ends)
            if not (isinstance(first, float) and isinstance(last, float)):
                cure = "Enter a figure or a key"
                cure += ", or delete the input if it does not change" if len(known) == 1 else ""
                cure += f". {_why_not_interpolated(ends, span)}" if self.interpolate else "."
            elif not self.interpolate:
                cure = "Enter a figure or a key, or add --interpolate."
            else:
                for year in gap:
                    part = (year - ends.before) / (ends.after - ends.before)
                    series.values[year] = float(f"{first + (last - first) * part:.15g}")
                    series.interpolated[year] = ends
                continue
            self.faults.append((series.place, f"{series.name} has a gap in {_years(gap)}. {cure}"))


def _units_of_title(text: str) -> list[Unit]:
    """Return the units in a title, except words such as "people" that change no figure."""
    found = () if looks_like_name(text) and "_" in text else units_in(text)
    return [u for u in found if u.size != 1 or u.kind in (MASS, VOLUME, "") or u.per]


def _after_history(whole: range, all_series: list[InputSeries]) -> range:
    """Return the table's years, without the early ones that only hold a landfill's history."""
    given = [year for s in all_series if s.input.index is not None for year in s.values]
    has_history = any(series.input.index is None for series in all_series)
    return range(min(given), whole.stop) if given and has_history else whole


def _gaps(span: range, known: list[int]) -> Iterator[range]:
    for before, after in zip([span.start - 1, *known], [*known, span.stop], strict=True):
        if after > before + 1:
            yield range(before + 1, after)


def _why_not_interpolated(ends: InterpolationSpan, span: range) -> str:
    if ends.before in span and ends.after in span:
        return f"It is interpolated only between numbers, not from {ends.before} to {ends.after}."
    return "It is at an end of the table, and nothing is extrapolated."


def _is_remark(line: YearLine) -> bool:
    has_figures = any(entry.amount is not None for entry in line.entries.values())
    return not has_figures and not (line.entries and looks_like_name(line.name))


def _why_unreadable(entry: YearCell, item: NamedInput) -> str:
    text = _quoted(entry.text, _LONGEST_QUOTE)
    if item.column.options:
        return f"{text} is no choice here. Write {item.unit}."
    if is_ambiguous(entry.text):
        return (
            f"{text} could be two different numbers, and the other cells do not settle which. "
            "Write it with no mark between the thousands, or with a fourth decimal."
        )
    return f"{text} is neither a number nor a notation key ({', '.join(CODES)})."


def _quoted(text: str, longest: int) -> str:
    return f'"{text}"' if len(text) <= longest else f'"{text[:longest]}..."'


def _years(years: Sequence[int]) -> str:
    return ", ".join(runs_of(years))
