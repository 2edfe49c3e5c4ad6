"""Landfill inventories: the IPCC Waste Model's own case, and seeded ones."""

import json
import random

from tests.support.workbooks import SHARED
from wastesheets.inventory.model import Inventory

KEYS = ["NO", "NE", "NA", "IE", "C", "FX", "NO, IE"]
COMPONENTS = ["food", "garden", "paper", "wood", "textiles", "nappies"]

# Name, share and MCF, in the order of the IPCC Waste Model.
SITES = {
    2006: [
        ("Unmanaged, shallow", "unmanaged_shallow_fraction", 0.4),
        ("Unmanaged, deep", "unmanaged_deep_fraction", 0.8),
        ("Managed, anaerobic", "managed_anaerobic_fraction", 1.0),
        ("Managed, semi-aerobic", "semi_aerobic_fraction", 0.5),
        ("Uncategorised", "uncategorised_fraction", 0.6),
    ],
    2019: [
        ("Unmanaged, shallow", "unmanaged_shallow_fraction", 0.4),
        ("Unmanaged, deep", "unmanaged_deep_fraction", 0.8),
        ("Managed, anaerobic", "managed_anaerobic_fraction", 1.0),
        ("Managed well, semi-aerobic", "semi_aerobic_fraction", 0.5),
        ("Managed poorly, semi-aerobic", "poor_semi_aerobic_fraction", 0.7),
        ("Managed well, active aeration", "active_aeration_fraction", 0.4),
        ("Managed poorly, active aeration", "poor_active_aeration_fraction", 0.7),
        ("Uncategorised", "uncategorised_fraction", 0.6),
    ],
}

# The ranges of DOC and of k in a wet temperate climate.
WASTES = {
    "Food waste": ((0.08, 0.2), (0.1, 0.2)),
    "Garden": ((0.18, 0.22), (0.06, 0.1)),
    "Paper": ((0.36, 0.45), (0.05, 0.07)),
    "Wood and straw": ((0.39, 0.46), (0.02, 0.04)),
    "Textiles": ((0.2, 0.4), (0.05, 0.07)),
    "Disposable nappies": ((0.18, 0.32), (0.06, 0.1)),
    "Sewage sludge": ((0.04, 0.05), (0.1, 0.2)),
    "Bulk MSW": ((0.12, 0.28), (0.08, 0.1)),
    "Industrial waste": ((0.1, 0.2), (0.08, 0.1)),
}

# For each of the case's names, its waste type and its table of results.
CASE_WASTES = {
    "Food": ("Food waste", "food"),
    "Garden": ("Garden", "garden"),
    "Paper": ("Paper", "paper"),
    "Wood": ("Wood and straw", "wood"),
    "Textiles": ("Textiles", "textiles"),
    "Nappies": ("Disposable nappies", "nappies"),
    "Industry": ("Industrial waste", "industrial"),
}


def landfill(edition=2006, **tables):
    return Inventory.model_validate({"format": 1, f"landfill-{edition}": tables})


def case(edition):
    return json.loads((SHARED / "cases" / f"ipcc-waste-model-{edition}.json").read_text())


def case_inventory(edition):
    """The inputs that the IPCC Waste Model of 2006 or 2019 is shipped with."""
    given, sites = case(edition)["inputs"], SITES[int(edition)]
    first, last = given["years"]
    years = range(first, last + 1)

    def shares(rows):
        pairs = zip(sites, rows, strict=True)
        return [{"year": first} | {share: row["share"] for (_, share, _), row in pairs}]

    composition = {f"{name.lower()}_fraction": x for name, x in given["composition"].items()}
    activity = [{"year": y, "population_millions": given["population_millions"]} for y in years]
    activity[0] |= composition | {
        "waste_kg_per_person_year": given["waste_kg_per_cap_yr"],
        "to_swds_fraction": given["fraction_to_SWDS"],
        "inert_fraction": round(1 - sum(composition.values()), 12),
    }
    recovery = [{"year": y, "recovered_gg_ch4": given["recovery_Gg_CH4"][str(y)]} for y in years]
    recovery[0]["oxidation_fraction"] = given["OX"]
    return landfill(
        edition,
        settings=[
            {
                "first_year": first,
                "last_year": last,
                "option": "composition",
                "climate": "wet temperate",
                "delay_months": given["delay_months"],
                "ch4_fraction_of_gas": given["F"],
            }
        ],
        waste_types=[
            {
                "waste_type": CASE_WASTES[name][0],
                "doc_fraction": row["DOC"],
                "docf_fraction": row["DOCf"],
                "k_per_year": row["k_per_yr"],
            }
            for name, row in given["parameters"].items()
        ],
        site_types=[
            {"site": name, "mcf_fraction": msw["MCF"], "industrial_mcf_fraction": industry["MCF"]}
            for (name, _, _), msw, industry in zip(
                sites, given["sites_MSW"], given["sites_industrial"], strict=True
            )
        ],
        site_shares=shares(given["sites_MSW"]),
        industrial_site_shares=shares(given["sites_industrial"]),
        activity=activity,
        industrial_activity=[
            {"year": y, "to_swds_gg": given["industrial_to_SWDS_Gg_yr"]} for y in years
        ],
        recovery=recovery,
    )


