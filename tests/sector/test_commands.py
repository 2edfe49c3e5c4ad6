"""Every command on a sector, and the cycle of a compiler who has only a spreadsheet."""

import warnings

import pandas as pd
import pytest
import yaml

import wastesheets
from scripts.mutation.sector_cases import random_sector
from tests.support.edits import with_tab
from tests.support.sectors import BEER, PER_TONNE, Places, brewery, by_year, filled
from tests.support.workbooks import ROOT, audited, edited
from wastesheets import InputError, WastesheetsWarning
from wastesheets.analysis.statistics.applying import Downloads
from wastesheets.api.sector import first_sector
from wastesheets.defaults.countries import all_countries
from wastesheets.inventory.model import Inventory
from wastesheets.inventory.sector import SectorInputs
from wastesheets.sources.sector import write_sector

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

OUTPUT = ("4D2 data", "Total industry product")


def values(frame, category, gas):
    rows = frame[(frame.category == category) & (frame.gas == gas)]
    return dict(zip(rows.year, rows.value, strict=True))


@pytest.mark.slow
@pytest.mark.parametrize("edition", ["2019", "2006"])
def test_every_country_gets_a_sector_and_a_list_of_what_is_left(edition):
    for country in all_countries()[:: 1 if edition == "2019" else 5]:
        inventory, remarks = first_sector(country.alpha_3, "2000-2022", edition=edition)
        assert SectorInputs(inventory).history == range(1950, 2023)
        left = {remark.subject for remark in remarks if remark.kind == "missing"}
        assert {"Population", "Protein supply", "Decay rate (k)"} <= left
        assert ("Sanitation" in left) == (country.utilisation_name is None)


@pytest.mark.slow
def test_compute_explain_export_and_diff_take_every_year(beer, places, tmp_path):
    found = values(wastesheets.compute(beer), "4D2", "CH4")
    assert found[2003] == pytest.approx(1.1e5 * PER_TONNE) and len(found) == 5
    for year, source in ((2002, "Brewers"), (2004, "a census")):
        steps = wastesheets.explain(beer, category="4D2", gas="CH4", year=year)
        assert steps.value[0] == pytest.approx(found[year]) and source in set(steps.source)
    table = pd.read_csv(wastesheets.export(beer, to="csv", output=tmp_path / "a.csv"))
    assert set(table.year) == set(found)
    wastesheets.export(beer, to="crt", year=2003, output=tmp_path / "crt.xlsx")
    assert audited(tmp_path / "crt.xlsx")["sector"]["co2_eq"] == pytest.approx(found[2003] * 28)
    wastesheets.export(beer, to="crt", output=tmp_path / "shown.xlsx")
    assert audited(tmp_path / "shown.xlsx")["sector"]["co2_eq"] == pytest.approx(found[2005] * 28)
    revised = edited(beer, tmp_path / "b.xlsx", {places.at(*OUTPUT, 2004): 1.4e5})
    totals = wastesheets.diff(beer, revised).query("kind == 'total' and gas == 'CH4' and gg > 0")
    rises = {2003: 1e4, 2004: 2e4, 2005: 2e4}
    assert dict(zip(totals.year, totals.gg / PER_TONNE, strict=True)) == pytest.approx(rises)


@pytest.mark.slow(most=0)
def test_a_sector_comes_back_whole_from_its_inventory(tmp_path):
    write_sector(tmp_path / "a.xlsx", random_sector(3))
    first = wastesheets.extract(tmp_path / "a.xlsx", tmp_path / "a.yaml")
    again = wastesheets.extract(first, tmp_path / "b.yaml")
    assert yaml.safe_load(again.read_text("utf-8")) == yaml.safe_load(first.read_text("utf-8"))
    given = random_sector(3).model_dump(exclude_defaults=True)["country_data"]
    assert yaml.safe_load(first.read_text("utf-8"))["country_data"] == given


@pytest.mark.slow
def test_a_copy_with_more_years_and_statistics_keeps_own_sheets_and_links(beer, places, tmp_path):
    own = with_tab(
        "Breweries", ["Year", 2004], ["Output", 1.3e5], ["Total", "='Sector results'!J6"]
    )
    linked = edited(beer, tmp_path / "a.xlsx", {places.at(*OUTPUT, 2004): "=Breweries!B2"}, own)
    with pytest.warns(WastesheetsWarning, match="cannot keep links.*4D2 data"):
        wastesheets.extract(linked, tmp_path / "a.yaml")
    (tmp_path / "people.csv").write_text("Year,Population\n2001,32000000\n2012,44000000\n", "utf-8")
    with pytest.warns(
        WastesheetsWarning, match="formulas of 'Breweries'!B3 are replaced by their values"
    ):
        wastesheets.fill(
            linked, tmp_path / "b.xlsx", years="2001-2012", data=[tmp_path / "people.csv"]
        )
    new = Places(tmp_path / "b.xlsx")
    grid, (row,) = new.reading.grid, new.rows(*OUTPUT)[:1]
    assert grid.book.formulas[row.in_year(2004)] == "Breweries!B2"
    assert new.reading.entries.figures[row][2012] == 1.3e5
    assert grid.values[new.rows("Country", "Population")[0].in_year(2012)] == 44e6


