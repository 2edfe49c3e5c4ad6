"""The composting, incineration and open burning of a first inventory on the 2006 worksheets."""

from ...core.formatting import format_choices
from ...core.units import DAYS_IN_A_YEAR
from ...defaults.lookup import Default, choices, default
from ...defaults.municipal_waste import WasteQuantity, in_year, place_of
from ...methods.burning_2006 import TONNES_PER_GG
from ..common import field_names as F
from ..common.municipal_starter import MunicipalStarter
from ..common.source_text import about
from ..common.starter import (
    KG_PER_TONNE,
    NO_DEFAULT_HERE,
    StarterRow,
    add_source,
    tidy,
    value_of,
)
from .inputs import MSW

# The columns of the tables of composition, each as a component of the drop-down list.
COMPONENTS = {
    "plastic": "Plastics",
    "textiles": "Textiles",
    "rubber_leather": "Rubber",
    "nappies": "Nappies",
    "paper": "Paper",
    "food": "Food waste",
    "garden": "Garden waste",
    "wood": "Wood",
    "metal": "Metal",
    "glass": "Glass",
    "other": "Other inert",
}
_SINCE_2019 = ("nappies", "garden")
_AMOUNTS, _CO2_SHEETS = "the sheet 4C2 amount", "the sheets 4C1 CO2 and 4C2 CO2"
_ROUNDING = 0.005

_Tables = dict[str, list[StarterRow]]


