"""However a workbook is saved or laid out, it gives the same result or a message with the cause."""

import json
import re
import unicodedata

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.support.books import parts_of, zipped
from tests.support.industry import TOTAL, industry, industry_cells
from tests.support.libreoffice import _convert, needs_libreoffice
from tests.support.savings import SAVINGS, as_a_template, with_formatting_far_down, with_macros
from tests.support.workbooks import summary, totals
from wastesheets.spreadsheet.cells import column_name, position
from wastesheets.spreadsheet.package import COMPOUND_FILE

SOUND = industry()
REFERENCE = re.compile(r"(?:(\w+)!)?([A-Z]\d+)(:?)")


def assert_same(audit):
    found = [totals(audit, witness)["4D2 CH4"] for witness in ("reported", "recomputed", "engine")]
    assert found == pytest.approx([TOTAL] * 3, rel=1e-12)
    assert (audit["verdict"], summary(audit)) == ("right", [])


def moved(cells, place):
    """Each cell at `place(tab, row, column)`, with the formulas following as they do in Excel."""

    def follow(tab, formula):
        def address(match):
            _, row, column = place(match[1] or tab, *position(match[2]))
            return f"{match[1] + '!' if match[1] else ''}{column_name(column)}{row}{match[3]}"

        return REFERENCE.sub(address, formula)

    return {
        place(*cell): (follow(cell[0], v[0]), v[1]) if isinstance(v, tuple) else v
        for cell, v in cells.items()
    }


def with_tables_moved(cells):
    return moved(cells, lambda tab, row, column: (tab, row + len(tab) * 7, column + len(tab)))


def with_a_title_and_another_sheet(cells):
    cells = moved(cells, lambda tab, row, column: (tab, row + 2, column))
    return cells | {("Load", 1, 1): "Inventaire 2022", ("Notes", 1, 1): "A", ("Notes", 1, 2): "B"}


def with_a_row_inserted(cells):
    return moved(cells, lambda tab, row, column: (tab, row + (row > 8), column))


def with_rows_sorted(cells):
    def place(tab, row, column):
        return tab, {9: 10, 10: 9}.get(row, row) if tab == "EF" else row, column

    return moved(cells, place)


def with_a_column_inserted(cells):
    cells = moved(cells, lambda tab, row, column: (tab, row, column + (column > 2)))
    return cells | {(tab, 7, 3): "Remarks" for tab in ("Load", "EF", "Net")}


def respelt(change, tab="Net", rows=(8, 9, 10)):
    def respell(cells):
        chosen = {
            k for k, v in cells.items() if k[0] == tab and k[1] in rows and isinstance(v, str)
        }
        return cells | {cell: change(cells[cell]) for cell in chosen}

    return respell


def in_other_scripts(cells):
    names = {"Beer and malt": "Пиво и солод", "Starch": "淀粉", "Meat and poultry": "Kırmızı et"}
    return {
        cell: (names[v].upper() if cell[0] == "Net" else names[v]) if v in names else v
        for cell, v in cells.items()
    }


LAYOUTS = {
    "rows sorted": with_rows_sorted,
    "another script": in_other_scripts,
    "accents": respelt(lambda text: unicodedata.normalize("NFD", text.replace("e", "é")), "EF"),
    "another case": respelt(str.upper),
    "stray spaces": respelt(lambda text: f" {text.replace(' ', chr(0xA0) * 2)}\u200b "),
    "line breaks in headings": respelt(lambda text: text.replace(" ", "\n"), "Load", [7]),
    "footnotes in headings": respelt(lambda text: f"{text}¹", "Net", [7]),
    "Cyrillic column letters": respelt(
        lambda text: {"A": "А", "B": "В", "C": "С"}.get(text, text), "Load", [6]
    ),
    "footnotes on column letters": respelt(lambda text: f"{text}¹", "EF", [6]),
    "a row inserted": with_a_row_inserted,
    "a column inserted": with_a_column_inserted,
    "a title and another sheet": with_a_title_and_another_sheet,
    "tables moved": with_tables_moved,
}


@pytest.mark.parametrize("saving", [*SAVINGS, with_macros, as_a_template])
def test_the_way_of_saving_changes_nothing(audit_of, saving):
    assert_same(audit_of(saving(SOUND)))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout_and_spelling_change_nothing(audit_of, layout):
    assert_same(audit_of(industry(cells=LAYOUTS[layout](industry_cells()))))


@pytest.mark.slow
@settings(max_examples=20, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.sets(st.sampled_from(list(LAYOUTS))), st.sets(st.sampled_from(SAVINGS)))
def test_no_mixture_of_harmless_changes_changes_a_result(audit_of, layouts, savings):
    cells = industry_cells()
    for name in filter(layouts.__contains__, LAYOUTS):
        cells = LAYOUTS[name](cells)
    data = industry(cells=cells)
    for saving in filter(savings.__contains__, SAVINGS):
        data = saving(data)
    assert_same(audit_of(data))


@pytest.mark.slow
def test_formatting_down_to_the_last_row_changes_nothing(audit_of):
    assert_same(audit_of(with_formatting_far_down(SOUND, range(20, 1_048_577))))


@pytest.mark.parametrize("name", ["a.xls", "a.ODS", "a.xlsx.txt", "a", "été 2022 废物 (1).xlsm"])
def test_a_workbook_is_told_by_its_content_whatever_its_name(audit_of, name):
    assert_same(audit_of(SOUND, name))


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_other_formats_give_the_same_result(audit_of, saved, tmp_path, kind):
    (converted,) = _convert([saved(SOUND)], tmp_path / "out", kind)
    assert_same(audit_of(converted.read_bytes(), "misnamed.xlsx"))


@pytest.mark.parametrize(
    ("data", "name", "cause", "cure"),
    [
        (COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "a.xlsx", "password", "Remove"),
        (SOUND[: len(SOUND) // 2], "a.xlsx", "incomplete", "Get a new copy"),
        (bytes(4096), "a.xlsx", "damaged", "Get a new copy"),
        (b"", "a.xlsx", "is empty", "Get a new copy"),
        (b"\x05Maria" + b" " * 159, "~$a.xlsx", "lock file", "Choose the workbook itself"),
        (b"\xef\xbb\xbf<html><table>", "a.xls", "web page", "save it as .xlsx"),
        (b"%PDF-1.7", "a.xlsx", "is a PDF", "Ask for the workbook"),
        (zipped({"in/a.xlsx": SOUND}), "a.xlsx", "zip archive", "Choose the .xlsx file itself"),
        (SOUND, "a.yaml", "If it is a workbook", "end its name in .xlsx"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.parametrize("command", ["audit", "compute"])
def test_a_file_that_cannot_be_read_gets_cause_and_cure(
    run, saved, command, data, name, cause, cure
):
    code, _, message = run(command, saved(data, name))
    assert code == 2 and name in message and cause in message and cure in message


def test_a_folders_lock_files_are_skipped(run, saved):
    saved(SOUND, "a.xlsx"), saved(b"\x05Maria", "~$a.xlsx"), saved(b"\0\5", "._a.xlsx")
    code, out, _ = run("audit", ".", "--format", "json")
    assert (code, [file["file"] for file in json.loads(out)["files"]]) == (0, ["a.xlsx"])


def test_damage_to_a_part_that_is_not_needed_costs_nothing(audit_of):
    data = zipped(parts_of(SOUND) | {"xl/media/logo.png": bytes(range(256))})
    assert_same(audit_of(data.replace(bytes(range(16, 32)), bytes(16))))
