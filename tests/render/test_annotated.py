import io
import json
from dataclasses import replace
from functools import cache
from pathlib import Path

import openpyxl
import pytest

import wastesheets
from wastesheets.api.audit_file import audit_file, options
from wastesheets.audit.annotation import COLOURS, FINDINGS_TAB
from wastesheets.audit.findings import Finding
from wastesheets.render.annotated import annotated
from wastesheets.spreadsheet.cells import Cell

SAMPLES = Path(__file__).parents[1] / "samples"
EXPECTED = json.loads((SAMPLES / "expected.json").read_text())
TAB = "4D1 CH4-2"


@cache
def audited(path):
    return audit_file(SAMPLES / path, options("formualizer", "AR5", ()))


def opened(one):
    return openpyxl.load_workbook(io.BytesIO(annotated(one).data))


def commented(workbook):
    cells = (cell for sheet in workbook for row in sheet.iter_rows() for cell in row)
    return {(cell.parent.title, cell.coordinate): cell for cell in cells if cell.comment}


def colour(cell):
    return "#" + cell.fill.fgColor.rgb[2:]


def with_findings(*findings):
    clean = audited("clean.xlsx")
    return replace(clean, audit=replace(clean.audit, findings=findings))


def finding(severity, text, rows):
    cells = tuple(Cell(TAB, row, 7) for row in rows)
    return Finding("formula-wrong", severity, "Somewhere", text, cells, (), "formula")


def assert_audits_the_same(original, folder):
    (folder / "copy.xlsx").write_bytes(annotated(original).data)
    again = audited(folder / "copy.xlsx").audit
    assert replace(again, file=original.audit.file, sha256=original.audit.sha256) == original.audit


@pytest.mark.slow(quick=5)
@pytest.mark.parametrize("name", EXPECTED)
def test_only_the_planted_cells_are_marked_and_the_audit_is_unchanged(name, tmp_path):
    causes = [tuple(cause) for cause in EXPECTED[name]["cause"]]
    cells = commented(opened(audited(name)))
    assert list(cells) == causes
    assert [colour(cells[cause]) for cause in causes] == [
        COLOURS["error", cause == causes[0]] for cause in causes
    ]
    assert all(f"See {causes[0][1]}." in cells[cause].comment.text for cause in causes[1:])
    assert_audits_the_same(audited(name), tmp_path)


@pytest.mark.slow
def test_a_copy_of_our_template_audits_the_same(tmp_path):
    wastesheets.demo(tmp_path)
    assert_audits_the_same(audited(tmp_path / "demo.xlsx"), tmp_path)


def test_the_findings_sheet_opens_first_and_links_to_the_cell():
    one = audited("typed-over-formula.xlsx")
    workbook = opened(one)
    sheet = workbook.active
    assert sheet.title == workbook.sheetnames[0] == FINDINGS_TAB
    rows = {row[0].value: row for row in sheet.iter_rows()}
    assert sheet["A1"].value == "ERRORS FOUND"
    total = rows["4D1 CH4 (Domestic wastewater)"]
    assert [cell.value for cell in total[2:5]] == ["51.8737 Gg"] * 2 + ["53.2671 Gg"]
    assert rows["1. Error"][2].hyperlink.location == "'4D1 CH4-2'!G16"
    assert rows["SHA-256 checksum of the original"][1].value == one.audit.sha256
    assert annotated(one).data == annotated(one).data


def test_findings_on_one_cell_are_joined_under_the_gravest_colour():
    one = with_findings(finding("warning", "Doubtful.", [16]), finding("error", "Wrong.", [16]))
    cell = commented(opened(one))[TAB, "G16"]
    assert colour(cell) == COLOURS["error", True]
    assert "Doubtful." in cell.comment.text and "Wrong." in cell.comment.text


def test_a_finding_of_hundreds_of_cells_marks_some_and_says_so():
    cells = commented(opened(with_findings(finding("error", "Wrong.", range(30, 330)))))
    assert len(cells) == 50
    assert "250 more cells" in cells[TAB, "G30"].comment.text


def test_a_workbook_of_values_is_not_painted_all_over(tmp_path):
    openpyxl.load_workbook(SAMPLES / "clean.xlsx", data_only=True).save(tmp_path / "values.xlsx")
    one = audited(tmp_path / "values.xlsx")
    assert "values-only" in [found.rule for found in one.audit.findings]
    assert not commented(opened(one))


@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_a_copy_of_an_annotated_workbook_has_none_of_the_earlier_marks(tmp_path):
    book = openpyxl.load_workbook(SAMPLES / "typed-over-formula.xlsx")
    book["4D1 CH4-2"]["G16"].comment = openpyxl.comments.Comment("Ask the ministry", "Author")
    book["4D1 CH4-2"]["G16"].fill = openpyxl.styles.PatternFill("solid", fgColor="FF00FF00")
    book["4D1 CH4-7"]["G24"] = "=SUM(G11:G22)"
    book.save(original := tmp_path / "a.xlsx")
    wastesheets.audit(original, annotate=(once := tmp_path / "once.xlsx"))
    wastesheets.audit(once, annotate=(twice := tmp_path / "twice.xlsx"))
    first, second = map(openpyxl.load_workbook, (once, twice))
    assert second.sheetnames == first.sheetnames and len(commented(first)) == 2
    assert [c.comment.text for c in commented(second).values()] == [
        c.comment.text for c in commented(first).values()
    ]
    wastesheets.repair(twice, tmp_path / "mended.xlsx")
    mended = openpyxl.load_workbook(tmp_path / "mended.xlsx")
    assert mended.sheetnames == book.sheetnames
    (kept,) = commented(mended).values()
    assert (kept.comment.text, kept.fill.fgColor.rgb) == ("Ask the ministry", "FF00FF00")
    assert mended["4D1 CH4-7"]["G24"].fill.fill_type is None


def test_a_finding_says_which_of_its_cells_are_not_marked():
    texts = [row[1].value or "" for row in opened(audited("clean.xlsx"))[FINDINGS_TAB].iter_rows()]
    assert any("Not marked: '4D1 CH4-2'!G17, '4D1 CH4-2'!G18" in text for text in texts)
