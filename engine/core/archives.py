"""Treat a zip file as a folder: `submission.zip/tables/2019.xlsx` names a file inside it."""

import zipfile
import zlib
from pathlib import Path, PurePosixPath

from . import limits
from .errors import InputError

_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError)


def is_archive(path: Path) -> bool:
    return path.suffix.lower() == ".zip" and path.is_file()


def _inner_name(entry: zipfile.ZipInfo) -> PurePosixPath:
    """An entry's name as a path that stays inside its archive."""
    parts = entry.filename.replace("\\", "/").split("/")
    return PurePosixPath(*(part for part in parts if part not in ("", ".", "..")))


def _opened(archive: Path) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(archive)
    except _DAMAGED:
        raise InputError(
            f"{archive} is not a valid zip file. Download or create it again."
        ) from None


def files_in_archive(archive: Path) -> list[Path]:
    with _opened(archive) as opened:
        limits.PARTS.check(len(opened.infolist()), str(archive))
        names = {_inner_name(entry) for entry in opened.infolist() if not entry.is_dir()}
    return [archive / name for name in sorted(names) if name.parts]


def archive_holding(path: Path) -> Path | None:
    return next(filter(is_archive, path.parents), None)


def read_from_archive(archive: Path, path: Path) -> bytes:
    with _opened(archive) as opened:
        found = [entry for entry in opened.infolist() if archive / _inner_name(entry) == path]
        if len(found) != 1:
            raise InputError(f"{path} is not in the zip file, or is there twice. Unpack it first.")
        limits.FILE_SIZE.check(found[0].file_size, str(path))
        try:
            return opened.read(found[0])
        except (*_DAMAGED, RuntimeError):
            raise InputError(
                f"{path} cannot be unpacked, because it is damaged or has a password. Unpack the "
                "zip file yourself, and use the unpacked files."
            ) from None
