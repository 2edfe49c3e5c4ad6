"""A key category analysis as records, and as text for a terminal."""

from collections.abc import Iterator

from ..analysis.key_categories.assessment import NOT_NATIONAL, KeyCategories, criteria_of
from ..core.categories import with_name
from .records import Record
from .terminal import figure, table_of_totals, wrapped

_SHARES = {
    ("level", 1): "level",
    ("base level", 1): "base_level",
    ("trend", 1): "trend",
    ("level", 2): "level_2",
    ("trend", 2): "trend_2",
}
FIGURES = ("base_co2_eq", "co2_eq", "uncertainty_percent", *_SHARES.values())
COLUMNS = (
    *("scope", "sector", "category", "title", "gas", "base_year", "year", "gwp", "edition"),
    *(*FIGURES, "is_key", "criteria", "tier", "advice"),
)


def records(found: KeyCategories) -> Iterator[Record]:
    """A record for each category and gas, by falling level."""
    about = {name: getattr(found, name) for name in ("base_year", "year", "gwp", "edition")}
    waste = {id(one.category): one for one in found.waste}
    shares = {
        _SHARES[one.kind, one.approach]: {id(row.category): row.contribution for row in one.rows}
        for one in found.rankings
    }
    for category in (row.category for row in found.rankings[0].rows):
        own = waste.get(id(category))
        criteria = own.criteria if own else criteria_of(category, found.rankings)
        yield (
            dict.fromkeys(COLUMNS)
            | about
            | {name: parts[id(category)] for name, parts in shares.items()}
            | {
                "scope": "national" if found.national else "sector",
                "sector": "waste" if own else "other",
                "category": category.code,
                "title": category.title,
                "gas": category.gas,
                "base_co2_eq": category.base if found.base_year else None,
                "co2_eq": category.latest,
                "uncertainty_percent": category.percent,
                "is_key": bool(criteria),
                "criteria": ", ".join(criteria) or None,
                "tier": own.tier if own else None,
                "advice": own.advice or None if own else None,
            }
        )


def key_categories_text(rows: list[Record]) -> str:
    waste = [row for row in rows if row["sector"] == "waste"]
    if not waste:
        return "No total of the waste sector has a figure, so there is nothing to rank."
    first = rows[0]
    since = f", with the trend from {first['base_year']}" if first["base_year"] else ""
    head = (
        f"Key categories in {first['year'] or 'the inventory year'}{since}, by the equations of "
        f"{first['edition']}. "
    )
    keys = sum(row["is_key"] for row in rows)
    head += (
        NOT_NATIONAL
        if first["scope"] == "sector"
        else f"{keys} of the country's {len(rows)} categories are key."
    )
    shown = [name for name in _SHARES.values() if first[name] is not None and name != "base_level"]
    lines = [
        [
            f"{row['category']} {row['gas']}",
            figure(row["co2_eq"]),
            *(f"{row[name]:.1%}" for name in shown),
            f"{row['tier']:g}" if row["tier"] else "-",
            row["criteria"] or "no",
        ]
        for row in waste
    ]
    names = (name.replace("_2", ", Appr. 2") for name in shown)
    headings = ["", f"Gg CO2 eq ({first['gwp']})", *names, "tier", "key"]
    advice = (
        wrapped(with_name(f"{r['category']} {r['gas']}") + f": {r['advice']}", "", "  ")
        for r in waste
        if r["advice"]
    )
    blocks = [
        wrapped(head),
        [table_of_totals(headings, lines, range(1, len(headings) - 1))],
        *advice,
    ]
    return "\n\n".join("\n".join(block) for block in blocks)
