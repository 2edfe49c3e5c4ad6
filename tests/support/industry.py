"""A small workbook to spoil in many ways: the three sheets of 4D2 CH4, typed from the print."""

import io

import xlsxwriter

from wastesheets.spreadsheet.cells import position

TOTAL = 2.63933
"""Gg: (9,500,400 x 0.2 - 400,000 + (23,985,000 - 1,200,000) x 0.05) / 1,000,000."""

_TITLES = {
    "Load": "1 of 3 Total Organic Degradable Material in Wastewater for each Industry Sector",
    "EF": "2 of 3 Estimation of CH4 Emission Factor for Industrial Wastewater",
    "Net": "3 of 3 Estimation of CH4 Emissions from Industrial Wastewater",
}
_ORGANICS = "Total organic degradable material in wastewater for each industry sector"
_TABLES = {
    "Load": [
        [None, *"ABCD"],
        [
            *("Industry Sectors", "Total industry product", "Wastewater generated"),
            *("Chemical Oxygen Demand", _ORGANICS),
        ],
        ["Beer and malt", 520_000, 6.3, 2.9, ("=B8*C8*D8", 9_500_400)],
        ["Meat and poultry", 450_000, 13, 4.1, ("=B9*C9*D9", 23_985_000)],
        ["Starch", 30_000, 9, 10, ("=B10*C10*D10", 2_700_000)],
        ["Total", None, None, None, ("=SUM(E8:E10)", 36_185_400)],
    ],
    "EF": [
        [None, *"ABC"],
        [
            *("Type of treatment or discharge", "Maximum Methane Producing Capacity"),
            *("Methane Correction Factor for the Treatment System", "Emission Factor"),
        ],
        ["Anaerobic reactor", 0.25, 0.8, ("=B8*C8", 0.2)],
        ["Anaerobic shallow lagoon", 0.25, 0.2, ("=B9*C9", 0.05)],
        ["Aerobic treatment plant", 0.25, 0, ("=B10*C10", 0)],
    ],
    "Net": [
        [None, None, *"ABCDEF"],
        [
            *("Industrial sector", "Type of treatment or discharge pathway", _ORGANICS),
            *(
                "Sludge removed in each industry sector",
                "Emission factor for each treatment system",
            ),
            *("Recovered CH4 in each industry sector", "Conversion factor of kg into Gg"),
            "Net methane emissions",
        ],
        *(
            [
                *(sector, treatment, (f"=Load!E{n}", load), sludge, (f"=EF!D{n}", factor)),
                *(recovered, 1e-6, (f"=((C{n}-D{n})*E{n}-F{n})*G{n}", net)),
            ]
            for n, sector, treatment, load, sludge, factor, recovered, net in [
                (8, "Beer and malt", "Anaerobic reactor", 9_500_400, 0, 0.2, 400_000, 1.50008),
                (
                    9,
                    "Meat and poultry",
                    "Anaerobic shallow lagoon",
                    23_985_000,
                    1.2e6,
                    0.05,
                    0,
                    1.13925,
                ),
                (10, "Starch", "Aerobic treatment plant", 2_700_000, 0, 0, 0, 0),
            ]
        ),
        ["Total", *[None] * 6, ("=SUM(H8:H10)", TOTAL)],
    ],
}


def industry_cells():
    """Contents by tab, row and column. A pair is a formula and its stored result."""
    cells = {}
    for tab, table in _TABLES.items():
        header = [
            ["Sector", "Waste"],
            ["Category", "Industrial Wastewater Treatment and Discharge"],
            ["Category Code", "4D2"],
            ["Sheet", _TITLES[tab]],
            [],
        ]
        for row, line in enumerate(header + table, 1):
            cells |= {(tab, row, n): v for n, v in enumerate(line, 1) if v is not None}
    return cells


def industry(changes=None, finish=None, cells=None):
    """The file, with cells such as `Load!B8` changed, and then `finish(workbook, tabs)` done."""
    cells = dict(cells or industry_cells())
    for reference, content in (changes or {}).items():
        tab, address = reference.split("!")
        cells[tab, *position(address)] = content
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as workbook:
        tabs = {tab: workbook.add_worksheet(tab) for tab in dict.fromkeys(c[0] for c in cells)}
        for (tab, row, column), content in cells.items():
            if isinstance(content, tuple):
                tabs[tab].write_formula(row - 1, column - 1, content[0], None, content[1])
            elif isinstance(content, str):
                tabs[tab].write_string(row - 1, column - 1, content)
            elif content is not None:
                tabs[tab].write_number(row - 1, column - 1, content)
        if finish:
            finish(workbook, tabs)
    return stream.getvalue()
