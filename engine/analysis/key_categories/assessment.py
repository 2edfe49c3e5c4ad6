"""Find the waste sector's key categories, and what the decision trees then ask of each."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...audit.rules.documentation import MOSTLY, tier_1_share
from ...core.categories import with_names
from ...core.formatting import format_rounded
from ...sources.all_years import YearTotal
from ..uncertainty.results import UncertaintyResults
from ..uncertainty.scope import Scope
from .national import Category, National
from .ranking import Ranking, rankings

NOT_NATIONAL = (
    "These ranks are within the waste sector. This is not the national key category assessment, "
    "which needs the other sectors of the national inventory."
)

_WORTH_MEASURING, _LEAST_SHARE = 3, 0.05
_LIKELY_RATIO = 10


class WasteCategory(NamedTuple):
    category: Category
    criteria: list[str]
    """Such as `L1` and `T2`, and `Q` where the compiler has marked it as key."""
    tier: int | None
    tier_1_share: float
    if_key: str
    """What the decision tree asks of a key category."""
    worth_measuring: list[tuple[str, float]]
    """The inputs with the largest shares of its variance."""

    @property
    def name(self) -> str:
        return f"{self.category.code} {self.category.gas}"

    @property
    def needs_higher_tier(self) -> bool:
        return bool(self.criteria) and self.tier_1_share > MOSTLY

    @property
    def advice(self) -> str:
        said = []
        if self.needs_higher_tier:
            part = "It is" if self.tier == 1 else f"{self.tier_1_share:.0%} of it is"
            said.append(f"{part} estimated at Tier 1. {self.if_key or 'A higher tier is needed'}.")
        if self.criteria and self.worth_measuring:
            inputs = (f"{name} ({share:.0%})" for name, share in self.worth_measuring)
            said.append(
                "Better data would help most for these inputs, shown with their shares of the "
                f"variance: {'; '.join(inputs)}."
            )
        return " ".join(said)


@dataclass(frozen=True)
class KeyCategories:
    country: str
    base_year: int | None
    year: int | None
    edition: str
    gwp: str
    national: National | None
    rankings: list[Ranking]
    """Those that decide which categories are key."""
    within_sector: list[Ranking]
    """Approach 2 for waste alone, where the national inventory has no uncertainties."""
    waste: list[WasteCategory]
    remarks: list[str]
    doubts: list[str]


def assess(
    scope: Scope, uncertainty: UncertaintyResults, edition: str, national: National | None
) -> KeyCategories:
    totals = scope.base | scope.latest
    waste = {name: found for name in totals if (found := _category(name, scope, uncertainty))}
    others = national.categories if national else []
    has_base = bool(scope.base_year) and (national is None or national.has_base)
    every, has_percents = (
        [*waste.values(), *others],
        all(c.percent is not None for c in others if c.latest),
    )
    ranked = list(rankings(every, edition, has_base, 1))
    second = list(rankings(every if has_percents else [*waste.values()], edition, has_base, 2))
    ranked += second if has_percents else []
    return KeyCategories(
        scope.country,
        scope.base_year if has_base else None,
        scope.year,
        edition,
        uncertainty.gwp,
        national,
        ranked,
        [] if has_percents else second,
        [_judged(category, totals[name], ranked, uncertainty) for name, category in waste.items()],
        list(_remarks(scope, national, list(waste.values()), has_percents)),
        list(_doubts(scope, national, sum(one.latest for one in waste.values()))),
    )


def _category(name: str, scope: Scope, uncertainty: UncertaintyResults) -> Category | None:
    periods = scope.base, scope.latest
    base, latest = (p[name].co2_eq(uncertainty.gwp) if name in p else 0.0 for p in periods)
    total = (scope.base | scope.latest)[name].total
    drawn = (second for first, second in uncertainty.pairs() if first.total == total.name)
    sides = [side for one in drawn for side in (one.minus_percent, one.plus_percent)]
    percent = max((side for side in sides if side is not None), default=None)
    code, gas = total.sector_key
    return (
        Category(code, total.title, gas, base, latest, percent, "Waste") if base or latest else None
    )


def criteria_of(category: Category, ranked: list[Ranking]) -> list[str]:
    found = (one for one in ranked if any(r.category is category and r.is_key for r in one.rows))
    return list(dict.fromkeys(one.criterion for one in found))


def _judged(
    category: Category, one: YearTotal, ranked: list[Ranking], uncertainty: UncertaintyResults
) -> WasteCategory:
    reading, total = one.source.reading, one.total
    is_marked = total.name in reading.front.key_categories
    largest = uncertainty.ranked(total.name)[:_WORTH_MEASURING]
    return WasteCategory(
        category,
        [*criteria_of(category, ranked), *(["Q"] if is_marked else [])],
        one.source.auditor.result(total).tier,
        tier_1_share(reading, total),
        total.if_key,
        [(found.parameter, found.share) for found in largest if found.share >= _LEAST_SHARE],
    )


def _remarks(
    scope: Scope, national: National | None, waste: list[Category], has_percents: bool
) -> Iterator[str]:
    if national is None:
        yield NOT_NATIONAL
    else:
        yield f"The other sectors are the {len(national.categories)} rows of {national.name}."
        yield from national.remarks
    if national and not has_percents:
        yield (
            "Some of those rows have no uncertainty, so Approach 2 ranks only waste, and does not "
            "decide which categories are key."
        )
    if not scope.base_year:
        yield "The inventory has one year, so there is no trend assessment."
    if unknown := [f"{c.code} {c.gas}" for c in waste if c.percent is None and c.latest]:
        yield f"Approach 2 leaves out {with_names(unknown)}, whose uncertainty is unknown."
    lacking = (n for n, t in scope.latest.items() if t.is_lacking)
    if names := with_names(lacking):
        yield f"Not estimated, and so not ranked, although they may be key: {names}."


def _doubts(scope: Scope, national: National | None, ours: float) -> Iterator[str]:
    if national is None:
        return
    yield from national.doubts
    if scope.base_year and not national.has_base:
        yield (
            f"{national.name} has no figures for {scope.base_year}, so there is no trend "
            "assessment. Add them, or choose another base year."
        )
    theirs = national.own_waste
    if ours and theirs and not 1 / _LIKELY_RATIO < theirs / ours < _LIKELY_RATIO:
        yield (
            f"{national.name} has {format_rounded(theirs)} kt CO2 eq for waste, but your estimate "
            f"is {format_rounded(ours)}. Check the table's unit and its country."
        )
