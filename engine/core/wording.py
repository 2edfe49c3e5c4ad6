"""Compare what people typed with what the forms print."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher, get_close_matches
from functools import lru_cache

from .languages import meanings
from .notation import visible
from .numerals import plain

_TYPO_SIMILARITY = 0.85
# Letters whose stroke or missing dot Unicode does not count as an accent.
_STROKED = str.maketrans("ıøłđ", "iold")
_LOOK_ALIKES = str.maketrans("АВСЕНІЈКМΑΒΕΗΙΚΜΝ", "ABCEHIJKMABEHIKMN")
_RAISED_MARK = re.compile(r"(?<=[^\W\d_⁰¹²³⁴-⁹]{3})(?=[⁰¹²³⁴-⁹ᵃᵇᶜᵈᵉᶠ])")
_PUNCTUATION = re.compile(r"[\s!-/:;?@\[-`{-~‐-‧]+")
_YEAR = re.compile(r"(?<![\d,.])(19[5-9]\d|20\d\d)(?: ?[/–-] ?(?:20)?\d\d)?(?![\d]|[,.]\d)")
_PUBLICATIONS = ("ipcc", "giec", "guidelines", "refinement", "edition", "table", "date", "updated")
_MARKED_WORD = re.compile(r"\b([^\W\d]{4,})\d\b")


def text_of(value: object) -> str:
    """A cell's value as label text. 0 gives no text, as a link to an empty cell shows 0."""
    if isinstance(value, float):
        return f"{value:.15g}" if value else ""
    return " ".join(unicodedata.normalize("NFC", value).split()) if isinstance(value, str) else ""


@lru_cache(maxsize=8192)
def folded(text: str) -> str:
    """Text without its case, accents, punctuation or stray spaces."""
    bare = text.lower() if text.isascii() else _plain_letters(text)
    return " ".join(_PUNCTUATION.sub(" ", bare).split())


def _plain_letters(text: str) -> str:
    letters = unicodedata.normalize("NFKD", _RAISED_MARK.sub(" ", visible(text))).casefold()
    kept = (letter for letter in letters if not unicodedata.combining(letter))
    return "".join(str(unicodedata.decimal(letter, letter)) for letter in kept).translate(_STROKED)


def is_named(label: str, phrases: str) -> bool:
    """Whether a label fits a list of phrases, in a way that a spreadsheet can repeat.

    `a|=b|-c` fits a label that contains `a` or is `b`, unless it contains `c`. Case is ignored.
    """
    text, listed = label.lower(), phrases.split("|")
    if any(phrase[1:] in text for phrase in listed if phrase[0] == "-"):
        return False
    return f"={text}" in listed or any(p in text for p in listed if p[0] not in "=-")


def as_lettering(text: str) -> str:
    """A column's letter without a footnote mark, with Greek or Cyrillic look-alikes made Latin."""
    bare = text.strip().rstrip("*†¹²³⁴⁵⁶⁷⁸⁹")
    return plain(bare).translate(_LOOK_ALIKES) if len(bare) <= len("(A)") else text.strip()


@lru_cache(maxsize=16384)
def recall(printed: str, found: str) -> float:
    """The fraction of the words in `printed` that also occur in `found`, in any known language."""
    words = _words_printed(printed)
    return len(words & _words_found(found)) / len(words) if words else 0.0


@lru_cache(maxsize=8192)
def _words_printed(text: str) -> frozenset[str]:
    return frozenset(folded(text).split())


@lru_cache(maxsize=8192)
def _words_found(text: str) -> frozenset[str]:
    """A text's words and their English meanings, also without a footnote digit at the end."""
    words = [*folded(text).split(), *_MARKED_WORD.findall(folded(text))]
    return frozenset(meaning for word in words for meaning in meanings(word))


def has_word(text: str, words: Iterable[str]) -> bool:
    """Whether a text has one of these English words, in any of the languages that are known."""
    return not _words_found(text).isdisjoint(words)


@lru_cache(maxsize=8192)
def year_in(text: str) -> int | None:
    """The only year in a text, or None. A financial year such as 2021/22 gives its first year."""
    years = set(_YEAR.findall(text))
    return int(years.pop()) if len(years) == 1 and not has_word(text, _PUBLICATIONS) else None


def within(name: str, text: str) -> bool:
    """Whether a text contains a name: as whole words, except in scripts that have no spaces."""
    name, text = folded(name), folded(text)
    if any(unicodedata.east_asian_width(letter) == "W" for letter in name):
        return name in text
    return bool(name) and f" {name} " in f" {text} "


def resembling(text: str, names: Iterable[str]) -> str | None:
    """The name that a text contains, shortens or misspells. None unless exactly one fits."""
    names = list(names)
    held = [name for name in names if within(name, text)]
    held = [name for name in held if not any(name != o and within(name, o) for o in held)]
    for found in (held, [name for name in names if within(text, name)], _misspelt(text, names)):
        if found:
            return found[0] if len(found) == 1 else None
    return None


def _misspelt(text: str, names: list[str]) -> list[str]:
    digits = re.findall(r"\d+", text)
    return [
        name
        for name in names
        if re.findall(r"\d+", name) == digits
        if SequenceMatcher(None, folded(text), folded(name)).ratio() >= _TYPO_SIMILARITY
    ]


def nearest(text: str, names: Iterable[str]) -> str | None:
    by_folded = {folded(name): name for name in names}
    found = get_close_matches(folded(text), by_folded, 1, 0)
    return by_folded[found[0]] if found else None
