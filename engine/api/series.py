"""The public function `series`, and `fill` for a table of years."""

from __future__ import annotations

import glob
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.errors import InputError, Message, OutputError, command, option, warn
from ..core.files import StrPath, output_path, read_bytes, write_whole
from ..core.formatting import format_list
from ..core.gwp import gwp_set
from ..inventory.model import Inventory, combined
from ..inventory.yaml_file import InventoryFile, parse_inventory
from ..sources.in_memory import FileSource, as_path, as_paths
from ..sources.opening import is_inventory
from .sector import Years, listed_years

if TYPE_CHECKING:
    import pandas as pd

    from ..analysis.series.plan import SeriesPlan
    from ..analysis.series.table import YearTable


@dataclass(frozen=True)
class Tables:
    """What gives an inventory its years: a table of inputs, and files of statistics."""

    series: StrPath | pd.DataFrame | None
    data: Sequence[StrPath] = ()
    years: Years | None = None

    @property
    def files(self) -> list[StrPath]:
        return [*([self.series] if isinstance(self.series, str | os.PathLike) else []), *self.data]


def series(
    *sources: FileSource,
    output: StrPath | None = None,
    years: str | Iterable[int] | None = None,
    everything: bool = False,
    force: bool = False,
) -> pd.DataFrame:
    """The table of years that `fill` takes, from input files, workbooks or folders of them.

    Of one year it is a skeleton with every input, and `years`, such as `"1990-2023"`, gives its
    columns. Of several it holds the inputs that vary, or with `everything` all that are given.
    A row for each input: `input`, `unit`, `description`, and a column for each year.
    `output` names a file to write, as .csv or .xlsx.
    """
    from ..analysis.series.folders import files_of, sources_in
    from ..analysis.series.skeleton import YearTableBuilder
    from ..render import series_table

    span = None if years is None else listed_years(years)
    files = [file for source in as_paths(sources) for file in files_of(source)]
    if not files:
        raise InputError("There is nothing to make a table of. Choose an input file or a folder.")
    target = output_path(output, (".csv", ".xlsx"), force=force, inputs=files) if output else None
    gathered = YearTableBuilder(sources_in(files))
    if not (span := span or gathered.years):
        text = f"{files[0]} has no year. Give the years, as in "
        raise InputError(Message(text, option("years", "1990-2023"), "."))
    if not (input_series := gathered.input_series(everything)):
        text = "No input changes from year to year. To list the constant inputs too, add "
        raise InputError(Message(text, option("all"), "."))
    if target and target.suffix.lower() == ".csv":
        write_whole(target, series_table.as_csv(input_series, span))
    elif target:
        write_whole(target, series_table.as_workbook(input_series, span, gathered.country))
    return series_table.as_frame(input_series, span)


def with_table_of(
    path: Path, file: InventoryFile | None, tables: Tables, interpolate: bool, backfill: bool
) -> Inventory:
    """The inventory of all years that an inventory and its tables of years make."""
    from ..analysis.series.gathering import with_table
    from ..inventory.landfill_history import with_history

    plan = _plan(path, file, tables, interpolate)
    assert file
    inventory = file.inventory
    for forms in (name for name in inventory.form_sets if backfill and inventory.only(name).years):
        inventory = combined([inventory, with_history(inventory.only(forms))[0]])
    return with_table(inventory, plan.years, plan.input_series)


def _plan(path: Path, file: InventoryFile | None, given: Tables, interpolate: bool) -> SeriesPlan:
    from ..analysis.series.cells import frame_cells
    from ..analysis.series.plan import plan_of
    from ..analysis.series.table import tables_in
    from ..analysis.statistics.as_table import statistics_table

    if file is None:
        text = f"{path} is not an input file (.yaml). Make one from a workbook with "
        raise InputError(Message(text, command("extract"), "."))
    years = None if given.years is None else listed_years(given.years)
    tables, names = [], [os.fspath(each) for each in given.files]
    if isinstance(given.series, str | os.PathLike):
        tables += _table_in(as_path(given.series), file.inventory, years)
    elif given.series is not None:
        names.insert(0, "The table")
        tables += tables_in([[frame_cells(given.series)]], names[0])
    years = years or sorted({year for table in tables for year in table.years}) or None
    for each in given.data:
        tables.append(statistics_table(read_bytes(as_path(each)), str(each), file.inventory, years))
    return plan_of(file.inventory, tables, format_list(names), interpolate)


def _table_in(path: Path, inventory: Inventory, years: list[int] | None) -> list[YearTable]:
    """A file's tables of inputs or, if it names none and holds statistics, those."""
    from ..analysis.series.table import parse_table
    from ..analysis.statistics.as_table import is_download, statistics_table

    data = read_bytes(path)
    if is_download(data, str(path)):
        return [statistics_table(data, str(path), inventory, years)]
    return parse_table(data, str(path))


def fill_series(
    inventory: StrPath,
    table: StrPath | pd.DataFrame | None,
    directory: StrPath,
    *,
    interpolate: bool = False,
    rows: Mapping[str, int] | None = None,
    gwp: str | None = None,
    backfill: bool = False,
    force: bool = False,
    data: Sequence[StrPath] = (),
    years: Years | None = None,
) -> Path:
    """Write a workbook for each of the table's years and a summary, and return their folder.

    A landfill gets one workbook for all its years. `gwp` is the inventory's unless it is given.
    Nothing is written unless all of it can be.
    """
    from ..analysis.series.filling import SeriesWorkbooks
    from ..render.series_summary import summary_workbook

    path, folder = as_path(inventory), Path(directory)
    file = parse_inventory(read_bytes(path), str(path)) if is_inventory(path) else None
    if folder.is_file() or (folder.suffix.lower() == ".xlsx" and not folder.is_dir()):
        raise OutputError(f"{folder} is a file's name. Give a folder for the workbooks.")
    tables = Tables(table, data, years)
    plan = _plan(path, file, tables, interpolate)
    assert file
    given = [path, *tables.files]
    filling = SeriesWorkbooks(file, path, plan, gwp_set(gwp or file.inventory.gwp))
    for each in (*filling.names, filling.summary_name):
        output_path(folder / each, (".xlsx",), force=force, inputs=given)
    made = filling.workbooks(rows or {}, backfill)
    made[filling.summary_name] = summary_workbook(filling.trend)
    for each, workbook in made.items():
        write_whole(folder / each, workbook)
    earlier = folder.glob(glob.escape(filling.stem) + "-[12][0-9][0-9][0-9].xlsx")
    if left := sorted(path.name for path in earlier if path.name not in made):
        warn(f"{folder} also has {format_list(left)}, which this table did not write.")
    return folder
