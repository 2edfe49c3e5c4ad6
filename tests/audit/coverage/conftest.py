import pytest

from tests.support.workbooks import CLEAN, audited, edited


@pytest.fixture
def changed(tmp_path):
    """The path of a changed copy of the clean sample, or of another workbook."""
    return lambda changes=None, edit=None, source=CLEAN: edited(
        source, tmp_path / "changed.xlsx", changes, edit
    )


@pytest.fixture
def audit_with(changed):
    return lambda *arguments, **named: audited(changed(*arguments, **named))
