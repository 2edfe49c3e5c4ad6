"""Both approaches against closed forms and each other, and what the public function returns."""

import csv
import io
import json
import math
import subprocess
import sys
from importlib import resources

import openpyxl
import pytest
import typer
import yaml
from typer.testing import CliRunner

import wastesheets
from wastesheets import InputError, OutputError, WastesheetsWarning
from wastesheets.api.uncertainty import uncertainty
from wastesheets.cli.uncertainty import uncertainty as command

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

DEMO = resources.files("wastesheets.examples") / "demo.yaml"
P, W, COD = (
    f"industries.{field}"
    for field in ("product_tonnes_per_year", "wastewater_m3_per_tonne", "cod_kg_per_m3")
)
BO, MCF = "industrial_ch4_factors.bo_kg_ch4_per_kg_cod", "industrial_ch4_factors.mcf_fraction"
R = "industrial_ch4_emissions.recovered_kg_ch4_per_year"


def own(name, minus, plus, row=""):
    return {"input": name, "row": row, "minus_percent": minus, "plus_percent": plus}


def only(*ranges):
    """These ranges, with every other input of `mills` exact."""
    named = {found["input"] for found in ranges}
    return [*ranges, *(own(name, 0, 0) for name in (P, W, COD, BO, MCF) if name not in named)]


def mills(ranges=(), sectors=("Mill",), recovered=0):
    """Each sector generates 10 Gg of CH4, in a treatment of its own."""
    load = {"product_tonnes_per_year": 1e6, "wastewater_m3_per_tonne": 10, "cod_kg_per_m3": 8}
    factors = {"bo_kg_ch4_per_kg_cod": 0.25, "mcf_fraction": 0.5}
    removed = {"sludge_kg_cod_per_year": 0, "recovered_kg_ch4_per_year": recovered}
    return {
        "industries": [{"sector": s} | load for s in sectors],
        "industrial_ch4_factors": [{"treatment": f"{s} pond"} | factors for s in sectors],
        "industrial_ch4_emissions": [
            {"sector": s, "treatment": f"{s} pond"} | removed for s in sectors
        ],
        "ranges": list(ranges),
    }


def demo():
    return yaml.safe_load(DEMO.read_bytes())["wastewater-2019"]


@pytest.fixture
def saved(tmp_path):
    def save(tables):
        path = tmp_path / "inventory.yaml"
        path.write_text(yaml.safe_dump({"format": 1, "wastewater-2019": tables}, sort_keys=False))
        return path

    return save


@pytest.fixture(scope="module")
def of_demo():
    return uncertainty(DEMO, draws=2_000)


def ends(found, approach, total="4D2 CH4"):
    row = found.intervals.set_index(["total", "approach"]).loc[total, approach]
    return row["low"], row["high"]


def shares(found, column="share", total="4D2 CH4"):
    rows = found.contributions[found.contributions["total"] == total]
    return dict(zip(rows["parameter"], rows[column], strict=True))


def test_a_product_adds_its_percentages_in_quadrature(saved):
    found = uncertainty(saved(mills(only(own(P, 3, 3), own(BO, 4, 4)))), draws=50_000)
    assert ends(found, 1) == pytest.approx((9.5, 10.5))
    assert ends(found, 2) == pytest.approx((9.5, 10.5), abs=0.015)
    expected = {"Bo": 16 / 25, "Production P: Mill": 9 / 25}
    assert list(shares(found)) == list(expected)
    assert shares(found) == pytest.approx(expected)
    assert shares(found, "share_monte_carlo") == pytest.approx(expected, abs=0.01)


def test_a_sum_of_independent_terms_adds_its_errors_in_quadrature(saved):
    ranges = only(own(P, 30, 30, "A"), own(P, 40, 40, "b"))
    found = uncertainty(saved(mills(ranges, "AB")), draws=50_000)
    assert ends(found, 1) == pytest.approx((15, 25))
    assert ends(found, 2) == pytest.approx((15, 25), abs=0.1)


