"""Tell which quantity an indicator is, from its name.

A name is accepted only if every word of it is known to leave the quantity as it is. So
"Population, female" and "GDP per capita" are passed over, and so is any name not foreseen.
"""

from __future__ import annotations

import re
from functools import lru_cache
from pathlib import PurePath
from typing import NamedTuple

from ...core.units import MASS, MULTIPLE, PEOPLE, TIME, kind_of, parse_unit, units_in, words_of
from ...core.wording import folded
from .indicators import Indicator
from .industries import industry_of

POPULATION, URBAN_FRACTION, GDP = "population", "urban_fraction", "gdp_million_dollars"
PROTEIN, PRODUCTION = "protein_kg_per_person_year", "production"
URBAN_PEOPLE = "urban_population"
"""Read only to work out the urban share."""

SANITATION_SYSTEMS = ("sewer", "septic", "latrine", "other", "none")
_CODES = {
    "sp pop totl": "population",
    "sp urb totl": "urban population people",
    "sp urb totl in zs": "urban %",
    "ny gdp mktp kd": "gdp constant dollars",
    "ny gdp mktp cd": "gdp current dollars",
    "pop n": "population thousands",
    "prop u": "urban %",
} | {
    f"san {short} {area[0]}": f"sanitation {area} {system} %"
    for area in ("urban", "rural")
    for short, system in zip(
        ("sew", "sep", "lat", "unimp", "od"),
        SANITATION_SYSTEMS,
        strict=True,
    )
}
_SERIES_CODE = re.compile(r"\[[A-Z]{2}(\.\w+)+\]|\| *\d\w{3,} *(?=\|)")
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), words)
    for pattern, words in (
        (r"_", " "),
        (r"\b(US ?)?\$(US\b)?|\$|\busd\b|\b(u\.?s\.? )?dollars?\b|\bus(?= infl)", " dollars "),
        (r"gross domestic product|\bpib\b", "gdp"),
        (r"inflation.adjusted|\breal\b|\bconstantes?\b|\bconstants\b", "constant"),
        (r"\bnominal\b", "current"),
        (r"purchasing power parity|\binternational\b|\bint\b", "ppp"),
        (r"\b(pop|poblaci[oó]n|popula[cç][aã]o)\b", "population"),
        (r"\burba(n[ao]|ine?|ni[sz]ation)\b", "urban"),
        (r"\bprot[eé][ií]n[ae]?s?\b", "protein"),
        (r"\bproduc(ci[oó]n|[cç][aã]o)\b", "production"),
        (r"\b(food )?available for consumption", "supply"),
        (r"\bopen defa?ecation|\bno (facility|toilet)", "sanitation none"),
        (r"(?<=latrine)s? (and|or) other( improved)?", ""),
        (r"\bunimproved\b", "other"),
        (r"\bsewer(s|ed|age)\b", "sewer"),
        (r"\blatrines\b", "latrine"),
        (r"\b(as of )?(1(st)? (july|january)|(july|january) 1)\b", ""),
        (r"\bpct\b", "%"),
        (r"\bbn\b", "billion"),
    )
]


def _vocabulary(words: str) -> frozenset[str]:
    return frozenset(words.split())


_ANY = _vocabulary("the of in de en total totale all national country value annual and at")
_HEADS = _vocabulary(
    "population both sex sexes age ages mid midyear year est proj estimate "
    "estimates estimated historical census variant medium no size / m k"
)
SHARE_WORDS = _vocabulary("% share fraction proportion rate coverage")
_URBAN = SHARE_WORDS | _vocabulary("urban living residing area areas level")
_GDP = _vocabulary("gdp dollars constant current price prices market ppp trillion m k b / year yr")
_PROTEIN = _vocabulary(
    "protein supply quantity available availability daily yearly average dietary food grand /"
)
_SANITATION = SHARE_WORDS | _vocabulary(
    "sanitation population people using practicing practising with connected connection "
    "connections to tank tanks pit improved facility facilities system systems area areas"
)
_NO_PRODUCT = _vocabulary(
    "index value yield growth share change capita % / emissions area price losses per cost"
)
_PRODUCTION = re.compile(r"\b(production( quantity| volume)?|produced|output)( of)?\b", re.I)
_PART_OF_POPULATION = re.compile(
    r"\b(urban|rural|male|female|adult|child|slum) population|population (served|connected|aged)"
)
_PUBLISHERS = re.compile(r"(?i)world.?bank|gapminder|owid|fao(stat)?|wpp|\d+|\bdata\b|\btable\b")


class Quantity(NamedTuple):
    key: str
    words: tuple[str, ...]
    """The words of its name, with one spelling for each meaning."""
    item: str = ""
    title: str = ""
    """The title, tab or file name that names it, where the table does not."""


@lru_cache(maxsize=4096)
def words_in(text: str) -> tuple[str, ...]:
    """A text's words. Only units of mass keep their capitals, since Mg is not mg."""
    text = _SERIES_CODE.sub(" ", _CODES.get(folded(text), text))
    for pattern, words in _PHRASES:
        text = pattern.sub(words, text)
    return tuple(w if w in ("Mg", "Mt", "MT") else w.lower() for w in words_of(text))


