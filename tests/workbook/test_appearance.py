"""What a compiler sees on the screen and on paper."""

import re
import shutil
import subprocess

import openpyxl
import pytest
import xlsxwriter

import wastesheets
from tests.support.libreoffice import displayed, needs_libreoffice, recalculate, to_pdf
from tests.support.workbooks import BLANK, ROOT, audited, edited, summary
from tests.workbook.test_template import TYPED, failing_checks, shown
from wastesheets.formsets.registry import form_set_names

ENGINE = ROOT / "engine"
TEMPLATES = [ROOT / "templates" / f"{name}.xlsx" for name in form_set_names()]
MORE_RECOVERED_THAN_MADE = """
format: 1
wastewater-2019:
  industries:
    - {sector: Starch, product_tonnes_per_year: 30000, wastewater_m3_per_tonne: 9,
       cod_kg_per_m3: 10}
  industrial_ch4_factors:
    - {treatment: Anaerobic reactor, bo_kg_ch4_per_kg_cod: 0.25, mcf_fraction: 0.8}
  industrial_ch4_emissions:
    - {sector: Starch, treatment: Anaerobic reactor, recovered_kg_ch4_per_year: 900000}
  ranges:
    - {input: industries.cod_kg_per_m3, minus_percent: 10, plus_percent: 20}
"""


@pytest.fixture(scope="module")
def negative(tmp_path_factory):
    folder = tmp_path_factory.mktemp("negative")
    (folder / "a.yaml").write_text(MORE_RECOVERED_THAN_MADE)
    with pytest.warns(wastesheets.WastesheetsWarning):
        return wastesheets.fill(folder / "a.yaml", folder / "a.xlsx")


@pytest.mark.slow
@needs_libreoffice
def test_a_negative_result_shows_its_sign(negative, tmp_path):
    # 30,000 t x 9 x 10 x 0.25 x 0.8 is 540,000 kg, and 900,000 kg are recovered.
    tabs = displayed(negative, tmp_path)
    assert tabs["4D2 CH4-3"][10][7] == "-0.36" and tabs["Front"][13][3] == "-0.3600"


@pytest.mark.slow
@needs_libreoffice
def test_every_number_format_shows_a_minus_sign(demo, tmp_path):
    source = "".join(path.read_text("utf-8") for path in ENGINE.rglob("*.py"))
    formats = set(re.findall(r'"([-+#,;]*0[-+#,;.0]*[#0])"', source))
    for book in map(openpyxl.load_workbook, [demo, *TEMPLATES]):
        formats |= {*book._number_formats}
        formats |= {s.numFmt.formatCode for s in book._differential_styles.styles if s.numFmt}
    formats = sorted(text for text in formats if re.search("[#0]", text))
    with xlsxwriter.Workbook(tmp_path / "formats.xlsx") as workbook:
        tab = workbook.add_worksheet("a")
        tab.set_column(0, 2, 30)
        for row, text in enumerate(formats):
            tab.write_row(
                row, 0, [-0.6, -36.5, -1234567], workbook.add_format({"num_format": text})
            )
    texts = [text for row in displayed(tmp_path / "formats.xlsx", tmp_path)["a"] for text in row]
    assert len(formats) > 10 and len(texts) == 3 * len(formats)
    assert [text for text in texts if not text.startswith("-")] == []


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
def test_a_small_figure_is_not_shown_as_nothing(demo, tmp_path):
    changes = {"4D2 CH4-1!B11": -0.25, "4D2 CH4-1!C11": 0.0000012}
    path = edited(demo, tmp_path / "small.xlsx", changes)
    # These formats are conditional, and LibreOffice applies them to a page but not to a CSV file.
    command = ["pdftotext", "-layout", "-f", "10", "-l", "11", to_pdf(path, tmp_path), "-"]
    assert re.search(r"-0\.25 +0\.0000012 ", subprocess.check_output(command, text=True))


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("name", ["demo", "waste-2006", "waste-1996", "landfill"])
def test_decimals_line_up_and_every_figure_fits(name, tmp_path):
    path = wastesheets.fill(ROOT / "examples" / f"{name}.yaml", tmp_path / "a.xlsx")
    book, uneven = openpyxl.load_workbook(path), []
    for tab, rows in displayed(path, tmp_path).items():
        if not book[tab].freeze_panes:
            continue
        edge = openpyxl.utils.range_boundaries(book[tab].print_area.rpartition("!")[2])[2]
        top = max(
            n for n, row in enumerate(book[tab]["A"], 1) if row.border.bottom.style == "double"
        )
        for n, column in enumerate(list(zip(*rows[top:], strict=True))[:edge], 1):
            figures = [text for text in column if re.fullmatch(r"-?[\d,]+(\.\d+)?", text)]
            # Only a figure that the column's format would round away has more digits.
            usual = [text for text in figures if not text.startswith("0.000")]
            letter = openpyxl.utils.get_column_letter(n)
            widths = (d for d in book[tab].column_dimensions.values() if d.min <= n <= d.max)
            is_even = len({len(text.partition(".")[2]) for text in usual}) <= 1
            if not is_even or max(map(len, figures), default=0) > next(widths).width:
                uneven.append((tab, letter, figures[:12]))
    assert uneven == []


