"""The figures of Table5.A, and the stored carbon, from a decay model."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import replace

from ...core.amounts import close, number_in
from ...core.notation import BLANK, ELSEWHERE, NOT_APPLICABLE, NOT_OCCURRING, Amount, Key, total
from ...methods.landfill_2006 import stored_gg_c
from ..common import field_names as F
from ..common.crt_figures import (
    ComputedTables,
    Figure,
    Figures,
    TotalKey,
    mean,
    of_row,
    recovery,
    shared,
    summed,
)
from ..common.crt_items import CrtItem, is_under
from .calculation import WASTE_TYPES
from .deposits import PARTS
from .inputs import Landfill
from .sites import SITES

MANAGED, UNMANAGED, UNCATEGORISED = "5.A.1", "5.A.2", "5.A.3"
CLASSES = {"managed": MANAGED, "unmanaged": UNMANAGED, "uncategorised": UNCATEGORISED}

_KG_CO2_PER_KG_C = 44 / 12
_ROUNDING = 0.005
_KINDS = {"anaerobic": "5.A.1.a", "semi-aerobic": "5.A.1.b", "active aeration": "5.A.1.c"}
_ROWS = (*_KINDS.values(), UNMANAGED, UNCATEGORISED)
_WOOD_PRODUCTS = ("garden", "paper", "wood")
_SHARES = {"site_shares": F.MCF_FRACTION, "industrial_site_shares": F.INDUSTRIAL_MCF_FRACTION}
SPLIT = (
    "Recovery and oxidation are national figures. They are subtracted from the managed sites "
    "first, and are divided in proportion to the CH4 that each type of site generates."
)
_KINDS_UNKNOWN = (
    "The country's model gives one figure for all managed sites. It is shown in one row. Other "
    "managed sites that receive waste have IE."
)
_SITES_UNKNOWN = (
    "No shares of the types of site are given, so the waste is shown in the row that generates "
    "the most CH4."
)


def disposal(computed: ComputedTables, of: TotalKey) -> Figures:
    assert of.year
    index = computed.years.index(of.year)
    is_modelled = _inputs(computed).is_modelled_elsewhere
    if is_modelled:
        generated = _modelled(computed, index)
    else:
        generated = {code: _generated(computed, index, code) for code in _ROWS}
    managed = {code: generated[code] for code in _KINDS.values()}
    figures = of_row("5.A", CH4=computed.emitted(of)) | _stored(computed, index)
    for name, code in CLASSES.items():
        emitted = computed.at("subcategories", index, f"{name}_gg_ch4")
        own = total(gg for row, gg in generated.items() if is_under(row, code))
        # A class of site with no shares keeps its own key, not that of some absent waste.
        is_unused = isinstance(own, Key) and not number_in(emitted.amount)
        figures[CrtItem(code, "CH4")] = (
            Figure(own, (), False) if is_unused else emitted.loosely(SPLIT)
        )
    for code, part in shared(figures[CrtItem(MANAGED, "CH4")], managed).items():
        is_lumped = is_modelled and part.is_number
        figures[CrtItem(code, "CH4")] = part.loosely(_KINDS_UNKNOWN) if is_lumped else part
    for code in _ROWS:
        figures |= of_row(code, **_received(computed, index, code))
    if is_modelled:
        figures |= _unshared_waste(computed, index, generated, figures)
    names = (F.RECOVERED_GG_CH4, "flared_gg_ch4", "used_gg_ch4")
    figures |= by_site([computed.at("recovery", index, name) for name in names], generated)
    sites = (SITES[row.site][0] for row in computed.rows("site_types"))
    shares = total(computed.estimate.steps["site_shares", index, name] for name in sites)
    if is_modelled or not computed.emitted(of).is_number or not close(shares, 1.0, _ROUNDING):
        return figures
    # The shares of the sites sum to 1, so a type that has none receives no waste.
    unused = (item for item in figures if item.code in _ROWS)
    return figures | {item: replace(figures[item], if_blank=NOT_OCCURRING) for item in unused}


def by_site(recovered: list[Figure], generated: Mapping[str, Amount]) -> Figures:
    """Split national recovery among the site rows, managed sites first, as the model does."""
    managed = {code: gg for code, gg in generated.items() if code.startswith(MANAGED)}
    others = {code: gg for code, gg in generated.items() if code not in managed}
    whole = number_in(recovered[0].amount)
    at_managed = min(whole, number_in(total(managed.values())))
    rest = whole - at_managed if number_in(total(others.values())) else 0.0
    taken = shared(Figure(whole - rest), managed) | shared(Figure(rest), others)
    weights = {code: part.amount if whole else generated[code] for code, part in taken.items()}
    # A row that generates a key and was given no recovery has no sites, so it keeps the key.
    weights |= {c: gg for c, gg in generated.items() if isinstance(gg, Key) and not weights[c]}
    figures: Figures = {}
    for quantity, figure in recovery(*recovered).items():
        parts = shared(figure, weights)
        figures |= {CrtItem(code, quantity): part for code, part in parts.items()}
        if whole and not rest:
            figures[CrtItem(MANAGED, quantity)] = figure
    return figures


def _row_of(site: str) -> str:
    return _KINDS.get(site.partition(", ")[2]) or CLASSES[SITES[site][1]]


def _sites(computed: ComputedTables, code: str) -> dict[int, str]:
    """The site types of a row, by index, each with the name of its share."""
    rows = enumerate(computed.rows("site_types"))
    return {index: SITES[row.site][0] for index, row in rows if _row_of(row.site) == code}


def _inputs(computed: ComputedTables) -> Landfill:
    assert isinstance(computed.inputs, Landfill)
    return computed.inputs


def _shares_so_far(computed: ComputedTables, index: int, code: str) -> Amount:
    """The shares of one row's sites, summed up to a year. A key if they never had one."""
    steps, names = computed.estimate.steps, _sites(computed, code).values()
    shares: Amount = total(
        steps[table, year, name] for table in _SHARES for year in range(index + 1) for name in names
    )
    return shares


