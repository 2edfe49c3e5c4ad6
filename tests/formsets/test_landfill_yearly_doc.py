"""A DOC that varies by year belongs to the waste of the year in which it is deposited."""

import pytest

import wastesheets
from tests.support.reporting import crt_of, row
from tests.support.small_landfill import (
    BULK,
    INDUSTRY,
    MSW,
    MSW_BY_YEAR,
    YEARLY_DOC,
    YEARS,
    filled,
    flags,
    generated_in_2020,
    in_2020,
    inventory,
    named,
    repaired,
    reported,
    written,
)
from tests.support.workbooks import audited, edited, impact
from wastesheets.inventory.landfill_history import with_history

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
approx = pytest.approx

BULK_DOC = {year: f"DOC_by_year!I{11 + n}" for n, year in enumerate(YEARS)}
NO_USUAL_DOC = {"waste_types": [BULK["waste_types"][0] | {"doc_fraction": None}]}
NO_USUAL_DOC["waste_types"].append(BULK["waste_types"][1])


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    return filled(tmp_path_factory.mktemp("doc"), BULK | YEARLY_DOC)


@pytest.mark.parametrize("edition", [2006, 2019])
def test_each_years_waste_decays_and_is_stored_with_its_own_doc(edition):
    estimate = inventory(BULK | YEARLY_DOC, edition).estimate()
    assert estimate.totals["4A", "CH4"] == approx(MSW_BY_YEAR + INDUSTRY)
    stored = [estimate.steps["stored_carbon", n, "stored_gg_c"] for n in range(5)]
    assert stored == approx([(carbon + 1) * 0.5 * 0.7 for carbon in (20, 16, 16, 12, 12)])
    unmanaged = generated_in_2020([20, 16, 16, 12], 0.5, 0.17, mcf=0.5 * 0.4)
    assert estimate.steps["subcategories", 4, "unmanaged_gg_ch4"] == approx(unmanaged)


def test_the_workbook_agrees_and_finds_nothing(workbook):
    audit = audited(workbook)
    assert in_2020(audit)["engine"] == approx(MSW_BY_YEAR + INDUSTRY)
    assert (named(audit), flags(workbook)) == ([], {})


@pytest.mark.slow
@pytest.mark.parametrize("entry", [None, "NA"])
def test_a_cleared_cell_or_a_key_goes_back_to_the_usual_doc_and_never_to_0(
    workbook, tmp_path, entry
):
    path = edited(workbook, tmp_path / "a.xlsx", {BULK_DOC[2018]: entry})
    expected = approx(generated_in_2020([20, 16, 20, 12], 0.5, 0.17) + INDUSTRY)
    audit = audited(path)
    assert (in_2020(audit)["engine"], named(audit)) == (expected, [])
    again = wastesheets.extract(path, tmp_path / "a.yaml")
    assert in_2020(audited(again))["engine"] == expected


@pytest.mark.slow
def test_years_without_any_doc_are_reported(tmp_path):
    path = filled(tmp_path, BULK | YEARLY_DOC | NO_USUAL_DOC)
    assert named(audited(path)) == [("error", "missing-input", "Waste_types!B18")]
    assert flags(path) == {"MSW": "Rows without a result."}


@pytest.mark.slow
def test_a_doc_for_every_year_needs_no_usual_one(tmp_path):
    every_year = {"yearly_doc": [{"year": 2016, "msw_doc_fraction": 0.2}]}
    audit = audited(written(tmp_path / "a.yaml", BULK | NO_USUAL_DOC | every_year))
    assert (in_2020(audit)["engine"], named(audit)) == (approx(MSW + INDUSTRY), [])


def test_backfill_takes_the_first_doc_back_only_if_there_is_no_usual_one():
    whole, sentences = with_history(inventory(BULK | YEARLY_DOC | NO_USUAL_DOC))
    assert sentences == ['Sheet DOC_by_year, 2016: "Bulk MSW" copied from 2017.']
    expected = generated_in_2020([16, 16, 16, 12], 0.5, 0.17) + INDUSTRY
    assert whole.estimate().totals["4A", "CH4"] == approx(expected)
    assert with_history(inventory(BULK | YEARLY_DOC))[1] == []


@pytest.mark.slow
def test_a_per_cent_is_a_unit_slip(workbook, tmp_path):
    audit = audited(edited(workbook, tmp_path / "a.xlsx", {BULK_DOC[2019]: 12}))
    assert named(audit) == [("error", "unit-slip", BULK_DOC[2019])]


@pytest.mark.slow
def test_the_doc_of_a_waste_that_the_option_leaves_out_is_reported(workbook, tmp_path):
    audit = audited(edited(workbook, tmp_path / "a.xlsx", {"DOC_by_year!B12": 0.14}))
    assert named(audit) == [("warning", "amount-ignored", "DOC_by_year!B12")]


@pytest.mark.slow
def test_a_decay_that_reads_the_usual_doc_is_caught_and_repaired(workbook, tmp_path):
    path = edited(workbook, tmp_path / "a.xlsx", {"MSW!D22": "=B22*$I$6*$I$7*C22"})
    (finding,) = reported(audited(path))
    too_high = generated_in_2020([0, 0, 0, 20 - 12], 0.5, 0.17)
    assert impact(finding, "4A CH4") == approx(too_high)
    audit = audited(repaired(path))
    assert (in_2020(audit)["engine"], named(audit)) == (approx(MSW_BY_YEAR + INDUSTRY), [])


@pytest.mark.slow
def test_wood_products_are_reported_with_the_doc_of_their_year(tmp_path):
    tables = BULK | {
        "settings": [BULK["settings"][0] | {"option": "composition"}],
        "waste_types": [BULK["waste_types"][0] | {"waste_type": "Paper", "doc_fraction": 0.4}],
        "deposits": [{"year": year, "paper_gg": 100} for year in YEARS],
        "yearly_doc": [{"year": 2020, "paper_doc_fraction": 0.36}],
    }
    book = crt_of(tmp_path, written(tmp_path / "a.yaml", tables), year=2020)
    assert row(book, "Table5!C29:C29") == approx([36 * 0.5 * 0.7 * 44 / 12])


@pytest.mark.slow
def test_its_uncertainty_is_one_draw_for_all_years(tmp_path):
    exact = ["settings.ch4_fraction_of_gas", "deposits.msw_gg"]
    exact += [f"waste_types.{name}" for name in ("doc_fraction", "docf_fraction", "k_per_year")]
    exact += ["site_types.mcf_fraction", "site_types.industrial_mcf_fraction"]
    ranges = [{"input": name, "minus_percent": 0, "plus_percent": 0} for name in exact]
    path = written(tmp_path / "a.yaml", BULK | YEARLY_DOC | {"ranges": ranges})
    found = wastesheets.uncertainty(path, draws=1000).intervals.iloc[0]
    # Table 3.5 gives a DOC 20%, and the waste of 2016 keeps the usual DOC.
    margin = 0.2 * generated_in_2020([0, 16, 16, 12], 0.5, 0.17)
    assert (found.approach, found.high) == (1, approx(MSW_BY_YEAR + INDUSTRY + margin))
