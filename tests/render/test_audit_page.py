import hashlib
import json
from dataclasses import replace
from functools import cache
from pathlib import Path

import lxml.html
import openpyxl
import pytest

import wastesheets
from wastesheets.api.audit_file import audit_file, options
from wastesheets.audit.findings import FileAudit, Finding, Impact, Result
from wastesheets.render.audit_page import page_of
from wastesheets.render.pictures import illustrated
from wastesheets.render.sheet_picture import sheet_picture
from wastesheets.render.waterfall import LEFT, RIGHT, waterfall
from wastesheets.sources.file_lists import AuditedFile
from wastesheets.spreadsheet.cells import Cell

SAMPLES = Path(__file__).parents[1] / "samples"
EXPECTED = json.loads((SAMPLES / "expected.json").read_text())
TAB = "4D1 CH4-2"


@cache
def audited(path, *ignore):
    return audit_file(SAMPLES / path, options("formualizer", "AR5", ignore))


def drawn(reading, cells):
    return sheet_picture(reading.grid, cells, reading.located_rows)


def audit_page(audits):
    return page_of([illustrated(one) for one in audits])


def page(*audits):
    return lxml.html.fromstring(audit_page(audits))


def texts(element, path):
    return [" ".join(found.text_content().split()) for found in element.xpath(path)]


def changed(tmp_path, change):
    workbook = openpyxl.load_workbook(SAMPLES / "typed-over-formula.xlsx")
    change(workbook[TAB])
    workbook.save(tmp_path / "changed.xlsx")
    return audited(tmp_path / "changed.xlsx")


def finding(kind, gg, severity="error"):
    impact = Impact("4D1", "CH4", gg, gg and 28 * gg)
    return Finding("formula-wrong", severity, "Somewhere", "Wrong.", (), (impact,), kind)


def chart(witnesses, *findings):
    result = Result("4D1", "CH4", 2022, "2019", *witnesses, None, 28.0, 1)
    audit = FileAudit("made.xlsx", "AR5", results=(result,), findings=findings)
    drawn = waterfall(audit, result)
    rectangles = page(AuditedFile(audit)).xpath("//svg//rect")
    assert all(LEFT <= float(rect.get("x")) <= RIGHT for rect in rectangles)
    assert all(float(rect.get("width")) >= 2 for rect in rectangles)
    return drawn


@pytest.mark.parametrize("name", EXPECTED)
def test_the_planted_cell_is_marked_on_its_sheet(name):
    root, causes = page(audited(name)), EXPECTED[name]["cause"]
    assert texts(root, "//p[contains(@class, 'verdict')]/strong") == [
        "ERRORS FOUND" if causes else "NO ERRORS"
    ]
    assert texts(root, "//span[@class='tab']") == [tab for tab, _ in causes[:1]]
    assert texts(root, "//div[@class='bar']/b") == [address for _, address in causes[:1]]
    marked = "//td[contains(@class, 'main') or contains(@class, 'related')]"
    assert len(root.xpath(marked)) == len(causes)
    assert len(root.xpath("//svg")) == bool(causes)


def test_the_page_is_a_record_that_needs_nothing_else():
    name = "short-total.xlsx"
    root = page(audited(name))
    text = root.text_content()
    assert hashlib.sha256((SAMPLES / name).read_bytes()).hexdigest() in text
    assert all(word in text for word in ("=SUM(G11:G22)", "A total includes each row", "Signature"))
    assert len(root.xpath("//ul[contains(@class, 'passed')]/li")) == len(audited(name).audit.passed)
    assert not root.xpath("//script | //link | //*[@src]")
    assert set(root.xpath("//@href")) <= {f"#{anchor}" for anchor in root.xpath("//@id")}
    assert audit_page([audited.__wrapped__(name)]) == audit_page([audited(name)])


def test_several_files_get_an_index_and_an_unreadable_one_its_error():
    root = page(audited("clean.xlsx"), audited("absent.xlsx"))
    assert texts(root, "//table[@class='index']//td[2]") == ["NOT CHECKED", "NO ERRORS"]
    assert audited("absent.xlsx").audit.error in root.get_element_by_id("file-2").text_content()


def test_an_ignored_finding_is_counted_and_still_bridges_the_gap():
    text = page(audited("short-total.xlsx", "total-wrong")).text_content()
    assert "1 finding hidden" in text
    assert "Ignored findings, or rounding" in text


def test_witnesses_that_share_a_wrong_input_are_not_called_right():
    root = page(audited("bod-in-grams-per-day.xlsx"))
    assert texts(root, "//td[@class='state wrong']") == ["They agree, but an input is wrong"]
    assert "only an estimate" in root.text_content()


