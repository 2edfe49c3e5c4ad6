"""Biological treatment of solid waste: 2006 Guidelines, Volume 5, chapter 4."""

from ..core.notation import Amount

KG_PER_G = 0.001


def generated_ch4_gg(waste_gg: Amount, ef_g_ch4_per_kg: Amount) -> Amount:
    """CH4 before any is recovered: the first term of 2006, Equation 4.1."""
    return waste_gg * ef_g_ch4_per_kg * KG_PER_G


def ch4_gg(waste_gg: Amount, ef_g_ch4_per_kg: Amount, recovered_gg_ch4: Amount) -> Amount:
    """CH4 from one kind of composting or anaerobic digestion (2006, Equation 4.1).

    The default factor for digestion is already net of recovery.
    """
    return generated_ch4_gg(waste_gg, ef_g_ch4_per_kg) - recovered_gg_ch4


def n2o_gg(waste_gg: Amount, ef_g_n2o_per_kg: Amount) -> Amount:
    """N2O from one kind of composting or anaerobic digestion (2006, Equation 4.2)."""
    return waste_gg * ef_g_n2o_per_kg * KG_PER_G
