"""Results as text for a terminal. An audit of one file fits one screen."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from ..audit.findings import ROLES, CrossCheck, FileAudit, Finding
from ..audit.restorable import restorable
from ..core.categories import category_name
from ..core.formatting import format_number
from ..core.gwp import SETS
from .series import latest, titled, trends
from .verdict import counted, ignored_rules, verdict
from .witnesses import standing

WIDTH = 100

REPAIR_HINT = "For a copy with the formulas restored, run: wastesheets repair FILE -o COPY.xlsx"
_SCREEN_LINES = 24
_LEAST_ROOM = 16
_INDENT = " " * 9
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """Replace control characters, so that text from an untrusted file cannot drive the terminal."""
    return _CONTROL.sub("\ufffd", text)


def figure(value: float | None, missing: str = "-") -> str:
    return missing if value is None else format_number(value)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], right: Iterable[int] = ()) -> str:
    """Format rows as aligned text. `right` lists the indexes of the right-aligned columns."""
    lines, flush = [headings, *rows], set(right)
    widths = [max(len(line[n]) for line in lines) for n in range(len(headings))]
    return "\n".join(
        "  ".join(
            text.rjust(width) if n in flush else text.ljust(width)
            for n, (text, width) in enumerate(zip(line, widths, strict=True))
        ).rstrip()
        for line in lines
    )


def table_of_totals(
    headings: Sequence[str], rows: Iterable[Sequence[str]], right: Iterable[int] = ()
) -> str:
    """A `table` whose first column has category codes, with each category named in words.

    The name follows the code if the table then fits the width. Otherwise it is a line above.
    """
    rows, right = list(rows), list(right)
    codes = [next(filter(category_name, row[0].split()), "") for row in rows]
    named = (
        [f"{row[0]} {category_name(code)}".strip(), *row[1:]]
        for row, code in zip(rows, codes, strict=True)
    )
    beside = table(headings, named, right)
    if max(map(len, beside.split("\n"))) <= WIDTH:
        return beside
    lines = table(headings, rows, right).rsplit("\n", len(rows))
    for at in reversed(range(len(rows))):
        if codes[at] and (not at or codes[at] != codes[at - 1]):
            lines.insert(at + 1, f"{codes[at]} {category_name(codes[at])}:")
    return "\n".join(lines)


def wrapped(text: str, first: str = "", later: str | None = None) -> list[str]:
    indent = " " * len(first) if later is None else later
    return textwrap.wrap(
        text, WIDTH, initial_indent=first, subsequent_indent=indent, break_on_hyphens=False
    )


def one_file(audit: FileAudit, everything: bool) -> list[str]:
    _, headline, detail = verdict(audit)
    if audit.error:
        return wrapped(f"{headline}: {detail}")
    lines = [
        *wrapped(f"{headline} in {audit.file}. {detail}"),
        "",
    ]
    if audit.kind != "unmapped":
        lines += _totals(audit, everything).splitlines()
        lines += [*(line for sentence in trends(audit) for line in wrapped(sentence)), ""]
    footer = list(_footer(audit, everything))
    # A whole sector's totals would leave the findings no room.
    room = max(_SCREEN_LINES - len(lines) - len(footer) - 1, _LEAST_ROOM * (len(latest(audit)) > 4))
    count = 0
    for finding in audit.findings:
        text = _finding(finding)
        if not everything and (finding.severity == "note" or (count and len(text) > room)):
            break
        lines, room, count = lines + text, room - len(text), count + 1
    if rest := audit.findings[count:]:
        kinds = [finding.severity for finding in rest]
        more = ", ".join(counted(kinds.count(kind), kind) for kind in dict.fromkeys(kinds))
        lines.append(f"Not shown: {more}. Add --all, or --report FILE.html.")
    return lines + footer


def _totals(audit: FileAudit, everything: bool) -> str:
    rows = []
    for result in audit.results if everything else latest(audit):
        figures = (result.reported, result.recomputed, result.engine)
        witnesses = [figure(value, result.key or "-") for value in figures]
        state = standing(audit, result).text.lower().removeprefix("they ")
        tier = str(result.tier or "-")
        rows.append([titled(audit, result), *witnesses, figure(result.co2_eq), tier, state])
    if len(audit.sector.known) > 1 and audit.sector.co2_eq is not None:
        name = "Sum of these" if audit.sector.lacking else "Sum"
        name += f" in {audit.shown_year}" if audit.shown_year else ""
        rows.append([name, "", "", "", figure(audit.sector.co2_eq), "", ""])
    headings = ["Gg", "reported", "recomputed", "engine", f"CO2 eq ({audit.gwp})", "tier", ""]
    return table_of_totals(headings, rows, range(1, 6))


def _cross_checks(checks: Sequence[CrossCheck]) -> str:
    headings = ["Cross-check, Gg", "national", "IPCC defaults", "difference", "own parameters"]
    rows = (
        [
            check.name,
            *map(figure, (check.national, check.default)),
            "-" if check.difference is None else f"{check.difference:+.1%}",
            f"{check.replaced} of {len(check.parameters)} replaced",
        ]
        for check in checks
    )
    return table_of_totals(headings, rows, range(1, 4))


def _finding(finding: Finding) -> list[str]:
    tab = f', tab "{finding.cells[0].tab}"' if finding.cells else ""
    heading = wrapped(finding.where, finding.severity.ljust(len(_INDENT)))
    return heading + wrapped(f"{finding.text} [{finding.rule}{tab}]", _INDENT)


def _footer(audit: FileAudit, everything: bool) -> Iterator[str]:
    absent = (
        f" Not found: {', '.join(audit.not_found)}." if audit.not_found else " None is missing."
    )
    within = f", in {audit.layout}" if audit.layout else ""
    count = audit.cells_with("unread")
    unread = f" {counted(count, 'figure')} not read." if count else ""
    text = f"Found {counted(len(audit.found), 'sheet')} of {audit.forms}{within}.{unread}{absent}"
    if not everything:
        text = textwrap.shorten(text, 2 * WIDTH - 10, placeholder=" ...")
    yield from () if audit.has_own_layout else wrapped(text)
    if everything and any(form != tab for form, tab in audit.found):
        yield from (f'  {form}: tab "{tab}"' for form, tab in audit.found)
    if everything and audit.cross_checks:
        yield from ["", *_cross_checks(audit.cross_checks).splitlines()]
    if everything and audit.coverage:
        rows = ([tab.tab, *map(str, tab.counts.values())] for tab in audit.coverage)
        yield from ["", *table(["Numbers and formulas", *ROLES], rows, range(1, 7)).splitlines()]
    if audit.against:
        differs = any(finding.rule == "crt-differs" for finding in audit.findings)
        outcome = "Some differ" if differs else "None differs"
        yield from wrapped(f"The figures were compared with {audit.against}. {outcome}.")
    if audit.own_gwp in SETS and audit.own_gwp != audit.gwp:
        own = "the front sheet" if audit.kind == "worksheets" else "the file"
        yield (
            f"CO2 eq uses {audit.gwp}, but {own} uses {audit.own_gwp}. To match it, add --gwp "
            f"{audit.own_gwp}."
        )
    if audit.ignored:
        yield from wrapped(f"Ignored: {ignored_rules(audit.ignored)}.")
    if has_formula_to_restore(audit):
        yield REPAIR_HINT


def has_formula_to_restore(audit: FileAudit) -> bool:
    """Whether a repaired copy would correct some error or warning of a workbook."""
    return all(result.is_recomputed for result in audit.results) and any(
        finding.severity != "note" and finding.kind != "stale" and finding.cells
        for finding in restorable(audit)
    )
