"""The commands and code that the docs show run, and their links lead somewhere."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import openpyxl
import pytest

import wastesheets
from scripts.primap2_check import python_of
from tests.support.workbooks import CLEAN, DEMO_INVENTORY, ROOT, SAMPLES, SHARED

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
EXAMPLES = ROOT / "examples"
FAULTY = SAMPLES / "typed-over-formula.xlsx"
NATIONAL = ROOT / "tests" / "own_layout" / "national" / "veridia" / "clean.xlsx"
# Those that wait for Ctrl-C are started by the tests of the page.
WAITS = "wastesheets serve"


def text_of(page):
    return page.read_text(encoding="utf-8")


def steps_of(page):
    for language, block in re.findall(r"(?s)```(sh|python)\n(.*?)```", text_of(page)):
        lines = block.replace("\\\n", "").splitlines()
        if block.startswith("# engine/"):
            continue  # A file of the package, which `test_registry.py` puts in its place.
        if block.startswith("wastesheets new sector"):
            continue  # It takes minutes, and `report/test_kenya.py` runs it.
        if language == "python":
            yield block
        else:
            yield from (x for x in lines if x.startswith("wastesheets ") and WAITS not in x)


def shared(name):
    def copy(path):
        if not (SHARED / "real" / name).exists():
            pytest.skip(f"{name} is not in ../shared. The steps before it ran.")
        shutil.copy(SHARED / "real" / name, path)

    return copy


def folder(*files):
    def make(path):
        path.mkdir()
        for file in files:
            shutil.copy(file, path)

    return make


def filled(example):
    def make(path):
        text = re.sub(r"(?m)^(country|year): .*\n", "", text_of(EXAMPLES / example))
        path.with_suffix(".yaml").write_text(f"{text}\ncountry: Kenya\nyear: 2022\n", "utf-8")
        wastesheets.fill(path.with_suffix(".yaml"), path)

    return make


def dated(workbook):
    def make(path):
        book = openpyxl.load_workbook(workbook)
        cover = book.create_sheet("Cover", 0)
        cover.append(["Country", "Kenya"])
        cover.append(["Year", 2022])
        path.mkdir()
        book.save(path / "2022.xlsx")

    return make


def tables(year, inside):
    def make(path):
        folder = path.with_suffix("") / inside
        folder.mkdir(parents=True)
        shared(f"submissions/ITA-CRT-2025-{year}.xlsx")(folder / "tables.xlsx")
        if path.suffix == ".zip":
            shutil.make_archive(path.with_suffix(""), "zip", path.with_suffix(""))

    return make


# What a page takes for granted that its reader has, unless an earlier step wrote it.
GIVEN = {
    "submitted.xlsx": lambda path: shutil.copy(FAULTY, path),
    "submissions": folder(CLEAN, FAULTY),
    "submitted-2024": dated(CLEAN),
    "submitted-2025": dated(FAULTY),
    "years/": dated(CLEAN),
    "old.xlsx": filled("waste-1996.yaml"),
    "demo.xlsx": filled("demo.yaml"),
    "wastewater.xlsx": filled("demo.yaml"),
    "landfill.xlsx": filled("landfill.yaml"),
    "kenya.yaml": lambda path: shutil.copy(DEMO_INVENTORY, path),
    "waste-model.xls": shared("IPCC_Waste_Model_2006.xls"),
    "ITA-CRT-2025-V0.2-2023.xlsx": shared("ITA-CRT-2025-V0.2-2023.xlsx"),
    "tables.zip": tables(1990, "CRT"),
    "countries/": tables(1990, "Italy"),
    "national.xlsx": lambda path: shutil.copy(NATIONAL, path),
}


def fill_in(path):
    """As a compiler would: keep the population, and type it for each year."""
    book = openpyxl.load_workbook(path)
    rows = list(book.active.iter_rows(values_only=True))
    heading = next(row for row in rows if row[0] == "input")
    kept = next(row for row in rows if str(row[0]).endswith("population"))
    table = openpyxl.Workbook()
    years = [year for year in heading if str(year).isdigit()]
    table.active.append(["input", *years])
    table.active.append([kept[0], *(4e6 + 1e4 * n for n, _ in enumerate(years))])
    table.save(path)


def sign(path):
    path.write_text(re.sub("checked_by:.*", "checked_by: A reviewer", text_of(path)), "utf-8")


def run(step, where):
    python = sys.executable
    if step.startswith("wastesheets "):
        words = shlex.split(step.split(" > ")[0], comments=True)
        for before, word in pairwise(words):
            if word in GIVEN and before != "-o" and not (where / word).exists():
                GIVEN[word](where / word)
            if before == "--series":
                fill_in(where / word)
            if before == "--map":
                sign(where / word)
        return subprocess.run([python, "-m", *words], cwd=where, capture_output=True, text=True)
    if "primap2" in step:
        if not (environment := os.environ.get("WASTESHEETS_PRIMAP2")):
            pytest.skip("primap2 is not installed: WASTESHEETS_PRIMAP2 names no environment")
        python = python_of(Path(environment))
    return subprocess.run([python, "-c", step], cwd=where, capture_output=True, text=True)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
@pytest.mark.parametrize("page", [p for p in PAGES if any(steps_of(p))], ids=lambda p: p.name)
def test_a_pages_commands_and_code_run_in_their_order(page, tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    shutil.copytree(SAMPLES, tmp_path / "tests" / "samples")
    for step in steps_of(page):
        done = run(step, tmp_path)
        has_faults = step.startswith("wastesheets audit") and re.search("submi|samples", step)
        expected = 2 if step == "wastesheets audit national.xlsx" else int(bool(has_faults))
        assert done.returncode == expected, f"{step}\n{done.stdout}{done.stderr}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", text_of(target).lower())
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings], name


def test_the_input_file_in_the_docs_gives_its_worked_total(tmp_path):
    block = re.search(r"(?s)```yaml\n(.*?)```", text_of(ROOT / "docs" / "files.md"))[1]
    (tmp_path / "a.yaml").write_text(block)
    assert wastesheets.compute(tmp_path / "a.yaml")["value"][2] == pytest.approx(0.54)
