"""Plan a run on the wastewater forms, and make each of its workbooks from nothing but its name."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from random import Random
from typing import Protocol

import openpyxl

from .country import Country, random_country
from .expected import expected_totals
from .expressions import Spot, Value
from .faults.fault import Fault, Site
from .faults.planting import FAMILIES, Families, Planted, plant
from .filling import filled, with_shares_typed
from .forms_2019 import TOTALS
from .inventory import inventory
from .layouts import TEMPLATE, TYPED_UP, random_layout
from .model import Model, Role, totals_of
from .notation import Place
from .rewriting import rewrites, still_equivalent
from .suite import AnswerKey, Blame, Case, Totals, fault_counts
from .template import Template
from .typist import Typist

MUTANTS_PER_TEMPLATE = 8
_TYPED_UP_PER_BATCH = 30


class Writer(Protocol):
    places: dict[Spot, Place]

    def write(self, model: Model, faults: Sequence[Fault]) -> bytes: ...


@dataclass(frozen=True)
class Workbook:
    data: bytes
    planted: list[Planted]
    places: dict[Spot, Place]
    model: Model
    """With its faults."""
    expected: dict[str, float]
    """The totals without them."""

    @property
    def key(self) -> AnswerKey:
        blames = [self._blame(one) for one in self.planted]
        return AnswerKey(blames, self.expected, has_typed_copies=bool(self.model.typed))

    def totals_in(self, copy: Path) -> Totals:
        return totals_of(self.values_in(copy))

    def values_in(self, copy: Path) -> dict[Spot, Value]:
        book = openpyxl.load_workbook(copy, data_only=True)
        return {spot: book[at.tab][at.address()].value for spot, at in self.places.items()}

    def _blame(self, one: Planted) -> Blame:
        fault, places = one.fault, [self.places[spot] for spot in one.fault.cells]
        return Blame(
            one.family, one.kind, places, one.changes_a_total, fault.plausible, bool(fault.stale)
        )


def plan(faults: int, clean: int, seed: int, others: Sequence[str] = TYPED_UP) -> list[Case]:
    """A quarter of the workbooks are the template, and the other layouts take turns."""
    cases = []
    for index, count in enumerate(fault_counts(faults, Random(seed)) + [0] * clean):
        templates = index // 4
        if index % 4 == 3:
            cases.append(Case(seed, TEMPLATE, templates, count))
        else:
            turn, layout = divmod(index - templates, len(others))
            cases.append(Case(seed, others[layout], turn, count))
    return cases


def build(case: Case) -> Workbook:
    rng = Random(case.name)
    writer: Writer
    if case.layout == TEMPLATE:
        country, clean, writer = _template(case.seed, case.number // MUTANTS_PER_TEMPLATE)
        totals: tuple[str, ...] = TOTALS
    else:
        country, layout = random_country(rng), random_layout(case.layout, rng)
        totals = layout.totals
        clean = filled(country, totals, layout.typed)
        clean = clean if layout.shares_linked else with_shares_typed(clean)
        writer = Typist(clean, layout, rng)
    expected = {name: gg for name, gg in expected_totals(country).items() if name in totals}
    return mutated(case, clean, writer, expected, rng, FAMILIES)


def mutated(
    case: Case,
    clean: Model,
    writer: Writer,
    expected: dict[str, float],
    rng: Random,
    families: Families,
) -> Workbook:
    # The template's totals stay as they are: adding up the rows in use would skip the spare ones.
    totals: tuple[Role, ...] = () if case.layout == TEMPLATE else ("total",)
    rewritten = rewrites(clean, rng, "computed", "constant", *totals)
    planted = plant(Site(clean, clean.values(), rng), case.faults, families)
    edits = {spot: content for one in planted for spot, content in one.fault.edits.items()}
    model = clean.edited(edits)
    if not planted or rng.random() < 0.5:
        untouched = {spot: new for spot, new in rewritten.items() if spot not in edits}
        model = model.edited(still_equivalent(model, untouched))
    data = writer.write(model, [one.fault for one in planted])
    return Workbook(data, planted, writer.places, model, expected)


def batch(case: Case) -> tuple[bool, str, int]:
    size = MUTANTS_PER_TEMPLATE if case.layout == TEMPLATE else _TYPED_UP_PER_BATCH
    return case.layout != TEMPLATE, case.layout, case.number // size


class Wastewater:
    layouts = (TEMPLATE, *TYPED_UP)
    kinds = tuple(kind for family in FAMILIES.values() for kind in family)
    plan = staticmethod(plan)
    build = staticmethod(build)
    batch = staticmethod(batch)


@lru_cache(maxsize=1)
def _template(seed: int, number: int) -> tuple[Country, Model, Template]:
    country = random_country(Random(f"{TEMPLATE} {seed} {number}"))
    model = filled(country, TOTALS, frozenset())
    return country, model, Template(inventory(country, model), model)
