"""Open the file, or the folder of reporting tables, that holds a national inventory."""

from pathlib import Path

from ...core.errors import InputError
from ...core.files import read_bytes
from ...sources.file_lists import files_in
from ..series.cells import TableCells, csv_cells, is_workbook, workbook_cells
from .national import National, without_waste
from .plain_table import Years, read_plain_table
from .trend_tables import last_year, read_trend_tables, trend_tabs


def read_national(path: Path, years: Years, gwp: str) -> National:
    """Of a folder, the tables of the latest year are read, as they hold every earlier year."""
    if path.is_dir():
        found = ((trend_tabs(_cells(file)), str(file)) for file in files_in([path]))
        tabs, name = max(found, key=lambda pair: last_year(pair[0]))
        if not tabs:
            raise InputError(
                f"The folder {path} has no reporting tables. Choose the file that has the national "
                "totals."
            )
    elif not (tabs := trend_tabs(tables := _cells(path))):
        return without_waste(read_plain_table(tables, str(path), years, gwp))
    else:
        name = str(path)
    return without_waste(read_trend_tables(tabs, name, years, gwp))


def _cells(path: Path) -> list[TableCells]:
    data = read_bytes(path)
    return (workbook_cells if is_workbook(data) else csv_cells)(data, str(path))
