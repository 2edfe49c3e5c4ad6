"""Forms that are found by their formulas, or by our defined names, whatever their wording."""

import re

import pytest

from tests.support.edits import both, clear_rows, typed
from tests.support.workbooks import CLEAN, CLEAN_TOTALS, ROOT, audited, edited, summary, totals
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.spreadsheet.cells import Cell
from wastesheets.spreadsheet.load import load_book
from wastesheets.workbook.layout.defined_names import marks_of, name_of
from wastesheets.workbook.layout.form_header import frame_for
from wastesheets.workbook.read.locator import RowKey
from wastesheets.workbook.read.reading import read_books

STORED = ROOT / "tests" / "stored"


def reworded(rows, tabs=None):
    """An edit that puts words of an unknown language in some rows."""

    def edit(workbook):
        for tab in (tab for tab in workbook if tabs is None or tabs(tab)):
            for cell in (cell for row in rows for cell in tab[row]):
                if isinstance(cell.value, str) and not cell.value.startswith("="):
                    cell.value = f"Maneno {cell.column_letter * 3}"

    return edit


def renamed(workbook):
    """Tabs that tell nothing, with the formulas following."""
    names = {tab.title: f"K{n}x" for n, tab in enumerate(workbook)}
    for tab in workbook:
        for cell in (c for row in tab.iter_rows() for c in row if str(c.value).startswith("=")):
            cell.value = re.sub(r"'([^']+)'!", lambda found: f"{names[found[1]]}!", cell.value)
    for tab in workbook:
        tab.title = names[tab.title]


def header(**texts):
    def edit(workbook):
        for tab in workbook:
            for cell, change in texts.items():
                tab[cell] = change(tab[cell].value)

    return edit


WAYS = {
    "no letters": clear_rows(6),
    "no header": clear_rows(1, 2, 3, 4, 5),
    "no letters, header or tab names": both(clear_rows(1, 2, 3, 4, 5, 6), renamed),
    "only formulas and links": both(clear_rows(1, 2, 3, 4, 5, 6, 8, 9, 10), reworded([7]), renamed),
    "codes of the reporting tables": header(B3=lambda code: f"5.D.{code[-1]}"),
    "a financial year": header(B5=lambda _: "2021/22", B2=lambda text: f"{text}, 1/7/2021"),
}


@pytest.mark.slow(quick=3)
@pytest.mark.parametrize("way", WAYS)
def test_all_forms_are_found_and_a_short_total_with_them(way, tmp_path):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", edit=WAYS[way]))
    assert (audit["verdict"], summary(audit), len(audit["found"])) == ("right", [], 20)
    assert totals(audit) == pytest.approx(CLEAN_TOTALS)
    short = edited(CLEAN, tmp_path / "b.xlsx", {"4D2 CH4-3!H14": "=SUM(H12:H13)"}, WAYS[way])
    assert [(rule, cell[-3:]) for rule, cell in summary(audited(short))] == [("total-wrong", "H14")]


@pytest.mark.parametrize("name", ["Jumla", "Soma", "Total Energies refinery"])
def test_a_row_that_is_named_like_a_total_is_a_row(name, tmp_path):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", typed("4D1 CH4-1", A12=name)))
    assert summary(audit) == [] and totals(audit) == pytest.approx(CLEAN_TOTALS)


def years_under_one_letter(used):
    def edit(workbook):
        tab = workbook["4D2 CH4-2"]
        tab.move_range("D6:D13", cols=2)
        tab["C10"], tab["D10"], tab["E10"] = 2020, 2021, 2022
        for n, row in enumerate((11, 12, 13)):
            tab[f"E{row}"] = tab[f"C{row}"].value
            tab[f"C{row}"] = tab[f"D{row}"] = 0.3
            tab[f"F{row}"] = f"=B{row}*{used}{row}"
            workbook["4D2 CH4-3"][f"E{11 + n}"] = f"='4D2 CH4-2'!F{row}"

    return edit


def test_the_formulas_decide_which_years_column_counts(tmp_path):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", edit=years_under_one_letter("E")))
    assert (audit["verdict"], totals(audit)) == ("right", pytest.approx(CLEAN_TOTALS))
    audit = audited(edited(CLEAN, tmp_path / "b.xlsx", edit=years_under_one_letter("D")))
    assert ("year-differs", "4D2 CH4-2!E11") in summary(audit) and audit["verdict"] != "right"


def is_form(tab):
    return tab["A1"].value == "Sector" and tab.title != "Sector"


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("name", ["format-1.marked", "sector-format-1.marked"])
def test_defined_names_find_our_tables_with_no_wording_at_all(name, tmp_path):
    def blanked(workbook):
        for tab in [tab for tab in workbook if is_form(tab)]:
            first = next(c.row for row in tab.iter_rows() for c in row if str(c.value)[0] == "=")
            reworded(range(1, min(first, 11)), lambda other, tab=tab: other is tab)(workbook)

    before = audited(STORED / f"{name}.xlsx")
    after = audited(edited(STORED / f"{name}.xlsx", tmp_path / "a.xlsx", edit=blanked))
    assert after["found"] == before["found"] and summary(after) == summary(before)
    assert totals(after) == totals(before)


@pytest.mark.slow
def test_names_that_did_not_move_with_their_cells_are_passed_over(demo, tmp_path):
    def misname(workbook):
        for name in workbook.defined_names.values():
            name.attr_text = re.sub(r"\$(\d+)", lambda row: f"${int(row[1]) + 2}", name.attr_text)

    audit = audited(edited(demo, tmp_path / "a.xlsx", edit=misname))
    assert (audit["verdict"], totals(audit)) == ("right", pytest.approx(CLEAN_TOTALS))


@pytest.mark.parametrize("forms", form_set_names())
def test_no_two_marks_have_one_name(forms):
    sheets = (sheet for sheet in form_set(forms).sheets.values() if not sheet.under)
    names = [name_of(forms, s.table, part) for s in sheets for part, _ in marks_of(frame_for(s, 1))]
    assert len(names) == len(set(names))


@pytest.mark.slow
def test_a_locator_gives_a_cell_by_table_row_quantity_and_year():
    (series,) = read_books(load_book((STORED / "landfill-format-1.xlsx").read_bytes(), "a"), "a")
    found = series.located.find(RowKey("activity", 0, series.years[2]), "A")
    assert found == (Cell("Activity", 13, 2), 1.0)
    assert series.located.find(RowKey("activity", 0, 1800), "A") is None
