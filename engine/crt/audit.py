"""The audit of a workbook of reporting tables on its own."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import groupby

from ..audit.findings import FileAudit, Finding, Result, Role, Sector, TabCoverage, ranked
from ..audit.rules.table import OF_CRT
from ..core.formatting import format_list
from ..core.gwp import DEFAULT_SET, potential
from ..core.notation import Key
from ..formsets.common.crt_items import GASES, CrtItem
from ..spreadsheet.cells import Book, Cell
from .checks import CATEGORIES, CrtChecks, category_of
from .reading import Crt, read_crt
from .tables import SUMMARY, CrtCell, tables

FORMS = "CRT"


def audit_crt(
    book: Book, name: str, gwp: str = DEFAULT_SET, ignore: Collection[str] = (), sha256: str = ""
) -> FileAudit:
    """Check the waste tables' sums, implied factors, CO2 eq and signs."""
    crt = read_crt(book, name)
    checks = CrtChecks(crt, gwp)
    roles = _roles(book, crt, checks)
    findings = ranked(
        [
            *_unread(roles),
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
        coverage=TabCoverage.of_all(book.tabs, roles),
        sector=Sector(results),
        findings=tuple(finding for finding in findings if finding.rule not in ignore),
        found=tuple(crt.tabs.items()),
        not_found=tuple(tab for tab in tables() if tab not in crt.tabs),
        passed=tuple(rule for rule in OF_CRT if rule not in raised and rule not in ignore),
        ignored=tuple((rule, raised.count(rule)) for rule in sorted(ignore)),
    )


def _roles(book: Book, crt: Crt, checks: CrtChecks) -> dict[Cell, Role]:
    """Give each cell a role. Other sectors' tables and rows added by a country are not read."""
    places = {cell: ref for ref, cell in crt.cells.items()}
    worked_out, tabs = {relation.target for relation in checks.relations}, set(crt.tabs.values())
    numbers = (cell for cell, value in book.values.items() if isinstance(value, float))

    def role(cell: Cell) -> Role:
        if cell in places:
            return "checked" if places[cell] in worked_out else "input"
        is_figure = book.values.get(cell) not in (0.0, crt.year) and isinstance(
            book.values.get(cell), float
        )
        return "unread" if cell.tab in tabs and is_figure else "unrelated"

    return {cell: role(cell) for cell in (*numbers, *book.formulas)}


def _unread(roles: dict[Cell, Role]) -> Iterator[Finding]:
    unread = sorted(cell for cell, role in roles.items() if role == "unread")
    for tab, group in groupby(unread, lambda cell: cell.tab):
        cells = tuple(group)
        text = (
            f"{format_list(cell.address for cell in cells)}: no standard row or column of the "
            "table has these figures, so they were not checked. Check them by hand."
        )
        yield Finding(
            "cells-unread", "warning", f"{tab} ({cells[0].address})", text, cells, (), "input"
        )


def _results(crt: Crt, checks: CrtChecks, gwp: str) -> Iterator[Result]:
    """Each total: Table5's figure as reported, and the sum of its lowest rows as recomputed."""
    summed = dict(crt.amounts)
    for relation in checks.relations:
        summed[relation.target] = relation.result(summed)
    for item in (CrtItem(code, gas) for code in CATEGORIES for gas in GASES):
        if (ref := CrtCell(SUMMARY, item)) not in crt.cells:
            continue
        witnesses = crt.amounts.get(ref), summed.get(ref)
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
