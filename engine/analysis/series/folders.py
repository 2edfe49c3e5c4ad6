"""The workbooks or inventories that a user means by a path."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from ...core.error_lists import capped
from ...core.errors import InputError, message_of, warn
from ...core.files import StrPath
from ...sources.file_lists import is_folder, is_workbook, visible_files
from ...sources.in_memory import as_path
from ...sources.opening import Source, is_inventory
from ...sources.sector import SectorSource, open_file


def files_of(path: StrPath) -> list[Path]:
    """Return the file itself or, for a folder, its workbooks or else its inventories."""
    if not is_folder(path := as_path(path)):
        return [path]
    files = visible_files(path)
    workbooks = list(filter(is_workbook, files))
    inventories = list(filter(is_inventory, files))
    if workbooks and inventories:
        warn(f"{path} has workbooks, so its input files (.yaml) were not read.")
    if not workbooks and not inventories:
        raise InputError(
            f"The folder {path} has no workbook or input file (.yaml). Choose another folder."
        )
    return workbooks or inventories


def sources_in(files: Iterable[Path]) -> Iterator[Source]:
    """Open the files one by one to save memory, and then raise one error for all that failed."""
    errors = []
    for file in files:
        try:
            opened = open_file(file)
            yield from opened.in_all_years() if isinstance(opened, SectorSource) else opened
        except InputError as error:
            errors.append(message_of(error))
    if errors:
        raise InputError(capped(errors))
