"""Each thing that the page offers, through the server and its workers."""

import csv
import io
import zipfile

import lxml.html
import openpyxl
import pytest

from tests.support.workbooks import CLEAN, CLEAN_TOTALS, edited
from tests.web.client import FAULTY, FINDING, soon, workers
from wastesheets.formsets.registry import FORM_SETS, form_set, form_set_names


@pytest.mark.slow
def test_many_files_are_audited_under_their_own_names(client, scratch):
    name = "Côte d'Ivoire & co.xlsx"
    files = {name: FAULTY.read_bytes(), "../../torn.xlsx": FAULTY.read_bytes()[:900]}
    files |= {"<b>.xlsx": CLEAN.read_bytes()}
    run = client.start("audit", uploads=client.upload(files), gwp="AR4")
    soon(lambda: client.ask(f"/runs/{run}").json in [{"done": n, "count": 3} for n in (1, 2)])
    words, report = client.words(run), client.ask(f"/runs/{run}/report")
    assert "3 files, 1 with errors, 1 not checked" in words
    assert f"{name} ✗ Errors found. 1 error" in words
    assert "torn.xlsx ! Not checked. torn.xlsx" in words
    assert "_b_.xlsx ✓ No errors" in words
    assert all(part in report.text for part in (FINDING, "<svg", 'class="sheet"', "AR4"))
    assert "script-src" not in report.headers["Content-Security-Policy"]
    assert "wastesheets-page" not in words + report.text
    assert client.file(run)[0] == "audit.html"
    assert [path.name for path in scratch.parent.rglob("*")] == ["scratch"]


@pytest.mark.slow
def test_the_annotated_copy_is_of_the_chosen_file(client):
    uploads = client.upload({"a.xlsx": CLEAN.read_bytes(), "b.xlsx": FAULTY.read_bytes()})
    name, data = client.file(client.start("annotate", uploads=uploads, files="b.xlsx"))
    assert name == "b-annotated.xlsx"
    assert FINDING in openpyxl.load_workbook(io.BytesIO(data))["4D1 CH4-2"]["G16"].comment.text


@pytest.mark.slow
def test_a_held_up_task_blocks_no_other_and_each_has_its_own_warnings(client, tmp_path):
    wrong = edited(CLEAN, tmp_path / "wrong.xlsx", {"4D2 CH4-1!B11": -5})
    first = client.start("repair", uploads=client.upload({"one.xlsx": wrong.read_bytes()}))
    [held_up] = soon(workers)
    held_up.suspend()
    try:
        uploads = client.upload({"two.xlsx": FAULTY.read_bytes()})
        second = client.start("export", uploads=uploads, to="csv", country="Kenya", year="2022")
        words = client.words(second)
        assert "html" not in client.ask(f"/runs/{first}").json
    finally:
        held_up.resume()
    assert "1 warning. two.xlsx has an error" in words and "one" not in words.split()
    assert "Left for you to correct in one-repaired.xlsx: 4D2 CH4" in client.words(first)
    assert "two.xlsx" not in client.words(first)
    rows = csv.DictReader(io.StringIO(client.file(second)[1].decode("utf-8-sig")))
    [row] = [row for row in rows if (row["category"], row["gas"]) == ("4D1", "CH4")]
    assert (row["country"], row["year"]) == ("Kenya", "2022")
    assert float(row["value"]) == pytest.approx(CLEAN_TOTALS["4D1 CH4"])


@pytest.mark.slow
def test_a_crash_costs_one_task(client):
    uploads = client.upload({"a.xlsx": CLEAN.read_bytes()})
    run = client.start("audit", uploads=uploads)
    soon(workers)[0].kill()
    assert "Not done. The work stopped before it was done" in client.words(run)
    assert client.ask(f"/runs/{run}/file").status == 410
    again = client.start("export", uploads=uploads, to="primap2", country="KEN", year="2022")
    names = zipfile.ZipFile(io.BytesIO(client.file(again)[1])).namelist()
    assert sorted(names) == [f"KEN-emissions-2022{end}" for end in ("-keys.csv", ".csv", ".yaml")]


@pytest.mark.slow
def test_a_task_that_is_stopped_leaves_no_process_and_no_file(client, scratch):
    uploads = client.upload({f"{n}.xlsx": CLEAN.read_bytes() for n in range(200)})
    run = client.start("audit", uploads=uploads)
    soon(lambda: client.ask(f"/runs/{run}").json["done"])
    [worker] = workers()
    family = [worker, *worker.children(recursive=True)]
    assert list(scratch.iterdir())
    client.ask(f"/held/{run}", method="DELETE")
    soon(lambda: not list(scratch.iterdir()))
    assert [one for one in family if one.is_running() and one.status() != "zombie"] == []


@pytest.mark.slow
def test_a_start_lists_its_gaps_in_the_words_of_the_page(client):
    asked = {"country": "Malawi", "year": "2022", "population": "20.000.000", "protein": ""}
    run = client.start("new", forms="waste-2006", **asked)
    words = client.words(run)
    assert client.file(run)[0] == "Malawi-waste-IPCC2006-2022.xlsx"
    assert "Malawi in 2022, with 20,000,000 people" in words
    assert all(
        part in words for part in ("Still to enter", "Assumptions", "Defaults that were used")
    )
    assert "“Similar country”" in words and "--" not in words


def test_what_a_user_typed_comes_back_escaped(client):
    asked = {"country": "<i>Kenia", "year": "2022", "population": "5"}
    page = client.html(client.start("new", forms="landfill-2019", **asked))
    assert "Not done." in page and "&lt;i&gt;Kenia" in page and "<i>" not in page


def test_every_form_set_is_offered_with_its_own_fields(client):
    page = lxml.html.fromstring(client.ask("/").text)
    assert page.xpath("//select[@id='new-forms']/option/@value") == ["sector", *FORM_SETS]
    [only] = page.xpath("//select[@id='new-climate']/../@data-only")
    landfills = [name for name in form_set_names() if form_set(name).series]
    assert sorted(only.split()) == [*landfills, "sector"]
