"""Volume 1's worked examples, all of Finland. `finland_2016.csv` has the rows that 2019 prints."""

import csv
from pathlib import Path

import pytest

from tests.support.national import FINLAND_2003, finland
from tests.support.workbooks import needs_shared
from wastesheets.analysis.key_categories.national import Category
from wastesheets.analysis.key_categories.ranking import rankings
from wastesheets.methods import key_categories as equations

HALF_A_DIGIT = 0.00051


def printed(table):
    with (Path(__file__).parent / "finland_2016.csv").open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if row["table"] == table]


def ranking(categories, edition, kind, approach=1):
    return next(r for r in rankings(categories, edition, True, approach) if r.kind == kind).rows


@needs_shared
@pytest.mark.parametrize(("table", "kind", "count"), [("4.5", "level", 31), ("4.6", "trend", 32)])
def test_the_assessments_of_2019(table, kind, count):
    # The printed assessments leave out indirect CO2, though the printed totals include it.
    categories = [one for one in finland(2016) if one.sector != "Other"]
    keys = [row for row in ranking(categories, "2019", kind) if row.is_key]
    assert len(keys) == count
    for row, expected in zip(keys, printed(table), strict=True):
        assert row.category.latest == pytest.approx(float(expected["latest"]), abs=0.051)
        for name in ("assessment", "contribution", "cumulative"):
            assert getattr(row, name) == pytest.approx(float(expected[name]), abs=HALF_A_DIGIT)


@needs_shared
def test_the_trends_of_2006():
    categories = finland(2003)
    rows = {id(row.category): row for row in ranking(categories, "2006", "trend")}
    assert sum(row.assessment for row in rows.values()) == pytest.approx(0.531, abs=HALF_A_DIGIT)
    with FINLAND_2003.open(encoding="utf-8") as file:
        for category, expected in zip(categories, csv.DictReader(file), strict=True):
            row = rows[id(category)]
            assert row.assessment == pytest.approx(float(expected["trend"]), abs=HALF_A_DIGIT)
            # Its estimates are rounded to whole Gg too, which moves a share by up to 0.00002.
            share = pytest.approx(float(expected["contribution"]), abs=0.00052)
            assert row.contribution == share
    assert sum(row.is_key for row in rows.values()) == 24  # Its 24th row is the first past 0.95.


def test_approach_2_weighs_by_uncertainty_and_stops_at_90_per_cent():
    sizes = {"a": (0, 700, 2), "b": (100, 200, 25), "c": (-100, -100, 36)}
    categories = [Category(name, "", "CO2", *figures) for name, figures in sizes.items()]
    level = ranking([*categories, Category("d", "", "CO2", 50, 0, 90)], "2019", "level", 2)
    assert [(row.category.code, row.is_key) for row in level] == [
        *(("b", True), ("c", True), ("a", True), ("d", False))
    ]
    assert [row.contribution for row in level] == pytest.approx([0.5, 0.36, 0.14, 0])
    trend = ranking([*categories, Category("d", "", "CO2", 50, 50, 90)], "2019", "trend", 2)
    assert [row.assessment for row in trend[:2]] == pytest.approx([100 / 800 * 25, 700 / 800 * 2])
    assert (
        equations.key_count([0.6, 0.3, 0.1], 2) == 2
        and equations.key_count([0.6, 0.3, 0.1], 1) == 3
    )


def test_a_total_that_does_not_change_still_ranks_its_parts():
    assert equations.contributions(equations.trends_2019([10, 30], [20, 20])) == [0.5, 0.5]
