"""The trend of a file with many years: each category's emissions, as stacked columns."""

from typing import NamedTuple

from ..audit.findings import FileAudit, Result
from ..core.categories import with_name
from ..core.formatting import format_years
from .series import named_years

_CATEGORY_LENGTH = len("4D")


class CategoryTrend(NamedTuple):
    figures: dict[str, dict[int, float]]
    """Gg CO2 eq by the IPCC equations, for each category in each year that has a figure."""
    sums: dict[int, float]
    years: range
    named: list[int]
    """The years that the table gives."""
    top: float
    """The height of the highest column."""
    gaps: list[str]
    """The totals that only some years have, so that a change in the sum is partly no trend."""


def category_trend(audit: FileAudit) -> CategoryTrend | None:
    """None with fewer than two years, or if a category would count twice."""
    last = audit.shown_year or 0
    known = [r for r in audit.results if r.year and r.year <= last and r.co2_eq is not None]
    years = sorted({result.year or 0 for result in known})
    is_once = len({(r.sector_category, r.gas, r.year) for r in known}) == len(known)
    if not (years[1:] and is_once and any(result.co2_eq for result in known)):
        return None
    # Trend tables give earlier years only for a whole category, such as 5.D, and not its parts.
    wholes = {
        r.sector_category: r.category for r in known if not r.sector_category[_CATEGORY_LENGTH:]
    }

    def category(result: Result) -> str:
        return wholes.get(result.sector_category[:_CATEGORY_LENGTH], result.category)

    figures: dict[str, dict[int, float]] = {}
    covered: dict[str, set[int]] = {}
    for result in sorted(known, key=category):
        own, year = figures.setdefault(category(result), {}), result.year or 0
        own[year] = own.get(year, 0.0) + (result.co2_eq or 0.0)
        covered.setdefault(f"{category(result)} {result.gas}", set()).add(year)
    gaps = [
        f"{with_name(total)} in {format_years(year for year in years if year not in own)}"
        for total, own in covered.items()
        if len(own) < len(years)
    ]
    return CategoryTrend(
        figures,
        {year: sum(own.get(year, 0.0) for own in figures.values()) for year in years},
        range(years[0], years[-1] + 1),
        named_years(years),
        max(sum(max(own.get(year, 0.0), 0.0) for own in figures.values()) for year in years) or 1.0,
        gaps,
    )
