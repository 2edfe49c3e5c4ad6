"""The 2006 sheets against the IPCC's own file of them, and the 1996 ones against the scan."""

import re

import pytest
from python_calamine import CalamineWorkbook

from tests.support.workbooks import SHARED, needs_shared
from wastesheets.forms.markup import plain
from wastesheets.formsets.registry import form_set

SHEETS_2006 = [sheet for sheet in form_set("waste-2006").sheets.values() if sheet.page]
SHEETS_1996 = [sheet for sheet in form_set("waste-1996").sheets.values() if sheet.page]
# Where the IPCC's file departs from the print, or the print is corrected.
OTHERWISE = {
    "Wsate Incineration": "Waste Incineration",
    "E = (A x B) x10- 3": "C = (A x B) x10-3",
    "converts results": "converts result",
    "(kg N2O/Gg Dry Waste) 2": "(kg N2O/Gg Dry Waste)",
}


def bare(text):
    return re.sub(r"[\s().\xad]", "", plain(str(text))).replace("–", "-").lower()


def as_printed(text):
    for theirs, printed in OTHERWISE.items():
        text = str(text).replace(theirs, printed)
    return bare(text)


def test_there_are_eighteen_and_thirteen_sheets():
    assert [sheet.page for sheet in SHEETS_2006] == [f"A1.{page}" for page in range(3, 21)]
    assert len(SHEETS_1996) == 13


@needs_shared
@pytest.mark.parametrize("index", range(18), ids=[sheet.tab for sheet in SHEETS_2006])
def test_2006_header_letters_headings_formulas_and_footnotes_are_the_ipccs(index):
    book = CalamineWorkbook.from_path(SHARED / "real" / "IPCC2006_worksheets_4_Waste.xls")
    theirs = book.get_sheet_by_index(index, load_merged_cells=False).to_python(False)
    ours = SHEETS_2006[index]
    header = ["".join(map(as_printed, theirs[row])) for row in range(1, 5)]
    assert header == [bare(name + text) for name, text in ours.header.items()]
    assert "".join(map(bare, theirs[5])) == bare("".join(ours.step.values()))
    letters = {text.strip(): at for at, text in enumerate(theirs[6]) if text}
    assert list(letters) == [column.id for column in ours.lettered]
    for column in ours.lettered:
        found = "".join(as_printed(row[letters[column.id]]) for row in theirs[7:13])
        parts = (column.heading, column.symbol, column.unit, column.printed, column.placeholder)
        assert found == bare("".join(parts)), column.id
    notes = [text for text, *_ in theirs[11:] if re.match(r"\d ", text)]
    assert list(map(as_printed, notes)) == list(map(bare, ours.footnotes))
    assert any(text.strip() == "Total" for text, *_ in theirs) == ours.has_total


@needs_shared
@pytest.mark.parametrize("sheet", SHEETS_1996, ids=lambda sheet: sheet.tab)
def test_1996_formulas_and_the_words_of_headings_stand_in_the_scan(sheet):
    text = (SHARED / "sources" / "1996-workbook-module6.txt").read_text(encoding="utf-8")
    forms = re.split(r"(?im)^\s*module\t+waste", text)[1:]
    scan = re.sub(r"\\times|×", "x", forms[SHEETS_1996.index(sheet)]).replace("I-D", "1-D")
    scan = bare(re.sub(r"</?su[bp]>|[$^{}]", "", scan))
    for column in sheet.across:
        assert "=" not in column.printed or bare(column.printed) in scan, column.id
    words = [word for column in sheet.across for word in plain(column.heading).split()]
    # The scan has lost the upper half of one row of headings, and garbles single words.
    legible = 0.4 if sheet.tab == "6-2 sheet 4" else 0.95
    assert sum(bare(word) in scan for word in words) >= legible * len(words)
