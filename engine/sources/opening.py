"""Open a workbook or an inventory file as a list of `Source` objects."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..audit.auditor import Auditor
from ..audit.findings import FileAudit, Finding
from ..audit.rules.across_categories import sector_findings
from ..audit.rules.gaps import empty_inputs
from ..audit.rules.series_gaps import needed_blanks
from ..audit.rules.table import DOUBTS_A_READING, DOUBTS_A_SOURCE
from ..audit.rules.unreadable_inputs import front_faults
from ..audit.sector import audit_of, auditors_of
from ..core.amounts import close
from ..core.categories import with_name
from ..core.error_lists import ErrorLine, capped, grouped
from ..core.errors import AUDIT_COMMAND, InputError, Mention, Message, warn
from ..core.files import read_bytes, write_whole
from ..core.gwp import DEFAULT_SET
from ..forms.sets import FormSet
from ..formsets.registry import form_set
from ..inventory.model import Inventory, combined
from ..inventory.yaml_file import SUFFIXES, InventoryFile, parse_inventory
from ..inventory.yaml_writing import Guide, dump_inventory
from ..spreadsheet.cells import Book
from ..spreadsheet.load import load_book
from ..workbook.read.assumptions import assumptions_of
from ..workbook.read.extraction import inventory_of, started_rows
from ..workbook.read.reading import Reading, read_books, read_grid
from ..workbook.write.assumptions_page import AssumptionLine
from ..workbook.write.build import Draft
from .yaml_line_map import line_of, not_taken

# These faults mean that an inventory's rows do not fit together, so it can fill no workbook.
_STRUCTURAL = ("name-unmatched", "row-twice")


@dataclass(frozen=True)
class Source:
    """The usable inputs of one form set. An inventory is read through the workbook it fills."""

    inventory: Inventory
    auditor: Auditor
    draft: Draft | None = None
    file: InventoryFile | None = None

    @property
    def reading(self) -> Reading:
        return self.auditor.reading

    @property
    def rows_in_use(self) -> Inventory:
        """The inventory without the preprinted rows that nobody has started."""
        reading = self.reading
        return self.inventory if reading.years else inventory_of(reading, started_rows(reading))

    def where(self, finding: Finding) -> str:
        """The file and the tab, or the line, of a finding."""
        name = self.reading.name
        if not finding.cells:
            return name
        if self.file is None:
            return f'{name}, tab "{finding.cells[0].tab}"'
        return f"{name}, line {line_of(self.file, self.reading, self.inventory, finding.cells[0])}"

    def warn_of_errors(self) -> None:
        """Warn of faults in the inputs, and of totals that the file's own formulas get wrong."""
        for finding in self.auditor.findings(self.auditor.input_faults):
            # A total that was not even started needs no warning.
            is_started = finding.missing.is_started if finding.missing else finding.cells
            if finding.severity != "note" and (is_started or finding.doubted):
                warn(f"{self.where(finding)}: {finding.message}")
        totals = self.reading.totals.items()
        differing = (t.name for t, slot in totals if not close(slot.actual, slot.expected))
        warn_of_differences(self.reading.name, differing)


def warn_of_differences(name: str, totals: Iterable[str]) -> None:
    """Warn of the totals, if any, that a file's own formulas get wrong."""
    if listed := ", ".join(map(with_name, dict.fromkeys(totals))):
        text = f"{name}: its formulas and the IPCC equations differ for {listed}. See "
        warn(Message(text, AUDIT_COMMAND, " for the reason."))


