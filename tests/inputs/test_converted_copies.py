"""A copy of an .xls or .ods is fit for Excel, and says what it has lost."""

import io
from pathlib import Path

import openpyxl
import pytest
from PIL import Image

import wastesheets
from tests.support.books import edited, parts_of, written, zipped
from tests.support.industry import industry
from tests.support.libreoffice import _convert, needs_libreoffice
from tests.support.workbooks import SHARED, needs_shared
from wastesheets.spreadsheet.patch.converted import mended_conversion

ADVICE = "save the original as .xlsx in Excel first"


def with_list(text):
    def fill(_, sheet):
        sheet.data_validation("B2", {"validate": "list", "source": "=LIST"})

    return edited(written(fill), "LIST", text.replace("&", "&amp;"))


def lists(source, tab):
    validations = openpyxl.load_workbook(source)[tab].data_validations.dataValidation
    return [validation.formula1 for validation in validations if validation.type == "list"]


@pytest.mark.parametrize(
    ("converted", "mended"),
    [
        ('""1""', '"""1"""'),
        ('"6" pipe,8" pipe"', '"6"" pipe,8"" pipe"'),
        ('"say "NO",NE"', '"say ""NO"",NE"'),
        *((sound, sound) for sound in ('"NO,NE"', '"6"" pipe"', '"a"&A1', "$A$1:$A$3", '""')),
        (f'"{"a" * 255}"', f'"{"a" * 255}"'),
    ],
    ids=lambda text: text[:20],
)
def test_quotation_marks_in_a_list_are_doubled(converted, mended):
    copy = mended_conversion(with_list(converted), "a", {})
    assert lists(io.BytesIO(copy.data), "S") == [mended] and len(copy.lost) == 1


def test_a_list_too_long_for_excel_is_taken_out_and_named():
    copy = mended_conversion(with_list(f'"{"a" * 256}"'), "a", {})
    assert lists(io.BytesIO(copy.data), "S") == [] and 'B2 on "S" was removed' in copy.lost[1]


def test_only_an_enormous_metafile_is_left_out():
    def fill(_, sheet):
        for width in (1, 2):
            Image.new("L", (width, 1)).save(picture := io.BytesIO(), "png")
            sheet.insert_image(width, 0, "a.png", {"image_data": picture})

    parts = parts_of(edited(written(fill), "image1.png", "image1.wmf"))
    del parts["xl/media/image1.png"]
    copy = mended_conversion(zipped(parts | {"xl/media/image1.wmf": bytes(9 * 10**6)}), "a", {})
    kept = parts_of(copy.data)
    assert [part for part in kept if "media" in part] == ["xl/media/image2.png"]
    assert kept["xl/drawings/drawing1.xml"].count(b"<xdr:pic>") == 1
    assert b"image1" not in kept["xl/drawings/_rels/drawing1.xml.rels"]
    assert 'A picture of 9 MB on "S"' in copy.lost[1]


@pytest.mark.slow
@needs_libreoffice
def test_an_annotated_ods_says_what_it_lost_in_a_warning_and_in_the_copy(saved, tmp_path):
    (path,) = _convert([saved(industry({"Net!H9": 7}))], tmp_path / "ods", "ods")
    box = '<office:forms><form:form><form:listbox form:name="a"/></form:form></office:forms>'
    start = b'<table:table table:name="Net"'
    parts = parts_of(path.read_bytes())
    before, _, after = parts["content.xml"].partition(start)
    parts["content.xml"] = before + start + after.replace(b">", f">{box}".encode(), 1)
    with pytest.warns(wastesheets.WastesheetsWarning) as said:
        wastesheets.audit(saved(zipped(parts), "a.ods"), annotate=tmp_path / "copy.xlsx")
    in_copy = str([*openpyxl.load_workbook(tmp_path / "copy.xlsx").worksheets[0].values])
    for text in (in_copy, " ".join(str(warning.message) for warning in said)):
        assert ADVICE in text and '"Net" has lost its drop-down box' in text


@pytest.mark.slow(most=0)
@needs_shared
@needs_libreoffice
def test_a_repaired_waste_model_has_a_sound_list_and_says_what_it_lost(run):
    code, _, said = run("repair", SHARED / "real" / "IPCC_Waste_Model_2006.xls", "-o", "a.xlsx")
    assert code == 0 and ADVICE in said and '"Parameters" has lost its 3 drop-down boxes' in said
    assert 'A picture of 37 MB on "Instructions"' in said
    parts = parts_of(Path("a.xlsx").read_bytes())
    assert b'<formula1>"""1"""</formula1>' in parts["xl/worksheets/sheet3.xml"]
    assert max(map(len, parts.values())) < 2 * 10**6
