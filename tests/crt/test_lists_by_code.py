"""Tables that list categories by code, in the layouts that countries give them."""

import json

import pytest

import wastesheets
from tests.support.books import book_of
from tests.support.own_layouts import saved
from tests.support.reporting import against, auditors, industry, inventory, places, raised
from wastesheets import InputError
from wastesheets.crt.audit import audit_tables
from wastesheets.crt.locate.codes import code_in
from wastesheets.crt.reading import read_tables, tables_in
from wastesheets.crt.review import years
from wastesheets.render.verdict import verdict
from wastesheets.spreadsheet.cells import column_name

CH4 = {"4A CH4": 10.5, "4D1 CH4": 3.25, "4D2 CH4": 1.5}


def cells(rows, tab="S"):
    return {
        f"{tab}!{column_name(c)}{r}": value
        for r, row in enumerate(rows, 1)
        for c, value in enumerate(row, 1)
        if value is not None
    }


def audited(rows, name="tables.xlsx", **more):
    book = book_of(cells(rows) | more)
    return audit_tables(read_tables(book, name), book)


def methane(audit, year=2020):
    return {r.name: r.engine for r in audit.results if r.gas == "CH4" and r.year == year}


def listing(codes, scale=1.0, names=None):
    names = names or ["Waste", "Landfills", "Wastewater", "Domestic", "Industrial"]
    figures = [15.25, 10.5, 4.75, 3.25, 1.5]
    return [[f"{c} {n}", x * scale] for c, n, x in zip(codes, names, figures, strict=True)]


