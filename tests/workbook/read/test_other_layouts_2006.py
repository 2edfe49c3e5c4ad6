"""The IPCC's own file of the 2006 worksheets, in each state in which people leave it."""

import openpyxl
import pytest

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate, to_xls
from tests.support.workbooks import (
    CLEAN,
    CLEAN_TOTALS,
    SHARED,
    audited,
    edited,
    findings,
    impact,
    near,
    needs_shared,
    summary,
    totals,
)
from tests.support.workbooks import cells as named_by

pytestmark = [needs_shared, needs_libreoffice]

ORIGINAL = SHARED / "real" / "IPCC2006_worksheets_4_Waste.xls"
BIO, BIO_N2O = "4B_CH4 emissions", "4B_N2O emission"
BURNT, LIQUID = "4C1_CO2_Incineration", "4C1_CO2_fossil_liquid"
BURNT_CH4, BURNT_N2O = "4C1_CH4_Incineration", "4C1_N2O_Incineration"
AMOUNT, OPEN = "4C2_Amount_Waste_OpenBurned", "4C2_CO2_OpenBurning"
OPEN_CH4, OPEN_N2O = "4C2_CH4_OpenBurning", "4C2_N2O_OpenBurning"
TOW, EF = "4D1_TOW_DomesticWastewater", "4D1_CH4_EF_DomesticWastewater"
HOMES, NITROGEN, N2O = "4D1_CH4_Domestic_Wastewater", "4D1_N_effluent", "4D1_Indirect_N2O"
COD, COD_EF = "4D2_TOW_IndustryWastewater", "4D2_CH4_EF_IndustrialWastewater"
INDUSTRY = "4D2_CH4_Industrial_Wastewater"


def rows(tab, first, lines, *results):
    """Cells from a column on. In a formula, # is its own row."""
    return {
        f"{tab}!{chr(ord(first) + n)}{at}": value.replace("#", str(at)) if _is_sum(value) else value
        for at, line in lines.items()
        for n, value in enumerate((*line, *results))
        if value is not None
    }


def _is_sum(value):
    return str(value).startswith("=")


def homes(pathway, u, t, recovered=None):
    name, row = {"septic": ("Septic system", 12), "lagoon": ("Deep lagoon", 13)}[pathway]
    return name, u, t, f"='{EF}'!D{row}", f"='{TOW}'!E17", 5e6, recovered


