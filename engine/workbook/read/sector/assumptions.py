"""A sector's assumptions, each once, with what rests on it in the last year."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ....core.wording import folded
from ....formsets.common.source_text import clauses
from ..assumptions import Assumption, assumptions_of
from ..reading import Reading
from .entries import DataEntries
from .reading import SectorReading


def sector_assumptions(sector: SectorReading, readings: Iterable[Reading]) -> list[Assumption]:
    """One that the data sheets state stands there, however many worksheets it reaches."""
    found = {folded(one.what): one for one in reversed(list(_of_the_data(sector.entries)))}
    for one in (one for reading in readings for one in assumptions_of(reading)):
        first = found.setdefault(folded(one.what), _on_its_data_sheet(sector, one))
        # Two worksheets that feed one total rest on it together, so the larger part is given.
        totals = dict.fromkeys([*first.shares, *one.shares])
        shares = {
            t: max(first.shares.get(t, (0.0, 0.0)), one.shares.get(t, (0.0, 0.0))) for t in totals
        }
        found[folded(one.what)] = replace(first, shares=shares)
    return sorted(found.values(), key=lambda one: -one.largest_share)


def _on_its_data_sheet(sector: SectorReading, one: Assumption) -> Assumption:
    """Point at where the row's inputs are typed, as the worksheets take no typing."""
    rows = (row for cell, (row, _) in sector.fed.items() if cell[:2] == one.cells[0][:2])
    if (row := next(rows, None)) is None:
        return one
    cell = row.cell("input")
    return replace(one, sheet=f"Sheet {cell.tab}", cells=(cell, *one.cells))


def _of_the_data(entries: DataEntries) -> Iterator[Assumption]:
    for row in entries.layout.data:
        cell = row.cell("source")
        for clause in (c for c in clauses(entries.source(row, None)) if c.is_assumption):
            name = entries.grid.text(row.cell("input"))
            rows = f"{name}, {clause.subject}" if clause.subject else name
            yield Assumption(f"Sheet {cell.tab}", rows, (cell,), clause.text.removesuffix("."), {})
