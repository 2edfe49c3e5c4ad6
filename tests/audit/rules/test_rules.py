"""One change to a sound workbook, and the one finding that it must give."""

import pytest

from tests.support.workbooks import (
    CLEAN,
    CLEAN_TOTALS,
    audited,
    cells,
    edited,
    findings,
    impact,
    summary,
    totals,
)
from wastesheets.spreadsheet.cells import Cell
from wastesheets.spreadsheet.patch.copy import patched


def cleared(tab, *rows):
    return {f"{tab}!{column}{row}": None for column in "ABCDEFGH" for row in rows}


PER_CENT = {f"4D1 N2O-3!D{11 + n}": value for n, value in enumerate([40, 15, 12])}
COPIED_DOWN = {f"4D1 CH4-7!G{n}": f"=(C{n}+D{n})*E{n}-F{n}" for n in range(11, 17)}
UNTREATED = {"4D1 CH4-5!A12": "Untreated discharge", "4D1 CH4-5!C12": 0.447, "4D1 CH4-5!D12": 0}
NO_EFFLUENT = cleared("4D1 CH4-7", 23)
NO_LATRINE = cleared("4D1 CH4-7", 17)


@pytest.mark.slow(quick=4)
@pytest.mark.parametrize(
    ("changes", "rule", "severity", "cell"),
    [
        ({"4D1 CH4-1!D11": "=B11+C11"}, "formula-wrong", "error", None),
        ({"4D1 CH4-1!D11": "=B12*C11"}, "formula-wrong", "error", None),
        ({"4D1 CH4-1!D11": "=B11*C11*1.05"}, "formula-adjusted", "error", None),
        ({"4D1 CH4-1!D11": None}, "formula-missing", "error", None),
        ({"4D1 CH4-1!D11": "=B11*#REF!"}, "error-value", "error", None),
        ({"4D1 CH4-1!D11": "=B11*C11+FOO(1)"}, "not-evaluated", "warning", None),
        ({"4D1 CH4-1!D11": 63_473_500}, "typed-copy", "warning", None),
        ({"4D1 CH4-1!D11": 63_500_000}, "typed-copy", "warning", None),
        ({"4D1 CH4-1!D11": 60_000_000}, "formula-overwritten", "error", None),
        ({"4D1 CH4-6!D11": 0.02}, "formula-overwritten", "error", None),
        ({"4D1 CH4-1!D11": "=B11*13.505"}, "latent-fault", "warning", None),
        ({"4D1 CH4-7!G11": "=(C11-D11)*E11"}, "latent-fault", "warning", None),
        ({"4D1 CH4-7!E23": "='4D1 CH4-6'!D14"}, "latent-fault", "warning", None),
        ({"4D2 CH4-3!H14": "=H11+H12"}, "latent-fault", "warning", None),
        ({"4D1 CH4-2!G16": "=ROUND(C16*D16*E16*F16,-3)"}, "formula-rounded", "warning", None),
        ({"4D1 CH4-7!G24": "=SUM(G11:G23)+G12"}, "total-wrong", "error", None),
        ({"4D1 CH4-7!C23": "='4D1 CH4-5'!E12"}, "link-wrong", "error", None),
        ({"4D1 CH4-7!D17": "='4D1 CH4-4'!E11"}, "link-wrong", "error", None),
        ({"4D1 N2O-1!C12": 30}, "formula-overwritten", "error", None),
        ({"4D1 N2O-5!D11": "=28/44"}, "constant-wrong", "error", None),
        ({"4D1 CH4-8!B11": 0.001}, "constant-wrong", "error", None),
        (COPIED_DOWN, "formula-wrong", "error", None),
        ({"4D1 CH4-1!B11": "many"}, "unreadable-input", "error", None),
        ({"4D1 CH4-2!E12": "Total"}, "unreadable-input", "error", None),
        ({"4D1 CH4-2!E12": 1e300}, "unreadable-input", "error", None),
        ({"4D1 CH4-1!B11": "4,700"}, "unreadable-input", "error", None),
        ({"4D1 CH4-1!B11": "4700000"}, "number-as-text", "warning", None),
        ({"4D1 CH4-1!B11": "4 700 000"}, "number-as-text", "error", None),
        ({"4D2 CH4-3!F11": -400_000}, "impossible-value", "error", None),
        ({"4D1 N2O-1!G12": 0}, "impossible-value", "error", None),
        (PER_CENT, "unit-slip", "error", None),
        ({"4D1 CH4-2!E14": 2}, "unit-slip", "error", None),
        ({"4D1 N2O-2!A11": 61}, "unit-slip", "error", None),
        ({"4D1 CH4-1!C11": 0.037}, "unit-slip", "error", None),
        ({"4D2 CH4-1!D11": 2900}, "unit-slip", "error", None),
        ({"4D1 CH4-6!B12": 0.25}, "wrong-basis", "error", None),
        ({"4D2 CH4-2!B11": 0.6}, "wrong-basis", "error", None),
        ({"4D2 CH4-1!B11": 3e9}, "outside-range", "warning", None),
        ({"4D1 CH4-6!C11": 0.4}, "outside-range", "warning", None),
        ({"4D1 CH4-6!C12": None}, "missing-input", "error", None),
        ({"4D1 N2O-3!D12": None}, "missing-input", "warning", None),
        ({"4D1 CH4-2!E17": 0.38}, "shares-sum", "error", None),
        ({"4D1 CH4-2!D12": 0.18}, "shares-sum", "error", None),
        ({"4D1 CH4-2!D15": 0.18}, "inputs-differ", "error", None),
        ({"4D1 N2O-4!D11": 0.05}, "inputs-differ", "warning", None),
        ({"4D1 N2O-1!B12": 3_000_000}, "inputs-differ", "warning", None),
        ({"4D1 CH4-5!C11": 0.81}, "plain-share-sum", "error", None),
        ({"4D1 CH4-3!B11": 6e7}, "sludge-above-load", "error", None),
        ({"4D2 CH4-3!D11": 1e8}, "sludge-above-load", "error", None),
        ({"4D1 CH4-7!F23": 5}, "recovery-from-discharge", "error", None),
        ({"4D1 CH4-7!F11": 1e7}, "recovery-above-generation", "error", None),
        (UNTREATED, "untreated-twice", "error", "4D1 CH4-5!D12"),
        (NO_EFFLUENT, "effluent-omitted", "warning", "4D1 CH4-5!E13"),
        (
            UNTREATED | {"4D1 CH4-5!A12": "No treatment"},
            "untreated-twice",
            "error",
            "4D1 CH4-5!D12",
        ),
        ({"4D1 CH4-5!C11": 0.81, "4D1 CH4-5!A11": "Secondary"}, "plain-share-sum", "error", None),
        (cleared("4D1 CH4-5", 11), "effluent-omitted", "warning", "4D1 CH4-2!G11"),
        (cleared("4D1 N2O-4", 11, 15, 19), "load-omitted", "warning", "4D1 CH4-2!G11"),
        (cleared("4D2 N2O-3", 13), "load-omitted", "warning", "4D2 N2O-2!B13"),
        ({"4D1 CH4-1!B11": 4_700, "4D1 CH4-1!B12": 49_300}, "unit-slip", "error", None),
        ({f"4D1 N2O-1!B{n}": 54e6 for n in range(11, 15)}, "population-differs", "error", None),
        ({"4D2 CH4-3!F11": 0.4}, "outside-range", "warning", None),
        ({"4D1 CH4-6!C12": 0.03}, "outside-range", "warning", None),
        (NO_LATRINE, "load-omitted", "error", "4D1 CH4-2!G17"),
    ],
)
def test_a_typed_up_workbook(tmp_path, changes, rule, severity, cell):
    found = findings(audited(edited(CLEAN, tmp_path / "a.xlsx", changes)))
    expected = (rule, severity, cell or next(iter(changes)))
    assert [(f["rule"], f["severity"], cells(f)[0]) for f in found] == [expected]


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("changes", "rule", "cell"),
    [
        ({"4D1 CH4-2!G16": 31e6}, "formula-overwritten", None),
        ({"4D1 N2O-4!D11": "='4D1 CH4-2'!E12"}, "link-wrong", None),
        ({"4D1 CH4-2!P14": "x"}, "formula-overwritten", None),
        ({"4D1 CH4-2!G30": None}, "latent-fault", None),
        ({"4D1 CH4-1!D22": "=D11+D12"}, "latent-fault", None),
        ({"Front!D12": 50}, "formula-overwritten", None),
        ({"Front!E12": 25}, "formula-overwritten", None),
        ({"Front!B5": "last year"}, "unreadable-input", None),
        ({"4D1 CH4-3!A11": "Aerobic plant"}, "name-unmatched", None),
        ({"4D2 CH4-3!B11": "Anaerobic deep lagoon"}, "name-unmatched", "4D2 CH4-3!E11"),
        ({"4D1 CH4-3!B12": 500}, "row-unnamed", "4D1 CH4-3!A12"),
        ({"4D2 CH4-2!A14": "Anaerobic reactor"}, "row-twice", None),
        ({"4D2 CH4-3!L11": 100_000}, "recovery-split", None),
        ({"4D1 CH4-2!K11": "assumption"}, "assumption", None),
        ({"4D1 CH4-2!F14": "NA"}, "key-for-factor", None),
        ({"4D1 CH4-6!C12": "NE"}, "key-for-factor", None),
        ({"4D2 CH4-3!K12": 0.3}, "load-omitted", None),
        ({"Front!G12": "yes"}, "key-category-tier", None),
        (
            {
                "Digesters!A11": "Sludge digester, dry weight",
                "Digesters!B11": 9,
                "Digesters!E11": 0.001,
            },
            "recovery-twice",
            "Digesters!E11",
        ),
    ],
)
def test_our_template(demo, tmp_path, changes, rule, cell):
    audit = audited(edited(demo, tmp_path / "a.xlsx", changes))
    assert summary(audit)[0] == (rule, cell or next(iter(changes)))
    assert len(summary(audit, "error")) <= 1


