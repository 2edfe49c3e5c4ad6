"""What the page does when something goes wrong or takes long, in Chromium."""

import shutil

import pytest
from playwright.sync_api import expect

import wastesheets
from tests.support.workbooks import CLEAN, DEMO_INVENTORY
from tests.web.browser import button, check_report, check_screen, drop, link, saved
from tests.web.client import FAULTY, FINDING, soon, workers
from wastesheets.web import uploads
from wastesheets.web.runs import TaskRun
from wastesheets.web.uploads import Uploads

pytestmark = pytest.mark.slow


def test_a_stray_file_leaves_the_audit_on_screen(page, tmp_path):
    drop(page, FAULTY)
    finding = page.frame_locator("iframe").locator(".finding.error")
    expect(finding).to_contain_text(FINDING)
    (tmp_path / "empty").mkdir()
    strays = {
        "notes.pdf": (b"%PDF", "No file could be audited"),
        "torn.xlsx": (b"PK", "Nothing was checked"),
        "people.csv": (b"Year,Population\n2020,5\n", "people.csv"),
        "map.yaml": (b"format: 1\ntotals: {4B CH4: Data!A1}\n", "map.yaml is a map"),
        "empty": (None, "There is no workbook"),
    }
    for name, (data, said) in strays.items():
        if data:
            (tmp_path / name).write_bytes(data)
        drop(page, tmp_path / name)
        expect(page.locator("#auditing .error")).to_contain_text(said)
        expect(page.locator("#auditing")).to_contain_text("The audit below is the earlier one")
    expect(finding).to_contain_text(FINDING)
    check_screen(page)
    assert saved(page, tmp_path, button(page, "Annotated copy").click).stat().st_size

    page.get_by_label("Global warming potentials").select_option("AR4")
    expect(page.frame_locator("iframe").locator("main")).to_contain_text("(GWP) of AR4")
    expect(page.locator("#auditing")).to_be_empty()
    assert saved(page, tmp_path, button(page, "Repaired copy").click).stat().st_size


def test_a_download_that_was_forgotten_says_so(page, store, tmp_path):
    saved(page, tmp_path, button(page, "Download Wastewater, 2019").click)
    drop(page, FAULTY)
    expect(link(page, "Download the report")).to_be_visible()
    store.close()
    for name in ("wastewater-2019.xlsx", "Download the report", "Open the report"):
        link(page, name).click()
        failure = link(page, name).locator("xpath=../following-sibling::*[1]")
        expect(failure).to_contain_text("Not downloaded. Wastesheets no longer has this")
    button(page, "Repaired copy").click()
    expect(page.locator("#audited .outcome")).to_contain_text("no longer has this")
    assert len(page.context.pages) == 1
    check_screen(page)


def test_a_folder_shows_progress_can_be_stopped_and_is_forgotten_on_leaving(
    page, store, tmp_path, monkeypatch
):
    monkeypatch.setattr(uploads, "FILE_SIZE", uploads.FILE_SIZE._replace(most=2**20))
    drop(page, FAULTY)
    expect(page.locator("#audited h3")).to_be_visible()
    (year := tmp_path / "sent" / "2022").mkdir(parents=True)
    for name in [*(f"{n}.xlsx" for n in range(60)), "~$0.xlsx", "notes.txt"]:
        shutil.copy(CLEAN, year / name)
    (year / "huge.xlsx").write_bytes(bytes(30 * 2**20))
    drop(page, year.parent)
    expect(page.locator("#left-out")).to_contain_text(
        "sent/2022/huge.xlsx is over the limit of 1 MB"
    )
    expect(page.locator(".working")).to_contain_text("Auditing:")
    expect(page.locator("progress[value]")).to_have_attribute("max", "60")
    check_screen(page)
    button(page, "Stop").click()
    expect(page.get_by_role("status")).to_contain_text("Stopped.")
    expect(button(page, "Choose workbooks")).to_be_focused()
    soon(lambda: len(store.all(TaskRun)) == len(store.all(Uploads)) == 1 and not workers())
    expect(page.locator("#audited")).to_contain_text(FAULTY.name)
    page.reload()
    soon(lambda: not store.all(Uploads))


@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_the_other_reports_pass_the_same_checks(page, tmp_path):
    wastesheets.uncertainty(DEMO_INVENTORY, draws=1000, report=tmp_path / "uncertainty.html")
    check_report(page, tmp_path / "uncertainty.html")
    wastesheets.explain(DEMO_INVENTORY, output=tmp_path / "annex.html")
    check_report(page, tmp_path / "annex.html")
