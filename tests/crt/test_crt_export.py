"""The exported reporting tables, against worked figures and the real layout."""

import openpyxl
import pytest

from tests.support import landfills
from tests.support.books import at
from tests.support.reporting import (
    against,
    audit_crt,
    auditors,
    crt_of,
    dump,
    industry,
    inventory,
    italy,
    raised,
    row,
)
from tests.support.workbooks import CLEAN_TOTALS, DEMO_INVENTORY
from wastesheets.core.wording import folded
from wastesheets.crt.reading import read_tables

approx = pytest.approx


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("crt")


@pytest.fixture(scope="module")
def of_demo(folder):
    return crt_of(folder, DEMO_INVENTORY)


def test_every_label_and_figure_stands_where_the_real_tables_have_it(of_demo):
    real, ours = read_tables(italy(), "real").own, read_tables(of_demo, "ours").own
    assert list(of_demo.tabs) == ["Table5", *(f"Table5.{letter}" for letter in "ABCD"), "Table9"]
    assert (ours.cells, ours.located.particulars) == (real.cells, real.located.particulars)
    body = {(cell.tab, cell.row) for cell in real.cells.values() if cell.row >= 10}

    def filled(book):
        return {c for c, v in book.values.items() if v != "" and c[:2] in body and c.column < 14}

    assert filled(of_demo) == filled(italy())
    for cell in (cell for cell in filled(of_demo) if cell.column == 2):
        assert folded(of_demo.values[cell]) == folded(italy().values[cell])


def test_each_column_has_the_real_headings(of_demo):
    def words(book):
        found = {}
        for cell, text in book.values.items():
            is_heading = 6 <= cell.row <= 9 and cell.column < 15 and cell.tab.startswith("Table5")
            if is_heading and text and text != "Back to Index":
                found.setdefault((cell.tab, cell.column), set()).update(folded(text).split())
        return found

    assert words(of_demo) == words(italy())


def test_the_totals_are_the_engines_and_the_rest_is_not_estimated(of_demo):
    ch4, n2o = CLEAN_TOTALS["4D1 CH4"], CLEAN_TOTALS["4D1 N2O"]
    assert row(of_demo, "Table5!D22:J22") == approx(
        [ch4, n2o, "NE", "NE", "NE", None, 28 * ch4 + 265 * n2o]
    )
    plants, effluent = row(of_demo, "Table5.D!I10:J10")
    assert 0 < plants < n2o == approx(plants + effluent)
    assert row(of_demo, "Table5.A!C11:H11") == ["NE"] * 6


def test_recovery_is_negative_and_the_implied_factor_is_gross(folder):
    recovery = {"recovered": 3e6, "flared": 1e6, "energy": 2e6}
    emission = {f"{name}_kg_ch4_per_year": kg for name, kg in recovery.items()}
    tables = industry(sludge_kg_cod_per_year=10e6, **emission)
    book = crt_of(folder, inventory(folder / "a.yaml", "wastewater-2019", tables), gwp="SAR")
    # (40 - 10) x 0.2 - 3 = 3 kt, and (3 + 3) / 40 = 0.15.
    expected = [40, 10, "NE", 0.15, "NE", 3, "NE", "NE", -1, -2]
    assert row(book, "Table5.D!C11:L11") == approx(expected)
    assert book.values[at("Table5!J10")] == approx(3 * 21)


def test_recovery_that_is_not_split_is_not_lost(folder):
    tables = industry(recovered_kg_ch4_per_year=3e6)
    book = crt_of(folder, inventory(folder / "a.yaml", "wastewater-2019", tables))
    assert row(book, "Table5.D!K11:L11") == approx([-3, "IE"])
    assert any("all under flaring" in str(value) for value in book.values.values())


def test_keys_stay_keys(folder):
    book = crt_of(folder, inventory(folder / "a.yaml", "wastewater-2019", industry("NO")))
    assert row(book, "Table5.D!C11:H11") == ["NO", "NE", "NE", "NO", "NE", "NO"]
    assert book.values[at("Table5!D21")] == "NE,NO"


