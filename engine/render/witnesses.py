"""The three witnesses of a total, in words for a reviewer."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..audit.findings import FileAudit, Finding, Impact, Result
from ..audit.rules.table import FAMILIES
from ..core.formatting import format_number, format_rounded
from .verdict import agrees

MEANINGS = {
    "Reported": "The result stored in the file, which is what its author saw.",
    "Recomputed": "What the file's own formulas give when they are calculated again.",
    "Engine": "What the IPCC equations give from the file's inputs alone, without its formulas.",
}
MEANINGS_IN_TABLES = {
    "Reported": "The figure that the table gives for the category.",
    "Recomputed": "The sum of the category's most detailed rows.",
    "Engine": "The same sum. Reporting tables have too few inputs for the IPCC equations.",
}


class TotalStatus(NamedTuple):
    state: Literal["wrong", "open", "right"]
    text: str


class Effect(NamedTuple):
    """What a finding does to one total. `number` counts the file's findings from 1."""

    number: int
    finding: Finding
    impact: Impact


def effects(audit: FileAudit, result: Result) -> Iterator[Effect]:
    for number, finding in enumerate(audit.findings, 1):
        for impact in finding.impacts:
            is_its_year = impact.year in (None, result.year)
            if is_its_year and (impact.category, impact.gas) == (result.category, result.gas):
                yield Effect(number, finding, impact)


def standing(audit: FileAudit, result: Result) -> TotalStatus:
    """Return a total's status. Witnesses that agree can all be wrong, as they share the inputs."""
    errors = [e.finding for e in effects(audit, result) if e.finding.severity == "error"]
    if result.engine is None:
        if errors:
            return TotalStatus("wrong", "Cannot be calculated")
        return TotalStatus("open", "Notation key" if result.key else "Not estimated")
    if not agrees(result):
        shown_figure = result.recomputed if result.is_recomputed else result.reported
        text = "The file gives no figure" if shown_figure is None else "They differ"
        return TotalStatus("wrong" if errors else "open", text)
    if errors and all(finding.rule == "crt-differs" for finding in errors):
        return TotalStatus("wrong", "They agree, but the tables differ")
    if any(finding.kind == "input" for finding in errors):
        return TotalStatus("wrong", "They agree, but an input is wrong")
    if errors:
        return TotalStatus("wrong", "They agree, but errors cancel out")
    return TotalStatus("right", "They agree")


def witnesses(result: Result, unit: str = "") -> list[str]:
    """Format a total's three witnesses, in the order of `MEANINGS`."""
    figures = (result.reported, result.recomputed, result.engine)
    lacking = result.key or ("no figure" if figures == (None,) * 3 else "unknown")
    return [lacking if value is None else format_number(value) + unit for value in figures]


def basis_of(audit: FileAudit) -> str:
    """Where a file's `engine` figures come from. Reporting tables are only added up."""
    return "by the tables' own rows" if audit.kind == "tables" else "by the IPCC equations"


def excess(amount: float | None, unit: str) -> str:
    """Such as `1.393 Gg too low`."""
    if amount is None:
        return "unknown"
    size = format_rounded(abs(amount), 4)
    return f"{size} {unit} too {'high' if amount > 0 else 'low'}" if amount else "none"


def effect(finding: Finding, impact: Impact) -> str:
    """Describe an impact in words, such as `1.393 Gg too low (39.02 Gg CO2 eq)`."""
    if impact.gg is None:
        return "affected by an unknown amount"
    if not impact.gg:
        return "not affected"
    size, co2_eq = (format_rounded(abs(one or 0.0), 4) for one in (impact.gg, impact.co2_eq))
    weighted = "" if size == co2_eq else f" ({co2_eq} Gg CO2 eq)"
    if finding.rule in FAMILIES["Across years"]:  # Either year may be the wrong one, or neither.
        return f"a difference of {size} Gg{weighted}"
    about = "about " * (finding.kind == "input")
    return f"{about}{excess(impact.gg, 'Gg')}{weighted}"
