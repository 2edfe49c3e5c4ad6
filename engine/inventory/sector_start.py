"""A first inventory of all years, from the IPCC's defaults and the country's statistics.

The form sets' own starters give the rows and factors. Their amounts give way to the series that
all categories share.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..defaults.countries import Country
from ..defaults.lookup import choices, default
from ..defaults.municipal_waste import WasteQuantity
from ..formsets.common import field_names as F
from ..formsets.common.municipal_starter import MunicipalStarter
from ..formsets.common.source_text import clauses, estimated, joined
from ..formsets.common.starter import (
    KG_PER_TONNE,
    NO_DEFAULT_HERE,
    Remark,
    SewageStarter,
    StarterRow,
    or_give,
    tidy,
    value_of,
)
from ..formsets.registry import FORM_SETS
from ..formsets.waste_2006.inputs import MSW
from ..formsets.waste_2006.solid_starter import COMPONENTS, component
from ..formsets.wastewater_2019.domestic_starter import PATHWAYS
from .by_year import SAME_AS, ByYear
from .country_data import DECAYING, FIRST, INPUTS, SANITATION, name_of
from .input_names import JOINT
from .model import SECTOR_FORMAT, Inventory
from .sector import SPARE_YEARS

NO_COUNTRY = Country("", "", None, False, None, False, "", False, None, {}, {}, False)

_NOTES = "Started from IPCC defaults. Confirm each line on the sheet Assumptions."
_ROUNDING, _DECADE = 0.005, 10
_AREAS = {"Rural": "rural", "Urban high income": "urban"}
_WASTE: dict[str, tuple[WasteQuantity, int]] = {
    F.WASTE_KG_PER_PERSON_YEAR: ("generation", KG_PER_TONNE),
    F.TO_SWDS_FRACTION: ("disposal", 1),
    "composted_fraction": ("composted", 1),
    "incinerated_fraction": ("incinerated", 1),
}
# The starters' remarks on these are replaced by the sector's own.
_REPLACED = (
    *("Waste per capita", "Part sent to SWDS", "Composition", "Urban population", "Urban share"),
    *("Past population", "Protein supply", "Shares U and T", "Industrial BOD (I)", "Components"),
    *("All years", "Early years", "Late years", "Year", "Part composted", "Part incinerated"),
    *("Sum of the composition", "Other waste", "Energy recovery", "Type of incinerator"),
    "People who burn waste (P_frac)",
)
_COUNTRY_SHEET, _BURNING_SHEET = "the sheet Country", "the sheet 4C data"
# Where a sector workbook takes the other inputs that the starters report as missing.
_PLACES = {
    **dict.fromkeys(("Decay rate (k)", "Industrial waste", "Sludge"), "the sheet 4A data"),
    **dict.fromkeys(("BOD", "Protein consumed (FPC)"), "the sheet 4D1 data"),
    "Other wastes": "the sheets 4B data and 4C data",
    "Industrial output": "the sheet 4D2 data",
}

_Tables = dict[str, list[StarterRow]]


@dataclass
class SectorStarter(MunicipalStarter, SewageStarter):
    """`year` and `population` serve only where the statistics have no population."""

    years: range = field(kw_only=True)
    has_population: bool = field(kw_only=True)
    climate: str | None = field(kw_only=True)
    growth_percent: float | None = field(kw_only=True)
    statistics: Mapping[str, ByYear] = field(kw_only=True)
    """The series that the user's files give, by their keys in `country_data`."""
    _data: dict[str, StarterRow] = field(default_factory=dict, init=False)
    _by_year: dict[str, dict[str, str]] = field(default_factory=dict, init=False)

    def start(self) -> tuple[Inventory, list[Remark]]:
        edition = self.edition or "2019"
        landfill = self._started(f"landfill-{edition}", climate=self.climate)
        self._history = range(landfill["settings"][0][F.FIRST_YEAR], self.years.stop)
        self._people()
        self._sanitation()
        self._municipal_waste()
        older = self._started("waste-2006") if edition == "2006" else {}
        tables = {f"landfill-{edition}": self._landfill(landfill, f"landfill-{edition}")}
        tables["waste-2006"] = (self._domestic_2006(older) if older else {}) | self._solid_waste()
        if not older:
            tables["wastewater-2019"] = self._domestic_2019(self._started("wastewater-2019"))
        self._choose_ways()
        data = {key: _without_mark(row) for key, row in self._data.items() if row}
        about = {"format": SECTOR_FORMAT, "country": self.country.name, "by_year": self._by_year}
        about |= {"years": f"{self.years[0]}-{self.years[-1]}", "country_data": data}
        about["notes"] = _NOTES if self.country.name else ""
        return Inventory.model_validate(about | tables), self._finish({}).remarks

    def _started(self, forms: str, **options: object) -> _Tables:
        """A form set's first tables. Without Table 6.5 it has a row for every share."""
        code = FORM_SETS[forms]
        assert code.start
        options["edition"] = self.edition
        country = replace(self.country, utilisation_name=None)
        started = code.start(country, self.years[-1], 1e6, *map(options.get, code.start_options))
        for remark in started.remarks:
            kind, subject, text = remark
            if subject not in _REPLACED and (subject != "Region" or "Annex 6A" in text):
                moved = remark.with_place(_PLACES[subject]) if kind == "missing" else remark
                self._remark(*moved)
        return started.tables

    def _follow(self, forms: str, table: str, labels: list[str], **followed: str) -> None:
        for name, key in followed.items():
            full = JOINT.join([forms, table, *filter(None, labels), name])
            self._by_year[full] = {"gaps": SAME_AS, "follows": key}

    def _row(self, key: str) -> StarterRow:
        return self._data.setdefault(key, {})

    def _lacks_statistic(self, subject: str, when: str = "") -> None:
        self._lacks(subject, f"Enter it{when}", _COUNTRY_SHEET, *or_give("data"))

    # The country

    def _people(self) -> None:
        for key, series in self.statistics.items():
            room = range(self._history[0], self.years.stop + SPARE_YEARS)
            if years := {year: figure for year, figure in series.years.items() if year in room}:
                self._data[key] = {"years": years, "gaps": "hold", "source": series.source}
        people = self._row("population")
        if self.has_population:
            people["years"] = people.get("years", {}) | {self.year: self.population}
        if people:
            self._estimate_early_population(people)
        if len(people.get("years", ())) > 1:
            people["gaps"] = "trend"
        else:
            self._lacks_statistic("Population", f" for {self._history[0]} to {self.years[-1]}")
        self._urban_share()
        protein = self._row(F.PROTEIN_KG_PER_PERSON_YEAR)
        if self.protein_kg_per_person_year is not None:
            protein["figure"] = self.protein_kg_per_person_year
        if not protein:
            self._lacks_statistic("Protein supply")
        for key in ("population", "urban_fraction", F.PROTEIN_KG_PER_PERSON_YEAR):
            self._assume_ends(key, self.years if "protein" in key else self._history)

    def _estimate_early_population(self, people: StarterRow) -> None:
        """Fill the early years at the given growth, or else at that of the first ten known."""
        known, growth = people["years"], self.growth_percent
        first = min(known)
        if growth is None and (later := max(y for y in known if y <= first + _DECADE)) > first:
            growth = round(100 * (known[later] / known[first]) ** (1 / (later - first)) - 100, 2)
        if growth is None or not (early := range(self._history[0], first)):
            return
        known |= {
            year: round(known[first] * (1 + growth / 100) ** (year - first)) for year in early
        }
        people["source"] = joined([people.get("source"), estimated(early)])
        text = f"Before {first} the population grew by {growth:g}% a year."
        self._assume("Past population", text, [people], f"{early[0]}-{early[-1]}")

    def _assume_ends(self, key: str, needed: range) -> None:
        row, name = self._row(key), name_of(key)
        known = row.get("years") if row.get("gaps") else None
        if known and not min(known) <= needed[0] <= needed[-1] <= max(known):
            how = "follows the trend" if row["gaps"] == "trend" else "stays the same"
            text = f"It {how} before and after the years that have figures."
            self._assume(name, text, [row], *self._outside(known))

    def _outside(self, known: Collection[int]) -> list[str]:
        """The runs of years before and after those that are known, as a source names them."""
        runs = (self._history[0], min(known) - 1), (max(known) + 1, self.years[-1] + SPARE_YEARS)
        return [f"{a}-{b}" if a < b else str(a) for a, b in runs if a <= b]

    def _urban_share(self) -> None:
        row = self._row("urban_fraction")
        if self.urban_percent is not None:
            row["figure"] = self.urban_percent / 100
        elif not row and (name := self.country.utilisation_name):
            rural = default("group_fraction", f"{name}/rural")
            row |= {"figure": tidy(1 - value_of(rural)), "source": f"{rural.citation}: {name}"}
        if not row:
            self._lacks_statistic("Urban share")
        elif "years" not in row:
            self._assume("Urban share", "It is the same in every year.", [row])

    def _choose_ways(self) -> None:
        """Let a few censuses serve for every year as soon as they are typed."""
        self._row("population").setdefault("gaps", "interpolate")
        for key, one in INPUTS.items():
            if one.group or one.section == FIRST:
                self._row(key).setdefault("gaps", "hold")

    def _sanitation(self) -> None:
        rows = {(a, k): self._row(f"{a}_{k}_fraction") for a in _AREAS.values() for k in SANITATION}
        name = self._table_6_5_name()
        if any(rows.values()):
            return
        if not name:
            self._lacks_shares("Sanitation", _COUNTRY_SHEET)
            return
        for (area, kind), row in rows.items():
            groups = ["rural"] if area == "rural" else ["urban_high", "urban_low"]
            weights = [
                default("group_fraction", f"{name}/{group}").value or 0.0 for group in groups
            ]
            uses = [default("utilisation", f"{name}/{group}/{kind}") for group in groups]
            share = sum(w * (use.value or 0.0) for w, use in zip(weights, uses, strict=True))
            row |= {"figure": tidy(share / sum(weights)), "source": f"{uses[0].citation}: {name}"}
        text = f"It has the shares of {name} in Table 6.5, in every year."
        self._assume("Sanitation", text, list(rows.values()))

    def _municipal_waste(self) -> None:
        for key, (quantity, times) in _WASTE.items():
            row, name = self._row(key), INPUTS[key].name
            if not (printed := self._waste.years(quantity)):
                self._lacks(name, f"{NO_DEFAULT_HERE} Enter it", _COUNTRY_SHEET)
                continue
            room = range(self.years.stop + SPARE_YEARS)
            first = min(printed)
            years = {y: tidy(value_of(d) * times) for y, d in printed.items() if y in room}
            row |= (
                {"years": years, "gaps": "hold"}
                if years
                else {"figure": value_of(printed[first]) * times}
            )
            row["source"] = self._cite_years(name, quantity)
            self._assume_typical(name, quantity, [row])
            text = "It stays the same before and after the years of Table 2A.1."
            self._assume(name, text, [row], *self._outside(printed))
        counted = self._row("counted_fraction")
        if self._waste.is_urban and self.country.name:
            counted |= {"gaps": SAME_AS, "follows": "urban_fraction"}
            counted["source"] = "IPCC 2019 Table 2A.1: the rate is for urban people only"
        else:
            counted |= {"figure": 1}
        self._composition()

    def _composition(self) -> None:
        if not (shares := self._waste.composition()):
            self._lacks("Composition", f"{NO_DEFAULT_HERE} Enter it", _COUNTRY_SHEET)
            return
        rows = {name: self._row(f"{name}_fraction") for name in COMPONENTS}
        whole = sum(map(value_of, shares.values()))
        excess = whole if whole > 1 + _ROUNDING else 1
        source = self._cite_composition(shares["food"], list(rows.values()))
        for name, row in rows.items():
            # Without plastics the CO2 of burning is unknown, and must not pass for a small one.
            if name in shares or "plastic" in shares:
                row["figure"] = tidy(value_of(shares[name]) / excess) if name in shares else 0
                row["source"] = joined([source, row.get("source")])
        if "plastic" not in shares:
            lead = "Enter the shares of plastics and of other inert waste"
            self._lacks("Composition", lead, _COUNTRY_SHEET)
        text = "It is the same in every year. A share that the IPCC does not give is 0."
        self._assume("Composition", text, [row for row in rows.values() if "figure" in row])

    # The categories

    def _landfill(self, tables: _Tables, forms: str) -> _Tables:
        shares = {
            f"{name}_fraction": f"{name}_fraction" for name in (*DECAYING, "inert", "to_swds")
        }
        amounts = {
            F.POPULATION_MILLIONS: "counted_millions",
            F.WASTE_KG_PER_PERSON_YEAR: "counted_kg_per_year",
        }
        self._follow(forms, "activity", [], **amounts, **shares)
        return tables | {"activity": []}

    def _solid_waste(self) -> _Tables:
        forms, place = "waste-2006", self.country.name
        ch4, n2o = choices("biological_factors")["Composting, wet"].values()
        oxidation, open_ch4, open_n2o = choices("open_burning")[MSW].values()
        burned, composting = (
            default(F.BURNED_FRACTION),
            {"system": "Composting", "waste": MSW, "basis": "wet"},
        )
        incinerated: StarterRow = {"waste": MSW}
        self._assume_no_energy_recovery(incinerated)
        amount = {"region": place, F.BURNED_FRACTION: burned.value, "source": burned.citation}
        self._assume_burned_part(burned, amount)
        self._lacks_people_who_burn(_BURNING_SHEET)
        self._lacks_incinerator(_BURNING_SHEET)
        self._follow(forms, "biological_ch4", ["Composting", MSW], waste_gg="composted_gg")
        self._follow(forms, "incineration_co2", [MSW], waste_gg="incinerated_gg")
        per_day = {
            "population": "counted_population",
            F.WASTE_KG_PER_PERSON_DAY: "counted_kg_per_day",
        }
        self._follow(forms, "open_burning_amount", [place], **per_day)
        for table in ("incineration_co2", "open_burning_co2"):
            for name, label in COMPONENTS.items():
                self._follow(forms, table, [MSW, label], composition_fraction=f"{name}_fraction")

        def components(found: Any) -> list[StarterRow]:
            return [_cited(component(name, None, 1, found)) for name in COMPONENTS]

        return {
            "biological_ch4": [composting | {"ef_g_ch4_per_kg": ch4.value, "source": ch4.citation}],
            "biological_n2o": [composting | {"ef_g_n2o_per_kg": n2o.value, "source": n2o.citation}],
            "incineration_co2": [incinerated, *components(default("incineration_oxidation"))],
            "incineration_ch4": [{"waste": MSW}],
            "incineration_n2o": [{"waste": MSW}],
            "open_burning_amount": [amount],
            "open_burning_co2": components(oxidation),
            "open_burning_ch4": [{"waste": MSW, "ef_kg_ch4_per_gg": open_ch4.value}],
            "open_burning_n2o": [{"waste": MSW, "ef_kg_n2o_per_gg": open_n2o.value}],
        }

    def _domestic_2019(self, tables: _Tables) -> _Tables:
        forms, tables = "wastewater-2019", _urban_and_rural(tables)
        tables["regions"][0] |= {"population": None, "region": self.country.name or "Country"}
        self._follow(forms, "regions", [tables["regions"][0]["region"]], population="population")
        self._follow(forms, "protein", [], supply_kg_per_person_year=F.PROTEIN_KG_PER_PERSON_YEAR)
        self._follow_shares(forms, "pathways", lambda pathway, area: [pathway, area])
        return tables

    def _domestic_2006(self, tables: _Tables) -> _Tables:
        forms = "waste-2006"
        kept = ("regions", "ch4_factors", "ch4_emissions", "nitrogen", "n2o_emissions")
        tables = _urban_and_rural({name: tables[name] for name in kept})
        (whole,), tables["regions"] = tables["regions"], []
        for key, people in (("collected", "sewered"), ("uncollected", "unsewered")):
            factor, name = (
                default("industrial_bod_factor_2006", key),
                name_of(f"{people}_population"),
            )
            row = {"region": name, "population": None, F.INDUSTRIAL_BOD_FACTOR: factor.value}
            tables["regions"].append(whole | row)
            self._follow(forms, "regions", [name], population=f"{people}_population")
        self._follow(forms, "nitrogen", [], protein_kg_per_person_year=F.PROTEIN_KG_PER_PERSON_YEAR)
        self._follow_shares(forms, "ch4_emissions", lambda pathway, area: [area, pathway])
        return tables

    def _follow_shares(
        self, forms: str, table: str, labels: Callable[[str, str], list[str]]
    ) -> None:
        for n, (kind, (pathway, _)) in enumerate(PATHWAYS.items()):
            for area in _AREAS.values():
                followed = {F.UTILISATION_FRACTION: f"{area}_{kind}_fraction"}
                followed |= {} if n else {F.GROUP_FRACTION: f"{area}_fraction"}
                self._follow(forms, table, labels(pathway, area.capitalize()), **followed)


def _urban_and_rural(tables: _Tables) -> _Tables:
    """The tables with two income groups in place of the three of Table 6.5."""
    named = {old: new.capitalize() for old, new in _AREAS.items()}
    return {
        table: [
            _cited(row)
            | ({"income_group": named[row["income_group"]]} if "income_group" in row else {})
            for row in rows
            if row.get("income_group", "Rural") in named
        ]
        for table, rows in tables.items()
    }


def _cited(row: StarterRow) -> StarterRow:
    """A row without its note of what is to be entered, as the country's series now give that."""
    said = (clause.whole for clause in clauses(row.get("source", "")))
    return row | {"source": joined(text for text in said if "To enter" not in text)}


def _without_mark(row: StarterRow) -> StarterRow:
    """A series has no mark: its source says what is assumed."""
    return {name: value for name, value in row.items() if name != "mark"}
