"""A compiler's whole cycle on the page, in Chromium."""

import re
import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.support.sectors import (
    COMPOSTING_CH4_2022,
    PER_TONNE,
    STATISTICS,
    brewery,
    by_year,
    filled,
)
from tests.support.workbooks import CLEAN_TOTALS, ROOT, audited, totals
from tests.web.browser import (
    button,
    check_report,
    check_screen,
    drop,
    is_in_view,
    link,
    saved,
    tab_to,
)
from tests.web.client import FAULTY, FINDING

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning"),
]


def test_from_dropped_statistics_to_the_trend_and_what_is_still_to_enter(page, tmp_path):
    check_screen(page)
    expect(page.get_by_label("Workbook", exact=True)).to_have_value("sector")
    page.get_by_label("Country", exact=True).fill("Malawi")
    expect(page.locator("#new-like optgroup option").first).to_have_text("Kenya")
    page.get_by_label("Country", exact=True).fill("KEN")
    expect(page.get_by_label("Similar country")).to_be_hidden()
    page.locator("#new-first").fill("2021")
    page.locator("#new-last").fill("2022")
    page.get_by_label("Climate").select_option("dry tropical")
    with zipfile.ZipFile(download := tmp_path / "API_download.zip", "w") as archive:
        archive.writestr("API_Kenya.csv", STATISTICS)
        archive.writestr("Metadata_Country_API_Kenya.csv", "Country Code,Region\n")
    (stray := tmp_path / "notes.pdf").write_bytes(b"%PDF")
    drop(page, download, stray, on="#new")
    expect(page.locator("#new .chosen")).to_have_text("API_download.zipRemove")
    expect(page.locator("#new .refused")).to_contain_text("notes.pdf does not fit here")
    started = saved(page, tmp_path, button(page, "Make the workbook").click)
    assert started.name == "Kenya-waste-2021-2022.xlsx"
    expect(page.locator("#start .outcome")).to_contain_text("API_Kenya.csv")
    expect(page.get_by_role("status")).to_contain_text("Still to enter")
    check_screen(page)

    drop(page, started)
    report = page.frame_locator("iframe")
    expect(report.locator(".categories tbody th[scope=row]")).to_contain_text(
        ["4A Solid waste disposal", "4B Biological treatment", "4D1 Domestic wastewater"]
    )
    expect(report.locator(".bars > div")).to_have_count(2)
    composting = report.get_by_role("row", name="4B CH4 2022").first
    expect(composting).to_contain_text(str(COMPOSTING_CH4_2022))
    link(report, "Still to enter").click()
    expect(report.get_by_role("heading", name="Still to enter")).to_be_in_viewport()
    expect(report.locator(".short").first).to_contain_text("4C data")
    assert page.locator("#audited li button").all_inner_texts() == [
        f"{title}\n{joint} {started.name}"
        for title, joint in [("Annotated copy", "of")]
        + [(title, ":") for title in ("Submission", "Reporting tables", "More years or rows")]
    ]
    check_screen(page)
    record = saved(page, tmp_path, link(page, "Download the report").click)
    assert record.name == "Kenya-audit-2021-2022.html"
    check_report(page, record)


def test_next_year_gets_its_column_and_the_submission_its_recalculation(page, tmp_path):
    old = filled(tmp_path, brewery({"years": {2020: 1000, 2021: 1000}}, "2020-2021"), "kenya")
    (tmp_path / "now").mkdir()
    new = filled(
        tmp_path / "now", brewery({"years": {2020: 1000, 2021: 1500}}, "2020-2021"), "kenya"
    )
    drop(page, new)
    button(page, re.compile("^Submission")).click()
    drop(page, old, on=page.get_by_role("group", name="Last year's file"))
    check_screen(page)
    handed_in = saved(page, tmp_path, button(page, "Download the submission").click)
    assert handed_in.name == "Kenya-submission-2020-2021.zip"
    with zipfile.ZipFile(handed_in) as archive:
        assert {"Kenya-waste-chapter-2020-2021.docx", "crt/Kenya-CRT-2021.xlsx"} < {
            *archive.namelist()
        }
        book = openpyxl.load_workbook(archive.open("Kenya-recalculations-2020-2021.xlsx"))
    figures = [v for sheet in book for row in sheet.values for v in row if isinstance(v, float)]
    assert pytest.approx(500 * PER_TONNE) in figures
    expect(page.locator(".panel .outcome")).to_contain_text("“National totals”")
    check_screen(page)

    button(page, "More years or rows").click()
    expect(page.locator(".panel").get_by_label("First year")).to_have_value("2020")
    page.locator(".panel").get_by_label("Last year", exact=True).fill("2022")
    (beer := tmp_path / "beer.csv").write_text("Year,Beer production (t)\n2021,1500\n2022,1600\n")
    drop(page, beer, on=page.locator(".panel").get_by_role("group", name="Statistics files"))
    check_screen(page)
    longer = saved(page, tmp_path, button(page, "Download the copy").click)
    assert longer.name == "Kenya-waste-2020-2022.xlsx"
    assert by_year(audited(longer), "4D2 CH4")[2022] == pytest.approx(1600 * PER_TONNE)

    # What was handed in is what a reviewer drops: only its reporting tables are audited.
    drop(page, handed_in)
    expect(page.locator("#audited h3")).to_contain_text("2 files, 0 with errors, 0 not checked")


