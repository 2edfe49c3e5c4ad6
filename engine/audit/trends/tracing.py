"""Jumps in a country's totals and implied factors, each traced to the input behind it.

A finding names the input whose change alone makes up at least half of the jump, or else the two
that do most. Its impact is exact where the total is linear in that input, and else an estimate.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from ...core.categories import with_name
from ...core.formatting import format_rounded
from .country import CountryFiles, Raised, changed, effect, place, totals
from .jumps import jumps
from .snapshot import InputRecord, past_run_up
from .timeline import Point

_KG_PER_GG = 1e6
_MAINLY = 0.5
"""An input is the cause if its change alone makes up this part of the jump."""


class _Cause(NamedTuple):
    key: str
    now: InputRecord | None
    then: InputRecord | None
    part: float


class _Break(NamedTuple):
    point: Point
    other: Point
    is_lasting: bool
    is_implied: bool
    causes: list[_Cause]
    """The inputs whose change contributes to the jump, the largest first."""

    @property
    def cause(self) -> _Cause | None:
        return next((cause for cause in self.causes[:1] if cause.part >= _MAINLY), None)


def check_jumps(country: CountryFiles) -> Iterator[Raised]:
    """Report the jumps. One input gives one finding, however many totals it moves."""
    groups: dict[Hashable, list[_Break]] = {}
    for line in country.timeline.lines.values():
        for one in _breaks(country, line):
            cause = one.cause.key if one.cause else one.point.result.name
            groups.setdefault((one.point.file, one.point.year, one.other.year, cause), []).append(
                one
            )
    for group in groups.values():
        yield _finding(country, sorted(group, key=lambda one: one.is_implied))


def _breaks(country: CountryFiles, line: list[Point]) -> Iterator[_Break]:
    points = {point.year: point for point in line if point.gg > 0}
    emitted = {year: point.gg for year, point in points.items()}
    if not all(point.is_own_year for point in line):
        emitted = past_run_up(emitted)
    found = {jump.year: (jump, False) for jump in jumps(emitted)}
    by_unit: dict[tuple[str, str], dict[int, float]] = {}
    for year, point in points.items():
        if (basis := country.basis(point)).load > 0:
            kind = country.snapshot(point).forms, basis.unit
            by_unit.setdefault(kind, {})[year] = _implied(country, point)
    for implied in by_unit.values():
        found = {jump.year: (jump, True) for jump in jumps(implied)} | found
    for jump, is_implied in found.values():
        point, other = points[jump.year], points[jump.against]
        causes = _causes(country, point, other, is_implied)
        yield _Break(point, other, jump.is_lasting, is_implied, causes)


def _implied(country: CountryFiles, point: Point) -> float:
    return point.gg * _KG_PER_GG / country.basis(point).load


def _causes(country: CountryFiles, point: Point, other: Point, is_implied: bool) -> list[_Cause]:
    here, there = country.basis(point), country.basis(other)
    if not (here.inputs and there.inputs and country.is_like(point, other)):
        return []

    def level(gg: float, load: float) -> float:
        return gg if not is_implied else gg / load if load > 0 else math.nan

    start, goal = level(point.gg, here.load), level(other.gg, there.load)
    causes = []
    for key in here.inputs | there.inputs:
        now, then = here.inputs.get(key), there.inputs.get(key)
        if changed(now, then):
            load = here.load - effect(now, then, "load_weight")
            left = level(point.gg - effect(now, then), load) - goal
            causes.append(_Cause(key, now, then, 1 - abs(left / (start - goal))))
    # All inputs of a new row weigh the same, so its amount is put first.
    return sorted(
        (cause for cause in causes if cause.part > 0),
        key=lambda c: (-round(c.part, 3), (one := c.now or c.then) and one.kind != "amount"),
    )


def _finding(country: CountryFiles, group: list[_Break]) -> Raised:
    first = group[0]
    point, cause = first.point, first.cause
    sentences = [*(_movement(country, one) for one in group), _reason(country, first)]
    if all(one.is_lasting for one in group):
        sentences.append("The next year stays at the new level.")
    named = [cause] if cause else first.causes[:2]
    cells = [one.now.cell for one in named if one.now]
    cells += [country.basis(one.point).cell for one in group]
    return country.raised(
        "implied-factor-jump" if first.is_implied else "emission-jump",
        point,
        place(cause.now)
        if cause and cause.now
        else f"{totals(one.point for one in group)} in {point.year}",
        " ".join(sentences),
        cells or [country.snapshot(point).year_cell],
        [country.impact(one.point, _excess(country, one)) for one in group],
    )


def _excess(country: CountryFiles, one: _Break) -> float:
    """A jump's impact in Gg: its cause's effect, or else the change in total or implied factor."""
    if one.cause:
        return effect(one.cause.now, one.cause.then)
    if one.is_implied:
        return one.point.gg * (1 - _implied(country, one.other) / _implied(country, one.point))
    return one.point.gg - one.other.gg


def _movement(country: CountryFiles, one: _Break) -> str:
    point, other, result = one.point, one.other, one.point.result
    what, unit, now, then = with_name(result.name), "Gg", point.gg, other.gg
    if one.is_implied:
        per = country.basis(point).unit.removesuffix("/yr") or "unit of activity"
        what, unit = f"The implied factor of {what}", f"kg {result.gas} per {per}"
        now, then = _implied(country, point), _implied(country, other)
    size = (
        f"{format_rounded(now / then)} times"
        if now >= 2 * then
        else f"{format_rounded(100 * now / then)}% of"
    )
    return (
        f"{what} is {format_rounded(now)} {unit} in {point.year}, {size} the "
        f"{format_rounded(then)} of {other.year}."
    )


def _reason(country: CountryFiles, one: _Break) -> str:
    if not country.is_like(one.point, one.other):
        return "The two years use different methods."
    if cause := one.cause:
        if cause.now is None:
            assert cause.then
            return (
                f"This file does not have {cause.then.column}: {cause.then.subject}, "
                f"{_was(one, cause)}."
            )
        return f"The cause is this input, which is {cause.now.shown} {_was(one, cause)}."
    if not one.causes:
        return "No single input explains it."
    named = (
        f"{place(c.now)} ({c.now.shown} {_was(one, c)})"
        if c.now
        else f"the removal of {c.then.subject if c.then else ''}"
        for c in one.causes[:2]
    )
    return f"No single input explains it. Most of it comes from {', and from '.join(named)}."


def _was(one: _Break, cause: _Cause) -> str:
    if cause.then is None:
        return f"and has no row in {one.other.year}"
    year = cause.then.subject if cause.then.is_yearly else one.other.year
    return f"{'compared with' if cause.now else 'which is'} {cause.then.shown} in {year}"
