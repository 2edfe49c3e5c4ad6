"""Audit the files that a user names. One that cannot be read does not stop the others."""

from __future__ import annotations

import difflib
import hashlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from .. import gwp
from ..errors import InputError, our_fault
from ..files import StrPath, read_bytes
from ..inventory.yaml_file import parse_inventory
from ..workbook.evaluate.evaluator import EVALUATORS, check_evaluator
from ..workbook.read.reading import Reading, read_books
from .findings import FileAudit
from .rules import all_families
from .sector import audit_of, auditors_of
from .sources import is_inventory, read_workbooks, sources_of

_WORKBOOKS = {".xlsx", ".xlsm", ".xltx", ".xltm", ".xls", ".ods"}


@dataclass(frozen=True)
class Options:
    evaluator: str
    gwp: str
    ignore: frozenset[str]


@dataclass(frozen=True)
class Audited:
    """An audit, with what the report and the annotated copy need besides."""

    audit: FileAudit
    readings: Sequence[Reading] = ()
    """One for each form set. They share their grid."""
    data: bytes = b""

    @property
    def reading(self) -> Reading | None:
        return self.readings[0] if self.readings else None


def options(evaluator: str, gwp_set: str, ignore: Iterable[str]) -> Options:
    check_evaluator(evaluator)
    ignored = frozenset([ignore] if isinstance(ignore, str) else ignore)
    known = [rule.id for family in all_families().values() for rule in family] if ignored else []
    for rule in sorted(ignored.difference(known)):
        near = difflib.get_close_matches(rule, known, 1, 0)[0]
        raise InputError(f"There is no rule {rule!r} to ignore. Did you mean {near}?")
    return Options(evaluator, gwp.gwp_set(gwp_set), ignored)


def files_in(paths: Iterable[StrPath]) -> Iterator[Path]:
    for path in map(Path, paths):
        if not path.is_dir():
            yield path
            continue
        found = [
            file
            for file in sorted(path.rglob("*"))
            if file.suffix.lower() in _WORKBOOKS and file.is_file()
            # Excel and macOS leave such files beside the workbooks.
            if not file.name.startswith(("~$", "._"))
        ]
        if not found:
            raise InputError(f"The folder {path} holds no workbook. Name an .xlsx file.")
        yield from found


def audit_file(path: Path, chosen: Options) -> Audited:
    name = str(path)
    try:
        data = read_bytes(path)
        if is_inventory(path):
            sources = sources_of(parse_inventory(data, name), name)
            readings = [source.reading for source in sources]
            if chosen.evaluator != EVALUATORS[0]:
                readings = read_books(readings[0].grid.book, name, chosen.evaluator)
        else:
            readings = read_workbooks(data, name, chosen.evaluator)
        digest = hashlib.sha256(data).hexdigest()
        audit = audit_of(auditors_of(readings, chosen.gwp), chosen.ignore, digest, chosen.evaluator)
    except InputError as error:
        return Audited(FileAudit(name, chosen.gwp, str(error)))
    except Exception as error:
        return Audited(FileAudit(name, chosen.gwp, f"{name} was not checked. {our_fault(error)}"))
    return Audited(audit, readings, data)