def test_an_edition_is_converted(page, tmp_path):
    drop(page, ROOT / "tests" / "stored" / "waste-1996-format-1.xlsx")
    button(page, "Convert the edition").click()
    page.get_by_label("Convert to").select_option("2006")
    converted = saved(page, tmp_path, button(page, "Download the converted").click)
    assert "IPCC2006" in converted.name
    assert "4D1 CH4-3" in openpyxl.load_workbook(converted, read_only=True).sheetnames
    expect(page.locator(".totals")).to_contain_text("4D1 CH4 (was 6B2) Domestic wastewater")
    check_screen(page)


def test_from_a_blank_through_a_finding_to_its_repair(page, tmp_path):
    blank = saved(page, tmp_path, button(page, "Download Wastewater, 2019").click)
    assert blank.name == "wastewater-2019.xlsx"
    assert "4D1 CH4-2" in openpyxl.load_workbook(blank, read_only=True).sheetnames

    drop(page, FAULTY)
    report = page.frame_locator("iframe")
    expect(report.locator(".finding.error")).to_contain_text(FINDING)
    expect(report.locator(".waterfall svg")).to_be_visible()
    expect(page.get_by_role("status")).to_contain_text("Errors found. 1 error")
    cell = report.locator(".finding.error td.main")
    expect(cell).to_contain_text("31,000,000")
    page.evaluate("(y) => scrollBy(0, y - 300)", cell.bounding_box()["y"])
    assert is_in_view(page, cell)
    for frame in page.frames:
        assert frame.evaluate("document.documentElement.scrollWidth") <= 360
    record = saved(page, tmp_path, link(page, "Download the report").click)
    assert FINDING in record.read_text(encoding="utf-8")
    check_report(page, record)

    repaired = saved(page, tmp_path, button(page, "Repaired copy").click)
    assert repaired.name == "typed-over-formula-repaired.xlsx"
    expect(page.locator("#audited")).to_contain_text("and is now =C16*D16*E16*F16")
    check_screen(page)

    drop(page, repaired, on="iframe")
    expect(report.locator(".verdict")).to_contain_text("NO ERRORS")
    expect(report.locator("h1")).to_contain_text(repaired.name)
    assert totals(audited(repaired)) == pytest.approx(CLEAN_TOTALS)
    expect(button(page, "Repaired copy")).to_have_count(0)

    button(page, "Reporting tables").click()
    page.locator(".panel").get_by_label("Country").fill("Kenya")
    page.locator(".panel").get_by_label("Year").fill("2022")
    tables = saved(page, tmp_path, button(page, "Download the tables").click)
    assert tables.name == "Kenya-CRT-2022.xlsx"
    assert "Table5.D" in openpyxl.load_workbook(tables, read_only=True).sheetnames


def test_the_keyboard_alone_starts_a_workbook_and_audits(page, tmp_path):
    typing = {"forms": "Landfills, 2006", "country": "India", "climate": "Dry tr", "year": "2022"}
    typing |= {"population": "1,41,71,73,173", "growth": "2.5%"}
    for name, text in typing.items():
        tab_to(page, page.locator(f"#new-{name}"))
        page.keyboard.type(text)
    expect(page.get_by_label("Protein supply")).to_be_hidden()
    started = saved(page, tmp_path, lambda: page.keyboard.press("Enter"))
    assert started.name == "India-landfill-IPCC2006-2022.xlsx"
    expect(page.get_by_role("status")).to_contain_text("with 1,417,173,173 people")
    expect(page.locator("#start .outcome")).to_contain_text("dry tropical", ignore_case=True)
    expect(page.locator("#start .outcome")).to_contain_text("2.5%")

    with page.expect_file_chooser() as chooser:
        tab_to(page, button(page, "Choose workbooks"))
        page.keyboard.press("Enter")
    chooser.value.set_files(FAULTY)
    expect(page.get_by_role("heading", name="The audit is done")).to_be_focused()
    tab_to(page, link(page, "1 error"))
    page.keyboard.press("Enter")
    expect(page.frame_locator("iframe").locator(".finding.error h3")).to_be_in_viewport()
