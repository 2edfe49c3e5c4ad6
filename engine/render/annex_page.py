"""A methods annex for a national report."""

from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from ..analysis import annex
from ..audit.auditor import Auditor
from ..audit.findings import Result
from ..defaults.lookup import PRINTING
from ..forms.markup import runs, without_footnote
from ..forms.sets import Total
from . import flow_chart
from .html import render

_TAGS = {"": "{}", "_": "<sub>{}</sub>", "^": "<sup>{}</sup>", "/": "<i>{}</i>"}


def annex_page(auditor: Auditor, totals: Sequence[Total]) -> bytes:
    reading, audit = auditor.reading, auditor.audit()
    return render(
        "annex.html",
        audit=audit,
        forms=reading.forms,
        notes=reading.field("notes"),
        sections=[_section(auditor, total, auditor.result(total)) for total in totals],
        doubts=[f for f in audit.findings if f.severity == "error" or f.rule == "assumption"],
        printing=PRINTING,
        marked=_marked,
        geometry=flow_chart,
    )


def _section(auditor: Auditor, total: Total, result: Result) -> dict[str, Any]:
    reading = auditor.reading
    inward, outward = annex.flows(reading, total.flow) if total.flow else ({}, {})
    return {
        "total": total,
        "result": result,
        "is_key": total.name in reading.front.key_categories,
        "equations": annex.equations(reading, total),
        "activity": annex.inputs(reading, total, activity=True),
        "factors": annex.inputs(reading, total, activity=False),
        "chart": flow_chart.flow_chart(inward, outward) if inward else None,
    }


def _marked(text: str) -> Markup:
    pieces = runs(without_footnote(text).replace("/ ", "/"))
    return Markup("").join(Markup(_TAGS[mark]).format(run) for mark, run in pieces)
