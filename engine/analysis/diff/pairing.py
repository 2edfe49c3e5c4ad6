"""Match the totals of the old files to those of the new files."""

from collections.abc import Sequence
from typing import NamedTuple

from ...audit.trends.timeline import country_name
from ...core.categories import with_name
from ...core.errors import InputError, warn
from ...core.notation import BLANK
from ...core.wording import folded
from .submission import Submission, SubmittedFigures, SubmittedTotal


class Subject(NamedTuple):
    """What a line of the recalculation table is about."""

    country: str
    year: int | None
    category: str
    gas: str


class TotalInFile(NamedTuple):
    """A total, and the submission that holds it."""

    submission: Submission
    key: SubmittedTotal

    @property
    def figures(self) -> SubmittedFigures:
        return self.submission.totals[self.key]

    @property
    def is_started(self) -> bool:
        return self.figures.engine != BLANK or self.figures.own not in (BLANK, 0.0)


class TotalPair(NamedTuple):
    subject: Subject
    old: TotalInFile | None
    new: TotalInFile | None
    is_year_shared: bool = True
    """False for a year that one side does not cover, in which nothing is recalculated."""


def matches(
    old: Sequence[Submission], new: Sequence[Submission], are_files: bool
) -> list[TotalPair]:
    """Pair the old and new totals. Two single files are paired whatever their country and year."""
    submissions = [*new, *old]
    year = _one_year(old, new) if are_files else None
    countries = {each: country_name(each.inventory.country) for each in submissions}
    named = list(dict.fromkeys(filter(None, countries.values())))
    if are_files and named[1:]:
        warn(f"{old[0].name} is for {named[-1]}, but {new[0].name} is for {named[0]}.")
    if are_files or len(named) == 1:
        countries = dict.fromkeys(submissions, named[0] if named else "")
    spelt = {folded(name): name for name in reversed(countries.values())}
    countries = {submission: spelt[folded(name)] for submission, name in countries.items()}
    before, after = (_by_subject(files, countries, year, are_files) for files in (old, new))
    found = (_match(s, before.get(s, []), after.get(s, [])) for s in {**before, **after})
    sides = _years(before), _years(after)
    pairs = (
        pair._replace(is_year_shared=all(_covers(side, pair) for side in sides))
        for pair in found
        if pair and not _is_history(pair, sides)
    )
    return sorted(pairs, key=lambda m: m.subject._replace(year=m.subject.year or 0))


_Years = dict[tuple[str, bool], set[int | None]]
"""The years of one side, by country and by whether they are a landfill's."""


def _years(side: dict[Subject, list[TotalInFile]]) -> _Years:
    found: _Years = {}
    for subject, totals in side.items():
        for total in totals:
            found.setdefault((subject.country, bool(total.key.year)), set()).add(subject.year)
    return found


def _is_landfill(pair: TotalPair) -> bool:
    return any(held.key.year for held in (pair.old, pair.new) if held)


def _covers(side: _Years, pair: TotalPair) -> bool:
    """Whether a side has a total's year: for its kind of total or, with none, for the other."""
    (country, year, *_), kind = pair.subject, _is_landfill(pair)
    own = side.get((country, kind)) or side.get((country, not kind), set())
    return bool(pair.old and pair.new) or year in own


def _is_history(pair: TotalPair, sides: Sequence[_Years]) -> bool:
    """Whether it is a landfill's year from before the first of an inventory's several years."""
    years = {year or 0 for side in sides for year in side.get((pair.subject.country, False), ())}
    return _is_landfill(pair) and len(years) > 1 and (pair.subject.year or 0) < min(years)


def _one_year(old: Sequence[Submission], new: Sequence[Submission]) -> int | None:
    """Return the year for totals outside a series: the new file's year, if it states one."""
    stated = [
        next((s.inventory.year for s in f if not s.inventory.years), None) for f in (new, old)
    ]
    if None not in stated and stated[0] != stated[1]:
        warn(f"{old[0].name} is for {stated[1]}, but {new[0].name} is for {stated[0]}.")
    series = [s.inventory.year or s.inventory.years[-1] for s in (*new, *old) if s.inventory.years]
    return next(filter(None, [*stated, *series]), None)


def _by_subject(
    files: Sequence[Submission], countries: dict[Submission, str], year: int | None, is_file: bool
) -> dict[Subject, list[TotalInFile]]:
    found: dict[Subject, list[TotalInFile]] = {}
    for submission in files:
        for key, figures in submission.totals.items():
            of_year = key.year or (year if is_file else submission.inventory.year)
            subject = Subject(countries[submission], of_year, figures.code, key.gas)
            found.setdefault(subject, []).append(TotalInFile(submission, key))
    return found


def _match(subject: Subject, old: list[TotalInFile], new: list[TotalInFile]) -> TotalPair | None:
    """Pair one subject's totals. An empty total is paired only with one of the same form set."""
    before, after = _started(subject, old), _started(subject, new)
    if not before and not after:
        before = next((held for held in old if _of_same_form_set(held, new)), None)
    before, after = before or _of_same_form_set(after, old), after or _of_same_form_set(before, new)
    if before and after and before.key.category == after.key.category:
        subject = subject._replace(category=after.key.category)
    return TotalPair(subject, before, after) if before or after else None


def _of_same_form_set(held: TotalInFile | None, others: list[TotalInFile]) -> TotalInFile | None:
    forms = held and held.submission.inventory.forms
    return next((other for other in others if other.submission.inventory.forms == forms), None)


def _started(subject: Subject, found: list[TotalInFile]) -> TotalInFile | None:
    started = [held for held in found if held.is_started]
    # It is no conflict if one form set says IE or NE for a total that another estimates.
    numbers = [held for held in started if isinstance(held.figures.engine, float)]
    if numbers[1:] or len({held.submission.inventory.forms for held in started}) < len(started):
        started = numbers if numbers[1:] else started
        names = list(dict.fromkeys(held.submission.name for held in started[:2]))
        total = f"{subject.category} {subject.gas}"
        whose = ", ".join(str(part) for part in subject[:2] if part) or "no country or year"
        raise InputError(
            f"{with_name(total)} for {whose} is given twice, in {' and '.join(names)}. Leave one "
            "out, or give each file its own country and year."
        )
    return next(iter(numbers or started), None)
