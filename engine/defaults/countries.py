"""Find a country by name or code, and the rows of the IPCC tables that apply to it.

`countries.csv` has a row for each ISO 3166-1 country. Its regions rest on the following.

Table 6.10a: the list in Annex 6A.7 of the 2019 chapter (Table 6A.6, p. 6.64). A country that
the list omits has a region only where geography and its listed neighbours leave no doubt, as
for Malta, Madagascar or Barbados, and is marked as assigned. Singapore, North Korea, the
Pacific islands and overseas territories outside Europe have none: each could be argued into
two regions, or resembles no country in the region of its name.

Table 6.4: the IPCC names regions without listing their countries, so every regional row is
this project's assignment, by continent. Where a border is unclear it follows Annex 6A.7, which
puts Armenia, Azerbaijan, Cyprus and Georgia in Europe, and the Caribbean in Latin America.
Bermuda, Greenland, Saint Pierre and Miquelon, and places with no settled population have none.

Tables 2.1 and 2.3: the lists in the annexes of the same edition's chapter 2, even where they
depart from geography. So 2006 has Mexico in North America and Türkiye in Southern Europe, and the
2019 composition has Jamaica in Central America and the United Kingdom in Western Europe. A table
uses the other's list where its own has no answer. Any other country takes its UN geographical
region and is marked as assigned. There is none for places with no settled population, nor where
Table 2.1 has no row: Western Asia in 2006, and Micronesia in 2019.
"""

import difflib
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from ..core.errors import InputError
from .lookup import read_rows

# Names that people use for either of two countries. ISO gives "Congo" to the smaller one.
_AMBIGUOUS = {"congo": ("COD", "COG"), "korea": ("PRK", "KOR"), "virginislands": ("VGB", "VIR")}
_ABBREVIATIONS = {"st": "saint", "rep": "republic", "dem": "democratic"}
_FILLERS = {"the", "of", "and"}

_MAX_SUGGESTIONS = 4
_MIN_SIMILARITY = 0.75
_MIN_FRAGMENT_LETTERS = 4


@dataclass(frozen=True)
class WasteRegion:
    """A country's row in a regional table of solid waste."""

    key: str
    is_assigned: bool
    """The chapter's annexes do not place the country, and the row is this project's choice."""


@dataclass(frozen=True)
class Country:
    """A country and its keys into the default tables. None means that no row applies."""

    name: str
    alpha_3: str
    bod_key: str | None
    """The key of `bod` (Table 6.4)."""
    bod_is_own: bool
    """The row is for this country alone, and not for a region."""
    protein_region: str | None
    """The key of `fpc` and `f_non_con` (Table 6.10a). These values are always regional."""
    protein_region_is_assigned: bool
    """Annex 6A.7 omits the country, and the region is this project's choice."""
    n_hh_key: str
    """The key of `n_hh`: the country's, else its region's, else "" for the general value."""
    n_hh_is_own: bool
    utilisation_name: str | None
    """How the keys of `group_fraction` and `utilisation` begin (Table 6.5)."""
    msw_regions: dict[str, WasteRegion] = field(hash=False)
    """By edition, for Table 2.1. An edition in which no row applies is absent."""
    composition_regions: dict[str, WasteRegion] = field(hash=False)
    """The same for Table 2.3. For 2019 it may be a row of 2006 that was not refined."""
    msw_rate_is_urban: bool
    """Table 2A.1 (2019) has the country in italics: its own rate is per urban resident."""

    def key_in(self, parameter: str) -> str:
        """The key of its default for a parameter that is listed by place, or else ""."""
        keys = {"bod": self.bod_key, "fpc": self.protein_region, "n_hh": self.n_hh_key}
        return keys.get(parameter.removesuffix("_2006")) or ""


@cache
def all_countries() -> tuple[Country, ...]:
    """Every ISO 3166-1 country, in order of its three-letter code."""
    return tuple(_parse(row) for row in read_rows("countries.csv"))


