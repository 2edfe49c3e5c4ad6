"""Open a file that may hold every year: a sector workbook, or an inventory with `years`."""

from collections.abc import Mapping
from copy import copy
from functools import cached_property
from pathlib import Path

from ..audit.all_years.auditor import SectorAuditor
from ..audit.findings import Finding
from ..core.amounts import close
from ..core.error_lists import capped
from ..core.errors import InputError, Message, message_of, warn
from ..core.files import read_bytes, write_whole
from ..core.formatting import format_list
from ..core.gwp import DEFAULT_SET
from ..core.wording import folded
from ..formsets.registry import form_set
from ..inventory.model import Inventory
from ..inventory.yaml_file import parse_inventory
from ..inventory.yaml_writing import dump_inventory
from ..spreadsheet.cells import Book
from ..spreadsheet.load import load_book
from ..workbook.layout.sector.positions import is_sector
from ..workbook.read.reading import Reading, grid_of
from ..workbook.read.sector.extraction import SectorExtraction
from ..workbook.read.sector.reading import SectorReading
from ..workbook.write.assumptions_page import AssumptionLine
from ..workbook.write.sector.draft import SectorDraft
from ..workbook.write.sector.own_sheets import OwnSheets
from .opening import (
    Source,
    guide_of,
    is_inventory,
    sources_in_book,
    sources_of,
    warn_of_differences,
)

_UNUSABLE = ("unreadable-input", "name-unmatched", "row-twice")


class SectorSource:
    """A whole sector in every year. An inventory is read through the workbook that it fills."""

    def __init__(
        self, reading: SectorReading, gwp_set: str = DEFAULT_SET, draft: SectorDraft | None = None
    ) -> None:
        self.reading, self.auditor, self.draft = reading, SectorAuditor(reading, gwp_set), draft

    @classmethod
    def of_book(cls, book: Book, name: str, gwp_set: str = DEFAULT_SET) -> "SectorSource":
        return cls(SectorReading(grid_of(book, name), name), gwp_set)

    @classmethod
    def of_inventory(
        cls,
        inventory: Inventory,
        name: str,
        room: Mapping[str, int] | None = None,
        gwp_set: str = DEFAULT_SET,
        own: OwnSheets | None = None,
    ) -> "SectorSource":
        try:
            draft = SectorDraft(list(map(form_set, inventory.form_sets)), inventory, room, own)
        except InputError as error:
            raise InputError(_in_file(name, message_of(error))) from None
        reading = SectorReading(draft.grid, name)
        reading.confirmed = inventory.confirmed  # Their sheet is drawn only for writing.
        return cls(reading, gwp_set, draft)

    def in_year(self, year: int | None = None) -> list[Source]:
        """A source for each form set in one year, which is that on show unless it is given."""
        years = self.reading.years
        if year is not None and year not in years:
            raise InputError(
                f"{self.reading.name} does not have the year {year}. It covers {years[0]} to "
                f"{years[-1]}."
            )
        return [
            Source(a.inventory, a) for a in self.auditor.auditors(year or self.reading.shown_year)
        ]

    def in_all_years(self) -> list[Source]:
        return [Source(auditor.inventory, auditor) for auditor in self.auditor.every_auditor]

    def whole_readings(self) -> list[Reading]:
        """The last year's readings over the whole workbook, for its pictures and marked copy."""
        readings = [copy(a.reading) for a in self.auditor.auditors(self.reading.years[-1])]
        for reading in readings:
            reading.grid = self.reading.grid
        return readings

    @cached_property
    def extraction(self) -> SectorExtraction:
        found = SectorExtraction(self.reading)
        if lost := [self.reading.entries.name(row) for row in found.left_out()]:
            raise InputError(
                f"{self.reading.name}: {format_list(lost)} has figures, but its row has no name. "
                "Give the row a name, or clear the figures."
            )
        return found

    def refuse_unreadable(self) -> None:
        if bad := [f for f in self.auditor.bad_entries() if f.rule in _UNUSABLE]:
            raise InputError(capped(map(self._message, bad)))

    def warn_of_errors(self) -> None:
        """Warn once of each fault in the inputs, and of formulas that give other totals."""
        for finding in self.auditor.input_findings:
            if finding.severity == "error" and finding.rule in _UNUSABLE:
                raise InputError(self._message(finding))
            if finding.severity == "error" or (finding.severity == "warning" and finding.doubted):
                warn(self._message(finding))
        results = self.auditor.results.values()
        differing = (
            r for r in results if r.engine is not None and not close(r.engine, r.recomputed)
        )
        warn_of_differences(self.reading.name, (result.name for result in differing))

    def _message(self, finding: Finding) -> str:
        return f"{self.reading.name}: {finding.message}"

    def workbook_bytes(self, inventory: Inventory) -> bytes:
        """The workbook that this inventory fills, with a line to confirm for each assumption."""
        assert self.draft
        confirmed = {folded(one.assumption): one for one in inventory.confirmed}
        lines = [
            AssumptionLine(
                one.cells[0], one.rows, one.what, one.size, confirmed.get(folded(one.what))
            )
            for one in self.auditor.assumptions
        ]
        return self.draft.to_bytes(lines)


def _in_file(name: str, message: str) -> str:
    """Put a file's name before each line of a message. One line keeps its mentions."""
    lines = message.splitlines()
    return (
        "\n".join(f"{name}: {line}" for line in lines)
        if lines[1:]
        else Message(f"{name}: ", message)
    )


def sector_text(inventory: Inventory) -> str:
    return dump_inventory(inventory, {n: guide_of(form_set(n)) for n in inventory.form_sets})


def write_sector(
    target: Path,
    inventory: Inventory,
    room: Mapping[str, int] | None = None,
    own: OwnSheets | None = None,
) -> SectorSource | None:
    """Write an inventory of all years as a file of its own, or as a workbook, which is returned."""
    if is_inventory(target):
        write_whole(target, sector_text(inventory).encode())
        return None
    source = SectorSource.of_inventory(inventory, str(target), room, own=own)
    write_whole(target, source.workbook_bytes(inventory))
    return source


def open_file(
    path: Path,
    room: Mapping[str, int] | None = None,
    gwp_set: str = DEFAULT_SET,
    lenient: bool = False,
) -> list[Source] | SectorSource:
    """A file's whole sector if it holds every year, and otherwise a source for each form set.

    A workbook with an input that cannot be read is refused, unless `lenient` is set.
    """
    data, name = read_bytes(path), str(path)
    if is_inventory(path):
        file = parse_inventory(data, name)
        if file.inventory.span:
            return SectorSource.of_inventory(file.inventory, name, room, gwp_set)
        return sources_of(file, name, room, gwp_set, is_written=False)
    if not is_sector(book := load_book(data, name)):
        return sources_in_book(book, name, gwp_set, lenient)
    source = SectorSource.of_book(book, name, gwp_set)
    if not lenient:
        source.refuse_unreadable()
    return source
