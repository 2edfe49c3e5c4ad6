"""Let an openpyxl `Workbook` or an open binary file stand wherever a workbook's path does."""

from __future__ import annotations

import io
import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Self, Union

from ..core import limits
from ..core.errors import InputError
from ..core.files import StrPath

if TYPE_CHECKING:
    from openpyxl import Workbook

    _SystemPath = Path
else:
    _SystemPath = type(Path())  # Path itself takes subclasses only from Python 3.12 on.

FileSource = Union[StrPath, IO[bytes], "Workbook"]


class InMemoryFile(_SystemPath):
    """A path that is only a name for messages. Reading it gives `data`, and never a disk's file."""

    data = b""

    @classmethod
    def of(cls, name: str, data: bytes) -> Self:
        file = cls(name)
        file.data = data
        return file

    def open(self, *_: Any, **__: Any) -> Any:
        return io.BytesIO(self.data)

    def stat(self, **_: Any) -> os.stat_result:
        return os.stat_result((stat.S_IFREG, 0, 0, 1, 0, 0, len(self.data), 0, 0, 0))

    def is_dir(self, **_: Any) -> bool:
        return False

    def resolve(self, strict: bool = False) -> Self:
        return self

    def __rtruediv__(self, folder: StrPath) -> Self:
        """Like an absolute path, it is the same file in any folder."""
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return self.of, (str(self), self.data)


def is_in_memory(source: object) -> bool:
    return any(callable(getattr(source, method, None)) for method in ("read", "save"))


def as_path(source: FileSource) -> Path:
    """A path to read a source from. The source is left as it was."""
    if isinstance(source, str | os.PathLike):
        return source if isinstance(source, InMemoryFile) else Path(source)
    return as_paths([source])[0]


def as_paths(sources: Iterable[FileSource]) -> list[Path]:
    """A path for each source. Those in memory are numbered where they would share a name."""
    sources = list(sources)
    taken = {os.path.realpath(one) for one in sources if isinstance(one, str | os.PathLike)}
    paths = []
    for source in sources:
        if isinstance(source, str | os.PathLike):
            paths.append(as_path(source))
            continue
        name, data = _read(source) if hasattr(source, "read") else _saved(source)
        unique = next(one for one in _numbered(name) if os.path.realpath(one) not in taken)
        taken.add(os.path.realpath(unique))
        paths.append(InMemoryFile.of(unique, data))
    return paths


def _numbered(name: str) -> Iterator[str]:
    stem, suffix = os.path.splitext(name)  # noqa: PTH122  A name need not be a path.
    yield name
    yield from (f"{stem} ({number}){suffix}" for number in count(2))


def _read(file: Any) -> tuple[str, bytes]:
    """An open file's name and bytes. One that can seek is read from its start, and put back."""
    name = getattr(file, "name", None)
    name = os.fspath(name) if name and isinstance(name, str | os.PathLike) else "<open file>"
    size, pieces = limits.LimitCounter(limits.FILE_SIZE, name), []
    try:
        if isinstance(file.read(0), str):
            raise InputError(f'{name} is open as text. Open it with the mode "rb".')
        with _rewound(file):
            while piece := file.read(limits.MB):
                size.add(len(piece))
                pieces.append(piece)
    except (OSError, ValueError) as error:
        raise InputError(f'{name} cannot be read ({error}). Open it with the mode "rb".') from None
    return name, b"".join(pieces)


@contextmanager
def _rewound(file: Any) -> Iterator[None]:
    if not file.seekable():
        yield
        return
    position = file.tell()
    file.seek(0)
    try:
        yield
    finally:
        file.seek(position)


def _saved(workbook: object) -> tuple[str, bytes]:
    from openpyxl import Workbook

    name = "<openpyxl Workbook>"
    if not isinstance(workbook, Workbook):
        raise InputError(
            f"A {type(workbook).__name__} cannot be read as a file. Pass a path, an openpyxl "
            "Workbook or an open binary file."
        )
    if workbook.read_only or workbook.write_only:
        raise InputError(f"{name} is read-only or write-only. Pass its file instead.")
    stream = io.BytesIO()
    try:
        with _pictures_kept(workbook):
            workbook.save(stream)
    except Exception as error:  # openpyxl raises many kinds.
        raise InputError(f"{name} cannot be saved ({error}). Pass its file instead.") from None
    return name, stream.getvalue()


@contextmanager
def _pictures_kept(workbook: Any) -> Iterator[None]:
    """Saving closes the stream of each loaded picture, after which the owner could not save."""
    pictures = (picture for sheet in workbook.worksheets for picture in sheet._images)
    held = [(one, one.ref.getvalue()) for one in pictures if isinstance(one.ref, io.BytesIO)]
    try:
        yield
    finally:
        for picture, data in held:
            picture.ref = io.BytesIO(data)
