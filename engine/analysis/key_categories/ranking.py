"""Rank categories by level and by trend, by both approaches."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Literal, NamedTuple

from ...methods import key_categories as equations
from .national import Category

Kind = Literal["level", "base level", "trend"]


class Ranked(NamedTuple):
    category: Category
    assessment: float
    contribution: float
    cumulative: float
    is_key: bool


class Ranking(NamedTuple):
    kind: Kind
    approach: int
    rows: list[Ranked]
    """Largest first."""

    @property
    def criterion(self) -> str:
        """As Table 4.4 writes it: `L1`, `T1`, `L2` or `T2`."""
        return f"{'T' if self.kind == 'trend' else 'L'}{self.approach}"


def rankings(
    categories: Sequence[Category], edition: str, has_base: bool, approach: int
) -> Iterator[Ranking]:
    """The uncertainties are those of the latest year, so Approach 2 has no level of the base."""
    base, latest = [one.base for one in categories], [one.latest for one in categories]
    assessments: dict[Kind, list[float]] = {"level": equations.levels(latest)}
    if has_base and approach == 1:
        assessments["base level"] = equations.levels(base)
    if has_base and sum(base) != 0:
        trends = equations.trends_2019 if edition == "2019" else equations.trends_2006
        assessments["trend"] = trends(base, latest)
    for kind, values in assessments.items():
        if approach == 2:
            values = equations.with_uncertainty(values, [one.percent or 0.0 for one in categories])
        rows = sorted(
            zip(categories, values, equations.contributions(values), strict=True),
            key=lambda row: -row[1],
        )
        parts = [part for _, _, part in rows]
        count, sums = equations.key_count(parts, approach), list(accumulate(parts))
        yield Ranking(kind, approach, [Ranked(*r, sums[n], n < count) for n, r in enumerate(rows)])
