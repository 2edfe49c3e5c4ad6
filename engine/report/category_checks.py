"""What the audit found on one category, for its section on QA/QC and verification."""

from collections.abc import Iterator, Sequence

from ..audit.findings import Finding
from ..render.verdict import agrees, counted
from ..render.word import WordDocument
from ..sources.all_years import YearTotal
from .contents import Contents
from .wording import figure


def add_checks(document: WordDocument, contents: Contents, latest: Sequence[YearTotal]) -> None:
    """`latest` is each of the category's gases in the last year that has a figure for it."""
    total, audits = latest[0].total, contents.years.audits
    results = [r for a in audits for r in a.results if r.sector_category == total.sector_key[0]]
    is_agreed = all(agrees(result) for result in results if result.engine is not None)
    outcome = "agree" if is_agreed else "differ, and this chapter gives the second"
    found = list(_findings(contents, latest))
    errors, warnings = (
        counted(sum(f.severity == kind for f in found), kind) for kind in ("error", "warning")
    )
    document.paragraph(
        "Each total was calculated twice: by the worksheets' formulas, and by a separate program "
        f"that applies the IPCC equations. The two results {outcome}. The automatic checks found "
        f"{errors} and {warnings} in this category, not counting the assumptions. The QA/QC record "
        "lists them."
    )
    document.bullets(
        [f"A warning ({f.rule}) was accepted {f.accepted.signature}" for f in found if f.accepted]
    )
    for check in (c for a in audits for c in a.cross_checks if c.category == total.category):
        is_latest = (check.year or contents.last) == contents.last
        if is_latest and check.default and check.difference is not None:
            document.paragraph(
                f"With the IPCC's defaults in place of the country's own parameters, {check.gas} "
                f"would be {figure(check.default)} Gg instead of {figure(check.national)} Gg."
            )
    document.prompt("describe the checks that people made, and any outside review.")


def _findings(contents: Contents, latest: Sequence[YearTotal]) -> Iterator[Finding]:
    slots = (slot for one in latest for slot in one.source.reading.feeds[one.total])
    tabs = {slot.cell.tab for slot in slots if slot.cell}
    code = latest[0].total.category
    for one in (f for f in contents.findings if f.rule != "assumption"):
        has_impact = any(impact.category == code for impact in one.impacts)
        if has_impact or f"{code} " in one.where or any(cell.tab in tabs for cell in one.cells):
            yield one
