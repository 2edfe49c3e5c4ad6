"""A workbook in a layout of its own, held to the IPCC equations through its map."""

import re

import pytest

import wastesheets
from tests.support.books import at
from tests.support.own_layouts import (
    COLUMNS,
    EPA_MAP,
    HISTORY,
    LANDFILL,
    LANDFILL_2021,
    LANDFILL_MAP,
    NATIONAL,
    NATIONAL_2021,
    NATIONAL_MAP,
    across,
    epa_for_minnesota,
    grid_of,
    mapped,
    saved,
)
from tests.support.reporting import places, raised
from wastesheets import InputError
from wastesheets.render.verdict import verdict


def row(tab, number, formula, columns=COLUMNS):
    return {c: v for c, v in across(tab, number, "", "", formula, columns).items() if v}


def audited(changes=(), text=NATIONAL_MAP):
    return mapped(grid_of(NATIONAL | dict(changes)), text)


def test_a_sound_workbook_has_three_equal_witnesses_in_every_year():
    audit = audited()
    assert (verdict(audit).state, audit.findings, len(audit.results)) == ("right", (), 12)
    for result in audit.sector.results:
        due = pytest.approx(NATIONAL_2021[result.name])
        assert (result.reported, result.recomputed, result.engine) == (due, due, due)


FAULTS = {
    "a typed figure": ({"Calc!E6": 25000}, "formula-overwritten", "Calc!E6"),
    "a number as text": ({"Data!D3": "21000"}, "number-as-text", "Data!D3"),
    "a lost $": (row("Calc", 3, "=C2*Factors!B1"), "formula-wrong", "Calc!D3"),
    "a wrong sign": (row("Calc", 9, "=(C7+C8+Data!C7)/1000"), "formula-wrong", "Calc!F9"),
    "another year": ({"Calc!E3": "=D2*Factors!$B$1"}, "formula-wrong", "Calc!E3"),
    "a part left out": (row("Calc", 9, "=(C7-Data!C7)/1000"), "formula-wrong", "Calc!F9"),
    "a short sum": (row("Calc", 2, "=SUM(Data!C2:C2)/1000"), "formula-wrong", "Calc!F2"),
    "no days": (row("Calc", 6, "=Data!C4*Factors!$B$3/1000"), "formula-wrong", "Calc!F6"),
    "a wrong power": (row("Calc", 2, "=SUM(Data!C2:C3)/100"), "formula-wrong", "Calc!F2"),
    "a factor in the formula": (
        row("Calc", 8, "=C6*Data!C6/100*Factors!$B$4*0.7"),
        "formula-wrong",
        "Calc!F8",
    ),
    "a pasted row": (
        row("Calc", 6, [20000, 21000, 22000, 23000]),
        "formula-overwritten",
        "Calc!C6",
    ),
    "two slips at once": (
        row("Calc", 6, "=Data!C4*Factors!$B$3^2*3/1000"),
        "method-differs",
        "Calc!F9",
    ),
}


@pytest.mark.slow(quick=4)
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_one_error_at_its_cell_whose_cost_is_the_whole_difference(fault):
    changes, rule, cell = FAULTS[fault]
    audit = audited(changes)
    (error,) = raised(audit.findings, "error")
    assert (error.rule, places(error)[0]) == (rule, cell)
    cost = {(i.category, i.gas, i.year): i.gg for i in error.impacts}
    for r in audit.results:
        assert cost.get((r.category, r.gas, r.year), 0) == pytest.approx(
            (r.recomputed or 0) - r.engine
        )


def test_an_ignored_input_is_named_with_the_formula_that_would_read_it():
    (error,) = raised(audited(FAULTS["a factor in the formula"][0]).findings)
    assert "does not change with 'Factors'!B6" in error.text
    assert "write =F6*Data!F6/100*Factors!$B$4*Factors!$B$6" in error.text


def test_a_term_that_could_stand_in_two_formulas_names_both():
    (error,) = raised(audited(row("Calc", 9, "=(C7+C8)/1000")).findings)
    assert {"Calc!F7", "Calc!F9", "Data!F7"} <= set(places(error))


