"""LibreOffice, both evaluators and the engine agree on every year of a landfill workbook."""

import openpyxl
import pytest

from tests.support.formulas_library import unlike_in_formulas
from tests.support.landfills import random_landfill, with_optional_inputs
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.workbooks import read_workbooks, same, same_figure
from wastesheets.audit.auditor import Auditor
from wastesheets.formsets.registry import form_set
from wastesheets.workbook.read.extraction import inventory_of
from wastesheets.workbook.write.build import Draft

OPTIONS = ("composition", "bulk")
SOUND = [(delay, option, 0.0) for delay in range(7) for option in OPTIONS]
WITH_GAPS = [(6, "composition", 0.15), (3, "bulk", 0.15), (2, "composition", 0.3)]
# These have DOC by year and further streams too, and the last three have modelled methane.
OPTIONAL = [(6, "composition", 0.0, False), (4, "bulk", 0.2, False), (1, "composition", 0.4, False)]
OPTIONAL += [(6, "bulk", gaps, True) for gaps in (0.0, 0.3, 0.7)]
CASES = SOUND + WITH_GAPS + OPTIONAL
YEARS = 8


def inventory(case):
    seed, (delay, option, gaps, *modelled) = CASES.index(case), case
    edition = "2006" if seed % 4 in (0, 3) else "2019"
    usual_gaps = gaps / 4 if modelled else gaps
    made = random_landfill(seed, edition, option=option, delay=delay, years=YEARS, gaps=usual_gaps)
    return (
        with_optional_inputs(made, seed, is_modelled=modelled[0], gaps=gaps) if modelled else made
    )


def write(case, folder):
    inputs, path = inventory(case), folder / f"{CASES.index(case)}.xlsx"
    path.write_bytes(Draft(form_set(inputs.forms), inputs, {"years": YEARS + 1}).to_bytes())
    return inputs, path, read_workbooks(path.read_bytes(), path.name)[0]


def compare_with_the_engine(inputs, reading, value_of):
    estimate, compared = inputs.estimate(), 0
    for (table, index, field), expected in estimate.steps.items():
        (slot,) = (
            s for s in reading.tables[table][index].slots.values() if s.column.field == field
        )
        value = value_of(slot.cell)
        if table == "subcategories":  # A kind of site that received nothing is blank or 0.
            value, expected = (x if isinstance(x, int | float) else 0.0 for x in (value, expected))
            assert value == pytest.approx(expected, rel=1e-9, abs=1e-11), slot
        else:
            assert same_figure(value, expected), (slot, value, expected)
        compared += 1
    assert compared > 70 * YEARS


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("case", CASES, ids=str)
def test_the_workbook_gives_the_engines_steps_and_its_inventory_back(case, tmp_path):
    inputs, _, reading = write(case, tmp_path)
    compare_with_the_engine(inputs, reading, reading.grid.values.get)
    assert inventory_of(reading) == inputs
    findings = Auditor(reading).audit().findings
    assert [f.message for f in findings if f.kind != "input"] == []
    assert case[2] or [f.message for f in findings if f.severity == "error"] == []


@pytest.mark.slow(most=0)
@pytest.mark.parametrize("case", [WITH_GAPS[0], OPTIONAL[1], OPTIONAL[4]], ids=str)
def test_the_second_evaluator_gives_every_cell_as_the_first(case, tmp_path):
    _, path, reading = write(case, tmp_path)
    assert not reading.grid.evaluator.unevaluated
    assert unlike_in_formulas(path) == []


@pytest.mark.slow(most=1)
@needs_libreoffice
@pytest.mark.parametrize("cases", [OPTIONAL, SOUND + WITH_GAPS], ids=["optional", "usual"])
def test_libreoffice_agrees_with_the_engine_at_every_delay_and_with_every_option(cases, tmp_path):
    written = [write(case, tmp_path) for case in cases]
    fresh = recalculate([path for _, path, _ in written], tmp_path / "fresh")
    for (inputs, _, reading), path in zip(written, fresh, strict=True):
        tabs, book = openpyxl.load_workbook(path, data_only=True), reading.grid.book

        def value_of(cell, tabs=tabs):
            return tabs[cell.tab].cell(cell.row, cell.column).value

        compare_with_the_engine(inputs, reading, value_of)
        texts = [c for c in book.formulas if not isinstance(book.values[c], float)]
        assert [c for c in texts if not same(value_of(c), book.values[c])] == []
