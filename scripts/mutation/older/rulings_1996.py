"""Breaches of the 1996 method."""

from ..expressions import TOTAL, Ref, Spot
from ..faults.fault import Fault, Maker, NoRoom, Site
from ..faults.method import needs, too_much
from ..forms import FORMS
from . import country_1996 as on


def _recovery_above_generation(site: Site) -> Fault:
    spots = site.model.column(on.DISPOSAL, "K")
    spots += [spot for spot in site.model.cells if "sheet 4" in spot.form and spot.letter == "D"]
    spot = site.spot(spots)
    return too_much(site, spot, site.number(spot._replace(letter=chr(ord(spot.letter) - 1))))


def _oxidation_for_its_rest(site: Site) -> Fault:
    needs(site, on.DISPOSAL)
    spot = Spot(on.DISPOSAL, (), "M")
    return Fault({spot: round(1 - site.number(spot), 2)})


def _default_for_weighted(site: Site) -> Fault:
    """The 0.6 of the bottom row is taken, though the split of sites is known."""
    needs(site, on.SITES)
    if abs(site.number(spot := Spot(on.DISPOSAL, (), "B")) - 0.6) < 0.03:
        raise NoRoom
    return Fault({spot: Ref(Spot(on.SITES, TOTAL, "X"))})


def _treated_above_all(site: Site) -> Fault:
    forms = [form for form in site.model.rows if FORMS[form].bottom == "Aggregate MCF:"]
    spot = site.pick(spots := site.model.column(site.pick(forms), "B"))
    share = site.number(spot) + 1 - sum(map(site.number, spots)) + site.rng.uniform(0.03, 0.3)
    if share > 1:
        raise NoRoom
    return Fault({spot: round(share, 2)})


def _people_for_thousands(site: Site) -> Fault:
    spots = site.filled_down(site.pick(site.model.column(on.REGIONS, "B")))
    return Fault({spot: site.number(spot) * 1000 for spot in spots})


def _thousands_for_people(site: Site) -> Fault:
    spot = site.pick(site.model.column(on.SEWAGE, "B"))
    return Fault({spot: site.number(spot) / 1000})


def _last_copies(site: Site) -> list[str]:
    forms = list(site.model.sources)
    if len(forms) <= 3:
        raise NoRoom
    return forms[-3:]


def _whole_load(site: Site) -> Fault:
    spot = Spot(_last_copies(site)[-1], ("wastewater",), "A")
    return Fault({spot: Ref(Spot(on.INDUSTRIES, TOTAL, "E"))})


def _source_left_out(site: Site) -> Fault:
    """The cell to blame is the load on sheet 1, which now goes nowhere."""
    forms = _last_copies(site)
    cells = tuple(spot for spot in site.model.cells if spot.form in forms)
    load = Spot(on.INDUSTRIES, site.model.sources[forms[0]], "E")
    return Fault(dict.fromkeys(cells), (load,), dropped=cells)


MAKERS: dict[str, Maker] = {
    "recovery above generation": _recovery_above_generation,
    "OX for 1 - OX": _oxidation_for_its_rest,
    "0.6 for the weighted MCF": _default_for_weighted,
    "systems treat above all": _treated_above_all,
    "people for thousands": _people_for_thousands,
    "thousands for people": _thousands_for_people,
    "all the load for one source": _whole_load,
    "source left out": _source_left_out,
}
