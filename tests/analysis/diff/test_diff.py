"""`diff` compares by meaning, and its parts add up."""

import copy
import json
import math
import shutil

import openpyxl
import pandas as pd
import pytest
import typer
import yaml
from typer.testing import CliRunner

import wastesheets
from tests.support.inventories import random_inventory
from tests.support.workbooks import CLEAN, EXPECTED, SAMPLES, edited, values_on_one_tab
from wastesheets import InputError, OutputError, WastesheetsWarning
from wastesheets.api.diff import diff
from wastesheets.cli import diff as command
from wastesheets.render.diff_records import ONE_SIDE
from wastesheets.render.diff_text import diff_text
from wastesheets.render.records import from_frame
from wastesheets.workbook.summary import is_summary

# A tonne of beer gives 5 x 4 x 0.25 x 0.8 = 4 kg of CH4, so this gives 4 Gg.
BREWERY = """
industries:
  - {sector: Beer, product_tonnes_per_year: 1000000, wastewater_m3_per_tonne: 5, cod_kg_per_m3: 4}
industrial_ch4_factors:
  - {treatment: Reactor, bo_kg_ch4_per_kg_cod: 0.25, mcf_fraction: 0.8}
  - {treatment: Lagoon, bo_kg_ch4_per_kg_cod: 0.25, mcf_fraction: 0.2}
industrial_ch4_emissions:
  - {sector: Beer, treatment: Reactor}
"""
# 120 Gg hold 12 Gg of carbon that decays, which make 8 Gg of CH4, half of it each year.
LANDFILL = """
settings:
  - {first_year: 2000, last_year: 2002, option: bulk, delay_months: 6, ch4_fraction_of_gas: 0.5}
waste_types: [{waste_type: Bulk MSW, doc_fraction: 0.2, docf_fraction: 0.5, half_life_years: 1}]
site_types: [{site: "Managed, anaerobic", mcf_fraction: 1}]
site_shares: [{year: 2000, managed_anaerobic_fraction: 1}]
deposits: [{year: 2000, msw_gg: 120}, {year: 2001, msw_gg: 0}, {year: 2002, msw_gg: 0}]
"""
BEER = "industries / Beer / product_tonnes_per_year"


def inventory(path, tables, *swaps, forms="wastewater-2019", **about):
    for old, new in swaps:
        assert old in tables
        tables = tables.replace(old, new)
    return saved(path, {"format": 1, **about, forms: yaml.load(tables, yaml.BaseLoader)})


def saved(path, content):
    path.parent.mkdir(exist_ok=True)
    path.write_text(yaml.safe_dump(content).replace("'", ""))
    return path


def parts(table, **where):
    """Each part in Gg by its name, once it is seen that those of every total add up."""
    counted = table[table.category.notna() & (table.note != ONE_SIDE)]
    for _, rows in counted.groupby(["country", "year", "category", "gas"], dropna=False):
        (old, new, gg), rest = rows.iloc[0][["old", "new", "gg"]], rows.gg.iloc[1:]
        old, new = (0 if pd.isna(figure) else figure for figure in (old, new))
        assert [gg, math.fsum(rest)] == pytest.approx([new - old] * 2, abs=1e-12 * abs(old + new))
    table = table[table.kind != "total"]
    for column, value in where.items():
        table = table[table[column].isin([value])]
    return dict(zip(table.name, table.gg, strict=True))


@pytest.fixture(scope="module")
def extracted(tmp_path_factory):
    return wastesheets.extract(CLEAN, tmp_path_factory.mktemp("diff") / "clean.yaml")


@pytest.fixture(scope="module")
def brewery(tmp_path_factory):
    path = inventory(tmp_path_factory.mktemp("diff") / "old.yaml", BREWERY)
    return wastesheets.fill(path, path.with_suffix(".xlsx"))


@pytest.mark.slow
def test_a_typed_up_form_its_inventory_and_our_workbook_are_the_same(extracted, tmp_path):
    for other in (extracted, wastesheets.fill(extracted, tmp_path / "ours.xlsx")):
        table = diff(CLEAN, other)
        assert list(table.kind) == ["total"] * 4
        assert list(table.change) == ["kept"] * 4
        assert dict(zip(table.name, table.new, strict=True)) == pytest.approx(
            EXPECTED["clean.xlsx"]["engine"]
        )


def test_values_alone_on_one_tab_are_a_change_of_formulas_and_of_no_input(tmp_path):
    table = diff(CLEAN, values_on_one_tab(CLEAN, tmp_path / "values.xlsx"))
    assert list(table.kind) == [*["total"] * 4, "formula"]
    assert not table.gg.any()