IPCC = listing(["4", "4.A", "4.D", "4.D.1", "4.D.2"])
LAYOUTS = {
    "a year to a file": [["Inventory year: 2020"], ["Category", "CH4 (Gg)"], *IPCC],
    "no dots": [["2020"], ["", "CH4, kt"], *listing(["4", "4A", "4D", "4D1", "4D2"])],
    "years across, in t": [
        ["Methane emissions (t)"],
        ["Category", 2019, 2020],
        *([name, 999 * x, 1000 * x] for name, x in IPCC),
    ],
    "CO2 eq, with the potential stated": [
        ["Catégorie", "Émissions en 2020, kt éq. CO2"],
        [None, "CH4"],
        ["PRG", 25],
        *listing(["5.", "5.A.", "5.D.", "5.D.1.", "5.D.2."], 25),
    ],
    "land use as 4 beside waste as 5": [
        ["Año 2020", "CH4 (Gg)"],
        ["[4] Uso de la tierra", 7.0],
        ["[4A] Tierras forestales", 7.0],
        *listing(
            ["[5]", "[5A]", "[5D]", "[5D1]", "[5D2]"],
            names=["Residuos", "Vertederos", "Aguas residuales", "Municipales", "Industriales"],
        ),
        ["Emisiones netas", 22.25],
    ],
    "the numbers of 1996": [["2020", "CH4 Gg"], *listing(["6", "6A", "6B", "6B2", "6B1"])],
    "a line for each figure": [
        ["Code", "Name", "Gas", "Year", "Unit", "Value"],
        *([*name.split(" "), "CH4", 2020, "Gg", x] for name, x in IPCC),
    ],
    "a block for each gas": [
        ["N2O (Gg)", 2020],
        *([name, x / 100] for name, x in IPCC if "4.A" not in name and name != "4 Waste"),
        [],
        ["CH4 (Gg)", 2020],
        *IPCC,
    ],
    "a title with other years": [
        ["Table 2.14: Emissions in 2020 (2006 IPCC Guidelines, base year 2014)"],
        ["Category", "CH4 (Gg)"],
        *IPCC,
    ],
    "a heading over the years": [["CH4 (kt)"], ["Sector", "Año"], [None, 2020], *IPCC],
    "the country and the year first": [
        ["Country", "Year", "Code", "Name", "Gas", "Unit", "Value"],
        *(["Kenya", "2020.0", *name.split(" "), "CH4", "Gg", x] for name, x in IPCC),
    ],
    "a set of potentials in the title": [
        ["2020, GWP of AR4", "CH4 (MMT CO2 Eq.)"],
        *listing(["5", "5.A", "5.D", "5.D.1", "5.D.2"], 0.025),
    ],
    "decimal commas as text": [
        ["2020", "CH4 (kt)"],
        *([name, f"{x:g}".replace(".", ",")] for name, x in IPCC),
    ],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_totals_and_a_slip_in_it_is_an_error(layout):
    audit = audited(LAYOUTS[layout])
    assert (methane(audit), raised(audit.findings)) == (pytest.approx(CH4), [])
    row = next(
        n for n, row in reversed([*enumerate(LAYOUTS[layout], 1)]) if "ndustrial" in str(row)
    )
    cell = f"S!{column_name(len(LAYOUTS[layout][row - 1]))}{row}"
    (error,) = raised(audited(LAYOUTS[layout], **{cell: 1.0e6}).findings, "error")
    assert cell in places(error)


@pytest.mark.parametrize(
    ("label", "code"),
    [
        ("5.C.1.a.ii.1. Industrial", "5.C.1.a.ii.1"),
        ("[5A1] Sitios", "5.A.1"),
        ("4 A 2 - Unmanaged", "4.A.2"),
        ("5. Energy", "5"),
        ("4.D Wastewater", "4.D"),
        ("(4) A footnote", None),
        ("2019 total", None),
    ],
)
def test_a_code_is_read_however_it_is_written(label, code):
    found = code_in(label)
    assert (found and found.code) == code


def test_the_categories_may_run_along_the_top():
    names, figures = zip(*IPCC, strict=True)
    audit = audited([["CH4 emissions (kt)"], ["Year", *names], [2020, *figures]])
    assert (methane(audit), audit.findings) == (CH4, ())


def test_a_block_in_co2_eq_takes_no_gas_from_the_block_above_it():
    blocks = [["CH4 (Gg)"], ["", 2020], *IPCC, ["All together (Gg CO2-eq)"], ["", 2020]]
    audit = audited([*blocks, *([name, 28 * x] for name, x in IPCC)])
    assert (methane(audit), audit.findings) == (CH4, ())


def test_a_total_under_a_row_for_each_category_and_gas_is_checked():
    rows = [["2020, AR5", "Gas", "kt CO2 eq"], ["4.A Landfills", "CH4", 280.5]]
    rows += [["4.D.1 Sewage", "CH4", 56.5], [None, "N2O", 26.5], ["4 Waste", "Total", 363.5]]
    assert raised(audited(rows).findings) == []
    assert [f.rule for f in raised(audited(rows, **{"S!C4": 46.5}).findings)] == ["crt-sum"]


def test_figures_that_could_be_thousands_or_decimals_are_refused_once():
    with pytest.raises(InputError, match=r'cell B2: "15\.250" could have a decimal mark'):
        audited([["2020", "CH4 (t)"], *([name, f"{x:.3f}"] for name, x in IPCC)])


def test_land_use_alone_is_no_waste():
    rows = [["2020", "CH4 (kt)"], ["4.A Forest land", 2.0], ["4.D Wetlands", 1.0]]
    assert tables_in(book_of(cells(rows)), "a.xlsx") is None


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (
            [["2020", "CH4 (Gg)"], *([name.split()[0], x] for name, x in IPCC[1:])],
            "sector 4 was used",
        ),
        ([["2020", "CH4"], *IPCC], "were read as kt"),
        ([["", "CH4 (Gg)"], *IPCC], "No title or heading gives the year"),
        ([["2020", "CH4 (kt CO2 eq)"], *IPCC], "AR5 was used"),
        ([["2020", "CH4 (Gg)"], IPCC[1], IPCC[3]], "No sum or other table confirms"),
        ([["2020", "CH4 (Gg)", "Dust"], *([*row, 1.0] for row in IPCC)], "were not checked"),
        ([["2020", "CH4 (Gg)"], *IPCC[:-1]], "may explain the difference"),
    ],
)
def test_what_was_assumed_or_not_checked_is_said_and_leaves_the_verdict_open(rows, said):
    audit = audited(rows)
    assert verdict(audit).state == "open"
    assert any(said in finding.text for finding in raised(audit.findings, "warning"))


def test_a_list_of_totals_alone_is_read_in_co2_eq():
    audit = audited(
        [["Mt CO2 eq", 2020], ["5 Waste", 0.5], ["5.A Dumps", 0.3], ["5.D Sewage", 0.2]]
    )
    assert [(r.name, r.co2_eq) for r in audit.results] == [("4A CO2 eq", 300), ("4D CO2 eq", 200)]


def test_several_countries_in_one_table_are_refused():
    rows = [["Country", "Category", "CH4 (kt)"], ["Kenya", *IPCC[1]], ["Chad", *IPCC[1]]]
    with pytest.raises(InputError, match="lists several countries: Kenya and Chad"):
        audited(rows)


def write_years(folder, scales, name="{}.xlsx"):
    folder.mkdir(exist_ok=True)
    for year, scale in scales.items():
        rows = [["Category", "CH4 (Gg)"], *([n, x * scale] for n, x in IPCC)]
        saved(folder / name.format(year), cells(rows))
    return folder


