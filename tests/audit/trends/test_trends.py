import json
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

import wastesheets
from tests.support.workbooks import (
    CLEAN,
    DEMO_INVENTORY,
    cells,
    impact,
    needs_shared,
    read_workbooks,
)
from tests.support.years import InPlace, industry, italy, landfill, written
from wastesheets.api.audit_file import options
from wastesheets.api.audit_folder import _Job
from wastesheets.audit.rules.table import ACROSS_YEARS
from wastesheets.audit.trends.build_snapshot import snapshot_of
from wastesheets.audit.trends.checks import with_trends
from wastesheets.audit.trends.snapshot import packed, unpacked
from wastesheets.inventory.yaml_file import parse_inventory

pytestmark = pytest.mark.filterwarnings("error:The years of")

BEER, MEAT, STARCH = (f"4D2 CH4-1!B{row}" for row in (11, 12, 13))
MEAT_WATER, REACTOR_MCF, RECOVERED = "4D2 CH4-1!C12", "4D2 CH4-2!C11", "4D2 CH4-3!F11"
YEARS = range(2010, 2016)


def across(*paths, **given):
    """Each finding across years, with the name of its file."""
    files = json.loads(wastesheets.audit(*paths, executor=InPlace(), **given).to_json())["files"]
    assert not [file["error"] for file in files if "error" in file]
    found = ((Path(file["file"]).stem, f) for file in files for f in file["findings"])
    return [finding | {"file": name} for name, finding in found if finding["rule"] in ACROSS_YEARS]


def series(folder, changes, years=YEARS):
    for year in years:
        industry(folder, year, changes.get(year))
    return across(folder)


def brief(found):
    return [(finding["file"], finding["rule"], cells(finding)[0]) for finding in found]


def since(year, change):
    return dict.fromkeys(range(year, YEARS.stop), change)


def test_a_steady_series_has_no_finding(tmp_path):
    assert series(tmp_path, {}) == []


@pytest.mark.parametrize("year", [2010, 2012, 2015])
def test_a_slip_is_one_finding_on_its_own_cell(tmp_path, year):
    found = series(tmp_path, {year: {MEAT: 4_500_000}})
    assert brief(found) == [(str(year), "emission-jump", MEAT)]
    assert impact(found[0], "4D2 CH4") == pytest.approx(4_050_000 * 13 * 4.1 * 0.05e-6)
    assert "4,500,000 compared with 450,000" in found[0]["message"]


def test_an_amount_that_lowers_the_total_is_traced_when_it_goes_blank(tmp_path):
    changes = {year: {RECOVERED: None if year == 2013 else 1_500_000} for year in YEARS}
    found = series(tmp_path, changes)
    assert brief(found) == [("2013", "emission-jump", RECOVERED)]
    assert impact(found[0], "4D2 CH4") == pytest.approx(1.5)


def test_a_jump_with_many_causes_names_the_weightiest(tmp_path):
    change = {BEER: 900_000, MEAT: 900_000, "4D2 CH4-1!C11": 7, MEAT_WATER: 16, RECOVERED: 0}
    jump = series(tmp_path, {2013: change})[0]
    assert (jump["file"], jump["rule"]) == ("2013", "emission-jump")
    assert "No single input" in jump["message"] and set(cells(jump)) == {BEER, MEAT}


def test_an_implied_factor_jumps_where_the_total_does_not(tmp_path):
    found = series(tmp_path, {2013: {STARCH: 600_000}})
    assert brief(found) == [("2013", "implied-factor-jump", STARCH)]
    # 2.69633 Gg from 9,785,412 + 23,985,000 + 54,000,000 kg COD.
    assert "0.0307 kg CH4 per kg COD in 2013" in found[0]["message"]


def test_a_factor_that_changes_part_way_is_found_however_little(tmp_path):
    found = series(tmp_path, since(2013, {REACTOR_MCF: 0.82}))
    assert brief(found) == [("2013", "factor-changed", REACTOR_MCF)]
    assert impact(found[0], "4D2 CH4") == pytest.approx(535_600 * 6.3 * 2.9 * 0.25 * 0.02e-6)


@pytest.mark.parametrize("year", [2010, 2012])
def test_a_factor_that_differs_in_one_year_is_laid_to_that_year(tmp_path, year):
    found = series(tmp_path, {year: {REACTOR_MCF: 0.82}})
    assert brief(found) == [(str(year), "factor-changed", REACTOR_MCF)]


def test_a_factor_that_is_measured_each_year_is_no_finding(tmp_path):
    assert series(tmp_path, {year: {MEAT_WATER: 12 - (year - 2010) / 9} for year in YEARS}) == []


