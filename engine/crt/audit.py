"""Audit one file of reporting tables: its arithmetic in every year, and its method."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import PurePath

from ..audit.findings import FileAudit, Finding, Role, TabCoverage, all_unrelated
from ..audit.rules.table import OF_CRT, OF_METHOD, finding
from ..core.amounts import close, number_in
from ..core.formatting import format_apart, format_list, format_years
from ..core.gwp import DEFAULT_SET
from ..core.notation import BLANK
from ..spreadsheet.cells import Book, Cell
from .checks import CrtChecks
from .figures import Crt, ReportedTables
from .locate.located import Change
from .review.completeness import check_keys
from .review.method import check_method
from .review.peers import indicators_of
from .totals import YearTotals

_HALF_A_TENTH = 0.05


def audit_tables(
    tables: ReportedTables,
    book: Book,
    gwp: str = DEFAULT_SET,
    ignore: Collection[str] = (),
    *,
    with_method: bool = True,
) -> FileAudit:
    """Check sums, repeats, implied factors, CO2 eq and signs and, `with_method`, the method."""
    located, own = tables.located, tables.own
    years = {crt.year: YearTotals(CrtChecks(crt, gwp)) for crt in tables.years}
    found = [*_unread(located.unread), *tables.findings]
    for one in years.values():
        found += _arithmetic(one.checks)
    found += _changes(tables, {cell for finding in found for cell in finding.cells[:1]})
    found += _unchecked([years[crt.year] for crt in tables.dated])
    if with_method:
        faulty = {cell for f in found if f.severity == "error" for cell in f.cells[:1]}
        found += [f for f in check_method(own, gwp) if faulty.isdisjoint(f.cells[:1])]
        found += check_keys(tables)
    results = [result for crt in tables.dated for result in years[crt.year].results()]
    rules = [*OF_CRT, *(OF_METHOD if with_method and located.dialect.forms else ())]
    if tables.explained is None and located.dialect.explanations:
        rules = [rule for rule in rules if rule != "key-unexplained"]
    return FileAudit(
        file=located.name,
        gwp=gwp,
        forms=located.dialect.name,
        kind="tables",
        standard="their own parts" + " and background tables" * bool(located.dialect.forms),
        country=located.country,
        folder=str(PurePath(located.name).parent),
        year=own.year,
        shown_year=own.year if tables.dated[1:] else None,
        own_gwp=tables.gwp,
        results=tuple(sorted(results, key=lambda r: (r.sector_category, _GAS_ORDER(r.gas)))),
        coverage=TabCoverage.of_all(book.tabs, _roles(book, tables, years.values())),
        sector=years[own.year].sector(),
        indicators=tuple(indicators_of(years[own.year])),
        found=tuple(located.tabs.items()),
        not_found=tuple(tab for tab in located.dialect.forms if tab not in located.tabs),
    ).with_findings(found, rules, ignore)


_GAS_ORDER = ("CO2", "CH4", "N2O", "CO2 eq").index


def _arithmetic(checks: CrtChecks) -> Iterator[Finding]:
    yield from checks.crt.findings
    yield from (found for _, found in checks.signs())
    yield from (slip.finding for slip in checks.slips())
    yield from checks.net_factors()


def _changes(tables: ReportedTables, blamed: Collection[Cell]) -> Iterator[Finding]:
    """Check the trend tables' change in per cent, which runs from the base or the first year."""
    for change in tables.located.changes:
        years = [crt for crt in tables.years if isinstance(crt.amounts.get(change.ref), float)]
        starts = [crt for crt in years if crt in (tables.years[0], tables.dated[0])]
        stated = tables.changes.get(change.cell)
        if not (stated not in (None, BLANK) and starts and years[-1] is tables.dated[-1]):
            continue
        ends = [crt.cells[change.ref] for crt in (*starts, years[-1])]
        worked = [_percent(change, start, years[-1]) for start in starts]
        if not any(close(stated, *one) for one in worked) and not set(ends) & set(blamed):
            has, given = format_apart(stated, worked[0][0])
            text = (
                f"It has {has}, but {ends[0].address} and {ends[-1].address} give {given}%. "
                "Correct one of these cells."
            )
            where = (
                f"{change.cell.tab}, {years[-1].name_of(change.ref.item)} ({change.cell.address})"
            )
            yield finding("crt-change", where, text, [change.cell, ends[0], ends[-1]])


def _percent(change: Change, start: Crt, end: Crt) -> tuple[float, float]:
    """A change in per cent, and how far rounding can move it."""
    old, new = (number_in(crt.amounts[change.ref]) for crt in (start, end))
    if not old:
        return 0.0, float("inf")
    slack = (end.slack[change.ref] + abs(new / old) * start.slack[change.ref]) / abs(old)
    return 100 * (new / old - 1), 100 * slack + _HALF_A_TENTH


def _unchecked(years: Sequence[YearTotals]) -> Iterator[Finding]:
    lacking = [(one.crt, item) for one in years for item in one.unchecked()]
    if lacking:
        names = format_list(crt.name_of(item) for crt, item in lacking)
        dated = [str(crt.year) for crt, _ in lacking if crt.year and crt.is_one_of_many]
        text = (
            f"No sum or other table confirms {names}{f' in {format_years(dated)}' * bool(dated)}, "
            "so a mistake in these figures cannot be seen. Ask for the sector's full tables."
        )
        cells = [crt.cells[crt.shown[item]] for crt, item in lacking if item in crt.shown]
        yield finding("crt-unchecked", cells[0].tab if cells else "Totals", text, cells[:1])


def _roles(book: Book, tables: ReportedTables, years: Iterable[YearTotals]) -> dict[Cell, Role]:
    """Give each number and formula a role. Other sectors' rows are unrelated."""
    roles = all_unrelated(book.values, book.formulas)
    for one in years:
        worked_out = {relation.target for relation in one.checks.relations}
        for ref, cell in one.crt.cells.items():
            if isinstance(one.crt.amounts.get(ref), float) or cell in roles:
                roles[cell] = "checked" if ref in worked_out else "input"
    roles |= {cell: "checked" for cell in tables.changes if cell in roles}
    return roles | dict.fromkeys(tables.located.unread, "unread")


def _unread(unread: Collection[Cell]) -> Iterator[Finding]:
    for tab, group in groupby(sorted(unread), lambda cell: cell.tab):
        cells = tuple(group)
        text = (
            f"{format_list(cell.address for cell in cells)}: the labels and headings do not say "
            "which category and gas these figures are for, so they were not checked. Check them "
            "by hand."
        )
        yield Finding(
            "cells-unread", "warning", f"{tab} ({cells[0].address})", text, cells, (), "input"
        )
