import pytest

from tests.support.workbooks import (
    CLEAN,
    CLEAN_TOTALS,
    EXPECTED,
    SAMPLES,
    SHARED,
    audited,
    cells,
    findings,
    impact,
    needs_shared,
    totals,
)

FAULTY = [name for name in EXPECTED if EXPECTED[name]["cause"]]


@pytest.mark.slow(quick=7)
@pytest.mark.parametrize("evaluator", ["formualizer", "formulas"])
@pytest.mark.parametrize("name", EXPECTED)
def test_the_witnesses_are_the_expected_ones(name, evaluator):
    audit, expected = audited(SAMPLES / name, evaluator=evaluator), EXPECTED[name]
    assert totals(audit, "reported") == pytest.approx(expected["recomputed"], rel=1e-9)
    assert totals(audit, "recomputed") == pytest.approx(expected["recomputed"], rel=1e-9)
    if "engine" in expected:
        assert totals(audit) == pytest.approx(expected["engine"], rel=1e-9)


def test_the_clean_sample_has_no_error_or_warning():
    audit = audited(CLEAN)
    assert findings(audit) == [] and len(audit["found"]) == 20 and audit["not_found"] == []


@pytest.mark.parametrize("name", FAULTY)
def test_each_fault_is_one_error_at_its_cells(name):
    audit = audited(SAMPLES / name)
    (finding,) = findings(audit)
    assert finding["severity"] == "error"
    assert cells(finding) == [f"{tab}!{cell}" for tab, cell in EXPECTED[name]["cause"]]
    if name != "recovery-above-generation.xlsx":
        for total, value in EXPECTED[name]["recomputed"].items():
            assert impact(finding, total) == pytest.approx(value - CLEAN_TOTALS[total], abs=1e-9)


def test_a_finding_says_where_what_how_much_and_what_to_do():
    assert findings(audited(SAMPLES / "typed-over-formula.xlsx"))[0]["message"] == (
        "4D1 CH4 sheet 2 of 8, column E (G16): Septic tank, Urban low income. A typed 31,000,000 "
        "replaces E = A x B x C x D, which gives 37,192,770. 4D1 CH4 (Domestic wastewater) is 1.39 "
        "Gg (39 kt CO2 eq) too low. Restore =C16*D16*E16*F16."
    )


def test_the_demo_has_the_samples_totals_and_no_warning(demo):
    audit = audited(demo)
    for witness in ("reported", "recomputed", "engine"):
        assert totals(audit, witness) == pytest.approx(CLEAN_TOTALS, rel=1e-9)
    assert findings(audit) == []


@needs_shared
def test_a_workbook_with_no_form_is_never_a_clean_pass():
    audit = audited(SHARED / "real" / "EPA_SIT_wastewater-module.xlsx")
    assert "has no IPCC worksheet" in audit["error"] and audit["results"] == []
