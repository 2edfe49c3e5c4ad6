"""Several files of statistics together."""

import pytest

from wastesheets import InputError
from wastesheets.analysis.statistics.applying import Downloads
from wastesheets.defaults.countries import find_country


def downloads(folder, *tables):
    for n, text in enumerate(tables):
        (folder / f"{n}.csv").write_text(text)
    return Downloads(sorted(folder.iterdir()), find_country("Kenya"))


def people(**millions):
    return "Year,Population (millions)\n" + "".join(f"{y[1:]},{n}\n" for y, n in millions.items())


def test_a_step_where_two_sources_meet_is_named(tmp_path):
    found = downloads(tmp_path, people(y2019=49, y2020=50, y2021=51), people(y2019=49, y2020=52))
    assert found.country_data["population"].years == {2019: 49e6, 2020: 52e6, 2021: 51e6}
    assert "replace the earlier ones in 2020" in found.remarks[1].text
    assert "differ by +4.0% in 2020, and earlier figures are kept after" in found.remarks[1].text


def test_a_series_that_is_replaced_whole_has_no_step(tmp_path):
    found = downloads(tmp_path, people(y2019=49, y2020=50), people(y2019=51, y2020=52))
    assert "step" not in found.remarks[1].text


def test_every_refused_file_is_named_at_once(tmp_path):
    other = "Country,Year,Population\nMexico,2020,126000000\n"
    with pytest.raises(
        InputError, match=r"(?s)0\.csv has no figures for Kenya.*2\.csv has no table"
    ):
        downloads(tmp_path, other, people(y2020=50), "Nothing\n")