def is_inventory(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def open_sources(
    path: Path, room: Mapping[str, int] | None = None, gwp_set: str = DEFAULT_SET
) -> list[Source]:
    """A source for each form set that a file holds."""
    data, name = read_bytes(path), str(path)
    if is_inventory(path):
        return sources_of(parse_inventory(data, name), name, room, gwp_set)
    return sources_in_book(load_book(data, name), name, gwp_set)


def sources_in_book(
    book: Book, name: str, gwp_set: str = DEFAULT_SET, lenient: bool = False
) -> list[Source]:
    sources = [Source(a.inventory, a) for a in auditors_of(read_books(book, name), gwp_set)]
    for source in () if lenient else sources:
        auditor = source.auditor
        unreadable = [fault for slot, fault in auditor.entries.items() if slot.unreadable]
        _refuse(source, auditor.findings([*unreadable, *front_faults(auditor.reading)]))
    return sources


def open_source(path: Path, forms: str | None = None) -> Source:
    """Open a file for a job that takes one form set. `forms` chooses among several."""
    return only(open_sources(path), forms)


def only(sources: Sequence[Source], forms: str | None) -> Source:
    chosen = [source for source in sources if forms in (None, source.reading.forms.name)]
    if len(chosen) != 1:
        held = (source.reading.forms.name for source in sources)
        raise InputError(choose_forms(sources[0].reading.name, held))
    return chosen[0]


def choose_forms(name: str, held: Iterable[str]) -> Message:
    text = f"{name} has the worksheets {' and '.join(held)}. "
    return Message(text, Mention("choose-forms", "Choose one with --forms."))


def warn_of_errors(sources: Sequence[Source]) -> None:
    """Warn of each form set's faults, and of those that show only across categories."""
    for source in sources:
        source.warn_of_errors()
    for finding in sector_findings([source.auditor for source in sources]):
        warn(f"{sources[0].reading.name}: {finding.message}")
    if sources[0].file is None:
        said = {f for s in sources for f in s.auditor.findings(s.auditor.input_faults)}
        for finding in doubts_of_reading(audit_of([source.auditor for source in sources])):
            if finding not in said:
                warn(f"{sources[0].where(finding)}: {finding.message}")


def doubts_of_reading(audit: FileAudit) -> list[Finding]:
    """The findings on what was unread or assumed, and on doubtful sources of the inputs."""
    rules = {*DOUBTS_A_READING, *DOUBTS_A_SOURCE, "default-edited"}
    return [
        finding
        for finding in audit.findings
        if finding.rule in rules or (finding.rule == "form-missing" and finding.severity != "note")
    ]


def sources_of(
    file: InventoryFile,
    name: str,
    room: Mapping[str, int] | None = None,
    gwp_set: str = DEFAULT_SET,
    is_written: bool = True,
) -> list[Source]:
    """An inventory's form sets, read back from the one workbook that they fill.

    Unless that `is_written` afterwards, it needs no live checks and is not kept.
    """
    if file.inventory.span:
        raise InputError(
            f"{name} has several years, but an input file (.yaml) for one year is needed here."
        )
    sets = [form_set(forms) for forms in file.inventory.form_sets]
    written = [file.inventory.only(forms.name).sheets(room or ()) for forms in sets]
    draft = Draft(written, file.inventory, room, has_checks=is_written)
    auditors = auditors_of([read_grid(draft.grid, name, forms) for forms in sets], gwp_set)
    known = {total.name: None for forms in written for total in forms.totals}
    for total in (total for total in file.inventory.key_categories if total not in known):
        line = file.line("key_categories")
        raise InputError(f"{name}, line {line}: there is no total {total}. Use {', '.join(known)}.")
    return [_checked(file, draft if is_written else None, auditor) for auditor in auditors]


def _checked(file: InventoryFile, draft: Draft | None, auditor: Auditor) -> Source:
    forms, name = auditor.reading.forms, auditor.reading.name
    # A workbook has rows that an inventory only implies.
    inventory = file.inventory.only(forms.name) if forms.series else auditor.inventory
    source = Source(inventory, auditor, draft, file)
    faults = [*auditor.input_faults, *auditor.causes.faults]
    misfits = auditor.findings(fault for fault in faults if fault.rule in _STRUCTURAL)
    _refuse(source, [finding for finding in misfits if finding.severity == "error"])
    for fault in front_faults(auditor.reading):
        raise InputError(f"{name}, line {file.line('year')}: {fault.text} {fault.cure}")
    if lost := list(not_taken(file, auditor.inventory, forms)):
        raise InputError(capped(f"{name}, {text}" for text in lost))
    # A workbook with any other wrong cell is never handed out either.
    _refuse(source, auditor.findings(auditor.causes.faults))
    return source


def write_inventory(target: Path, inventory: Inventory) -> list[Source]:
    """Write an inventory file or a workbook, depending on the target's suffix."""
    sources = sources_of(InventoryFile(inventory, {(): 1}), str(target))
    data = inventory_text(sources).encode() if is_inventory(target) else workbook_bytes(sources)
    write_whole(target, data)
    return sources


def workbook_bytes(sources: Sequence[Source]) -> bytes:
    """The workbook that an inventory's form sets fill, with a list of its assumptions."""
    assert sources[0].draft
    found = (one for source in sources for one in assumptions_of(source.reading))
    lines = [AssumptionLine(one.cells[0], one.rows, one.what, one.size) for one in found]
    return sources[0].draft.to_bytes(lines)


def backfilled(sources: Sequence[Source], room: Mapping[str, int] | None) -> list[Source]:
    """Estimate an inventory's missing history, and warn of each thing that was filled in."""
    from ..inventory.landfill_history import with_history

    file, name = sources[0].file, sources[0].reading.name
    assert file
    series = next((source for source in sources if source.reading.years), sources[0])
    inventory, filled = with_history(series.inventory)
    for sentence in filled or ["No earlier years are missing, so nothing was filled in."]:
        warn(f"{name}: {sentence}")
    return sources_of(InventoryFile(combined([file.inventory, inventory]), file.lines), name, room)


def _refuse(source: Source, findings: list[Finding]) -> None:
    if findings:
        lines = (ErrorLine(f.rule, f"{source.where(f)}: {f.message}", f.where) for f in findings)
        raise InputError(grouped(lines))


def inventory_text(sources: Sequence[Source]) -> str:
    """An inventory's file, with a line ready for each input that is still to be entered."""
    guides = {source.reading.forms.name: _guide(source.reading) for source in sources}
    return dump_inventory(combined([source.rows_in_use for source in sources]), guides)


def _guide(reading: Reading) -> Guide:
    wanted: dict[tuple[str, int], dict[str, str]] = {}
    rows = started_rows(reading)
    for slot in needed_blanks(reading) if reading.years else empty_inputs(reading):
        if slot.row and slot.column.input and slot.row in rows[slot.row.sheet.table]:
            table = slot.row.sheet.table
            hints = wanted.setdefault((table, rows[table].index(slot.row)), {})
            hints[slot.column.field] = slot.column.hint
    return guide_of(reading.forms)._replace(wanted=wanted)


def guide_of(forms: FormSet) -> Guide:
    """The titles and the order of a form set's keys, with no hints."""
    sheets = forms.sheets
    titles = {
        t: sheet.name + (", bottom row" if sheet.under else "") for t, sheet in sheets.items()
    }
    order = {
        table: [*filter(None, [s.repeat]), *s.labels, *(c.field for c in s.columns.values())]
        for table, s in sheets.items()
    }
    return Guide(titles, order, {})
