"""The inputs of Module 6 of the Revised 1996 Workbook.

Rows are matched by label. An input that is left out is a blank, unless its description says
what is used instead. Shares are fractions, though Tables 6-7 to 6-9 print per cent.
"""

from typing import Annotated, Literal

from pydantic import Field

from ..common.fields import Label, Model, Quantity, Range, Row

Stream = Literal["Wastewater", "Sludge"]


class Generation(Row):
    """Waste disposed of, from what is generated (Worksheet 6-1A). Rows add up."""

    population: Quantity = None
    waste_kg_per_person_day: Quantity = None
    to_swds_fraction: Quantity = None


class DisposalRate(Row):
    """Waste disposed of, from a disposal rate (Worksheet 6-1B). Rows add up."""

    population: Quantity = None
    disposed_kg_per_person_day: Quantity = None


class Site(Row):
    """One type of disposal site (Worksheet 6-1C)."""

    site: Label
    waste_fraction: Quantity = None
    mcf_fraction: Quantity = None


class AllSites(Row):
    """The bottom row of Worksheet 6-1C. Where `sites` gives a weighted MCF, that one counts."""

    waste_fraction: Quantity = None
    """1 where the split of sites is unknown. If left out, the sum over `sites`."""
    mcf_fraction: Quantity = None
    """The MCF where the split is unknown."""
    weighted_mcf_fraction: Quantity = None
    """Only if known directly. Otherwise by `sites`, or else the product of the two above."""


class WasteStream(Row):
    """One stream of the MSW that is disposed of (Equation 2, Table 6-3). Rows add up."""

    stream: Label
    composition_fraction: Quantity = None
    """Its part of the MSW's wet weight."""
    doc_fraction: Quantity = None


class Disposal(Row):
    """CH4 from solid waste disposal sites (Worksheet 6-1, Equation 1). Rows add up."""

    waste_gg: Quantity = None
    """Only if known directly. Otherwise by `generation` or, without a number, `disposal_rate`."""
    mcf_fraction: Quantity = None
    """Only if known directly. Otherwise the weighted MCF of `all_sites` and `sites`."""
    doc_fraction: Quantity = None
    """If left out, that which `composition` gives."""
    docf_fraction: Quantity = None
    ch4_fraction_of_gas: Quantity = None
    recovered_gg_ch4: Quantity = None
    unoxidised_fraction: Quantity = None
    """1 - OX."""


class Region1996(Row):
    """A region's organics, in wastewater and in sludge (Worksheet 6-2, step 1)."""

    region: Label
    population_thousands: Quantity = None
    bod_kg_per_1000_persons_year: Quantity = None
    sludge_fraction: Quantity = None


class System(Row):
    """One system that handles wastewater, or sludge (steps 2 and 3)."""

    system: Label
    treated_fraction: Quantity = None
    mcf_fraction: Quantity = None


class Factor(Row):
    """The emission factor of all those systems together."""

    mcf_fraction: Quantity = None
    """Only with no systems. Otherwise their aggregate MCF."""
    bo_kg_ch4_per_kg_bod: Quantity = None
    ef_kg_ch4_per_kg_bod: Quantity = None
    """Only if known directly. Otherwise MCF x Bo."""


class Emission(Row):
    """CH4 from wastewater, or from sludge (step 4). Both count, whether listed or not."""

    stream: Stream
    organics_kg_bod_per_year: Quantity = None
    """Only with no `regions`. Otherwise their total for this stream."""
    ef_kg_ch4_per_kg_bod: Quantity = None
    """Only if this stream's table of factors does not give it."""
    recovered_kg_ch4_per_year: Quantity = None


class Industry1996(Row):
    """An industry's organics, in wastewater and in sludge (Worksheet 6-3, step 1)."""

    industry: Label
    product_tonnes_per_year: Quantity = None
    cod_kg_per_m3: Quantity = None
    wastewater_m3_per_tonne: Quantity = None
    sludge_fraction: Quantity = None


class _OfSource(Row):
    industry: Label
    """The source: one of `industries`, or `All` for their total."""


class IndustrialSystem(System, _OfSource):
    """One system that handles a source's wastewater, or its sludge (steps 2 and 3)."""


class IndustrialFactor(_OfSource):
    """The emission factor of all of a source's systems together."""

    mcf_fraction: Quantity = None
    """Only if the source has no systems. Otherwise their aggregate MCF."""
    bo_kg_ch4_per_kg_cod: Quantity = None
    ef_kg_ch4_per_kg_cod: Quantity = None
    """Only if known directly. Otherwise MCF x Bo."""


class IndustrialEmission(_OfSource):
    """CH4 from a source's wastewater, or from its sludge (step 4).

    Both count for each source that this table, or one of systems or factors, names.
    """

    stream: Stream
    organics_kg_cod_per_year: Quantity = None
    """Only if `industries` does not give it."""
    ef_kg_ch4_per_kg_cod: Quantity = None
    """Only if this stream's table of factors does not give it."""
    recovered_kg_ch4_per_year: Quantity = None


class Sewage(Row):
    """Indirect N2O from human sewage (Worksheet 6-4). Rows add up."""

    protein_kg_per_person_year: Quantity = None
    population: Quantity = None
    kg_n_per_kg_protein: Quantity = None
    ef_kg_n2o_n_per_kg_n: Quantity = None


class Waste1996(Model):
    """Disposal sites (6A), and industrial (6B1) and domestic (6B2) wastewater."""

    disposal: tuple[Disposal, ...] = ()
    generation: tuple[Generation, ...] = ()
    disposal_rate: tuple[DisposalRate, ...] = ()
    sites: tuple[Site, ...] = ()
    all_sites: Annotated[tuple[AllSites, ...], Field(max_length=1)] = ()
    regions: tuple[Region1996, ...] = ()
    wastewater_systems: tuple[System, ...] = ()
    wastewater_factor: Annotated[tuple[Factor, ...], Field(max_length=1)] = ()
    sludge_systems: tuple[System, ...] = ()
    sludge_factor: Annotated[tuple[Factor, ...], Field(max_length=1)] = ()
    domestic_emissions: tuple[Emission, ...] = ()
    industries: tuple[Industry1996, ...] = ()
    industrial_wastewater_systems: tuple[IndustrialSystem, ...] = ()
    industrial_wastewater_factors: tuple[IndustrialFactor, ...] = ()
    industrial_sludge_systems: tuple[IndustrialSystem, ...] = ()
    industrial_sludge_factors: tuple[IndustrialFactor, ...] = ()
    industrial_emissions: tuple[IndustrialEmission, ...] = ()
    sewage: tuple[Sewage, ...] = ()
    ranges: tuple[Range, ...] = ()
    composition: tuple[WasteStream, ...] = ()
