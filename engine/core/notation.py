"""Notation keys and blanks, and how they pass through arithmetic."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

CODES = ("NO", "NE", "NA", "IE", "C", "FX")

LARGEST = 1e25
"""The bound on numbers that are read. It is above any real one, and keeps products finite."""

_RAISED = re.compile("[⁰¹²³⁴-⁹⁽⁾ᵃᵇᶜᵈᵉᶠ]")
_FOOTNOTE_MARK = re.compile(r"[(\[](?:[\d\s,]+|[a-z])[)\]]|(?<=[A-Za-z.])[0-9]$|[*†‡]")
_SPELT_OUT = re.compile(r"\b(?:N(?:/|\. ?)[OEA]|I(?:/|\. ?)E)\b")
# Greek and Cyrillic capitals that cannot be told from the Latin ones.
_LOOK_ALIKES = str.maketrans("ΝΟΑΕΙΧОАЕСІХ", "NOAEIXOAECIX")


@dataclass(frozen=True)
class Key:
    """What stands where a number would: notation keys or, with no codes, a blank.

    A product with a key is that key (the leftmost, and a key before a blank). A key adds
    nothing to a sum and takes nothing from a difference, and a sum of keys lists them all.
    The equations therefore need no special case for keys.
    """

    codes: tuple[str, ...] = ()
    is_gap: bool = field(default=False, compare=False, repr=False)
    """Whether it stands for rows without a result. Added to another key, it gives NE."""

    # Makes numpy hand `array * key` to the key, in place of building an array of keys.
    __array_ufunc__ = None

    def __str__(self) -> str:
        return ", ".join(self.codes)

    @property
    def is_nothing(self) -> bool:
        """Whether it says that there is nothing to estimate, as NO and NA do."""
        return bool(self.codes) and set(self.codes) <= {"NO", "NA"}

    def __mul__(self, other: Any) -> Key:
        return other if isinstance(other, Key) and not self.codes else self

    def __rmul__(self, other: Any) -> Key:
        return self

    __truediv__ = __mul__
    __rtruediv__ = __rmul__

    def __add__(self, other: Any) -> Any:
        if isinstance(other, Key) and (self.is_gap or other.is_gap):
            return Key(("NE",) if self.codes or other.codes else (), is_gap=True)
        if isinstance(other, Key) and other.codes in ((), self.codes):
            return self
        if isinstance(other, Key):
            return Key(tuple(code for code in CODES if code in self.codes + other.codes))
        return other

    __radd__ = __add__

    def __sub__(self, other: Any) -> Key:
        return self

    def __rsub__(self, other: Any) -> Any:
        return other


BLANK = Key()
NOT_ESTIMATED = Key(("NE",))
NOT_OCCURRING = Key(("NO",))
NOT_APPLICABLE = Key(("NA",))
ELSEWHERE = Key(("IE",))

Amount = float | Key


def total(amounts: Iterable[Any]) -> Any:
    """The sum of the numbers. If there are none, the combined keys, or else a blank."""
    return sum(amounts, BLANK)


def total_of_results(amounts: Iterable[Any]) -> Any:
    """The `total` of the results of a sheet's rows, where a blank means that an input is missing.

    If there is such a row and no number, the keys of the other rows become NE.
    """
    gap = Key(is_gap=True)
    return total(gap if isinstance(one, Key) and not one.codes else one for one in amounts)


def part(amount: Any, whole: Any) -> Any:
    """`amount / whole`, or 0 where `whole` is 0. Works on arrays too."""
    if isinstance(amount, Key) or isinstance(whole, Key):
        return amount / whole
    return amount * (whole != 0) / (whole + (whole == 0))


def visible(text: str) -> str:
    """The text without zero-width characters, which often come with pasted text."""
    if text.isascii():
        return text
    return "".join(letter for letter in text if unicodedata.category(letter) != "Cf")


@lru_cache(maxsize=4096)
def parse_key(text: str) -> Key | None:
    """Read `NO`, `ne`, `NE, NO`, `N.O.` or `IE (2)`. Any other text gives None."""
    if "₂" in text:  # NO₂ is a gas.
        return None
    plain = unicodedata.normalize("NFKC", _RAISED.sub("", visible(text))).translate(_LOOK_ALIKES)
    plain = _FOOTNOTE_MARK.sub(" ", plain.strip()).upper()
    plain = _SPELT_OUT.sub(lambda match: match[0][0] + match[0][-1], plain).replace(".", "")
    words = set(re.split(r"[\s,;/+&،、]+", plain)) - {""}
    if not words or not words.issubset(CODES):
        return None
    return Key(tuple(code for code in CODES if code in words))
