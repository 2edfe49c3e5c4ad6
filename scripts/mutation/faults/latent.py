"""Formulas that are right only for today's inputs."""

from ..expressions import (
    TOTAL,
    Expr,
    Number,
    Operation,
    Ref,
    Spot,
    chain,
    nodes,
    references,
    swapped,
)
from .fault import Fault, Maker, NoRoom, Site


def _live(site: Site, spot: Spot, formula: Expr) -> Fault:
    if not site.model.is_live(spot):
        raise NoRoom
    return Fault({spot: formula})


def _result(site: Site) -> Spot:
    """One that is not 0, so that each of its operands matters."""
    return site.spot(spot for spot in site.model.having("computed") if site.number(spot))


def _idle_term_dropped(site: Site) -> Fault:
    formula = site.formula(spot := _result(site))
    idle = site.pick(
        node
        for node in nodes(formula)
        if isinstance(node, Operation)
        and isinstance(last := node.parts[1], Ref)
        and site.model.roles[last.spot] == "input"
        and site.number(last.spot) == (1 if node.sign == "*" else 0)
    )
    return _live(site, spot, swapped(formula, idle, idle.parts[0]))


def _input_written_in(site: Site) -> Fault:
    formula = site.formula(spot := _result(site))
    old = site.pick(ref for ref in references(formula) if site.model.roles[ref.spot] == "input")
    return _live(site, spot, swapped(formula, old, Number(site.number(old.spot))))


def _zero_row_skipped(site: Site) -> Fault:
    spot = site.pick(site.model.having("total"))
    rows = site.model.column(spot.form, spot.letter)
    skipped = site.pick(row for row in rows if site.values[row] == 0 and len(rows) > 1)
    return _live(site, spot, chain("+", *(row for row in rows if row != skipped)))


def _link_to_equal_row(site: Site) -> Fault:
    formula = site.formula(spot := site.pick(site.model.having("link")))
    # A total that equals one of its rows may have no other, and then the link is simply right.
    old = site.pick(ref for ref in references(formula) if ref.spot.row != TOTAL)
    column = site.model.column(old.spot.form, old.spot.letter)
    twin = site.pick(s for s in column if s != old.spot and site.values[s] == site.values[old.spot])
    return _live(site, spot, swapped(formula, old, Ref(twin)))


MAKERS: dict[str, Maker] = {
    "idle term dropped": _idle_term_dropped,
    "input written in": _input_written_in,
    "zero row skipped": _zero_row_skipped,
    "link to equal row": _link_to_equal_row,
}
