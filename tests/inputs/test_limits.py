"""A file past a limit is refused by the limit's name, and no formula hangs an audit."""

import struct
import zipfile

import pytest

from scripts.oversized import PAST_A_LIMIT, nested
from tests.support.books import at, book_of, edited, parts_of, with_rows, written
from tests.support.industry import TOTAL, industry
from tests.support.libreoffice import _convert, needs_libreoffice
from tests.support.workbooks import ROOT, totals
from wastesheets.analysis.series.table import parse_table
from wastesheets.core import limits
from wastesheets.core.errors import InputError
from wastesheets.spreadsheet.load import load_book
from wastesheets.workbook.grid import Grid

# scripts/benchmark_limits.py tries these at their real size.
LOWERED = {"FILE_SIZE": limits.MB, "UNPACKED_SIZE": limits.MB, "CELLS": 500, "XML_NODES": 50_000}
LOWERED |= {"PARTS": 1_000, "YAML_VALUES": 5_000}
NAMES = [name for name, limit in vars(limits).items() if isinstance(limit, limits.FileLimit)]


def lower(monkeypatch, name):
    limit = getattr(limits, name)
    monkeypatch.setattr(limits, name, limit._replace(most=LOWERED.get(name, limit.most)))
    return getattr(limits, name)


@pytest.mark.parametrize("case", PAST_A_LIMIT, ids=lambda case: case.build.__name__)
def test_a_file_past_a_limit_gets_exit_2_and_the_limits_name(run, saved, monkeypatch, case):
    limit = lower(monkeypatch, case.limit)
    code, _, message = run("audit", saved(case.build(limit.most), f"big{case.suffix}"))
    assert code == 2 and f"big{case.suffix}" in message
    assert f"over the limit of {limit}. {limit.cure}" in message


def test_every_limit_is_tried_and_stated_in_the_docs():
    page = (ROOT / "docs" / "reference" / "limits.md").read_text(encoding="utf-8")
    assert {case.limit for case in PAST_A_LIMIT} == set(NAMES)
    assert [name for name in NAMES if str(getattr(limits, name)) not in page] == []


def test_a_declared_size_counts_for_nothing(audit_of):
    data = industry()
    size = len(parts_of(data)["xl/worksheets/sheet1.xml"])
    for declared in (100, 2**31):
        lying = data.replace(struct.pack("<I", size), struct.pack("<I", declared))
        assert lying != data and totals(audit_of(lying))["4D2 CH4"] == pytest.approx(TOTAL)


def test_a_series_table_has_the_same_limit_on_cells(monkeypatch):
    lower(monkeypatch, "CELLS")
    with pytest.raises(InputError, match=r"a\.csv is over the limit of 500 filled cells"):
        parse_table(b"1;2\n" * 251, "a.csv")


def test_formatted_blanks_are_not_filled_cells(monkeypatch):
    lower(monkeypatch, "CELLS")
    filled = "<row><c><f>1</f><v>1</v></c>" + '<c s="1"></c>' * 2 + "</row>"
    assert len(load_book(with_rows(filled * 500), "a").values) == 500


def test_cells_are_counted_however_their_tags_are_spelt(monkeypatch):
    lower(monkeypatch, "CELLS")
    with pytest.raises(InputError, match="500 filled cells"):
        load_book(with_rows("<row><c><v>1</v ></c ></row>" * 501), "a")


@needs_libreoffice
def test_the_cells_of_an_xls_are_counted_before_they_are_read(saved, tmp_path, monkeypatch):
    def fill(_, sheet):
        for row in range(167):
            sheet.write_row(row, 0, [1, 2, "a"])

    (path,) = _convert([saved(written(fill))], tmp_path / "out", "xls")
    lower(monkeypatch, "CELLS")
    monkeypatch.delattr("python_calamine.CalamineWorkbook")
    with pytest.raises(InputError, match="500 filled cells"):
        load_book(path.read_bytes(), "a")


def test_a_formula_at_excels_limits_is_read():
    longest = "_xlfn.IFNA(" + "1+" * 4091 + "11,1)"
    brackets = "(" * 70 + '"' + "N(" * 70 + '"' + ")" * 70
    rows = "".join(f"<row><c><f>{f}</f></c></row>" for f in (longest, nested(64), brackets))
    assert len(load_book(with_rows(rows), "a").formulas) == 3


def test_a_packing_that_could_not_be_counted_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "a", "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("xl/workbook.xml", "")
    with pytest.raises(InputError, match="compressed in a way"):
        load_book((tmp_path / "a").read_bytes(), "a")


def grid_of(cells):
    return Grid(book_of(cells))


def test_the_most_costly_formulas_are_set_aside_first(monkeypatch):
    monkeypatch.setattr(limits, "cells_to_visit", lambda *_: 2 + 3 + 4 + 5)
    cells = {f"A{row}": 1 for row in range(1, 9)}
    grid = grid_of(cells | {f"B{row}": f"=SUM(A$1:A{row})" for row in range(8, 0, -1)})
    assert sorted(cell.row for cell in grid.evaluator.unevaluated) == [6, 7, 8]
    assert grid.values[at("B5")] == 5


def test_ranges_that_are_found_while_running_count_too(monkeypatch):
    monkeypatch.setattr(limits, "cells_to_visit", lambda *_: 250)
    grid = grid_of({"C1": 100} | {f"A{n}": "=SUM(OFFSET(D1,0,0,C1,1))" for n in (1, 2, 3)})
    assert ["too many cells" in why for why in grid.evaluator.unevaluated.values()] == [True]
    grid.evaluate({at("D1"): 1.0})
    assert len(grid.evaluator.unevaluated) == 1


@pytest.mark.parametrize(
    "formula",
    [
        "=SUM(A:XFD)",
        "=SUMPRODUCT(1:1048576*2)",
        "=SUMPRODUCT(COUNTIF(A1:A900000,A1:A900000))",
        "=SUMPRODUCT(ROW(1:1000000)*COLUMN(A:XFD))",
    ],
)
def test_a_huge_range_is_set_aside(formula):
    book = book_of({"A1": 1, "A900000": 1, "XFD1048576": 1, "B2": formula})
    (reason,) = Grid(book).evaluator.unevaluated.values()
    assert "circular" not in reason


def test_a_long_chain_is_evaluated_and_a_long_cycle_is_named():
    chain = {f"A{row}": f"=A{row + 1}+1" for row in range(1, 2001)}
    assert grid_of(chain).values[at("A1")] == 2000
    assert len(grid_of(chain | {"A2001": "=A1"}).evaluator.unevaluated) == 2001


def test_failures_that_bring_each_other_on_come_to_an_end():
    chain = {f"A{n}": f"=IF(ISNA(A{n - 1}),MATCH(2,C$1:C$3),0)" for n in range(2, 100)}
    grid = Grid(book_of(chain | {"A1": "=NA()", "C1": 3, "C2": 1, "C3": 2}))
    reasons = list(grid.evaluator.unevaluated.values())
    assert len(reasons) == 98 and sum("not sorted" in reason for reason in reasons) == 10


def test_merged_cells_may_be_many_and_as_wide_as_the_grid(audit_of):
    merges = "".join(f'<mergeCell ref="A{n}:XFD{n}"/>' for n in range(100, 5_000))
    data = edited(industry(), "</sheetData>", f"</sheetData><mergeCells>{merges}</mergeCells>")
    assert totals(audit_of(data))["4D2 CH4"] == pytest.approx(TOTAL)
