"""A first landfill inventory for a country, from its population and the IPCC's defaults."""

import re
from dataclasses import dataclass
from typing import cast, get_args

from ...core.errors import InputError
from ...core.formatting import format_choices, format_list
from ...defaults.countries import find_country
from ...defaults.lookup import Default, choices, default, published
from ...defaults.municipal_waste import WasteQuantity, in_year, place_of
from ...methods.landfill_2006 import bulk_doc_fraction
from ..common import field_names as F
from ..common.municipal_starter import MunicipalStarter
from ..common.source_text import about
from ..common.starter import (
    KG_PER_TONNE,
    NO_DEFAULT,
    NO_DEFAULT_HERE,
    Started,
    StarterRow,
    add_source,
    or_give,
    tidy,
    value_of,
)
from .deposits import COMPONENTS
from .inputs import Climate

_EDITIONS = {"landfill-2006": "2006", "landfill-2019": "2019"}
_ZONES: tuple[str, ...] = get_args(Climate)
_ZONE_WORDS = {"moist": "wet", "boreal": "temperate"}
_FIRST_YEAR = 1950
_HISTORY_YEARS = 50
_GROWTH_PERCENT = (-5, 15)
_PEOPLE_PER_MILLION = 1e6

# For each waste that a default table does not name, the row that is used instead.
_ASSIGNED_DOCF = {"Sewage sludge": "bulk waste", "Industrial waste": "bulk waste"}
_ASSIGNED_K = {"Disposable nappies": "garden waste", "Industrial waste": "bulk waste"}

_ACTIVITY = "the sheet Activity"
_RATE, _DISPOSAL = "Waste per capita", "Part sent to SWDS"


