"""Industrial wastewater, from 6B1 of 1996 to 4D2 of 2006."""

from typing import NamedTuple

from ...core.notation import NOT_ESTIMATED
from ...formsets.common import field_names as F
from ...formsets.common.calculation import is_all
from ...formsets.common.fields import identity
from .figures import EMPTY, ONE, TracedFigure, added, lacking, mean
from .handling_1996 import HandlingSystem, shared_out, stream_shares, systems_of
from .systems import of_sector
from .traced_rows import Tables, TracedRow, first, line, unused, where

_STREAMS = ("Wastewater", "Sludge")
_ORGANICS, _RECOVERED = F.ORGANICS_KG_COD_PER_YEAR, F.RECOVERED_KG_CH4_PER_YEAR
_ROUNDING = 0.005
_REST = (
    "The 1996 systems handle only part of this load, and the rest gave no CH4. Add a row for the "
    "rest: discharge to a sea, river or lake has a default above 0."
)


class _Sector(NamedTuple):
    name: str
    load: TracedFigure
    sludge_fraction: TracedFigure


def methane(old: Tables) -> Tables:
    new: Tables = {
        "industries": [_industry(row) for row in old["industries"]],
        "industrial_ch4_factors": [],
        "industrial_ch4_emissions": [],
    }
    tables = (lines for table, lines in old.items() if table.startswith("industrial_"))
    names = [row.label("industry") for lines in tables for row in lines]
    for source in {identity(name): name for name in names}.values():
        _add_source(old, new, source)
    return new


def _industry(row: TracedRow) -> TracedRow:
    listed = of_sector(row.label("industry"))
    volume = row[F.WASTEWATER_M3_PER_TONNE].renewing(listed.get("wastewater_volume"))
    return line(
        sector=row.label("industry"),
        product_tonnes_per_year=row[F.PRODUCT_TONNES_PER_YEAR],
        wastewater_m3_per_tonne=volume,
        cod_kg_per_m3=row[F.COD_KG_PER_M3].renewing(listed.get("cod")),
    )


def _add_source(old: Tables, new: Tables, source: str) -> None:
    last = {s: first(old["industrial_emissions"], industry=source, stream=s) for s in _STREAMS}
    systems = {s: _treatments(old, new, source, s, last[s]) for s in _STREAMS}
    sectors = _sectors(old, new, source, last)
    rows: dict[str, list[tuple[TracedRow, TracedFigure]]] = {stream: [] for stream in _STREAMS}
    for sector in sectors:
        shares = stream_shares(sector.sludge_fraction, systems["Sludge"])
        removed = EMPTY if "Sludge" in shares else sector.sludge_fraction * sector.load.bare
        for stream, share in shares.items():
            rows[stream] += [_use(sector, system, share, removed) for system in systems[stream]]
    for stream, uses in rows.items():
        recovered = shared_out(last[stream][_RECOVERED], [generated for _, generated in uses])
        for (use, _), recovery in zip(uses, recovered, strict=True):
            new["industrial_ch4_emissions"].append(use.having(**{_RECOVERED: recovery}))
    for sector in sectors:
        _note_the_rest(new["industrial_ch4_emissions"], sector.name)


def _treatments(
    old: Tables, new: Tables, source: str, stream: str, last: TracedRow
) -> list[HandlingSystem]:
    """Add a stream's systems to the factor list that all sectors share, under unique names."""
    factor = first(old[f"industrial_{stream.lower()}_factors"], industry=source)
    rows = where(old[f"industrial_{stream.lower()}_systems"], industry=source)
    listed, found = new["industrial_ch4_factors"], list[HandlingSystem]()
    for system in systems_of(stream, "cod", last, factor, rows):
        same = first(listed, treatment=system.name)
        is_shared = all(same[name].values == f.values for name, f in system.factors.items())
        if same.labels and is_shared and same.label("treatment") not in (s.name for s in found):
            name = same.label("treatment")
            both = {n: mean([same[n], f], [ONE, ONE]) for n, f in system.factors.items()}
            listed[listed.index(same)] = same.having(**both)
        else:
            name = f"{system.name} ({source})" if same.labels else system.name
            name = unused(name, (row.label("treatment") for row in listed))
            listed.append(line(treatment=name, **system.factors))
        found.append(system._replace(name=name))
    return found


def _sectors(old: Tables, new: Tables, source: str, last: dict[str, TracedRow]) -> list[_Sector]:
    water, sludge = (row[_ORGANICS] for row in last.values())
    if not (load := water + sludge).is_blank:
        names = (row.label("sector") for row in new["industries"])
        name = unused("All industries" if is_all(source) else source, names)
        new["industries"].append(line(sector=name, **{_ORGANICS: load}))
        return [_Sector(name, load, sludge / load.bare)]
    return [
        _Sector(row.label("industry"), _load(moved), row[F.SLUDGE_FRACTION])
        for row, moved in zip(old["industries"], new["industries"], strict=False)
        if is_all(source) or identity(row.label("industry")) == identity(source)
    ]


def _load(row: TracedRow) -> TracedFigure:
    volume = row[F.PRODUCT_TONNES_PER_YEAR] * row[F.WASTEWATER_M3_PER_TONNE]
    return volume * row[F.COD_KG_PER_M3]


def _use(
    sector: _Sector, system: HandlingSystem, stream: TracedFigure, removed: TracedFigure
) -> tuple[TracedRow, TracedFigure]:
    """Return the emissions row for one sector and system, and the CH4 that it generates."""
    # An empty share would stand for the whole load.
    share = (system.share * stream).otherwise(lacking("Enter the share.", NOT_ESTIMATED))
    sludge = removed * share.bare if share.is_number else EMPTY
    row = line(
        sector=sector.name,
        treatment=system.name,
        load_fraction=share,
        sludge_kg_cod_per_year=sludge,
    )
    return row, (sector.load * share - sludge) * system.ef


def _note_the_rest(rows: list[TracedRow], sector: str) -> None:
    own = where(rows, sector=sector)
    if own and added(row[F.LOAD_FRACTION] for row in own).number < 1 - _ROUNDING:
        noted = own[0][F.LOAD_FRACTION].noted("assumption", _REST)
        rows[rows.index(own[0])] = own[0].having(load_fraction=noted)
