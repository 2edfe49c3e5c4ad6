import io
import re

import openpyxl
import pytest
from lxml import etree
from openpyxl.comments import Comment
from openpyxl.styles import Font
from PIL import Image

from tests.support.books import LINKS, as_strict, at, edited, parts_of, with_rows, written, zipped
from tests.support.libreoffice import needs_libreoffice, recalculate, to_pdf
from wastesheets.core.errors import InputError
from wastesheets.spreadsheet.cells import ErrorValue
from wastesheets.spreadsheet.load import load_book
from wastesheets.spreadsheet.package import Package
from wastesheets.spreadsheet.patch.copy import Link, Mark, NewSheet, patched

SHEET = "xl/worksheets/sheet1.xml"
ROWS = [[Link("B1", at("B1")), 1.5], ["=1+1", None], ["a\x00<b>\ud800 _x0041_", float("nan")]]
CHANGES = {
    "formulas": {at("B1"): "A1*3", at("D9"): "B1+1"},
    "results": {at("B1"): 6.0, at("D9"): 7.0},
    "marks": {at("A1"): Mark("#FFC7CE", "Too low <&>"), at("B1"): Mark("FFEB9C", "Restored")},
    "sheet": NewSheet("Findings", ["Where", "Gg"], [20, 10], ROWS),
}


def rich(workbook, sheet):
    sheet.write("A1", 2, workbook.add_format({"bold": True, "num_format": "0.0"}))
    sheet.write("B1", 99)
    sheet.write_comment("A1", "From the census")
    sheet.data_validation("A1", {"validate": "decimal", "criteria": ">", "value": 0})
    sheet.add_table("F1:G3")
    sheet.print_area("A1:G9")
    sheet.insert_chart("A12", chart := workbook.add_chart({"type": "line"}))
    chart.add_series({"values": "=S!$A$1:$B$1"})
    Image.new("RGB", (4, 4)).save(picture := io.BytesIO(), "PNG")
    sheet.insert_image("J1", "logo.png", {"image_data": picture})
    workbook.add_worksheet("Other").write_comment("A1", "Untouched")
    workbook.set_calc_mode("manual")


def from_openpyxl():
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    sheet = workbook.active
    sheet.title, sheet["A1"], sheet["B1"], sheet.print_area = "S", 2, 99, "A1:G9"
    sheet["A1"].font, sheet["A1"].number_format = Font(bold=True), "0.0"
    sheet["A1"].comment = Comment("From the census", "Maria")
    workbook.save(stream)
    return stream.getvalue()


def resaved(data, folder):
    (path := folder / "book.xlsx").write_bytes(data)
    return recalculate([path], folder / "out")[0].read_bytes()


@pytest.fixture(
    scope="module",
    params=["xlsxwriter", "openpyxl", pytest.param("libreoffice", marks=needs_libreoffice)],
)
def original(request, tmp_path_factory):
    data = from_openpyxl() if request.param == "openpyxl" else written(rich)
    return (
        resaved(data, tmp_path_factory.mktemp("saved")) if request.param == "libreoffice" else data
    )


def patch(data, **changes):
    """Patch, and check what Excel checks of a package."""
    result = patched(data, "book.xlsx", **changes)
    package, parts = Package(result.data, "copy"), parts_of(result.data)
    types = etree.fromstring(parts["[Content_Types].xml"])
    named = [entry.get("PartName")[1:] for entry in types.iterfind("{*}Override")]
    extensions = {entry.get("Extension") for entry in types.iterfind("{*}Default")} - {"xml"}
    assert len(named) == len(set(named)) and set(named) <= set(parts)
    for part in parts.keys() - parts_of(data).keys():
        assert part in named or part.rpartition(".")[2] in extensions
        etree.fromstring(parts[part])
    assert all(
        link.part in package for part in ["", *parts] for link in package.relationships(part)
    )
    return result


def opened(result):
    return openpyxl.load_workbook(io.BytesIO(result.data))


def loaded(result):
    return load_book(result.data, "copy")


def tags(result, part):
    return [etree.QName(e).localname for e in etree.fromstring(parts_of(result.data)[part])]


def test_formulas_and_results_are_set(original):
    result = patch(original, **CHANGES)
    book = loaded(result)
    assert book.formulas == CHANGES["formulas"]
    assert (book.values[at("B1")], book.values[at("D9")]) == (6, 7)
    assert not book.manual_calculation and opened(result).calculation.fullCalcOnLoad
    assert (result.lost, result.suffix) == ([], ".xlsx")


def test_a_mark_keeps_the_style_and_the_note_that_were_there(original):
    sheet = opened(patch(original, **CHANGES))["S"]
    cell = sheet["A1"]
    assert (cell.fill.fgColor.rgb, cell.font.b, cell.number_format) == ("FFFFC7CE", True, "0.0")
    assert cell.comment.text == "From the census\n\nToo low <&>"
    assert (sheet["B1"].comment.text, sheet["B1"].comment.author) == ("Restored", "Wastesheets")


