"""Each line of a table of years chooses how its gaps are filled."""

import csv
import io

import pytest
from pytest import approx

from tests.analysis.series.test_series_table import (
    PEOPLE,
    PROTEIN,
    planned,
    refusal,
    values,
    workbook,
)
from wastesheets import WastesheetsWarning
from wastesheets.analysis.series.gaps import says_filled
from wastesheets.analysis.series.plan import plan_of
from wastesheets.analysis.series.table import parse_table
from wastesheets.core.notation import Key
from wastesheets.inventory.model import Inventory

HEAD = "input,gaps,follows,1990,1991,1992,1993,1994\n"
GDP = "GDP,,,4,5,8,10,20\n"
NO = Key(("NO",))


def turned(table):
    return "\n".join(map(",".join, zip(*csv.reader(io.StringIO(table)), strict=True)))


@pytest.mark.parametrize("way", [str, turned])
@pytest.mark.parametrize(
    ("choice", "figures", "last"),
    [
        ("hold,", [30, 30, 35, 40, 40], "Held as it is in 1993"),
        ("Trend,", [25, 30, 35, 40, 45], "Extended by the trend from 1993"),
        # The ratios to GDP are 6 in 1991 and 4 in 1993.
        ("surrogate,gdp", [24, 30, 40, 40, 80], "Scaled by the surrogate GDP from 1993"),
        ("overlap,GDP", [20, 30, 40, 40, 100], "By overlap with GDP"),
    ],
)
def test_each_technique_fills_and_names_itself(choice, figures, last, way):
    table = f"{HEAD}{PEOPLE},{choice},,30,,40,\n{GDP * ('gdp' in choice.lower())}"
    (series,) = planned(way(table)).input_series
    assert list(series.values.values()) == approx(figures)
    assert list(series.filled) == [1990, 1992, 1994]
    assert series.filled[1994] == last
    assert all(map(says_filled, series.filled.values()))


def test_the_flag_is_for_the_lines_that_name_no_technique():
    table = f"{HEAD}{PEOPLE},hold,,,1,,,\n{PROTEIN},,,1,,,,5\n"
    assert list(values(table, interpolate=True)[PROTEIN].values()) == [1, 2, 3, 4, 5]
    (line,) = refusal(table)
    assert f"{PROTEIN} has a gap in 1991 to 1993" in line


def test_a_key_a_choice_and_empty_hold_until_the_next_entry():
    basis = "effluent_nitrogen / Latrine dry / nitrogen_basis"
    table = f"{HEAD}{PEOPLE},,,,NO,,2,3\n{PROTEIN},,,empty,,5,6,7\n{basis},,,own,,national,,\n"
    found = [list(series.values()) for series in values(table, interpolate=True).values()]
    assert found == [[NO, NO, NO, 2, 3], [None, None, 5, 6, 7], ["own"] * 2 + ["national"] * 3]


def test_a_followed_line_is_filled_first_wherever_it_stands():
    table = f"{HEAD}{PROTEIN},surrogate,{PEOPLE.upper()},1,,,,\n{PEOPLE},trend,,10,,30,,\n"
    assert list(values(table)[PROTEIN].values()) == approx([1, 2, 3, 4, 5])


def test_a_tab_of_followed_lines_adds_no_years():
    inputs = [["input", "gaps", "follows", 1990, 1991], [PEOPLE, "surrogate", "GDP", None, 10]]
    statistics = [["In millions"], ["", 1960, 1990, 1991], ["GDP", 1, 4, 5], ["Exports", 1, 1, 1]]
    assert values(workbook(A=inputs, B=statistics)) == {PEOPLE: {1990: 8, 1991: 10}}


def test_a_followed_line_that_may_be_a_misspelt_input_is_named():
    table = f"{HEAD}{PROTEIN},overlap,regions / peple,1,,,,\nregions / peple,,,1,1,1,1,1\n"
    with pytest.warns(WastesheetsWarning, match="is not an input. It is used only to fill"):
        planned(table)


def test_an_input_that_is_filled_backwards_starts_with_the_landfills_lines():
    assert planned(f"{HEAD}deposits / msw_gg,hold,,1,,,,\n{PEOPLE},hold,,,,5,,\n").years[0] == 1990


