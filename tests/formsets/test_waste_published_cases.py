from importlib import resources

import pytest
from pytest import approx

from wastesheets.core.notation import Key
from wastesheets.formsets.waste_2006.calculation import estimate
from wastesheets.formsets.waste_2006.inputs import Waste2006
from wastesheets.inventory.yaml_file import parse_inventory

# US EPA, Inventory of U.S. Greenhouse Gas Emissions and Sinks 1990-2017, Tables 7-19 and 7-20:
# Gg composted, and Gg of CH4 and N2O to the nearest one. Its N2O factor is 0.3 g/kg.
UNITED_STATES = {
    1990: (3_810, 15, 1),
    1991: (4_355, 17, 1),
    1992: (4_899, 20, 1),
    1993: (6_260, 25, 2),
    1994: (7_693, 31, 2),
    1995: (8_709, 35, 3),
    1996: (9_898, 40, 3),
    1997: (10_950, 44, 3),
    1998: (11_921, 48, 4),
    1999: (13_354, 53, 4),
    2000: (14_923, 60, 4),
    2001: (15_014, 60, 5),
    2002: (15_187, 61, 5),
    2003: (17_309, 69, 5),
    2004: (18_570, 74, 6),
    2005: (18_643, 75, 6),
    2006: (18_852, 75, 6),
    2007: (19_695, 79, 6),
    2008: (20_049, 80, 6),
    2009: (18_824, 75, 6),
    2010: (18_298, 73, 5),
    2011: (18_661, 75, 6),
    2012: (19_350.576, 77, 6),
    2013: (20_358, 81, 6),
    2014: (20_884, 84, 6),
    2015: (21_219, 85, 6),
    2016: (21_332, 85, 6),
    2017: (21_503, 86, 6),
}


def example(name):
    data = (resources.files("wastesheets.examples") / name).read_bytes()
    return parse_inventory(data, name).inventory


def test_reproduces_the_open_burning_example_of_box_5_1():
    # 2006 Guidelines, Volume 5, page 5.17.
    row = {
        "population": 1_500_000,
        "burning_fraction": 0.35,
        "waste_kg_per_person_day": 0.57,
        "burned_fraction": 0.6,
    }
    steps = estimate(Waste2006(open_burning_amount=[row])).steps
    assert steps["open_burning_amount", 0, "waste_gg"] == approx(65.54, abs=0.005)


@pytest.mark.parametrize("year", UNITED_STATES)
def test_reproduces_united_states_composting(year):
    composted, ch4, n2o = UNITED_STATES[year]
    inputs = Waste2006(
        biological_ch4=[{"system": "Composting", "waste_gg": composted, "ef_g_ch4_per_kg": 4}],
        biological_n2o=[{"system": "Composting", "ef_g_n2o_per_kg": 0.3}],
    )
    totals = estimate(inputs).totals
    assert (totals["4B", "CH4"], totals["4B", "N2O"]) == approx((ch4, n2o), abs=0.5)


def test_reproduces_italys_domestic_n2o():
    # Italy's common reporting tables for 2023 (ITA-CRT-2025-V0.2), Table 5.D, row 10.
    found = example("italy-2023.yaml").estimate()
    published = {"plants": 0.1574301295383029, "effluent": 4.328151189250493}
    assert found.details["4D1", "N2O"] == approx(published, rel=1e-9)
    implied = found.totals["4D1", "N2O"] * 28 / 44 / 550.8556059046082
    assert implied == approx(0.005181867641233658, rel=1e-9)


def test_reproduces_italys_wastewater_ch4():
    # The same table, rows 10 and 11. The factors are the table's implied ones, so this pins only
    # units and the treatment of recovery.
    totals = example("italy-2023.yaml").estimate().totals
    assert totals["4D1", "CH4"] == approx(38.92161863612867, rel=1e-9)
    assert totals["4D2", "CH4"] == approx(55.101485259257906, rel=1e-9)


@pytest.mark.parametrize("name", ["waste-2006.yaml", "waste-1996.yaml"])
def test_an_illustrative_example_fills_every_table_and_estimates_every_total(name):
    inventory = example(name)
    empty = {table for table, rows in inventory.inputs if not rows}
    # The examples type their DOC, and have no 4D3 or 4E.
    assert {table for table in empty if not table.startswith("other_")} <= {"ranges", "composition"}
    assert all(row.source for _, rows in inventory.inputs for row in rows)
    totals = inventory.estimate().totals.values()
    assert all(not isinstance(total, Key) and total > 0 for total in totals)