def test_a_factor_typed_into_a_formula_is_found_while_the_totals_still_agree():
    audit = audited(row("Calc", 8, "=C6*Data!C6/100*Factors!$B$4*0.1"))
    assert [(f.rule, places(f)[0]) for f in raised(audit.findings)] == [("latent-fault", "Calc!F8")]


def test_rounding_is_a_warning():
    audit = audited(row("Calc", 9, "=ROUND((C7+C8-Data!C7)/1000,2)"))
    assert [(f.rule, f.severity) for f in raised(audit.findings)] == [
        ("formula-rounded", "warning")
    ]


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"Factors!B5": 50}, "unit-slip"),
        ({"Data!E2": 54_500_000}, "emission-jump"),
        ({"Data!E4": "about 2 million"}, "unreadable-input"),
        ({"Data!E7": ""}, "series-gap"),
    ],
)
def test_the_rules_on_inputs_and_trends_point_at_the_workbooks_own_cells(changes, rule):
    found = [(f.rule, places(f)[:1]) for f in raised(audited(changes).findings)]
    assert (rule, list(changes)) in found


def test_stale_totals_are_an_error():
    grid = grid_of(NATIONAL)
    grid.book.values[at("Calc!F3")] = 300.0
    (error,) = raised(mapped(grid, NATIONAL_MAP).findings)
    assert (error.rule, error.severity) == ("stale-results", "error")
    assert [impact.gg for impact in error.impacts] == [pytest.approx(-0.016)]


def test_a_guess_is_no_fact_until_someone_has_checked_the_map():
    guessed = NATIONAL_MAP.replace('"Factors!B3",', '"Factors!B3", guess: BOD,')
    audit = audited({"Calc!E6": 25000}, guessed)
    assert (verdict(audit).state, audit.count("error")) == ("open", 0)
    assert "map-unconfirmed" in [finding.rule for finding in audit.findings]
    assert verdict(audited({"Calc!E6": 25000}, f"{guessed}checked_by: Us\n")).state == "wrong"


@pytest.mark.parametrize(
    "line",
    ['      bod_kg_per_person_year: {cells: "Factors!B3", unit: g/person/day}\n', "  4B N2O: .*\n"],
)
def test_a_gap_in_the_map_leaves_the_verdict_open_and_blames_no_cell(line):

    audit = audited((), re.sub(line if ".*" in line else re.escape(line), "", NATIONAL_MAP))
    assert {f.rule for f in raised(audit.findings)} == {"map-incomplete"}
    assert verdict(audit).state == "open"


def test_a_share_that_only_shows_as_per_cent_is_read_as_the_formulas_read_it():
    shares = row("Data", 5, [0.6, 0.59, 0.58, 0.57])
    audit = audited(shares | row("Calc", 7, "=C6*Data!C5*Factors!$B$4*Factors!$B$5"))
    assert [f.rule for f in raised(audit.findings)] == ["map-incomplete"]
    assert audit.sector.results[-1].engine == pytest.approx(NATIONAL_2021["4D1 CH4"])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Data!C2:F2", "Dta!C2:F2", r'line 8: own.xlsx has no tab "Dta". Is it "Data"\?'),
        ("Data!C2:F2", "Data!C2:E2", "line 8: .* has 3 cells, but its range of years has 4"),
        ("Data!C2:F2", "C2 to F2", "line 8: .* is not a range"),
        ("unit: thousand", "unit: kg", 'line 18: "kg" cannot be converted .* population'),
        ("unit: thousand", "units: thousand", "line 18: units is not a key here"),
        ("Data!C1:F1", "Data!B1:F1", 'line 3: .* has "Unit", which is not a year'),
        ("4B N2O:", "4A CH4:", "line 35: the map's tables give no total 4A CH4"),
        ("waste_gg", "waste_kt", "line 8: waste_kt is not a key here"),
    ],
)
def test_a_bad_map_is_refused_with_its_line_and_the_cure(old, new, message):
    with pytest.raises(InputError, match=f"map.yaml, {message}"):
        audited((), NATIONAL_MAP.replace(old, new, 1))


