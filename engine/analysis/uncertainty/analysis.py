"""Run error propagation and Monte Carlo on a source, and collect their results."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.gwp import potential
from ...sources.opening import Source
from .distribution import Array
from .entries import UncertainInput, rows_of
from .plan import DrawPlan, plan_of
from .propagation import Propagation, propagate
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
    UncertaintyResults,
)
from .runs import Totals, reach
from .simulation import Simulation, simulate
from .years import chosen_year, row_names, year_of

_BINS = 48
_DRAWN_PERCENTILES = (0.2, 99)
"""A histogram leaves off the far tails, which would squeeze the rest into a few bins."""


def analyse(
    source: Source, gwp: str, draws: int, seed: int, year: int | None = None
) -> UncertaintyResults:
    analysis = _Analysis(source, gwp, draws, seed, chosen_year(source, year))
    return UncertaintyResults(
        file=source.reading.name,
        country=source.inventory.country,
        year=analysis.year or source.inventory.year,
        is_series=analysis.year is not None,
        gwp=gwp,
        draws=draws,
        seed=seed,
        intervals=list(analysis.intervals()),
        contributions=list(analysis.contributions()),
        ranges=list(analysis.ranges()),
        without_range=list(analysis.without_range()),
        negative=list(analysis.negative()),
        histograms=dict(analysis.histograms()),
        idle_ranges=list(analysis.idle_ranges()),
        caveats=analysis.caveats(),
    )


class _Analysis:
    def __init__(self, source: Source, gwp: str, draws: int, seed: int, year: int | None) -> None:
        self.reading, self.gwp, self.year = source.reading, gwp, year
        self.plan: DrawPlan = plan_of(source, year)
        self.central = self.plan.inventory.estimate()
        every = (total.key for total in self.reading.declared_totals)
        keys = [key for key in every if isinstance(self.central.total(key), float)]
        totals = Totals(keys, [potential(gwp, gas) for _, gas in keys])
        self.names = [*map(" ".join, keys), SUM] if keys else []
        with np.errstate(all="ignore"):
            self.values: Array = totals.of(self.central, 1)[:, 0]
            self.reached = reach(self.plan, totals)
            self.first: Propagation = propagate(self.plan, totals)
            self.second: Simulation = simulate(self.plan, totals, draws, seed)
            figures = self.first.variances, self.second.variances, self.second.draws
        if not all(np.isfinite(array).all() for array in figures):
            raise InputError(
                f"{self.reading.name} gives figures too large to work with. "
                "Check the units of its inputs, and its ranges."
            )

    def intervals(self) -> Iterator[Interval]:
        for total in self.reading.declared_totals:
            yield from self._intervals(total.name, "Gg", str(self.central.total(total.key)))
        yield from self._intervals(SUM, f"Gg CO2 eq ({self.gwp})", "")

    def _intervals(self, name: str, unit: str, key: str) -> Iterator[Interval]:
        first = Interval(name, PROPAGATION, unit, year=self.year)
        second = replace(first, approach=MONTE_CARLO)
        if name not in self.names:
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
        if any(row in self.reached[entry] for entry in self.plan.spreads):
            return False
        return any(row in self.reached[entry] for entry in self.plan.without_range)

    def contributions(self) -> Iterator[Contribution]:
        for row in range(len(self.names)):
            found = self._contributions(row)
            yield from sorted(found, key=lambda c: (-c.share, -c.share_monte_carlo))

    def _contributions(self, row: int) -> Iterator[Contribution]:
        used = [
            {e: spread for e, spread in parameter.spreads.items() if row in self.reached[e]}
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
                )

    def ranges(self) -> Iterator[RangeUsed]:
        groups: dict[tuple[str, str, str], list[UncertainInput]] = {}
        for entry, spread in self.plan.spreads.items():
            if self.reached[entry]:
                groups.setdefault((entry.input, spread.wording, spread.citation), []).append(entry)
        for (name, wording, citation), entries in groups.items():
            rows = _joined(row_names(entry.row for entry in entries))
            yield RangeUsed(self.plan.name_of(entries[0]), name, rows, wording, citation)

    def without_range(self) -> Iterator[InputWithoutRange]:
        groups: dict[Hashable, list[UncertainInput]] = {}
        for entry, reason in self.plan.without_range.items():
            if self.reached[entry]:
                groups.setdefault((entry.input, reason) if entry.year else entry, []).append(entry)
        for entries in groups.values():
            first = entries[0]
            yield InputWithoutRange(
                parameter=self.plan.name_of(first),
                input=first.input,
                row=_joined(row_names(entry.row for entry in entries)),
                value=first.value if all(e.value == first.value for e in entries) else None,
                totals=_joined(self.names[row] for e in entries for row in self.reached[e][:-1]),
                reason=self.plan.without_range[first],
            )

    def negative(self) -> Iterator[NegativeRow]:
        for (table, index, quantity), count in self.second.negative.most_common():
            row = rows_of(self.reading, table)[index]
            if year_of(row) not in (None, self.year):
                continue  # Another year's result is no part of this interval.
            cause = self.plan.rules.never_negative[f"{table}.{quantity}"]
            yield NegativeRow(row.sheet.name, row.name, cause, count / self.second.draws.shape[1])

    def histograms(self) -> Iterator[tuple[str, Histogram]]:
        for name, draws in zip(self.names, self.second.draws, strict=False):
            start, end = np.percentile(draws, _DRAWN_PERCENTILES).tolist()
            if not np.isclose(start, end, rtol=1e-9, atol=0):
                counts, _ = np.histogram(draws, _BINS, (start, end))
                yield name, Histogram(start, end, tuple(counts.tolist()))

    def idle_ranges(self) -> Iterator[str]:
        for own, entries in self.plan.own.items():
            if not any(self.reached[entry] for entry in entries):
                yield f"{own.where}: the range of {own.input}"

    def caveats(self) -> list[str]:
        own = {entry for entries in self.plan.own.values() for entry in entries}
        used = (entry for entry in self.plan.spreads if self.reached[entry] and entry not in own)
        return list(filter(None, dict.fromkeys(entry.rule.caveat for entry in used)))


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
