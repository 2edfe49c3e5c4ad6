"""Further streams of industrial waste, which a workbook has only if they are wanted."""

import openpyxl
import pytest

import wastesheets
from tests.support.reporting import crt_of, row
from tests.support.small_landfill import (
    BULK,
    INDUSTRY,
    MSW,
    SAWMILLS,
    STREAMS,
    TANNERIES,
    YEARS,
    filled,
    flags,
    generated_in_2020,
    in_2020,
    inventory,
    named,
    repaired,
    reported,
    written,
)
from tests.support.workbooks import audited, edited, impact
from wastesheets import InputError
from wastesheets.defaults.lookup import choices
from wastesheets.inventory.landfill_history import with_history

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
approx = pytest.approx

TOTAL = MSW + INDUSTRY + SAWMILLS + TANNERIES


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    return filled(tmp_path_factory.mktemp("streams"), BULK | STREAMS, streams=3)


def stream_tabs(path):
    names = openpyxl.load_workbook(path, read_only=True).sheetnames
    return [name for name in names if "stream" in name.lower()]


def changed(workbook, tmp_path, changes):
    return edited(workbook, tmp_path / "changed.xlsx", changes)


@pytest.mark.parametrize("edition", [2006, 2019])
def test_each_stream_decays_at_its_own_rate_at_the_industrial_sites(edition):
    estimate = inventory(BULK | STREAMS, edition).estimate()
    assert estimate.totals["4A", "CH4"] == approx(TOTAL)
    # Only industrial waste goes to uncategorised sites, which make 0.45 of its MCF of 0.7.
    uncategorised = (INDUSTRY + SAWMILLS + TANNERIES) * 0.45 / 0.7
    assert estimate.steps["subcategories", 4, "uncategorised_gg_ch4"] == approx(uncategorised)
    stored = (20 * 0.5 + 1 * 0.5 + 50 * 0.43 * 0.6 + 40 * 0.25 * 0.5) * 0.7
    assert estimate.steps["stored_carbon", 3, "stored_gg_c"] == approx(stored)


def test_the_workbook_agrees_and_finds_nothing(workbook):
    audit = audited(workbook)
    assert in_2020(audit)["engine"] == approx(TOTAL)
    assert (named(audit), flags(workbook)) == ([], {})
    tabs = openpyxl.load_workbook(workbook, data_only=True)
    assert [tabs[f"Stream_{n}"]["A5"].value for n in (1, 3)] == ["Sawmills", "FIRST-ORDER DECAY"]


def test_the_list_has_the_doc_of_table_2_5():
    listed = choices("industrial_wastes").values()
    docs = [found["doc"].value if found else None for found in listed]
    assert docs == [0.15, 0.24, 0.43, 0.4, None, 0.39, 0.04, 0.01]


@pytest.mark.slow
def test_a_compiler_adds_a_stream_by_choosing_an_industry(workbook, tmp_path):
    entries = {"Industrial_streams!B13": "Mills", "Industrial_streams!C13": "Pulp and paper"}
    entries |= {f"Stream_3!B{line}": 5 for line in range(19, 24)}
    path = changed(workbook, tmp_path, entries)
    expected = approx(TOTAL + generated_in_2020([5 * 0.4] * 4, 0.5, 0.17))
    audit = audited(path)
    assert (in_2020(audit)["engine"], named(audit)) == (expected, [])
    again = wastesheets.extract(path, tmp_path / "b.yaml")
    assert "name: Mills\n      industry: Pulp and paper\n" in again.read_text()
    assert in_2020(audited(again))["engine"] == expected


@pytest.mark.slow
def test_a_workbook_has_the_tabs_that_are_used_or_asked_for(workbook, tmp_path):
    assert stream_tabs(workbook) == ["Industrial_streams", "Stream_1", "Stream_2", "Stream_3"]
    assert stream_tabs(filled(tmp_path, BULK)) == []
    only_named = {"industrial_streams": [{"stream": "Stream 2", "name": "Tanneries"}]}
    assert stream_tabs(filled(tmp_path, BULK | only_named))[1:] == ["Stream_1", "Stream_2"]
    with pytest.raises(InputError, match="Ask for 1 to 8"):
        filled(tmp_path, BULK, streams=9)


@pytest.mark.slow
def test_an_inventory_holds_eight_streams(tmp_path):
    numbers = range(1, 9)
    tables = {f"stream_{n}": [{"year": y, "deposited_gg": n} for y in YEARS] for n in numbers}
    tables["industrial_streams"] = [{"stream": f"Stream {n}", "doc_fraction": 0.1} for n in numbers]
    audit = audited(filled(tmp_path, BULK | tables))
    assert (in_2020(audit)["engine"], named(audit)) == (approx(MSW + INDUSTRY * 4.6), [])


