"""Open the reporting tables that a user names: a workbook, a CSV file, a folder or a zip."""

from pathlib import Path

from ..core.error_lists import capped
from ..core.errors import InputError, message_of, warn
from ..core.files import read_bytes
from ..crt.figures import ReportedTables
from ..crt.reading import read_tables, tables_in
from ..sources.file_lists import files_in, is_csv, is_folder
from ..spreadsheet.cells import Book, Cell, Tab
from ..spreadsheet.load import load_book


def book_of(data: bytes, path: Path) -> Book:
    """A workbook, or a CSV file as a workbook of one tab."""
    if not is_csv(path):
        return load_book(data, str(path))
    from ..analysis.series.cells import csv_cells

    split = max(csv_cells(data, str(path)), key=lambda cells: len(cells.values))
    values = {Cell(path.stem, *spot): value for spot, value in split.values.items()}
    return Book({path.stem: Tab(path.stem)}, values)


def tables_at(path: Path, gwp: str) -> list[ReportedTables]:
    """Of a folder or a zip, the files that hold no tables are left out, with a warning."""
    if not is_folder(path):
        return [read_tables(book_of(read_bytes(path), path), str(path), gwp)]
    found, others, errors = [], [], []
    for file in files_in([path], tables_first=True):
        try:
            tables = tables_in(book_of(read_bytes(file), file), str(file), gwp)
        except InputError as error:
            errors.append(message_of(error))
            continue
        found += [tables] if tables else []
        others += [] if tables else [f"{file} has no reporting tables, and was left out."]
    if errors or not found:
        raise InputError(capped(errors or [f"{path} has no reporting tables."]))
    for other in others:
        warn(other)
    return found
