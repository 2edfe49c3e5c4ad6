"""Kenya from 2000 to 2022: from its statistics to its submission, in the README's commands."""

import re
import shlex

import openpyxl
import pytest

from tests.support.documents import Document, shows
from tests.support.workbooks import ROOT, SHARED, audited, needs_shared
from wastesheets.crt.reconciliation import against
from wastesheets.sources.sector import open_file
from wastesheets.spreadsheet.load import load_book

STATISTICS = {"population.csv": "API_SP*", "urban.csv": "urban_*", "protein.csv": "protein_*"}
COLUMNS = {"CO2 (Gg)": 2, "CH4 (Gg)": 3, "N2O (Gg)": 4, "Total (Gg CO2 eq)": 9}


@needs_shared
@pytest.mark.slow
def test_each_years_tables_reconcile_and_the_chapter_has_their_figures(run, tmp_path):
    readme = (ROOT / "README.md").read_text("utf-8").replace("\\\n", "")
    start, _, finish = re.search(r"(?s)```sh\n(wastesheets new sector.*?)\n```", readme)[
        1
    ].splitlines()
    for name, pattern in STATISTICS.items():
        (tmp_path / name).write_bytes(
            next((SHARED / "real" / "statistics").glob(pattern)).read_bytes()
        )
    # The second command is the audit, which the third repeats for its exit code.
    assert [run(*shlex.split(line)[1:])[0] for line in (start, finish)] == [0, 0]
    folder, sector = tmp_path / "submission", open_file(tmp_path / "kenya.xlsx")
    chapter = Document(folder / "Kenya-waste-chapter-2000-2022.docx")
    overview = chapter.table("Emissions of the waste sector")
    assert [int(row["Year"]) for row in overview] == list(range(2000, 2023))
    for n, line in enumerate(overview):
        path = folder / "crt" / f"Kenya-CRT-{line['Year']}.xlsx"
        audit = audited(path)
        assert (audit["verdict"], audit["findings"]) == ("right", [])
        auditors = [source.auditor for source in sector.in_year(int(line["Year"]))]
        (found,) = against(auditors, load_book(path.read_bytes(), path.name), path.name)
        assert re.search(r"Of (\d\d) figures compared, \1 agree", found.text)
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
