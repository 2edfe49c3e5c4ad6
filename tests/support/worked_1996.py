"""One inventory worked by hand through all 13 worksheets of the 1996 Workbook, Module 6.

`WORKED[worksheet][letter][row]` is a figure, with the column's letter as the instructions give it.
A row is its label, `TOTAL` for the bottom row, or `ONLY` where the worksheet has one row. On the
sheets that repeat for each industrial source, it is `(source, row)`.
"""

from wastesheets.inventory.model import Inventory

ONLY, TOTAL = "", "Total"
DEEP, SHALLOW = "Unmanaged - deep (≥ 5m waste)", "Unmanaged - shallow (< 5m waste)"
_ = None


def _columns(letters, rows):
    return {
        letter: {row: figures[n] for row, figures in rows.items() if figures[n] is not None}
        for n, letter in enumerate(letters)
    }


WORKED = {
    # C = A x B x 365 / 10^6; E = C x D
    "6-1A": _columns("ABCDE", {ONLY: (4_000_000, 0.5, 730, 0.8, 584)}),
    # C = A x B x 365 / 10^6. It goes no further, as 6-1A has a figure.
    "6-1B": _columns("ABC", {ONLY: (4_000_000, 0.45, 657)}),
    # Y = W x X
    "6-1C": _columns(
        "WXY",
        {
            "Managed": (0.25, 1.0, 0.25),
            DEEP: (0.35, 0.8, 0.28),
            SHALLOW: (0.4, 0.4, 0.16),
            TOTAL: (1, _, 0.69),
        },
    ),
    # G = C x D x E x F; H = B x G; J = A x H; L = J - K; N = L x M
    "6-1": _columns("ABCDEFGH", {ONLY: (584, 0.69, 0.15, 0.77, 0.5, 16 / 12, 0.077, 0.05313)})
    | _columns("JKLMN", {ONLY: (31.02792, 2.5, 28.52792, 0.9, 25.675128)}),
    # E = B x C x (1 - D); F = B x C x D
    "6-2 sheet 1": _columns(
        "BCDEF",
        {
            "Capital": (2_500, 14_600, 0.2, 29_200_000, 7_300_000),
            "Coast": (1_500, 13_505, 0.1, 18_231_750, 2_025_750),
            TOTAL: (_, _, _, 47_431_750, 9_325_750),
        },
    ),
    # On sheets 2 and 3, here and below: D = B x C; at the bottom, F = D x E
    "6-2 sheet 2": _columns(
        "BCDEF",
        {
            "Lagoons": (0.1, 0.8, 0.08, _, _),
            "Septic tanks": (0.3, 0.5, 0.15, _, _),
            TOTAL: (_, _, 0.23, 0.25, 0.0575),
        },
    ),
    "6-2 sheet 3": _columns(
        "BCDEF",
        {
            "Digesters": (0.6, 0.9, 0.54, _, _),
            "Drying beds": (0.4, 0.1, 0.04, _, _),
            TOTAL: (_, _, 0.58, 0.24, 0.1392),
        },
    ),
    # On sheet 4, here and below: C = A x B; E = (C - D) / 10^6
    "6-2 sheet 4": _columns(
        "ABCDE",
        {
            "Wastewater": (47_431_750, 0.0575, 2_727_325.625, 100_000, 2.627325625),
            "Sludge": (9_325_750, 0.1392, 1_298_144.4, 400_000, 0.8981444),
            TOTAL: (_, _, _, _, 3.525470025),
        },
    ),
    # E = A x B x C x (1 - D); F = A x B x C x D
    "6-3 sheet 1": _columns(
        "ABCDEF",
        {
            "Beer": (200_000, 17, 5, 0.1, 15_300_000, 1_700_000),
            "Paper": (50_000, 3, 44, 0.25, 4_950_000, 1_650_000),
        },
    ),
    "6-3 sheet 2": _columns(
        "BCDEF",
        {
            ("Beer", "Lagoons"): (0.2, 0.9, 0.18, _, _),
            ("Beer", "Reactors"): (0.5, 0.8, 0.4, _, _),
            ("Beer", TOTAL): (_, _, 0.58, 0.25, 0.145),
            ("Paper", "Lagoons"): (0.1, 0.9, 0.09, _, _),
            ("Paper", TOTAL): (_, _, 0.09, 0.25, 0.0225),
        },
    ),
    "6-3 sheet 3": _columns(
        "BCDEF",
        {
            ("Beer", "Digesters"): (0.7, 0.9, 0.63, _, _),
            ("Beer", TOTAL): (_, _, 0.63, 0.25, 0.1575),
            ("Paper", "Sludge ponds"): (0.4, 0.5, 0.2, _, _),
            ("Paper", TOTAL): (_, _, 0.2, 0.2, 0.04),
        },
    ),
    "6-3 sheet 4": _columns(
        "ABCDE",
        {
            ("Beer", "Wastewater"): (15_300_000, 0.145, 2_218_500, 1_000_000, 1.2185),
            ("Beer", "Sludge"): (1_700_000, 0.1575, 267_750, 50_000, 0.21775),
            ("Beer", TOTAL): (_, _, _, _, 1.43625),
            ("Paper", "Wastewater"): (4_950_000, 0.0225, 111_375, 0, 0.111375),
            ("Paper", "Sludge"): (1_650_000, 0.04, 66_000, 6_000, 0.06),
            ("Paper", TOTAL): (_, _, _, _, 0.171375),
        },
    ),
    # A x B x C x D = 196,000 kg N2O-N; E = that x 44/28 / 10^6
    "6-4": _columns("ABCDE", {ONLY: (24.5, 5_000_000, 0.16, 0.01, 0.308)}),
}

