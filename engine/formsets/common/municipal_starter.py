"""One amount of municipal waste and one composition, for landfills, composting and burning."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar

from ...core.errors import InputError
from ...core.formatting import format_choices, format_list
from ...defaults.countries import WasteRegion
from ...defaults.lookup import Default, default
from ...defaults.municipal_waste import (
    EDITIONS,
    MunicipalWaste,
    PrintedYears,
    WasteQuantity,
    place_of,
)
from .starter import NO_DEFAULT, Starter, StarterRow, or_give, tidy, value_of

# A country's own figure draws a remark if it is this many times its region's, or the reverse.
_FAR_FROM_REGION = 2


@dataclass
class MunicipalStarter(Starter):
    """Takes the latest tables of chapter 2, so that all of a country's starters agree."""

    PEOPLE_SHEET: ClassVar[str]
    """Where to enter the number of people to whom the waste per person applies."""

    urban_percent: float | None = field(default=None, kw_only=True)
    edition: str | None = field(default=None, kw_only=True)
    """`2006` keeps to the tables of the 2006 Guidelines."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.urban_percent is not None and not 1 < self.urban_percent <= 100:
            raise InputError(
                f"An urban share of {self.urban_percent:g}% is outside 1 to 100. Give it in per "
                "cent, such as 28.5."
            )
        if self.edition not in (None, *EDITIONS):
            text = (
                f"There are no waste tables of '{self.edition}'. Choose {format_choices(EDITIONS)}."
            )
            raise InputError(text)

    @cached_property
    def _waste(self) -> MunicipalWaste:
        return MunicipalWaste(self.country, self.edition or EDITIONS[0])

    @cached_property
    def _counted(self) -> tuple[float | None, str]:
        """The part of the people to whom the rate applies, and its origin if it is not all."""
        if not self._waste.is_urban:
            if self.urban_percent is not None:
                text = "It is not used, because the waste per person applies to all people."
                self._remark("default", "Urban share", text)
            return 1.0, ""
        if self.urban_percent is not None:
            return self.urban_percent / 100, "as given"
        if name := self.country.utilisation_name:
            rural = default("group_fraction", f"{name}/rural")
            return tidy(1 - value_of(rural)), f"from {rural.citation}"
        if self._waste.years("generation"):
            lead = "The waste per person applies to urban people only. Enter their number"
            self._lacks("Urban population", lead, self.PEOPLE_SHEET, *or_give("urban"))
        return None, ""

    def _assume_urban(self, rows: list[StarterRow], *inputs: str) -> None:
        share, origin = self._counted
        if share and origin:
            text = f"Only the waste of urban people counts. They are {share:.1%} of all, {origin}."
            self._assume("Urban population", text, rows, *inputs)

    def _cite_years(self, subject: str, quantity: WasteQuantity) -> str:
        """Remark on a quantity's printed figures, and return their source."""
        printed = self._waste.years(quantity)
        found = next(iter(printed.values()))
        unit = " t" if quantity == "generation" else ""
        figures = format_list(f"{one.value:g}{unit} in {year}" for year, one in printed.items())
        cited = " and ".join(dict.fromkeys(one.citation for one in printed.values()))
        self._remark("default", subject, f"{figures}, for {place_of(found)} ({cited}).")
        between = ", and interpolated between" if len(printed) > 1 else ""
        return f"{cited}: {place_of(found)} in {format_list(map(str, printed))}{between}"

    def _assume_typical(
        self, subject: str, quantity: WasteQuantity, rows: list[StarterRow], *inputs: str
    ) -> None:
        """Remark on an assigned region, or on a figure far from the region's (0.03 to 3.05 t)."""
        own, regional = self._waste.own(quantity), self._waste.regional(quantity)
        if not self._waste.is_own(quantity):
            self._assume_region(self._waste.region(quantity), rows, *inputs)
        elif year := _last_in_both(own, regional):
            mine, theirs = value_of(own[year]), value_of(regional[year])
            if max(mine, theirs) > _FAR_FROM_REGION * min(mine, theirs):
                unit = " t a year" * (quantity == "generation")
                text = (
                    f"The country's value for {year} ({mine:g}{unit}) is correct, although it is "
                    f"far from the value for {regional[year].key} ({theirs:g}{unit})."
                )
                self._assume(subject, text, rows, *inputs)

    def _assume_region(
        self, region: WasteRegion | None, rows: list[StarterRow], *inputs: str
    ) -> None:
        if region and region.is_assigned:
            text = f"The country is in {region.key}. The annexes of chapter 2 do not list it."
            self._assume("Region", text, rows, *inputs)

    def _lacks_incinerator(self, place: str) -> None:
        lead = "The CH4 and N2O factors depend on it. Choose it"
        self._lacks("Type of incinerator", lead, place)

    def _lacks_people_who_burn(self, place: str) -> None:
        lead = f"{NO_DEFAULT} Enter their share of the population, or NO,"
        self._lacks("People who burn waste (P_frac)", lead, place)

    def _assume_no_energy_recovery(self, row: StarterRow) -> None:
        text = "No waste is burnt for energy. Such burning would belong to the Energy sector."
        self._assume("Energy recovery", text, [row])

    def _assume_burned_part(self, burned: Default, row: StarterRow) -> None:
        text = f"It is {burned.value:g}, as in the IPCC's example for open dumps."
        self._assume("Part that burns (B_frac)", text, [row], "B_frac")

    def _cite_composition(self, share: Default, rows: list[StarterRow], *inputs: str) -> str:
        """Remark on the composition that one share belongs to, and return its source."""
        text = f"The shares for {place_of(share)} ({share.citation})."
        self._remark("default", "Composition", text)
        if share.key != self.country.alpha_3:
            self._assume_region(self._waste.composition_region, rows, *inputs)
        return f"{share.citation}: {place_of(share)}"


def _last_in_both(one: PrintedYears, other: PrintedYears) -> int | None:
    return max(one.keys() & other.keys(), default=None)
