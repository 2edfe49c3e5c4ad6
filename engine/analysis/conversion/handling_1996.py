"""The handling systems of 1996, as the pathways and treatments of 2006.

In 1996 wastewater and sludge are two streams, each with its systems. From 2006 there is one load,
so a system's share is its part of its stream, times the stream's part of the load.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.wording import folded
from ...defaults.lookup import choices, default
from ...formsets.common import field_names as F
from .figures import EMPTY, ONE, TracedFigure, added
from .traced_rows import TracedRow

_TYPED = (
    "The emission factor was entered directly, so it is not changed. If it is based on the 1996 Bo "
    "of 0.25 kg CH4 per kg BOD, calculate it again with 0.6."
)
_SLUDGE = (
    "Sludge has no sheet of its own any more. Its systems count as pathways, each with its share "
    "of all organics. Move sludge that is landfilled to 4A, composted to 4B, or burnt to 4C."
)
_RECOVERY = (
    "The 1996 method has one recovery figure for all wastewater, and one for all sludge. It is put "
    "on the row that generates most CH4 or, if it is too large for that row, divided in proportion "
    "to the CH4 generated. Move it to where the gas is recovered."
)


class HandlingSystem(NamedTuple):
    name: str
    share: TracedFigure
    factors: dict[str, TracedFigure]
    """Bo and MCF, or else the emission factor itself, by the new sheet's field names."""
    ef: TracedFigure


def systems_of(
    stream: str, unit: str, last: TracedRow, factor: TracedRow, rows: list[TracedRow]
) -> list[HandlingSystem]:
    """Build a stream's systems from its rows on the three sheets. `unit` is `bod` or `cod`."""
    ef_name, bo_name = f"ef_kg_ch4_per_kg_{unit}", f"bo_kg_ch4_per_kg_{unit}"
    whole = f"All {stream.lower()}"
    if not (ef := last[ef_name].otherwise(factor[ef_name])).is_blank:
        noted = ef.noted("assumption", _TYPED) if unit == "bod" and ef.number else ef
        return [HandlingSystem(whole, ONE, {ef_name: noted}, ef)]
    bo = factor[bo_name].renewing(default(f"bo_{unit}_2006"))
    if rows and factor[F.MCF_FRACTION].is_blank:
        prefix = "Sludge: " if stream == "Sludge" else ""
        found = [
            (prefix + row.label("system"), row[F.TREATED_FRACTION], _mcf(row, unit)) for row in rows
        ]
    else:
        found = [] if factor[F.MCF_FRACTION].is_blank else [(whole, ONE, factor[F.MCF_FRACTION])]
    return [
        HandlingSystem(name, share, {bo_name: bo, F.MCF_FRACTION: mcf}, bo * mcf)
        for name, share, mcf in found
    ]


def _mcf(row: TracedRow, unit: str) -> TracedFigure:
    listed = choices("pathways_2006" if unit == "bod" else "industrial_treatments_2006")
    same = (found for name, found in listed.items() if folded(name) == folded(row.label("system")))
    return row[F.MCF_FRACTION].renewing(next(iter(next(same, {}).values()), None))


def emits(systems: Sequence[HandlingSystem]) -> bool:
    return added(system.share * system.ef for system in systems).is_number


def stream_shares(
    sludge_fraction: TracedFigure, of_sludge: Sequence[HandlingSystem]
) -> dict[str, TracedFigure]:
    """Return each stream's share of the load. Sludge with no systems counts as removed (S)."""
    if not (sludge_fraction.number and emits(of_sludge)):
        return {"Wastewater": ONE}
    return {
        "Wastewater": ONE - sludge_fraction,
        "Sludge": sludge_fraction.noted("assumption", _SLUDGE),
    }


def shared_out(recovered: TracedFigure, generated: Sequence[TracedFigure]) -> list[TracedFigure]:
    """Put a stream's recovery on the row that generates most or, if it is too much, share it."""
    if not generated:
        return []
    if recovered.number and sum(figure.number > 0 for figure in generated) > 1:
        recovered = recovered.noted("assumption", _RECOVERY)
    most, whole = max(generated, key=lambda figure: figure.number), added(generated)
    if recovered.number <= most.number or not whole.number:
        at = next(n for n, figure in enumerate(generated) if figure is most)
        return [recovered if n == at else EMPTY for n in range(len(generated))]
    return [recovered * (f.number / whole.number) if f.number else EMPTY for f in generated]