def test_a_folder_that_names_no_country_is_compared_across_its_years(tmp_path):
    folder = write_years(tmp_path / "a", {2017: 1, 2018: 1.0123, 2019: 0.1, 2021: 1.0456})
    found = wastesheets.audit(folder, workers=1).findings
    assert set(found.query("severity != 'note'").rule) == {"emission-jump", "year-missing"}
    assert {name[-9:] for name in found.query("rule == 'emission-jump'").file} == {"2019.xlsx"}


def test_an_internal_fault_across_years_is_never_a_pass(tmp_path, monkeypatch):
    monkeypatch.setattr(years.CountryYears, "findings", lambda _: 1 / 0)
    audit = wastesheets.audit(write_years(tmp_path / "a", {2019: 1, 2020: 1.01}), workers=1)
    assert (audit.ok, audit.all_right) == (False, False)
    assert "were not compared. Wastesheets has a fault" in "".join(audit.errors.values())


def test_a_csv_file_is_a_table_too(tmp_path):
    path = tmp_path / "Kenya 2020.csv"
    path.write_text("Category;CH4 (Gg)\n" + "".join(f"{n};{x}\n" for n, x in IPCC), "utf-8")
    (file,) = json.loads(wastesheets.audit(path).to_json())["files"]
    assert (file["country"], file["year"], file["verdict"]) == ("Kenya", 2020, "right")
    assert file["sector"]["co2_eq"] == pytest.approx(15.25 * 28)


@pytest.fixture(scope="module")
def sugar(tmp_path_factory):
    """8 kt of CH4 from industrial wastewater in 2022."""
    return inventory(tmp_path_factory.mktemp("a") / "a.yaml", "wastewater-2019", industry())


@pytest.mark.parametrize(
    ("rows", "rules"),
    [
        ([["4.D.2 Industrial wastewater", 8.0]], []),
        ([["4.D.2 Industrial wastewater", 9.25]], ["crt-differs"]),
        ([["4.D Wastewater", 20.5]], []),
        ([["4.D Wastewater", 6.5]], ["crt-differs"]),
    ],
)
def test_worksheets_are_held_against_a_list_as_far_as_it_goes(sugar, rows, rules):
    book = book_of(cells([["Inventory year: 2022"], ["", "CH4 (Gg)"], *rows]))
    assert [f.rule for f in raised(against(auditors(sugar), book, "a.xlsx"), "error")] == rules


def test_against_takes_the_right_year_from_a_folder(sugar, tmp_path):
    folder = write_years(tmp_path / "a", {2021: 1, 2022: 8 / 1.5, 2023: 1})
    found = wastesheets.audit(sugar, against=folder).findings
    assert "crt-differs" not in set(found.rule)
    assert "Of 1 figures compared, 1 agree" in "".join(found.message)
    (folder / "2022.xlsx").unlink()
    message = "".join(wastesheets.audit(sugar, against=folder).findings.message)
    assert "These tables are for 2021 and 2023, but the worksheets are for 2022" in message


def test_diff_compares_two_submissions_year_by_year(tmp_path):
    old = write_years(tmp_path / "old", {2019: 1, 2020: 1})
    new = write_years(tmp_path / "new", {2019: 1, 2020: 2, 2021: 2})
    totals = wastesheets.diff(old, new).query("kind == 'total'").set_index(["year", "name"])
    assert dict(totals.loc[2020].gg) == pytest.approx(CH4)
    assert set(totals.loc[2019].change) == {"kept"}
    assert totals.loc[2021].gg.isna().all()


def test_diff_gives_a_totals_own_change_where_its_rows_say_otherwise(tmp_path):
    def tables(name, managed):
        rows = [["4.A Landfills", 10.5], ["4.A.1 Managed", managed], ["4.A.2 Unmanaged", 4.5]]
        rows = [["Inventory year: 2020"], ["Category", "CH4 (Gg)"], ["4 Waste", 10.5], *rows]
        return saved(tmp_path / name, cells(rows))

    total, *parts = wastesheets.diff(tables("a.xlsx", 6), tables("b.xlsx", 26)).itertuples()
    assert (total.old, total.new, total.gg) == (10.5, 10.5, 0)
    assert [part.gg for part in parts] == [20, -20]
    assert "did not change as its rows did" in parts[1].name


def test_diff_does_not_mix_tables_and_worksheets(sugar, tmp_path):
    with pytest.raises(InputError, match=r"has reporting tables, and .* does not"):
        wastesheets.diff(write_years(tmp_path / "a", {2022: 1}), sugar)
