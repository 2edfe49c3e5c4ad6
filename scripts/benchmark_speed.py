"""Time a whole audit beside two peers that only recompute. See docs/performance.md.

Run `python -m scripts.benchmark_speed [JOB...]` on a quiet machine. It exits with 1 if a target is
missed.
"""

from __future__ import annotations

import argparse
import compileall
import json
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import wastesheets
from scripts import benchmark_folder
from tests.support.libreoffice import ALWAYS_RECALCULATE, SOFFICE
from wastesheets.spreadsheet.load import load_book

ROOT = Path(__file__).parents[1]
LEAST_FORMULAS = 10_000
MOST_MB = {"demo": 150, "sector": 600}
MOST_SECTOR_FILE_MB = 5
MOST_FOR_TWICE_THE_YEARS = 2.3
BYTES_PER_KIB = 1024

_HISTORY = range(1950, 2024)
_FORMULAS = "import sys, formulas; formulas.ExcelModel().loads(sys.argv[1]).finish().calculate()"
# A child starts with its parent's peak of memory, so a small parent does the measuring.
_PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


class Job(NamedTuple):
    make: Callable[[Path, int], Path]
    targets: dict[str, float]
    """How many times as fast as each peer the audit is to be."""
    repeats: int


def demo(scratch: Path, _: int) -> Path:
    wastesheets.demo(scratch)
    return scratch / "demo.xlsx"


def landfill(scratch: Path, _: int) -> Path:
    with warnings.catch_warnings(action="ignore", category=wastesheets.WastesheetsWarning):
        path = wastesheets.fill(ROOT / "examples/landfill.yaml", scratch / "a.xlsx", backfill=True)
    count = len(load_book(path.read_bytes(), path.name).formulas)
    if count < LEAST_FORMULAS:
        raise SystemExit(f"The landfill has only {count} formulas.")
    print(f"  {count:,} formulas")
    return path


def sector(scratch: Path, _: int, years: str = "1990-2023") -> Path:
    """A first estimate for Kenya, from a table of its population, urban share and protein."""
    rows = (f"{y},{6e6 * 1.031 ** (y - 1950):.0f},{5 + (y - 1950) / 3:.1f},60" for y in _HISTORY)
    heading = "Year,Population,Urban (%),Protein supply (g/person/day)"
    (table := scratch / "kenya.csv").write_text("\n".join([heading, *rows]), "utf-8")
    place = {"country": "Kenya", "climate": "dry tropical", "data": [table]}
    wastesheets.new(path := scratch / f"{years}.xlsx", "sector", years=years, **place)
    print(f"  {years}: {path.stat().st_size / benchmark_folder.BYTES_PER_MB:.1f} MB")
    return path


def folder(make: Callable[[int, Path], bytes]) -> Callable[[Path, int], Path]:
    def made(scratch: Path, size: int) -> Path:
        years = {year: make(year, scratch) for year in benchmark_folder.YEARS[:size]}
        (scratch / "in").mkdir()
        each = benchmark_folder.submissions(years)
        for _, (name, workbook) in zip(range(size), each, strict=False):
            (scratch / "in" / name.replace("/", "-")).write_bytes(workbook)
        return scratch / "in"

    return made


JOBS = {
    "demo": Job(demo, {"formulas": 10, "LibreOffice": 3}, 5),
    "landfill": Job(landfill, {"formulas": 40, "LibreOffice": 1}, 5),
    "sector": Job(sector, {"LibreOffice": 1}, 1),
    "folder": Job(folder(benchmark_folder.typed_up), {"LibreOffice": 8}, 1),
    "templates": Job(folder(benchmark_folder.template), {"LibreOffice": 8}, 1),
}


def files_of(path: Path) -> list[Path]:
    return sorted(path.iterdir()) if path.is_dir() else [path]


def audit_command(path: Path) -> list[str]:
    return [sys.executable, "-m", "wastesheets", "audit", str(path), "--format", "json"]


