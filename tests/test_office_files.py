"""Every kind of workbook and document that Wastesheets writes is valid Open XML.

A new kind needs one line in `KINDS`: a function of the inputs and of an empty folder to write to.
"""

import shutil
from functools import cached_property

import pytest
import yaml

import wastesheets as ws
from tests.support import small
from tests.support.books import edited, written
from tests.support.industry import industry
from tests.support.libreoffice import SOFFICE, _convert
from tests.support.office import formula_errors, needs_validator, rule_formulas, schema_errors
from tests.support.sectors import brewery
from tests.support.workbooks import ROOT
from wastesheets.spreadsheet.load import load_book
from wastesheets.spreadsheet.patch.copy import patched

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

XLSX = "out.xlsx"
FEW_DRAWS = {"draws": 100}


class Inputs:
    """The smallest files to start from. Each is made when it is first needed."""

    def __init__(self, folder):
        self.folder = folder

    def saved(self, name, data):
        (path := self.folder / name).write_bytes(data)
        return path

    def years(self, name, tonnes):
        content = brewery({"years": {2001: 1e6, 2002: tonnes}}, "2001-2002")
        return self.saved(name, yaml.safe_dump(content).encode())

    @cached_property
    def old(self):
        return self.years("old.yaml", 1.1e6)

    @cached_property
    def new(self):
        return self.years("new.yaml", 1.2e6)

    @cached_property
    def one_year(self):
        return self.saved("one.yaml", small.SMALL_INVENTORIES["wastewater-2019"].encode())

    @cached_property
    def table(self):
        text = "year,industries / Starch / product_tonnes_per_year\n2019,29000\n2020,30000\n"
        return self.saved("table.csv", text.encode())

    @cached_property
    def faulty(self):
        """Somebody else's workbook with a typed-over formula, a comment and a list."""

        def finish(_, tabs):
            tabs["Net"].write_comment("H9", "Checked")
            tabs["Net"].data_validation("A1", {"validate": "list", "source": ['6"" pipe', "b"]})

        return self.saved("faulty.xlsx", industry({"Net!H9": 7, "Load!E8": 1}, finish))

    @cached_property
    def ours_faulty(self):
        """It is not edited with openpyxl, whose own styles the validator rejects."""
        data = small.filled(self.one_year.read_text("utf-8"), self.folder).read_bytes()
        book = load_book(data, "ours")
        cell = next(c for c in book.formulas if book.values.get(c) == 30_000 * 9 * 10)
        return self.saved("ours.xlsx", patched(data, "ours", formulas={cell: "7"}).data)

    def converted(self, kind):
        if not SOFFICE:
            pytest.skip("LibreOffice is not installed")
        return _convert([self.faulty], self.folder / kind, kind)[0]


def _form_set(name):
    return lambda _, out: small.filled(small.SMALL_INVENTORIES[name], out)


def _annotated_twice(given, out):
    ws.audit(given.faulty, annotate=given.folder / "first.xlsx")
    ws.audit(given.folder / "first.xlsx", annotate=out / XLSX)


def _summary_of_years(given, out):
    ws.fill(given.one_year, out, series=given.table)
    for year in out.glob("*-20??.xlsx"):
        year.unlink()


def _submission(given, out):
    """Its chapter, QA/QC record, tables, uncertainty, key categories and recalculations."""
    ws.submission(given.new, out, previous=given.old, **FEW_DRAWS)


KINDS = {
    "annotated copy, made twice": _annotated_twice,
    "repaired copy": lambda given, out: ws.repair(given.faulty, out / XLSX),
    "annotated .xls": lambda given, out: ws.audit(given.converted("xls"), annotate=out / XLSX),
    **{name: _form_set(name) for name in small.SMALL_INVENTORIES},
    "sector": lambda given, out: ws.fill(given.new, out / XLSX),
    "table of years": lambda given, out: ws.series(
        given.one_year, output=out / XLSX, years="2019-2020"
    ),
    "summary of years": _summary_of_years,
    "submission": _submission,
    "questions": lambda given, out: ws.audit(given.faulty, questions=out / XLSX),
}
VARIANTS = {
    "repaired .ods": lambda given, out: ws.repair(given.converted("ods"), out / XLSX),
    "annotated copy of ours": lambda given, out: ws.audit(given.ours_faulty, annotate=out / XLSX),
    "repaired copy of ours": lambda given, out: ws.repair(given.ours_faulty, out / XLSX),
    "blanks": lambda _, out: shutil.copytree(ROOT / "templates", out / "blanks"),
    "reporting tables": lambda given, out: ws.export(given.one_year, to="crt", output=out / XLSX),
    "diff": lambda given, out: ws.diff(given.old, given.new, output=out / XLSX),
    "uncertainty": lambda given, out: ws.uncertainty(
        given.one_year, report=out / XLSX, **FEW_DRAWS
    ),
    "key categories": lambda given, out: ws.key_categories(
        given.new, output=out / XLSX, **FEW_DRAWS
    ),
    "draft submission": lambda given, out: ws.submission(given.ours_faulty, out, **FEW_DRAWS),
}
"""Other routes to the writers of `KINDS`. Only `--all` runs them."""


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return Inputs(tmp_path_factory.mktemp("inputs"))


@pytest.mark.slow(most=len(KINDS))
@needs_validator
@pytest.mark.parametrize("kind", KINDS | VARIANTS)
def test_what_we_write_is_valid(inputs, tmp_path, kind):
    (KINDS | VARIANTS)[kind](inputs, tmp_path)
    errors = {path.name: schema_errors(path) for path in tmp_path.rglob("*.[dx][ol][cs][xm]")}
    for path in tmp_path.rglob("*.xls[xm]"):
        errors[path.name] += formula_errors(path.read_bytes())
    assert errors and errors == {name: [] for name in errors}


@pytest.mark.slow
@needs_validator
def test_the_validator_finds_a_fault(tmp_path):
    (path := tmp_path / XLSX).write_bytes(edited(industry(), "<sheetData>", "<sheetData><cols/>"))
    assert "cols" in schema_errors(path)[0]


@pytest.mark.parametrize("formula", ['""1""', "SUM(A1", "A1+", f'"{"a" * 256}"'], ids=range(4))
def test_a_malformed_validation_or_conditional_format_is_found(formula):
    def fill(workbook, sheet):
        sheet.data_validation("B2", {"validate": "list", "source": "=$C$1:$C$2"})
        rule = {"type": "formula", "criteria": "=$D$1>0", "format": workbook.add_format()}
        sheet.conditional_format("B3", rule)

    data = written(fill)
    assert len([*rule_formulas(data)]) == 2 and formula_errors(data) == []
    for sound in ("$C$1:$C$2", "$D$1&gt;0"):
        assert len(formula_errors(edited(data, sound, formula))) == 1
