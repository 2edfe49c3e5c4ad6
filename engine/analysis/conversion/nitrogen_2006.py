"""N2O from domestic wastewater, from 2006 to 2019.

In 2006 the nitrogen is national, and in 2019 each pathway has its own.
"""

from ...core.notation import NOT_ESTIMATED
from ...defaults.countries import Country
from ...defaults.lookup import default
from ...formsets.common import field_names as F
from ...formsets.wastewater_2019.starter import non_consumed
from .domestic_2006 import Pathway, removal
from .figures import EMPTY, ONE, Stage, TracedFigure, added, assumed, lacking, mean, taken
from .systems import UNTOLD
from .traced_rows import Tables, TracedRow, line, unused

_EFFLUENT, _EF = F.EFFLUENT_KG_N_PER_YEAR, F.EF_KG_N2O_N_PER_KG_N
_PROTEIN, _SLUDGE = F.PROTEIN_KG_PER_PERSON_YEAR, "sludge_kg_n_per_year"
_FACTORS = (_PROTEIN, F.KG_N_PER_KG_PROTEIN, F.NON_CONSUMED_FACTOR, F.INDUSTRIAL_FACTOR)
_SAME_PEOPLE = 0.011
_ROUNDING = 0.005

_ALL_CONSUMED = (
    "All of the protein supply is consumed, because Table 6.10a has no region for this country."
)
_OWN_FOOD_FACTOR = (
    "N_HH is 1, because the country's own F_NON-CON of 2006 covers nitrogen from household "
    "products."
)
_ONE_REMOVAL = (
    "The nitrogen in sludge was one national figure. Each pathway now removes the same fraction. "
    "Table 6.10c has defaults, which also count what treatment releases as gas."
)
_AS_GIVEN = (
    "The old file gives the nitrogen in effluent, and that figure is kept. The N2O of plants needs "
    "the nitrogen that enters each pathway, and is not estimated."
)
_OTHERS = (
    "The old file counted more people for N2O than for CH4. The extra people have a row here, but "
    "no organics and no pathway. The 2019 method counts everybody for both gases. Enter their BOD, "
    "and correct the shares."
)


def nitrous_oxide(
    old: Tables, new: Tables, pathways: list[Pathway], country: Country | None
) -> None:
    """Add the 2019 N2O tables to `new`, which already holds the converted CH4 tables."""
    people = added(row["population"].bare for row in old["regions"])
    rows = [row.having(population=row["population"].otherwise(people)) for row in old["nitrogen"]]
    emitting = [row.having(**{_EF: _factor(row)}) for row in old["n2o_emissions"]]
    if any(not row[_EFFLUENT].is_blank for row in (*rows, *emitting)):
        new |= _as_given(rows, emitting)
    elif rows:
        whole = _as_one([row for row in rows if _gross(row).is_number] or rows)
        is_own = any(not row["population"].is_blank for row in old["nitrogen"]) or len(rows) > 1
        served = _served(new, pathways, whole["population"], people, is_own)
        new |= _by_pathway(whole, served, added(row[_EF] for row in emitting), country)


def _factor(row: TracedRow) -> TracedFigure:
    return row[_EF].renewing(default("n2o_effluent_ef", "discharge_aquatic_tier1"))


def _gross(row: TracedRow) -> TracedFigure:
    nitrogen = row["population"]
    for name in _FACTORS:
        nitrogen *= row[name]
    return nitrogen


def _as_given(rows: list[TracedRow], emitting: list[TracedRow]) -> Tables:
    effluent = added(row[_EFFLUENT].otherwise(_gross(row) - row[_SLUDGE]) for row in rows)
    found: list[TracedRow] = []
    for row in emitting or [TracedRow()]:
        name = unused("All effluent", (other.label("pathway") for other in found))
        cells = {_EFFLUENT: row[_EFFLUENT].otherwise(effluent), _EF: row[_EF]}
        found.append(line(pathway=name, **cells))
    return {"nitrogen": [line(None, population=lacking(_AS_GIVEN))], "n2o_effluent": found}


def _as_one(rows: list[TracedRow]) -> TracedRow:
    """Merge the rows into one that gives the same total nitrogen."""
    weights = [row["population"] for row in rows]
    cells = {"population": added(weights), _SLUDGE: added(row[_SLUDGE] for row in rows)}
    for name in _FACTORS:
        cells[name] = mean([row[name] for row in rows], weights)
        weights = [weight * row[name] for weight, row in zip(weights, rows, strict=True)]
    return line(**cells)


