"""Wastewater treatment and discharge: 2019 Refinement, Volume 5, chapter 6.

Where an equation sums over pathways, income groups or industries, its function gives one term.
Factors keep the chapter's order, because a product carries its leftmost notation key. Nothing
is clamped: a negative result is for the audit to report.
"""

from collections.abc import Iterable

from ..core.notation import Amount, Key, total

KG_PER_G = 0.001
KG_PER_TONNE = 1_000
KG_PER_GG = 1_000_000
DAYS_PER_YEAR = 365
KG_N2O_PER_KG_N2O_N = 44 / 28


def total_gg(emissions_kg: Iterable[Amount]) -> Amount:
    """The emissions of all pathways together, in Gg (2019, Equation 6.1a)."""
    total_kg: Amount = total(emissions_kg)
    return total_kg / KG_PER_GG


# Domestic CH4


def domestic_ch4_kg(
    organics_kg_bod: Amount,
    sludge_kg_bod: Amount,
    ef_kg_ch4_per_kg_bod: Amount,
    recovered_kg_ch4: Amount,
) -> Amount:
    """CH4 from one treatment or discharge pathway (2019, Equation 6.1)."""
    return (organics_kg_bod - sludge_kg_bod) * ef_kg_ch4_per_kg_bod - recovered_kg_ch4


def domestic_ef_kg_ch4_per_kg_bod(bo_kg_ch4_per_kg_bod: Amount, mcf_fraction: Amount) -> Amount:
    """The emission factor of a domestic pathway (2019, Equation 6.2)."""
    return bo_kg_ch4_per_kg_bod * mcf_fraction


def yearly_bod_kg_per_person(bod_g_per_person_day: Amount) -> Amount:
    """A daily BOD of Table 6.4 as a yearly one: the 0.001 x 365 of 2019, Equation 6.3."""
    return bod_g_per_person_day * KG_PER_G * DAYS_PER_YEAR


def domestic_organics_kg_bod(population: Amount, bod_kg_per_person_year: Amount) -> Amount:
    """TOW, the organics in a year's domestic wastewater (2019, Equation 6.3)."""
    return population * bod_kg_per_person_year


def pathway_organics_kg_bod(
    national_organics_kg_bod: Amount,
    group_fraction: Amount,
    utilisation_fraction: Amount,
    industrial_bod_factor: Amount,
) -> Amount:
    """Organics that one income group sends down one pathway (2019, Equation 6.3a)."""
    return national_organics_kg_bod * group_fraction * utilisation_fraction * industrial_bod_factor


def aerobic_sludge_kg_bod(sludge_tonnes: Amount, kg_bod_per_kg_sludge: Amount) -> Amount:
    """Organics that leave an aerobic plant in its sludge (2019, Equation 6.3b)."""
    return sludge_tonnes * kg_bod_per_kg_sludge * KG_PER_TONNE


def septic_sludge_kg_bod(
    organics_kg_bod: Amount, desludged_fraction: Amount, removed_fraction: Amount
) -> Amount:
    """Organics that leave septic systems in their sludge (2019, Equation 6.3c).

    The chapter prints `removed_fraction` as 0.5.
    """
    return organics_kg_bod * desludged_fraction * removed_fraction


def effluent_organics_kg_bod(
    national_organics_kg_bod: Amount, pathway_fraction: Amount, removed_fraction: Amount
) -> Amount:
    """Organics left in one pathway's treated effluent (2019, Equation 6.3d)."""
    return national_organics_kg_bod * pathway_fraction * (1 - removed_fraction)


def transferred_sludge_kg_bod(septic_sludge_kg_bod: Amount, transferred_fraction: Amount) -> Amount:
    """Organics in the septic sludge that is brought to a plant (2019, page 6.26)."""
    return septic_sludge_kg_bod * transferred_fraction


def with_transferred_kg_bod(organics_kg_bod: Amount, transferred_kg_bod: Amount) -> Amount:
    """A plant's influent, or its effluent, with the organics of septic sludge (2019, page 6.26).

    A load that is a key stays that key, so that the sludge alone never passes for the whole.
    """
    return (
        organics_kg_bod
        if isinstance(organics_kg_bod, Key)
        else organics_kg_bod + transferred_kg_bod
    )


def transferred_effluent_kg_bod(transferred_kg_bod: Amount, removed_fraction: Amount) -> Amount:
    """What a plant leaves of the septic sludge that it receives (2019, Equation 6.3d)."""
    return transferred_kg_bod * (1 - removed_fraction)


# Industrial CH4


