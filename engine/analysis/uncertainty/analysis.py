"""Run error propagation and Monte Carlo on some totals, and collect their results."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from ...core.categories import with_names
from ...core.errors import InputError
from ...core.notation import BLANK, Amount, Key
from ...methods.uncertainty_table import CategoryInputs
from ...sources.all_years import YearTotal
from .distribution import Array
from .entries import UncertainInput, rows_of
from .joint import JointPlan
from .propagation import Propagation, in_quadrature, propagate
from .results import (
    MONTE_CARLO,
    PROPAGATION,
    SUM,
    Contribution,
    Histogram,
    InputWithoutRange,
    Interval,
    NegativeRow,
    RangeUsed,
    Trend,
    UncertaintyResults,
    WorksheetRow,
)
from .runs import reach
from .scope import Scope
from .simulation import Simulation, simulate
from .trends import with_intervals
from .years import row_names, year_of

_BINS = 48
_DRAWN_PERCENTILES = (0.2, 99)
"""A histogram leaves off the far tails, which would squeeze the rest into a few bins."""


def analyse(scope: Scope, gwp: str, draws: int, seed: int) -> UncertaintyResults:
    analysis = _Analysis(scope, gwp, draws, seed)
    return UncertaintyResults(
        file=scope.file,
        country=scope.country,
        year=scope.year,
        is_series=scope.is_series,
        gwp=gwp,
        draws=draws,
        seed=seed,
        intervals=list(analysis.intervals()),
        contributions=list(analysis.contributions()),
        ranges=list(analysis.ranges()),
        without_range=list(analysis.without_range()),
        negative=list(analysis.negative()),
        histograms=dict(analysis.histograms()),
        idle_ranges=list(dict.fromkeys(analysis.idle_ranges())),
        caveats=[*analysis.caveats(), *analysis.uneven_sum()],
        trends=list(analysis.trends()),
        worksheet=list(analysis.worksheet()),
    )


class _Analysis:
    def __init__(self, scope: Scope, gwp: str, draws: int, seed: int) -> None:
        self.scope, self.gwp, self.year = scope, gwp, scope.year if scope.is_series else None
        self.plan = plan = JointPlan(scope, gwp)
        self.totals = {name: (scope.base | scope.latest)[name] for name in plan.names}
        self.names = [*(one.total.name for one in self.totals.values()), SUM] if plan.names else []
        self.parts = [part for part in plan.parts if part.year == scope.year]
        self.plan_of = {entry: part.plan for part in self.parts for entry in part.plan.entries}
        self.spreads = {e: one for part in self.parts for e, one in part.plan.spreads.items()}
        self.unranged = {e: why for p in self.parts for e, why in p.plan.without_range.items()}
        with np.errstate(all="ignore"):
            self.values: Array = plan.totals({}, 1)[0][:, 0]
            self.reached = {
                entry: [row for row in rows if row <= plan.sum_row]
                for part in self.parts
                for entry, rows in reach(part.plan, part.totals).items()
            }
            """The rows of the latest year that each of its inputs affects."""
            self.first: Propagation = propagate(plan)
            self.second: Simulation = simulate(plan, draws, seed)
            figures = self.first.variances, self.second.variances, self.second.draws
        if not all(np.isfinite(array).all() for array in figures):
            raise InputError(
                f"{scope.file} gives figures that are too large to calculate with. Check the units "
                "of its inputs, and its ranges."
            )

    def intervals(self) -> Iterator[Interval]:
        for one in self.scope.latest.values():
            key = str(one.amount) if isinstance(one.amount, Key) else None
            yield from self._intervals(one.total.name, "Gg", key)
        is_empty = not any(isinstance(one.amount, float) for one in self.scope.latest.values())
        yield from self._intervals(SUM, f"Gg CO2 eq ({self.gwp})", "" if is_empty else None)

    def _intervals(self, name: str, unit: str, key: str | None) -> Iterator[Interval]:
        first = Interval(name, PROPAGATION, unit, year=self.year)
        second = replace(first, approach=MONTE_CARLO)
        if key is not None:
            yield from (replace(interval, key=key or None) for interval in (first, second))
            return
        row = self.names.index(name)
        value, draws = float(self.values[row]), self.second.draws[row]
        if value and self._is_unknown(row):
            yield from (replace(interval, value=value) for interval in (first, second))
            return
        yield _between(first, value, value - self.first.below[row], value + self.first.above[row])
        low, median, high = np.percentile(draws, [2.5, 50, 97.5]).tolist()
        yield replace(_between(second, value, low, high), mean=float(draws.mean()), median=median)

    def _is_unknown(self, row: int) -> bool:
        """Whether a total has inputs without a range and none with one, so it would look exact."""
        if any(row in self.reached[entry] for entry in self.spreads):
            return False
        return any(row in self.reached[entry] for entry in self.unranged)

    def trends(self) -> Iterator[Trend]:
        scope = self.scope
        for row, name in enumerate(self.names if scope.base_year and scope.year else ()):
            assert scope.base_year and scope.year
            rows = self.plan.base_row(row), row
            periods = scope.base, scope.latest
            old, new = (self._value(row, at, p) for at, p in zip(rows, periods, strict=True))
            trend = Trend(name, PROPAGATION, scope.base_year, scope.year, old, new)
            if old and new is not None:
                trend = replace(trend, trend_percent=100 * (new - old) / abs(old))
            if trend.trend_percent is None or self._is_unknown(row):
                yield from (trend, replace(trend, approach=MONTE_CARLO))
            else:
                yield from with_intervals(trend, rows, self.first, self.second.draws)

    def _value(self, row: int, at: int, period: dict[str, YearTotal]) -> float | None:
        """A row's estimate in one year. What does not occur is 0, and other keys are unknown."""
        names = self.plan.names[row : row + 1] or self.plan.names
        amounts = [period[name].amount if name in period else BLANK for name in names]
        return float(self.values[at]) if any(map(_is_known, amounts)) else None

    def uneven_sum(self) -> Iterator[str]:
        trends = (t for t in self.trends() if t.total != SUM and None in (t.base_value, t.value))
        if names := with_names(trend.total for trend in trends):
            yield (
                f"{names}: estimated in only one of the two years, which distorts the trend of the "
                "sum."
            )

    def worksheet(self) -> Iterator[WorksheetRow]:
        """Split each total's larger margin into that of its activity data and that of the rest."""
        parameters, first = self.plan.parameters, self.first
        is_activity = np.array([parameter.is_activity for parameter in parameters], dtype=bool)
        is_correlated = np.array([parameter.is_correlated for parameter in parameters], dtype=bool)
        for row, (name, one) in enumerate(self.totals.items()):
            changes = (first.rises if first.above[row] >= first.below[row] else first.falls)[row]
            percents = 100 * changes / (abs(self.values[row]) or np.inf)
            activity, factor, common_activity, common_factor = (
                float(in_quadrature(percents[chosen]))
                for common in (True, is_correlated)
                for chosen in (is_activity & common, ~is_activity & common)
            )
            periods = self.scope.base, self.scope.latest
            base, latest = (p[name].co2_eq(self.gwp) if name in p else 0.0 for p in periods)
            inputs = CategoryInputs(
                base,
                latest,
                activity,
                2 * common_activity**2 > activity**2,
                factor,
                2 * common_factor**2 >= factor**2,
            )
            code, gas = one.total.sector_key
            is_known = not (latest and self._is_unknown(row))
            yield WorksheetRow("Waste", code, one.total.title, gas, inputs, is_known)

    def contributions(self) -> Iterator[Contribution]:
        for row in range(len(self.names)):
            found = self._contributions(row)
            yield from sorted(found, key=lambda c: (-c.share, -c.share_monte_carlo))

    def _contributions(self, row: int) -> Iterator[Contribution]:
        used = [
            {e: spread for e, spread in parameter.spreads.items() if row in self.reached.get(e, ())}
            for parameter in self.plan.parameters
        ]
        shares = _shares(self.first.variances[row])
        # Ignore the small chance correlations with parameters that do not affect this total.
        simulated = _shares(self.second.variances[row] * [bool(spreads) for spreads in used])
        for index, spreads in enumerate(used):
            if spreads:
                yield Contribution(
                    total=self.names[row],
                    parameter=self.plan.parameters[index].name,
                    input=_joined(entry.input for entry in spreads),
                    share=shares[index],
                    share_monte_carlo=simulated[index],
                    change_at_low=float(self.first.at_low[row, index]),
                    change_at_high=float(self.first.at_high[row, index]),
                    range=_joined(spread.wording for spread in spreads.values()),
                    citation=_joined(spread.citation for spread in spreads.values()),
                    is_correlated=self.plan.parameters[index].is_correlated,
                )

    def ranges(self) -> Iterator[RangeUsed]:
        groups: dict[tuple[str, str, str], list[UncertainInput]] = {}
        for entry, spread in self.spreads.items():
            if self.reached[entry]:
                groups.setdefault((entry.input, spread.wording, spread.citation), []).append(entry)
        for (name, wording, citation), entries in groups.items():
            rows = _joined(row_names(entry.row for entry in entries))
            yield RangeUsed(self._name_of(entries[0]), name, rows, wording, citation)

    def without_range(self) -> Iterator[InputWithoutRange]:
        groups: dict[Hashable, list[UncertainInput]] = {}
        for entry, reason in self.unranged.items():
            if self.reached[entry]:
                groups.setdefault((entry.input, reason) if entry.year else entry, []).append(entry)
        for entries in groups.values():
            first = entries[0]
            yield InputWithoutRange(
                parameter=self._name_of(first),
                input=first.input,
                row=_joined(row_names(entry.row for entry in entries)),
                value=first.value if all(e.value == first.value for e in entries) else None,
                totals=_joined(self.names[row] for e in entries for row in self.reached[e][:-1]),
                reason=self.unranged[first],
            )

    def _name_of(self, entry: UncertainInput) -> str:
        return self.plan_of[entry].name_of(entry)

    def negative(self) -> Iterator[NegativeRow]:
        for (part, (table, index, quantity)), count in self.second.negative.most_common():
            row = rows_of(part.source.reading, table)[index]
            if (year_of(row) or part.year) != self.scope.year:
                continue  # Another year's result is no part of this interval.
            cause = part.plan.rules.never_negative[f"{table}.{quantity}"]
            yield NegativeRow(row.sheet.name, row.name, cause, count / self.second.draws.shape[1])

    def histograms(self) -> Iterator[tuple[str, Histogram]]:
        for name, draws in zip(self.names, self.second.draws, strict=False):
            start, end = np.percentile(draws, _DRAWN_PERCENTILES).tolist()
            if not np.isclose(start, end, rtol=1e-9, atol=0):
                counts, _ = np.histogram(draws, _BINS, (start, end))
                yield name, Histogram(start, end, tuple(counts.tolist()))

    def idle_ranges(self) -> Iterator[str]:
        for own, entries in (pair for part in self.parts for pair in part.plan.own.items()):
            if not any(self.reached[entry] for entry in entries):
                yield f"{own.where}: the range of {own.input}"

    def caveats(self) -> list[str]:
        ranges = (pair for part in self.parts for pair in part.plan.own.items())
        own = {entry for found, entries in ranges if found.ends for entry in entries}
        used = (entry for entry in self.spreads if self.reached[entry] and entry not in own)
        return list(filter(None, dict.fromkeys(entry.rule.caveat for entry in used)))


def _is_known(amount: Amount) -> bool:
    return isinstance(amount, float) or amount.is_nothing


def _between(interval: Interval, value: float, low: float, high: float) -> Interval:
    low, high = float(low), float(high)
    found = replace(interval, value=value, low=low, high=high)
    if not value:
        return found
    percent = 100 / abs(value)
    return replace(
        found, minus_percent=(value - low) * percent, plus_percent=(high - value) * percent
    )


def _shares(variances: Array) -> list[float]:
    return [float(share) for share in variances / (variances.sum() or 1)]


def _joined(texts: Iterable[str]) -> str:
    return "; ".join(filter(None, dict.fromkeys(texts)))
