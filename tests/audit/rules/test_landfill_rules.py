"""The audit of our own landfill workbook, on a short series that can be worked by hand."""

import math
import re

import openpyxl
import pytest
import yaml

import wastesheets
from tests.support.libreoffice import needs_libreoffice, recalculate, work_in
from tests.support.workbooks import ROOT, audited, cells, edited, findings, summary

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

YEARS = range(2011, 2021)
K = 0.4
# 1 million people x 400 kg x 0.5 to sites x 0.6 food, x DOC 0.15 x DOCf 0.7 x MCF 0.7.
DDOCM = 120 * 0.15 * 0.7 * 0.7
INPUTS = {
    "settings": [
        {"first_year": YEARS[0], "last_year": YEARS[-1], "option": "composition"}
        | {"climate": "wet tropical", "delay_months": 6, "ch4_fraction_of_gas": 0.5}
    ],
    "waste_types": [
        {"waste_type": "Food waste", "doc_fraction": 0.15, "docf_fraction": 0.7, "k_per_year": K}
    ],
    "site_types": [
        {"site": "Unmanaged, shallow", "mcf_fraction": 0.4},
        {"site": "Managed, anaerobic", "mcf_fraction": 1},
    ],
    "site_shares": [
        {"year": 2011, "unmanaged_shallow_fraction": 0.5, "managed_anaerobic_fraction": 0.5}
    ],
    "activity": [
        {"year": 2011, "population_millions": 1, "waste_kg_per_person_year": 400}
        | {"to_swds_fraction": 0.5, "food_fraction": 0.6, "inert_fraction": 0.4},
        *({"year": year, "population_millions": 1} for year in YEARS[1:]),
    ],
    "industrial_activity": [{"year": 2011, "waste_gg_per_million_dollars": "NO"}],
}


def generated(year, k=K):
    """Steady deposits decay at 1 - exp(-kt) of their yearly amount."""
    return DDOCM * (1 - math.exp(-k * (year - YEARS[0]))) * 16 / 12 * 0.5


def inventory(path, **tables):
    path.write_text(
        yaml.safe_dump({"format": 1, "landfill-2019": INPUTS | tables}, sort_keys=False)
    )
    return path


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    folder = tmp_path_factory.mktemp("landfill")
    return wastesheets.fill(inventory(folder / "a.yaml"), folder / "a.xlsx", rows={"years": 12})


def changed(workbook, tmp_path, changes):
    return audited(edited(workbook, tmp_path / "a.xlsx", changes))


def down(column, formula, first, rows=9):
    tab, letter = column.split("!")
    lines = range(first, first + rows)
    return {f"{tab}!{letter}{r}": formula.format(r=r, above=r - 1) for r in lines}


