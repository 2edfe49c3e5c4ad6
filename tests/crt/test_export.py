"""What an export takes from several files, and its flat formats."""

import csv
import json
import os
import subprocess
import sys

import pytest
import typer
import yaml
from typer.testing import CliRunner

import wastesheets
from tests.support.books import at
from tests.support.reporting import crt_of, dump, industry, inventory, quietly
from tests.support.workbooks import CLEAN_TOTALS, DEMO_INVENTORY, ROOT, SAMPLES
from wastesheets import InputError, OutputError, WastesheetsWarning
from wastesheets.api.export import export
from wastesheets.cli.export import export as command

PRIMAP2 = os.environ.get("WASTESHEETS_PRIMAP2")


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")

    def water(name, cod_kg=40e6, **particulars):
        return inventory(
            folder / f"{name}.yaml", "wastewater-2019", industry(cod_kg), **particulars
        )

    return {
        "kenya": water("kenya"),
        "earlier": water("earlier", 30e6, country="KEN", year=2021),
        "malta": water("malta", "NO", country="Malta"),
        "nameless": water("nameless", country=None, year=None),
        "dump": inventory(folder / "dump.yaml", "landfill-2006", dump(2024)),
        "undated": inventory(folder / "undated.yaml", "landfill-2006", dump(2024), year=None),
    }


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def figures(folder, *paths, **options):
    rows = rows_of(quietly(*paths, to="csv", output=folder / "a.csv", **options))
    return {
        " ".join([r["country"], r["year"], r["category"], r["gas"]]): r["key"] or float(r["value"])
        for r in rows
        if r["key"] != "NE"
    }


def test_the_csv_is_tidy_and_what_is_blank_is_not_estimated(files, tmp_path):
    path = quietly(files["malta"], files["kenya"], to="csv", output=tmp_path / "a.csv")
    lines = path.read_text().splitlines()
    assert lines[0] == "country,year,category,gas,unit,value,key"
    assert lines[2:4] == ["Kenya,2022,4D1,N2O,Gg,,NE", "Kenya,2022,4D2,CH4,Gg,8.0,"]
    assert lines[7:] == ["Malta,2022,4D2,CH4,Gg,,NO", "Malta,2022,4D2,N2O,Gg,,NE"]


def test_a_landfill_gives_its_history_and_no_projection(files, tmp_path):
    expected = {"2020 4A": 0, "2021 4A": 20.625, "2021 4D2": 6, "2022 4A": 30.9375}
    found = figures(tmp_path, files["dump"], files["earlier"])
    assert found == pytest.approx({f"Kenya {name} CH4": gg for name, gg in expected.items()})
    with pytest.warns(WastesheetsWarning, match="2023 is after its inventory year"):
        export(files["dump"], to="csv", output=tmp_path / "b.csv", year=2023)


@pytest.mark.slow
def test_the_files_of_a_folder_make_one_sector(files, tmp_path):
    for name in ("kenya", "undated"):
        wastesheets.fill(files[name], tmp_path / f"{name}.xlsx")
    for _ in range(2):
        book = crt_of(tmp_path, tmp_path)
    assert book.values[at("Table5!D10")] == pytest.approx(30.9375 + 8)


def test_tables_hold_one_year_and_country(files, tmp_path):
    with pytest.raises(InputError, match=r"are for 2021 to 2022\. Choose one with --year"):
        crt_of(tmp_path, files["dump"], files["earlier"])
    with pytest.raises(InputError, match="give no inventory year"):
        crt_of(tmp_path, files["undated"])
    with pytest.raises(InputError, match=r"Kenya and Malta\. Choose one with --country"):
        crt_of(tmp_path, files["kenya"], files["malta"])
    book = crt_of(
        tmp_path, files["dump"], files["earlier"], files["malta"], year=2021, country="ke"
    )
    found = [book.values[at(f"Table5!{cell}")] for cell in ("J1", "J3", "D10")]
    assert found == ["2021", "Kenya", pytest.approx(20.625 + 6)]
    with pytest.raises(InputError, match=r"No file has figures for 1990\. The files cover 2022"):
        crt_of(tmp_path, files["kenya"], year=1990)


def test_a_folder_of_tables_takes_a_country_and_no_year(files, tmp_path):
    dated = inventory(tmp_path / "a.yaml", "wastewater-2019", industry(40e6), country=None)
    folder = quietly(dated, to="crt", output=tmp_path / "tables", country="KEN")
    assert [path.name for path in folder.iterdir()] == ["Kenya-CRT-2022.xlsx"]
    with pytest.raises(InputError, match=r"No file is for Malta\. The files are for Kenya"):
        quietly(files["kenya"], to="crt", output=tmp_path / "other", country="Malta")
    with pytest.raises(OutputError, match=r"would get every year\. With --year, give a name"):
        quietly(files["kenya"], to="crt", output=tmp_path / "other", year=2022)


def test_a_total_twice_is_an_error_that_names_both_files(files, tmp_path):
    twice = r"4D2 CH4 \(Industrial wastewater\) of Kenya in 2022 is in both "
    twice += r".*kenya\.yaml .* and .*nameless\.yaml"
    with pytest.raises(InputError, match=twice):
        figures(tmp_path, files["kenya"], files["nameless"])
    assert not (tmp_path / "a.csv").exists()


