"""A reviewer's ways through the page, in Chromium."""

import re
import shutil

import openpyxl
import pytest
import yaml
from playwright.sync_api import expect

import wastesheets
from tests.support import own_layouts
from tests.support.own_layouts import NATIONAL, NATIONAL_2021, across
from tests.support.sectors import brewery, filled
from tests.support.years import industry
from tests.web.browser import (
    WIDE,
    button,
    check_report,
    check_screen,
    drop,
    is_in_view,
    link,
    saved,
)
from wastesheets.spreadsheet.formula.tokens import shifted

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning"),
]


def tables(folder, name, tonnes):
    source = filled(folder, brewery({"years": tonnes}, "2019-2021"), name)
    return wastesheets.export(source, to="crt", output=folder / name)


def test_a_zip_is_audited_its_questions_downloaded_and_two_are_compared(page, tmp_path):
    old = tables(tmp_path, "2023", {2019: 1000, 2020: 1000, 2021: 1100})
    new = tables(tmp_path, "2024", {2019: 1000, 2020: 1100, 2021: 9000})
    zipped = shutil.make_archive(new, "zip", new)
    drop(page, zipped)
    expect(page.locator("#audited h3")).to_contain_text("3 files, 0 with errors, 0 not checked")
    expect(page.locator("#audited li button")).to_have_count(0)
    expect(page.frame_locator("iframe").locator("main")).to_contain_text("by the tables' own rows")
    expect(page.frame_locator("iframe").locator("main")).not_to_contain_text("by the IPCC equ")
    questions = saved(page, tmp_path, link(page, "Download the questions").click)
    assert questions.name == "Kenya-questions-2019-2021.xlsx"
    assert "in 2020 (+718%)" in openpyxl.load_workbook(questions).active["E5"].value  # 9000 / 1100
    inner = saved(page, tmp_path, link(page.frame_locator("iframe"), "as a workbook").click)
    assert inner.name == questions.name
    check_screen(page)
    check_report(page, saved(page, tmp_path, link(page, "Download the report").click))

    drop(page, old, on=page.get_by_role("group", name="Earlier submission"))
    expect(page.locator("#compare .chosen").first).to_contain_text("2023 (3 files)")
    drop(page, zipped, on=page.get_by_role("group", name="Later submission"))
    button(page, "Compare").click()
    row = page.locator(".totals").get_by_role("row", name="2020 5.D.2 CH4 Industrial wastewater")
    expect(row).to_contain_text("+10.00")
    expect(page.locator(".totals")).not_to_contain_text("5.D.1")
    expect(page.locator("#compare .outcome")).to_contain_text("No total changed in 2019")
    check_screen(page)
    table = saved(page, tmp_path, page.locator("#compare .outcome a").click)
    assert table.name == "Kenya-comparison-2019-2021.xlsx"
    expect(page.locator("#audited h3")).to_be_visible()


@pytest.mark.parametrize("count", [3, 21], ids=["in full", "in brief"])
def test_a_folders_report_names_the_file_in_view_and_the_way_back(page, tmp_path, count):
    (folder := tmp_path / "sent").mkdir()
    for year in range(2001, 2001 + count):
        industry(folder, year, {"4D2 CH4-1!E11": 5} if year == 2002 else None)
    drop(page, folder)
    report, bar = page.frame_locator("iframe"), page.locator(".report-bar")
    expect(page.locator(".together")).to_contain_text(f"Kenya, 2001-{2000 + count} {count} files")
    link(page, "in sent/2002.xlsx").click()
    finding = report.locator("#file-2 .finding.error")
    expect(finding.locator("h3")).to_be_in_viewport()
    expect(bar).to_contain_text("2002.xlsx")
    page.mouse.wheel(0, 400)
    expect(finding.locator("h3")).not_to_be_in_viewport()
    assert is_in_view(page, bar)
    link(bar, "All files").click()
    expect(page.locator("#audited h3")).to_be_in_viewport()
    report.locator(".index").get_by_role("link", name="sent/2003.xlsx").click()
    expect(bar).to_contain_text("2003.xlsx")
    check_screen(page)

    record = saved(page, tmp_path, link(page, "Download the report").click)
    check_report(page, record)
    with page.context.new_page() as alone:
        alone.goto(record.as_uri())
        alone.locator(".index").get_by_role("link", name="1 error").click()
        expect(alone.locator("#file-2 .finding.error h3")).to_be_in_viewport()
        place = alone.locator("#file-2 .place")
        assert is_in_view(alone, place)
        expect(place).to_have_text("↑ All files 2002.xlsx")
        check_screen(alone)


