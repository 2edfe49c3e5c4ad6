"""The API takes an openpyxl `Workbook` or an open binary file wherever it reads a workbook."""

import io
import os
import re
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import PIL.Image
import pytest
from openpyxl.drawing.image import Image

import wastesheets
from tests.support.industry import TOTAL, industry
from tests.support.sectors import PER_TONNE, brewery, filled
from tests.support.workbooks import ROOT, audited, findings, totals
from wastesheets import InputError, OutputError
from wastesheets.core import limits

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")


def as_file(data):
    return io.BytesIO(data)


def as_workbook(data):
    return openpyxl.load_workbook(io.BytesIO(data))


@pytest.fixture(params=[as_file, as_workbook])
def held(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return request.param


@pytest.fixture(scope="module")
def sector(tmp_path_factory):
    """Three years in which 1,000, 2,000 and 3,000 tonnes of beer are brewed."""
    content = brewery({"years": {2001: 1000, 2002: 2000, 2003: 3000}}, "2001-2003")
    return filled(tmp_path_factory.mktemp("sector"), content).read_bytes()


def test_the_audit_of_an_open_file_is_that_of_its_path(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(industry({"Net!H9": 7}))
    with path.open("rb") as file:
        file.seek(5)
        assert audited(file) == audited(path) and file.tell() == 5


def test_a_workbook_is_read_with_its_changes_and_is_not_called_stale():
    workbook = as_workbook(industry())
    workbook["Net"]["F8"] = 0  # It recovered 400,000 kg.
    audit = audited(workbook)
    assert (audit["file"], audit["verdict"], findings(audit)) == (
        "<openpyxl Workbook>",
        "right",
        [],
    )
    assert totals(audit, "recomputed")["4D2 CH4"] == pytest.approx(TOTAL + 0.4)
    assert totals(audit, "reported")["4D2 CH4"] is None


@pytest.mark.parametrize("where", [{"workers": 2}, {"executor": ThreadPoolExecutor(1)}])
def test_several_without_a_name_are_numbered_and_none_is_dropped(where):
    audit = wastesheets.audit(as_file(industry()), as_file(industry({"Net!F8": 0})), **where)
    engine = audit.results.dropna(subset="engine").set_index("file").engine.to_dict()
    assert engine == pytest.approx({"<open file>": TOTAL, "<open file> (2)": TOTAL + 0.4})


def test_a_file_on_the_disk_is_never_read_in_place_of_one_with_its_name(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(industry())
    file = as_file(industry({"Net!F8": 0}))
    file.name = str(path)
    assert totals(audited(file))["4D2 CH4"] == pytest.approx(TOTAL + 0.4)
    names = wastesheets.audit(path, file, workers=1).files.file
    assert set(names) == {str(path), str(tmp_path / "a (2).xlsx")}


def test_the_functions_that_read_one_year(held):
    data = industry()
    assert wastesheets.compute(held(data)).value.sum() == pytest.approx(TOTAL)
    assert wastesheets.explain(held(data), category="4D2", gas="CH4").value[0] == pytest.approx(
        TOTAL
    )
    inventory = wastesheets.extract(held(data), "a.yaml")
    assert wastesheets.compute(inventory).value.sum() == pytest.approx(TOTAL)
    changes = wastesheets.diff(held(data), held(industry({"Net!F8": 0})))
    assert changes[changes.kind == "total"].gg.sum() == pytest.approx(0.4)
    assert "2020" in map(str, wastesheets.series(held(data), years="2020-2021").columns)
    table = wastesheets.export(held(data), to="csv", output="a.csv", year=2020, country="Kenya")
    assert str(TOTAL)[:6] in table.read_text("utf-8")
    assert "4D2 CH4" in wastesheets.uncertainty(held(data), draws=100).to_text()


def test_copies_are_made_of_it(held):
    data = industry({"Net!H9": 7})
    assert list(wastesheets.repair(held(data), "mended.xlsx").cell) == ["H9"]
    assert totals(audited("mended.xlsx"), "reported")["4D2 CH4"] == pytest.approx(TOTAL)
    wastesheets.audit(held(data), annotate="marked.xlsx", report="a.html")
    assert openpyxl.load_workbook("marked.xlsx")["Net"]["H9"].comment


@pytest.mark.slow(most=0)
def test_the_functions_that_read_every_year(held, sector):
    audit = audited(held(sector))
    assert findings(audit, "error") == []
    copy = wastesheets.fill(held(sector), "copy.xlsx")
    assert wastesheets.compute(copy).value.sum() == pytest.approx(6000 * PER_TONNE)
    assert "4D2" in set(wastesheets.key_categories(held(sector), draws=100).category)
    parts = {"only": ["recalculations"], "draws": 100}
    assert wastesheets.submission(held(sector), "out", previous=held(sector), **parts).files


@pytest.mark.slow(most=0)
def test_it_is_converted(held):
    old = ROOT / "tests" / "stored" / "waste-1996-format-1.xlsx"
    expected = wastesheets.convert(old, "a.yaml", to="2006").to_text()
    found = wastesheets.convert(held(old.read_bytes()), "a.yaml", to="2006", force=True).to_text()
    assert re.findall(r"\d+\.\d+", found) == re.findall(r"\d+\.\d+", expected) != []


@pytest.mark.slow(most=0)
def test_it_is_taken_as_a_table_of_years(held):
    inventory, table = wastesheets.extract(held(industry()), "a.yaml"), openpyxl.Workbook()
    table.active.append(["input", 2020, 2021])
    table.active.append(["industries / Beer and malt / product_tonnes_per_year", 520_000, 620_000])
    table.save(stream := io.BytesIO())
    found = wastesheets.compute(
        wastesheets.fill(inventory, "a.xlsx", series=held(stream.getvalue()))
    )
    assert list(found.value.dropna()) == pytest.approx([TOTAL, TOTAL + 100_000 * PER_TONNE])


def test_the_file_behind_an_open_one_is_not_written_over(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(industry())
    with path.open("rb") as file, pytest.raises(OutputError, match="is the original file"):
        wastesheets.repair(file, path, force=True)


def test_a_stream_that_cannot_seek_is_read():
    reading, writing = os.pipe()
    with ThreadPoolExecutor(1) as pool, os.fdopen(reading, "rb") as pipe:

        def write():
            with os.fdopen(writing, "wb") as file:
                file.write(industry())

        pool.submit(write)
        assert wastesheets.compute(pipe).value.sum() == pytest.approx(TOTAL)


def test_a_workbook_with_a_picture_can_still_be_saved_by_its_owner():
    picture, first = io.BytesIO(), io.BytesIO()
    PIL.Image.new("RGB", (2, 2)).save(picture, "png")
    workbook = as_workbook(industry())
    workbook["EF"].add_image(Image(picture), "K1")
    workbook.save(first)
    workbook = as_workbook(first.getvalue())
    assert wastesheets.audit(workbook).ok
    workbook.save(second := io.BytesIO())
    assert len(as_workbook(second.getvalue())["EF"]._images) == 1


def closed():
    with as_file(industry()) as file:
        return file


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (lambda: io.StringIO("a"), '<open file> is open as text. Open it with the mode "rb"'),
        (closed, "<open file> cannot be read"),
        (lambda: as_file(b"no workbook"), "^<open file> "),
        (openpyxl.Workbook, "^<openpyxl Workbook> has no IPCC worksheet"),
        (lambda: openpyxl.load_workbook(as_file(industry()), read_only=True), "is read-only"),
        (industry, "A bytes cannot be read as a file. Pass a path"),
    ],
)
def test_what_cannot_be_read_is_named_with_its_cure(source, said):
    with pytest.raises(InputError, match=said):
        wastesheets.compute(source())


def test_the_limit_on_a_files_size_holds(monkeypatch):
    monkeypatch.setattr(limits, "FILE_SIZE", limits.FILE_SIZE._replace(most=100))
    with pytest.raises(InputError, match="<open file> is over the limit"):
        wastesheets.compute(as_file(industry()))
