"""N2O from incineration by its flue gas (2006, Equation 5.6)."""

import json

import pytest

import wastesheets
from tests.support.reporting import crt_of, row
from tests.support.workbooks import audited, edited, findings, impact, totals
from tests.support.worked import address, audit_of, flue_gas, rules, written

SHEET = "incineration_n2o"


def result(audit):
    return next(r for r in audit["results"] if (r["category"], r["gas"]) == ("4C1", "N2O"))


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("factor", [None, 11])
def test_it_is_the_chapters_product_and_tier_3(factor, tmp_path):
    audit = audit_of(tmp_path, flue_gas(ef_kg_n2o_per_gg=factor))
    assert result(audit)["engine"] == pytest.approx(200 * 2 * 5500 * 1e-9)
    assert (result(audit)["tier"], rules(audit)) == (3, [])


@pytest.mark.slow
def test_a_different_factor_beside_it_is_an_error(tmp_path):
    (finding,) = findings(audit_of(tmp_path, flue_gas(ef_kg_n2o_per_gg=50)), "error")
    assert finding["rule"] == "flue-gas-differs"
    assert impact(finding, "4C1 N2O") == pytest.approx(200 * (50 - 11) * 1e-6)


@pytest.mark.slow
@pytest.mark.parametrize("lacking", ["concentration", "volume"])
def test_half_of_it_is_doubted_and_is_not_tier_3(lacking, tmp_path):
    audit = audit_of(tmp_path, flue_gas(**{lacking: None}, ef_kg_n2o_per_gg=50))
    assert rules(audit) == ["flue-gas-incomplete"]
    assert result(audit)["engine"] == pytest.approx(0.01)
    assert result(audit)["tier"] < 3


@pytest.mark.slow
def test_a_volume_per_gg_is_doubted(tmp_path):
    assert rules(audit_of(tmp_path, flue_gas(volume=5.5e6)))


@pytest.mark.slow
def test_it_takes_the_amount_and_the_energy_share_of_the_co2_sheet(tmp_path):
    sets = flue_gas(waste_gg=None)
    carbon = {"dry_matter_fraction": 0.6, "carbon_fraction": 0.4, "fossil_fraction": 0.4}
    burnt = {"waste": "Municipal Solid Waste", "waste_gg": 200, "energy_fraction": 0.25}
    sets["waste-2006"]["incineration_co2"] = [burnt | carbon | {"oxidation_fraction": 1}]
    audit = audit_of(tmp_path, sets)
    assert (result(audit)["engine"], rules(audit)) == (pytest.approx(0.0022 * 0.75), [])


@pytest.mark.slow
def test_it_reaches_the_reporting_tables(tmp_path):
    book = crt_of(tmp_path, written(tmp_path, flue_gas()))
    assert row(book, "Table5.C!I10:Table5.C!I10") == pytest.approx([0.0022])


@pytest.mark.slow
def test_it_has_the_range_of_a_measurement(tmp_path):
    found = json.loads(wastesheets.uncertainty(written(tmp_path, flue_gas()), draws=1000).to_json())
    first = next(one for one in found["intervals"] if one["total"] == "4C1 N2O")
    assert first["plus_percent"] == pytest.approx((30**2 + 10**2) ** 0.5, rel=0.01)


def typed_into_a_blank(folder, at, **more):
    blank = wastesheets.blank(folder / "a.xlsx", "waste-2006")
    entries = {"A": 200, "flue_gas_mg_n2o_per_m3": 2, "flue_gas_m3_per_tonne": 5500} | more
    changes = {address(blank, SHEET, column, at): v for column, v in entries.items()}
    return edited(blank, folder / "b.xlsx", changes)


@pytest.mark.slow
def test_a_blank_has_rows_for_it(tmp_path):
    audit = audited(typed_into_a_blank(tmp_path, 8, waste="Municipal Solid Waste"))
    assert (totals(audit, "recomputed")["4C1 N2O"], rules(audit)) == (pytest.approx(0.0022), [])


@pytest.mark.slow
def test_on_a_row_that_still_looks_up_its_default_it_is_an_error_that_repair_mends(tmp_path):
    path = typed_into_a_blank(tmp_path, 1)
    assert len(findings(audited(path), "error")) == 1
    wastesheets.repair(path, tmp_path / "c.xlsx")
    assert totals(audited(tmp_path / "c.xlsx"), "recomputed")["4C1 N2O"] == pytest.approx(0.0022)
