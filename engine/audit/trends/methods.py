"""Factors, options, tiers and editions that change part-way through a country's years."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ...core.formatting import format_list
from ...formsets.registry import titles_of
from ...spreadsheet.cells import Cell
from .country import CountryFiles, Raised, changed, effect, place, totals
from .snapshot import InputRecord
from .timeline import Point

_STEADY_YEARS = 3
"""A factor that changes at most once in this many years counts as a constant."""


class _Change(NamedTuple):
    point: Point
    now: InputRecord
    other: Point
    then: InputRecord


def check_factors(country: CountryFiles, named: set[tuple[int, Cell]]) -> Iterator[Raised]:
    """Report factors that change between years, except `named` cells, which caused a jump."""
    groups: dict[tuple[int, str, int], list[_Change]] = {}
    for line in country.timeline.lines.values():
        for change in _changes(country, line):
            if (change.point.file, change.now.cell) not in named:
                key = change.point.file, change.now.column, change.other.year
                groups.setdefault(key, []).append(change)
    for group in groups.values():
        yield _finding(country, group)


def _changes(country: CountryFiles, line: list[Point]) -> Iterator[_Change]:
    points = (point for point in line if point.is_own_year and point.gg)
    for _, alike in groupby(points, lambda point: country.snapshot(point).forms):
        histories: dict[str, list[tuple[Point, InputRecord]]] = {}
        for point in alike:
            for key, one in country.basis(point).inputs.items():
                if one.kind == "factor" and not one.is_yearly:
                    histories.setdefault(key, []).append((point, one))
        for history in histories.values():
            for change in _reportable_changes(history, country.snapshot(history[0][0]).is_series):
                if changed(change.now, change.then) and effect(change.now, change.then):
                    yield change


def _reportable_changes(
    history: Sequence[tuple[Point, InputRecord]], is_constant: bool
) -> Iterator[_Change]:
    """The changes to report. Those of a factor measured yearly count only to or from a default.

    `is_constant` is for a parameter that its method applies to all years.
    """
    runs = [list(run) for _, run in groupby(history, lambda pair: f"{pair[1].value:.9g}")]
    if len(runs) > 1 and len(runs[0]) == 1 < len(runs[1]) - 1:
        # If the first year differs from the many that follow, the first year is reported.
        first = [_Change(*runs[0][0], *runs[1][0])]
    else:
        first = [_Change(*after[0], *before[-1]) for before, after in pairwise(runs[:2])]
    later = [
        _Change(*run[0], *before[-1])
        for earlier, before, run in zip(runs, runs[1:], runs[2:], strict=False)
        if len(before) > 1 or earlier[0][1].value != run[0][1].value
    ]
    turns = [*first, *later]
    is_steady = is_constant or len(turns) * _STEADY_YEARS <= len(history)
    return (turn for turn in turns if is_steady or turn.now.is_default or turn.then.is_default)


def _finding(country: CountryFiles, group: list[_Change]) -> Raised:
    point, now, other, then = max(group, key=lambda one: abs(effect(one.now, one.then)))
    text = f"It is {_sourced(now)} in {point.year}, and {_sourced(then)} in {other.year}."
    if others := [one.now.subject for one in group if one.now.subject != now.subject]:
        text += f" It also changes for {format_list(others)}."
    impacts = []
    for _, same in groupby(group, lambda one: one.point.result.name):
        changes = list(same)
        impacts.append(
            country.impact(changes[0].point, sum(effect(c.now, c.then) for c in changes))
        )
    cells = [now.cell, *(one.now.cell for one in group)]
    return country.raised("factor-changed", point, place(now), text, cells, impacts)


def _sourced(one: InputRecord) -> str:
    return f"{one.shown} (an IPCC default)" if one.is_default else one.shown


def check_methods(country: CountryFiles, named: set[tuple[int, Cell]]) -> Iterator[Raised]:
    """Report changed form sets, options and tiers, unless a `named` factor explains the tier."""
    groups: dict[tuple[int, str], list[Point]] = {}
    options: dict[tuple[int, str], Raised] = {}
    for before, point in [*country.pairs(), *renumbered(country)]:
        old, new = country.snapshot(before), country.snapshot(point)
        tiers = point.result.tier, before.result.tier
        if old.forms != new.forms:
            text = (
                f"The worksheets are {titles_of(new.forms)} in {point.year}, and "
                f"{titles_of(old.forms)} in {before.year}."
            )
            groups.setdefault((point.file, text), []).append(point)
            continue
        if all(tiers) and len(set(tiers)) > 1 and not _has_named(country, named, before, point):
            text = (
                f"It is at Tier {tiers[0]} in {point.year}, and at Tier {tiers[1]} in "
                f"{before.year}."
            )
            groups.setdefault((point.file, text), []).append(point)
        for key, (where, cell, value) in new.choices.items():
            if key in old.choices and (was := old.choices[key].value) != value:
                text = f'It is "{value}" in {point.year}, and "{was}" in {before.year}.'
                raised = country.raised("method-changed", point, where, text, [cell])
                options.setdefault((point.file, text), raised)
    yield from options.values()
    for (_, text), points in groups.items():
        cells = [country.basis(p).cell or country.snapshot(p).year_cell for p in points]
        yield country.raised("method-changed", points[0], totals(points), text, cells)


def _has_named(
    country: CountryFiles, named: set[tuple[int, Cell]], before: Point, point: Point
) -> bool:
    old, new = country.basis(before).inputs, country.basis(point).inputs
    return any(
        (point.file, one.cell) in named or (before.file, old[key].cell) in named
        for key, one in new.items()
        if key in old and one.is_default != old[key].is_default
    )


def numbering(point: Point) -> str:
    """The sector's number in a point's category code, which differs between editions."""
    return point.result.category[:1]


def renumbered(country: CountryFiles) -> Iterator[tuple[Point, Point]]:
    """Where the sector's number changes, pair a total of the year before with each new one."""
    years: dict[int, list[Point]] = {}
    for line in country.timeline.lines.values():
        for point in (point for point in line if point.is_own_year and point.gg):
            years.setdefault(point.year, []).append(point)
    for (_, earlier), (_, later) in pairwise(sorted(years.items())):
        before, now = set(map(numbering, earlier)), set(map(numbering, later))
        gone = [point for point in earlier if numbering(point) not in now] or earlier
        yield from ((gone[0], point) for point in later if numbering(point) not in before)
