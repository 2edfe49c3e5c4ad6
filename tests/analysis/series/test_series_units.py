"""The unit column and the title of a table of years are converted or refused, never ignored."""

import pytest

import wastesheets
from wastesheets.analysis.series.plan import plan_of
from wastesheets.analysis.series.table import parse_table
from wastesheets.inventory.yaml_file import parse_inventory

INVENTORY = b"""format: 1
wastewater-2019:
  regions: [{region: Kenya, population: 1, bod_kg_per_person_year: 13.505}]
"""
PEOPLE, BOD = "regions / Kenya / population", "regions / Kenya / bod_kg_per_person_year"


def values(text):
    tables = parse_table(text.encode(), "years.csv")
    plan = plan_of(parse_inventory(INVENTORY, "a").inventory, tables, "years.csv", False)
    return [course.values[2020] for course in plan.input_series]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"input,unit,2019,2020\n{PEOPLE},1000 persons,52000,53000", [53e6]),
        (f"input,Unidad,2019,2020\n{PEOPLE},millones,52,53\n{BOD},g/cap/day,37,40", [53e6, 14.6]),
        (f"year,{PEOPLE}\nunit,thousands\n2019,52000\n2020,53000", [53e6]),
        (
            f"Population in thousands\ninput,2019,2020\n{PEOPLE},52000,53000\n{BOD},13,14",
            [53e6, 14],
        ),
        (f"year,{PEOPLE}\n2019,52\n2020,53\n\nUnit: millions", [53e6]),
        (f"Kenya (rounded to the nearest thousand)\ninput,2019,2020\n{PEOPLE},52e6,53e6", [53e6]),
    ],
)
def test_figures_are_converted(text, expected):
    assert values(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            f"input,unit,2019,2020\n{PEOPLE},households,1,2",
            'line 2, column A: .* is in "households"',
        ),
        (f"input,unit,2019,2020\n{PEOPLE},tonnes,1,2", "cannot be converted to cap"),
        (f"In thousands\ninput,unit,2019,2020\n{PEOPLE},cap,1,2", "but the title says"),
        (f"All figures in Gg\ninput,2019,2020\n{PEOPLE},1,2", '"Gg" does not fit any input'),
    ],
)
def test_a_unit_that_cannot_be_used_is_refused(text, said):
    with pytest.raises(wastesheets.InputError, match=said):
        values(text)
