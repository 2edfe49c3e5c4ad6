"""CH4 generated as an input, for a country that has a model of its own."""

import openpyxl
import pytest

import wastesheets
from tests.support.reporting import against, audit_crt, auditors, crt_of, raised, row
from tests.support.small_landfill import (
    BULK,
    ELSEWHERE,
    GENERATION,
    INDUSTRY,
    MODELLED,
    MSW,
    STREAMS,
    YEARLY_DOC,
    filled,
    flags,
    in_2020,
    named,
    repaired,
    reported,
    written,
)
from tests.support.workbooks import ROOT, audited, edited, findings

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
approx = pytest.approx

EMITTED = (64 + 30 + 10 - 14) * (1 - 0.05)
OPTION = "Parameters!C11"


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    return filled(tmp_path_factory.mktemp("modelled"), ELSEWHERE)


def changed(workbook, tmp_path, changes):
    return edited(workbook, tmp_path / "changed.xlsx", changes)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("edition", [2006, 2019])
def test_recovery_and_oxidation_apply_and_nothing_else_is_needed(tmp_path, edition):
    path = filled(tmp_path, ELSEWHERE, edition)
    audit = audited(path)
    result = in_2020(audit)
    assert (result["engine"], result["tier"]) == (approx(EMITTED), 2)
    # All 4.5 Gg are oxidised at the managed sites, which keep 50 Gg after recovery.
    assert [result[code] for code in ("4A1", "4A2", "4A3")] == approx([45.5, 30, 10])
    assert (findings(audit), flags(path)) == ([], {})


@pytest.mark.slow
def test_the_decay_and_its_rules_do_not_count_and_its_inputs_are_kept(tmp_path):
    wrong_k = [BULK["waste_types"][0] | {"k_per_year": 0.1, "doc_fraction": None}]
    gap = {"stream_1": STREAMS["stream_1"][:2], "waste_types": wrong_k}
    path = filled(tmp_path, BULK | YEARLY_DOC | STREAMS | gap | ELSEWHERE)
    audit = audited(path)
    assert (in_2020(audit)["engine"], findings(audit), flags(path)) == (approx(EMITTED), [], {})
    again = wastesheets.extract(path, tmp_path / "b.yaml").read_text()
    assert all(f"\n  {table}:" in again for table in ("yearly_doc", "stream_2", "deposits"))


@pytest.mark.slow
def test_the_audit_says_that_it_is_unchecked_and_asks_for_the_source(workbook, tmp_path):
    (note,) = (f for f in audited(workbook)["findings"] if f["rule"] == "generation-not-checked")
    assert note["severity"] == "note" and "were not checked" in note["message"]
    audit = audited(changed(workbook, tmp_path, {"CH4_generated!I11": None}))
    assert named(audit) == [("warning", "generation-not-checked", "CH4_generated!B11")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cleared", "finding"),
    [
        (["B13", "C13", "D13"], ("error", "missing-input", "CH4_generated!B13")),
        (["B11", "C11", "D11"], ("error", "missing-input", "CH4_generated!B11")),
        (["B15", "C15", "D15"], ("error", "missing-input", "CH4_generated!B15")),
        (["C13"], ("error", "missing-input", "CH4_generated!C13")),
    ],
)
def test_a_missing_year_is_reported(workbook, tmp_path, cleared, finding):
    path = changed(workbook, tmp_path, {f"CH4_generated!{cell}": None for cell in cleared})
    assert finding in named(audited(path))
    assert flags(path)["CH4_generated"] == "Rows without a result."


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"D11": None}, [("warning", "missing-input", "CH4_generated!D11")]),
        ({"D13": "NE"}, [("warning", "series-gap", "CH4_generated!D13")]),
        ({"D11": "NO"}, []),
        ({f"D{line}": None for line in range(11, 16)}, []),
        ({"B13": 62_000}, [("error", "unit-slip", "CH4_generated!B13")]),
    ],
)
def test_other_entries_in_one_column(workbook, tmp_path, changes, expected):
    changes = {f"CH4_generated!{cell}": entry for cell, entry in changes.items()}
    assert named(audited(changed(workbook, tmp_path, changes))) == expected


@pytest.mark.slow
def test_recovery_above_it_is_an_error(workbook, tmp_path):
    audit = audited(changed(workbook, tmp_path, {"Recovery_OX!B14": 200}))
    assert named(audit) == [("error", "recovery-above-generation", "Recovery_OX!B14")]


