"""CH4 from domestic wastewater, from 2006 to 2019."""

from dataclasses import replace
from typing import NamedTuple

from ...defaults.lookup import Default, choices, default, published
from ...formsets.common import field_names as F
from ...formsets.common.fields import identity
from .figures import (
    EMPTY,
    GRAMS_A_DAY_AS_KG_A_YEAR,
    ONE,
    Stage,
    TracedFigure,
    added,
    lacking,
    mean,
    taken,
)
from .systems import DOMESTIC, UNTOLD
from .traced_rows import Tables, TracedRow, first, line, unused, where

_ORGANICS, _NATIONAL = F.ORGANICS_KG_BOD_PER_YEAR, "national_organics_kg_bod_per_year"
_EF, _SLUDGE = F.EF_KG_CH4_PER_KG_BOD, F.NATIONAL_SLUDGE_KG_BOD_PER_YEAR
_RECOVERY = (F.RECOVERED_KG_CH4_PER_YEAR, "flared_kg_ch4_per_year", "energy_kg_ch4_per_year")
_EFFLUENT = "Treated effluent"

_ONE_I = (
    "The factor I was given by region, and is now given by pathway. Each pathway takes the "
    "country's average, which gives the same load. The default is 1.25 for wastewater that sewers "
    "collect, and 1 for the rest."
)
_I_WITHIN = (
    "The organics were entered as a total, which is assumed to include any industrial BOD, so I is "
    "1."
)
_ONE_S = (
    "Sludge (S) was one national figure, and is now given by pathway. Each pathway takes its "
    "share, as in the 2006 equation. Replace these rows with the sludge of each plant, and enter "
    "the sludge of septic tanks on sheet 4."
)
_SECONDARY = "The old file does not give the level of treatment. Secondary treatment is assumed."


class Pathway(NamedTuple):
    name: str
    share: TracedFigure
    """The fraction of all people who use it. It is only a weight, and traces to no old input."""
    groups: list[str]
    defaults: dict[str, Default]


def removal(found: Default, figure: TracedFigure) -> TracedFigure:
    """Return a removed fraction, marked as an assumption if its default is secondary treatment."""
    return figure.noted("assumption", _SECONDARY) if found.key == "secondary" else figure


def methane(old: Tables) -> tuple[Tables, list[Pathway]]:
    uses = _uses(old["ch4_emissions"])
    regions, factor = _regions(old["regions"])
    pathways = _pathways(old, uses)
    new: Tables = {
        "regions": regions,
        "pathways": [
            row for p in pathways for row in _loads(where(uses, pathway=p.name), factor, uses)
        ],
        "aerobic_sludge": _sludge(uses, pathways),
        "ch4_factors": [DOMESTIC.moved(row) for row in old["ch4_factors"]],
        "ch4_emissions": [
            line(**use.labels, **use.only(_EF, *_RECOVERY))
            for p in pathways
            for use in where(uses, pathway=p.name)
        ],
    }
    # If the old rows give no figure, a new source alone would look like the category's total.
    if _is_estimated(old, uses):
        new["septic_sludge"] = [] if _has_sludge(uses) else _septic_sludge(pathways)
        _add_effluent(new, pathways, first(uses)[_NATIONAL].bare)
    return new, pathways


def _uses(rows: list[TracedRow]) -> list[TracedRow]:
    """Return the rows with their share (U x T) and S, taking a blank U or S from an earlier row."""
    return [
        row.having(
            share=row[F.GROUP_FRACTION]
            .otherwise(first(rows, income_group=group)[F.GROUP_FRACTION])
            .bare
            * row[F.UTILISATION_FRACTION].bare,
            **{_SLUDGE: row[_SLUDGE].otherwise(rows[0][_SLUDGE])},
        ).named(income_group=group or "Whole population")
        for row in rows
        for group in [row.label("income_group")]
    ]


def _pathways(old: Tables, uses: list[TracedRow]) -> list[Pathway]:
    names = {identity(use.label("pathway")): use.label("pathway") for use in uses}
    return [
        Pathway(
            name,
            added(use["share"] for use in own),
            [use.label("income_group") for use in own],
            DOMESTIC.defaults(first(old["ch4_factors"], pathway=name).named(pathway=name)),
        )
        for name in names.values()
        for own in [where(uses, pathway=name)]
    ]


def _regions(rows: list[TracedRow]) -> tuple[list[TracedRow], TracedFigure]:
    """Return the rows without their factor I, and the single I that gives the same total load."""
    new, loads, factors = [], [], []
    for row in rows:
        bod = row[F.BOD_KG_PER_PERSON_YEAR]
        bod = bod.renewing(
            bod.default and published("bod", bod.default.key), GRAMS_A_DAY_AS_KG_A_YEAR
        )
        cells = row.only("population", _ORGANICS) | {F.BOD_KG_PER_PERSON_YEAR: bod}
        new.append(replace(row, figures=cells))
        loads.append(row[_ORGANICS].otherwise(row["population"] * bod))
        factors.append(row[F.INDUSTRIAL_BOD_FACTOR] if row[_ORGANICS].is_blank else ONE)
    if all(factor is ONE for factor in factors):
        return new, ONE.noted("assumption", _I_WITHIN)
    factor = mean(factors, loads)
    if factor.is_number and not any(note.kind == "assumption" for note in factor.notes):
        factor = factor.noted("assumption", _ONE_I)
    return new, factor


