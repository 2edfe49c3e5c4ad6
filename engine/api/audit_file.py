"""Audit one file, whatever it holds. One that cannot be read raises nothing."""

from __future__ import annotations

import difflib
import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..audit.findings import FileAudit, Finding
from ..audit.rules.table import all_families
from ..audit.second_opinion import check_evaluator, second_opinion
from ..audit.sector import audit_of, auditors_of
from ..core import gwp
from ..core.errors import InputError, Message, command, message_of, our_fault, respelt
from ..core.files import StrPath, read_bytes
from ..inventory.yaml_file import parse_inventory
from ..sources.file_lists import AuditedFile, is_csv
from ..sources.opening import is_inventory, sources_of
from ..spreadsheet.load import load_book
from ..workbook.grid import Grid
from ..workbook.layout.sector.positions import is_sector
from ..workbook.read.reading import NoKnownFormError, grid_of, read_books

if TYPE_CHECKING:
    from ..crt.figures import ReportedTables
    from ..own_layout.map_file import WorkbookMap
    from ..sources.sector import SectorSource


@dataclass(frozen=True)
class AuditOptions:
    evaluator: str
    gwp: str
    ignore: frozenset[str]
    against: str = ""
    """The name of the reporting tables that worksheets are held against."""
    tables: tuple[ReportedTables, ...] = ()
    map: WorkbookMap | None = None


@dataclass(frozen=True)
class AuditedTables(AuditedFile):
    tables: ReportedTables | None = None
    """For the comparison across years."""


def options(
    evaluator: str,
    gwp_set: str,
    ignore: Iterable[str],
    against: Path | None = None,
    map_file: StrPath | None = None,
) -> AuditOptions:
    """If the tables or the map cannot be read, no file is audited."""
    check_evaluator(evaluator)
    ignored = frozenset([ignore] if isinstance(ignore, str) else ignore)
    known = [rule for family in all_families().values() for rule in family] if ignored else []
    for rule in sorted(ignored.difference(known)):
        near = difflib.get_close_matches(rule, known, 1, 0)[0]
        raise InputError(f"There is no rule {rule!r} to ignore. Did you mean {near}?")
    chosen = AuditOptions(evaluator, gwp.gwp_set(gwp_set), ignored)
    if against:
        from .reported import tables_at

        chosen = replace(chosen, against=str(against), tables=(*tables_at(against, chosen.gwp),))
    if map_file:
        from ..own_layout.map_file import read_map

        chosen = replace(chosen, map=read_map(Path(map_file)))
    return chosen


def audit_file(path: Path, chosen: AuditOptions, name: str = "") -> AuditedFile:
    """`name` is how the user spelt the path, if not in the same way."""
    name = name or str(path)
    try:
        data = read_bytes(path)
        audited = _audited(data, Path(name), chosen)
        digest = hashlib.sha256(data).hexdigest()
        audit = replace(audited.audit, sha256=digest, against=chosen.against)
        return replace(audited, audit=audit, data=data)
    except InputError as error:
        why = respelt(message_of(error), str(path), name)
        return AuditedFile(FileAudit(name, chosen.gwp, why))
    except Exception as error:
        return AuditedFile(
            FileAudit(name, chosen.gwp, f"{name} was not checked. {our_fault(error)}")
        )


