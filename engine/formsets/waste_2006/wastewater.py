"""Domestic (4D1) and industrial (4D2) wastewater by the 2006 Guidelines."""

from ...core.notation import BLANK, Amount, Key, part, total
from ...methods import wastewater_2006 as equations
from ...methods import wastewater_2019 as unchanged
from ..common import field_names as F
from ..common.calculation import Estimate, Table, given, steps_of
from ..wastewater_2019 import industrial_ch4
from ..wastewater_2019.domestic import ch4_factors
from .inputs import Waste2006

_CH4 = F.EMISSIONS_KG_CH4_PER_YEAR


def estimate(inputs: Waste2006) -> Estimate:
    """CH4 of both categories, and domestic N2O from plants and effluent together."""
    regions, factors = _regions(inputs), ch4_factors(inputs.ch4_factors)
    domestic = _ch4_emissions(inputs, regions, factors)
    *loads, industrial = industrial_ch4.tables(inputs, _CH4, equations.industrial_ch4_kg)
    nitrogen = _nitrogen(inputs, regions)
    plants = _n2o_plants(inputs, nitrogen)
    n2o = _n2o_emissions(inputs, nitrogen, plants)
    parts = {
        "plants": unchanged.total_gg(n2o.column(F.PLANTS_KG_N2O_PER_YEAR)),
        "effluent": unchanged.total_gg(n2o.column("effluent_kg_n2o_per_year")),
    }
    totals = {
        ("4D1", "CH4"): unchanged.total_gg(domestic.column(_CH4)),
        ("4D1", "N2O"): parts["plants"] + parts["effluent"],
        ("4D2", "CH4"): unchanged.total_gg(industrial.column(_CH4)),
    }
    steps = steps_of(regions, factors, domestic, *loads, industrial, nitrogen, plants, n2o)
    return Estimate(totals, steps, details={("4D1", "N2O"): parts})


def _regions(inputs: Waste2006) -> Table:
    table = Table("regions")
    for row in inputs.regions:
        organics = equations.domestic_organics_kg_bod(
            given(row.population),
            given(row.bod_kg_per_person_year),
            given(row.industrial_bod_factor),
        )
        table.add(row, organics_kg_bod_per_year=given(row.organics_kg_bod_per_year, organics))
    return table


def _ch4_emissions(inputs: Waste2006, regions: Table, factors: Table) -> Table:
    table = Table("ch4_emissions")
    for row in inputs.ch4_emissions:
        group = given(row.group_fraction, table.first(F.GROUP_FRACTION, row.income_group))
        factor = given(row.ef_kg_ch4_per_kg_bod, factors.first(F.EF_KG_CH4_PER_KG_BOD, row.pathway))
        organics = regions.result(F.ORGANICS_KG_BOD_PER_YEAR)
        organics = given(row.national_organics_kg_bod_per_year, organics)
        sludge = table.first(F.NATIONAL_SLUDGE_KG_BOD_PER_YEAR)
        sludge = given(row.national_sludge_kg_bod_per_year, sludge)
        use, recovered = given(row.utilisation_fraction), given(row.recovered_kg_ch4_per_year)
        table.add(
            row,
            row.income_group,
            group_fraction=group,
            ef_kg_ch4_per_kg_bod=factor,
            national_organics_kg_bod_per_year=organics,
            national_sludge_kg_bod_per_year=sludge,
            emissions_kg_ch4_per_year=equations.domestic_ch4_kg(
                group, use, factor, organics, sludge, recovered
            ),
        )
    return table


def _nitrogen(inputs: Waste2006, regions: Table) -> Table:
    table = Table("nitrogen")
    for row in inputs.nitrogen:
        population = given(row.population, regions.total("population"))
        effluent = equations.effluent_kg_n(
            population,
            given(row.protein_kg_per_person_year),
            given(row.kg_n_per_kg_protein),
            given(row.non_consumed_factor),
            given(row.industrial_factor),
            given(row.sludge_kg_n_per_year),
        )
        effluent = given(row.effluent_kg_n_per_year, effluent)
        table.add(row, population=population, effluent_kg_n_per_year=effluent)
    return table


def _n2o_plants(inputs: Waste2006, nitrogen: Table) -> Table:
    table = Table("n2o_plants")
    for row in inputs.n2o_plants:
        population = given(row.population, nitrogen.total("population"))
        emissions = equations.plant_n2o_kg(
            population,
            given(row.plant_fraction),
            given(row.industrial_factor),
            given(row.ef_g_n2o_per_person_year),
        )
        table.add(row, population=population, emissions_kg_n2o_per_year=emissions)
    return table


def _gross_nitrogen(inputs: Waste2006, nitrogen: Table) -> Amount:
    """The nitrogen of Equation 6.8 before sludge is removed. It includes that of the plants."""
    rows = zip(inputs.nitrogen, nitrogen.column(F.EFFLUENT_KG_N_PER_YEAR), strict=True)
    gross: Amount = total(
        effluent + given(row.sludge_kg_n_per_year)
        for row, effluent in rows
        if row.effluent_kg_n_per_year is None and not isinstance(effluent, Key)
    )
    return gross


def _n2o_emissions(inputs: Waste2006, nitrogen: Table, plants: Table) -> Table:
    table = Table("n2o_emissions")
    gross = _gross_nitrogen(inputs, nitrogen)
    has_none = isinstance(gross, Key) or (isinstance(gross, float) and gross == 0)
    for row in inputs.n2o_emissions:
        effluent = given(row.effluent_kg_n_per_year, nitrogen.result(F.EFFLUENT_KG_N_PER_YEAR))
        from_plants = given(row.plants_kg_n2o_per_year, plants.result(F.EMISSIONS_KG_N2O_PER_YEAR))
        taken_out: Amount = BLANK
        if row.effluent_kg_n_per_year is None and not has_none:
            # The second factor is 1, or 0 in a Monte Carlo draw that has no nitrogen.
            taken_out = equations.plant_kg_n(from_plants) * part(gross, gross)
        table.add(
            row,
            effluent_kg_n_per_year=effluent,
            plants_kg_n2o_per_year=from_plants,
            plants_kg_n_per_year=taken_out,
            effluent_kg_n2o_per_year=unchanged.domestic_effluent_n2o_kg(
                effluent - taken_out, given(row.ef_kg_n2o_n_per_kg_n)
            ),
        )
    return table
