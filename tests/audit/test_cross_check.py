"""A total with the country's own parameters, beside what the defaults give."""

import pytest
import yaml

import wastesheets
from tests.support.workbooks import audited

KENYA = {"country": "Kenya", "year": 2020, "population": 53e6}
TIER_1 = 64.6251


def with_own(path, forms, change, **options):
    wastesheets.new(path, forms, **KENYA, **options)
    inventory = yaml.safe_load(path.read_text("utf-8"))
    change(inventory[forms])
    path.write_text(yaml.safe_dump(inventory), "utf-8")
    return path


def own_mcf_and_bod(tables):
    tables["ch4_factors"][1]["mcf_fraction"] = 0.4
    tables["regions"][0]["bod_kg_per_person_year"] = 15


def typed_factor(tables):
    tables["ch4_factors"][1] = {"pathway": "Septic tank", "ef_kg_ch4_per_kg_bod": 0.2}


def receiving_water(tables):
    name = "Treated effluent to reservoir, lake or estuary"
    tables["ch4_factors"][-1] |= {"pathway": name, "mcf_fraction": 0.19}
    tables["ch4_emissions"][-1]["pathway"] = name


@pytest.mark.parametrize(
    ("change", "defaults"),
    [(own_mcf_and_bod, [13.505, 0.5]), (typed_factor, [0.3]), (receiving_water, [0.11])],
)
def test_the_defaults_give_the_tier_1_total_back(tmp_path, change, defaults):
    audit = audited(with_own(tmp_path / "a.yaml", "wastewater-2019", change, protein=22))
    (check,) = audit["cross_check"]
    assert (check["category"], check["gas"]) == ("4D1", "CH4")
    assert check["default"] == pytest.approx(TIER_1, abs=1e-4) != check["national"]
    assert check["national"] == pytest.approx(audit["results"][0]["engine"])
    assert sorted(p["default"] for p in check["parameters"]) == pytest.approx(sorted(defaults))


def test_a_total_of_defaults_needs_no_cross_check(demo):
    assert audited(demo)["cross_check"] == []


def test_a_parameter_with_no_default_is_kept_and_named(tmp_path):
    def change(tables):
        for row in (tables["ch4_factors"][-1], tables["ch4_emissions"][-1]):
            row["pathway"] = "Effluent to our wetlands"
        tables["ch4_factors"][-1]["mcf_fraction"] = 0.123

    path = with_own(tmp_path / "a.yaml", "wastewater-2019", change, protein=22)
    (check,) = audited(path)["cross_check"]
    assert check["default"] is None and "so the value is kept" in check["parameters"][0]["source"]


@pytest.mark.slow
def test_a_landfills_own_decay_is_set_beside_the_default_one(tmp_path):
    options = {"climate": "dry tropical", "growth": 2}
    plain = audited(with_own(tmp_path / "a.yaml", "landfill-2019", len, **options))

    def change(tables):
        tables["waste_types"][0] |= {"doc_fraction": 0.12, "half_life_years": 4}

    (check,) = audited(with_own(tmp_path / "b.yaml", "landfill-2019", change, **options))[
        "cross_check"
    ]
    assert check["default"] == pytest.approx(plain["results"][-1]["engine"]) != check["national"]


def test_the_report_and_the_text_show_it(tmp_path):
    path = with_own(tmp_path / "a.yaml", "wastewater-2019", typed_factor, protein=22)
    audit = wastesheets.audit(path, report=tmp_path / "a.html")
    fall = 53 * 13.505 * 0.089 * 0.75 * (0.3 - 0.2) / TIER_1
    for text in (audit.to_text(everything=True), (tmp_path / "a.html").read_text("utf-8")):
        assert "Cross-check" in text and f"-{fall:.1%}" in text