@pytest.mark.parametrize(
    ("lines", "why"),
    [
        (f"{PEOPLE},linear,,1,,,,", "Write interpolate, hold, trend, surrogate or overlap."),
        (f"{PEOPLE},surrogate,,1,,,,", "needs a line to follow"),
        (f"{PEOPLE},hold,GDP,1,,,,\n{GDP}", "Write surrogate or overlap"),
        (f"{PEOPLE},overlap,GNP,1,,,,", "no line of the table has that name"),
        (f"{PEOPLE},overlap,{PEOPLE},1,,,,", "follows itself"),
        (f"{PEOPLE},overlap,GDP,1,,,,\nGDP,overlap,{PEOPLE},1,,,,", "a line that follows it"),
        (f"{PEOPLE},surrogate,GDP,1,,,,\nGDP,,,1,1,NE,,1", "no number in 1992 to 1993"),
        (f"{PEOPLE},surrogate,GDP,1,,,,\nGDP,,,0,1,1,1,1", "a number other than 0 in 1990"),
        (f"{PEOPLE},overlap,GDP,1,,,,\nGDP,,,,1,1,1,1", "no year in which both have a number"),
        (f"{PEOPLE},overlap,GDP,1,,,,\n{GDP}{GDP}", "GDP is also at line 3"),
        (f"{PEOPLE},hold,,1,,,,\n{GDP}", '"GDP" is not an input'),
        (f"{PEOPLE},hold,,1,lots,,,", "neither a number nor a notation key"),
        ("activity / to_swds_fraction,trend,,0.7,0.8,,,", "up to 1.1 in 1994"),
    ],
)
def test_what_cannot_be_filled_is_refused_in_one_line(lines, why):
    (line,) = refusal(f"{HEAD}{lines}\n")
    assert why in line


def test_a_file_of_other_statistics_gives_a_line_for_each_kind_of_fault():
    rows = "".join(f"Country {n},,,1,2,3,4,5\n" for n in range(500))
    (line,) = refusal(HEAD + rows)
    assert "There are 499 more of this kind, such as line 3, column A (Country 1); " in line


def shares(sets, lines, year):
    inventory = Inventory.model_validate({"format": 1} | sets)
    tables = parse_table(f"input,gaps,1990,1991,1992\n{lines}".encode(), "t")
    return [series.values[year] for series in plan_of(inventory, tables, "t", False).input_series]


def landfill(**tables):
    settings = [{"first_year": 1985, "last_year": 1995, "option": "bulk"}]
    return {"landfill-2019": {"settings": settings, **tables}}


def test_filled_site_shares_take_what_the_entered_and_the_inventorys_leave():
    sets = landfill(site_shares=[{"year": 1985, "uncategorised_fraction": 0.2}])
    lines = (
        "site_shares / managed_anaerobic_fraction,,0.2,0.3,0.5\n"
        "site_shares / unmanaged_deep_fraction,hold,0.4,,\n"
        "site_shares / unmanaged_shallow_fraction,hold,0.2,,\n"
    )
    assert shares(sets, lines, 1992) == approx([0.5, 0.2, 0.1])


def test_an_income_groups_share_counts_once_and_its_pathways_are_a_whole_of_their_own():
    pairs = [("Sewer", "Urban"), ("Pit", "Urban"), ("Pit", "Rural")]
    sets = {"wastewater-2019": {"pathways": [{"pathway": p, "income_group": g} for p, g in pairs]}}
    lines = (
        "pathways / Sewer / Urban / group_fraction,hold,0.4,,\n"
        "pathways / Pit / Urban / group_fraction,hold,0.4,,\n"
        "pathways / Pit / Rural / group_fraction,,0.6,0.55,0.5\n"
        "pathways / Sewer / Urban / utilisation_fraction,trend,0.6,0.9,\n"
        "pathways / Pit / Urban / utilisation_fraction,trend,0.4,0.1,\n"
        "pathways / Pit / Rural / utilisation_fraction,hold,1,,\n"
    )
    # The trends give 1.2 and 0.
    assert shares(sets, lines, 1992) == approx([0.5, 0.5, 0.5, 1, 0, 1])


@pytest.mark.parametrize(("food", "paper"), [("0.5", 0.2), ("0.9", 0.1)])
def test_shares_that_list_a_part_of_the_whole_are_only_kept_below_one(food, paper):
    lines = f"activity / food_fraction,,0.4,0.4,{food}\nactivity / paper_fraction,hold,0.2,,\n"
    assert shares(landfill(), lines, 1992)[1] == approx(paper)
