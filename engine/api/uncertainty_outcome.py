"""The public result of an uncertainty analysis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields
from typing import TYPE_CHECKING, Any

from ..analysis.uncertainty.results import (
    Contribution,
    InputWithoutRange,
    Interval,
    NegativeRow,
    RangeUsed,
    Trend,
    UncertaintyResults,
)
from ..render import records, terminal
from ..render.uncertainty_text import summary

if TYPE_CHECKING:
    import pandas as pd


class Uncertainty:
    """What `uncertainty` returns. Only it makes one."""

    def __init__(self, results: UncertaintyResults) -> None:
        self._results = results

    @property
    def intervals(self) -> pd.DataFrame:
        """A row for each `total`, and for `Sum` in CO2 eq, by each `approach` (1 or 2).

        `value` is the estimate, and `low` and `high` are the ends of its 95% interval, which
        `minus_percent` and `plus_percent` repeat. Approach 2 has the `mean` and `median` of its
        draws. A total that is not estimated is NaN, with its notation `key` if it has one.
        `year` is the total's year in a series, and otherwise missing.
        """
        return _frame(Interval, self._results.intervals)

    @property
    def trends(self) -> pd.DataFrame:
        """A row for each `total`, and for `Sum`, by each `approach`. Empty without a base year.

        `trend_percent` is the change from `base_value` in `base_year` to `value` in `year`. Its 95%
        interval runs from `low_percent` to `high_percent`, which `minus_points` and `plus_points`
        repeat. A total that is 0 or not estimated in the base year has NaN.
        """
        return _frame(Trend, self._results.trends)

    @property
    def contributions(self) -> pd.DataFrame:
        """For each `total`, each `parameter` by its `share` of the variance, largest first.

        `share`, `change_at_low` and `change_at_high` are by Approach 1, and `share_monte_carlo`
        by Approach 2. `input`, `range` and `citation` say what was varied, how far and why, and
        `is_correlated` whether one draw serves every year.
        """
        return _frame(Contribution, self._results.contributions)

    @property
    def without_range(self) -> pd.DataFrame:
        """A row for each number held fixed: its `input`, `row`, `value`, `totals` and `reason`.

        The years of one input share a row, whose `value` is NaN if it differs between them.
        """
        return _frame(InputWithoutRange, self._results.without_range)

    def to_json(self) -> str:
        """As `uncertainty --format json` prints it."""
        found = self._results
        head = {name: getattr(found, name) for name in ("file", "gwp", "draws", "seed")}
        names = ("intervals", "contributions", "ranges", "without_range", "negative", "trends")
        return records.to_json(**head, **{n: list(map(vars, getattr(found, n))) for n in names})

    def to_csv(self) -> str:
        """As `uncertainty --format csv` prints it: one table, told apart by `record`."""
        found = self._results
        tables: list[tuple[str, type, Sequence[Any]]] = [
            ("interval", Interval, found.intervals),
            ("contribution", Contribution, found.contributions),
            ("range", RangeUsed, found.ranges),
            ("without_range", InputWithoutRange, found.without_range),
            ("negative", NegativeRow, found.negative),
            ("trend", Trend, found.trends),
        ]
        rows = [{"record": name} | vars(row) for name, _, table in tables for row in table]
        columns = dict.fromkeys(field.name for _, kind, _ in tables for field in fields(kind))
        return records.to_csv(rows, ["record", *columns])

    def to_text(self) -> str:
        """The summary that `uncertainty` prints."""
        return terminal.printable(summary(self._results))

    def __repr__(self) -> str:
        return self.to_text()


def _frame(kind: type, rows: Sequence[Any]) -> pd.DataFrame:
    frame = records.to_frame(map(vars, rows), [field.name for field in fields(kind)])
    return frame.astype({f.name: "float64" for f in fields(kind) if "float" in str(f.type)})
