"""Module 6 of the 1996 Workbook, typed up from the print with the hand-worked figures."""

import openpyxl
import pytest

import wastesheets
from tests.support.workbooks import audited, edited, findings, near, summary, totals
from tests.support.workbooks import cells as named_by
from tests.support.worked_1996 import ONLY, TOTAL, TOTALS, WORKED

EXPECTED = {" ".join(key): gg for key, gg in TOTALS.items()}
SOURCES = ("Beer", "Paper")

_HANDLING = (
    "A {0} Handling System|B Fraction of {0} Treated by the Handling System"
    "|C Methane Conversion Factor|D Product|E Maximum Methane Producing Capacity|F Emission Factor"
)
_EMISSIONS = (
    "|A Total Organic Product|B Emission Factor|C Methane Emissions without Recovery/Flaring"
    "|D Methane Recovered and/or Flared|E Net Methane Emissions"
)
_PEOPLE = "A Population whose Waste goes to SWDSs (persons)"
_DOMESTIC = "METHANE EMISSIONS FROM DOMESTIC AND COMMERCIAL WASTEWATER"
_INDUSTRIAL = "METHANE EMISSIONS FROM INDUSTRIAL WASTEWATER"
# Submodule, the Sheet line, and the columns.
PRINT = {
    "6-1": (
        "METHANE EMISSIONS FROM SOLID WASTE DISPOSAL SITES",
        "1 OF 1",
        "A Total Annual MSW Disposed to SWDSs (Gg MSW)|B Methane Correction Factor"
        "|C Fraction of DOC in MSW|D Fraction of DOC which Actually Degrades"
        "|E Fraction of Carbon Released as Methane|F Conversion Ratio|G Potential Rate"
        "|H Realised Rate|J Gross Annual Methane Generation|K Recovered Methane per Year"
        "|L Net Annual Methane Generation|M One Minus Methane Oxidation Correction"
        "|N Net Annual Methane Emissions",
    ),
    "6-1A": (
        "QUANTITY OF MSW DISPOSED OF IN SOLID WASTE DISPOSAL SITES USING COUNTRY DATA",
        "I OF I",
        f"{_PEOPLE}|B MSW Generation Rate (kg/capita/day)|C Annual Amount of MSW Generated"
        "|D Fraction of MSW Disposed to SWDSs|E Total Annual MSW Disposed to SWDSs",
    ),
    "6-1C": (
        "METHANE CORRECTION FACTOR",
        "1 OF 1",
        "- Type of Site|W Proportion of Waste|X Methane Correction Factor|Y Weighted Average MCF",
    ),
    "6-2 sheet 1": (
        _DOMESTIC,
        "1 OF 4 ESTIMATION OF ORGANIC WASTEWATER AND SLUDGE",
        "A Region or City|B Population (1,000 persons)|C Degradable Organic Component"
        "|D Fraction Removed as Sludge|E Total Organic Wastewater|F Total Organic Sludge",
    ),
    "6-2 sheet 2": (_DOMESTIC, "2 OF 4", _HANDLING.format("Wastewater")),
    "6-2 sheet 3": (_DOMESTIC, "3 OF 4", _HANDLING.format("Sludge")),
    "6-2 sheet 4": (_DOMESTIC, "4 OF 4 ESTIMATION OF METHANE EMISSIONS", _EMISSIONS),
    "6-3 sheet 1": (
        _INDUSTRIAL,
        "1 OF 4 TOTAL ORGANIC WASTEWATER AND SLUDGE",
        "||A Total Industrial Output (t/yr)|B Degradable Organic Component|C Wastewater Produced"
        "|D Fraction Removed as Sludge|E Total Organic Wastewater|F Total Organic Sludge",
    ),
    "6-3 sheet 2": (_INDUSTRIAL, "2 OF 4", _HANDLING.format("Wastewater")),
    "6-3 sheet 3": (_INDUSTRIAL, "3 OF 4", _HANDLING.format("Sludge")),
    "6-3 sheet 4": (_INDUSTRIAL, "4 OF 4 ESTIMATION OF METHANE EMISSIONS", _EMISSIONS),
    "6-4": (
        "INDIRECT NITROUS OXIDE EMISSIONS FROM HUMAN SEWAGE",
        "1 OF 1",
        "|A Per Capita Protein Consumption (Protein in kg/person/yr)|B Population (number)"
        "|C Fraction of Nitrogen in Protein|D Emission factor|E Total Annual N2O Emissions",
    ),
}
INDUSTRIES = [
    ("Iron and Steel", None), ("Fertiliser", None), ("Food & Beverage", "Canneries"),
    (None, "Beer"), (None, "Other"), ("Paper & Pulp", "Paper"), (None, "Pulp"), (None, "Other"),
    ("Rubber", None), ("Other", None), (TOTAL, None),
]  # fmt: skip
RESULTS = {"6-1": "ABFGHJLN", "6-1A": "CE", "6-1C": "Y", "6-4": "E"}
RESULTS_BY_NUMBER = {"1": "EF", "2": "DF", "3": "DF", "4": "ABCE"}