@pytest.mark.slow
def test_renamed_and_reordered_rows_and_typed_copies_are_no_change(extracted, tmp_path):
    text = extracted.read_text()
    for old, new in {"Nairobi": "Capital", "Septic tank": "Fosse", "Rural": "Campagne"}.items():
        text = text.replace(old, new)
    content = yaml.safe_load(text)
    tables = content["wastewater-2019"]
    # U and I are given on the first row that has them, so they have to move with the order.
    for field, label in (("group_fraction", "income_group"), ("industrial_bod_factor", "pathway")):
        given = {row[label]: row[field] for row in tables["pathways"] if field in row}
        for row in tables["pathways"]:
            row[field] = given[row[label]]
    for table in ("regions", "pathways", "ch4_emissions", "industries"):
        tables[table].reverse()
    tables["industrial_nitrogen"][0]["product_tonnes_per_year"] = 520000
    assert parts(diff(CLEAN, saved(tmp_path / "new.yaml", content))) == {}


@pytest.mark.slow
def test_a_share_that_several_rows_take_is_one_change(extracted, tmp_path):
    content = yaml.safe_load(extracted.read_text())
    tables = copy.deepcopy(content)["wastewater-2019"]
    tables["nitrogen"][0]["household_factor"] = 1.21
    table = diff(CLEAN, saved(tmp_path / "new.yaml", content | {"wastewater-2019": tables}))
    tenth = EXPECTED["clean.xlsx"]["engine"]["4D1 N2O"] / 10
    name = "nitrogen / Centralised aerobic plant / household_factor"
    assert parts(table) == pytest.approx({name: tenth})


