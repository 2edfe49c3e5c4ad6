"""Years that are missing, repeated or copied, and sources that come or go."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby

from ...core.formatting import format_list, format_rounded, format_years
from .country import CountryFiles, Raised, changed, totals
from .methods import numbering
from .snapshot import InputRecord, TotalBasis
from .timeline import Point


def check_years(country: CountryFiles) -> Iterator[Raised]:
    yield from _repeated(country)
    yield from _missing(country)
    yield from _copied(country)


def _about_year(country: CountryFiles, rule: str, points: list[Point], text: str) -> Raised:
    where = f"{country.timeline.country}, {points[0].year}"
    return country.raised(rule, points[0], where, text, [country.snapshot(points[0]).year_cell])


def _repeated(country: CountryFiles) -> Iterator[Raised]:
    groups: dict[tuple[int, int], list[Point]] = {}
    for first, *others in country.timeline.repeats:
        for point in (point for point in others if point.file != first.file):
            groups.setdefault((point.file, first.file), []).append(point)
    for (_, first_file), points in groups.items():
        text = (
            f"{country.audits[first_file].file} also gives {totals(points)} for this year, "
            "and the trend uses that file."
        )
        yield _about_year(country, "year-repeated", points, text)


def _missing(country: CountryFiles) -> Iterator[Raised]:
    """Report each gap in the years on the file after it, or on the last file."""
    lines = country.timeline.lines.values()
    held: dict[int, set[str]] = {}
    for point in (point for line in lines for point in line if point.is_own_year):
        # A series that states no inventory year may end in a projection.
        if country.audits[point.file].year:
            held.setdefault(point.year, set()).add(numbering(point))
    groups: dict[tuple[int, str], list[Point]] = {}
    for line in lines if held else ():
        own, have = numbering(line[0]), {point.year for point in line}
        wanted, edition = [], held[min(held)]
        for year in range(min(held), max(held) + 1):
            edition = held.get(year, edition)
            wanted += [year] if own in edition and year not in have else []
        shown = [point for point in line if point.is_own_year] or line
        for point, years in groupby(wanted, partial(_next_to, shown)):
            groups.setdefault((point.file, format_years(years)), []).append(point)
    for (_, gap), points in groups.items():
        text = f"No readable file gives {totals(points)} for {gap}."
        yield _about_year(country, "year-missing", points, text)


def _next_to(points: list[Point], year: int) -> Point:
    return next((point for point in points if point.year > year), points[-1])


def _copied(country: CountryFiles) -> Iterator[Raised]:
    groups: dict[tuple[int, int], list[Point]] = {}
    for before, point in country.pairs():
        new, old = country.basis(point).inputs, country.basis(before).inputs
        is_same = new and not any(changed(new.get(key), old.get(key)) for key in new | old)
        if is_same and not country.snapshot(point).is_series:
            groups.setdefault((point.file, before.year), []).append(point)
    for (_, year), points in groups.items():
        text = f"Every input of {totals(points)} is the same as in {year}."
        yield _about_year(country, "year-copied", points, text)


def check_sources(country: CountryFiles) -> Iterator[Raised]:
    whole: dict[tuple[int, int, bool], list[tuple[Point, Point]]] = {}
    parts: dict[tuple[int, int, bool], list[tuple[Point, Point, str, InputRecord]]] = {}
    for before, point in country.pairs(known=False):
        if bool(before.gg) != bool(point.gg):
            if not _is_spoilt(country, before if point.gg else point):
                key = point.file, before.year, bool(point.gg)
                whole.setdefault(key, []).append((before, point))
        elif point.gg and country.is_like(before, point):
            old, new = _members(country.basis(before)), _members(country.basis(point))
            for label, (name, one) in (old | new).items():
                if (label in old) != (label in new):
                    key = point.file, before.year, label in new
                    parts.setdefault(key, []).append((before, point, name, one))
    yield from (_whole(country, pairs, is_new) for (*_, is_new), pairs in whole.items())
    yield from (_part(country, found, is_new) for (*_, is_new), found in parts.items())


def _is_spoilt(country: CountryFiles, point: Point) -> bool:
    """Whether a total is missing only because of an error, so that its source has not ceased."""
    errors = (f for f in country.audits[point.file].findings if f.severity == "error")
    hit = {(impact.category, impact.gas) for finding in errors for impact in finding.impacts}
    result = point.result
    return result.engine is None and not result.key and (result.category, result.gas) in hit


def _members(basis: TotalBasis) -> dict[str, tuple[str, InputRecord]]:
    """The labels of the rows that count, each with one input: its amount, if it has one."""
    counting = [one for one in basis.inputs.values() if one.weight or one.load_weight]
    members: dict[str, tuple[str, InputRecord]] = {}
    for one in sorted(counting, key=lambda one: (one.is_copy, one.kind, one.column)):
        for name in one.labels:
            members.setdefault(" ".join(name.casefold().split()), (name, one))
    return members


def _rule(is_new: bool) -> str:
    return "source-appears" if is_new else "source-vanishes"


def _whole(country: CountryFiles, pairs: list[tuple[Point, Point]], is_new: bool) -> Raised:
    points = [point for _, point in pairs]
    text = " ".join(
        f"{point.result.name} is {_figure(point)} in {point.year}, and {_figure(before)} in "
        f"{before.year}."
        for before, point in pairs
    )
    cells = [country.basis(p).cell or country.snapshot(p).year_cell for p in points]
    impacts = [country.impact(point, point.gg - before.gg) for before, point in pairs]
    return country.raised(_rule(is_new), points[0], totals(points), text, cells, impacts)


def _figure(point: Point) -> str:
    if point.result.engine is None:
        return point.result.key or "not estimated"
    return f"{format_rounded(point.gg)} Gg"


def _part(
    country: CountryFiles, found: list[tuple[Point, Point, str, InputRecord]], is_new: bool
) -> Raised:
    before, point, *_ = found[0]
    names = format_list(f'"{name}"' for *_, name, _ in found)
    years = (point.year, before.year) if is_new else (before.year, point.year)
    text = f"The figure for {years[0]} includes {names}, but the figure for {years[1]} does not."
    cells = [one.cell for *_, one in found] if is_new else []
    cells += [country.basis(p).cell or country.snapshot(p).year_cell for _, p, *_ in found]
    return country.raised(_rule(is_new), point, totals(p for _, p, *_ in found), text, cells)
