"""The draws themselves: their percentiles, bounds, sums and what they share."""

import math
from importlib import resources

import numpy as np
import pytest

from wastesheets.analysis.uncertainty.distribution import Z_95, values_at
from wastesheets.analysis.uncertainty.plan import plan_of
from wastesheets.analysis.uncertainty.rules import rules_of
from wastesheets.analysis.uncertainty.runs import run
from wastesheets.analysis.uncertainty.simulation import sample
from wastesheets.analysis.uncertainty.spread import Spread
from wastesheets.defaults.lookup import default, of_parameter
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.sources.opening import open_source

EXAMPLES = resources.files("wastesheets.examples")
SPREADS = [
    Spread(10, 7, 13),
    Spread(10, 5, 20),
    Spread(10, 0.1, 19.9),
    Spread(0.005, 0.0005, 0.075, ceiling=1),
    Spread(0.016, 0.00016, 0.045, ceiling=1),
    Spread(0.8, 0.45, 0.85, ceiling=1),
    Spread(0.8, 0.8, 1, ceiling=1),
    Spread(0.2, 0, 0.3, ceiling=1),
    Spread(0, 0, 0.1, ceiling=1),
]


def drawn(path):
    plan = plan_of(open_source(path))
    return plan, run(plan, sample(plan.parameters, np.random.default_rng(0), 5_000)).steps


def column(steps, table, field):
    return [value for (t, _, f), value in steps.items() if (t, f) == (table, field)]


@pytest.fixture(scope="module")
def demo():
    return drawn(EXAMPLES / "demo.yaml")


@pytest.mark.parametrize("spread", SPREADS)
def test_the_ends_of_a_range_are_its_percentiles_and_the_value_is_the_median(spread):
    found = values_at(spread, np.array([-Z_95, 0, Z_95]))
    assert found == pytest.approx([spread.low, spread.value, spread.high])


@pytest.mark.parametrize("spread", SPREADS)
def test_draws_rise_with_the_normal_and_stay_within_bounds(spread):
    found = values_at(spread, np.linspace(-8, 8, 2_001))
    assert (np.diff(found) >= 0).all()
    assert spread.floor <= found.min() and found.max() <= spread.ceiling


def test_a_factor_of_two_is_lognormal_within_its_range():
    normal = np.linspace(-Z_95, Z_95, 9)
    assert values_at(Spread(1, 0.5, 2), normal) == pytest.approx(2 ** (normal / Z_95))


def test_a_lopsided_default_is_drawn_between_its_printed_ends(demo):
    factor = demo[1]["n2o_effluent", 0, "ef_kg_n2o_n_per_kg_n"]
    assert np.percentile(factor, [2.5, 50, 97.5]) == pytest.approx([0.0005, 0.005, 0.075], rel=0.1)


def test_fractions_stay_within_zero_and_one(demo):
    fractions = [v for (_, _, field), v in demo[1].items() if field.endswith("_fraction")]
    arrays = np.array([value for value in fractions if isinstance(value, np.ndarray)])
    assert arrays.min() >= 0 and arrays.max() <= 1 + 1e-12


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("name", "sums"), [("demo.yaml", (1, 1, 1)), ("pakistan-2024.yaml", (0.999, 1.001))]
)
def test_shares_keep_their_sums(name, sums):
    _, steps = drawn(EXAMPLES / name)
    groups = column(steps, "pathways", "group_fraction")[: len(sums)]
    assert groups[0].std() > 0.01
    assert np.allclose(sum(groups), 1)
    uses = column(steps, "pathways", "utilisation_fraction")
    for group, expected in enumerate(sums):
        assert np.allclose(sum(uses[group :: len(sums)]), expected)


def test_shares_of_a_part_of_a_load_vary_and_never_pass_the_whole(tmp_path):
    path = tmp_path / "split.yaml"
    path.write_text("""
format: 1
wastewater-2019:
  industries: [{sector: Mill, organics_kg_cod_per_year: 1000}]
  industrial_ch4_factors:
    - {treatment: A, ef_kg_ch4_per_kg_cod: 0.1}
    - {treatment: B, ef_kg_ch4_per_kg_cod: 0.2}
  industrial_ch4_emissions:
    - {sector: Mill, treatment: A, load_fraction: 0.5}
    - {sector: Mill, treatment: B, load_fraction: 0.4}
  ranges: [{input: industrial_ch4_emissions.load_fraction, minus_percent: 40, plus_percent: 40}]
""")
    total = sum(column(drawn(path)[1], "industrial_ch4_emissions", "load_fraction"))
    assert total.min() < 0.7
    assert total.max() == pytest.approx(1)


def test_shared_parameters_are_drawn_once(demo):
    steps = demo[1]
    series = [
        column(steps, "ch4_factors", "bo_kg_ch4_per_kg_bod")
        + column(steps, "industrial_ch4_factors", "bo_kg_ch4_per_kg_cod"),
        column(steps, "regions", "bod_kg_per_person_year"),
        [*column(steps, "regions", "population"), sum(column(steps, "nitrogen", "population"))],
        column(steps, "ch4_factors", "mcf_fraction")[3:],
        column(steps, "n2o_effluent", "ef_kg_n2o_n_per_kg_n"),
    ]
    for rows in series:
        assert np.allclose(np.corrcoef(rows), 1)
    assert np.allclose(np.corrcoef([rows[0] for rows in series]), np.eye(len(series)), atol=0.05)


@pytest.mark.parametrize(
    ("place", "wording", "table"),
    [
        (("ch4_factors", 0, "mcf_fraction"), "+/-10%", "6.7"),
        (("ch4_factors", 1, "mcf_fraction"), "0.4 to 0.72", "6.3"),
        (("ch4_factors", 3, "mcf_fraction"), "+/-50%", "6.7"),
        (("pathways", 3, "industrial_bod_factor"), "exact", "6.7"),
        (("effluent_organics", 1, "removed_fraction"), "0.5 to 0.6, stretched to 0.625", "6.6b"),
        (("n2o_plants", 0, "ef_kg_n2o_n_per_kg_n"), "0.00016 to 0.045", "6.8a"),
        (("industrial_n2o_plants", 0, "ef_kg_n2o_n_per_kg_n"), "0 to 0.001", "6.8a"),
        (("industrial_n2o_plants", 2, "ef_kg_n2o_n_per_kg_n"), "+/-30%", "6.13"),
    ],
)
def test_each_input_takes_the_range_of_its_table(demo, place, wording, table):
    [spread] = [spread for entry, spread in demo[0].spreads.items() if entry.place == place]
    assert spread.wording == wording
    assert f"Table {table}," in spread.citation


@pytest.mark.parametrize("name", form_set_names())
def test_the_rules_name_inputs_labels_and_ranges_that_exist(name):
    forms, keys = form_set(name), {found.key for found in of_parameter("uncertainty")}
    for key, rule in rules_of(name).inputs.items():
        assert {key, *rule.times} <= set(forms.inputs)
        assert {rule.percent, *rule.percent_by_default.values()} - {""} <= keys
        labels = {*rule.per, *(rule.whole.within if rule.whole else ())}
        assert labels <= set(forms.sheets[key.partition(".")[0]].labels)
        for name in rule.between[1:] if rule.between else ():
            assert math.isfinite(default(rule.between[0], name).high)
