"""National-style workbooks, model-made and model-labelled without sight of the code."""

import json
from pathlib import Path

import pytest

from scripts.score_maps import audited, tracing

FOLDER = Path(__file__).parent / "national"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8"))
SLOWEST = ("kumbara", "tavenia")
# Two formulas read the k of another waste, so no one edit mends it.
TRACED_TO_ITS_INPUT = {"tavenia": {"fault-3.xlsx": "does not change with 'Assumptions'!C5"}}


@pytest.mark.slow(quick=1, most=5)
@pytest.mark.parametrize("name", sorted(EXPECTED, key=SLOWEST.__contains__))
def test_the_clean_file_has_its_totals_and_each_fault_is_named(name):
    clean, case = audited(FOLDER / name, "clean.xlsx"), EXPECTED[name]
    assert (clean.error, clean.count("error")) == (None, 0)
    engine = {(result.name, str(result.year)): result.engine for result in clean.results}
    due = {(t, year): gg for t, years in case["totals_gg"].items() for year, gg in years.items()}
    assert {key: engine[key] for key in due} == pytest.approx(due)
    for file, fault in case["faults"].items():
        traced = tracing(FOLDER / name, file, fault, clean)
        if words := TRACED_TO_ITS_INPUT.get(name, {}).get(file):
            assert [words in finding.text for finding in traced.findings] == [True]
        else:
            assert traced.named, file
