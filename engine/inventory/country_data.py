"""What all categories share: one population, one amount of waste, and the country's sanitation."""

from collections.abc import Callable, Iterable, Mapping
from itertools import groupby
from typing import NamedTuple

from ..core.amounts import number_in
from ..core.notation import BLANK, Amount, Key
from .by_year import ByYear, Figures, figures_of


class CountryInput(NamedTuple):
    name: str
    unit: str
    section: str
    hint: str = ""
    is_basic: bool = False
    """Whether it follows no other series, so that every other may follow it."""
    group: str = ""
    """The name of the whole, if it is a share of one."""


class Derived(NamedTuple):
    """A series that is calculated from others. It has a figure where all of `needs` do."""

    name: str
    unit: str
    needs: tuple[str, ...]
    equation: Callable[..., float]
    """It takes `needs`, and then `optional`."""
    optional: tuple[str, ...] = ()
    """These count as 0 where they are not numbers."""
    unless: str = ""
    """An input that takes its place wherever that is a number."""


FIRST, OWN = "Enter these first", "Your own series, which other inputs can follow"
FRACTION = "fraction"
DECAYING = ("food", "garden", "paper", "wood", "textiles", "nappies")
COMPONENTS = {name: name.capitalize() for name in DECAYING} | {
    "rubber_leather": "Rubber and leather",
    "plastic": "Plastics",
    "metal": "Metal",
    "glass": "Glass",
    "other": "Other waste",
}
SANITATION = {
    "sewer": "sewer",
    "septic": "septic tank",
    "latrine": "latrine",
    "other": "other or unimproved",
    "none": "no facility",
}

_WASTE = "Municipal waste"
_OF_ALL = "The share of all municipal waste, as a fraction from 0 to 1."

INPUTS = {
    "population": CountryInput("Population", "people", FIRST, "People, not thousands.", True),
    "urban_fraction": CountryInput("Urban share", FRACTION, FIRST, "A fraction from 0 to 1.", True),
    "protein_kg_per_person_year": CountryInput(
        "Protein supply", "kg/person/yr", FIRST, "Multiply FAOSTAT's g/day by 0.365.", True
    ),
    **{
        f"{area}_{kind}_fraction": CountryInput(
            f"{area.capitalize()}: {name}",
            FRACTION,
            f"Sanitation, {area}",
            f"The share of {area} people, from a census or survey. The five shares must sum to 1.",
            group=f"Sanitation, {area}",
        )
        for area in ("urban", "rural")
        for kind, name in SANITATION.items()
    },
    "waste_kg_per_person_year": CountryInput("Waste per person", "kg/person/yr", _WASTE),
    "counted_fraction": CountryInput(
        "Share of people whose waste counts",
        FRACTION,
        _WASTE,
        "Type 1 if the waste per person applies to all people. If it applies only to urban people, "
        'choose "same as" and Urban share.',
    ),
    "known_waste_gg": CountryInput(
        "Waste generated, if known", "Gg", _WASTE, "It replaces the waste per person."
    ),
    "to_swds_fraction": CountryInput("Part sent to landfills and dumps", FRACTION, _WASTE, _OF_ALL),
    "composted_fraction": CountryInput("Part composted", FRACTION, _WASTE, _OF_ALL),
    "incinerated_fraction": CountryInput("Part incinerated", FRACTION, _WASTE, _OF_ALL),
    **{
        f"{key}_fraction": CountryInput(name, FRACTION, "Composition", _OF_ALL, group="Composition")
        for key, name in COMPONENTS.items()
    },
    "gdp_million_dollars": CountryInput("GDP", "$ millions", OWN, "At constant prices.", True),
}
"""The inputs by their keys, in the order in which the sheet Country has them."""

