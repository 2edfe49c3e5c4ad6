"""Match the lines of a table of years to an inventory's inputs, with a value for every year."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

from ...core.amounts import is_ambiguous, number_in
from ...core.error_lists import ErrorLine, grouped
from ...core.errors import InputError, Message, warn
from ...core.formatting import format_number, format_years
from ...core.notation import CODES
from ...core.units import MASS, VOLUME, Unit, units_in
from ...core.wording import folded
from ...inventory.input_names import Given, InputNames, NamedInput
from ...inventory.model import Inventory
from .gaps import FOLLOWING, TECHNIQUES, LineWithGaps
from .input_series import InputSeries
from .line_units import UnitError, scale_of, title_scale
from .shares import scale_filled_shares
from .table import START_A_TABLE, TableFault, YearCell, YearLine, YearTable, looks_like_name

EMPTY = "empty"
"""The word that marks an input as left out on purpose. A cell with nothing in it is a gap."""

FIRST_INVENTORY_YEAR = 1900

_LONGEST_QUOTE = 60
_MOST_SUGGESTIONS = 30


@dataclass(frozen=True)
class SeriesPlan:
    input_series: list[InputSeries]
    years: range
    """The years that get a workbook. A landfill's history may start earlier."""


def plan_of(
    inventory: Inventory, tables: Sequence[YearTable], name: str, interpolate: bool
) -> SeriesPlan:
    """Build the plan for these tables, or raise an InputError that lists their faults by kind.

    `interpolate` is the technique of the lines that name none.
    """
    planner = _Planner(inventory, tables, interpolate)
    known = [t for t in tables if any(planner.names.find(line.name) for line in t.lines)]
    followed = [t for t in tables if t not in known and any(map(planner.is_followed, t.lines))]
    for table in tables:
        if known and table not in known + followed:
            warn(f'{name}, tab "{table.tab}" has no input of the input file, and was not used.')
    plan = planner.plan(known, followed) if known else planner.plan(tables[:1], [])
    if planner.faults:
        raise InputError(grouped(_error_line(name, fault) for fault in planner.faults))
    if not plan.input_series:
        raise InputError(Message(f"{name} names no input. ", START_A_TABLE))
    for line in planner.only_followed:
        if "/" in line.name:  # It may be an input's name, misspelt.
            warn(
                f"{name}, {line.place}: {_quoted(line.name)} is not an input. It is used only to "
                "fill the gaps of other lines."
            )
    return plan


def _error_line(name: str, fault: TableFault) -> ErrorLine:
    example = f"{fault.place} ({fault.subject})" if fault.subject else fault.place
    return ErrorLine(fault.kind, Message(f"{name}, {fault.place}: ", fault.text), example)


