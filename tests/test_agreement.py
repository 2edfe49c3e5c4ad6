"""LibreOffice, both evaluators and the engine agree on every computed cell."""

from collections import Counter
from functools import cache
from itertools import compress

import openpyxl
import pytest

from tests.support import inventories, inventories_1996, inventories_2006
from tests.support.formulas_library import unlike_in_formulas
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import DEMO_INVENTORY, read_workbooks, same, same_figure
from wastesheets.core.notation import Key, total
from wastesheets.formsets.registry import form_set
from wastesheets.inventory.model import attribute_of
from wastesheets.inventory.yaml_file import InventoryFile, parse_inventory
from wastesheets.sources.yaml_line_map import not_taken
from wastesheets.workbook.read.extraction import inventory_of, started_rows
from wastesheets.workbook.write.build import Draft

MAKERS = {
    "wastewater-2019": inventories.random_inventory,
    "waste-2006": inventories_2006.random_inventory,
    "waste-1996": inventories_1996.random_inventory,
}
CASES = ["demo", *(f"{forms} {seed}" for seed in range(8) for forms in MAKERS)]
MOST = 1 + 4 * len(MAKERS)


def inventory(case):
    if case == "demo":
        return parse_inventory(DEMO_INVENTORY.read_bytes(), "demo").inventory
    forms, seed = case.split()
    return MAKERS[forms](int(seed), gaps=0.3 if seed in "15" else 0.08)


@pytest.fixture(scope="module")
def workbook_of(tmp_path_factory):
    folder = tmp_path_factory.mktemp("agreement")

    @cache
    def write(case):
        inputs, path = inventory(case), folder / f"{case}.xlsx"
        path.write_bytes(Draft(form_set(inputs.forms), inputs).to_bytes())
        return path

    return write


@pytest.fixture(scope="module", params=CASES)
def written(request, workbook_of):
    path = workbook_of(request.param)
    return inventory(request.param), path, read_workbooks(path.read_bytes(), path.name)[0]


@pytest.fixture(scope="module")
def recalculated(request, workbook_of, tmp_path_factory):
    """Every selected case by its file's name, from one run of LibreOffice."""
    tests = (item for item in request.session.items if item.path == request.path)
    cases = [t.callspec.params["written"] for t in tests if "recalculated" in t.fixturenames]
    paths = recalculate(map(workbook_of, cases), tmp_path_factory.mktemp("recalculated"))
    return {path.name: path for path in paths}


@pytest.mark.slow(quick=4, most=MOST)
def test_every_cell_of_a_row_and_every_total_equals_the_engine(written):
    inputs, _, reading = written
    # The workbook also shows the rows that the inventory only implies.
    estimate, compared = inventory_of(reading).estimate(), 0
    for (table, index, field), expected in estimate.steps.items():
        for row in reading.tables[table][index : index + 1]:
            for slot in (slot for slot in row.slots.values() if slot.column.field == field):
                value = reading.grid.values.get(slot.cell)
                assert same_figure(value, expected), slot
                compared += 1
    for table, frame in reading.frames.items():
        if frame.total_row and (column := frame.sheet.result):
            parts = [
                v for (t, _, f), v in estimate.steps.items() if (t, f) == (table, column.field)
            ]
            value = reading.grid.values[frame.cell(column.id, frame.total_row)]
            assert same_figure(value, total(parts))
    estimate = inputs.estimate()
    for declared, slot in reading.totals.items():
        expected = estimate.totals[declared.key]
        assert same_figure(reading.grid.values[slot.cell], expected)
        for name, detail in declared.details.items():
            shown = next(
                s
                for s in reading.slots
                if s.column.heading.endswith(f"{declared.name}: {detail.title}")
            )
            assert same_figure(
                reading.grid.values[shown.cell], estimate.details[declared.key][name]
            )
    assert compared > (100 if inputs.forms == "wastewater-2019" else 50)
    assert compared == len(estimate.steps)


@pytest.mark.slow(most=0)
def test_the_second_evaluator_gives_every_cell_as_the_first(written):
    _, path, reading = written
    assert not reading.grid.evaluator.unevaluated
    assert unlike_in_formulas(path) == []


@pytest.mark.slow(most=MOST)
@needs_libreoffice
def test_libreoffice_gives_every_cell_as_the_file_stores_it(written, recalculated):
    _, path, reading = written
    fresh = openpyxl.load_workbook(recalculated[path.name], data_only=True)
    book = reading.grid.book
    found = {cell: fresh[cell.tab].cell(cell.row, cell.column).value for cell in book.formulas}
    assert [(c, v, book.values[c]) for c, v in found.items() if not same(v, book.values[c])] == []
    assert not [value for value in found.values() if str(value).startswith("#")]


def stated(inventory):
    """Where the print sets the rows, a workbook holds neither their order nor an empty one."""
    found = inventory.model_dump(exclude={attribute_of(inventory.forms)})
    for table, sheet in form_set(inventory.forms).sheets.items():
        rows = found[table] = inventory.rows(table)
        if sheet.always or sheet.repeat or sheet.under:
            is_filled = [
                row.model_dump(exclude_defaults=True).keys() - sheet.labels for row in rows
            ]
            found[table] = Counter(compress(rows, is_filled))
    return found


@pytest.mark.slow(quick=4, most=MOST)
def test_reading_the_workbook_gives_the_inventory_back(written):
    inputs, _, reading = written
    again = inventory_of(reading, started_rows(reading))
    assert list(not_taken(InventoryFile(inputs, {(): 1}), again, reading.forms)) == []
    assert stated(again) == stated(inputs)
    expected = {
        key: figure if isinstance(figure, Key) else pytest.approx(figure, rel=1e-12)
        for key, figure in inputs.estimate().totals.items()
    }
    assert again.estimate().totals == expected
