"""A zip file serves wherever a folder does."""

import shutil
import zipfile

import pytest

import wastesheets
from tests.support.years import industry

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")


def zipped(folder, changes=None):
    (inner := folder / "years").mkdir(parents=True)
    industry(inner, 2010, changes)
    return shutil.make_archive(folder, "zip", folder)


def test_two_are_compared(tmp_path):
    old, new = zipped(tmp_path / "old"), zipped(tmp_path / "new", {"4D2 CH4-1!B11": 620_000})
    rows = wastesheets.diff(old, new).query("kind == 'input'")
    # 100,000 t more beer x 6.3 m3/t x 2.9 kg/m3 x 0.2 kg CH4/kg COD.
    assert list(rows["gg"]) == pytest.approx([0.3654])


def test_a_damaged_workbook_inside_is_named_and_the_others_are_audited(tmp_path):
    with zipfile.ZipFile(path := zipped(tmp_path / "sent"), "a") as archive:
        archive.writestr("../../torn.xlsx", b"PK")
        archive.writestr("__MACOSX/years/._2010.xlsx", b"")
    audit = wastesheets.audit(path)
    assert len(audit.errors) == 1 and "torn.xlsx" in str(audit.errors)
    assert audit.results["engine"].sum() == pytest.approx(1.50008 + 1.13925)
