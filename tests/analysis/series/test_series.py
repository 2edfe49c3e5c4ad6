"""`fill` with a table of years, and `series`, which makes such a table."""

import warnings
import zipfile

import openpyxl
import pandas as pd
import pytest
import typer
import yaml
from typer.testing import CliRunner

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import CLEAN, ROOT
from wastesheets import InputError, OutputError, WastesheetsWarning
from wastesheets.api.series import fill_series, series
from wastesheets.cli import series as command
from wastesheets.sources.opening import open_sources
from wastesheets.workbook.summary import is_summary

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

BREWERY = {
    "industries": [
        {
            "sector": "Beer",
            "product_tonnes_per_year": 1e6,
            "wastewater_m3_per_tonne": 5,
            "cod_kg_per_m3": 4,
            "source": "Survey.",
        }
    ],
    "industrial_ch4_factors": [
        {"treatment": "Reactor", "bo_kg_ch4_per_kg_cod": 0.25, "mcf_fraction": 0.8}
    ],
    "industrial_ch4_emissions": [{"sector": "Beer", "treatment": "Reactor"}],
}
LANDFILL = {
    "settings": [
        {"first_year": 1989, "last_year": 1993, "option": "bulk"}
        | {"delay_months": 6, "ch4_fraction_of_gas": 0.5}
    ],
    "waste_types": [
        {"waste_type": "Bulk MSW", "doc_fraction": 0.2, "docf_fraction": 0.5, "half_life_years": 1}
    ],
    "site_types": [{"site": "Managed, anaerobic", "mcf_fraction": 1}],
    "site_shares": [{"year": 1989, "managed_anaerobic_fraction": 1}],
}
BEER = "industries / Beer / product_tonnes_per_year"
RECOVERED = "industrial_ch4_emissions / Beer / Reactor / recovered_kg_ch4_per_year"
TABLE = f"year,{BEER},{RECOVERED}\n1990,NO,empty\n1991,1e6,NA\n1992,,0\n1993,3e6,500000\n"
# A tonne of beer gives 5 x 4 x 0.25 x 0.8 = 4 kg of CH4.
EMITTED = {1990: "NO", 1991: 4, 1992: 8, 1993: 11.5}


def written(folder, table, sets=None):
    content = {"format": 1, "country": "Atlantis", "year": 1993}
    content |= sets or {"wastewater-2019": BREWERY}
    (folder / "atlantis-1993.yaml").write_text(yaml.safe_dump(content))
    (folder / "table.csv").write_text(table)
    return folder / "atlantis-1993.yaml", folder / "table.csv"


def tab_of(path, name):
    """The rows of a summary's tab by their first cell, each by its headings."""
    headings, *rows = list(openpyxl.load_workbook(path, data_only=True)[name].values)[3:]
    return {row[0]: dict(zip(headings, row, strict=True)) for row in rows}


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("series")
    with pytest.warns(WastesheetsWarning, match="Figures that fill gaps: 1"):
        return fill_series(*written(folder, TABLE), folder / "out", interpolate=True, gwp="ar4")


@pytest.mark.slow
def test_each_year_gets_a_workbook_with_its_own_figures(filled):
    names = [f"atlantis-{name}.xlsx" for name in (*EMITTED, "summary")]
    assert sorted(path.name for path in filled.iterdir()) == names
    results = wastesheets.audit(*(filled / name for name in names[:-1])).results
    found = results.query("category == '4D2' and gas == 'CH4'").set_index("year")
    assert found.key[1990] == "NO"
    for witness in ("reported", "recomputed", "engine"):
        assert list(found[witness].loc[1991:]) == pytest.approx([4, 8, 11.5])


def test_only_an_interpolated_figures_row_is_marked(filled):
    before, during = (
        open_sources(filled / f"atlantis-{y}.xlsx")[0].inventory for y in (1991, 1992)
    )
    (row,) = during.rows("industries")
    assert row.mark == "assumption"
    assert (
        row.source
        == "Assumed for product_tonnes_per_year: Interpolated between 1991 and 1993; Survey."
    )
    assert during.rows("industrial_ch4_emissions")[0].mark is None
    assert (before.rows("industries")[0].mark, before.rows("industries")[0].source) == (
        None,
        "Survey.",
    )


