"""The first-order decay method for solid waste disposal (4A), applied to an inventory's tables.

An input that is given always wins over what would stand in for it.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate

from ...core.notation import BLANK, Amount, Key, total
from ...methods import landfill_2006 as equations
from ..common import field_names as F
from ..common.calculation import Estimate, Table, given, steps_of
from ..common.fields import Row
from .deposits import holding, municipal_streams, waste_tables
from .inputs import Landfill
from .sites import CLASSES, Sites, emitted_by_class, is_plain_zero, sites

WASTE_TYPES = {
    "food": "Food waste",
    "garden": "Garden",
    "paper": "Paper",
    "wood": "Wood and straw",
    "textiles": "Textiles",
    "nappies": "Disposable nappies",
    "msw": "Bulk MSW",
    "sludge": "Sewage sludge",
    "industrial": "Industrial waste",
}
"""For each stream of waste, the name of its row in `waste_types`."""


def estimate(inputs: Landfill) -> Estimate:
    """CH4 from disposal sites in every year, with every step.

    Any input may be a numpy array, which makes an array of each figure that depends on it.
    """
    settings, types = _as_given("settings", inputs.settings), _waste_types(inputs)
    activity, industrial_activity, deposits = waste_tables(inputs)
    municipal = sites(inputs, "site_shares", F.MCF_FRACTION)
    industrial = sites(inputs, "industrial_site_shares", F.INDUSTRIAL_MCF_FRACTION)
    destinations = dict.fromkeys((*municipal_streams(inputs), "sludge"), municipal)
    streams = [
        _Stream(name, deposits, destination, types, settings)
        for name, destination in (destinations | {"industrial": industrial}).items()
    ]
    decay = [stream.table() for stream in streams]
    recovery = _recovery(inputs)
    results = _results(decay, recovery)
    steps = steps_of(
        settings,
        types,
        _as_given("site_types", inputs.site_types),
        municipal.shares,
        industrial.shares,
        activity,
        industrial_activity,
        deposits,
        recovery,
        *decay,
        results,
        _subcategories(streams, recovery, results),
        _stored_carbon(streams),
    )
    years = (row.year for row in inputs.recovery)
    emitted = dict(zip(years, results.column(F.EMITTED_GG_CH4), strict=True))
    return Estimate({}, steps, {("4A", "CH4"): emitted})


class _Stream:
    """One type of waste, from its deposits to the CH4 that they generate."""

    def __init__(
        self, name: str, deposits: Table, destination: Sites, types: Table, settings: Table
    ) -> None:
        self.name, self.sites = name, destination
        self.waste = deposits.column(f"{name}_gg")
        self.mcf = destination.shares.column(F.MCF_FRACTION)
        self.doc = types.first(F.DOC_FRACTION, WASTE_TYPES[name])
        self.docf = types.first(F.DOCF_FRACTION, WASTE_TYPES[name])
        self.k = types.first("rate_per_year", WASTE_TYPES[name])
        self.ch4_fraction = settings.first(F.CH4_FRACTION_OF_GAS)
        self.start_month = equations.start_month(settings.first(F.DELAY_MONTHS))

    def table(self) -> Table:
        return _result_table(self.name, self._decay(self.mcf))

    def generated_at(self, site_class: str) -> list[Amount]:
        """CH4 from the waste that one class of site received."""
        years = self._decay(self.sites.mcf_by_class[site_class])
        return [year[F.GENERATED_GG_CH4] for year in years]

    def stored(self) -> list[Amount]:
        years = zip(self.waste, self.mcf, strict=True)
        return [equations.stored_gg_c(waste, self.doc, self.docf, mcf) for waste, mcf in years]

    def _decay(self, mcfs: Sequence[Amount]) -> Iterator[dict[str, Amount]]:
        period = equations.first_period_years(self.start_month)
        remaining_at_first = equations.remaining_fraction(self.k, period)
        decaying_at_first = equations.decaying_fraction(self.k, period)
        remaining = equations.remaining_fraction(self.k)
        decaying = equations.decaying_fraction(self.k)
        stock: Amount = BLANK
        for index, (waste, mcf) in enumerate(zip(self.waste, mcfs, strict=True)):
            deposited = equations.ddocm_deposited_gg(waste, self.doc, self.docf, mcf)
            left = equations.new_ddocm_remaining_gg(deposited, remaining_at_first)
            decomposed = equations.new_ddocm_decomposed_gg(deposited, decaying_at_first)
            if index == 0:
                stock = left
            else:
                decomposed = _with_older_waste(decomposed, stock, decaying)
                stock = equations.all_ddocm_accumulated_gg(left, stock, remaining)
            yield {
                "deposited_gg": waste,
                "ddocm_deposited_gg": deposited,
                "ddocm_accumulated_gg": stock,
                "ddocm_decomposed_gg": decomposed,
                F.GENERATED_GG_CH4: equations.generated_gg_ch4(decomposed, self.ch4_fraction),
            }


def _with_older_waste(new_decomposed: Amount, stock: Amount, decaying: Amount) -> Amount:
    # All of such a year's CH4 would come from the missing history, so 0 would be a false figure.
    if is_plain_zero(new_decomposed) and isinstance(stock, Key) and stock == BLANK:
        return BLANK
    return equations.all_ddocm_decomposed_gg(new_decomposed, stock, decaying)


def _waste_types(inputs: Landfill) -> Table:
    table = Table("waste_types")
    for row in inputs.waste_types:
        half_life = given(row.half_life_years)
        k = given(row.k_per_year) if isinstance(half_life, Key) else equations.k_per_year(half_life)
        table.add(row, row.waste_type, rate_per_year=k)
    return table


def _recovery(inputs: Landfill) -> Table:
    table = Table("recovery")
    for row, held in holding(inputs.recovery, [F.OXIDATION_FRACTION]):
        table.add(row, **held)
    return table


def _results(decay: Sequence[Table], recovery: Table) -> Table:
    generation = _by_year(table.column(F.GENERATED_GG_CH4) for table in decay)
    rows = []
    for generated, taken in zip(generation, recovery.rows, strict=True):
        emitted = equations.emitted_gg_ch4(
            generated, taken[F.RECOVERED_GG_CH4], taken[F.OXIDATION_FRACTION]
        )
        rows.append({F.GENERATED_GG_CH4: generated, F.EMITTED_GG_CH4: emitted})
    return _result_table("results", rows)


def _subcategories(streams: Sequence[_Stream], recovery: Table, results: Table) -> Table:
    generation = {name: _by_year(s.generated_at(name) for s in streams) for name in CLASSES}
    rows = []
    for index, taken in enumerate(recovery.rows):
        whole = results.rows[index][F.EMITTED_GG_CH4]
        emitted: dict[str, Amount] = dict.fromkeys(CLASSES, whole)
        if not isinstance(whole, Key):
            emitted = emitted_by_class(
                {name: years[index] for name, years in generation.items()},
                taken[F.RECOVERED_GG_CH4],
                taken[F.OXIDATION_FRACTION],
            )
        rows.append({f"{name}_gg_ch4": amount for name, amount in emitted.items()})
    return _result_table("subcategories", rows)


def _stored_carbon(streams: Sequence[_Stream]) -> Table:
    added = _by_year(stream.stored() for stream in streams)
    years = zip(added, accumulate(added), strict=True)
    rows = ({F.STORED_GG_C: stored, F.ACCUMULATED_GG_C: so_far} for stored, so_far in years)
    return _result_table("stored_carbon", rows)


def _by_year(columns: Iterable[Sequence[Amount]]) -> list[Amount]:
    return [total(year) for year in zip(*columns, strict=True)]


def _as_given(name: str, rows: Iterable[Row]) -> Table:
    table = Table(name)
    for row in rows:
        table.add(row)
    return table


def _result_table(name: str, rows: Iterable[dict[str, Amount]]) -> Table:
    """A table of results, which has no inputs of its own."""
    table, no_inputs = Table(name), Row()
    for values in rows:
        table.add(no_inputs, **values)
    return table