def quantity_of(indicator: Indicator) -> Quantity | None:
    if found := _named(indicator.name, indicator):
        is_of_part = found.key == POPULATION and _is_titled_as_part(indicator)
        return None if is_of_part else found
    table = indicator.table
    if indicator.name and not parse_unit(indicator.name.strip("()[]")):
        return _product_under_title(indicator)
    # A title that is not understood may say "Female population", whatever the file is called.
    names = table.titles[:1] or [table.cells.tab, PurePath(table.file).stem]
    for title in filter(None, names):
        text = f"{_PUBLISHERS.sub(_unless_a_multiple, title)}, {indicator.name}".strip(", ")
        if found := _named(text, indicator):
            return found._replace(title=title)
    return None


def _is_titled_as_part(indicator: Indicator) -> bool:
    """Whether a bare "Population" stands under a title such as "Urban population"."""
    title = " ".join(words_in(" ".join([*indicator.table.titles[:1], indicator.table.cells.tab])))
    rest, parts = _PART_OF_POPULATION.subn("", title)
    is_whole = "total" in words_in(str(indicator)) or re.search(r"total|population|\band\b", rest)
    return bool(parts) and not is_whole


def _unless_a_multiple(found: re.Match[str]) -> str:
    return found[0] if found[0].strip("0") in ("", "1") and len(found[0]) > 1 else " "


def _named(name: str, indicator: Indicator) -> Quantity | None:
    words = (*words_in(name), *words_in(indicator.item))
    if "production" in words or _PRODUCTION.search(name):
        return _production(name, indicator)
    country = indicator.table.country
    own = {*words_in(country.name), country.alpha_3.lower()} if country else set()
    said = {w for w in (*words, *words_in(indicator.unit)) if w not in _ANY and w not in own}
    key = _key({word for word in said if not re.fullmatch(r"(19|20)\d\d", word)})
    if key == URBAN_PEOPLE and indicator.has_percent_signs:
        key = URBAN_FRACTION
    return Quantity(key, words) if key and not _is_look_alike(key, " ".join(words)) else None


def _is_look_alike(key: str, name: str) -> bool:
    """Whether harmless words together name something else: growth, land, a share of everyone."""
    if key in (URBAN_FRACTION, URBAN_PEOPLE):
        is_land = "area" in name and not re.search("population|people|living", name)
        return is_land or ("annual" in name and "%" in name)
    return key.endswith("_fraction") and bool(re.search(r"of (the )?(total|national|all)", name))


def _key(words: set[str]) -> str:
    def only(vocabulary: frozenset[str], *kinds: str) -> bool:
        return all(word in vocabulary or kind_of(word) in kinds for word in words)

    if "protein" in words:
        is_whole_country = not words.isdisjoint({"t", "tonnes", "tons", "kt"})
        return PROTEIN if only(_PROTEIN, MASS, PEOPLE, TIME) and not is_whole_country else ""
    if "gdp" in words:
        return GDP if only(_GDP, MULTIPLE) else ""
    areas, systems = words & {"urban", "rural"}, words.intersection(SANITATION_SYSTEMS)
    if len(areas) == len(systems) == 1 and only(_SANITATION | areas | systems):
        is_a_count = words.isdisjoint(SHARE_WORDS) and not words.isdisjoint(
            {"population", "people"}
        )
        return "" if is_a_count else f"{areas.pop()}_{systems.pop()}_fraction"
    if "urban" in words and only(_URBAN | _HEADS, PEOPLE, MULTIPLE):
        if {"rate", "/"} <= words:
            return ""
        is_share = not words.isdisjoint(SHARE_WORDS) or words == {"urban"}
        return URBAN_FRACTION if is_share else URBAN_PEOPLE
    is_named = not words.isdisjoint({"population", "inhabitants", "habitantes", "habitants"})
    return POPULATION if is_named and "/" not in words and only(_HEADS, PEOPLE, MULTIPLE) else ""


def _production(name: str, indicator: Indicator) -> Quantity | None:
    bare = _SERIES_CODE.sub("", name).replace("_", " ").replace("(T)", "(t)")
    stated = [unit.text for unit in units_in(re.sub(r"\|+", ";", bare))]
    if not stated and (last := re.search(r"(?i)production (.+)", bare)) and parse_unit(last[1]):
        stated = [last[1]]
    for text in stated:
        bare = re.sub(rf"(\bin )?(?<!\w){re.escape(text)}(?!\w)", "", bare)
    bare = _PRODUCTION.sub("", re.sub(r"(?i)\bproduc(ci[oó]n|[cç][aã]o)( de)?\b", "", bare))
    product = " ".join(re.sub(r"\(\s*\)|\[\s*\]", "", bare).split()).strip(" ,;:|-–")
    if bool(product) == bool(indicator.item) or not _NO_PRODUCT.isdisjoint(words_in(product)):
        return None
    words = tuple(word for text in stated for word in words_in(text))
    return Quantity(PRODUCTION, words, product or indicator.item)


def _product_under_title(indicator: Indicator) -> Quantity | None:
    """A column such as "Beer (t)" is production if the table's title says so."""
    titles = [title for title in indicator.table.titles[:1] if "production" in words_in(title)]
    if not titles or not _NO_PRODUCT.isdisjoint(set(words_in(titles[0])) - {"/"}):
        return None
    found = _production(indicator.name, indicator)
    return found._replace(title=titles[0]) if found and industry_of(found.item) else None
