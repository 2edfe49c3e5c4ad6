"""The blank workbooks of 2006 and 1996, typed into as a compiler would."""

import pytest

import wastesheets
from tests.support.workbooks import ROOT, audited, edited, findings, read_workbooks, summary, totals

CO2 = 44 / 12


def filled(forms, tmp_path, typed):
    """Its audit, and the words of every live check that fires."""
    path = edited(ROOT / "templates" / f"{forms}.xlsx", tmp_path / "a.xlsx", typed)
    (reading,) = read_workbooks(path.read_bytes(), "a")
    checks = (
        frame.cell("check", row)
        for frame in reading.located_rows
        for row in range(frame.top + 1, frame.verdict_row + 1)
    )
    flags = {f"{c.tab}: {text.strip()}" for c in checks if (text := reading.grid.values.get(c))}
    return audited(path), flags


def figures(audit):
    known = {name: figure for name, figure in totals(audit).items() if figure is not None}
    assert {name: totals(audit, "recomputed")[name] for name in known} == pytest.approx(known)
    return known


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("forms", ["waste-2006", "waste-1996"])
def test_a_blank_has_no_figure_flag_or_fault(forms, tmp_path):
    audit, flags = filled(forms, tmp_path, {})
    assert (figures(audit), flags) == ({}, set())
    assert {rule for rule, _ in summary(audit)} == {"not-estimated"}


def test_the_weight_picks_both_factors_of_biological_treatment(tmp_path):
    typed = {
        "4B CH4!C11": 100,
        "4B CH4!J11": "dry",
        "4B CH4!A12": "Composting",
        "4B CH4!B12": "Garden",
    }
    audit, flags = filled("waste-2006", tmp_path, typed | {"4B CH4!C12": 50, "4B CH4!C15": 20})
    expected = {"4B CH4": (1000 + 200 + 16) / 1000, "4B N2O": (60 + 12) / 1000}
    assert (figures(audit), flags) == (pytest.approx(expected), set())


@pytest.mark.slow
def test_municipal_waste_by_its_components_with_a_part_burnt_for_energy(tmp_path):
    typed = {"4C1 CO2!C11": 200, "4C1 CO2!L12": 0.1, "4C1 CO2!C13": 10, "4C1 CO2!M11": 0.25}
    audit, flags = filled("waste-2006", tmp_path, typed | {"4C1 CH4!G11": "batch stoker"})
    fossil = (20 * 0.75 + 10 * 0.8 * 0.5 * 0.2) * CO2
    expected = {"4C1 CO2": 0.75 * fossil, "4C1 CH4": 150 * 60e-6, "4C1 N2O": 150 * 60e-6}
    assert (figures(audit), flags, summary(audit, "error")) == (pytest.approx(expected), set(), [])
    (result,) = (r for r in audit["results"] if (r["category"], r["gas"]) == ("4C1", "CO2"))
    memos = 0.25 * fossil, 0.75 * 10 * 0.8 * 0.5 * 0.8 * CO2
    assert (result["energy"], result["biogenic_co2"]) == pytest.approx(memos)


@pytest.mark.slow
def test_municipal_waste_counts_whole_or_by_parts(tmp_path):
    whole = {"4C1 CO2!C11": 200, "4C1 CO2!D11": 0.6, "4C1 CO2!E11": 0.4, "4C1 CO2!F11": 0.5}
    audit, flags = filled("waste-2006", tmp_path, whole | {"4C1 CO2!C12": 20})
    (twice,) = findings(audit, "error")
    assert (twice["rule"], twice["impact"][0]["gg"]) == ("whole-and-parts", pytest.approx(24 * CO2))
    assert "4C1 CO2: Counted whole and by parts." in flags


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(("edition", "oxidised"), [(None, 0.58), (2006, 0.58), (2019, 0.71)])
def test_the_edition_picks_the_oxidation_of_open_burning(edition, oxidised, tmp_path):
    typed = {"4C2 amount!G11": 100, "4C2 CO2!L12": 0.1, "4C2 CO2!M11": edition}
    audit, _ = filled("waste-2006", tmp_path, typed)
    expected = {"4C2 CO2": 10 * 0.75 * oxidised * CO2, "4C2 CH4": 0.65, "4C2 N2O": 10 * 150e-6}
    assert figures(audit) == pytest.approx(expected)
    assert "composition-partial" in dict(summary(audit))


