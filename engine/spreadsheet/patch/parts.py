"""A package being edited. A part that is not changed is written back byte for byte."""

import io
import itertools
import posixpath
import zipfile
from collections.abc import Sequence

from lxml import etree

from ..package import Element, Package, parse_xml, relationships_part, target

SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"
TRANSITIONAL_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

_STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_RELATIONSHIPS_TYPE = "application/vnd.openxmlformats-package.relationships+xml"
_CONTENT_TYPES = "[Content_Types].xml"
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)


class Parts:
    def __init__(self, package: Package) -> None:
        self.package = package
        self._contents = {part: package.read(part) for part in package.parts}
        self._trees: dict[str, tuple[Element, bytes]] = {}
        self.workbook = self.tree(package.workbook_part)
        self.namespace = str(etree.QName(self.workbook).namespace)
        self.links = _STRICT_LINKS if "purl.oclc.org" in self.namespace else TRANSITIONAL_LINKS

    @property
    def names(self) -> list[str]:
        return list(self._contents)

    def read(self, part: str) -> bytes:
        return self._contents[self._spelling(part)]

    def write(self, part: str, content: bytes) -> None:
        self._contents[self._spelling(part)] = content

    def tree(self, part: str) -> Element:
        """A part's XML, to be changed in place."""
        part = self._spelling(part)
        if part not in self._trees:
            is_original = part in self.package
            root = self.package.tree(part) if is_original else parse_xml(self._contents[part])
            self._trees[part] = root, _serialized(root)
        return self._trees[part][0]

    def add(self, pattern: str, content: str, content_type: str, first: str = "1") -> str:
        """Add a part in the workbook's folder. `{}` in its name becomes a free number."""
        folder = posixpath.dirname(self.package.workbook_part)
        taken = {name.lower() for name in self._contents}
        numbers = itertools.chain([first], map(str, itertools.count(2)))
        names = (posixpath.join(folder, pattern.format(n)) for n in numbers)
        part = next(n for n in names if n.lower() not in taken and n not in self.package)
        self._create(part, content, content_type)
        return part

    def link(self, source: str, kind: str, part: str, family: str | None = None) -> str:
        """Point from one part to another, and return the relationship's id."""
        listing = relationships_part(source)
        if self._spelling(listing) not in self._contents:
            self._create(listing, f'<Relationships xmlns="{_RELATIONSHIPS}"/>', None)
        links = self.tree(listing)
        taken = {link.get("Id") for link in links}
        key = next(f"rId{n}" for n in itertools.count(1) if f"rId{n}" not in taken)
        path = posixpath.relpath(f"/{part}", posixpath.dirname(f"/{source}"))
        append(links, "Relationship", Id=key, Type=f"{family or self.links}/{kind}", Target=path)
        return key

    def pointer(self, parent: Element, tag: str, key: str) -> Element:
        """Append and return an element that holds a relationship's id."""
        name = etree.QName(self.namespace, tag)
        return etree.SubElement(parent, name, {f"{{{self.links}}}id": key}, {"r": self.links})

    def unlink(self, source: str, kind: str) -> None:
        """Remove the parts of a kind that `source` points to, with all that they point to."""
        links = self.tree(relationships_part(source))
        for link in links.findall("{*}Relationship"):
            if link.get("Type", "").endswith(f"/{kind}"):
                links.remove(link)
                part = target(source, link)
                signatures = self.package.related(part, "signature")
                for each in (part, relationships_part(part), *signatures):
                    self._remove(each)

    def unlink_one(self, source: str, key: str | None, part: str) -> None:
        """Remove one part, and the relationship with this id that points to it."""
        links = self.tree(relationships_part(source))
        for link in links.findall(f"{{*}}Relationship[@Id='{key}']"):
            links.remove(link)
        self._remove(part)
        self._remove(relationships_part(part))

    def content_type(self, part: str) -> str:
        return next((override.get("ContentType", "") for override in self._overrides(part)), "")

    def is_changed(self) -> bool:
        return self._finished() != {part: self.package.read(part) for part in self.package.parts}

    def zipped(self) -> bytes:
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as archive:
            for part, content in self._finished().items():
                entry = zipfile.ZipInfo(part, _ZIP_EPOCH)
                entry.create_system = 0
                archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
        return stream.getvalue()

    def _finished(self) -> dict[str, bytes]:
        now = {part: (_serialized(root), before) for part, (root, before) in self._trees.items()}
        return self._contents | {part: xml for part, (xml, before) in now.items() if xml != before}

    def _spelling(self, part: str) -> str:
        return self.package.spelling(part) if part in self.package else part

    def _create(self, part: str, content: str, content_type: str | None) -> None:
        is_vml = part.endswith(".vml")
        self._contents[part] = (b"" if is_vml else _DECLARATION) + content.encode()
        types = self.tree(_CONTENT_TYPES)
        if content_type is None and types.find("{*}Default[@Extension='rels']") is not None:
            return
        for stale in self._overrides(part):
            types.remove(stale)
        append(
            types, "Override", PartName=f"/{part}", ContentType=content_type or _RELATIONSHIPS_TYPE
        )

    def _remove(self, part: str) -> None:
        self._contents.pop(self._spelling(part), None)
        for override in self._overrides(part):
            self.tree(_CONTENT_TYPES).remove(override)

    def _overrides(self, part: str) -> list[Element]:
        overrides = self.tree(_CONTENT_TYPES).iterfind("{*}Override")
        return [o for o in overrides if o.get("PartName", "").lower() == f"/{part.lower()}"]


def append(parent: Element, tag: str, /, **attributes: str) -> Element:
    """Append and return an element in its parent's namespace."""
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, tag), attributes)


def child(parent: Element, tag: str, after: Sequence[str] = ()) -> Element:
    """Find or create a child. A new one goes after the tags in `after`, as Excel requires."""
    found = parent.find(f"{{*}}{tag}")
    if found is None:
        earlier = [parent.index(e) for name in after for e in parent.iterfind(f"{{*}}{name}")]
        parent.insert(max(earlier, default=-1) + 1, found := append(parent, tag))
    return found


def drop(element: Element) -> None:
    parent = element.getparent()
    assert parent is not None
    parent.remove(element)


def discard(element: Element, *attributes: str) -> None:
    for attribute in attributes:
        if attribute in element.attrib:
            del element.attrib[attribute]


def _serialized(root: Element) -> bytes:
    return _DECLARATION + etree.tostring(root, encoding="UTF-8", xml_declaration=False)