def industrial_ch4_gg(
    organics_kg_cod: Amount,
    sludge_kg_cod: Amount,
    ef_kg_ch4_per_kg_cod: Amount,
    recovered_kg_ch4: Amount,
) -> Amount:
    """CH4 from one industry's wastewater (2019, Equation 6.4)."""
    generated_kg_ch4: Amount = (organics_kg_cod - sludge_kg_cod) * ef_kg_ch4_per_kg_cod
    return (generated_kg_ch4 - recovered_kg_ch4) / KG_PER_GG


def industrial_ef_kg_ch4_per_kg_cod(bo_kg_ch4_per_kg_cod: Amount, mcf_fraction: Amount) -> Amount:
    """The emission factor of an industrial treatment (2019, Equation 6.5)."""
    return bo_kg_ch4_per_kg_cod * mcf_fraction


def industrial_organics_kg_cod(
    product_tonnes: Amount, wastewater_m3_per_tonne: Amount, cod_kg_per_m3: Amount
) -> Amount:
    """Organics in one industry's wastewater (2006, Equation 6.6, which 2019 keeps)."""
    return product_tonnes * wastewater_m3_per_tonne * cod_kg_per_m3


def industrial_pathway_kg_cod(sector_organics_kg_cod: Amount, load_fraction: Amount) -> Amount:
    """The organics in one of an industry's pathways: its TOW for 2019, Equation 6.4.

    For the discharge from a treated system (Table 6.8), the fraction is what treatment leaves.
    """
    return sector_organics_kg_cod * load_fraction


# Domestic N2O


def domestic_effluent_n2o_kg(effluent_kg_n: Amount, ef_kg_n2o_n_per_kg_n: Amount) -> Amount:
    """N2O from domestic effluent in the water that receives it (2019, Equation 6.7)."""
    return effluent_kg_n * ef_kg_n2o_n_per_kg_n * KG_N2O_PER_KG_N2O_N


def domestic_effluent_kg_n(
    nitrogen_kg: Amount, pathway_fraction: Amount, removed_fraction: Amount
) -> Amount:
    """Nitrogen left in one pathway's effluent (2019, Equation 6.8)."""
    return nitrogen_kg * pathway_fraction * (1 - removed_fraction)


def domestic_plant_n2o_kg(
    group_fraction: Amount,
    utilisation_fraction: Amount,
    ef_kg_n2o_n_per_kg_n: Amount,
    nitrogen_kg: Amount,
) -> Amount:
    """N2O from treating one income group's wastewater in one pathway (2019, Equation 6.9)."""
    emitted_kg_n = group_fraction * utilisation_fraction * ef_kg_n2o_n_per_kg_n * nitrogen_kg
    return emitted_kg_n * KG_N2O_PER_KG_N2O_N


def domestic_nitrogen_kg(
    population: Amount,
    protein_kg_per_person: Amount,
    kg_n_per_kg_protein: Amount,
    household_factor: Amount,
    non_consumed_factor: Amount,
    industrial_factor: Amount,
) -> Amount:
    """Nitrogen in the wastewater of the people whom a pathway serves (2019, Equation 6.10)."""
    consumed_kg_n = population * protein_kg_per_person * kg_n_per_kg_protein
    return consumed_kg_n * household_factor * non_consumed_factor * industrial_factor


def protein_consumed_kg_per_person(
    supply_kg_per_person: Amount, consumed_fraction: Amount
) -> Amount:
    """The part of the protein supply that is eaten (2019, Equation 6.10a)."""
    return supply_kg_per_person * consumed_fraction


# Industrial N2O


def industrial_plant_n2o_kg(
    load_fraction: Amount, ef_kg_n2o_n_per_kg_n: Amount, nitrogen_kg: Amount
) -> Amount:
    """N2O from one treatment of one industry's wastewater (2019, Equation 6.11)."""
    return load_fraction * ef_kg_n2o_n_per_kg_n * nitrogen_kg * KG_N2O_PER_KG_N2O_N


def industrial_effluent_n2o_kg(effluent_kg_n: Amount, ef_kg_n2o_n_per_kg_n: Amount) -> Amount:
    """N2O from industrial effluent in the water that receives it (2019, Equation 6.12)."""
    return effluent_kg_n * ef_kg_n2o_n_per_kg_n * KG_N2O_PER_KG_N2O_N


def industrial_nitrogen_kg(
    product_tonnes: Amount, wastewater_m3_per_tonne: Amount, nitrogen_kg_per_m3: Amount
) -> Amount:
    """Nitrogen in one industry's untreated wastewater (2019, Equation 6.13)."""
    return product_tonnes * wastewater_m3_per_tonne * nitrogen_kg_per_m3


def industrial_effluent_kg_n(
    nitrogen_kg: Amount, load_fraction: Amount, removed_fraction: Amount
) -> Amount:
    """Nitrogen left after one treatment of one industry's wastewater (2019, Equation 6.14)."""
    return nitrogen_kg * load_fraction * (1 - removed_fraction)
