"""What people type and what programs store: each kind gives the right total, or is named."""

import pytest

from tests.support.books import edited
from tests.support.industry import TOTAL, industry, industry_cells
from tests.support.workbooks import cells, impact, summary, totals
from wastesheets.audit.second_opinion import EVALUATORS

RIGHT = pytest.approx(TOTAL, rel=1e-12)
GUARDED = {"Net!H8": ("=((C8-N(D8))*E8-F8)*G8", 1.50008)}


def total(audit, witness="engine"):
    return totals(audit, witness)["4D2 CH4"]


def of_rule(audit, rule):
    return [finding for finding in audit["findings"] if finding["rule"] == rule]


def storing(result):
    return {k: (v[0], result) if isinstance(v, tuple) else v for k, v in industry_cells().items()}


@pytest.mark.parametrize("result", ["", 0])
def test_formulas_without_results_are_recomputed_with_one_finding(audit_of, result):
    audit = audit_of(industry(cells=storing(result)))
    assert (total(audit, "reported"), total(audit, "recomputed")) == (None, RIGHT)
    assert len(of_rule(audit, "no-stored-results")) == 1 and summary(audit) == []


@pytest.mark.parametrize(
    ("mode", "why"), [("manual", "set to manual"), ("auto", "without being recalculated")]
)
def test_stale_results_differ_from_the_recomputed_and_the_finding_says_why(audit_of, mode, why):
    audit = audit_of(industry({"Net!F8": 0}, lambda workbook, _: workbook.set_calc_mode(mode)))
    assert total(audit, "reported") == RIGHT
    assert total(audit, "recomputed") == pytest.approx(TOTAL + 0.4)
    assert why in of_rule(audit, "stale-results")[0]["message"]


@pytest.mark.parametrize(
    ("text", "key"),
    [("NA", "NA"), ("NO", "NO"), ("ne", "NE"), ("NE, NO", "NO, NE"), ("N.O.", "NO"), ("NE¹", "NE")],
)
def test_a_notation_key_is_neither_a_blank_nor_zero(run, saved, tmp_path, text, key):
    assert run("extract", saved(industry(GUARDED | {"Net!D8": text})), "-o", "a.yaml")[0] == 0
    first = next(line for line in (tmp_path / "a.yaml").open() if "sludge" in line)
    assert first.partition(":")[2].strip(' "\n') == key


def test_a_dash_is_a_blank(audit_of):
    audit = audit_of(industry(GUARDED | {"Net!D8": "–"}))
    assert (total(audit), total(audit, "recomputed"), audit["verdict"]) == (RIGHT, RIGHT, "right")


@pytest.mark.parametrize(
    "typed",
    [
        {"EF!C8": "0,8"},
        {"EF!C8": "80%"},
        {"Load!B8": "520 000"},
        {"Load!B8": "520\u00a0000"},
        {"Load!B8": "520.000,0"},
        {"Load!B8": "٥٢٠٠٠٠"},
        {"Net!D9": "1 200 000"},
        {"Net!F8": "4e+5"},
        {"Load!B8": "520.000", "EF!C8": "0,8"},
        {"Load!B8": "520,000", "EF!C8": "0.8"},
    ],
    ids=str,
)
def test_a_number_typed_as_text_is_read_and_pointed_out(audit_of, typed):
    audit = audit_of(industry(typed))
    assert total(audit) == RIGHT
    found = of_rule(audit, "number-as-text")
    assert {cell for finding in found for cell in cells(finding)} == typed.keys()
    assert "sums leave it out" in found[0]["message"]
    # The stored results show that the author's program took the text for that number.
    assert summary(audit, "error") == [] and not of_rule(audit, "stale-results")


def test_text_that_the_authors_program_could_not_take_is_an_error(audit_of):
    audit = audit_of(industry({"EF!C8": "0,8", "EF!D8": ("=B8*C8", "#VALUE!")}))
    assert (total(audit), summary(audit, "error")) == (RIGHT, [("number-as-text", "EF!C8")])


