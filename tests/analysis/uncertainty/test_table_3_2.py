"""Volume 1's Table 3.2, by our equations and by the workbook's own formulas."""

import csv

import openpyxl
import pytest

from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.national import FINLAND_2016, finland
from tests.support.workbooks import edited, needs_shared
from wastesheets.analysis.uncertainty.results import WorksheetRow
from wastesheets.methods import uncertainty_table as equations
from wastesheets.render.plain_workbook import PlainWorkbook
from wastesheets.render.uncertainty_workbook import add_worksheet

pytestmark = needs_shared

TOTALS = pytest.approx((43.969669, 34.428319), abs=5e-7)
COLUMNS = ("combined", "variance_contribution", "type_a", "type_b", "trend_from_ef")
COLUMNS += ("trend_from_ad", "trend_total")


def published():
    with FINLAND_2016.open(encoding="utf-8") as file:
        rows = [[float(row[name]) for name in COLUMNS] for row in csv.DictReader(file)]
    return [pytest.approx(row, rel=1e-6, abs=1e-12) for row in rows]


def test_the_equations_give_finlands_table():
    worked = equations.worked_out([one.split for one in finland(2016)])
    assert [list(row) for row in worked] == published()
    assert (equations.level_percent(worked), equations.trend_points(worked)) == TOTALS


@needs_libreoffice
def test_the_live_formulas_give_finlands_table(tmp_path):
    rows = [WorksheetRow(c.sector, c.code, c.title, c.gas, c.split) for c in finland(2016)]
    workbook = PlainWorkbook("Finland")
    add_worksheet(workbook, "Table", rows, (1990, 2016))
    (tmp_path / "a.xlsx").write_bytes(workbook.to_bytes())
    unworked = edited(tmp_path / "a.xlsx", tmp_path / "b.xlsx")
    for path in (tmp_path / "a.xlsx", *recalculate([unworked], tmp_path / "out")):
        lines = list(openpyxl.load_workbook(path, data_only=True)["Table"].values)[4:]
        assert [list(line[10:17]) for line in lines[: len(rows)]] == published()
        assert (lines[len(rows) + 1][11], lines[len(rows) + 1][16]) == TOTALS
