"""Module 6 of the Revised 1996 Workbook, applied to an inventory's tables.

An input that is given always wins over what would stand in for it, and nothing is clamped. In the
steps, a row that is implied but not listed comes after the listed ones.
"""

from ...core.notation import Amount
from ...methods import waste_1996 as equations
from ..common import field_names as F
from ..common.calculation import Estimate, Table, given, steps_of
from ..common.fallbacks import number_or
from . import wastewater as wastewater
from .inputs import AllSites, Waste1996


def estimate(inputs: Waste1996) -> Estimate:
    """CH4 from disposal sites (6A) and wastewater (6B), and N2O from sewage, with every step.

    Any input may be a numpy array, which makes an array of each figure that depends on it.
    """
    generation, rate, sites = _generation(inputs), _disposal_rate(inputs), _sites(inputs)
    all_sites = _all_sites(inputs, sites)
    waste = number_or(generation.result(F.WASTE_GG), rate.result(F.WASTE_GG))
    composition = _composition(inputs)
    doc = composition.result("weighted_doc_fraction")
    disposal = _disposal(inputs, waste, all_sites.first(F.WEIGHTED_MCF_FRACTION), doc)
    water, sewage = wastewater.estimate(inputs), _sewage(inputs)
    totals = {
        ("6A", "CH4"): disposal.result(F.EMISSIONS_GG_CH4),
        **water.totals,
        ("6B2", "N2O"): sewage.result(F.EMISSIONS_GG_N2O),
    }
    steps = steps_of(generation, rate, sites, all_sites, composition, disposal, sewage)
    return Estimate(totals, steps | water.steps)


def _generation(inputs: Waste1996) -> Table:
    table = Table("generation")
    for row in inputs.generation:
        generated = equations.yearly_waste_gg(
            given(row.population), given(row.waste_kg_per_person_day)
        )
        disposed = equations.disposed_gg(generated, given(row.to_swds_fraction))
        table.add(row, generated_gg=generated, waste_gg=disposed)
    return table


def _disposal_rate(inputs: Waste1996) -> Table:
    table = Table("disposal_rate")
    for row in inputs.disposal_rate:
        disposed = equations.yearly_waste_gg(
            given(row.population), given(row.disposed_kg_per_person_day)
        )
        table.add(row, waste_gg=disposed)
    return table


def _sites(inputs: Waste1996) -> Table:
    table = Table("sites")
    for row in inputs.sites:
        mcf = equations.weighted_mcf_fraction(given(row.waste_fraction), given(row.mcf_fraction))
        table.add(row, weighted_mcf_fraction=mcf)
    return table


def _all_sites(inputs: Waste1996, sites: Table) -> Table:
    table = Table("all_sites")
    for row in inputs.all_sites or (AllSites(),):
        share = given(row.waste_fraction, sites.total(F.WASTE_FRACTION))
        unsplit = equations.weighted_mcf_fraction(share, given(row.mcf_fraction))
        mcf = number_or(sites.total(F.WEIGHTED_MCF_FRACTION), unsplit)
        mcf = given(row.weighted_mcf_fraction, mcf)
        table.add(row, waste_fraction=share, weighted_mcf_fraction=mcf)
    return table


def _composition(inputs: Waste1996) -> Table:
    table = Table("composition")
    for row in inputs.composition:
        doc = equations.weighted_doc_fraction(
            given(row.composition_fraction), given(row.doc_fraction)
        )
        table.add(row, weighted_doc_fraction=doc)
    return table


def _disposal(
    inputs: Waste1996, waste_gg: Amount, mcf_fraction: Amount, doc_fraction: Amount
) -> Table:
    table = Table("disposal")
    for row in inputs.disposal:
        waste, mcf = given(row.waste_gg, waste_gg), given(row.mcf_fraction, mcf_fraction)
        doc = given(row.doc_fraction, doc_fraction)
        potential = equations.potential_gg_ch4_per_gg(
            doc, given(row.docf_fraction), given(row.ch4_fraction_of_gas)
        )
        realised = equations.realised_gg_ch4_per_gg(mcf, potential)
        generated = equations.generated_ch4_gg(waste, realised)
        table.add(
            row,
            waste_gg=waste,
            mcf_fraction=mcf,
            doc_fraction=doc,
            potential_gg_ch4_per_gg=potential,
            realised_gg_ch4_per_gg=realised,
            generated_gg_ch4=generated,
            emissions_gg_ch4=equations.disposal_ch4_gg(
                generated, given(row.recovered_gg_ch4), given(row.unoxidised_fraction)
            ),
        )
    return table


def _sewage(inputs: Waste1996) -> Table:
    table = Table("sewage")
    for row in inputs.sewage:
        emissions = equations.sewage_n2o_gg(
            given(row.protein_kg_per_person_year),
            given(row.population),
            given(row.kg_n_per_kg_protein),
            given(row.ef_kg_n2o_n_per_kg_n),
        )
        table.add(row, emissions_gg_n2o=emissions)
    return table
