"""Excel's "Set precision as displayed" is named, and is not taken for stale results."""

import pytest

from tests.support.books import edited
from tests.support.industry import industry
from tests.support.libreoffice import _convert, needs_libreoffice
from tests.support.sectors import brewery, filled
from tests.support.workbooks import SHARED, audited, impact, needs_shared, summary
from wastesheets.spreadsheet.load import load_book

RULE, SETTING = "precision-as-displayed", '"Set precision as displayed"'


def with_setting(data):
    return edited(data, "<calcPr ", '<calcPr fullPrecision="0" ')


def storing(beer, meat):
    """The rows give 1.50008 and 1.13925 Gg."""
    data = edited(industry(), "<v>1.50008</v>", f"<v>{beer}</v>")
    data = edited(data, "<v>1.13925</v>", f"<v>{meat}</v>")
    return edited(data, "<v>2.63933</v>", f"<v>{beer + meat:.6g}</v>")


def finding(audit, rule=RULE):
    (found,) = (found for found in audit["findings"] if found["rule"] == rule)
    return found


@pytest.mark.parametrize(("meat", "severity"), [(1.14, "warning"), (1.1, "error")])
def test_the_setting_is_named_and_is_an_error_if_it_matters(audit_of, meat, severity):
    audit = audit_of(with_setting(storing(1.5, meat)))
    assert summary(audit) == [(RULE, "Net!H8")]
    found = finding(audit)
    assert (found["severity"], found["kind"]) == (severity, "stale")
    assert SETTING in found["message"] and "old results" not in found["message"]
    assert impact(found, "4D2 CH4") == pytest.approx(1.5 + meat - 2.63933)


def test_without_the_setting_the_same_figures_are_stale(audit_of):
    assert summary(audit_of(storing(1.5, 1.14)), "error") == [("stale-results", "Net!H8")]


def test_the_setting_does_not_excuse_a_result_that_is_no_rounding(audit_of):
    audit = audit_of(with_setting(storing(1.5, 1.141)))
    assert summary(audit, "error") == [("stale-results", "Net!H8")]
    assert SETTING in finding(audit, "stale-results")["message"]


def test_the_setting_is_no_finding_where_it_rounds_nothing(audit_of):
    assert summary(audit_of(with_setting(industry()))) == []


@pytest.mark.slow(most=0)
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_a_sector_workbook_names_the_setting_too(tmp_path):
    """A million tonnes of beer give 3.654 Gg."""
    path = filled(tmp_path, brewery({"figure": 1e6}, "2001-2002"))
    path.write_bytes(with_setting(edited(path.read_bytes(), "<v>3.654</v>", "<v>3.65</v>")))
    audit = audited(path)
    assert finding(audit)["severity"] == "warning"
    assert "stale-results" not in {found["rule"] for found in audit["findings"]}


@pytest.mark.slow(most=0)
@needs_libreoffice
@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_the_setting_is_read_from_older_formats(saved, tmp_path, kind):
    (path,) = _convert([saved(with_setting(industry()))], tmp_path / "out", kind)
    assert load_book(path.read_bytes(), "a").precision_as_displayed


@pytest.mark.slow(most=0)
@needs_shared
def test_a_file_that_libreoffice_calculated_with_the_setting():
    audit = audited(SHARED / "faults" / "inventories" / "precision-as-displayed.xlsx")
    assert [rule for rule, _ in summary(audit)] == [RULE]
