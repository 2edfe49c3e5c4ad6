"""Make a changed copy of one workbook."""

from pathlib import Path

from ...api import convert as converting
from ...api import repair as repairing
from ...api.audit import COPIES, audit
from ...api.extract import extract
from ...api.fill import fill
from ...core.errors import InputError
from ...render import conversion_text
from ...render.page_words import LABELS
from ...sources.opening import is_inventory
from ..fields import text, whole
from .request import Made, TaskRequest
from .start import years_between

_CHANGES_SHOWN = 200


def annotate(request: TaskRequest) -> Made:
    copy = _copy(request, "annotated")
    for why in audit(request.file, gwp=request.gwp, annotate=copy).errors.values():
        raise InputError(why)
    return {"file": copy}, {}


def repair(request: TaskRequest) -> Made:
    changes = repairing.repair(request.file, copy := _copy(request, "repaired"))
    shown = changes[:_CHANGES_SHOWN].to_dict("records")
    facts = {"count": len(changes), "changes": shown, "totals": changes.attrs["totals"]}
    return {"file": copy}, facts


def _copy(request: TaskRequest, what: str) -> Path:
    suffix = Path(request.file).suffix.lower()
    return request.download(what, suffix if suffix in COPIES else ".xlsx")


def enlarge(request: TaskRequest) -> Made:
    """A copy with more rows and, of a sector workbook, more years or new statistics."""
    fields, file = request.fields, Path(request.file)
    kind, count = text(fields, "kind"), whole(fields, "count")
    if bool(kind) != bool(count):
        raise InputError("For more rows, choose their kind and fill in “{count}”.".format(**LABELS))
    rows = {kind: count} if kind and count else None
    if "first" in fields:
        years = years_between(whole(fields, "first"), whole(fields, "last"))
        subject = {"country": fields.get("named-country"), "years": years}
        target = request.download("waste", ".xlsx", subject)
        fill(file, target, rows=rows, years=years, data=request.attached("data"))
    else:
        inputs = file if is_inventory(file) else extract(file, request.out / f"{file.stem}.yaml")
        fill(inputs, target := request.download("copy", ".xlsx"), rows=rows)
    return {"file": target}, {}


def convert(request: TaskRequest) -> Made:
    to = request.fields.get("to", "2019")
    target = request.download(f"IPCC{to}", ".xlsx")
    results = converting.convert(request.file, target, to=to, gwp=request.gwp)._results
    return {"file": target}, conversion_text.view_of(results)._asdict()