@pytest.mark.slow
def test_a_row_for_each_year_with_its_split_and_stored_carbon(workbook):
    audit = audited(workbook)
    assert summary(audit) == [] and [r["year"] for r in audit["results"]] == list(YEARS)
    for result in audit["results"]:
        whole = pytest.approx(generated(result["year"]))
        assert (result["reported"], result["recomputed"], result["engine"]) == (whole,) * 3
        assert result["4A1"] == pytest.approx(generated(result["year"]) * 0.5 / 0.7)
        assert result["4A2"] == pytest.approx(generated(result["year"]) * 0.2 / 0.7)
        assert result["stored_carbon"] == pytest.approx(DDOCM / 0.7 * 0.3)
    text = wastesheets.audit(workbook).to_text()
    assert "4A CH4 2020" in text and "4A CH4 2012" not in text and "Trend" in text


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "severity", "rule", "cell"),
    [
        ({"MCF!B14": 0.7}, "error", "site-shares-sum", "MCF!B14"),
        ({"MCF!B11": None, "MCF!D11": None}, "error", "site-shares-sum", "MCF!B11"),
        ({"Activity!F14": 0.7}, "error", "composition-sum", "Activity!F14"),
        ({"Recovery_OX!B15": 9}, "error", "recovery-above-generation", "Recovery_OX!B15"),
        (
            {"Recovery_OX!B15": 1, "Recovery_OX!G15": 2},
            "error",
            "recovery-split",
            "Recovery_OX!G15",
        ),
        (
            {"Recovery_OX!B15": 9, "Recovery_OX!G15": 9},
            "error",
            "recovery-above-generation",
            "Recovery_OX!B15",
        ),
        ({"Activity!B12": None, "Recovery_OX!B15": 4.5}, "error", "missing-input", "Activity!B12"),
        ({"Recovery_OX!D12": 0.1}, "warning", "oxidation-unmanaged", "Recovery_OX!D12"),
        ({"Waste_types!D11": 0.8}, "warning", "k-outside-zone", "Waste_types!D11"),
        ({"Waste_types!E11": 0.5}, "warning", "k-outside-zone", "Waste_types!E11"),
        ({"Waste_types!D11": 0.2}, "warning", "history-short", "Food!B19"),
        ({"Parameters!E11": 9}, "error", "delay-too-long", "Parameters!E11"),
        ({"Parameters!E11": None}, "error", "missing-input", "Parameters!E11"),
        ({"Site_types!B11": None}, "error", "missing-input", "Site_types!B11"),
        ({"Activity!B15": None}, "error", "missing-input", "Activity!B15"),
        ({"Waste_types!D11": None}, "error", "missing-input", "Waste_types!D11"),
        ({"Activity!C13": None, "Activity!D13": 400}, "error", "missing-input", "Activity!C13"),
        ({"Activity!B15": 54e6}, "error", "unit-slip", "Activity!B15"),
        ({"Activity!E11": 50}, "error", "unit-slip", "Activity!E11"),
        ({"Activity!B15": "NE"}, "warning", "series-gap", "Activity!B15"),
        ({"Activity!B15": 0}, "warning", "series-jump", "Activity!B15"),
        ({"Activity!B20": 2}, "warning", "series-jump", "Activity!B20"),
        ({"Activity!B21": 1}, "warning", "year-ignored", "Activity!B21"),
        ({"Activity!A14": 2013}, "error", "year-wrong", "Activity!A14"),
        ({"Food!I11": 13}, "warning", "typed-copy", "Food!I11"),
        ({"Food!D22": "=B22*$I$6*0.7*C22"}, "warning", "latent-fault", "Food!D22"),
        (
            {"Waste_types!F11": "=IF(ISNUMBER(E11),LN(2)/E11,0.4)"},
            "warning",
            "latent-fault",
            "Waste_types!F11",
        ),
        ({"Stored_C!B14": 5}, "warning", "formula-overwritten", "Stored_C!B14"),
        (
            {"MSW!I8": "=Waste_types!F11", "Waste_types!D18": 0.17},
            "warning",
            "latent-fault",
            "MSW!I8",
        ),
    ],
)
def test_one_fault_is_one_finding(workbook, tmp_path, changes, severity, rule, cell):
    found = findings(changed(workbook, tmp_path, changes))
    assert [(f["severity"], f["rule"], cells(f)[0]) for f in found] == [(severity, rule, cell)]


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        {"Recovery_OX!D12": 0.07},  # 0.1 x 5/7, the managed sites' part.
        {"Amnt_Deposited!I14": 250, "Amnt_Deposited!B15": "=(B14+B16)/2"},
        {"Activity!C15": "=C14*1.01"},
        {"Activity!B15": "NO"},
        {"Activity!B19": 0, "Activity!B20": 0},  # The sites have closed.
        down("Food!G", "=E{r}+G{above}*EXP(-$I$8)", 20),
    ],
)
def test_what_a_compiler_may_do_is_no_finding(workbook, tmp_path, changes):
    audit = changed(workbook, tmp_path, changes)
    assert summary(audit) == []
    assert all(r["recomputed"] == pytest.approx(r["engine"]) for r in audit["results"])


def test_recovery_is_not_blamed_for_a_total_that_lacks_a_factor(workbook, tmp_path):
    changes = {"Parameters!F11": None, "Activity_industrial!C11": None, "Recovery_OX!B15": 1}
    assert [f["rule"] for f in findings(changed(workbook, tmp_path, changes))] == ["not-estimated"]


@pytest.mark.slow
def test_an_error_value_does_not_excuse_a_link_that_never_reads_it(workbook, tmp_path):
    audit = changed(workbook, tmp_path, {"Food!I13": "=1/0", "Results!B14": "=Food!H22"})
    assert {cells(f)[0] for f in findings(audit, "error")} == {"Food!I13", "Results!B14"}


def test_an_amount_is_not_lost_between_two_blanks(workbook, tmp_path):
    """Industrial waste has neither a DOC nor site shares here."""
    audit = changed(workbook, tmp_path, {f"Amnt_Deposited!K{11 + n}": 500 for n in range(10)})
    assert ("missing-input", "Waste_types!B19") in summary(audit, "error")


def test_amounts_typed_for_the_other_option_are_named(workbook, tmp_path):
    bulk = {"Parameters!C11": "bulk", "Amnt_Deposited!B14": 3000}
    bulk |= {"Waste_types!B18": 0.1, "Waste_types!C18": 0.5, "Waste_types!D18": 0.17}
    assert ("amount-ignored", "Amnt_Deposited!B14") in summary(changed(workbook, tmp_path, bulk))


