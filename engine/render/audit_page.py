"""The audit of one or more files as a printable page, which serves as a QA/QC record."""

from base64 import b64encode
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PurePath
from typing import NamedTuple

from ..audit.findings import ROLES, FileAudit, Finding, leading
from ..audit.rules.table import GENERAL, RULES
from ..audit.trends.timeline import timelines
from ..core.categories import with_names
from ..core.files import file_name
from ..core.formatting import format_list, format_rounded
from ..forms.checks import Rule
from ..formsets.registry import FORM_SETS, form_set
from . import series
from .category_trend import category_trend
from .countries import HEIGHT, WIDTH, TrendChart, across_years, charts
from .html import render
from .peers import by_indicator, left_out, peer_rows
from .pictures import FULL_RECORDS, LISTED, IllustratedAudit, is_drawn
from .questions import is_review, questions
from .questions_workbook import questions_workbook
from .ranking import RankedFile, headline, ranking, subject_of, unplaced
from .records import Record
from .sheet_picture import Picture
from .verdict import Verdict, counted, verdict
from .waterfall import LEFT, RIGHT, Waterfall, waterfall
from .witnesses import MEANINGS, MEANINGS_IN_TABLES, basis_of, effect, standing, witnesses

_KINDS = {
    "worksheets": "IPCC worksheets: ",
    "tables": "Reporting tables: ",
    "mapped": "Own layout, mapped to ",
    "unmapped": "",
}
_FIRST_RANKS = 20
_FIRST_QUESTIONS = 100


class _Entry(NamedTuple):
    number: int
    finding: Finding
    picture: Picture | None
    elsewhere: str
    """The finding's cells that the picture does not show, as text."""


class _Record(NamedTuple):
    audit: FileAudit
    name: str
    verdict: Verdict
    rules: Mapping[str, Rule]
    waterfalls: list[Waterfall]
    entries: list[_Entry]


class _Country(NamedTuple):
    name: str
    charts: list[TrendChart]
    findings: list[tuple[int, int, Finding]]


class _Overview(NamedTuple):
    ranked: list[RankedFile]
    headline: str
    unplaced: str
    countries: list[_Country]
    names: list[str]
    basis: str
    first: int = _FIRST_RANKS
    width: int = WIDTH
    height: int = HEIGHT


class _Review(NamedTuple):
    peers: list[list[Record]]
    left_out: str
    questions: list[Record]
    download: str
    """The questions' workbook, as an address that holds it."""
    name: str
    first: int = _FIRST_QUESTIONS


def page_of(files: Sequence[IllustratedAudit]) -> bytes:
    is_brief = len(files) > FULL_RECORDS
    return render(
        "audit.html",
        title=counted(len(files), "file") if files[1:] else PurePath(files[0].audit.file).name,
        view=_overview([file.audit for file in files]) if files[1:] else None,
        # One at a time, so that only one file's pictures are unpacked.
        records=(_record(file, is_brief) for file in files),
        is_brief=is_brief,
        all_rules=_rules(name for file in files for name in file.form_sets),
        meanings=MEANINGS,
        meanings_in_tables=MEANINGS_IN_TABLES,
        kinds=_KINDS,
        roles=ROLES,
        axis=(LEFT, RIGHT),
        counted=counted,
        basis_of=basis_of,
        effect=effect,
        standing=standing,
        witnesses=witnesses,
        leading=leading,
        series=series,
        category_trend=category_trend,
        listed=LISTED,
        with_names=with_names,
        titles=_titles,
        rounded=format_rounded,
        review=_review([file.audit for file in files]),
    )


def _titles(audit: FileAudit) -> str:
    """What a file has, with the titles of its form sets in place of their names."""
    names = audit.forms.split(" and ")
    return "; ".join(FORM_SETS[name].title if name in FORM_SETS else name for name in names)


def _review(audits: Sequence[FileAudit]) -> _Review | None:
    if not is_review(audits):
        return None
    workbook, subject = b64encode(questions_workbook(audits)).decode(), subject_of(audits)
    return _Review(
        by_indicator(peer_rows(audits)),
        left_out(audits),
        questions(audits),
        f"data:application/vnd.openxmlformats-officedocument.spreadsheetml.sheet;base64,{workbook}",
        f"{file_name(subject['country'], 'questions', subject['years'])}.xlsx",
    )


def _overview(audits: Sequence[FileAudit]) -> _Overview:
    ranked = ranking(audits)
    each = (
        _Country(one.country, [*charts(audits, one)], across_years(audits, one))
        for one in timelines(audits)
    )
    return _Overview(
        ranked,
        headline(ranked),
        unplaced(ranked),
        [country for country in each if country.charts or country.findings],
        [PurePath(audit.file).name for audit in audits],
        " or ".join(sorted({basis_of(audit) for audit in audits if audit.results})),
    )


def _rules(form_sets: Iterable[str]) -> dict[str, Rule]:
    declared = (form_set(name).rules for name in dict.fromkeys(form_sets))
    own = {rule.id: rule for rules in declared for rule in rules.values()}
    return GENERAL | own | RULES


def _record(file: IllustratedAudit, is_brief: bool) -> _Record:
    audit, pictures = file.audit, file.pictures()
    explained = () if is_brief else series.most_telling(audit)
    return _Record(
        audit,
        PurePath(audit.file).name,
        verdict(audit),
        _rules(file.form_sets),
        [chart for result in explained if (chart := waterfall(audit, result))],
        [
            _entry(number, finding, pictures.get(finding.cells) if is_drawn(finding) else None)
            for number, finding in enumerate(audit.findings, 1)
        ],
    )


def _entry(number: int, finding: Finding, picture: Picture | None) -> _Entry:
    drawn = {picture.cell, *picture.related} if picture else set()
    return _Entry(
        number, finding, picture, format_list(str(c) for c in finding.cells if c not in drawn)
    )
