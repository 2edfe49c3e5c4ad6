"""The rows of the 1996 tables that apply to a country.

The Workbook names regions without listing their countries, so they are this project's assignment,
by way of the regions of the 2006 Table 2.3. Türkiye is in Europe, as in Table 6-9.
"""

from .countries import Country
from .lookup import Default, of_parameter

_NAMES = {"CZE": "Czech Republic", "RUS": "Russia", "TUR": "Turkey"}
_SOVIET_ASIA = {"ARM", "AZE", "GEO", "KAZ", "KGZ", "TJK", "TKM", "UZB"}
_LATIN_AMERICA = {"Caribbean", "Central America", "South America"}

_SOUTH = "Asia, Middle East, Latin America"
_NORTH = "North America, Europe, Former USSR, Oceania"


def name_of(country: Country) -> str:
    """The country's name as the keys of the 1996 tables spell it."""
    return _NAMES.get(country.alpha_3, country.name)


def row_of(parameter: str, country: Country) -> Default | None:
    """The country's own row, or else its region's. The row may have no value.

    A country that is listed only for some industries gets None, not the "other" row.
    """
    rows = {found.key: found for found in of_parameter(parameter)}
    name = name_of(country)
    if any(key.startswith(f"{name}, ") for key in rows):
        return None
    return next((rows[key] for key in (name, *_regions(country)) if key in rows), None)


def _regions(country: Country) -> tuple[str, ...]:
    """The keys of the country's regions in Table 6-5, and in Tables 6-7 and 6-8."""
    region = country.composition_regions.get("2006")
    if region is None:
        return ()
    if "Africa" in region.key:
        return "Africa", "Other Africa"
    if region.key in _LATIN_AMERICA or country.alpha_3 == "MEX":
        return _SOUTH, "Latin America and Caribbean"
    if "Asia" in region.key and country.alpha_3 not in _SOVIET_ASIA:
        return _SOUTH, "Other Asia"
    return _NORTH, *([region.key] if region.key == "Australia and New Zealand" else [])
