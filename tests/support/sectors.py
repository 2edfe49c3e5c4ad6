"""Sector workbooks for tests, and the places of their cells."""

import yaml

import wastesheets
from wastesheets.sources.sector import SectorSource, open_file

BEER = "industries / Beer & Malt / product_tonnes_per_year"
PER_TONNE = 6.3 * 2.9 * 0.25 * 0.8 / 1e6
"""Gg of CH4 from a tonne of beer, in an anaerobic reactor."""

STATISTICS = (
    "Year,Population (thousands),Urban (%),Protein supply (g/person/day)\n"
    "2009,38610,23.2,60\n2019,47564,27.5,62\n2022,50600,29,62\n"
)
"""Made up, but near Kenya's."""
# 50.6 million x 29% urban x 0.11 t x 1% composted = 16.1414 Gg, at 4 g CH4/kg.
COMPOSTING_CH4_2022 = 0.0645656


def brewery(output, years="2001-2010", **more):
    """An inventory of all years with one industry, which is quick to build."""
    tables = {
        "industries": [
            {"sector": "Beer & Malt", "wastewater_m3_per_tonne": 6.3, "cod_kg_per_m3": 2.9}
        ],
        "industrial_ch4_factors": [
            {"treatment": "Anaerobic reactor", "bo_kg_ch4_per_kg_cod": 0.25, "mcf_fraction": 0.8}
        ],
        "industrial_ch4_emissions": [{"sector": "Beer & Malt", "treatment": "Anaerobic reactor"}],
    }
    about = {"format": 2, "country": "Kenya", "years": years, "by_year": {BEER: output}}
    return about | more | {"wastewater-2019": tables}


def filled(folder, content, name="sector"):
    (folder / f"{name}.yaml").write_text(yaml.safe_dump(content), "utf-8")
    return wastesheets.fill(folder / f"{name}.yaml", folder / f"{name}.xlsx")


def by_year(audit, name, witness="engine"):
    results = audit["results"]
    return {r["year"]: r[witness] for r in results if f"{r['category']} {r['gas']}" == name}


class Places:
    """The addresses of a sector workbook's cells, as `Tab!A1`."""

    def __init__(self, path):
        source = open_file(path)
        assert isinstance(source, SectorSource)
        self.reading, self.layout = source.reading, source.reading.layout

    def rows(self, tab, heading):
        rows = (row for row in self.layout.data if row.sheet.across.tab == tab)
        return [r for r in rows if self.reading.grid.text(r.cell("input")).startswith(heading)]

    def at(self, tab, heading, column, nth=0):
        row = self.rows(tab, heading)[nth]
        return address(row.in_year(column) if isinstance(column, int) else row.cell(column))

    def field(self, name):
        return address(self.layout.fields[name])


def address(cell):
    return f"{cell.tab}!{cell.address}"
