"""Fill the gaps of one line of a table of years, and say how, or why not."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import get_args

from ...core.errors import Message, option
from ...core.formatting import format_years
from ...core.notation import Amount, Key
from ...inventory.input_names import Given
from ...methods.gap_filling import Technique, filled

TECHNIQUES: tuple[Technique, ...] = get_args(Technique)
FOLLOWING: tuple[Technique, ...] = ("surrogate", "overlap")
"""The techniques that follow another line."""

_INTERPOLATED, _HELD = "Interpolated between", "Held as it is in"
_TREND, _SURROGATE, _OVERLAP = "Extended by the trend from", "Scaled by the surrogate", "By overlap"
_OPENINGS = (_INTERPOLATED, _HELD, _TREND, _SURROGATE, _OVERLAP)


def says_filled(source: str) -> bool:
    """Whether a row's source has the words of a filled gap."""
    return any(opening in source for opening in _OPENINGS)


@dataclass(eq=False)
class LineWithGaps:
    name: str
    entries: Mapping[int, Given]
    technique: Technique | None = None
    followed: LineWithGaps | None = None

    def values(self, years: Sequence[int]) -> dict[int, Given]:
        """The entries, and a value for each gap in `years` that the technique can fill."""
        values = dict(self.entries)
        if self.technique is None:
            return values
        # A choice and `empty` are held as a key is.
        amounts = {y: v if isinstance(v, float) else Key((str(y),)) for y, v in values.items()}
        gaps = [year for year in years if year not in values]
        for year, value in filled(amounts, self.technique, gaps, self._followed(years)).items():
            is_held = isinstance(value, Key)
            values[year] = values[int(str(value))] if is_held else float(f"{value:.15g}")
        return dict(sorted(values.items()))

    def how(self, year: int) -> str:
        """The words for the source of a filled year."""
        sides = self._sides(year)
        years = " and ".join(map(str, sides))
        if not isinstance(self.entries[sides[0]], float):
            return f"{_HELD} {years}"
        if self.followed and self.technique == "overlap":
            return f"{_OVERLAP} with {self.followed.name}"
        if self.followed:
            return f"{_SURROGATE} {self.followed.name} from {years}"
        at_end = _TREND if self.technique == "trend" else _HELD
        return f"{_INTERPOLATED if sides[1:] else at_end} {years}"

    def cure(self, gaps: Sequence[int]) -> str:
        """What to do about gaps that were not filled."""
        enter = "Enter a number or a notation key"
        enter += ", or delete the input if it does not change" if len(self.entries) == 1 else ""
        if self.followed:
            return f"{enter}. {self._why_not_followed(self.followed.name, gaps)}"
        if self.technique is None and any(self._sides(year)[1:] for year in gaps):
            technique = ', or name a technique under the heading "gaps".'
            return Message(f"{enter}, or add ", option("interpolate"), technique)
        ends = 'To fill the gap, write hold, trend, surrogate or overlap under the heading "gaps".'
        if self.technique is None:
            return f"{enter}. {ends}"
        if self._known[0] < gaps[0] < self._known[-1]:
            return f"{enter}. A gap is interpolated only between two numbers. {ends}"
        return (
            f"{enter}. The gap is at the start or end of the table, so it cannot be interpolated. "
            f"{ends}"
        )

    def followed_lines(self) -> Iterator[LineWithGaps]:
        line = self.followed
        while line:
            yield line
            line = line.followed

    @cached_property
    def _known(self) -> list[int]:
        return sorted(self.entries)

    def _sides(self, year: int) -> list[int]:
        """The years of the entries that a gap is filled from: two numbers around it, or one."""
        around = [
            *[y for y in self._known if y < year][-1:],
            *[y for y in self._known if y > year][:1],
        ]
        return around if all(isinstance(self.entries[y], float) for y in around) else around[:1]

    def _followed(self, years: Sequence[int]) -> dict[int, Amount]:
        values = self.followed.values(sorted({*years, *self.entries})) if self.followed else {}
        return {year: value for year, value in values.items() if isinstance(value, float)}

    def _why_not_followed(self, name: str, gaps: Sequence[int]) -> str:
        followed = self._followed(gaps)
        if lacking := [year for year in gaps if year not in followed]:
            return f"It follows {name}, which has no number in {format_years(lacking)}."
        if self.technique == "overlap":
            return (
                f"It follows {name}, but there is no year in which both have a number to give a "
                "ratio."
            )
        divisors = {side for year in gaps for side in self._sides(year) if not followed.get(side)}
        years = format_years(divisors)
        return f"It follows {name}, which needs a number other than 0 in {years}."
