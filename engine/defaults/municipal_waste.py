"""A country's municipal waste by the IPCC's chapter 2: how much, where it goes, and what is in it.

Table 2A.1 prints up to three years. A figure is interpolated between them and held outside them.
A country's own years are never mixed with its region's, as the step between the two would look
like a trend.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from .countries import Country, WasteRegion
from .lookup import Default, of_parameter, published

WasteQuantity = Literal["generation", "disposal", "incinerated", "composted"]
PrintedYears = dict[int, Default]

EDITIONS = ("2019", "2006")
COMPONENTS = (
    *("food", "garden", "paper", "wood", "textiles", "nappies"),
    *("rubber_leather", "plastic", "metal", "glass", "other"),
)

_OWN = "country_"
# The parameters that add up to each year's figure. A country's have `_OWN` before these names.
_PARAMETERS: dict[tuple[str, WasteQuantity], dict[int, tuple[str, ...]]] = {
    ("2019", "generation"): {
        1990: ("msw_generation_1990",),
        2000: ("msw_generation_2000",),
        2010: ("msw_generation",),
    },
    ("2019", "disposal"): {
        1990: ("to_swds_1990",),
        2000: ("to_swds_2000",),
        2010: ("open_dumped", "landfilled"),
    },
    ("2019", "incinerated"): {2000: ("incinerated_2006",), 2010: ("incinerated",)},
    ("2019", "composted"): {2000: ("composted_2006",), 2010: ("composted",)},
    ("2006", "generation"): {1990: ("msw_generation_1990_2006",), 2000: ("msw_generation_2006",)},
    ("2006", "disposal"): {1990: ("to_swds_1990_2006",), 2000: ("to_swds_2006",)},
    ("2006", "incinerated"): {2000: ("incinerated_2006",)},
    ("2006", "composted"): {2000: ("composted_2006",)},
}
_UNSPECIFIED = {2000: "other_management_2006", 2010: "other_management"}
_MOST = 0.5
_DEVELOPED_REGIONS = ("Europe", "Northern America", "Australia and New Zealand")


@dataclass(frozen=True)
class MunicipalWaste:
    """The rows of one edition's tables that apply to a country."""

    country: Country
    edition: str

    @property
    def composition_region(self) -> WasteRegion | None:
        return self.country.composition_regions.get(self.edition)

    @property
    def is_urban(self) -> bool:
        """Whether the rate of generation is for the urban population only (2019, p. 2.6)."""
        if published(f"{_OWN}msw_generation", self.country.alpha_3):
            return self.country.msw_rate_is_urban
        region = self.country.msw_regions.get("2019")
        return region is None or not region.key.endswith(_DEVELOPED_REGIONS)

    def own(self, quantity: WasteQuantity) -> PrintedYears:
        return _printed(self.edition, quantity, _OWN, self.country.alpha_3)

    def region(self, quantity: WasteQuantity) -> WasteRegion | None:
        return self.country.msw_regions.get(self._regional_edition(quantity))

    def regional(self, quantity: WasteQuantity) -> PrintedYears:
        region, edition = self.region(quantity), self._regional_edition(quantity)
        return _printed(edition, quantity, "", region.key) if region else {}

    def _regional_edition(self, quantity: WasteQuantity) -> str:
        """2006 serves the Pacific islands, for which the 2019 tables print nothing."""
        region = self.country.msw_regions.get(self.edition)
        is_printed = region and _printed(self.edition, _leading(quantity), "", region.key)
        return self.edition if is_printed else "2006"

    def is_own(self, quantity: WasteQuantity) -> bool:
        return bool(self.own(_leading(quantity)))

    def years(self, quantity: WasteQuantity) -> PrintedYears:
        """The printed figures by year: the country's own, or else its region's."""
        return self.own(quantity) if self.is_own(quantity) else self.regional(quantity)

    def composition(self) -> dict[str, Default]:
        """The printed share of each component: the country's own, or else its region's.

        Table 2A.2 prints 0 for what a country did not report. So a row with no plastics, or with
        most of the waste under "other", is passed over.
        """
        own = _shares(_OWN, "", self.country.alpha_3) if self.edition == "2019" else {}
        if own and "plastic" in own and own["plastic"].value and not _is_most(own.get("other")):
            return own
        if not (region := self.composition_region):
            return {}
        # The 2019 table leaves the Caribbean and the rest of Oceania as they were in 2006.
        refined = _shares("", "", region.key) if self.edition == "2019" else {}
        return refined or _shares("", "_2006", region.key)


def in_year(printed: PrintedYears, year: int) -> Default:
    """The figure of one year: interpolated between the printed years, and held outside them."""
    before = max((y for y in printed if y <= year), default=min(printed))
    after = min((y for y in printed if y >= year), default=max(printed))
    first, last = printed[before], printed[after]
    if before == after:
        return first
    assert first.value is not None and last.value is not None
    value = first.value + (last.value - first.value) * (year - before) / (after - before)
    label = f"{place_of(first)}, interpolated between {before} and {after}"
    return replace(first, value=float(f"{value:.10g}"), label=label)


@cache
def everywhere(quantity: WasteQuantity, year: int) -> tuple[Default, ...]:
    """The figure of every country and region in one year, by either edition."""
    return tuple(in_year(printed, year) for printed in _all_places(quantity))


def place_of(found: Default) -> str:
    return found.label.partition(",")[0]


@cache
def _all_places(quantity: WasteQuantity) -> list[PrintedYears]:
    places = dict.fromkeys(
        (edition, prefix, found.key)
        for edition in EDITIONS
        for prefix in (_OWN, "")
        for names in _PARAMETERS[edition, quantity].values()
        for found in of_parameter(prefix + names[0])
    )
    return list(filter(None, (_printed(e, quantity, prefix, key) for e, prefix, key in places)))


def _printed(edition: str, quantity: WasteQuantity, prefix: str, key: str) -> PrintedYears:
    """A place's figures. A 0 is none in a year with most of the waste under "unspecified"."""
    years = {}
    for year, names in _PARAMETERS[edition, quantity].items():
        parts = [found for name in names if (found := published(prefix + name, key))]
        value = round(sum(part.value or 0.0 for part in parts), 10)
        unspecified = published(prefix + _UNSPECIFIED.get(year, ""), key)
        if parts and (value or not _is_most(unspecified)):
            years[year] = replace(parts[0], value=value, label=f"{place_of(parts[0])}, in {year}")
    return years


def _leading(quantity: WasteQuantity) -> WasteQuantity:
    """All shares come from the place that has disposal, so that they never exceed the waste."""
    return "generation" if quantity == "generation" else "disposal"


def _shares(prefix: str, suffix: str, key: str) -> dict[str, Default]:
    found = {name: published(f"{prefix}{name}_share{suffix}", key) for name in COMPONENTS}
    return {name: share for name, share in found.items() if share}


def _is_most(share: Default | None) -> bool:
    return share is not None and (share.value or 0.0) > _MOST
