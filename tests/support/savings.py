"""Ways to save a workbook that change nothing in it. Each takes and gives an .xlsx file's bytes."""

import re

from tests.support.books import as_strict, edited, parts_of, zipped

_MAIN_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"


def _in_parts(data, pattern, change, names=r"xl/worksheets/\w+\.xml", count=0):
    parts = parts_of(data)
    chosen = [name for name in parts if re.fullmatch(names, name)]
    changed = {name: re.sub(pattern, change, parts[name].decode(), count=count) for name in chosen}
    assert any(changed[name].encode() != parts[name] for name in chosen), pattern
    return zipped(parts | changed)


def with_a_small_declared_size(data):
    return _in_parts(data, r'<dimension ref="[^"]*"', '<dimension ref="A1"')


def with_numbers_shown_as_dates(data):
    return _in_parts(data, r'<xf numFmtId="\d+"', '<xf numFmtId="14"', "xl/styles.xml")


def with_styles_that_openpyxl_rejects(data):
    return _in_parts(data, r'<family val="\d+"', '<family val="34"', "xl/styles.xml")


def with_formatting_far_down(data, rows=range(1_040_000, 1_048_576)):
    empty = "".join(f'<row r="{n}" s="0" customFormat="1"><c r="A{n}" s="0"/></row>' for n in rows)
    return _in_parts(data, "</sheetData>", f"{empty}</sheetData>", r".*/sheet2\.xml")


def with_a_stray_far_cell(data):
    stray = '<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>x</t></is></c></row>'
    return _in_parts(data, "</sheetData>", f"{stray}</sheetData>", r".*/sheet3\.xml")


def with_a_filter(data):
    rule = '<customFilters><customFilter operator="notEqual" val=" "/></customFilters>'
    chosen = f'<autoFilter ref="A7:B9"><filterColumn colId="0">{rule}</filterColumn></autoFilter>'
    return _in_parts(data, "</sheetData>", f"</sheetData>{chosen}", r".*/sheet2\.xml")


def with_tabs_reversed(data):
    def reverse(match):
        return "<sheets>" + "".join(re.findall("<sheet [^>]*>", match[0])[::-1]) + "</sheets>"

    # Print areas and titles name their tab by its place.
    data = zipped(
        {
            name: re.sub(rb'<definedName name="_xlnm.*?</definedName>', b"", content)
            for name, content in parts_of(data).items()
        }
    )
    return _in_parts(data, "<sheets>.*</sheets>", reverse, "xl/workbook.xml")


def with_a_hidden_tab(data):
    return _in_parts(data, 'sheetId="2"', 'sheetId="2" state="hidden"', "xl/workbook.xml")


def with_tabs_renamed(data):
    tabs = re.findall('<sheet name="([^"]*)"', parts_of(data)["xl/workbook.xml"].decode())
    new = {tab: f"Лист é {number}" for number, tab in enumerate(tabs)}
    either = "|".join(map(re.escape, tabs))

    def rename(match):
        tab = new[match[1] or match[2] or match[3]]
        return f'<sheet name="{tab}"' if match[1] else f"'{tab}'!"

    pattern = rf"""<sheet name="({either})"|'({either})'!|\b({either})!"""
    return _in_parts(data, pattern, rename, r"xl/(workbook|worksheets/\w+|charts/\w+)\.xml")


def with_macros(data):
    data = edited(data, _MAIN_TYPE, "application/vnd.ms-excel.sheet.macroEnabled.main+xml")
    return zipped(parts_of(data) | {"xl/vbaProject.bin": b"\xd0\xcf\x11\xe0"})


def as_a_template(data):
    return edited(data, _MAIN_TYPE, _MAIN_TYPE.replace(".sheet.", ".template."))


def with_indented_xml(data):
    return _in_parts(data, r"(<(?:row|c|f|v)[ >])", r"\r\n  \1")


SAVINGS = (
    with_a_small_declared_size,
    with_numbers_shown_as_dates,
    with_styles_that_openpyxl_rejects,
    with_formatting_far_down,
    with_a_stray_far_cell,
    with_a_filter,
    with_tabs_reversed,
    with_a_hidden_tab,
    with_tabs_renamed,
    with_indented_xml,
    as_strict,
)
"""Any of these may be combined, in this order."""


def saved_in_every_way(data):
    for saving in SAVINGS:
        data = saving(data)
    return data
