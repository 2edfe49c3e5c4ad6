"""Finland's inventories, as Volume 1 prints them."""

from tests.support.workbooks import SHARED
from wastesheets.analysis.key_categories.plain_table import read_plain_table
from wastesheets.analysis.series.cells import csv_cells

FINLAND_2003 = SHARED / "cases" / "ipcc-2006-volume1-table-4-6.csv"
FINLAND_2016 = SHARED / "cases" / "ipcc-2019-volume1-table-3-2.csv"


def finland(year):
    """Every row, waste too."""
    path = {2003: FINLAND_2003, 2016: FINLAND_2016}[year]
    cells = csv_cells(path.read_bytes(), path.name)
    return read_plain_table(cells, path.name, (1990, year), "AR5").categories
