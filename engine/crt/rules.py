"""The rules for reporting tables: on their own, and against the worksheets."""

from __future__ import annotations

from collections.abc import Iterable

from ..audit.findings import Finding, Impact
from ..forms.checks import Rule
from ..spreadsheet.cells import Cell

_QA = "2006 Volume 1, Table 6.1"

OWN_RULES = (
    Rule("crt-sum", "error", "A category of a reporting table is the sum of its parts.", _QA),
    Rule("crt-tables-differ", "error", "Table5 has the emissions of its background tables.", _QA),
    Rule(
        "crt-implied-factor",
        "error",
        "An implied factor is the emissions, with any CH4 recovered, over the activity data.",
        "CRT Tables 5.A to 5.D, footnotes",
    ),
    Rule(
        "crt-co2-eq",
        "error",
        "A row's CO2 eq is its gases times their warming potentials.",
        "CRT Table 5, footnotes 1 and 2",
    ),
    Rule(
        "crt-gwp",
        "warning",
        "The tables use the warming potentials that the audit was given. If they use AR5 in "
        "their place, this is a note.",
        "CRT Table 5, footnote 2",
    ),
    Rule(
        "crt-sign",
        "error",
        "Recovery is negative, and emissions and activity data are not.",
        "CRT Tables 5.A, 5.B and 5.D, footnote 1",
    ),
    Rule("crt-entry", "error", "A table's cell holds a number or notation keys."),
    Rule("crt-mixed", "error", "All five tables are of one country and year."),
    Rule("crt-incomplete", "warning", "Every table, row and cell is there, and each row once."),
)
AGAINST_RULES = (
    Rule("crt-differs", "error", "A reported figure is the worksheets', but for rounding.", _QA),
    Rule(
        "crt-basis-differs",
        "warning",
        "So is one that rests on a convention, such as the split of a total between rows.",
        _QA,
    ),
    Rule("crt-other-inventory", "error", "The tables are of the worksheets' country and year."),
    Rule("crt-key-differs", "note", "The tables and the worksheets give the same notation key."),
    Rule("crt-not-compared", "note", "Says what was compared, and what the worksheets lack."),
)
RULES = OWN_RULES + AGAINST_RULES

_SEVERITY = {rule.id: rule.severity for rule in RULES}
_ORDER = ("error", "warning", "note")


def finding(
    rule: str, where: str, text: str, cells: Iterable[Cell] = (), impacts: Iterable[Impact] = ()
) -> Finding:
    places = tuple(dict.fromkeys(cells))
    return Finding(rule, _SEVERITY[rule], where, text, places, tuple(impacts), "input")


def ranked(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda one: (_ORDER.index(one.severity), -one.size))
