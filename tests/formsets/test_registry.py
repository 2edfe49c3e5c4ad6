"""One registry of form sets: a new one needs its own files, and no other edit."""

import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace

import openpyxl
import pytest

from tests.support.workbooks import ROOT
from wastesheets.formsets.common import field_names
from wastesheets.formsets.registry import FORM_SETS, form_set, mismatches

INVENTORY = """
format: 1
country: Kenya
year: 2022
home-composting:
  districts:
    - {district: North, waste_gg: 30, ef_g_ch4_per_kg: 4, source: Survey}
    - {district: South, waste_gg: 20, ef_g_ch4_per_kg: 5, source: Survey}
"""
TOTAL_GG = 30 * 0.004 + 20 * 0.005


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    """Run Python on a copy of the package that has the files of the docs' worked form set."""
    folder = tmp_path_factory.mktemp("extended")
    package = shutil.copytree(ROOT / "engine", folder / "wastesheets")
    shutil.copytree(ROOT / "worksheets", package / "worksheets")
    guide = (ROOT / "docs" / "developers" / "declarations.md").read_text(encoding="utf-8")
    files = re.findall(
        r"(?s)```\w+\n# ((?:engine|worksheets)/\S*home.composting\S*)\n(.*?)```", guide
    )
    assert len(files) == 5
    files.append(("worksheets/unregistered/set.yaml", "extends: waste-2006\ntitle: A\nshort: a\n"))
    for name, text in files:
        (path := package / name.removeprefix("engine/")).parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
    (folder / "a.yaml").write_text(INVENTORY)

    def python(*words):
        command, environment = [sys.executable, *words], os.environ | {"PYTHONPATH": str(folder)}
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)

    return folder, python


def test_a_new_form_set_is_written_audited_exported_and_offered(extended):
    folder, python = extended
    done = python(
        "-c",
        """if True:
        import openpyxl, wastesheets as w
        from wastesheets.web.pages import front
        w.blank("blank.xlsx", "home-composting")
        book = openpyxl.load_workbook(w.fill("a.yaml", "a.xlsx"))
        w.export("a.xlsx", to="crt", output="crt.xlsx")
        book["Composting"]["C11"] = 400
        book.save("b.xlsx")
        assert 'value="home-composting"' in front()
        print(w.audit("a.xlsx", "b.xlsx", workers=1).to_json())
        """,
    )
    assert done.returncode == 0, done.stderr
    right, wrong = json.loads(done.stdout)["files"]
    (result,) = right["results"]
    assert right["verdict"] == "right"
    assert [result[w] for w in ("reported", "recomputed", "engine")] == [
        pytest.approx(TOTAL_GG)
    ] * 3
    errors = [(f["rule"], f["cell"]) for f in wrong["findings"] if f["severity"] == "error"]
    assert errors == [("factor-too-high", "C11")]
    assert "Composting" in openpyxl.load_workbook(folder / "blank.xlsx").sheetnames
    rows = openpyxl.load_workbook(folder / "crt.xlsx")["Table5.B"].iter_rows(values_only=True)
    (row,) = (row for row in rows if str(row[1]).startswith("5.B.1.a"))
    assert pytest.approx(TOTAL_GG) in row


def test_sheets_without_code_are_refused_by_name_and_disturb_no_audit(extended):
    _, python = extended
    start = ["--country", "Kenya", "--year", "2022", "--population", "5e7", "-o", "new.xlsx"]
    refused = python("-m", "wastesheets", "new", "unregistered", *start)
    assert refused.returncode == 2 and "no package in formsets/ defines it" in refused.stderr
    stored = ROOT / "tests" / "stored" / "waste-2006-format-1.xlsx"
    assert python("-m", "wastesheets", "audit", str(stored)).returncode == 0


@pytest.mark.parametrize("name", FORM_SETS)
def test_each_sets_sheets_fit_its_code_and_no_others(name):
    assert list(mismatches(form_set(name), FORM_SETS[name])) == []
    other = FORM_SETS["waste-2006" if name == "waste-1996" else "waste-1996"]
    assert list(mismatches(form_set(name), other))


def test_a_mismatch_names_the_field_and_the_total():
    code = replace(FORM_SETS["landfill-2006"], crt_rows={})
    found = "\n".join(mismatches(form_set("landfill-2019"), code))
    assert "has the input active_aeration_fraction" in found and "4A CH4 needs both" in found


def test_each_named_field_is_a_column_of_some_sheet():
    declared = {column.field for name in FORM_SETS for _, column in form_set(name).columns()}
    assert {text for name, text in vars(field_names).items() if name.isupper()} <= declared
