"""Tell from an audit's findings whether a repaired copy would change anything."""

from .findings import FileAudit, Finding
from .rules.table import FAMILIES, RULES

_RULES = {*FAMILIES["Formulas"], "year-formula", "results-empty", "values-only", "stale-results"}
_RULES -= {"not-evaluated", "default-edited", "engine-disagrees"}
"""The general rules that `repair` acts on. It also acts on a method's own rules on formulas."""


def restorable(audit: FileAudit) -> list[Finding]:
    """The findings that a repaired copy puts right."""
    return [
        finding
        for finding in audit.findings
        if audit.kind == "worksheets" and not finding.is_guess
        if finding.rule in _RULES or (finding.kind == "formula" and finding.rule not in RULES)
    ]
