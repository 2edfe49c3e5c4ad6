"""Read a user's file, and write a file either completely or not at all."""

import os
import re
import secrets
import shutil
import stat
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from . import limits
from .archives import archive_holding, read_from_archive
from .errors import InputError, Mention, Message, OutputError

StrPath = str | os.PathLike[str]


def read_bytes(path: Path) -> bytes:
    """The bytes of a file, which may be inside a zip file."""
    try:
        if archive := archive_holding(path):
            return read_from_archive(archive, path)
        if path.is_dir():
            raise InputError(f"{path} is a folder. Choose a file in it.")
        size = limits.LimitCounter(limits.FILE_SIZE, str(path))
        limits.FILE_SIZE.check(path.stat().st_size, str(path))
        with path.open("rb") as file:
            pieces = []
            while piece := file.read(limits.MB):  # A pipe has no size to ask for.
                size.add(len(piece))
                pieces.append(piece)
        return b"".join(pieces)
    except FileNotFoundError:
        raise InputError(f"{path} does not exist. Check its name and folder.") from None
    except OSError as error:
        raise InputError(
            f"{path} cannot be read: {error.strerror}. Close it in other programs, and check that "
            "you have permission to open it."
        ) from None


def csv_for_excel(text: str) -> bytes:
    """UTF-8. Excel garbles accents unless a byte order mark comes first, so they bring one."""
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", "backslashreplace")


def file_name(*parts: object) -> str:
    """A name that every system allows, such as `Kenya-CRT-2022`. Empty parts are left out."""
    words = (re.findall(r"\w+", str(part or "")[:60]) for part in parts)
    return "-".join(word for some in words for word in some)


def output_path(
    path: StrPath, suffixes: Sequence[str], *, force: bool, inputs: Iterable[StrPath] = ()
) -> Path:
    """Check that a path may be written, and return it. Call this before any slow work."""
    target = Path(path)
    try:
        _check_output(target, suffixes, force, inputs)
    except OSError as error:
        raise unwritable(target, error) from None
    return target


def _check_output(
    target: Path, suffixes: Sequence[str], force: bool, inputs: Iterable[StrPath]
) -> None:
    if target.is_dir():
        raise OutputError(
            f"{target} is a folder. Give a file name, such as {target / 'out'}{suffixes[0]}."
        )
    if target.suffix.lower() not in suffixes:
        raise OutputError(f"{target} must end in {' or '.join(suffixes)}. Choose another name.")
    # Writing creates missing folders, after which `new/../in.xlsx` is the input too.
    if (real := Path(os.path.realpath(target))).exists():
        if any(Path(source).exists() and real.samefile(Path(source)) for source in inputs):
            raise OutputError(
                f"{target} is the original file, which is never changed. Choose another name."
            )
        if not force:
            cure = Mention("replace-file", "Choose another name, or replace it with --force.")
            raise OutputError(Message(f"{target} exists. ", cure))
        # Some systems let a rename replace a read-only file, so check for that here.
        if not real.stat().st_mode & stat.S_IWUSR:
            raise OutputError(
                f"{target} is read-only. Choose another name, or allow changes to it."
            )


def unwritable(path: Path, error: OSError) -> OutputError:
    return OutputError(
        f"{path} cannot be written: {error.strerror}. Close it in other programs, or choose a "
        "folder that has free space and that you have permission to write to."
    )


def write_new(path: Path, data: bytes) -> None:
    """Create a file that does not exist yet, and wait until its data is on the disk."""
    with path.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def write_whole(path: Path, data: bytes) -> Path:
    """Write a temporary file and rename it to `path`, so that a failure leaves the old file."""
    draft = path.with_name(f".wastesheets-{secrets.token_hex(6)}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_new(draft, data)
        with suppress(OSError):  # A private file stays private.
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()
    return path
