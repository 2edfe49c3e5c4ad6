"""Read a unit from a heading in English, Spanish, French or Portuguese, and convert it.

A unit is a whole part of a heading: all of a cell, what stands in brackets, or what follows a
comma or "in". So the word "thousand" in "(rounded to the nearest thousand)" is no unit.
"""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

MASS, VOLUME, PEOPLE, TIME, RATIO, MULTIPLE = "mass", "volume", "people", "time", "ratio", "times"

DAYS_IN_A_YEAR = 365
"""As in the IPCC's equations."""
KG_PER_GG = 1e6

# Sizes are in kg, m3, people, years and fractions. Words with a capital are case-sensitive.
_WORDS = {
    (MASS, 1e-6): "mg milligram miligramo milligramme miligrama",
    (MASS, 1e-3): "g gr gram gramme gramo grama",
    (MASS, 0.45359237): "lb pound",
    (MASS, 1.0): "kg kilo kilogram kilogramme kilogramo quilograma",
    (MASS, 1e3): "t Mg ton tonne tonelada tn megagram",
    (MASS, 1e6): "gg kt kton ktonne kiloton kilotonne kilotonelada quilotonelada gigagram "
    "gigagramme gigagramo gigagrama",
    (MASS, 1e9): "tg Mt mmt mton mtonne megaton megatonne megatonelada teragram",
    (VOLUME, 1e-3): "l litre liter litro",
    (VOLUME, 0.1): "hl hectolitre hectoliter hectolitro",
    (VOLUME, 1.0): "m3 kl",
    (VOLUME, 1e3): "ML megalitre megaliter dam3",
    (VOLUME, 1e6): "hm3",
    (PEOPLE, 1.0): "cap capita person people inhabitant inh hab habitant habitante persona "
    "personne pessoa pers head resident number",
    (TIME, 1.0): "yr y year annum a an annee ano",
    (TIME, 1 / 12): "month mo moi mes",
    (TIME, 7 / DAYS_IN_A_YEAR): "week semana semaine",
    (TIME, 1 / DAYS_IN_A_YEAR): "day d dia jour j",
    (TIME, 1 / 24 / DAYS_IN_A_YEAR): "h hr hour hora heure",
    (RATIO, 1.0): "fraction fraccion fracao",
    (RATIO, 0.01): "% percent percentage porcentaje pourcentage percentagem porcentagem",
    (MULTIPLE, 1e2): "hundred",
    (MULTIPLE, 1e3): "thousand mil mile mille millier milhare millare 1e3",
    (MULTIPLE, 1e5): "lakh",
    (MULTIPLE, 1e6): "million millon millone milhao milhoe mio mln mn 1e6",
    (MULTIPLE, 1e7): "crore",
    (MULTIPLE, 1e9): "billion milliard bilhao bilhoe 1e9",
}
_KNOWN = {word: meaning for meaning, words in _WORDS.items() for word in words.split()}
_SPELLINGS = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"\b(per ?cent|pour ?cent|por ci?ento)\b", " % "),
        (r"(\bx ?|\b)(1[ ,.]?000[ ,.]?000|10 ?\^? ?6|1e\+?0?6)\b", " 1e6 "),
        (r"(\bx ?|\b)(1[ ,.]?000|10 ?\^? ?3|1e\+?0?3)s?\b|(?<![\d,.])['’]?000'?s?\b", " 1e3 "),
        (r"\bcubic met(re|er)s?|\bmetr[eo]s? cub(e|ico)s?|\bm ?\^ ?3|\bcu\.? ?m\b", "m3"),
        (r"\b(metric|metricas?|metriques?)\b", ""),
        (r"\b(per|par|por|al)\b", "/"),
        (r"\b([a-z]{1,6}3?)\^?[-−]1\b", r"/\1"),
        (r"\bm ?\^?[-−]3\b", "/m3"),
    )
]
_GLUED = re.compile(r"\b(kg|Gg|kt|Mt|mg|g|t)(?=[A-Z]{2}|[CN]\b|N2O|product)")
_TOKEN = re.compile(r"[%/]|[^\W_]+")
_BRACKETED = re.compile(r"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]")
_BEFORE_A_UNIT = re.compile(r"[:;\n]|,(?!\d{3})| [-–] |(?:^|\s)(?:in|en|em)\s", re.IGNORECASE)
_JOINTS = {"of", "de", "d", "in", "en", "em"}
_REMARKS = frozenset(
    {"rounded", "converted", "not", "no", "to", "from", "see", "source", "was", "were", "are", "is"}
    | {"original", "originally", "fuente", "fonte", "convertido", "convertidas", "converti", "pas"}
)
_FOREIGN = re.compile(r"\b(gal(lon)?s?|bbl|barrels?|quinta(ls?|les|ux)|short tons?|ft3|Mm3)\b")
_CO2_EQ = re.compile(r"co ?2[ _-]*\(?e(q|\b)|\beq\w*[ .-]*(de |en |em )?co ?2|dioxide equiv")
_MOST_WORDS = 4


class Unit(NamedTuple):
    text: str
    kind: str = ""
    """What it measures, such as MASS. Empty for text that looks like a unit but is unknown."""
    size: float = 1.0
    per: tuple[tuple[str, float], ...] = ()
    """The kind and size of each thing that it is divided by."""


WHOLE = Unit("fraction", RATIO)