def test_a_history_that_each_years_file_repeats_counts_once_if_they_agree(files, tmp_path):
    same = inventory(tmp_path / "same.yaml", "landfill-2006", dump(), year=2021)
    assert len(figures(tmp_path, files["dump"], same)) == 3
    recovery = [{"year": 2021, "recovered_gg_ch4": 1}]
    other = inventory(tmp_path / "other.yaml", "landfill-2006", dump(recovery=recovery), year=2021)
    with pytest.raises(
        InputError, match=r"4A CH4 \(Solid waste disposal\) of Kenya in 2021 is in both"
    ):
        figures(tmp_path, files["dump"], other)


def test_a_file_with_no_country_or_year_is_given_them(files, tmp_path):
    assert figures(tmp_path, files["nameless"], country="Peru", year=2001) == {
        "Peru 2001 4D2 CH4": 8
    }
    with pytest.raises(InputError, match="has no country, and primap2 needs one"):
        quietly(files["nameless"], to="primap2", output=tmp_path / "b.csv")
    with pytest.raises(InputError, match="gives no year, and the other files give several"):
        figures(tmp_path, files["nameless"], files["dump"], files["earlier"])


def test_a_faulty_workbook_gives_the_engines_figure_and_a_warning(tmp_path):
    faulty = SAMPLES / "typed-over-formula.xlsx"
    with pytest.warns(WastesheetsWarning, match=r"has an error\. .*column E \(G16\)"):
        path = export(faulty, to="csv", output=tmp_path / "a.csv", country="Kenya", year=2022)
    assert float(rows_of(path)[0]["value"]) == pytest.approx(CLEAN_TOTALS["4D1 CH4"])


def test_a_name_is_never_a_formula(tmp_path):
    path = inventory(tmp_path / "in.yaml", "wastewater-2019", industry(), country="=1+1")
    assert list(figures(tmp_path, path)) == ["'=1+1 2022 4D2 CH4"]


def test_primap2_gets_numbers_only_and_the_keys_stand_beside_them(files, tmp_path):
    quietly(
        files["kenya"], files["earlier"], files["malta"], to="primap2", output=tmp_path / "a.csv"
    )
    assert (tmp_path / "a.csv").read_text().splitlines() == [
        "source,area (ISO3),entity,unit,category (IPCC2006),2021,2022",
        "Wastesheets,KEN,CH4,Gg CH4 / yr,4.D.2,6.0,8.0",
    ]
    assert "Wastesheets,MLT,CH4,Gg CH4 / yr,4.D.2,,NO" in (tmp_path / "a-keys.csv").read_text()
    assert yaml.safe_load((tmp_path / "a.yaml").read_text())["data_file"] == "a.csv"


def test_no_file_of_an_export_replaces_an_input_or_another_file(files, tmp_path):
    with pytest.raises(OutputError, match=r"kenya\.yaml is the original file"):
        quietly(files["kenya"], to="primap2", output=files["kenya"].with_suffix(".csv"))
    (tmp_path / "a-keys.csv").write_text("mine")
    with pytest.raises(OutputError, match=r"a-keys\.csv exists"):
        export(files["kenya"], to="primap2", output=tmp_path / "a.csv")
    assert [path.name for path in tmp_path.iterdir()] == ["a-keys.csv"]


@pytest.mark.parametrize(
    ("options", "message"),
    [({"to": "xml"}, "Use crt, primap2, csv"), ({"to": "csv", "year": 22}, "22 is not a year")],
)
def test_a_wrong_option_is_refused(files, tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        export(files["kenya"], output=tmp_path / "a.csv", **options)


@pytest.mark.skipif(not PRIMAP2, reason="WASTESHEETS_PRIMAP2 names no environment for primap2")
def test_primap2_itself_loads_the_export(files, tmp_path):
    several = files["dump"], files["earlier"], files["malta"]
    exports = [
        quietly(*paths, to="primap2", output=tmp_path / f"{n} é.yaml")
        for n, paths in enumerate([several, [files["kenya"]], [DEMO_INVENTORY]])
    ]
    script = ROOT / "scripts" / "primap2_check.py"
    done = subprocess.run(
        [sys.executable, script, PRIMAP2, *exports], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    series, single, demo = json.loads(done.stdout)
    assert {(r["area"], r["year"], r["category"]): r["gg"] for r in series} == pytest.approx(
        {
            ("KEN", 2020, "4.A"): 0,
            ("KEN", 2021, "4.A"): 20.625,
            ("KEN", 2022, "4.A"): 30.9375,
            ("KEN", 2021, "4.D.2"): 6,
        }
    )
    assert [(r["title"].split()[0], r["co2_eq"]) for r in single] == [
        ("Industrial", pytest.approx(8 * 28))
    ]
    found = {f"{r['category'].replace('.', '')} {r['gas']}": r["gg"] for r in demo}
    assert found == pytest.approx(CLEAN_TOTALS)


@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_the_command_names_what_it_wrote(files, tmp_path):
    app = typer.Typer()
    app.command()(command)
    arguments = [files["nameless"], "--to", "primap2", "-o", tmp_path / "a.csv"]
    done = CliRunner().invoke(app, [*map(str, arguments), "--year", "2001", "--country", "Peru"])
    assert (done.exit_code, done.stdout) == (0, "")
    assert all(name in done.stderr for name in ("a.csv", "a-keys.csv", "a.yaml"))
    assert rows_of(tmp_path / "a.csv")[0]["2001"] == "8.0"
