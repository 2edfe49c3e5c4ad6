"""A label, source or file name never turns into a formula, markup or a terminal's command."""

import csv
import io
import json
import re
import sys

import lxml.html
import openpyxl
import pytest
from lxml import etree

import wastesheets
from tests.support.books import parts_of
from tests.support.industry import industry
from tests.support.libreoffice import needs_libreoffice, recalculate
from tests.support.small import SMALL_INVENTORIES, filled
from wastesheets.api.diff import diff
from wastesheets.api.export import export
from wastesheets.api.series import series
from wastesheets.inventory.yaml_file import parse_inventory
from wastesheets.spreadsheet.load import load_book

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

TEXT = '=EVIL("a")<evil x="1">&amp;[bold]{0}\x1b[31m\x9b\x07\x00\uffff _x0041_'
LABELS = [TEXT, "+EVIL()", "@EVIL()", "{=EVIL()}", "<r><evil/></r>", "-EVIL()", "http://a.invalid"]
NAME = "=EVIL() [bold]&amp;" + ("" if sys.platform == "win32" else "<evil>\x1b[31m")
NAME += "\udce9" if sys.platform == "linux" else ""  # A byte that is not UTF-8.


def assert_inert(path):
    {".xlsx": _workbook, ".html": _page, ".csv": _table}[path.suffix](path.read_bytes())


def _workbook(data):
    for name, content in parts_of(data).items():
        if name.endswith((".xml", ".rels", ".vml")):
            assert etree.fromstring(content).find(".//{*}evil") is None
            assert b'TargetMode="External"' not in content
    openpyxl.load_workbook(io.BytesIO(data))
    formulas = load_book(data, "a").formulas.values()
    assert not [f for f in formulas if "EVIL" in re.sub(r""""[^"]*"|'[^']*'""", "", f)]


def _page(data):
    page = lxml.html.fromstring(data)
    assert page.find(".//evil") is None and "<evil" in page.text_content()


def _table(data):
    text = data.decode("utf-8-sig").replace("\0", "")
    cells = [cell for row in csv.reader(io.StringIO(text, newline="")) for cell in row]
    assert "EVIL" in text and not [c for c in cells if "EVIL" in c and c[0] in "=+-@"]


def inventory_with(label, year=2020):
    quoted = json.dumps(label)
    text = SMALL_INVENTORIES["wastewater-2019"].replace("Starch", quoted)
    text = text.replace("cod_kg_per_m3: 10", f"cod_kg_per_m3: {year - 2010}, source: {quoted}")
    return text.replace("Kenya", f"{quoted}\nnotes: {quoted}").replace("2020", str(year))


@pytest.fixture(scope="module")
def ours(tmp_path_factory):
    rows = "".join(f"    - {{sector: {json.dumps(label)}}}\n" for label in LABELS[1:])
    text = inventory_with(TEXT).replace(
        "  industrial_ch4_factors", f"{rows}  industrial_ch4_factors"
    )
    return filled(text, tmp_path_factory.mktemp("ours"))


@pytest.fixture
def theirs(saved):
    def rename(workbook, _):
        workbook.add_worksheet("=EVIL()<evil>")

    changes = {"Load!A9": TEXT, "Net!A9": TEXT, "Net!H9": 7, "Load!G7": "Source", "Load!G9": TEXT}
    return saved(industry(changes, rename), f"{NAME}.xlsx")


def test_labels_come_back_from_our_workbook_unchanged(ours, tmp_path):
    assert_inert(ours)
    text = wastesheets.extract(ours, tmp_path / "a.yaml").read_bytes()
    inventory = parse_inventory(text, "a").inventory
    assert [row.sector for row in inventory.rows("industries")] == LABELS
    assert (inventory.country, inventory.rows("industries")[0].source) == (TEXT, TEXT)


@pytest.mark.slow
@needs_libreoffice
def test_libreoffice_opens_that_workbook_and_gets_its_total(ours, tmp_path):
    (again,) = recalculate([ours], tmp_path)
    # 30,000 t x 9 m3/t x 10 kg/m3 x 0.25 x 0.8
    assert wastesheets.audit(again).results["reported"].max() == pytest.approx(0.54)


@pytest.mark.parametrize(
    "arguments",
    [
        ("audit", "--report", "out.html"),
        ("audit", "--annotate", "out.xlsx"),
        ("repair", "-o", "out.xlsx"),
        ("explain", "-o", "out.html"),
        ("uncertainty", "--draws", "1000", "--report", "out.html"),
    ],
    ids=" ".join,
)
def test_files_and_messages(run, theirs, tmp_path, arguments):
    _, out, messages = run(arguments[0], theirs, *arguments[1:])
    assert_inert(tmp_path / arguments[-1])
    assert not re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f]", out + messages)


@pytest.mark.parametrize("command", ["audit", "explain"])
def test_results_in_each_format(run, theirs, command):
    out = run(command, theirs)[1]
    assert "[bold]{0}" in out and "\x1b" not in out and "\x9b" not in out
    _table(run(command, theirs.name, "--format", "csv")[1].encode())
    assert json.dumps(TEXT)[1:-1] in run(command, theirs, "--format", "json")[1]


def test_the_name_of_an_unreadable_file(run, saved):
    code, _, message = run("compute", saved(b"", f"{NAME}.xlsx"))
    assert code == 2 and "=EVIL() [bold]&amp;" in message and "\x1b" not in message


@pytest.mark.slow
@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_tables_of_several_files(run, saved, tmp_path, suffix):
    old, new = (saved(inventory_with(TEXT, y).encode(), f"{NAME}{y}.yaml") for y in (2020, 2021))
    diff(old, new, output=tmp_path / f"diff{suffix}")
    series(old, new, output=tmp_path / f"series{suffix}")
    export(old, to="crt" if suffix == ".xlsx" else "csv", output=tmp_path / f"export{suffix}")
    run("audit", old.name, new.name, "--report", "audit.html")
    assert_inert(tmp_path / "audit.html")
    for name in ("diff", "series", "export"):
        assert_inert(tmp_path / f"{name}{suffix}")
