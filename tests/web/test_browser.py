"""The whole way, in Chromium."""

import os
import shutil

import openpyxl
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.workbooks import CLEAN, CLEAN_TOTALS, audited, totals
from tests.web.client import FAULTY, FINDING, soon, workers
from wastesheets.web import uploads
from wastesheets.web.runs import TaskRun
from wastesheets.web.uploads import Uploads

MILLISECONDS = 60_000


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        give_up = pytest.fail if os.environ.get("WASTESHEETS_REQUIRE_CHROMIUM") else pytest.skip
        give_up("Chromium is not installed (no chromium on the PATH)")
    expect.set_options(timeout=MILLISECONDS)
    with sync_playwright() as playwright:
        flags = ["--disable-gpu", "--disable-quic", "--disable-sync"]
        yield playwright.chromium.launch(executable_path=chromium, args=flags)


@pytest.fixture
def page(browser, client):
    """On a narrow screen. No script may fail, and nothing may be asked of another address."""
    address, faults = f"http://127.0.0.1:{client.port}/", []
    with browser.new_context(viewport={"width": 360, "height": 740}) as context:
        context.set_default_timeout(MILLISECONDS)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Content Security" in line.text and faults.append(line))
        page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent))
        page.goto(address)
        yield page
    assert faults == []


def drop(page, *paths, on="#drop"):
    """As from the desktop: the browser itself makes the events."""
    page.locator(on).evaluate("place => place.scrollIntoView()")
    box, tools = page.locator(on).bounding_box(), page.context.new_cdp_session(page)
    data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    for kind in ("dragEnter", "dragOver", "dragOver", "drop"):
        event = {"type": kind, "x": box["x"] + 50, "y": box["y"] + 50, "data": data}
        tools.send("Input.dispatchDragEvent", event)


def saved(page, folder, act):
    with page.expect_download() as download:
        act()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def button(page, name):
    return page.get_by_role("button", name=name)


def tab_to(page, control):
    for _ in range(30):
        page.keyboard.press("Tab")
        if control.evaluate("control => control === document.activeElement"):
            return
    pytest.fail(f"The keyboard does not reach {control}")


@pytest.mark.slow
def test_from_a_blank_through_a_finding_to_its_repair(page, tmp_path):
    blank = saved(page, tmp_path, button(page, "Download Wastewater, 2019").click)
    assert blank.name == "wastewater-2019.xlsx"
    assert "4D1 CH4-2" in openpyxl.load_workbook(blank, read_only=True).sheetnames

    drop(page, FAULTY)
    report = page.frame_locator("iframe")
    expect(report.locator(".finding.error")).to_contain_text(FINDING)
    expect(report.locator(".finding.error td.main")).to_contain_text("31,000,000")
    expect(report.locator(".waterfall svg")).to_be_visible()
    expect(page.get_by_role("status")).to_contain_text("Errors found. 1 error")
    for frame in page.frames:
        assert frame.evaluate("document.documentElement.scrollWidth") <= 360
    record = saved(page, tmp_path, page.get_by_role("link", name="Download the report").click)
    assert FINDING in record.read_text(encoding="utf-8")

    repaired = saved(page, tmp_path, button(page, "Repaired copy").click)
    assert repaired.name == "typed-over-formula-repaired.xlsx"
    expect(page.locator("#audited")).to_contain_text("and is now =C16*D16*E16*F16")

    drop(page, repaired, on="iframe")
    expect(report.locator(".verdict")).to_contain_text("NO ERRORS")
    expect(report.locator("h1")).to_contain_text(repaired.name)
    assert totals(audited(repaired)) == pytest.approx(CLEAN_TOTALS)

    page.get_by_text("Reporting tables", exact=True).click()
    tables = saved(page, tmp_path, button(page, "Download the tables").click)
    assert "Table5.D" in openpyxl.load_workbook(tables, read_only=True).sheetnames


@pytest.mark.slow
def test_the_keyboard_alone_audits_and_starts_a_workbook(page, tmp_path):
    (torn := tmp_path / "torn.xlsx").write_bytes(b"PK")
    with page.expect_file_chooser() as chooser:
        tab_to(page, button(page, "Choose workbooks"))
        page.keyboard.press("Enter")
    chooser.value.set_files(torn)
    expect(page.get_by_role("heading", name="The audit is done")).to_be_focused()
    expect(page.get_by_role("status")).to_contain_text("Not checked. torn.xlsx")

    typing = {"forms": "Landfills, 2006", "country": "Kenya", "year": "2022"}
    typing |= {"population": "54 000 000", "climate": "Dry tr", "growth": "2,5"}
    for name, text in typing.items():
        tab_to(page, page.locator(f"#new-{name}"))
        page.keyboard.type(text)
    expect(page.get_by_label("Protein supply")).to_be_hidden()
    started = saved(page, tmp_path, lambda: page.keyboard.press("Enter"))
    assert started.name == "kenya-2022-landfill-2006.xlsx"
    expect(page.get_by_role("status")).to_contain_text("with 54,000,000 people. Still to enter")
    expect(page.locator("#start .outcome")).to_contain_text("dry tropical", ignore_case=True)
    expect(page.locator("#start .outcome")).to_contain_text("2.5%")


@pytest.mark.slow
def test_a_folder_shows_progress_can_be_stopped_and_is_forgotten_on_leaving(
    page, store, tmp_path, monkeypatch
):
    monkeypatch.setattr(uploads, "FILE_SIZE", uploads.FILE_SIZE._replace(most=2**20))
    (year := tmp_path / "sent" / "2022").mkdir(parents=True)
    for name in [*(f"{n}.xlsx" for n in range(60)), "~$0.xlsx", "notes.txt"]:
        shutil.copy(CLEAN, year / name)
    (year / "huge.xlsx").write_bytes(bytes(30 * 2**20))
    drop(page, year.parent)
    expect(page.locator("#left-out")).to_contain_text("2022 - huge.xlsx is over the limit of 1 MB")
    expect(page.locator(".working")).to_contain_text("Auditing:")
    expect(page.locator("progress[value]")).to_have_attribute("max", "60")
    button(page, "Stop").click()
    expect(page.get_by_role("status")).to_have_text("Stopped.")
    expect(button(page, "Choose workbooks")).to_be_focused()
    soon(lambda: not store.all(TaskRun) and not workers())
    assert store.all(Uploads)
    page.reload()
    soon(lambda: not store.all(Uploads))
