"""Breaches of the 2006 method."""

from ..country import significant
from ..expressions import Ref, Spot, chain
from ..faults.fault import Fault, Maker, NoRoom, Site
from ..faults.method import needs, too_much
from ..model import Content
from . import country_2006 as on
from .entering import printed


def _beside(site: Site, spot: Spot, letter: str) -> float:
    return site.number(spot._replace(letter=letter))


def _sludge_above_load(site: Site) -> Fault:
    column = site.model.column
    spot = site.spot(
        column(on.HOMES, "E")[:1] + column(on.INDUSTRY, "B") + column(on.NITROGEN, "F")
    )
    if spot.form == on.NITROGEN:
        return too_much(site, spot, _beside(site, spot, "H") + site.number(spot))
    if spot.form == on.INDUSTRY:
        return too_much(site, spot, _beside(site, spot, "A"))
    figure = too_much(site, spot, _beside(site, spot, "D")).edits[spot]
    return Fault({s: figure for s in column(on.HOMES, "E") if not site.model.formula(s)})


def _recovery_above_generation(site: Site) -> Fault:
    results = {(on.BIO, "D"): "E", (on.HOMES, "F"): "G", (on.INDUSTRY, "D"): "E"}
    spot = site.spot(spot for column in results for spot in site.model.column(*column))
    net = _beside(site, spot, results[spot.form, spot.letter])
    return too_much(site, spot, net + site.number(spot))


def _national_recovery(site: Site) -> Fault:
    needs(site, on.HOMES)
    spots = site.model.column(on.HOMES, "F")
    emitted = sum(_beside(site, spot, "G") for spot in spots)
    national = sum(map(site.number, spots)) or emitted * site.rng.uniform(0.01, 0.1)
    return Fault(dict.fromkeys(spots, significant(national)))


def _sludge_by_row(site: Site) -> Fault:
    """Each row takes its own share of the sludge, or the first row alone has it."""
    spots = site.model.column(on.HOMES, "E")
    if not spots or not (national := site.number(spots[0])):
        raise NoRoom
    if site.rng.random() < 0.5:
        return Fault(dict.fromkeys(spots[1:], 0.0))
    parts = {s: national * _beside(site, s, "A") * _beside(site, s, "B") for s in spots}
    if len(set(parts.values())) == 1:
        raise NoRoom
    return Fault({spot: significant(own, 5) for spot, own in parts.items()})


def _whole_and_parts(site: Site) -> Fault:
    result = Spot(on.BURNT, on.MSW, "G")
    if site.model.roles.get(result) != "unused":
        raise NoRoom
    row: dict[str, Content] = {"B": 0.6, "C": 0.45, "D": 0.25, "E": 1.0, "F": chain("/", 44, 12)}
    edits = {result._replace(letter=letter): content for letter, content in row.items()}
    return Fault(edits | {result: printed(result)})


def _parts_above_whole(site: Site) -> Fault:
    part = site.pick(spot for spot in site.model.column(on.BURNT, "A") if spot.row[1])
    return too_much(site, part, site.number(part._replace(row=on.MSW)))


def _taken(site: Site, spot: Spot, wrong: Spot) -> Fault:
    is_linked = site.model.is_live(spot)
    return Fault({spot: Ref(wrong) if is_linked else significant(site.number(wrong), 6)})


def _wet_for_dry(site: Site) -> Fault:
    needs(site, on.OPEN)
    return _taken(site, Spot(on.OPEN_N2O, ("msw",), "F"), Spot(on.OPEN, on.MSW, "F"))


def _dry_for_wet(site: Site) -> Fault:
    needs(site, on.OPEN)
    wet, dry_matter = (Spot(on.OPEN, on.MSW, letter) for letter in "FG")
    return Fault({Spot(on.OPEN_CH4, ("msw",), "F"): chain("*", wet, dry_matter)})


def _with_default(site: Site, system: str) -> Spot:
    usual = on.BIOLOGICAL[system][0][0]
    factors = site.model.column(on.BIO, "B")
    return site.pick(s for s in factors if s.row[0] == system and site.number(s) == usual)


def _recovery_twice(site: Site) -> Fault:
    factor = _with_default(site, "digestion")
    recovered = significant(_beside(site, factor, "C") * site.rng.uniform(0.1, 0.9))
    return Fault({factor._replace(letter="D"): recovered})


def _bases_mixed(site: Site) -> Fault:
    return Fault({_with_default(site, "composting")._replace(form=on.BIO_N2O): 0.6})


def _plants_subtracted(site: Site) -> Fault:
    needs(site, on.N2O)
    people = site.number(Spot(on.NITROGEN, (), "A"))
    return Fault({Spot(on.N2O, (), "D"): significant(people * site.rng.uniform(0.1, 0.8) * 0.004)})


def _for_energy(site: Site) -> Fault:
    spot = site.pick(site.model.column(on.LIQUID, "A"))
    return Fault(shown_at=(spot,), renamed={spot: "Fuel burnt with energy recovery"})


def _copy_differs(*forms: str) -> Maker:
    def plant(site: Site) -> Fault:
        spot = site.spot(s for s in site.model.cells if s.form in forms and s.letter == "A")
        return Fault({spot: significant(site.number(spot) * site.off(), 5)})

    return plant


def _row_left_out(site: Site) -> Fault:
    """The cell to blame is the amount that now goes no further."""
    pairs = ((on.BURNT_CH4, on.BURNT), (on.BURNT_N2O, on.BURNT), (on.BIO_N2O, on.BIO))
    form, source = site.pick(pair for pair in pairs if site.model.rows.get(pair[0], [])[1:])
    row = site.model.rows[form][-1]
    if not site.number(Spot(form, row, "C")):
        raise NoRoom
    cells = tuple(Spot(form, row, letter) for letter in "ABC")
    return Fault(dict.fromkeys(cells), (Spot(source, (*row, "")[:2], "A"),), dropped=cells)


MAKERS: dict[str, Maker] = {
    "sludge above load": _sludge_above_load,
    "recovery above generation": _recovery_above_generation,
    "national R on each row": _national_recovery,
    "S not national": _sludge_by_row,
    "whole and parts": _whole_and_parts,
    "parts above whole": _parts_above_whole,
    "wet weight for N2O": _wet_for_dry,
    "dry weight for CH4": _dry_for_wet,
    "recovery with the default": _recovery_twice,
    "wet and dry factors": _bases_mixed,
    "plants subtracted": _plants_subtracted,
    "burnt for energy": _for_energy,
    "amounts differ": _copy_differs(on.BIO_N2O, on.BURNT_CH4, on.BURNT_N2O),
    "populations differ": _copy_differs(on.NITROGEN),
    "row left out": _row_left_out,
}
