"""Add cell styles, leaving those that a workbook has as they are."""

import re
from collections.abc import Collection
from copy import deepcopy

from ..package import Element
from .parts import SPREADSHEET_TYPE, Parts, append, child

_ORDER = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles")
_PLAIN = {"numFmtId": "0", "fontId": "0", "fillId": "0", "borderId": "0"}
_COLOUR = re.compile(r"#?(?:[0-9A-F]{2})?([0-9A-F]{6})")
_LINK_COLOUR = "FF0563C1"


class Styles:
    def __init__(self, parts: Parts) -> None:
        self._root = parts.tree(_styles_part(parts))
        self._filled: dict[tuple[str, str], str] = {}
        self._add_missing_defaults()

    def filled(self, style: str, colour: str) -> str:
        """A style that differs from `style` only in its fill."""
        if (style, colour) not in self._filled:
            styles = self._list("cellXfs").findall("{*}xf")
            copy = deepcopy(styles[int(style) if int(style) < len(styles) else 0])
            self._list("cellXfs").append(deepcopy(copy))  # `unfilled` finds the original here.
            copy.set("fillId", self._fill("solid", _opaque(colour)))
            copy.set("applyFill", "1")
            self._list("cellXfs").append(copy)
            self._filled[style, colour] = self._last_of("cellXfs")
        return self._filled[style, colour]

    def unfilled(self, style: str, colours: Collection[str], neighbours: list[str]) -> str:
        """The style as it was before `filled`. If several match, a neighbour's is preferred."""
        styles, marks = self._list("cellXfs").findall("{*}xf"), set(map(_opaque, colours))
        fills = [fill.find("{*}patternFill/{*}fgColor") for fill in self._list("fills")]
        ours = {
            str(n)
            for n, c in enumerate(fills)
            if c is not None and c.get("rgb", "")[-6:] in {m[-6:] for m in marks}
        }
        if int(style) >= len(styles) or styles[int(style)].get("fillId") not in ours:
            return style
        look = _without_fill(styles[int(style)])
        twins = [
            str(n)
            for n, xf in enumerate(styles)
            if xf.get("fillId") not in ours and _without_fill(xf) == look
        ]
        if str(int(style) - 1) in twins:
            return str(int(style) - 1)
        if twins:
            return next((other for other in neighbours if other in twins), twins[0])
        self._list("cellXfs").append(copy := deepcopy(styles[int(style)]))
        copy.set("fillId", "0")
        return self._last_of("cellXfs")

    def wrapped(self, *, bold: bool = False, link: bool = False) -> str:
        font = self._font(bold=bold, link=link)
        style = append(self._list("cellXfs"), "xf", **_PLAIN | {"fontId": font})
        style.set("applyFont", "1")
        style.set("applyAlignment", "1")
        append(style, "alignment", vertical="top", wrapText="1")
        return self._last_of("cellXfs")

    def _font(self, *, bold: bool = False, link: bool = False) -> str:
        font = append(self._list("fonts"), "font")
        for tag in ["b"] * bold + ["u"] * link:
            append(font, tag)
        append(font, "sz", val="11")
        if link:
            append(font, "color", rgb=_LINK_COLOUR)
        append(font, "name", val="Calibri")
        return self._last_of("fonts")

    def _fill(self, pattern: str, colour: str = "") -> str:
        fill = append(append(self._list("fills"), "fill"), "patternFill", patternType=pattern)
        if colour:
            append(fill, "fgColor", rgb=colour)
        return self._last_of("fills")

    def _add_missing_defaults(self) -> None:
        # Excel takes the first two fills to be these, whatever the file says.
        for pattern in ("none", "gray125")[len(self._list("fills")) :]:
            self._fill(pattern)
        if not len(self._list("fonts")):
            self._font()
        if not len(self._list("borders")):
            append(self._list("borders"), "border")
        if not len(self._list("cellXfs")):
            append(self._list("cellStyleXfs"), "xf", **_PLAIN)
            append(self._list("cellXfs"), "xf", **_PLAIN)
            append(self._list("cellStyles"), "cellStyle", name="Normal", xfId="0", builtinId="0")

    def _list(self, tag: str) -> Element:
        return child(self._root, tag, _ORDER[: _ORDER.index(tag)])

    def _last_of(self, tag: str) -> str:
        count = len(self._list(tag).findall("*"))
        self._list(tag).set("count", str(count))
        return str(count - 1)


def _without_fill(style: Element) -> list[object]:
    own = {key: value for key, value in style.attrib.items() if key not in ("fillId", "applyFill")}
    return [own, *((part.tag, dict(part.attrib)) for part in style)]


def _styles_part(parts: Parts) -> str:
    workbook = parts.package.workbook_part
    if existing := parts.package.related(workbook, "styles"):
        return existing[0]
    empty = f'<styleSheet xmlns="{parts.namespace}"/>'
    part = parts.add("styles{}.xml", empty, SPREADSHEET_TYPE.format("styles"), first="")
    parts.link(workbook, "styles", part)
    return part


def _opaque(colour: str) -> str:
    found = _COLOUR.fullmatch(colour.upper())
    assert found, f"{colour!r} is not a colour such as #FFC7CE"
    return f"FF{found[1]}"
