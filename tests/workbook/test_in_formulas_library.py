"""The library `formulas`, as it is, evaluates the formulas that we write."""

import pytest

import wastesheets
from tests.support.books import at, written
from tests.support.formulas_library import unlike_in_formulas
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.sectors import brewery, filled
from tests.support.workbooks import ROOT
from wastesheets.forms.operators import OPERATORS
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.inventory.yaml_file import parse_inventory
from wastesheets.spreadsheet.load import load_book
from wastesheets.workbook.grid import Grid
from wastesheets.workbook.layout import live_checks
from wastesheets.workbook.layout.formulas import is_same_formula

# The quickest first, and then the one with the most kinds of formula.
ONE_YEAR = ["waste-1996", "demo", "waste-2006", "composting", "italy-2023", "pakistan-2024"]
ONE_YEAR += ["landfill", "sector"]


def test_every_example_of_one_year_is_listed():
    paths = (ROOT / "examples").glob("*.yaml")
    one_year = [p.stem for p in paths if not parse_inventory(p.read_bytes(), "a").inventory.span]
    assert sorted(one_year) == sorted(ONE_YEAR)


@pytest.mark.slow(quick=1, most=2)
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
@pytest.mark.parametrize("name", ONE_YEAR)
def test_it_gives_every_stored_result_of_an_example(name, tmp_path):
    path = wastesheets.fill(ROOT / "examples" / f"{name}.yaml", tmp_path / "example.xlsx")
    assert unlike_in_formulas(path) == []


@pytest.mark.parametrize("name", form_set_names())
def test_every_flag_has_the_full_stop_by_which_the_front_sheet_counts_it(name):
    forms = form_set(name)
    flags = [rule.flag for rule in forms.rules.values() if rule.flag]
    flags += [live_checks.OUT_OF_PLACE, live_checks.FOLDED]
    for sheet in forms.sheets.values():
        flags += [*live_checks.gaps(sheet), *live_checks.misfits(sheet)]
    assert [flag for flag in flags if not flag.endswith(".")] == []


def test_the_spelling_of_an_earlier_release_is_still_our_formula():
    today = "SUMPRODUCT(1*(A1:A9=A1)*(B1:B9=B1),C1:C9)"
    assert is_same_formula("SUMPRODUCT(--(A1:A9=A1),--(B1:B9=B1),C1:C9)", today)
    assert not is_same_formula("SUMPRODUCT(--(A1:A9=A1),--(B1:B9=B2),C1:C9)", today)


NAMES = {
    "Treated Effluent": True,
    "EFFLUENT": True,
    "Effluent TRAITÉ": True,
    "Effluent pond": False,
    "UNTREATED effluent": False,
    "": False,
}


@needs_libreoffice
def test_all_three_programs_know_a_name_in_any_case(tmp_path):
    phrases = '"treated effluent|effluent traité|=effluent|-untreated"'

    def fill(_, sheet):
        for row, name in enumerate(NAMES, 1):
            fits = OPERATORS["named"].spell(lambda _, row=row: f"A{row}", lambda _: phrases)
            sheet.write_row(f"A{row}", [name, f"=IF({fits},0.5,0)"])

    (path := tmp_path / "names.xlsx").write_bytes(written(fill))
    (fresh,) = recalculate([path], tmp_path / "fresh")
    for values in (
        load_book(fresh.read_bytes(), "a").values,
        Grid(load_book(path.read_bytes(), "a")).values,
    ):
        assert [bool(values[at(f"B{n}")]) for n in range(1, 7)] == list(NAMES.values())
    assert unlike_in_formulas(fresh) == []


@pytest.mark.slow(most=0)
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_it_gives_every_stored_result_of_a_workbook_of_several_years(tmp_path):
    content = brewery({"years": {2001: 1000, 2003: 3000}, "gaps": "interpolate"}, "2001-2004")
    assert unlike_in_formulas(filled(tmp_path, content)) == []
