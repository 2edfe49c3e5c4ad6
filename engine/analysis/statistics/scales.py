"""Convert an indicator's figures to the unit of its quantity, or refuse where that is in doubt."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple

from ...core.errors import InputError
from ...core.formatting import format_number
from ...core.units import (
    DAYS_IN_A_YEAR,
    MASS,
    MULTIPLE,
    PEOPLE,
    TIME,
    kind_of,
    parse_unit,
    units_in,
)
from .indicators import Indicator
from .industries import industry_of
from .quantities import (
    GDP,
    POPULATION,
    PRODUCTION,
    PROTEIN,
    URBAN_FRACTION,
    URBAN_PEOPLE,
    Quantity,
    words_in,
)

_SHORT_MULTIPLES = {"k": 1e3, "m": 1e6, "b": 1e9, "trillion": 1e12}
_SUBJECTS = {"population", "gdp", "protein", "production"}
_CLAUSE = re.compile(r"(?<=\))|;|\. | and ")
_IN_MULTIPLES = re.compile(r"\b(?:in|en|em) (?:thousand|mill|bill|miles)\w*", re.IGNORECASE)

# A population in thousands must not pass for one in people, so each size of country has a floor.
_SMALL_COUNTRIES = (
    "ABW AIA ALA AND ASM ATA ATF ATG BES BLM BMU CCK COK CXR CYM DMA FLK FRO FSM GGY GIB GRD GRL "
    "IMN IOT JEY KIR KNA LIE MAF MCO MHL MNP MSR MYT NFK NIU NRU PCN PLW SGS SHN SJM SMR SPM SXM "
    "SYC TCA TKL TON TUV UMI VAT VCT VGB VIR WLF"
)
_LARGE_COUNTRIES = (
    "AFG AGO BGD BRA CHN COD EGY ETH IDN IND IRN IRQ JPN KEN MEX MOZ NGA PAK PHL RUS SDN TUR TZA "
    "UGA USA VNM YEM"
)
_LEAST_PEOPLE = dict.fromkeys(_SMALL_COUNTRIES.split(), 200.0) | dict.fromkeys(
    _LARGE_COUNTRIES.split(), 2e6
)
_USUAL_LEAST_PEOPLE, _MOST_PEOPLE = 1e5, 2e9
_LEAST_GDP, _MOST_GDP = 5.0, 2e8
_LEAST_PROTEIN, _MOST_PROTEIN = 5.0, 70.0
# No country's supply is as much as 60 kg a year, or as little as 20 g a day.
_SURELY_GRAMS, _SURELY_KILOGRAMS = 60.0, 20.0
_LARGEST_STEP = 100


class Converted(NamedTuple):
    figures: dict[int, float]
    remark: str = ""
    """What the source should say of the unit."""


def converted(indicator: Indicator, quantity: Quantity) -> Converted | None:
    """The figures in the unit of the quantity's key. None for production that is not a mass."""
    if indicator.has_percent_signs and quantity.key != URBAN_FRACTION:
        raise indicator.refusal("has figures in per cent. Give the amounts themselves.")
    return _CONVERTERS[quantity.key](indicator, quantity)


def scaled(indicator: Indicator, factor: float) -> dict[int, float]:
    return {year: float(f"{n * factor:.15g}") for year, n in indicator.figures.items()}


def stated_words(indicator: Indicator, quantity: Quantity) -> set[str]:
    return {*quantity.words, *words_in(indicator.unit)}


def check_range(
    indicator: Indicator, figures: dict[int, float], least: float, most: float, example: str
) -> None:
    for year, figure in figures.items():
        if not least <= figure <= most:
            shown = format_number(indicator.figures[year])
            raise indicator.refusal(
                f"cannot be {shown} in {year}. Correct the figure or leave it empty, or put the "
                f'right unit in the heading, as in "{example}".'
            )


def unit_in_doubt(indicator: Indicator, *examples: str) -> InputError:
    year, figure = max(indicator.figures.items())
    choices = " or ".join(f'"{example}"' for example in examples)
    return indicator.refusal(
        f"is {format_number(figure)} in {year}, and its unit is not clear. Put the unit in the "
        f"heading, as in {choices}."
    )


def _size(word: str) -> float:
    """The size of a word of mass, time or multiples."""
    if kind_of(word) == TIME:
        return unit.per[0][1] if (unit := parse_unit(f"kg/{word}")) else 1.0
    return unit.size if (unit := parse_unit(word)) else 1.0


