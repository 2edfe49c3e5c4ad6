"""Faults in formulas, links, constants and stored results."""

from collections.abc import Callable
from dataclasses import replace
from random import Random

from ..country import significant
from ..expressions import (
    TOTAL,
    Broken,
    Call,
    Number,
    Operation,
    Ref,
    Span,
    Spot,
    chain,
    nodes,
    references,
    summed,
    swapped,
)
from ..forms import FORMS
from ..model import Content, Role, same
from .fault import Fault, Maker, NoRoom, Site
from .plausible import is_allowed_by_ruling

Change = Callable[[Site, Spot], Content]

_WRONG_SIGNS = {"*": "+/", "/": "*", "-": "+", "+": "-", "^": "*"}
# What is put for 44/28, 44/12, 16/12, the days of a year, and the kg of a tonne.
_MISTAKEN: dict[float, list[Content]] = {
    1.57: [chain("/", 28, 44), chain("/", 44, 12), chain("/", 44, 14), 1.0],
    3.67: [chain("/", 12, 44), chain("/", 44, 28), chain("/", 16, 12), 1.0],
    1.33: [chain("/", 12, 16), chain("/", 44, 12), 1.0],
    365: [356.0, 360.0, 12.0, 1.0],
    1000: [1.0, 100.0, 10_000.0, 0.001],
}


def _planter(change: Change, *roles: Role) -> Maker:
    """Make one change to a cell, or the same one down its column."""

    def plant(site: Site) -> Fault:
        spots = site.filled_down(site.spot(site.model.having(*roles)))
        seed = site.rng.random()
        edits = {spot: change(replace(site, rng=Random(seed)), spot) for spot in spots}
        mutant = site.model.edited(edits)
        values = mutant.values()
        changed = [spot for spot in edits if not same(values[spot], site.values[spot], 1e-4)]
        if not changed or (site.model.typed and any(isinstance(v, str) for v in values.values())):
            raise NoRoom  # Nobody copies an error value by hand.
        allowed = all(is_allowed_by_ruling(site, mutant, spot, values[spot]) for spot in changed)
        return Fault(edits, plausible=allowed)

    return plant


def _typed_value(site: Site, spot: Spot) -> Content:
    return significant(site.number(spot) * site.off(), site.rng.choice([3, 4, 7]))


def _wrong_operator(site: Site, spot: Spot) -> Content:
    formula = site.formula(spot)
    old = site.pick(node for node in nodes(formula) if isinstance(node, Operation))
    return swapped(formula, old, replace(old, sign=site.pick(_WRONG_SIGNS[old.sign])))


def _wrong_constant(site: Site, spot: Spot) -> Content:
    if others := _MISTAKEN.get(round(site.number(spot), 2)):
        return site.pick(others)
    return site.pick([chain("^", 10, -3), chain("^", 10, -9), 10e-6])


def _wrong_number(site: Site, spot: Spot) -> Content:
    formula = site.formula(spot)
    old = site.pick(n for n in nodes(formula) if isinstance(n, Number) and n.value not in (1, 10))
    others = {-6: (-3, -9), -3: (-6, -2), 6: (3, 9), 365: (356, 360), 44: (28, 14), 28: (12, 14)}
    return swapped(formula, old, Number(site.pick(others[int(old.value)])))


def _wrong_reference(site: Site, spot: Spot) -> Content:
    formula = site.formula(spot)
    old = site.pick(references(formula))
    beside = [ref.spot for ref in references(formula) if ref is not old]
    column = site.model.column(old.spot.form, old.spot.letter)
    above = [*column, old.spot].index(old.spot) - 1
    near = column[above] if column else old.spot
    return swapped(formula, old, Ref(site.pick([near, site.pick(beside)])))


def _dropped_term(site: Site, spot: Spot) -> Content:
    formula = site.formula(spot)
    old = site.pick(node for node in nodes(formula) if isinstance(node, Operation))
    return swapped(formula, old, old.parts[0])


def _wrong_row(site: Site, spot: Spot) -> Content:
    formula = site.formula(spot)
    old = site.pick(references(formula))
    others = [one for one in site.model.column(old.spot.form, old.spot.letter) if one != old.spot]
    return swapped(formula, old, Ref(site.pick(others)))


def _short_total(site: Site, spot: Spot) -> Content:
    rows = site.model.column(spot.form, spot.letter)
    if len(rows) < 2:
        raise NoRoom
    skipped = site.pick(rows)
    by_hand = chain("+", *(row for row in rows if row != skipped))
    return site.pick([summed(rows[:-1]), summed(rows[1:]), by_hand])


def _repeating_total(site: Site, spot: Spot) -> Content:
    rows = tuple(site.model.column(spot.form, spot.letter))
    cut = site.rng.randrange(len(rows))
    overlapping = Call("SUM", (Span(rows[: cut + 1]), Span(rows[cut:])))
    return site.pick([chain("+", summed(rows), rows[cut]), overlapping])


def _adjustment(site: Site, spot: Spot) -> Content:
    if site.rng.random() < 0.5:
        return chain("*", site.formula(spot), site.pick([0.8, 0.9, 0.97, 0.99, 1.02, 1.1]))
    amount = significant(site.number(spot) * site.rng.uniform(0.01, 0.2), 2)
    return chain(site.pick("+-"), site.formula(spot), amount)


def _error_value(site: Site, spot: Spot) -> Content:
    formula = site.formula(spot)
    if site.rng.random() < 0.3:
        return chain("/", formula, Number(0))
    return swapped(formula, site.pick(references(formula)), Broken())


def _results_beside(site: Site, spot: Spot) -> list[Spot]:
    return [one for one in site.model.having("computed") if one[:2] == spot[:2]]


def _stale_results(site: Site) -> Fault:
    """An input was changed with calculation switched off. Its row's result is the first stale."""
    if site.model.typed:
        raise NoRoom
    spot = site.spot(spot for spot in site.model.having("input") if site.number(spot))
    if not (results := _results_beside(site, spot)):
        raise NoRoom
    result = results[-1]
    earlier = site.number(spot) * site.rng.uniform(0.7, 0.95)
    if same(site.model.edited({spot: earlier}).values()[result], site.values[result]):
        raise NoRoom
    return Fault(shown_at=(result, spot), stale={spot: earlier})


def hidden_row(site: Site) -> Fault:
    results = [spot for spot in site.model.having("computed") if site.number(spot)]
    spot = site.spot(spot for spot in results if FORMS[spot.form].has_total and spot.row != TOTAL)
    spot = _results_beside(site, spot)[-1]
    return Fault(shown_at=(spot,), hidden=(spot,))


wrong_number = _planter(_wrong_number, "computed")

MAKERS: dict[str, Maker] = {
    "typed value": _planter(_typed_value, "computed", "link", "total"),
    "wrong operator": _planter(_wrong_operator, "computed"),
    "wrong constant": _planter(_wrong_constant, "constant"),
    "wrong reference": _planter(_wrong_reference, "computed"),
    "dropped term": _planter(_dropped_term, "computed"),
    "total misses rows": _planter(_short_total, "total"),
    "total repeats rows": _planter(_repeating_total, "total"),
    "link to wrong row": _planter(_wrong_row, "link"),
    "hidden adjustment": _planter(_adjustment, "computed", "link", "total"),
    "error value": _planter(_error_value, "computed", "link"),
    "stale results": _stale_results,
}
