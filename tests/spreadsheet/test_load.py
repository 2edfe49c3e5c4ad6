import io

import openpyxl
import pytest

from tests.support.books import area, as_strict, at, edited, parts_of, with_rows, written, zipped
from tests.support.libreoffice import needs_libreoffice, recalculate
from wastesheets.core.errors import InputError
from wastesheets.spreadsheet.cells import ErrorValue, ListObject
from wastesheets.spreadsheet.formula.tokens import shifted
from wastesheets.spreadsheet.load import load_book

COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


def load(data):
    return load_book(data, "book.xlsx")


def everything(workbook, sheet):
    workbook.add_chartsheet("Chart").set_chart(chart := workbook.add_chart({"type": "line"}))
    chart.add_series({"values": "=S!$A$1:$A$2"})
    other = workbook.add_worksheet("Ünï's")
    other.hide()
    other.add_table("B2:C5", {"name": "Plants", "total_row": True})
    sheet.write_row("A1", [3, "NO", True])
    sheet.write_formula("A2", "=A1*2", None, 6)
    sheet.merge_range("A4:B5", "wide")
    sheet.set_row(6, options={"hidden": True})
    workbook.define_name("Bo", "=0.6")
    workbook.define_name("'Ünï''s'!Local", "=S!$A$1")
    workbook.set_calc_mode("manual")
    workbook.set_custom_property("Wastesheets format", 3)


def test_reads_values_formulas_and_structure():
    book = load(written(everything))
    assert list(book.tabs) == ["S", "Ünï's"]
    assert [book.values[at(a)] for a in ("A1", "B1", "C1", "A2")] == [3, "NO", True, 6]
    assert type(book.values[at("A1")]) is float
    assert book.formulas == {at("A2"): "A1*2"}
    assert (book.tabs["S"].merged, book.tabs["S"].hidden_rows) == ([area("A4:B5")], {7})
    assert book.names == {("", "bo"): "0.6", ("Ünï's", "local"): "S!$A$1"}
    assert book.lists == {"plants": ListObject(area("Ünï's!B2:C5"), ("Column1", "Column2"), 1, 1)}
    assert (book.manual_calculation, book.format_version) == (True, 3)


def test_strict_open_xml_macros_and_templates_read_the_same():
    data = written(everything)
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
    macros = edited(data, kind, "application/vnd.ms-excel.sheet.macroEnabled.main+xml")
    template = edited(data, "sheet.main+xml", "template.main+xml")
    assert load(data) == load(as_strict(data)) == load(macros) == load(template)


@needs_libreoffice
def test_reads_what_libreoffice_saves(tmp_path):
    (path := tmp_path / "book.xlsx").write_bytes(written(everything))
    book = load(recalculate([path], tmp_path / "out")[0].read_bytes())
    assert (book.values[at("A2")], book.formulas[at("A2")], book.format_version) == (6, "A1*2", 3)


@pytest.mark.parametrize(("stamp", "version"), [(2.0, 2), ("2", 2), (2.5, None), ("new", None)])
def test_the_format_stamp_is_a_whole_number(stamp, version):
    data = written(lambda book, _: book.set_custom_property("Wastesheets format", stamp))
    assert load(data).format_version == version


def test_a_formula_from_openpyxl_has_no_stored_result():
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    workbook.active.title, workbook.active["A1"] = "S", "=1+1"
    workbook.save(stream)
    book = load(stream.getvalue())
    assert (book.formulas, book.values) == ({at("A1"): "1+1"}, {})


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ('t="str"><f>""</f><v></v>', ""),
        ('t="str"><f>""</f>', None),
        ('s="1">', None),
        ('t="e"><v>#DIV/0!</v>', ErrorValue("#DIV/0!")),
        ("><v>NaN</v>", ErrorValue("#NUM!")),
        ('t="b"><v>0</v>', False),
        ('t="d"><v>2020-01-01T12:00:00Z</v>', 43831.5),
        ('t="d"><v>06:00:00</v>', 0.25),
        ('t="s"><v>0</v>', "CH4"),
        ('t="inlineStr"><is><t>a_x000D_b _x005F_x0041_</t></is>', "a\rb _x0041_"),
        ('t="inlineStr"><is><t>_xD83D__xDE00_</t></is>', "\U0001f600"),
    ],
)
def test_each_kind_of_cell(cell, value):
    rich = "<si><r><t>CH</t></r><r><t>4</t></r><rPh><t>メタン</t></rPh></si>"
    found = load(with_rows(f'<row r="1"><c r="A1" {cell}</c></row>', rich)).values
    assert found == ({} if value is None else {at("A1"): value})


