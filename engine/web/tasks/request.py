"""What a task is given, and what it gives back."""

import zipfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ...core.errors import InputError
from ...core.files import file_name
from ...core.gwp import DEFAULT_SET
from ..uploads import FOLDERS

Made = tuple[dict[str, Path], dict[str, Any]]
"""The files that a task made, by kind, and the values that the page shows about them."""


class TaskRequest(NamedTuple):
    files: list[str]
    """The files and folders to work on, which are in the current folder."""
    fields: Mapping[str, str]
    out: Path
    progress: Callable[[int, int], None]

    @property
    def gwp(self) -> str:
        return self.fields.get("gwp", DEFAULT_SET)

    @property
    def file(self) -> str:
        if len(self.files) != 1:
            raise InputError("This is done with one workbook. Choose only that one.")
        return self.files[0]

    def attached(self, field: str) -> list[Path]:
        """The files and folders that were put into a file field of the form."""
        return sorted(Path(FOLDERS[field]).glob("*")) if field in self.fields else []

    def attached_as_one(self, field: str) -> Path | None:
        """The only file or folder of a file field, or else the folder that has them all."""
        found = self.attached(field)
        return Path(FOLDERS[field]) if found[1:] else next(iter(found), None)

    def download(self, what: str, suffix: str, subject: Mapping[str, Any] | None = None) -> Path:
        """A path such as `Kenya-audit-2022.html`. With no country, the file's name stands in."""
        subject = subject or {key: self.fields.get(f"named-{key}") for key in ("country", "years")}
        own = Path(self.files[0]).stem if len(self.files) == 1 else ""
        return self.out / f"{file_name(subject['country'] or own, what, subject['years'])}{suffix}"


def zipped(folder: Path, target: Path) -> Path:
    with zipfile.ZipFile(target, "x", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(path for path in folder.rglob("*") if path.is_file()):
            archive.write(file, file.relative_to(folder))
    return target
