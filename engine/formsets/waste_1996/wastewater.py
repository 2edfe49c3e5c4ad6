"""CH4 from industrial (6B1) and domestic (6B2) wastewater and sludge, by the 1996 Workbook."""

from collections.abc import Iterable, Iterator, Sequence
from typing import get_args

from ...core.notation import Amount
from ...methods import waste_1996 as equations
from ..common import field_names as F
from ..common.calculation import Estimate, Table, given, is_all, steps_of
from ..common.fields import identity
from .inputs import (
    Emission,
    Factor,
    IndustrialEmission,
    IndustrialFactor,
    IndustrialSystem,
    Stream,
    System,
    Waste1996,
)

STREAMS: tuple[Stream, ...] = get_args(Stream)


def estimate(inputs: Waste1996) -> Estimate:
    """Both categories' CH4, with every step."""
    industry, homes = _industrial(inputs), _domestic(inputs)
    return Estimate(industry.totals | homes.totals, homes.steps | industry.steps)


def _domestic(inputs: Waste1996) -> Estimate:
    regions = _regions(inputs)
    of_water = _systems("wastewater_systems", inputs.wastewater_systems)
    of_sludge = _systems("sludge_systems", inputs.sludge_systems)
    factors: dict[Stream, Table] = {
        "Wastewater": _factor("wastewater_factor", inputs.wastewater_factor, of_water),
        "Sludge": _factor("sludge_factor", inputs.sludge_factor, of_sludge),
    }
    emissions = _domestic_emissions(inputs, regions, factors)
    steps = steps_of(regions, of_water, of_sludge, *factors.values(), emissions)
    return Estimate({("6B2", "CH4"): emissions.result(F.EMISSIONS_GG_CH4)}, steps)


def _industrial(inputs: Waste1996) -> Estimate:
    industries, sources = _industries(inputs), _sources(inputs)
    of_water = _systems("industrial_wastewater_systems", inputs.industrial_wastewater_systems)
    of_sludge = _systems("industrial_sludge_systems", inputs.industrial_sludge_systems)
    factors: dict[Stream, Table] = {
        "Wastewater": _industrial_factors(
            "industrial_wastewater_factors", inputs.industrial_wastewater_factors, of_water, sources
        ),
        "Sludge": _industrial_factors(
            "industrial_sludge_factors", inputs.industrial_sludge_factors, of_sludge, sources
        ),
    }
    emissions = _industrial_emissions(inputs, industries, factors, sources)
    steps = steps_of(industries, of_water, of_sludge, *factors.values(), emissions)
    return Estimate({("6B1", "CH4"): emissions.result(F.EMISSIONS_GG_CH4)}, steps)


def _regions(inputs: Waste1996) -> Table:
    table = Table("regions")
    for row in inputs.regions:
        organics = equations.domestic_organics_kg_bod(
            given(row.population_thousands), given(row.bod_kg_per_1000_persons_year)
        )
        removed = given(row.sludge_fraction)
        table.add(
            row,
            wastewater_kg_bod_per_year=equations.wastewater_kg(organics, removed),
            sludge_kg_bod_per_year=equations.sludge_kg(organics, removed),
        )
    return table


def _industries(inputs: Waste1996) -> Table:
    table = Table("industries")
    for row in inputs.industries:
        organics = equations.industrial_organics_kg_cod(
            given(row.product_tonnes_per_year),
            given(row.cod_kg_per_m3),
            given(row.wastewater_m3_per_tonne),
        )
        removed = given(row.sludge_fraction)
        table.add(
            row,
            row.industry,
            wastewater_kg_cod_per_year=equations.wastewater_kg(organics, removed),
            sludge_kg_cod_per_year=equations.sludge_kg(organics, removed),
        )
    return table


def _sources(inputs: Waste1996) -> list[str]:
    """Each industrial source once, in the order in which the tables first name them."""
    rows: Iterable[IndustrialEmission | IndustrialSystem | IndustrialFactor] = (
        *inputs.industrial_emissions,
        *inputs.industrial_wastewater_systems,
        *inputs.industrial_wastewater_factors,
        *inputs.industrial_sludge_systems,
        *inputs.industrial_sludge_factors,
    )
    return list({identity(row.industry): row.industry for row in rows}.values())