def test_cells_without_addresses_follow_each_other():
    rows = '<row/><row><c s="1"/><c><v>1</v></c><c r="E2" s="1"/><c><v>2</v></c></row>'
    book = load(with_rows(rows, before='<dimension ref="A1"/>'))
    assert book.values == {at("B2"): 1, at("F2"): 2}


def test_formatting_alone_leaves_no_trace():
    empty = "".join(f'<row r="{n}" s="1"><c r="A{n}" s="1"/></row>' for n in range(2, 50_000))
    far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    assert load(with_rows(empty + far)).values == {at("XFD1048576"): 1}


def test_shared_and_array_formulas_reach_every_cell():
    book = load(
        with_rows(
            '<row r="1"><c r="B1"><f t="shared" si="0" ref="B1:C2">A1+$A$1</f></c>'
            '<c r="D1"><f t="array" ref="D1:D2">A1:A2*2</f><v>2</v></c></row>'
            '<row r="2"><c r="C2"><f t="shared" si="0"/></c><c r="D2"><v>4</v></c></row>'
        )
    )
    assert (book.formulas[at("C2")], book.formulas[at("D2")]) == ("B2+$A$1", "A1:A2*2")
    assert book.arrays == {at("D1"): area("D1:D2"), at("D2"): area("D1:D2")}


def test_an_array_that_claims_the_whole_grid_is_not_spread_over_it():
    rows = '<row r="1"><c r="A1"><f t="array" ref="A1:XFD1048576">1</f></c></row>'
    assert list(load(with_rows(rows)).formulas) == [at("A1")]


@pytest.mark.parametrize(
    ("formula", "moved"),
    [
        ("SUM($A1:B$2,C:C,3:3)", "SUM($A2:C$2,D:D,4:4)"),
        ("LOG10(A1)+1E5+GWP_CH4+B0x", "LOG10(B2)+1E5+GWP_CH4+B0x"),
        ("'A1 B2'!A1&\"A1\"&Q1!A1", "'A1 B2'!B2&\"A1\"&Q1!B2"),
        ("Plants[[#This Row],[CH4]]*A1", "Plants[[#This Row],[CH4]]*B2"),
    ],
)
def test_only_relative_references_move(formula, moved):
    assert shifted(formula, 1, 1) == moved


SOUND = with_rows('<row r="1"><c r="A1"><v>1</v></c></row>')


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "is empty"),
        (SOUND[:-40], "damaged"),
        (with_rows("<row>"), "damaged"),
        (with_rows('<row><c t="s"><v>7</v></c></row>'), "damaged"),
        (with_rows("<row><c><v>1,5</v></c></row>"), "damaged"),
        (zipped({k: v for k, v in parts_of(SOUND).items() if "sheet1" not in k}), "damaged"),
        (COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "password"),
        (COMPOUND_FILE, "damaged"),
        (zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}), "damaged"),
        (b"year;CH4\n2022;1,5\n", "not an Excel workbook"),
        (zipped({"notes.txt": "x"}), "not a workbook"),
        (
            edited(SOUND, "<worksheet ", '<!DOCTYPE w [<!ENTITY e "1">]><worksheet '),
            "document type",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_file_is_refused_by_name(data, words):
    with pytest.raises(InputError, match=rf"^book\.xlsx .*{words}"):
        load(data)


def test_a_lock_file_is_named_as_one():
    with pytest.raises(InputError, match="lock file"):
        load_book(b"\x05Maria" + b" " * 159, "inbox/~$book.xlsx")
