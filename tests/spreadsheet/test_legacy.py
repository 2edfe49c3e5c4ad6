"""Reading .xls and .ods files, with LibreOffice and without."""

import os
import struct
import subprocess
import sys
import tempfile
import time

import pytest

from tests.support.books import area, at, edited, parts_of, written, zipped
from tests.support.libreoffice import _convert, needs_libreoffice
from tests.support.workbooks import SHARED, needs_shared
from wastesheets.core import limits
from wastesheets.core.errors import InputError
from wastesheets.spreadsheet import libreoffice
from wastesheets.spreadsheet.cells import ErrorValue
from wastesheets.spreadsheet.evaluate.evaluator import Evaluator
from wastesheets.spreadsheet.load import load_book
from wastesheets.spreadsheet.references import Formulas

SPREADSHEET = "application/vnd.oasis.opendocument.spreadsheet"
DATES = {"B3": 43831.5, "B4": 0.6, "B5": -3.5, "B6": 60.0, "B7": 5_000_000.0}
DURATIONS = {"B8": 0.25, "B9": 1.75, "B10": -1.5}
TYPED = {"C3": 3.0, "C4": "NO", "C5": True, "C6": " two  spaces\nand #N/A", "C7": "#N/A"}
RESULTS = {
    "D3": ("C3*411.5", 1234.5),
    "D4": ("1/0", ErrorValue("#DIV/0!")),
    "D5": ("NA()", ErrorValue("#N/A")),
    "D6": ('""', ""),
    "D7": ('"a"&C3', "a3"),
    "D8": ("C3>5", False),
}
STALE = 99.5
STORED = DATES | DURATIONS | TYPED | {a: result for a, (_, result) in RESULTS.items()}
STORED |= {"D3": STALE, "B12": "wide", "Ünï's!A1": 1.0}

needs_sh = pytest.mark.skipif(sys.platform == "win32", reason="The stub is a shell script")


def everything(workbook, sheet):
    for cells, shown in ((DATES, "yyyy-mm-dd"), (DURATIONS, "[hh]:mm"), (TYPED, "General")):
        for address, value in cells.items():
            style = None if shown == "General" else workbook.add_format({"num_format": shown})
            sheet.write(address, value, style)
    for address, (formula, _) in RESULTS.items():
        sheet.write_formula(address, formula)
    sheet.write_comment("C4", "A comment is no part of the text")
    sheet.merge_range("B12:C13", "wide")
    sheet.set_row(6, options={"hidden": True})
    workbook.add_worksheet("Ünï's").write("A1", 1)
    workbook.define_name("Bo", "=S!$C$3")
    workbook.set_custom_property("Wastesheets format", 3)


def replaced(data, old, new):
    assert old in data
    return data.replace(old, new)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """The same workbook in both formats, calculated manually and with one stale result."""
    folder = tmp_path_factory.mktemp("legacy")
    (source := folder / "book.xlsx").write_bytes(written(everything))
    xls, ods = (_convert([source], folder, kind)[0].read_bytes() for kind in ("xls", "ods"))
    xls = replaced(xls, struct.pack("<d", 1234.5), struct.pack("<d", STALE))
    # LibreOffice writes no CalcMode record, so one takes the place of RefMode.
    count, mode, ref_mode = map(bytes.fromhex, ("0c0002006400", "0d0002000000", "0f0002000100"))
    xls = replaced(xls, count + ref_mode, mode + count)
    ods = edited(ods, "1234.5", str(STALE))
    setting = '"AutoCalculate" config:type="boolean">'
    return {"xls": xls, "ods": edited(ods, f"{setting}true", f"{setting}false")}


@pytest.fixture
def stub(tmp_path, monkeypatch):
    """Hide LibreOffice. Calling the fixture puts a shell script in its place."""
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(libreoffice, "_usual_places", list)

    def install(script):
        (tmp_path / "libreoffice").write_text(f"#!/bin/sh\nPATH={os.defpath}\n{script}\n")
        (tmp_path / "libreoffice").chmod(0o755)

    return install


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    (folder := tmp_path / "scratch é").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def load(data):
    return load_book(data, "book.xlsx")


def typed(values):
    return {cell: (type(value), value) for cell, value in values.items()}


def table(name, rows):
    return f'<table:table table:name="{name}">{rows}</table:table>'


def row(cells, repeats=1):
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def number(value, attributes=""):
    return f'<table:table-cell office:value-type="float" office:value="{value}" {attributes}/>'