def _generated(computed: ComputedTables, index: int, code: str) -> Amount:
    """The CH4 generated at one row's sites, from a rerun of the model with only those sites."""
    if isinstance(shares := _shares_so_far(computed, index, code), Key):
        return shares
    if code not in computed.reruns:
        sites = _sites(computed, code)
        computed.reruns[code] = computed.calculate(_with_only_sites(_inputs(computed), sites))
    return computed.reruns[code].steps["results", index, F.GENERATED_GG_CH4]


def _modelled(computed: ComputedTables, index: int) -> dict[str, Amount]:
    """The CH4 generated at each row's sites by the country's model, which knows only classes.

    So all managed methane goes to the row with the largest shares, or else to anaerobic sites.
    """
    steps = computed.estimate.steps
    generated = {code: steps["generation", index, f"{n}_gg_ch4"] for n, code in CLASSES.items()}
    managed = generated.pop(MANAGED)
    shares = {code: _shares_so_far(computed, index, code) for code in _KINDS.values()}
    if isinstance(managed, Key):
        return dict.fromkeys(shares, managed) | generated
    kinds = {code: ELSEWHERE if number_in(share) else share for code, share in shares.items()}
    return kinds | {max(shares, key=lambda code: number_in(shares[code])): managed} | generated


def _with_only_sites(inputs: Landfill, sites: Container[int]) -> Landfill:
    idle = dict.fromkeys(_SHARES.values(), 0.0)
    rows = enumerate(inputs.site_types)
    types = tuple(row if index in sites else row.model_copy(update=idle) for index, row in rows)
    return inputs.model_copy(update={"site_types": types})


def _deposited(computed: ComputedTables, index: int) -> tuple[Figure, Figure]:
    """A year's municipal waste with its sludge, and its industrial waste."""

    def deposited(name: str) -> Figure:
        return computed.at("deposits", index, f"{name}_gg")

    msw = deposited("msw").otherwise(summed(map(deposited, PARTS)))
    streams = _inputs(computed).streams_in_use
    further = (computed.at(stream.table, index, "deposited_gg") for stream in streams)
    return summed([msw, deposited("sludge")]), summed([deposited("industrial"), *further])


def _unshared_waste(
    computed: ComputedTables, index: int, generated: Mapping[str, Amount], figures: Figures
) -> Figures:
    """The activity data with the waste that has no shares, which only a decay would need.

    That waste stands in the row that generates the most, and the other rows that generate get IE.
    """
    wastes = zip(_SHARES, _deposited(computed, index), strict=True)
    steps = computed.estimate.steps
    names = [SITES[row.site][0] for row in computed.rows("site_types")]
    unshared = summed(
        waste
        for table, waste in wastes
        if not any(number_in(steps[table, index, name]) for name in names)
    )
    if not number_in(unshared.amount):
        return {}
    items = {CrtItem(code, "activity"): number_in(gg) for code, gg in generated.items()}
    largest = max(items, key=items.__getitem__)
    others = {item: figures[item].otherwise(Figure(ELSEWHERE)) for item, gg in items.items() if gg}
    return others | {largest: summed([figures[largest], unshared]).loosely(_SITES_UNKNOWN)}


def _received(computed: ComputedTables, index: int, code: str) -> dict[str, Figure]:
    amounts, mcfs = [], []
    for (table, mcf), waste in zip(_SHARES.items(), _deposited(computed, index), strict=True):
        for site, name in _sites(computed, code).items():
            share = computed.at(table, index, name)
            amount = share.amount * waste.amount if share.amount != BLANK else BLANK
            amounts.append(Figure(amount, share.cells + waste.cells))
            mcfs.append(computed.at("site_types", site, mcf))
    activity = summed(amounts)
    used = [n for n, amount in enumerate(amounts) if number_in(amount.amount)]
    if not used:
        return {"activity": activity, "mcf": _unused(activity)}
    return {"activity": activity, "mcf": mean([mcfs[n] for n in used], [amounts[n] for n in used])}


def _unused(activity: Figure) -> Figure:
    return Figure(NOT_APPLICABLE if activity.is_number else activity.amount, is_firm=False)


def _stored(computed: ComputedTables, index: int) -> Figures:
    carbon = {
        "5.F.1": computed.at("stored_carbon", index, F.ACCUMULATED_GG_C),
        "5.F.2": computed.at("stored_carbon", index, F.STORED_GG_C),
    }
    if computed.rows("settings")[0].option == "composition":
        carbon["5.F.3"] = summed(_stored_in(computed, index, name) for name in _WOOD_PRODUCTS)
    return {CrtItem(code, "CO2"): c.times(_KG_CO2_PER_KG_C).loosely() for code, c in carbon.items()}


def _stored_in(computed: ComputedTables, index: int, name: str) -> Figure:
    steps, waste = computed.estimate.steps, computed.at("deposits", index, f"{name}_gg")
    row = [row.waste_type for row in computed.rows("waste_types")].index(WASTE_TYPES[name])
    doc = steps["yearly_doc", index, f"{name}_doc_used_fraction"]
    docf = steps["waste_types", row, F.DOCF_FRACTION]
    mcf = steps["site_shares", index, F.MCF_FRACTION]
    return Figure(stored_gg_c(waste.amount, doc, docf, mcf), waste.cells)
