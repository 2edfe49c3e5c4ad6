"""Kenya from 2000 to 2022: from its statistics to its submission, in the README's commands."""

import re
import shlex
import shutil
import subprocess
import sys

import openpyxl
import pytest

from tests.support.documents import Document, shows
from tests.support.libreoffice import needs_libreoffice, work_in
from tests.support.sectors import PER_TONNE, Places, by_year
from tests.support.workbooks import ROOT, SHARED, audited, needs_shared, summary
from wastesheets.crt.reading import read_tables
from wastesheets.crt.reconciliation import against_years
from wastesheets.sources.sector import open_file
from wastesheets.spreadsheet.load import load_book

pytestmark = [needs_shared, pytest.mark.slow]

OUTPUT = ("4D2 data", "Total industry product")
STATISTICS = {"population.csv": "API_SP*", "urban.csv": "urban_*", "protein.csv": "protein_*"}
COLUMNS = {"CO2 (Gg)": 2, "CH4 (Gg)": 3, "N2O (Gg)": 4, "Total (Gg CO2 eq)": 9}


def commands(page):
    text = (ROOT / page).read_text("utf-8").replace("\\\n", "")
    lines = re.search(r"(?s)```sh\n(wastesheets new sector.*?)\n```", text)[1].splitlines()
    return [shlex.split(line) for line in lines]


def run(command, folder):
    done = subprocess.run([sys.executable, "-m", *command], cwd=folder, capture_output=True)
    assert done.returncode == 0, done.stderr


@pytest.fixture(scope="module")
def kenya(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kenya")
    for name, pattern in STATISTICS.items():
        shutil.copy(next((SHARED / "real" / "statistics").glob(pattern)), folder / name)
    assert commands("README.md")[0] == commands("docs/sector.md")[0]
    run(commands("README.md")[0], folder)
    return folder / "kenya.xlsx"


def test_each_years_tables_reconcile_and_the_chapter_has_their_figures(kenya):
    _, check, finish = commands("README.md")
    assert check[1:3] == ["audit", kenya.name]  # The last command runs that audit too.
    run(finish, kenya.parent)
    folder, sector = kenya.parent / "submission", open_file(kenya)
    chapter = Document(folder / "Kenya-waste-chapter-2000-2022.docx")
    overview = chapter.table("Emissions of the waste sector")
    assert [int(row["Year"]) for row in overview] == list(range(2000, 2023))
    for n, line in enumerate(overview):
        path = folder / "crt" / f"Kenya-CRT-{line['Year']}.xlsx"
        audit = audited(path)
        rules = [found["rule"] for found in audit["findings"]]  # Table9 is left to complete.
        assert (audit["verdict"], rules) == ("right", ["key-unexplained"])
        auditors = [source.auditor for source in sector.in_year(int(line["Year"]))]
        tables = read_tables(load_book(path.read_bytes(), path.name), path.name, "AR5")
        (found,) = against_years([int(line["Year"])], lambda _, a=auditors: a, [tables], "AR5")
        assert re.fullmatch(r"Of (\d\d) figures compared, \1 agree\.", found.text)
        table5 = openpyxl.load_workbook(path, read_only=True)["Table5"].values
        rows = {str(row[1]).split()[0].rstrip("."): row for row in table5}
        assert shows(line.pop("Total"), rows["5"][9])
        for heading, text in list(line.items())[1:]:
            assert shows(text, rows[heading.split()[0]][9]), (line["Year"], heading)
        for code in ("5.A", "5.B", "5.D.1"):
            own = chapter.table(next(c for c in chapter.tables if c.endswith(f"({code})")))[n]
            assert all(shows(own[h], rows[code][at]) for h, at in COLUMNS.items() if h in own)
    said = re.search(r"the waste sector of Kenya emitted ([\d,.]+) Gg", chapter.text)
    assert shows(said[1], rows["5"][9])


@needs_libreoffice
def test_it_is_worked_on_in_a_spreadsheet_alone(kenya, tmp_path):
    places = Places(kenya)
    at = places.at
    steps = [
        (places.field("last_year"), 2023),
        (places.field("year"), 2009),
        (at("Country", "Population", 2009), 38_610_097),
        (at("Country", "Population", 2023), 55_000_000),
        (at("4D2 data", "Industry Sectors", "figure"), "Beer and malt"),
        (at(*OUTPUT, 2010), 400_000),
        (at(*OUTPUT, "gaps"), "surrogate"),
        (at(*OUTPUT, "follows"), "Population"),
        (at("4D2 data", "Type of treatment or discharge", "figure"), "Anaerobic reactor"),
        (at("4D2 data", "Type of treatment or discharge pathway", "figure"), "Anaerobic reactor"),
        *zip(
            ("Assumptions!E5", "Assumptions!F5", "Assumptions!G5"),
            ("The compiler", "2025-03-01", "Checked"),
            strict=True,
        ),
    ]
    saved = work_in(kenya, tmp_path / "b.xlsx", steps)
    audit = audited(saved)
    assert summary(audit, "error") == [] and audit["verdict"] == "right"
    for name in ("4A CH4", "4D1 CH4", "4D1 N2O", "4D2 CH4"):
        found = by_year(audit, name, "reported")
        assert list(found) == list(range(2000, 2024)) and all(found.values())
        assert found == pytest.approx(by_year(audit, name), rel=1e-9)
    beer = by_year(audit, "4D2 CH4", "reported")
    assert beer[2010] == pytest.approx(4e5 * PER_TONNE)
    assert beer[2023] / beer[2009] == pytest.approx(55e6 / 38_610_097)
    book = openpyxl.load_workbook(saved, data_only=True, read_only=True)
    assert book["4D1 CH4-1"]["B11"].value == 38_610_097
    same = next(row for row in book["Front"].values if str(row[0]).startswith("The printed"))
    assert "OK" in same
    assert (
        sum("Confirmed by The compiler on 2025-03-01" in f["message"] for f in audit["findings"])
        == 1
    )
