"""The public function."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from numbers import Integral
from pathlib import Path

from ..audit.auditor import Auditor
from ..audit.batch import files_in
from ..audit.sources import open_sources, warn
from ..errors import InputError
from ..files import StrPath, output_path, write_whole
from ..gwp import DEFAULT_SET, gwp_set
from ..inventory.fields import FIRST_YEAR, LAST_YEAR
from ..workbook.summary import is_summary
from . import choosing, flat_files
from .sector import Part, merged, parts_of

FORMATS = {"crt": (".xlsx",), "primap2": (".csv", ".yaml"), "csv": (".csv",)}


def export(
    *files: StrPath,
    to: str,
    output: StrPath,
    year: int | None = None,
    country: str | None = None,
    gwp: str = DEFAULT_SET,
    force: bool = False,
) -> Path:
    """Write the figures of workbooks, inventories or folders as `crt`, `primap2` or `csv`.

    `year` and `country` choose among those of the files, and stand in where a file names none.
    `crt` holds one of each. `primap2` writes NAME.csv, NAME.yaml and NAME-keys.csv.
    A file whose audit has errors is exported with a `WastesheetsWarning`.
    """
    chosen, kind = gwp_set(gwp), str(to).strip().lower()
    if kind not in FORMATS:
        raise InputError(f"{to!r} is no format to export to. Use {', '.join(FORMATS)}.")
    if year is not None and not (isinstance(year, Integral) and FIRST_YEAR <= year <= LAST_YEAR):
        raise InputError(f"{year!r} is no year. Give one from {FIRST_YEAR} to {LAST_YEAR}.")
    paths = _paths(files)
    if not paths:
        raise InputError("There is nothing to export. Name a workbook, an inventory or a folder.")
    target = output_path(output, FORMATS[kind], force=force, inputs=paths)
    targets = written(kind, target)
    for path in targets:
        output_path(path, FORMATS[kind], force=force, inputs=paths)

    def in_full(part: Part) -> bool:
        wanted = year or part.inventory_year or part.year
        return kind == "crt" and part.year in (None, wanted)

    doubts: dict[tuple[str, str], list[str]] = {}
    parts = choosing.of_country(
        [p for path in paths for p in _read(path, in_full, doubts)], country
    )
    parts = merged((choosing.one_sector if kind == "crt" else choosing.of_years)(parts, year))
    for source in dict.fromkeys((part.file, part.forms) for part in parts):
        for doubt in doubts[source]:
            warn(doubt)
    if kind == "crt":
        from .crt_writing import crt_workbook

        contents = [crt_workbook(parts, chosen)]
    elif kind == "primap2":
        contents = list(flat_files.interchange(parts, targets[0].name, targets[1].name))
    else:
        contents = [flat_files.tidy_csv(parts)]
    for path, content in zip(targets, contents, strict=True):
        write_whole(path, content)
    return target


def written(to: str, target: Path) -> list[Path]:
    """Every file of an export."""
    if to.strip().lower() != "primap2":
        return [target]
    names = (".csv", "-keys.csv", ".yaml")
    return [
        target if name == target.suffix.lower() else target.with_name(target.stem + name)
        for name in names
    ]


def _paths(files: Iterable[StrPath]) -> list[Path]:
    """Each once, and without the summaries and exports that a folder holds."""
    found = (p for one in files for p in files_in([one]) if p == Path(one) or not is_summary(p))
    return list({path.resolve(): path for path in found}.values())


def _read(
    path: Path, in_full: Callable[[Part], bool], doubts: dict[tuple[str, str], list[str]]
) -> Iterator[Part]:
    for source in open_sources(path):
        doubts[source.reading.name, source.reading.forms.name] = list(_doubts(source.auditor))
        yield from parts_of(source.auditor, in_full)


def _doubts(auditor: Auditor) -> Iterator[str]:
    file = auditor.reading.name
    if errors := [found for found in auditor.audit().findings if found.severity == "error"]:
        count = "an error" if len(errors) == 1 else f"{len(errors)} errors"
        yield (
            f"{file} has {count}. The export has what the IPCC equations give from its inputs as "
            f"they are. Run `wastesheets audit`. {errors[0].message}"
        )
    for name in dict.fromkeys(t.name for t, amount in auditor.engine.items() if amount is None):
        yield f"{file}: {name} needs an input that cannot be read, and is exported as NE."
