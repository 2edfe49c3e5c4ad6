"""The checks across categories, where a year's categories are in several files."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ...core.formatting import format_list, format_years
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot
from ..findings import Finding
from .sector_facts import Clash, Facts, Figure, clashes, facts_of, figures_of
from .table import RULES

YearFacts = dict[int, Facts]
"""One form set's facts, by year."""


class FileFacts(NamedTuple):
    name: str
    form_sets: Sequence[YearFacts]


class SharedFinding(NamedTuple):
    file: int
    """The index of the file that has the figure to look at."""
    years: list[int]
    finding: Finding


class _Case(NamedTuple):
    year: int
    clash: Clash
    others: list[str]
    """The other files that it involves."""


def year_facts(reading: Reading, year: int, slips: Collection[Slot]) -> YearFacts:
    """The facts of the inventory year and, in a landfill, of each year before it."""
    years = [one for one in reading.years if one <= year] if reading.years else [year]
    return {one: facts_of(reading, one, figures_of(reading, one, slips)) for one in years}


def findings_across(files: Sequence[FileFacts]) -> Iterator[SharedFinding]:
    """What no file shows by itself. A landfill has one finding for all the years that share it."""
    cases: dict[tuple[int, str, str, str], list[_Case]] = {}
    for year in sorted({year for file in files for facts in file.form_sets for year in facts}):
        parts = _parts_of(files, year)
        owners = {f: n for n, part in parts.items() for facts in part for f in facts.figures}
        for clash in _new_clashes(parts) if len(parts) > 1 else ():
            figure, owner = clash.figure, owners[clash.figure]
            involved = [n for n in map(owners.__getitem__, clash.others) if n != owner]
            others = [Path(files[n].name).name for n in involved or parts if n != owner]
            own: list[Figure] = [other for other in clash.others if owners[other] == owner]
            case = _Case(year, clash._replace(others=own), others)
            cases.setdefault((owner, clash.rule, figure.kind, figure.category), []).append(case)
    for (owner, *_), found in cases.items():
        yield SharedFinding(owner, [case.year for case in found], _finding(found))


def _parts_of(files: Sequence[FileFacts], year: int) -> dict[int, list[Facts]]:
    """The facts of a year by file. Of files that give the same, the earliest inventory counts."""
    parts: dict[int, list[Facts]] = {}
    taken: set[tuple[str, str]] = set()
    lasts = (max((y for facts in file.form_sets for y in facts), default=0) for file in files)
    for _, index in sorted((last, index) for index, last in enumerate(lasts)):
        part = [facts[year] for facts in files[index].form_sets if year in facts]
        given = {key for facts in part for key in facts.estimated}
        given |= {(f.category, f.kind) for one in part for f in one.figures if f.kind == "treated"}
        if part and taken.isdisjoint(given):
            parts[index] = part
            taken |= given
    return parts


def _new_clashes(parts: Mapping[int, list[Facts]]) -> list[Clash]:
    """A clash that one file has alone is new only if the others' figures add to it."""
    alone = {(c.rule, c.figure, *c.others) for part in parts.values() for c in clashes(part)}
    together = clashes([facts for part in parts.values() for facts in part])
    return [clash for clash in together if (clash.rule, clash.figure, *clash.others) not in alone]


def _finding(cases: Sequence[_Case]) -> Finding:
    """Worded with the figures of the last year that has the rule's own severity, if any has."""
    year, clash, others = max(cases, key=lambda case: (case.clash.severity is None, case.year))
    where = f"{clash.figure.place}: {format_years(str(case.year) for case in cases)}"
    text = (
        f"{clash.text} The figures for {year} were compared with {format_list(others)}. "
        f"{clash.cure}"
    )
    figures = (clash.figure, *(case.clash.figure for case in cases), *clash.others)
    cells = tuple(dict.fromkeys(cell for figure in figures for cell in figure.cells))
    severity = clash.severity or RULES[clash.rule].severity
    return Finding(clash.rule, severity, where, text, cells, (), "input")