def test_a_landfill_is_split_by_type_of_site(folder):
    recovery = {"year": 2022, "recovered_gg_ch4": 5, "flared_gg_ch4": 1, "used_gg_ch4": 4}
    path = inventory(folder / "a.yaml", "landfill-2006", dump(2024, recovery=[recovery]))
    book = crt_of(folder, path)
    # At an MCF of 1, 2022 would see (75 / 4 + 75 / 2) x 0.5 x 16 / 12 = 37.5 kt of CH4.
    # So the sites generate 18.75, 4.6875 and 7.5, and the two managed ones share R as 4 to 1.
    assert row(book, "Table5.A!C10:H10") == approx([750, None, 0.03125, 18.4375, -1, -4])
    assert row(book, "Table5.A!C11:H11") == approx([500, 1, 0.0375, 14.75, -0.8, -3.2])
    assert row(book, "Table5.A!C12:H12") == approx([250, 0.5, 0.01875, 3.6875, -0.2, -0.8])
    assert row(book, "Table5.A!C13:H13") == ["NO"] * 6
    assert row(book, "Table5.A!C14:H14") == approx([250, 0.8, 0.03, 7.5, 0, 0])
    assert row(book, "Table5.A!C15:H15") == ["NO"] * 6
    assert book.values[at("Table5!D10")] == approx(25.9375)
    stored = 75 * 0.825 * 44 / 12
    assert [book.values[at(f"Table5!C{n}")] for n in (27, 28)] == approx([3 * stored, stored])
    assert book.values[at("Table5!J10")] == approx(25.9375 * 28)


@pytest.mark.parametrize(("deep", "key"), [(0.25, "NO"), (0.1, "NE")])
def test_a_site_that_is_left_blank_has_no_waste_if_the_others_have_all(folder, deep, key):
    tables = dump(industrial_activity=[{"year": 2020, "waste_gg_per_million_dollars": "IE"}])
    del tables["site_shares"][0]["uncategorised_fraction"]
    tables["site_shares"][0]["unmanaged_deep_fraction"] = deep
    book = crt_of(folder, inventory(folder / "a.yaml", "landfill-2006", tables))
    assert row(book, "Table5.A!C15:H15") == [key] * 6


def test_a_closed_site_still_emits_and_has_no_implied_factor(folder):
    tables = dump()
    moved = {"managed_anaerobic_fraction": 0.75, "unmanaged_deep_fraction": 0}
    tables["site_shares"].append({"year": 2022} | moved)
    book = crt_of(folder, inventory(folder / "a.yaml", "landfill-2006", tables))
    assert row(book, "Table5.A!C14:F14") == approx([0, "NA", "NA", 7.5])


def test_text_from_a_file_stays_text(folder):
    path = inventory(folder / "=a.yaml", "wastewater-2019", industry(), country="=1+1")
    book = crt_of(folder, path)
    assert (book.values[at("Table5!J3")], book.formulas) == ("=1+1", {})
    assert openpyxl.load_workbook(folder / "crt.xlsx")["Table5"]["J3"].data_type == "s"


def test_the_demo_passes_the_audit_and_reconciles_with_its_source(of_demo):
    assert audit_crt(of_demo, "crt").findings == ()
    (note,) = against(auditors(DEMO_INVENTORY), of_demo, "crt")
    assert "Of 20 figures compared, 20 agree" in note.text


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(("seed", "gaps"), [(1, 0), (2, 0.05)])
def test_a_seeded_landfill_adds_up(folder, seed, gaps):
    given = landfills.random_landfill(seed, 2019, option="composition", delay=3, years=5, gaps=gaps)
    inventory(folder / "a.yaml", "landfill-2019", given.inputs.model_dump(mode="json"))
    book = crt_of(folder, folder / "a.yaml", year=2022)
    assert book.values[at("Table5!D10")] == approx(given.estimate().totals["4A", "CH4"])
    assert audit_crt(book, "crt").findings == ()
    assert raised(against(auditors(folder / "a.yaml"), book, "crt")) == []
