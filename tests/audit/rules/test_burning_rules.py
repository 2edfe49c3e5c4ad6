"""The rules of the 2006 sheets on burning for energy."""

import pytest

from tests.support.workbooks import audited, findings, impact

INVENTORY = """format: 1
waste-2006:
  incineration_co2:
    - {{waste: {waste}, waste_gg: 10, dry_matter_fraction: 0.65, carbon_fraction: 0.6,
       fossil_fraction: 0.4, oxidation_fraction: 1, energy_fraction: {co2}}}
  incineration_ch4:
    - {{waste: {waste}, ef_kg_ch4_per_gg: 60, energy_fraction: {ch4}}}
"""


def raised(tmp_path, rule, waste="Clinical waste", co2="null", ch4="null"):
    text = INVENTORY.format(waste=waste, co2=co2, ch4=ch4)
    (path := tmp_path / "a.yaml").write_text(text, encoding="utf-8")
    return [finding for finding in findings(audited(path)) if finding["rule"] == rule]


def test_a_share_for_energy_on_the_sheet_of_one_gas_alone_is_doubted(tmp_path):
    (finding,) = raised(tmp_path, "energy-one-gas", ch4=0.5)
    assert finding["severity"] == "warning"
    assert impact(finding, "4C1 CH4") == pytest.approx(-10 * 60e-6 * 0.5)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("shares", [{}, {"co2": 0.5}, {"co2": 0.5, "ch4": 0.5}])
def test_a_share_that_all_gases_have_or_lack_is_not(shares, tmp_path):
    assert raised(tmp_path, "energy-one-gas", **shares) == []


@pytest.mark.slow
def test_a_waste_that_is_named_for_energy_must_leave_the_total(tmp_path):
    assert raised(tmp_path, "energy-in-total", "Waste to energy")
    assert not raised(tmp_path, "energy-in-total", "Waste to energy", co2=1)