_ = None
FILLED = {
    **rows(BIO, "B", {11: ("Food", 120, 4), 12: ("Garden", 30, 4), 16: ("Food", 50, 0.8)},
           "=C#*D#/1000", _, "=E#-F#"),
    **rows(BIO_N2O, "B", {11: ("Food", 120, 0.24), 12: ("Garden", 30, 0.24), 16: ("Food", 50, 0)},
           "=C#*D#/1000"),
    **rows(BURNT, "C", {13: (40, 1, 0.75, 1), 14: (15, 0.8, 0.5, 0.2), 22: (7, 0.9, 0.6, 0.4)},
           1, "=44/12", "=PRODUCT(C#:H#)"),
    f"{BURNT}!C12": 300,
    **rows(LIQUID, "B", {13: (3, 0.8, 1)}, "=44/12", "=B#*C#*D#*E#"),
    **rows(BURNT_CH4, "B", {12: (300, 6), 15: (7, 60)}, "=B#*C#*10^-6"),
    **rows(BURNT_N2O, "B", {11: (300, 50), 14: (7, 60)}, "=B#*C#*10^-6"),
    **rows(AMOUNT, "A", {12: ("North", 1_500_000, 0.35), 13: ("South", 3_500_000, 0.1)},
           0.57, 0.6, 365, "=B#*C#*D#*E#*F#/10^6"),
    **rows(OPEN, "C", {13: (f"='{AMOUNT}'!G17", 0.6, 0.45, 0.2, 0.58)},
           "=44/12", "=PRODUCT(C#:H#)"),
    **rows(OPEN_CH4, "B", {11: (f"='{AMOUNT}'!G17", 6500)}, "=B#*C#/1000000"),
    **rows(OPEN_N2O, "B", {11: (f"='{OPEN}'!C13*'{OPEN}'!D13", 150)}, "=B#*C#/1000000"),
    **rows(TOW, "A", {12: ("North", 1_500_000, 14.6, 1), 13: ("South", 3_500_000, 14.6, 1.25)},
           "=B#*C#*D#"),
    **rows(EF, "A", {12: ("Septic system", 0.6, 0.5), 13: ("Deep lagoon", 0.6, 0.8)}, "=B#*C#"),
    **rows(HOMES, "B", {12: homes("septic", 0.4, 1), 15: homes("septic", 0.6, 0.3),
                        16: homes("lagoon", 0.6, 0.7, 900_000)}, "=C#*D#*E#*(F#-G#)-H#"),
    **rows(COD, "A", {12: ("Beer", 200_000, 6.3, 2.9), 13: ("Starch", 40_000, 9, 10)}, "=B#*C#*D#"),
    **rows(COD_EF, "A", {12: ("Reactor", 0.25, 0.8), 13: ("Shallow lagoon", 0.25, 0.2)}, "=B#*C#"),
    **rows(INDUSTRY, "A", {
        12: ("Beer", "Reactor", f"='{COD}'!E12", 400_000, f"='{COD_EF}'!D12", 150_000),
        13: ("Starch", "Shallow lagoon", f"='{COD}'!E13", 0, f"='{COD_EF}'!D13", 0),
    }, "=(C#-D#)*E#-F#"),
    **rows(NITROGEN, "B", {12: (5_000_000, 27, 0.16, 1.1, 1.25, 0)}, "=B#*C#*D#*E#*F#-G#"),
    **rows(N2O, "B", {11: (f"='{NITROGEN}'!H13", 0.005, "=44/28", 0)}, "=B#*C#*D#-E#"),
} | {
    f"{tab}!{column}{at}": f"=SUM({column}{first}:{column}{at - 1})"
    for tab, column, first, at in [
        (BIO, "G", 11, 20), (BIO_N2O, "E", 11, 20), (BURNT, "I", 12, 25), (LIQUID, "F", 12, 16),
        (BURNT_CH4, "D", 12, 18), (BURNT_N2O, "D", 11, 17), (AMOUNT, "G", 12, 17),
        (OPEN, "I", 13, 23), (OPEN_CH4, "D", 11, 13), (OPEN_N2O, "D", 11, 13), (TOW, "E", 12, 17),
        (HOMES, "I", 12, 21), (COD, "E", 12, 18), (INDUSTRY, "G", 12, 19), (NITROGEN, "H", 12, 13),
    ]
}  # fmt: skip
INPUTS = {cell: value for cell, value in FILLED.items() if not _is_sum(value)}

OPEN_GG = (1.5 * 0.35 + 3.5 * 0.1) * 0.57 * 0.6 * 365
BOD_KG = 14.6 * (1_500_000 + 3_500_000 * 1.25)
MEAN_EF = 0.6 * ((0.4 + 0.6 * 0.3) * 0.5 + 0.6 * 0.7 * 0.8)
N_KG = 5_000_000 * 27 * 0.16 * 1.1 * 1.25
TOTALS = {
    "4B CH4": (150 * 4 + 50 * 0.8) / 1e3,
    "4B N2O": 150 * 0.24 / 1e3,
    "4C1 CO2": (40 * 0.75 + 15 * 0.8 * 0.5 * 0.2 + 7 * 0.9 * 0.6 * 0.4 + 3 * 0.8) * 44 / 12,
    "4C1 CH4": (300 * 6 + 7 * 60) / 1e6,
    "4C1 N2O": (300 * 50 + 7 * 60) / 1e6,
    "4C2 CO2": OPEN_GG * 0.6 * 0.45 * 0.2 * 0.58 * 44 / 12,
    "4C2 CH4": OPEN_GG * 6500 / 1e6,
    "4C2 N2O": OPEN_GG * 0.6 * 150 / 1e6,
    "4D1 CH4": (MEAN_EF * (BOD_KG - 5e6) - 900_000) / 1e6,
    "4D1 N2O": N_KG * 0.005 * 44 / 28 / 1e6,
    "4D2 CH4": ((200_000 * 6.3 * 2.9 - 400_000) * 0.2 - 150_000 + 40_000 * 90 * 0.05) / 1e6,
}
UNKNOWN = dict.fromkeys(TOTALS)


def without(cells, *tabs):
    return {cell: value for cell, value in cells.items() if cell.split("!")[0] not in tabs}


