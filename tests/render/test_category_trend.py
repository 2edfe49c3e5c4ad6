"""The report's trend by category."""

from wastesheets.audit.findings import FileAudit, Result
from wastesheets.render.category_trend import category_trend

POTENTIALS = {"CH4": 28, "N2O": 265}


def trend(*figures, last=2021):
    results = tuple(
        Result(code, gas, year, "2006", gg, gg, gg, None, POTENTIALS[gas], 1, sector_category=code)
        for code, gas, year, gg in figures
    )
    return category_trend(FileAudit("a.xlsx", "AR5", results=results, shown_year=last))


def test_gases_are_added_and_a_total_that_some_years_lack_is_named():
    found = trend(
        *[("4A", "CH4", year, gg) for year, gg in ((2020, 1), (2021, 2), (2022, 9))],
        *[("4D1", "CH4", year, 10) for year in (2020, 2021)],
        ("4D1", "N2O", 2020, None),
        ("4D1", "N2O", 2021, 1),
    )
    assert found.figures == {"4A": {2020: 28, 2021: 56}, "4D1": {2020: 280, 2021: 545}}
    assert found.sums == {2020: 308, 2021: 601}
    assert found.gaps == ["4D1 N2O (Domestic wastewater) in 2020"]


def test_parts_join_the_whole_that_earlier_years_have():
    found = trend(("4D", "CH4", 2020, 3), ("4D1", "CH4", 2021, 3), ("4D2", "CH4", 2021, 1))
    assert (found.figures, found.gaps) == ({"4D": {2020: 84, 2021: 112}}, [])


def test_there_is_none_of_one_year_or_with_a_total_twice():
    assert trend(("4A", "CH4", 2021, 1)) is None
    assert trend(("4A", "CH4", 2020, 1), *[("4A", "CH4", 2021, 1)] * 2) is None
