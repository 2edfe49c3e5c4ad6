"""The overall verdict of an audit, as a headline and a sentence."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from ..audit.findings import FileAudit, Result
from ..audit.rules.table import FAMILIES
from ..core.amounts import close
from ..core.categories import with_names

_UNSURE = frozenset(
    {"not-evaluated", "form-twice", "form-missing", "formulas-unread", "results-empty"}
    | {rule for family in ("Units", "Around the forms") for rule in FAMILIES[family]}
    | {"year-differs", "error-value", "hidden-row", "load-omitted", "name-unmatched"}
    | {"crt-assumed", "crt-unchecked", "years-not-compared", *FAMILIES["Own layouts"]}
    | {"evaluators-unexplained"}
)
"""The rules whose warnings leave it uncertain whether the totals are right."""
_MOST_ROUNDING = 0.005
_UNMAPPED = (
    "The workbook has its own layout and no map, so it was not compared with the IPCC equations."
)


class Verdict(NamedTuple):
    state: Literal["unreadable", "wrong", "open", "right"]
    headline: str
    detail: str


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def ignored_rules(counts: Iterable[tuple[str, int]]) -> str:
    """Each rule that was ignored, with its number of findings."""
    return ", ".join(f"{rule} ({counted(count, 'finding')})" for rule, count in counts)


def agrees(result: Result) -> bool:
    """Whether the workbook's formulas give the engine's figure, and that is what it stores."""
    if not result.is_recomputed:
        return result.reported is not None and close(result.reported, result.engine)
    stored = result.reported is None or close(result.reported, result.recomputed)
    return result.recomputed is not None and close(result.recomputed, result.engine) and stored


def _is_rounded(result: Result) -> bool:
    shown = (figure for figure in (result.reported, result.recomputed) if figure is not None)
    slack = _MOST_ROUNDING * abs(result.engine or 0.0)
    is_shown = result.recomputed is not None or not result.is_recomputed
    return is_shown and all(close(figure, result.engine, slack) for figure in shown)


def verdict(audit: FileAudit) -> Verdict:
    if audit.error:
        return Verdict("unreadable", "NOT CHECKED", audit.error)
    counts = ", ".join(counted(audit.count(kind), kind) for kind in ("error", "warning", "note"))
    if hidden := sum(count for _, count in audit.ignored):
        counts += f", {hidden} ignored"
    if lacking := len(audit.sector.lacking) if audit.sector.known else 0:
        counts = f"{counted(lacking, 'total')} not estimated. {counts}"
    estimated = [result for result in audit.results if result.engine is not None]
    if errors := [finding for finding in audit.findings if finding.severity == "error"]:
        names = dict.fromkeys(f"{i.category} {i.gas}" for f in errors for i in f.impacts)
        what = f"The errors affect {with_names(names)}" if names else "See the findings"
        unchecked = f" {_UNMAPPED}" if audit.kind == "unmapped" else ""
        return Verdict("wrong", "ERRORS FOUND", f"{what}.{unchecked} {counts}.")
    if audit.kind == "unmapped":
        return Verdict("open", "METHOD NOT CHECKED", f"{_UNMAPPED} {counts}.")
    if not estimated:
        return Verdict("open", "NO TOTALS", f"No total can be calculated yet. {counts}.")
    warnings = (finding for finding in audit.findings if finding.severity == "warning")
    is_unsure = any(f.rule in _UNSURE or f.is_guess for f in warnings)
    if audit.cells_with("unread") or audit.unfinished or is_unsure:
        return Verdict(
            "open",
            "NOT FULLY CHECKED",
            f"No error was found in the parts that could be checked. {counts}.",
        )
    if all(map(agrees, estimated)):
        doubts = (f for f in audit.findings if f.severity == "warning" and f.kind == "input")
        if names := dict.fromkeys(f"{i.category} {i.gas}" for f in doubts for i in f.impacts):
            basis = audit.standard if audit.kind == "tables" else "the inputs"
            text = (
                f"The totals are calculated correctly from {basis}, but there are warnings about "
                f"{with_names(names)}."
            )
            return Verdict("right", "NO ERRORS", f"{text} {counts}.")
        return Verdict("right", "NO ERRORS", f"The totals agree with {audit.standard}. {counts}.")
    if hidden:
        return Verdict("open", "TOTALS DIFFER", f"The ignored findings may explain why. {counts}.")
    if not all(map(_is_rounded, estimated)):
        text = (
            "A total is missing, or differs from the IPCC equations by more than "
            f"{_MOST_ROUNDING:.1%}."
        )
        return Verdict("open", "TOTALS DIFFER", f"{text} {counts}.")
    text = f"The totals agree with {audit.standard}, apart from rounding. {counts}."
    return Verdict("right", "NO ERRORS", text)