@pytest.mark.slow(quick=6)
@pytest.mark.parametrize(
    "changes",
    [
        {"4D1 CH4-2!G16": "=PRODUCT(C16:F16)"},
        {"4D1 CH4-7!G14": "=MAX(0,C14*E14-D14*E14-F14)"},
        {"4D1 CH4-7!E14": "=VLOOKUP(A14,'4D1 CH4-6'!A:D,4,FALSE)"},
        {"4D1 CH4-4!B11": "=SUMIF('4D1 CH4-2'!A11:A22,A11,'4D1 CH4-2'!G11:G22)"},
        {"4D1 CH4-8!B11": None, "4D1 CH4-8!C11": "=A11/1000000"},
        {"4D1 CH4-7!D17": None, "4D1 CH4-7!F17": None},
        {"4D1 CH4-2!E21": None, "4D1 N2O-4!D18": None},
        {"4D1 CH4-1!C11": "=37*0.001*365"},
        {
            "4D1 CH4-7!D14": "='4D1 CH4-4'!E11*0.1",
            "4D1 CH4-7!D15": "='4D1 CH4-4'!E11*0.9",
            "4D1 CH4-7!D16": 0,
        },
        {
            "4D1 CH4-6!A12": "Septic system",
            "4D1 CH4-3!A11": "Activated sludge",
            "4D1 CH4-7!A14": " SEPTIC  tank",
        },
    ],
)
def test_the_same_thing_written_another_way_is_no_finding(tmp_path, changes):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", changes))
    assert summary(audit) == [] and totals(audit) == pytest.approx(CLEAN_TOTALS)


