"""What the page can ask for. Each task is one call of a public function, and makes one file."""

import json
import re
import zipfile
from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..api.audit import COPIES, audit
from ..api.blank import blank
from ..api.export import FORMATS, export, written
from ..api.new import write_new
from ..api.repair import repair
from ..core.errors import InputError
from ..core.gwp import DEFAULT_SET
from ..formsets.registry import form_set
from .wording import LABELS, decimal, for_the_page, text, whole

Made = tuple[Path, dict[str, Any]]
"""The file that a task made, and the values that the page shows about it."""

_CHANGES_SHOWN = 200


class TaskRequest(NamedTuple):
    files: list[str]
    fields: Mapping[str, str]
    out: Path
    progress: Callable[[int, int], None]

    @property
    def gwp(self) -> str:
        return self.fields.get("gwp", DEFAULT_SET)

    @property
    def forms(self) -> str:
        return form_set(self.fields.get("forms", "")).name

    def copy(self, word: str) -> tuple[str, Path]:
        """Return the name of the single chosen workbook, and the path for its copy."""
        if len(self.files) != 1:
            raise InputError("A copy is made of one workbook. Choose just that one.")
        file = Path(self.files[0])
        suffix = file.suffix.lower() if file.suffix.lower() in COPIES else ".xlsx"
        return file.name, self.out / f"{file.stem}-{word}{suffix}"


def _audit(request: TaskRequest) -> Made:
    stem = f"{Path(request.files[0]).stem}-audit" if len(request.files) == 1 else "audit"
    report = request.out / f"{stem}.html"
    found = audit(*request.files, gwp=request.gwp, report=report, progress=request.progress)
    files = sorted(json.loads(found.to_json())["files"], key=lambda file: file["rank"])
    return report, {"files": [_summary(file, found.errors) for file in files]}


def _summary(file: dict[str, Any], errors: Mapping[str, str]) -> dict[str, Any]:
    counts = Counter(finding["severity"] for finding in file.get("findings", ()))
    return {
        "name": file["file"],
        "verdict": file["verdict"],
        "why": for_the_page(errors.get(file["file"], "")),
        "errors": counts["error"],
        "warnings": counts["warning"],
    }


def _annotate(request: TaskRequest) -> Made:
    file, copy = request.copy("annotated")
    for why in audit(file, gwp=request.gwp, annotate=copy).errors.values():
        raise InputError(why)
    return copy, {}


def _repair(request: TaskRequest) -> Made:
    file, copy = request.copy("repaired")
    changes = repair(file, copy)
    shown = changes[:_CHANGES_SHOWN].to_dict("records")
    return copy, {"count": len(changes), "changes": shown, "totals": changes.attrs["totals"]}


def _export(request: TaskRequest) -> Made:
    to = request.fields.get("to", "crt")
    stem = "reporting-tables" if to == "crt" else "emissions"
    target = export(
        *request.files,
        to=to,
        output=request.out / f"{stem}{FORMATS.get(to, ('',))[0]}",
        year=whole(request.fields, "year"),
        country=text(request.fields, "country"),
        gwp=request.gwp,
    )
    if len(parts := written(to, target)) > 1:
        with zipfile.ZipFile(target := target.with_suffix(".zip"), "x") as archive:
            for part in parts:
                archive.write(part, part.name)
    return target, {}


def _blank(request: TaskRequest) -> Made:
    return blank(request.out / f"{request.forms}.xlsx", request.forms), {}


def _new(request: TaskRequest) -> Made:
    fields = request.fields
    country = text(fields, "country")
    year, people = whole(fields, "year"), whole(fields, "population")
    if country is None or year is None or people is None:
        raise InputError("Fill in “{country}”, “{year}” and “{population}”.".format_map(LABELS))
    place = re.sub(r"\W+", "-", country.lower())[:50].strip("-")
    target = request.out / f"{place}-{year}-{request.forms}.xlsx"
    remarks = write_new(
        target,
        request.forms,
        country,
        year,
        people,
        protein=decimal(fields, "protein"),
        like=text(fields, "like"),
        climate=text(fields, "climate"),
        growth=decimal(fields, "growth"),
        urban=decimal(fields, "urban"),
    )
    told = [remark._asdict() | {"text": for_the_page(remark.text)} for remark in remarks]
    return target, {"subject": f"{country} in {year}, with {people:,} people", "remarks": told}


TASKS: dict[str, Callable[[TaskRequest], Made]] = {
    "audit": _audit,
    "annotate": _annotate,
    "repair": _repair,
    "export": _export,
    "blank": _blank,
    "new": _new,
}
