"""Fill the printed forms with a country's figures and the printed formulas."""

from collections.abc import Collection
from dataclasses import replace

from .country import Country
from .expressions import TOTAL, Expr, Key, Ref, Spot, chain, summed
from .forms import FORMS
from .model import Content, Model, Role

Entry = float | Spot | tuple[Role, Content]
"""A bare number is an input, and a bare spot a link."""

_ZERO: Entry = ("zero", 0.0)
_TO_KG: Entry = ("constant", 1000.0)
_TO_GG: Entry = ("constant", chain("^", 10, -6))
_TO_N2O: Entry = ("constant", chain("/", 44, 28))


def filled(country: Country, totals: Collection[str], typed: frozenset[Role]) -> Model:
    """The form sets that lead to `totals`."""
    model = Model(typed=typed)
    for total, fill in (
        ("4D1 CH4", _domestic_ch4),
        ("4D2 CH4", _industrial_ch4),
        ("4D1 N2O", _domestic_n2o),
        ("4D2 N2O", _industrial_n2o),
    ):
        if total in totals:
            fill(model, country)
    for form in model.rows:
        if FORMS[form].has_total:
            spot = Spot(form, TOTAL, max(FORMS[form].columns))
            model.cells[spot], model.roles[spot] = summed(model.column(form, spot.letter)), "total"
    return model


def _add(model: Model, form: str, row: Key, *entries: Entry) -> None:
    """Add a row, whose last column is the form's printed formula."""
    model.rows.setdefault(form, []).append(row)
    spots = [Spot(form, row, letter) for letter in FORMS[form].columns]
    result: Entry = ("computed", _printed(form, spots[:-1]))
    for spot, entry in zip(spots, (*entries, result), strict=True):
        put(model, spot, entry)


def put(model: Model, spot: Spot, entry: Entry) -> None:
    if isinstance(entry, Spot):
        model.roles[spot], model.cells[spot] = "link", Ref(entry)
    elif isinstance(entry, tuple):
        model.roles[spot], model.cells[spot] = entry
    else:
        model.roles[spot], model.cells[spot] = "input", entry


def _printed(form: str, operands: list[Spot]) -> Expr:
    if form in ("4D1 CH4-5", "4D1 N2O-3", "4D2 N2O-2"):
        load, share, removed = operands
        return chain("*", load, share, chain("-", 1, removed))
    if form in ("4D1 CH4-7", "4D2 CH4-3"):
        load, sludge, factor, recovered, *to_gg = operands
        net = chain("-", chain("*", chain("-", load, sludge), factor), recovered)
        return chain("*", net, *to_gg)
    return chain("*", *operands)


def part(share: float, spot: Spot) -> Entry:
    return spot if share == 1 else ("link", chain("*", spot, share))


def shared(model: Model, source: Spot, value: float) -> Entry:
    """An input that an earlier cell may hold already."""
    return ("shared", Ref(source)) if source in model.cells else value


def _pathway_share(model: Model, country: Country, name: str) -> Entry:
    if "4D1 CH4-2" not in model.rows:
        return round(country.share(name), 6)
    rows = [(name, group) for group in country.groups]
    terms = [chain("*", Spot("4D1 CH4-2", row, "B"), Spot("4D1 CH4-2", row, "C")) for row in rows]
    return "shared", chain("+", *terms)


def _domestic_ch4(model: Model, country: Country) -> None:
    for region, population in country.regions.items():
        _add(model, "4D1 CH4-1", (region,), population, country.bod)
    organics, first = Spot("4D1 CH4-1", TOTAL, "C"), next(iter(country.pathways))
    for name, pathway in country.pathways.items():
        for group, u in country.groups.items():
            share = shared(model, Spot("4D1 CH4-2", (first, group), "B"), u)
            inputs = (share, pathway.use[group], pathway.industrial_factor)
            _add(model, "4D1 CH4-2", (name, group), organics, *inputs)
    if "aerobic" in country.pathways:
        _add(model, "4D1 CH4-3", ("aerobic",), country.sludge_tonnes, country.sludge_factor, _TO_KG)
    if "septic" in country.pathways:
        load: Entry = ("link", _load(country, "septic"))
        _add(model, "4D1 CH4-4", ("septic",), load, country.desludged, 0.5)
    for name, pathway in country.pathways.items():
        if pathway.organics_removed is not None:
            share = _pathway_share(model, country, name)
            _add(model, "4D1 CH4-5", (name,), organics, share, pathway.organics_removed)
    for name, pathway in country.pathways.items():
        _add(model, "4D1 CH4-6", (name,), 0.6, pathway.mcf)
    for water, (_, mcf) in country.waters.items():
        _add(model, "4D1 CH4-6", (water,), 0.6, mcf)
    _domestic_emissions(model, country)
    _add(model, "4D1 CH4-8", (), Spot("4D1 CH4-7", TOTAL, "E"), _TO_GG)


