"""Convert the shares of sanitation, whose unit shows only when they are seen together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ...core.formatting import format_years
from .indicators import JMP, Indicator
from .quantities import SANITATION_SYSTEMS, Quantity
from .scales import Converted, check_range, guessed_share_unit, scaled, stated_words

AREAS = ("urban", "rural")
KEYS = [f"{area}_{system}_fraction" for area in AREAS for system in SANITATION_SYSTEMS]
_ROUNDING = 0.025


def converted_share(
    indicator: Indicator, quantity: Quantity, shares: list[tuple[Indicator, Quantity]]
) -> Converted:
    """One share as a fraction. `shares` are all that the file has, with this one."""
    words = stated_words(indicator, quantity)
    alike = [(i, q) for i, q in shares if _unit_of(i, q) == _unit_of(indicator, quantity)]
    exceeds_one = any(number > 1 for i, _ in alike for number in i.figures.values())
    sums = _sums((q.key, i.figures) for i, q in alike)
    add_to_one = all(abs(total - 1) <= _ROUNDING for total in sums.values())
    if indicator.has_percent_signs or "fraction" in words:
        is_percent = indicator.has_percent_signs
    elif exceeds_one or add_to_one or not any(indicator.figures.values()):
        is_percent = exceeds_one
    elif indicator.table.publisher == JMP:
        is_percent = True
    else:
        # A cell that Excel shows as 50% holds 0.5, so a heading in per cent does not settle it.
        raise indicator.refusal(
            "has no figure above 1, so it may be in per cent or a fraction. Give the other "
            'shares too, or give fractions under a heading such as "Urban sewer (fraction)".'
        )
    figures = scaled(indicator, 0.01 if is_percent else 1.0)
    check_range(indicator, figures, 0, 1, "Urban sewer (%)")
    is_said = _unit_of(indicator, quantity) == ("%" if is_percent else "fraction")
    return Converted(figures, "" if is_said else guessed_share_unit(is_percent))


def incomplete_shares(shares: Iterable[tuple[str, dict[int, float]]]) -> str:
    """A sentence on the years whose shares do not add up to the whole. Empty if all do."""
    off = [spot for spot, total in _sums(shares).items() if abs(total - 1) > _ROUNDING]
    if not off:
        return ""
    areas = " and ".join(area for area in AREAS if any(area == other for other, _ in off))
    years = format_years(str(year) for _, year in off)
    return f"The {areas} shares of sanitation do not add up to 100% in {years}."


def _unit_of(indicator: Indicator, quantity: Quantity) -> str:
    words = stated_words(indicator, quantity)
    if indicator.has_percent_signs or "%" in words:
        return "%"
    return "fraction" if "fraction" in words else ""


def _sums(shares: Iterable[tuple[str, dict[int, float]]]) -> dict[tuple[str, int], float]:
    sums: dict[tuple[str, int], float] = defaultdict(float)
    for key, figures in shares:
        for year, figure in figures.items():
            sums[key.partition("_")[0], year] += figure
    return sums
