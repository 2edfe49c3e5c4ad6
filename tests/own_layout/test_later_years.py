"""Last year's map, on a workbook that has gained a year."""

import pytest

from tests.support.own_layouts import NATIONAL, NATIONAL_2021, NATIONAL_MAP, grid_of, mapped
from wastesheets.own_layout.later_years import extended, later_years
from wastesheets.own_layout.map_file import parse_map
from wastesheets.own_layout.mapped_audit import MappedAuditor
from wastesheets.own_layout.structure import Structure
from wastesheets.render.verdict import verdict

UNTIL_2020 = NATIONAL_MAP.replace(":F", ":E")


def test_a_year_that_the_map_leaves_out_is_named_and_the_verdict_stays_open():
    audit = mapped(grid_of(NATIONAL), UNTIL_2020)
    (finding,) = audit.findings
    assert (verdict(audit).state, finding.rule) == ("open", "map-incomplete")
    assert "also has totals for 2021" in finding.message


def test_a_spare_year_with_no_figures_is_not_missed():
    empty = {f"Data!F{row}" for row in range(2, 8)}
    grid = grid_of({cell: value for cell, value in NATIONAL.items() if cell not in empty})
    assert later_years(parse_map(UNTIL_2020.encode(), "map.yaml"), Structure(grid)) == []


@pytest.mark.parametrize("years", ["Data!C1:E1", "2018-2020"])
def test_the_extended_map_gives_the_new_years_worked_totals(years):
    grid, text = grid_of(NATIONAL), UNTIL_2020.replace("Data!C1:E1", years)
    longer = extended(parse_map(text.encode(), "map.yaml"), Structure(grid), 2021)
    audit = MappedAuditor(grid, "own.xlsx", longer, "AR5").audit()
    assert verdict(audit).state == "right"
    assert {r.name: r.engine for r in audit.results if r.year == 2021} == pytest.approx(
        NATIONAL_2021
    )