@pytest.mark.parametrize("tab", ["4D1 CH4-2", "4D1 CH4-7", "4D1 N2O-4"])
def test_a_long_blank_sheet_shows_no_more_rows_than_a_page_holds(tab):
    sheet = openpyxl.load_workbook(BLANK)[tab]
    folded = sum(row.hidden for row in sheet.row_dimensions.values())
    assert folded == 21 and sheet.page_setup.fitToHeight == 0


@pytest.mark.slow
@needs_libreoffice
def test_a_folded_row_that_comes_into_use_fails_a_check(tmp_path):
    sixth = {"4D1 CH4-2!A26": "Stagnant sewer", "4D1 CH4-2!E26": 0.5, "4D1 CH4-2!E11": 0.5}
    sixth |= {"4D1 CH4-2!E27": 0, "4D1 CH4-2!E28": 0}
    values = shown(BLANK, tmp_path, TYPED | sixth)
    assert any("folded away" in line for line in failing_checks(values))
    assert "hidden-row" in dict(summary(audited(tmp_path / "changed.xlsx")))

    def unfold(workbook):
        for row in (row for tab in workbook for row in tab.row_dimensions.values()):
            row.hidden = False

    opened = edited(tmp_path / "changed.xlsx", tmp_path / "opened.xlsx", edit=unfold)
    (tmp_path / "out").mkdir()
    states = []
    for path in recalculate([tmp_path / "changed.xlsx", opened], tmp_path / "out"):
        lines = openpyxl.load_workbook(path, data_only=True)["Front"].values
        states += [line[7] for line in lines if "folded away" in str(line[0])]
    assert states == ["Rows to check", "OK"]


def test_only_the_working_columns_are_folded():
    sheet = openpyxl.load_workbook(BLANK)["4D2 CH4-3"]
    groups = [d for d in sheet.column_dimensions.values() if d.hidden and d.outlineLevel]
    folded = {sheet.cell(7, n).value for d in groups for n in range(d.min, d.max + 1)}
    assert folded == {
        "Row as written",
        "Name that later sheets look up",
        "1 if the row is treated effluent",
        "Share that counts towards the sector's whole",
        "Load in treatment, less sludge",
        "Load in treated effluent",
        "Notation keys in the total of F",
        "Has it moved?",
    }


def test_recovery_is_greyed_out_for_composting():
    sheet = openpyxl.load_workbook(ROOT / "templates" / "waste-2006.xlsx")["4B CH4"]
    rules = [r for f in sheet.conditional_formatting if "F11" in f.sqref for r in f.rules]
    greyed = [
        rule.formula for rule in rules if rule.dxf.fill and rule.dxf.fill.bgColor.rgb == "FFBFBFBF"
    ]
    assert greyed == [['LOOKUP("zzzz",A$10:A11)="Composting"']]


@pytest.mark.parametrize("path", TEMPLATES, ids=lambda path: path.stem)
def test_the_tabs_of_defaults_show_no_internal_names(path):
    book = openpyxl.load_workbook(path, data_only=True, read_only=True)
    tabs = [tab for tab in book if tab.title.startswith(("IPCC", "Choices"))]
    texts = {text for tab in tabs for row in tab.values for text in row if isinstance(text, str)}
    internal = re.compile(
        r"\w_\w|\b(ch4|n2o|ef|msw|swds|docf?|mcf|bod|cod)\b|^[a-z ]+ (1996|2006)$"
    )
    assert [text for text in texts if internal.search(text)] == []


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_an_uncertain_input_is_chosen_by_its_sheet_and_column(negative, tmp_path):
    shown_as = openpyxl.load_workbook(negative)["Uncertainty"]["A11"].value
    assert shown_as == "4D2 CH4 sheet 1 of 3, column C"
    assert (
        "industries.cod_kg_per_m3" in wastesheets.extract(negative, tmp_path / "a.yaml").read_text()
    )


@pytest.mark.slow
def test_an_edited_default_is_found_under_its_earlier_internal_name(tmp_path):
    stored = ROOT / "tests" / "stored" / "waste-2006-format-1.xlsx"
    rows = openpyxl.load_workbook(stored)["IPCC defaults"]["A"]
    cell = f"IPCC defaults!C{next(c.row for c in rows if c.value == 'biological n2o ef')}"
    assert ("default-edited", cell) in summary(
        audited(edited(stored, tmp_path / "a.xlsx", {cell: 7}))
    )
