import pytest
from pytest import approx

from tests.support.landfills import landfill, random_landfill
from wastesheets.core.errors import InputError
from wastesheets.core.notation import BLANK, Key
from wastesheets.inventory.landfill_history import with_history
from wastesheets.inventory.model import Inventory, empty_inventory

NO = Key(("NO",))
POPULATION = {2000: {"population_millions": 1}, 2004: {"population_millions": 5}}
RATES = {"waste_kg_per_person_year": 100, "to_swds_fraction": 0.5, "food_fraction": 0.4}


def inventory(option="composition", **tables):
    """From 2000 to 2004. Each table is one or more mappings of years to their values."""
    rows = {}
    for name, parts in tables.items():
        years = {}
        for part in parts if isinstance(parts, list) else [parts]:
            for year, values in part.items():
                years.setdefault(year, {"year": year}).update(values)
        rows[name] = list(years.values())
    return landfill(settings=[{"first_year": 2000, "last_year": 2004, "option": option}], **rows)


def filled(quantity, table="deposits", **tables):
    steps = with_history(inventory(**tables))[0].estimate().steps
    return [steps[table, n, quantity] for n in range(5)]


def test_rates_go_back_to_the_first_population_and_the_rows_say_so():
    given = inventory(activity=[POPULATION, {2000: {"source": "Census"}, 2003: RATES}])
    found, sentences = with_history(given)
    steps = found.estimate().steps
    assert [steps["deposits", n, "food_gg"] for n in range(5)] == approx([20, 40, 60, 80, 100])
    assert sentences == [
        'Sheet Activity, 2001 to 2003: "Population" interpolated between the given years.',
        'Sheet Activity, 2000 to 2002: "Waste per capita" copied from 2003.',
        'Sheet Activity, 2000 to 2002: "Part sent to SWDS" copied from 2003.',
        "Sheet Activity, 2000 to 2002: Composition copied from 2003.",
    ]
    rows = found.rows("activity")
    assert [row.mark for row in rows] == ["assumption"] * 4 + [None]
    assert rows[0].source.startswith('Census; "Waste per capita" copied from 2003;')


def test_nothing_is_extrapolated():
    population = {2001: {"population_millions": 2}, 2003: {"population_millions": 4}}
    assert filled("food_gg", activity=[population, {2003: RATES}]) == [BLANK, 40, 60, 80, BLANK]


def test_typed_generation_is_scaled_in_preference_to_a_rate():
    activity = [POPULATION, {2003: RATES | {"waste_gg": 800}}]
    assert filled("food_gg", activity=activity) == approx([40, 80, 120, 160, 100])


@pytest.mark.parametrize("quantity", ["food_gg", "sludge_gg"])
def test_typed_deposits_are_scaled_with_population(quantity):
    deposits = {2002: {quantity: 30}, 2003: {quantity: 99}}
    assert filled(quantity, activity=POPULATION, deposits=deposits) == [10, 20, 30, 99, BLANK]


def test_typed_msw_takes_its_composition_back_with_it():
    tables = {"activity": [POPULATION, {2003: RATES}], "deposits": {2002: {"msw_gg": 30}}}
    assert filled("food_gg", **tables) == approx([4, 8, 12, 80, 100])
    assert filled("msw_gg", option="bulk", **tables) == approx([10, 20, 30, 200, 250])


def test_a_component_that_appears_later_is_not_taken_back():
    activity = [POPULATION, {2002: RATES, 2004: {"nappies_fraction": 0.1}}]
    assert filled("nappies_gg", activity=activity) == [BLANK] * 4 + [25]


def test_keys_and_zeros_are_given_values():
    deposits = {2000: {"food_gg": "NO"}, 2002: {"food_gg": 30, "paper_gg": 0}}
    assert filled("food_gg", activity=POPULATION, deposits=deposits)[:3] == [NO, 20, 30]
    assert filled("paper_gg", activity=POPULATION, deposits=deposits)[:3] == [0, 0, 0]
    held = [POPULATION, {2000: {"to_swds_fraction": "NO"}, 2003: RATES}]
    assert filled("food_gg", activity=held) == approx([NO, NO, NO, 80, 100])


@pytest.mark.parametrize(
    ("activity", "deposit"),
    [
        ({"waste_gg_per_million_dollars": 0.2, "to_swds_fraction": 0.5}, {}),
        ({"waste_gg": 100, "to_swds_fraction": 0.5}, {}),
        ({"to_swds_gg": 50}, {}),
        ({}, {"industrial_gg": 50}),
    ],
)
def test_industrial_waste_follows_gdp_where_it_is_given(activity, deposit):
    gdp = {2001: {"gdp_million_dollars": 200}, 2004: {"gdp_million_dollars": 500}}
    tables = {"industrial_activity": [gdp, {2004: activity}], "deposits": {2004: deposit}}
    assert filled("industrial_gg", **tables) == approx([BLANK, 20, 30, 40, 50])


def test_the_first_site_shares_go_back_as_a_whole():
    shares = {
        2002: {"unmanaged_deep_fraction": 1},
        2004: {"unmanaged_deep_fraction": 0.5, "managed_anaerobic_fraction": 0.5},
    }
    tables = {"table": "site_shares", "activity": [POPULATION, {2003: RATES}]}
    assert filled("unmanaged_deep_fraction", site_shares=shares, **tables) == [1, 1, 1, 1, 0.5]
    assert filled("managed_anaerobic_fraction", site_shares=shares, **tables)[0] == BLANK


def test_a_whole_history_is_left_alone():
    whole = random_landfill(0, 2019, option="composition", delay=6)
    assert with_history(whole) == (whole, [])


@pytest.mark.parametrize("seed", range(12))
def test_no_given_value_changes_and_the_result_is_a_valid_inventory(seed):
    before = random_landfill(
        seed, 2019, option=["bulk", "composition"][seed % 2], delay=6, gaps=0.3
    )
    tables = before.inputs.model_dump(exclude_none=True)
    tables["settings"][0]["first_year"] = 2000
    tables["activity"] += ({"year": 2000, "population_millions": 1},)
    tables["industrial_activity"] += ({"year": 2000, "gdp_million_dollars": 1000},)
    before = landfill(2019, **tables)
    after, _ = with_history(before)
    assert Inventory.model_validate(after.model_dump()) == after
    for table, rows in before.inputs:
        for old, new in zip(rows, after.rows(table), strict=True):
            kept = {q: x for q, x in old if x is not None and q != "source"}
            assert {q: getattr(new, q) for q in kept} == kept
            assert new == old or (new.mark == "assumption" and new.source)


@pytest.mark.parametrize(
    ("given", "cure"),
    [
        (
            inventory(activity={2004: RATES | {"population_millions": 5}}),
            "MSW before 2004 .* population_millions for 2000 and 2004",
        ),
        (inventory(deposits={2002: {"industrial_gg": 5}}), "gdp_million_dollars for 2000 and 2002"),
        (inventory(), "No year has deposits"),
        (empty_inventory("wastewater-2019"), "Only a landfill needs earlier years"),
    ],
)
def test_says_what_to_add_if_nothing_can_be_filled(given, cure):
    with pytest.raises(InputError, match=cure):
        with_history(given)


def test_amounts_between_two_given_years_are_interpolated():
    given = inventory(deposits=[{2000: {"food_gg": 10}, 2004: {"food_gg": 50}}])
    steps = with_history(given)[0].estimate().steps
    assert [steps["deposits", n, "food_gg"] for n in range(5)] == approx([10, 20, 30, 40, 50])
