"""Disposal sites, wastewater and sewage: Revised 1996 Guidelines, Workbook, Module 6.

The module numbers few equations, so a function cites the step of the instructions that it takes.
"""

from ..core.notation import Amount
from .wastewater_2019 import DAYS_PER_YEAR, KG_N2O_PER_KG_N2O_N, KG_PER_GG

GG_CH4_PER_GG_C = 16 / 12


# Solid waste disposal sites (section 6.2)


def yearly_waste_gg(population: Amount, waste_kg_per_person_day: Amount) -> Amount:
    """A year's waste at a daily rate of generation or disposal (step 1, 6-1A and 6-1B)."""
    return population * waste_kg_per_person_day * DAYS_PER_YEAR / KG_PER_GG


def disposed_gg(generated_gg: Amount, to_swds_fraction: Amount) -> Amount:
    """The waste that reaches disposal sites: MSW_T x MSW_F of Equation 1."""
    return generated_gg * to_swds_fraction


def weighted_mcf_fraction(handled_fraction: Amount, mcf_fraction: Amount) -> Amount:
    """What one type of site, or one handling system, adds to an average MCF (step 2)."""
    return handled_fraction * mcf_fraction


def weighted_doc_fraction(composition_fraction: Amount, stream_doc_fraction: Amount) -> Amount:
    """What one waste stream adds to the DOC of MSW: a term of Equation 2, in fractions."""
    return composition_fraction * stream_doc_fraction


def potential_gg_ch4_per_gg(
    doc_fraction: Amount, docf_fraction: Amount, ch4_fraction_of_gas: Amount
) -> Amount:
    """The CH4 that waste could generate: DOC x DOC_F x F x 16/12 of Equation 1 (step 3)."""
    return doc_fraction * docf_fraction * ch4_fraction_of_gas * GG_CH4_PER_GG_C


def realised_gg_ch4_per_gg(mcf_fraction: Amount, potential_gg_per_gg: Amount) -> Amount:
    """The CH4 that waste does generate in the country's sites (step 3)."""
    return mcf_fraction * potential_gg_per_gg


def generated_ch4_gg(waste_gg: Amount, realised_gg_per_gg: Amount) -> Amount:
    """Gross CH4 generation (step 4)."""
    return waste_gg * realised_gg_per_gg


def disposal_ch4_gg(
    generated_gg_ch4: Amount, recovered_gg_ch4: Amount, unoxidised_fraction: Amount
) -> Amount:
    """CH4 from disposal sites, where recovery comes off before oxidation (Equation 1)."""
    return (generated_gg_ch4 - recovered_gg_ch4) * unoxidised_fraction


# Domestic (section 6.3) and industrial (section 6.4) wastewater. Organics are BOD in the first
# and COD in the second.


def domestic_organics_kg_bod(
    population_thousands: Amount, bod_kg_per_1000_persons: Amount
) -> Amount:
    """A region's organics, before sludge is removed (section 6.3, step 1)."""
    return population_thousands * bod_kg_per_1000_persons


def industrial_organics_kg_cod(
    product_tonnes: Amount, cod_kg_per_m3: Amount, wastewater_m3_per_tonne: Amount
) -> Amount:
    """An industry's organics, before sludge is removed (section 6.4, step 1)."""
    return product_tonnes * cod_kg_per_m3 * wastewater_m3_per_tonne


def wastewater_kg(organics_kg: Amount, sludge_fraction: Amount) -> Amount:
    """The organics that stay in the wastewater (step 1)."""
    return organics_kg * (1 - sludge_fraction)


def sludge_kg(organics_kg: Amount, sludge_fraction: Amount) -> Amount:
    """The organics that are removed as sludge (step 1)."""
    return organics_kg * sludge_fraction


def ef_kg_ch4_per_kg(mcf_fraction: Amount, bo_kg_ch4_per_kg: Amount) -> Amount:
    """The average emission factor of wastewater (step 2) or of sludge (step 3)."""
    return mcf_fraction * bo_kg_ch4_per_kg


def handling_generated_kg_ch4(organics_kg: Amount, ef_kg_per_kg: Amount) -> Amount:
    """CH4 from wastewater or sludge, before any is recovered (step 4)."""
    return organics_kg * ef_kg_per_kg


def handling_ch4_gg(generated_kg_ch4: Amount, recovered_kg_ch4: Amount) -> Amount:
    """Net CH4 from wastewater or sludge (step 4)."""
    return (generated_kg_ch4 - recovered_kg_ch4) / KG_PER_GG


# Human sewage (section 6.5)


def sewage_n2o_gg(
    protein_kg_per_person: Amount,
    population: Amount,
    kg_n_per_kg_protein: Amount,
    ef_kg_n2o_n_per_kg_n: Amount,
) -> Amount:
    """Indirect N2O from human sewage (section 6.5)."""
    emitted_kg_n = protein_kg_per_person * population * kg_n_per_kg_protein * ef_kg_n2o_n_per_kg_n
    return emitted_kg_n * KG_N2O_PER_KG_N2O_N / KG_PER_GG
