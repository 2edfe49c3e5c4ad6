"""Time whole commands beside their peers. See docs/measurements.md.

Run `python -m scripts.benchmark_speed [ROW...]` on a quiet machine. It measures a wheel of the last
commit, and exits with 1 if a target is missed.

Each program runs as a whole process, start-up included, on the same files. The wheel of `EARLIER`
uses the same libraries. Nothing is kept between runs but Python's bytecode and LibreOffice's empty
profile. `--repeats 3 --size 40` is quicker. The row `growth` measures file size, memory, and the
cost of twice the years.
"""

from __future__ import annotations

import argparse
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
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import wastesheets
from scripts import benchmark_folder
from scripts.benchmark_folder import BYTES_PER_MB
from tests.support.libreoffice import ALWAYS_RECALCULATE, SOFFICE
from wastesheets.spreadsheet.load import load_book

ROOT = Path(__file__).parents[1]
EARLIER = "c3c20f8"
LEAST_FORMULAS = 10_000
MOST_MB = {"demo": 150, "sector": 600}
MOST_SECTOR_FILE_MB = 5
MOST_FOR_TWICE_THE_YEARS = 2.3
BYTES_PER_KIB = 1024

_FOLDER_YEARS = 10
_HISTORY = range(1950, 2024)
_FORMULAS = "import sys, formulas; formulas.ExcelModel().loads(sys.argv[1]).finish().calculate()"
# A child starts with its parent's peak of memory, so a small parent does the measuring.
_PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


class Row(NamedTuple):
    title: str
    subject: str
    """What is audited, or else `compute` or `version`."""
    peer: str
    target: float
    """How many times as fast as the peer the command is to be."""
    is_long: bool = False


ROWS = {
    "demo": Row("Audit of the demo", "demo", "LibreOffice", 3),
    "formulas": Row("Audit of the demo", "demo", "formulas", 30, True),
    "landfill": Row("Audit of a landfill", "landfill", "LibreOffice", 2),
    "sector": Row("Audit of a sector of 34 years", "sector", "LibreOffice", 2, True),
    "folder": Row("Audit of {size} of our own workbooks", "folder", "LibreOffice", 8, True),
    "compute": Row("`compute examples/sector.yaml`", "compute", EARLIER, 4),
    "version": Row("`--version`", "version", EARLIER, 4),
}
GROWTH = "growth"
_COMMANDS = {"compute": ["compute", str(ROOT / "examples/sector.yaml")], "version": ["--version"]}


def demo(scratch: Path) -> Path:
    wastesheets.demo(scratch)
    return scratch / "demo.xlsx"


def landfill(scratch: Path) -> Path:
    path = wastesheets.fill(ROOT / "examples/landfill.yaml", scratch / "a.xlsx", backfill=True)
    count = len(load_book(path.read_bytes(), path.name).formulas)
    if count < LEAST_FORMULAS:
        raise SystemExit(f"The landfill has only {count} formulas.")
    return path


def sector(scratch: Path, years: str = "1990-2023") -> Path:
    """A first estimate for Kenya, from a table of its population, urban share and protein."""
    rows = (f"{y},{6e6 * 1.031 ** (y - 1950):.0f},{5 + (y - 1950) / 3:.1f},60" for y in _HISTORY)
    heading = "Year,Population,Urban (%),Protein supply (g/person/day)"
    (table := scratch / "kenya.csv").write_text("\n".join([heading, *rows]), "utf-8")
    place = {"country": "Kenya", "climate": "dry tropical", "data": [table]}
    wastesheets.new(path := scratch / f"{years}.xlsx", "sector", years=years, **place)
    return path


def folder(scratch: Path, size: int) -> Path:
    years = benchmark_folder.YEARS[-min(size, _FOLDER_YEARS) :]
    each = benchmark_folder.submissions({y: benchmark_folder.template(y, scratch) for y in years})
    (scratch / "in").mkdir()
    for _, (name, workbook) in zip(range(size), each, strict=False):
        (scratch / "in" / name.replace("/", "-")).write_bytes(workbook)
    return scratch / "in"


def installed(scratch: Path, commit: str) -> Path:
    """A folder that holds the wheel of a commit. The libraries are those of this environment."""
    source, pip = scratch / "source.tar", [sys.executable, "-m", "pip", "--quiet"]
    subprocess.run(["git", "archive", "--prefix=a/", "-o", source, commit], cwd=ROOT, check=True)
    timed([*pip, "install", "--no-deps", "--target", str(scratch / "site"), str(source)], ok=(0,))
    return scratch / "site"


def made(make: Callable[[Path], Path], scratch: Path) -> Path:
    scratch.mkdir()
    with warnings.catch_warnings(action="ignore", category=wastesheets.WastesheetsWarning):
        return make(scratch)