@pytest.mark.slow
def test_pathways_flow_to_each_income_group_and_sludge_to_each_row(tmp_path):
    typed = {"4D1 CH4-1!B11": 1000, "4D1 CH4-1!C11": 20, "4D1 CH4-1!D11": 1, "4D1 CH4-3!G11": 4000}
    typed |= {"4D1 CH4-2!A11": "Septic tank"}
    for row, share in ((11, 0.5), (21, 0.2), (31, 0.3)):
        typed |= {f"4D1 CH4-3!C{row}": share, f"4D1 CH4-3!D{row}": 1}
    audit, flags = filled("waste-2006", tmp_path, typed)
    assert (figures(audit), flags) == (pytest.approx({"4D1 CH4": 16000 * 0.3e-6}), set())


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("sites", "mcf"),
    [({"6-1C!B15": 1}, 0.6), ({"6-1C!B11": 0.5, "6-1C!B13": 0.5}, 0.7), ({"6-1!B11": 0.9}, 0.9)],
)
def test_the_mcf_of_1996_is_weighted_or_the_default_or_typed(sites, mcf, tmp_path):
    typed = {"6-1B!A11": 1e6, "6-1B!B11": 0.5, "6-1!C11": 0.15}
    audit, flags = filled("waste-1996", tmp_path, typed | sites)
    expected = {"6A CH4": 182.5 * mcf * 0.15 * 0.77 * 0.5 * 16 / 12}
    assert (figures(audit), flags, summary(audit, "error")) == (pytest.approx(expected), set(), [])


INDUSTRY = {"6-3 sheet 1!B15": 1000, "6-3 sheet 1!C15": 17, "6-3 sheet 1!D15": 5}
LAGOON = {"6-3 sheet 2 (2)!A12": "Lagoon", "6-3 sheet 2 (2)!B12": 0.5, "6-3 sheet 2 (2)!C12": 0.8}


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("source", ["Food & Beverage: Beer", "All"])
def test_a_source_is_named_once_for_its_three_sheets(source, tmp_path):
    audit, flags = filled(
        "waste-1996", tmp_path, INDUSTRY | LAGOON | {"6-3 sheet 2 (2)!B3": source}
    )
    assert (figures(audit), flags) == (pytest.approx({"6B1 CH4": 85000 * 0.1e-6}), set())
    assert summary(audit, "error") == []


@pytest.mark.slow
def test_sheets_without_their_source_and_sludge_without_its_factor_are_errors(tmp_path):
    audit, _ = filled("waste-1996", tmp_path, INDUSTRY | LAGOON)
    assert summary(audit, "error") == [("row-unnamed", "6-3 sheet 2 (2)!A12")]
    named = {"6-3 sheet 2 (2)!B3": "All", "6-3 sheet 1!E15": 0.2}
    audit, flags = filled("waste-1996", tmp_path, INDUSTRY | LAGOON | named)
    assert [rule for rule, _ in summary(audit, "error")] == ["missing-input"]
    assert flags == {"6-3 sheet 4 (2): Needs input."}


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("share", "kept", "for_energy"),
    [({"M12": 1}, (0, 1), 40), ({"M13": 1}, (1, 0), 10), ({"M11": 0.5}, (0.5, 0.5), 25)],
)
def test_a_components_energy_share_is_its_own(share, kept, for_energy, tmp_path):
    typed = {"C12": 40, "C13": 10} | share
    typed = {f"4C1 CO2!{cell}": figure for cell, figure in typed.items()}
    audit, flags = filled("waste-2006", tmp_path, typed | {"4C1 CH4!G11": "batch stoker"})
    fossil = (kept[0] * 40 * 0.75 + kept[1] * 10 * 0.8 * 0.5 * 0.2) * CO2
    others = dict.fromkeys(("4C1 CH4", "4C1 N2O"), (50 - for_energy) * 60e-6)
    assert figures(audit) == pytest.approx({"4C1 CO2": fossil} | others)
    assert (flags, summary(audit, "error")) == (set(), [])
    assert "latent-fault" not in dict(summary(audit))


@pytest.mark.slow
def test_a_per_cent_in_place_of_a_fraction_fails_the_live_check(tmp_path):
    typed = {"4C1 CO2!C11": 200, "4C1 CO2!L12": 0.2, "4C1 CO2!M11": 40}
    assert "4C1 CO2: Fraction above 1." in filled("waste-2006", tmp_path, typed)[1]


@pytest.mark.slow
def test_a_row_that_only_other_inputs_put_to_use_is_no_latent_fault(tmp_path):
    typed = dict(zip(("B11", "C11", "D11", "E11"), (1e6, 0.3, 0.5, 0.6), strict=True))
    audit, _ = filled("waste-2006", tmp_path, {f"4C2 amount!{c}": v for c, v in typed.items()})
    assert "latent-fault" not in dict(summary(audit))


def test_one_source_on_two_copies_is_refused_by_its_cell(tmp_path):
    twice = {f"6-3 sheet 2 ({n})!B3": "Beer" for n in (1, 2)}
    path = edited(ROOT / "templates" / "waste-1996.xlsx", tmp_path / "a.xlsx", twice)
    assert 'tab "6-3 sheet 2 (2)", cell B3: "Beer" already has' in audited(path)["error"]


@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_the_annex_keeps_powers_and_cites_no_table_by_chance(tmp_path):
    typed = {"6-1A!A11": 1e6, "6-1A!B11": 0.5, "6-1A!D11": 0.7, "6-1!B11": 0.6, "6-1!C11": 0.15}
    path = edited(ROOT / "templates" / "waste-1996.xlsx", tmp_path / "a.xlsx", typed)
    wastesheets.explain(path, category="6A", gas="CH4", output=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "/10<sup>6</sup>" in page and "Table 6-1" not in page