def test_a_product_of_lognormals_is_lognormal(saved):
    found = uncertainty(saved(mills(only(own(P, 50, 100), own(BO, 50, 100)))), draws=50_000)
    factor = 2 ** math.sqrt(2)
    assert ends(found, 2) == pytest.approx((10 / factor, 10 * factor), rel=0.02)
    assert ends(found, 1) == pytest.approx((10 - 5 * math.sqrt(2), 10 + 10 * math.sqrt(2)))


def test_the_high_end_of_recovery_gives_the_low_end_of_the_total(saved):
    found = uncertainty(saved(mills(only(own(R, 10, 50)), recovered=4e6)), draws=50_000)
    assert ends(found, 1) == pytest.approx((4, 6.4))
    assert ends(found, 2) == pytest.approx((4, 6.4), rel=0.02)


def test_bo_is_drawn_once_for_all_rows(saved):
    found = uncertainty(saved(mills(only(own(BO, 30, 30)), "ABCD")), draws=50_000)
    assert ends(found, 1) == pytest.approx((28, 52))
    assert ends(found, 2) == pytest.approx((28, 52), rel=0.01)
    assert shares(found) == {"Bo": 1}


def test_the_range_of_a_product_counts_once(saved):
    found = uncertainty(saved(mills([own(name, 0, 0) for name in (P, BO, MCF)])), draws=50_000)
    assert ends(found, 1) == pytest.approx((5, 20))
    assert ends(found, 2) == pytest.approx((5, 20), rel=0.02)
    assert W not in set(found.without_range["input"])


def test_an_own_range_for_one_factor_leaves_the_other_without(saved):
    found = uncertainty(saved(mills([own(W, 10, 10)])))
    assert COD in set(found.without_range["input"])
    assert "W x COD: Mill" not in shares(found)


def test_a_zero_default_takes_its_printed_range(saved):
    tables = mills(only())
    for table in ("industrial_ch4_factors", "industrial_ch4_emissions"):
        tables[table][0]["treatment"] = "Aerobic treatment plant"
    tables["industrial_ch4_factors"][0]["mcf_fraction"] = 0
    found = uncertainty(saved(tables), draws=50_000)
    assert ends(found, 1) == pytest.approx((0, 2))
    assert ends(found, 2) == pytest.approx((0, 2), rel=0.02)


@pytest.mark.parametrize(("country", "span"), [("Kenya", "0.9 to 1.2"), ("USA", "1 to 1.4")])
def test_f_non_con_takes_the_range_printed_for_its_value(tmp_path, country, span):
    wastesheets.new(tmp_path / "a.yaml", country=country, year=2020, population=1e6, protein=25)
    found = uncertainty(tmp_path / "a.yaml", draws=1000).contributions
    assert found[found.parameter.str.contains("F_NON-CON")].iloc[0]["range"] == span


def test_the_approaches_agree_for_small_uncertainties(saved):
    tables = demo()
    for row in tables["n2o_plants"] + tables["industrial_n2o_plants"]:
        if row.get("ef_kg_n2o_n_per_kg_n") == 0:
            row["ef_kg_n2o_n_per_kg_n"] = 0.002
    tables["industrial_ch4_factors"][2]["mcf_fraction"] = 0.05
    names = {
        f"{table}.{field}"
        for table, rows in tables.items()
        for row in rows
        for field, value in row.items()
        if not isinstance(value, str)
    }
    tables["ranges"] = [own(name, 2, 2) for name in sorted(names)]
    intervals = uncertainty(saved(tables), draws=40_000).intervals
    first, second = (intervals[intervals["approach"] == approach] for approach in (1, 2))
    for side in ("minus_percent", "plus_percent"):
        assert list(second[side]) == pytest.approx(list(first[side]), rel=0.04)


def test_a_typed_copy_moves_with_its_original(saved, of_demo):
    tables = demo()
    tables["pathways"][3]["group_fraction"] = 0.62
    tables["n2o_plants"][0] |= {"group_fraction": 0.62, "utilisation_fraction": 0.1}
    tables["industrial_nitrogen"][0]["product_tonnes_per_year"] = 520_000
    assert uncertainty(saved(tables), draws=2_000).intervals.equals(of_demo.intervals)