@pytest.fixture(scope="module")
def blank(tmp_path_factory):
    return recalculate([ORIGINAL], tmp_path_factory.mktemp("ipcc"))[0]


@pytest.fixture(scope="module")
def worked(blank):
    own = edited(blank, blank.with_name("formulas.xlsx"), FILLED)
    return recalculate([own], blank.parent / "worked")[0]


@pytest.fixture(scope="module")
def typed(worked):
    """Every cell, with LibreOffice's results to four digits."""
    book = openpyxl.load_workbook(worked, data_only=True)
    results = {cell: book[cell.split("!")[0]][cell.split("!")[1]].value for cell in FILLED}
    return {
        cell: float(f"{value:.4g}") for cell, value in results.items() if cell not in INPUTS
    } | (INPUTS)


@pytest.fixture(scope="module")
def states(blank, worked, typed):
    """Each state as a file of each kind."""
    sources = {TOW, EF, AMOUNT, NITROGEN, COD, COD_EF}
    made = {"inputs": INPUTS, "typed": typed, "sheets": without(typed, *sources, BIO, BIO_N2O)}
    files = [edited(blank, blank.with_name(f"{name}.xlsx"), cells) for name, cells in made.items()]
    files += [worked, *to_xls([*files, worked], blank.parent)]
    return {file.name: file for file in files} | {"blank.xls": ORIGINAL, "blank.xlsx": blank}


@pytest.fixture
def changed(blank, tmp_path):
    return lambda cells: audited(edited(blank, tmp_path / "changed.xlsx", cells))


both_kinds = pytest.mark.parametrize("kind", ["xlsx", "xls"])


@pytest.mark.slow
@both_kinds
def test_the_untouched_file_has_no_error_and_no_total(states, kind):
    audit = audited(states[f"blank.{kind}"])
    assert {result["edition"] for result in audit["results"]} == {"2006"}
    assert totals(audit) == totals(audit, "reported") == UNKNOWN
    assert {rule for rule, _ in summary(audit)} <= {"not-estimated"}


@pytest.mark.slow(quick=1)
@both_kinds
def test_own_formulas_pass(states, kind):
    audit = audited(states[f"formulas.{kind}"])
    assert summary(audit) == []
    for witness in ("reported", "recomputed", "engine"):
        assert totals(audit, witness) == near(TOTALS)


@pytest.mark.slow(quick=1)
@both_kinds
def test_inputs_alone_give_the_engine_s_totals(states, kind):
    audit = audited(states[f"inputs.{kind}"])
    assert [rule for rule, _ in summary(audit)] == ["results-empty"]
    assert totals(audit) == near(TOTALS)
    assert totals(audit, "reported") == totals(audit, "recomputed") == UNKNOWN


@pytest.mark.slow
def test_repair_fills_the_formulas_in(states, tmp_path):
    wastesheets.repair(states["inputs.xlsx"], tmp_path / "repaired.xlsx")
    audit = audited(recalculate([tmp_path / "repaired.xlsx"], tmp_path / "out")[0])
    assert summary(audit) == []
    assert totals(audit, "reported") == near(TOTALS)


@pytest.mark.slow(quick=1)
@both_kinds
def test_rounded_results_pass(states, kind):
    audit = audited(states[f"typed.{kind}"])
    assert [rule for rule, _ in summary(audit)] == ["values-only"]
    assert totals(audit) == near(TOTALS, 1e-4)
    assert totals(audit, "reported") == near(TOTALS, 1e-3)


@pytest.mark.slow(quick=1)
@both_kinds
def test_a_figure_typed_for_a_link_to_an_empty_sheet_is_an_input(states, kind):
    audit = audited(states[f"sheets.{kind}"])
    assert summary(audit, "error") == []
    assert totals(audit) == near(TOTALS | {"4B CH4": None, "4B N2O": None}, 1e-3)


