"""Incineration and open burning: 2006 Guidelines, Volume 5, chapter 5.

Where an equation sums over wastes or components, its function gives one term.
"""

from ..core.notation import Amount, Key
from .wastewater_2019 import DAYS_PER_YEAR, KG_PER_GG

GG_CO2_PER_GG_C = 44 / 12
TONNES_PER_GG = 1_000
MG_PER_GG = 1e12
"""Milligrams. The chapter's Mg, in its m3/Mg, is a tonne."""


def component_gg(composition_fraction: Amount, whole_gg: Amount) -> Amount:
    """The wet weight of one component of a waste: WF x MSW of 2006, Equation 5.2."""
    return composition_fraction * whole_gg


def dry_gg(wet_gg: Amount, dry_matter_fraction: Amount) -> Amount:
    """The dry weight of a waste: SW x dm of 2006, Equation 5.1."""
    return wet_gg * dry_matter_fraction


def fossil_co2_gg(
    dry_waste_gg: Amount,
    carbon_fraction: Amount,
    fossil_fraction: Amount,
    oxidation_fraction: Amount,
) -> Amount:
    """Fossil CO2 from a solid waste, or from a component (2006, Equations 5.1 and 5.2)."""
    return dry_waste_gg * carbon_fraction * fossil_fraction * oxidation_fraction * GG_CO2_PER_GG_C


def biogenic_co2_gg(
    dry_waste_gg: Amount,
    carbon_fraction: Amount,
    fossil_fraction: Amount,
    oxidation_fraction: Amount,
) -> Amount:
    """CO2 from the rest of the carbon: 2006, Equation 5.1, with 1 - FCF in place of FCF.

    If the fossil fraction is a key, so is the result: the carbon is not assumed biogenic.
    """
    if isinstance(fossil_fraction, Key):
        return fossil_fraction
    return fossil_co2_gg(dry_waste_gg, carbon_fraction, 1 - fossil_fraction, oxidation_fraction)


def liquid_co2_gg(waste_gg: Amount, carbon_fraction: Amount, oxidation_fraction: Amount) -> Amount:
    """CO2 from a fossil liquid, whose carbon is a part of its wet weight (2006, Equation 5.3)."""
    return waste_gg * carbon_fraction * oxidation_fraction * GG_CO2_PER_GG_C


def ch4_gg(waste_gg: Amount, ef_kg_ch4_per_gg: Amount) -> Amount:
    """CH4 from burning a waste (2006, Equation 5.4)."""
    return waste_gg * ef_kg_ch4_per_gg / KG_PER_GG


def n2o_gg(waste_gg: Amount, ef_kg_n2o_per_gg: Amount) -> Amount:
    """N2O from burning a waste, wet or dry as its factor is (2006, Equation 5.5)."""
    return waste_gg * ef_kg_n2o_per_gg / KG_PER_GG


def flue_gas_n2o_gg(waste_gg: Amount, mg_n2o_per_m3: Amount, m3_per_tonne: Amount) -> Amount:
    """N2O from incineration by its flue gas, which is Tier 3 (2006, Equation 5.6)."""
    return waste_gg * TONNES_PER_GG * mg_n2o_per_m3 * m3_per_tonne / MG_PER_GG


def open_burned_gg(
    population: Amount,
    burning_fraction: Amount,
    waste_kg_per_person_day: Amount,
    burned_fraction: Amount,
) -> Amount:
    """The municipal waste that is burnt in the open in a year (2006, Equation 5.7)."""
    daily_kg = population * burning_fraction * waste_kg_per_person_day * burned_fraction
    return daily_kg * DAYS_PER_YEAR / KG_PER_GG