def test_text_from_the_workbook_is_escaped(tmp_path):
    def change(sheet):
        sheet["B16"] = "<script>Low & middle</script>"
        sheet["G16"] = '=IF("<i>"="",0,31000000)'

    root = page(changed(tmp_path, change))
    assert not root.xpath("//script | //i")
    assert "<script>Low & middle</script>" in texts(root, "//figure//td")


def test_a_picture_keeps_merged_cells_and_tells_of_hidden_and_omitted_rows(tmp_path):
    def change(sheet):
        sheet.merge_cells("A11:A13")
        sheet.merge_cells("A14:A16")
        sheet.row_dimensions[12].hidden = sheet.row_dimensions[16].hidden = True

    picture = drawn(changed(tmp_path, change).readings[0], [Cell(TAB, 15, 7)])
    lines = {line.number: line for line in picture.lines}
    assert list(lines) == [6, 7, 8, 9, 10, 13, 14, 15, 16, 17, 23]
    assert lines[13].gap == "Rows 11 to 12 are not shown (1 hidden in the workbook)"
    assert [(lines[row].boxes[0].text, lines[row].boxes[0].rows) for row in (13, 14)] == [
        ("Centralised aerobic plant", 1),
        ("Septic tank", 3),
    ]
    assert [row for row in lines if lines[row].is_hidden] == [16]
    area = sum(box.rows * box.columns for line in picture.lines for box in line.boxes)
    assert area == len(lines) * len(picture.letters)


def test_a_cell_outside_the_forms_gets_its_neighbourhood():
    picture = drawn(audited("clean.xlsx").readings[0], [Cell(TAB, 40, 12)])
    assert (picture.form, picture.content, picture.letters) == ("", "Empty", ["K", "L", "M"])
    assert [line.number for line in picture.lines] == list(range(36, 45))


@pytest.mark.slow
def test_every_cell_of_our_template_can_be_pictured(tmp_path):
    wastesheets.demo(tmp_path)
    reading = audited(tmp_path / "demo.xlsx").readings[0]
    columns = {(cell.tab, cell.column): cell for cell in reading.at}
    for cell in columns.values():
        lines = drawn(reading, [cell]).lines
        assert [box.mark for line in lines for box in line.boxes if box.mark] == ["main"]


def test_a_finding_without_a_cell_gets_no_picture():
    clean = audited("clean.xlsx")
    root = page(replace(clean, audit=replace(clean.audit, findings=(finding("input", None),))))
    assert not root.xpath("//figure[@class='sheet']")
    assert "by an unknown amount" in root.text_content()


def test_steps_lead_through_the_witnesses_to_an_estimate():
    findings = finding("input", 3.0), finding("formula", -4.0), finding("stale", 2.0)
    drawn = chart((10.0, 8.0, 12.0), *findings, finding("input", 5.0, "warning"))
    assert [(bar.kind, bar.end) for bar in drawn.bars] == [
        ("level", 10),
        ("step", 8),
        ("level", 8),
        ("step", 12),
        ("level", 12),
        ("guess", 9),
        ("estimate", 9),
    ]


def test_many_small_steps_are_taken_together():
    drawn = chart((40.0, 40.0, 10.0), *[finding("formula", 1.0)] * 30)
    assert [(bar.label, bar.end) for bar in drawn.bars[-2:]] == [
        ("24 smaller findings", 10),
        ("Engine", 10),
    ]


@pytest.mark.parametrize("sign", [1, -1])
def test_the_axis_is_cut_only_for_tiny_steps(sign):
    assert chart((sign * 100.01, sign * 100.01, sign * 100.0)).is_cut
    assert not chart((sign * 100.0, sign * 100.0, sign * 50.0)).is_cut


@pytest.mark.parametrize(
    ("witnesses", "cause", "ends"),
    [
        ((None, None, 5.0), finding("formula", None), [None, None, 5]),
        ((None, 7.0, 5.0), finding("formula", 2.0), [None, 7, 5, 5]),
        ((7.0, 7.0, None), finding("formula", 2.0), [7, 5, None]),
        ((-1.0, -1.0, -1.0), finding("input", -3.0), [-1, 2, 2]),
        ((0.0, 0.0, 0.0), finding("input", None), [0, None, None]),
    ],
)
def test_unknown_and_negative_figures_are_drawn_as_such(witnesses, cause, ends):
    assert [bar.end for bar in chart(witnesses, cause).bars] == ends


def test_a_total_with_nothing_to_explain_has_no_waterfall():
    assert chart((5.0, 5.0, 5.0), finding("input", 1.0, "warning")) is None
    assert chart((None, None, None), finding("input", None)) is None
