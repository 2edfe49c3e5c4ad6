"""What the page offers to do with audited files. It offers only what can succeed."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import Any

from ..audit.findings import FileAudit
from ..audit.restorable import restorable
from ..audit.trends.timeline import country_name, inventory_year
from ..formsets.registry import form_set_names
from ..render.page_words import for_the_page
from ..render.ranking import ranking, subject_of
from .uploads import WORKBOOKS

_BLOCKS_A_SECTOR = ("unreadable-input", "name-unmatched", "row-twice", "row-unnamed")
_COUNTED_TWICE = ("year-repeated", "category-twice")


def file_rows(audits: Sequence[FileAudit]) -> list[dict[str, Any]]:
    """A row for each file, the most urgent first."""
    return [
        subject_of([one.audit])
        | {
            "name": one.audit.file,
            "anchor": f"file-{one.place + 1}",
            "verdict": one.verdict.state,
            "is_read": not one.audit.error,
            "why": for_the_page(one.audit.error or one.audit.unfinished) or _of_map(one.audit),
            "errors": one.audit.count("error"),
            "warnings": one.audit.count("warning"),
            "lacking": len(one.audit.sector.lacking) if one.audit.kind == "worksheets" else 0,
            "offers": list(_offers(one.audit)),
        }
        for one in ranking(audits)
    ]


def _of_map(audit: FileAudit) -> str:
    """What a map lacks, and the button that puts it right."""
    lacks = [finding.text for finding in audit.findings if finding.rule == "map-incomplete"]
    return f"{lacks[0]} Press “Change the map”." if lacks else ""


def group_rows(audits: Sequence[FileAudit]) -> list[dict[str, Any]]:
    """A row for each country's files together, and one for those of all countries."""
    groups: dict[str, list[FileAudit]] = {}
    for audit in audits:
        if _has_figures(audit) and audit.country and inventory_year(audit):
            groups.setdefault(country_name(audit.country), []).append(audit)
    clean = [own for own in groups.values() if not any(map(_is_counted_twice, own))]
    rows = [
        subject_of(own) | {"offers": ["submission", "export", "crt", "every-year"]}
        for own in clean
        if own[1:] and not any(audit.is_sector for audit in own)
    ]
    if clean[1:] and clean == list(groups.values()):
        rows.append(subject_of([audit for own in clean for audit in own]) | {"offers": ["export"]})
    return rows


def _offers(audit: FileAudit) -> Iterator[str]:
    """The tasks, and the options of their forms."""
    if audit.has_own_layout:
        yield "map"
    if audit.error or audit.kind != "worksheets":
        return
    rules = {finding.rule for finding in audit.findings}
    if PurePath(audit.file).suffix.lower() in WORKBOOKS and "formulas-unread" not in rules:
        yield from ["annotate"] * bool(rules)
        yield from ["repair"] * bool(restorable(audit))
    if _is_usable(audit):
        yield from ("enlarge", "sector" if audit.is_sector else "one-year")
        yield from (forms for forms in form_set_names() if forms in audit.forms)
    if not _has_figures(audit) or "category-twice" in rules:
        return
    yield from ("export", "crt", *["every-year"] * audit.is_sector)
    yield from ["ask-country"] * (not audit.country)
    yield "submission" if inventory_year(audit) else "ask-year"
    estimated = {(r.edition, r.sector_category[:2]) for r in audit.results if r.engine is not None}
    if any(edition == "1996" for edition, _ in estimated):
        yield from ("convert", "to-2006")
    elif estimated & {("2006", "4A"), ("2006", "4D")}:  # 4B and 4C stay on the sheets of 2006.
        yield "convert"


def _is_usable(audit: FileAudit) -> bool:
    """Whether the inputs of its worksheets can be taken out of it."""
    blocking = _BLOCKS_A_SECTOR if audit.is_sector else ("unreadable-input",)
    is_blocked = any(finding.rule in blocking for finding in audit.findings)
    return not audit.error and audit.kind == "worksheets" and not is_blocked


def _has_figures(audit: FileAudit) -> bool:
    return _is_usable(audit) and any(result.engine is not None for result in audit.results)


def _is_counted_twice(audit: FileAudit) -> bool:
    return any(finding.rule in _COUNTED_TWICE for finding in audit.findings)
