"""The files that a user dropped together, under names that are safe in a folder of ours."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from itertools import chain, count
from pathlib import PurePath

from ..api.audit import COPIES
from ..core.errors import InputError
from ..core.limits import FILE_SIZE, MB, FileLimit
from ..inventory.yaml_file import SUFFIXES as INVENTORIES

WORKBOOKS = (*COPIES, ".xls", ".ods")
ACCEPTED = (*WORKBOOKS, *INVENTORIES, ".csv", ".zip")
"""The only endings accepted. A worker runs in the files' folder, so no code may be put there."""

FOLDERS = {
    "data": "statistics files",
    "previous": "last year's file",
    "national": "national totals",
    "kept": "earlier map",
    "old": "earlier",
    "new": "later",
}
"""The folder that a task gets for each file field of a form. Messages show these names."""

_FEWER = "Choose fewer files at a time."
FILES = FileLimit(1_000, "{} files at once", _FEWER)
TOTAL_SIZE = FileLimit(512 * MB, "{} MB for all files together", _FEWER, MB)

_MOST_STEM_BYTES = 150
_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"|?*\u202a-\u202e\u2066-\u2069]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)


class Uploads:
    is_busy = False

    def __init__(self) -> None:
        self._whole: dict[str, bytearray] = {}
        self._arriving: dict[str, bytearray] = {}
        self.size = 0

    def begin(self, given: str, declared_size: int, folder: str = "") -> str:
        """Start receiving a file, and return the safe name that identifies it from now on."""
        name = safe_name(given, [*self._whole, *self._arriving], folder)
        FILES.check(len(self._whole) + len(self._arriving) + 1, name)
        self._check(name, 0, declared_size)
        self._arriving[name] = bytearray()
        return name

    def extend(self, name: str, piece: bytes) -> None:
        self._check(name, len(self._arriving[name]), len(piece))
        self._arriving[name] += piece
        self.size += len(piece)

    def finish(self, name: str) -> None:
        self._whole[name] = self._arriving.pop(name)

    def abandon(self, name: str) -> None:
        """Discard a partly received file. A file that has arrived in full is kept."""
        self.size -= len(self._arriving.pop(name, b""))

    def _check(self, name: str, held: int, more: int) -> None:
        FILE_SIZE.check(held + more, name)
        TOTAL_SIZE.check(self.size + more, name)

    def chosen(self, names: Collection[str]) -> dict[str, bytearray]:
        """Return the files that are named or hold a named file, or all if `names` is empty."""
        return {name: self._whole[name] for name in map(self._holder, names or self._whole)}

    def _holder(self, name: str) -> str:
        path = PurePath(name)
        for holder in (one.as_posix() for one in (path, *path.parents) if ".." not in path.parts):
            if holder in self._whole:
                return holder
        raise InputError(f"{name} is not among the files that were sent. Choose it again.")

    def release(self) -> None:
        self._whole.clear()
        self._arriving.clear()


def safe_name(given: str, taken: Iterable[str], folder: str = "") -> str:
    """Return an unused name like the given one, valid on every system and not a path or device.

    The file's `folder` is kept too. Its subfolders become one, so that the path stays short.
    """
    stem, dot, ending = (last := _parts(given)[-1]).rpartition(".")
    if (dot + ending).lower() not in ACCEPTED:
        raise InputError(
            f"{_shortened(last) or 'A file with no name'} is not a kind of file that Wastesheets "
            "reads. Choose a file that ends in .xlsx, .xlsm, .xls, .ods, .csv or .zip."
        )
    top, *inner = _parts(folder)
    # A folder has no ending, so it cannot take the name of a file.
    folders = [_plain_stem(one.replace(".", " ")) for one in (top, " - ".join(inner)) if one]
    stem, used = "/".join([*folders, _plain_stem(stem)]), {name.casefold() for name in taken}
    names = chain([f"{stem}.{ending}"], (f"{stem} ({n}).{ending}" for n in count(2)))
    return next(name for name in names if name.casefold() not in used)


def _parts(path: str) -> list[str]:
    text = unicodedata.normalize("NFC", path.encode(errors="replace").decode())
    return [_UNSAFE.sub("_", part) for part in re.split(r"[/\\]", text)]


def _plain_stem(stem: str) -> str:
    stem = _shortened(stem).strip(" .") or "workbook"
    return f"_{stem}" if _DEVICE.match(stem) else stem


def _shortened(text: str) -> str:
    return text.encode()[:_MOST_STEM_BYTES].decode(errors="ignore")
