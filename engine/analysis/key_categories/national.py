"""The rest of a country's inventory, with its waste rows, subtotals and memo items left out."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

from ...core.amounts import close
from ...core.errors import InputError
from ...core.formatting import format_list
from ...core.wording import folded
from ...methods.uncertainty_table import CategoryInputs

CODE = re.compile(r"[1-6](?:\.? ?[A-J](?:\.?\d{1,2}(?:\.?[a-z](?:\.[ivx]+)?)?)?)?(?=\.?(?:\W|$))")

_WASTE = re.compile(
    r"^(total )?waste( sector)?$|solid waste|biological treatment|waste ?water|composting|"
    r"landfill|open burning of waste|incineration and open|waste incineration|"
    r"^(residuos|desechos|dechets)$|residuos solidos|aguas residuales|dechets solides|eaux usees"
)
_NOT_COUNTED = re.compile(
    r"^(sub|grand |net |national )?totals?\b|\btotals?$|^memo|bunker|^international (avia|navi|"
    r"mari|"
    r"water)|multilateral|(co2|emissions) from biomass|long term storage"
)
_ONE_GAS = re.compile(r"CO2|CH4|N2O|SF6|NF3|.*[HP]FC.*")
_SUM_WITHIN = 0.005


@dataclass(frozen=True)
class Category:
    """One category and gas, in Gg CO2 eq."""

    code: str
    title: str
    gas: str
    base: float
    latest: float
    percent: float | None = None
    """The uncertainty of the latest year's estimate."""
    sector: str = ""
    split: CategoryInputs | None = None
    """Its inputs to Table 3.2, where activity data and factor have an uncertainty each."""
    place: str = field(default="", compare=False)

    @property
    def label(self) -> str:
        return " ".join(filter(None, (self.code, self.title)))


@dataclass(frozen=True)
class National:
    name: str
    categories: list[Category]
    has_base: bool
    remarks: list[str]
    """What was taken and what was left out."""
    doubts: list[str] = field(default_factory=list)
    own_waste: float = 0.0
    """What its own waste rows come to in the latest year."""


def without_waste(national: National) -> National:
    rows, remarks, doubts = national.categories, list(national.remarks), list(national.doubts)
    sums = [row for row in rows if _is_not_counted(row)]
    rows = [row for row in rows if not _is_not_counted(row)]
    for row in rows:
        under = _under(row, rows)
        of_its_gas = [part for part in under if part.gas == row.gas]
        parts = _lowest(of_its_gas if _is_one_gas(row) else under)
        is_large = abs(row.latest) > abs(sum(part.latest for part in parts)) / 2
        if any(_is_sum(row, run) for run in (of_its_gas, under, *_beside(row, rows))):
            sums.append(row)
        elif parts and is_large and not _is_waste(row, ""):
            doubts.append(
                f"{row.place}: {row.label} was counted as well as {parts[0].code}, because it is "
                "not the sum of the rows under it. If it includes those rows, remove it."
            )
    rows = [row for row in rows if not any(row is other for other in sums)]
    digit = _waste_digit(national.categories, national.name)
    waste = [row for row in rows if _is_waste(row, digit)]
    kept = [row for row in rows if not _is_waste(row, digit) and (row.base or row.latest)]
    if not kept:
        raise InputError(f"{national.name} has no figures outside waste. Add the other sectors.")
    if waste:
        names = format_list(row.code or row.title for row in waste)
        remarks.append(
            f"Its waste rows ({names}) are replaced by the estimates of this submission."
        )
    if sums:
        names = format_list(row.label for row in sums)
        remarks.append(f"Left out as totals or memo items: {names}.")
    own = sum(row.latest for row in waste)
    return replace(national, categories=kept, remarks=remarks, doubts=doubts, own_waste=own)


def _is_not_counted(row: Category) -> bool:
    return any(_NOT_COUNTED.search(folded(text)) for text in (row.title, row.sector))


def _path(code: str) -> tuple[str, ...]:
    return tuple(re.findall(r"\d+|[A-Za-z]+", code))


def _is_one_gas(row: Category) -> bool:
    return bool(_ONE_GAS.fullmatch(row.gas))


def _under(whole: Category, rows: Sequence[Category]) -> list[Category]:
    """The rows that its code includes: longer codes, and for all gases together its own."""
    path = _path(whole.code)
    within = (row for row in rows if path and _path(row.code)[: len(path)] == path)
    return [r for r in within if _path(r.code) != path or _is_one_gas(r) > _is_one_gas(whole)]


def _beside(whole: Category, rows: Sequence[Category]) -> Iterator[Sequence[Category]]:
    """For a row with no code and no one gas: the rows of single gases below it, and above it."""
    at = next(n for n, row in enumerate(rows) if row is whole)
    if not whole.code and not _is_one_gas(whole):
        yield from (
            list(takewhile(_is_one_gas, side)) for side in (rows[at + 1 :], rows[:at][::-1])
        )


def _lowest(rows: Sequence[Category]) -> list[Category]:
    def has_parts(row: Category) -> bool:
        return any(part.gas == row.gas or not _is_one_gas(row) for part in _under(row, rows))

    return [row for row in rows if not has_parts(row)]


def _is_sum(whole: Category, parts: Sequence[Category]) -> bool:
    lowest = _lowest(parts)
    pairs = (whole.base, [p.base for p in lowest]), (whole.latest, [p.latest for p in lowest])
    return bool(parts) and all(
        close(x, sum(xs), _SUM_WITHIN * sum(map(abs, xs))) for x, xs in pairs
    )


def _is_waste(row: Category, digit: str) -> bool:
    if row.sector and _WASTE.search(folded(row.sector)):
        return True
    if row.code:
        return row.code[0] == digit or (row.code[0] in "45" and _is_named_waste(row))
    return not row.sector and _is_named_waste(row)


def _is_named_waste(row: Category) -> bool:
    return bool(_WASTE.search(folded(row.title)))


def _waste_digit(rows: Sequence[Category], name: str) -> str:
    """Waste is 4 in the IPCC's codes, and 5 in the UNFCCC's, where 4 is land use."""
    digits = {row.code[0] for row in rows if row.code and _is_waste(row, "")}
    unnamed = [r for r in rows if r.code[:1] in ("4", "5") and not (r.title or r.sector)]
    if unnamed and len(digits) != 1:
        raise InputError(
            f"{unnamed[0].place}: {unnamed[0].code} may be waste or another sector, because the "
            "IPCC and the UNFCCC number the sectors differently. Add a column with each row's name "
            f"to {name}."
        )
    return digits.pop() if len(digits) == 1 else ""
