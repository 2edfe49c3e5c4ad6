"""The figures of Table5.D, from the worksheets of 2019 and 2006."""

from __future__ import annotations

from dataclasses import replace

from ...core.notation import NOT_APPLICABLE
from ..common import field_names as F
from ..common.calculation import given
from ..common.crt_figures import (
    GG_PER_KG,
    ComputedTables,
    Figure,
    Figures,
    TotalKey,
    mean,
    of_row,
    recovery,
    summed,
)
from ..common.crt_items import CrtItem
from .treated_effluent import is_treated_effluent

DOMESTIC, INDUSTRIAL = "5.D.1", "5.D.2"
THOUSANDS = 0.001

_BOD, _COD = F.ORGANICS_KG_BOD_PER_YEAR, F.ORGANICS_KG_COD_PER_YEAR
_INDUSTRY = "industrial_ch4_emissions"
_NET = "The sludge of 5.D.1 does not include septic sludge that is brought to treatment plants."
_PER_CENT = 100.0
_SLUDGE = F.SLUDGE_KG_BOD_PER_YEAR
_N2O, _EFFLUENT = F.EMISSIONS_KG_N2O_PER_YEAR, F.EFFLUENT_KG_N_PER_YEAR
_DIET = {
    "protein": F.PROTEIN_KG_PER_PERSON_YEAR,
    "nitrogen_in_protein": F.KG_N_PER_KG_PROTEIN,
    "non_consumed": F.NON_CONSUMED_FACTOR,
    "co_discharged": F.INDUSTRIAL_FACTOR,
}


def domestic_ch4_2019(computed: ComputedTables, of: TotalKey) -> Figures:
    # Effluent rows are left out: their load is part of the other rows', and would count twice.
    loads = zip(computed.rows("ch4_emissions"), computed.column("ch4_emissions", _BOD), strict=True)
    direct = summed(load for row, load in loads if row.effluent_fraction is None)
    digesters = computed.total("digesters", "recovered_gg_ch4_per_year")
    return of_row(
        DOMESTIC,
        organics=computed.total("pathways", _BOD).otherwise(direct).times(GG_PER_KG),
        sludge=_sludge_2019(computed).times(GG_PER_KG),
        CH4=computed.emitted(of),
        **_recovery(computed, "ch4_emissions", digesters),
    )


def _sludge_2019(computed: ComputedTables) -> Figure:
    """The sludge removed. If none was entered, a blank or a key in place of the equations' 0."""
    taken = computed.total("ch4_emissions", _SLUDGE)
    if taken.is_number and taken.amount:
        # What is brought from septic systems to plants has not left the category.
        brought = computed.total("septic_transfers", F.TRANSFERRED_KG_BOD_PER_YEAR)
        return summed([taken, brought.times(-1.0)]).loosely(_NET) if brought.is_number else taken
    typed = (Figure(given(row.sludge_kg_bod_per_year)) for row in computed.rows("ch4_emissions"))
    tables = (computed.total(table, _SLUDGE) for table in ("aerobic_sludge", "septic_sludge"))
    stated = summed([*typed, *tables])
    return taken if stated.is_number else stated


def domestic_n2o_2019(computed: ComputedTables, _: TotalKey) -> Figures:
    served = computed.total("nitrogen", "population")
    people = computed.total("regions", "population").otherwise(served)
    unused = of_row(DOMESTIC, plant_use=Figure(if_blank=NOT_APPLICABLE))  # It is a 2006 parameter.
    return _n2o_2019(computed, DOMESTIC, "") | _additional(computed, people) | unused


def industrial_n2o_2019(computed: ComputedTables, _: TotalKey) -> Figures:
    return _n2o_2019(computed, INDUSTRIAL, "industrial_")


def _n2o_2019(computed: ComputedTables, code: str, prefix: str) -> Figures:
    return of_row(
        code,
        nitrogen=computed.in_gg(f"{prefix}n2o_effluent", _EFFLUENT),
        plants=computed.in_gg(f"{prefix}n2o_plants", _N2O),
        effluent=computed.in_gg(f"{prefix}n2o_effluent", _N2O),
    )


def domestic_ch4_2006(computed: ComputedTables, of: TotalKey) -> Figures:
    """The CH4 figures of 5.D.1. Organics and sludge are averaged, as each row repeats them."""

    def national(quantity: str) -> Figure:
        column = computed.column("ch4_emissions", f"national_{quantity}")
        return mean(column, computed.column("ch4_emissions", F.UTILISATION_FRACTION))

    return of_row(
        DOMESTIC,
        organics=national(_BOD).otherwise(computed.total("regions", _BOD)).times(GG_PER_KG),
        sludge=national(_SLUDGE).times(GG_PER_KG),
        CH4=computed.emitted(of),
        **_recovery(computed, "ch4_emissions"),
    )


def domestic_n2o_2006(computed: ComputedTables, _: TotalKey) -> Figures:
    table, served = "n2o_emissions", computed.column("n2o_plants", "population")
    # The nitrogen of the plants' N2O never reaches the effluent.
    taken_out = computed.in_gg(table, "plants_kg_n_per_year")
    nitrogen = computed.in_gg(table, _EFFLUENT)
    people = computed.total("nitrogen", "population").otherwise(summed(served))
    figures = _additional(computed, people)
    factor = mean(computed.column("n2o_plants", F.INDUSTRIAL_FACTOR), served)
    return figures | of_row(
        DOMESTIC,
        nitrogen=replace(nitrogen, amount=nitrogen.amount - taken_out.amount),
        plants=computed.in_gg(table, F.PLANTS_KG_N2O_PER_YEAR),
        effluent=computed.in_gg(table, "effluent_kg_n2o_per_year"),
        co_discharged=figures[CrtItem(DOMESTIC, "co_discharged")].otherwise(factor),
        plant_use=mean(computed.column("n2o_plants", "plant_fraction"), served).times(_PER_CENT),
    )


def industrial_ch4_2019(computed: ComputedTables, of: TotalKey) -> Figures:
    # Effluent rows are left out: their load is part of the other rows', and would count twice.
    loads = zip(computed.rows(_INDUSTRY), computed.column(_INDUSTRY, _COD), strict=True)
    direct = summed(load for row, load in loads if not is_treated_effluent(row.treatment))
    return _industrial_ch4(computed, of, direct)


def industrial_ch4_2006(computed: ComputedTables, of: TotalKey) -> Figures:
    return _industrial_ch4(computed, of, computed.total(_INDUSTRY, _COD))


def _industrial_ch4(computed: ComputedTables, of: TotalKey, direct_kg_cod: Figure) -> Figures:
    return of_row(
        INDUSTRIAL,
        organics=computed.total("industries", _COD).otherwise(direct_kg_cod).times(GG_PER_KG),
        sludge=computed.in_gg(_INDUSTRY, "sludge_kg_cod_per_year"),
        CH4=computed.emitted(of),
        **_recovery(computed, _INDUSTRY),
    )


def _recovery(computed: ComputedTables, table: str, *further: Figure) -> dict[str, Figure]:
    names = ("recovered", "flared", "energy")
    recovered, flared, used = (computed.in_gg(table, f"{name}_kg_ch4_per_year") for name in names)
    return recovery(summed([recovered, *further]), flared, used)


def _additional(computed: ComputedTables, people: Figure) -> Figures:
    served = computed.column("nitrogen", "population")
    diet = {name: mean(computed.column("nitrogen", own), served) for name, own in _DIET.items()}
    return of_row(DOMESTIC, population=people.times(THOUSANDS), **diet)