DERIVED = {
    "rural_fraction": Derived("Rural share", FRACTION, ("urban_fraction",), lambda u: 1 - u),
    "counted_population": Derived(
        "People whose waste counts",
        "people",
        ("population", "counted_fraction"),
        lambda p, f: p * f,
    ),
    "counted_millions": Derived(
        "People whose waste counts, in millions",
        "millions",
        ("counted_population",),
        lambda people: people / 1e6,
    ),
    "waste_gg": Derived(
        "Waste generated",
        "Gg",
        ("counted_millions", "waste_kg_per_person_year"),
        lambda millions, kg: millions * kg,
        unless="known_waste_gg",
    ),
    "counted_kg_per_year": Derived(
        "Yearly waste per counted person",
        "kg/person/yr",
        ("waste_gg", "counted_millions"),
        lambda gg, millions: gg / millions if millions else 0.0,
    ),
    "counted_kg_per_day": Derived(
        "Daily waste per counted person",
        "kg/person/day",
        ("counted_kg_per_year",),
        lambda kg: kg / 365,
    ),
    "composted_gg": Derived(
        "Waste composted", "Gg", ("composted_fraction", "waste_gg"), lambda part, gg: part * gg
    ),
    "incinerated_gg": Derived(
        "Waste incinerated", "Gg", ("incinerated_fraction", "waste_gg"), lambda part, gg: part * gg
    ),
    "inert_fraction": Derived(
        "Part that does not decay",
        FRACTION,
        ("food_fraction",),
        lambda *shares: max(0.0, 1 - sum(shares)),
        tuple(f"{name}_fraction" for name in DECAYING[1:]),
    ),
    "sewered_population": Derived(
        "People with sewers",
        "people",
        ("population", "urban_fraction", "urban_sewer_fraction", "rural_sewer_fraction"),
        lambda people, urban, in_towns, elsewhere: (
            people * (urban * in_towns + (1 - urban) * elsewhere)
        ),
    ),
    "unsewered_population": Derived(
        "People without sewers", "people", ("population", "sewered_population"), lambda p, s: p - s
    ),
}


def input_of(key: str) -> CountryInput:
    """A listed input, or else a series of the compiler's own, whose key is its name."""
    return INPUTS.get(key) or CountryInput(key, "", OWN, is_basic=True)


def name_of(key: str) -> str:
    return DERIVED[key].name if key in DERIVED else input_of(key).name


def may_follow(key: str, followed: str, data: Mapping[str, ByYear]) -> bool:
    """Whether a series of the country may follow another. The order rules out a circle."""
    is_known = followed in data or followed in INPUTS
    return is_known and input_of(followed).is_basic and not input_of(key).is_basic


def country_figures(data: Mapping[str, ByYear], years: Iterable[int]) -> dict[str, Figures]:
    """Every series of the country in every year: the inputs, filled, and what follows from them."""
    years, found = list(years), dict[str, Figures]()
    keys = sorted(dict.fromkeys([*INPUTS, *data]), key=lambda key: not input_of(key).is_basic)
    for _, run in groupby(keys, lambda key: input_of(key).group or key):
        shares = list(run)
        filled = figures_of([data.get(key) or ByYear() for key in shares], years, found)
        found |= dict(zip(shares, filled, strict=True))
    for key, derived in DERIVED.items():
        found[key] = {year: _derived(derived, found, year) for year in years}
    return found


def inputs_behind(key: str, data: Mapping[str, ByYear]) -> list[str]:
    """The inputs that a series is worked out from, or that it repeats, and the series itself."""
    if derived := DERIVED.get(key):
        parts = (*derived.needs, *derived.optional, *filter(None, [derived.unless]))
        return list(dict.fromkeys(name for part in parts for name in inputs_behind(part, data)))
    own = data.get(key)
    return [key, *([own.follows] if own and own.gaps == "same as" else [])]


def _derived(derived: Derived, found: Mapping[str, Figures], year: int) -> Amount:
    if derived.unless and isinstance(known := found[derived.unless][year], float):
        return known
    needed = [found[key][year] for key in derived.needs]
    if keys := [value for value in needed if isinstance(value, Key)]:
        return next((key for key in keys if key != BLANK), BLANK)
    return derived.equation(*needed, *(number_in(found[key][year]) for key in derived.optional))
