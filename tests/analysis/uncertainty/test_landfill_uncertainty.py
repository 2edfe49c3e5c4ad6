"""The uncertainty of a series, against the closed form of decay under even deposits."""

import json
import math
from importlib import resources

import numpy as np
import pytest
import typer
import yaml
from typer.testing import CliRunner

import wastesheets
from tests.support.landfills import COMPONENTS, SITES, random_landfill
from wastesheets import InputError, WastesheetsWarning
from wastesheets.analysis.uncertainty.analysis import analyse
from wastesheets.analysis.uncertainty.plan import plan_of
from wastesheets.analysis.uncertainty.rules import rules_of
from wastesheets.analysis.uncertainty.runs import run
from wastesheets.analysis.uncertainty.scope import scope_of_file
from wastesheets.analysis.uncertainty.simulation import sample
from wastesheets.api.uncertainty import uncertainty
from wastesheets.cli.uncertainty import uncertainty as command
from wastesheets.core.notation import BLANK
from wastesheets.defaults.lookup import default
from wastesheets.formsets.registry import form_set
from wastesheets.inventory.model import Inventory
from wastesheets.inventory.yaml_file import InventoryFile
from wastesheets.sources.opening import sources_of

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

YEARS = range(2010, 2021)
F, DELAY = "settings.ch4_fraction_of_gas", "settings.delay_months"
DOC, DOCF, K = (f"waste_types.{name}" for name in ("doc_fraction", "docf_fraction", "k_per_year"))
MCF, SENT, AMOUNT = "site_types.mcf_fraction", "activity.to_swds_fraction", "activity.waste_gg"
POPULATION, RATE = "activity.population_millions", "activity.waste_kg_per_person_year"
HALF_LIFE = "waste_types.half_life_years"


def generated(years, k=0.09):
    """Gg of CH4 after this many years of `town`, whose decay sums to 1 - e^-kt."""
    return 2 * 300 * 0.5 * 0.2 * 0.5 * 0.8 * 0.5 * 16 / 12 * (1 - math.exp(-k * years))


def own(name, minus, plus, row=""):
    return {"input": name, "row": row, "minus_percent": minus, "plus_percent": plus}


def exact_but(*names):
    return [own(n, 0, 0) for n in (F, DOC, DOCF, K, MCF, SENT, AMOUNT) if n not in names]


def town(ranges=(), **tables):
    """2 million people at 300 kg, half of which goes to a deep dump."""
    activity = [{"year": year, "population_millions": 2} for year in YEARS]
    activity[0] |= {"waste_kg_per_person_year": 300, "to_swds_fraction": 0.5}
    settings = {"first_year": 2010, "last_year": 2020, "option": "bulk", "delay_months": 6}
    return {
        "settings": [settings | {"climate": "wet temperate", "ch4_fraction_of_gas": 0.5}],
        "waste_types": [waste("Bulk MSW", 0.2, 0.5, 0.09)],
        "site_types": [{"site": "Unmanaged, deep", "mcf_fraction": 0.8}],
        "site_shares": [{"year": 2010, "unmanaged_deep_fraction": 1}],
        "activity": activity,
        "ranges": list(ranges),
    } | tables


def waste(name, doc, docf, k):
    return {"waste_type": name, "doc_fraction": doc, "docf_fraction": docf, "k_per_year": k}


def document(tables, edition=2006, **head):
    return {"format": 1, **head, f"landfill-{edition}": tables}


def opened(inventory):
    return sources_of(InventoryFile(Inventory.model_validate(inventory), {(): 1}), "town")[0]


def analysed(tables, draws=10_000):
    return analyse(scope_of_file([opened(document(tables))]), "AR5", draws, 0)


def assert_ends(results, low, high):
    first, second = results.pairs()[0]
    assert (first.low, first.high) == pytest.approx((low, high))
    assert (second.low, second.high) == pytest.approx((low, high), abs=0.025 * (high - low))


def assert_within(results, part):
    assert_ends(results, generated(10) * (1 - part), generated(10) * (1 + part))


