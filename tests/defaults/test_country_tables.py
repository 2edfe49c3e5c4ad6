"""The tables by country: against the print, against each other, and against their own sums."""

import re
import shutil
import subprocess
from collections import Counter, defaultdict
from itertools import groupby
from pathlib import Path
from statistics import mean

import pytest

from wastesheets.defaults.countries import all_countries, find_country
from wastesheets.defaults.lookup import Default, all_defaults, default, of_parameter

PRINTS = Path(__file__).resolve().parents[3] / "shared/ipcc"
CHAPTERS = {"2006": "V5_2_Ch2_Waste_Data.pdf", "2019": "19R_V5_2_Ch02_Waste_Data.pdf"}

SHARES_2019 = ("open_dumped", "landfilled", "incinerated", "composted", "other_management")
SHARES_2006 = ("to_swds_2006", "incinerated_2006", "composted_2006", "other_management_2006")
COMPONENTS = (
    *("food_share", "garden_share", "paper_share", "wood_share", "textiles_share"),
    *("nappies_share", "rubber_leather_share", "plastic_share", "metal_share", "glass_share"),
    "other_share",
)

# Each table's columns, from left to right.
COLUMNS = {
    ("2019", "2A.1"): (
        *("country_msw_generation_1990", "country_msw_generation_2000", "country_msw_generation"),
        *(f"country_{name}" for name in ("to_swds_1990", "to_swds_2000", *SHARES_2019)),
    ),
    ("2019", "2A.2"): tuple(f"country_{name}" for name in COMPONENTS),
    ("2006", "2A.1"): (
        *("country_msw_generation_1990_2006", "country_msw_generation_2006"),
        *(f"country_{name}" for name in ("to_swds_1990_2006", *SHARES_2006)),
    ),
    ("2006", "2.2"): tuple(
        f"industrial_waste_{name}" for name in ("total", "manufacturing", "construction")
    ),
    ("2019", "6.10b"): ("food_waste_to_sewer",),
}

# A column of the 2019 annex, and the column of 2006 that it repeats.
REPEATS = {
    "msw_generation_1990": "msw_generation_1990_2006",
    "msw_generation_2000": "msw_generation_2006",
    "to_swds_1990": "to_swds_1990_2006",
    "to_swds_2000": "to_swds_2006",
}
REGIONS_IN_2006 = {
    "Central Asia": "South-Central Asia",
    "Southern Asia": "South-Central Asia",
    "Northern America": "North America",
    "Australia and New Zealand": "Oceania",
} | {
    f"{part} Africa": "Africa" for part in ("Northern", "Eastern", "Middle", "Southern", "Western")
}


def _values(parameter: str) -> dict[str, float]:
    return {found.key: found.value for found in of_parameter(parameter) if found.value is not None}


def _table(edition: str, table: str) -> list[Default]:
    return [found for found in all_defaults() if (found.edition, found.table) == (edition, table)]


def _sums(parameters: tuple[str, ...]) -> dict[str, float]:
    """By region and by country."""
    sums: dict[str, float] = defaultdict(float)
    for parameter in parameters:
        for key, value in (_values(parameter) | _values(f"country_{parameter}")).items():
            sums[key] += value
    return {key: round(total, 6) for key, total in sums.items()}


def _printed_lines(edition: str, page: str) -> list[list[float]]:
    """The figures on each line of a page, with no regard to their columns."""
    number = page.removeprefix("2.")
    command = ["pdftotext", "-layout", "-f", number, "-l", number, PRINTS / CHAPTERS[edition], "-"]
    text = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    joined = re.sub(r"(?<=\d) (?=\d{3}\b)", "", text)  # Thousands are set apart by a space.
    return [[float(n) for n in re.findall(r"\d+(?:\.\d+)?", line)] for line in joined.splitlines()]


@pytest.mark.skipif(
    not (PRINTS.is_dir() and shutil.which("pdftotext")),
    reason="the PDFs in ../shared are absent, or pdftotext is",
)
@pytest.mark.parametrize(("edition", "table"), [name for name in COLUMNS if name[1] != "6.10b"])
def test_each_country_is_a_line_of_the_cited_page_in_order(edition: str, table: str) -> None:
    scale = 100 if table == "2A.2" else 1
    rows = [found for found in _table(edition, table) if found.parameter in COLUMNS[edition, table]]
    for page, on_page in groupby(rows, lambda found: found.page):
        lines = iter(_printed_lines(edition, page))
        for key, cells in groupby(on_page, lambda found: found.key):
            ours = [round(found.value * scale, 6) for found in cells if found.value is not None]
            # The numbers of the sources may follow.
            assert any(line[: len(ours)] == ours for line in lines), key