def _audited(data: bytes, path: Path, chosen: AuditOptions) -> AuditedFile:
    name, draft = str(path), None
    if is_csv(path):
        return _audited_csv(data, path, chosen)
    if is_inventory(path):
        file = parse_inventory(data, name)
        if file.inventory.span:
            from ..sources.sector import SectorSource

            source = SectorSource.of_inventory(file.inventory, name, None, chosen.gwp)
            return _audited_sector(source, data, chosen)
        sources = sources_of(file, name)
        draft, readings = sources[0].draft, [source.reading for source in sources]
    else:
        book = load_book(data, name)
        if chosen.map:
            return _audited_by_map(grid_of(book, name), name, data, chosen)
        if is_sector(book):
            from ..sources.sector import SectorSource

            source = SectorSource.of_book(book, name, chosen.gwp)
            return _audited_sector(source, data, chosen)
        try:
            readings = read_books(book, name)
        except NoKnownFormError as error:
            return _audited_without_forms(error, name, data, chosen)
    auditors, more = auditors_of(readings, chosen.gwp), []
    if chosen.tables:
        from ..crt.reconciliation import against

        more = against(auditors, chosen.tables, chosen.gwp)
    more += second_opinion(chosen.evaluator, readings[0].grid, draft or data)
    return AuditedFile(audit_of(auditors, chosen.ignore, "", chosen.evaluator, more), readings)


def _audited_sector(source: SectorSource, data: bytes, chosen: AuditOptions) -> AuditedFile:
    more: list[Finding] = []
    if chosen.tables:
        from ..crt.reconciliation import against_years

        reading, auditors = source.reading, source.auditor.auditors
        more = against_years(
            reading.years,
            lambda year: auditors(year if year and year in reading.years else reading.shown_year),
            chosen.tables,
            chosen.gwp,
        )
    more += second_opinion(chosen.evaluator, source.reading.grid, source.draft or data)
    audit = source.auditor.audit(chosen.ignore, "", chosen.evaluator, more)
    return AuditedFile(audit, source.whole_readings())


def _audited_by_map(grid: Grid, name: str, data: bytes, chosen: AuditOptions) -> AuditedFile:
    from ..own_layout.mapped_audit import MappedAuditor

    assert chosen.map
    auditor = MappedAuditor(grid, name, chosen.map, chosen.gwp)
    more = list(second_opinion(chosen.evaluator, grid, data))
    if chosen.tables:
        from ..crt.reconciliation import against_years

        found = against_years(auditor.years, auditor.auditors, chosen.tables, chosen.gwp)
        more += map(auditor.on_workbook, found)
    return AuditedFile(auditor.audit(chosen.ignore, chosen.evaluator, more), grid=grid)


def _audited_without_forms(
    error: NoKnownFormError, name: str, data: bytes, chosen: AuditOptions
) -> AuditedFile:
    """Audit reporting tables, or else the formulas of a workbook in a layout of its own."""
    from ..crt.locate.locator import lists_categories
    from ..crt.reading import read_tables, tables_in
    from ..own_layout.unmapped_audit import audit_unmapped, is_calculated

    grid = error.grid
    tables = tables_in(grid.book, name, chosen.gwp)
    if tables and not is_calculated(grid, [c for crt in tables.years for c in crt.cells.values()]):
        return _audited_tables(tables, grid, chosen)
    if not grid.book.formulas and lists_categories(grid.book):
        read_tables(grid.book, name)  # Says what its headings lack.
    if not grid.book.formulas or chosen.tables:
        raise error
    more = second_opinion(chosen.evaluator, grid, data)
    audit = audit_unmapped(grid, name, chosen.gwp, chosen.ignore, chosen.evaluator, more)
    return AuditedFile(audit, grid=grid)


def _audited_csv(data: bytes, path: Path, chosen: AuditOptions) -> AuditedFile:
    from ..crt.reading import read_tables
    from .reported import book_of

    book = book_of(data, path)
    return _audited_tables(read_tables(book, str(path), chosen.gwp), Grid(book), chosen)


def _audited_tables(tables: ReportedTables, grid: Grid, chosen: AuditOptions) -> AuditedFile:
    from ..crt.audit import audit_tables

    if chosen.tables:
        text = f"{tables.located.name} has reporting tables, and no calculation to compare. "
        raise InputError(Message(text, "To compare two submissions, use ", command("diff"), "."))
    audit = audit_tables(tables, grid.book, chosen.gwp, chosen.ignore)
    return AuditedTables(audit, grid=grid, tables=tables)
