"""Incineration (4C1) and open burning (4C2) by the 2006 Guidelines: a function for each table.

A row's emissions are all that it emits. Its `energy_gg` is the part of them that belongs to the
Energy sector, and comes off in the category's total. Its biogenic CO2, a memo item, is without
that part.
"""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from ...core.notation import BLANK, Amount, Key
from ...methods import burning_2006 as equations
from ...methods.wastewater_2019 import KG_PER_GG
from ..common import field_names as F
from ..common.calculation import Estimate, Table, given, steps_of
from ..common.fallbacks import nonzero_or, number_or
from ..common.fields import identity
from .inputs import (
    MSW,
    IncinerationCh4,
    IncinerationCo2,
    IncinerationN2o,
    OpenBurningCo2,
    Waste2006,
)

Solid = TypeVar("Solid", IncinerationCo2, OpenBurningCo2)


def estimate(inputs: Waste2006) -> Estimate:
    """CO2, CH4 and N2O of both categories, with their memo items."""
    closed, in_the_open = _incineration(inputs), _open_burning(inputs)
    return Estimate(
        closed.totals | in_the_open.totals,
        closed.steps | in_the_open.steps,
        details=closed.details | in_the_open.details,
    )


def _incineration(inputs: Waste2006) -> Estimate:
    solid, liquid = _incineration_co2(inputs), _fossil_liquid_co2(inputs)
    ch4, n2o = _incineration_ch4(inputs, solid), _incineration_n2o(inputs, solid)
    emitted = {
        "CO2": solid.result(F.FOSSIL_GG_CO2) + liquid.result(F.FOSSIL_GG_CO2),
        "CH4": ch4.result(F.EMISSIONS_GG_CH4),
        "N2O": n2o.result(F.EMISSIONS_GG_N2O),
    }
    energy = {
        "CO2": solid.total("energy_gg") + liquid.total("energy_gg"),
        "CH4": ch4.total("energy_gg"),
        "N2O": n2o.total("energy_gg"),
    }
    biogenic = solid.total("biogenic_gg_co2")
    details = {("4C1", gas): {"energy": amount} for gas, amount in energy.items()}
    details["4C1", "CO2"] = {"biogenic_co2": biogenic, "energy": energy["CO2"]}
    totals = {("4C1", gas): amount - energy[gas] for gas, amount in emitted.items()}
    return Estimate(totals, steps_of(solid, liquid, ch4, n2o), details=details)


def _open_burning(inputs: Waste2006) -> Estimate:
    amounts = _open_burning_amount(inputs)
    co2 = _open_burning_co2(inputs, amounts.result(F.WASTE_GG))
    ch4 = _open_burning_ch4(inputs, amounts.result(F.WASTE_GG), co2)
    n2o = _open_burning_n2o(inputs, co2)
    totals = {
        ("4C2", "CO2"): co2.result(F.FOSSIL_GG_CO2),
        ("4C2", "CH4"): ch4.result(F.EMISSIONS_GG_CH4),
        ("4C2", "N2O"): n2o.result(F.EMISSIONS_GG_N2O),
    }
    details = {("4C2", "CO2"): {"biogenic_co2": co2.total("biogenic_gg_co2")}}
    return Estimate(totals, steps_of(amounts, co2, ch4, n2o), details=details)


def _if_municipal(waste: str, municipal_gg: Amount) -> Amount:
    return municipal_gg if identity(waste) == identity(MSW) else BLANK


def _carbon(
    rows: Sequence[Solid], municipal_gg: Amount = BLANK
) -> Iterator[tuple[Solid, dict[str, Amount]]]:
    """Each row with its wet and dry amounts, and its fossil and biogenic CO2."""
    wholes: dict[str, Amount] = {}
    for row in rows:
        elsewhere = _if_municipal(row.waste, municipal_gg)
        if row.component:
            whole = wholes.setdefault(identity(row.waste), elsewhere)
            wet = equations.component_gg(given(row.composition_fraction), whole)
            wet = given(row.waste_gg, wet)
        else:
            wet = given(row.waste_gg, elsewhere)
            wholes.setdefault(identity(row.waste), wet)
        dry = equations.dry_gg(wet, given(row.dry_matter_fraction))
        fractions = row.carbon_fraction, row.fossil_fraction, row.oxidation_fraction
        computed = {
            F.WASTE_GG: wet,
            F.DRY_WASTE_GG: dry,
            F.FOSSIL_GG_CO2: equations.fossil_co2_gg(dry, *map(given, fractions)),
            "biogenic_gg_co2": equations.biogenic_co2_gg(dry, *map(given, fractions)),
        }
        yield row, computed


def _of_waste(co2: Table, quantity: str, waste: str) -> Amount:
    """A waste's weight: the sum of its whole-waste rows or, failing that, of its components."""
    amount: Amount = nonzero_or(co2.total(quantity, waste, ""), co2.total(quantity, waste))
    return amount


