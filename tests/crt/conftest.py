import pytest

from tests.support.reporting import opened
from wastesheets.api import export as job


@pytest.fixture(autouse=True, scope="module")
def _open_each_file_once():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(job, "open_file", opened)
        yield
