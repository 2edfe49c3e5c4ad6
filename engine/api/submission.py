"""The public function `submission`, and its result."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..analysis.series.folders import files_of
from ..core.categories import with_name
from ..core.errors import AUDIT_COMMAND, InputError, Message, option, warn
from ..core.files import StrPath, file_name
from ..core.folders import output_folder, write_folder
from ..core.formatting import format_list, format_years
from ..core.gwp import DEFAULT_SET, gwp_set
from ..render import terminal
from ..render.verdict import counted, verdict
from ..sources.all_years import InventoryYears, open_years
from ..sources.in_memory import FileSource, as_path, as_paths
from .key_categories import edition_of
from .uncertainty import DEFAULT_DRAWS, check_draws

if TYPE_CHECKING:
    from ..report.contents import Contents

PARTS = ("chapter", "crt", "uncertainty", "key-categories", "recalculations", "qaqc")

_MOST_ERRORS = 5


class SubmissionFolder:
    """What `submission` returns. Only it makes one."""

    def __init__(
        self, files: Sequence[Path], is_draft: bool, listing: str, remarks: list[str]
    ) -> None:
        self._files, self._is_draft = list(files), is_draft
        self._listing, self._remarks = listing, remarks

    @property
    def files(self) -> list[Path]:
        """The files that were written."""
        return self._files

    @property
    def is_draft(self) -> bool:
        """Whether the audit found an error. Each file then says so on its first page."""
        return self._is_draft

    def to_text(self) -> str:
        """The summary that `submission` prints."""
        lines = (line for remark in self._remarks for line in terminal.wrapped(remark, "", "  "))
        return terminal.printable("\n".join([self._listing, "", *lines]))

    def __repr__(self) -> str:
        return self.to_text()


def submission(
    file: FileSource,
    output: StrPath,
    *,
    previous: FileSource | None = None,
    national: FileSource | None = None,
    base_year: int | None = None,
    edition: str | int | None = None,
    only: Iterable[str] = (),
    gwp: str = DEFAULT_SET,
    draws: int = DEFAULT_DRAWS,
    seed: int = 0,
    force: bool = False,
) -> SubmissionFolder:
    """Write all that is handed in, from a sector workbook, an input file or a folder of years.

    The folder `output` gets the waste chapter, each year's reporting tables, the uncertainty, the
    key categories and the QA/QC record, all or none. `previous` names the last submission's
    workbook, input file or folder, for the recalculations. `national`, `base_year` and `edition`
    are as for `key_categories`. `only` names the parts to write: `chapter`, `crt`, `uncertainty`,
    `key-categories`, `recalculations` or `qaqc`. A file with errors gives a draft.
    """
    from ..analysis.key_categories.reading import read_national
    from ..analysis.uncertainty.scope import scope_of_years
    from ..report.contents import Contents
    from ..report.files import submission_files

    chosen, asked, parts = gwp_set(gwp), edition_of(edition), _parts(only, bool(previous))
    check_draws(draws, seed)
    file, previous = as_paths([file, previous]) if previous else (as_path(file), None)
    national = as_path(national) if national else None
    paths, earlier = files_of(file), files_of(previous) if previous else []
    inputs = [*filter(None, (file, previous, national)), *paths, *earlier]
    folder = output_folder(output, force=force, inputs=inputs)
    years = open_years(str(file), paths, chosen, lenient=True)
    scope = scope_of_years(years, None, base_year)
    others = (
        read_national(national, (scope.base_year, years.years[-1]), chosen) if national else None
    )
    before = _previous(str(previous), earlier, years) if previous else None
    contents = Contents(years, scope, asked or years.edition, others, before, int(draws), int(seed))
    written = write_folder(folder, dict(submission_files(contents, parts)), inputs)
    if not only:
        _warn_of_leftovers(folder, written, years.country)
    for doubt in contents.key_categories.doubts if others else ():
        warn(doubt)
    listing = "\n".join(_listing(contents, folder, written, parts))
    return SubmissionFolder(written, bool(contents.errors), listing, [*_remarks(contents, parts)])


def _parts(only: Iterable[str], has_previous: bool) -> list[str]:
    asked = [str(part).strip().lower() for part in ([only] if isinstance(only, str) else only)]
    for part in (part for part in asked if part not in PARTS):
        raise InputError(f"{part!r} is not a part of a submission. Use {', '.join(PARTS)}.")
    if "recalculations" in asked and not has_previous:
        raise InputError(Message("Give the last submission's file with ", option("previous"), "."))
    return asked or [part for part in PARTS if has_previous or part != "recalculations"]


def _previous(name: str, paths: list[Path], years: InventoryYears) -> InventoryYears:
    from ..crt.reported_totals import country_key

    before = open_years(name, paths, years.gwp, lenient=True)
    if len({country_key(side.country) for side in (before, years) if side.country}) > 1:
        raise InputError(
            f"{name} is for {before.country}, and {years.name} is for {years.country}. "
            "Choose the same country's last submission."
        )
    if before.sources.keys().isdisjoint(years.years):
        raise InputError(
            f"{name} has {format_years(before.years)}, and no year in common with "
            f"{years.name}, so nothing is recalculated. Leave it out, or choose another file."
        )
    return before


def _warn_of_leftovers(folder: Path, written: list[Path], country: str) -> None:
    start = file_name(country)
    alike = (*folder.glob(f"{start}*-[12]???.[dx][ol][cs]x"), *folder.glob("crt/*CRT-*.xlsx"))
    if left := [str(path) for path in sorted(alike) if path not in written]:
        warn(f"These older files are not part of this submission: {format_list(left)}.")


def _listing(
    contents: Contents, folder: Path, written: list[Path], parts: list[str]
) -> Iterator[str]:
    yield f"Wrote {folder}:"
    yield from (f"  {path.name}" for path in written if path.parent == folder)
    if "crt" in parts:
        yield f"  crt/: the reporting tables of {contents.span}, a file for each year"


def _remarks(contents: Contents, parts: list[str]) -> Iterator[str]:
    name, findings = contents.years.name, contents.findings
    if contents.errors:
        yield Message(f"{contents.draft_mark} For the details, see ", AUDIT_COMMAND, ".")
        yield from (f"- {found.message} [{found.rule}]" for found in contents.errors[:_MOST_ERRORS])
    elif any(verdict(audit).state != "right" for audit in contents.years.audits):
        text = f"The audit found no error, but could not check all of {name}. For the reason, see "
        yield Message(text, AUDIT_COMMAND, ".")
    else:
        yield f"The audit found no error in {name}."
    if waiting := sum(found.severity == "warning" and not found.accepted for found in findings):
        yield f"Still to correct, confirm or accept: {counted(waiting, 'warning')}."
    if lacking := [n for n, total in contents.scope.latest.items() if total.is_lacking]:
        yield f"Not estimated in {contents.last}: {', '.join(map(with_name, lacking))}."
    if not contents.national and {"chapter", "key-categories"} & set(parts):
        text = "The key categories are ranked within waste only. To rank among all sectors, use "
        yield Message(text, option("national"), ".")
    if contents.national and {"chapter", "key-categories"} & set(parts):
        yield " ".join(contents.key_categories.remarks)
    if "chapter" in parts:
        yield 'In the chapter, fill in the yellow passages that start with "To complete".'
