"""One plan for several form sets and for two years, in which what they share is drawn once."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.gwp import potential
from ...formsets.common.calculation import Estimate
from ...inventory.by_year import SAME_AS
from ...inventory.country_data import inputs_behind
from ...sources.all_years import YearTotal
from ...sources.opening import Source
from ...workbook.read.sector.reading import SectorReading
from .distribution import Array
from .entries import UncertainInput
from .plan import DrawPlan, Parameter, plan_of
from .runs import TotalRow, Totals, batch_size, run
from .scope import Scope
from .spread import Spread

_COMMON = {"waste_kg_per_person_year": "waste generated", "population": "population"}
"""A series of the country that is worked out from one of these takes the first one's error."""
_SHARED_OUT = ("composted_gg", "incinerated_gg")


@dataclass(frozen=True, eq=False)
class PlanPart:
    """One form set in one year, or a landfill in both."""

    source: Source
    plan: DrawPlan
    year: int | None
    totals: Totals


class JointPlan:
    """Its results have a row for each total and one for their sum, and then those of the base."""

    def __init__(self, scope: Scope, gwp: str) -> None:
        periods = [scope.latest, scope.base] if scope.base_year else [scope.latest]
        every = dict.fromkeys(name for period in periods for name in period)
        self.names = [n for n in every if any(_is_number(period.get(n)) for period in periods)]
        self.sum_row = len(self.names)
        self.count = (self.sum_row + 1) * len(periods)
        self.parts = list(self._parts(periods, gwp))
        self.parameters = [
            parameter
            for family in _families(self.parts, scope.sector)
            for parameter in _draws(family, has_base=bool(scope.base_year))
        ]

    def base_row(self, row: int) -> int:
        return row + self.sum_row + 1

    @property
    def batch_size(self) -> int:
        return min((batch_size(part.plan) for part in self.parts), default=10**6)

    def totals(
        self, values: Mapping[UncertainInput, Array], size: int
    ) -> tuple[Array, dict[PlanPart, Estimate]]:
        """Run the engine on these values, which have `size` columns."""
        results, estimates = np.zeros((self.count, size)), {}
        for part in self.parts:
            estimates[part] = run(
                part.plan, {e: values[e] for e in part.plan.entries if e in values}
            )
            results += part.totals.of(estimates[part], size)
        return results, estimates

    def _parts(self, periods: Sequence[Mapping[str, YearTotal]], gwp: str) -> Iterator[PlanPart]:
        rows: dict[object, tuple[YearTotal, list[TotalRow]]] = {}
        for start, period in zip((0, self.base_row(0)), periods, strict=False):
            for name, one in period.items():
                _, own = rows.setdefault(one.source.auditor, (one, []))
                if _is_number(one):
                    total, at = one.total, start + self.names.index(name)
                    weight = potential(gwp, total.gas)
                    own.append(TotalRow(total.key, total.year, weight, at, start + self.sum_row))
        for one, own in rows.values():
            plan = plan_of(one.source, one.total.year)
            yield PlanPart(one.source, plan, one.year, Totals(self.count, own))


def _is_number(total: YearTotal | None) -> bool:
    return total is not None and isinstance(total.amount, float)


Family = list[tuple[PlanPart, Parameter]]
"""The parameters that are one quantity, in whichever form set and year."""


def _families(parts: Sequence[PlanPart], sector: SectorReading | None) -> list[Family]:
    members = [(part, parameter) for part in parts for parameter in part.plan.parameters]
    leaders, first_with = list(range(len(members))), dict[Hashable, int]()

    def leader(index: int) -> int:
        return index if leaders[index] == index else leader(leaders[index])

    for index, (part, parameter) in enumerate(members):
        for entry in parameter.spreads:
            for name in _identities(entry, part, sector):
                earlier, later = sorted((leader(first_with.setdefault(name, index)), leader(index)))
                leaders[later] = earlier
    families: dict[int, Family] = {}
    for index, member in enumerate(members):
        families.setdefault(leader(index), []).append(member)
    return list(families.values())


def _identities(
    entry: UncertainInput, part: PlanPart, sector: SectorReading | None
) -> Iterator[Hashable]:
    """The names by which an input is known in other years and other form sets."""
    rule, is_alone = entry.rule, entry in part.plan.apart
    yield _place(entry, part)
    if rule.shared or entry.year:
        yield "name", part.plan.name_of(entry)
    if rule.common and not is_alone:
        yield rule.common
    elif sector and (is_alone or not rule.times):
        yield from _followed(entry, entry.year or part.year, sector)


def _place(entry: UncertainInput, part: PlanPart) -> Hashable:
    """Its place in any year. Rows of one name are told apart by their order."""
    rows = part.source.reading.tables[entry.row.sheet.table]
    twins = [] if entry.year else [row for row in rows if row.key() == entry.row.key()]
    return entry.input, entry.row.key(), twins.index(entry.row) if entry.row in twins else 0


def _followed(entry: UncertainInput, year: int | None, sector: SectorReading) -> Iterator[str]:
    """The series of the sheet Country that an input repeats."""
    row, _ = sector.fed.get(entry.slot.cell, (None, None)) if entry.slot.cell else (None, None)
    series = sector.entries.series.get(row) if row else None
    if series and series.gaps == SAME_AS and year not in series.years:
        behind = inputs_behind(series.follows, sector.entries.country)
        common = next((key for key in _COMMON if key in behind), "")
        # With yearly figures for its share, as for composting, an amount has errors of its own.
        share = sector.entries.country.get(behind[0]) if series.follows in _SHARED_OUT else None
        yield _COMMON[common] if common and not (share and len(share.years) > 1) else series.follows


def _draws(family: Family, has_base: bool) -> Iterator[Parameter]:
    """One parameter for a family whose years are correlated, or else one for each year."""
    name, is_correlated = family[0][1].name, _is_correlated(family, has_base)
    by_year: dict[int | None, dict[UncertainInput, Spread]] = {}
    for part, parameter in family:
        for entry, spread in parameter.spreads.items():
            by_year.setdefault(None if is_correlated else entry.year or part.year, {})[entry] = (
                spread
            )
    for year, spreads in by_year.items():
        is_dated = year and any(entry.year for entry in spreads)
        yield Parameter(f"{name} in {year}" if is_dated else name, spreads, is_correlated)


def _is_correlated(family: Family, has_base: bool) -> bool:
    """As the compiler says. Otherwise all is, but activity data that differ between the years."""
    entries = [(part, entry) for part, parameter in family for entry in parameter.spreads]
    stated = {
        own.is_correlated: own for part, e in entries if (own := part.plan.correlations.get(e))
    }
    if len(stated) > 1:
        one, other = stated[True], stated[False]
        raise InputError(
            f"{one.where} calls {one.input} correlated, and {other.where} calls {other.input} "
            "independent. They are the same quantity, so make the same choice for both."
        )
    if stated:
        return True in stated
    if any(entry.year for _, entry in entries) or not family[0][1].is_activity:
        return True
    values: dict[Hashable, set[float]] = {}
    for part, entry in entries:
        values.setdefault(_place(entry, part), set()).add(entry.value)
    return has_base and all(len(found) == 1 for found in values.values())
