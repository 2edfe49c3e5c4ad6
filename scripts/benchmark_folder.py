"""Time the audit of a small folder and of a large one, and of one worker against two.

Run `python scripts/benchmark_folder.py` on a quiet machine. It exits with 1 if a target is missed.

It times the whole command, with JSON and a report, on typed-up wastewater workbooks of 20 years a
country. Each process's resident memory is sampled four times a second. A worker holds one workbook
at a time, and the parent only each file's results, findings, packed inputs and pictures.
"""

from __future__ import annotations

import argparse
import io
import json
import os
import platform
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from itertools import count, islice
from pathlib import Path
from typing import Any, NamedTuple

import openpyxl
import psutil  # type: ignore[import-untyped, unused-ignore]
import yaml

import wastesheets

ROOT = Path(__file__).parents[1]
YEARS = range(2004, 2024)
FAULTY_YEAR = 2015
NAME = "Benchmarkland"

MOST_TIME_PER_FILE = 1.1
MOST_GROWTH = 1.1
LEAST_SPEED_UP = 1.7
SAMPLE_SECONDS = 0.25
BYTES_PER_MB = 1_000_000


class Run(NamedTuple):
    files: int
    workers: int
    seconds: float
    worker_mb: float
    parent_mb: float
    page_mb: float


def typed_up(year: int, _: Path) -> bytes:
    """All 20 sheets as a compiler would type them. In one year a formula is typed over."""
    workbook, data = openpyxl.load_workbook(ROOT / "tests/samples/clean.xlsx"), io.BytesIO()
    cover = workbook.create_sheet("Cover", 0)
    cover.append(["Country", NAME])
    cover.append(["Year", year])
    grown = [("4D1 CH4-1", "B11"), ("4D2 CH4-1", "B11"), ("4D2 N2O-1", "B11"), ("4D1 N2O-2", "A11")]
    for tab, address in grown:
        workbook[tab][address].value *= growth(year)
    if year == FAULTY_YEAR:
        workbook["4D1 CH4-2"]["G16"] = 31_000_000
    workbook.save(data)
    return data.getvalue()


def template(year: int, scratch: Path) -> bytes:
    """Our own workbook, whose spare rows and live checks make it far larger."""
    inventory: Any = yaml.safe_load((ROOT / "examples/demo.yaml").read_text(encoding="utf-8"))
    inventory["wastewater-2019"]["regions"][0]["population"] *= growth(year)
    inventory["wastewater-2019"]["industries"][0]["product_tonnes_per_year"] *= growth(year)
    source = scratch / f"{year}.yaml"
    source.write_text(yaml.safe_dump(inventory | {"country": NAME, "year": year}), encoding="utf-8")
    return wastesheets.fill(source, source.with_suffix(".xlsx")).read_bytes()


def growth(year: int) -> float:
    return 1 + (year - YEARS[-1]) / 200


def renamed(workbook: bytes, country: str) -> bytes:
    data = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook)) as old,
        zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for part in old.namelist():
            new.writestr(part, old.read(part).replace(NAME.encode(), country.encode()))
    return data.getvalue()


def submissions(years: dict[int, bytes]) -> Iterator[tuple[str, bytes]]:
    """Each year is built once, and copied for one country after another."""
    for number in count(1):
        for year, workbook in years.items():
            yield f"{number:03}/{year}.xlsx", renamed(workbook, f"Country {number:03}")


def folder_of(scratch: Path, years: dict[int, bytes], size: int) -> Path:
    for name, workbook in islice(submissions(years), size):
        path = scratch / str(size) / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(workbook)
    return scratch / str(size)


def timed(folder: Path, size: int, workers: int) -> Run:
    """The whole command: start-up, the checks across years, the JSON and the HTML report."""
    page, printed = folder.with_suffix(".html"), folder.with_suffix(".json")
    command = [sys.executable, "-m", "wastesheets", "audit", str(folder), "--format", "json"]
    command += ["--workers", str(workers), "--report", str(page), "--force"]
    worker = parent = 0
    start = time.perf_counter()
    with printed.open("wb") as output:
        process = psutil.Popen(command, stdout=output)
        while process.poll() is None:
            with suppress(psutil.Error):
                parent = max(parent, process.memory_info().rss)
                worker = max([worker, *(c.memory_info().rss for c in process.children(True))])
            with suppress(subprocess.TimeoutExpired, psutil.TimeoutExpired):
                process.wait(SAMPLE_SECONDS)
    seconds = time.perf_counter() - start
    audit = json.loads(printed.read_bytes())
    if sum("error" not in file for file in audit["files"]) != size or not audit["trends"]:
        raise SystemExit("Not every workbook was audited, so the time means nothing.")
    megabytes = (n / BYTES_PER_MB for n in (worker, parent, page.stat().st_size))
    return Run(size, workers, seconds, *megabytes)


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--small", type=int, default=100, help="workbooks in the small folder")
    parser.add_argument("--large", type=int, default=1000, help="workbooks in the large folder")
    parser.add_argument("--pair", type=int, help="workbooks for one worker against two (--large)")
    parser.add_argument("--template", action="store_true", help="use our own, larger workbook")
    return parser.parse_args()


def main() -> int:
    given = arguments()
    pair = given.pair or given.large
    wanted = dict.fromkeys([(given.small, 2), (given.large, 2), (pair, 2), (pair, 1)])
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print("Workbooks  Workers  Seconds  Peak MB of a worker  Peak MB of the parent  Report MB")
    runs = {}
    with tempfile.TemporaryDirectory() as name:
        make, sizes = template if given.template else typed_up, {size for size, _ in wanted}
        years = {year: make(year, Path(name)) for year in YEARS[: max(sizes)]}
        folders = {size: folder_of(Path(name), years, size) for size in sizes}
        for size, workers in wanted:
            run = runs[size, workers] = timed(folders[size], size, workers)
            print("{:9,}{:9}{:9.1f}{:21.0f}{:23.0f}{:11.1f}".format(*run), flush=True)
    small, large = runs[given.small, 2], runs[given.large, 2]
    most = MOST_TIME_PER_FILE * large.files / small.files
    slower, larger = large.seconds / small.seconds, large.worker_mb / small.worker_mb
    faster = runs[pair, 1].seconds / runs[pair, 2].seconds
    print(f"Time, large over small: {slower:.2f} (target: at most {most:.3g})")
    print(f"A worker's memory, large over small: {larger:.2f} (target: at most {MOST_GROWTH})")
    print(f"Speed, two workers over one: {faster:.2f} (target: at least {LEAST_SPEED_UP})")
    return 0 if slower <= most and larger <= MOST_GROWTH and faster >= LEAST_SPEED_UP else 1


if __name__ == "__main__":
    sys.exit(main())