@pytest.mark.parametrize(
    ("edition", "table", "countries", "cells"),
    [
        ("2019", "2A.1", 168, [24, 69, 168, 25, 72, 86, 86, 86, 86, 86]),
        ("2019", "2A.2", 78, [78, 76, 78, 75, 75, 75, 75, 77, 76, 76, 78]),
        ("2006", "2A.1", 75, [24, 69, 25, 74, 44, 42, 72]),
        ("2006", "2.2", 36, [5, 32, 25]),
        ("2019", "6.10b", 12, [12]),
    ],
)
def test_every_column_is_complete_and_keyed_by_known_countries(
    edition: str, table: str, countries: int, cells: list[int]
) -> None:
    names = {country.alpha_3: country.name for country in all_countries()}
    columns = COLUMNS[edition, table]
    rows = [found for found in _table(edition, table) if found.parameter in columns]
    assert Counter(found.parameter for found in rows) == dict(zip(columns, cells, strict=True))
    assert len({found.key for found in rows}) == countries
    for found in rows:
        assert found.label.startswith(names[found.key]), found
        assert found.value is not None or found.note, found


@pytest.mark.parametrize(
    ("edition", "regions"), [("2019", "msw_generation"), ("2006", "msw_generation_2006")]
)
def test_every_other_row_of_table_2a_1_is_for_a_known_region(edition: str, regions: str) -> None:
    rows = _table(edition, "2A.1")
    keys = {found.key for found in rows if found.parameter not in COLUMNS[edition, "2A.1"]}
    assert keys
    assert keys <= set(_values(regions))


# Read off the pages. An underscore is a cell with no figure.
@pytest.mark.parametrize(
    ("edition", "table", "key", "page", "line"),
    [
        ("2019", "2A.1", "JPN", "2.15", "0.41 0.47 0.35 0.38 0.25 0 0.01 0.76 0 0.22"),
        ("2019", "2A.1", "EGY", "2.18", "_ _ 0.5 _ 0.7 _ _ _ _ _"),
        ("2019", "2A.1", "ZAF", "2.20", "_ _ 0.73 1 0.9 _ _ _ _ _"),
        ("2019", "2A.1", "MEX", "2.25", "_ 0.31 0.34 _ _ 0 0.96 0 0 0.04"),
        ("2019", "2A.1", "NZL", "2.26", "0.49 _ 0.58 1 0.7 0 0.85 0 0 0.15"),
        ("2019", "2A.2", "UZB", "2.28", "0.384 0 0.228 0.049 _ _ _ _ _ _ 0.34"),
        ("2019", "2A.2", "KHM", "2.28", "0.65 _ 0.04 _ _ _ _ 0.13 0.01 0.05 0.12"),
        ("2019", "2A.2", "MMR", "2.28", "0.8 _ 0.04 _ _ _ _ 0.02 _ _ 0.14"),
        ("2019", "2A.2", "ARG", "2.32", ".388 .1 .137 _ .05 .057 .019 .146 .018 .031 .053"),
        ("2006", "2A.1", "CHN", "2.17", "_ 0.27 _ 0.97 0.02 0.01 _"),
        ("2006", "2A.1", "IND", "2.17", "0.12 0.17 0.6 0.7 _ 0.2 0.1"),
        ("2006", "2A.1", "CRI", "2.18", "_ 0.17 _ _ _ _ _"),
        ("2006", "2A.1", "USA", "2.19", "0.73 1.14 0.62 0.55 0.14 _ 0.31"),
        ("2006", "2.2", "CHN", "2.9", "1004280 _ _"),
        ("2006", "2.2", "EST", "2.9", "1261.5 _ _"),
        ("2006", "2.2", "FRA", "2.9", "_ 98000 _"),
        ("2006", "2.2", "DEU", "2.9", "_ 47960 231000"),
        ("2006", "2.2", "LVA", "2.9", "1103 422 7"),
        ("2006", "2.2", "NZL", "2.9", "_ 1750 _"),
    ],
)
def test_figures_are_in_their_printed_columns(
    edition: str, table: str, key: str, page: str, line: str
) -> None:
    printed = [None if cell == "_" else float(cell) for cell in line.split()]
    assert [_values(column).get(key) for column in COLUMNS[edition, table]] == printed
    assert {found.page for found in _table(edition, table) if found.key == key} == {page}


