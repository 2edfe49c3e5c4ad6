"""Workbooks as a national team might lay them out, with their maps and worked totals."""

import math
from functools import cache

import openpyxl
import pytest

from tests.support.books import at, book_of
from tests.support.workbooks import SHARED
from wastesheets.own_layout.map_file import parse_map
from wastesheets.own_layout.mapped_audit import MappedAuditor
from wastesheets.spreadsheet.formula.tokens import shifted
from wastesheets.spreadsheet.load import load_book
from wastesheets.workbook.grid import Grid

YEARS = range(2018, 2022)
COLUMNS = "CDEF"


def across(tab, row, label, unit, content, columns=COLUMNS):
    """A labelled row. `content` is a formula to copy, or a figure for each column."""
    if isinstance(content, str):
        content = ["=" + shifted(content[1:], 0, n) for n in range(len(columns))]
    cells = {f"{tab}!{column}{row}": value for column, value in zip(columns, content, strict=True)}
    return {f"{tab}!A{row}": label} | ({f"{tab}!B{row}": unit} if unit else {}) | cells


def factor(row, label, value, unit=""):
    named = {f"Factors!A{row}": label, f"Factors!B{row}": value}
    return named | ({f"Factors!C{row}": unit} if unit else {})


NATIONAL = {
    **across("Data", 1, "Activity data", "Unit", YEARS),
    **across("Data", 2, "Garden waste composted", "t", [50_000, 52_000, 54_500, 56_000]),
    **across("Data", 3, "Food waste composted", "t", [20_000, 21_000, 21_500, 23_000]),
    **across("Data", 4, "Population", "thousand", [2000, 2041, 2080, 2122]),
    **across("Data", 5, "Share using septic tanks", "%", [60, 59, 58, 57]),
    **across("Data", 6, "Share using latrines", "%", [40, 41, 42, 43]),
    **across("Data", 7, "CH4 recovered", "t", [100, 110, 120, 130]),
    **factor(1, "CH4 emission factor, composting", 4, "g/kg"),
    **factor(2, "N2O emission factor, composting", 0.24, "g/kg"),
    **factor(3, "BOD", 40, "g/person/day"),
    **factor(4, "Bo", 0.6, "kg/kg"),
    **factor(5, "MCF, septic tank", 0.5),
    **factor(6, "MCF, latrine", 0.1),
    **across("Calc", 1, "Calculation", "Unit", YEARS),
    **across("Calc", 2, "Waste composted", "kt", "=SUM(Data!C2:C3)/1000"),
    **across("Calc", 3, "Composting CH4", "t", "=C2*Factors!$B$1"),
    **across("Calc", 4, "Composting N2O", "t", "=C2*Factors!$B$2"),
    **across("Calc", 6, "Organics (TOW)", "t", "=Data!C4*Factors!$B$3*365/1000"),
    **across("Calc", 7, "Septic tanks", "t", "=C6*Data!C5/100*Factors!$B$4*Factors!$B$5"),
    **across("Calc", 8, "Latrines", "t", "=C6*Data!C6/100*Factors!$B$4*Factors!$B$6"),
    **across("Calc", 9, "Domestic wastewater CH4", "Gg", "=(C7+C8-Data!C7)/1000"),
}
# 2021: 79 kt composted, and 2,122,000 people x 14.6 kg x 0.6 x (0.57 x 0.5 + 0.43 x 0.1) - 130 t.
NATIONAL_2021 = {"4B CH4": 0.316, "4B N2O": 0.01896, "4D1 CH4": 5.96710016}
NATIONAL_MAP = """\
format: 1
country: Atlantis
years: Data!C1:F1
waste-2006:
  biological_ch4:
    - system: Composting
      waste: Garden waste
      waste_gg: {cells: "Data!C2:F2", unit: t}
      ef_g_ch4_per_kg: {cells: "Factors!B1"}
    - system: Composting
      waste: Food waste
      waste_gg: {cells: "Data!C3:F3", unit: t}
      ef_g_ch4_per_kg: {cells: "Factors!B1"}
  biological_n2o:
    - {system: Composting, waste: Garden waste, ef_g_n2o_per_kg: {cells: "Factors!B2"}}
    - {system: Composting, waste: Food waste, ef_g_n2o_per_kg: {cells: "Factors!B2"}}
  regions:
    - population: {cells: "Data!C4:F4", unit: thousand}
      bod_kg_per_person_year: {cells: "Factors!B3", unit: g/person/day}
      industrial_bod_factor: 1
  ch4_factors:
    - {pathway: Tank, bo_kg_ch4_per_kg_bod: {cells: Factors!B4}, mcf_fraction: {cells: Factors!B5}}
    - {pathway: Pits, bo_kg_ch4_per_kg_bod: {cells: Factors!B4}, mcf_fraction: {cells: Factors!B6}}
  ch4_emissions:
    - income_group: Everybody
      pathway: Tank
      group_fraction: 1
      utilisation_fraction: {cells: "Data!C5:F5", unit: "%"}
      recovered_kg_ch4_per_year: {cells: "Data!C7:F7", unit: t}
    - income_group: Everybody
      pathway: Pits
      utilisation_fraction: {cells: "Data!C6:F6", unit: "%"}
totals:
  4B CH4: {cells: "Calc!C3:F3", unit: t}
  4B N2O: {cells: "Calc!C4:F4", unit: t}
  4D1 CH4: {cells: "Calc!C9:F9"}
"""

