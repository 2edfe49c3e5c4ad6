"""A missing input is said once, by its name, with the cell to type it in."""

import pytest

import wastesheets
from tests.support.sectors import Places, brewery, filled
from tests.support.workbooks import audited, cells, findings

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

SIGNED = {"by": "The compiler", "date": "2025-03-01", "reason": "Nobody counts them."}


def missing(path):
    """Each missing input's finding, by the input's name."""
    found = [one for one in findings(audited(path)) if one["rule"] == "not-estimated"]
    return [(one["message"].partition(".")[0], one) for one in found]


def totals_of(finding):
    return {f"{one['category']} {one['gas']}" for one in finding["impact"]}


def test_an_input_that_two_gases_need_is_one_finding(tmp_path):
    path = tmp_path / "a.xlsx"
    wastesheets.new(path, "wastewater-2019", country="Kenya", year=2020, population=5e7)
    (_, protein), (_, product) = missing(path)
    assert protein["message"] == (
        'Annual per capita protein supply. Enter it on the sheet "4D1 N2O-2", in cell A11. '
        "It is needed for 4D1 N2O (Domestic wastewater), which is not estimated."
    )
    assert (cells(product), totals_of(product)) == (["4D2 CH4-1!B11"], {"4D2 CH4", "4D2 N2O"})
    assert "4D2 CH4 and N2O (Industrial wastewater), which are not" in product["message"]


@pytest.mark.slow
def test_a_sector_names_the_data_sheets_and_never_a_worksheet(tmp_path):
    path = tmp_path / "a.xlsx"
    wastesheets.new(path, "sector", country="Fiji", years="2000-2001")
    found = dict(missing(path))
    assert cells(found["Population"]) == [Places(path).at("Country", "Population", "figure")]
    assert totals_of(found["Population"]) >= {"4A CH4", "4C2 N2O", "4D1 CH4", "4D1 N2O"}
    every = [cell for one in found.values() for cell in cells(one)]
    assert len(every) == len(set(every))
    assert all(cell.startswith("Country!") or " data!" in cell for cell in every)


@pytest.mark.slow
def test_years_without_an_input_get_no_second_finding(tmp_path):
    path = filled(tmp_path, brewery({"years": {2002: 1e5}}, "2001-2003"))
    assert not [one for one in findings(audited(path)) if one["rule"].startswith("source-")]
    (found,) = (one for name, one in missing(path) if name.startswith("Total industry product"))
    places = Places(path)
    gaps = [places.at("4D2 data", "Total industry product", year) for year in (2001, 2003)]
    assert cells(found) == gaps and ", in 2001 and 2003. " in found["message"]
    assert all(" data!" in cell for _, one in missing(path) for cell in cells(one))


@pytest.mark.slow
def test_a_reason_for_one_gas_is_not_given_for_the_other(tmp_path):
    accepted = [{"rule": "not-estimated", "where": "4D1 N2O"} | SIGNED]
    path = filled(tmp_path, brewery({"figure": 1e5}, "2001-2002", accepted=accepted))
    reasons = {
        (total, SIGNED["reason"] in one["message"])
        for _, one in missing(path)
        for total in totals_of(one)
        if total.startswith("4D1")
    }
    assert reasons == {("4D1 CH4", False), ("4D1 N2O", True)}