@pytest.mark.slow(most=3)
@pytest.mark.parametrize(
    ("changes", "finding", "tab"),
    [
        ({"Industrial_streams!D11": None}, ("error", "missing-input"), "Stream_1"),
        ({"Industrial_streams!D12": None}, ("error", "missing-input"), "Stream_2"),
        ({"Stream_1!B21": None}, ("warning", "series-gap"), "Stream_1"),
        ({"Industrial_streams!D11": 43}, ("error", "unit-slip"), None),
        ({"Industrial_streams!F11": "NE"}, ("warning", "key-for-factor"), None),
        ({"Stream_1!B21": 50_000}, ("warning", "series-jump"), None),
    ],
)
def test_a_slip_in_a_stream_is_reported(workbook, tmp_path, changes, finding, tab):
    path = changed(workbook, tmp_path, changes)
    assert named(audited(path)) == [(*finding, *changes)]
    assert flags(path) == ({tab: "Rows without a result."} if tab else {})


@pytest.mark.slow
def test_a_stream_needs_the_shares_of_industrial_waste(tmp_path):
    deposits = [{"year": year, "msw_gg": 100, "industrial_gg": "NO"} for year in YEARS]
    tables = BULK | STREAMS | {"industrial_site_shares": [], "deposits": deposits}
    audit = audited(written(tmp_path / "a.yaml", tables))
    assert [found[:2] for found in named(audit)] == [("error", "site-shares-sum")]


@pytest.mark.slow
def test_a_stream_that_is_described_and_has_no_amounts_is_reported(workbook, tmp_path):
    audit = audited(changed(workbook, tmp_path, {"Industrial_streams!C13": "Textile"}))
    assert named(audit) == [("warning", "not-estimated", "Stream_3!B19")]
    audit = audited(changed(workbook, tmp_path, {"Industrial_streams!B15": "Quarries"}))
    (finding,) = reported(audit)
    assert "with rows for 5 streams" in finding["message"]


@pytest.mark.slow
def test_a_total_that_leaves_the_streams_out_is_caught_and_repaired(workbook, tmp_path):
    path = changed(workbook, tmp_path, {"Results!J15": "=Industry!I23"})
    (finding,) = reported(audited(path))
    assert impact(finding, "4A CH4") == approx(-SAWMILLS - TANNERIES)
    audit = audited(repaired(path))
    assert (in_2020(audit)["engine"], named(audit)) == (approx(TOTAL), [])


@pytest.mark.slow
@pytest.mark.parametrize("tab", ["Stream_1", "Industrial_streams", "DOC_by_year"])
def test_a_deleted_tab_is_an_error(workbook, tmp_path, tab):
    path = edited(workbook, tmp_path / "a.xlsx", edit=lambda book: book.remove(book[tab]))
    assert "error" in [severity for severity, _, _ in named(audited(path))]


@pytest.mark.slow
def test_the_reporting_tables_count_the_streams_waste(workbook, tmp_path):
    book = crt_of(tmp_path, workbook, year=2019)
    assert row(book, "Table5.A!C11:C11") == approx([50 + 0.25 * (10 + 50 + 40)])
    assert row(book, "Table5.A!C15:C15") == approx([0.75 * (10 + 50 + 40)])


def test_backfill_interpolates_a_stream_and_scales_it_back_by_gdp():
    gdp = [{"year": 2016, "gdp_million_dollars": 60}, {"year": 2018, "gdp_million_dollars": 100}]
    amounts = [{"year": 2018, "deposited_gg": 50}, {"year": 2020, "deposited_gg": 70}]
    tables = BULK | STREAMS | {"industrial_activity": gdp, "stream_1": amounts}
    whole, _ = with_history(inventory(tables))
    assert [year.deposited_gg for year in whole.inputs.stream_1] == approx([30, 40, 50, 60, 70])


@pytest.mark.slow
def test_diff_puts_a_change_down_to_its_stream_even_if_that_was_renamed(workbook, tmp_path):
    changes = {"Industrial_streams!B11": "Timber", "Industrial_streams!D11": 0.215}
    table = wastesheets.diff(workbook, changed(workbook, tmp_path, changes))
    moved = table[(table.year == 2020) & (table.gg != 0) & (table.kind != "total")]
    assert list(moved.gg) == approx([-SAWMILLS / 2])
    assert moved.iloc[0]["name"].endswith("doc_fraction")
