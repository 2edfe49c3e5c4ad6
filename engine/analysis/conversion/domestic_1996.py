"""Domestic wastewater and sewage, from 6B2 of 1996 to 4D1 of 2006."""

from ...core.notation import NOT_ESTIMATED
from ...defaults.countries import Country
from ...defaults.lookup import default, published
from ...formsets.common import field_names as F
from .figures import (
    GRAMS_A_DAY_AS_KG_A_YEAR,
    ONE,
    Stage,
    TracedFigure,
    added,
    assumed,
    lacking,
    mean,
    taken,
)
from .handling_1996 import HandlingSystem, shared_out, stream_shares, systems_of
from .traced_rows import Tables, TracedRow, first, line, unused

_THOUSAND = 1_000
_ROUNDING = 1e-9
_ORGANICS, _RECOVERED = F.ORGANICS_KG_BOD_PER_YEAR, F.RECOVERED_KG_CH4_PER_YEAR

_NO_I = (
    "The 1996 method adds no industrial BOD, so I is 1. The default is 1.25 for wastewater that "
    "sewers collect, and 1 for the rest."
)
_NO_GROUPS = "The 1996 method has no income groups, so everybody is in one group."
_REST = (
    "Wastewater that no 1996 system handles gave no CH4, so it has an MCF of 0. Enter where it "
    "goes: discharge to a sea, river or lake has a default above 0."
)
_NO_FOOD = (
    "The 1996 method does not count protein that is thrown away, so F_NON-CON is 1. The default "
    "depends on whether homes have garbage disposals (Table 6.11)."
)


def methane(old: Tables, country: Country | None) -> Tables:
    last = {s: first(old["domestic_emissions"], stream=s) for s in ("Wastewater", "Sludge")}
    systems = {
        s: systems_of(s, "bod", row, first(old[f"{s.lower()}_factor"]), old[f"{s.lower()}_systems"])
        for s, row in last.items()
    }
    regions, load, sludge_fraction = _organics(old, last, country)
    shares = stream_shares(sludge_fraction, systems["Sludge"])
    new: Tables = {"regions": regions, "ch4_factors": [], "ch4_emissions": []}
    for stream, share in shares.items():
        generated = [load * share * system.share * system.ef for system in systems[stream]]
        recovered = shared_out(last[stream][_RECOVERED], generated)
        for system, recovery in zip(systems[stream], recovered, strict=True):
            _add(new, system.name, system.share * share, system.factors, recovery)
    if rows := new["ch4_emissions"]:
        _add_the_rest(new, [system for stream in shares for system in systems[stream]])
        rows[0] = rows[0].having(group_fraction=assumed(1, _NO_GROUPS))
        if "Sludge" not in shares:
            rows[0] = rows[0].having(national_sludge_kg_bod_per_year=sludge_fraction * load.bare)
    return new


def _organics(
    old: Tables, last: dict[str, TracedRow], country: Country | None
) -> tuple[list[TracedRow], TracedFigure, TracedFigure]:
    """Return the new region rows, their organic load, and the fraction of it that is in sludge."""
    water, sludge = (row[_ORGANICS] for row in last.values())
    if not (water + sludge).is_blank:
        row = line(region="Whole country", organics_kg_bod_per_year=water + sludge)
        return [row], water + sludge, sludge / (water + sludge).bare
    regions = [_region(row, country) for row in old["regions"]]
    loads = [row["population"] * row[F.BOD_KG_PER_PERSON_YEAR] for row in regions]
    return regions, added(loads), mean([row[F.SLUDGE_FRACTION] for row in old["regions"]], loads)


def _region(row: TracedRow, country: Country | None) -> TracedRow:
    bod = row[F.BOD_KG_PER_1000_PERSONS_YEAR].in_units(1 / _THOUSAND)
    key = country.bod_key if country else bod.default and bod.default.key
    return line(
        region=row.label("region"),
        population=row[F.POPULATION_THOUSANDS] * _THOUSAND,
        bod_kg_per_person_year=bod.renewing(
            published("bod_2006", key or ""), GRAMS_A_DAY_AS_KG_A_YEAR
        ),
        industrial_bod_factor=assumed(1, _NO_I),
    )


def _add(
    new: Tables,
    name: str,
    share: TracedFigure,
    factors: dict[str, TracedFigure],
    recovered: TracedFigure,
) -> None:
    name = unused(name, (row.label("pathway") for row in new["ch4_factors"]))
    new["ch4_factors"].append(line(pathway=name, **factors))
    cells = {F.UTILISATION_FRACTION: share, _RECOVERED: recovered}
    new["ch4_emissions"].append(line(income_group="Whole population", pathway=name, **cells))


def _add_the_rest(new: Tables, systems: list[HandlingSystem]) -> None:
    """Add a "Not handled" pathway for any remainder, because the 2006 shares must sum to 1."""
    handled = added(row[F.UTILISATION_FRACTION].bare for row in new["ch4_emissions"])
    if not handled.is_number or handled.number > 1 - _ROUNDING:
        return
    # The MCF is 0 only if the systems give a figure, or 0 would look like the category's total.
    mcf = added(system.share.bare * system.ef.bare for system in systems) * 0
    factors = {
        F.BO_KG_CH4_PER_KG_BOD: taken(default("bo_bod_2006")),
        F.MCF_FRACTION: mcf.noted("assumption", _REST),
    }
    _add(new, "Not handled", ONE - handled, factors, TracedFigure())


def nitrous_oxide(old: Tables) -> Tables:
    if not (rows := old["sewage"]):
        return {}
    nitrogen = [
        line(
            # An empty population would stand for that of the regions.
            population=row["population"].otherwise(lacking("Enter the population.", NOT_ESTIMATED)),
            protein_kg_per_person_year=row[F.PROTEIN_KG_PER_PERSON_YEAR],
            kg_n_per_kg_protein=row[F.KG_N_PER_KG_PROTEIN].renewing(default("f_npr_2006")),
            non_consumed_factor=assumed(1, _NO_FOOD),
            industrial_factor=taken(default("f_ind_com_2006"), 1.0, Stage.NEW_SOURCES),
        )
        for row in rows
    ]
    loads = [
        r["population"] * r[F.PROTEIN_KG_PER_PERSON_YEAR] * r[F.KG_N_PER_KG_PROTEIN] for r in rows
    ]
    factors = [r[F.EF_KG_N2O_N_PER_KG_N].renewing(default("n2o_effluent_ef_2006")) for r in rows]
    plants = lacking(
        "N2O from advanced plants is new in 2006. If the country has such plants, enter their "
        "share."
    )
    return {
        "nitrogen": nitrogen,
        "n2o_plants": [line(None, plant_fraction=plants)],
        "n2o_emissions": [line(ef_kg_n2o_n_per_kg_n=mean(factors, loads))],
    }