def test_a_rounded_copy_keeps_its_value_and_moves_with_its_original(saved, of_demo):
    tables = demo()
    tables["nitrogen"][0]["population"] = 10_500_000
    tables["ch4_factors"][3]["ef_kg_ch4_per_kg_bod"] = 0.068
    found = uncertainty(saved(tables), draws=2_000)
    for total in ("4D1 CH4", "4D1 N2O"):
        assert ends(found, 2, total) == pytest.approx(ends(of_demo, 2, total), rel=0.02)
        assert ends(found, 2, total) != ends(of_demo, 2, total)
    assert found.without_range.equals(of_demo.without_range)


def test_the_estimates_are_those_of_compute(of_demo):
    totals, values = wastesheets.compute(DEMO), of_demo.intervals["value"][::2]
    assert list(values) == pytest.approx([*totals["value"], totals["co2_eq"].sum()])


def test_shares_of_the_variance_are_ranked_cited_and_sum_to_one(of_demo):
    for _, rows in of_demo.contributions.groupby("total"):
        assert rows["share"].is_monotonic_decreasing
        assert rows[["share", "share_monte_carlo"]].sum().tolist() == pytest.approx([1, 1])
        assert rows["citation"].str.startswith("IPCC").all()


def test_an_input_with_no_range_is_listed_and_warned_of(saved):
    with pytest.warns(WastesheetsWarning, match=f"no range for {MCF}, {R}.*too narrow"):
        found = uncertainty(saved(mills(recovered=1e5)))
    assert {MCF, R} < set(found.without_range["input"])


def test_a_total_that_is_not_estimated_has_no_interval(saved):
    tables = mills()
    tables["industries"][0]["product_tonnes_per_year"] = "NE"
    intervals = uncertainty(saved(tables)).intervals
    assert intervals[["value", "low", "high"]].isna().all(axis=None)
    assert set(intervals[intervals["total"] == "4D2 CH4"]["key"]) == {"NE"}


def test_a_key_adds_nothing_to_an_interval(saved):
    tables = mills(only(own(BO, 30, 30)), "AB")
    tables["industries"][1]["product_tonnes_per_year"] = "NO"
    found = uncertainty(saved(tables))
    assert ends(found, 1) == pytest.approx((7, 13))
    assert ends(found, 1, "Sum") == pytest.approx((7 * 28, 13 * 28))


@pytest.mark.slow
def test_a_blank_workbook_has_no_interval(tmp_path):
    found = uncertainty(wastesheets.blank(tmp_path / "blank.xlsx"), report=tmp_path / "r.html")
    assert found.intervals["low"].isna().all()
    assert "not estimated" in found.to_text()


def test_draws_below_zero_are_kept_and_counted(saved):
    with pytest.warns(WastesheetsWarning, match="recovery exceeds the load.*Mill"):
        found = uncertainty(saved(mills(only(own(BO, 30, 30)), recovered=9e6)))
    assert ends(found, 2)[0] == pytest.approx(-2, abs=0.15)
    [negative] = json.loads(found.to_json())["negative"]
    assert negative["share_of_draws"] == pytest.approx(0.257, abs=0.02)


@pytest.mark.slow
def test_the_same_seed_gives_the_same_output(of_demo):
    assert uncertainty(DEMO, draws=2_000).to_json() == of_demo.to_json()
    assert ends(uncertainty(DEMO, draws=2_000, seed=1), 2) != ends(of_demo, 2)


def test_the_text_fits_a_screen(of_demo):
    lines = of_demo.to_text().splitlines()
    assert len(lines) <= 24
    assert max(map(len, lines)) <= 100


