"""A first landfill inventory for a country, from its population and the IPCC's defaults."""

import re
from dataclasses import dataclass
from typing import cast, get_args

from ...core.errors import InputError, Message, option
from ...defaults.countries import WasteRegion, find_country
from ...defaults.lookup import Default, choices, default, published
from ...methods.landfill_2006 import bulk_doc_fraction
from ..common import field_names as F
from ..common.starter import KG_PER_TONNE, Started, Starter, StarterRow, either, tidy, value_of
from .inputs import Climate

_EDITIONS = {"landfill-2006": "2006", "landfill-2019": "2019"}
_ZONES: tuple[str, ...] = get_args(Climate)
_ZONE_WORDS = {"moist": "wet", "boreal": "temperate"}
_COMPONENTS = ("food", "garden", "paper", "wood", "textiles", "nappies")
_FIRST_YEAR = 1950
_HISTORY_YEARS = 50
_GROWTH_PERCENT = (-5, 15)
_PEOPLE_PER_MILLION = 1e6
# A country's own figure draws a remark if it is this many times its region's, or the reverse.
_FAR_FROM_REGION = 2

# For each waste that a default table does not name, the row that is used instead.
_ASSIGNED_DOCF = {"Sewage sludge": "bulk waste", "Industrial waste": "bulk waste"}
_ASSIGNED_K = {"Disposable nappies": "garden waste", "Industrial waste": "bulk waste"}

# Where a regional rate leaves out rural people, by footnote 2 of Table 2.1.
_URBAN_ONLY = {"2006": " in many countries", "2019": " in a developing country"}