def test_the_printed_factor_of_table_6_3_is_accepted_with_a_note(tmp_path):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", {"4D1 CH4-6!D15": 0.068}))
    assert summary(audit) == [] and ("published-value", "4D1 CH4-6!D15") in summary(audit, "note")
    assert totals(audit)["4D1 CH4"] == pytest.approx(53.2670794353 + 45.517387 * 0.002)


def test_a_share_weighted_factor_is_accepted(tmp_path):
    blend = {"4D2 CH4-3!E11": "=0.5*'4D2 CH4-2'!D11+0.5*'4D2 CH4-2'!D12"}
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", blend))
    assert summary(audit) == []
    assert totals(audit)["4D2 CH4"] == pytest.approx(2.63933 - 9.5004 * 0.075)


def test_each_pathways_own_nitrogen_with_share_1_is_accepted(tmp_path):
    own = {f"4D1 N2O-3!B{n}": f"='4D1 N2O-1'!H{n}" for n in range(11, 15)}
    audit = audited(
        edited(CLEAN, tmp_path / "a.xlsx", own | {f"4D1 N2O-3!C{n}": 1 for n in range(11, 15)})
    )
    assert summary(audit) == []
    assert totals(audit) == pytest.approx(totals(audit, "recomputed"))
    assert totals(audit)["4D1 N2O"] != pytest.approx(CLEAN_TOTALS["4D1 N2O"])


def test_recovery_far_above_generation_also_points_to_the_load(tmp_path):
    per_day = dict.fromkeys(["4D2 CH4-1!B11", "4D2 N2O-1!B11"], 520_000 / 365)
    (finding,) = findings(audited(edited(CLEAN, tmp_path / "a.xlsx", per_day)))
    assert cells(finding) == ["4D2 CH4-3!F11", "4D2 CH4-1!B11"]


def test_a_total_that_lacks_a_whole_sheet_says_so(tmp_path):
    audit = audited(
        edited(CLEAN, tmp_path / "a.xlsx", edit=lambda w: w["4D1 N2O-4"].delete_rows(11, 13))
    )
    (finding,) = findings(audit)
    assert impact(finding, "4D1 N2O") == pytest.approx(-217.753116 * 0.1936 * 0.016 * 44 / 28)


