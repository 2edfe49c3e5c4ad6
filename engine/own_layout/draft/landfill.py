"""Fill the tables of a landfill's map, placing each input by its label."""

from collections.abc import Sequence

from .inputs import Figure, declared
from .tables import Entry, Tables

YEARS = "year"
"""The key of a yearly row. Its figure stands for the years of that figure's run."""

_SITES_OF_2019 = {"Managed, semi-aerobic": "Managed well, semi-aerobic"}
_SHARES = {
    "semi_aerobic": "semi_aerobic_fraction",
    "shallow": "unmanaged_shallow_fraction",
    "deep": "unmanaged_deep_fraction",
    "uncategorised": "uncategorised_fraction",
    "managed": "managed_anaerobic_fraction",
}


def landfill_tables(figures: Sequence[Figure], forms: str) -> Tables:
    figures = [figure for figure in figures if not figure.is_constant]
    tables, known = Tables(), declared("methods")["landfill"]
    longest = max((f for f in figures if f.run), key=lambda f: f.area.size, default=None)
    if longest is None or longest.run is None:
        return tables
    wastes = {name for figure in figures if (name := _waste(figure)) not in ("", "bulk", "sludge")}
    settings: dict[str, Entry] = {
        "first_year": longest.run.years[0],
        "last_year": longest.run.years[-1],
        "option": "composition" if wastes else "bulk",
        "ch4_fraction_of_gas": None,
    }
    tables.put("settings", {}, settings)
    names = [known["wastes"][name] for name in known["wastes"] if name in wastes] or ["Bulk MSW"]
    for figure in figures:
        for table, labels, key in _places(figure, names, forms):
            years = {} if labels or table == "settings" else {YEARS: longest}
            tables.put(table, labels, {**years, key: figure})
    tables.put("settings", {}, {"delay_months": 6})
    for name in names:
        needed = dict.fromkeys(("doc_fraction", "docf_fraction"))
        row = tables.put("waste_types", {"waste_type": name}, needed)
        row |= {} if "half_life_years" in row else {"k_per_year": row.get("k_per_year")}
    if len(sites := tables.rows.get("site_types", {})) == 1 and "site_shares" not in tables.rows:
        named = {name: site for site, name in known["sites"].items()}
        site = named.get(min(sites)[0], "semi_aerobic")
        tables.put("site_shares", {}, {YEARS: longest, _SHARES[site]: 1})
    return tables


def _waste(figure: Figure) -> str:
    return next(
        (n for n in declared("methods")["landfill"]["wastes"] if figure.says(n, figure.words)), ""
    )


def _places(figure: Figure, wastes: list[str], forms: str) -> list[tuple[str, dict[str, str], str]]:
    """The table, the row's labels and the key of each input that a figure is."""
    known, waste = declared("methods")["landfill"], _waste(figure)
    site = next((name for name in known["sites"] if figure.says(name, figure.words)), "")
    is_mcf = figure.says("mcf", figure.words) or (
        site and not figure.run and figure.says("mcf", figure.titles[:1])
    )
    if is_mcf and not figure.run:
        name = known["sites"][site or "uncategorised"]
        name = _SITES_OF_2019.get(name, name) if forms.endswith("2019") else name
        return [("site_types", {"site": name}, "mcf_fraction")]
    for table in ("recovery", "settings", "waste_types", "activity"):
        for key, quantity in known[table].items():
            if figure.says(quantity, figure.words) and not (table == "activity" and site):
                if table != "waste_types":
                    return [(table, {}, key)]
                own = [known["wastes"][waste]] if waste else wastes
                return [(table, {"waste_type": name}, key) for name in own]
    is_mass = figure.unit_kind == "mass"
    if site and not is_mass:
        return [("site_shares", {}, _SHARES[site])]
    if waste not in ("", "bulk"):
        return [
            ("deposits", {}, f"{waste}_gg") if is_mass else ("activity", {}, f"{waste}_fraction")
        ]
    if figure.unit_kind == "mass/people":
        return [("activity", {}, "waste_kg_per_person_year")]
    return [("deposits", {}, "msw_gg")] if is_mass else []
