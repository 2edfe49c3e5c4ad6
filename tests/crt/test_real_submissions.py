"""What four countries really submitted. Each expected figure is the file's own."""

import shutil
import zipfile
from functools import cache

import pytest

import wastesheets
from scripts.plant_in_tables import FILES, planted
from tests.support.reporting import changed, places, raised
from tests.support.workbooks import SHARED
from wastesheets.crt.audit import audit_tables
from wastesheets.crt.reading import read_tables
from wastesheets.spreadsheet.cells import Cell
from wastesheets.spreadsheet.load import load_book

REAL = SHARED / "real"
UGANDA = REAL / "submissions" / "uganda"
pytestmark = pytest.mark.skipif(not REAL.is_dir(), reason="../shared is absent")


@cache
def book(dialect):
    return load_book((REAL / FILES[dialect]).read_bytes(), dialect)


def audited(book, gwp="AR5"):
    return audit_tables(read_tables(book, "tables.xlsx", gwp), book, gwp)


def by_year(audit):
    sums = {}
    for result in audit.results:
        sums[result.year] = sums.get(result.year, 0.0) + (result.co2_eq or 0.0)
    return sums


def test_italys_trend_tables_give_every_year_of_its_own_total():
    audit, values = audited(book("CRT")), book("CRT").values
    own = {year: values[Cell("Table10s1", 51, 5 + year - 1990)] for year in range(1990, 2024)}
    assert by_year(audit) == pytest.approx(own)
    assert [(f.rule, places(f)) for f in raised(audit.findings)] == [
        ("key-unexplained", ["Table5.D!I11"])
    ]


def test_germanys_older_format_is_read_with_its_added_rows():
    audit, values = audited(book("CRF"), "AR4"), book("CRF").values
    own = {year: values[Cell("Table10s1", 48, 3 + year - 1990)] for year in range(1990, 2021)}
    assert (audit.forms, audit.year, by_year(audit)) == ("CRF", 2020, pytest.approx(own))
    assert {r.name: r.reported for r in audit.sector.results}["4D1 CH4"] == pytest.approx(17.4211)
    assert audit.cells_with("unread") == 0
    assert [(f.rule, places(f)) for f in raised(audit.findings)] == [
        ("factor-unusual", ["Table5.B!D10"])
    ]


def test_mexicos_waste_is_sector_5_and_its_co2_eq_becomes_gases():
    audit, values = audited(book("By code"), "AR4"), book("By code").values
    in_ar5 = audited(book("By code"))
    own = {year: values[Cell(str(year), 175, 31)] for year in range(1990, 2024)}
    assert by_year(in_ar5) == pytest.approx(own)
    landfills = next(r for r in audit.sector.results if r.name == "4A CH4")
    assert landfills.engine == pytest.approx(values[Cell("2023", 176, 3)] / 28 / 1000)
    assert raised(audit.findings) == raised(in_ar5.findings) == []


@pytest.mark.parametrize(
    ("dialect", "cell", "value"),
    [
        ("CRT", "Table10s3!J51", 500.0),
        ("CRT", "Table10s3!AL52", 3.0),
        ("CRT", "Summary2!D55", 2000.0),
        ("CRF", "Table5!C23", 0.5),
        ("CRF", "Table5.D!I10", -412.2415),
        ("IPCC Inventory Software", "Table 4 Waste Sectoral Table!C17", "183.045"),
        ("IPCC Inventory Software", "Table A Summary Table!C105", "206.128"),
        ("By code", "2005!C186", 1.0e7),
    ],
)
def test_one_wrong_cell_is_one_error_that_names_it(dialect, cell, value):
    errors = raised(audited(changed(book(dialect), {cell: value})).findings, "error")
    assert [cell in places(finding) for finding in errors] == [True]


@pytest.mark.slow(quick=1, most=4)
@pytest.mark.parametrize("dialect", list(FILES)[::-1])
def test_planted_changes_to_emissions_are_found(dialect):
    emissions = [p for p in planted(book(dialect), 12) if p.what in ("CO2", "CH4", "CO2 eq")]
    assert emissions
    assert [one for one in emissions if not one.is_found] == []


@pytest.fixture(scope="module")
def uganda():
    return wastesheets.audit(UGANDA, workers=1)


def test_ugandas_ten_years_have_their_own_totals(uganda):
    ch4 = uganda.results.query("gas == 'CH4'").groupby("year").engine.sum()
    assert list(ch4.index) == list(range(2010, 2020))
    assert (ch4[2010], ch4[2019]) == pytest.approx((456.182, 465.952), abs=0.003)
    assert uganda.ok


def test_ugandas_fall_and_repeated_figures_are_its_first_questions(uganda):
    first = uganda.questions.iloc[0]
    assert "55.312 kt in 2019, compared with 146.798 kt in 2018" in first.finding
    assert (first.cells, first.co2_eq) == (
        "Table 4 Waste Sectoral Table!C17",
        pytest.approx((146.798 - 55.312) * 28),
    )
    repeated = uganda.questions.query("rule == 'figure-repeated'").finding
    assert [text.partition("). ")[2] for text in repeated] == [
        "4.D.2 CH4 is 82.398 kt in both 2010 and 2011.",
        "4.D.1 N2O is 1.505 kt in both 2017 and 2018.",
        "4.C.2 CO2 is 4.339 kt in each year from 2014 to 2017.",
    ]


def test_a_zip_is_audited_as_its_folder_is(uganda, tmp_path):
    with zipfile.ZipFile(tmp_path / "bur.zip", "w") as archive:
        for file in UGANDA.iterdir():
            archive.write(file, f"uganda/{file.name}")
        archive.writestr("__MACOSX/uganda/._a.xlsx", "not a workbook")
    zipped = wastesheets.audit(tmp_path / "bur.zip", workers=1)
    assert zipped.questions.equals(uganda.questions)


@pytest.mark.slow(quick=0)
def test_italys_three_years_agree_and_it_is_placed_beside_germany(tmp_path):
    for file in (*REAL.glob("ITA-*.xlsx"), *REAL.glob("submissions/[ID]*.xlsx")):
        shutil.copy(file, tmp_path)
    audit = wastesheets.audit(tmp_path, workers=1)
    assert audit.ok
    assert not {"files-differ", "year-missing", "year-repeated"} & set(audit.findings.rule)
    italy = audit.trends.query("country == 'Italy'").groupby("year").co2_eq.sum()
    assert list(italy[[1990, 1992, 2023]]) == pytest.approx([18995.82204, 20171.82231, 20236.1018])
    peers = audit.peers.set_index(["indicator", "country"])
    composting = peers.loc["5.B.1 implied N2O factor"]
    assert dict(composting.value) == pytest.approx({"Italy": 0.6, "Germany": 0.074})
    assert dict(composting.place) == {"Italy": 1, "Germany": 2}
    landfills = peers.loc["5.A CH4 per person", "Germany"]
    assert landfills.value == pytest.approx(270.785e6 / 83_155_031)