TOTALS = {
    ("6A", "CH4"): 25.675128,
    ("6B1", "CH4"): 1.607625,
    ("6B2", "CH4"): 3.525470025,
    ("6B2", "N2O"): 0.308,
}


def rows(names, *values):
    """A table from its keys and a tuple for each row, which may stop short."""
    return [dict(zip(names.split(), row, strict=False)) for row in values]


TABLES = {
    "generation": rows(
        "population waste_kg_per_person_day to_swds_fraction", (4_000_000, 0.5, 0.8)
    ),
    "disposal_rate": rows("population disposed_kg_per_person_day", (4_000_000, 0.45)),
    "sites": rows(
        "site waste_fraction mcf_fraction",
        ("Managed", 0.25, 1),
        (DEEP, 0.35, 0.8),
        (SHALLOW, 0.4, 0.4),
    ),
    "disposal": rows(
        "doc_fraction docf_fraction ch4_fraction_of_gas recovered_gg_ch4 unoxidised_fraction",
        (0.15, 0.77, 0.5, 2.5, 0.9),
    ),
    "regions": rows(
        "region population_thousands bod_kg_per_1000_persons_year sludge_fraction",
        ("Capital", 2_500, 14_600, 0.2),
        ("Coast", 1_500, 13_505, 0.1),
    ),
    "wastewater_systems": rows(
        "system treated_fraction mcf_fraction", ("Lagoons", 0.1, 0.8), ("Septic tanks", 0.3, 0.5)
    ),
    "wastewater_factor": [{"bo_kg_ch4_per_kg_bod": 0.25}],
    "sludge_systems": rows(
        "system treated_fraction mcf_fraction", ("Digesters", 0.6, 0.9), ("Drying beds", 0.4, 0.1)
    ),
    "sludge_factor": [{"bo_kg_ch4_per_kg_bod": 0.24}],
    "domestic_emissions": rows(
        "stream recovered_kg_ch4_per_year", ("Wastewater", 100_000), ("Sludge", 400_000)
    ),
    "industries": rows(
        "industry product_tonnes_per_year cod_kg_per_m3 wastewater_m3_per_tonne sludge_fraction",
        ("Beer", 200_000, 17, 5, 0.1),
        ("Paper", 50_000, 3, 44, 0.25),
    ),
    "industrial_wastewater_systems": rows(
        "industry system treated_fraction mcf_fraction",
        ("Beer", "Lagoons", 0.2, 0.9),
        ("Beer", "Reactors", 0.5, 0.8),
        ("Paper", "Lagoons", 0.1, 0.9),
    ),
    "industrial_wastewater_factors": rows(
        "industry bo_kg_ch4_per_kg_cod", ("Beer", 0.25), ("Paper", 0.25)
    ),
    "industrial_sludge_systems": rows(
        "industry system treated_fraction mcf_fraction",
        ("Beer", "Digesters", 0.7, 0.9),
        ("Paper", "Sludge ponds", 0.4, 0.5),
    ),
    "industrial_sludge_factors": rows(
        "industry bo_kg_ch4_per_kg_cod", ("Beer", 0.25), ("Paper", 0.2)
    ),
    "industrial_emissions": rows(
        "industry stream recovered_kg_ch4_per_year",
        ("Beer", "Wastewater", 1_000_000),
        ("Beer", "Sludge", 50_000),
        ("Paper", "Wastewater", 0),
        ("Paper", "Sludge", 6_000),
    ),
    "sewage": rows(
        "protein_kg_per_person_year population kg_n_per_kg_protein ef_kg_n2o_n_per_kg_n",
        (24.5, 5_000_000, 0.16, 0.01),
    ),
}

INVENTORY = Inventory.model_validate(
    {"format": 1, "country": "Atlantis", "year": 1994, "waste-1996": TABLES}
)
