"""Pick one country out of the places that a file lists."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

from ...core.wording import folded, within
from ...defaults.countries import Country, all_countries, country_named

_REMARK = re.compile(r"(.+?)\s*[(\[]([^()\[\]]*)[)\]]")
_MAINLAND = "china mainland"
_SPELLINGS = {
    _MAINLAND: "CHN",
    "china hong kong sar": "HKG",
    "china macao sar": "MAC",
    "china taiwan province of": "TWN",
    "hong kong sar china": "HKG",
    "macao sar china": "MAC",
    "micronesia fed sts": "FSM",
    "micronesia country": "FSM",
}
_OFFICIAL_FORM = re.compile(r"the|.*\b(of|of the|part)")
_UNITED_STATES = re.compile(r"\bU\.S\.(?! ?(\$|dollar))|\bUSA\b", re.IGNORECASE)


class Place(NamedTuple):
    """What a row says of its place."""

    names: tuple[str, ...]
    codes: tuple[str, ...]
    own_codes: tuple[str, ...] = ()

    def __str__(self) -> str:
        return next(iter((*self.names, *self.codes, *self.own_codes)), "")


@lru_cache(maxsize=4096)
def country_of(text: str) -> Country | None:
    """The country with this name or code. "Sudan (former)" and "China (FAO)" are other places."""
    text = _SPELLINGS.get(folded(text), text.lstrip("'"))
    if not (found := _REMARK.fullmatch(text)):
        return country_named(text)
    if _OFFICIAL_FORM.fullmatch(folded(found[2])):
        return country_named(text)
    country = country_named(found[1])
    return country if country and country is country_named(found[2]) else None


def country_at(place: Place) -> Country | None:
    """A place's country by its name, or else by its code."""
    return _first(place.names) or _first(place.codes)


def places_of(country: Country, places: Collection[Place]) -> set[Place]:
    """The places that are this country. Where a region bears its name, the code tells."""
    found = {place for place in places if country_at(place) == country}
    if any(_first(place.codes) == country for place in found):
        found = {place for place in found if not place.codes or _first(place.codes) == country}
    # FAO's "China" takes in Hong Kong, Macao and Taiwan.
    return {place for place in found if folded(str(place)) == _MAINLAND} or found


def countries_mentioned(text: str) -> list[Country]:
    """The countries that a title names."""
    named = [country for country in all_countries() if within(country.name, text)]
    named = [c for c in named if not any(c != o and within(c.name, o.name) for o in named)]
    states = country_named("United States") if _UNITED_STATES.search(text) else None
    return [*named, states] if states else named


def _first(texts: Iterable[str]) -> Country | None:
    return next(filter(None, map(country_of, texts)), None)