def test_a_landfill_is_held_to_first_order_decay():
    audit = mapped(grid_of(LANDFILL), LANDFILL_MAP)
    assert [r.year for r in audit.results] == [2018, 2019, 2020, 2021]
    assert (audit.results[-1].engine, audit.count("error")) == (pytest.approx(LANDFILL_2021), 0)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("number", "formula", "columns"),
    [
        (4, "=D3+C4*EXP(-0.05)", HISTORY[1:]),
        (3, "=C2*Factors!$B$1*Factors!$B$2", HISTORY),
        (5, "=D4*(1-EXP(-Factors!$B$4))", HISTORY[1:]),
    ],
)
def test_a_fault_in_a_landfills_chain_is_traced_to_its_row(number, formula, columns):
    audit = mapped(grid_of(LANDFILL | row("SWDS", number, formula, columns)), LANDFILL_MAP)
    assert [error.cells[0].row for error in raised(audit.findings, "error")] == [number]


@pytest.mark.slow(quick=0)
def test_the_epas_module_agrees_with_the_engine_and_a_fault_in_it_is_traced():
    sound = mapped(epa_for_minnesota(), EPA_MAP)
    assert (sound.count("error"), len(sound.results)) == (0, 18)
    assert [r.recomputed for r in sound.results] == pytest.approx([r.engine for r in sound.results])
    # 4,389,857 people x 0.09 kg x 365 x 0.6 x 0.1265.
    assert sound.results[0].engine == pytest.approx(10.94529, abs=1e-5)
    fault = {"Municipal WW, N2O, effluent!Q10": "M10+O10"}
    (error,) = raised(mapped(epa_for_minnesota(fault), EPA_MAP).findings, "error")
    assert places(error)[0] in fault


@pytest.fixture
def files(tmp_path):
    (tmp_path / "map.yaml").write_text(NATIONAL_MAP, encoding="utf-8")
    return saved(tmp_path / "own.xlsx", NATIONAL), tmp_path / "map.yaml"


@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("name", ["ours.yaml", "ours.xlsx"])
def test_extract_moves_every_year_to_our_own_format(files, tmp_path, name):
    ours = wastesheets.extract(files[0], tmp_path / name, map=files[1])
    results = wastesheets.compute(ours).set_index(["year", "category", "gas"]).value
    assert {
        f"{c} {g}": results[2021, c, g] for c, g in map(str.split, NATIONAL_2021)
    } == pytest.approx(NATIONAL_2021)
    assert results[2018, "4B", "CH4"] == pytest.approx(0.28)


def test_a_mapped_workbook_is_held_against_reporting_tables(files, tmp_path):
    table = tmp_path / "tables.csv"
    table.write_text("CH4 (Gg),2020,2021\n4.B Composting of waste,0.304,0.416\n", encoding="utf-8")
    found = wastesheets.audit(files[0], map=files[1], against=table).findings
    errors = found.query("severity == 'error'")
    assert list(zip(errors.rule, errors.year, errors.gg, strict=True)) == [
        ("crt-differs", 2021, pytest.approx(-0.1))
    ]


def test_one_map_serves_a_folder_with_a_file_for_each_year(tmp_path):
    text = re.sub(r"!C(\d+):F\d+", r"!C\1", NATIONAL_MAP)
    (tmp_path / "map.yaml").write_text(text, encoding="utf-8")
    for year, people in {2018: 2000, 2019: 2041, 2020: 20_800}.items():
        saved(tmp_path / f"{year}.xlsx", NATIONAL | {"Data!C1": year, "Data!C4": people})
    audit = wastesheets.audit(tmp_path, map=tmp_path / "map.yaml", workers=1)
    jumps = audit.findings.query("rule == 'emission-jump'")
    assert (audit.errors, [name[-9:] for name in jumps.file]) == ({}, ["2020.xlsx"])
