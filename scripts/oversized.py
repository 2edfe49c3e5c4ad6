"""Files that are just past a limit. Each builder takes the limit's figure."""

import io
import struct
import zipfile
from collections.abc import Callable
from typing import NamedTuple

_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_ODF = "urn:oasis:names:tc:opendocument:xmlns"
_HEAD = "format: 1\nwastewater-2019:\n  regions:\n"


class Case(NamedTuple):
    limit: str
    suffix: str
    build: Callable[[int], bytes]


PAST_A_LIMIT: list[Case] = []


def past(limit, suffix=".xlsx"):
    def note(build):
        PAST_A_LIMIT.append(Case(limit, suffix, build))
        return build

    return note


def _zipped(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def _links(targets):
    links = (
        f'<Relationship Id="r{n}" Type="{_LINKS}/{kind}" Target="{target}"/>'
        for n, (kind, target) in enumerate(targets)
    )
    return f"<Relationships>{''.join(links)}</Relationships>"


def _xlsx(*sheets, strings="", names="", others=()):
    numbers = range(len(sheets))
    tabs = "".join(f'<sheet name="S{n}" r:id="r{n}"/>' for n in numbers)
    parts = {
        "_rels/.rels": _links([("officeDocument", "book.xml")]),
        "_rels/book.xml.rels": _links(
            [*(("worksheet", f"{n}.xml") for n in numbers), ("sharedStrings", "texts.xml")]
        ),
        "book.xml": f'<workbook {_MAIN} xmlns:r="{_LINKS}"><sheets>{tabs}</sheets>'
        f"<definedNames>{names}</definedNames></workbook>",
        "texts.xml": f"<sst {_MAIN}>{strings}</sst>",
    }
    for n, rows in enumerate(sheets):
        parts[f"{n}.xml"] = f"<worksheet {_MAIN}><sheetData>{rows}</sheetData></worksheet>"
    return _zipped(parts | dict(others))


def _ods(cell, rows=1, tabs=1):
    spaces = " ".join(f'xmlns:{n}="{_ODF}:{n}:1.0"' for n in ("office", "table", "text"))
    row = f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'
    tables = "".join(f'<table:table table:name="S{n}">{row}</table:table>' for n in range(tabs))
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>{tables}"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return _zipped({"mimetype": kind, "content.xml": content})


def _text_cell(text, columns=1):
    return (
        f'<table:table-cell office:value-type="string" table:number-columns-repeated="{columns}">'
        f"<text:p>{text}</text:p></table:table-cell>"
    )


def nested(levels):
    """A function with this many levels of others inside it."""
    return "ABS(" * (levels + 1) + "1" + ")" * (levels + 1)


@past("FILE_SIZE")
def a_large_file(most):
    return b"PK" + bytes(most)


@past("UNPACKED_SIZE")
def a_large_part(most):
    return _xlsx(" " * most)


@past("UNPACKED_SIZE")
def a_part_that_declares_a_small_size(most):
    data = _xlsx("", others={"picture.png": bytes(most + 7)})
    return data.replace(struct.pack("<I", most + 7), struct.pack("<I", 100))


@past("UNPACKED_SIZE")
def a_long_formula_shared_by_many_cells(most):
    first = f'<row><c><f t="shared" si="0">{"1+" * 4000}1</f></c></row>'
    return _xlsx(first + '<row><c><f t="shared" si="0"/></c></row>' * (most // 8000 + 1))


@past("UNPACKED_SIZE", ".ods")
def a_long_run_of_spaces(most):
    return _ods(_text_cell(f'<text:s text:c="{most}"/>'))


@past("UNPACKED_SIZE", ".ods")
def a_long_text_repeated(most):
    return _ods(_text_cell("a" * 30_000), most // 30_000 + 1)


@past("PARTS")
def many_parts(most):
    return _xlsx("", others={f"{n}.bin": "" for n in range(most)})


@past("XML_NODES")
def many_tags_in_a_small_part(most):
    return _xlsx("", names="<a/>" * most)


@past("XML_NODES")
def many_tags_in_a_row(most):
    return _xlsx(f"<row>{'<a/>' * 2 * most}</row>")


@past("SHEETS")
def many_sheets(most):
    return _xlsx(*[""] * (most + 1))


@past("SHEETS", ".ods")
def many_ods_sheets(most):
    return _ods(_text_cell("a"), tabs=most + 1)


@past("CELLS")
def many_cells(most):
    return _xlsx(*[f"<row>{'<c><v>1</v></c>' * 10}</row>" * (most // 20 + 1)] * 2)


@past("CELLS")
def many_texts(most):
    return _xlsx("", strings="<si><t>a</t></si>" * (most + 1))


@past("CELLS", ".ods")
def a_cell_repeated(most):
    return _ods(_text_cell("a", 100), most // 100 + 1)


@past("FORMULA_LENGTH")
def a_long_formula(most):
    return _xlsx(f"<row><c><f>{'1+' * (most // 2)}1</f></c></row>")


@past("FORMULA_NESTING")
def a_deep_formula(most):
    return _xlsx(f"<row><c><f>{nested(most + 1)}</f></c></row>")


@past("YAML_SIZE", ".yaml")
def a_large_inventory(most):
    return b"#" * (most + 1)


@past("YAML_SIZE", ".yaml")
def a_long_text_under_an_alias(most):
    return f"a: &a {'x' * (most // 100)}\nb: [{'*a, ' * 101}]".encode()


@past("YAML_VALUES", ".yaml")
def many_values(most):
    return (_HEAD + "  - {population: 1}\n" * (most // 2)).encode()


@past("YAML_VALUES", ".yaml")
def aliases_of_aliases(_):
    levels = (f"k{n + 1}: &k{n + 1} [{f'*k{n}, ' * 30}]" for n in range(8))
    return "\n".join(["k0: &k0 x", *levels]).encode()


@past("YAML_DEPTH", ".yaml")
def deep_brackets(_):
    return b"a: " + b"[" * 1_000_000


@past("YAML_ALIASES", ".yaml")
def many_aliases(most):
    return f"a: &a 1\nb: [{'*a, ' * (most + 1)}]".encode()
