"""Plan a run on the sheets of 2006 or 1996, and make each workbook from nothing but its name."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from random import Random

from ..cases import MUTANTS_PER_TEMPLATE, Workbook, Writer, batch, mutated, plan
from ..country import populations
from ..faults import formulas
from ..faults.fault import Maker
from ..faults.planting import FAMILIES, Families
from ..filling import with_shares_typed
from ..inventory import declared_inventory
from ..layouts import IPCC, TEMPLATE, TYPED_UP, random_layout
from ..model import Model, totals_of
from ..suite import Case
from ..template import Template
from ..typist import Typist
from . import country_1996, country_2006, rulings_1996, rulings_2006
from .ipcc_file import IpccFile

Filler = Callable[[Model, Random, dict[str, float]], None]

# What fills each category's sheets, and the breaches of the method.
EDITIONS: dict[str, tuple[Mapping[str, Filler], dict[str, Maker]]] = {
    "waste-2006": (country_2006.FILLERS, rulings_2006.MAKERS),
    "waste-1996": (country_1996.FILLERS, rulings_1996.MAKERS),
}


@dataclass(frozen=True)
class Older:
    forms: str
    ipcc_file: bytes = b""

    batch = staticmethod(batch)

    @property
    def layouts(self) -> tuple[str, ...]:
        return (TEMPLATE, *TYPED_UP, *([IPCC] if self.ipcc_file else []))

    @property
    def kinds(self) -> tuple[str, ...]:
        return tuple(kind for family in self._families.values() for kind in family)

    @property
    def _families(self) -> Families:
        """These sheets have most of their conversion factors inside their formulas."""
        in_formulas = formulas.MAKERS | {"wrong number in formula": formulas.wrong_number}
        return FAMILIES | {"formula": in_formulas, "method": EDITIONS[self.forms][1]}

    def plan(self, faults: int, clean: int, seed: int) -> list[Case]:
        return plan(faults, clean, seed, self.layouts[1:])

    def build(self, case: Case) -> Workbook:
        rng = Random(f"{self.forms} {case.name}")
        writer: Writer
        if case.layout == TEMPLATE:
            clean, writer = _template(self.forms, case.seed, case.number // MUTANTS_PER_TEMPLATE)
        else:
            layout = random_layout(case.layout, rng, tuple(EDITIONS[self.forms][0]))
            clean = replace(_country(self.forms, rng, layout.totals), typed=layout.typed)
            clean = clean if layout.shares_linked else with_shares_typed(clean)
            is_ipcc = case.layout == IPCC
            writer = (
                IpccFile(self.ipcc_file, clean, layout) if is_ipcc else Typist(clean, layout, rng)
            )
        expected = {name: gg or 0.0 for name, gg in totals_of(clean.values()).items()}
        return mutated(case, clean, writer, expected, rng, self._families)


def _country(forms: str, rng: Random, categories: Collection[str]) -> Model:
    model, people = Model(), populations(rng)
    for category, fill in EDITIONS[forms][0].items():
        if category in categories:
            fill(model, rng, people)
    return model


@lru_cache(maxsize=1)
def _template(forms: str, seed: int, number: int) -> tuple[Model, Template]:
    model = _country(forms, Random(f"{forms} {TEMPLATE} {seed} {number}"), EDITIONS[forms][0])
    return model, Template(declared_inventory(forms, model), model)
