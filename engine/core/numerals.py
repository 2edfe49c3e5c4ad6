"""Numbers typed as text, in any script and with either decimal mark."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

from .notation import LARGEST, visible

_LONGEST = 100
_SIGNS = str.maketrans(dict.fromkeys("−‐‒–—―˗", "-") | dict.fromkeys("’‘ʼ٬", "'") | {"٪": "%"})
_ARABIC_POINT = "٫"
_OTHER_MARK = {".": ",", ",": "."}
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?) \ ?
    (?P<whole>
        [1-9]\d{0,2} (?P<group>[ ,.']) \d{3} (?:(?P=group)\d{3})*
      | [1-9]\d? (?P<lakhs>,) (?:\d\d,)+ \d{3}
      | \d* )
    (?: (?P<point>(?!(?P=group)|(?P=lakhs))[.,٫]) (?P<part>\d*) )?
    (?(group)|(?P<power>e[-+]?\d{1,3})?) \ ? (?P<percent>%?)""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_AMBIGUOUS = re.compile(r"[-+]? ?[1-9]\d{0,2}([.,])\d{3} ?%?")
_WITH_WORDS = re.compile(r"([-+]?[\d .,']*\d) ?([^\W\d_].*)")


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """The text with ASCII digits and signs. Superscript digits stay, since 10² is not 102."""
    if text.isascii():
        return text.strip()
    letters = (
        letter if unicodedata.category(letter) == "No" else unicodedata.normalize("NFKC", letter)
        for letter in visible(text)
    )
    digits = (str(unicodedata.decimal(letter, letter)) for letter in "".join(letters))
    return "".join(digits).translate(_SIGNS).strip()


def _parts(text: str) -> re.Match[str] | None:
    found = _NUMBER.fullmatch(plain(text)) if len(text) <= _LONGEST else None
    return found if found and (found["whole"] or found["part"]) else None


def parse_number(text: str, mark: str = "") -> float | None:
    """The number in a text, or None. The ambiguous `1,234` is read only if `mark` is given."""
    if not (found := _parts(text)):
        return None
    whole, part = re.sub(r"\D", "", found["whole"]), found["part"] or ""
    if is_ambiguous(text):
        if not mark:
            return None
        whole, part = (whole[:-3], whole[-3:]) if found["group"] == mark else (whole, "")
    power = int((found["power"] or "e0")[1:]) - 2 * len(found["percent"])
    number = float(Decimal(f"{found['sign']}0{whole}.{part}e{power}"))
    return number + 0.0 if abs(number) < LARGEST else None


def parse_count(text: str) -> float | None:
    """As `parse_number`, for a count of people or things: `54,000` and `54.000` are thousands."""
    return parse_number(text, "." if "," in plain(text) else ",")


def is_nothing(text: str) -> bool:
    """Whether a text is empty, or just a dash."""
    return not plain(text).strip("-")


def is_ambiguous(text: str) -> bool:
    return len(text) <= _LONGEST and bool(_AMBIGUOUS.fullmatch(plain(text)))


def decimal_mark(texts: Iterable[str]) -> str:
    """The decimal mark that the numbers among these texts use. Empty if unclear or mixed."""
    marks = set(map(_mark_shown, texts)) - {""}
    return marks.pop() if len(marks) == 1 else ""


def _mark_shown(text: str) -> str:
    if not (found := _parts(text)) or is_ambiguous(text):
        return ""
    if found["part"]:
        return "" if found["point"] == _ARABIC_POINT else found["point"]
    return _OTHER_MARK.get(found["group"] or found["lakhs"], "")


def unit_beside(text: str) -> str:
    """What follows the number in a text such as `12 kg`."""
    found = _WITH_WORDS.fullmatch(plain(text)) if len(text) <= _LONGEST else None
    return found[2] if found and _parts(found[1]) and not _parts(text) else ""