def _multiple(words: Iterable[str]) -> float:
    times = 1.0
    for word in words:
        times *= _size(word) if kind_of(word) == MULTIPLE else _SHORT_MULTIPLES.get(word, 1.0)
    return times


def _noted_units(indicator: Indicator, subject: str) -> list[tuple[str, ...]]:
    """The units that the title and notes give for this subject, or else for the whole table."""
    own: list[tuple[str, ...]] = []
    general: list[tuple[str, ...]] = []
    for clause in (part for note in indicator.table.notes for part in _CLAUSE.split(note)):
        subjects = _SUBJECTS.intersection(words_in(clause))
        texts = [unit.text for unit in units_in(clause)] or _IN_MULTIPLES.findall(clause)
        if not subjects or subject in subjects:
            (own if subjects else general).extend(map(words_in, texts))
    return own or general


def _times(indicator: Indicator, quantity: Quantity, subject: str, is_stated: bool) -> float | None:
    """The thousands or millions that figures are in. None if the file says two things."""
    phrases = [quantity.words, words_in(indicator.unit)]
    if not any(_multiple(words) != 1 for words in phrases):
        phrases = _noted_units(indicator, subject)
        phrases = [p for p in phrases if subject == "production" or MASS not in map(kind_of, p)]
        if is_stated and any(_multiple(words) != 1 for words in phrases):
            return None
    multiples = set(map(_multiple, phrases)) - {1.0}
    # "mil" is a thousand in Spanish, and short for a million in English.
    is_unclear = len(multiples) > 1 or any("mil" in words for words in phrases)
    return None if is_unclear else max(multiples, default=1.0)


def _check_steps(indicator: Indicator) -> None:
    for (year, one), (later, other) in pairwise(indicator.figures.items()):
        if max(one, other) > _LARGEST_STEP * min(one, other) and later - year < 30:
            raise indicator.refusal(
                f"goes from {format_number(one)} in {year} to {format_number(other)} in {later}. "
                "Give every year in the same unit."
            )


def _people(indicator: Indicator, quantity: Quantity) -> Converted:
    examples = ("Population (people)", "Population (thousands)")
    is_stated = PEOPLE in map(kind_of, stated_words(indicator, quantity))
    if (times := _times(indicator, quantity, "population", is_stated)) is None:
        raise unit_in_doubt(indicator, *examples)
    figures = scaled(indicator, times)
    is_urban = quantity.key == URBAN_PEOPLE
    check_range(indicator, figures, 0 if is_urban else 1, _MOST_PEOPLE, examples[0])
    if is_urban:
        return Converted(figures)
    country = indicator.table.country
    least = _LEAST_PEOPLE.get(country.alpha_3 if country else "", _USUAL_LEAST_PEOPLE)
    if max(figures.values()) < least and not is_stated and times == 1:
        raise unit_in_doubt(indicator, *examples)
    _check_steps(indicator)
    return Converted(figures)


def _urban_fraction(indicator: Indicator, quantity: Quantity) -> Converted:
    """No country is between 0 and 1% urban, so the size tells a fraction from a percentage."""
    words, examples = stated_words(indicator, quantity), ("Urban (%)", "Urban (fraction)")
    numbers = [number for number in indicator.figures.values() if number]
    is_percent = indicator.has_percent_signs or any(number > 1 for number in numbers)
    is_mixed = is_percent and not indicator.has_percent_signs and min(numbers) <= 1
    is_unnamed = is_percent and set(quantity.words) == {"urban"} and "%" not in words
    if (
        is_mixed
        or (is_percent and "fraction" in words)
        or (is_unnamed and not indicator.has_percent_signs)
    ):
        raise unit_in_doubt(indicator, *examples)
    figures = scaled(indicator, 0.01 if is_percent else 1.0)
    check_range(indicator, figures, 0, 1, examples[0])
    is_said = indicator.has_percent_signs or ("%" if is_percent else "fraction") in words
    return Converted(figures, "" if is_said else guessed_share_unit(is_percent))


def guessed_share_unit(is_percent: bool) -> str:
    """What a share's source says if the file does not state its unit."""
    return f"read as {'per cent' if is_percent else 'a fraction'} from its size"


