"""The first-order decay method for solid waste disposal (4A), applied to an inventory's tables.

An input that is given always wins over what would stand in for it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from ...core.notation import Amount, Key, total
from ...methods import landfill_2006 as equations
from ..common import field_names as F
from ..common.calculation import Estimate, Table, given, steps_of
from ..common.fields import Row
from .decay import Stream, Waste, result_table
from .deposits import holding, municipal_streams, waste_tables
from .inputs import IndustrialStream, Landfill
from .sites import CLASSES, emitted_by_class, sites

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

_RATE = "rate_per_year"


def estimate(inputs: Landfill) -> Estimate:
    """CH4 from disposal sites in every year, with every step.

    Any input may be a numpy array, which makes an array of each figure that depends on it.
    """
    settings, types = _as_given("settings", inputs.settings), _waste_types(inputs)
    activity, industrial_activity, deposits = waste_tables(inputs)
    municipal = sites(inputs, "site_shares", F.MCF_FRACTION)
    industrial = sites(inputs, "industrial_site_shares", F.INDUSTRIAL_MCF_FRACTION)
    docs, further = _yearly_doc(inputs, types), _industrial_streams(inputs, types)
    modelled = _as_given("generation", inputs.generation)
    if inputs.is_modelled_elsewhere:
        decay = [_stream_inputs(inputs, stream) for stream in inputs.streams_in_use]
        generation = _modelled_generation(modelled)
    else:
        destinations = dict.fromkeys((*municipal_streams(inputs), "sludge"), municipal)
        streams = [
            Stream(_listed_waste(name, deposits, docs, types), destination, settings)
            for name, destination in (destinations | {"industrial": industrial}).items()
        ]
        streams += [
            Stream(_further_waste(inputs, row, further), industrial, settings)
            for row in inputs.streams_in_use
        ]
        decay = [stream.table() for stream in streams]
        generation = _decay_generation(streams, decay)
    recovery = _recovery(inputs)
    results = _results(generation, recovery)
    steps = steps_of(
        settings,
        types,
        docs,
        _as_given("site_types", inputs.site_types),
        municipal.shares,
        industrial.shares,
        activity,
        industrial_activity,
        deposits,
        *([further] if inputs.streams_in_use else []),
        modelled,
        recovery,
        *decay,
        results,
        _subcategories(generation, recovery, results),
        _stored_carbon(generation),
    )
    years = (row.year for row in inputs.recovery)
    emitted = dict(zip(years, results.column(F.EMITTED_GG_CH4), strict=True))
    return Estimate({}, steps, {("4A", "CH4"): emitted})


@dataclass(frozen=True)
class _Generation:
    """What the decay, or the country's own model, gives for each year."""

    gg_ch4: list[Amount]
    gg_ch4_by_class: dict[str, list[Amount]]
    stored_gg_c: list[Amount]
    accumulated_gg_c: list[Amount]


def _decay_generation(streams: Sequence[Stream], decay: Sequence[Table]) -> _Generation:
    stored = _by_year(stream.stored() for stream in streams)
    return _Generation(
        _by_year(table.column(F.GENERATED_GG_CH4) for table in decay),
        {name: _by_year(stream.generated_at(name) for stream in streams) for name in CLASSES},
        stored,
        list(accumulate(stored)),
    )


def _modelled_generation(modelled: Table) -> _Generation:
    by_class = {name: modelled.column(f"{name}_gg_ch4") for name in CLASSES}
    stored, accumulated = map(modelled.column, (F.STORED_GG_C, F.ACCUMULATED_GG_C))
    return _Generation(_by_year(by_class.values()), by_class, stored, accumulated)


def _listed_waste(name: str, deposits: Table, docs: Table, types: Table) -> Waste:
    return Waste(
        name,
        deposits.column(f"{name}_gg"),
        docs.column(f"{name}_doc_used_fraction"),
        types.first(F.DOCF_FRACTION, WASTE_TYPES[name]),
        types.first(_RATE, WASTE_TYPES[name]),
    )


def _further_waste(inputs: Landfill, stream: IndustrialStream, further: Table) -> Waste:
    usual = further.first(F.DOC_FRACTION, stream.stream)
    years = _stream_inputs(inputs, stream)
    return Waste(
        stream.table,
        years.column("deposited_gg"),
        [_number_or(own, usual) for own in years.column(F.DOC_FRACTION)],
        further.first(F.DOCF_FRACTION, stream.stream),
        further.first("k_per_year", stream.stream),
    )


def _stream_inputs(inputs: Landfill, stream: IndustrialStream) -> Table:
    table = Table(stream.table)
    for row, held in holding(getattr(inputs, stream.table), [F.DOC_FRACTION]):
        table.add(row, **held)
    return table


def _yearly_doc(inputs: Landfill, types: Table) -> Table:
    table = Table("yearly_doc")
    usual = {f"{name}_doc": types.first(F.DOC_FRACTION, row) for name, row in WASTE_TYPES.items()}
    for row, held in holding(inputs.yearly_doc, [f"{name}_fraction" for name in usual]):
        used = {
            f"{name}_used_fraction": _number_or(held[f"{name}_fraction"], doc)
            for name, doc in usual.items()
        }
        table.add(row, **held, **used)
    return table


def _number_or(own: Amount, usual: Amount) -> Amount:
    return usual if isinstance(own, Key) else own


def _industrial_streams(inputs: Landfill, types: Table) -> Table:
    table = Table("industrial_streams")
    docf, k = (types.first(name, WASTE_TYPES["industrial"]) for name in (F.DOCF_FRACTION, _RATE))
    for row in inputs.industrial_streams:
        table.add(
            row,
            row.stream,
            docf_fraction=given(row.docf_fraction, docf),
            k_per_year=given(row.k_per_year, k),
        )
    return table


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


def _results(generation: _Generation, recovery: Table) -> Table:
    rows = []
    for generated, taken in zip(generation.gg_ch4, recovery.rows, strict=True):
        emitted = equations.emitted_gg_ch4(
            generated, taken[F.RECOVERED_GG_CH4], taken[F.OXIDATION_FRACTION]
        )
        rows.append({F.GENERATED_GG_CH4: generated, F.EMITTED_GG_CH4: emitted})
    return result_table("results", rows)


def _subcategories(generation: _Generation, recovery: Table, results: Table) -> Table:
    rows = []
    for index, taken in enumerate(recovery.rows):
        whole = results.rows[index][F.EMITTED_GG_CH4]
        emitted: dict[str, Amount] = dict.fromkeys(CLASSES, whole)
        if not isinstance(whole, Key):
            emitted = emitted_by_class(
                {name: years[index] for name, years in generation.gg_ch4_by_class.items()},
                taken[F.RECOVERED_GG_CH4],
                taken[F.OXIDATION_FRACTION],
            )
        rows.append({f"{name}_gg_ch4": amount for name, amount in emitted.items()})
    return result_table("subcategories", rows)


def _stored_carbon(generation: _Generation) -> Table:
    years = zip(generation.stored_gg_c, generation.accumulated_gg_c, strict=True)
    rows = ({F.STORED_GG_C: stored, F.ACCUMULATED_GG_C: so_far} for stored, so_far in years)
    return result_table("stored_carbon", rows)


def _by_year(columns: Iterable[Sequence[Amount]]) -> list[Amount]:
    return [total(year) for year in zip(*columns, strict=True)]


def _as_given(name: str, rows: Iterable[Row]) -> Table:
    table = Table(name)
    for row in rows:
        table.add(row)
    return table
