"""A formula that is proved to be the declared one skips the trials, and no other does."""

import openpyxl
import pytest

import wastesheets
from tests.support.books import at, book_of
from wastesheets.audit.causes import latent
from wastesheets.audit.causes.proofs.by_algebra import Algebra
from wastesheets.forms.declaration import Column
from wastesheets.spreadsheet.cells import Cell
from wastesheets.workbook.grid import Grid
from wastesheets.workbook.read.slots import Add, Apply, Slot

REGIONS, PATHWAYS = "4D1 CH4-1", "4D1 CH4-2"


@pytest.fixture
def tried(monkeypatch):
    """Audit a file for its suspects, those left to the trials, and those that a trial fails."""
    suspects, unproven, failing, choose = set(), set(), set(), latent._unproven

    def spy(reading, all_suspects, trials):
        left = choose(reading, all_suspects, trials)
        suspects.update(slot.cell for slot in all_suspects)
        unproven.update(slot.cell for slot in left)
        failing.update(slot.cell for trial in trials for slot in trial.failures(all_suspects))
        return left

    def audit(path):
        assert not wastesheets.audit(path).errors
        return suspects, unproven, failing

    monkeypatch.setattr(latent, "_unproven", spy)
    return audit


def test_nearly_all_of_our_own_formulas_are_proved(demo, tried):
    suspects, unproven, failing = tried(demo)
    assert len(unproven) < len(suspects) / 10 and not failing


@pytest.mark.parametrize(
    ("tab", "edits", "spoilt"),
    [
        # Each is right today. In the last two, the spoilt formula itself is as we wrote it.
        (REGIONS, {"D11": "=B11*13.505"}, "D11"),
        (REGIONS, {"D11": "=MIN(B11,4700000)*C11"}, "D11"),
        (REGIONS, {"D10": "=B11-4700000"}, "D22"),
        (PATHWAYS, {"G47": "=(D11-0.62)*C11"}, "G48"),
    ],
)
@pytest.mark.slow(quick=1)
def test_no_formula_that_fails_a_trial_is_proved(demo, tried, tmp_path, tab, edits, spoilt):
    workbook = openpyxl.load_workbook(demo)
    for address, content in edits.items():
        for merged in [m for m in workbook[tab].merged_cells.ranges if address in m]:
            workbook[tab].unmerge_cells(str(merged))
        workbook[tab][address] = content
    workbook.save(path := tmp_path / "edited.xlsx")
    _, unproven, failing = tried(path)
    assert Cell(tab, *at(spoilt)[1:]) in failing
    assert failing <= unproven


def slot(address, term=None):
    return Slot(Column(address, address), cell=at(address), term=term)


A, B, C = map(slot, ("A1", "B1", "C1"))
NET = Apply("*", Apply("-", A, B), Apply("*", C, 1e-6))


@pytest.mark.parametrize(
    ("term", "formula", "is_proved"),
    [
        (NET, "=(A1-B1)*C1*10^-6", True),
        (NET, "=(C1*A1-C1*B1)/1000000", True),
        (NET, "=(A1-B1)*C1/E1", True),
        (NET, "=(A1-B1)*C1/1000001", False),
        (NET, "=(A1+B1)*C1*10^-6", False),
        (NET, "=A1*C1*10^-6", False),
        (NET, "=(A1-B1)*C1*C1*10^-6", False),
        (NET, "=(A1-B1)/C1*10^-6", False),
        (NET, "=MAX(A1-B1,0)*C1*10^-6", False),
        (Add((A, B, C)), "=SUM(A1:D1)", True),
        (Add((A, B, C)), "=SUM(A1:B1,C1)", True),
        (Add((A, B, C)), "=SUM(A1:C1,B1)", False),
        (Add((A, B, C)), "=SUM(A1:E1)", False),
        (Add((A, B, C)), "=SUM(A1:C2)", False),
        (Add((A, slot("A2"))), "=A1+A2", False),
    ],
)
def test_arithmetic_is_proved_whatever_its_order(term, formula, is_proved):
    # With B1 at 0 and C1 at 1, most of the wrong ones are right today. A2 may become a text.
    cells = {"A1": 5, "B1": 0, "C1": 1, "D1": "kg", "E1": 1e6, "A2": '=IF(B1>0,"",0)'}
    grid, inputs = Grid(book_of(cells | {"H9": formula})), {A.cell, B.cell, C.cell}
    algebra = Algebra(grid, inputs | {at("A2"), at("H9")}, inputs)
    algebra.multiply_out(grid.evaluator.order)
    assert algebra.proves(slot("H9", term)) == is_proved
