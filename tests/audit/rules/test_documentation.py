"""Sources, tiers, digesters and the sludge balance."""

import pytest

from tests.support.workbooks import CLEAN_TOTALS, audited, edited, summary, totals

LAKES = {
    "4D1 CH4-6!A24": "Treated effluent to reservoir, lake or estuary",
    "4D1 CH4-7!J47": 0.6,
    "4D1 CH4-7!J48": 0.4,
}


def unsourced(audit):
    return [cell for rule, cell in summary(audit, "note") if rule == "source-missing"]


def tiers(audit):
    return [result["tier"] for result in audit["results"]]


@pytest.mark.slow
def test_a_value_typed_over_a_default_needs_a_source_and_raises_the_tier(demo, tmp_path):
    own = {"4D1 CH4-6!C12": 0.45}
    audit = audited(edited(demo, tmp_path / "a.xlsx", own))
    assert unsourced(audit) == ["4D1 CH4-6!C12"]
    assert tiers(audit) == [2, 1, 1, 1]
    sourced = edited(demo, tmp_path / "b.xlsx", own | {"4D1 CH4-6!G12": "Survey"})
    assert unsourced(audited(sourced)) == []


@pytest.mark.slow
def test_another_rows_default_is_no_default_for_a_listed_name(demo, tmp_path):
    assert unsourced(audited(edited(demo, tmp_path / "a.xlsx", {"4D1 CH4-6!C13": 0.7}))) == [
        "4D1 CH4-6!C13"
    ]


@pytest.mark.slow
def test_a_plants_measured_factor_is_tier_3(demo, tmp_path):
    changes = {"4D2 CH4-2!C11": 0.85, "4D2 CH4-2!G11": "Stack tests", "4D2 CH4-2!H11": "measured"}
    assert tiers(audited(edited(demo, tmp_path / "a.xlsx", changes))) == [1, 1, 3, 1]


@pytest.mark.slow
def test_effluent_split_by_receiving_water_is_tier_2(demo, tmp_path):
    audit = audited(edited(demo, tmp_path / "a.xlsx", LAKES))
    assert summary(audit) == [] and tiers(audit)[0] == 2
    extra = 45.517387 * 0.4 * 0.6 * (0.19 - 0.11)
    assert totals(audit, "recomputed")["4D1 CH4"] == pytest.approx(CLEAN_TOTALS["4D1 CH4"] + extra)


@pytest.mark.slow
def test_nitrogen_to_nutrient_impacted_waters_takes_its_own_factor(demo, tmp_path):
    changes = {"4D1 N2O-5!A23": "Nutrient-impacted waters", "4D1 N2O-5!H23": 0.25}
    audit = audited(edited(demo, tmp_path / "a.xlsx", changes))
    extra = 190.917658 * 0.25 * (0.019 - 0.005) * 44 / 28
    assert summary(audit) == [] and tiers(audit)[1] == 3
    assert totals(audit, "recomputed")["4D1 N2O"] == pytest.approx(CLEAN_TOTALS["4D1 N2O"] + extra)


@pytest.mark.slow
def test_a_key_category_passes_once_its_main_pathways_have_their_own_factors(demo, tmp_path):
    key = {"Front!G12": "yes", "4D1 CH4-6!C12": 0.45}
    assert summary(audited(edited(demo, tmp_path / "a.xlsx", key))) == [
        ("key-category-tier", "Front!G12")
    ]
    assert summary(audited(edited(demo, tmp_path / "b.xlsx", key | {"4D1 CH4-6!C14": 0.1}))) == []


@pytest.mark.slow
def test_a_digester_adds_to_4d1_by_equation_4_1(demo, tmp_path):
    digester = {"Digesters!A11": "Sludge digester, dry weight", "Digesters!B11": 50}
    audit = audited(edited(demo, tmp_path / "a.xlsx", digester))
    for witness in ("recomputed", "engine"):
        assert totals(audit, witness)["4D1 CH4"] == pytest.approx(CLEAN_TOTALS["4D1 CH4"] + 0.1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("fields", "expected"), [(20_000, []), (10_000, [("sludge-balance", "Sludge balance!B11")])]
)
def test_sludge_destinations_must_match_the_sludge_removed(demo, tmp_path, fields, expected):
    rows = {
        "A11": "Landfill",
        "B11": 40_000,
        "C11": 16_226_258,
        "D11": 1.2e6,
        "A12": "Agriculture",
        "B12": fields,
    }
    changes = {f"Sludge balance!{cell}": value for cell, value in rows.items()}
    assert summary(audited(edited(demo, tmp_path / "a.xlsx", changes))) == expected
