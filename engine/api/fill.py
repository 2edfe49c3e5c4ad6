"""The public function `fill`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..analysis.series.folders import files_of
from ..core.errors import InputError, Message, command, option
from ..core.files import StrPath, output_path, read_bytes, write_whole
from ..inventory.model import Inventory
from ..inventory.yaml_file import parse_inventory
from ..sources import file_lists
from ..sources.in_memory import FileSource, as_path, as_paths, is_in_memory
from ..sources.opening import backfilled, is_inventory, sources_of, warn_of_errors, workbook_bytes
from .sector import Years, gathered_from, refreshed
from .series import Tables, fill_series, with_table_of

if TYPE_CHECKING:
    import pandas as pd


def fill(
    inventory: FileSource,
    output: StrPath,
    *,
    rows: Mapping[str, int] | None = None,
    backfill: bool = False,
    force: bool = False,
    series: FileSource | pd.DataFrame | None = None,
    interpolate: bool = False,
    data: Sequence[FileSource] = (),
    years: Years | None = None,
) -> Path:
    """Write the workbook of an input file, or a sector workbook of every year.

    `backfill` estimates a landfill's missing early years from population, and marks them.
    With `series`, a table of the inputs that vary by year, an `output` that ends in `.xlsx` is a
    sector workbook. Any other is a folder, which gets a workbook for each year and a summary.
    `interpolate` fills the table's gaps, and marks them.

    In place of an input file, a sector workbook gives a copy, and a folder of one country's years
    is gathered into one. `data` names files of statistics for it, and `years` its new years.
    """
    path, data, target = as_path(inventory), as_paths(data), Path(output)
    series = _as_table(series)
    is_folder = target.suffix.lower() != ".xlsx" or target.is_dir()
    if is_folder and (series is not None or (data and is_inventory(path))):
        options = {"interpolate": interpolate, "backfill": backfill, "force": force}
        return fill_series(
            path, series, output, rows=rows, gwp=None, data=data, years=years, **options
        )
    if interpolate and series is None:
        raise InputError(
            Message("To interpolate, give a table of years with ", option("series"), ".")
        )
    files = files_of(path)
    target = output_path(output, (".xlsx",), force=force, inputs=[*files, *data])
    file = parse_inventory(read_bytes(path), str(path)) if is_inventory(path) else None
    is_one_year = file is not None and not file.inventory.span
    if series is not None or (data and is_one_year):
        tables = Tables(series, data if is_one_year else (), years)
        whole = with_table_of(path, file, tables, interpolate, backfill)
        return _fill_sector(target, refreshed(whole, () if is_one_year else data, years), rows)
    if file and is_one_year:
        if years is not None:
            text = f"{path} has one year. Give the other years with "
            raise InputError(Message(text, option("series"), " or ", option("data"), "."))
        sources = sources_of(file, str(path), rows)
        sources = backfilled(sources, rows) if backfill else sources
        warn_of_errors(sources)
        return write_whole(target, workbook_bytes(sources))
    if backfill:
        text = "A sector workbook fills its own gaps, row by row. Leave out "
        raise InputError(Message(text, option("backfill"), "."))
    if file:
        return _fill_sector(target, refreshed(file.inventory, data, years), rows)
    if file_lists.is_folder(path):
        whole, parts = gathered_from(files)
        return _fill_sector(target, refreshed(whole, data, years), rows, parts if not data else [])
    return _copy(path, target, data, years, rows)


def _as_table(series: Any) -> StrPath | pd.DataFrame | None:
    return as_path(series) if is_in_memory(series) else series


def _fill_sector(
    target: Path, whole: Inventory, rows: Mapping[str, int] | None, parts: Sequence[Inventory] = ()
) -> Path:
    from ..analysis.series.gathering import warn_of_changes
    from ..sources.sector import SectorSource

    source = SectorSource.of_inventory(whole, str(target), rows)
    source.warn_of_errors()
    warn_of_changes(parts, source)
    return write_whole(target, source.workbook_bytes(whole))


def _copy(
    path: Path,
    target: Path,
    data: Sequence[StrPath],
    years: Years | None,
    rows: Mapping[str, int] | None,
) -> Path:
    from ..sources.own_sheets import own_sheets
    from ..sources.sector import SectorSource, open_file, write_sector

    source = open_file(path)
    if not isinstance(source, SectorSource):
        text = f"{path} is a workbook of one year. First make its input file with "
        raise InputError(Message(text, command("extract"), "."))
    source.warn_of_errors()
    whole, own = source.extraction.inventory, own_sheets(source)
    fresh = refreshed(whole, data, years)
    own.drop_links(whole, fresh)
    write_sector(target, fresh, rows, own)
    return target