def _systems(name: str, rows: Sequence[System]) -> Table:
    table = Table(name)
    for row in rows:
        source = (row.industry,) if isinstance(row, IndustrialSystem) else ()
        mcf = equations.weighted_mcf_fraction(given(row.treated_fraction), given(row.mcf_fraction))
        table.add(row, *source, weighted_mcf_fraction=mcf)
    return table


def _factor(name: str, rows: Sequence[Factor], systems: Table) -> Table:
    table = Table(name)
    for row in rows or (Factor(),):
        mcf = given(row.mcf_fraction, systems.total(F.WEIGHTED_MCF_FRACTION))
        factor = equations.ef_kg_ch4_per_kg(mcf, given(row.bo_kg_ch4_per_kg_bod))
        factor = given(row.ef_kg_ch4_per_kg_bod, factor)
        table.add(row, mcf_fraction=mcf, ef_kg_ch4_per_kg_bod=factor)
    return table


def _industrial_factors(
    name: str, rows: Sequence[IndustrialFactor], systems: Table, sources: Sequence[str]
) -> Table:
    table = Table(name)
    listed = {identity(row.industry) for row in rows}
    implied = (IndustrialFactor(industry=s) for s in sources if identity(s) not in listed)
    for row in (*rows, *implied):
        mcf = given(row.mcf_fraction, systems.total(F.WEIGHTED_MCF_FRACTION, row.industry))
        factor = equations.ef_kg_ch4_per_kg(mcf, given(row.bo_kg_ch4_per_kg_cod))
        factor = given(row.ef_kg_ch4_per_kg_cod, factor)
        table.add(row, row.industry, mcf_fraction=mcf, ef_kg_ch4_per_kg_cod=factor)
    return table


def _handled(
    row: Emission | IndustrialEmission, organics_kg: Amount, factor: Amount
) -> dict[str, Amount]:
    generated = equations.handling_generated_kg_ch4(organics_kg, factor)
    net = equations.handling_ch4_gg(generated, given(row.recovered_kg_ch4_per_year))
    return {"generated_kg_ch4_per_year": generated, F.EMISSIONS_GG_CH4: net}


def _domestic_emissions(inputs: Waste1996, regions: Table, factors: dict[Stream, Table]) -> Table:
    table = Table("domestic_emissions")
    listed = {row.stream for row in inputs.domestic_emissions}
    implied = (Emission(stream=stream) for stream in STREAMS if stream not in listed)
    for row in (*inputs.domestic_emissions, *implied):
        organics = regions.total(f"{row.stream.lower()}_kg_bod_per_year")
        organics = given(row.organics_kg_bod_per_year, organics)
        factor = given(row.ef_kg_ch4_per_kg_bod, factors[row.stream].first(F.EF_KG_CH4_PER_KG_BOD))
        emitted = _handled(row, organics, factor)
        table.add(row, organics_kg_bod_per_year=organics, ef_kg_ch4_per_kg_bod=factor, **emitted)
    return table


def _implied_emissions(inputs: Waste1996, sources: Sequence[str]) -> Iterator[IndustrialEmission]:
    listed = {(identity(row.industry), row.stream) for row in inputs.industrial_emissions}
    for source in sources:
        for stream in STREAMS:
            if (identity(source), stream) not in listed:
                yield IndustrialEmission(industry=source, stream=stream)


def _load(row: IndustrialEmission, industries: Table) -> Amount:
    quantity = f"{row.stream.lower()}_kg_cod_per_year"
    if is_all(row.industry):
        return industries.total(quantity)
    return industries.first(quantity, row.industry)


def _industrial_emissions(
    inputs: Waste1996, industries: Table, factors: dict[Stream, Table], sources: Sequence[str]
) -> Table:
    table = Table("industrial_emissions")
    for row in (*inputs.industrial_emissions, *_implied_emissions(inputs, sources)):
        organics = given(row.organics_kg_cod_per_year, _load(row, industries))
        factor = factors[row.stream].first(F.EF_KG_CH4_PER_KG_COD, row.industry)
        factor = given(row.ef_kg_ch4_per_kg_cod, factor)
        emitted = _handled(row, organics, factor)
        table.add(row, organics_kg_cod_per_year=organics, ef_kg_ch4_per_kg_cod=factor, **emitted)
    return table