class _Planner:
    def __init__(
        self, inventory: Inventory, tables: Sequence[YearTable], interpolate: bool
    ) -> None:
        self.inventory, self.interpolate = inventory, interpolate
        self.names = InputNames(inventory)
        self.faults: list[TableFault] = []
        self.only_followed: list[YearLine] = []
        self._followed = {self._key(n.follows) for t in tables for n in t.lines if n.follows}
        self._lines: dict[Hashable, tuple[YearLine, LineWithGaps]] = {}
        self._series: dict[NamedInput, InputSeries] = {}
        self._faulty: set[LineWithGaps] = set()
        """The lines whose gaps are not reported, as another fault may be their cause."""

    def is_followed(self, line: YearLine) -> bool:
        return self._key(line.name) in self._followed

    def plan(self, tables: Sequence[YearTable], followed: Sequence[YearTable]) -> SeriesPlan:
        """`followed` are the tables with no input. Their years get no workbook."""
        for table in tables:
            self._read(table)
        for table in followed:
            self.faults += table.faults
            for line in filter(self.is_followed, table.lines):
                self._add(line, None)
        for line, gaps in self._lines.values():
            self._link(line, gaps)
        for item, series in self._series.items():
            series.technique = self._lines[item][1].technique
        listed = [year for table in tables for year in table.years]
        whole = range(min(listed), max(listed) + 1)
        years = self._after_history(whole)
        for item, series in self._series.items():
            span = whole if item.index is None else years
            self._check_span(series, span)
            self._close_gaps(series, span)
        if not self.faults:
            scale_filled_shares(self.inventory, self._series)
            for series in self._series.values():
                self._check_fractions(series)
        return SeriesPlan(list(self._series.values()), years)

    def _key(self, name: str) -> Hashable:
        """The same for all ways to write one line's name."""
        return found[0] if len(found := self.names.find(name)) == 1 else folded(name)

    def _fault(self, kind: str, line: YearLine | InputSeries, text: str) -> None:
        name = _quoted(line.name) if isinstance(line, YearLine) else line.name
        self.faults.append(TableFault(kind, line.place, Message(f"{name} ", text), line.name))

    def _read(self, table: YearTable) -> None:
        self.faults += table.faults
        titles = {u: place for place, text in table.titles for u in _units_of_title(text)}
        for line in table.lines:
            if self.is_followed(line) and not self.names.find(line.name):
                self._add(line, None)
            elif item := self._input(line):
                self._add(self._converted(item, line, list(titles)), item)
        for unit, place in titles.items():
            if self._series and not any(title_scale(item, unit) for item in self._series):
                text = (
                    f'"{unit.text}" does not fit any input of the table. Give each line\'s unit in '
                    'a column headed "unit".'
                )
                self.faults.append(TableFault("title", place, text, unit.text))

    def _input(self, line: YearLine) -> NamedInput | None:
        found = self.names.find(line.name)
        if len(found) == 1 and not found[0].is_fixed:
            return found[0]
        if len(found) == 1:
            text = (
                "has one value for all of a landfill's years. Enter it in the input file instead."
            )
            self._fault("fixed", line, text)
        elif found:
            text = f"could be {' or '.join(item.full_name for item in found)}. Write one of those."
            self._fault("several inputs", line, text)
        elif not _is_remark(line):
            near = len(self.faults) < _MOST_SUGGESTIONS and self.names.nearest(line.name[:300])
            guess = f"Did you mean {near}? " if near else ""
            text = (
                f"is not an input of the input file. {guess}A new row must be added to the input "
                "file first."
            )
            self._fault("no input", line, text)
        return None

    def _converted(self, item: NamedInput, line: YearLine, titles: list[Unit]) -> YearLine:
        try:
            scale = 1.0 if item.column.options else scale_of(item, line.unit, titles)
        except UnitError as error:
            name = self.names.of(item)
            self.faults.append(TableFault("unit", line.place, f"{name} {error}", name))
            return line
        entries = {
            year: entry._replace(amount=float(f"{entry.amount * scale:.15g}"))
            for year, entry in line.entries.items()
            if isinstance(entry.amount, float) and scale != 1
        }
        return replace(line, entries=line.entries | entries)

    def _add(self, line: YearLine, item: NamedInput | None) -> None:
        """Take a line, as an input or only to be followed."""
        if (key := self._key(line.name)) in self._lines:
            text = f"{line.name} is also at {self._lines[key][0].place}. Keep one."
            self.faults.append(TableFault("line twice", line.place, text, line.name))
            return
        name = self.names.of(item) if item else line.name[: 3 * _LONGEST_QUOTE]
        entries = {year: self._value(cell, name, year, item) for year, cell in line.entries.items()}
        self._lines[key] = line, LineWithGaps(name, entries)
        if item:
            self._series[item] = InputSeries(item, name, line.place, line.source)
        else:
            self.only_followed.append(line)

    def _value(self, cell: YearCell, name: str, year: int, item: NamedInput | None) -> Given:
        options = {folded(option): option for option in item.column.options} if item else {}
        value = options.get(folded(cell.text)) if options else cell.amount
        if value is None and folded(cell.text) != EMPTY:
            kind, why = _why_unreadable(cell, item)
            text = f"{name} in {year}: {why}"
            self.faults.append(TableFault(kind, cell.place, text, cell.text))
        return value

    def _link(self, line: YearLine, gaps: LineWithGaps) -> None:
        """Give a line its technique and the line that it follows, unless either is at fault."""
        written = folded(line.technique) or "interpolate" * self.interpolate
        technique = next((one for one in TECHNIQUES if one == written), None)
        follows = line.follows if folded(line.follows) else ""
        _, followed = self._lines.get(self._key(follows), (None, None))
        if written and not technique:
            known = f"{', '.join(TECHNIQUES[:-1])} or {TECHNIQUES[-1]}"
            kind, text = "technique", f'has {_quoted(line.technique)} under "gaps". Write {known}.'
        elif technique in FOLLOWING and not follows:
            kind = "follows nothing"
            text = (
                f"needs a line to follow, for {technique}. Write that line's name under the "
                'heading "follows".'
            )
        elif follows and technique not in FOLLOWING:
            kind = "follows needlessly"
            text = (
                f'follows {_quoted(follows)}. Write surrogate or overlap under the heading "gaps".'
            )
        elif follows and not followed:
            kind = "follows no line"
            text = f"follows {_quoted(follows)}, but no line of the table has that name. Add it."
        elif followed and gaps in (followed, *followed.followed_lines()):
            kind, text = "circle", "follows itself, or a line that follows it. Choose another line."
        else:
            gaps.technique, gaps.followed = technique, followed
            return
        self._faulty.add(gaps)
        self._fault(kind, line, text)

    def _after_history(self, whole: range) -> range:
        """Return the table's years, without the early ones that only hold a landfill's history."""
        yearly = [self._lines[item][1] for item in self._series if item.index is not None]
        given = [year for line in yearly for year in line.entries]
        reach_back = all(line.technique not in (None, "interpolate") for line in yearly)
        has_history = len(yearly) < len(self._series)
        return range(min(given), whole.stop) if given and has_history and not reach_back else whole

    def _check_span(self, series: InputSeries, span: range) -> None:
        if series.input.index is not None:
            if span[0] < FIRST_INVENTORY_YEAR:
                text = (
                    f"{span[0]} is not an inventory year. Start in {FIRST_INVENTORY_YEAR} or later."
                )
                self.faults.append(TableFault("too early", series.place, text))
            return
        own = self.inventory.only(series.input.forms).years
        if outside := [year for year in span if year not in own]:
            text = (
                f"is given for {format_years(outside)}, but the landfill runs from {own[0]} to "
                f"{own[-1]}. Change first_year or last_year in the input file."
            )
            self._fault("outside the landfill", series, text)

    def _close_gaps(self, series: InputSeries, span: range) -> None:
        _, line = self._lines[series.input]
        if not line.entries:
            cure = "Enter them, or remove the line to keep the figure of the input file."
            self._fault("no figures", series, f"has no figures. {cure}")
            return
        series.values = line.values(span)
        series.filled = {year: line.how(year) for year in series.values if year not in line.entries}
        gaps = [year for year in span if year not in series.values]
        if gaps and self._faulty.isdisjoint([line, *line.followed_lines()]):
            text = Message(f"has a gap in {format_years(gaps)}. ", line.cure(gaps))
            self._fault(f"gap under {line.technique}", series, text)

    def _check_fractions(self, series: InputSeries) -> None:
        above = [year for year in series.filled if number_in(series.values[year]) > 1 + 1e-9]
        # A per cent that was entered as a fraction has a warning of its own.
        entered = (value for year, value in series.values.items() if year not in series.filled)
        if above and series.input.column.input == "fraction" and max(map(number_in, entered)) <= 1:
            most = format_number(max(number_in(series.values[year]) for year in above))
            text = (
                f"is a fraction, but would be filled with up to {most} in {format_years(above)}. "
                'Enter a figure there, or write hold under the heading "gaps".'
            )
            self._fault("above 1", series, text)


def _units_of_title(text: str) -> list[Unit]:
    """Return the units in a title, except words such as "people" that change no figure."""
    found = () if looks_like_name(text) and "_" in text else units_in(text)
    return [u for u in found if u.size != 1 or u.kind in (MASS, VOLUME, "") or u.per]


def _is_remark(line: YearLine) -> bool:
    has_figures = any(entry.amount is not None for entry in line.entries.values())
    return not has_figures and not (line.entries and looks_like_name(line.name))


def _why_unreadable(entry: YearCell, item: NamedInput | None) -> tuple[str, str]:
    """The kind of a cell's fault, and its description."""
    text = _quoted(entry.text, _LONGEST_QUOTE)
    if item and item.column.options:
        return "no choice", f"{text} is not one of the choices. Write {item.unit}."
    if is_ambiguous(entry.text):
        return "two numbers", (
            f"{text} could be two different numbers, and the other cells do not show which. Write "
            "it without a thousands separator, or with a fourth decimal."
        )
    return "no number", f"{text} is neither a number nor a notation key ({', '.join(CODES)})."


def _quoted(text: str, longest: int = 3 * _LONGEST_QUOTE) -> str:
    return f'"{text}"' if len(text) <= longest else f'"{text[:longest]}..."'
