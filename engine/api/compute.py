"""The public function `compute`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..audit.sector import results_of, sector_of
from ..core import gwp as potentials
from ..render.records import Record, result_record, sector_record, to_frame
from ..sources.in_memory import FileSource, as_path
from ..sources.opening import warn_of_errors
from ..sources.sector import SectorSource, open_file

if TYPE_CHECKING:
    import pandas as pd

COLUMNS = ("category", "gas", "year", "edition", "unit", "value", "key", "gwp", "co2_eq", "tier")


def compute(file: FileSource, *, gwp: str = potentials.DEFAULT_SET) -> pd.DataFrame:
    """The totals that the IPCC equations give for a workbook's or an input file's inputs.

    A row for each category and gas: `category`, `gas`, `year`, `edition`, `unit`, `value`,
    `key`, `gwp`, `co2_eq` and `tier`. A total that is not estimated is NaN, never 0. A landfill
    or a sector has a row for each year. Further columns hold what is reported with a total: `4A1`,
    `4A2`, `4A3` and `stored_carbon`; the memo items `biogenic_co2` and `energy`; `plants` and
    `effluent`.
    The frame's `attrs["sector"]` has the inventory year's sum, in CO2 eq.
    """
    rows, details, sector = computed(file, gwp)
    frame = to_frame(rows, COLUMNS, details)
    frame.attrs["sector"] = sector
    return frame


def computed(file: FileSource, gwp: str) -> tuple[list[Record], list[str], Record]:
    """What `compute` gives, without pandas: its rows, its further columns, and the sector."""
    chosen = potentials.gwp_set(gwp)
    opened = open_file(as_path(file), None, chosen)
    if isinstance(opened, SectorSource):
        opened.warn_of_errors()
        results, sector = tuple(opened.auditor.results.values()), opened.auditor.sector
    else:
        warn_of_errors(opened)
        auditors = [source.auditor for source in opened]
        results = results_of(auditors)
        sector = sector_of(auditors, results)
    rows = [result_record(chosen, result) | {"value": result.engine} for result in results]
    details = list(dict.fromkeys(name for result in results for name in result.details))
    rows = [{name: row.get(name) for name in (*COLUMNS, *details)} for row in rows]
    return rows, details, sector_record(chosen, sector)
