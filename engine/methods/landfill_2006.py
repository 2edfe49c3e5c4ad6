"""Solid waste disposal by first-order decay: 2006 Guidelines, Volume 5, chapter 3 and Annex 3A.1.

The 2019 Refinement keeps these equations. DDOCm is the mass of decomposable degradable organic
carbon. Factors keep the chapter's order, because a product carries its leftmost notation key.
Nothing is clamped: a negative result is for the audit to report.
"""

import math
from collections.abc import Iterable

from ..core.notation import Amount, Key, part, total

GG_CH4_PER_GG_C = 16 / 12
MONTHS_PER_YEAR = 12
MID_YEAR_MONTH = 7
"""On average, a year's waste is deposited on 1 July."""
NEXT_JANUARY = 13


def emitted_gg_ch4(
    generated_gg_ch4: Amount, recovered_gg_ch4: Amount, oxidation_fraction: Amount
) -> Amount:
    """CH4 emitted in a year. Only what is not recovered can be oxidised (Equation 3.1)."""
    return (generated_gg_ch4 - recovered_gg_ch4) * (1 - oxidation_fraction)


def ddocm_deposited_gg(
    waste_gg: Amount, doc_fraction: Amount, docf_fraction: Amount, mcf_fraction: Amount
) -> Amount:
    """The carbon in a year's waste that will decompose without air (Equation 3.2)."""
    return waste_gg * doc_fraction * docf_fraction * mcf_fraction


def generated_gg_ch4(ddocm_decomposed_gg: Amount, ch4_fraction_of_gas: Amount) -> Amount:
    """CH4 generated from the carbon that decomposed (Equation 3.6)."""
    return ddocm_decomposed_gg * ch4_fraction_of_gas * GG_CH4_PER_GG_C


def bulk_doc_fraction(pairs: Iterable[tuple[Amount, Amount]]) -> Amount:
    """The DOC of bulk waste, from each component's DOC and share (Equation 3.7)."""
    doc: Amount = total(doc_fraction * share for doc_fraction, share in pairs)
    return doc


def stored_gg_c(
    waste_gg: Amount, doc_fraction: Amount, docf_fraction: Amount, mcf_fraction: Amount
) -> Amount:
    """The carbon in a year's waste that stays in the site for good (Equation 3A1.19)."""
    return waste_gg * doc_fraction * (1 - docf_fraction) * mcf_fraction


# The pace of decay


def k_per_year(half_life_years: Amount) -> Amount:
    """k = ln(2) / half-life (Equation 3A1.6). A half-life of 0 gives 0."""
    k: Amount = part(math.log(2), half_life_years)
    return k


def start_month(delay_months: Amount) -> Amount:
    """M, the month of the year of disposal in which decay starts (Equation 3A1.12)."""
    month: Amount = delay_months + MID_YEAR_MONTH
    return month


def first_period_years(month: Amount) -> Amount:
    """(13 - M) / 12: how long waste decays in the year of its disposal (Equation 3A1.12)."""
    return (NEXT_JANUARY - month) / MONTHS_PER_YEAR


def remaining_fraction(k_per_year: Amount, years: Amount = 1.0) -> Amount:
    """e^-kt, the part of the DDOCm that outlasts a period (Equation 3A1.2)."""
    exponent = k_per_year * years
    if isinstance(exponent, Key):
        return exponent
    try:
        fraction: float = math.e**-exponent
    except OverflowError:
        return math.inf
    return fraction


def decaying_fraction(k_per_year: Amount, years: Amount = 1.0) -> Amount:
    """1 - e^-kt, the part of the DDOCm that decomposes in a period (Equations 3.5, 3A1.13)."""
    remaining = remaining_fraction(k_per_year, years)
    # 1 minus a key is 1, which would make waste with no k decompose all at once.
    return remaining if isinstance(remaining, Key) else 1 - remaining


# Decay from the January after disposal. The fractions are those of a whole year.


def ddocm_accumulated_gg(deposited_gg: Amount, last_year_gg: Amount, remaining: Amount) -> Amount:
    """DDOCm in the site at the end of a year (Equation 3.4)."""
    accumulated: Amount = deposited_gg + last_year_gg * remaining
    return accumulated


def ddocm_decomposed_gg(last_year_gg: Amount, decaying: Amount) -> Amount:
    """The DDOCm from earlier years that decomposes in this year (Equation 3.5)."""
    return last_year_gg * decaying


# Decay from month M of the year of disposal


def new_ddocm_remaining_gg(deposited_gg: Amount, remaining_in_first_period: Amount) -> Amount:
    """What is left of a year's DDOCm at the end of that year (Equation 3A1.12)."""
    return deposited_gg * remaining_in_first_period


def new_ddocm_decomposed_gg(deposited_gg: Amount, decaying_in_first_period: Amount) -> Amount:
    """The part of a year's new DDOCm that decomposes in that same year (Equation 3A1.13)."""
    return deposited_gg * decaying_in_first_period


def all_ddocm_accumulated_gg(
    new_remaining_gg: Amount, last_year_gg: Amount, remaining: Amount
) -> Amount:
    """DDOCm in the site at the end of a year, for any delay (Equation 3A1.14)."""
    return ddocm_accumulated_gg(new_remaining_gg, last_year_gg, remaining)


def all_ddocm_decomposed_gg(
    new_decomposed_gg: Amount, last_year_gg: Amount, decaying: Amount
) -> Amount:
    """DDOCm that decomposes in a year, for any delay (Equation 3A1.15)."""
    decomposed: Amount = new_decomposed_gg + ddocm_decomposed_gg(last_year_gg, decaying)
    return decomposed