def test_the_shares_of_2010_sum_to_one_but_for_rounding() -> None:
    low = ("Eastern Asia", "Northern America", "JPN", "PRT", "CUB")
    high = ("South America", "KOR", "TUR", "IRL", "LVA", "ESP", "CHE", "URY")
    off = {key: total for key, total in _sums(SHARES_2019).items() if total != 1}
    assert off == dict.fromkeys(low, 0.99) | dict.fromkeys(high, 1.01)


def test_the_shares_of_2000_sum_to_one_but_for_rounding_and_two_regions() -> None:
    low = ("Northern Europe", "Western Europe", "North America", "CZE", "ISL")
    high = ("DNK", "NOR", "SWE", "FRA", "IRL")
    regions = {"Eastern Europe": 0.97, "South America": 1.013}
    off = {key: total for key, total in _sums(SHARES_2006).items() if total != 1}
    assert off == dict.fromkeys(low, 0.99) | dict.fromkeys(high, 1.01) | regions


def test_a_countrys_composition_sums_to_one_but_for_rounding() -> None:
    sums = _sums(COLUMNS["2019", "2A.2"])
    off = {key: total for key, total in sums.items() if not 0.999 <= total <= 1.001}
    assert off == {"KAZ": 0.998, "SGP": 0.998, "HRV": 1.002}


@pytest.mark.parametrize("parameter", COMPONENTS)
def test_the_countries_of_table_2a_2_average_to_table_2_3(parameter: str) -> None:
    shares, by_region = _values(f"country_{parameter}"), defaultdict(list)
    for key in _values("country_food_share"):
        # The IPCC's means count a blank as 0.
        by_region[find_country(key).composition_regions["2019"].key].append(shares.get(key, 0))
    means = {region: mean(values) for region, values in by_region.items()}
    assert means == pytest.approx(_values(parameter), abs=0.001)


@pytest.mark.parametrize(("later", "earlier"), REPEATS.items())
def test_the_2019_annex_repeats_the_figures_of_2006(later: str, earlier: str) -> None:
    dropped = {"CHL": 0.4, "MEX": 0.49} if later == "to_swds_2000" else {}
    assert _values(f"country_{later}") | dropped == _values(f"country_{earlier}")
    old = _values(earlier)
    names = {region: REGIONS_IN_2006.get(region, region) for region in _values("msw_generation")}
    assert _values(later) == {region: old[name] for region, name in names.items() if name in old}


def test_the_figures_for_1990_are_those_of_the_1996_workbook() -> None:
    def by_code(parameter: str) -> dict[str, float]:
        return {find_country(name).alpha_3: value for name, value in _values(parameter).items()}

    assert _values("country_to_swds_1990") == by_code("to_swds_1996")
    yearly = {key: daily * 0.365 for key, daily in by_code("msw_generation_1996").items()}
    yearly["RUS"] = 0.32  # As in both annexes. The Workbook's 0.93 kg a day gives 0.34.
    assert _values("country_msw_generation_1990") == pytest.approx(yearly, abs=0.0051)


def test_five_countries_give_a_total_of_industrial_waste() -> None:
    assert set(_values("industrial_waste_total")) == {"CHN", "SGP", "ISR", "EST", "LVA"}
    assert {found.unit for found in _table("2006", "2.2")} == {"Gg/yr"}


def test_total_carbon_is_doc_plus_fossil_carbon() -> None:
    doc, fossil = _values("doc"), _values("industrial_fossil_carbon")
    totals = _values("industrial_total_carbon")
    assert len(totals) == 9
    assert totals == pytest.approx({key: doc.get(key, 0) + fossil.get(key, 0) for key in totals})


def test_food_waste_to_the_sewer_has_a_value_only_where_one_is_printed() -> None:
    parameter = "food_waste_to_sewer"
    assert _values(parameter) == {"USA": 0.5, "CAN": 0.1, "AUS": 0.12, "NZL": 0.3, "GBR": 0.05}
    ranges = {found.key: (found.low, found.high) for found in of_parameter(parameter) if found.high}
    assert ranges == {"IRL": (0.01, 0.02), "CZE": (0, 0.01)}
    for key in ("CZE", "BEL", "NLD", "DEU"):
        assert "not allowed" in default(parameter, key).note.lower()
