"""Our own workbooks and the samples, changed as a user would change them."""

import json
from functools import cache
from pathlib import Path

import openpyxl
import pytest

import wastesheets
from wastesheets.audit.rules.table import all_families
from wastesheets.core.notation import Key
from wastesheets.spreadsheet.load import load_book
from wastesheets.workbook.read.reading import read_books

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "tests" / "samples"
SHARED = ROOT.parent / "shared"
CLEAN = SAMPLES / "clean.xlsx"
BLANK = ROOT / "templates" / "wastewater-2019.xlsx"
DEMO_INVENTORY = ROOT / "examples" / "demo.yaml"
EXPECTED = json.loads((SAMPLES / "expected.json").read_text())
CLEAN_TOTALS = EXPECTED["clean.xlsx"]["engine"]

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")


def read_workbooks(data, name):
    return read_books(load_book(data, name), name)


def edited(source, target, changes=None, edit=None):
    """A copy with cells such as `4D1 CH4-2!G16` changed. It stores no results."""
    workbook = openpyxl.load_workbook(source)
    for reference, content in (changes or {}).items():
        tab, address = reference.split("!")
        workbook[tab][address] = content
    if edit:
        edit(workbook)
    workbook.save(target)
    return target


def values_on_one_tab(source, target, across=False):
    """Every form's values on one tab, in reverse order, with a title above."""
    stored, workbook = openpyxl.load_workbook(source, data_only=True), openpyxl.Workbook()
    tab, top, left = workbook.active, 4, 3
    tab["A1"] = "Inventaire national"
    for form in reversed(stored.worksheets):
        for cell in (cell for row in form.iter_rows() for cell in row):
            tab.cell(top + cell.row, left + cell.column, cell.value)
        top, left = (top, left + form.max_column + 1) if across else (top + form.max_row + 1, left)
    workbook.save(target)
    return target


def audited(path, **options):
    """Its record in the JSON. Each finding has a severity that the table of rules gives it."""
    audit = json.loads(wastesheets.audit(path, **options).to_json())["files"][0]
    for found in audit.get("findings", ()):
        assert found["severity"] in _severities()[found["rule"]], found
    return audit


@cache
def _severities():
    found = {}
    for name, rule in (pair for family in all_families().values() for pair in family.items()):
        softened = ["warning"] if rule.severity == "error" else []
        found.setdefault(name, set()).update([rule.severity, *rule.instead, *softened])
    return found


def totals(audit, witness="engine"):
    return {f"{r['category']} {r['gas']}": r[witness] for r in audit["results"]}


def near(expected, rel=1e-9):
    """Like `pytest.approx`, for totals of which some are unknown."""
    return {name: None if v is None else pytest.approx(v, rel=rel) for name, v in expected.items()}


def findings(audit, *severities):
    """Those of these severities, but for the two that nearly every test's workbook has."""
    wanted = severities or ("error", "warning")
    found = (f for f in audit["findings"] if f["severity"] in wanted)
    return [f for f in found if f["rule"] != "no-stored-results" and not omits_effluent(f)]


def omits_effluent(finding):
    """Whether it says that industry has no row of treated effluent, which the samples all lack."""
    return finding["rule"] == "effluent-omitted" and finding["message"].startswith("4D2 CH4")


def cells(finding):
    return [f"{p['sheet']}!{p['cell']}" for p in [finding, *finding["related"]]]


def summary(audit, *severities):
    return [(f["rule"], cells(f)[0]) for f in findings(audit, *severities)]


def impact(finding, total):
    return sum(i["gg"] for i in finding["impact"] if f"{i['category']} {i['gas']}" == total)


def same(first, second):
    if isinstance(first, int | float) and isinstance(second, int | float):
        return first == pytest.approx(second, rel=1e-9, abs=0)
    return (first or "") == (second or "") and (first == 0) == (second == 0)


def same_figure(value, expected):
    """Where rows with different keys meet in one cell, it may show only one of those keys."""
    return not isinstance(value, float) if isinstance(expected, Key) else same(value, expected)
