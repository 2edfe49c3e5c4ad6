"""The QA/QC record: what was checked automatically, what was accepted, and what is left."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath

from ..audit.findings import Finding
from ..audit.rules.table import ACROSS_YEARS, OF_CRT
from ..core.amounts import close
from ..core.categories import with_name
from ..core.version import version
from ..crt.audit import audit_tables
from ..crt.reading import read_tables
from ..render.verdict import counted, verdict
from ..render.word import TableColumn, WordDocument
from ..spreadsheet.load import load_book
from .chapter import started
from .contents import Contents
from .general_checks import GeneralCheck, general_checks

_FINDING = [TableColumn("Rule", 1.5), TableColumn("Where", 2.6), TableColumn("What was found", 5)]


def qaqc_record(contents: Contents) -> bytes:
    document = started(contents, "QA/QC record", "QA/QC record of the waste sector")
    findings = [*contents.findings, *_of_tables(contents)]
    document.paragraph(
        "This record follows the general checks of the 2006 IPCC Guidelines, Volume 1, Table 6.1. "
        f"Wastesheets {version()} made the automatic checks."
    )
    document.heading("1 Files", 2)
    columns = [
        TableColumn("File", 2),
        TableColumn("SHA-256 checksum", 2.4),
        TableColumn("Outcome", 4),
    ]
    rows = [
        [
            PurePath(a.file).name,
            contents.years.digests[a.file],
            " ".join(f"{verdict(a).headline}. {verdict(a).detail}".split()),
        ]
        for a in contents.years.audits
    ]
    document.table("The files that were checked", columns, rows)
    _add_checks(document, contents, findings)
    document.heading("3 Accepted by the compiler", 2)
    _add_accepted(document, contents, findings)
    document.heading("4 Still to resolve", 2)
    for title, own in _open(findings).items():
        if own:
            document.table(title, _FINDING, [[f.rule, f.where, f.text] for f in own])
    if not any(_open(findings).values()):
        document.paragraph("No errors or warnings remain.")
    document.heading("5 Checks to make by hand", 2)
    columns = [
        TableColumn("General check", 2.4),
        TableColumn("To do", 4.6),
        TableColumn("Done by, and when", 2),
    ]
    document.table(
        "Checks that no program can make",
        columns,
        [[c.title, c.by_hand, ""] for c in general_checks()],
    )
    document.prompt("sign each line when it is done, and add what the check found.")
    return document.to_bytes()


def _of_tables(contents: Contents) -> Iterator[Finding]:
    """Read each year's reporting tables back, audit them, and compare them with the engine."""
    for totals, (name, data) in zip(
        contents.years.totals.values(), contents.crt_files.items(), strict=True
    ):
        book, gwp = load_book(data, name), contents.years.gwp
        audit = audit_tables(read_tables(book, name, gwp), book, gwp, with_method=False)
        yield from (
            Finding(f.rule, f.severity, f"{name}, {f.where}", f.text, (), (), f.kind)
            for f in audit.findings
        )
        reported = {f"{r.sector_category} {r.gas}": r.reported for r in audit.sector.results}
        for total in (t for t in totals.values() if not close(reported.get(t.name), t.amount)):
            text = (
                f"This file does not have the estimate of {with_name(total.name)}. Please report "
                "this case."
            )
            yield Finding("crt-differs", "error", name, text, (), (), "input")


def _add_checks(document: WordDocument, contents: Contents, findings: Sequence[Finding]) -> None:
    years = contents.years
    run = {rule for audit in years.audits for rule in audit.passed} | {f.rule for f in findings}
    run |= {*OF_CRT, "crt-differs", *(ACROSS_YEARS if years.years[1:] else ())}
    document.heading("2 Checked automatically", 2)
    document.paragraph(
        "The worksheets' formulas were recomputed, and each total was compared with the result of "
        "a separate program that applies the IPCC equations. The reporting tables "
        f"({counted(len(contents.crt_files), 'file')}) were read again after they were written, "
        "and their sums, implied factors and totals were checked."
    )
    columns = [
        TableColumn("General check", 3),
        TableColumn("Rules checked", 0.9, True),
        TableColumn("Result", 4),
    ]
    rows = [[c.title, str(len(c.rules & run)), _result(c, run, findings)] for c in general_checks()]
    document.table("Results of the automatic checks", columns, rows)


def _result(check: GeneralCheck, run: set[str], findings: Sequence[Finding]) -> str:
    if check.rules.isdisjoint(run):
        return "Not checked automatically"
    own = [found for found in findings if found.rule in check.rules]
    counts = {kind: sum(f.severity == kind for f in own) for kind in ("error", "warning", "note")}
    said = ", ".join(counted(count, kind) for kind, count in counts.items() if count)
    accepted = sum(bool(found.accepted) for found in own)
    return (said or "Nothing found") + (f"; {accepted} accepted" if accepted else "")


def _add_accepted(document: WordDocument, contents: Contents, findings: Sequence[Finding]) -> None:
    sector = contents.years.sector
    signed = [
        (f"{f.message.partition(' Accepted by ')[0]} [{f.rule}]", f.accepted)
        for f in findings
        if f.accepted
    ]
    lines = [[text, one.by, one.date, one.reason] for text, one in signed]
    for one in (one for one in (sector.reading.confirmed if sector else ()) if one.is_complete):
        lines.append([f"Assumption: {one.assumption}", one.by, one.date, one.reason])
    if lines:
        columns = [
            TableColumn("Warning", 4),
            TableColumn("By", 1.4),
            TableColumn("Date", 1.2),
            TableColumn("Reason", 3),
        ]
        document.table("Accepted warnings and confirmed assumptions", columns, lines)
    else:
        document.paragraph(
            "No warning has been accepted. In a sector workbook, accept warnings on the sheet "
            "Accepted warnings, and confirm assumptions on the sheet Assumptions."
        )


def _open(findings: Sequence[Finding]) -> dict[str, list[Finding]]:
    warnings = [f for f in findings if f.severity == "warning" and not f.accepted]
    return {
        "Errors": [found for found in findings if found.severity == "error"],
        "Warnings that nobody has accepted": [f for f in warnings if f.rule != "assumption"],
        "Assumptions that nobody has confirmed": [f for f in warnings if f.rule == "assumption"],
        "Notes": [f for f in findings if f.severity == "note" and f.rule != "assumption"],
    }