@pytest.mark.slow(quick=2)
@pytest.mark.parametrize(
    "cell", [f"{BIO}!E11", f"{BURNT}!I14", f"{OPEN_CH4}!D13", f"{HOMES}!F15", f"{N2O}!F11"]
)
def test_a_wrong_typed_result_is_traced(changed, typed, cell):
    audit = changed(typed | {cell: typed[cell] * 1.2})
    assert summary(audit, "error") == [("formula-overwritten", cell)]
    assert totals(audit) == near(TOTALS, 1e-4)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("cells", "rule", "total", "too_high"),
    [
        ({f"{HOMES}!H12": 9e5, f"{HOMES}!H15": 9e5}, "recovery-repeated", "4D1 CH4", -1.8),
        ({f"{HOMES}!G16": 2e6}, "sludge-not-national", "4D1 CH4", 0.42 * 0.48 * 3),
        (
            rows(BURNT, "D", {12: (0.6, 0.45, 0.2, 1, "=44/12", "=PRODUCT(C#:H#)")}),
            "whole-and-parts",
            "4C1 CO2",
            300 * 0.6 * 0.45 * 0.2 * 44 / 12,
        ),
        ({f"{OPEN_N2O}!B11": f"='{OPEN}'!C13"}, "wrong-weight", "4C2 N2O", OPEN_GG * 0.4 * 150e-6),
        ({f"{OPEN_N2O}!B11": 109.2}, "wrong-weight", "4C2 N2O", (109.2 - OPEN_GG * 0.6) * 150e-6),
        ({f"{BIO}!F16": 0.01}, "recovery-twice", "4B CH4", -0.01),
    ],
)
def test_each_ruling_is_a_finding(changed, cells, rule, total, too_high):
    (found,) = findings(changed(FILLED | cells))
    assert (found["rule"], found["severity"]) == (rule, "error")
    assert impact(found, total) == pytest.approx(too_high)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("cells", "rule", "named"),
    [
        ({f"{N2O}!C11": 0.5}, "outside-range", f"{N2O}!C11"),
        ({f"{BURNT}!C14": 400}, "parts-above-whole", f"{BURNT}!C14"),
        ({f"{TOW}!C13": None, f"{HOMES}!H16": 9e6}, "missing-input", f"{TOW}!C13"),
        ({f"{OPEN}!A13": "ТКО", f"{OPEN}!C13": f"='{AMOUNT}'!G12"}, "link-wrong", f"{OPEN}!C13"),
    ],
)
def test_a_slip_is_one_finding_that_names_its_cell(changed, cells, rule, named):
    (found,) = findings(changed(FILLED | cells))
    assert found["rule"] == rule
    assert named in named_by(found)


def test_plants_are_added_though_the_print_subtracts_them(changed, typed):
    printed = N_KG * 0.005 * 44 / 28 - 8000
    chapter = (N_KG - 8000 * 28 / 44) * 0.005 * 44 / 28 + 8000
    cells = {f"{NITROGEN}!H12": N_KG, f"{N2O}!D11": 44 / 28, f"{N2O}!E11": 8000}
    audit = changed(typed | cells | {f"{N2O}!F11": printed})
    (found,) = (one for one in findings(audit) if one["rule"] != "values-only")
    assert (found["rule"], found["severity"]) == ("plants-subtracted", "warning")
    assert totals(audit, "reported")["4D1 N2O"] == pytest.approx(printed / 1e6)
    assert totals(audit)["4D1 N2O"] == pytest.approx(chapter / 1e6)
    assert impact(found, "4D1 N2O") == pytest.approx((printed - chapter) / 1e6)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("keeps_empty_wastewater", [False, True])
def test_solid_waste_of_2006_goes_with_wastewater_of_2019(worked, tmp_path, keeps_empty_wastewater):
    def add_2019(book):
        for tab in [tab for tab in book if tab.title.startswith("4D")]:
            for cell in (cell for cell in FILLED if cell.startswith(tab.title)):
                tab[cell.split("!")[1]] = None
            if not keeps_empty_wastewater:
                book.remove(tab)
        for tab in openpyxl.load_workbook(CLEAN):
            copy = book.create_sheet(tab.title)
            for cell in (cell for row in tab.iter_rows() for cell in row):
                copy[cell.coordinate] = cell.value
            for area in tab.merged_cells.ranges:
                copy.merge_cells(area.coord)

    audit = audited(edited(worked, tmp_path / "mixed.xlsx", edit=add_2019))
    assert summary(audit, "error") == []
    assert totals(audit) == near(TOTALS | CLEAN_TOTALS)
    editions = {(r["category"][:2], r["edition"]) for r in audit["results"]}
    assert editions == {("4B", "2006"), ("4C", "2006"), ("4D", "2019")}
