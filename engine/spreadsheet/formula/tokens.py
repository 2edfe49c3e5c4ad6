"""Find the references in a formula's text, and move them as copying a cell does."""

from __future__ import annotations

import re
from functools import lru_cache
from string import ascii_uppercase, digits

from ..cells import LAST_COLUMN, LAST_ROW, Area, column_name, column_number

MAX_LENGTH = 16_384
"""Twice what Excel allows. Anything longer is not searched for references."""

Anchors = tuple[str, str, str, str]
"""A `$` or nothing for an area's first column and row, and its last column and row."""

STRING = r'"(?:[^"]|"")*+"'
ERROR = r"\#(?:N/A|GETTING_DATA|[A-Z]++(?:/0)?[!?])"

_COLUMN = r"\$?[A-Z]{1,3}"
_ROW = r"\$?[0-9]{1,7}"
_ADDRESS = rf"{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW}"
# Letters, digits, _ . \ ? and all beyond U+00A0. Listed that way, they are slow to compile.
_LETTER = r"[^\x00-\x2d/:->@\[\]^`{-\xa0]"
_NAME = rf"(?![0-9.?]){_LETTER}++"
_BRACKETS = r"\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*+\])*+\]"
# In A1:Tab!A5 the colon joins two references, where in Jan:Mar!A5 it spans tabs.
_SPAN = rf"(?![A-Z]{{1,3}}[0-9]+:){_LETTER}++:{_LETTER}++"
_PREFIX = rf"'(?:[^']|'')++'|\#REF|(?:\[[^\[\]]*+\])?(?:{_SPAN}|{_LETTER}*+)"

TOKEN = re.compile(
    rf"""{STRING}
    | (?<!{_LETTER}) (?:(?P<prefix>{_PREFIX})!)?
      (?: (?P<address>{_ADDRESS}) (?!{_LETTER}|[(\[!])
        | (?P<table>{_NAME})? (?P<columns>{_BRACKETS})
        | (?P<name>{_NAME}) (?!\()
        | (?P<error>{ERROR}) )""",
    re.VERBOSE | re.IGNORECASE,
)

_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)([0-9]+))?")
_CELL = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]{1,7})")
_HIDDEN_PREFIX = re.compile(r"_xl[a-z]{2}\.")
_BRACKET = re.compile(rf"{STRING}|'[^']*+'|(\w?\(|\))")
_OUTLINE = bytes.maketrans((ascii_uppercase + digits).encode(), b"A" * 26 + b"0" * 10)


def outline(formula: str) -> str:
    """The text with A for each capital and 0 for each digit, which most copies of it share."""
    return formula.encode(errors="surrogatepass").translate(_OUTLINE).decode(errors="surrogatepass")


def typed_length(formula: str) -> int:
    """A formula's length without the prefixes, such as `_xlfn.`, that only the file holds."""
    return len(_HIDDEN_PREFIX.sub("", formula))


def nesting(formula: str) -> int:
    """How many functions lie inside each other, below the outermost."""
    return _nesting(outline(formula))


@lru_cache(maxsize=256)
def _nesting(formula: str) -> int:
    levels, deepest = [0], 0
    for bracket in filter(None, _BRACKET.findall(formula)):
        if bracket != ")":
            levels.append(levels[-1] + (bracket != "("))
            deepest = max(deepest, levels[-1])
        elif len(levels) > 1:
            levels.pop()
    return max(deepest - 1, 0)


def area_at(tab: str, address: str) -> Area | None:
    """The area of `B2`, `$B$2:C3`, `B:C` or `2:3`. None if it is not on the grid."""
    if one := _CELL.fullmatch(address):  # By far the commonest.
        row, column = int(one[2]), column_number(one[1])
        return on_grid(Area(tab, row, column, row, column))
    corners = [_CORNER.fullmatch(corner) for corner in address.split(":")]
    rows = [int(c[4]) for c in corners if c and c[4]] or [1, LAST_ROW]
    columns = [column_number(c[2][:4]) for c in corners if c and c[2]] or [1, LAST_COLUMN]
    if not all(c and c[0] for c in corners):
        return None
    return on_grid(Area(tab, min(rows), min(columns), max(rows), max(columns)))


@lru_cache(maxsize=256)
def anchors_of(address: str) -> Anchors:
    """The `$` signs of an address. Without one, as for a name, every edge is fixed."""
    first, last = (_CORNER.findall(address.split(":")[end])[0] for end in (0, -1))
    return (first[0], first[2], last[0], last[2]) if address else ("$", "$", "$", "$")


def on_grid(area: Area) -> Area | None:
    rows_fit = 1 <= area.top <= area.bottom <= LAST_ROW
    return area if rows_fit and 1 <= area.left <= area.right <= LAST_COLUMN else None


def shifted(formula: str, rows: int, columns: int) -> str:
    """The formula as if copied that far down and right. References wrap at the grid's edge."""

    def move(token: re.Match[str]) -> str:
        address = token["address"]
        if not address or not area_at("", address):
            return token[0]
        corners = (_moved(corner, rows, columns) for corner in address.split(":"))
        return token[0].removesuffix(address) + ":".join(corners)

    return TOKEN.sub(move, formula) if len(formula) <= MAX_LENGTH else formula


def _moved(corner: str, rows: int, columns: int) -> str:
    fixed_column, column, fixed_row, row = _CORNER.findall(corner)[0]
    if column and not fixed_column:
        column = column_name((column_number(column) + columns - 1) % LAST_COLUMN + 1)
    if row and not fixed_row:
        row = (int(row) + rows - 1) % LAST_ROW + 1
    return f"{fixed_column}{column}{fixed_row}{row}"
