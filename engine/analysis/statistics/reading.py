"""Read one country's statistics from a file, and say what was passed over."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import PurePath

from ...core.errors import InputError
from ...core.formatting import format_number
from ...defaults.countries import Country
from . import sanitation
from .indicators import CountryTable, Indicator, listed, quoted, shortened
from .quantities import GDP, POPULATION, URBAN_FRACTION, URBAN_PEOPLE, Quantity, quantity_of
from .scales import converted, price_basis, stated_words
from .tables import tables_in

_Named = tuple[Indicator, Quantity]

_WHAT_IS_READ = (
    'Give it headings such as "Population", "Urban (%)", "GDP (constant US$)", '
    '"Protein supply (g/person/day)" or "Beer production (t)".'
)
_PRICES_BY_PREFERENCE = ("constant", "", "current")


@dataclass(frozen=True)
class Statistic:
    key: str
    """`population` (people), `urban_fraction`, `gdp_million_dollars`, `production` (tonnes),
    `protein_kg_per_person_year`, or a share of sanitation such as `rural_septic_fraction`."""
    item: str
    """For production, the product's name as the file has it."""
    figures: dict[int, float]
    """Every year that the file has for the country, in the unit of the key."""
    source: str
    """One clause for the Source cell."""


@dataclass(frozen=True)
class Statistics:
    taken: list[Statistic]
    passed_over: list[str]
    """At most five sentences."""


def read_statistics(data: bytes, name: str, country: Country | None) -> Statistics:
    """The statistics in a CSV file or workbook. Without a country, it must have only one."""
    tables = _tables_of(data, name, country)
    indicators = [indicator for table in tables for indicator in table.indicators()]
    named = [(i, quantity) for i in indicators if (quantity := quantity_of(i)) and i.figures]
    known = _without_stray_shares(named)
    chosen = _preferred(known)
    taken, unweighed = _statistics(chosen)
    taken, lacks_total = _with_urban_share(taken, name)

    recognised = {indicator for indicator, _ in known}
    unknown = [str(i) for i in indicators if i not in recognised]
    empty = [str(i) for i in indicators if quantity_of(i) and not i.figures]
    sentences = {
        "Not used, because Wastesheets does not read this quantity: {}.": [
            n or "Value" for n in unknown if n not in empty
        ],
        "Another series was used instead of {}.": [str(n[0]) for n in known if n not in chosen],
        "Not used, because the unit is not a known mass, such as t: {}.": unweighed,
        "Not used, because it is not a single year: {}.": [
            t for table in tables for t in table.undated
        ],
    }
    passed_over = [text.format(listed(names)) for text, names in sentences.items() if names]
    remarks = [
        f"There are no figures for {listed(empty)}." if empty else "",
        "The urban share cannot be calculated without the total population of the same years."
        if lacks_total
        else "",
        sanitation.incomplete_shares((s.key, s.figures) for s in taken if s.key in sanitation.KEYS),
    ]
    passed_over += filter(None, [" ".join(filter(None, remarks))])
    if not taken:
        whose = f" for {country.name}" if country else ""
        cure = (
            "Choose a file that has figures." if empty and len(passed_over) == 1 else _WHAT_IS_READ
        )
        raise InputError(" ".join([f"{name} has no usable figures{whose}.", *passed_over, cure]))
    return Statistics(taken, passed_over)


def _tables_of(data: bytes, name: str, country: Country | None) -> list[CountryTable]:
    tables = [CountryTable(table, name, country) for table in tables_in(data, name)]
    if not tables:
        raise InputError(
            f'{name} has no table of years. Give it a column headed "Year", or a row of years '
            "above the figures."
        )
    if country and not any(table.has_country for table in tables):
        places = listed(str(place) for table in tables for place in table.places)
        raise InputError(
            f"{name} has no figures for {country.name}, only for {places}. Download it for "
            f"{country.name}. If one of those is another name for {country.name}, replace it with "
            f"{country.alpha_3}."
        )
    return [table for table in tables if table.has_country]


def _without_stray_shares(named: list[_Named]) -> list[_Named]:
    """Alone, "Urban, other" or "Rural, unimproved" need not be about sanitation."""
    clues = {"sanitation", "sewer", "septic", "latrine"}
    if any(not clues.isdisjoint(quantity.words) for _, quantity in named):
        return named
    return [(i, quantity) for i, quantity in named if quantity.key not in sanitation.KEYS]


