"""How much waste reaches disposal sites in each year: a function for each table."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from ...core.notation import BLANK, Amount
from ..common import field_names as F
from ..common.calculation import Table, given
from ..common.fields import Row
from .inputs import Landfill

COMPONENTS = ("food", "garden", "paper", "wood", "textiles", "nappies")
"""The parts of MSW that decay."""
PARTS = (*COMPONENTS, "inert")
COMPOSITION = tuple(f"{name}_fraction" for name in PARTS)

AnyRow = TypeVar("AnyRow", bound=Row)


def holding(
    rows: Iterable[AnyRow], names: Sequence[str]
) -> Iterator[tuple[AnyRow, dict[str, Amount]]]:
    """Each row, with the latest value that was given for each of these quantities."""
    held: dict[str, Amount] = dict.fromkeys(names, BLANK)
    for row in rows:
        held = {name: given(getattr(row, name), value) for name, value in held.items()}
        yield row, held


def municipal_streams(inputs: Landfill) -> tuple[str, ...]:
    """The streams in which MSW decays: its components, or bulk MSW, as the settings choose."""
    return COMPONENTS if inputs.settings[0].option == "composition" else ("msw",)


def waste_tables(inputs: Landfill) -> tuple[Table, Table, Table]:
    """The municipal activity, the industrial activity, and the deposits that follow."""
    municipal, industrial = _activity(inputs), _industrial_activity(inputs)
    return municipal, industrial, _deposits(inputs, municipal, industrial)


def _activity(inputs: Landfill) -> Table:
    table = Table("activity")
    names = (F.WASTE_KG_PER_PERSON_YEAR, F.TO_SWDS_FRACTION, *COMPOSITION)
    for row, held in holding(inputs.activity, names):
        # A million people at 1 kg each make 1 Gg.
        waste = given(row.population_millions) * held[F.WASTE_KG_PER_PERSON_YEAR]
        table.add(row, **held, waste_gg=given(row.waste_gg, waste))
    return table


def _industrial_activity(inputs: Landfill) -> Table:
    table = Table("industrial_activity")
    names = (F.WASTE_GG_PER_MILLION_DOLLARS, F.TO_SWDS_FRACTION)
    for row, held in holding(inputs.industrial_activity, names):
        waste = given(row.gdp_million_dollars) * held[F.WASTE_GG_PER_MILLION_DOLLARS]
        waste = given(row.waste_gg, waste)
        to_swds = given(row.to_swds_gg, waste * held[F.TO_SWDS_FRACTION])
        table.add(row, **held, waste_gg=waste, to_swds_gg=to_swds)
    return table


def _deposits(inputs: Landfill, municipal: Table, industrial: Table) -> Table:
    table = Table("deposits")
    for row, homes, industry in zip(inputs.deposits, municipal.rows, industrial.rows, strict=True):
        msw = given(row.msw_gg, homes[F.WASTE_GG] * homes[F.TO_SWDS_FRACTION])
        parts = {
            f"{name}_gg": given(getattr(row, f"{name}_gg"), msw * homes[f"{name}_fraction"])
            for name in PARTS
        }
        from_industry = given(row.industrial_gg, industry[F.TO_SWDS_GG])
        table.add(row, **parts, msw_gg=msw, industrial_gg=from_industry)
    return table
