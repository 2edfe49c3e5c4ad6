"""The zip archive around a workbook: its parts, and the relationships between them."""

from __future__ import annotations

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from lxml import etree

from ..core import limits
from ..core.errors import InputError

Element = etree._Element

SAVE_AS = "Open it in Excel or LibreOffice and save it as .xlsx."
DAMAGED = "is damaged or incomplete. Get a new copy, or open it in Excel and save it again."
PROTECTED = "is protected by a password. Remove the password and save it again."
COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_DIRECTORY_ENTRY = b"PK\x01\x02"
_PIECE = 2**16
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    etree.XMLSyntaxError,
    EOFError,
    LookupError,
    NotImplementedError,
    OverflowError,
    ValueError,
)


class Relationship(NamedTuple):
    id: str
    kind: str
    """The last word of its type, which Strict and Transitional Open XML share."""
    part: str


class Archive:
    """A zipped file's parts. Their names match in any case, as the standard asks."""

    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self.unpacked = limits.LimitCounter(limits.UNPACKED_SIZE, name)
        """Counts the unpacked bytes, including repeated content as it is expanded."""
        if problem := _problem_with_bytes(data, name):
            raise self.refusal(problem)
        limits.PARTS.check(data.count(_DIRECTORY_ENTRY), name)
        with self.reading():
            self._zip = zipfile.ZipFile(io.BytesIO(data))
            self._entries = {_key(e.filename): e for e in self._zip.infolist() if not e.is_dir()}
            self._check_entries()

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._entries

    @property
    def parts(self) -> list[str]:
        return [self.spelling(entry.filename) for entry in self._entries.values()]

    @property
    def is_open_document(self) -> bool:
        with self.reading():
            return "mimetype" in self and b"opendocument" in self.read("mimetype")

    def spelling(self, part: str) -> str:
        return self._entries[_key(part)].filename.replace("\\", "/").lstrip("/")

    def size(self, part: str) -> int:
        return self._entries[_key(part)].file_size

    def refusal(self, problem: str) -> InputError:
        return InputError(f"{self.name} {problem}")

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Report whatever a broken archive or part raises as a damaged file."""
        try:
            yield
        except _DAMAGE as error:
            raise self.refusal(DAMAGED) from error

    def read(self, part: str) -> bytes:
        entry = self._entries[_key(part)]
        with self._zip.open(entry) as stream:
            return stream.read(entry.file_size + 1)

    def read_xml(self, part: str) -> bytes:
        """Read an XML part. A document type is refused, because it could define entities."""
        xml = self.read(part)
        if _has_document_type(xml):
            raise self.refusal(f"contains an XML document type, which no workbook needs. {SAVE_AS}")
        return xml

    def tree(self, part: str) -> Element:
        xml = self.read_xml(part)
        limits.XML_NODES.check(nodes_in(xml), self.name)
        return parse_xml(xml)

    def elements(self, xml: bytes, *names: str) -> Iterator[Element]:
        """Stream the named elements of a long part. Each is freed when the next is read."""
        tags = [f"{{*}}{name}" for name in names]
        parser = etree.XMLPullParser(tag=tags, resolve_entities=False, no_network=True)
        held = 0
        for start in range(0, len(xml), _PIECE):
            held += nodes_in(piece := xml[start : start + _PIECE])
            limits.XML_NODES.check(held, self.name)
            parser.feed(piece)
            for _, element in parser.read_events():
                assert isinstance(element, Element)
                yield element
                held = 0
                _drop_up_to(element)
        parser.close()

    def _check_entries(self) -> None:
        entries = self._zip.infolist()
        if any(entry.flag_bits & 1 for entry in entries):
            raise self.refusal(PROTECTED)
        if any(e.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for e in entries):
            raise self.refusal(f"is compressed in a way that is not used for workbooks. {SAVE_AS}")
        for entry in entries:
            self._measure(entry)

    def _measure(self, entry: zipfile.ZipInfo) -> None:
        """Replace a part's declared size, which cannot be trusted, by its real size."""
        before, entry.file_size = self.unpacked.count, limits.UNPACKED_SIZE.most + limits.MB
        # Damage counts only in a part that is needed, and shows when that is read.
        with suppress(*_DAMAGE), self._zip.open(entry) as stream:
            while piece := stream.read(limits.MB):
                self.unpacked.add(len(piece))
        entry.file_size = self.unpacked.count - before