def figures_of(form, source):
    """By row, and then by letter."""
    found = {}
    for letter, column in WORKED[form].items():
        for row, figure in column.items():
            if not source or row[0] == source:
                found.setdefault(row[1] if source else row, {})[letter] = figure
    return dict(sorted(found.items(), key=lambda item: item[0] == TOTAL))


def lines_of(form, source, skipped):
    """Each row's labels and figures, with those that the print has ready."""
    found = {
        row: {letter: figure for letter, figure in figures.items() if letter not in skipped}
        for row, figures in figures_of(form, source).items()
    }
    if form == "6-3 sheet 1":
        return [(list(names), found.get(names[1], {})) for names in INDUSTRIES]
    if form == "6-1C":
        found[TOTAL]["X"] = 0.6
    lines = [([row] if "-1" not in form or row != ONLY else [], f) for row, f in found.items()]
    if form[-1] in "23" and "sheet" in form:
        lines[-1:] = [([], {}), ([None], lines[-1][1] | {"C": "Aggregate MCF:"})]
    elif form.startswith("6-2") and lines[-1][0] == [TOTAL]:
        lines[-1] = [None], lines[-1][1] | {"D": "Total:"}
    return lines


def typed_up(path, named="234", sources=SOURCES, without=(), results=True):
    """`named` has the sheets of 6-3 whose Source line is filled. Sheet 4 otherwise has none."""
    book = openpyxl.Workbook()
    for form, (submodule, title, columns) in PRINT.items():
        repeats = form.startswith("6-3") and form[-1] != "1"
        skipped = "" if results else RESULTS.get(form) or RESULTS_BY_NUMBER[form[-1]]
        for n, source in enumerate([] if form in without else sources if repeats else [""]):
            tab = book.create_sheet(form + f" ({n + 1})" * repeats)
            block = [["MODULE", "WASTE"], ["SUBMODULE", submodule]]
            if repeats and (form[-1] in named or form[-1] != "4"):
                block.append(["SOURCE", source.upper() if form[-1] in named else None])
            heads = [column.partition(" ")[::2] for column in columns.split("|")]
            block += [["WORKSHEET", form.split()[0]], ["SHEET", title], ["STEP 1"]]
            block += [[letter.strip("-") or None for letter, _ in heads], [h for _, h in heads]]
            for labels, figures in lines_of(form, source, skipped):
                block.append(labels + [figures.get(letter) for letter, _ in heads[len(labels) :]])
            for line in block:
                tab.append(line)
    book.save(path)
    return path


@pytest.fixture
def changed(tmp_path):
    def audit(cells=None, **habits):
        return audited(edited(typed_up(tmp_path / "a.xlsx", **habits), tmp_path / "b.xlsx", cells))

    return audit


def rules(audit):
    return [rule for rule, _ in summary(audit)]


def cleared(tab, area):
    return {f"{tab}!{c.coordinate}": None for row in openpyxl.Workbook().active[area] for c in row}


@pytest.mark.parametrize("named", ["234", "23", "2", ""])
def test_each_copy_finds_its_source(changed, named):
    audit = changed(named=named, sources=SOURCES[::-1])
    assert rules(audit) == ["values-only"]
    assert totals(audit) == near(EXPECTED)
    assert totals(audit, "reported") == near(EXPECTED)


def test_inputs_alone_are_worked_out_and_repaired(tmp_path):
    path = typed_up(tmp_path / "inputs.xlsx", named="23", results=False)
    audit = audited(path)
    assert rules(audit) == ["results-empty"]
    assert totals(audit) == near(EXPECTED)
    assert totals(audit, "reported") == dict.fromkeys(EXPECTED)
    wastesheets.repair(path, tmp_path / "repaired.xlsx")
    audit = audited(tmp_path / "repaired.xlsx")
    assert rules(audit) == []
    assert totals(audit, "recomputed") == near(EXPECTED)


