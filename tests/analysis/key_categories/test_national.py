"""The rest of a country's inventory, as people keep it."""

import openpyxl
import pytest

from tests.support.workbooks import SHARED, needs_shared
from wastesheets import InputError
from wastesheets.analysis.key_categories.reading import read_national

PLAIN = """Code,Name,Gas,2001 (kt CO2 eq),2005 (kt CO2 eq)
1.A.1,Energy industries,CO2,1000,1500.5
3.A,Enteric fermentation,CH4,280,560
4.A,Forest land,CO2,-300,NO
"""
EXPECTED = {("1.A.1", "CO2"): (1000, 1500.5), ("3.A", "CH4"): (280, 560), ("4.A", "CO2"): (-300, 0)}
SPELLINGS = {
    "plain": PLAIN,
    "semicolons": PLAIN.replace(",", ";").replace("1500.5", "1.500,5"),
    "title above": "National inventory in Gg CO2 eq\n\n" + PLAIN.replace(" (kt CO2 eq)", ""),
    "units below": PLAIN.replace(" (kt CO2 eq)", "").replace("\n", "\n,,,Gg CO2e,Gg CO2e\n", 1),
    "megatonnes": "Category,Gas,2001 (Mt CO2e),2005 (Mt CO2e)\n"
    "1.A.1 Energy industries,CO₂,1,1.5005\n"
    "3.A. Enteric fermentation,ch4,0.28,0.56\n4.A Forest land,CO2,-0.3,NO\n",
    "long, in gas": "category,name,gas,year,unit,value\n1.A.1,Power,CO2,2001,Gg CO2,1000\n"
    "1.A.1,Power,CO2,2005,Gg CO2,1500.5\n3.A,Cattle,CH4,2001,Gg CH4,10\n"
    "3.A,Cattle,CH4,2005,t CH4,20000\n4.A,Forests,CO2,2001,kt CO2 eq,-300\n"
    "4.A,Forests,CO2,2005,kt CO2 eq,0\n",
    "dashes below": PLAIN.replace("\n", "\n,,,-,-\n", 1),
    "with waste": PLAIN + "5.A,Solid waste disposal,CH4,50,60\n5.E,Other,CH4,1,1\n",
    "with totals": PLAIN + "1,Energy,CO2,1000,1500.5\n3,Agriculture,,280,560\n,Total,,980,2060.5\n",
    "with totals of all gases": PLAIN + "1,ENERGY,All,1000,1500.5\n3.A,Enteric,GHG,280,560\n",
    "with a sum that has no code": PLAIN + ",All sectors,,980,2060.5\n",
    "with memo items": PLAIN
    + "1.D.1,International bunkers,CO2,9,9\n1.D.3,CO2 emissions from biomass,CO2,9,9\n",
}


def read(folder, text, years=(2001, 2005)):
    (folder / "national.csv").write_text(text, encoding="utf-8")
    return read_national(folder / "national.csv", years, "AR5")


def figures(national):
    return {(c.code, c.gas): pytest.approx((c.base, c.latest)) for c in national.categories}


@pytest.mark.parametrize("name", SPELLINGS)
def test_a_plain_table_gives_the_same_however_it_is_kept(tmp_path, name):
    national = read(tmp_path, SPELLINGS[name])
    assert figures(national) == EXPECTED and national.has_base and national.doubts == []


@pytest.mark.parametrize("five", [5, 0.05])
def test_a_workbook_and_its_per_cent_cells(tmp_path, five):
    book = openpyxl.Workbook()
    book.active.append(["Code", "Name", "Gas", 2001, 2005, "Uncertainty"])
    for code, name, percent in (("1A1", "Power", five), ("3A", "Cattle", "40%")):
        book.active.append([code, name, "CO2", 10, "=2*10", percent])
    book.save(tmp_path / "a.xlsx")
    national = read_national(tmp_path / "a.xlsx", (2001, 2005), "AR5")
    assert [(c.latest, c.percent) for c in national.categories] == [(20, 5), (20, 40)]


def test_4_is_waste_in_the_ipccs_codes_and_land_in_the_unfcccs(tmp_path):
    text = PLAIN.replace("4.A,Forest land", "3.B.1,Forest land")
    national = read(
        tmp_path,
        text + "4.A,Solid waste disposal,CH4,5,6\n4.E,Other,CH4,1,1\n5.A,Indirect,N2O,2,2\n",
    )
    assert [c.code for c in national.categories] == ["1.A.1", "3.A", "3.B.1", "5.A"]
    assert national.own_waste == 7
    with pytest.raises(InputError, match=r"line 3.*4.A may be waste or another sector"):
        read(tmp_path, "Code,Gas,2001,2005\n1.A,CO2,1,2\n4.A,CO2,1,2\n")


def test_year_t_is_no_tonne_and_what_is_assumed_is_said(tmp_path):
    national = read(
        tmp_path, PLAIN.replace("2001 (kt CO2 eq),2005 (kt CO2 eq)", "Base year,Year t")
    )
    assert figures(national) == EXPECTED
    said = " ".join(national.doubts)
    assert '"Base year" is assumed to be for 2001' in said and "does not state its unit" in said


def test_an_empty_cell_counts_as_0_and_is_named(tmp_path):
    (doubt,) = read(tmp_path, PLAIN.replace("280", "")).doubts
    assert "a figure is missing for 3.A Enteric fermentation" in doubt


def test_a_row_that_may_include_others_is_doubted(tmp_path):
    national = read(tmp_path, PLAIN + "1,Energy,CO2,2000,2500\n")
    assert "1 Energy was counted as well as 1.A.1" in national.doubts[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            PLAIN.replace("560", "about 560"),
            'line 3, column E: "about 560" is not clearly a number',
        ),
        (PLAIN.replace("2005", "2004"), "has figures for 2001 and 2004, and none for 2005"),
        ("Population,Year\n5,2005\n", "no table of categories and years"),
        (PLAIN + ",,CO2,4,5\n", "line 5, column E: this figure's row has no code or name"),
        (PLAIN + PLAIN.splitlines()[1], "line 5.*repeats"),
        ("Code,Name,Gas,2005,2005\n1.A,Fuel,CO2,1,2\n", "two columns have the heading 2005"),
        ("Code,Name,Gas,Unit,2005\n2.G,Switches,SF6,t SF6,1\n", "a mass of SF6"),
        ("Code,Name,Gas,2005\n5.A,Solid waste disposal,CH4,1\n", "no figures outside waste"),
    ],
)
def test_a_table_that_cannot_be_used_is_refused_with_the_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


@needs_shared
@pytest.mark.slow
def test_real_reporting_tables_come_to_their_own_totals():
    italy = read_national(SHARED / "real" / "ITA-CRT-2025-V0.2-2023.xlsx", (1990, 2023), "AR5")
    base, latest = (sum(getattr(c, year) for c in italy.categories) for year in ("base", "latest"))
    # Its Table10s1 has these totals, and these figures for waste.
    assert (base, latest) == pytest.approx(
        (517_756.88 - 18_995.82, 330_298.25 - 20_236.10), abs=0.02
    )
    assert italy.doubts == [] and "4.A" in {c.code for c in italy.categories}
    older = SHARED / "real" / "submissions" / "DEU_2022_2020_CRF.xlsx"
    germany = read_national(older, (1990, 2020), "AR4")
    assert figures(germany)["1.A.1", "CO2"].expected[0] == pytest.approx(423_905.78, abs=0.01)
    assert not [c for c in germany.categories if c.code[0] == "5"]
    with pytest.raises(InputError, match="has 1990 to 2020, but not 2022"):
        read_national(older, (1990, 2022), "AR4")
