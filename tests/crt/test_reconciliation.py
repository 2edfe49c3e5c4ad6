"""Worksheets against reporting tables."""

from dataclasses import replace

import pytest

from tests.support.books import at
from tests.support.reporting import (
    against,
    auditors,
    changed,
    crt_of,
    dump,
    industry,
    inventory,
    italy,
    places,
    raised,
)
from tests.support.workbooks import CLEAN


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("against")


def source(folder, tables, forms="wastewater-2019", **particulars):
    return auditors(inventory(folder / "a.yaml", forms, tables, **particulars))


@pytest.fixture(scope="module")
def water(folder):
    """5 kt of CH4, after 3 kt of recovery that is not split, and its tables."""
    worksheets = source(folder, industry(recovered_kg_ch4_per_year=3e6))
    return worksheets, crt_of(folder, folder / "a.yaml")


@pytest.fixture(scope="module")
def landfill(folder):
    worksheets = source(folder, dump(), "landfill-2006")
    return worksheets, crt_of(folder, folder / "a.yaml")


def rules(worksheets, book):
    return [(f.rule, f.where) for f in raised(against(worksheets, book, "crt"))]


@pytest.mark.slow
def test_a_difference_has_its_cells_on_both_sides_and_its_size(folder, water):
    worksheets = source(folder, industry(50e6, recovered_kg_ch4_per_year=3e6))
    emitted, load = raised(against(worksheets, water[1], "crt"))
    assert (emitted.where, load.where) == ("5.D.2 CH4", "5.D.2 total organic product")
    assert "give 7 kt" in emitted.text and "crt reports 5 kt (Table5.D!H11 and" in emitted.text
    assert [(i.name, i.gg, i.co2_eq) for i in emitted.impacts] == [("4D2 CH4", 2, 56)]
    assert {"Table5.D!H11", "Table5!D23", "Table5!D21", "Table5!J10"} < set(places(emitted))
    grid = worksheets[0].reading.grid
    assert [grid.values[f.cells[0]] for f in (emitted, load)] == pytest.approx([7, 50e6])


def test_a_typed_up_workbook_with_no_front_sheet_gives_the_cells_behind_its_total(folder):
    book = changed(crt_of(folder, CLEAN), {"Table5.D!H10": 50.0})
    finding, note = against(auditors(CLEAN), book, "crt")
    assert (finding.cells[0].tab, places(finding)[-1]) == ("4D1 CH4-8", "Table5.D!H10")
    assert "The country and year could not be checked" in note.text


def test_recovery_that_one_side_does_not_split_is_compared_as_a_sum(water):
    worksheets, book = water
    assert rules(worksheets, changed(book, {"Table5.D!K11": -1.0, "Table5.D!L11": -2.0})) == []
    more = changed(book, {"Table5.D!K11": -1.0, "Table5.D!L11": -2.5})
    assert rules(worksheets, more) == [("crt-differs", "5.D.2 CH4 recovered")]


def test_a_key_is_not_a_figure(folder, water):
    assert ("crt-differs", "5.D.2 CH4") in rules(source(folder, industry("NO")), water[1])
    keys = crt_of(folder, folder / "a.yaml")
    assert ("crt-differs", "5.D.2 CH4") in rules(water[0], keys)
    notes = against(source(folder, industry("NA")), keys, "crt")
    assert {f.rule for f in notes} == {"crt-key-differs", "crt-not-compared"}


def test_what_is_confidential_is_not_compared(water):
    assert rules(water[0], changed(water[1], {"Table5.D!C11": "C"})) == []


def test_what_cannot_be_read_is_an_error_only_where_the_worksheets_have_a_figure(water):
    book = changed(water[1], {"Table5.D!C11": "forty", "Table5.B!C11": "ten"})
    assert [rule for rule, where in rules(water[0], book) if "C11" in where] == ["crt-entry"]


def test_another_country_or_year_is_said_plainly_and_nothing_is_compared(water):
    country, year = against(water[0], italy(), "italy.xlsx")
    assert "These tables are for Italy, but the worksheets are for Kenya" in country.text
    assert "for 2023, but the worksheets are for 2022" in year.text
    assert (country.severity, places(year)[-1]) == ("error", "Table5!J1")


def test_worksheets_that_cover_nothing_do_not_pass_in_silence(folder):
    worksheets = source(folder, industry("NE"), country="ITA", year=2023)
    (finding,) = against(worksheets, italy(), "italy.xlsx")
    assert (finding.severity, "Of 0 figures compared" in finding.text) == ("warning", True)


def test_a_landfill_is_compared_in_the_year_of_the_tables(folder, landfill):
    earlier = crt_of(folder, inventory(folder / "b.yaml", "landfill-2006", dump(), year=2021))
    assert rules(landfill[0], earlier) == []
    years = {
        f"{cell.tab}!{cell.address}": "2022" for cell, v in earlier.values.items() if v == "2021"
    }
    (finding,) = raised(against(landfill[0], changed(earlier, years), "crt"), "error")
    assert [(i.name, i.gg) for i in finding.impacts] == [("4A CH4 in 2022", pytest.approx(10.3125))]
    assert "Table5.A!F14" in places(finding)


def test_another_split_of_the_same_total_is_a_warning(landfill):
    worksheets, book = landfill
    # 1 kt of CH4 moves from the dump to the anaerobic site, with all that follows from it.
    shifts = {"Table5.A!F10": 1, "Table5.A!F11": 1, "Table5.A!F14": -1}
    shifts |= {"Table5.A!E10": 1 / 750, "Table5.A!E11": 1 / 500, "Table5.A!E14": -1 / 250}
    shifts |= {"Table5!D12": 1, "Table5!D13": -1, "Table5!J12": 28, "Table5!J13": -28}
    other = changed(book, {cell: book.values[at(cell)] + by for cell, by in shifts.items()})
    assert rules(worksheets, other) == [
        ("crt-basis-differs", "5.A.1 CH4"),
        ("crt-basis-differs", "5.A.2 CH4"),
    ]
    assert rules(worksheets, changed(book, {"Table5.A!F11": 20.0})) == [
        ("crt-differs", "5.A.1.a CH4")
    ]


@pytest.mark.slow
def test_each_form_set_of_one_file_is_compared_and_none_for_another_year(folder):
    worksheets = source(folder, industry(), **{"landfill-2006": dump()})
    book = crt_of(folder, folder / "a.yaml")
    assert book.values[at("Table5!D10")] == pytest.approx(8 + 30.9375)
    assert rules(worksheets, book) == []
    both = changed(book, {"Table5.D!H11": 9.0, "Table5!D11": 31.5})
    assert rules(worksheets, both) == [("crt-differs", "5.D.2 CH4"), ("crt-differs", "5.A CH4")]
    earlier = crt_of(folder, folder / "a.yaml", year=2021)
    assert rules(worksheets, earlier) == [("crt-other-inventory", "crt")]


def test_a_file_that_has_a_total_twice_is_not_compared(folder, water):
    worksheets = source(folder, industry(), **{"waste-2006": industry()})
    (finding,) = against(worksheets, water[1], "crt")
    assert (finding.severity, "would be counted twice" in finding.text) == ("warning", True)


def test_rounded_tables_reconcile(landfill):
    worksheets, book = landfill
    values = {c: round(v, 2) if isinstance(v, float) else v for c, v in book.values.items()}
    assert values != book.values
    assert rules(worksheets, replace(book, values=values)) == []
