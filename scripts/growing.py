"""For the benchmark of limits: sound workbooks of any size, and formulas that cost much."""

import tempfile
from pathlib import Path

import wastesheets
from tests.support.industry import industry, industry_cells
from tests.support.savings import with_formatting_far_down
from tests.support.workbooks import ROOT


def typed_rows(count):
    """The three sheets of 4D2 CH4, with this many industries."""
    form = industry_cells()
    cells = {cell: v for cell, v in form.items() if cell[1] < 8 or cell[0] == "EF"}
    for n in range(8, 8 + count):
        load = [f"Plant {n}", n, 10, 5, (f"=B{n}*C{n}*D{n}", n * 50)]
        net = [load[0], "Anaerobic reactor", (f"=Load!E{n}", n * 50), 0, ("=EF!D8", 0.2), 0, 1e-6]
        net.append((f"=((C{n}-D{n})*E{n}-F{n})*G{n}", n * 1e-5))
        for tab, line in (("Load", load), ("Net", net)):
            cells |= {(tab, n, column): v for column, v in enumerate(line, 1)}
    end, total = 8 + count, sum(range(8, 8 + count))
    cells |= {("Load", end, 1): "Total", ("Load", end, 5): (f"=SUM(E8:E{end - 1})", total * 50)}
    cells |= {("Net", end, 1): "Total", ("Net", end, 8): (f"=SUM(H8:H{end - 1})", total * 1e-5)}
    return industry(cells=cells)


def _filled(text, **options):
    with tempfile.TemporaryDirectory() as folder:
        (inventory := Path(folder, "a.yaml")).write_text(text, encoding="utf-8")
        return wastesheets.fill(inventory, Path(folder, "a.xlsx"), **options).read_bytes()


def our_rows(count):
    load = "product_tonnes_per_year: 300, wastewater_m3_per_tonne: 9, cod_kg_per_m3: 10"
    tables = {
        "industries": [f"sector: Plant {n}, {load}" for n in range(count)],
        "industrial_ch4_factors": ["treatment: A, bo_kg_ch4_per_kg_cod: 0.25, mcf_fraction: 0.8"],
        "industrial_ch4_emissions": [f"sector: Plant {n}, treatment: A" for n in range(count)],
    }
    lines = (f"  {name}: [{{{'}, {'.join(rows)}}}]\n" for name, rows in tables.items())
    return _filled(f"format: 1\nwastewater-2019:\n{''.join(lines)}")


def years(count):
    text = (ROOT / "tests" / "stored" / "landfill-format-1.yaml").read_text(encoding="utf-8")
    first, later = 2021 - count, "    - {{year: {}, population_millions: 1}}\n".format
    old = "".join(map(later, range(2012, 2021)))
    text = text.replace("year: 2011", f"year: {first}")
    return _filled(
        text.replace(old, "".join(map(later, range(first + 1, 2021)))), rows={"years": count}
    )


def _table(tab, rows):
    cells = {}
    for n in range(1, rows + 1):
        line = [f"Item {n}", n, 2, 3, (f"=B{n}*C{n}+D{n}", 2 * n + 3)]
        cells |= {(tab, n, column): v for column, v in enumerate(line, 1)}
    return cells


def other_rows(count):
    return industry(cells=industry_cells() | _table("Data", count))


def other_sheets(count):
    tables = (_table(f"Data {n}", 200) for n in range(count))
    return industry(cells=industry_cells() | {c: v for table in tables for c, v in table.items()})


def formatted_rows(count):
    return with_formatting_far_down(industry(), range(20, 20 + count))


GROWING = {
    "rows of a typed form": (typed_rows, 200),
    "rows of our own form": (our_rows, 40),
    "years": (years, 20),
    "rows of other data": (other_rows, 10_000),
    "sheets": (other_sheets, 49),
    "formatted rows": (formatted_rows, 100_000),
}


def beside_a_form(cells):
    contents = {f"Data!{a}": (v, 0) if isinstance(v, str) else v for a, v in cells.items()}
    return industry(contents)


def _column(letter, rows, content):
    return {f"{letter}{n}": content(n) for n in range(1, rows + 1)}


HARD_FORMULAS = {
    "a chain of 100,000": lambda: _column("A", 100_000, lambda n: f"=A{n + 1}+1"),
    "a cycle of 100,000": lambda: _column("A", 100_000, lambda n: f"=A{n % 100_000 + 1}+1"),
    "20,000 running sums": lambda: (
        _column("A", 20_000, lambda _: "=1") | _column("B", 20_000, lambda n: f"=SUM(A$1:A{n})")
    ),
    "5,000 searches of a column": lambda: (
        _column("A", 5_000, int) | _column("B", 5_000, lambda n: f"=COUNTIF(A:A,A{n})")
    ),
    "2,000 ranges found by OFFSET": lambda: _column(
        "A", 2_000, lambda _: "=COUNTIF(OFFSET(C1,B1,0,90000,1),1)"
    ),
    "a column times a row": lambda: {"A900000": 1, "B2": "=SUMPRODUCT(--(A1:A900000=B1:IV1))"},
    "the whole grid": lambda: {"XFD1048576": 1, "A1": "=SUM(B:XFD)"},
}
