"""The container around an .xls workbook, which Microsoft calls a compound file."""

import io
import struct

from .package import COMPOUND_FILE

_STREAMS = ("Workbook", "Book")
"""The workbook's stream as Excel 97 names it, and as Excel 95 does."""
_SECTOR_POWER = 12
_SECTOR = 2**_SECTOR_POWER
_LINKS_PER_SECTOR = _SECTOR // 4
_TABLE_SECTORS_IN_HEADER = 109
_FREE, _END, _TABLE = -1, -2, -3
_STREAM, _ROOT = 2, 5
_HEADER = struct.Struct("<8s16x4HH6x9i")
_ENTRY = struct.Struct("<64sHBB3i36xiQ")


def workbook_stream(data: bytes) -> bytes | None:
    """The workbook's records. None if the file holds another kind of document."""
    import olefile

    with olefile.OleFileIO(io.BytesIO(data)) as file:
        name = next(filter(file.exists, _STREAMS), None)
        if name is None:
            return None
        # A loop among the sectors is followed for as long as the stated size lasts.
        if max(file.get_size(name), file.root.size if file.root else 0) > len(data):
            raise ValueError("A stream is longer than its file")
        return bytes(file.openstream(name).read())


def holding(stream: bytes) -> io.BytesIO:
    """A new compound file that holds only this workbook stream."""
    # The sectors are the stream's, then one of the directory, then those of the table of links.
    directory = len(stream) // _SECTOR + 1
    tables = (directory + 1) // (_LINKS_PER_SECTOR - 1) + 1
    links = [*range(1, directory), _END, _END, *[_TABLE] * tables]
    table_places = range(directory + 1, directory + 1 + tables)
    versions = (0x3E, 4, 0xFFFE, _SECTOR_POWER, 6)
    places = (1, tables, directory, 0, _SECTOR, _END, 0, _END, 0)
    header = _HEADER.pack(COMPOUND_FILE, *versions, *places)
    header += _numbers([*table_places], _TABLE_SECTORS_IN_HEADER)
    entries = _entry("Root Entry", _ROOT, child=1, start=0, size=0)
    entries += _entry(_STREAMS[0], _STREAM, child=_FREE, start=0, size=directory * _SECTOR)
    return io.BytesIO(
        header.ljust(_SECTOR, b"\0")
        + stream.ljust(directory * _SECTOR, b"\0")
        + entries.ljust(_SECTOR, b"\0")
        + _numbers(links, tables * _LINKS_PER_SECTOR)
    )


def _numbers(numbers: list[int], room: int) -> bytes:
    return struct.pack(f"<{room}i", *numbers, *[_FREE] * (room - len(numbers)))


def _entry(name: str, kind: int, *, child: int, start: int, size: int) -> bytes:
    spelt = f"{name}\0".encode("utf-16-le")
    return _ENTRY.pack(spelt, len(spelt), kind, 1, _FREE, _FREE, child, start, size)
