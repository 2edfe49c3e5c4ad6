"""The figures of a run, and the targets that they must meet."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .scoring import APART, POOLED, Mark, Score
from .suite import Suite

_CHECKS = {
    "quiet": "Clean workbooks with no formula warning",
    "audited": "Workbooks that could be audited",
    "engine": "Workbooks whose engine totals are the expected",
    "impacts": "Workbooks whose impacts add up",
    "repair": "Repairs that LibreOffice takes to the engine's totals",
}


class Target(NamedTuple):
    name: str
    passed: int
    of: int
    percent: int = 100

    @property
    def is_met(self) -> bool:
        return 100 * self.passed >= self.percent * self.of

    def __str__(self) -> str:
        share = f"{self.passed / self.of:.2%}" if self.of else "-"
        verdict = "met" if self.is_met else "MISSED"
        figures = f"{self.passed:>5} of {self.of:<5}{share:>8}"
        return f"{self.name:<54}{figures}  target {self.percent}%: {verdict}"


def targets(scores: Sequence[Score]) -> list[Target]:
    pooled = [mark for mark in _marks(scores) if mark.group == POOLED]
    errors, false = sum(s.errors for s in scores), sum(len(s.false_errors) for s in scores)
    clean = [score for score in scores if not score.marks]
    found = [
        Target(
            "Faults that change a total, traced", sum(m.traced for m in pooled), len(pooled), 99
        ),
        Target("Errors that are planted ones", errors - false, errors, 99),
        Target("Clean workbooks with no error", sum(not s.errors for s in clean), len(clean)),
    ]
    for check, name in _CHECKS.items():
        if failures := [score.checks[check] for score in scores if check in score.checks]:
            found.append(Target(name, sum(not failed for failed in failures), len(failures)))
    return found


def problems(scores: Iterable[Score]) -> list[str]:
    return [
        f"{score.case.name}.xlsx  {problem}  [planted: {score.planted()}]"
        for score in scores
        for problem in score.problems()
    ]


def tables(suite: Suite, scores: Sequence[Score]) -> list[str]:
    marks = _marks(scores)
    pooled = [mark for mark in marks if mark.group == POOLED]
    columns = ("faults", "traced", "primary", "error", "whole")
    lines = [f"{len(marks)} faults in {sum(bool(s.marks) for s in scores)} workbooks", ""]
    lines.append(_line("Change a total, by kind", columns))
    for kind in suite.kinds:
        if own := [mark for mark in pooled if mark.kind == kind]:
            lines.append(_line(kind, _counts(own)))
    lines += ["", _line("Change a total, by layout", (*columns, "errors", "false"))]
    for layout in (*suite.layouts, "pooled"):
        books = [score for score in scores if layout in (score.case.layout, "pooled")]
        counts = _counts([mark for mark in _marks(books) if mark.group == POOLED])
        errors = sum(s.errors for s in books), sum(len(s.false_errors) for s in books)
        lines.append(_line(layout, (*counts, *errors)))
    lines += ["", _line("Counted apart", columns)]
    lines += [_line(group, _counts([m for m in marks if m.group == group])) for group in APART]
    return lines


def _marks(scores: Iterable[Score]) -> list[Mark]:
    return [mark for score in scores for mark in score.marks]


def _counts(marks: list[Mark]) -> tuple[int, ...]:
    rows = [(1, mark.traced, mark.primary, mark.as_error, mark.whole) for mark in marks]
    return tuple(sum(row[column] for row in rows) for column in range(5))


def _line(name: str, cells: Iterable[object]) -> str:
    return f"{name:<28}" + "".join(f"{cell!s:>9}" for cell in cells)
