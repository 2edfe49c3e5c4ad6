"""CH4 from treated industrial effluent, which stands outside a sector's shares."""

import json

import pytest

import wastesheets
from tests.support.industry import TOTAL, industry, industry_cells
from tests.support.reporting import crt_of, opened, row
from tests.support.workbooks import audited, findings, impact, omits_effluent, totals
from tests.support.worked import AEROBIC, EFFLUENT, PULP, audit_of, effluent, rules, written
from wastesheets.analysis.annex import flows
from wastesheets.defaults.lookup import choices
from wastesheets.formsets.registry import form_set
from wastesheets.formsets.wastewater_2019.treated_effluent import PHRASES, is_treated_effluent

SHEET = "industrial_ch4_emissions"


def omissions(audit):
    return list(filter(omits_effluent, audit["findings"]))


@pytest.mark.slow(quick=1)
def test_effluent_takes_what_treatment_leaves(tmp_path):
    audit = audit_of(tmp_path, effluent())
    assert totals(audit)["4D2 CH4"] == pytest.approx(1_458 * 0.15 * 0.25 * 0.11)
    assert (rules(audit), omissions(audit), audit["verdict"]) == ([], [], "right")


@pytest.mark.parametrize(
    ("name", "is_effluent"),
    [
        ("Discharge of treated effluent", True),
        ("Treated wastewater discharged to a river", True),
        ("Discharge from treated system", True),
        ("Effluent", True),
        ("Rejet des effluents traités", True),
        ("Efluente tratado", True),
        ("Untreated effluent", False),
        ("Direct effluent discharge", False),
        ("Effluent treatment plant", False),
        ("Palm oil mill effluent pond", False),
        ("Sea, river and lake discharge", False),
    ],
)
def test_it_is_known_by_its_name(name, is_effluent):
    assert is_treated_effluent(name) == is_effluent


def test_the_sheet_knows_the_same_names_as_the_equations():
    assert form_set("wastewater-2019").sheets[SHEET].labels["treatment"].apart == PHRASES


def test_the_list_has_the_factors_of_table_6_8():
    listed = choices("industrial_treatments").items()
    mcfs = [found["industrial_mcf"].value for name, found in listed if is_treated_effluent(name)]
    assert mcfs == [0.11, 0.19, 0.035]


@pytest.mark.slow
def test_untreated_discharge_stays_inside_the_shares(tmp_path):
    assert rules(audit_of(tmp_path, effluent(name="Untreated discharge"))) == ["shares-sum"]


@pytest.mark.slow
def test_effluent_above_the_treated_load_is_an_error(tmp_path):
    sets = effluent(0.5)
    tables = sets["wastewater-2019"]
    tables["industrial_ch4_factors"] += [
        {"treatment": "Untreated discharge", "bo_kg_ch4_per_kg_cod": 0.25, "mcf_fraction": 0.11}
    ]
    tables[SHEET][0] |= {"load_fraction": 0.4, "sludge_kg_cod_per_year": 145.8e6}
    tables[SHEET] += [{"sector": PULP, "treatment": "Untreated discharge", "load_fraction": 0.6}]
    (finding,) = findings(audit_of(tmp_path, sets), "error")
    assert finding["rule"] == "effluent-above-treated"
    # The plant takes 0.4 of the load, and its sludge 0.1, which leaves at most 0.3.
    assert impact(finding, "4D2 CH4") == pytest.approx(1_458 * 0.2 * 0.0275)


@pytest.mark.slow
def test_its_share_has_no_default(tmp_path):
    audit = audit_of(tmp_path, effluent(None))
    assert (totals(audit)["4D2 CH4"], rules(audit, "error")) == (0, ["missing-input"])


@pytest.mark.slow
def test_a_share_of_1_is_doubted(tmp_path):
    assert rules(audit_of(tmp_path, effluent(1)), "warning") == ["effluent-above-treated"]


@pytest.mark.slow
def test_effluent_does_not_make_up_for_a_missing_share(tmp_path):
    sets = effluent()
    sets["wastewater-2019"][SHEET][0]["load_fraction"] = 0.85
    assert rules(audit_of(tmp_path, sets)) == ["load-omitted"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("field", "rule"),
    [
        ("sludge_kg_cod_per_year", "sludge-from-discharge"),
        ("recovered_kg_ch4_per_year", "recovery-from-discharge"),
    ],
)
def test_nothing_is_taken_from_a_discharge(field, rule, tmp_path):
    assert rules(audit_of(tmp_path, effluent(**{field: 1e6}))) == [rule]


