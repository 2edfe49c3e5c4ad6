"""The DOC of MSW from its composition (1996, Equation 2)."""

import pytest
import yaml

import wastesheets
from tests.support.workbooks import audited, edited, totals
from tests.support.worked import address, audit_of, composition, rules, written


@pytest.mark.slow(quick=1)
def test_it_feeds_worksheet_6_1(tmp_path):
    audit = audit_of(tmp_path, composition())
    assert (totals(audit)["6A CH4"], rules(audit)) == (pytest.approx(52.976), [])


@pytest.mark.slow
def test_a_typed_doc_counts_and_is_doubted_if_it_differs(tmp_path):
    audit = audit_of(tmp_path, composition(doc_fraction=0.15))
    assert (totals(audit)["6A CH4"], rules(audit)) == (pytest.approx(46.2), ["inputs-differ"])


@pytest.mark.slow
def test_the_streams_are_no_more_than_the_waste(tmp_path):
    assert rules(audit_of(tmp_path, composition(paper=0.6))) == ["shares-sum"]


@pytest.mark.slow
def test_a_blank_has_the_four_streams_with_the_factors_of_the_equation(tmp_path):
    blank = wastesheets.blank(tmp_path / "a.xlsx", "waste-1996")
    changes = {
        address(blank, "composition", "A", n): a for n, a in enumerate((0.2, 0.1, 0.4, 0.05))
    }
    changes |= {address(blank, "disposal", c): v for c, v in {"A": 1000, "B": 0.6}.items()}
    audit = audited(edited(blank, tmp_path / "b.xlsx", changes))
    assert (totals(audit, "recomputed")["6A CH4"], rules(audit)) == (pytest.approx(52.976), [])


@pytest.mark.slow
def test_a_conversion_carries_the_doc(tmp_path):
    wastesheets.convert(written(tmp_path, composition()), tmp_path / "b.yaml", to="2006")
    wastes = yaml.safe_load((tmp_path / "b.yaml").read_text())["landfill-2006"]["waste_types"]
    bulk = next(waste for waste in wastes if waste["waste_type"] == "Bulk MSW")
    assert bulk["doc_fraction"] == pytest.approx(0.172)
