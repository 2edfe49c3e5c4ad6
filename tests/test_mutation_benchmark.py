"""A small run of the mutation benchmark, and proof that its scoring can fail."""

from collections.abc import Callable
from pathlib import Path

import pytest

from scripts.mutation.cases import Wastewater, Workbook, build, plan
from scripts.mutation.fixed.terms import parsed
from scripts.mutation.landfill import waste_model
from scripts.mutation.landfill.cases import Landfill
from scripts.mutation.layouts import IPCC, TEMPLATE, TYPED_UP
from scripts.mutation.model import same, totals_of
from scripts.mutation.older import ipcc_file
from scripts.mutation.older.cases import EDITIONS, Older
from scripts.mutation.running import run
from scripts.mutation.scoring import Json, differences, score
from scripts.mutation.suite import AnswerKey, Case
from scripts.mutation.summary import problems, targets
from tests.support.libreoffice import needs_libreoffice, recalculate

TRACED = "Faults that change a total, traced"
PLANTED = "Errors that are planted ones"
NO_ERROR = "Clean workbooks with no error"
QUIET = "Clean workbooks with no formula warning"

Built = dict[Case, Workbook]


@pytest.fixture(scope="module")
def typed_up() -> Built:
    return {case: build(case) for case in plan(30, 7, seed=1) if case.layout != TEMPLATE}


def missed_by(auditor: Callable[[Workbook], list[Json]], built: Built) -> set[str]:
    """The targets that an auditor misses whose totals are right."""
    scores = []
    for case, workbook in built.items():
        results = [
            {"category": name[:3], "gas": name[4:], "engine": gg, "recomputed": None}
            for name, gg in workbook.expected.items()
        ]
        audit = {"results": results, "findings": auditor(workbook)}
        scores.append(score(case, workbook.key, audit))
    return {target.name for target in targets(scores) if not target.is_met}


def findings(workbook: Workbook, severity: str, *, everywhere: bool) -> list[Json]:
    planted = [spot for one in workbook.planted for spot in one.fault.cells]
    places = [workbook.places[spot] for spot in (workbook.places if everywhere else planted)]
    shared = {"rule": "any", "severity": severity, "kind": "formula", "message": "", "impact": []}
    return [shared | {"sheet": at.tab, "cell": at.address(), "related": []} for at in places]


@pytest.mark.slow
def test_a_small_run_meets_the_targets() -> None:
    scores = run(Wastewater(), plan(24, 6, seed=1))
    assert {one.case.layout for one in scores} == {TEMPLATE, *TYPED_UP}
    assert all(target.is_met for target in targets(scores)), "\n".join(problems(scores))


@pytest.mark.slow
@needs_libreoffice
def test_repairs_recalculate_to_the_engine_s_totals() -> None:
    scores = run(Wastewater(), [Case(1, "lookups", number, 2) for number in range(4)], repair=True)
    repairs = [one.checks["repair"] for one in scores if "repair" in one.checks]
    assert repairs
    assert not any(repairs), "\n".join(problems(scores))


@pytest.mark.slow
@needs_libreoffice
def test_libreoffice_computes_what_the_benchmark_meant(typed_up: Built, tmp_path: Path) -> None:
    files = {tmp_path / f"{case.name}.xlsx": book for case, book in list(typed_up.items())[:6]}
    for path, workbook in files.items():
        path.write_bytes(workbook.data)
    for copy, workbook in zip(recalculate(files, tmp_path / "out"), files.values(), strict=True):
        computed, meant = workbook.values_in(copy), workbook.model.values()
        assert [spot for spot in meant if not same(computed[spot], meant[spot])] == []


def test_clean_workbooks_show_the_expected_totals(typed_up: Built) -> None:
    for workbook in (book for book in typed_up.values() if not book.planted):
        assert differences(totals_of(workbook.model.values()), dict(workbook.expected)) == []


def test_an_auditor_that_names_just_the_faults_passes(typed_up: Built) -> None:
    assert missed_by(lambda book: findings(book, "error", everywhere=False), typed_up) == set()


def test_an_auditor_that_reports_nothing_fails(typed_up: Built) -> None:
    assert missed_by(lambda book: [], typed_up) == {TRACED}


