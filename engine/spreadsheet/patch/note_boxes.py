"""The boxes in which notes appear. They are edited as text, as Excel's VML can be ill-formed."""

from __future__ import annotations

import math
import re

from ..cells import Cell

_NAMESPACES = (
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" '
    'xmlns:x="urn:schemas-microsoft-com:office:excel"'
)
_BOX_TYPE = (
    f'<v:shapetype {_NAMESPACES} id="_x0000_t202" coordsize="21600,21600" o:spt="202" '
    'path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/>'
    '<v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>'
)
_SHAPE = re.compile(r"<((?:\w+:)?shape)\s.*?</\1>", re.DOTALL)
_PLACE = re.compile(r"<(?:\w+:)?Row>\s*(\d+)\s*<.*?<(?:\w+:)?Column>\s*(\d+)\s*<", re.DOTALL)
_ANCHOR = re.compile(r"<((?:\w+:)?Anchor)>.*?</\1>", re.DOTALL)
_STYLE = re.compile(r"""(\sstyle=(["']))(.*?)\2""", re.DOTALL)
_SIZE = re.compile(r"(?<![\w-])(?:width|height)\s*:[^;]*;?")
_SHAPE_ID = re.compile(r"_x0000_s(\d+)")
_BLOCKS = re.compile(r"""idmap\s[^>]*data=["']([\d, ]+)""")

_SHAPES_PER_BLOCK = 1024
_WIDTH_POINTS = 300
_LINE_POINTS = 13
_CHARACTERS_PER_LINE = 52


def empty_drawing(others: list[str], boxes: int) -> str:
    """A new drawing, with blocks of shape ids that none of the other drawings uses."""
    first = 1 + max((block for other in others for block in _blocks(other)), default=0)
    blocks = ",".join(map(str, range(first, first + 1 + boxes // _SHAPES_PER_BLOCK)))
    layout = f'<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="{blocks}"/></o:shapelayout>'
    return f"<xml {_NAMESPACES}>{layout}</xml>"


def with_boxes(drawing: str, notes: dict[Cell, str]) -> str:
    """The drawing with a box for each note, large enough for its text."""
    waiting = {(cell.row - 1, cell.column - 1): text for cell, text in notes.items()}

    def resize(shape: re.Match[str]) -> str:
        place = _PLACE.search(shape[0])
        text = waiting.pop((int(place[1]), int(place[2])), None) if place else None
        return shape[0] if text is None else _resized(shape[0], text)

    drawing = _SHAPE.sub(resize, drawing)
    block_start = min(_blocks(drawing), default=1) * _SHAPES_PER_BLOCK
    next_id = max([block_start, *map(int, _SHAPE_ID.findall(drawing))]) + 1
    boxes = [_box(n, *place, text) for n, (place, text) in enumerate(waiting.items(), next_id)]
    has_type = re.search(r"""id=["']_x0000_t202""", drawing)
    end = drawing.rindex("</")
    return drawing[:end] + ("" if has_type else _BOX_TYPE) + "".join(boxes) + drawing[end:]


def without_boxes(drawing: str, cells: list[Cell]) -> str:
    places = {(cell.row - 1, cell.column - 1) for cell in cells}

    def kept(shape: re.Match[str]) -> str:
        place = _PLACE.search(shape[0])
        return "" if place and (int(place[1]), int(place[2])) in places else shape[0]

    return _SHAPE.sub(kept, drawing)


def _blocks(drawing: str) -> list[int]:
    declared = re.findall(r"\d+", " ".join(_BLOCKS.findall(drawing)))
    return [*map(int, declared), *(int(n) // _SHAPES_PER_BLOCK for n in _SHAPE_ID.findall(drawing))]


def _size(text: str) -> str:
    lines = sum(math.ceil(len(line) / _CHARACTERS_PER_LINE) or 1 for line in text.split("\n"))
    return f"width:{_WIDTH_POINTS}pt;height:{(lines + 1) * _LINE_POINTS}pt;"


def _resized(shape: str, text: str) -> str:
    """Size a box to its text, and remove its anchor, which would override the size."""

    def restyle(style: re.Match[str]) -> str:
        return style[1] + _size(text) + _SIZE.sub("", style[3]) + style[2]

    return _STYLE.sub(restyle, _ANCHOR.sub("", shape), count=1)


def _box(number: int, row: int, column: int, text: str) -> str:
    return (
        f'<v:shape {_NAMESPACES} id="_x0000_s{number}" type="#_x0000_t202" '
        f'style="position:absolute;margin-left:60pt;margin-top:2pt;{_size(text)}'
        'z-index:1;visibility:hidden" fillcolor="#ffffe1" o:insetmode="auto">'
        '<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/>'
        '<v:path o:connecttype="none"/>'
        '<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"></div></v:textbox>'
        '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/>'
        f"<x:AutoFill>False</x:AutoFill><x:Row>{row}</x:Row><x:Column>{column}</x:Column>"
        "</x:ClientData></v:shape>"
    )