@pytest.mark.slow
def test_a_folder_of_years_is_gathered_into_one(tmp_path):
    (tmp_path / "years").mkdir()
    place = {"country": "Kenya", "protein": 22}
    for year, people in ((2019, 5.2e7), (2020, 5.3e7)):
        wastesheets.new(tmp_path / "years" / f"{year}.xlsx", year=year, population=people, **place)
    wastesheets.fill(ROOT / "examples" / "landfill.yaml", tmp_path / "landfill.xlsx", backfill=True)
    edited(tmp_path / "landfill.xlsx", tmp_path / "years" / "landfill.xlsx", {"Front!B4": "Kenya"})
    audit = audited(wastesheets.fill(tmp_path / "years", tmp_path / "a.xlsx"))
    expected = {2019: 64.6251 * 52 / 53, 2020: 64.6251}
    assert by_year(audit, "4D1 CH4", "reported") == pytest.approx(expected, abs=1e-4)
    alone = by_year(audited(tmp_path / "landfill.xlsx"), "4A CH4")
    assert by_year(audit, "4A CH4", "reported") == pytest.approx({y: alone[y] for y in expected})


@pytest.mark.slow
def test_a_sector_of_2006_is_converted_in_every_year_and_keeps_its_links(tmp_path):
    write_sector(tmp_path / "a.yaml", random_sector(4, "2006", is_tidy=True))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        conversion = wastesheets.convert(tmp_path / "a.yaml", tmp_path / "b.yaml", to="2019")
    assert not [w for w in caught if "year's own file" in str(w.message)]
    new = yaml.safe_load((tmp_path / "b.yaml").read_text("utf-8"))
    assert new["years"] == "2001-2008" and {"wastewater-2019", "landfill-2019"} <= new.keys()
    assert {"gaps": "same as", "follows": "composted_gg"} in new["by_year"].values()
    assert conversion.steps.new.notna().sum() >= 6


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"by_year": {"industries / Bear / product_tonnes_per_year": {}}}, f"Did you mean {BEER}"),
        ({"by_year": {BEER: {"gaps": "overlap"}}}, "needs a series to follow"),
        ({"by_year": {BEER: {"gaps": "overlap", "follows": "gpd"}}}, "cannot follow gpd"),
        ({"by_year": {BEER: {"years": {1980: 5}}}}, "1980, outside 2001 to 2013"),
        ({"by_year": {BEER: {"gap": "hold"}}}, "Did you mean gaps"),
        ({"format": 1}, "format: 2"),
    ],
)
def test_a_bad_inventory_of_all_years_is_refused_with_the_cure(tmp_path, change, message):
    with pytest.raises(InputError, match=message):
        filled(tmp_path, brewery({}) | change)


def test_options_of_one_year_and_of_a_sector_are_not_mixed(tmp_path):
    with pytest.raises(InputError, match="years"):
        wastesheets.new(tmp_path / "a.xlsx", "sector", country="Kenya")
    with pytest.raises(InputError, match="Only a sector workbook takes"):
        wastesheets.new(tmp_path / "a.xlsx", country="Kenya", years="2000-2002")
    with pytest.raises(InputError, match="needs --year and --population"):
        wastesheets.new(tmp_path / "a.xlsx", country="Kenya")


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("option", ["series", "data"])
def test_statistics_give_an_inventory_of_one_year_its_others(tmp_path, option):
    place = {"country": "Kenya", "protein": 22, "year": 2020, "population": 1e6}
    wastesheets.new(tmp_path / "a.yaml", **place)
    (tmp_path / "bank.csv").write_text(
        "Country Name,Country Code,Indicator Name,Indicator Code,2019,2020,2021\n"
        'Uganda,UGA,"Population, total",SP.POP.TOTL,43000000,44000000,\n'
        'Kenya,KEN,"Population, total",SP.POP.TOTL,52000000,53000000,\n',
        "utf-8",
    )
    given = (
        {"series": tmp_path / "bank.csv"}
        if option == "series"
        else {"data": [tmp_path / "bank.csv"]}
    )
    found = wastesheets.compute(wastesheets.fill(tmp_path / "a.yaml", tmp_path / "a.xlsx", **given))
    per_million = values(wastesheets.compute(tmp_path / "a.yaml"), "4D1", "CH4")[2020]
    assert values(found, "4D1", "CH4") == pytest.approx(
        {2019: 52 * per_million, 2020: 53 * per_million}
    )


@pytest.mark.parametrize(
    ("own", "rows"),
    [
        ("Beer & Malt", ["Beer & Malt"]),
        ("BEER", ["BEER"]),
        ("Breweries", ["Breweries", "Beer and malt"]),
    ],
)
def test_newer_statistics_go_to_the_compilers_own_row_or_warn(tmp_path, recwarn, own, rows):
    text = yaml.safe_dump(brewery({"years": {2020: 1000}}, "2020-2020")).replace("Beer & Malt", own)
    (path := tmp_path / "beer.csv").write_text("Year,Beer production (t)\n2020,1500\n")
    inventory = Inventory.model_validate(yaml.safe_load(text))
    newer = Downloads([path], None).into(inventory)
    assert [row.sector for row in newer.inputs.industries] == rows
    assert newer.by_year[BEER.replace("Beer & Malt", rows[-1])].years == {2020: 1500}
    assert any("counted twice" in str(one.message) for one in recwarn) == bool(rows[1:])
