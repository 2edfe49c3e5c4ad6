"""The questions to put to a country: one for each finding that needs an answer."""

import csv
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from importlib import resources
from pathlib import PurePath

from ..audit.findings import FileAudit, Finding, leading
from ..audit.rules.table import FAMILIES, RULES, all_families
from ..audit.trends.timeline import country_name, inventory_year
from ..core.formatting import format_list, format_years
from .ranking import size_of
from .records import Record

COLUMNS = (
    *("number", "country", "years", "category", "finding", "question", "co2_eq"),
    *("severity", "file", "cells", "reference", "rule"),
)

_ANY_QUESTION = "Can you correct this, or explain it?"
# These are notes only because the answer may be in the country's report.
_NOTES_TO_ASK = ("key-unexplained", "figure-not-reproduced")
_OURS_TO_ANSWER = (
    *("years-not-compared", "cells-unread", "not-evaluated", "map-unconfirmed", "map-incomplete"),
    *FAMILIES["Second opinion"],
)
_MOST_CELLS = 8


@cache
def _questions() -> dict[str, str]:
    file = resources.files("wastesheets.audit.rules") / "questions.csv"
    return dict(csv.reader(file.read_text(encoding="utf-8").splitlines()[1:]))


def is_review(audits: Sequence[FileAudit]) -> bool:
    """Whether some file is of tables or in its own layout, so that the report has questions."""
    return any(audit.kind != "worksheets" for audit in audits)


def questions(audits: Sequence[FileAudit]) -> list[Record]:
    """By falling size, and then those of unknown size, errors first."""
    groups: dict[tuple[object, ...], list[tuple[FileAudit, Finding]]] = {}
    for audit in audits:
        for finding in filter(_is_asked, audit.findings):
            whose = country_name(audit.country) or audit.folder or audit.file
            alike = finding.rule, finding.text, finding.cells, finding.impacts
            groups.setdefault((whose, *alike), []).append((audit, finding))
    rules = {id: rule for family in all_families().values() for id, rule in family.items()}
    references = {id: rule.reference for id, rule in rules.items()}
    rows = [_question(group, references) for group in groups.values()]
    rows.sort(key=lambda row: (-(row["co2_eq"] or 0.0), row["severity"] != "error"))
    return [{"number": number} | row for number, row in enumerate(rows, 1)]


def _is_asked(finding: Finding) -> bool:
    is_weighty = finding.severity != "note" or finding.rule in _NOTES_TO_ASK
    return is_weighty and not finding.accepted and finding.rule not in _OURS_TO_ANSWER


def _years(audit: FileAudit, finding: Finding) -> Iterator[int]:
    own = [impact.year for impact in finding.impacts if impact.year]
    yield from own or filter(None, [finding.year or inventory_year(audit)])


def _question(group: list[tuple[FileAudit, Finding]], references: Mapping[str, str]) -> Record:
    """One question for a finding that the files of several years may share."""
    audit, finding = group[-1]
    cells = [f"{cell.tab}!{cell.address}" for cell in finding.cells]
    more = f" and {len(cells) - _MOST_CELLS} more" if cells[_MOST_CELLS:] else ""
    totals = (f"{i.category} {i.gas}" for i in leading(finding.impacts, audit.shown_year))
    cure = RULES[finding.rule].cure if finding.rule in RULES else ""
    reference = finding.reference or references.get(finding.rule, "")
    return {
        "country": country_name(audit.country) or None,
        "years": format_years(str(year) for pair in group for year in _years(*pair)) or None,
        "category": ", ".join(totals) or None,
        "finding": finding.message.removesuffix(cure).strip(),
        "question": _questions().get(finding.rule, _ANY_QUESTION),
        "co2_eq": size_of(audit, finding),
        "severity": finding.severity,
        "file": format_list(PurePath(one.file).name for one, _ in group),
        "cells": ", ".join(cells[:_MOST_CELLS]) + more or None,
        "reference": f"IPCC {reference}" if reference[:1].isdigit() else reference or None,
        "rule": finding.rule,
    }