def _preferred(named: list[_Named]) -> list[_Named]:
    """Keep the best kind of GDP, and an urban share over an urban population."""
    best = min((_gdp_rank(*pair) for pair in named if pair[1].key == GDP), default=None)
    has_share = any(quantity.key == URBAN_FRACTION for _, quantity in named)
    return [
        (indicator, quantity)
        for indicator, quantity in named
        if quantity.key != GDP or _gdp_rank(indicator, quantity) == best
        if quantity.key != URBAN_PEOPLE or not has_share
    ]


def _gdp_rank(indicator: Indicator, quantity: Quantity) -> tuple[bool, bool, int]:
    words = stated_words(indicator, quantity)
    prices = _PRICES_BY_PREFERENCE.index(price_basis(indicator, quantity))
    return "dollars" not in words, "ppp" in words, prices


def _statistics(chosen: list[_Named]) -> tuple[list[Statistic], list[str]]:
    """A statistic for each quantity, and the production that could not be put in tonnes."""
    shares = [pair for pair in chosen if pair[1].key in sanitation.KEYS]
    groups: dict[tuple[str, str], list[tuple[Indicator, Statistic]]] = defaultdict(list)
    unweighed = []
    for indicator, quantity in chosen:
        found = (
            sanitation.converted_share(indicator, quantity, shares)
            if quantity.key in sanitation.KEYS
            else converted(indicator, quantity)
        )
        if not found:
            unweighed.append(", ".join(filter(None, [str(indicator), indicator.unit])))
            continue
        source = _source(indicator, quantity, found.remark)
        statistic = Statistic(quantity.key, quantity.item, found.figures, source)
        groups[quantity.key, quantity.item].append((indicator, statistic))
    return [_merged(group) for group in groups.values()], unweighed


def _source(indicator: Indicator, quantity: Quantity, remark: str) -> str:
    file = PurePath(indicator.table.file).name
    title = "" if quantity.title == PurePath(file).stem else shortened(quantity.title)
    parts = [indicator.table.publisher, title, str(indicator), remark]
    return ", ".join(filter(None, [*parts, f"from {file}"]))


def _merged(group: list[tuple[Indicator, Statistic]]) -> Statistic:
    """Join the series of one quantity, which must agree wherever they overlap."""
    figures: dict[int, tuple[float, Indicator]] = {}
    sources = []
    for indicator, statistic in group:
        if not statistic.figures.keys() <= figures.keys():
            sources.append(statistic.source)
        for year, figure in statistic.figures.items():
            first, other = figures.setdefault(year, (figure, indicator))
            if abs(first - figure) > 1e-9 * figure:
                raise indicator.refusal(
                    f"gives {format_number(figure)} for {year}, but {quoted(str(other))} gives "
                    f"{format_number(first)}. Keep only one of them in the file."
                )
    joined = {year: figures[year][0] for year in sorted(figures)}
    return replace(group[0][1], figures=joined, source="; ".join(dict.fromkeys(sources)))


def _with_urban_share(taken: list[Statistic], name: str) -> tuple[list[Statistic], bool]:
    """Turn an urban population into a share. Also return whether the total was lacking."""
    urban = next((s for s in taken if s.key == URBAN_PEOPLE), None)
    if not urban:
        return taken, False
    others = [statistic for statistic in taken if statistic is not urban]
    totals = next((s.figures for s in taken if s.key == POPULATION), {})
    shares = {year: n / totals[year] for year, n in urban.figures.items() if year in totals}
    for year, share in shares.items():
        if share > 1.001 or 0 < share < 0.01:
            raise InputError(
                f"{name}: the urban population of {year} is {format_number(urban.figures[year])} "
                f"of {format_number(totals[year])} people. Put the unit in both headings, as in "
                '"Urban population (thousands)" or "Urban population (%)".'
            )
    if not shares:
        return others, True
    source = f"{urban.source}, divided by the total population"
    figures = {year: min(share, 1.0) for year, share in shares.items()}
    return [*others, Statistic(URBAN_FRACTION, "", figures, source)], False
