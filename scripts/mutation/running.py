"""Build, audit and repair the workbooks of a run."""

import json
import tempfile
import warnings
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import groupby
from pathlib import Path

import openpyxl

import wastesheets
from tests.support.libreoffice import recalculate

from .cases import MUTANTS_PER_TEMPLATE, Case, Workbook, build
from .expressions import Spot, Value
from .layouts import TEMPLATE
from .model import totals_of
from .scoring import Json, Score, differences, engine_totals, score

_TYPED_UP_PER_BATCH = 30


def run(
    cases: Iterable[Case], *, repair: bool = False, keep: Path | None = None, workers: int = 1
) -> list[Score]:
    """The scores do not depend on the number of workers."""
    work, batches = partial(_run_batch, repair=repair, keep=keep), _batches(cases)
    if workers == 1:
        return [one for batch in batches for one in work(batch)]
    with ProcessPoolExecutor(workers) as pool:
        return [one for scores in pool.map(work, batches) for one in scores]


def _batches(cases: Iterable[Case]) -> Iterator[list[Case]]:
    """A batch shares one filled template, and one start of LibreOffice."""

    def batch(case: Case) -> tuple[bool, str, int]:
        size = MUTANTS_PER_TEMPLATE if case.layout == TEMPLATE else _TYPED_UP_PER_BATCH
        return case.layout != TEMPLATE, case.layout, case.number // size

    return (list(group) for _, group in groupby(sorted(cases, key=batch), batch))


def _run_batch(cases: list[Case], *, repair: bool, keep: Path | None) -> list[Score]:
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", wastesheets.WastesheetsWarning)
        done: dict[Path, tuple[Workbook, Json, Score]] = {}
        for case in cases:
            workbook, path = build(case), Path(folder, f"{case.name}.xlsx")
            path.write_bytes(workbook.data)
            audit = _audit(path)
            done[path] = workbook, audit, score(case, workbook, audit)
        if repair:
            _check_repairs(done, Path(folder))
    for path, (workbook, _, scored) in done.items():
        if keep and scored.problems():
            (keep / path.name).write_bytes(workbook.data)
    return [scored for _, _, scored in done.values()]


def _audit(path: Path) -> Json:
    try:
        audit: Json = json.loads(wastesheets.audit(path).to_json())["files"][0]
    except Exception as error:  # A crash is a result, and must not end the run.
        return {"error": repr(error)}
    return audit


def _check_repairs(done: dict[Path, tuple[Workbook, Json, Score]], folder: Path) -> None:
    (repaired := folder / "repaired").mkdir()
    for path, (workbook, _, scored) in done.items():
        if any(planted.family in ("formula", "latent") for planted in workbook.planted):
            try:
                wastesheets.repair(path, repaired / path.name)
            except Exception as error:
                scored.checks["repair"] = [repr(error)]
    copies = sorted(repaired.iterdir())
    for copy in recalculate(copies, folder / "recalculated") if copies else []:
        workbook, audit, scored = done[folder / copy.name]
        totals = totals_of(stored_values(copy, workbook))
        scored.checks["repair"] = differences(totals, engine_totals(audit))


def stored_values(path: Path, workbook: Workbook) -> dict[Spot, Value]:
    book = openpyxl.load_workbook(path, data_only=True)
    return {spot: book[at.tab][at.address()].value for spot, at in workbook.places.items()}