def timed(command: list[str], limit: float | None = None) -> tuple[float, bytes]:
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, timeout=limit)
    if done.returncode not in (0, 1) or b"Traceback" in done.stderr:
        raise SystemExit(done.stderr.decode(errors="replace"))
    return time.perf_counter() - start, done.stdout


def ours(path: Path) -> float:
    seconds, printed = timed(audit_command(path))
    audited = [file for file in json.loads(printed)["files"] if file["results"]]
    if len(audited) != len(files_of(path)):
        raise SystemExit("Not every workbook was audited, so the time means nothing.")
    return seconds


def libreoffice(paths: list[Path], scratch: Path) -> float:
    profile, converted = scratch / "profile", scratch / "converted"
    command = [SOFFICE or "soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    if not profile.exists():  # Its first start lays out a profile, which is not counted.
        (profile / "user").mkdir(parents=True)
        (profile / "user/registrymodifications.xcu").write_text(ALWAYS_RECALCULATE, "utf-8")
        timed([*command, "--terminate_after_init"])
    shutil.rmtree(converted, ignore_errors=True)
    command += ["--convert-to", "xlsx", "--outdir", str(converted), *map(str, paths)]
    seconds, _ = timed(command)
    if len(files_of(converted)) != len(paths):
        raise SystemExit("LibreOffice did not convert every workbook.")
    return seconds


def formulas(path: Path, limit: float) -> float:
    try:
        return timed([sys.executable, "-c", _FORMULAS, str(path)], limit)[0]
    except subprocess.TimeoutExpired:
        print(f"  formulas was stopped after {limit:.0f} s, so its ratio is a lower bound")
        return limit


def in_turns(path: Path, peer: Callable[[], float], repeats: int) -> tuple[float, float]:
    """Both medians. A machine's speed drifts, so each run of the peer stands between two audits."""
    own, theirs = [ours(path)], []
    for _ in range(repeats):
        theirs.append(peer())
        own.append(ours(path))
    return statistics.median(own), statistics.median(theirs)


def measured(job: Job, scratch: Path, size: int, limit: float) -> Iterator[bool]:
    """Whether each target is met."""
    path = job.make(scratch, size)
    peers = {
        "formulas": (lambda: formulas(path, limit), 1),
        "LibreOffice": (lambda: libreoffice(files_of(path), scratch), job.repeats),
    }
    for peer, target in job.targets.items():
        own, seconds = in_turns(path, *peers[peer])
        times = f"{seconds / own:.2f} times (target: {target})"
        print(f"  audit {own:.2f} s, {peer} {seconds:.2f} s: {times}", flush=True)
        yield seconds / own >= target
    if job.make is sector:
        yield path.stat().st_size < MOST_SECTOR_FILE_MB * benchmark_folder.BYTES_PER_MB
        growth = own / ours(sector(scratch, size, "2007-2023"))
        print(f"  twice the years: {growth:.2f} times (target: {MOST_FOR_TWICE_THE_YEARS})")
        yield growth <= MOST_FOR_TWICE_THE_YEARS
    if most := MOST_MB.get(job.make.__name__):
        peak = int(timed([sys.executable, "-c", _PEAK, *audit_command(path)])[1]) * BYTES_PER_KIB
        print(f"  peak memory {peak / benchmark_folder.BYTES_PER_MB:.0f} MB (target: {most})")
        yield peak < most * benchmark_folder.BYTES_PER_MB


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"of {', '.join(JOBS)}")
    parser.add_argument("--size", type=int, default=200, help="workbooks in a folder")
    parser.add_argument("--limit", type=float, default=300, help="seconds that formulas is given")
    given = parser.parse_args()
    # As pip does when it installs a wheel.
    compileall.compile_dir(Path(wastesheets.__file__).parent, quiet=1)
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    met: list[bool] = []
    for name in given.jobs or JOBS:
        print(name)
        with tempfile.TemporaryDirectory() as scratch:
            met += measured(JOBS[name], Path(scratch), given.size, given.limit)
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
