import pytest

from tests.support.workbooks import audited


@pytest.fixture
def saved(tmp_path):
    def save(data, name="book.xlsx"):
        (path := tmp_path / name).write_bytes(data)
        return path

    return save


@pytest.fixture
def audit_of(saved):
    return lambda data, name="book.xlsx", **options: audited(saved(data, name), **options)
