"""The composting, incineration and open burning of a first inventory on the 2006 worksheets."""

from ...defaults.lookup import Default, choices, default, published
from ..common import field_names as F
from ..common.starter import KG_PER_TONNE, Starter, StarterRow, either, tidy, value_of
from .inputs import MSW

# The columns of Table 2.3, each as a component of the drop-down list.
_COMPONENTS = {
    "plastic": "Plastics",
    "textiles": "Textiles",
    "rubber_leather": "Rubber",
    "paper": "Paper",
    "food": "Food waste",
    "wood": "Wood",
    "metal": "Metal",
    "glass": "Glass",
    "other": "Other inert",
}
_TONNES_PER_GG = 1_000
_DAYS = 365
_ROUNDING = 0.005

_Tables = dict[str, list[StarterRow]]


class SolidStarter(Starter):
    """Amounts come from the region's row of Table 2.1, and composition from Table 2.3."""

    def _solid_waste(self) -> _Tables:
        rate, components = self._rate(), self._components()
        self._remark(
            "missing",
            "Other wastes",
            "The IPCC gives no amounts for digestion, nor for burning industrial, hazardous, "
            "clinical or liquid waste or sludge. Enter any on the sheets of 4B and 4C1.",
        )
        return (
            self._composting(rate)
            | self._incineration(rate, components)
            | self._open_burning(rate, components)
        )

    def _rate(self) -> Default | None:
        region, subject = self.country.msw_regions.get("2006"), "Waste per person"
        if region is None:
            self._remark("missing", subject, "No region of Table 2.1 holds this country. Enter it.")
            return None
        rate = default("msw_generation_2006", region.key)
        self._cite(subject, rate, False)
        self._remark_on_region("Region for generation", region)
        self._remark(
            "assumption",
            "Urban population",
            "Table 2.1 is for about 2000, and its rate is for the urban population only in many "
            "countries. It is applied to all the people given.",
        )
        return rate

    def _amount(self, rate: Default | None, treated: str, sheet: str) -> StarterRow | None:
        """The MSW that is `composted` or `incinerated`."""
        subject = f"Waste {treated}"
        share = published(f"{treated}_2006", rate.key) if rate else None
        if not rate or not share:
            self._remark(
                "missing", subject, f"Table 2.1 has none here. Enter it, or NO, on {sheet}."
            )
            return None
        tonnes = self.population * value_of(rate) * value_of(share)
        how = f"population x {rate.value:g} t x {share.value:g}"
        self._remark("assumption", subject, f"It is {how}, as in {rate.key} ({share.citation}).")
        return {
            F.WASTE_GG: tidy(tonnes / _TONNES_PER_GG),
            "source": f"{share.citation}: {how}, as in {rate.key}",
            "mark": "assumption",
        }

    def _composting(self, rate: Default | None) -> _Tables:
        amount = self._amount(rate, "composted", "4B")
        if not amount:
            return {}
        ch4, n2o = choices("biological_factors")["Composting, wet"].values()
        row = {"system": "Composting", "waste": MSW, "basis": "wet"}
        source = f"{amount['source']}; {ch4.citation}: EF"
        return {
            "biological_ch4": [row | amount | {"ef_g_ch4_per_kg": ch4.value, "source": source}],
            "biological_n2o": [row | {"ef_g_n2o_per_kg": n2o.value, "source": n2o.citation}],
        }

    def _incineration(self, rate: Default | None, components: list[StarterRow]) -> _Tables:
        amount = self._amount(rate, "incinerated", "4C1")
        if not amount:
            return {}
        self._remark(
            "missing",
            "Type of incinerator",
            "The CH4 and N2O factors depend on it. Choose it on the 4C1 sheets of those gases.",
        )
        self._remark(
            "assumption",
            "Energy recovery",
            "There is taken to be none. Enter the part burnt for energy, which belongs to the "
            "Energy sector.",
        )
        unknown = {"waste": MSW, "source": "To enter: the type of incinerator, and its factor"}
        burnt = _oxidised(components, default("incineration_oxidation"))
        return {
            "incineration_co2": [{"waste": MSW} | amount, *burnt],
            "incineration_ch4": [unknown],
            "incineration_n2o": [unknown],
        }

    def _open_burning(self, rate: Default | None, components: list[StarterRow]) -> _Tables:
        burned = default(F.BURNED_FRACTION)
        oxidation, ch4, n2o = choices("open_burning")[MSW].values()
        self._remark(
            "missing",
            "People who burn waste (P_frac)",
            "The IPCC gives none. Enter it on the 4C2 sheet of amounts.",
        )
        self._remark(
            "assumption",
            "Part that burns (B_frac)",
            f"{burned.value:g} is the figure of an example, for open dumps ({burned.citation}).",
        )
        sources = [f"{burned.citation}: B_frac, from an example"]
        amount: StarterRow = {
            "region": self.country.name,
            "population": self.population,
            F.BURNED_FRACTION: burned.value,
            "mark": "assumption",
        }
        if rate:
            amount[F.WASTE_KG_PER_PERSON_DAY] = tidy(value_of(rate) * KG_PER_TONNE / _DAYS)
            sources.append(f"{rate.citation}: waste per person in {rate.key}")
        return {
            "open_burning_amount": [amount | {"source": "; ".join(sources)}],
            "open_burning_co2": _oxidised(components, oxidation),
            "open_burning_ch4": [
                {"waste": MSW, "ef_kg_ch4_per_gg": ch4.value, "source": ch4.citation}
            ],
            "open_burning_n2o": [
                {"waste": MSW, "ef_kg_n2o_per_gg": n2o.value, "source": n2o.citation}
            ],
        }

    def _components(self) -> list[StarterRow]:
        shares = self._composition()
        total = sum(map(value_of, shares.values()))
        excess = total if total > 1 + _ROUNDING else 1
        return [_component(name, shares.get(name), excess) for name in shares or _COMPONENTS]

    def _composition(self) -> dict[str, Default]:
        """The region's shares, or none if plastics, with most of the fossil carbon, are absent."""
        region = self.country.composition_regions.get("2006")
        shares = {
            name: found
            for name in _COMPONENTS
            if region and (found := published(f"{name}_share_2006", region.key))
        }
        if not region or "plastic" not in shares:
            self._remark(
                "missing",
                "Composition",
                "Table 2.3 has no share of plastics for this country, and they hold most of the "
                "fossil carbon. Enter the composition of the waste that is burnt.",
            )
            return {}
        self._remark(
            "default", "Composition", f"That of {region.key} ({shares['plastic'].citation})."
        )
        self._remark_on_region("Region for composition", region)
        self._remark_on_gaps(shares)
        return shares

    def _remark_on_gaps(self, shares: dict[str, Default]) -> None:
        total = sum(map(value_of, shares.values()))
        if absent := [label.lower() for name, label in _COMPONENTS.items() if name not in shares]:
            self._remark("missing", "Components", f"Table 2.3 has no share for {either(absent)}.")
        if total > 1 + _ROUNDING:
            how = "and are scaled down to 1"
        elif total < 1 - _ROUNDING:
            how = "so the CO2 of burning, and the N2O of open burning, are for that part only"
        else:
            return
        text = f"The published shares sum to {total:.4g}, {how}."
        self._remark("assumption", "Sum of the composition", text)


def _component(name: str, share: Default | None, excess: float) -> StarterRow:
    dry, carbon, fossil = choices("burnt_wastes")[_COMPONENTS[name]].values()
    cited = f"{share.citation}: share in {share.key}" if share else "To enter: the share"
    cited += ", scaled down" if excess > 1 else ""
    is_other = share is not None and name == "other"
    return {
        "waste": MSW,
        "component": _COMPONENTS[name],
        "composition_fraction": tidy(value_of(share) / excess) if share else None,
        "dry_matter_fraction": dry.value,
        "carbon_fraction": carbon.value,
        "fossil_fraction": fossil.value,
        "source": f"{cited}; {dry.citation}" + ('; "other" is taken as inert' if is_other else ""),
        "mark": "assumption" if is_other else None,
    }


def _oxidised(components: list[StarterRow], oxidation: Default) -> list[StarterRow]:
    cited = f"{oxidation.citation}: OF"
    return [
        row | {F.OXIDATION_FRACTION: oxidation.value, "source": f"{row['source']}; {cited}"}
        for row in components
    ]