def _incineration_co2(inputs: Waste2006) -> Table:
    table = Table("incineration_co2", unshown=(F.DRY_WASTE_GG, "for_energy_gg"))
    for row, computed in _carbon(inputs.incineration_co2):
        share = given(row.energy_fraction, table.first("whole_energy_fraction", row.waste))
        computed |= {
            "energy_fraction": share,
            "whole_energy_fraction": BLANK if row.component else share,
            "for_energy_gg": computed[F.WASTE_GG] * share,
            "energy_gg": computed[F.FOSSIL_GG_CO2] * share,
            "biogenic_gg_co2": computed["biogenic_gg_co2"] * (1 - share),
        }
        table.add(row, row.waste, row.component, **computed)
    return table


def _fossil_liquid_co2(inputs: Waste2006) -> Table:
    table = Table("fossil_liquid_co2")
    for row in inputs.fossil_liquid_co2:
        emissions = equations.liquid_co2_gg(
            given(row.waste_gg), given(row.carbon_fraction), given(row.oxidation_fraction)
        )
        table.add(row, fossil_gg_co2=emissions, energy_gg=emissions * given(row.energy_fraction))
    return table


def _incinerated(row: IncinerationCh4 | IncinerationN2o, co2: Table) -> tuple[Amount, Amount]:
    """A row's amount of waste, and the part of it that is burnt with energy recovery."""
    burnt, for_energy = (_of_waste(co2, name, row.waste) for name in (F.WASTE_GG, "for_energy_gg"))
    share = co2.first("whole_energy_fraction", row.waste)
    if not isinstance(for_energy, Key) and not (isinstance(for_energy, float) and for_energy == 0):
        share = nonzero_or(for_energy / nonzero_or(burnt, 1.0), share)
    return given(row.waste_gg, burnt), given(row.energy_fraction, share)


def _incineration_ch4(inputs: Waste2006, co2: Table) -> Table:
    table = Table("incineration_ch4")
    for row in inputs.incineration_ch4:
        waste, share = _incinerated(row, co2)
        ch4 = equations.ch4_gg(waste, given(row.ef_kg_ch4_per_gg))
        table.add(
            row, waste_gg=waste, energy_fraction=share, emissions_gg_ch4=ch4, energy_gg=ch4 * share
        )
    return table


def _incineration_n2o(inputs: Waste2006, co2: Table) -> Table:
    table = Table("incineration_n2o")
    for row in inputs.incineration_n2o:
        waste, share = _incinerated(row, co2)
        factor = given(row.ef_kg_n2o_per_gg)
        n2o = equations.n2o_gg(waste, factor)
        if row.ef_kg_n2o_per_gg is None and row.flue_gas_mg_n2o_per_m3 is not None:
            flue_gas = row.flue_gas_mg_n2o_per_m3, given(row.flue_gas_m3_per_tonne)
            n2o = equations.flue_gas_n2o_gg(waste, *flue_gas)
            factor = equations.flue_gas_n2o_gg(1.0, *flue_gas) * KG_PER_GG
        table.add(
            row,
            waste_gg=waste,
            ef_kg_n2o_per_gg=factor,
            energy_fraction=share,
            emissions_gg_n2o=n2o,
            energy_gg=n2o * share,
        )
    return table


def _open_burning_amount(inputs: Waste2006) -> Table:
    table = Table("open_burning_amount")
    for row in inputs.open_burning_amount:
        burnt = equations.open_burned_gg(
            given(row.population),
            given(row.burning_fraction),
            given(row.waste_kg_per_person_day),
            given(row.burned_fraction),
        )
        table.add(row, waste_gg=given(row.waste_gg, burnt))
    return table


def _open_burning_co2(inputs: Waste2006, municipal_gg: Amount) -> Table:
    table = Table("open_burning_co2", unshown=(F.DRY_WASTE_GG,))
    for row, computed in _carbon(inputs.open_burning_co2, municipal_gg):
        table.add(row, row.waste, row.component, **computed)
    return table


def _open_burning_ch4(inputs: Waste2006, municipal_gg: Amount, co2: Table) -> Table:
    table = Table("open_burning_ch4")
    for row in inputs.open_burning_ch4:
        elsewhere = number_or(
            _if_municipal(row.waste, municipal_gg), _of_waste(co2, F.WASTE_GG, row.waste)
        )
        waste = given(row.waste_gg, elsewhere)
        emissions = equations.ch4_gg(waste, given(row.ef_kg_ch4_per_gg))
        table.add(row, waste_gg=waste, emissions_gg_ch4=emissions)
    return table


def _open_burning_n2o(inputs: Waste2006, co2: Table) -> Table:
    table = Table("open_burning_n2o")
    for row in inputs.open_burning_n2o:
        dry = given(row.dry_waste_gg, _of_waste(co2, F.DRY_WASTE_GG, row.waste))
        emissions = equations.n2o_gg(dry, given(row.ef_kg_n2o_per_gg))
        table.add(row, dry_waste_gg=dry, emissions_gg_n2o=emissions)
    return table