SLUDGE = {"Waste_types!B17": 0.05, "Waste_types!C17": 0.5, "Waste_types!D17": K}
SLUDGE |= {f"Amnt_Deposited!H{11 + n}": 20 for n in range(10)}


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize(
    ("changes", "tab", "rules"),
    [
        ({}, None, []),
        ({"Amnt_Deposited!H20": None}, "Sludge", ["series-gap"]),
        (
            {"Activity!F11": None, "Activity!L11": None, "Activity!F15": 0.6, "Activity!L15": 0.4},
            "Amnt_Deposited",
            # Four years' waste drops out, and six are too few for its half-life.
            ["composition-sum", "history-short"],
        ),
    ],
)
def test_the_workbook_itself_shows_waste_that_drops_out(workbook, tmp_path, changes, tab, rules):
    path = edited(workbook, tmp_path / "a.xlsx", SLUDGE | changes)
    book = openpyxl.load_workbook(*recalculate([path], tmp_path / "fresh"), data_only=True)
    flagged = {
        sheet.title
        for sheet in book
        if any("Rows without a result. " in row for row in sheet.iter_rows(values_only=True))
    }
    # The fixture gives no MCF for the types of site that it does not use.
    assert flagged - {"Site_types"} == ({tab} if tab else set())
    assert [f["rule"] for f in findings(audited(path))] == rules


@pytest.mark.slow
def test_a_wrong_sum_is_found_below_another_fault(workbook, tmp_path):
    audit = changed(workbook, tmp_path, {"Food!G20": 1, "Results!K15": "=SUM(B15:J15)*0.8"})
    assert {cells(f)[0] for f in findings(audit, "error")} == {"Food!G20", "Results!K15"}


@pytest.mark.slow
def test_a_held_figure_is_traced_to_the_year_where_it_is_typed(workbook, tmp_path):
    (finding,) = findings(changed(workbook, tmp_path, {"Recovery_OX!D11": 0.1}))
    assert cells(finding)[0] == "Recovery_OX!D12"
    assert "was typed for 2011 (D11)" in finding["message"]


@pytest.mark.slow
def test_a_fault_copied_down_is_one_finding_with_an_impact_for_each_year(workbook, tmp_path):
    path = edited(workbook, tmp_path / "a.xlsx", down("Food!I", "=H{r}*12/16*$I$13", 19, 10))
    (finding,) = findings(audited(path))
    assert sorted(cells(finding)) == [f"Food!I{row}" for row in range(19, 29)]
    lost = {year: pytest.approx(generated(year) * (9 / 16 - 1)) for year in YEARS[1:]}
    assert {impact["year"]: impact["gg"] for impact in finding["impact"]} == lost
    assert len(wastesheets.repair(path, tmp_path / "b.xlsx")) == 10
    assert summary(audited(tmp_path / "b.xlsx")) == []


@pytest.mark.slow
def test_the_reports_name_the_year(workbook, tmp_path):
    path = edited(workbook, tmp_path / "a.xlsx", {"Food!G22": 1})
    wastesheets.audit(path, report=tmp_path / "a.html", annotate=tmp_path / "b.xlsx")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "4A CH4 in 2020" in page and "<polyline" in page and page.count("<figure") < 5


def test_explain_gives_one_year_and_stops_at_the_year_before(workbook, tmp_path):
    steps = wastesheets.explain(workbook, year=2015, output=tmp_path / "a.html")
    assert steps["value"][0] == pytest.approx(generated(2015))
    assert set(steps["row"]) & set(map(str, YEARS)) == {"2014", "2015"}
    assert {"3.1", "3.2", "3.6"} <= set(steps["equation"]) and "Population" in set(steps["name"])
    assert (tmp_path / "a.html").read_text(encoding="utf-8").count("<b>3A1.14</b>") == 1
    with pytest.raises(wastesheets.InputError, match="2011 to 2020"):
        wastesheets.explain(workbook, year=2030)


def test_the_annex_gives_a_late_share_its_own_years(tmp_path):
    shares = [
        {"year": 2011, "unmanaged_shallow_fraction": 1},
        {"year": 2016, "unmanaged_shallow_fraction": 0.25, "managed_anaerobic_fraction": 0.75},
    ]
    path = inventory(tmp_path / "a.yaml", site_shares=shares)
    steps = wastesheets.explain(path, output=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert re.search(r"Managed, anaerobic\s*</td>\s*<td>2016 to 2020</td>", page)
    assert "exp1 = exp(-k)" in page and steps["name"][0] == "Total of 4A CH4 in 2020"


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("source", "cited"), [("City survey", "City survey"), ("Table 2A.1", "Default: IPCC 2019")]
)
def test_a_rate_that_equals_some_countrys_is_a_default_only_if_it_says_so(tmp_path, source, cited):
    # Table 2A.1 gives Tajikistan 0.32 t per person.
    first = INPUTS["activity"][0] | {"waste_kg_per_person_year": 320, "source": source}
    path = inventory(tmp_path / "a.yaml", activity=[first, *INPUTS["activity"][1:]])
    steps = wastesheets.explain(path).set_index("name")
    assert steps["source"]["Waste per capita"].startswith(cited)


