"""Each sheet against the print. The clean sample was typed from the print without the product."""

import re
import shutil
import subprocess

import openpyxl
import pytest

from tests.support.workbooks import BLANK, CLEAN, SHARED, needs_shared
from wastesheets.forms.markup import plain
from wastesheets.formsets.registry import form_set

SHEETS = [sheet for sheet in form_set("wastewater-2019").sheets.values() if sheet.page]
CORRECTED = {
    "4D1 CH4-4!D7": "Fraction of organics removed in sludge",
    "4D1 CH4-5!D7": "Fraction of organics removed in treatment",
    "4D2 CH4-3!H9": "(Gg CH4/yr)",
    "4D1 N2O-1!F7": "Fraction of non-consumed protein",
    "4D1 N2O-3!B10": "Sheet 1 of 5",
    "4D1 N2O-4!F10": "Sheet 1 of 5",
}


@pytest.fixture(scope="module")
def blank():
    return openpyxl.load_workbook(BLANK)


@pytest.fixture(scope="module")
def typed():
    return openpyxl.load_workbook(CLEAN)


def bare(text):
    """Without spaces, kinds of dash, or a footnote's number."""
    squeezed = re.sub(r"\s", "", str(text or "")).replace("–", "-")
    return re.sub(r"(?<=[a-z)])[12]$", "", squeezed) if "of" not in squeezed[-4:] else squeezed


def test_there_are_twenty_sheets(typed):
    assert [sheet.tab for sheet in SHEETS] == typed.sheetnames and len(SHEETS) == 20


@pytest.mark.parametrize("tab", [sheet.tab for sheet in SHEETS])
def test_header_letters_headings_symbols_units_and_formulas_are_as_printed(tab, blank, typed):
    ours, theirs = blank[tab], typed[tab]
    for column in range(1, theirs.max_column + 1):
        # The print sets a conversion factor anywhere between the symbol's row and the unit's.
        for rows in ([1], [2], [3], [4], [5], [6], [7], [8, 9], [10]):
            cells = [theirs.cell(row, column) for row in rows]
            expected = [CORRECTED.get(f"{tab}!{cell.coordinate}", cell.value) for cell in cells]
            found = [ours[cell.coordinate].value for cell in cells]
            assert "".join(map(bare, found)) == "".join(map(bare, expected)), cells


@pytest.mark.parametrize("reference", CORRECTED)
def test_a_correction_has_a_note_with_the_printed_wording(reference, blank, typed):
    tab, address = reference.split("!")
    assert bare(typed[tab][address].value) in bare(blank[tab][address].comment.text)


@needs_shared
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.tab)
def test_footnotes_closing_row_and_total_are_those_of_the_page(sheet):
    number = sheet.page.removeprefix("A2.")
    pdf = SHARED / "ipcc" / "19R_V5_x_An2_Worksheets.pdf"
    command = ["pdftotext", "-layout", "-f", number, "-l", number, pdf, "-"]
    page = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    assert all(bare(plain(note)) in bare(page) for note in sheet.footnotes)
    assert len(re.findall(r"(?m)^\s*[12]\n\s*[A-Zg].*[.r]$", page)) == len(sheet.footnotes)
    assert re.findall(r"[Aa]dd as needed", page) == ([sheet.closing] if sheet.closing else [])
    assert bool(re.search(r"(?m)^\s*Total$", page)) == sheet.has_total