def test_the_summary_has_the_totals_a_chart_and_what_was_interpolated(filled):
    path = filled / "atlantis-summary.xlsx"
    gases, weighted = tab_of(path, "Gg"), tab_of(path, "CO2 eq")
    assert {
        year: gases[year]["4D2 CH4 (Industrial wastewater)"] for year in EMITTED
    } == pytest.approx(EMITTED)
    assert [row["Total"] for row in weighted.values()] == pytest.approx(["NO", 100, 200, 287.5])
    assert [year for year, row in weighted.items() if row[None]] == [1992]
    assert tab_of(path, "Filled")[BEER]["Figure"] == 2e6
    assert b"'CO2 eq'!$B$5:$B$8" in zipfile.ZipFile(path).read("xl/charts/chart1.xml")


@needs_libreoffice
def test_libreoffice_gets_the_summarys_figures_and_keeps_its_mark(filled, tmp_path):
    (again,) = recalculate([filled / "atlantis-summary.xlsx"], tmp_path)
    totals = [row["Total"] for row in tab_of(again, "CO2 eq").values()]
    assert totals == pytest.approx(["NO", 100, 200, 287.5])
    assert is_summary(again)


def test_only_a_summary_is_one(filled):
    others = [filled / "atlantis-1991.xlsx", CLEAN, filled.parent / "table.csv", filled / "none"]
    assert is_summary(filled / "atlantis-summary.xlsx")
    assert not any(map(is_summary, others))


@pytest.mark.slow
def test_a_folder_gives_its_table_back(filled, tmp_path):
    with pytest.warns(WastesheetsWarning, match="figures of 1992 were interpolated"):
        table = series(filled, output=tmp_path / "back.xlsx")
    assert table.drop(columns="description").to_numpy().tolist() == [
        [BEER, "t/yr", "NO", 1e6, 2e6, 3e6],
        [RECOVERED, "kg CH4/yr", "empty", "NA", 0, 5e5],
    ]
    inventory = filled.parent / "atlantis-1993.yaml"
    again = fill_series(inventory, tmp_path / "back.xlsx", tmp_path / "again", gwp="AR4")
    for name in ("atlantis-1990.xlsx", "atlantis-1993.xlsx"):
        assert (again / name).read_bytes() == (filled / name).read_bytes()


@pytest.mark.slow
def test_a_skeleton_has_the_inventorys_figures_in_its_year_and_can_be_filled(tmp_path):
    sets = {"wastewater-2019": BREWERY | {"regions": [{"region": "North", "population": 5}]}}
    inventory, _ = written(tmp_path, "", sets)
    table = series(inventory, years="1992-1993").set_index("input")
    assert table[1992].isna().all()
    assert table.loc[BEER, 1993] == 1e6
    assert table.loc["regions / North / bod_kg_per_person_year", [1992, 1993]].isna().all()
    assert RECOVERED not in table.index
    table.loc[BEER, 1992] = 5e5
    folder = fill_series(inventory, table.loc[[BEER]], tmp_path / "out")
    gases = tab_of(folder / "atlantis-summary.xlsx", "Gg")
    assert gases[1992]["4D2 CH4 (Industrial wastewater)"] == pytest.approx(2)


@pytest.mark.slow
def test_nothing_is_written_unless_every_year_can_be(tmp_path):
    worked_out = "industries / Beer / organics_kg_cod_per_year"
    files = written(tmp_path, f"year,{worked_out}\n1990,empty\n1991,7\n1992,7\n")
    with pytest.raises(InputError, match=r"^In 1991 to 1992: [^\n]*calculates it[^\n]*$"):
        fill_series(*files, tmp_path / "out")
    assert not (tmp_path / "out").exists()
    (tmp_path / "atlantis-summary.xlsx").touch()
    with pytest.raises(OutputError, match="exists"):
        fill_series(*files, tmp_path)
    assert len(list(tmp_path.glob("*.xlsx"))) == 1


@pytest.mark.slow
def test_a_warning_that_years_share_is_given_once_and_a_stale_year_is_named(tmp_path):
    files = written(tmp_path, f"year,{RECOVERED}\n1990,9e6\n1991,9e6\n")
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "atlantis-1989.xlsx").touch()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        fill_series(*files, tmp_path / "out")
    (message,) = (str(w.message) for w in caught if "9,000,000" in str(w.message))
    assert message.startswith("In 1990 to 1991: ")
    assert "also has atlantis-1989.xlsx, which" in str(caught[-1].message)