@pytest.mark.parametrize(
    ("severity", "missed"),
    [("error", {PLANTED, NO_ERROR}), ("warning", {QUIET}), ("note", {TRACED})],
)
def test_an_auditor_that_reports_everything_fails(
    typed_up: Built, severity: str, missed: set[str]
) -> None:
    assert missed_by(lambda book: findings(book, severity, everywhere=True), typed_up) == missed


@pytest.mark.slow
@pytest.mark.parametrize("forms", EDITIONS)
def test_a_small_run_of_an_older_edition_meets_the_targets(forms: str) -> None:
    scores = run(Older(forms), Older(forms).plan(14, 3, seed=1))
    assert {one.case.layout for one in scores} == {TEMPLATE, *TYPED_UP}
    assert all(target.is_met for target in targets(scores)), "\n".join(problems(scores))


@pytest.mark.slow
@pytest.mark.skipif(
    bool(reason := ipcc_file.why_left_out(waste_model.FOLDER)), reason=f"Left out, as {reason}"
)
def test_faults_in_the_ipcc_s_own_file_are_traced_and_repaired() -> None:
    suite = Older("waste-2006", ipcc_file.converted(waste_model.FOLDER))
    scores = run(suite, [Case(1, IPCC, number, 3) for number in range(2)], repair=True)
    assert any("repair" in one.checks for one in scores)
    assert all(target.is_met for target in targets(scores)), "\n".join(problems(scores))


@pytest.mark.slow
def test_a_small_landfill_run_meets_the_targets() -> None:
    cases = [Case(1, "own2006", number, faults) for number, faults in enumerate([0, 3, 3])]
    scores = run(Landfill(), [*cases, Case(1, "own2019", 0, 3)])
    assert all(target.is_met for target in targets(scores)), "\n".join(problems(scores))


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.skipif(
    bool(reason := waste_model.why_left_out(waste_model.FOLDER)), reason=f"Left out, as {reason}"
)
def test_a_faulty_waste_model_is_traced_and_repaired() -> None:
    suite = Landfill(waste_model.converted(waste_model.FOLDER, (2019,)))
    scores = run(suite, [Case(1, "ipcc2019", 0, 3)], repair=True)
    assert "repair" in scores[0].checks
    assert all(target.is_met for target in targets(scores)), "\n".join(problems(scores))


def test_the_waste_model_is_one_workbook_in_six_if_it_is_at_hand(tmp_path: Path) -> None:
    layouts = [case.layout for case in Landfill({2006: b"", 2019: b""}).plan(0, 12, seed=1)]
    assert [name for name in layouts if "ipcc" in name] == ["ipcc2006", "ipcc2019"]
    assert {case.layout for case in Landfill().plan(0, 12, seed=1)} == {"own2006", "own2019"}
    assert "has no IPCC_Waste_Model_2006.xls" in waste_model.why_left_out(tmp_path)


def test_impacts_must_add_up_in_each_year() -> None:
    total = {"category": "4A", "gas": "CH4"}
    results = [total | {"year": year, "engine": 5, "recomputed": 6} for year in (2000, 2001)]
    impact = [total | {"year": 2000, "gg": 1}, total | {"year": 2001, "gg": 0}]
    finding = {"severity": "note", "kind": "formula", "impact": impact}
    key = AnswerKey([], {}, by_year=True)
    scored = score(Case(1, "own2006", 0, 0), key, {"results": results, "findings": [finding]})
    assert scored.checks["impacts"] == ["4A CH4 2001 adds to 0, not 1"]


@pytest.mark.parametrize(
    ("formula", "bare"),
    [
        ("EXP(-$I$8*((13-I11)/12))", "EXP(-$I$8*((13-I11)/12))"),
        ('IF(A2="","",IF(ISNUMBER(K2),(K2-N(L2))*(1-ox),T(K2)))', "(K2-L2)*(1-ox)"),
        ("""IF(Select2=1,'Food'!$J19,"")""", """IF(Select2=1,'Food'!$J19,"")"""),
    ],
)
def test_a_formula_keeps_its_text_and_can_lose_its_guards(formula: str, bare: str) -> None:
    assert str(parsed(formula)) == formula
    assert str(parsed(formula).bare()) == bare