def test_extract_gives_back_a_file_with_only_the_rows_that_say_something(workbook, tmp_path):
    again = yaml.safe_load(wastesheets.extract(workbook, tmp_path / "a.yaml").read_text())
    assert again["landfill-2019"] == INPUTS


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"recovery": [{"year": 2030}]}, "2030 is outside 2011 to 2020"),
        ({"recovery": [{"year": 2012}, {"year": 2012}]}, "2012 has two rows"),
        ({"waste_types": [{"waste_type": "Rubber"}]}, "line 11: waste_type: .*Food waste"),
    ],
)
def test_a_bad_inventory_is_refused_with_its_line(tmp_path, tables, message):
    with pytest.raises(wastesheets.InputError, match=message):
        wastesheets.compute(inventory(tmp_path / "a.yaml", **tables))


def test_a_warning_about_a_year_names_the_line_of_that_year(tmp_path):
    path = inventory(tmp_path / "a.yaml", recovery=[{"year": 2018, "recovered_gg_ch4": 99}])
    line = path.read_text().splitlines().index("    recovered_gg_ch4: 99") + 1
    with pytest.warns(wastesheets.WastesheetsWarning, match=f"line {line}: Recovery"):
        wastesheets.compute(path)


@pytest.mark.slow
def test_without_a_history_new_estimates_nothing_and_never_zero(tmp_path):
    about = {"country": "ke", "year": 1955, "population": 6e6, "climate": "tropical-wet"}
    remarks = wastesheets.new(tmp_path / "a.xlsx", "landfill-2006", **about)
    audit = audited(tmp_path / "a.xlsx")
    assert "Past population" in set(remarks[remarks["kind"] == "missing"]["subject"])
    assert {r[w] for r in audit["results"] for w in ("reported", "engine")} == {None}
    assert summary(audit, "error") == [] and audit["verdict"] == "open"
    # It starts in 1905, and its decay sheets must not pass for those of 1996.
    assert {result["category"] for result in audit["results"]} == {"4A"}
    with pytest.raises(wastesheets.InputError, match="do not use --climate"):
        wastesheets.new(tmp_path / "b.xlsx", **about)


@pytest.mark.slow
def test_backfill_marks_the_history_that_it_estimates(tmp_path):
    late = INPUTS["activity"][0] | {"year": 2019}
    rows = [{"year": 2011, "population_millions": 1}, late, INPUTS["activity"][-1]]
    path = inventory(tmp_path / "a.yaml", activity=rows)
    audit = audited(wastesheets.fill(path, tmp_path / "a.xlsx", backfill=True))
    assert audit["results"][-1]["engine"] == pytest.approx(generated(2020))
    assert [rule for rule, _ in summary(audit)] == ["assumption"]


@pytest.mark.slow
@needs_libreoffice
def test_the_blank_template_typed_into_and_saved_by_libreoffice(tmp_path):
    steps = [("Parameters!A11", 2011), ("Parameters!B11", 2100), ("Parameters!D11", "wet tropical")]
    steps += [("MCF!B11", 0.5), ("MCF!D11", 0.5), ("Activity_industrial!C11", "NO")]
    steps += [("Activity!C11", 400), ("Activity!E11", 0.5), ("Activity!F11", 0.6)]
    steps += [("Activity!L11", 0.4), *((f"Activity!B{11 + n}", 1) for n in range(90))]
    audit = audited(work_in(ROOT / "templates/landfill-2019.xlsx", tmp_path / "a.xlsx", steps))
    assert summary(audit) == []
    expected = pytest.approx([generated(year) for year in range(2011, 2101)])
    assert [r["reported"] for r in audit["results"]] == expected
    assert [r["engine"] for r in audit["results"]] == expected


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(("waste", "is_error"), [(None, False), ("NO", True)])
def test_recovery_is_too_much_only_where_generation_is_known(waste, is_error, tmp_path):
    activity = [{"year": year, "population_millions": waste} for year in YEARS if waste]
    recovery = [{"year": 2020, "recovered_gg_ch4": 0.02}]
    tables = {"activity": activity, "recovery": recovery, "industrial_activity": []}
    audit = audited(inventory(tmp_path / "a.yaml", **tables))
    assert ("recovery-above-generation" in {f["rule"] for f in findings(audit)}) == is_error
