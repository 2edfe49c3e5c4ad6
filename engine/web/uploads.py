"""The files that a user dropped together, under names that are safe in a folder of ours."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from itertools import chain, count

from ..api.audit import COPIES
from ..core.errors import InputError
from ..core.limits import FILE_SIZE, MB, FileLimit
from ..inventory.yaml_file import SUFFIXES as INVENTORIES

WORKBOOKS = (*COPIES, ".xls", ".ods")
ACCEPTED = (*WORKBOOKS, *INVENTORIES)
"""The only endings accepted. A worker runs in the files' folder, so no code may be put there."""

_FEWER = "Audit fewer at a time."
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

    def begin(self, given: str, declared_size: int) -> str:
        """Start receiving a file, and return the safe name that identifies it from now on."""
        name = safe_name(given, [*self._whole, *self._arriving])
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
        """Return the named files, or all files if `names` is empty."""
        for name in (name for name in names if name not in self._whole):
            raise InputError(f"{name} is not among the files that were sent. Choose it again.")
        return {name: self._whole[name] for name in names or self._whole}

    def release(self) -> None:
        self._whole.clear()
        self._arriving.clear()


def safe_name(given: str, taken: Iterable[str]) -> str:
    """Return an unused name like the given one, valid on every system and not a path or device."""
    last = re.split(r"[/\\]", given.encode(errors="replace").decode())[-1]
    last = _UNSAFE.sub("_", unicodedata.normalize("NFC", last))
    stem, dot, ending = last.rpartition(".")
    if (dot + ending).lower() not in ACCEPTED:
        raise InputError(
            f"{_shortened(last) or 'A file with no name'} is no workbook. "
            "Choose a file that ends in .xlsx, .xlsm, .xls or .ods."
        )
    stem = _shortened(stem).strip(" .") or "workbook"
    stem = f"_{stem}" if _DEVICE.match(stem) else stem
    used = {name.casefold() for name in taken}
    names = chain([f"{stem}.{ending}"], (f"{stem} ({n}).{ending}" for n in count(2)))
    return next(name for name in names if name.casefold() not in used)


def _shortened(text: str) -> str:
    return text.encode()[:_MOST_STEM_BYTES].decode(errors="ignore")
