"""Open whatever a user names, a workbook or an inventory, as one kind of thing."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError, WastesheetsWarning
from ..files import read_bytes
from ..forms.declaration import FormSet
from ..forms.loading import form_set
from ..inventory.landfill_history import with_history
from ..inventory.model import Inventory
from ..inventory.yaml_file import SUFFIXES, InventoryFile, parse_inventory
from ..inventory.yaml_writing import dump_inventory
from ..workbook.cells import Cell
from ..workbook.evaluate.evaluator import EVALUATORS
from ..workbook.load import load_book
from ..workbook.read.amounts import close
from ..workbook.read.reading import Reading, read_book, read_grid
from ..workbook.write.build import Draft
from .auditor import Auditor
from .entries import front_faults
from .findings import Finding
from .gaps import empty_inputs
from .series_gaps import needed_blanks

# With these, the rows of an inventory do not fit together, and no workbook can be made of it.
_STRUCTURAL = ("name-unmatched", "row-twice")


@dataclass(frozen=True)
class Source:
    """Inputs that can be used. An inventory is read through the workbook that it fills."""

    inventory: Inventory
    auditor: Auditor
    draft: Draft | None = None
    file: InventoryFile | None = None

    @property
    def reading(self) -> Reading:
        return self.auditor.reading

    def where(self, finding: Finding) -> str:
        """The file and the tab, or the line, of a finding."""
        name = self.reading.name
        if not finding.cells:
            return name
        if self.file is None:
            return f'{name}, tab "{finding.cells[0].tab}"'
        return f"{name}, line {_line(self.file, self.reading, finding.cells[0])}"

    def warn_of_errors(self) -> None:
        """The figures follow from the inputs as they are, so say if those are unsound."""
        for finding in self.auditor.findings(self.auditor.input_faults):
            # A total that was not even started needs no warning.
            is_whole = not finding.cells and not finding.impacts
            if finding.severity != "note" and not is_whole:
                warn(f"{self.where(finding)}: {finding.message}")
        totals = self.reading.totals.items()
        if differing := {t.name: None for t, slot in totals if not close(slot.actual, slot.right)}:
            warn(
                f"{self.reading.name}: its own formulas give another figure for "
                f"{', '.join(differing)}. `wastesheets audit` says why."
            )


def warn(message: str) -> None:
    warnings.warn(message, WastesheetsWarning, stacklevel=3)


def is_inventory(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def open_sources(path: Path) -> list[Source]:
    """A source for each form set that a file holds."""
    return [open_source(path)]


def open_source(path: Path, room: Mapping[str, int] | None = None) -> Source:
    data, name = read_bytes(path), str(path)
    if is_inventory(path):
        return from_inventory(parse_inventory(data, name), name, room)
    auditor = Auditor(read_workbook(data, name))
    source = Source(auditor.inventory, auditor)
    unreadable = [fault for slot, fault in auditor.entries.items() if slot.unreadable]
    _refuse(source, auditor.findings([*unreadable, *front_faults(auditor.reading)]))
    return source


def read_workbook(data: bytes, name: str, evaluator: str = EVALUATORS[0]) -> Reading:
    return read_book(load_book(data, name), name, evaluator)


def copy_source(reading: Reading, data: bytes) -> bytes:
    """The .xlsx that a changed copy is made from."""
    if why := reading.grid.book.formulas_unread:
        raise InputError(
            f"{reading.name} cannot be copied with its formulas, because {why}. Save it as .xlsx."
        )
    return reading.grid.book.converted or data


def from_inventory(file: InventoryFile, name: str, room: Mapping[str, int] | None = None) -> Source:
    forms = form_set(file.inventory.forms)
    draft = Draft(forms, file.inventory, room)
    auditor = Auditor(read_grid(draft.grid, name, forms))
    source = Source(file.inventory, auditor, draft, file)
    faults = [*auditor.input_faults, *auditor.causes.faults]
    _refuse(source, auditor.findings(fault for fault in faults if fault.rule in _STRUCTURAL))
    for fault in front_faults(auditor.reading):
        raise InputError(f"{name}, line {file.line('year')}: {fault.text} {fault.cure}")
    if lost := list(_not_taken(file, auditor.inventory, forms)):
        raise InputError("\n".join(f"{name}, {text}" for text in lost))
    # Whatever else keeps a cell from its right value, such a workbook is never handed out.
    _refuse(source, auditor.findings(auditor.causes.faults))
    return source


def backfilled(source: Source, room: Mapping[str, int] | None) -> Source:
    """An inventory with its missing history estimated. What was filled in is a warning."""
    assert source.file
    inventory, filled = with_history(source.inventory)
    for sentence in filled or ["No history is missing, so nothing was filled in."]:
        warn(f"{source.reading.name}: {sentence}")
    return from_inventory(InventoryFile(inventory, source.file.lines), source.reading.name, room)


def _refuse(source: Source, findings: list[Finding]) -> None:
    if findings:
        raise InputError("\n".join(f"{source.where(f)}: {f.message}" for f in findings))


def _not_taken(file: InventoryFile, reread: Inventory, forms: FormSet) -> Iterator[str]:
    """What an inventory says and its workbook would not."""
    for name in file.inventory.key_categories:
        if name not in reread.key_categories:
            known = ", ".join(total.name for total in forms.totals)
            yield f"line {file.line('key_categories')}: there is no total {name}. Use {known}."
    for table, sheet in forms.sheets.items():
        given, taken = file.inventory.rows(table), reread.rows(table)
        if len(given) != len(taken):
            yield f"line {file.line(forms.name, table)}: a row of {table} is empty. Remove it."
            continue
        for index, (row, other) in enumerate(zip(given, taken, strict=True)):
            for key, value in row:
                if key not in sheet.labels and value is not None and value != getattr(other, key):
                    line = file.line(forms.name, table, index, key)
                    yield (
                        f"line {line}: {key} is given, but {sheet.name} works it out from other "
                        "inputs. Remove it, or remove those."
                    )


def _line(file: InventoryFile, reading: Reading, cell: Cell) -> int:
    forms = reading.forms.name
    for table, rows in reading.tables.items():
        for index, row in enumerate(rows):
            if row.frame and (row.frame.tab, row.at) == cell[:2]:
                slot = reading.at.get(cell)
                # A held figure stands in the file where it is first given.
                if slot and slot.is_held and (first := slot.held_from.row):
                    index = first.index
                return file.line(forms, table, index, slot.column.field if slot else "")
    table = next((table for table, frame in reading.frames.items() if frame.tab == cell.tab), "")
    return file.line(forms, table)


def inventory_text(source: Source) -> str:
    """An inventory's file, with a line ready for each input that is still to be entered."""
    reading, wanted = source.reading, dict[tuple[str, int], dict[str, str]]()
    for slot in needed_blanks(reading) if reading.years else empty_inputs(reading):
        if slot.row and slot.column.input:
            table = slot.row.sheet.table
            hints = wanted.setdefault((table, reading.tables[table].index(slot.row)), {})
            hints[slot.column.field] = slot.column.hint
    sheets = reading.forms.sheets
    titles = {table: sheet.name for table, sheet in sheets.items()}
    order = {t: [*s.labels, *(c.field for c in s.columns.values())] for t, s in sheets.items()}
    return dump_inventory(source.inventory, titles, order, wanted)
