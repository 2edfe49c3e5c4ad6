"""Reporting tables, real and exported, changed as a reviewer might find them."""

import warnings
from dataclasses import replace
from functools import cache

import pytest
import yaml

from tests.support.books import at
from tests.support.workbooks import SHARED
from wastesheets import WastesheetsWarning
from wastesheets.api.export import export
from wastesheets.crt import reconciliation
from wastesheets.crt.audit import audit_tables
from wastesheets.crt.reading import read_tables
from wastesheets.sources.opening import open_sources
from wastesheets.spreadsheet.load import load_book


@cache
def italy():
    """The waste tabs of Italy's submission for 2023."""
    if not SHARED.is_dir():
        pytest.skip("../shared is absent")
    book = load_book((SHARED / "real" / "ITA-CRT-2025-V0.2-2023.xlsx").read_bytes(), "italy")
    return replace(book, values={c: v for c, v in book.values.items() if "Table5" in c.tab})


def audit_crt(book, name, gwp="AR5", ignore=()):
    """The audit of a file's arithmetic alone."""
    return audit_tables(read_tables(book, name, gwp), book, gwp, ignore, with_method=False)


def against(auditors, book, name, gwp="AR5"):
    return reconciliation.against(auditors, [read_tables(book, name, gwp)], gwp)


def changed(book, changes):
    return replace(book, values=book.values | {at(cell): v for cell, v in changes.items()})


def moved(book, where):
    """`where` gives each cell's new place, or None to drop it."""
    return replace(book, values={where(c): v for c, v in book.values.items() if where(c)})


def inventory(path, forms, tables, **particulars):
    given = {"format": 1, "country": "Kenya", "year": 2022} | particulars
    content = {name: value for name, value in given.items() if value} | {forms: tables}
    path.write_text(yaml.safe_dump(content), encoding="utf-8")
    return path


def quietly(*files, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", WastesheetsWarning)
        return export(*files, force=True, **options)


def crt_of(folder, *files, **options):
    return load_book(
        quietly(*files, to="crt", output=folder / "crt.xlsx", **options).read_bytes(), "crt"
    )


def row(book, area):
    """The values of an area such as `Table5!C10:E10`."""
    first, last = area.split(":")
    start = at(first)
    columns = range(start.column, at(last).column + 1)
    return [book.values.get(start._replace(column=column)) for column in columns]


@cache
def _opened(path, _content):
    return open_sources(path)


def opened(path):
    """Opening an inventory builds its workbook, which is worth doing only once."""
    return _opened(path, path.read_bytes())


def auditors(path):
    return [source.auditor for source in opened(path)]


def raised(findings, *severities):
    return [f for f in findings if f.severity in (severities or ("error", "warning"))]


def places(finding):
    return [f"{cell.tab}!{cell.address}" for cell in finding.cells]


def industry(cod_kg=40e6, **emission):
    """At an EF of 0.2, 40 kt of COD give 8 kt of CH4 before sludge and recovery."""
    labels = {"sector": "Sugar", "treatment": "Lagoon"}
    return {
        "industries": [{"sector": "Sugar", "organics_kg_cod_per_year": cod_kg}],
        "industrial_ch4_factors": [{"treatment": "Lagoon", "ef_kg_ch4_per_kg_cod": 0.2}],
        "industrial_ch4_emissions": [labels | emission],
    }


def dump(last_year=2022, **tables):
    """Each year, 1,000 kt of food waste hold 75 kt of carbon that can decay, and 75 that stay.

    Half of the stock decays in a year. Half of the waste goes to an anaerobic site, a quarter
    to a semi-aerobic one (MCF 0.5), and a quarter to a deep dump (0.8).
    """
    years = range(2020, last_year + 1)
    settings = {"first_year": 2020, "last_year": last_year, "option": "composition"}
    food = {"doc_fraction": 0.15, "docf_fraction": 0.5, "half_life_years": 1}
    sites = {"Managed, anaerobic": 1, "Managed, semi-aerobic": 0.5, "Unmanaged, deep": 0.8}
    shares = {"managed_anaerobic": 0.5, "semi_aerobic": 0.25, "unmanaged_deep": 0.25}
    shares |= {"uncategorised": "NO"}
    return {
        "settings": [settings | {"delay_months": 6, "ch4_fraction_of_gas": 0.5}],
        "waste_types": [{"waste_type": "Food waste"} | food],
        "site_types": [{"site": site, "mcf_fraction": mcf} for site, mcf in sites.items()],
        "site_shares": [{"year": 2020} | {f"{name}_fraction": x for name, x in shares.items()}],
        "deposits": [{"year": year, "food_gg": 1000} for year in years],
    } | tables