@pytest.mark.slow
def test_a_landfill_gets_one_workbook_for_all_its_years(tmp_path):
    table = "input,1989,1990,1991,1992,1993\ndeposits / msw_gg,120,,0,0,0\n"
    folder = fill_series(
        *written(tmp_path, table, {"landfill-2006": LANDFILL}), tmp_path / "out", interpolate=True
    )
    assert {p.stem for p in folder.iterdir()} == {"atlantis-landfill-2006", "atlantis-summary"}
    # 120 Gg hold 12 Gg of carbon that decays, which make 8 Gg of CH4, half of it each year.
    gases = tab_of(folder / "atlantis-summary.xlsx", "Gg")
    assert [
        gases[year]["4A CH4 (Solid waste disposal)"] for year in range(1989, 1994)
    ] == pytest.approx([0, 4, 4, 2, 1])
    back = series(folder).set_index("input").drop(columns=["unit", "description"])
    assert list(back.loc["deposits / msw_gg"]) == [120, 60, 0, 0, 0]
    assert list(back.loc["site_shares / managed_anaerobic_fraction"]) == [1] * 5


@pytest.mark.slow
def test_files_of_one_year_or_of_none_make_no_table(filled):
    with pytest.raises(InputError, match="are both for 1993"):
        series(filled / "atlantis-1993.xlsx", filled.parent / "atlantis-1993.yaml")
    with pytest.raises(InputError, match=r"clean\.xlsx has no year"):
        series(filled / "atlantis-1993.xlsx", CLEAN)
    with pytest.raises(InputError, match="not a range of years"):
        series(CLEAN, years="2023-1990")


def test_the_command_writes_a_skeleton(tmp_path):
    app = typer.Typer()
    app.command()(command.series)
    result = CliRunner().invoke(
        app, [str(CLEAN), "--years", "1990-1992", "-o", f"{tmp_path}/t.csv"]
    )
    assert result.exit_code == 0
    table = pd.read_csv(tmp_path / "t.csv")
    assert list(table.columns) == ["input", "unit", "description", "1990", "1991", "1992"]
    assert list(table.iloc[0, :2]) == ["regions / Nairobi / population", "cap"]


# US EPA, Inventory of U.S. Greenhouse Gas Emissions and Sinks 1990-2017, Table 7-19, in whole Gg.
COMPOSTING = {
    "CH4": "15 17 20 25 31 35 40 44 48 53 60 60 61 69 74 75 75 79 80 75 73 75 77 81 84 85 85 86",
    "N2O": "1 1 1 2 2 3 3 3 4 4 4 5 5 5 6 6 6 6 6 6 5 6 6 6 6 6 6 6",
}


@pytest.mark.slow(most=0)
def test_composting_in_the_united_states_matches_in_every_year(tmp_path):
    example = ROOT / "examples" / "composting"
    fill_series(example.with_suffix(".yaml"), example.with_suffix(".csv"), tmp_path)
    summary = tab_of(tmp_path / "composting-summary.xlsx", "Gg")
    for n, year in enumerate(range(1990, 2018)):
        (source,) = open_sources(tmp_path / f"composting-{year}.xlsx")
        results = {r.gas: r for r in source.auditor.results() if r.category == "4B"}
        for gas, result in results.items():
            figures = [
                result.reported,
                result.recomputed,
                result.engine,
                summary[year][f"4B {gas} (Biological treatment)"],
            ]
            assert figures == pytest.approx([int(COMPOSTING[gas].split()[n])] * 4, abs=0.5)
        assert [(gas, r.year) for gas, r in results.items()] == [("CH4", year), ("N2O", year)]


@pytest.mark.slow
def test_a_whole_sector_gets_its_years_and_its_landfill_in_one_summary(tmp_path):
    compost = {"system": "Composting", "waste_gg": 1000, "ef_g_ch4_per_kg": 4}
    sets = {
        "key_categories": ["4A CH4", "4B CH4"],
        "wastewater-2019": BREWERY,
        "waste-2006": {"biological_ch4": [compost]},
        "landfill-2006": LANDFILL,
    }
    table = (
        f"year,deposits / msw_gg,biological_ch4 / Composting / waste_gg,{BEER}\n"
        "1989,120,,\n1990,0,500,2e6\n"
    )
    files = written(tmp_path, table, sets)
    folder = fill_series(*files, tmp_path / "out", rows={"years": 6, "regions": 3})
    assert len(list(folder.iterdir())) == 3
    gases = tab_of(folder / "atlantis-summary.xlsx", "Gg")[1990]
    assert gases == pytest.approx(
        {
            "Year": 1990,
            "4A CH4 (Solid waste disposal)": 4,
            "4B CH4 (Biological treatment)": 2,
            "4D2 CH4 (Industrial wastewater)": 8,
        }
    )
    table = series(folder).set_index("input")
    assert list(table.columns[2:]) == [1989, 1990]
    back = table[1990]
    assert back[f"wastewater-2019 / {BEER}"] == 2e6
    assert back["biological_ch4 / Composting / waste_gg"] == 500