@pytest.mark.slow
def test_under_another_option_it_is_unused_and_one_cell_switches_to_it(tmp_path):
    path = filled(tmp_path, BULK | {"generation": GENERATION})
    audit = audited(path)
    assert in_2020(audit)["engine"] == approx(MSW + INDUSTRY)
    assert named(audit) == [("warning", "generation-unused", "CH4_generated!B11")]
    assert flags(path) == {"CH4_generated": "Not used with this option."}
    audit = audited(changed(path, tmp_path, {OPTION: MODELLED}))
    assert (in_2020(audit)["engine"], findings(audit)) == (approx(104), [])


@pytest.mark.slow
def test_a_number_typed_over_the_result_is_still_caught_and_repaired(workbook, tmp_path):
    path = changed(workbook, tmp_path, {"Results!K15": 120})
    assert [found[::2] for found in named(audited(path))] == [("error", "Results!K15")]
    audit = audited(repaired(path))
    assert (in_2020(audit)["engine"], findings(audit)) == (approx(EMITTED), [])


@pytest.mark.slow
def test_a_formula_that_has_lost_this_option_is_a_latent_fault(tmp_path):
    path = changed(filled(tmp_path, BULK), tmp_path, {"Results!K15": "=SUM(B15:J15)"})
    (finding,) = reported(audited(path))
    assert f'only with the option "{MODELLED}"' in finding["message"]


@pytest.mark.slow
def test_a_workbook_without_the_sheet_cannot_have_the_option(tmp_path):
    old = ROOT / "tests" / "stored" / "landfill-format-1.xlsx"
    assert "CH4_generated" not in openpyxl.load_workbook(old, read_only=True).sheetnames
    error = audited(changed(old, tmp_path, {OPTION: MODELLED}))["error"]
    assert error.endswith(f'the sheet for "{MODELLED}" is missing. Choose composition or bulk.')


def exported(tmp_path, tables):
    path = written(tmp_path / "a.yaml", ELSEWHERE | tables)
    book = crt_of(tmp_path, path, year=2020)
    assert audit_crt(book, "crt").findings == ()
    assert raised(against(auditors(path), book, "crt")) == []
    return book


@pytest.mark.slow
def test_the_reporting_tables_get_the_split_the_amounts_and_the_stored_carbon(tmp_path):
    generation = [*GENERATION[:4], GENERATION[4] | {"stored_gg_c": 12, "accumulated_gg_c": 300}]
    book = exported(tmp_path, BULK | ELSEWHERE | {"generation": generation})
    assert row(book, "Table5.A!C11:G11") == approx([52.5, 1, 64 / 52.5 - 4.5 / 52.5, 45.5, -14])
    assert row(book, "Table5.A!C14:F14") == approx([50, 0.4, 0.6, 30])
    assert row(book, "Table5.A!C15:F15") == approx([7.5, 0.6, 10 / 7.5, 10])
    assert [row(book, f"Table5!C{n}:C{n}")[0] for n in (27, 28)] == approx([1100, 44])


@pytest.mark.slow
def test_amounts_without_shares_still_reach_the_reporting_tables(tmp_path):
    book = exported(tmp_path, {"deposits": BULK["deposits"]})
    assert [row(book, f"Table5.A!C{n}:C{n}")[0] for n in (11, 14, 15)] == [110, "IE", "IE"]
    assert [row(book, f"Table5!C{n}:C{n}")[0] for n in (27, 28)] == ["NE", "NE"]


@pytest.mark.slow
def test_one_figure_for_two_kinds_of_managed_site_stands_in_the_larger_ones_row(tmp_path):
    shares = [{"year": 2016, "managed_anaerobic_fraction": 0.2, "semi_aerobic_fraction": 0.8}]
    book = exported(tmp_path, {"site_shares": shares})
    assert [row(book, f"Table5.A!F{n}:F{n}")[0] for n in (10, 11, 12)] == [45.5, "IE", 45.5]


@pytest.mark.slow
def test_shares_that_would_lose_waste_from_the_reporting_tables_are_reported(tmp_path):
    shares = {"site_shares": [{"year": 2016, "managed_anaerobic_fraction": 0.8}]}
    audit = audited(written(tmp_path / "a.yaml", BULK | ELSEWHERE | shares))
    assert [rule for _, rule, _ in named(audit)] == ["site-shares-sum"]