@dataclass
class _Starter(MunicipalStarter):
    PEOPLE_SHEET = _ACTIVITY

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
        shares = {n: s for n, s in self._waste.composition().items() if n in COMPONENTS}
        tables = {
            "activity": self._activity(shares),
            "settings": [self._settings()],
            "waste_types": self._waste_types(shares),
            "site_types": self._site_types(),
            "site_shares": [self._site_shares()],
            "industrial_site_shares": [self._site_shares()],
            "recovery": [self._recovery()],
        }
        self._remark_on_industry()
        lead = f"{NO_DEFAULT} Enter the amounts deposited"
        self._lacks("Sludge", lead, "the sheet Amnt_Deposited")
        return self._finish(tables)

    def _remark_on_industry(self) -> None:
        ending = "."
        kinds = ("total", "manufacturing", "construction")
        found = (published(f"industrial_waste_{kind}", self.country.alpha_3) for kind in kinds)
        if made := list(filter(None, found)):
            amounts = format_list(f"{d.value:,.0f} Gg ({d.label.split(', ')[-1]})" for d in made)
            ending += f" Around 2000 the country generated {amounts} ({made[0].citation})."
        lead = "Enter its activity data and its DOC (see IPCC 2006 Table 2.5)"
        place = "the sheets Activity_industrial and Waste_types"
        self._lacks("Industrial waste", lead, place, ending)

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
            lead = f"It depends on the climate zone: {format_choices(_ZONES)}. Choose the zone"
            self._lacks("Decay rate (k)", lead, "the sheet Parameters", *or_give("climate"))
        if shares:
            self._add_bulk_doc(rows["Bulk MSW"], shares)
        return list(rows.values())

    def _waste_type(self, name: str, defaults: dict[str, Default]) -> StarterRow:
        is_2006 = self._edition == "2006"
        docf = defaults["docf_2006" if is_2006 else "docf"]
        k = choices("decay_rates")[f"{name}, {self.climate}"]["k"] if self.climate else None
        row: StarterRow = {"waste_type": name}
        for key, symbol, found, taken_as in (
            (F.DOC_FRACTION, "DOC", defaults.get("doc"), None),
            (F.DOCF_FRACTION, "DOCf", docf, None if is_2006 else _ASSIGNED_DOCF.get(name)),
            ("k_per_year", "k", k, _ASSIGNED_K.get(name)),
        ):
            if found is None:
                continue
            row[key] = found.value
            of = f" of {taken_as}" if taken_as else ""
            add_source(row, f"{found.citation}: {symbol}{of}")
            if taken_as:
                why = f"because Table {found.table} does not list this waste"
                self._assume(name, f"The {symbol}{of} is used, {why}.", [row], symbol)
        return row

    def _add_bulk_doc(self, row: StarterRow, shares: dict[str, Default]) -> None:
        pairs = [
            (value_of(default("doc", name)), value_of(share)) for name, share in shares.items()
        ]
        doc = tidy(cast(float, bulk_doc_fraction(pairs)))
        cited = f"IPCC {self._edition} Equation 3.7"
        self._remark("default", "DOC of bulk MSW", f"{doc:g}, from the composition ({cited}).")
        row[F.DOC_FRACTION] = doc
        row["source"] = (
            f"{cited}: DOC, from the composition of {place_of(shares['food'])}; {row['source']}"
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
        row: StarterRow = {
            "year": self._first_year,
            F.UNCATEGORISED_FRACTION: 1,
            "source": f"IPCC {self._edition} Table 3.1: for sites of unknown type",
        }
        self._assume("Types of site", "All waste goes to uncategorised sites.", [row])
        return row

    def _recovery(self) -> StarterRow:
        ox = default("ox", "no_oxidising_cover")
        text = f"0, for sites without an oxidising cover ({ox.citation})."
        self._remark("default", "Oxidation (OX)", text)
        row = {"year": self._first_year, F.OXIDATION_FRACTION: ox.value, "source": ox.citation}
        self._assume("Recovery", "No methane is recovered or oxidised, in any year.", [row])
        return row

    # Activity

    def _activity(self, shares: dict[str, Default]) -> list[StarterRow]:
        rows: dict[int, StarterRow] = {y: {} for y in range(self._first_year, self.year + 1)}
        self._add_years(rows, _RATE, "generation", F.WASTE_KG_PER_PERSON_YEAR, KG_PER_TONNE)
        self._add_years(rows, _DISPOSAL, "disposal", F.TO_SWDS_FRACTION, 1)
        self._add_composition(rows[self._first_year], shares)
        self._add_population(rows)
        return [{"year": year} | row for year, row in rows.items() if row]

    def _add_population(self, rows: dict[int, StarterRow]) -> None:
        share, growth = self._counted[0], self.growth_percent
        past = range(self._first_year, self.year)
        span = f"{past[0]} to {past[-1]}"
        if growth is None:
            other_way = or_give("growth", "to estimate it")
            self._lacks("Past population", f"Enter it for {span}", _ACTIVITY, *other_way)
        if share is None:
            add_source(rows[self.year], about("To enter: the urban population", "Population"))
            return
        years = [self.year] if growth is None else [*past, self.year]
        for year in years:
            people = self.population * share / (1 + (growth or 0) / 100) ** (self.year - year)
            rows[year][F.POPULATION_MILLIONS] = tidy(people / _PEOPLE_PER_MILLION)
        if growth is not None:
            text = f"The population grew by {growth:g}% a year up to {self.year}."
            self._assume("Past population", text, [rows[year] for year in past], "Population")
        self._assume_urban([rows[year] for year in years], "Population")

    def _add_years(
        self, rows: dict[int, StarterRow], name: str, quantity: WasteQuantity, key: str, times: int
    ) -> None:
        """Enter a figure in each year in which it changes. The sheet holds it in the others."""
        first = rows[self._first_year]
        if not (printed := self._waste.years(quantity)):
            self._lacks(name, f"{NO_DEFAULT_HERE} Enter it", _ACTIVITY)
            add_source(first, about("To enter, as this country has no default", name))
            return
        typed: list[StarterRow] = []
        for year, row in rows.items():
            value = tidy(value_of(in_year(printed, year)) * times)
            if not typed or value != typed[-1][key]:
                row[key] = value
                typed.append(row)
        add_source(first, about(self._cite_years(name, quantity), name))
        self._assume_typical(name, quantity, typed, name)
        if not typed[1:]:
            self._assume("All years", f"{name} is the same in every year.", typed, name)
            return
        text = f"{name} before {min(printed)} is the same as in {min(printed)}."
        self._assume("Early years", text, typed[:1], name)
        if self.year > max(printed):
            text = f"{name} after {max(printed)} is the same as in {max(printed)}."
            self._assume("Late years", text, typed[-1:], name)

    def _add_composition(self, row: StarterRow, shares: dict[str, Default]) -> None:
        name = "Composition"
        if not shares:
            lead = f"{NO_DEFAULT_HERE} Enter the DOC of bulk MSW on the sheet Waste_types, and"
            self._lacks(name, f"{lead} the shares", _ACTIVITY)
            return
        fractions = {f"{part}_fraction": value_of(share) for part, share in shares.items()}
        row |= fractions | {"inert_fraction": tidy(1 - sum(fractions.values()))}
        add_source(row, about(self._cite_composition(shares["food"], [row], name), name))
        self._assume("All years", "The composition is the same in every year.", [row], name)
        if absent := [part for part in COMPONENTS if part not in shares]:
            lead = (
                f"The IPCC gives no share for {format_choices(absent)}. That waste counts as inert"
            )
            self._lacks(name, f"{lead} until you enter its share", _ACTIVITY)


def _zone(text: str) -> str:
    """The zone of Table 3.3 that these words name, in any order."""
    words = {_ZONE_WORDS.get(word, word) for word in re.findall(r"[^\W_]+", text.casefold())}
    for zone in _ZONES:
        if words - {"and"} == set(zone.split()):
            return zone
    raise InputError(f"'{text}' is not a climate zone. Choose {format_choices(_ZONES)}.")


def start(
    forms: str,
    country: str,
    year: int,
    population: float,
    climate: str | None,
    growth: float | None,
    urban: float | None,
    edition: str | None,
) -> Started:
    """The tables of a first inventory, with remarks on its defaults, assumptions and gaps.

    `population` is in people, for `year`. `growth` is in per cent a year, and fills the past.
    """
    if growth is not None and not _GROWTH_PERCENT[0] <= growth <= _GROWTH_PERCENT[1]:
        raise InputError(
            f"A population growth of {growth:g}% a year is outside {_GROWTH_PERCENT[0]} to "
            f"{_GROWTH_PERCENT[1]}. Give it in per cent, such as 2.5."
        )
    zone = None if climate is None else _zone(climate)
    place = find_country(country)
    starter = _Starter(
        place, year, population, forms, zone, growth, urban_percent=urban, edition=edition
    )
    return starter.start()