@pytest.mark.slow
def test_treatment_with_no_effluent_warns_once_and_adds_nothing(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(industry())
    audit = audited(path)
    (finding,) = omissions(audit)
    assert finding["severity"] == "warning"
    assert all(sector in finding["message"] for sector in ("Beer", "Meat", "Starch"))
    assert [i["gg"] for i in finding["impact"]] == [None]
    assert (totals(audit)["4D2 CH4"], audit["verdict"]) == (pytest.approx(TOTAL), "right")


@pytest.mark.slow
@pytest.mark.parametrize("share", [0, "NO"])
def test_a_zero_or_a_key_answers_the_warning(share, tmp_path):
    assert omissions(audit_of(tmp_path, effluent(share))) == []


@pytest.mark.slow
def test_a_sector_with_no_treatment_is_not_warned(tmp_path):
    sets = effluent(1, "Untreated discharge")
    del sets["wastewater-2019"][SHEET][0]
    assert omissions(audit_of(tmp_path, sets)) == []


@pytest.mark.slow
def test_the_2006_sheet_has_no_treated_effluent(tmp_path):
    tables = effluent()["wastewater-2019"]
    assert rules(audit_of(tmp_path, {"waste-2006": tables}), "error") == ["shares-sum"]
    del tables[SHEET][1]
    assert omissions(audit_of(tmp_path, {"waste-2006": tables})) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "factor", [EFFLUENT, "Discharge to aquatic environments (Tier 1)", "Untreated effluent"]
)
def test_a_typed_up_form_has_it_whatever_its_factor_is_called(factor, tmp_path):
    cells = {at: v for at, v in industry_cells().items() if at[:2] != ("Net", 11)}
    rows = {
        ("EF", 11): [factor, 0.25, 0.11, "=B11*C11"],
        ("Net", 11): [
            *("Starch", "Discharge of treated effluent", "=Load!E10*0.1", 0, "=EF!D11"),
            *(0, 1e-6, "=((C11-D11)*E11-F11)*G11"),
        ],
        ("Net", 12): ["Total", *[None] * 6, "=SUM(H8:H11)"],
    }
    for at, line in rows.items():
        for n, content in enumerate(line, 1):
            cells[*at, n] = (content, "") if str(content).startswith("=") else content
    (path := tmp_path / "a.xlsx").write_bytes(industry(cells=cells))
    audit = audited(path)
    assert set(rules(audit, "error")) <= {"stale-results"}
    assert totals(audit)["4D2 CH4"] == pytest.approx(TOTAL + 2.7 * 0.1 * 0.0275)
    assert "Starch" not in omissions(audit)[0]["message"]


@pytest.mark.slow
def test_its_nitrogen_is_not_counted_again(tmp_path):
    sets = effluent()
    rows = [{"sector": PULP, "treatment": name} for name in (AEROBIC, EFFLUENT)]
    sets["wastewater-2019"] |= {
        "industrial_nitrogen": [{"sector": PULP, "nitrogen_kg_per_year": 28e6}],
        "industrial_effluent_nitrogen": [one | {"removed_fraction": 0.4} for one in rows],
        "industrial_n2o_plants": [one | {"ef_kg_n2o_n_per_kg_n": 0.016} for one in rows],
        "industrial_n2o_effluent": [one | {"ef_kg_n2o_n_per_kg_n": 0.005} for one in rows],
    }
    audit = audit_of(tmp_path, sets)
    assert totals(audit)["4D2 N2O"] == pytest.approx(44 * (0.016 + 0.6 * 0.005))
    assert rules(audit, "error") == []


@pytest.mark.slow
@pytest.mark.parametrize("has_industries", [True, False])
def test_the_reporting_tables_count_the_load_once(has_industries, tmp_path):
    tables = effluent()["wastewater-2019"]
    if not has_industries:
        del tables["industries"]
        for one, load in zip(tables[SHEET], (1_458e6, 218.7e6), strict=True):
            one["organics_kg_cod_per_year"] = load
    book = crt_of(tmp_path, written(tmp_path, {"wastewater-2019": tables}))
    organics, *_, ch4 = row(book, "Table5.D!C11:Table5.D!H11")
    assert (organics, ch4) == pytest.approx((1_458, 6.01425))


@pytest.mark.slow
def test_the_flow_chart_starts_it_from_the_effluent(tmp_path):
    reading = opened(written(tmp_path, effluent()))[0].reading
    total = next(total for total in reading.totals if total.name == "4D2 CH4")
    assert flows(reading, total.flow)[0] == pytest.approx(
        {(PULP, AEROBIC): 1_458e6, ("Left in treated effluent", EFFLUENT): 218.7e6}
    )


@pytest.mark.slow
def test_its_share_varies_apart_from_the_whole(tmp_path):
    sets = effluent()
    tables = sets["wastewater-2019"]
    tables["industrial_ch4_factors"][0] = {"treatment": AEROBIC, "ef_kg_ch4_per_kg_cod": 0.1}
    tables["industrial_ch4_factors"][1] = {"treatment": EFFLUENT, "ef_kg_ch4_per_kg_cod": 0.02}
    own = {"input": f"{SHEET}.load_fraction", "minus_percent": 20, "plus_percent": 20}
    tables["ranges"] = [own]
    found = json.loads(wastesheets.uncertainty(written(tmp_path, sets), draws=1000).to_json())
    first = next(one for one in found["intervals"] if one["total"] == "4D2 CH4")
    # The one treatment has all the wastewater, so only the effluent's 0.15 x 0.02 can vary.
    assert first["plus_percent"] == pytest.approx(20 * 0.003 / 0.103, rel=0.01)
