"""Build, audit and repair the workbooks of a run."""

import json
import tempfile
import warnings
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import groupby
from pathlib import Path

import wastesheets
from tests.support.libreoffice import recalculate

from .scoring import Json, Score, differences, engine_totals, score
from .suite import Case, Mutant, Suite


def run(
    suite: Suite,
    cases: Iterable[Case],
    *,
    repair: bool = False,
    keep: Path | None = None,
    workers: int = 1,
) -> list[Score]:
    """The scores do not depend on the number of workers."""
    work = partial(_run_batch, suite, repair=repair, keep=keep)
    batches = (list(group) for _, group in groupby(sorted(cases, key=suite.batch), suite.batch))
    if workers == 1:
        return [one for batch in batches for one in work(batch)]
    with ProcessPoolExecutor(workers) as pool:
        return [one for scores in pool.map(work, batches) for one in scores]


def _run_batch(suite: Suite, cases: list[Case], *, repair: bool, keep: Path | None) -> list[Score]:
    """A batch shares one filled template, and one start of LibreOffice."""
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", wastesheets.WastesheetsWarning)
        done: dict[Path, tuple[Mutant, Json, Score]] = {}
        for case in cases:
            workbook, path = suite.build(case), Path(folder, f"{case.name}.xlsx")
            path.write_bytes(workbook.data)
            audit = _audit(path)
            done[path] = workbook, audit, score(case, workbook.key, audit)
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


def _check_repairs(done: dict[Path, tuple[Mutant, Json, Score]], folder: Path) -> None:
    (repaired := folder / "repaired").mkdir()
    for path, (workbook, _, scored) in done.items():
        if any(blame.family in ("formula", "latent") for blame in workbook.key.blames):
            try:
                wastesheets.repair(path, repaired / path.name)
            except Exception as error:
                scored.checks["repair"] = [repr(error)]
    copies = sorted(repaired.iterdir())
    for copy in recalculate(copies, folder / "recalculated") if copies else []:
        workbook, audit, scored = done[folder / copy.name]
        right = engine_totals(audit, workbook.key)
        scored.checks["repair"] = differences(workbook.totals_in(copy), right)