@dataclass
class _Starter(Starter):
    forms: str
    climate: str | None
    growth_percent: float | None

    @property
    def _edition(self) -> str:
        return _EDITIONS[self.forms]

    @property
    def _first_year(self) -> int:
        return min(_FIRST_YEAR, self.year - _HISTORY_YEARS)

    def start(self) -> Started:
        shares = self._composition()
        site_shares = [self._site_shares()]
        tables = {
            "activity": self._activity(shares),
            "settings": [self._settings()],
            "waste_types": self._waste_types(shares),
            "site_types": self._site_types(),
            "site_shares": site_shares,
            "industrial_site_shares": site_shares,
            "recovery": [self._recovery()],
        }
        self._remark(
            "missing",
            "Industrial waste",
            "Enter the amounts deposited, and their DOC. IPCC 2006 Table 2.5 has DOC by industry.",
        )
        self._remark("missing", "Sludge", "The IPCC gives no amounts. Enter what is deposited.")
        return self._finish(tables)

    # Parameters

    def _settings(self) -> StarterRow:
        delay, methane = default("delay"), default("landfill_ch4_fraction")
        self._remark("default", "Delay", f"{delay.value:g} months ({delay.citation}).")
        self._remark("default", "CH4 in landfill gas (F)", f"{methane.value} ({methane.citation}).")
        return {
            F.FIRST_YEAR: self._first_year,
            F.LAST_YEAR: self.year,
            "option": "composition",
            "climate": self.climate,
            F.DELAY_MONTHS: delay.value,
            F.CH4_FRACTION_OF_GAS: methane.value,
            "source": f"{delay.citation}: delay; {methane.citation}: F",
        }

    def _waste_types(self, shares: dict[str, Default]) -> list[StarterRow]:
        listed = choices(f"waste_types_{self._edition}")
        rows = {name: self._waste_type(name, defaults) for name, defaults in listed.items()}
        food = listed["Food waste"]
        cited = " and ".join(found.citation for found in food.values())
        self._remark("default", "DOC and DOCf", f"For each type of waste ({cited}).")
        if self.climate:
            cited = choices("decay_rates")[f"Food waste, {self.climate}"]["k"].citation
            self._remark("default", "Decay rate (k)", f"For a {self.climate} climate ({cited}).")
        else:
            zones = f" as {either(_ZONES)}."
            text = Message("It depends on the climate. Give ", option("climate"), zones)
            self._remark("missing", "Decay rate (k)", text)
        if shares:
            self._add_bulk_doc(rows["Bulk MSW"], shares)
        return list(rows.values())

    def _waste_type(self, name: str, defaults: dict[str, Default]) -> StarterRow:
        is_2006 = self._edition == "2006"
        docf = defaults["docf_2006" if is_2006 else "docf"]
        k = choices("decay_rates")[f"{name}, {self.climate}"]["k"] if self.climate else None
        row: StarterRow = {"waste_type": name}
        sources = []
        for key, symbol, found, taken_as in (
            (F.DOC_FRACTION, "DOC", defaults.get("doc"), None),
            (F.DOCF_FRACTION, "DOCf", docf, None if is_2006 else _ASSIGNED_DOCF.get(name)),
            ("k_per_year", "k", k, _ASSIGNED_K.get(name)),
        ):
            if found is None:
                continue
            row[key] = found.value
            sources.append(f"{found.citation}: {symbol}" + (f" of {taken_as}" if taken_as else ""))
            if taken_as:
                row["mark"] = "assumption"
                self._remark(
                    "assumption",
                    f"{name} ({symbol})",
                    f"Table {found.table} does not name it. It takes the {symbol} of {taken_as}.",
                )
        return row | {"source": "; ".join(sources)}

    def _add_bulk_doc(self, row: StarterRow, shares: dict[str, Default]) -> None:
        pairs = [
            (value_of(default("doc", name)), value_of(share)) for name, share in shares.items()
        ]
        doc = tidy(cast(float, bulk_doc_fraction(pairs)))
        cited = f"IPCC {self._edition} Equation 3.7"
        self._remark("default", "DOC of bulk MSW", f"{doc:g}: from the composition ({cited}).")
        row[F.DOC_FRACTION] = doc
        row["source"] = (
            f"{cited}: DOC, from the composition of {shares['food'].key}; {row['source']}"
        )

    def _site_types(self) -> list[StarterRow]:
        listed = choices(f"site_types_{self._edition}")
        mcfs = {site: found for site, defaults in listed.items() for found in defaults.values()}
        self._remark("default", "MCF", f"For each type of site ({mcfs['Uncategorised'].citation}).")
        return [
            {
                "site": site,
                F.MCF_FRACTION: mcf.value,
                F.INDUSTRIAL_MCF_FRACTION: mcf.value,
                "source": mcf.citation,
            }
            for site, mcf in mcfs.items()
        ]

    def _site_shares(self) -> StarterRow:
        self._remark(
            "assumption",
            "Types of site",
            "All waste is taken to go to uncategorised sites. Enter the share of each type.",
        )
        return {
            "year": self._first_year,
            F.UNCATEGORISED_FRACTION: 1,
            "source": f"IPCC {self._edition} Table 3.1: sites are uncategorised until classed",
            "mark": "assumption",
        }

    def _recovery(self) -> StarterRow:
        ox = default("ox", "no_oxidising_cover")
        self._remark("default", "Oxidation (OX)", f"0: no oxidising cover ({ox.citation}).")
        self._remark("assumption", "Recovery", "No methane is recovered. Enter any by year.")
        return {"year": self._first_year, F.OXIDATION_FRACTION: ox.value, "source": ox.citation}

    # Activity

    def _activity(self, shares: dict[str, Default]) -> list[StarterRow]:
        rows = self._population()
        first = rows.setdefault(self._first_year, {})
        sources = [*self._add_rate(first), *self._add_disposal(first)]
        self._remark_on_region("Region for generation", self._msw_region)
        if shares:
            fractions = {f"{name}_fraction": value_of(share) for name, share in shares.items()}
            first |= fractions | {"inert_fraction": tidy(1 - sum(fractions.values()))}
            sources.append(f"{shares['food'].citation}: composition of {shares['food'].key}")
        if sources:
            self._remark(
                "assumption",
                "Past waste",
                f"One figure each for generation, disposal and composition is held from "
                f"{self._first_year} to {self.year}. Add a row for each year in which one changed.",
            )
            sources.append("each held for all years")
            first["mark"] = "assumption"
        else:
            sources.append("To enter: Tables 2.1 and 2.3 have no region for this country")
        first["source"] = "; ".join(filter(None, [*sources, first.get("source")]))
        return [{"year": year} | row for year, row in rows.items()]

    def _population(self) -> dict[int, StarterRow]:
        millions = self.population / _PEOPLE_PER_MILLION
        rows: dict[int, StarterRow] = {self.year: {F.POPULATION_MILLIONS: millions}}
        span = f"{self._first_year} to {self.year - 1}"
        if self.growth_percent is None:
            lead = f"The IPCC gives none. Enter it for {span}, or give "
            text = Message(lead, option("growth"), " to work it back.")
            self._remark("missing", "Past population", text)
            return rows
        how = f"worked back from {self.year} at a growth of {self.growth_percent:g}% a year"
        self._remark("assumption", "Past population", f"For {span}, it is {how}.")
        factor = 1 + self.growth_percent / 100
        return rows | {
            year: {
                F.POPULATION_MILLIONS: tidy(millions / factor ** (self.year - year)),
                "source": f"Population {how}",
                "mark": "assumption",
            }
            for year in range(self._first_year, self.year)
        }

    @property
    def _msw_region(self) -> WasteRegion | None:
        return self.country.msw_regions.get(self._edition)

    def _regional(self, *parameters: str) -> list[Default]:
        return _published(parameters, self._msw_region.key) if self._msw_region else []

    def _own(self, *parameters: str) -> list[Default]:
        """The country's own values in Table 2A.1, which 2019 prefers to regional ones."""
        if self._edition == "2006":
            return []
        return _published(tuple(f"country_{name}" for name in parameters), self.country.alpha_3)

    def _add_rate(self, row: StarterRow) -> list[str]:
        subject = "Waste per person"
        own = self._own("msw_generation")
        parameter = "msw_generation_2006" if self._edition == "2006" else "msw_generation"
        regional = self._regional(parameter)
        if not own and not regional:
            self._remark("missing", subject, "No region of Table 2.1 holds this country. Enter it.")
            return []
        found = (own or regional)[0]
        row[F.WASTE_KG_PER_PERSON_YEAR] = tidy(value_of(found) * KG_PER_TONNE)
        self._remark_on_outlier(subject, own, regional)
        if not own or self.country.msw_rate_is_urban:
            where = "" if own else _URBAN_ONLY[self._edition]
            self._remark(
                "assumption",
                "Urban population",
                f"Table {found.table} says that the rate is for the urban population only{where}. "
                "It is applied to all the people given, so give those whose waste is collected.",
            )
        return [self._cite(subject, found, bool(own))]

    def _add_disposal(self, row: StarterRow) -> list[str]:
        subject = "Part sent to disposal sites"
        parts = ("to_swds_2006",) if self._edition == "2006" else ("open_dumped", "landfilled")
        own, regional = self._own(*parts), self._regional(*parts)
        found = own or regional
        if not found and (found := self._regional("to_swds_2000")):
            self._remark(
                "assumption",
                subject,
                "The 2019 tables have no figure for 2010, so the region's for 2000 is taken.",
            )
        if not found:
            self._remark("missing", subject, "Table 2.1 has none for this country. Enter it.")
            return []
        row[F.TO_SWDS_FRACTION] = _sum(found)
        self._remark_on_outlier(subject, own, regional)
        subjects = ("Part sent to open dumps", "Part sent to landfills") if found[1:] else [subject]
        return [self._cite(s, part, bool(own)) for s, part in zip(subjects, found, strict=True)]

    def _remark_on_outlier(self, subject: str, own: list[Default], regional: list[Default]) -> None:
        """Flag a value far from its region's. Table 2A.1 has 0.03 to 3.05 t, and shares of 0."""
        if not own or not regional:
            return
        mine, theirs = _sum(own), _sum(regional)
        if max(mine, theirs) > _FAR_FROM_REGION * min(mine, theirs):
            self._remark(
                "assumption",
                subject,
                f"The country's {mine:g} for 2010 is far from the {theirs:g} of {regional[0].key}"
                f" ({regional[0].citation}). Check it before holding it for every year.",
            )

    def _composition(self) -> dict[str, Default]:
        """The published share of each component that decays."""
        region = self.country.composition_regions.get(self._edition)
        if region is None:
            self._remark(
                "missing",
                "Composition",
                "No region of Table 2.3 holds this country. Enter it, and the DOC of bulk MSW.",
            )
            return {}
        # The 2019 table leaves the Caribbean and the rest of Oceania as they were in 2006.
        is_refined = self._edition == "2019" and published("food_share", region.key)
        suffix = "" if is_refined else "_2006"
        shares = {
            name: found
            for name in _COMPONENTS
            if (found := published(f"{name}_share{suffix}", region.key))
        }
        cited = shares["food"].citation
        self._remark("default", "Composition", f"That of {region.key} ({cited}).")
        self._remark_on_region("Region for composition", region)
        if absent := [name for name in _COMPONENTS if name not in shares]:
            self._remark(
                "missing",
                "Composition",
                f"The table has no share for {either(absent)}, which count as inert until given.",
            )
        return shares