class Package(Archive):
    """The archive of an .xlsx, .xlsm or .xltx file."""

    def __init__(self, data: bytes, name: str) -> None:
        super().__init__(data, name)
        with self.reading():
            self.workbook_part = self._find_workbook()

    def relationships(self, part: str) -> list[Relationship]:
        """The internal relationships of a part, or of the package if `part` is empty."""
        if relationships_part(part) not in self:
            return []
        return [
            Relationship(
                link.get("Id", ""), link.get("Type", "").rpartition("/")[2], target(part, link)
            )
            for link in self.tree(relationships_part(part)).iterfind("{*}Relationship")
            if link.get("TargetMode") != "External"
        ]

    def related(self, part: str, *kinds: str) -> list[str]:
        links = self.relationships(part)
        return [link.part for link in links if link.kind in kinds and link.part in self]

    def worksheets(self, workbook: Element) -> dict[str, str]:
        """Each worksheet's part by its tab's name, in order. Chart sheets are left out."""
        links = {link.id: link for link in self.relationships(self.workbook_part)}
        sheets = workbook.iterfind("{*}sheets/{*}sheet")
        found = [(sheet.get("name", ""), relationship_id(sheet)) for sheet in sheets]
        limits.SHEETS.check(len(found), self.name)
        return {
            tab: links[key].part for tab, key in found if key and links[key].kind == "worksheet"
        }

    def _find_workbook(self) -> str:
        if self.is_open_document:
            raise self.refusal(f"is an OpenDocument file, such as .ods. {SAVE_AS}")
        parts = self.related("", "officeDocument")
        if parts and parts[0].endswith(".bin"):
            raise self.refusal(f"is a binary workbook (.xlsb). {SAVE_AS}")
        if not parts or etree.QName(self.tree(parts[0])).localname != "workbook":
            raise self.refusal(
                "is a zip archive or another kind of document, not a workbook. Choose the .xlsx "
                "file itself."
            )
        return parts[0]


def _drop_up_to(element: Element) -> None:
    element.clear()
    while (parent := element.getparent()) is not None:
        while element.getprevious() is not None:
            del parent[0]
        element = parent


def nodes_in(xml: bytes) -> int:
    """About how many tags and attributes there are. Parsed, each takes some 200 bytes."""
    return xml.count(b"<") - xml.count(b"</") + xml.count(b"=")


def parse_xml(xml: bytes) -> Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    return etree.fromstring(xml, parser)


def relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def target(source: str, link: Element) -> str:
    """The part that one of `source`'s relationships points to."""
    path = link.get("Target", "").replace("\\", "/")
    return posixpath.normpath(posixpath.join("/", posixpath.dirname(source), path)).lstrip("/")


def relationship_id(element: Element) -> str:
    return next((str(value) for key, value in element.items() if str(key).endswith("}id")), "")


@contextmanager
def reading_with_calamine(name: str) -> Iterator[None]:
    """Report whatever calamine raises, or the preparation for it, as a damaged file."""
    try:
        yield
    except (ImportError, InputError):
        raise
    except BaseException as error:
        # A Rust panic is no Exception, and its class cannot be imported.
        if isinstance(error, Exception) or type(error).__name__ == "PanicException":
            raise InputError(f"{name} {DAMAGED}") from error
        raise


def is_encrypted_package(data: bytes) -> bool:
    """Whether a compound file is only the wrapper of an .xlsx with a password."""
    return "EncryptedPackage".encode("utf-16-le") in data


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()


def _problem_with_bytes(data: bytes, name: str) -> str | None:
    if data.startswith(b"PK"):
        return None
    if posixpath.basename(name.replace("\\", "/")).startswith("~$"):
        return (
            "is the lock file that Excel keeps beside an open workbook. Choose the workbook itself."
        )
    if not data:
        return "is empty. Get a new copy, or save it again."
    if not data.strip(b"\0"):
        return DAMAGED
    if data.startswith(b"%PDF"):
        return (
            "is a PDF, which has no cells to read. Ask for the workbook that it was printed from."
        )
    if data[:200].lstrip(b"\xef\xbb\xbf\r\n\t ").startswith(b"<"):
        return f"is a web page or XML text, even if its name suggests a workbook. {SAVE_AS}"
    if not data.startswith(COMPOUND_FILE):
        return f"is not an Excel workbook, but CSV or some other kind of file. {SAVE_AS}"
    if is_encrypted_package(data):
        return PROTECTED
    return f"is in an old Office format, such as .xls. {SAVE_AS}"


class _PrologEnded(Exception):
    pass


def _has_document_type(xml: bytes) -> bool:
    found = False

    def stop(*_: object) -> None:
        raise _PrologEnded

    def note(*_: object) -> None:
        nonlocal found
        found = True
        stop()

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = note
    parser.StartElementHandler = stop
    with suppress(_PrologEnded):
        parser.Parse(xml, True)
    return found
