"""Plan a run, and make each of its workbooks from nothing but its name."""

from dataclasses import dataclass
from functools import lru_cache
from random import Random
from typing import NamedTuple

from .country import Country, random_country
from .expected import expected_totals
from .expressions import Spot
from .faults.fault import Site
from .faults.planting import Planted, plant
from .filling import filled, with_shares_typed
from .forms import TOTALS
from .layouts import TEMPLATE, TYPED_UP, random_layout
from .model import Model
from .notation import Place
from .rewriting import rewrites, still_equivalent
from .template import Template
from .typist import Typist

MUTANTS_PER_TEMPLATE = 8


class Case(NamedTuple):
    seed: int
    layout: str
    number: int
    faults: int

    @property
    def name(self) -> str:
        return f"{self.layout}-{self.seed}-{self.number}-{self.faults}"

    @classmethod
    def named(cls, name: str) -> "Case":
        layout, seed, number, faults = name.removesuffix(".xlsx").split("-")
        return cls(int(seed), layout, int(number), int(faults))


@dataclass(frozen=True)
class Workbook:
    data: bytes
    planted: list[Planted]
    places: dict[Spot, Place]
    model: Model
    """With its faults."""
    expected: dict[str, float]
    """The totals without them."""


def plan(faults: int, clean: int, seed: int) -> list[Case]:
    """A quarter of the workbooks are the template, and the other layouts take turns."""
    rng, counts = Random(seed), list[int]()
    while left := faults - sum(counts):
        counts.append(min(rng.randint(1, 3), left))
    cases = []
    for index, count in enumerate(counts + [0] * clean):
        templates = index // 4
        if index % 4 == 3:
            cases.append(Case(seed, TEMPLATE, templates, count))
        else:
            turn, layout = divmod(index - templates, len(TYPED_UP))
            cases.append(Case(seed, TYPED_UP[layout], turn, count))
    return cases


def build(case: Case) -> Workbook:
    rng = Random(case.name)
    writer: Template | Typist
    if case.layout == TEMPLATE:
        country, clean, writer = _template(case.seed, case.number // MUTANTS_PER_TEMPLATE)
        totals: tuple[str, ...] = TOTALS
        # Its totals stay as they are: adding up only the rows in use would skip the spare ones.
        rewritten = rewrites(clean, rng, "computed", "constant")
    else:
        country, layout = random_country(rng), random_layout(case.layout, rng)
        totals = layout.totals
        clean = filled(country, totals, layout.typed)
        clean = clean if layout.shares_linked else with_shares_typed(clean)
        writer = Typist(clean, layout, rng)
        rewritten = rewrites(clean, rng, "computed", "constant", "total")
    planted = plant(Site(clean, clean.values(), rng), case.faults)
    edits = {spot: content for one in planted for spot, content in one.fault.edits.items()}
    model = clean.edited(edits)
    if not planted or rng.random() < 0.5:
        untouched = {spot: new for spot, new in rewritten.items() if spot not in edits}
        model = model.edited(still_equivalent(model, untouched))
    expected = {name: gg for name, gg in expected_totals(country).items() if name in totals}
    data = writer.write(model, [one.fault for one in planted])
    return Workbook(data, planted, writer.places, model, expected)


@lru_cache(maxsize=1)
def _template(seed: int, number: int) -> tuple[Country, Model, Template]:
    country = random_country(Random(f"{TEMPLATE} {seed} {number}"))
    model = filled(country, TOTALS, frozenset())
    return country, model, Template(country, model)
