"""The audit of a workbook of reporting tables on its own."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ..audit.findings import FileAudit, Result, Sector
from ..gwp import DEFAULT_SET, potential
from ..notation import Key
from ..workbook.cells import Book
from .crt_checks import CATEGORIES, Checks, category_of
from .crt_reading import Crt, read_crt
from .rules import OWN_RULES, ranked
from .tables import GASES, SUMMARY, Item, Place, tables

FORMS = "CRT"


def audit_crt(
    book: Book, name: str, gwp: str = DEFAULT_SET, ignore: Collection[str] = (), sha256: str = ""
) -> FileAudit:
    """Check the waste tables' sums, implied factors, CO2 eq and signs."""
    crt = read_crt(book, name)
    checks = Checks(crt, gwp)
    findings = ranked(
        [
            *crt.findings,
            *(found for _, found in checks.signs()),
            *(slip.finding for slip in checks.slips()),
            *checks.potentials(),
        ]
    )
    results = tuple(_results(crt, checks, gwp))
    raised = [finding.rule for finding in findings]
    return FileAudit(
        file=name,
        gwp=gwp,
        sha256=sha256,
        forms=FORMS,
        standard="their own parts and background tables",
        country=crt.country,
        year=crt.year,
        results=results,
        sector=Sector(results),
        findings=tuple(finding for finding in findings if finding.rule not in ignore),
        found=tuple(crt.tabs.items()),
        not_found=tuple(tab for tab in tables() if tab not in crt.tabs),
        passed=tuple(r.id for r in OWN_RULES if r.id not in raised and r.id not in ignore),
        ignored=tuple((rule, raised.count(rule)) for rule in sorted(ignore)),
    )


def _results(crt: Crt, checks: Checks, gwp: str) -> Iterator[Result]:
    """Table5's figure is the reported one. The others are the sum of the lowest rows behind it."""
    summed = dict(crt.amounts)
    for relation in checks.relations:
        summed[relation.target] = relation.result(summed)
    for item in (Item(code, gas) for code in CATEGORIES for gas in GASES):
        if (place := Place(SUMMARY, item)) not in crt.cells:
            continue
        witnesses = crt.amounts.get(place), summed.get(place)
        reported, again = (w if isinstance(w, float) else None for w in witnesses)
        key = str(witnesses[0]) if isinstance(witnesses[0], Key) and again is None else ""
        yield Result(
            category_of(item),
            item.quantity,
            crt.year,
            FORMS,
            reported,
            again,
            again,
            key or None,
            potential(gwp, item.quantity),
            None,
            sector_category="4" + item.code[1:].replace(".", ""),
        )