HISTORY, DEPOSITS = "CDEFGHIJ", [100, 104, 109, 113, 118, 122, 127, 131]
LANDFILL = {
    **across("SWDS", 1, "Landfills", "Unit", range(2014, 2022), HISTORY),
    **across("SWDS", 2, "Waste deposited", "kt", DEPOSITS, HISTORY),
    **factor(1, "DOC", 0.15),
    **factor(2, "DOCf", 0.5),
    **factor(3, "MCF, unmanaged deep", 0.8),
    **factor(4, "Decay constant k", 0.17),
    **factor(5, "Fraction of CH4 in landfill gas", 0.5),
    **across("SWDS", 3, "DDOCm", "kt", "=C2*Factors!$B$1*Factors!$B$2*Factors!$B$3", HISTORY),
    **across("SWDS", 4, "Accumulated", "kt", "=D3+C4*EXP(-Factors!$B$4)", HISTORY[1:]),
    **across("SWDS", 5, "Decomposed", "kt", "=C4*(1-EXP(-Factors!$B$4))", HISTORY[1:]),
    **across("SWDS", 6, "Landfill CH4 emitted", "kt", "=C5*Factors!$B$5*16/12", HISTORY),
    "SWDS!C4": "=C3",
    "SWDS!C5": 0,
}
LANDFILL_2021 = sum(
    waste * 0.15 * 0.5 * 0.8 * math.exp(-0.17 * (6 - n)) * (1 - math.exp(-0.17)) * 0.5 * 16 / 12
    for n, waste in enumerate(DEPOSITS[:-1])
)
LANDFILL_MAP = """\
format: 1
years: SWDS!G1:J1
landfill-2006:
  settings:
    - first_year: 2014
      last_year: {cells: SWDS!J1}
      option: bulk
      delay_months: 6
      ch4_fraction_of_gas: {cells: Factors!B5}
  waste_types:
    - waste_type: Bulk MSW
      doc_fraction: {cells: Factors!B1}
      docf_fraction: {cells: Factors!B2}
      k_per_year: {cells: Factors!B4}
  site_types:
    - {site: "Unmanaged, deep", mcf_fraction: {cells: Factors!B3}}
  site_shares:
    - {year: 2014, unmanaged_deep_fraction: 1}
  deposits:
    - {year: {cells: "SWDS!C1:J1"}, msw_gg: {cells: "SWDS!C2:J2", unit: kt}}
totals:
  4A CH4: {cells: "SWDS!G6:J6", unit: kt}
"""


def calculated(book):
    """The book with the results stored that a spreadsheet program would store."""
    book.values |= Grid(book).values
    return book


def grid_of(cells):
    book = book_of(cells)
    del book.tabs["S"]
    return Grid(calculated(book))