def prepared(wanted: set[str], scratch: Path, size: int) -> dict[str, Path]:
    """The workbooks and the wheels, made on all cores before anything is timed."""
    makers: dict[str, Callable[[Path], Path]] = {
        "sector": sector,
        "half": partial(sector, years="2007-2023"),
        "folder": partial(folder, size=size),
        "landfill": landfill,
        "demo": demo,
        "HEAD": partial(installed, commit="HEAD"),
        EARLIER: partial(installed, commit=EARLIER),
    }
    with ProcessPoolExecutor() as pool:
        jobs = {
            n: pool.submit(made, make, scratch / n) for n, make in makers.items() if n in wanted
        }
        return {name: job.result() for name, job in jobs.items()}


def files_of(path: Path) -> list[Path]:
    return sorted(path.iterdir()) if path.is_dir() else [path]


def timed(
    command: list[str], site: Path | None = None, ok: tuple[int, ...] = (0, 1)
) -> tuple[float, bytes]:
    """A whole process's seconds and output. `site` is where it finds Wastesheets."""
    environment = os.environ | ({"PYTHONPATH": str(site)} if site else {})
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, env=environment)
    if done.returncode not in ok or b"Traceback" in done.stderr:
        raise SystemExit(done.stderr.decode(errors="replace"))
    return time.perf_counter() - start, done.stdout


def audit_command(path: Path) -> list[str]:
    return [sys.executable, "-m", "wastesheets", "audit", str(path), "--format", "json"]


def ours(subject: str, paths: dict[str, Path], commit: str = "HEAD") -> float:
    if subject in _COMMANDS:
        command = [sys.executable, "-m", "wastesheets", *_COMMANDS[subject]]
        return timed(command, paths[commit], ok=(0,))[0]
    seconds, printed = timed(audit_command(paths[subject]), paths[commit])
    audited = [file for file in json.loads(printed)["files"] if file["results"]]
    if len(audited) != len(files_of(paths[subject])):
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


def theirs(row: Row, paths: dict[str, Path], scratch: Path) -> float:
    if row.peer == "LibreOffice":
        return libreoffice(files_of(paths[row.subject]), scratch)
    if row.peer == "formulas":
        return timed([sys.executable, "-c", _FORMULAS, str(paths[row.subject])], ok=(0,))[0]
    return ours(row.subject, paths, row.peer)


def measured(row: Row, paths: dict[str, Path], scratch: Path, repeats: int) -> tuple[float, float]:
    """Both medians. A machine's speed drifts, so the two take turns."""
    turns = [(ours(row.subject, paths), theirs(row, paths, scratch)) for _ in range(repeats)]
    return statistics.median(a for a, _ in turns), statistics.median(b for _, b in turns)


def growth(paths: dict[str, Path]) -> Iterator[tuple[str, float, float]]:
    """Figures of size and memory, each with the most that it may be."""
    megabytes = paths["sector"].stat().st_size / BYTES_PER_MB
    yield "The sector workbook, in MB", megabytes, MOST_SECTOR_FILE_MB
    times = ours("sector", paths) / ours("half", paths)
    yield "Twice the years, times as long", times, MOST_FOR_TWICE_THE_YEARS
    for name, most in MOST_MB.items():
        _, kib = timed([sys.executable, "-c", _PEAK, *audit_command(paths[name])], paths["HEAD"])
        yield f"Peak memory for the {name}, in MB", int(kib) * BYTES_PER_KIB / BYTES_PER_MB, most


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    names = f"of {', '.join(ROWS)}, which are the default, and {GROWTH}"
    parser.add_argument("rows", nargs="*", default=list(ROWS), metavar="ROW", help=names)
    parser.add_argument("--repeats", type=int, default=5, help="turns of each short row")
    parser.add_argument(
        "--long-repeats", type=int, default=1, help="of formulas, sector and folder"
    )
    parser.add_argument("--size", type=int, default=200, help="workbooks in the folder")
    given = parser.parse_args()
    if (
        not set(given.rows) <= {*ROWS, GROWTH}
        or min(given.repeats, given.long_repeats, given.size) < 1
    ):
        parser.error(f"Name rows {names}. Each number must be 1 or more.")
    return given


def main() -> int:
    given, met = arguments(), list[bool]()
    rows = [ROWS[name] for name in given.rows if name != GROWTH]
    wanted = {"HEAD", *(row.subject for row in rows), *(row.peer for row in rows)}
    wanted |= {"half", *MOST_MB} if GROWTH in given.rows else set()
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    with tempfile.TemporaryDirectory() as scratch:
        paths = prepared(wanted, Path(scratch), given.size)
        print("| Job | Wastesheets | Peer | Times as fast | Target |\n|---|---|---|---|---|")
        for row in rows:
            repeats = given.long_repeats if row.is_long else given.repeats
            own, peer = measured(row, paths, Path(scratch), repeats)
            met.append(peer / own >= row.target)
            print(
                f"| {row.title.format(size=given.size)} | {own:.2f} s | {row.peer}, {peer:.2f} s "
                f"| {peer / own:.1f} | {row.target}{'' if met[-1] else ', **missed**'} |",
                flush=True,
            )
        for title, figure, most in growth(paths) if GROWTH in given.rows else ():
            met.append(figure <= most)
            print(f"{title}: {figure:.1f} (at most {most})", flush=True)
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
