"""Each country's place among the others, by implied factor and by emissions per person."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import median

from ..audit.findings import FileAudit
from ..audit.trends.timeline import country_name
from ..core.formatting import format_list, format_rounded
from .records import Record
from .terminal import table, wrapped

COLUMNS = ("indicator", "unit", "country", "year", "value", "place", "countries", "median")

_MOST_COLUMNS = 5


def _latest(audits: Sequence[FileAudit]) -> dict[str, FileAudit]:
    """Each country's reporting tables of the latest year."""
    tables = (audit for audit in audits if audit.kind == "tables" and audit.country)
    ordered = sorted(tables, key=lambda audit: (bool(audit.indicators), audit.year or 0))
    return dict(sorted({country_name(audit.country): audit for audit in ordered}.items()))


def peer_rows(audits: Sequence[FileAudit]) -> list[Record]:
    """A row for each country and each indicator that two or more have. The highest has place 1."""
    rows = [
        {"indicator": one.name, "unit": one.unit, "country": name}
        | {"year": audit.year, "value": one.figure}
        for name, audit in _latest(audits).items()
        for one in audit.indicators
    ]
    found: list[Record] = []
    for group in by_indicator(rows):
        values = [row["value"] for row in group]
        shared = {"countries": len(values), "median": median(values)}
        for row in group if group[1:] else ():
            found.append(
                row | {"place": 1 + sum(value > row["value"] for value in values)} | shared
            )
    return found


def by_indicator(rows: Sequence[Record]) -> list[list[Record]]:
    """Implied factors first, and each indicator's countries from the highest down."""
    ordered = sorted(rows, key=lambda r: ("person" in r["indicator"], r["indicator"], -r["value"]))
    return [list(group) for _, group in groupby(ordered, lambda row: row["indicator"])]


def left_out(audits: Sequence[FileAudit]) -> str:
    """Say which countries cannot be compared, if there are several."""
    latest = _latest(audits)
    lacking = format_list(name for name, audit in latest.items() if not audit.indicators)
    text = f"Not compared, because their tables give no activity data or population: {lacking}."
    return text if lacking and len(latest) > 1 else ""


def peer_lines(audits: Sequence[FileAudit]) -> Iterator[str]:
    groups = by_indicator(peer_rows(audits))
    countries = sorted(
        {(row["country"], row["year"]) for group in groups for row in group}, key=str
    )
    for start in range(0, len(countries), _MOST_COLUMNS):
        some = countries[start : start + _MOST_COLUMNS]
        headings = ["Value and rank (1 is the highest)", *(f"{c} {y or ''}" for c, y in some)]
        lines = ([f"{g[0]['indicator']}, {g[0]['unit']}", *_places(g, some)] for g in groups)
        yield from table(headings, lines, range(1, len(headings))).splitlines()
    yield from wrapped(left_out(audits))


def _places(group: Sequence[Record], countries: Sequence[tuple[str, object]]) -> list[str]:
    texts = {
        row["country"]: f"{format_rounded(row['value'])} ({row['place']} of {row['countries']})"
        for row in group
    }
    return [texts.get(name, "-") for name, _ in countries]
