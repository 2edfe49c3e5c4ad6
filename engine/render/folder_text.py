"""The audit of any number of files as text for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ..audit.findings import FileAudit
from ..audit.trends.timeline import Timeline, inventory_year, timelines
from ..core.categories import with_names
from ..core.formatting import format_rounded
from .countries import Sparkline, across_years, sparks
from .peers import peer_lines
from .questions import is_review, questions
from .ranking import RankedFile, headline, ranking, unplaced
from .terminal import REPAIR_HINT, has_formula_to_restore, one_file, table, wrapped
from .verdict import counted, ignored_rules

_MOST_FILES = 15
_MOST_ACROSS_YEARS = 5


def audit_text(audits: Sequence[FileAudit], everything: bool = False) -> str:
    if len(audits) == 1:
        return "\n".join([*one_file(audits[0], everything), *_questions(audits)])
    ranked = ranking(audits)
    parts = [
        [headline(ranked)],
        list(_ranks(ranked, everything)),
        list(_unread(ranked)),
        *(list(_country(audits, timeline, everything)) for timeline in timelines(audits)),
        list(peer_lines(audits)),
        wrapped(unplaced(ranked)) + _ignored(audits),
    ]
    if everything:
        parts += [one_file(audit, everything) for audit in audits]
    else:
        parts.append(["For each file's totals and findings, add --all or --report FILE.html."])
        parts[-1] += [REPAIR_HINT] if any(map(has_formula_to_restore, audits)) else []
    return "\n\n".join("\n".join(lines) for lines in (*parts, _questions(audits)) if lines)


def _questions(audits: Sequence[FileAudit]) -> list[str]:
    count = len(questions(audits)) if is_review(audits) else 0
    text = (
        f"{counted(count, 'question')} for the country. To get the list, add --questions FILE.xlsx."
    )
    return [text] if count else []


def _ranks(ranked: Sequence[RankedFile], everything: bool) -> Iterator[str]:
    chosen, gwp = ranked if everything else ranked[:_MOST_FILES], ranked[0].audit.gwp
    headings = ["", "verdict", "errors", f"Gg CO2 eq ({gwp})", "warnings", "file"]
    rows = [
        [
            str(one.rank),
            one.verdict.headline,
            "-" if one.audit.error else str(one.audit.count("error")),
            one.shown_size,
            "-" if one.audit.error else str(one.audit.count("warning")),
            one.audit.file.replace("\n", " ") + (f" ({one.subject})" if one.subject else ""),
        ]
        for one in chosen
    ]
    heading, *lines = table(headings, rows, (0, 2, 3, 4)).split("\n")
    yield heading
    indent = " " * (len(str(chosen[-1].rank)) + 4)
    for one, line in zip(chosen, lines, strict=True):
        yield line
        if finding := one.foremost:
            yield from wrapped(f"{finding.where} [{finding.rule}]", indent)
    if rest := ranked[len(chosen) :]:
        wrong = sum(one.verdict.state == "wrong" for one in rest)
        yield f"Not shown: {counted(len(rest), 'file')}, {wrong} with errors."


def _unread(ranked: Sequence[RankedFile]) -> Iterator[str]:
    for one in ranked:
        if why := one.audit.error or one.audit.unfinished:
            yield from wrapped(why, f"{one.verdict.headline}  ")


def _country(audits: Sequence[FileAudit], timeline: Timeline, everything: bool) -> Iterator[str]:
    lines, found = sparks(timeline), across_years(audits, timeline)
    if not lines and not found:
        return
    yield f"{timeline.country}: {counted(len(timeline.files), 'file')}"
    yield from (line for spark in lines for line in _spark(spark))
    weightiest = sorted(found, key=lambda one: -one[2].size)
    chosen = weightiest if everything else weightiest[:_MOST_ACROSS_YEARS]
    for place, _, finding in (one for one in found if one in chosen):
        audit = audits[place]
        year = next((i.year for i in finding.impacts if i.year), finding.year)
        year = year or inventory_year(audit)
        yield from wrapped(f"{audit.file}: {finding.where} [{finding.rule}]", f"  {year} ")
    if rest := len(found) - len(chosen):
        yield f"  Not shown: {counted(rest, 'finding')} across years."


def _spark(spark: Sparkline) -> list[str]:
    first, last = min(spark.figures), max(spark.figures)
    figures = " to ".join(format_rounded(spark.figures[year]) for year in (first, last))
    names = with_names(spark.totals) if len(spark.totals) < 3 else f"{len(spark.totals)} totals"
    return wrapped(f"{figures} Gg CO2 eq, {names}", f"  {first} {spark.line} {last}  ")


def _ignored(audits: Sequence[FileAudit]) -> list[str]:
    hidden: Counter[str] = Counter()
    for audit in audits:
        hidden.update(dict(audit.ignored))
    return wrapped(f"Ignored: {ignored_rules(hidden.items())}.") if hidden else []