def test_the_report_has_its_charts_and_escapes_labels(saved, tmp_path):
    report = tmp_path / "report.html"
    uncertainty(saved(mills(sectors=["<b>Mill"])), report=report)
    page = report.read_text(encoding="utf-8")
    assert "Histogram" in page and "Tornado" in page and "Table 6.10" in page
    assert "<b>" not in page
    with pytest.raises(OutputError, match="--force"):
        uncertainty(DEMO, report=report)


def test_the_command_prints_csv(saved):
    app = typer.Typer()
    app.command()(command)
    result = CliRunner().invoke(app, [str(saved(mills())), "--format", "csv", "--draws", "500"])
    kinds = {row["record"] for row in csv.DictReader(io.StringIO(result.stdout))}
    assert kinds == {"interval", "contribution", "range", "without_range"}


def test_numpy_is_not_imported_until_it_runs():
    code = "import sys, wastesheets.cli.uncertainty; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.parametrize("options", [{"draws": 5}, {"draws": 1e4}, {"seed": -1}, {"gwp": "AR9"}])
def test_a_bad_option_is_refused(options):
    with pytest.raises(InputError):
        uncertainty(DEMO, **options)


def test_a_range_for_one_row_wins_over_one_for_all(saved):
    ranges = only(own(P, 40, 40, "B"), own(P, 30, 30))
    assert ends(uncertainty(saved(mills(ranges, "AB"))), 1) == pytest.approx((15, 25))


@pytest.mark.slow
def test_a_workbook_gives_what_its_inventory_gives(saved, tmp_path):
    inventory = saved(demo() | {"ranges": [own("pathways.utilisation_fraction", 3, 3, "Rural")]})
    found = uncertainty(wastesheets.fill(inventory, tmp_path / "book.xlsx"), draws=500)
    assert found.contributions.equals(uncertainty(inventory, draws=500).contributions)
    assert "Own range" in set(found.contributions["citation"])


def test_a_range_that_changes_nothing_is_warned_of(saved):
    with pytest.warns(WastesheetsWarning, match=r"line \d+: the range of .* changes nothing"):
        uncertainty(saved(mills([own("industries.organics_kg_cod_per_year", 5, 5)])))


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("bad", "line_holds", "message"),
    [
        (own("industries.product", 5, 5), "input:", f"no input .* such as {P}"),
        (own(P, 5, 5, "Mil"), "row:", "no row 'Mil'. It has 'Mill'"),
        (own(P, None, 5), "minus_percent:", "lower end .* is missing"),
        (own(P, 5, "NE"), "plus_percent:", "upper end .* is missing"),
        (own(P, -5, 5), "minus_percent:", "without a sign: 5"),
        (own(P, 100, 5), "minus_percent:", "less than 100"),
        (own(BO, 5, 5), "input:", "already"),
    ],
)
def test_a_bad_range_names_its_line(saved, bad, line_holds, message):
    path = saved(mills([own(BO, 1, 1), bad]))
    lines = path.read_text().splitlines()
    line = max(number for number, text in enumerate(lines, 1) if line_holds in text)
    with pytest.raises(InputError, match=f"inventory.yaml, line {line}: .*{message}"):
        uncertainty(path)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (17, 120, "less than 100"),
        (23, None, "missing"),
        ("4D2 CH4 sheet 1 of 3, column A", "P", "no input"),
        ("4D2 CH4 sheet 1 of 3, column A", None, "no input"),
    ],
)
def test_a_bad_range_names_its_cell(saved, tmp_path, old, new, message):
    path = wastesheets.fill(saved(mills([own(P, 17, 23)])), tmp_path / "book.xlsx")
    book = openpyxl.load_workbook(path)
    cell = next(cell for row in book["Uncertainty"] for cell in row if cell.value == old)
    cell.value = new
    book.save(path)
    where = f'book.xlsx, tab "Uncertainty", cell {cell.coordinate}'
    with pytest.raises(InputError, match=f"{where}: .*{message}"):
        uncertainty(path)


def test_a_range_too_wide_to_work_with_is_refused(saved):
    with pytest.raises(InputError, match="too large"):
        uncertainty(saved(mills([own(P, 5, 1e300)])))
