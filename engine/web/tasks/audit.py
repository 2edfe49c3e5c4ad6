"""Audit what was dropped, and write the report and the questions."""

from pathlib import Path

from ...api import audit as api
from ...core.errors import InputError, message_of, warn
from ...core.files import write_whole
from ...render.questions import questions
from ...render.questions_workbook import questions_workbook
from ...render.ranking import subject_of
from ...sources.file_lists import files_in
from ..offers import file_rows, group_rows
from .maps import MAP_NAME, is_map, write_map
from .request import Made, TaskRequest


def audit(request: TaskRequest) -> Made:
    files, map_file = _files_and_map(request)
    report = request.out / "audit.html"
    audits = api.audit(
        *files, gwp=request.gwp, report=report, map=map_file, progress=request.progress
    )._files
    subject = subject_of([one for one in audits if not one.error])
    made = {"file": report.rename(request.download("audit", ".html", subject))}
    if asked := len(questions(audits)):
        target = request.download("questions", ".xlsx", subject)
        made["questions"] = write_whole(target, questions_workbook(audits))
    facts = {"files": file_rows(audits), "groups": group_rows(audits), "questions": asked}
    if map_file:
        data = map_file.read_bytes()
        made["map"] = write_whole(request.download("map", ".yaml", subject), data)
        facts["map"] = str(map_file) if "map" not in request.fields else ""
    return made, facts


def _files_and_map(request: TaskRequest) -> tuple[list[Path], Path | None]:
    """The map is that of the form, or one that was dropped together with its workbook."""
    maps = [Path(name) for name in request.files if is_map(Path(name))]
    files: list[Path] = []
    for name in (name for name in request.files if Path(name) not in maps):
        try:
            files += files_in([name])
        except InputError as error:
            if not request.files[1:]:
                raise
            warn(message_of(error))
    if maps[1:] or (maps and not files):
        raise InputError(f"{maps[0]} is a map. Drop one map together with its workbook.")
    if "map" in request.fields:
        return files, write_map(request.fields["map"], files[0], Path(MAP_NAME))
    return files, next(iter(maps), None)