@pytest.mark.parametrize("source", ["All industries", None])
def test_one_set_of_sheets_may_serve_all_industries(changed, source):
    methane = [20_250_000 * 0.145, 3_350_000 * 0.1575]
    net = [(methane[0] - 1_000_000) / 1e6, (methane[1] - 50_000) / 1e6]
    cells = {"B8": 20_250_000, "B9": 3_350_000, "D8": methane[0], "D9": methane[1]}
    cells |= {"F8": net[0], "F9": net[1], "F10": sum(net)}
    cells = {f"6-3 sheet 4 (1)!{at}": figure for at, figure in cells.items()}
    cells |= {f"6-3 sheet {n} (1)!B3": source for n in "23"}
    audit = changed(cells, named="", sources=["Beer"])
    assert rules(audit) == ["values-only"]
    assert totals(audit) == near(EXPECTED | {"6B1 CH4": sum(net)})


def test_a_lone_industry_is_all_of_them(changed):
    cells = cleared("6-3 sheet 1", "C13:H13") | {f"6-3 sheet {n} (1)!B3": "All" for n in "23"}
    audit = changed(cells, named="23", sources=["Beer"])
    assert rules(audit) == ["values-only"]
    assert totals(audit)["6B1 CH4"] == pytest.approx(1.43625)


def test_one_wrong_link_does_not_rename_a_copy(changed):
    audit = changed({"6-3 sheet 4 (1)!B8": 4_950_000}, named="23")
    assert summary(audit, "error")[0][1].startswith("6-3 sheet 4 (1)")
    assert totals(audit) == near(EXPECTED)


def test_people_typed_for_thousands_are_named_on_both_sheets(changed):
    audit = changed({"6-2 sheet 1!B9": 1_500_000})
    (found,) = (one for one in findings(audit) if one["rule"] == "population-differs")
    assert {"6-4!C8", "6-2 sheet 1!B9"} <= set(named_by(found))


def test_forms_side_by_side_are_told_apart_though_their_letters_run_on(tmp_path):
    def move_beside(book):
        for cell in (cell for row in book["6-1C"].iter_rows() for cell in row):
            book["6-1A"].cell(cell.row, cell.column + 6, cell.value)
        del book["6-1C"]
        book["6-1A"]["H8"] = 0.4

    audit = audited(edited(typed_up(tmp_path / "a.xlsx"), tmp_path / "b.xlsx", edit=move_beside))
    assert ("shares-sum", "6-1A!H8") in summary(audit)


def test_a_source_without_its_sheets_is_reported(changed):
    audit = changed(sources=["Beer"])
    assert sorted(rules(audit)) == ["load-omitted", "values-only"]
    assert totals(audit)["6B1 CH4"] == pytest.approx(1.43625)


@pytest.mark.parametrize("missing", [True, False])
def test_the_supplements_may_be_missing_or_unused(changed, missing):
    unused = cleared("6-1A", "A8:E8") | cleared("6-1C", "B8:B11") | cleared("6-1C", "D8:D11")
    audit = changed(without=("6-1A", "6-1C")) if missing else changed(unused)
    assert rules(audit) == ["values-only"]
    assert totals(audit) == near(EXPECTED)


@pytest.mark.parametrize("bottom", [{"6-1C!B11": 1, "6-1C!D11": 0.6}, {"6-1C!D11": 0.6}, {}])
def test_the_default_mcf_serves_where_the_split_is_unknown(changed, bottom):
    gross = 584 * 0.6 * 0.077
    row = {"B": 0.6, "H": 0.6 * 0.077, "I": gross, "K": gross - 2.5, "M": (gross - 2.5) * 0.9}
    cells = cleared("6-1C", "B8:B11") | cleared("6-1C", "D8:D11") | bottom
    audit = changed(cells | {f"6-1!{column}8": figure for column, figure in row.items()})
    assert rules(audit) == ["values-only"]
    assert totals(audit)["6A CH4"] == pytest.approx((gross - 2.5) * 0.9)


@pytest.mark.slow(quick=3)
@pytest.mark.parametrize(
    "cell",
    ["6-1!G8", "6-1C!D9", "6-2 sheet 2!D11", "6-3 sheet 1!G11", "6-3 sheet 3 (2)!F11", "6-4!F8"],
)
def test_a_wrong_typed_result_is_traced(changed, cell):
    audit = changed({cell: 0.123}, named="23")
    assert summary(audit, "error") == [("formula-overwritten", cell)]
    assert totals(audit) == near(EXPECTED)
