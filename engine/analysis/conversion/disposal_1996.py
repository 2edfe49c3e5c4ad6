"""Disposal sites, from 6A of 1996 to the decay model of 2006.

The 1996 method needs one year's waste, and the decay model all earlier years' too. With no decay
rate the model gives no total, which keeps one year's deposit from passing for an estimate.
"""

from ...core.wording import folded
from ...defaults.lookup import choices, default
from ...formsets.common import field_names as F
from ...formsets.landfill.sites import SITES
from .figures import EMPTY, ONE, TracedFigure, added, assumed, lacking, mean, taken
from .traced_rows import Tables, TracedRow, first, line

_DAYS, _MILLION = 365, 1e6
_FIRST_YEAR, _HISTORY = 1950, 50
_UNCATEGORISED, _MANAGED = "Uncategorised", "Managed, anaerobic"
_SITES = dict(
    zip(
        map(folded, choices("sites_1996")),
        (_MANAGED, "Unmanaged, deep", "Unmanaged, shallow"),
        strict=True,
    )
)

_NO_HISTORY = (
    "The decay model needs the waste of about 50 earlier years. Enter it, or enter the population "
    "of those years and have the waste estimated from that. Site shares and OX are needed from the "
    "first year too."
)
_NO_CLIMATE = (
    "The decay rate depends on the climate zone, which the 1996 worksheets do not ask for. After "
    "you enter the earlier years, choose the zone on the sheet Parameters, and take k from Table "
    "3.3."
)
_NO_SPLIT = "The old file has one MCF for all sites, so they count as uncategorised, with that MCF."
_ANAEROBIC = (
    "The 1996 method has no semi-aerobic sites, so managed sites are assumed to be anaerobic."
)


def landfill(old: Tables, year: int) -> Tables:
    doc = added(row["composition_fraction"] * row[F.DOC_FRACTION] for row in old["composition"])
    rows = [row.having(doc_fraction=row[F.DOC_FRACTION].otherwise(doc)) for row in old["disposal"]]
    activity, deposited = _amounts(old)
    wastes = [row[F.WASTE_GG].otherwise(deposited) for row in rows]
    is_one_amount = len(wastes) <= 1 and all(waste is deposited for waste in wastes)
    is_by_activity = F.TO_SWDS_FRACTION in activity and is_one_amount
    if wastes and not any(waste is deposited for waste in wastes):
        activity = {}
    sites = _sites(old, wastes)
    factors = _factors(rows, wastes)
    start = min(_FIRST_YEAR, year - _HISTORY)
    settings = line(
        first_year=start,
        last_year=year,
        option="bulk",
        delay_months=taken(default("delay")),
        ch4_fraction_of_gas=factors.pop(F.CH4_FRACTION_OF_GAS),
    )
    recovery = _recovery(rows, factors.pop(F.UNOXIDISED_FRACTION))
    msw = EMPTY if is_by_activity else added(wastes or [deposited])
    return {
        "settings": [settings],
        "waste_types": [line(waste_type="Bulk MSW", k_per_year=lacking(_NO_CLIMATE), **factors)],
        "site_types": [line(site=site, mcf_fraction=mcf) for site, (_, mcf) in sites.items()],
        "site_shares": [line(year=year, **{SITES[s][0]: share for s, (share, _) in sites.items()})],
        "activity": [line(year=year, **activity)],
        "deposits": [
            line(None, year=f"{start} to {year - 1}", msw_gg=lacking(_NO_HISTORY)),
            line(year=year, msw_gg=msw),
        ],
        "recovery": [line(year=year, **recovery)],
    }


def _recovery(rows: list[TracedRow], unoxidised: TracedFigure) -> dict[str, TracedFigure]:
    recovered = added(row[F.RECOVERED_GG_CH4] for row in rows)
    oxidised = ONE - unoxidised if unoxidised.is_number else unoxidised
    return {F.RECOVERED_GG_CH4: recovered, F.OXIDATION_FRACTION: oxidised}