def random_landfill(seed, edition, *, option, delay, years=12, gaps=0.0):
    """Sound inputs up to 2022, with the part `gaps` of them made blanks, zeros or keys."""
    maker = _Maker(seed, SITES[int(edition)], range(2023 - years, 2023))
    settings = {
        "first_year": maker.years[0],
        "last_year": maker.years[-1],
        "option": option,
        "climate": "wet temperate",
        "delay_months": float(delay),
        "ch4_fraction_of_gas": maker.between(0.48, 0.52),
    }
    tables = {
        "settings": [settings],
        "waste_types": [maker.waste_type(name) for name in WASTES],
        "site_types": [
            {"site": name, "mcf_fraction": mcf, "industrial_mcf_fraction": mcf * maker.near_one()}
            for name, _, mcf in maker.sites
        ],
        "site_shares": maker.site_shares(),
        "industrial_site_shares": maker.site_shares(),
        "activity": maker.activity(),
        "industrial_activity": maker.industrial_activity(),
    }
    tables["deposits"] = maker.deposits(landfill(edition, **tables).estimate().steps)
    tables["recovery"] = maker.recovery(landfill(edition, **tables).estimate().steps)
    return landfill(edition, **{name: maker.with_gaps(rows, gaps) for name, rows in tables.items()})


def with_optional_inputs(inventory, seed, *, is_modelled=False, gaps=0.0):
    """A seeded landfill with DOC by year, two further streams and, if asked, another model."""
    edition, tables = inventory.forms[-4:], inventory.inputs.model_dump(exclude_none=True)
    maker = _Maker(seed, SITES[int(edition)], inventory.years)
    added = {"yearly_doc": maker.yearly_doc(tables["settings"][0]["option"]), **maker.streams()}
    if is_modelled:
        added["generation"] = maker.generation()
        tables["settings"][0]["option"] = "modelled elsewhere"
    added = {name: maker.with_gaps(rows, gaps) for name, rows in added.items()}
    return landfill(edition, **tables | added)