def _served(
    new: Tables,
    pathways: list[Pathway],
    population: TracedFigure,
    people: TracedFigure,
    is_own: bool,
) -> list[tuple[Pathway, TracedFigure]]:
    """Pair each pathway with its population, which is blank if it follows from the regions."""
    used = [pathway for pathway in pathways if pathway.share.is_number]
    others = population - people
    has_others = people.number > 0 and others.number > _SAME_PEOPLE * people.number
    names = [pathway.name for pathway in pathways]
    if has_others:
        name = unused("Other people", [*names, *(row.label("region") for row in new["regions"])])
        bod = lacking(_OTHERS, NOT_ESTIMATED)
        new["regions"].append(line(region=name, population=others, bod_kg_per_person_year=bod))
    if not used:
        return [(Pathway(unused("All wastewater", names), ONE, [], {}), population)]
    if has_others:
        rest = Pathway(name, ONE, [], {}), others
        return [*((pathway, people * pathway.share) for pathway in used), rest]
    return [(pathway, population * pathway.share if is_own else EMPTY) for pathway in used]


def _by_pathway(
    whole: TracedRow,
    served: list[tuple[Pathway, TracedFigure]],
    factor: TracedFigure,
    country: Country | None,
) -> Tables:
    nitrogen = [
        line(pathway=p.name, population=people, industrial_factor=_industrial(whole, p))
        for p, people in served
    ]
    nitrogen[0] = nitrogen[0].having(**_common(whole, country))
    effluent = [line(pathway=p.name, removed_fraction=_removed(whole, p)) for p, _ in served]
    shared_out = sum(p.share.number for p, people in served if people.is_blank)
    if abs(shared_out - 1) > _ROUNDING:
        effluent[0] = effluent[0].named(nitrogen_basis="own")
    protein = whole[_PROTEIN]
    # If the effluent gives no figure, the plants' N2O alone would look like the category's total.
    plants = [p for p, _ in served if p.share.number] if (_gross(whole) * factor).is_number else []
    return {
        "protein": [] if protein.is_blank else [_protein(protein, country)],
        "nitrogen": nitrogen,
        "effluent_nitrogen": effluent,
        "n2o_plants": [row for pathway in plants for row in _plants(pathway)],
        "n2o_effluent": [line(pathway=pathway.name, **{_EF: factor}) for pathway, _ in served],
    }


def _protein(supply: TracedFigure, country: Country | None) -> TracedRow:
    """The protein of 2006 is FAO's supply, of which 2019 counts the part that is consumed."""
    if country and country.protein_region:
        consumed = taken(default("fpc", country.protein_region), 1.0, Stage.DEFAULTS)
    else:
        consumed = assumed(1.0, _ALL_CONSUMED)
    return line(supply_kg_per_person_year=supply, consumed_fraction=consumed)


def _common(whole: TracedRow, country: Country | None) -> dict[str, TracedFigure]:
    """F_NON-CON of 2006 covers household nitrogen too, so its default gives way to two of 2019."""
    food = whole[F.NON_CONSUMED_FACTOR]
    if food.default or food.number <= 1:
        is_sewered = bool(food.default and food.default.key == "grinders")
        food = food.renewing(non_consumed(country, is_sewered))
        household = taken(default("n_hh", country.n_hh_key if country else ""), 1.0, Stage.DEFAULTS)
    else:
        household = assumed(1.0, _OWN_FOOD_FACTOR)
    return {
        F.KG_N_PER_KG_PROTEIN: whole[F.KG_N_PER_KG_PROTEIN].renewing(default("f_npr")),
        F.HOUSEHOLD_FACTOR: household,
        F.NON_CONSUMED_FACTOR: food,
    }


def _industrial(whole: TracedRow, pathway: Pathway) -> TracedFigure:
    factor = whole[F.INDUSTRIAL_FACTOR]
    if factor.default and not pathway.defaults:
        text = f"{UNTOLD} In the 2019 method, this factor is 1.25 with sewers, and 1 without."
        return factor.noted("kept", text)
    return factor.renewing(pathway.defaults.get("f_ind_com"))


def _removed(whole: TracedRow, pathway: Pathway) -> TracedFigure:
    sludge = whole[_SLUDGE]
    if sludge.number:
        return (sludge / _gross(whole).bare).noted("assumption", _ONE_REMOVAL)
    if found := pathway.defaults.get("n_rem"):
        return removal(found, sludge.otherwise(0).taking(found, since=Stage.DEFAULTS))
    text = f"{UNTOLD} As before, no nitrogen is removed. Table 6.10c has the defaults."
    return sludge.otherwise(0).noted("assumption", text)


def _plants(pathway: Pathway) -> list[TracedRow]:
    if not (found := pathway.defaults.get("n2o_ef")):
        wanted = lacking(f"{UNTOLD} If it is a plant, its N2O is left out until this is entered.")
        return [line(None, pathway=pathway.name, **{_EF: wanted})]
    rows = [line(Stage.NEW_SOURCES, income_group=g, pathway=pathway.name) for g in pathway.groups]
    return [rows[0].having(**{_EF: taken(found)}), *rows[1:]]