CHANGES = {
    "two factors share their joint effect equally": (
        [("1000000", "2000000"), ("0.8", "0.4")],
        {BEER: 3, "industrial_ch4_factors / Reactor / mcf_fraction": -3},
    ),
    "a key": ([("1000000", "NO")], {BEER: -4}),
    "an input that is added": (
        [("treatment: Reactor}", "treatment: Reactor, recovered_kg_ch4_per_year: 500000}")],
        {"industrial_ch4_emissions / Beer / Reactor / recovered_kg_ch4_per_year": -0.5},
    ),
    "a share typed over what was on offer, with a number": (
        [("treatment: Reactor}", "treatment: Reactor, load_fraction: 0.5}"), ("1000000", "2e6")],
        {BEER: 3, "industrial_ch4_emissions / Beer / Reactor / load_fraction": -3},
    ),
    "another treatment": (
        [("Beer, treatment: Reactor", "Beer, treatment: Lagoon")],
        {"industrial_ch4_emissions / Beer / Lagoon / treatment": -3},
    ),
    "a sector that is added on two sheets": (
        [
            ("industries:", "industries:\n  - {sector: Meat, organics_kg_cod_per_year: 4e7}"),
            ("emissions:", "emissions:\n  - {sector: Meat, treatment: Lagoon}"),
        ],
        {"sector Meat": 2},
    ),
    "a renamed row with a new figure": (
        [("Beer", "Breweries"), ("1000000", "1500000")],
        {"industries / Breweries / product_tonnes_per_year": 2},
    ),
    "a factor that nothing uses": (
        [("mcf_fraction: 0.2", "mcf_fraction: 0.3")],
        {"industrial_ch4_factors / Lagoon / mcf_fraction": 0},
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("case", CHANGES)
def test_each_input_gets_its_part(brewery, tmp_path, case):
    swaps, expected = CHANGES[case]
    assert parts(diff(brewery, inventory(tmp_path / "new.yaml", BREWERY, *swaps))) == pytest.approx(
        expected
    )


@pytest.mark.slow
def test_a_record_says_what_stood_where(brewery, tmp_path):
    new = inventory(tmp_path / "new.yaml", BREWERY, ("1000000", "NO"))
    total, part = diff(brewery, new, gwp="SAR").to_dict("records")
    assert (total["old"], total["new_text"], total["percent"]) == (4, "NO", -100)
    assert (part["old"], part["new_text"], part["unit"], part["co2_eq"]) == (1e6, "NO", "t/yr", -84)
    tab, address = part["old_place"].rpartition(", ")[2].split("!")
    assert openpyxl.load_workbook(brewery)[tab.strip("'")][address].value == 1e6
    line = int(part["new_place"].rpartition(" ")[2])
    assert "product_tonnes_per_year" in new.read_text().splitlines()[line - 1]


@pytest.mark.slow(quick=3)
@pytest.mark.parametrize("name", sorted(set(EXPECTED) - {"clean.xlsx"}))
def test_each_samples_fault_is_the_whole_change(name):
    table, clean = diff(CLEAN, SAMPLES / name), EXPECTED["clean.xlsx"]["recomputed"]
    found = table[table.kind != "total"]
    assert parts(table)
    assert set(found.name) == {found.name.iloc[0]}
    assert found.new_place.iloc[0].endswith(tuple(f"'{t}'!{a}" for t, a in EXPECTED[name]["cause"]))
    for total, figure in EXPECTED[name]["recomputed"].items():
        own = found[found.category + " " + found.gas == total]
        assert own.gg.sum() == pytest.approx(figure - clean[total], abs=1e-9)


def test_a_fault_in_both_files_is_no_change_until_an_input_alters_its_cost(tmp_path):
    old = SAMPLES / "typed-over-formula.xlsx"
    assert parts(diff(old, old)) == {}
    table = diff(old, edited(old, tmp_path / "new.xlsx", {"4D1 CH4-1!B11": 5e6}))
    assert parts(table, kind="other") == {}
    # The populations that are typed on the nitrogen sheet have stayed as they were.
    assert list(table[table.kind == "input"].gas) == ["CH4"]
    assert list(table[table.kind == "formula"].change) == ["kept"]


def test_a_total_that_is_an_error_has_no_change(tmp_path):
    broken = edited(CLEAN, tmp_path / "new.xlsx", {"4D1 CH4-2!G16": "=1/0"})
    with pytest.warns(WastesheetsWarning, match="no figure for 4D1 CH4"):
        total = diff(CLEAN, broken).iloc[0]
    assert (total.new_text, total.change) == ("error", "changed")
    assert total[["new", "gg", "co2_eq"]].isna().all()


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_unrelated_inventories_are_traced_in_full_and_alike_both_ways(tmp_path):
    paths = [tmp_path / "a.yaml", tmp_path / "b.yaml"]
    for n, path in enumerate(paths):
        content = random_inventory(1 + n).model_dump(mode="json", by_alias=True, exclude_none=True)
        path.write_text(json.dumps(content | {"year": 2000}, ensure_ascii=False), encoding="utf-8")
    paths = [wastesheets.fill(path, path.with_suffix(".xlsx")) for path in paths]
    there, back = diff(*paths), diff(*reversed(paths))
    assert len(parts(there)) > 10
    assert set(there.query("category != '4D3'").kind) == {"total", "input"}
    assert set(there.query("category == '4D3'").kind) == {"total", "coverage"}  # Only one has it.
    assert sorted(there.gg) == pytest.approx(sorted(-back.gg), abs=1e-9)


def test_a_landfills_change_is_traced_in_each_year(tmp_path):
    old = inventory(tmp_path / "old.yaml", LANDFILL, forms="landfill-2006")
    swaps = [
        ("half_life_years: 1", "half_life_years: 0.5"),
        ("last_year: 2002", "last_year: 2003"),
        ("msw_gg: 0}]", "msw_gg: 0}, {year: 2003, msw_gg: 7}]"),
        ("deposits:", "recovery: [{year: 2002, recovered_gg_ch4: 1}]\ndeposits:"),
    ]
    new = inventory(tmp_path / "new.yaml", LANDFILL, *swaps, forms="landfill-2006")
    table, half_life = diff(old, new), "waste_types / Bulk MSW / half_life_years"
    assert parts(table, year=2001) == pytest.approx({half_life: 6 - 4})
    assert parts(table, year=2002) == pytest.approx(
        {half_life: 1.5 - 2, "recovery / recovered_gg_ch4, 2002": -1}
    )
    (new_year,) = table[table.year == 2003].itertuples()
    assert (new_year.change, new_year.new) == ("added", pytest.approx(0.375))
    assert math.isnan(new_year.gg)
    text = " ".join(diff_text(from_frame(table)).split())
    assert "No total changed in 2000." in text and "Not compared: 2003, which only the new" in text


@pytest.mark.slow
def test_a_longer_history_is_one_part_and_another_edition_is_the_method(tmp_path):
    old = inventory(tmp_path / "old.yaml", LANDFILL, forms="landfill-2006")
    swaps = [
        ("first_year: 2000", "first_year: 1999"),
        ("[{year: 2000, man", "[{year: 1999, man"),
        ("deposits: [", "deposits: [{year: 1999, msw_gg: 120}, "),
    ]
    for forms, name in (("landfill-2006", "the years 1999"), ("landfill-2019", "method")):
        table = diff(old, inventory(tmp_path / "new.yaml", LANDFILL, *swaps, forms=forms))
        assert parts(table, year=2001) == pytest.approx({name: 2})


@pytest.mark.slow
def test_folders_are_paired_by_country_and_year(tmp_path):
    for path, country, year, tonnes in [
        ("old/a", "Kenya", 2000, "1e6"),
        ("old/b", "Kenya", 2001, "1e6"),
        ("new/a", "Chad", 2001, "1e6"),
        ("new/z", "KEN", 2001, "2e6"),
    ]:
        swap = ("1000000", tonnes)
        inventory(tmp_path / f"{path}.yaml", BREWERY, swap, country=country, year=year)
    table = diff(tmp_path / "old", tmp_path / "new")
    totals = table[table.kind == "total"][["country", "year", "change", "gg"]].astype(object)
    assert totals.where(totals.notna(), None).values.tolist() == [
        ["Chad", 2001, "added", None],
        ["Kenya", 2000, "removed", None],
        ["Kenya", 2001, "changed", 4],
    ]
    assert parts(table, kind="input") == pytest.approx({BEER: 4})
    shutil.copy(tmp_path / "old/a.yaml", tmp_path / "old/c.yaml")
    with pytest.raises(InputError, match=r"Kenya, 2000 is given twice, in .*a\.yaml and .*c\.yaml"):
        diff(tmp_path / "old", tmp_path / "new")


def test_the_table_is_printed_and_written(tmp_path):
    app = typer.Typer()
    app.command()(command.diff)
    files = [str(CLEAN), str(SAMPLES / "typed-over-formula.xlsx")]
    text = CliRunner().invoke(app, [*files, "-o", f"{tmp_path}/r.xlsx"]).stdout
    assert text.startswith("Totals that changed: 1 of 4.")
    assert "4D1 CH4 Domestic wastewater 53.2671 51.8737 -1.3934 -2.62 -39.014" in " ".join(
        text.split()
    )
    assert "column E: Septic tank, Urban low income" in text
    first = list(openpyxl.load_workbook(tmp_path / "r.xlsx")["Totals"].values)[4]
    assert first[2:6] == pytest.approx(
        ("4D1 CH4 (Domestic wastewater)", 53.2670794353, 51.8737061853, -1.39337325)
    )
    assert is_summary(tmp_path / "r.xlsx")
    printed = CliRunner().invoke(app, [*files, "-o", f"{tmp_path}/r.csv", "--format", "json"])
    changes = [row["gg"] for row in json.loads(printed.stdout)["changes"]]
    assert list(pd.read_csv(tmp_path / "r.csv").gg) == pytest.approx(changes)
    with pytest.raises(OutputError, match="is the original file"):
        diff(*files, output=files[0], force=True)


# 1 million t x 5 x 4 kg of COD, at 0.1 kg of CH4 each, give 2 Gg.
BREWERY_1996 = """
industries:
  - {industry: Beer, product_tonnes_per_year: 1e6, wastewater_m3_per_tonne: 5, cod_kg_per_m3: 4,
     sludge_fraction: 0}
industrial_wastewater_factors: [{industry: Beer, ef_kg_ch4_per_kg_cod: 0.1}]
"""


@pytest.mark.slow
def test_the_codes_of_1996_meet_their_successors(brewery, tmp_path):
    old = inventory(tmp_path / "old.yaml", BREWERY_1996, forms="waste-1996")
    table = diff(old, brewery)
    assert parts(table, category="4D2") == pytest.approx({"method": 4 - 2})
    assert (table.old_text[1], table.new_text[1]) == ("waste-1996", "wastewater-2019")
    new = inventory(tmp_path / "new.yaml", BREWERY_1996, ("1e6", "3e6"), forms="waste-1996")
    assert parts(diff(old, new), category="6B1") == pytest.approx({BEER: 4})


@pytest.mark.slow
def test_each_form_set_of_a_whole_sector_is_compared_with_its_like(brewery, tmp_path):
    compost = {"system": "Composting", "waste_gg": 1000, "ef_g_ch4_per_kg": 4}
    sets = {
        "wastewater-2019": yaml.safe_load(BREWERY.replace("1000000", "2000000")),
        "waste-2006": {"biological_ch4": [compost]},
    }
    new = saved(tmp_path / "new.yaml", {"format": 1} | sets)
    assert parts(diff(brewery, new)) == pytest.approx({BEER: 4, f"only in {new}": 4})