class _Maker:
    def __init__(self, seed, sites, years):
        self.random, self.sites, self.years = random.Random(seed), sites, years
        self.between = self.random.uniform

    def sometimes(self):
        return self.random.random() < 0.25

    def changes(self, year):
        return year == self.years[0] or self.sometimes()

    def near_one(self):
        return self.between(0.95, 1)

    def shares(self, names):
        weights = [self.between(0.1, 1) for _ in names]
        return {name: weight / sum(weights) for name, weight in zip(names, weights, strict=True)}

    def growing(self, low, high):
        start, growth = self.between(low, high), self.between(1.005, 1.02)
        return [(year, start * growth**n) for n, year in enumerate(self.years)]

    def waste_type(self, name):
        doc, k = WASTES[name]
        row = {
            "waste_type": name,
            "doc_fraction": self.between(*doc),
            "docf_fraction": self.between(0.45, 0.55),
            "k_per_year": self.between(*k),
        }
        return row | ({"half_life_years": 0.7 / self.between(*k)} if self.sometimes() else {})

    def site_shares(self):
        names = [share for _, share, _ in self.sites]
        return [{"year": year} | self.shares(names) for year in self.years if self.changes(year)]

    def activity(self):
        rows, rate = [], self.between(250, 450)
        for year, population in self.growing(2, 60):
            row = {"year": year, "population_millions": population}
            if self.changes(year):
                row["waste_kg_per_person_year"] = rate * self.near_one()
            if self.changes(year):
                row["to_swds_fraction"] = self.between(0.6, 0.7)
            if self.changes(year):
                row |= self.shares([f"{name}_fraction" for name in [*COMPONENTS, "inert"]])
            if self.sometimes():
                row["waste_gg"] = population * rate * self.near_one()
            rows.append(row)
        return rows

    def industrial_activity(self):
        rows, rate = [], self.between(0.005, 0.02)
        for year, gdp in self.growing(10_000, 90_000):
            row = {"year": year, "gdp_million_dollars": gdp}
            if self.changes(year):
                row["waste_gg_per_million_dollars"] = rate * self.near_one()
            if self.changes(year):
                row["to_swds_fraction"] = self.between(0.45, 0.55)
            if self.sometimes():
                row["waste_gg"] = gdp * rate * self.near_one()
            if self.sometimes():
                row["to_swds_gg"] = gdp * rate * self.between(0.45, 0.55)
            rows.append(row)
        return rows

    def deposits(self, steps):
        rows = []
        for n, (year, sludge) in enumerate(self.growing(10, 60)):
            typed = ["industrial_gg"] if self.sometimes() else []
            if self.sometimes():
                # Typed components come with their total, so that the parts still add up.
                parts = [f"{name}_gg" for name in [*COMPONENTS, "inert"] if self.sometimes()]
                row = {name: steps["deposits", n, name] for name in ["msw_gg", *parts]}
            else:
                row = {}
            row |= {name: steps["deposits", n, name] for name in typed}
            scale = self.near_one()
            rows.append(
                {"year": year, "sludge_gg": sludge} | {q: x * scale for q, x in row.items()}
            )
        return rows

    def recovery(self, steps):
        rows = []
        for n, year in enumerate(self.years):
            row = {"year": year}
            if self.changes(year):
                row["oxidation_fraction"] = self.between(0, 0.1)
            if n >= len(self.years) / 2:
                recovered = steps["results", n, "generated_gg_ch4"] * self.between(0.02, 0.15)
                flared = recovered * self.random.random()
                row |= {
                    "recovered_gg_ch4": recovered,
                    "flared_gg_ch4": flared,
                    "used_gg_ch4": recovered - flared,
                }
            rows.append(row)
        return rows

    def yearly_doc(self, option):
        docs = dict(zip([*COMPONENTS, "sludge", "msw", "industrial"], WASTES.values(), strict=True))
        used = [*(COMPONENTS if option == "composition" else ["msw"]), "sludge", "industrial"]
        return [
            {"year": year}
            | {f"{n}_doc_fraction": self.between(*docs[n][0]) for n in used if self.sometimes()}
            for year in self.years
        ]

    def streams(self):
        own = {"docf_fraction": self.between(0.45, 0.55), "k_per_year": self.between(0.05, 0.07)}
        tables = {
            "industrial_streams": [
                {"stream": "Stream 1", "industry": "Pulp and paper", "doc_fraction": 0.4} | own,
                {"stream": "Stream 2", "name": "Tanneries", "doc_fraction": self.between(0.2, 0.3)},
            ]
        }
        for table in ("stream_1", "stream_2"):
            tables[table] = [
                {"year": year, "deposited_gg": amount}
                | ({"doc_fraction": self.between(0.2, 0.4)} if self.sometimes() else {})
                for year, amount in self.growing(50, 300)
            ]
        return tables

    def generation(self):
        names = ["managed_gg_ch4", "unmanaged_gg_ch4", "uncategorised_gg_ch4"]
        names += ["stored_gg_c", "accumulated_gg_c"]
        return [{"year": y} | {name: self.between(200, 300) for name in names} for y in self.years]

    def with_gaps(self, rows, gaps):
        def spoilt(value):
            if isinstance(value, float) and self.random.random() < gaps:
                return self.random.choice([None, None, 0, *KEYS[:2], self.random.choice(KEYS)])
            return value

        return [{name: spoilt(value) for name, value in row.items()} for row in rows]
