"""The submitter's own workbook, with its faulty cells marked and a sheet of findings in front."""

from collections.abc import Container, Iterator, Sequence
from pathlib import PurePath

from ..audit.annotation import ABOUT, AUDITED_WITH, COLOURS, FINDINGS_TAB, copy_source, note_title
from ..audit.findings import FileAudit, Finding, Result, leading
from ..audit.rules.stored_difference import ROUNDED, STALE
from ..core.categories import with_name
from ..core.formatting import format_list, format_number
from ..core.version import version
from ..sources.file_lists import AuditedFile
from ..spreadsheet.cells import Cell
from ..spreadsheet.patch.copy import Link, Mark, NewSheet, Patched, patched
from .series import latest, titled
from .verdict import counted, ignored_rules, verdict
from .witnesses import MEANINGS, excess, standing, witnesses

_MOST_MARKED = 50
_MARKED_BY_RULE = {"values-only": 0, "results-empty": 1, STALE: 1, ROUNDED: 1}
"""Lower limits for rules about the whole file, whose many cells would hide the other findings."""
_WIDTHS = (20, 76, 19, 26, 28, 28)
_KEY = (
    "Red cells have errors, and orange cells have warnings. Paler cells belong to the same "
    "finding. Point at a marked cell to read its comment. If some cells of a finding are not "
    "marked, the finding says so. No figure or formula was changed."
)

_Row = Sequence[str | Link]


def annotated(audited: AuditedFile) -> Patched:
    audit = audited.audit
    source = copy_source(audited.readings[0].grid, audited.readings[0].name, audited.data)
    tabs = audited.readings[0].grid.book.tabs
    sheet = _findings_sheet(audit, tabs, source.lost)
    return patched(source.data, audit.file, marks=_marks(audited), sheet=sheet, lost=source.lost)


def _marks(audited: AuditedFile) -> dict[Cell, Mark]:
    remarks: dict[Cell, list[Mark]] = {}
    grid = audited.readings[0].grid  # A finding may also name cells of the reporting tables.
    for number, finding in enumerate(audited.audit.findings, 1):
        for cell in _marked_cells(finding, grid.book.tabs):
            mark = _mark(number, finding, cell, grid.book.tabs)
            remarks.setdefault(grid.anchor(cell), []).append(mark)
    return {cell: _joined(marks) for cell, marks in remarks.items()}


def _marked_cells(finding: Finding, tabs: Container[str]) -> Sequence[Cell]:
    most = 0 if finding.severity == "note" else _MARKED_BY_RULE.get(finding.rule, _MOST_MARKED)
    return [cell for cell in finding.cells if cell.tab in tabs][:most]


def _mark(number: int, finding: Finding, cell: Cell, tabs: Container[str]) -> Mark:
    main = finding.cells[0]
    title = note_title(number, finding.severity, finding.rule)
    if cell == main:
        text = finding.text + _unmarked(finding, tabs)
    else:
        text = f"Part of the same finding. See {main.address if cell.tab == main.tab else main}."
    return Mark(COLOURS[finding.severity, cell == main], f"{title}\n{text}")


def _unmarked(finding: Finding, tabs: Container[str]) -> str:
    marked = _marked_cells(finding, tabs)
    rest = [cell for cell in finding.cells if cell not in marked]
    if marked or not rest:
        return f" Not marked: {counted(len(rest), 'more cell')} of this finding." * bool(rest)
    return f" Not marked: {format_list(str(cell) for cell in rest)}."


def _joined(marks: Sequence[Mark]) -> Mark:
    colour = min((mark.colour for mark in marks), key=list(COLOURS.values()).index)
    return Mark(colour, "\n\n".join(dict.fromkeys(mark.comment for mark in marks)))


def _findings_sheet(audit: FileAudit, tabs: Container[str], lost: Sequence[str]) -> NewSheet:
    _, headline, detail = verdict(audit)
    rows: list[_Row] = [
        [],
        ["TOTALS", "", *map(str.upper, MEANINGS), f"ENGINE IN CO2 EQ ({audit.gwp})"],
        *(_total_row(audit, result) for result in latest(audit)),
        [],
        ["FINDINGS", "WHAT IS WRONG", "GO TO THE CELL", "RULE", "EFFECT", "EFFECT IN CO2 EQ"]
        if audit.findings
        else ["FINDINGS", "None."],
        *(
            _finding_row(number, finding, audit.shown_year, tabs)
            for number, finding in enumerate(audit.findings, 1)
        ),
        [],
        [ABOUT, _KEY],
        *(["Not kept", loss] for loss in lost),
        *MEANINGS.items(),
        *_particulars(audit),
    ]
    return NewSheet(FINDINGS_TAB, [headline, detail], _WIDTHS, rows)


def _total_row(audit: FileAudit, result: Result) -> _Row:
    tier = f" Tier {result.tier}." if result.tier else ""
    co2_eq = "" if result.co2_eq is None else f"{format_number(result.co2_eq)} Gg"
    state = f"{standing(audit, result).text}.{tier}"
    return [with_name(titled(audit, result)), state, *witnesses(result, " Gg"), co2_eq]


def _finding_row(number: int, finding: Finding, year: int | None, tabs: Container[str]) -> _Row:
    impacts = leading(finding.impacts, year)
    links = (Link(f"{c.tab}, {c.address}", c) for c in finding.cells if c.tab in tabs)
    return [
        f"{number}. {finding.severity.capitalize()}",
        f"{finding.where}\n{finding.text}{_unmarked(finding, tabs)}",
        next(links, ""),
        finding.rule,
        "\n".join(f"{i.name}: {excess(i.gg, 'Gg')}" for i in impacts),
        "\n".join(f"{i.name}: {excess(i.co2_eq, 'Gg')}" for i in impacts),
    ]


def _particulars(audit: FileAudit) -> Iterator[_Row]:
    if audit.not_found:
        yield ["Sheets not found", ", ".join(audit.not_found)]
    if audit.ignored:
        yield ["Rules ignored", ignored_rules(audit.ignored)]
    yield ["Original file", PurePath(audit.file).name]
    yield ["SHA-256 checksum of the original", audit.sha256]
    yield [
        AUDITED_WITH,
        f"Wastesheets {version()}. Formulas were recomputed with {audit.evaluator}.",
    ]
