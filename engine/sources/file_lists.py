"""The files that a user names for an audit, and what an audit of one hands on."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..audit.findings import FileAudit
from ..core.errors import InputError
from ..core.files import StrPath
from ..workbook.read.reading import Reading
from ..workbook.summary import is_summary

_WORKBOOKS = {".xlsx", ".xlsm", ".xltx", ".xltm", ".xls", ".ods"}


@dataclass(frozen=True)
class AuditedFile:
    """An audit, with what the report and the annotated copy need besides."""

    audit: FileAudit
    readings: Sequence[Reading] = ()
    """One for each form set. They share their grid."""
    data: bytes = b""


def visible_files(folder: Path) -> list[Path]:
    """Without those that Excel and macOS leave beside the workbooks."""
    found = (file for file in sorted(folder.rglob("*")) if file.is_file())
    return [file for file in found if not file.name.startswith(("~$", "."))]


def is_workbook(file: Path) -> bool:
    """Whether a file of a folder is taken for one that holds worksheets."""
    return file.suffix.lower() in _WORKBOOKS and not is_summary(file)


def files_in(paths: Iterable[StrPath]) -> Iterator[Path]:
    for path in map(Path, paths):
        found = list(filter(is_workbook, visible_files(path))) if path.is_dir() else [path]
        if not found:
            raise InputError(f"The folder {path} holds no workbook. Name an .xlsx file.")
        yield from found