def test_the_new_sheet_opens_first_and_alone(original):
    result = patch(original, **CHANGES)
    workbook = opened(result)
    sheet = workbook.active
    assert [tab.title for tab in workbook if tab.sheet_view.tabSelected] == [sheet.title]
    assert (workbook.sheetnames[0], sheet.freeze_panes, sheet["A1"].font.b) == (
        "Findings",
        "A2",
        True,
    )
    assert (sheet["A2"].hyperlink.location, sheet["B2"].value) == ("'S'!B1", 1.5)
    assert (sheet["A3"].data_type, sheet["A3"].alignment.wrap_text) == ("s", True)
    assert loaded(result).values[at("Findings!A4")] == "a\x00<b>\ufffd _x0041_"
    assert workbook["S"].print_area == "'S'!$A$1:$G$9"


def test_other_parts_are_kept_byte_for_byte(original):
    before, after = parts_of(original), parts_of(patch(original, **CHANGES).data)
    changed = {part for part in before if before[part] != after[part]}
    touched = r"Content_Types|workbook\.xml|styles|sheet1\.xml$|comments?1|(vmlD|commentsD)rawing1"
    assert [part for part in changed if not re.search(touched, part)] == []
    assert parts_of(patch(original).data) == before


def test_the_same_changes_give_the_same_bytes(original):
    reordered = CHANGES | {"marks": dict(reversed(CHANGES["marks"].items()))}
    assert patch(original, **CHANGES).data == patch(original, **reordered).data


@pytest.mark.slow(quick=1)
@needs_libreoffice
def test_libreoffice_recalculates_the_copy_and_sees_its_notes(original, tmp_path):
    data = resaved(patch(original, **CHANGES | {"results": {}}).data, tmp_path)
    workbook = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    assert (workbook["S"]["D9"].value, workbook["Findings"]["A3"].value) == (7, "=1+1")
    assert workbook["S"]["A1"].comment.text == "From the census\n\nToo low <&>"
    assert workbook["S"]["B1"].comment.text == "Restored"


@needs_libreoffice
def test_the_copy_prints(tmp_path):
    (path := tmp_path / "copy.xlsx").write_bytes(patch(written(rich), **CHANGES).data)
    assert to_pdf(path, tmp_path).read_bytes().startswith(b"%PDF")


def test_a_copy_can_be_patched_again():
    result = patch(patch(written(rich), **CHANGES).data, **CHANGES)
    assert list(loaded(result).tabs) == ["Findings (2)", "Findings", "S", "Other"]
    assert parts_of(result.data)["xl/drawings/vmlDrawing1.vml"].count(b"<v:shape ") == 2


def test_a_sheets_name_is_made_legal():
    sheet = NewSheet("'a/b: " + "x" * 40, [], [], [])
    assert next(iter(loaded(patch(with_rows(""), sheet=sheet)).tabs)) == "a b  " + "x" * 25


def test_new_elements_take_their_place_in_the_schemas_order():
    def fill(_, sheet):
        sheet.add_table("F1:G3")
        sheet.merge_range("A1:B2", "wide")

    data = edited(written(fill), '<calcPr calcId="124519" fullCalcOnLoad="1"/>', "<extLst/>")
    result = patch(data, formulas={at("D1"): "1"}, marks={at("B2"): Mark("#FF0000", "Merged")})
    assert tags(result, SHEET)[-3:] == ["pageMargins", "legacyDrawing", "tableParts"]
    assert tags(result, "xl/workbook.xml")[-3:] == ["sheets", "calcPr", "extLst"]
    assert b"".join(re.findall(rb'<c r="(\w)1"', parts_of(result.data)[SHEET])) == b"ADFG"
    assert opened(result)["S"]["A1"].comment.text == "Merged"


def test_a_long_note_gets_a_tall_box_beside_a_form_control():
    data = written(lambda _, sheet: sheet.insert_button("C3", {"caption": "Run"}))
    data = edited(data, "Run", "Run<br>")
    result = patch(data, marks={at("A1"): Mark("#FF0000", "word " * 200)})
    drawing = parts_of(result.data)["xl/drawings/vmlDrawing1.vml"].decode()
    assert "Run<br>" in drawing and "height:273pt" in drawing
    assert re.findall(r'id="_x0000_s(\d+)"', drawing) == ["1025", "1026"]


def test_a_new_cell_takes_its_columns_style():
    data = written(lambda book, sheet: sheet.set_column("B:B", 9, book.add_format({"bold": True})))
    assert opened(patch(data, formulas={at("B5"): "1"}))["S"]["B5"].font.b


def test_cells_without_addresses_stay_where_they_are():
    data = with_rows(
        '<row r="3"><c r="C3"><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row>'
    )
    book = loaded(patch(data, formulas={at("A1"): "1", at("A3"): "2"}))
    assert book.values == {at("C3"): 1, at("D3"): 2, at("A4"): 3}


