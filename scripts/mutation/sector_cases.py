"""Seeded random sectors, with notation keys, gaps and every way to fill them."""

import random
from typing import Any

from wastesheets.api.sector import first_sector
from wastesheets.inventory.model import Inventory

FIRST, LAST = 2001, 2008
_HISTORY = 1997
_WAYS = ("interpolate", "hold", "trend", "surrogate", "overlap")
_SANITATION = ("sewer", "septic", "latrine", "other", "none")


def random_sector(seed: int, edition: str = "2019", *, is_tidy: bool = False) -> Inventory:
    """A sector of eight years. A tidy one has no key and no open gap, so its audit has no error."""
    rng = random.Random(seed)
    options = {"climate": "wet tropical", "protein": 24.0, "edition": edition}
    inventory = first_sector("Nigeria", f"{FIRST}-{LAST}", **options)[0]
    content = inventory.model_dump(by_alias=True, exclude_defaults=True)
    _shorten_history(content, f"landfill-{edition}")

    def series(level: float, way: str, follows: str = "", spread: float = 0.1) -> dict[str, Any]:
        known = sorted(rng.sample(range(FIRST + 1, LAST), rng.randint(2, 3)))
        years: dict[int, Any] = {y: level * rng.uniform(1 - spread, 1 + spread) for y in known}
        return {"years": years, "gaps": way, "source": "A survey"} | (
            {"follows": follows} if way in _WAYS[3:] else {}
        )

    data = content["country_data"]
    data["population"] = {"years": {_HISTORY: 2e7, 2004: 2.3e7, 2006: 2.5e7}, "gaps": "trend"}
    data["urban_fraction"] = series(0.4, "hold")
    data["gdp_million_dollars"] = series(9e4, "trend", spread=0.03)
    data["Old estimate"] = {"years": {y: rng.uniform(90, 110) for y in range(FIRST, LAST + 1)}}
    data["waste_kg_per_person_year"] = series(200, "surrogate", "gdp_million_dollars")
    data["known_waste_gg"] = {"years": {2005: 1900}}
    data["composted_fraction"] = series(0.05, rng.choice(_WAYS[1:3]), spread=0.05)
    data["incinerated_fraction"] = {"figure": 0.02}
    for area in ("urban", "rural"):
        censuses = {year: _shares(rng) for year in (2003, 2006)}
        for n, kind in enumerate(_SANITATION):
            years = {year: shares[n] for year, shares in censuses.items()}
            way = rng.choice(_WAYS[1:3])
            data[f"{area}_{kind}_fraction"] = {"years": years, "gaps": way, "source": "Censuses"}

    forms = "waste-2006" if edition == "2006" else "wastewater-2019"
    tables, by_year = content[forms], content["by_year"]
    tables["industrial_ch4_factors"] = [
        {"treatment": "Anaerobic reactor", "bo_kg_ch4_per_kg_cod": 0.25, "mcf_fraction": 0.8}
    ]
    tables["industries"], tables["industrial_ch4_emissions"] = [], []
    for way in _WAYS[is_tidy:]:
        name = f"Mill by {way}"
        load = {"wastewater_m3_per_tonne": rng.uniform(5, 20), "cod_kg_per_m3": rng.uniform(2, 6)}
        tables["industries"].append({"sector": name, "source": "A survey"} | load)
        tables["industrial_ch4_emissions"].append(
            {"sector": name, "treatment": "Anaerobic reactor"}
        )
        output = series(rng.uniform(1e5, 1e6), way, rng.choice(("Old estimate", "population")))
        if not is_tidy and rng.random() < 0.5:
            output["years"][rng.choice((FIRST, 2004, LAST))] = rng.choice(("NO", "IE", "C"))
        by_year[f"{forms} / industries / {name} / product_tonnes_per_year"] = output
    burning = "waste-2006 / open_burning_amount / Nigeria / burning_fraction"
    by_year[burning] = series(0.1, "hold")
    recovered = {"years": {2004: "NO", 2006: 0.2, 2007: 0.3}, "gaps": "trend"}
    by_year[f"landfill-{edition} / recovery / recovered_gg_ch4"] = recovered
    return Inventory.model_validate(content)


def _shares(rng: random.Random) -> list[float]:
    weights = [rng.uniform(0.9, 1.1) * (n + 3) for n in range(len(_SANITATION))]
    return [weight / sum(weights) for weight in weights]


def _shorten_history(content: dict[str, Any], forms: str) -> None:
    """Fifty years of history would make each case several times slower."""
    tables = content[forms]
    for table, rows in tables.items():
        used = [row for row in rows if list(row) != ["year"]]
        tables[table] = [row | {"year": _HISTORY} if "year" in row else row for row in used]
    tables["settings"][0]["first_year"] = _HISTORY
    for series in content["country_data"].values():
        series["years"] = {y: v for y, v in series.get("years", {}).items() if y >= _HISTORY}
