"""Choose the faults of one workbook."""

from contextlib import suppress
from dataclasses import dataclass

from ..expressions import Spot
from ..forms import FORMS
from ..model import same, totals_of
from . import formulas, inputs, latent, method
from .fault import Fault, Maker, NoRoom, Site

Families = dict[str, dict[str, Maker]]

FAMILIES: Families = {
    "formula": formulas.MAKERS,
    "input": inputs.MAKERS,
    "method": method.MAKERS,
    "latent": latent.MAKERS,
    "hidden": {"hidden row": formulas.hidden_row},
}
_WEIGHTS = (44, 26, 21, 7, 2)
_TRIES = 30


@dataclass(frozen=True)
class Planted:
    family: str
    kind: str
    fault: Fault
    changes_a_total: bool
    """When it is the workbook's only fault."""

    @property
    def spots(self) -> set[Spot]:
        return {*self.fault.cells, *self.fault.edits}


def plant(site: Site, count: int, families: Families) -> list[Planted]:
    planted: list[Planted] = []
    while len(planted) < count:
        family = site.rng.choices(list(families), _WEIGHTS)[0]
        kind = site.pick(families[family])
        for _ in range(_TRIES):
            with suppress(NoRoom):
                fault = families[family][kind](site)
                new = Planted(family, kind, fault, _changes_a_total(site, fault))
                clashes = any(_clash(new, old) for old in planted)
                if not clashes and _staleness_shows(site, [*planted, new]):
                    planted.append(new)
                    break
    return planted


def _changes_a_total(site: Site, fault: Fault) -> bool:
    right = totals_of(site.values)
    shown = totals_of(site.model.edited({**fault.edits, **fault.stale}).values())
    return not all(same(right[name], shown[name], 1e-7) for name in right)


def _staleness_shows(site: Site, planted: list[Planted]) -> bool:
    """A result that another fault turns to 0 or to an error is the same, stale or fresh."""
    mutant = site.model.edited({s: new for one in planted for s, new in one.fault.edits.items()})
    return not any(
        same(mutant.values()[fault.cells[0]], mutant.edited(fault.stale).values()[fault.cells[0]])
        for fault in (one.fault for one in planted)
        if fault.stale
    )


def _clash(one: Planted, other: Planted) -> bool:
    """Faults share no cell. Nor does a category get two of input or method, which can cancel."""
    if {one.family, other.family} <= {"input", "method"}:
        return FORMS[one.fault.cells[0].form].category == FORMS[other.fault.cells[0].form].category
    return bool(one.spots & other.spots)
