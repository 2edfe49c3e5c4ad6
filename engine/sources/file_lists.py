"""List the files that a user names for an audit, and hold the result for each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..audit.findings import FileAudit
from ..core.errors import InputError
from ..core.files import StrPath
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


def visible_files(folder: Path) -> list[Path]:
    """All files under a folder, except the hidden and lock files of macOS and Excel."""
    found = (file for file in sorted(folder.rglob("*")) if file.is_file())
    return [file for file in found if not file.name.startswith(("~$", "."))]


def is_workbook(file: Path) -> bool:
    """Whether a file found in a folder is a workbook to audit, and not one of our summaries."""
    return file.suffix.lower() in _WORKBOOKS and not is_summary(file)


def files_in(paths: Iterable[StrPath]) -> Iterator[Path]:
    for path in map(as_path, paths):
        files = visible_files(path) if path.is_dir() else []
        found = list(filter(is_workbook, files)) if path.is_dir() else [path]
        found = found or [file for file in files if is_summary(file, TABLES_PROPERTY)]
        if not found:
            raise InputError(f"The folder {path} holds no workbook. Name an .xlsx file.")
        yield from found