def mapped(grid, text):
    return MappedAuditor(grid, "own.xlsx", parse_map(text.encode(), "map.yaml"), "AR5").audit()


def saved(path, cells):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for address, value in cells.items():
        tab, _, cell = address.partition("!")
        (book[tab] if tab in book else book.create_sheet(tab))[cell] = value
    book.save(path)
    return path


EPA = SHARED / "real" / "EPA_SIT_wastewater-module.xlsx"
EPA_YEARS = range(1990, 1996)
EPA_MAP = """\
format: 1
country: United States
years: "'Municipal WW, CH4'!B6:B16"
waste-2006:
  regions:
    - population: {cells: "'Municipal WW, CH4'!C6:C16"}
      bod_kg_per_person_year: {cells: Control!F19, unit: kg/person/day}
      industrial_bod_factor: 1
  ch4_factors:
    - {pathway: All, bo_kg_ch4_per_kg_bod: {cells: Control!F21}, mcf_fraction: {cells: Control!F20}}
  ch4_emissions:
    - {income_group: Everybody, pathway: All, group_fraction: 1, utilisation_fraction: 1}
  industries:
    - sector: Red meat
      product_tonnes_per_year: {cells: "'Ind WW Meat'!C6:C16"}
      wastewater_m3_per_tonne: {cells: Control!F44}
      cod_kg_per_m3: {cells: Control!F45, unit: g/l}
  industrial_ch4_factors:
    - treatment: Anaerobic
      bo_kg_ch4_per_kg_cod: {cells: Control!F47}
      mcf_fraction: {cells: Control!F46}
  industrial_ch4_emissions:
    - {sector: Red meat, treatment: Anaerobic}
  nitrogen:
    - population: {cells: "'Municipal WW, CH4'!C6:C16"}
      protein_kg_per_person_year: {cells: "'Municipal WW, N2O, effluent'!E6:E16"}
      kg_n_per_kg_protein: {cells: Control!F33}
      non_consumed_factor: {cells: Control!F25}
      industrial_factor: 1
  n2o_plants:
    - plant_fraction: {cells: Control!F26}
      industrial_factor: 1
      ef_g_n2o_per_person_year: {cells: Control!F27}
  n2o_emissions:
    - ef_kg_n2o_n_per_kg_n: {cells: Control!F32}
totals:
  4D1 CH4: {cells: "'Municipal WW, CH4'!O6:O16", unit: t}
  4D1 N2O: {cells: "Summary!C7:H7", unit: Mt CO2 eq}
  4D2 CH4: {cells: "'Ind WW Meat'!O6:O16", unit: g}
"""


@cache
def _epa_bytes():
    if not EPA.is_file():
        pytest.skip("../shared is absent")
    return EPA.read_bytes()


def epa_for_minnesota(changes=()):
    """The module, filled as its macros would: its defaults, and its own data for one state."""
    book = load_book(_epa_bytes(), "epa.xlsx")
    values = book.values

    def of_state(tab):
        row = next(c.row for c, v in values.items() if c.tab == tab and v == "MN")
        years = {
            v: c.column
            for c, v in sorted(values.items(), reverse=True)
            if c.tab == tab and c.row < 7
        }
        return [values[tab, row, years[year]] for year in EPA_YEARS]

    for row in range(19, 61):
        if isinstance(default := values.get(at(f"Control!D{row}")), float):
            values[at(f"Control!F{row}")] = default
    for n, (people, meat) in enumerate(
        zip(*map(of_state, ("Population", "Red Meat Data")), strict=True)
    ):
        row, effluent = 6 + 2 * n, "Municipal WW, N2O, effluent"
        values[at(f"Municipal WW, CH4!C{row}")] = people
        values[at(f"Ind WW Meat!C{row}")] = meat
        values[at(f"{effluent}!E{row}")] = values[at(f"{effluent}!AS{row}")]
    for address, value in dict(changes).items():
        book.formulas.pop(at(address), None)
        (book.formulas if isinstance(value, str) else values)[at(address)] = value
    return Grid(calculated(book))