def test_a_link_to_a_cleared_row_is_not_taken_for_a_factor_of_0(tmp_path):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", cleared("4D2 CH4-2", 12)))
    assert summary(audit) == [("name-unmatched", "4D2 CH4-3!E12")]


def test_impacts_add_up_where_a_blank_becomes_0_and_recovery_remains(tmp_path):
    (finding,) = findings(audited(edited(CLEAN, tmp_path / "a.xlsx", {"4D2 CH4-1!E11": None})))
    assert impact(finding, "4D2 CH4") == pytest.approx(-1.90008)


def test_a_fault_below_an_error_value_is_found_too(tmp_path):
    changes = {"4D1 CH4-1!D11": "=#REF!", "4D1 CH4-2!G16": "=C16*D16*E16+F16"}
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", changes))
    assert summary(audit) == [("error-value", "4D1 CH4-1!D11"), ("latent-fault", "4D1 CH4-2!G16")]


def test_a_split_keeps_its_shares_when_its_load_is_an_error(tmp_path):
    split = {"4D2 CH4-3!C11": "='4D2 CH4-1'!E11*0.7", "4D2 CH4-3!C13": "='4D2 CH4-1'!E11*0.3"}
    split |= {"4D2 CH4-3!A13": "Beer and malt", "4D2 CH4-1!E11": "=#REF!"}
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", split))
    assert summary(audit, "error") == [("error-value", "4D2 CH4-1!E11")]
    assert totals(audit)["4D2 CH4"] == pytest.approx(2.63933 - 0.3 * 1.90008)


def test_omitted_effluent_is_sized_but_not_added_to_the_engine(tmp_path):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", NO_EFFLUENT))
    assert totals(audit)["4D1 CH4"] == pytest.approx(50.26293189)
    assert impact(findings(audit)[0], "4D1 CH4") == pytest.approx(50.26293189 - 53.2670794353)


def test_impacts_add_up_and_rank_the_findings(tmp_path):
    changes = {"4D1 CH4-1!D11": 1e6, "4D1 CH4-6!D12": "=B12+C12", "4D1 CH4-7!G24": "=SUM(G12:G23)"}
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", changes))
    sizes = [impact(finding, "4D1 CH4") for finding in findings(audit)]
    assert len(sizes) == 3 and sizes == sorted(sizes, key=abs, reverse=True)
    assert sum(sizes) == pytest.approx(totals(audit, "recomputed")["4D1 CH4"] - 53.2670794353)


def test_an_unreadable_input_leaves_its_total_unknown(tmp_path):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx", {"4D2 CH4-1!D11": "high"}))
    assert totals(audit) == pytest.approx(CLEAN_TOTALS | {"4D2 CH4": None})


def test_stale_results_part_reported_from_recomputed(tmp_path):
    old = patched(CLEAN.read_bytes(), "a", results={Cell("4D1 CH4-8", 11, 3): 50.0})
    (tmp_path / "a.xlsx").write_bytes(old.data)
    audit = audited(tmp_path / "a.xlsx")
    assert summary(audit, "error") == [("stale-results", "4D1 CH4-8!C11")]
    assert totals(audit, "reported")["4D1 CH4"] == 50
    assert impact(findings(audit)[0], "4D1 CH4") == pytest.approx(50 - 53.2670794353)


def test_without_stored_results_nothing_is_reported(tmp_path):
    audit = audited(edited(CLEAN, tmp_path / "a.xlsx"))
    assert set(totals(audit, "reported").values()) == {None}
    assert [f["rule"] for f in audit["findings"] if f["severity"] != "note"] == [
        "effluent-omitted",
        "no-stored-results",
    ]


def test_a_hidden_row_that_counts_is_named_with_its_size(tmp_path):
    def hide(workbook):
        workbook["4D2 CH4-3"].row_dimensions[12].hidden = True

    (finding,) = findings(audited(edited(CLEAN, tmp_path / "a.xlsx", edit=hide)))
    assert (finding["rule"], cells(finding)) == ("hidden-row", ["4D2 CH4-3!H12"])
    assert impact(finding, "4D2 CH4") == pytest.approx(1.13925)


def test_an_ignored_rule_is_silent_and_said_to_be(tmp_path):
    path = edited(CLEAN, tmp_path / "a.xlsx", {"4D1 CH4-1!D11": 1})
    audit = audited(path, ignore=["formula-overwritten"])
    assert summary(audit) == [] and audit["verdict"] == "open"
    assert audit["ignored"] == [{"rule": "formula-overwritten", "findings": 1}]
