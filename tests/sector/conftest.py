import pytest

from tests.support.sectors import Places, brewery, filled

OUTPUT = {"years": {2002: 1e5, 2004: 1.2e5}, "gaps": "hold", "source": "Brewers; 2004: a census"}


@pytest.fixture(scope="session")
def beer(tmp_path_factory):
    """A sector of five years and one industry."""
    return filled(tmp_path_factory.mktemp("beer"), brewery(OUTPUT, "2001-2005"))


@pytest.fixture(scope="session")
def places(beer):
    return Places(beer)
