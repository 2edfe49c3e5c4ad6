"""Write what is handed in: the whole submission, or its reporting tables alone."""

from pathlib import Path

from ...api import export as exporting
from ...api import submission as submitting
from ...core.errors import InputError
from ...core.files import read_bytes, write_whole
from ...render.page_words import LABELS, for_the_page
from ..fields import text, whole
from .request import Made, TaskRequest, zipped

_CHOSEN = Path("chosen workbooks")


def submission(request: TaskRequest) -> Made:
    national = request.attached("national")
    if national[1:]:
        raise InputError("Give one file under “{national}”.".format_map(LABELS))
    written = submitting.submission(
        _as_one(request.files),
        folder := request.out / "submission",
        previous=request.attached_as_one("previous"),
        national=next(iter(national), None),
        gwp=request.gwp,
    )
    facts = {
        "is_draft": written.is_draft,
        "names": [file.name for file in written.files if file.parent == folder],
        "tables": sum(file.parent != folder for file in written.files),
        "sentences": list(map(for_the_page, written._remarks)),
    }
    what = "submission draft" if written.is_draft else "submission"
    return {"file": zipped(folder, request.download(what, ".zip"))}, facts


def _as_one(files: list[str]) -> Path:
    """The only file, or a folder with a copy of each."""
    if not files[1:]:
        return Path(files[0])
    for name in files:
        write_whole(_CHOSEN / name.replace(".zip", ""), read_bytes(Path(name)))
    return _CHOSEN


def export(request: TaskRequest) -> Made:
    to, folder = request.fields.get("to", "crt"), request.out / "tables"
    year, country = whole(request.fields, "year"), text(request.fields, "country")
    subject = {
        "country": country or request.fields.get("named-country"),
        "years": year or request.fields.get("named-years"),
    }
    what, suffix = ("CRT", ".xlsx") if to == "crt" else ("emissions", ".csv")
    target = folder / request.download(what, suffix, subject).name
    output = folder if to == "crt" and "every-year" in request.fields else target
    exporting.export(
        *request.files, to=to, output=output, year=year, country=country, gwp=request.gwp
    )
    first, *others = folder.iterdir()
    return {
        "file": zipped(folder, request.download(what, ".zip", subject)) if others else first
    }, {}
