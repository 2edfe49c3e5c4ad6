"""Wastewater treatment and discharge: 2006 Guidelines, Volume 5, chapter 6.

Equations 6.2, 6.5, 6.6 and 6.7 are those of `wastewater_2019`, as the Refinement keeps them.
Where an equation sums over pathways, income groups or industries, its function gives one term.
"""

from ..core.notation import Amount
from .wastewater_2019 import KG_N2O_PER_KG_N2O_N, KG_PER_G


def domestic_ch4_kg(
    group_fraction: Amount,
    utilisation_fraction: Amount,
    ef_kg_ch4_per_kg_bod: Amount,
    national_organics_kg_bod: Amount,
    national_sludge_kg_bod: Amount,
    recovered_kg_ch4: Amount,
) -> Amount:
    """CH4 from one income group's use of one pathway (2006, Equation 6.1).

    The equation takes R off once, so each term takes off only its own part of R.
    """
    weighted_ef = group_fraction * utilisation_fraction * ef_kg_ch4_per_kg_bod
    return weighted_ef * (national_organics_kg_bod - national_sludge_kg_bod) - recovered_kg_ch4


def domestic_organics_kg_bod(
    population: Amount, bod_kg_per_person_year: Amount, industrial_bod_factor: Amount
) -> Amount:
    """TOW (2006, Equation 6.3), from a BOD that already holds the equation's 0.001 x 365."""
    return population * bod_kg_per_person_year * industrial_bod_factor


def industrial_ch4_kg(
    organics_kg_cod: Amount,
    sludge_kg_cod: Amount,
    ef_kg_ch4_per_kg_cod: Amount,
    recovered_kg_ch4: Amount,
) -> Amount:
    """CH4 from one industry's wastewater (2006, Equation 6.4)."""
    return (organics_kg_cod - sludge_kg_cod) * ef_kg_ch4_per_kg_cod - recovered_kg_ch4


def effluent_kg_n(
    population: Amount,
    protein_kg_per_person: Amount,
    kg_n_per_kg_protein: Amount,
    non_consumed_factor: Amount,
    industrial_factor: Amount,
    sludge_kg_n: Amount,
) -> Amount:
    """Nitrogen in domestic effluent (2006, Equation 6.8)."""
    consumed_kg_n = population * protein_kg_per_person * kg_n_per_kg_protein
    return consumed_kg_n * non_consumed_factor * industrial_factor - sludge_kg_n


def plant_n2o_kg(
    population: Amount,
    plant_fraction: Amount,
    industrial_factor: Amount,
    ef_g_n2o_per_person: Amount,
) -> Amount:
    """N2O from advanced centralised plants (2006, Equation 6.9), with T_PLANT as a fraction."""
    return population * plant_fraction * industrial_factor * ef_g_n2o_per_person * KG_PER_G


def plant_kg_n(plant_kg_n2o: Amount) -> Amount:
    """N_WWT: nitrogen that leaves plants as N2O, and so is not in effluent (2006, Box 6.1)."""
    return plant_kg_n2o / KG_N2O_PER_KG_N2O_N
