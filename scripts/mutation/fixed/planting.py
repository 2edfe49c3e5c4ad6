"""Choose the faults of one workbook of a fixed layout, and write it."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from wastesheets.spreadsheet.cells import Cell
from wastesheets.spreadsheet.load import load_book

from ..faults.fault import NoRoom
from ..notation import Place
from ..suite import AnswerKey, Blame, Totals
from .layout import totals_of
from .rewriting import rewrites, still_equivalent
from .sheets import Edits, alike
from .site import Fault, Maker, Site

Families = Mapping[str, Mapping[str, Maker]]

_WEIGHTS = {"formula": 50, "input": 27, "method": 15, "latent": 8}
_TRIES = 200


@dataclass(frozen=True)
class Workbook:
    data: bytes
    key: AnswerKey
    totals: Mapping[str, Cell]

    def totals_in(self, copy: Path) -> Totals:
        return totals_of(self.totals, load_book(copy.read_bytes(), copy.name).values)


class _Planted(NamedTuple):
    blame: Blame
    fault: Fault

    @property
    def is_input(self) -> bool:
        return self.blame.family in ("input", "method") or self.fault.plausible


def mutant(site: Site, families: Families, count: int, normal_warnings: frozenset[str]) -> Workbook:
    """A clean workbook has formulas rewritten, and so do half of the others."""
    layout, sheets = site.layout, site.layout.sheets
    planted = _plant(site, families, count)
    edits = _edits(planted)
    if not planted or site.rng.random() < 0.5:
        others = {c: new for c, new in rewrites(layout, site.rng).items() if c not in edits}
        # They must also hold once the formula faults are repaired, and the inputs are not.
        others = still_equivalent(layout, _edits(p for p in planted if p.is_input), others)
        edits = {**(still_equivalent(layout, edits, others) if planted else others), **edits}
    stale = {cell: old for one in planted for cell, old in one.fault.stale.items()}
    data = sheets.written(edits, sheets.worked_out({**edits, **stale}))
    blames, expected = [one.blame for one in planted], totals_of(layout.totals, sheets.values)
    key = AnswerKey(blames, expected, by_year=True, normal_warnings=normal_warnings)
    return Workbook(data, key, layout.totals)


def _plant(site: Site, families: Families, count: int) -> list[_Planted]:
    planted: list[_Planted] = []
    while len(planted) < count:
        family = site.rng.choices(list(families), [_WEIGHTS[name] for name in families])[0]
        if family in ("input", "method") and any(one.is_input for one in planted):
            continue
        kind = site.pick(families[family])
        for _ in range(_TRIES):
            with suppress(NoRoom):
                new = _tried(site, family, kind, families[family][kind](site))
                if not any(_clash(new, old) for old in planted) and _all_show(
                    site, [*planted, new]
                ):
                    planted.append(new)
                    break
    return planted


def _tried(site: Site, family: str, kind: str, fault: Fault) -> _Planted:
    values = site.after({**fault.edits, **fault.stale})
    changes_a_total = bool(site.changed(site.layout.totals.values(), values, 1e-7))
    if family in ("input", "method") and not changes_a_total:
        raise NoRoom  # The method has no use for that input, as another stands in for it.
    places = [Place(*cell) for cell in fault.cells]
    blame = Blame(family, kind, places, changes_a_total, fault.plausible, bool(fault.stale))
    return _Planted(blame, fault)


def _clash(one: _Planted, other: _Planted) -> bool:
    """Faults share no cell. Nor are there two of input, which can cancel or stand in."""
    cells = [{*each.fault.cells, *each.fault.edits} for each in (one, other)]
    return (one.is_input and other.is_input) or bool(cells[0] & cells[1])


def _all_show(site: Site, planted: list[_Planted]) -> bool:
    """Together they make no circle, and none hides that a result is stale."""
    if len(planted) == 1:
        return True
    fresh = site.after(edits := _edits(planted))
    return not any(
        alike(fresh.get(fault.cells[0]), site.after({**edits, **fault.stale}).get(fault.cells[0]))
        for _, fault in planted
        if fault.stale
    )


def _edits(planted: Iterable[_Planted]) -> Edits:
    return {cell: new for one in planted for cell, new in one.fault.edits.items()}
