"""The audit of one or more files as a printable page, which serves as a QA/QC record."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import NamedTuple

from ..audit.batch import Audited
from ..audit.faults import listed
from ..audit.findings import FileAudit, Finding, leading
from ..audit.rules import GENERAL
from ..forms.declaration import Rule
from ..workbook.read.reading import Reading
from . import series
from .html import render
from .sheet_picture import Picture, sheet_picture
from .verdict import Verdict, counted, verdict
from .waterfall import LEFT, RIGHT, Waterfall, waterfall
from .witnesses import MEANINGS, excess, standing, witnesses

_WITHOUT_PICTURE = ("values-only",)


class _Entry(NamedTuple):
    number: int
    finding: Finding
    picture: Picture | None
    elsewhere: str
    """Its cells that are in no picture."""


class _Record(NamedTuple):
    audit: FileAudit
    name: str
    verdict: Verdict
    rules: Mapping[str, Rule]
    waterfalls: list[Waterfall]
    entries: list[_Entry]


def audit_page(audited: Sequence[Audited]) -> bytes:
    return render(
        "audit.html",
        records=[_record(one) for one in audited],
        meanings=MEANINGS,
        axis=(LEFT, RIGHT),
        counted=counted,
        excess=excess,
        standing=standing,
        witnesses=witnesses,
        leading=leading,
        series=series,
    )


def _record(audited: Audited) -> _Record:
    audit, reading = audited.audit, audited.reading
    return _Record(
        audit,
        PurePath(audit.file).name,
        verdict(audit),
        {**GENERAL, **(reading.forms.rules if reading else {})},
        [chart for result in series.most_telling(audit) if (chart := waterfall(audit, result))],
        [_entry(number, finding, reading) for number, finding in enumerate(audit.findings, 1)],
    )


def _entry(number: int, finding: Finding, reading: Reading | None) -> _Entry:
    is_drawn = finding.cells and finding.severity != "note" and finding.rule not in _WITHOUT_PICTURE
    picture = sheet_picture(reading, finding.cells) if reading and is_drawn else None
    drawn = {picture.cell, *picture.related} if picture else set()
    return _Entry(number, finding, picture, listed(str(c) for c in finding.cells if c not in drawn))
