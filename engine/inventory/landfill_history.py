"""Missing years of waste disposal, estimated from population and GDP (Section 3.2.2).

Only what was left out is filled. A zero or a notation key, even NE, is a given value.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ..core.errors import InputError
from ..core.notation import BLANK, NOT_ESTIMATED, Amount
from ..forms.markup import spoken
from ..forms.sets import FormSet
from ..formsets.common import field_names as F
from ..formsets.common.calculation import given
from ..formsets.common.source_text import joined
from ..formsets.landfill.calculation import WASTE_TYPES
from ..formsets.landfill.deposits import COMPOSITION, PARTS, municipal_streams, waste_tables
from ..formsets.landfill.inputs import Landfill, YearRow
from ..formsets.landfill.sites import SITES
from ..formsets.registry import form_set
from .model import Inventory, attribute_of

_DEPOSITED = "deposited_gg"


@dataclass(frozen=True)
class _Driver:
    """What waste is taken to be proportional to."""

    name: str
    table: str
    quantity: str
    rate: str


POPULATION = _Driver("population", "activity", F.POPULATION_MILLIONS, F.WASTE_KG_PER_PERSON_YEAR)
GDP = _Driver("GDP", "industrial_activity", "gdp_million_dollars", F.WASTE_GG_PER_MILLION_DOLLARS)

# Each amount comes before those that are computed from it.
_AMOUNTS = (
    ("activity", F.WASTE_GG),
    ("industrial_activity", F.WASTE_GG),
    ("industrial_activity", F.TO_SWDS_GG),
    *(("deposits", f"{name}_gg") for name in ("msw", *PARTS, "sludge", "industrial")),
)


def with_history(inventory: Inventory) -> tuple[Inventory, list[str]]:
    """A copy with its missing history filled in, and a sentence for each thing that was filled.

    If no history is missing there are no sentences. If some is, and nothing can be filled, the
    InputError says what to add.
    """
    if not isinstance(inventory.inputs, Landfill):
        raise InputError(
            "Only a landfill needs earlier years. Give an input file for landfill-2006 or "
            "landfill-2019."
        )
    if inventory.inputs.is_modelled_elsewhere:
        return inventory, []
    history = _History(inventory.inputs, form_set(inventory.forms))
    municipal = [f"{name}_gg" for name in municipal_streams(inventory.inputs)]
    for driver in (POPULATION, GDP):
        history.interpolate(driver.table, driver.quantity)
    for table, quantity in _AMOUNTS:
        history.interpolate(table, quantity, is_computed=True)
    _extend_msw(history, municipal)
    history.scale_back("deposits", F.SLUDGE_GG, POPULATION)
    _extend_industrial(history)
    further = [stream.table for stream in inventory.inputs.streams_in_use]
    for table in further:
        history.interpolate(table, _DEPOSITED)
        history.scale_back(table, _DEPOSITED, GDP)
    starts = [history.first("deposits", [F.INDUSTRIAL_GG])]
    starts += [history.first(table, [_DEPOSITED]) for table in further]
    first_industrial = min((start for start in starts if start is not None), default=None)
    _extend_shares(history, "site_shares", history.first("deposits", [*municipal, F.SLUDGE_GG]))
    _extend_shares(history, "industrial_site_shares", first_industrial)
    _extend_doc(history)
    if not history.sentences:
        _refuse_if_incomplete(history, municipal)
    filled = inventory.model_copy(update={attribute_of(inventory.forms): history.inputs})
    return filled, history.sentences


def _extend_msw(history: _History, streams: Sequence[str]) -> None:
    """Extend into the past the inputs from which the first MSW deposits were computed."""
    first = history.first("deposits", streams)
    if not first:
        return
    typed = [f"{p}_gg" for p in PARTS if _is_number(history.typed("deposits", f"{p}_gg")[first])]
    computed = (history.effective("deposits", q)[first] for q in streams if q not in typed)
    needs_total = any(map(_is_number, computed))
    for quantity in typed:
        history.scale_back("deposits", quantity, POPULATION, before=first)
    if history.starts_typed("deposits", F.MSW_GG):
        history.scale_back("deposits", F.MSW_GG, POPULATION, before=first)
    elif needs_total:
        _extend_generation(history, POPULATION, before=first)
    if needs_total:
        start = history.first("deposits", [F.MSW_GG])
        history.copy_back("activity", COMPOSITION, start, "Composition")


def _extend_industrial(history: _History) -> None:
    first = history.first("deposits", [F.INDUSTRIAL_GG])
    if not first:
        return
    if history.starts_typed("deposits", F.INDUSTRIAL_GG):
        history.scale_back("deposits", F.INDUSTRIAL_GG, GDP)
    elif history.starts_typed(GDP.table, F.TO_SWDS_GG):
        history.scale_back(GDP.table, F.TO_SWDS_GG, GDP)
    else:
        _extend_generation(history, GDP, before=first)


def _extend_generation(history: _History, driver: _Driver, before: int) -> None:
    table = driver.table
    if history.starts_typed(table, F.WASTE_GG):
        history.scale_back(table, F.WASTE_GG, driver, before)
    else:
        start = history.first(table, [driver.quantity])
        history.copy_back(table, [driver.rate], start)
    start = history.first(table, [F.WASTE_GG])
    history.copy_back(table, [F.TO_SWDS_FRACTION], start)


def _extend_shares(history: _History, table: str, start: int | None) -> None:
    shares = [SITES[getattr(row, row.KEY)][0] for row in history.inputs.site_types]
    history.copy_back(table, shares, start, "Site shares")


def _extend_doc(history: _History) -> None:
    """Take the earliest DOC by year back to the first deposits, if no other DOC serves them."""
    usual: dict[str, Any] = {row.waste_type: row.doc_fraction for row in history.inputs.waste_types}
    for name in (name for name, row in WASTE_TYPES.items() if usual[row] is None):
        quantity, start = f"{name}_doc_fraction", history.first("deposits", [f"{name}_gg"])
        history.copy_back("yearly_doc", [quantity], start)
    for stream in (s for s in history.inputs.streams_in_use if s.doc_fraction is None):
        start = history.first(stream.table, [_DEPOSITED])
        history.copy_back(stream.table, [F.DOC_FRACTION], start)


def _refuse_if_incomplete(history: _History, municipal: Sequence[str]) -> None:
    kinds = [
        ("MSW", "deposits", municipal, POPULATION),
        ("sludge", "deposits", [F.SLUDGE_GG], POPULATION),
        ("industrial waste", "deposits", [F.INDUSTRIAL_GG], GDP),
        *((s.name or s.stream, s.table, [_DEPOSITED], GDP) for s in history.inputs.streams_in_use),
    ]
    starts = [history.first(table, streams) for _, table, streams, _ in kinds]
    if all(first is None for first in starts):
        raise InputError(
            "No year has deposits from which to estimate the others. For at least one year, give "
            "population_millions, waste_kg_per_person_year, to_swds_fraction and the composition "
            "under activity, or amounts under deposits."
        )
    for (name, table, streams, driver), first in zip(kinds, starts, strict=True):
        if not first:
            continue
        early = (history.effective(table, stream)[:first] for stream in streams)
        if any(set(year) <= {BLANK, NOT_ESTIMATED} for year in zip(*early, strict=True)):
            start, known = history.years[0], history.years[first]
            raise InputError(
                f"The deposits of {name} before {known} cannot be estimated. Under {driver.table}, "
                f"give {driver.quantity} for {start} and {known} at least, and remove any NE from "
                "the years to be filled."
            )


class _History:
    """The inputs as filled so far. Years are given as row indexes."""

    def __init__(self, inputs: Landfill, forms: FormSet) -> None:
        self.inputs, self._sheets = inputs, forms.sheets
        self.years = [row.year for row in inputs.deposits]
        self.sentences: list[str] = []
        self._recompute()

    def typed(self, table: str, quantity: str) -> list[Any]:
        return [getattr(row, quantity) for row in getattr(self.inputs, table)]

    def effective(self, table: str, quantity: str) -> list[Amount]:
        if table in self._tables:
            return self._tables[table].column(quantity)
        return [given(value) for value in self.typed(table, quantity)]

    def first(self, table: str, quantities: Iterable[str]) -> int | None:
        """The first year in which any of these comes to a number."""
        years = zip(*(self.effective(table, quantity) for quantity in quantities), strict=True)
        return next((n for n, year in enumerate(years) if any(map(_is_number, year))), None)

    def starts_typed(self, table: str, quantity: str) -> bool:
        first = self.first(table, [quantity])
        return first is not None and _is_number(self.typed(table, quantity)[first])

    def interpolate(self, table: str, quantity: str, is_computed: bool = False) -> None:
        """Fill the blank years between two numbers, typed or computed, by a straight line."""
        values = (self.effective if is_computed else self.typed)(table, quantity)
        known = [(n, value) for n, value in enumerate(values) if value not in (None, BLANK)]
        filled = {
            n: {quantity: low + (high - low) * (n - start) / (end - start)}
            for (start, low), (end, high) in pairwise(known)
            if _is_number(low) and _is_number(high)
            for n in range(start + 1, end)
        }
        how = f"{self._heading(table, quantity)} interpolated between the given years"
        self._fill(table, filled, how)

    def scale_back(
        self, table: str, quantity: str, driver: _Driver, before: int | None = None
    ) -> None:
        """Fill blank years before `before`, or the first amount, in proportion to a driver."""
        first = self.first(table, [quantity])
        if first is None:
            return
        amounts = self.effective(table, quantity)
        drivers = self.typed(driver.table, driver.quantity)
        if not _is_number(drivers[first]) or not drivers[first]:
            return
        filled = {
            n: {quantity: amounts[first] * drivers[n] / drivers[first]}
            for n in range(first if before is None else before)
            if amounts[n] == BLANK and _is_number(drivers[n])
        }
        name = self._heading(table, quantity)
        how = f"{name} scaled from {self.years[first]} in proportion to {driver.name}"
        self._fill(table, filled, how)

    def copy_back(
        self, table: str, group: Sequence[str], start: int | None, name: str = ""
    ) -> None:
        """Copy the first row that gives any of these carried-forward values back to `start`.

        They are copied as a group: adding a share from a later row would take the sum above 1.
        """
        for n, row in enumerate(getattr(self.inputs, table)):
            values = {q: getattr(row, q) for q in group if getattr(row, q) is not None}
            if not values:
                continue
            if start is not None and start < n and any(map(_is_number, values.values())):
                how = f"{name or self._heading(table, group[0])} copied from {row.year}"
                self._fill(table, {start: values}, how, holds_until=n)
            return

    def _fill(
        self, table: str, filled: dict[int, dict[str, Any]], how: str, holds_until: int = 0
    ) -> None:
        if not filled:
            return
        rows = list(getattr(self.inputs, table))
        for n, values in filled.items():
            rows[n] = _assumed(rows[n], values, how)
        self.inputs = self.inputs.model_copy(update={table: tuple(rows)})
        first, last = self.years[min(filled)], self.years[max(*filled, holds_until - 1)]
        span = str(first) if first == last else f"{first} to {last}"
        self.sentences.append(f"Sheet {self._sheets[table].tab}, {span}: {how}.")
        self._recompute()

    def _heading(self, table: str, quantity: str) -> str:
        columns = self._sheets[table].columns.values()
        return next(f'"{spoken(c.heading)}"' for c in columns if c.field == quantity)

    def _recompute(self) -> None:
        self._tables = {table.name: table for table in waste_tables(self.inputs)}


def _assumed(row: YearRow, values: dict[str, Any], how: str) -> YearRow:
    source = joined([row.source, how])
    return row.model_copy(update=values | {"mark": "assumption", "source": source})


def _is_number(value: Amount | None) -> bool:
    return isinstance(value, float)