def test_a_sector_that_comes_and_goes_is_named(tmp_path):
    found = series(tmp_path, {2012: {STARCH: "NO"}})
    assert [(f["file"], f["rule"]) for f in found] == [
        ("2012", "source-vanishes"),
        ("2013", "source-appears"),
    ]
    assert all('"Starch"' in f["message"] for f in found) and cells(found[1])[0] == STARCH


def test_a_total_that_stops_vanishes_and_one_that_is_spoilt_does_not(tmp_path):
    stopped = dict.fromkeys([BEER, MEAT, STARCH, RECOVERED, "4D2 CH4-3!D12"], "NO")
    found = series(tmp_path, {2012: {MEAT: "lots"}, 2015: stopped})
    assert [(f["file"], f["rule"]) for f in found] == [("2015", "source-vanishes")]
    assert "4D2 CH4 is NO in 2015" in found[0]["message"]


def test_years_that_are_missing_repeated_or_copied(tmp_path):
    industry(tmp_path, 2010, name="2010 final")
    found = series(tmp_path, {2015: {BEER: 540_800}}, [2010, 2011, 2014, 2015])
    assert brief(found) == [
        ("2010", "year-repeated", "Cover!B2"),
        ("2014", "year-missing", "Cover!B2"),
        ("2015", "year-copied", "Cover!B2"),
    ]
    assert "2010 final.xlsx" in found[0]["message"] and "2012 to 2013" in found[1]["message"]


def test_countries_match_by_any_name_and_are_kept_apart(tmp_path):
    for year, country in zip(YEARS, ["Kenya", "KEN", " ke ", "Utopia", "UTOPIA", ""], strict=True):
        industry(tmp_path, year, {MEAT: 4_500_000} if year > 2012 else {}, country)
    audit = wastesheets.audit(tmp_path, executor=InPlace())
    assert not set(audit.findings["rule"]) & set(ACROSS_YEARS)
    years = audit.trends.groupby("country")["year"].agg(list).to_dict()
    assert years == {"Kenya": [2010, 2011, 2012], "Utopia": [2013, 2014]}
    assert "the country or the year is missing: 1 file." in audit.to_text()


def test_a_file_that_is_named_twice_is_audited_once(tmp_path):
    first, _ = industry(tmp_path, 2010), industry(tmp_path, 2011)
    assert across(tmp_path, first) == []


def test_an_ignored_rule_is_counted(tmp_path):
    industry(tmp_path, 2010), industry(tmp_path, 2012)
    audit = wastesheets.audit(tmp_path, ignore=["year-missing"])
    assert "year-missing" not in set(audit.findings["rule"])
    hidden = [file["ignored"] for file in json.loads(audit.to_json())["files"]]
    assert hidden == [[{"rule": "year-missing", "findings": count}] for count in (0, 1)]
    assert "Ignored: year-missing (1 finding)" in audit.to_text()


@pytest.mark.slow
def test_in_our_workbook_one_input_that_moves_two_totals_is_one_finding(tmp_path):
    inventory = yaml.safe_load(DEMO_INVENTORY.read_text(encoding="utf-8"))
    first = written(tmp_path, inventory, "2022")
    inventory["wastewater-2019"]["regions"][1]["population"] *= 10
    files = first, written(tmp_path, inventory | {"year": 2023}, "2023")
    jump, copied = across(*files)
    assert brief([jump]) == [("2023", "emission-jump", "4D1 CH4-1!B12")]
    old, new = (parse_inventory(f.read_bytes(), "").inventory.estimate().totals for f in files)
    rises = [new["4D1", gas] - old["4D1", gas] for gas in ("CH4", "N2O")]
    assert [i["gg"] for i in jump["impact"]] == pytest.approx(rises, rel=1e-4)
    assert "Every input of 4D2 CH4 and N2O (Industrial wastewater)" in copied["message"]


@pytest.mark.slow
def test_a_landfill_holds_many_years_and_repeats_no_wastewater_file(tmp_path):
    # It states no inventory year, so 2016 and 2017 are not missing from the other files.
    inventory = landfill(2017, slips={2008: 10}, recovered={2013: 4}) | {"year": None}
    file = written(tmp_path, inventory, "landfill")
    deposit, recovery = across(file, industry(tmp_path, 2014), industry(tmp_path, 2015))
    assert {deposit["file"], recovery["file"]} == {"landfill"}
    assert "1,000 compared with 100 in 2007" in deposit["message"]
    # 900 Gg x 0.18 x 0.5 x 0.8 of carbon, of which 1 - exp(-0.17) decays in the next year.
    assert deposit["impact"][0]["gg"] == pytest.approx(64.8 * 0.156335 * 0.5 * 16 / 12, rel=1e-4)
    assert (recovery["impact"][0]["year"], impact(recovery, "4A CH4")) == (2013, pytest.approx(-4))


