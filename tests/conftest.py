import os

import pytest
from hypothesis import settings

import wastesheets

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The demo workbook. Tests copy it before they change it."""
    folder = tmp_path_factory.mktemp("demo")
    wastesheets.demo(folder)
    return folder / "demo.xlsx"


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs LibreOffice, so there a test that skips for want of it has failed."""
    report = yield
    is_required = os.environ.get("WASTESHEETS_REQUIRE_LIBREOFFICE")
    if is_required and report.skipped and "LibreOffice" in str(report.longrepr):
        report.outcome = "failed"
    return report
