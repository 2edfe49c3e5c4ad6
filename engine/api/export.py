"""The public function `export`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from numbers import Integral
from pathlib import Path

from ..analysis.series.folders import files_of
from ..audit.auditor import Auditor
from ..audit.findings import FileAudit
from ..audit.sector import audit_of
from ..audit.trends.timeline import country_name
from ..core.errors import InputError, Mention, Message, OutputError, option, warn
from ..core.files import StrPath, output_path, write_whole
from ..core.folders import output_folder, write_folder
from ..core.formatting import format_list
from ..core.gwp import DEFAULT_SET, gwp_set
from ..core.notation import Key
from ..crt import selection
from ..crt.reported_totals import ReportedTotal, merged, parts_of
from ..formsets.common.fields import FIRST_YEAR, LAST_YEAR
from ..render import flat_files
from ..sources.all_years import open_years
from ..sources.in_memory import FileSource, as_paths
from ..sources.opening import doubts_of_reading
from ..sources.sector import SectorSource, open_file

FORMATS = {"crt": (".xlsx",), "primap2": (".csv", ".yaml"), "csv": (".csv",)}


def export(
    *files: FileSource,
    to: str,
    output: StrPath,
    year: int | None = None,
    country: str | None = None,
    gwp: str = DEFAULT_SET,
    force: bool = False,
) -> Path:
    """Write the figures of workbooks, input files or folders as `crt`, `primap2` or `csv`.

    `year` and `country` choose among those of the files, and stand in where a file names none.
    `crt` holds one of each or, if `output` is a folder, has a file for each of a country's years.
    `primap2` writes NAME.csv, NAME.yaml and NAME-keys.csv.
    A file whose audit has errors is exported with a `WastesheetsWarning`.
    """
    chosen, kind = gwp_set(gwp), str(to).strip().lower()
    if kind not in FORMATS:
        raise InputError(f"{to!r} is not an export format. Use {', '.join(FORMATS)}.")
    if year is not None and not (isinstance(year, Integral) and FIRST_YEAR <= year <= LAST_YEAR):
        raise InputError(f"{year!r} is not a year. Give one from {FIRST_YEAR} to {LAST_YEAR}.")
    given = as_paths(files)
    paths = list({path.resolve(): path for one in given for path in files_of(one)}.values())
    if not paths:
        raise InputError("There is nothing to export. Choose a workbook or a folder.")
    if kind == "crt" and not Path(output).suffix:
        if year is not None:
            lead = f"The folder {output} would get every year. With "
            raise OutputError(Message(lead, option("year"), ", give a name that ends in .xlsx."))
        return _every_year(given, paths, output, country or "", chosen, force)
    target = output_path(output, FORMATS[kind], force=force, inputs=paths)
    targets = written(kind, target)
    for path in targets:
        output_path(path, FORMATS[kind], force=force, inputs=paths)

    parts = _chosen_parts(paths, year, country, for_tables=kind == "crt")
    if kind == "crt":
        from ..crt.one_year import year_tables
        from ..crt.writing import crt_workbook

        contents = [crt_workbook(year_tables(parts, chosen))]
    elif kind == "primap2":
        contents = list(flat_files.interchange(parts, targets[0].name, targets[1].name))
    else:
        contents = [flat_files.tidy_csv(parts)]
    for path, content in zip(targets, contents, strict=True):
        write_whole(path, content)
    return target


def _every_year(
    files: Sequence[StrPath],
    paths: list[Path],
    output: StrPath,
    country: str,
    gwp: str,
    force: bool,
) -> Path:
    from ..crt.one_year import tables_of_years
    from ..crt.writing import crt_workbooks

    folder = output_folder(output, force=force, inputs=files)
    years = open_years(format_list(map(str, files)), paths, gwp)
    if country and years.country and country_name(country) != country_name(years.country):
        raise InputError(f"No file is for {country}. The files are for {years.country}.")
    years = replace(years, country=years.country or country_name(country))
    auditors = [source.auditor for source in years.every_source]
    for doubt in dict.fromkeys(d for audit in years.audits for d in _doubts(audit, auditors)):
        warn(doubt)
    is_draft = any(audit.count("error") for audit in years.audits)
    write_folder(folder, dict(crt_workbooks(tables_of_years(years), {}, is_draft)), paths)
    return folder


def written(to: str, target: Path) -> list[Path]:
    """Every file of an export."""
    if to.strip().lower() != "primap2":
        return [target]
    names = (".csv", "-keys.csv", ".yaml")
    return [
        target if name == target.suffix.lower() else target.with_name(target.stem + name)
        for name in names
    ]


def _chosen_parts(
    paths: list[Path], year: int | None, country: str | None, *, for_tables: bool
) -> list[ReportedTotal]:
    def in_full(part: ReportedTotal) -> bool:
        return for_tables and part.year in (None, year or part.inventory_year or part.year)

    parts, doubts = list[ReportedTotal](), {}
    for path in paths:
        opened = open_file(path)
        if isinstance(opened, SectorSource):
            auditors, audit = opened.auditor.every_auditor, opened.auditor.audit()
            year = year or (opened.reading.shown_year if for_tables else None)
        else:
            auditors = [source.auditor for source in opened]
            audit = audit_of(auditors)
        doubts[audit.file] = list(_doubts(audit, auditors))
        parts += (
            part for auditor in auditors for part in parts_of(auditor, in_full, audit.findings)
        )
    of_years = selection.one_sector if for_tables else selection.of_years
    if not (parts := merged(of_years(selection.of_country(parts, country), year))):
        raise InputError(
            Message(
                "No file has figures for its inventory year. Choose one with ", option("year"), "."
            )
        )
    for used in dict.fromkeys(part.file for part in parts):
        for doubt in doubts[used]:
            warn(doubt)
    if all(isinstance(part.amount, Key) for part in parts):
        warn("No total has a figure, so this export has only notation keys. Enter the inputs.")
    return parts


def _doubts(audit: FileAudit, auditors: list[Auditor]) -> Iterator[str]:
    file = audit.file
    for finding in doubts_of_reading(audit):
        yield f"{file}: {finding.message}"
    if any(finding.rule == "form-unread" for finding in audit.findings):
        yield (
            f"{file}: a total with no figure is left empty, and is not NE, because the unread "
            "table may have it."
        )
    if errors := [found for found in audit.findings if found.severity == "error"]:
        count = "an error" if len(errors) == 1 else f"{len(errors)} errors"
        yield (
            Message(
                f"{file} has {count}. The export has what the IPCC equations give from its inputs "
                "as they are. ",
                Mention("run-audit", "Run `wastesheets audit`."),
                f" {errors[0].message}",
            )
        )
    totals = (pair for auditor in auditors for pair in auditor.engine.items())
    for name in dict.fromkeys(total.name for total, amount in totals if amount is None):
        yield f"{file}: {name} needs an input that cannot be read, and is exported as NE."
