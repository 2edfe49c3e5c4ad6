"""Columns in other units than the print's, and what `repair` does with them."""

import pytest

import wastesheets
from tests.support.edits import repaired_cells, typed
from tests.support.workbooks import CLEAN, CLEAN_TOTALS, audited, edited, summary, totals

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

REGIONS, LOADS, NET = "4D1 CH4-1", "4D2 CH4-1", "4D2 CH4-3"


def people(heading, size, factor):
    rows = {"B11": 4.7e6 / size, "B12": 49.3e6 / size}
    return typed(REGIONS, B9=heading, D11=f"=B11*C11{factor}", D12=f"=B12*C12{factor}", **rows)


def cod(heading, factor):
    rows = {f"D{n}": value for n, value in zip((11, 12, 13), (2900, 4100, 10000), strict=True)}
    formulas = {f"E{n}": f"=B{n}*C{n}*D{n}{factor}" for n in (11, 12, 13)}
    return typed(LOADS, D9=heading, **rows, **formulas)


def net(heading, factor):
    formulas = {f"H{n}": f"=((C{n}-D{n})*E{n}-F{n})*G{n}" for n in (11, 12, 13)}
    return typed(NET, H9=heading, **formulas, **dict.fromkeys(("G11", "G12", "G13"), factor))


RIGHT = {
    "thousands": people("(milliers d'habitants)", 1e3, "*1000"),
    "millions": people("(milhões)", 1e6, "*10^6"),
    "lakh": people("in lakh", 1e5, "*10^5"),
    "mg/L": cod("(mg DQO/L)", "/1000"),
    "a result in tonnes": net("(t CH4/yr)", 0.001),
    "a remark": typed(REGIONS, B7="Population (rounded to the nearest thousand)"),
    "cells formatted as per cent": typed("4D1 CH4-2", D9="(%)", E9="%"),
    "a total in Gg": typed("4D1 N2O-5", A15="Total (Gg N2O)", E15="=SUM(E11:E14)/10^6"),
    "per day": typed(
        LOADS,
        B9="t/day",
        **{f"E{n}": f"=B{n}*365*C{n}*D{n}" for n in (11, 12, 13)},
        B11="=520000/365",
        B12="=450000/365",
        B13="=30000/365",
    ),
}


@pytest.mark.parametrize("way", RIGHT)
def test_a_unit_that_the_formulas_convert_is_right_and_is_not_repaired(way, tmp_path):
    audit = audited(path := edited(CLEAN, tmp_path / "a.xlsx", RIGHT[way]))
    assert (audit["verdict"], summary(audit)) == ("right", [])
    assert totals(audit) == pytest.approx(CLEAN_TOTALS) == totals(audit, "recomputed")
    assert repaired_cells(path) == []


@pytest.mark.parametrize(
    ("changes", "cell"),
    [
        (people("thousands", 1e3, ""), f"{REGIONS}!D11"),
        (cod("(mg/L)", ""), f"{LOADS}!E11"),
        (typed(NET, F9="(t CH4/yr)", F11=400), f"{NET}!H11"),
        (net("(t CH4/yr)", 1e-6), f"{NET}!H11"),
    ],
)
def test_a_unit_that_is_not_converted_is_an_error_that_repair_lists(changes, cell, tmp_path):
    audit = audited(path := edited(CLEAN, tmp_path / "a.xlsx", changes))
    assert summary(audit, "error") == [("unit-contradicted", cell)]
    assert totals(audit) == pytest.approx(CLEAN_TOTALS)
    repair = wastesheets.repair(path, tmp_path / "b.xlsx")
    assert repair.empty and "unit-contradicted" in [left["rule"] for left in repair.attrs["left"]]


IN_TONNES = {f"4D1 CH4-7!G{n}": f"=((C{n}-D{n})*E{n}-F{n})/1000" for n in range(11, 24)}
DOUBTFUL = {
    "a heading that the figures belie": (people("thousands", 1, ""), "unit-contradicted"),
    "a conversion with no heading": (people("cap", 1e6, "*10^6"), "unit-contradicted"),
    "a later step that makes up": (IN_TONNES | {"4D1 CH4-8!B11": 0.001}, "unit-contradicted"),
    "an unknown unit": (typed(LOADS, C9="(barrels/t)"), "unit-unknown"),
}


@pytest.mark.parametrize("way", DOUBTFUL)
def test_a_doubt_about_a_unit_is_said_and_nothing_is_repaired(way, tmp_path):
    changes, rule = DOUBTFUL[way]
    audit = audited(path := edited(CLEAN, tmp_path / "a.xlsx", changes))
    assert audit["verdict"] == "open" and {found for found, _ in summary(audit)} == {rule}
    assert totals(audit) == pytest.approx(CLEAN_TOTALS) and repaired_cells(path) == []


@pytest.mark.parametrize(
    ("formula", "restored"),
    [
        ("=A11/B11", ["=A11*B11"]),
        ("=A11+B11", ["=A11*B11"]),
        ("=A11*B11*1000", []),
        ("=PRODUCT(A11,B11,1000)", []),
        ("=A11", []),
    ],
)
def test_a_wrong_operator_on_the_printed_factor_is_no_other_unit(formula, restored, tmp_path):
    path = edited(CLEAN, tmp_path / "a.xlsx", typed("4D1 CH4-8", C11=formula))
    assert audited(path)["verdict"] != "right"
    assert wastesheets.repair(path, tmp_path / "b.xlsx")["new"].tolist() == restored


def test_a_formula_is_restored_in_the_units_of_its_columns(tmp_path):
    path = edited(CLEAN, tmp_path / "a.xlsx", RIGHT["millions"] | typed(REGIONS, D12=5e8))
    repair = wastesheets.repair(path, tmp_path / "b.xlsx")
    assert repair["new"].tolist() == ["=(B12*1000000)*C12"]
    before, after = (repair.attrs["totals"][0][name] for name in ("before", "after"))
    assert before < 45 and after == pytest.approx(CLEAN_TOTALS["4D1 CH4"])


def test_a_population_of_54_is_doubted(tmp_path):
    path = tmp_path / "kenya.yaml"
    wastesheets.new(path, country="Kenya", year=2022, population=54, protein=22)
    audit = audited(path)
    assert "population-doubtful" in dict(summary(audit)) and audit["verdict"] == "open"


def test_fractions_under_a_per_cent_heading_that_are_divided_again_are_doubted(tmp_path):
    formulas = {f"E{n}": f"=B{n}*C{n}*(1-D{n}/100)" for n in range(11, 15)}
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", typed("4D1 N2O-3", D9="(%)", **formulas)))
    assert (audit["verdict"], summary(audit)) == ("open", [("unit-contradicted", "4D1 N2O-3!D11")])
