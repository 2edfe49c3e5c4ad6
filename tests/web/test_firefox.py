"""The main way through the page, in Firefox. Playwright cannot drive Debian's build of it."""

import os
import subprocess
import zipfile

import pytest

from tests.support.sectors import COMPOSTING_CH4_2022, STATISTICS
from tests.web.client import soon

CSS = "css selector"
PREFERENCES = """\
user_pref("marionette.port", 0);
user_pref("browser.download.folderList", 2);
user_pref("browser.download.dir", "{folder}");
user_pref("browser.download.alwaysOpenPanel", false);
user_pref("services.settings.server", "data:,#remote-settings-dummy/v1");
"""


@pytest.fixture
def firefox(firefox_program, tmp_path):
    from marionette_driver.marionette import Marionette  # It does not import on Python 3.13.

    (profile := tmp_path / "profile").mkdir()
    (profile / "user.js").write_text(PREFERENCES.format(folder=tmp_path.as_posix()), "utf-8")
    command = [firefox_program, "--headless", "--marionette", "--no-remote", "--profile", profile]
    offline = {"HOME": str(profile), "MOZ_DISABLE_NONLOCAL_CONNECTIONS": "1"}
    quiet = dict.fromkeys(("stdout", "stderr"), subprocess.DEVNULL)
    with subprocess.Popen(command, env=os.environ | offline, **quiet) as process:
        try:
            file = profile / "MarionetteActivePort"
            driver = Marionette("127.0.0.1", int(soon(lambda: file.exists() and file.read_text())))
            driver.start_session({"strictFileInteractability": False})
            driver.timeout.implicit = 240
            yield driver
            driver.delete_session()
        finally:
            process.terminate()


def downloaded(path):
    soon(lambda: zipfile.is_zipfile(path) and not list(path.parent.glob("*.part")))
    return path


@pytest.mark.slow
def test_from_statistics_to_the_submission(firefox, client, tmp_path):
    def find(selector):
        return firefox.find_element(CSS, selector)

    firefox.navigate(f"http://127.0.0.1:{client.port}/")
    (statistics := tmp_path / "kenya.csv").write_text(STATISTICS)
    typing = {"country": "Kenya", "first": "2021", "last": "2022", "climate": "Dry tropical"}
    for name, text in typing.items():
        find(f"#new-{name}").send_keys(text)
    find("#new input[type=file]").send_keys(str(statistics))
    assert "kenya.csv" in find("#new .chosen li").text
    find("#new > button").click()
    assert find("#start .message").text.startswith("Ready")

    find("#files").send_keys(str(downloaded(tmp_path / "Kenya-waste-2021-2022.xlsx")))
    assert "No errors" in find("#audited .state").text
    find("[data-shows]").click()
    top = "return document.querySelector('.report-bar').getBoundingClientRect().top"
    soon(lambda: abs(firefox.execute_script(top)) < 1)
    firefox.switch_to_frame(find("iframe"))
    assert "4B Biological treatment" in find(".categories").text
    assert str(COMPOSTING_CH4_2022) in find("main").text
    assert find("#file-1-not-estimated").text == "Still to enter"
    firefox.switch_to_frame()

    find("[data-opens=submission]").click()
    find(".panel form > button").click()
    assert find(".panel .message").text.startswith("Ready")
    names = zipfile.ZipFile(downloaded(tmp_path / "Kenya-submission-2021-2022.zip")).namelist()
    assert {"Kenya-waste-chapter-2021-2022.docx", "crt/Kenya-CRT-2022.xlsx"} < set(names)
