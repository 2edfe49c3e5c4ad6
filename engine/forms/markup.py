"""The marks in declared text: `_{subscript}`, `^{superscript}` and `/{italics}`."""

import re
from functools import lru_cache

_MARK = re.compile(r"([_^/])\{([^}]*)\}")
_FOOTNOTE = re.compile(r"(?<!\b10)(?<!\bm)\s*\^\{\d(, ?\d)?\}$")


def runs(text: str) -> list[tuple[str, str]]:
    """Split a text into (mark, piece) pairs. The mark of an unmarked piece is empty."""
    pieces = _MARK.split(text)
    found = [("", pieces[0])]
    for mark, marked, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        found += [(mark, marked), ("", after)]
    return [(mark, run) for mark, run in found if run]


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """The text without its marks, as a cell's value holds it."""
    return _MARK.sub(r"\2", text)


def spoken(text: str) -> str:
    """The text for use in a sentence: no marks, and no footnote's number."""
    return plain(without_footnote(text)).replace("/ ", "/")


def without_footnote(text: str) -> str:
    return _FOOTNOTE.sub("", text)