@pytest.mark.parametrize("others", [{}, {"Load!H1": "6.3"}, {"EF!C8": "0,8", "EF!C9": "0.2"}])
def test_a_mark_that_nothing_settles_is_refused_by_name(audit_of, others):
    audit = audit_of(industry({"Load!B9": "450,000"} | others))
    (finding,) = of_rule(audit, "unreadable-input")
    assert total(audit) is None and cells(finding) == ["Load!B9"]
    assert '"450,000"' in finding["message"] and "thousands separator" in finding["message"]


def test_a_raised_footnote_does_not_become_a_digit(audit_of):
    def mark(workbook, tabs):
        tabs["Load"].write_rich_string("C9", "13", workbook.add_format({"font_script": 1}), "2")

    audit = audit_of(industry(finish=mark))
    assert (total(audit), summary(audit)) == (None, [("unreadable-input", "Load!C9")])


def test_several_bad_cells_are_listed_at_once_with_what_was_expected(run, saved):
    bad = {"Load!B9": "450000 t", "EF!C9": "see note", "Net!F8": "400,000"}
    code, _, message = run("compute", saved(industry(bad)))
    assert code == 2 and len(message.splitlines()) == 3
    for words in ('"t" beside the number', "one of NO, NE", "(B9)", "(C9)", "(F8)"):
        assert words in message


@pytest.mark.parametrize("row", [("520000 t", "6.3 m3", "2.9kg"), ("520,000", "6,300", "2,900")])
def test_a_first_row_that_cannot_be_read_is_not_taken_for_a_heading(audit_of, row):
    typed = dict(zip(("Load!B8", "Load!C8", "Load!D8"), row, strict=True))
    audit = audit_of(industry(typed))
    assert total(audit) is None
    assert {cells(finding)[0] for finding in of_rule(audit, "unreadable-input")} == typed.keys()


def test_a_result_typed_as_text_is_shown_to_be_skipped_by_its_sum(audit_of):
    audit = audit_of(industry({"Net!H9": "1.13925", "Net!H11": ("=SUM(H8:H10)", 1.50008)}))
    assert (total(audit), summary(audit)) == (RIGHT, [("number-as-text", "Net!H9")])
    assert impact(of_rule(audit, "number-as-text")[0], "4D2 CH4") == pytest.approx(-1.13925)


def test_a_figure_in_a_row_of_totals_is_said_to_be_ignored(audit_of):
    assert summary(audit_of(industry({"Net!F11": 5000}))) == [("amount-ignored", "Net!F11")]
    assert summary(audit_of(industry({"Net!F11": 400_000}))) == []


def test_an_error_value_is_reported_once_where_it_starts(audit_of):
    audit = audit_of(industry({"Load!C8": ("=1/0", "#DIV/0!")}, cells=storing("#DIV/0!")))
    assert summary(audit, "error") == [("error-value", "Load!C8")]


def test_a_broken_name_is_reported_at_its_cell(audit_of):
    audit = audit_of(industry({"EF!B8": ("=Bogus", "#NAME?"), "Net!H9": 7}))
    assert {("error-value", "EF!B8"), ("formula-overwritten", "Net!H9")} <= set(summary(audit))


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("evaluator", EVALUATORS)
@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("=MYSTERY(B8,C8)", "MYSTERY is unknown"),
        ("=B8*(C8", "not a valid formula"),
        ("=B8*C8+0*D8", "circular"),
        ("=[1]Factors!A1", "another workbook"),
        ("=B8*C8+0*SUMPRODUCT(--(Load!K1:K900000=Load!K1:IV1))", "too many cells"),
    ],
)
def test_a_formula_that_cannot_be_evaluated_is_not_called_wrong(audit_of, evaluator, formula, why):
    changes = {"EF!D8": (formula, 0.2), "Load!K900000": 1}
    audit = audit_of(industry(changes), evaluator=evaluator)
    assert (audit["verdict"], summary(audit)) == ("open", [("not-evaluated", "EF!D8")])
    message = of_rule(audit, "not-evaluated")[0]["message"]
    assert why in message and "stored value is used" in message and total(audit) == RIGHT