class SolidStarter(MunicipalStarter):
    """Each treatment takes a share of the amount that the landfill starters begin from."""

    PEOPLE_SHEET = _AMOUNTS

    def _solid_waste(self) -> _Tables:
        lead = (
            "The IPCC gives no amounts for digestion, or for burning sludge and industrial, "
            "hazardous, clinical or liquid waste. If there are any, enter them"
        )
        self._lacks("Other wastes", lead, "the sheets 4B CH4, 4C1 CO2 and 4C1 CO2 liquid")
        if not self._waste.years("generation"):
            self._lacks("Waste per capita", f"{NO_DEFAULT_HERE} Enter it", _AMOUNTS)
        return self._composting() | self._incineration() | self._open_burning()

    @property
    def _people(self) -> float | None:
        share = self._counted[0]
        return None if share is None else tidy(self.population * share)

    def _figure(
        self, subject: str, quantity: WasteQuantity, row: StarterRow, *inputs: str
    ) -> float:
        """This year's figure, whose source and assumptions are added to a row."""
        printed = self._waste.years(quantity)
        source = self._cite_years(subject, quantity)
        add_source(row, about(source, *inputs) if inputs else source)
        self._assume_typical(subject, quantity, [row], *inputs)
        if not min(printed) <= self.year <= max(printed):
            nearest = min(printed, key=lambda year: abs(year - self.year))
            self._assume("Year", f"{subject} is the same as in {nearest}.", [row], *inputs)
        return value_of(in_year(printed, self.year))

    def _amount(self, treated: WasteQuantity, sheet: str) -> StarterRow | None:
        """The MSW that is `composted` or `incinerated`."""
        subject, shares = f"Part {treated}", self._waste.years(treated)
        if not (self._waste.years("generation") and shares and in_year(shares, self.year).value):
            lead = "The IPCC shows none for this country. Enter the amount, or NO,"
            self._lacks(subject, lead, f"the sheet {sheet}")
            return None
        row: StarterRow = {}
        rate = self._figure("Waste per capita", "generation", row)
        share = self._figure(subject, treated, row)
        if self._people is None:
            add_source(row, f"To enter: urban population x {rate:g} t x {share:g}")
            return row
        self._assume_urban([row])
        add_source(row, about(f"{self._people:,.0f} people x {rate:g} t x {share:g}", F.WASTE_GG))
        return row | {F.WASTE_GG: tidy(self._people * rate * share / TONNES_PER_GG)}

    def _composting(self) -> _Tables:
        amount = self._amount("composted", "4B CH4")
        if amount is None:
            return {}
        ch4, n2o = choices("biological_factors")["Composting, wet"].values()
        row = {"system": "Composting", "waste": MSW, "basis": "wet"}
        add_source(amount, f"{ch4.citation}: EF")
        return {
            "biological_ch4": [row | amount | {"ef_g_ch4_per_kg": ch4.value}],
            "biological_n2o": [row | {"ef_g_n2o_per_kg": n2o.value, "source": n2o.citation}],
        }

    def _incineration(self) -> _Tables:
        amount = self._amount("incinerated", "4C1 CO2")
        if amount is None:
            return {}
        self._lacks_incinerator("the sheets 4C1 CH4 and 4C1 N2O")
        self._assume_no_energy_recovery(amount)
        unknown = {"waste": MSW, "source": "To enter: the type of incinerator, and its factor"}
        burnt = self._components(default("incineration_oxidation"))
        return {
            "incineration_co2": [{"waste": MSW} | amount, *burnt],
            "incineration_ch4": [unknown],
            "incineration_n2o": [unknown],
        }

    def _open_burning(self) -> _Tables:
        burned = default(F.BURNED_FRACTION)
        oxidation, ch4, n2o = choices("open_burning")[MSW].values()
        self._lacks_people_who_burn(_AMOUNTS)
        amount: StarterRow = {
            "region": self.country.name,
            "population": self._people,
            F.BURNED_FRACTION: burned.value,
            "source": f"{burned.citation}: B_frac",
        }
        self._assume_burned_part(burned, amount)
        self._assume_urban([amount], "Population")
        if self._waste.years("generation"):
            rate = self._figure("Waste per capita", "generation", amount, "MSW_P")
            amount[F.WASTE_KG_PER_PERSON_DAY] = tidy(rate * KG_PER_TONNE / DAYS_IN_A_YEAR)
        return {
            "open_burning_amount": [amount],
            "open_burning_co2": self._components(oxidation),
            "open_burning_ch4": [
                {"waste": MSW, "ef_kg_ch4_per_gg": ch4.value, "source": ch4.citation}
            ],
            "open_burning_n2o": [
                {"waste": MSW, "ef_kg_n2o_per_gg": n2o.value, "source": n2o.citation}
            ],
        }

    def _components(self, oxidation: Default) -> list[StarterRow]:
        """A row for each component. Without plastics, with most of the fossil carbon, no shares."""
        shares = self._waste.composition()
        if "plastic" not in shares:
            lead = (
                "The IPCC gives no share of plastics for this country, and they have most of the "
                "fossil carbon. Enter the shares of the burnt waste"
            )
            self._lacks("Composition", lead, _CO2_SHEETS)
            return [component(name, None, 1, oxidation) for name in COMPONENTS]
        total = sum(map(value_of, shares.values()))
        excess = total if total > 1 + _ROUNDING else 1
        used = (name for name in COMPONENTS if name in shares and shares[name].value)
        rows = {name: component(name, shares[name], excess, oxidation) for name in used}
        every = list(rows.values())
        self._cite_composition(shares["plastic"], every)
        if "other" in rows:
            self._assume("Other waste", "It counts as inert.", [rows["other"]])
        absent = (name for name in COMPONENTS if name not in (*shares, *_SINCE_2019))
        if labels := [COMPONENTS[name].lower() for name in absent]:
            lead = f"The IPCC gives no share for {format_choices(labels)}. Enter any that you know"
            self._lacks("Components", lead, _CO2_SHEETS)
        if abs(total - 1) > _ROUNDING:
            how = "are scaled down to 1" if excess > 1 else "the rest gives no CO2 or N2O"
            text = f"The published shares sum to {total:.4g}, and {how}."
            self._assume("Sum of the composition", text, every)
        return every


def component(name: str, share: Default | None, excess: float, oxidation: Default) -> StarterRow:
    dry, carbon, fossil = choices("burnt_wastes")[COMPONENTS[name]].values()
    cited = "To enter: the share"
    if share:
        cited = about(f"{share.citation}: {place_of(share)}", "composition_fraction")
    return {
        "waste": MSW,
        "component": COMPONENTS[name],
        "composition_fraction": tidy(value_of(share) / excess) if share else None,
        "dry_matter_fraction": dry.value,
        "carbon_fraction": carbon.value,
        "fossil_fraction": fossil.value,
        F.OXIDATION_FRACTION: oxidation.value,
        "source": f"{cited}; {dry.citation}; {oxidation.citation}: OF",
    }
