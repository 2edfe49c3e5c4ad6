"""Put the totals of several files together, each with the figures that are reported with it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from ..audit.auditor import Auditor
from ..defaults.countries import Country, find_country
from ..errors import InputError
from ..forms.sets import Total
from ..notation import BLANK, Amount
from ..workbook.read.amounts import close
from ..workbook.read.extraction import year_of
from ..workbook.read.wording import folded
from . import landfill, module_1996, solid_2006, wastewater
from .arithmetic import NOT_ESTIMATED
from .figures import Figure, Figures, Worked
from .tables import GASES

_FIGURES: dict[tuple[str, str], Callable[[Worked, Total], Figures]] = {
    ("landfill-2006", "4A CH4"): landfill.disposal,
    ("landfill-2019", "4A CH4"): landfill.disposal,
    ("wastewater-2019", "4D1 CH4"): wastewater.domestic_ch4_2019,
    ("wastewater-2019", "4D1 N2O"): wastewater.domestic_n2o_2019,
    ("wastewater-2019", "4D2 CH4"): wastewater.industrial_ch4,
    ("wastewater-2019", "4D2 N2O"): wastewater.industrial_n2o_2019,
    ("waste-2006", "4B CH4"): solid_2006.biological,
    ("waste-2006", "4B N2O"): solid_2006.biological,
    **{("waste-2006", f"4C{n} {gas}"): solid_2006.burning for n in (1, 2) for gas in GASES},
    ("waste-2006", "4D1 CH4"): wastewater.domestic_ch4_2006,
    ("waste-2006", "4D1 N2O"): wastewater.domestic_n2o_2006,
    ("waste-2006", "4D2 CH4"): wastewater.industrial_ch4,
    ("waste-1996", "6A CH4"): module_1996.disposal,
    ("waste-1996", "6B1 CH4"): module_1996.wastewater,
    ("waste-1996", "6B2 CH4"): module_1996.wastewater,
    ("waste-1996", "6B2 N2O"): module_1996.sewage,
}


@dataclass(frozen=True, eq=False)
class Part:
    """One total of one file, in one year. It keeps nothing of the workbook, which is large."""

    file: str
    forms: str
    total: Total
    country: str
    year: int | None
    inventory_year: int | None
    amount: Amount
    """In Gg. NE where the worksheets are blank, unless the file has an unread form."""
    figures: Figures = field(default_factory=dict)
    has_unread_form: bool = False
    """Its file has a table like a worksheet that was not understood, and may hold any total."""

    @property
    def category(self) -> str:
        """By the codes of 2006."""
        return self.total.sector_key[0]

    @property
    def gas(self) -> str:
        return self.total.gas


def parts_of(
    auditor: Auditor, in_full: Callable[[Part], bool], has_unread_form: bool = False
) -> Iterator[Part]:
    """`in_full` chooses the totals that come with their figures for the reporting tables."""
    worked, reading = Worked(auditor), auditor.reading
    forms, country, year = reading.forms.name, reading.field("country"), year_of(reading)
    for total, engine in auditor.engine.items():
        if total in auditor.elsewhere:
            continue
        lacking = BLANK if has_unread_form else NOT_ESTIMATED
        amount = lacking if engine is None or engine == BLANK else engine
        part = Part(
            reading.name,
            forms,
            total,
            country,
            total.year or year,
            year,
            amount,
            {},
            has_unread_form,
        )
        is_full = engine is not None and in_full(part)
        yield replace(part, figures=_FIGURES[forms, total.name](worked, total)) if is_full else part


def known_country(name: str) -> Country | None:
    try:
        return find_country(name) if name else None
    except InputError:
        return None


def country_key(name: str) -> str:
    """What two spellings of one country share."""
    return country.alpha_3 if (country := known_country(name)) else folded(name)


def merged(parts: Iterable[Part]) -> list[Part]:
    """One part for each country, year, category and gas. One that is not estimated gives way."""
    kept: dict[tuple[str, int, str, str], Part] = {}
    for part in parts:
        key = part.country, part.year or 0, part.category, part.gas
        other = kept.setdefault(key, part)
        if (
            other is part
            or part.amount == NOT_ESTIMATED
            or (part.amount == BLANK and other.amount != NOT_ESTIMATED)
        ):
            continue
        if other.amount in (NOT_ESTIMATED, BLANK):
            kept[key] = part
        elif not _is_same_series(other, part):
            raise InputError(_twice(other, part))
    return [kept[key] for key in sorted(kept)]


def _is_same_series(one: Part, other: Part) -> bool:
    """Each year's workbook repeats a landfill's history."""
    is_history = one.total.year and other.total.year and one.inventory_year != other.inventory_year
    return bool(is_history) and close(one.amount, other.amount)


def _twice(one: Part, other: Part) -> str:
    first, second = (f"{part.file} ({part.forms})" for part in (one, other))
    subject = " ".join(filter(None, [one.category, one.gas, one.country and f"of {one.country}"]))
    when = f" in {one.year}" if one.year else ""
    return (
        f"{subject}{when} is in both {first} and {second}, and would count twice. "
        "Leave one file out, or clear that category in one."
    )


def figures_of(parts: Iterable[Part]) -> dict[Part, Figures]:
    """Each figure once. Activity data that several gases share go with the first that has them."""
    found = {part: part.figures for part in parts}
    best: dict[object, Figure] = {}
    for figures in found.values():
        for item, figure in figures.items():
            best[item] = best.get(item, figure).otherwise(figure)
    return {
        part: {item: best.pop(item) for item, f in figures.items() if best.get(item) is f}
        for part, figures in found.items()
    }