def test_the_rest_is_audited_beside_a_formula_that_cannot_be_evaluated(audit_of):
    audit = audit_of(industry({"EF!D8": ("=MYSTERY()", 0.2), "Net!H9": 7}))
    assert ("formula-overwritten", "Net!H9") in summary(audit, "error")


def names_and_a_table(workbook, tabs):
    workbook.define_name("Bo", "=EF!$B$8")
    workbook.define_name("GWP_CH4", "=28")
    plants = workbook.add_worksheet("Plants")
    columns = [{"header": "Plant"}, {"header": "CH4 kg"}]
    plants.add_table("A1:B3", {"name": "Gas", "columns": columns, "data": [[1, 1e5], [2, 3e5]]})
    tabs["Load"].write_array_formula("E8:E8", "{=PRODUCT(B8:D8)}")


@pytest.mark.parametrize("evaluator", EVALUATORS)
def test_shared_and_array_formulas_names_and_tables_are_evaluated(audit_of, evaluator):
    changes = {"EF!D8": ("=Bo*C8*GWP_CH4/28", 0), "Net!F8": ("=SUM(Gas[CH4 kg])", 0)}
    data = industry(changes, names_and_a_table, storing(0))
    data = edited(data, "<f>((C8-", '<f t="shared" si="0" ref="H8:H10">((C8-')
    for n in (9, 10):
        data = edited(data, f"<f>((C{n}-D{n})*E{n}-F{n})*G{n}</f>", '<f t="shared" si="0"/>')
    audit = audit_of(data, evaluator=evaluator)
    assert (total(audit), total(audit, "recomputed")) == (RIGHT, RIGHT)
    assert summary(audit, "error") == [] and not of_rule(audit, "not-evaluated")


def test_a_label_that_matches_nothing_names_the_nearest(audit_of):
    typed = {"Net!A9": "Poultry processing", "Net!C9": 20_000_000}
    (finding,) = of_rule(audit_of(industry(typed)), "name-unmatched")
    assert 'The closest name is "Meat and poultry"' in finding["message"]


def test_a_row_that_no_total_takes_is_pointed_out(audit_of):
    below = {"Net!A13": "Sugar", "Net!C13": 100_000, "Net!E13": 0.2, "Net!H13": 0.02}
    assert "leaves out H13" in of_rule(audit_of(industry(below)), "total-wrong")[0]["message"]
    unused = {"Load!A11": "Sugar", "Load!B11": 9e4, "Load!C11": 10, "Load!D11": 3}
    unused |= {"Load!E11": ("=B11*C11*D11", 2.7e6)}
    assert 'no row for "Sugar"' in of_rule(audit_of(industry(unused)), "load-omitted")[0]["message"]


@pytest.mark.parametrize(
    "formula",
    [
        "=_xlfn.LET(_xlpm.bo,B8,_xlpm.ef,_xlpm.bo*C8,_xlpm.ef)",
        "=LET(x,B8,LET(x,x*C8,x))",
        "=LET(both,B8:C8,PRODUCT(both))",
    ],
)
def test_let_is_evaluated(audit_of, formula):
    audit = audit_of(industry({"EF!D8": (formula, 0.2)}))
    assert (audit["verdict"], summary(audit), total(audit)) == ("right", [], RIGHT)


def test_a_formula_that_cannot_be_evaluated_is_held_to_its_stored_result(audit_of):
    audit = audit_of(industry({"EF!D8": ("=[1]Factors!A1", 0.1)}))
    assert ("not-evaluated", "EF!D8") in summary(audit, "error")
