"""The countries whose defaults another country can borrow."""

from functools import lru_cache

from ..core.errors import InputError, mentions_in
from ..defaults.countries import Country, all_countries, country_named
from ..formsets.common.starter import Remark
from ..formsets.registry import DEFAULT_FORMS, FORM_SETS
from ..workbook.layout.sector.positions import SECTOR

_ANY_YEAR, _ANY_POPULATION = 2020, 1e6


@lru_cache(maxsize=64)
def similar_countries(name: str, forms: str) -> dict[str, list[str]]:
    """The names under each heading, the nearest first. Empty if the country lacks nothing.

    Each is tried with the starter itself, so none is offered that the starter would refuse.
    """
    # A sector borrows the same shares of Table 6.5 as the wastewater sheets do.
    forms, country = DEFAULT_FORMS if forms == SECTOR else forms, country_named(name)
    if not country or forms not in FORM_SETS:
        return {}
    remarks = _remarks(forms, country, None) or []
    if not any("like" in mentions_in(remark.text) for remark in remarks):
        return {}
    others = [other for other in all_countries() if _remarks(forms, country, other) is not None]
    others.sort(key=lambda other: (-_nearness(country, other), other.name))
    groups = {
        "In the same region": [other.name for other in others if _nearness(country, other)],
        "Elsewhere": [other.name for other in others if not _nearness(country, other)],
    }
    return {heading: names for heading, names in groups.items() if names}


def _remarks(forms: str, country: Country, like: Country | None) -> list[Remark] | None:
    """None if the starter refuses."""
    code, options = FORM_SETS[forms], {"like": like}
    try:
        given = map(options.get, code.start_options)
        return code.start(country, _ANY_YEAR, _ANY_POPULATION, *given).remarks if code.start else []
    except InputError:
        return None


def _nearness(one: Country, other: Country) -> int:
    """2 in the same subregion of Table 2.1, such as Eastern Africa. 1 in that of Table 6.10a."""
    regions = [country.msw_regions.get("2019") for country in (one, other)]
    if regions[0] and regions[1] and regions[0].key == regions[1].key:
        return 2
    return int(bool(one.protein_region) and one.protein_region == other.protein_region)