def _published(parameters: tuple[str, ...], key: str) -> list[Default]:
    return [found for parameter in parameters if (found := published(parameter, key))]


def _sum(defaults: list[Default]) -> float:
    return tidy(sum(value_of(found) for found in defaults))


def _zone(text: str) -> str:
    """The zone of Table 3.3 that these words name, in any order."""
    words = {_ZONE_WORDS.get(word, word) for word in re.findall(r"[^\W_]+", text.casefold())}
    for zone in _ZONES:
        if words - {"and"} == set(zone.split()):
            return zone
    raise InputError(f"'{text}' is not a climate zone. Choose {either(_ZONES)}.")


def start(
    forms: str,
    country: str,
    year: int,
    population: float,
    climate: str | None,
    growth: float | None,
) -> Started:
    """The tables of a first inventory, with remarks on its defaults, assumptions and gaps.

    `population` is in people, for `year`. `growth` is in per cent a year, and fills the past.
    """
    if growth is not None and not _GROWTH_PERCENT[0] <= growth <= _GROWTH_PERCENT[1]:
        raise InputError(
            f"A population growth of {growth:g}% a year lies outside {_GROWTH_PERCENT[0]} to "
            f"{_GROWTH_PERCENT[1]}. Give it in per cent, such as 2.5."
        )
    zone = None if climate is None else _zone(climate)
    return _Starter(find_country(country), year, population, forms, zone, growth).start()