def _loads(own: list[TracedRow], factor: TracedFigure, uses: list[TracedRow]) -> list[TracedRow]:
    """Return one pathway's rows. Each states its own U, because 2019 sorts rows by pathway."""
    rows: list[TracedRow] = []
    for use in own:
        group = first(uses, income_group=use.label("income_group"))[F.GROUP_FRACTION]
        cells = use.only(_NATIONAL, F.UTILISATION_FRACTION)
        cells[F.GROUP_FRACTION] = use[F.GROUP_FRACTION].otherwise(group)
        cells[F.INDUSTRIAL_BOD_FACTOR] = EMPTY if rows else factor
        rows.append(replace(use, figures=cells))
    return rows


def _has_sludge(uses: list[TracedRow]) -> bool:
    """Whether the old file gives its own S: a notation key, or a number other than 0."""
    return any(use[_SLUDGE].value != 0 and not use[_SLUDGE].is_blank for use in uses)


def _sludge(uses: list[TracedRow], pathways: list[Pathway]) -> list[TracedRow]:
    if not any(use[_SLUDGE].number for use in uses):
        none = added(use[_SLUDGE] for use in uses)
        plants = [p for p in pathways if "k_rem" in p.defaults]
        if not none.is_blank:
            return [line(pathway=(plants or pathways)[0].name, sludge_kg_bod_per_year=none)]
        wanted = lacking(
            "The 2019 method subtracts each plant's sludge from its load. Enter the dry mass of "
            "the sludge."
        )
        return [line(None, pathway=p.name, sludge_tonnes_per_year=wanted) for p in plants]
    return [
        line(pathway=pathway.name, sludge_kg_bod_per_year=sludge.noted("assumption", _ONE_S))
        for pathway in pathways
        for own in [where(uses, pathway=pathway.name)]
        if (sludge := added(use[_SLUDGE] * use["share"] for use in own)).number
    ]


def _septic_sludge(pathways: list[Pathway]) -> list[TracedRow]:
    """Return sludge rows for septic tanks, whose default S was 0 and now follows Equation 6.3c."""
    return [
        line(
            Stage.DEFAULTS,
            pathway=pathway.name,
            desludged_fraction=taken(default("septic_desludged")),
            removed_fraction=taken(default("septic_removed")),
        )
        for pathway in pathways
        if "tow_rem" in pathway.defaults and pathway.defaults["tow_rem"].key == "septic"
    ]


def _is_estimated(old: Tables, uses: list[TracedRow]) -> bool:
    load = added(
        row[_ORGANICS].otherwise(
            row["population"] * row[F.BOD_KG_PER_PERSON_YEAR] * row[F.INDUSTRIAL_BOD_FACTOR]
        )
        for row in old["regions"]
    )
    for use in uses:
        row = first(old["ch4_factors"], pathway=use.label("pathway"))
        factor = (
            use[_EF]
            .otherwise(row[_EF])
            .otherwise(row[F.BO_KG_CH4_PER_KG_BOD] * row[F.MCF_FRACTION])
        )
        if (use[_NATIONAL].otherwise(load) * use["share"] * factor).is_number:
            return True
    return False


def _add_effluent(new: Tables, pathways: list[Pathway], national: TracedFigure) -> None:
    rows = new["effluent_organics"] = []
    for pathway in (pathway for pathway in pathways if pathway.share.number):
        if found := pathway.defaults.get("tow_rem"):
            cells = {F.REMOVED_FRACTION: removal(found, taken(found)), _NATIONAL: national}
            rows.append(line(Stage.NEW_SOURCES, pathway=pathway.name, **cells))
        elif not pathway.defaults:
            text = (
                f"{UNTOLD} If it treats wastewater, enter this fraction. Otherwise the CH4 from "
                "its effluent is left out."
            )
            rows.append(line(None, pathway=pathway.name, removed_fraction=lacking(text)))
    if any(row.since for row in rows):
        used = (row.label("pathway") for row in (*new["ch4_factors"], *new["pathways"]))
        name = unused(_EFFLUENT, used)
        factors = {
            F.BO_KG_CH4_PER_KG_BOD: taken(default("bo_bod")),
            F.MCF_FRACTION: taken(choices("receiving_waters")[_EFFLUENT]["domestic_mcf"]),
        }
        new["ch4_factors"].append(line(Stage.NEW_SOURCES, pathway=name, **factors))
        new["ch4_emissions"].append(line(Stage.NEW_SOURCES, pathway=name, effluent_fraction=ONE))
