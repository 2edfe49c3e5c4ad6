import pytest

from tests.support.sectors import brewery, filled

SIGNED = {"by": "The compiler", "date": "2025-03-01"}


@pytest.fixture(scope="session")
def beer(tmp_path_factory):
    """A sector of one industry and three years, of which the second is interpolated."""
    output = {"years": {2001: 1e5, 2003: 1.5e5}, "gaps": "interpolate", "source": "Brewers"}
    accepted = [
        {"rule": "not-estimated", "where": "4D2 N2O", "reason": "Nobody measures nitrogen."},
        {"rule": "unit-slip", "reason": "It fits no warning."},
    ]
    content = brewery(output, "2001-2003", accepted=[one | SIGNED for one in accepted])
    return filled(tmp_path_factory.mktemp("beer"), content)