def ods_of(body, in_manifest=""):
    odf = "urn:oasis:names:tc:opendocument:xmlns"
    spaces = " ".join(f'xmlns:{n}="{odf}:{n}:1.0"' for n in ("office", "table", "text"))
    entry = '<manifest:file-entry manifest:full-path="{}" manifest:media-type="{}"/>'.format
    return zipped(
        {
            "mimetype": SPREADSHEET,
            "META-INF/manifest.xml": f'<manifest:manifest xmlns:manifest="{odf}:manifest:1.0">'
            f"{entry('/', SPREADSHEET)}{entry('content.xml', 'text/xml')}{in_manifest}"
            "</manifest:manifest>",
            "content.xml": f'<office:document-content {spaces} xmlns:of="{odf}:of:1.2" '
            'xmlns:xlink="http://www.w3.org/1999/xlink">'
            f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body>"
            "</office:document-content>",
        }
    )


ONE_CELL = ods_of(table("S", row(number(1))))
FAR_CELL = ods_of(
    table("S", row("<table:table-cell/>", 999_999) + row("<table:table-cell/>" * 25 + number(2)))
)


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_formulas_come_from_libreoffice_and_values_from_the_original(saved, kind, scratch):
    book = load(saved[kind])
    assert typed(book.values) == typed({at(a): value for a, value in STORED.items()})
    assert book.formulas == {at(a): formula for a, (formula, _) in RESULTS.items()}
    assert (book.tabs["S"].merged, book.tabs["S"].hidden_rows) == ([area("B12:C13")], {7})
    assert book.names == {("", "bo"): "S!$C$3"}
    assert (book.manual_calculation, book.format_version, book.formulas_unread) == (True, 3, "")
    assert load(book.converted).formulas.items() >= book.formulas.items()
    assert not list(scratch.iterdir())


@needs_libreoffice
@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_without_libreoffice_the_values_are_the_same(saved, kind, stub, capfd):
    book = load(saved[kind])
    assert typed(book.values) == typed({at(a): value for a, value in STORED.items()})
    assert (book.tabs["S"].merged, book.manual_calculation) == ([area("B12:C13")], True)
    assert (book.formulas, book.converted) == ({}, None)
    assert book.formulas_unread == "LibreOffice is not installed"
    assert capfd.readouterr() == ("", "")


@needs_libreoffice
def test_values_follow_a_renamed_tab_and_a_link_keeps_its_stored_value(tmp_path):
    (other := tmp_path / "other.ods").write_bytes(ONE_CELL)
    name, link = "A name that is far too long for a tab in Excel", f"'{other.as_uri()}'#"
    source = f'<table:table-source xlink:href="{other.as_uri()}" table:table-name="S" '
    source += 'table:mode="copy-results-only"/>'
    linked = number(7, f'table:formula="of:=[{link}$S.A1]"')
    book = load(
        ods_of(table(name, row(number(5) + linked)) + table(f"{link}S", source + row(number(7))))
    )
    (tab,) = book.tabs
    assert name.startswith(tab)
    assert book.values == load(book.converted).values == {at(f"{tab}!A1"): 5, at(f"{tab}!B1"): 7}


@needs_libreoffice
def test_a_stray_far_cell_is_left_to_libreoffice(monkeypatch):
    monkeypatch.setattr("wastesheets.spreadsheet.ods.MAX_SPANNED_CELLS", 0)
    assert load(ONE_CELL).values == {at("A1"): 1}


def test_an_ods_with_precision_as_shown_is_known_by_it(stub):
    settings = '<table:calculation-settings table:precision-as-shown="true"/>'
    assert load(ods_of(settings + table("S", row(number(1))))).precision_as_displayed
    assert not load(ONE_CELL).precision_as_displayed


def test_repeats_dates_from_1904_and_the_errors_of_other_programs(stub):
    settings = '<table:null-date table:date-value="1904-01-01"/>'
    cells = (
        '<table:table-cell office:value-type="date" office:date-value="1904-01-03"/>'
        '<table:table-cell office:value-type="error" table:number-columns-repeated="2">'
        "<text:p>Err:502</text:p></table:table-cell>"
        '<table:table-cell office:value-type="float" office:value="0">'
        '<text:p>#REF!</text:p></table:table-cell><table:table-cell table:formula="of:=1"/>'
    )
    settings = f"<table:calculation-settings>{settings}</table:calculation-settings>"
    book = load(ods_of(settings + table("S", row(cells, 2))))
    line = [2, ErrorValue("#VALUE!"), ErrorValue("#VALUE!"), ErrorValue("#REF!")]
    assert (list(book.values.values()), book.dates_from_1904) == (line * 2, True)


