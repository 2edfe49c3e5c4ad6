"""Real downloads. Each expected figure is as the file prints it."""

import pytest

from tests.support.workbooks import SHARED, needs_shared
from wastesheets.analysis.statistics.industries import industry_of
from wastesheets.analysis.statistics.reading import read_statistics
from wastesheets.core.errors import InputError
from wastesheets.defaults.countries import find_country

pytestmark = needs_shared

PROTEIN = "protein_kg_per_person_year"


def read(pattern, country):
    (path,) = (SHARED / "real" / "statistics").glob(pattern)
    return read_statistics(path.read_bytes(), path.name, find_country(country)).taken


@pytest.mark.parametrize(
    ("pattern", "country", "year", "expected"),
    [
        ("API_SP.POP*", "Kenya", 2000, {"population": 31_964_557}),
        ("population_gap*", "Kenya", 1950, {"population": 5_769_185}),
        ("urban_percent*", "Kenya", 1960, {"urban_fraction": 0.0823352}),
        ("protein_supply*", "Kenya", 1961, {PROTEIN: 72.95676 * 365 / 1000}),
        ("EPA*", "USA", 1990, {"population": 254e6, PROTEIN: 43.1}),
        (
            "jmp*",
            "Kenya",
            2000,
            {
                "population": 31_964_557,
                "urban_fraction": 0.19892,
                "urban_sewer_fraction": 0.30986,
                "urban_septic_fraction": 0.07026,
                "urban_latrine_fraction": 0.32615,
                "urban_other_fraction": 0.26296,
                "urban_none_fraction": 0.03077,
                "rural_sewer_fraction": 0.01627,
                "rural_septic_fraction": 0.00211,
                "rural_latrine_fraction": 0.39944,
                "rural_other_fraction": 0.36788,
                "rural_none_fraction": 0.21431,
            },
        ),
    ],
)
def test_a_download_gives_its_figures(pattern, country, year, expected):
    assert {s.key: s.figures[year] for s in read(pattern, country)} == pytest.approx(expected)


def test_crops_are_production_but_of_no_industry():
    crops = {statistic.item: statistic.figures for statistic in read("FAOSTAT*", "Mexico")}
    assert crops["Apples"][2023] == 814_533.51
    assert 1961 not in crops["Agave fibres, raw, n.e.c."]
    assert not any(map(industry_of, crops))


@pytest.mark.parametrize(
    ("pattern", "message"),
    [("EPA*", "only for .United States"), ("what_a_waste*", "no table of years")],
)
def test_a_download_of_no_use_is_refused_in_a_line_or_two(pattern, message):
    with pytest.raises(InputError, match=message) as refusal:
        read(pattern, "Kenya")
    assert len(str(refusal.value)) < 200
