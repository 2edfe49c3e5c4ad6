"""Plan a run on the landfill forms, and make each of its workbooks from nothing but its name."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import cycle
from random import Random
from typing import NamedTuple

from ..fixed import formulas
from ..fixed.layout import Layout
from ..fixed.planting import Families, Workbook, mutant
from ..fixed.site import Site
from ..suite import Case, fault_counts
from . import inputs, own, waste_model
from .country import random_country


class Kind(NamedTuple):
    edition: int
    is_own: bool

    @property
    def mutants_per_country(self) -> int:
        return 6 if self.is_own else 3


LAYOUTS = {
    "own2006": Kind(2006, is_own=True),
    "own2019": Kind(2019, is_own=True),
    "ipcc2006": Kind(2006, is_own=False),
    "ipcc2019": Kind(2019, is_own=False),
}
_FAMILIES: Families = {
    "formula": formulas.MAKERS,
    "input": inputs.INPUTS,
    "method": inputs.METHOD,
    "latent": formulas.LATENT,
}
_NORMAL_WARNINGS = frozenset({"history-short"})


@dataclass(frozen=True)
class Landfill:
    models: Mapping[int, bytes] = field(default_factory=dict)
    """The editions of the IPCC Waste Model that are at hand, as .xlsx."""

    kinds = tuple(kind for family in _FAMILIES.values() for kind in family)

    @property
    def layouts(self) -> list[str]:
        return [
            name for name, kind in LAYOUTS.items() if kind.is_own or kind.edition in self.models
        ]

    def plan(self, faults: int, clean: int, seed: int) -> list[Case]:
        """One workbook in six is the Waste Model. Clean ones are spread over the countries."""
        rng = Random(seed)
        counts = fault_counts(faults, rng) + [0] * clean
        rng.shuffle(counts)
        ours = cycle(name for name in self.layouts if LAYOUTS[name].is_own)
        theirs = cycle(name for name in self.layouts if not LAYOUTS[name].is_own)
        cases, made = [], Counter[str]()
        for index, count in enumerate(counts):
            layout = next(theirs if self.models and index % 6 == 5 else ours)
            cases.append(Case(seed, layout, made[layout], count))
            made[layout] += 1
        return cases

    def batch(self, case: Case) -> tuple[bool, str, int]:
        kind = LAYOUTS[case.layout]
        return not kind.is_own, case.layout, case.number // kind.mutants_per_country

    def build(self, case: Case) -> Workbook:
        is_model, _, country = self.batch(case)
        model = self.models[LAYOUTS[case.layout].edition] if is_model else None
        site = Site(_filled(case.seed, case.layout, country, model), Random(case.name))
        return mutant(site, _FAMILIES, case.faults, _NORMAL_WARNINGS)


@lru_cache(maxsize=1)
def _filled(seed: int, layout: str, number: int, model: bytes | None) -> Layout:
    """The options take turns, and the two editions start with different ones.

    Two in three of our own workbooks use the optional sheets.
    """
    edition = LAYOUTS[layout].edition
    rng = Random(f"{layout} {seed} {number}")
    is_bulk, has_more = bool((number + edition) % 2), not model and number % 3 > 0
    country = random_country(rng, edition, is_bulk=is_bulk, has_more=has_more)
    return waste_model.filled(country, model) if model else own.filled(country)