def factor(found: Unit, printed: Unit) -> float | None:
    """The factor from the unit `found` to `printed`. None if they measure different things.

    What a heading leaves out, such as "per year", is taken to be as printed.
    """
    if RATIO in (found.kind, printed.kind) and found.kind != MULTIPLE:
        one, other = _as_ratio(found), _as_ratio(printed)
        return _tidy(one / other) if one and other else None
    if found.kind == MULTIPLE:
        size = found.size / printed.size if printed.kind == PEOPLE else found.size
    elif found.kind == printed.kind:
        size = found.size / printed.size
    else:
        return None
    divisors = {TIME: 1.0} | dict(printed.per)
    if any(kind not in divisors for kind, _ in found.per):
        return None
    return _tidy(size * math.prod(divisors[kind] / by for kind, by in found.per))


def _as_ratio(unit: Unit) -> float | None:
    if unit.kind == MASS and [kind for kind, _ in unit.per] == [MASS]:
        return unit.size / unit.per[0][1]
    return unit.size if unit.kind == RATIO else None


def _tidy(number: float) -> float:
    return float(f"{number:.14g}")


def is_conversion(number: float) -> bool:
    """Whether a factor, or its inverse, turns one common unit into another."""
    usual = (1, DAYS_IN_A_YEAR, 365.25, 366, 12, 24, 52, 3600, 86400)
    powers = (math.log10(abs(number) * n**sign) for n in usual for sign in (1, -1) if number)
    return any(abs(power - round(power)) < 1e-9 for power in powers)


def is_co2_eq(text: str) -> bool:
    return bool(_CO2_EQ.search(_plain(text).lower()))


@lru_cache(maxsize=8192)
def units_in(text: str) -> tuple[Unit, ...]:
    """The units that one cell of a heading states."""
    if "=" in text:
        return ()  # A printed formula.
    parts = [(inner, True) for inner in _BRACKETED.findall(text)]
    parts += [(_BRACKETED.sub(" ", text) if parts else text, False)]
    found = []
    for part, is_bracketed in parts:
        pieces = [piece.strip() for piece in _BEFORE_A_UNIT.split(part) if piece.strip()]
        if not _REMARKS.isdisjoint(word.lower() for word in words_of(part)):
            pieces = []
        for piece in pieces:
            if unit := parse_unit(piece):
                found.append(unit)
            elif _looks_like_a_unit(piece, is_bracketed):
                found.append(Unit(piece))
    return tuple(found)


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit | None:
    """Parse a text that is only a unit, such as `1000 t product/yr`. Any other text gives None."""
    first, *rest = _terms(words_of(text))
    if not (measure := _measure(first) if first else (MULTIPLE, 1.0) if rest else None):
        return None
    kind, size = measure
    is_symbol = first[:1] in (["T"], ["L"], ["l"], ["G"]) and all(len(w) < 3 for w in first)
    if kind == TIME or (is_symbol and not rest):
        return None
    if kind == RATIO:
        return Unit(text, kind, size)
    per: list[tuple[str, float]] = []
    for term in filter(None, rest):
        if len(term) > 1 and (last := _meaning(term[-1])) and last[0] == TIME:
            term, per = term[:-1], [*per, last]  # As in g/hab.día
        if (divisor := _measure(term)) is None or divisor[0] in (RATIO, MULTIPLE):
            return None
        per.append(divisor)
    return Unit(text, kind, size, tuple(per))


def mass_in(text: str) -> Unit | None:
    """The first unit of mass anywhere in a label, as in "Total emissions kt CO2 eq"."""
    words, times = words_of(text), 1.0
    for word in (word for word in words if word.lower() not in _JOINTS and word not in "TG"):
        kind, size = _meaning(word) or ("", 1.0)
        if kind == MASS:
            return Unit(word if times == 1 else f"{times:,.0f} {word}", MASS, times * size)
        times = times * size if kind == MULTIPLE else 1.0
    return None


def kind_of(word: str) -> str:
    """The kind of unit that a word names, such as MASS. Empty for any other word."""
    return (_meaning(word) or ("",))[0]


@lru_cache(maxsize=8192)
def words_of(text: str) -> list[str]:
    """A text's words, without accents and with one spelling of "per", "%" and powers of ten."""
    text = _GLUED.sub(r"\1 ", _plain(text))
    for pattern, plain in _SPELLINGS:
        text = pattern.sub(plain, text)
    return _TOKEN.findall(text)


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _terms(words: Iterable[str]) -> Iterator[list[str]]:
    term: list[str] = []
    for word in (*words, "/"):
        if word == "/":
            yield term
        term = [] if word == "/" else [*term, word]


def _meaning(word: str) -> tuple[str, float] | None:
    lower = word.lower()
    spellings = (word, lower, lower.removesuffix("s") if len(lower) > 2 else "")
    return next((_KNOWN[spelling] for spelling in spellings if spelling in _KNOWN), None)


def _measure(words: list[str]) -> tuple[str, float] | None:
    """The kind and size of a phrase such as `1000 t product`: multiples, a unit, a substance."""
    times = 1.0
    for at, word in enumerate(words):
        kind, size = _meaning(word) or ("", 1.0)
        if kind == MULTIPLE:
            times *= size
        elif times == 1 or word.lower() not in _JOINTS:
            substance = words[at + 1 :]
            is_long = len(substance) > _MOST_WORDS or any(
                kind_of(other) in (MASS, MULTIPLE) for other in substance
            )
            return None if not kind or (is_long and kind != RATIO) else (kind, times * size)
    return (MULTIPLE, times) if times != 1 else None


def _looks_like_a_unit(text: str, is_bracketed: bool) -> bool:
    words = words_of(text)
    if len(words) > (3 * _MOST_WORDS if is_bracketed else _MOST_WORDS + 1):
        return False
    has_part = any(len(word) > 1 and kind_of(word) not in ("", RATIO) for word in words)
    return bool(_FOREIGN.search(text)) or ("/" in text and has_part)
