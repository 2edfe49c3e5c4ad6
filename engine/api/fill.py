"""The public function `fill`."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.errors import InputError
from ..core.files import StrPath, output_path, write_whole
from ..sources.opening import backfilled, open_sources, warn_of_errors, workbook_bytes
from .series import fill_series

if TYPE_CHECKING:
    import pandas as pd


def fill(
    inventory: StrPath,
    output: StrPath,
    *,
    rows: Mapping[str, int] | None = None,
    backfill: bool = False,
    force: bool = False,
    series: StrPath | pd.DataFrame | None = None,
    interpolate: bool = False,
) -> Path:
    """Write the workbook of an inventory file.

    `backfill` estimates a landfill's missing early years from population, and marks them.
    With `series`, a table of the inputs that vary by year, `output` is a folder. It gets a workbook
    for each year, and a summary. `interpolate` fills the table's gaps, and marks them.
    """
    if series is not None:
        options = {"interpolate": interpolate, "backfill": backfill, "force": force}
        return fill_series(inventory, series, output, rows=rows, gwp=None, **options)
    if interpolate:
        raise InputError("Only a table of years has gaps to interpolate. Name one with --series.")
    target = output_path(output, (".xlsx",), force=force, inputs=[inventory])
    sources = open_sources(Path(inventory), rows)
    if sources[0].draft is None:
        raise InputError(f"{inventory} is a workbook. Make an inventory of it with `extract`.")
    sources = backfilled(sources, rows) if backfill else sources
    warn_of_errors(sources)
    return write_whole(target, workbook_bytes(sources))