def test_replacing_the_first_of_shared_formulas_keeps_the_others():
    data = with_rows(
        '<row r="1"><c r="B1"><f t="shared" si="0" ref="B1:B2">A1*2</f><v>2</v></c></row>'
        '<row r="2"><c r="B2"><f t="shared" si="0"/><v>4</v></c></row>'
    )
    book = loaded(patch(data, formulas={at("B1"): "5"}))
    assert (book.formulas, book.values) == ({at("B1"): "5", at("B2"): "A2*2"}, {at("B2"): 4})


def test_breaking_an_array_formula_is_reported():
    data = written(lambda _, sheet: sheet.write_array_formula("B1:B2", "{=A1:A2}", None, 3))
    result = patch(data, formulas={at("B2"): "5"})
    assert loaded(result).formulas == {at("B2"): "5"}
    assert "array formula in 'S'!B1:B2" in result.lost[0]
    assert patch(data, formulas={at("B1"): "4", at("B2"): "5"}).lost == []


@pytest.mark.parametrize("value", [1e-7, "", " NO\x0b", True, ErrorValue("#N/A"), None])
def test_each_kind_of_result_is_stored_for_formulas_only(value):
    data = written(lambda _, sheet: sheet.write_row("A1", ["=B1", 5]))
    values = loaded(patch(data, results={at("A1"): value, at("B1"): value})).values
    assert (values.get(at("A1")), values[at("B1")]) == (value, 5)


def with_part(data, source, kind, part, content):
    parts = parts_of(data)
    empty = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    link = f'<Relationship Id="{kind}" Type="{LINKS}/{kind}" Target="/{part}"/></Relationships>'
    parts[source] = parts.get(source, empty).replace(b"</Relationships>", b"") + link.encode()
    override = f'<Override PartName="/{part}" ContentType="application/xml"/></Types>'.encode()
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(b"</Types>", override)
    return zipped(parts | {part: content})


def test_the_calculation_chain_goes_and_macros_stay():
    links = "xl/_rels/workbook.xml.rels"
    data = with_part(written(rich), links, "calcChain", "xl/calcChain.xml", "<calcChain/>")
    data = with_part(data, links, "vbaProject", "xl/vbaProject.bin", b"\x00macro")
    result = patch(edited(data, "sheet.main+xml", "sheet.macroEnabled.main+xml"), **CHANGES)
    parts = parts_of(result.data)
    assert "xl/calcChain.xml" not in parts
    assert (parts["xl/vbaProject.bin"], result.suffix) == (b"\x00macro", ".xlsm")


def test_a_signature_is_removed_and_reported():
    data = with_part(written(rich), "_rels/.rels", "origin", "_xmlsignatures/origin.sigs", "")
    links = "_xmlsignatures/_rels/origin.sigs.rels"
    data = with_part(data, links, "signature", "_xmlsignatures/sig1.xml", "<Signature/>")
    result = patch(data, **CHANGES)
    assert "digital signature" in result.lost[0]
    assert not any("signatures" in part for part in parts_of(result.data))
    assert patch(data).lost == []


def test_a_threaded_comment_gets_a_reply():
    thread = '<ThreadedComments><threadedComment ref="A1" id="{1}"/></ThreadedComments>'
    links = "xl/worksheets/_rels/sheet1.xml.rels"
    data = with_part(written(rich), links, "threadedComment", "xl/thread.xml", thread)
    data = with_part(data, "xl/_rels/workbook.xml.rels", "person", "xl/people.xml", "<personList/>")
    parts = parts_of(patch(data, **CHANGES).data)
    _, reply = etree.fromstring(parts["xl/thread.xml"])
    assert (reply.get("parentId"), reply.findtext("text")) == ("{1}", "Too low <&>")
    assert reply.get("personId").encode() in parts["xl/people.xml"]


def test_strict_open_xml_stays_strict():
    result = patch(as_strict(written(rich)), **CHANGES)
    assert loaded(result) == loaded(patch(written(rich), **CHANGES))
    assert b"schemas.openxmlformats.org/spreadsheetml" not in b"".join(
        parts_of(result.data).values()
    )


def test_a_workbook_without_styles_gets_them():
    parts = parts_of(with_rows(""))
    del parts["xl/styles.xml"]
    for part in ("[Content_Types].xml", "xl/_rels/workbook.xml.rels"):
        parts[part] = re.sub(rb"<[^<]*styles\.xml[^>]*>", b"", parts[part])
    assert opened(patch(zipped(parts), **CHANGES))["S"]["A1"].fill.fgColor.rgb == "FFFFC7CE"


def test_an_unreadable_file_or_a_missing_tab_is_refused():
    with pytest.raises(InputError, match=r"^book\.xlsx is empty"):
        patch(b"")
    with pytest.raises(InputError, match="no worksheet named 'Gone'"):
        patch(with_rows(""), formulas={at("Gone!A1"): "1"})