@pytest.fixture
def saved(tmp_path):
    def save(tables, **head):
        path = tmp_path / "town.yaml"
        path.write_text(yaml.safe_dump(document(tables, **head), sort_keys=False))
        return path

    return save


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("name", "part"), [(F, 0.05), (DOC, 0.2), (DOCF, 0.2), (MCF, 0.2), (SENT, 0.3), (AMOUNT, 0.3)]
)
def test_one_factor_passes_its_ipcc_range_to_the_total(name, part):
    assert_within(analysed(town(exact_but(name))), part)


def test_k_takes_the_range_of_its_zone():
    _, second = analysed(town(exact_but(K))).pairs()[0]
    expected = generated(10, 0.08), generated(10, 0.1)
    assert (second.low, second.high) == pytest.approx(expected, rel=0.005)


def test_typed_amounts_meet_the_range_once_and_in_the_same_draw():
    tables = town(exact_but(AMOUNT), deposits=[{"year": 2012, "msw_gg": 300}])
    tables["activity"][2]["population_millions"] = 7
    tables["activity"][6] |= {"population_millions": 9, "waste_gg": 600}
    tables["activity"][8]["waste_gg"] = 600
    results = analysed(tables)
    assert_within(results, 0.3)
    assert [found.parameter for found in results.ranked("4A CH4")] == ["Amount of MSW"]


def test_a_rounded_copy_of_a_rounded_copy_keeps_its_value():
    tables = town(exact_but(F), deposits=[{"year": year, "msw_gg": 300} for year in YEARS])
    for row in tables["activity"]:
        row |= {"population_millions": 2.001, "waste_gg": 600}
    assert_within(analysed(tables), 0.05)


def test_an_own_range_for_the_amount_serves_population_times_rate():
    assert_within(analysed(town([*exact_but(AMOUNT), own(AMOUNT, 10, 10)])), 0.1)


def test_own_ranges_for_population_and_rate_replace_that_of_their_product():
    results = analysed(town([*exact_but(AMOUNT), own(POPULATION, 3, 3), own(RATE, 4, 4)]))
    assert_within(results, 0.05)


def test_independent_factors_add_in_quadrature_by_both_approaches():
    ranges = [*exact_but(F, DOC, SENT), own(F, 1, 1), own(DOC, 2, 2), own(SENT, 2, 2)]
    assert_within(analysed(town(ranges)), 0.03)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("name", "row", "change"),
    [
        (AMOUNT, "2019", generated(1)),
        (AMOUNT, "2010 to 2014", generated(10) - generated(5)),
        # It holds until the part changes, in 2018.
        (SENT, "2015", generated(5) - generated(2)),
    ],
)
def test_a_range_for_some_years_moves_only_their_waste(name, row, change):
    tables = town([*exact_but(), own(name, 10, 10, row)])
    tables["activity"][8] |= {"to_swds_fraction": 0.25, "waste_kg_per_person_year": 600}
    assert_ends(analysed(tables), generated(10) - change / 10, generated(10) + change / 10)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("row", ["2009", "2015 to 2021", "2015 to 2012", "Paper"])
def test_a_range_for_other_years_is_refused(row):
    with pytest.raises(InputError, match="a year or a range of years within 2010 to 2020"):
        analysed(town([own(AMOUNT, 10, 10, row)]))


@pytest.mark.slow
def test_a_workbook_gives_what_its_inventory_gives(saved, tmp_path):
    path = saved(town([own(SENT, 10, 10, 2015), own(DOC, 5, 5, "Bulk MSW")]))
    wastesheets.fill(path, tmp_path / "town.xlsx")
    one, other = (uncertainty(file, draws=200) for file in (path, tmp_path / "town.xlsx"))
    assert one.intervals.equals(other.intervals)


