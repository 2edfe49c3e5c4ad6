"""Breaches of the method, in cells that may each look reasonable."""

from ..country import significant
from ..expressions import TOTAL, Ref, Spot, summed
from ..model import Content
from .fault import Fault, Maker, NoRoom, Site


def needs(site: Site, *forms: str) -> None:
    if not all(form in site.model.rows for form in forms):
        raise NoRoom


def too_much(site: Site, spot: Spot, limit: float) -> Fault:
    if limit <= 0:
        raise NoRoom
    return Fault({spot: significant(limit * site.rng.uniform(1.05, 3))})


def _sludge_above_load(site: Site) -> Fault:
    spot = site.spot(site.model.column("4D1 CH4-3", "A") + site.model.column("4D2 CH4-3", "B"))
    if spot.form == "4D1 CH4-3":
        rows = [row for row in site.model.column("4D1 CH4-2", "E") if row.row[0] == spot.row[0]]
        kg_bod_per_tonne = 1000 * site.number(spot._replace(letter="B"))
        return too_much(site, spot, sum(map(site.number, rows)) / kg_bod_per_tonne)
    return too_much(site, spot, site.number(spot._replace(letter="A")))


def _recovery_above_generation(site: Site) -> Fault:
    spots = site.model.column("4D1 CH4-7", "D") + site.model.column("4D2 CH4-3", "D")
    spot = site.spot(spot for spot in spots if site.model.roles[spot] == "input")
    load, sludge, factor = (site.number(spot._replace(letter=letter)) for letter in "ABC")
    return too_much(site, spot, (load - sludge) * factor)


def _whole_sludge(site: Site) -> Fault:
    whole = site.pick(site.model.column("4D1 CH4-3", "D") + site.model.column("4D1 CH4-4", "D"))
    rows = [spot for spot in site.model.column("4D1 CH4-7", "B") if spot.row[0] == whole.row[0]]
    if len(rows) < 2:
        raise NoRoom
    return Fault({spot: Ref(whole) for spot in rows})


def _share_twice(site: Site) -> Fault:
    needs(site, "4D1 N2O-1")
    form, letter = site.pick([("4D1 N2O-3", "A"), ("4D1 N2O-4", "D")])
    spots = site.model.column(form, letter)
    return Fault({spot: Ref(Spot("4D1 N2O-1", spot.row[-1:], "G")) for spot in spots})


def _plain_sum(site: Site) -> Fault:
    needs(site, "4D1 CH4-2")
    form = site.pick(form for form in ("4D1 CH4-5", "4D1 N2O-3") if form in site.model.rows)
    edits: dict[Spot, Content] = {}
    for spot in site.model.column(form, "B"):
        uses = [use for use in site.model.column("4D1 CH4-2", "C") if use.row[0] == spot.row[0]]
        if len(uses) < 2:
            raise NoRoom
        by_hand = round(sum(map(site.number, uses)), 6)
        edits[spot] = summed(uses) if site.model.is_live(spot) else by_hand
    return Fault(edits)


def _effluent_left_out(site: Site) -> Fault:
    """The cell to blame is the total of sheet 5, which now goes nowhere."""
    needs(site, "4D1 CH4-5")
    cells = [s for s in site.model.cells if s.form == "4D1 CH4-7" and s.row[-1] == "all"]
    return Fault(dict.fromkeys(cells), (Spot("4D1 CH4-5", TOTAL, "D"),), dropped=tuple(cells))


def _populations_differ(site: Site) -> Fault:
    needs(site, "4D1 CH4-1", "4D1 N2O-1")
    spots, factor = site.model.column("4D1 N2O-1", "A"), site.off()
    if site.rng.random() < 0.5:
        spots = [max(spots, key=site.number)]
    return Fault({spot: float(round(site.number(spot) * factor)) for spot in spots})


def _shares_differ(site: Site) -> Fault:
    """People move between two pathways on one N2O sheet, where the shares still sum to 1."""
    needs(site, "4D1 CH4-2", "4D1 N2O-1")
    column = site.model.column(site.pick(["4D1 N2O-3", "4D1 N2O-4"]), "B")
    to = site.pick(spot for spot in column if spot.row[-1] == "aerobic")
    others = [spot for spot in column if spot != to and spot.row[:-1] == to.row[:-1]]
    source = site.pick(spot for spot in others if site.number(spot) >= 0.1)
    moved = round(site.number(source) * site.rng.uniform(0.4, 0.9), 2)
    shares = {to: site.number(to) + moved, source: site.number(source) - moved}
    return Fault({spot: round(share, 6) for spot, share in shares.items()})


MAKERS: dict[str, Maker] = {
    "sludge above load": _sludge_above_load,
    "recovery above generation": _recovery_above_generation,
    "whole sludge on each row": _whole_sludge,
    "share applied twice": _share_twice,
    "plain sum of T": _plain_sum,
    "effluent left out": _effluent_left_out,
    "populations differ": _populations_differ,
    "shares differ": _shares_differ,
}
