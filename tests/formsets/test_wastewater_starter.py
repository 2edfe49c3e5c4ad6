import pytest

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.starters import start
from tests.support.workbooks import audited, cells, edited, findings, near, summary, totals
from wastesheets.core.notation import BLANK
from wastesheets.defaults.countries import all_countries

LISTED = [country.alpha_3 for country in all_countries() if country.utilisation_name]


def new(path, country="Kenya", **options):
    remarks = wastesheets.new(path, country=country, year=2022, population=1e6, **options)
    return {(row.kind, row.subject): row.text for row in remarks.itertuples()}


def test_every_country_gets_an_inventory_whose_unknown_totals_are_blank():
    for country in all_countries():
        estimated = (
            start("wastewater-2019", country.alpha_3, 2022, 1e6, None, None)[0].estimate().totals
        )
        methane = estimated.pop(("4D1", "CH4"))
        assert methane > 0 if country.utilisation_name else methane == BLANK
        assert set(estimated.values()) == {BLANK}


@pytest.mark.slow(most=1)
@needs_libreoffice
@pytest.mark.parametrize("quarter", range(4))
def test_each_country_of_table_6_5_audits_clean_and_libreoffice_agrees(tmp_path, quarter):
    paths = [tmp_path / f"{code}.xlsx" for code in LISTED[quarter::4]]
    for path in paths:
        new(path, path.stem, protein=25)
    for path in recalculate(paths, tmp_path / "fresh"):
        audit = audited(path)
        assert summary(audit, "error") == [] and totals(audit)["4D1 N2O"] > 0, path.name
        assert totals(audit, "reported") == near(totals(audit)), path.name


@pytest.mark.slow
def test_kenya_matches_a_worked_calculation(tmp_path):
    remarks = new(tmp_path / "a.yaml", "kEN")
    sewer, septic, latrine, untreated = 0.1936, 0.089, 0.2704, 0.447
    effluent = sewer * 0.15 + septic * 0.375 + latrine * 0.9
    mcf = sewer * 1.25 * 0.03 + septic * 0.75 * 0.5 + latrine * 0.1 + (untreated + effluent) * 0.11
    with pytest.warns(wastesheets.WastesheetsWarning, match="4D1 N2O .* is not estimated"):
        values = wastesheets.compute(tmp_path / "a.yaml")["value"]
    assert values[0] == pytest.approx(13.505 * 0.6 * mcf) and values[1:].isna().all()
    assert "the regional value for Africa" in remarks["default", "BOD"]
    assert "supply_kg_per_person_year:  # To enter." in (tmp_path / "a.yaml").read_text()


def test_a_countrys_own_default_comes_before_its_regions(tmp_path):
    assert (
        "34 g/person/day, the value for Egypt"
        in new(tmp_path / "a.yaml", "egypt")["default", "BOD"]
    )


@pytest.mark.slow
@pytest.mark.parametrize("country", ["Fiji", "Antarctica"])
def test_what_the_ipcc_lacks_is_left_empty_and_listed(tmp_path, country):
    remarks = new(tmp_path / "a.xlsx", country)
    assert {("missing", "Shares U and T"), ("missing", "Protein supply")} <= remarks.keys()
    audit = audited(tmp_path / "a.xlsx")
    assert summary(audit, "error") == []
    for witness in ("reported", "recomputed", "engine"):
        assert set(totals(audit, witness).values()) == {None}
    assert "4D1 CH4-2!E11" in [
        c for f in findings(audit) if f["rule"] == "not-estimated" for c in cells(f)
    ]


@pytest.mark.slow
def test_borrowed_shares_and_the_sewer_are_marked_as_assumptions(tmp_path):
    remarks = new(tmp_path / "a.xlsx", "Uganda", like="Kenya")
    assert "same pathways as in Kenya" in remarks["assumption", "Shares U and T"]
    assert ("assumption", "4D1 CH4-2!K11") in summary(audited(tmp_path / "a.xlsx"))


@pytest.mark.slow
def test_a_figure_typed_over_a_cited_default_is_no_longer_a_default(tmp_path):
    new(tmp_path / "a.xlsx")
    audit = audited(edited(tmp_path / "a.xlsx", tmp_path / "b.xlsx", {"4D1 CH4-1!C11": 15}))
    assert [c for f in findings(audit, "note") for c in cells(f)] == [
        "4D1 CH4-1!B11",
        "4D1 CH4-1!C11",
    ]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"country": "Kenia"}, "Kenya"),
        ({"like": "Fiji"}, "no shares for Fiji either"),
        ({"protein": 73.39}, "If that is in g/person/day, give 26.79"),
    ],
)
def test_a_wrong_argument_gets_its_cure(tmp_path, options, message):
    with pytest.raises(wastesheets.InputError, match=message):
        new(tmp_path / "a.xlsx", **options)
