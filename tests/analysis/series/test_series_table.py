"""A table of years is read as people save it, and refused by name where it is in doubt."""

import io

import openpyxl
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.libreoffice import _convert, needs_libreoffice
from wastesheets import InputError, WastesheetsWarning
from wastesheets.analysis.series.cells import frame_cells
from wastesheets.analysis.series.plan import plan_of
from wastesheets.analysis.series.table import parse_table, tables_in
from wastesheets.core.notation import Key
from wastesheets.inventory.model import Inventory

INVENTORY = Inventory.model_validate(
    {
        "format": 1,
        "wastewater-2019": {
            "regions": [{"region": "Région nord"}, {"region": "Sud"}, {"region": "Sud"}],
            "protein": [{"supply_kg_per_person_year": 22}],
            "effluent_nitrogen": [{"pathway": "Latrine, dry"}],
        },
        "landfill-2019": {"settings": [{"first_year": 1985, "last_year": 1995, "option": "bulk"}]},
    }
)
PEOPLE = "regions / Région nord / population"
PROTEIN = "protein / supply_kg_per_person_year"
EXPECTED = {
    PEOPLE: {1990: 1234567, 1991: 2000, 1992: Key(("NA",))},
    PROTEIN: {1990: 0.5, 1991: 22.25, 1992: Key(("NO", "NE"))},
}
DOWN = f'year,{PEOPLE},{PROTEIN}\n1990,1234567,0.5\n1991,2000,22.25\n1992,NA,"NE, NO"\n'
ACROSS = (
    f"input;unit;1990;1991;1992\n{PEOPLE};cap;1.234.567;2.000;NA\n{PROTEIN};;0,5;22,25;ne, no\n"
)
ROWS = [["", 1990, 1991, 1992], [PEOPLE, 1234567, 2000, "NA"], [PROTEIN, 0.5, 22.25, "NO/NE"]]


def planned(content, interpolate=False):
    if isinstance(content, pd.DataFrame):
        tables = tables_in([[frame_cells(content)]], "t")
    else:
        tables = parse_table(content.encode() if isinstance(content, str) else content, "t")
    return plan_of(INVENTORY, tables, "t", interpolate)


def values(content, interpolate=False):
    return {course.name: course.values for course in planned(content, interpolate).input_series}


def refusal(content, interpolate=False):
    with pytest.raises(InputError) as error:
        planned(content, interpolate)
    return str(error.value).splitlines()


def workbook(**tabs):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for name, rows in tabs.items():
        tab = book.create_sheet(name)
        for row in rows:
            tab.append(row)
    book.save(stream)
    return stream.getvalue()


