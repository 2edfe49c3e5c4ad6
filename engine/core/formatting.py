"""Format numbers, lists and ranges of years for messages."""

from collections.abc import Collection, Iterable
from decimal import Decimal
from itertools import groupby

from .notation import Key

_MOST_NAMED = 4


def format_number(figure: object) -> str:
    """A figure as text, with thousands separators and about six significant digits."""
    if isinstance(figure, Key):
        return str(figure) or "nothing"
    if not isinstance(figure, float):
        return str(figure)
    if 1e-8 <= abs(figure) < 1:
        return f"{Decimal(f'{figure:.6g}'):f}"
    return f"{figure:,.0f}" if 1e5 <= abs(figure) < 1e18 else f"{figure:,.6g}"


def format_rounded(figure: float, digits: int = 3) -> str:
    """A figure as text, rounded to `digits` significant digits."""
    return format_number(float(f"{figure:.{digits}g}"))


def format_apart(first: object, second: object) -> tuple[str, str]:
    """Two figures as text, with 12 digits if the usual format would show them as equal."""
    is_alike = format_number(first) == format_number(second)
    if is_alike and isinstance(first, float) and isinstance(second, float):
        return f"{first:,.12g}", f"{second:,.12g}"
    return format_number(first), format_number(second)


def format_list(names: Iterable[str]) -> str:
    """Like `format_all`, but a long list ends with a count: `a, b, c and 5 more`."""
    unique = list(dict.fromkeys(names))
    if len(unique) > _MOST_NAMED:
        return f"{', '.join(unique[: _MOST_NAMED - 1])} and {len(unique) - _MOST_NAMED + 1} more"
    return format_all(unique)


def format_all(names: Iterable[str], joint: str = "and") -> str:
    """Every name once, as a sentence lists them: `a, b and c`."""
    unique = list(dict.fromkeys(names))
    return f" {joint} ".join(filter(None, [", ".join(unique[:-1]), *unique[-1:]]))


def format_choices(names: Iterable[str]) -> str:
    """`a, b or c`."""
    return format_all(names, "or")


def format_span(years: Collection[int]) -> str:
    """The first and the last year, as in `2000-2022`, or the only one."""
    return "-".join(map(str, sorted({min(years), max(years)}))) if years else ""


def format_years(years: Iterable[str | int]) -> str:
    """Years as text, with consecutive ones as a range: `1950 to 1989 and 2001`."""
    return format_list(runs_of(map(int, years)))


def runs_of(years: Iterable[int]) -> list[str]:
    numbered = enumerate(sorted(set(years)))
    runs = ([year for _, year in run] for _, run in groupby(numbered, lambda n: n[1] - n[0]))
    return [f"{run[0]} to {run[-1]}" if run[1:] else str(run[0]) for run in runs]
