"""Category codes as countries write them, and which sector's number means waste."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ...core.wording import folded
from ...formsets.common.crt_items import is_under
from .vocabulary import OTHER_SECTOR, WASTE

_CODE = re.compile(
    r"""[\[(]?\ ?(?P<sector>[1-7])
    (?: [.\ ]{0,2} (?P<letter>[A-J]) (?![^\W\d_])
        (?: [.\ ]? (?P<number>\d\d?) (?!\d)
            (?: \.? (?P<small>[a-z]) (?![^\W\d_])
                (?P<rest> (?:\.[ivx]+(?![^\W\d_]) (?:\.\d+)*)? ) )? )? )?
    (?= $ | [.\ \])\-–:] | [^\W\d_] )""",
    re.VERBOSE,
)
_MARK = re.compile(r"([A-Ja-z]|\d\d?)[.)] +(?=\S)")
_REMARK = re.compile(r"\([^()]*\)")
_FOOTNOTE = re.compile(r"\(\d")
# The 1996 Guidelines, where waste is 6, order its categories in another way.
_OF_1996 = {"6.B.1": "5.D.2", "6.B.2": "5.D.1", "6.B": "5.D", "6.C": "5.C", "6.D": "5.E"}
_SECTORS = "546"


class Code(NamedTuple):
    code: str
    """With dots, in the file's own numbering: `4.A.1` for `[4A1]`."""
    name: str


@lru_cache(maxsize=8192)
def code_in(label: str) -> Code | None:
    """The code that a label starts with. A bare `5.` is a sector, or a row's number."""
    found = None if _FOOTNOTE.match(label) and label[2:3] == ")" else _CODE.match(label)
    if not found or not (found["letter"] or not label[found.end() : found.end() + 1].isalnum()):
        return None
    parts = filter(None, found.group("sector", "letter", "number", "small"))
    return Code(".".join(parts) + (found["rest"] or ""), label[found.end() :].lstrip(" .-–:])"))


def name_in(label: str) -> str:
    """A label without its code, remarks in brackets, case or punctuation."""
    found = code_in(label)
    return folded(_REMARK.sub(" ", found.name if found else label[len(mark_in(label)) :]))


def mark_in(label: str) -> str:
    """The last part of a code, where a label has that alone: the `A` of `A. Solid waste`."""
    found = _MARK.match(label)
    return found[1] if found else ""


class Numbering(NamedTuple):
    """Waste is sector 5 for the UNFCCC, 4 in the 2006 Guidelines and 6 in those of 1996."""

    sector: str = "5"
    is_assumed: bool = False

    def standard(self, code: str) -> str:
        """The UNFCCC's code for one of the file's."""
        return _renamed(code, _OF_1996) or f"5{code[1:]}"

    def own(self, code: str) -> str:
        """The file's code for one of the UNFCCC's."""
        older = {new: old for old, new in _OF_1996.items()} if self.sector == "6" else {}
        return _renamed(code, older) or f"{self.sector}{code[1:]}"


def _renamed(code: str, names: dict[str, str]) -> str:
    return next((new + code[len(old) :] for old, new in names.items() if is_under(code, old)), "")


def numbering_of(labels: Iterable[str]) -> Numbering | None:
    """Find the waste sector by its rows' names or, where they say nothing, by its codes."""
    coded = {code for label in labels if (code := code_in(label))}
    by_sector = {sector: [c for c in coded if c.code[0] == sector] for sector in _SECTORS}

    def evidence(sector: str) -> int:
        own = by_sector[sector]
        named = sum(WASTE.are_in(one.name) for one in own)
        return named - sum("." in one.code and OTHER_SECTOR.are_in(one.name) for one in own)

    if evidence(best := max(_SECTORS, key=evidence)) > 0:
        return Numbering(best)
    for sector, own in by_sector.items():
        letters = {one.code[2] for one in own if "." in one.code}
        memo = {"F"} if sector == "5" else set()
        is_named_otherwise = any(OTHER_SECTOR.are_in(one.name) for one in own)
        if {"A", "D"} <= letters <= {*"ABCDE", *memo} and not is_named_otherwise:
            return Numbering(sector, is_assumed=True)
    return None
