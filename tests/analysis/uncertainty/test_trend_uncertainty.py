"""The uncertainty of a trend against closed forms, and what categories and years share.

A range from half to twice is lognormal. So is a product or ratio of such inputs, and its 95%
interval runs from 1 / f to f, where log f adds the logs of their factors in quadrature.
"""

import math

import openpyxl
import pytest
import yaml

import wastesheets
from tests.support.sectors import PER_TONNE, brewery, filled
from tests.support.workbooks import ROOT, edited
from wastesheets import InputError

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

P, W, COD = (
    f"industries.{field}"
    for field in ("product_tonnes_per_year", "wastewater_m3_per_tonne", "cod_kg_per_m3")
)
BO, MCF = "industrial_ch4_factors.bo_kg_ch4_per_kg_cod", "industrial_ch4_factors.mcf_fraction"
DRAWS = 200_000


def own(name, factor=1.0, **more):
    """A range from the value over `factor` to the value times it."""
    ends = {"minus_percent": 100 - 100 / factor, "plus_percent": 100 * factor - 100}
    return {"input": name} | ends | more


def exact_but(*ranges):
    return [
        *ranges,
        *(own(n) for n in (P, W, COD, BO, MCF) if n not in {r["input"] for r in ranges}),
    ]


def years(folder, ranges, outputs=(1e5, 1.5e5)):
    """A folder of two years, in which the output of beer rises by half."""
    folder.mkdir(exist_ok=True)
    for year, output in zip((2001, 2005), outputs, strict=True):
        tables = brewery({})["wastewater-2019"] | {"ranges": ranges}
        tables["industries"][0]["product_tonnes_per_year"] = output
        content = {"format": 1, "country": "Kenya", "year": year, "wastewater-2019": tables}
        (folder / f"{year}.yaml").write_text(yaml.safe_dump(content), "utf-8")
    return folder


def trend(found, approach, total="4D2 CH4"):
    (row,) = found.trends.query("total == @total and approach == @approach").itertuples()
    return row


def assert_ratio(found, ratio, *factors):
    spread = math.exp(math.hypot(*map(math.log, factors)))
    for total in ("4D2 CH4", "Sum"):
        row = trend(found, 2, total)
        assert row.trend_percent == pytest.approx(100 * ratio - 100)
        ends = [1 + percent / 100 for percent in (row.low_percent, row.high_percent)]
        assert ends == pytest.approx([ratio / spread, ratio * spread], rel=0.008)


@pytest.mark.parametrize(
    ("ranges", "factors"),
    [
        ([own(BO, 2)], [1]),
        ([own(BO, 2, between_years="independent")], [2, 2]),
        ([own(BO, 2), own(P, 1.3)], [1.3, 1.3]),
        ([own(BO, 2, between_years="independent"), own(P, 1.3)], [2, 2, 1.3, 1.3]),
        ([own(BO, 2), own(P, 1.3, between_years="correlated")], [1]),
    ],
    ids=["shared", "not shared", "activity", "neither shared", "both shared"],
)
def test_monte_carlo_matches_the_closed_form(tmp_path, ranges, factors):
    found = wastesheets.uncertainty(years(tmp_path, exact_but(*ranges)), draws=DRAWS)
    assert_ratio(found, 1.5, *factors)
    level = found.intervals.query("total == '4D2 CH4' and approach == 2").iloc[0]
    spread = math.exp(math.hypot(*(math.log(1 + r["plus_percent"] / 100) for r in ranges)))
    assert level.high == pytest.approx(1.5e5 * PER_TONNE * spread, rel=0.008)


def test_approach_1_and_table_3_2_give_the_root_of_two(tmp_path):
    ranges = exact_but(
        *({"input": n, "minus_percent": p, "plus_percent": p} for n, p in ((P, 4), (BO, 3)))
    )
    found = wastesheets.uncertainty(years(tmp_path / "in", ranges), report=tmp_path / "a.xlsx")
    points = 1.5 * 4 * math.sqrt(2)
    assert (trend(found, 1).minus_points, trend(found, 1).plus_points) == pytest.approx(
        (points,) * 2
    )
    row, _, totals = list(
        openpyxl.load_workbook(tmp_path / "a.xlsx", data_only=True).active.values
    )[4:7]
    assert row[6:11] == pytest.approx((4, "N", 3, "Y", 5))
    assert (totals[11], totals[16]) == pytest.approx((5, points))


def test_a_figure_that_serves_both_years_is_drawn_once(tmp_path):
    assert_ratio(wastesheets.uncertainty(years(tmp_path, exact_but(own(P, 2)), (1e5, 1e5))), 1, 1)


def test_the_years_may_be_called_correlated_without_a_range_of_ones_own(tmp_path):
    said = {"input": P, "between_years": "correlated"}
    found = wastesheets.uncertainty(years(tmp_path, exact_but(said)))
    assert trend(found, 1).plus_points == 0
    assert found.intervals.query("total == '4D2 CH4'").plus_percent.iloc[0] == pytest.approx(25)


def test_there_is_no_trend_from_nothing(tmp_path):
    row = trend(wastesheets.uncertainty(years(tmp_path, [], ("NO", 1e5))), 2)
    assert row.base_value == 0 and math.isnan(row.trend_percent) and math.isnan(row.high_percent)


def test_a_base_year_must_be_an_earlier_year_of_the_files(tmp_path):
    folder = years(tmp_path, [])
    with pytest.raises(InputError, match=r"has no year 1990. Give one of 2001 and 2005"):
        wastesheets.uncertainty(folder, base_year=1990)
    with pytest.raises(InputError, match="must come before 2005"):
        wastesheets.uncertainty(folder, base_year=2005)


@pytest.mark.slow
def test_a_sector_workbook_takes_the_choice_from_its_sheet_of_ranges(tmp_path):
    content = brewery({"years": {2001: 1e5, 2002: 1.5e5}}, "2001-2002")
    content["wastewater-2019"]["ranges"] = exact_but(own(BO, 2))
    path = filled(tmp_path, content)
    assert_ratio(wastesheets.uncertainty(path), 1.5, 1)
    heading = next(
        cell
        for row in openpyxl.load_workbook(path, read_only=True)["Uncertainty"].iter_rows()
        for cell in row
        if str(cell.value).startswith("Error in one year")
    )
    edited(path, tmp_path / "b.xlsx", {f"Uncertainty!{heading.column_letter}11": "independent"})
    assert_ratio(wastesheets.uncertainty(tmp_path / "b.xlsx", draws=DRAWS), 1.5, 2, 2)


@pytest.mark.slow
def test_the_waste_of_a_country_is_drawn_once_for_landfills_and_burning():
    found = wastesheets.uncertainty(ROOT / "examples" / "sector.yaml")
    rows = found.contributions.query("parameter == 'Amount of MSW'").set_index("total")
    assert {"4A CH4", "4C2 CO2", "Sum"} <= set(rows.index)
    weights = {"CO2": 1, "CH4": 28, "N2O": 265}
    parts = (weights[name[-3:]] * rows.change_at_high[name] for name in rows.index if name != "Sum")
    assert rows.change_at_high["Sum"] == pytest.approx(sum(parts))
    assert (found.contributions.query("total == 'Sum'").parameter == "Amount of MSW").sum() == 1
