"""The 1996 tables against the text of the Workbook's scan, kept beside the repository."""

import re
from pathlib import Path

import pytest

from wastesheets.defaults.countries import all_countries, find_country
from wastesheets.defaults.lookup import default, of_parameter
from wastesheets.defaults.places_1996 import name_of, row_of

SCAN = Path(__file__).resolve().parents[3] / "shared/sources/1996-workbook-module6.txt"
needs_scan = pytest.mark.skipif(not SCAN.is_file(), reason="the scan in ../shared is absent")

# Parameter: where its table begins and ends, its column, and what the print is divided by.
COLUMNS = {
    "msw_generation_1996": ("Table 6-1 COUNTRY", "Table 6-2 Calc", 1, 1),
    "to_swds_1996": ("Table 6-1 COUNTRY", "Table 6-2 Calc", 2, 1),
    "doc_1996": ("Table 6-1 COUNTRY", "Table 6-2 Calc", 3, 1),
    "disposal_rate_1996": ("Table 6-1 COUNTRY", "Table 6-2 Calc", 4, 1),
    "site_mcf_1996": ("Table 6-2 Calc", "#### Definitions", 2, 1),
    "stream_doc_1996": ("Table 6-3 Default", "Using the values", 2, 100),
    "wastewater_volume_1996": ("Table 6-6 Ind", "Source: Doorn", 1, 1),
    "cod_1996": ("Table 6-6 Ind", "Source: Doorn", 2, 1),
    "domestic_treated_1996": ("Table 6-7 Dom", "Source: Doorn", 2, 100),
    "domestic_mcf_1996": ("Table 6-7 Dom", "Source: Doorn", 3, 100),
    "industrial_treated_1996": ("Table 6-8 Ind", "Source: Doorn", 3, 100),
    "industrial_mcf_1996": ("Table 6-8 Ind", "Source: Doorn", 4, 100),
    "treated_1996": ("Table 6-9 Uns", "Source: Doorn", 2, 100),
}
# Headings into which the scan spilt figures, and a row that it has twice.
GARBLED = ("Food - Sugar", "Iron And Steel", "Organic Chemicals", "Pharmaceuticals", "FINGULE")
SENTENCES = {
    "docf_1996": "the default value of {} should be entered",
    "ch4_fraction_1996": "Released as Methane in column E. The default value is {}.",
    "sludge_fraction_1996": "for each region/city. The default value is {}.",
    "bo_1996": "$B_o$ is {} kg",
    "f_npr_1996": "The default value is {} kg N/kg protein",
    "sewage_ef_1996": "The default factor is {} kg N",
}


def printed(start, end, column, divisor):
    """Each row's label, and its value, low and high, where the cell is a number or a range."""
    table = SCAN.read_text(encoding="utf-8").partition(start)[2].partition(end)[0]
    for cells in (line.split("\t") for line in table.splitlines()):
        found = re.fullmatch(r"([\d.]+)(?: ?- ?([\d.]+))?", "".join(cells[column : column + 1]))
        if found and not cells[0].startswith(GARBLED):
            low, high = (float(n) / divisor if n else None for n in found.groups())
            if high is None or low < high:
                yield cells[0], (None, low, high) if high else (low, None, None)


@needs_scan
@pytest.mark.parametrize("parameter", COLUMNS)
def test_a_column_holds_every_legible_figure_in_order_and_no_other(parameter):
    shipped = [(d.value, d.low, d.high) for d in of_parameter(parameter) if d.value or d.high]
    assert shipped == [figures for _, figures in printed(*COLUMNS[parameter])]


@needs_scan
@pytest.mark.parametrize("parameter", [p for p in COLUMNS if COLUMNS[p][0][8] in "1789"])
def test_each_figure_is_under_the_place_that_it_is_printed_for(parameter):
    keys = [found.key for found in of_parameter(parameter) if found.value or found.high]
    short = {"United States": "USA", "United Kingdom": "UK"}
    for key, (label, _) in zip(keys, printed(*COLUMNS[parameter]), strict=True):
        assert key.split(",")[0][:4] in label or short[key] == label


@needs_scan
def test_single_values_are_those_of_the_instructions():
    text = " ".join(SCAN.read_text(encoding="utf-8").split())
    for parameter, sentence in SENTENCES.items():
        assert sentence.format(f"{default(parameter).value:g}") in text
    assert f"oxidation factor (default is {1 - default('unoxidised_1996').value:g})" in text
    for found in of_parameter("bod_1996"):
        assert re.search(rf"{found.key[-6:]}\s[\d.]+\s{found.value:,.0f}", text)


def test_a_disposal_rate_is_generation_times_the_part_sent_to_sites():
    for generated in of_parameter("msw_generation_1996"):
        product = generated.value * default("to_swds_1996", generated.key).value
        assert default("disposal_rate_1996", generated.key).value == pytest.approx(
            product, abs=0.012
        )


def test_a_row_without_a_value_says_why():
    for parameter in (*COLUMNS, "handling_1996"):
        assert all(found.note for found in of_parameter(parameter) if found.value is None)


def test_every_place_of_the_tables_is_some_countrys():
    names = {name_of(country) for country in all_countries()}
    for parameter in ("disposal_rate_1996", "to_swds_1996", "treated_1996"):
        assert {found.key for found in of_parameter(parameter)} <= names
    for parameter in ("bod_1996", "domestic_treated_1996"):
        used = {row_of(parameter, country) for country in all_countries()}
        assert used - {None} == set(of_parameter(parameter))


@pytest.mark.parametrize(
    ("country", "bod", "treated"),
    [
        ("Ghana", 13_505, 0.1),
        ("Kenya", 13_505, None),
        ("Mexico", 14_600, 0.2),
        ("Japan", 14_600, 0.2),
        ("Kazakhstan", 18_250, None),
        ("New Zealand", 18_250, 0.95),
        ("Canada", 18_250, 0.9),
    ],
)
def test_a_country_takes_its_own_row_or_its_regions(country, bod, treated):
    place = find_country(country)
    industrial = row_of("industrial_treated_1996", place)
    assert (row_of("bod_1996", place).value, industrial and industrial.value) == (bod, treated)