def _amounts(old: Tables) -> tuple[dict[str, TracedFigure], TracedFigure]:
    """Return the year's activity data and the Gg deposited, from Worksheet 6-1A or else 6-1B."""
    activity, deposited = _generated(old["generation"])
    rows = old["disposal_rate"]
    by_rate = added(row["population"] * row["disposed_kg_per_person_day"] for row in rows)
    if deposited.is_number or not rows or (old["generation"] and not by_rate.is_number):
        return activity, deposited
    people = added(row["population"] for row in rows)
    return {F.POPULATION_MILLIONS: people / _MILLION}, by_rate * _DAYS / _MILLION


def _generated(rows: list[TracedRow]) -> tuple[dict[str, TracedFigure], TracedFigure]:
    people = [row["population"] for row in rows]
    wastes = [row["population"] * row[F.WASTE_KG_PER_PERSON_DAY] for row in rows]
    activity = {
        F.POPULATION_MILLIONS: added(people) / _MILLION,
        F.WASTE_KG_PER_PERSON_YEAR: mean([r[F.WASTE_KG_PER_PERSON_DAY] for r in rows], people)
        * _DAYS,
        F.TO_SWDS_FRACTION: mean([row[F.TO_SWDS_FRACTION] for row in rows], wastes),
    }
    millions, rate, share = activity.values()
    return activity, millions * rate * share


def _factors(rows: list[TracedRow], wastes: list[TracedFigure]) -> dict[str, TracedFigure]:
    """Average each factor over the rows, weighted so that their product gives the same CH4."""
    newer = {
        F.DOC_FRACTION: None,
        F.DOCF_FRACTION: default("docf_2006"),
        F.CH4_FRACTION_OF_GAS: default("landfill_ch4_fraction"),
        F.UNOXIDISED_FRACTION: None,
    }
    weights = [w * row[F.MCF_FRACTION].otherwise(1) for row, w in zip(rows, wastes, strict=True)]
    found = {}
    for name, new in newer.items():
        figures = [row[name].renewing(new) for row in rows]
        found[name] = mean(figures, weights)
        weights = [weight * figure for weight, figure in zip(weights, figures, strict=True)]
    return found


def _sites(old: Tables, wastes: list[TracedFigure]) -> dict[str, tuple[TracedFigure, TracedFigure]]:
    """Return the share of waste and the MCF for each 2006 type of site."""
    rows, foot = old["sites"], first(old["all_sites"])
    by_sites = added(row[F.WASTE_FRACTION] * row[F.MCF_FRACTION] for row in rows)
    share = foot[F.WASTE_FRACTION].otherwise(added(row[F.WASTE_FRACTION] for row in rows))
    unsplit = _renewed(foot[F.MCF_FRACTION]) * share
    whole = foot[F.WEIGHTED_MCF_FRACTION].otherwise(by_sites if by_sites.is_number else unsplit)
    typed = [row[F.MCF_FRACTION] for row in old["disposal"]]
    if not all(mcf.is_blank for mcf in typed):
        whole = mean([_renewed(mcf).otherwise(whole) for mcf in typed], wastes)
    elif (
        foot[F.WEIGHTED_MCF_FRACTION].is_blank
        and rows
        and (by_sites.is_number or not unsplit.is_number)
    ):
        return _split(rows)
    return {} if whole.is_blank else {_UNCATEGORISED: (assumed(1, _NO_SPLIT), whole)}


def _renewed(mcf: TracedFigure) -> TracedFigure:
    is_unknown = mcf.default is not None and mcf.default.key == "unknown"
    return mcf.renewing(default("swds_mcf_2006", "uncategorised")) if is_unknown else mcf


def _split(rows: list[TracedRow]) -> dict[str, tuple[TracedFigure, TracedFigure]]:
    kinds: dict[str, list[TracedRow]] = {}
    for row in rows:
        kinds.setdefault(_SITES.get(folded(row.label("site")), _UNCATEGORISED), []).append(row)
    found = {}
    for site, own in kinds.items():
        shares = [row[F.WASTE_FRACTION] for row in own]
        share, mcf = added(shares), mean([row[F.MCF_FRACTION] for row in own], shares)
        if site == _UNCATEGORISED:
            names = ", ".join(row.label("site") for row in own)
            share = share.noted("assumption", f"These sites count as uncategorised: {names}.")
        else:
            mcf = mcf.renewing(choices("site_types_2006")[site]["swds_mcf_2006"])
        is_doubtful = site == _MANAGED and share.number
        found[site] = share.noted("assumption", _ANAEROBIC) if is_doubtful else share, mcf
    return found
