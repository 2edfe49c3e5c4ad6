"""List the files that a user names for an audit, and hold the result for each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..audit.findings import FileAudit
from ..core.archives import files_in_archive, is_archive
from ..core.errors import InputError
from ..core.files import StrPath
from ..workbook.grid import Grid
from ..workbook.read.reading import Reading
from ..workbook.summary import TABLES_PROPERTY, is_summary
from .in_memory import as_path

_WORKBOOKS = {".xlsx", ".xlsm", ".xltx", ".xltm", ".xls", ".ods"}


@dataclass(frozen=True)
class AuditedFile:
    """A file's audit, with the readings and bytes that the report and annotated copy need."""

    audit: FileAudit
    readings: Sequence[Reading] = ()
    """One for each form set. They share their grid."""
    data: bytes = b""
    grid: Grid | None = None
    """The cells of a workbook that has no form."""


def visible_files(folder: Path) -> list[Path]:
    """All files in a folder or a zip, except the hidden and lock files of macOS and Excel."""
    inside = files_in_archive(folder) if is_archive(folder) else []
    found = inside or (file for file in sorted(folder.rglob("*")) if file.is_file())
    return [file for file in found if not file.name.startswith(("~$", "."))]


def is_folder(path: Path) -> bool:
    """Whether a path is a folder, or a zip file, which counts as one."""
    return path.is_dir() or is_archive(path)


def is_csv(file: Path) -> bool:
    return file.suffix.lower() == ".csv"


def is_workbook(file: Path) -> bool:
    """Whether a file found in a folder is a workbook to audit, and not one of our summaries."""
    return file.suffix.lower() in _WORKBOOKS and not is_summary(file)


def files_in(paths: Iterable[StrPath], tables_first: bool = False) -> Iterator[Path]:
    """The files, and the workbooks in the folders and zips.

    A folder with no workbook gives our own reporting tables, or else its CSV files or its zips.
    """
    for path in map(as_path, paths):
        if not is_folder(path):
            yield path
            continue
        files = visible_files(path)
        ours = (file for file in files if is_summary(file, TABLES_PROPERTY))
        kinds = [filter(is_workbook, files), ours][:: -1 if tables_first else 1]
        zips = [file for file in files if is_archive(file)]
        kinds += [filter(is_csv, files), files_in(zips, tables_first)]
        if not (found := next(filter(None, map(list, kinds)), None)):
            raise InputError(f"The folder {path} has no workbook. Choose an .xlsx file.")
        yield from found
