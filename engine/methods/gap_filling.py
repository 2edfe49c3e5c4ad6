"""Fill the gaps of a time series: the splicing techniques of Volume 1, section 5.3.3."""

from bisect import bisect
from collections.abc import Iterable, Mapping, Sequence
from statistics import fmean, linear_regression
from typing import Literal

from ..core.notation import BLANK, Amount, Key

Technique = Literal["interpolate", "hold", "trend", "surrogate", "overlap"]


def filled(
    entries: Mapping[int, float | Key],
    technique: Technique,
    years: Iterable[int],
    followed: Mapping[int, Amount],
) -> dict[int, float | Key]:
    """A value for each of `years` that can have one. An entry stands as it is.

    A notation key holds until the next entry, and before the first. A gap is at an end where it
    has a number on one side only. `followed` is the series that `surrogate` and `overlap` follow.
    """
    known = sorted(year for year, entry in entries.items() if entry != BLANK)
    numbers = _numbers(entries)
    values: dict[int, float | Key] = {}
    for year in years if known else ():
        place = bisect(known, year)
        nearest = known[max(place - 1, 0)]
        if nearest == year or nearest not in numbers:
            values[year] = entries[nearest]
            continue
        later = next((one for one in known[place : place + 1] if one in numbers), nearest)
        value = _in_gap(numbers, technique, year, (nearest, later), _numbers(followed))
        if value is not None:
            values[year] = value
    return values


def summing_to_one(shares: Sequence[Amount], is_filled: Sequence[bool]) -> list[Amount]:
    """The shares of one whole, with the filled ones scaled to what the entered ones leave."""
    numbers = {place: share for place, share in enumerate(shares) if not isinstance(share, Key)}
    scaled = {place: share for place, share in numbers.items() if is_filled[place]}
    if not (their_sum := sum(scaled.values())):
        return list(shares)
    left = max(0.0, 1 - sum(share for place, share in numbers.items() if place not in scaled))
    return [
        share * left / their_sum if place in scaled else share for place, share in enumerate(shares)
    ]


def _numbers(series: Mapping[int, Amount]) -> dict[int, float]:
    return {year: value for year, value in series.items() if not isinstance(value, Key)}


def _in_gap(
    numbers: Mapping[int, float],
    technique: Technique,
    year: int,
    sides: tuple[int, int],
    followed: Mapping[int, float],
) -> float | None:
    """`sides` are the years of the numbers around the gap. At an end they are the same year."""
    nearest, later = sides
    if technique in ("surrogate", "overlap"):
        ratios = {one: numbers[one] / followed[one] for one in numbers if followed.get(one)}
        if year not in followed or not ratios:
            return None
        if technique == "overlap":  # Equation 5.1
            return followed[year] * fmean(ratios.values())
        is_known = nearest in ratios and later in ratios
        return followed[year] * _on_line(ratios, year, sides) if is_known else None  # Equation 5.2
    if nearest != later or technique == "hold":
        return _on_line(numbers, year, sides)
    if technique == "trend":
        return max(0.0, numbers[nearest] + _slope(numbers) * (year - nearest))
    return None


def _on_line(points: Mapping[int, float], year: int, sides: tuple[int, int]) -> float:
    first, last = sides
    if first == last:
        return points[first]
    return points[first] + (points[last] - points[first]) * (year - first) / (last - first)


def _slope(numbers: Mapping[int, float]) -> float:
    """The change a year, by least squares."""
    if len(numbers) < 2:
        return 0.0
    return linear_regression(list(numbers), list(numbers.values())).slope