def _load(country: Country, name: str) -> Expr:
    return summed(Spot("4D1 CH4-2", (name, group), "E") for group in country.groups)


def _domestic_emissions(model: Model, country: Country) -> None:
    for name, pathway in country.pathways.items():
        factor = Spot("4D1 CH4-6", (name,), "C")
        for group in country.groups:
            load, sludge = Spot("4D1 CH4-2", (name, group), "E"), _ZERO
            if form := {"aerobic": "4D1 CH4-3", "septic": "4D1 CH4-4"}.get(name):
                whole = Spot(form, (name,), "D")
                split = chain("/", chain("*", whole, load), _load(country, name))
                sludge = ("link", split) if len(country.groups) > 1 else whole
            _add(model, "4D1 CH4-7", (name, group), load, sludge, factor, pathway.recovered[group])
    for water, (share, _) in country.waters.items():
        effluent = part(share, Spot("4D1 CH4-5", TOTAL, "D"))
        factor = Spot("4D1 CH4-6", (water,), "C")
        _add(model, "4D1 CH4-7", (water, "all"), effluent, _ZERO, factor, _ZERO)


def _industrial_ch4(model: Model, country: Country) -> None:
    for name, sector in country.sectors.items():
        _add(model, "4D2 CH4-1", (name,), sector.product, sector.wastewater, sector.cod)
    for name, treatment in country.treatments.items():
        _add(model, "4D2 CH4-2", (name,), 0.25, treatment.mcf)
    for stream in country.streams:
        load = part(stream.share, Spot("4D2 CH4-1", (stream.sector,), "D"))
        factor = Spot("4D2 CH4-2", (stream.treatment,), "C")
        row = (stream.sector, stream.treatment)
        _add(model, "4D2 CH4-3", row, load, stream.sludge, factor, stream.recovered, _TO_GG)


def _people_served(model: Model, country: Country, name: str) -> Entry:
    share = _pathway_share(model, country, name)
    if isinstance(share, tuple) and isinstance(share[1], Expr):
        return "shared", chain("*", summed(model.column("4D1 CH4-1", "A")), share[1])
    return round(sum(country.regions.values()) * country.share(name), 3)


def _domestic_n2o(model: Model, country: Country) -> None:
    protein, nitrogen = Spot("4D1 N2O-2", (), "C"), Spot("4D1 N2O-1", TOTAL, "G")
    for name, pathway in country.pathways.items():
        factors = (country.household_factor, country.non_consumed_factor, pathway.industrial_factor)
        people = _people_served(model, country, name)
        _add(model, "4D1 N2O-1", (name,), people, protein, 0.16, *factors)
    _add(model, "4D1 N2O-2", (), country.protein_supply, country.protein_consumed)
    for name, pathway in country.pathways.items():
        share = _pathway_share(model, country, name)
        _add(model, "4D1 N2O-3", (name,), nitrogen, share, pathway.nitrogen_removed)
    for group, u in country.groups.items():
        for name, pathway in country.pathways.items():
            share = shared(model, Spot("4D1 CH4-2", (name, group), "B"), u)
            use = shared(model, Spot("4D1 CH4-2", (name, group), "C"), pathway.use[group])
            row = (group, name)
            _add(model, "4D1 N2O-4", row, share, use, pathway.n2o_factor, nitrogen, _TO_N2O)
    for name in country.pathways:
        effluent = Spot("4D1 N2O-3", (name,), "D")
        _add(model, "4D1 N2O-5", (name,), effluent, country.effluent_n2o_factor, _TO_N2O)


def _industrial_n2o(model: Model, country: Country) -> None:
    for name, sector in country.sectors.items():
        product = shared(model, Spot("4D2 CH4-1", (name,), "A"), sector.product)
        wastewater = shared(model, Spot("4D2 CH4-1", (name,), "B"), sector.wastewater)
        _add(model, "4D2 N2O-1", (name,), product, wastewater, sector.nitrogen)
    for stream in country.streams:
        row, treatment = (stream.sector, stream.treatment), country.treatments[stream.treatment]
        nitrogen = Spot("4D2 N2O-1", (stream.sector,), "D")
        _add(model, "4D2 N2O-2", row, nitrogen, stream.share, treatment.nitrogen_removed)
        share = shared(model, Spot("4D2 N2O-2", row, "B"), stream.share)
        _add(model, "4D2 N2O-3", row, share, treatment.n2o_factor, nitrogen, _TO_N2O)
        effluent = Spot("4D2 N2O-2", row, "D")
        _add(model, "4D2 N2O-4", row, effluent, country.effluent_n2o_factor, _TO_N2O)


def with_shares_typed(model: Model) -> Model:
    """As a compiler leaves it who types each share and population where it is asked for."""
    values, spots = model.values(), model.having("shared")
    typed: dict[Spot, Content] = {spot: round(float(values[spot] or 0), 6) for spot in spots}
    roles: dict[Spot, Role] = dict.fromkeys(spots, "input")
    return replace(model, cells=model.cells | typed, roles=model.roles | roles)