@needs_sh
@pytest.mark.parametrize(
    "script",
    ["exit 1", "exit 0", 'echo junk > "$TMPDIR/book.xlsx"'],
    ids=["fails", "idles", "junk"],
)
def test_a_failed_conversion_leaves_the_values(stub, scratch, script):
    stub(script)
    book = load(ONE_CELL)
    assert (book.values, book.converted) == ({at("A1"): 1}, None)
    assert book.formulas_unread == "LibreOffice could not convert it"
    assert not list(scratch.iterdir())


@needs_sh
def test_a_hung_conversion_is_killed_with_its_children(stub, scratch, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "LIBREOFFICE_SECONDS", 0.5)
    beats = tmp_path / "beats"
    stub(f"(trap '' TERM; for n in $(seq 400); do echo >> '{beats}'; sleep 0.05; done) & wait")
    assert "within 0.5 seconds" in load(ONE_CELL).formulas_unread
    time.sleep(0.1)
    count = beats.stat().st_size
    time.sleep(0.3)
    assert (beats.stat().st_size, list(scratch.iterdir())) == (count, [])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (ONE_CELL[:-40], "damaged"),
        (ods_of(""), "damaged"),
        (ods_of("<table:table>"), "damaged"),
        (ods_of(table("S", row(number("1,5")))), "damaged"),
        (ods_of(table("S", row(number(1), -1))), "damaged"),
        (ods_of("", "<manifest:encryption-data/>"), "password"),
        (zipped(parts_of(ONE_CELL) | {"mimetype": SPREADSHEET[:-11] + "text"}), "not a workbook"),
        (edited(ONE_CELL, "<office:document-c", "<!DOCTYPE d><office:document-c"), "document type"),
        (FAR_CELL, 'far from the others on its tab "S"'),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_ods_is_refused_by_name(data, words, stub):
    with pytest.raises(InputError, match=rf"^book\.xlsx .*{words}"):
        load(data)


def test_a_rust_panic_is_a_damaged_file(monkeypatch):
    def panic(*_):
        raise type("PanicException", (BaseException,), {})

    monkeypatch.setattr("wastesheets.spreadsheet.ods._read", panic)
    with pytest.raises(InputError, match="damaged"):
        load(ONE_CELL)


def cut_short(xls):
    return xls[: len(xls) // 2]


def as_word_file(xls):
    return replaced(xls, "Workbook".encode("utf-16-le"), "Document".encode("utf-16-le"))


def with_password(xls):
    """A FilePass record takes the place of InterfaceHdr, which comes first."""
    return replaced(xls, bytes.fromhex("e1000200b004"), bytes.fromhex("2f000200b004"))


def with_looping_sectors(xls):
    start = 512 * (1 + struct.unpack_from("<i", xls, 60)[0])
    return xls[:start] + bytes(4) + xls[start + 4 :]


@needs_libreoffice
@pytest.mark.parametrize(
    ("change", "words"),
    [
        (cut_short, "damaged"),
        (as_word_file, "not a workbook"),
        (with_password, "password"),
        (with_looping_sectors, "damaged"),
    ],
)
def test_an_unreadable_xls_is_refused_by_name(saved, change, words):
    with pytest.raises(InputError, match=rf"^book\.xlsx .*{words}"):
        load(change(saved["xls"]))


def test_the_readers_are_imported_only_when_needed():
    check = (
        "import sys, wastesheets.spreadsheet.load;"
        "print({'olefile', 'python_calamine'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", check], text=True).strip() == "set()"


@pytest.mark.slow
@needs_shared
@needs_libreoffice
@pytest.mark.parametrize("name", ["IPCC_Waste_Model_2006.xls", "19R_V5_Waste_Model.xls"])
def test_the_evaluator_reproduces_the_ipcc_waste_model(name):
    book = load_book((SHARED / "real" / name).read_bytes(), name)
    evaluator = Evaluator(book, Formulas(book))
    values = evaluator.values()
    assert len(book.formulas) > 13_000
    assert not evaluator.unevaluated
    assert values == {
        cell: pytest.approx(value, rel=1e-9) if isinstance(value, float) else value
        for cell, value in book.values.items()
    }
    assert not book.manual_calculation
