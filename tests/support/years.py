"""Small workbooks of one country's years, whose totals can be worked out by hand."""

import csv
import io
from concurrent.futures import Executor, Future
from functools import cache

import openpyxl
import yaml

from tests.support.workbooks import CLEAN, SHARED

# Of Italy's reporting tables: the columns of emissions and of implied factors.
COLUMNS = {
    "Table5": "CDEFGHIJ",
    "Table5.A": "EF",
    "Table5.B": "DEFG",
    "Table5.C": "DEFGHI",
    "Table5.D": "FGHIJ",
}


class InPlace(Executor):
    """Spares a test the start of a pool."""

    def submit(self, job, *arguments):
        future = Future()
        future.set_result(job(*arguments))
        return future


@cache
def italy():
    """Each series of emissions or of an implied factor. The rows after 25 are memo items."""
    series = {}
    with (SHARED / "real" / "ITA_CRT_Table5_all_years.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            sheet, cell, value = row["sheet"], row["cell"], row["value"]
            is_wanted = cell[0] in COLUMNS[sheet] and 10 <= int(cell[1:]) <= 25
            if is_wanted and value[:1].isdigit() and float(value):
                series.setdefault(f"{sheet}!{cell}", {})[int(row["year"])] = float(value)
    return series


@cache
def _industrial_sheets():
    workbook, data = openpyxl.load_workbook(CLEAN), io.BytesIO()
    for tab in workbook.worksheets:
        if not tab.title.startswith("4D2 CH4"):
            workbook.remove(tab)
    workbook.save(data)
    return data.getvalue()


def industry(folder, year, changes=None, country="Kenya", name=None, whole=False):
    """The typed-up sheets of 4D2 CH4, or the `whole` sample. Beer grows by 1% a year from 2010.

    Beer gives 520,000 t x 6.3 x 2.9 x 0.2 - 400,000 = 1.50008 Gg in 2010, meat
    (450,000 t x 13 x 4.1 - 1,200,000) x 0.05 = 1.13925 Gg, and starch nothing.
    """
    workbook = openpyxl.load_workbook(CLEAN if whole else io.BytesIO(_industrial_sheets()))
    cover = workbook.create_sheet("Cover", 0)
    cover.append(["Country", country])
    cover.append(["Year", year])
    beer = {"4D2 CH4-1!B11": 520_000 + 5_200 * (year - 2010)}
    for reference, content in (beer | (changes or {})).items():
        tab, address = reference.split("!")
        workbook[tab][address] = content
    workbook.save(path := folder / f"{name or year}.xlsx")
    return path


def landfill(year, country="Kenya", *, edition=2006, doc=0.18, slips=None, recovered=None):
    """100 Gg of bulk waste a year since 2000, times any slip."""
    years = range(2000, year + 1)
    settings = {"first_year": 2000, "last_year": year, "option": "bulk", "climate": "wet tropical"}
    tables = {
        "settings": [settings | {"delay_months": 6, "ch4_fraction_of_gas": 0.5}],
        "waste_types": [
            {
                "waste_type": "Bulk MSW",
                "doc_fraction": doc,
                "docf_fraction": 0.5,
                "k_per_year": 0.17,
            }
        ],
        "site_types": [{"site": "Unmanaged, deep", "mcf_fraction": 0.8}],
        "site_shares": [{"year": 2000, "unmanaged_deep_fraction": 1}],
        "deposits": [{"year": y, "msw_gg": 100 * (slips or {}).get(y, 1)} for y in years],
        "recovery": [{"year": y, "recovered_gg_ch4": (recovered or {}).get(y, 0)} for y in years],
    }
    return {"format": 1, "country": country, "year": year, f"landfill-{edition}": tables}


def written(folder, inventory, name):
    """An inventory is audited through the workbook that it fills."""
    path = folder / f"{name}.yaml"
    path.write_text(yaml.safe_dump(inventory, sort_keys=False), encoding="utf-8")
    return path