def _gdp(indicator: Indicator, quantity: Quantity) -> Converted:
    words, examples = stated_words(indicator, quantity), ("GDP (US$)", "GDP (million US$)")
    times = _times(indicator, quantity, "gdp", is_stated=False)
    if times is None or "dollars" not in words:
        raise unit_in_doubt(indicator, *examples)
    figures = scaled(indicator, times / 1e6)
    if 0 < max(figures.values()) < _LEAST_GDP:
        raise unit_in_doubt(indicator, *examples)
    check_range(indicator, figures, 1e-6, _MOST_GDP, examples[0])
    _check_steps(indicator)
    prices = price_basis(indicator, quantity)
    remark = f"at {prices} prices" if prices else "not stated whether at constant or current prices"
    return Converted(figures, remark + (", at purchasing power parity" if "ppp" in words else ""))


def price_basis(indicator: Indicator, quantity: Quantity) -> str:
    """Whether GDP is at "constant" or "current" prices. Empty if the file does not say."""
    words = stated_words(indicator, quantity)
    if "current" in words:
        return "current"
    has_base_year = any(re.fullmatch(r"(19|20)\d\d", word) for word in words)
    return "constant" if "constant" in words or has_base_year else ""


def _protein(indicator: Indicator, quantity: Quantity) -> Converted:
    examples = ("Protein supply (g/person/day)", "Protein supply (kg/person/year)")
    words = stated_words(indicator, quantity)
    if MASS not in map(kind_of, words):
        noted = (p for p in _noted_units(indicator, "protein") if not {"t", "kt"} & set(p))
        words |= {word for phrase in noted for word in phrase}
    masses = {_size(word) for word in words if kind_of(word) == MASS}
    times = {_size(word) for word in words - {"a", "an"} if kind_of(word) == TIME}
    times |= {1 / DAYS_IN_A_YEAR} if "daily" in words else set()
    times |= {1.0} if not words.isdisjoint({"annual", "yearly"}) and not times else set()
    largest, is_said = max(indicator.figures.values()), bool(masses and times)
    if not masses and not times and not _SURELY_KILOGRAMS <= largest <= _SURELY_GRAMS:
        masses = {1e-3 if largest > _SURELY_GRAMS else 1.0}
    if len(masses) > 1 or len(times) > 1 or not (masses or times):
        raise unit_in_doubt(indicator, *examples)
    years = min(times) if times else 1 / DAYS_IN_A_YEAR if min(masses) < 1 else 1.0
    kilograms = min(masses) if masses else 1e-3 if years < 1 else 1.0
    figures = scaled(indicator, kilograms / years)
    check_range(indicator, figures, _LEAST_PROTEIN, _MOST_PROTEIN, examples[0])
    unit = "g a day" if years < 1 else "kg a year"
    remarks = [] if is_said else [f"read as {unit}, which the file does not state"]
    remarks += [f"x {DAYS_IN_A_YEAR} / 1000 for kg a year"] if kilograms < 1 > years else []
    return Converted(figures, ", ".join(remarks))


def _production(indicator: Indicator, quantity: Quantity) -> Converted | None:
    examples = (f"{quantity.item[:30]} production (t)",)
    phrases = [words for words in (quantity.words, words_in(indicator.unit)) if words]
    if phrases and _times(indicator, quantity, "production", is_stated=True) is None:
        raise unit_in_doubt(indicator, *examples)
    units = [parse_unit(" ".join(p)) for p in phrases or _noted_units(indicator, "production")]
    if not units or all(unit and unit.kind == MULTIPLE for unit in units):
        if industry_of(quantity.item):
            raise unit_in_doubt(indicator, *examples)
        return None
    if any(not u or u.kind != MASS or u.per not in ((), ((TIME, 1.0),)) for u in units):
        return None
    sizes = {unit.size for unit in units if unit}
    if len(sizes) > 1:
        raise unit_in_doubt(indicator, *examples)
    figures = scaled(indicator, sizes.pop() / 1e3)
    check_range(indicator, figures, 0, 1e10, examples[0])
    return Converted(figures)


_CONVERTERS: dict[str, Callable[[Indicator, Quantity], Converted | None]] = {
    POPULATION: _people,
    URBAN_PEOPLE: _people,
    URBAN_FRACTION: _urban_fraction,
    GDP: _gdp,
    PROTEIN: _protein,
    PRODUCTION: _production,
}
