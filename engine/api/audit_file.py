"""Audit one file, whatever it holds. One that cannot be read raises nothing."""

import difflib
import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from ..audit.findings import FileAudit
from ..audit.rules.table import all_families
from ..audit.sector import audit_of, auditors_of
from ..core import gwp
from ..core.errors import InputError, message_of, our_fault
from ..core.files import read_bytes
from ..inventory.yaml_file import InventoryFile, parse_inventory
from ..sources.file_lists import AuditedFile
from ..sources.opening import is_inventory, sources_of
from ..spreadsheet.cells import Book
from ..spreadsheet.evaluate.evaluator import EVALUATORS, check_evaluator
from ..spreadsheet.load import load_book
from ..workbook.layout.sector.positions import is_sector
from ..workbook.read.reading import Reading, read_books

if TYPE_CHECKING:
    from ..sources.sector import SectorSource


@dataclass(frozen=True)
class AgainstTables:
    """The reporting tables that worksheets are held against."""

    name: str
    path: Path
    digest: str
    """Tells a process that has an earlier version of the file open to read it again."""


@dataclass(frozen=True)
class AuditOptions:
    evaluator: str
    gwp: str
    ignore: frozenset[str]
    against: AgainstTables | None = None


def options(
    evaluator: str, gwp_set: str, ignore: Iterable[str], against: Path | None = None
) -> AuditOptions:
    check_evaluator(evaluator)
    ignored = frozenset([ignore] if isinstance(ignore, str) else ignore)
    known = [rule for family in all_families().values() for rule in family] if ignored else []
    for rule in sorted(ignored.difference(known)):
        near = difflib.get_close_matches(rule, known, 1, 0)[0]
        raise InputError(f"There is no rule {rule!r} to ignore. Did you mean {near}?")
    return AuditOptions(
        evaluator, gwp.gwp_set(gwp_set), ignored, _tables(against) if against else None
    )


def _tables(path: Path) -> AgainstTables:
    from ..crt.reading import read_crt

    tables = AgainstTables(str(path), path.resolve(), hashlib.sha256(read_bytes(path)).hexdigest())
    read_crt(_book_of(tables), tables.name)  # If they cannot be read, no file is audited.
    return tables


@lru_cache(maxsize=1)
def _book_of(tables: AgainstTables) -> Book:
    return load_book(read_bytes(tables.path), tables.name)


def audit_file(path: Path, chosen: AuditOptions) -> AuditedFile:
    name = str(path)
    try:
        return _audited(read_bytes(path), path, chosen)
    except InputError as error:
        return AuditedFile(FileAudit(name, chosen.gwp, message_of(error)))
    except Exception as error:
        return AuditedFile(
            FileAudit(name, chosen.gwp, f"{name} was not checked. {our_fault(error)}")
        )


def _audited(data: bytes, path: Path, chosen: AuditOptions) -> AuditedFile:
    name, digest = str(path), hashlib.sha256(data).hexdigest()
    if is_inventory(path):
        file = parse_inventory(data, name)
        if file.inventory.span:
            from ..sources.sector import SectorSource

            source = SectorSource.of_inventory(file.inventory, name, None, chosen.gwp)
            return _audited_sector(source, data, digest, chosen)
        readings = _inventory_readings(file, name, chosen.evaluator)
    else:
        if is_sector(book := load_book(data, name)):
            from ..sources.sector import SectorSource

            source = SectorSource.of_book(book, name, chosen.gwp, chosen.evaluator)
            return _audited_sector(source, data, digest, chosen)
        try:
            readings = read_books(book, name, chosen.evaluator)
        except InputError:
            from ..crt.audit import audit_crt
            from ..crt.reading import is_crt

            if chosen.against or not is_crt(book):
                raise
            return AuditedFile(audit_crt(book, name, chosen.gwp, chosen.ignore, digest), (), data)
    auditors, more = auditors_of(readings, chosen.gwp), []
    if tables := chosen.against:
        from ..crt.reconciliation import against

        more = against(auditors, _book_of(tables), tables.name, chosen.gwp)
    audit = audit_of(auditors, chosen.ignore, digest, chosen.evaluator, more)
    return AuditedFile(replace(audit, against=tables.name if tables else ""), readings, data)


def _audited_sector(
    source: "SectorSource", data: bytes, digest: str, chosen: AuditOptions
) -> AuditedFile:
    """Reporting tables are held against their own year, if the sector has it."""
    more = []
    if tables := chosen.against:
        from ..crt.reading import read_crt
        from ..crt.reconciliation import against

        year = read_crt(_book_of(tables), tables.name).year
        auditors = [
            s.auditor for s in source.in_year(year if year in source.reading.years else None)
        ]
        more = against(auditors, _book_of(tables), tables.name, chosen.gwp)
    audit = source.auditor.audit(chosen.ignore, digest, chosen.evaluator, more)
    audit = replace(audit, against=tables.name if tables else "")
    return AuditedFile(audit, source.whole_readings(), data)


def _inventory_readings(file: InventoryFile, name: str, evaluator: str) -> list[Reading]:
    readings = [source.reading for source in sources_of(file, name)]
    if evaluator == EVALUATORS[0]:
        return readings
    return read_books(readings[0].grid.book, name, evaluator)