SAVED = {
    "years down": DOWN,
    "years across, semicolons and decimal commas": ACROSS,
    "a BOM": DOWN.encode("utf-8-sig"),
    "Windows-1252": ACROSS.replace("\n", "\r\n").encode("cp1252"),
    "UTF-16 with tabs": ACROSS.replace(";", "\t").encode("utf-16"),
    "UTF-16 with its high bytes first": f"\ufeff{DOWN}".encode("utf-16-be"),
    "UTF-8 with signs that Windows-1252 would garble": f"CH₄ – 肉类 m³\n{DOWN}".encode(),
    "UTF-16 with no BOM": DOWN.encode("utf-16-be"),
    "old Mac line ends": DOWN.replace("\n", "\r"),
    "a stated separator": f"sep=;\n{ACROSS}",
    "titles and empty rows": "Inventory,2023\nIn kg/yr\n\n" + DOWN.replace("\n", "\n,,\n"),
    "a footnote": f"{ACROSS}\nSource: census 1/2\n",
    "a row of units": DOWN.replace("\n1990", "\nunit,cap,kg/cap/yr\n1990"),
    "no-break spaces and per cent": ACROSS.replace(".", "\xa0").replace("0,5", "50%"),
    "a comma between thousands": DOWN.replace("2000", '"2,000"'),
    "keys with marks": ACROSS.replace("NA", "N.A. (1)"),
    "names typed loosely": DOWN.replace(PEOPLE, " REGIONS/region  nord/Population"),
    "names with their form set": DOWN.replace(PROTEIN, f"wastewater-2019 / {PROTEIN}"),
    "a workbook": workbook(Cover=[["Report"]], Data=[["Title"], [], *ROWS]),
    "a tab for each input": workbook(A=ROWS[:2], B=[ROWS[0], ROWS[2]]),
    "formulas with no stored result": workbook(
        A=[["", 1990, "=B1+1", "=C1+1"], [PEOPLE, 1234567, "=2*1000", "NA"], ROWS[2]]
    ),
    "the names last": workbook(A=[[*row[1:], row[0]] for row in ROWS]),
    "the years last": workbook(A=[[b, c, a] for a, b, c in zip(*ROWS, strict=True)]),
    "a frame with years as its index": pd.DataFrame(EXPECTED),
    "a frame with years across": pd.DataFrame(EXPECTED).T,
    "a frame of text": pd.read_csv(io.StringIO(DOWN), keep_default_na=False),
    "a frame by dates": pd.DataFrame(EXPECTED).set_axis(pd.period_range("1990", "1992", freq="Y")),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_table_is_the_same_however_it_was_saved(way):
    assert values(SAVED[way]) == EXPECTED


@pytest.mark.slow
@needs_libreoffice
def test_an_open_document_table_is_read(tmp_path):
    (path := tmp_path / "table.xlsx").write_bytes(workbook(Data=ROWS))
    (tmp_path / "out").mkdir()
    assert values(_convert([path], tmp_path / "out", "ods")[0].read_bytes()) == EXPECTED


@pytest.mark.parametrize(
    ("data", "words"),
    [(b"", "has no table"), (b"\x81\x8d;1990", "nor text"), (b"year\0\0\0;1990", "nor text")],
)
def test_bytes_that_are_no_text_are_told_from_an_empty_file(data, words):
    assert words in refusal(data)[0]


def test_figures_that_look_like_years_stay_figures():
    assert values(f"x,1990,1991\n{PEOPLE},2001,2002\n") == {PEOPLE: {1990: 2001, 1991: 2002}}
    assert values(f"x,{PEOPLE}\n1990,2001\n1991,2002\n") == {PEOPLE: {1990: 2001, 1991: 2002}}


def test_a_point_is_the_decimal_mark_where_commas_part_the_cells():
    assert values(f"year,{PROTEIN}\n1990,13.505\n") == {PROTEIN: {1990: 13.505}}


@pytest.mark.parametrize(
    "cells", ["1,234;7", "1.234;7", "13,505;13.6", "13.505;13,6", "1.234;1234,5;0.5"]
)
def test_a_number_that_the_table_does_not_settle_is_refused_by_name(cells):
    years = ";".join(str(1990 + n) for n in range(cells.count(";") + 1))
    (line,) = refusal(f"input;{years}\n{PROTEIN};{cells}\n")
    assert f"line 2, column B: {PROTEIN} in 1990: " in line
    assert "could be two different numbers" in line


def test_every_fault_is_listed_at_once():
    lines = refusal(
        "input,1990,1991,1991,199Z\n"
        f"{PEOPLE},many,#REF!,,5\n"
        "regions / Sud / populaton,1,2\n"
        f"{PROTEIN},1\n"
        f"{PROTEIN},1,2\n"
        ",3,4\n"
        "waste_types / Paper / doc_fraction,1,1\n"
        '"effluent_nitrogen / Latrine, dry / nitrogen_basis",Own,0.5\n'
    )
    expected = [
        "line 1, column D: 1991 is also at line 1, column C",
        "line 6, column B: the figures here have no input name",
        "line 1, column E: '199Z' is not a year",
        f'line 2, column B: {PEOPLE} in 1990: "many" is neither a number nor a notation key',
        f'line 2, column C: {PEOPLE} in 1991: "#REF!" is neither',
        "Did you mean regions / Sud / population?",
        f"line 5, column A: {PROTEIN} is also at line 4",
        "has one value for all of a landfill's years",
        '"0.5" is not one of the choices. Write national or own.',
        f"line 4, column A: {PROTEIN} has a gap in 1991.",
    ]
    assert len(lines) == len(expected)
    assert all(part in line for part, line in zip(expected, lines, strict=True))


def test_a_decimal_comma_outside_quotes_is_not_read_as_two_cells():
    assert "have no input name" in refusal(f"year,{PROTEIN}\n1990,22,5\n")[0]


def test_a_tab_that_names_no_input_is_said_to_be_unused():
    with pytest.warns(WastesheetsWarning, match='tab "Old"'):
        assert values(workbook(Old=[ROWS[0], ["GDP", 1, 2, 3]], New=ROWS)) == EXPECTED


def test_a_repeated_label_is_told_apart_by_its_number():
    (course,) = planned("year,regions / Sud / #2 / population\n1990,5\n").input_series
    assert course.input.index == 2


@pytest.mark.parametrize("nothing", ["", "-"])
def test_an_empty_cell_and_a_missing_year_are_gaps(nothing):
    table = f"year,{PEOPLE}\n1990,100\n1991,{nothing}\n1994,200\n"
    (line,) = refusal(table)
    assert f"{PEOPLE} has a gap in 1991 to 1993" in line
    assert "--interpolate" in line
    (course,) = planned(table, interpolate=True).input_series
    assert course.values == {1990: 100, 1991: 125, 1992: 150, 1993: 175, 1994: 200}
    assert course.filled == dict.fromkeys((1991, 1992, 1993), "Interpolated between 1990 and 1994")


@pytest.mark.parametrize(
    ("cells", "why"),
    [
        ("1,2,", "start or end of the table"),
        (",1,2", "start or end of the table"),
        ("2,,NO", "only between two numbers"),
        ("1,,empty", "only between two numbers"),
        (",,", "has no figures"),
    ],
)
def test_nothing_is_interpolated_past_an_end_or_towards_a_key(cells, why):
    (line,) = refusal(f"input,1990,1991,1992\n{PEOPLE},{cells}\n", interpolate=True)
    assert why in line


def test_a_landfills_history_may_start_before_the_other_inputs():
    table = f"year,deposits / msw_gg,{PEOPLE}\n1988,1,\n1989,2,\n1990,3,10\n1991,4,11\n"
    assert planned(table).years == range(1990, 1992)
    assert "the landfill runs from 1985 to 1995" in refusal("year,deposits / msw_gg\n1996,1\n")[0]


@pytest.mark.slow
@settings(max_examples=150)
@given(
    st.integers(0, len(ACROSS)),
    st.integers(0, 12),
    st.binary(max_size=6) | st.text().map(str.encode),
)
def test_a_damaged_table_is_read_in_full_or_refused(at, cut, noise):
    data = ACROSS.encode()
    try:
        plan = planned(data[:at] + noise + data[at + cut :])
    except InputError as error:
        assert str(error).startswith("t")
    else:
        assert all(sorted(course.values) == list(plan.years) for course in plan.input_series)