def test_a_map_is_confirmed_on_the_sheet_and_kept_for_next_year(page, tmp_path):
    page.set_viewport_size(WIDE)
    composting = re.compile(r"(Data!.[1-3]|Factors!.[12]|Calc!.[1-4])")
    cells = {cell: value for cell, value in NATIONAL.items() if composting.fullmatch(cell)}
    drop(page, own_layouts.saved(tmp_path / "own.xlsx", cells | {"Calc!E3": 250}))
    expect(page.locator("#audited li button")).to_have_count(1)
    button(page, "Check its method with a map").click()
    button(page, "Show the map").click()
    marked = page.locator(".picture .marked")
    expect(marked).to_have_text(["2018", "2019", "2020", "2021"])
    check_screen(page)
    button(page, "This is right").click()
    expect(marked).to_have_text(["50,000", "52,000", "54,500", "56,000"])
    assert is_in_view(page, marked.first)
    page.get_by_role("cell", name="21,500").click()
    expect(page.locator(".entry.current .main input")).to_have_value("Data!C3:F3")
    page.get_by_role("cell", name="52,000").click()
    page.locator(".entry.current").get_by_label("Its unit").fill("metres")
    page.locator(".map").get_by_label("Country").fill("Kenya")
    button(page, "Confirm all").click()
    button(page, "Audit with this map").click()
    expect(page.locator(".map + .outcome")).to_contain_text("4B CH4 sheet, row 1, “Total Annual")
    page.get_by_label("Its unit").filter(visible=True).first.fill("t")
    button(page, "Audit with this map").click()
    report = page.frame_locator("iframe")
    expect(report.locator(".finding.error td.main")).to_have_text("250")
    expect(report.get_by_role("row", name="4B CH4 2021").first).to_contain_text(
        str(NATIONAL_2021["4B CH4"])
    )
    kept = saved(page, tmp_path, link(page, "Download the map").click)
    assert kept.name == "Kenya-map-2021.yaml"
    assert "guess" not in kept.read_text("utf-8")
    check_report(page, saved(page, tmp_path, link(page, "Download the report").click))

    later = {f"{k[:-2]}G{k[-1]}": v for k, v in cells.items() if k[-2] == "F"}
    later = {k: f"={shifted(v[1:], 0, 1)}" if isinstance(v, str) else v for k, v in later.items()}
    later |= across("Data", 1, "Activity data", "Unit", [2022], "G") | {"Calc!G1": 2022}
    drop(page, own_layouts.saved(tmp_path / "next.xlsx", cells | later), kept)
    expect(page.locator("#audited li")).to_contain_text(re.compile("for 2022.*Press “Change"))
    expect(page.locator("#audited .state")).to_contain_text("No clear result")
    button(page, "Change the map").click()
    expect(marked).to_have_text(["2018", "2019", "2020", "2021", "2022"])
    button(page, "Confirm all").click()
    button(page, "Audit with this map").click()
    expect(page.locator("#audited .state")).to_contain_text("No errors")
    renewed = saved(page, tmp_path, link(page, "Download the map").click)
    assert yaml.safe_load(renewed.read_bytes())["totals"]["4B CH4"][0]["cells"] == "Calc!C3:G3"


def test_a_map_is_made_from_nothing_for_a_workbook_of_one_year(page, tmp_path):
    cells = {"Sheet!A1": "Kompost", "Sheet!B1": 50_000, "Sheet!B2": 4, "Sheet!B3": "=B1*B2/1000"}
    drop(page, own_layouts.saved(tmp_path / "own.xlsx", cells))
    button(page, "Check its method with a map").click()
    button(page, "Show the map").click()
    form = page.locator(".map")
    form.get_by_label("Years", exact=True).fill("2021")
    form.get_by_label("The worksheet for a new row").select_option("waste-2006 biological_ch4")
    button(page, "Add a row").click()
    form.get_by_label("Biological Treatment System").fill("Composting")
    form.get_by_label("Total Annual amount").focus()
    page.get_by_role("cell", name="50,000").click()
    page.locator(".entry.current").get_by_label("Its unit").fill("t")
    form.get_by_label("Emission Factor").fill("4,0")
    button(page, "Add a total").click()
    form.get_by_label("Category and gas").select_option("4B CH4")
    form.get_by_label("Its cells").fill("Sheet!B3")
    page.locator(".entry.current").get_by_label("Its unit").fill("t")
    check_screen(page)
    button(page, "Audit with this map").click()
    row = page.frame_locator("iframe").get_by_role("row", name="4B CH4")
    expect(row.get_by_role("cell")).to_contain_text(["0.2", "0.2", "They agree"])