@pytest.mark.slow
def test_landfills_of_successive_years_are_compared_in_factors_and_edition(tmp_path):
    written(tmp_path, landfill(2010), "2010")
    written(tmp_path, landfill(2011, doc=0.19), "2011")
    written(tmp_path, landfill(2012, doc=0.19, edition=2019), "2012")
    factor, edition = across(*sorted(tmp_path.iterdir()))
    assert (factor["file"], factor["rule"]) == ("2011", "factor-changed")
    assert (
        '2019 Refinement" in 2012, and "Landfills, 2006 Guidelines" in 2011' in edition["message"]
    )


def checked_with(folder, change):
    """Two years, with the first one's audit and snapshot changed after they were taken."""
    job = _Job(options("formualizer", "AR5", ()), folder, 0, True)
    first, second = (job(industry(folder, year, whole=True)) for year in (2010, 2011))
    audit, snapshot = change(first.file.audit, unpacked(first.snapshots)[0])
    audits = with_trends([audit, second.file.audit], [packed([snapshot]), second.snapshots], ())
    found = (finding for audit in audits for finding in audit.findings)
    return [f for f in found if f.rule in ACROSS_YEARS and f.rule != "year-copied"]


def test_a_tier_that_changes_is_a_change_of_method(tmp_path):
    def change(audit, snapshot):
        results = (replace(audit.results[0], tier=3), *audit.results[1:])
        return replace(audit, results=results), snapshot

    (found,) = checked_with(tmp_path, change)
    assert found.rule == "method-changed" and "and at Tier 3 in 2010" in found.text


def test_an_option_that_changes_is_a_change_of_method(tmp_path):
    def change(audit, snapshot):
        choices = {key: one._replace(value="other") for key, one in snapshot.choices.items()}
        return audit, snapshot._replace(choices=choices)

    found = checked_with(tmp_path, change)
    assert found and all('and "other" in 2010' in finding.text for finding in found)


def test_an_edition_that_renumbers_the_categories_leaves_no_year_missing(tmp_path):
    def change(audit, snapshot):
        results = tuple(replace(r, category=f"6{r.category[1:]}") for r in audit.results)
        bases = {(f"6{name[1:]}", year): one for (name, year), one in snapshot.bases.items()}
        names = tuple(name for name, _ in bases)
        older = snapshot._replace(forms="waste-1996", totals=names, bases=bases)
        return replace(audit, results=results), older

    (found,) = checked_with(tmp_path, change)
    assert found.rule == "method-changed"
    assert 'Refinement" in 2011, and "Waste, Revised 1996 Guidelines" in 2010' in found.text


def test_a_pathway_that_nobody_uses_any_more_vanishes(tmp_path):
    industry(tmp_path, 2010, whole=True)
    shares = [f"4D1 CH4-2!E{row}" for row in (14, 15, 16)]
    industry(tmp_path, 2011, dict.fromkeys([*shares, "4D1 CH4-5!C12"], 0), whole=True)
    (found,) = [f for f in across(tmp_path) if f["rule"].startswith("source")]
    assert found["rule"] == "source-vanishes" and '"Septic tank"' in found["message"]


def test_without_a_declared_load_the_implied_factor_is_per_amount(tmp_path):
    reading = read_workbooks(industry(tmp_path, 2010).read_bytes(), "2010")[0]
    reading.totals = {replace(t, flow=None): slot for t, slot in reading.totals.items()}
    reading.main_totals = list(reading.totals)
    assert snapshot_of(reading).bases["4D2 CH4", None].load == 520_000 + 450_000


def test_a_sample_without_a_front_sheet_is_compared_with_nothing(tmp_path):
    assert across(CLEAN, industry(tmp_path, 2010)) == []


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize(("year", "slip"), [(1990, 0.1), (2006, 10), (2023, 0.1), (2023, 1)])
def test_a_slip_in_italys_industrial_series_is_traced_in_workbooks(italian, year, slip):
    folder, write = italian
    write(year, slip)
    found = across(folder)
    write(year, 1)
    assert brief(found) == ([(str(year), "emission-jump", BEER)] if slip != 1 else [])
    excess = italy()["Table5.D!H11"][year] * (slip - 1)
    assert sum(impact(f, "4D2 CH4") for f in found) == pytest.approx(excess, rel=0.03)


@pytest.fixture(scope="module")
def italian(tmp_path_factory):
    """One industry with Italy's emissions, at the sample's 6.3 x 2.9 x 0.2 kg a tonne."""
    folder, emitted = tmp_path_factory.mktemp("italy"), italy()["Table5.D!H11"]

    def write(year, slip):
        tonnes = emitted[year] * 1e6 / (6.3 * 2.9 * 0.2) * slip
        others = dict.fromkeys([MEAT, STARCH, RECOVERED, "4D2 CH4-3!D12"], 0)
        industry(folder, year, others | {BEER: tonnes}, "Italy")

    for year in emitted:
        write(year, 1)
    return folder, write
