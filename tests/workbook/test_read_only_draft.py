"""A workbook that is built only to be read has each figure in the cell of the written one."""

import pytest

from tests.support.workbooks import ROOT
from wastesheets.inventory.yaml_file import parse_inventory
from wastesheets.sources.opening import sources_of


@pytest.mark.parametrize(
    "path", ["examples/sector.yaml", "tests/stored/landfill-2006-format-1.yaml"]
)
def test_fewer_spare_years_move_no_cell_and_change_no_figure(path):
    file = parse_inventory((ROOT / path).read_bytes(), path)

    def figures(is_written):
        sources = sources_of(file, path, is_written=is_written)
        return [(slot.cell, slot.actual) for source in sources for slot in source.reading.slots]

    assert figures(is_written=False) == figures(is_written=True)