def test_a_half_life_replaces_k():
    tables = town([*exact_but(K), own(HALF_LIFE, 20, 20)])
    tables["waste_types"][0]["half_life_years"] = 5
    results = analysed(tables)
    _, second = results.pairs()[0]
    expected = generated(10, math.log(2) / 6), generated(10, math.log(2) / 4)
    assert (second.low, second.high) == pytest.approx(expected, rel=0.005)
    assert K not in {found.input for found in (*results.ranges, *results.without_range)}


@pytest.mark.slow
def test_the_delay_is_exact_and_an_own_range_never_takes_it_past_six_months():
    results = analysed(town(), 100)
    assert [used.range for used in results.ranges if used.input == DELAY] == ["exact"]
    plan = plan_of(opened(document(town([own(DELAY, 50, 50)]))))
    delays = drawn(plan)["settings", 0, "delay_months"]
    assert delays.min() < 3 and delays.max() == 6


def test_years_without_a_range_are_listed_once():
    sludge = [{"year": year, "sludge_gg": year - 2000} for year in YEARS if year != 2013]
    tables = town(deposits=sludge, recovery=[{"year": 2010, "oxidation_fraction": 0.05}])
    tables["waste_types"].append(waste("Sewage sludge", 0.05, 0.5, 0.185))
    assert [(u.input, u.row, u.value) for u in analysed(tables, 100).without_range] == [
        ("deposits.sludge_gg", "2010 to 2012; 2014 to 2020", None),
        ("recovery.oxidation_fraction", "2020", 0.05),
    ]


def test_recovery_above_generation_is_counted_in_the_year_of_the_interval(saved):
    # Recovery's +50% is 1.96 standard deviations, so +25% is passed in 16.4% of draws.
    recovery = [{"year": y, "recovered_gg_ch4": generated(y - 2010) / 1.25} for y in (2019, 2020)]
    with pytest.warns(WastesheetsWarning, match="recovery exceeds generation"):
        found = uncertainty(saved(town(exact_but(), recovery=recovery)))
    [negative] = json.loads(found.to_json())["negative"]
    assert negative["row"] == "2020"
    assert negative["share_of_draws"] == pytest.approx(0.164, abs=0.012)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("stated", "asked", "year"), [(None, None, 2020), (2018, None, 2018), (2018, 2013, 2013)]
)
def test_the_interval_is_for_the_inventory_year_or_the_one_asked(saved, stated, asked, year):
    found = uncertainty(saved(town(exact_but(F)), year=stated), year=asked, draws=100)
    first = found.intervals.iloc[0]
    assert (first["year"], first["high"]) == pytest.approx((year, generated(year - 2010) * 1.05))
    assert f"town.yaml in {year}" in " ".join(found.to_text().split())


def test_the_command_takes_a_year_and_reports_it(saved, tmp_path):
    app, page = typer.Typer(), tmp_path / "page.html"
    app.command()(command)
    arguments = [str(saved(town())), "--year", "2015", "--draws", "200", "--report", str(page)]
    assert CliRunner().invoke(app, arguments).exit_code == 0
    text = page.read_text(encoding="utf-8")
    assert "95% intervals for 2015" in text and "more than a factor of two" in text


def test_a_year_outside_the_series_is_refused(saved):
    with pytest.raises(InputError, match=r"no year 2021\. Give one from 2010 to 2020"):
        uncertainty(saved(town()), year=2021)


def test_a_year_is_refused_without_a_series():
    with pytest.raises(InputError, match="no series of years"):
        uncertainty(resources.files("wastesheets.examples") / "demo.yaml", year=2022)


def drawn(plan):
    return run(plan, sample(plan.parameters, np.random.default_rng(0), 2_000)).steps


