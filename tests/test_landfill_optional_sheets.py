"""DOC by year, further streams and modelled methane pass through every command."""

import pytest

import wastesheets
from tests.support.small_landfill import (
    BULK,
    ELSEWHERE,
    INDUSTRY,
    MSW_BY_YEAR,
    SAWMILLS,
    STREAMS,
    TANNERIES,
    YEARLY_DOC,
    filled,
    in_2020,
    named,
    written,
)
from tests.support.workbooks import ROOT, audited, edited

pytestmark = [
    pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning"),
    pytest.mark.slow(quick=1),
]
approx = pytest.approx

CASES = {
    "decay": (BULK | YEARLY_DOC | STREAMS, MSW_BY_YEAR + INDUSTRY + SAWMILLS + TANNERIES),
    "modelled": (BULK | YEARLY_DOC | STREAMS | ELSEWHERE, (104 - 14) * 0.95),
}
both = pytest.mark.parametrize(("tables", "emitted"), CASES.values(), ids=list(CASES))


@both
def test_they_survive_conversion_to_2019(tmp_path, tables, emitted):
    target = tmp_path / "b.yaml"
    wastesheets.convert(filled(tmp_path, tables, 2006), target, to="2019")
    audit = audited(target)
    assert (in_2020(audit)["edition"], in_2020(audit)["engine"]) == ("2019", approx(emitted))
    assert all(text in target.read_text() for text in ("Tanneries", "msw_doc_fraction: 0.12"))


@both
def test_they_survive_a_table_of_years(tmp_path, tables, emitted):
    table = tmp_path / "years.csv"
    wastesheets.series(written(tmp_path / "a.yaml", tables), output=table)
    bare = {t: rows for t, rows in tables.items() if t not in ("yearly_doc", "generation")}
    bare = written(tmp_path / "b.yaml", bare | {"stream_1": [], "stream_2": []})
    folder = wastesheets.fill(bare, tmp_path / "out", series=table)
    assert in_2020(audited(folder / "b-landfill-2019.xlsx"))["engine"] == approx(emitted)


@pytest.mark.parametrize(
    ("case", "cells"),
    [
        ("decay", {"DOC_by_year!I15", "Stream_1!B23", "Industrial_streams!D11"}),
        ("modelled", {"CH4_generated!B15", "CH4_generated!D15"}),
    ],
)
def test_explain_leads_to_them(tmp_path, case, cells):
    steps = wastesheets.explain(filled(tmp_path, CASES[case][0]), category="4A", gas="CH4")
    assert cells <= set(steps.sheet + "!" + steps.cell)


@both
def test_they_are_found_without_their_defined_names(tmp_path, tables, emitted):
    def forget(book):
        book.defined_names.clear()

    audit = audited(edited(filled(tmp_path, tables), tmp_path / "b.xlsx", edit=forget))
    assert (in_2020(audit)["engine"], named(audit)) == (approx(emitted), [])


def test_a_workbook_from_before_them_does_not_differ_from_its_inventory():
    stored = ROOT / "tests" / "stored"
    table = wastesheets.diff(stored / "landfill-format-1.xlsx", stored / "landfill-format-1.yaml")
    assert set(table.change) == {"kept"}
