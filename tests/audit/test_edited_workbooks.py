"""Workbooks as people edit them, and the property that no typed-over total is called right."""

import json
from random import Random

import pytest

import wastesheets
from scripts.mutation.overtyping import SUITES, clean_books, trials
from scripts.score_workbooks import outcome
from tests.support.workbooks import ROOT, SHARED, audited, needs_shared
from wastesheets.spreadsheet.load import load_book

FOLDER = SHARED / "faults" / "workbooks"
EXPECTED = json.loads((FOLDER / "expected.json").read_text("utf-8")) if FOLDER.is_dir() else {}


@needs_shared
@pytest.mark.slow(quick=3)
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
@pytest.mark.parametrize("name", EXPECTED)
def test_each_example_gives_its_expected_result(name, tmp_path):
    found = outcome(audited(FOLDER / name), EXPECTED[name])
    if EXPECTED[name]["expect"] == "clean":
        assert found == "correct, called right"
        assert wastesheets.repair(FOLDER / name, tmp_path / "a.xlsx").empty
    else:
        assert found in ("faulty, traced, called wrong", "faulty, traced, called open")


@pytest.mark.slow(most=2)
@pytest.mark.parametrize("forms", SUITES)
def test_typing_over_a_computed_cell_never_leaves_the_verdict_right(forms):
    books = clean_books(SUITES[forms], 1 if forms == "landfill" else 8, seed=3)
    done = [(name, trial) for name, book in books for trial in trials(book, 6, Random(name))]
    assert len(done) >= 5 and [pair for pair in done if pair[1].verdict == "right"] == []


@pytest.mark.slow(most=1)
@pytest.mark.parametrize("name", ["format-1", "sector-format-1.marked"])
def test_nor_does_it_in_a_stored_workbook(name):
    book = load_book((ROOT / "tests" / "stored" / f"{name}.xlsx").read_bytes(), name)
    done = list(trials(book, 8, Random(name)))
    assert len(done) >= 5 and [trial for trial in done if trial.verdict == "right"] == []
