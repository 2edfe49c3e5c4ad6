"""An input that varies by year: the figures that are known, and how the gaps are filled."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Annotated, Final, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from ..core.amounts import number_in
from ..core.notation import BLANK, Amount
from ..formsets.common.fields import Model, Quantity, Text, Year
from ..methods import gap_filling

SAME_AS: Final = "same as"
Way = Literal["interpolate", "hold", "trend", "surrogate", "overlap", "same as"]
WAYS: dict[Way, str] = {
    "interpolate": "A straight line between your figures. Earlier and later years stay empty.",
    "hold": "A straight line between your figures. Earlier and later years take the nearest one.",
    "trend": "A straight line between your figures. Earlier and later years follow their trend.",
    "surrogate": "Your nearest figures, scaled in proportion to the series chosen under Follows.",
    "overlap": "The series chosen under Follows, times the mean ratio of your figures to it.",
    "same as": "The series chosen under Follows, in every year for which you type no figure.",
}
"""The ways to fill gaps, with what each does. Their order is part of the workbook's format."""
FOLLOWING: tuple[Way, ...] = ("surrogate", "overlap", "same as")

# Shares whose sum is further from 1 lack a share, and scaling them would hide that.
MOST_RESCALED = 0.25
"""Shares that are further than this from summing to 1 are incomplete, and are not rescaled."""

Figures = dict[int, Amount]


def _typed(years: dict[int, Amount | None]) -> dict[int, Amount | None]:
    return {year: figure for year, figure in sorted(years.items()) if figure is not None}


class ByYear(Model):
    """One input over the years."""

    figure: Quantity = None
    """For every year that gets no other."""
    years: Annotated[dict[Year, Quantity], AfterValidator(_typed)] = Field(default_factory=dict)
    gaps: Way | None = None
    """How the years without a figure are filled (2019 Volume 1, chapter 5)."""
    follows: Text = ""
    """The key in `country_data` of the series that `surrogate`, `overlap` and `same as` use."""
    source: Text = ""
    """A clause such as `2009: census` is for that year alone."""

    @model_validator(mode="after")
    def _names_its_series(self) -> "ByYear":
        if self.gaps in FOLLOWING and not self.follows:
            raise ValueError(f'"{self.gaps}" needs a series to follow. Add `follows`')
        return self

    @property
    def varies(self) -> bool:
        return bool(self.years or self.gaps)


class _Signed(Model):
    by: Text = ""
    date: Annotated[Text, BeforeValidator(lambda given: str(given or ""))] = ""
    reason: Text = ""

    @property
    def is_complete(self) -> bool:
        return bool(self.by and self.date and self.reason)

    @property
    def signature(self) -> str:
        return f"by {self.by} on {self.date}: {self.reason}"


class Confirmation(_Signed):
    """Who confirmed an assumption, when and why."""

    assumption: Text
    """What is assumed, in the words of the audit."""


class Acceptance(_Signed):
    """Who accepted a warning of the audit, when and why."""

    rule: Text = ""
    where: Text = ""
    """Words that the warning has, such as `4D2 CH4`. If empty, all of the rule's warnings."""


def figures_of(
    shares: Sequence[ByYear], years: Iterable[int], followed: Mapping[str, Figures]
) -> list[Figures]:
    """Each input's figure in each year. Several inputs are the shares of one whole."""
    years = list(years)
    made = [_typed_and_filled(one, years, followed.get(one.follows, {})) for one in shares]
    found: list[Figures] = [{} for _ in shares]
    for year in years:
        pairs = list(zip(shares, made, strict=True))
        values = [own.get(year, BLANK if s.figure is None else s.figure) for s, own in pairs]
        if shares[1:] and abs(sum(map(number_in, values)) - 1) <= MOST_RESCALED:
            is_filled = [year in own and year not in one.years for one, own in pairs]
            values = gap_filling.summing_to_one(values, is_filled)
        for figures, value in zip(found, values, strict=True):
            figures[year] = value
    return found


def _typed_and_filled(one: ByYear, years: list[int], followed: Figures) -> Figures:
    typed = {year: figure for year, figure in one.years.items() if figure is not None}
    if one.gaps == "same as":
        return {year: figure for year, figure in followed.items() if figure != BLANK} | typed
    return gap_filling.filled(typed, one.gaps, years, followed) if one.gaps and typed else typed