def test_a_held_share_is_scaled_with_the_shares_of_each_year():
    shares = [
        {"year": 2010, "unmanaged_deep_fraction": 0.5, "uncategorised_fraction": 0.5},
        {"year": 2015, "uncategorised_fraction": 0.2, "unmanaged_shallow_fraction": 0.3},
    ]
    ranges = [own("site_shares.uncategorised_fraction", 50, 50)]
    steps = drawn(plan_of(opened(document(town(ranges, site_shares=shares)))))
    names = ("unmanaged_deep_fraction", "uncategorised_fraction", "unmanaged_shallow_fraction")
    for index in range(len(YEARS)):
        assert np.allclose(sum(steps["site_shares", index, name] for name in names), 1)
    # Uncategorised at 0.3 and 0.1 leaves 0.5 in 1.1 and in 0.9.
    ends = np.percentile(steps["site_shares", 7, names[0]], [2.5, 97.5])
    assert ends == pytest.approx([0.5 / 1.1, 0.5 / 0.9], rel=0.01)


def varied(edition, percent):
    """A seeded landfill, with one range for every input but the delay."""
    inventory = random_landfill(3, edition, option="composition", delay=4, years=10)
    data = inventory.model_dump(by_alias=True, exclude_none=True)
    names = [name for name in form_set(inventory.forms).inputs if name != DELAY]
    data[inventory.forms]["ranges"] = [own(name, percent, percent) for name in names]
    return opened(data)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("edition", [2006, 2019])
def test_shares_sum_to_one_in_every_year_and_fractions_stay_in_bounds(edition):
    steps = drawn(plan_of(varied(edition, 80)))
    sites = [share for _, share, _ in SITES[edition]]
    parts = [f"{name}_fraction" for name in (*COMPONENTS, "inert")]
    wholes = {"site_shares": sites, "industrial_site_shares": sites, "activity": parts}
    for table, names in wholes.items():
        shares = np.array([[steps[table, index, name] for name in names] for index in range(10)])
        assert shares.std(axis=2).min() > 0.005
        assert np.allclose(shares.sum(axis=1), 1)
    empty = {step for step, v in steps.items() if step[0] == "yearly_doc" and v is BLANK}
    fractions = np.array([steps[s] for s in steps.keys() - empty if s[2].endswith("_fraction")])
    assert fractions.min() >= 0 and fractions.max() <= 1 + 1e-12


def test_both_approaches_agree_for_small_ranges():
    first, second = analyse(scope_of_file([varied(2019, 2)]), "AR5", 20_000, 0).pairs()[0]
    assert first.minus_percent > 2
    assert second.minus_percent == pytest.approx(first.minus_percent, rel=0.05)
    assert second.plus_percent == pytest.approx(first.plus_percent, rel=0.05)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("edition", "docf", "draws"),
    [
        (2006, (0.5, 0.5, 0.5), {"DOCf": 3}),
        (2019, (0.7, 0.7, 0.5), {"DOCf: Food waste and Garden": 2, "DOCf: Paper": 1}),
    ],
)
def test_docf_and_equal_mcfs_are_drawn_once(edition, docf, draws):
    names = ("Food waste", "Garden", "Paper")
    tables = town(
        [own("site_types.industrial_mcf_fraction", 10, 10, "Uncategorised")],
        waste_types=[waste(name, 0.2, x, 0.1) for name, x in zip(names, docf, strict=True)],
        site_types=[
            {"site": "Unmanaged, deep", "mcf_fraction": 0.8, "industrial_mcf_fraction": 0.8},
            {"site": "Uncategorised", "mcf_fraction": 0.6, "industrial_mcf_fraction": 0.7},
        ],
    )
    parameters = plan_of(opened(document(tables, edition))).parameters
    found = {p.name: len(p.spreads) for p in parameters if p.name.startswith(("DOCf", "MCF"))}
    assert found == draws | {
        "MCF of 0.8: Unmanaged, deep": 2,
        "MCF of 0.6: Uncategorised": 1,
        "MCF of 0.7: Uncategorised": 1,
    }


@pytest.mark.parametrize("edition", ["2006", "2019"])
def test_percentages_come_from_table_3_5_of_the_edition(edition):
    rules = rules_of(f"landfill-{edition}").inputs.values()
    keys = {key for r in rules for key in (r.percent, r.otherwise, *r.percent_by_default.values())}
    found = [default("uncertainty", key) for key in keys - {""}]
    assert {(one.edition, one.table) for one in found} == {(edition, "3.5")}