def find_country(text: str | Country) -> Country:
    """The country with this name or ISO code, whatever its case, accents and punctuation.

    If none matches exactly, InputError suggests the nearest names.
    """
    if isinstance(text, Country):
        return text
    plain = _plain(text)
    if plain in _AMBIGUOUS:
        meant = " or ".join(_by_code()[code].name for code in _AMBIGUOUS[plain])
        raise InputError(f"'{text}' could be {meant}. Give the full name or the ISO code.")
    # Punctuation counts in a number: 4.04 is not Kenya's 404.
    found = _spellings().get(text.strip().zfill(3) if plain.isdigit() else plain)
    if found:
        return found
    nearest = _nearest(plain)
    question = f" Did you mean {' or '.join(nearest)}?" if nearest else ""
    raise InputError(
        f"'{text}' is not a known country.{question} "
        "Give its English name or its ISO code, such as Kenya, KE or KEN."
    )


@cache
def country_named(text: str) -> Country | None:
    """As `find_country`, but without a remark in brackets, and None for an unknown name."""
    # The names that we write are found without the slow import of every other spelling.
    if found := next((country for country in all_countries() if country.name == text), None):
        return found
    for name in filter(str.strip, (text, re.sub(r"\(.*\)\s*$", "", text))):
        with suppress(InputError):
            return find_country(name)
    return None


def _parse(row: dict[str, str]) -> Country:
    return Country(
        name=row["name"],
        alpha_3=row["alpha_3"],
        bod_key=row["bod"] or None,
        bod_is_own=row["bod_scope"] == "country",
        protein_region=row["protein_region"] or None,
        protein_region_is_assigned=row["protein_region_source"] == "assigned",
        n_hh_key=row["n_hh"],
        n_hh_is_own=row["n_hh_scope"] == "country",
        utilisation_name=row["utilisation"] or None,
        msw_regions=_regions(row, "msw"),
        composition_regions=_regions(row, "composition"),
        msw_rate_is_urban=row["msw_rate_per"] == "urban",
    )


def _regions(row: dict[str, str], column: str) -> dict[str, WasteRegion]:
    return {
        edition: WasteRegion(key, row[f"{column}_{edition}_source"] == "assigned")
        for edition in ("2006", "2019")
        if (key := row[f"{column}_{edition}"])
    }


@cache
def _by_code() -> dict[str, Country]:
    return {country.alpha_3: country for country in all_countries()}


@cache
def _spellings() -> dict[str, Country]:
    """Every name and code in its plain form."""
    import pycountry  # Slow to import, and most commands never look a country up.

    fields = ("name", "official_name", "common_name", "alpha_2", "alpha_3", "numeric")
    spellings = {}
    for row in read_rows("countries.csv"):
        iso = pycountry.countries.get(alpha_3=row["alpha_3"])
        iso_names = [getattr(iso, attribute, "") for attribute in fields]
        for name in filter(None, [row["name"], *row["other_names"].split(";"), *iso_names]):
            spellings[_plain(name)] = _by_code()[row["alpha_3"]]
    return spellings


def _plain(text: str) -> str:
    """Lower-case letters and digits only, with abbreviations spelt out and fillers dropped."""
    decomposed = unicodedata.normalize("NFKD", text).casefold()
    unaccented = "".join(char for char in decomposed if not unicodedata.combining(char))
    words = re.findall(r"[^\W_]+", unaccented)
    if len(words) == 1:  # "ST" and "AND" are codes.
        return str(words[0])
    return "".join(_ABBREVIATIONS.get(word, word) for word in words if word not in _FILLERS)


def _nearest(plain: str) -> list[str]:
    """Countries with a name that is like the text, then those with one that contains it."""
    names = [name for name in _spellings() if len(name) >= _MIN_FRAGMENT_LETTERS]
    near = difflib.get_close_matches(plain, names, _MAX_SUGGESTIONS, _MIN_SIMILARITY)
    if len(plain) >= _MIN_FRAGMENT_LETTERS:
        near += sorted((name for name in names if plain in name), key=len)
    return list(dict.fromkeys(_spellings()[name].name for name in near))[:_MAX_SUGGESTIONS]
