"""The one table of rules: `rules.csv`, and the rules that each form set declares."""

import csv
from collections.abc import Iterable
from importlib import resources
from typing import Any

from ...forms.checks import Rule
from ...formsets.registry import form_set, form_set_names
from ...spreadsheet.cells import Cell
from ..findings import Finding, Impact


def _read() -> dict[str, dict[str, Rule]]:
    text = (resources.files(__package__) / "rules.csv").read_text(encoding="utf-8")
    families: dict[str, dict[str, Rule]] = {}
    row: dict[str, Any]
    for row in csv.DictReader(text.splitlines()):
        family, severity, when = map(row.pop, ("family", "instead", "instead_if"))
        rule = Rule(**row, instead={severity: when} if severity else {})
        families.setdefault(family, {})[rule.id] = rule
    return families


FAMILIES = _read()
RULES = {name: rule for family in FAMILIES.values() for name, rule in family.items()}
ACROSS_YEARS, OF_CRT = FAMILIES["Across years"], FAMILIES["Reporting tables"]
OF_METHOD, OF_MAPS = FAMILIES["The method in reporting tables"], FAMILIES["Own layouts"]
_NOT_GENERAL = {
    *(*ACROSS_YEARS, *OF_CRT, *OF_METHOD, *OF_MAPS),
    *FAMILIES["Against reporting tables"],
    *FAMILIES["Second opinion"],
}
GENERAL = {name: rule for name, rule in RULES.items() if name not in _NOT_GENERAL}
"""The rules that apply to every workbook of worksheets."""
DOUBTS_A_READING = {name for name, rule in RULES.items() if rule.doubts == "reading"}
DOUBTS_A_SOURCE = {name for name, rule in RULES.items() if rule.doubts == "source"}


def all_families() -> dict[str, dict[str, Rule]]:
    """The families of rules in `rules.csv`, and one more for each form set."""
    return FAMILIES | {f"Method: {f.title}": dict(f.rules) for f in map(form_set, form_set_names())}


def finding(
    rule: str, where: str, text: str, cells: Iterable[Cell] = (), impacts: Iterable[Impact] = ()
) -> Finding:
    """Make a finding of kind `input`, with its rule's severity and cure."""
    unique, text = tuple(dict.fromkeys(cells)), f"{text} {RULES[rule].cure}".rstrip()
    return Finding(rule, RULES[rule].severity, where, text, unique, tuple(impacts), "input")
