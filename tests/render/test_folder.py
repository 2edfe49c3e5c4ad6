import csv
import io
import json
import shutil
import sys
from dataclasses import replace

import lxml.html
import pytest

import wastesheets
from tests.support.workbooks import SAMPLES
from tests.support.years import InPlace, industry
from wastesheets.audit.findings import FileAudit, Finding, Impact, Result
from wastesheets.cli.output import _encodable
from wastesheets.render.audit_page import page_of
from wastesheets.render.countries import Sparkline
from wastesheets.render.folder_text import audit_text
from wastesheets.render.pictures import FULL_RECORDS, IllustratedAudit, pictures_for_each
from wastesheets.render.ranking import ranking

RANKS = ["short-total", "typed-over-formula", "broken", "2012"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("folder")
    for year in (2010, 2011, 2012, 2013):
        industry(folder, year, {"4D2 CH4-1!B12": 4_500_000} if year == 2012 else {}, "KEN")
    shutil.copy(SAMPLES / "typed-over-formula.xlsx", folder)
    shutil.copy(SAMPLES / "short-total.xlsx", folder)
    (folder / "broken.xlsx").write_text("No workbook")
    return folder


@pytest.fixture(scope="module")
def audit(folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        return wastesheets.audit(".", executor=InPlace(), report="report.html")


def made(name, *sizes, year=None, severity="error"):
    findings = tuple(
        Finding(
            "total-wrong", severity, "Here", "Wrong.", (), (Impact("4A", "CH4", x, x),), "input"
        )
        for x in sizes
    )
    results = (Result("4A", "CH4", year, "2006", 1.0, 1.0, 1.0, None, 28.0, 1),)
    return FileAudit(name, "AR5", country="Utopia", year=year, results=results, findings=findings)


def is_linked_within(root):
    return set(root.xpath("//@href")) <= {f"#{anchor}" for anchor in root.xpath("//@id")}


def test_errors_add_up_without_sign_and_come_before_any_warning():
    audits = [
        made("clean"),
        made("warned", 900.0, severity="warning"),
        made("unknown", None),
        made("small", 5.0, None),
        made("cancelling", 4.0, -4.0),
    ]
    assert [(one.audit.file, one.shown_size) for one in ranking(audits)] == [
        ("cancelling", "8"),
        ("small", "over 5"),
        ("unknown", "unknown"),
        ("warned", "0"),
        ("clean", "0"),
    ]


def test_an_error_in_a_series_counts_for_the_inventory_year():
    audit = made("landfill", 1.0)
    impacts = tuple(Impact("4A", "CH4", 1.0, year - 2000.0, year) for year in range(2001, 2031))
    finding = replace(audit.findings[0], impacts=impacts)
    assert ranking([replace(audit, findings=(finding,), shown_year=2020)])[0].size == 20


def test_the_summary_ranks_the_files_and_draws_the_trend(audit):
    text = audit.to_text()
    assert text.startswith("7 files: 2 with errors, 1 not checked, 4 with warnings only.")
    assert sorted(RANKS, key=lambda name: text.index(f"{name}.xlsx")) == RANKS
    assert "(G16): Septic tank, Urban low income [formula-overwritten]" in text
    # 2.63933 Gg x 28 in 2010, and 2.69633 x 28 in 2013.
    assert "2010 ▂▂█▂ 2013  73.9 to 75.5 Gg CO2 eq, 4D2 CH4 (Industrial wastewater)" in text
    assert max(map(len, text.splitlines())) <= 100
    assert "4,500,000" in audit.to_text(everything=True)


def test_the_summary_of_a_thousand_files_is_short():
    lines = audit_text([made(f"{n}.xlsx", n + 1.0) for n in range(1000)]).splitlines()
    assert len(lines) < 45 and "999.xlsx" in lines[3]
    assert "Not shown: 985 files, 985 with errors." in lines


def test_a_line_shows_gaps_keeps_peaks_and_has_a_plain_form(monkeypatch):
    assert Sparkline([], {2000: 0.0, 2001: 7.0, 2003: 3.0}).line == "▁█·▄"
    long = Sparkline([], dict.fromkeys(range(1950, 2022), 0.0) | {1951: 1.0}).line
    assert long == "█" + "▁" * 35
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp1252"))
    assert _encodable("▁█") == "_#"


def test_every_row_of_the_csv_can_be_sorted(audit):
    rows = list(csv.DictReader(io.StringIO(audit.to_csv())))
    assert {(r["country"], r["year"]) for r in rows if r["file"] == "2012.xlsx"} == {
        ("Kenya", "2012")
    }
    findings = [row for row in rows if row["record"] == "finding" and row["size_co2_eq"]]
    findings.sort(key=lambda row: (row["severity_order"], -float(row["size_co2_eq"])))
    assert [r["rule"] for r in findings] == ["total-wrong", "formula-overwritten", "emission-jump"]
    assert float(findings[1]["size_co2_eq"]) == pytest.approx(1.39337325 * 28)
    files = [row for row in rows if row["record"] in ("file", "error")]
    files.sort(key=lambda row: int(row["rank"]))
    assert len(files) == 7 and [row["file"][:-5] for row in files[:4]] == RANKS


def test_the_json_and_the_frames_have_ranks_and_trends(audit):
    report = json.loads(audit.to_json())
    assert [file["file"] for file in report["files"]] == sorted(audit.files["file"])
    assert [file["rank"] for file in report["files"]][-3:] == [3, 1, 2]
    assert audit.files["errors_co2_eq"][1] == pytest.approx(1.39337325 * 28)
    assert report["trends"][0] == {
        "country": "Kenya",
        "category": "4D2",
        "gas": "CH4",
        "year": 2010,
        "gg": pytest.approx(2.63933),
        "co2_eq": pytest.approx(2.63933 * 28),
        "file": "2010.xlsx",
    }
    assert list(audit.trends["year"]) == [2010, 2011, 2012, 2013]


def test_the_report_leads_from_ranks_and_charts_to_the_findings(audit, folder):
    root = lxml.html.parse(folder / "report.html").getroot()
    rows = root.xpath("//table[@class='index']//tr[td]")
    assert [row.xpath(".//a")[0].text[:-5] for row in rows[:4]] == RANKS
    worst = root.get_element_by_id(rows[0].xpath(".//@href")[1][1:])
    assert "=SUM(G11:G22)" in worst.xpath(".//figure")[0].text_content()
    (marked,) = root.xpath("//div[@class='trends']//a[circle[@class='warning']]/@href")
    assert "emission-jump" in root.get_element_by_id(marked[1:]).text_content()
    assert is_linked_within(root) and not root.xpath("//script")


def test_a_large_report_is_brief_on_each_file_and_loses_no_finding():
    files = [made(f"<i>{n}.xlsx", 1.0, 2.0, year=1900 + n) for n in range(FULL_RECORDS + 10)]
    page = page_of([IllustratedAudit(file) for file in files])
    root = lxml.html.fromstring(page)
    assert len(root.xpath("//section[contains(@class, 'brief')]//article")) == 2 * len(files)
    assert len(root.xpath("//table[@class='index']//tr[td]")) == len(files)
    assert is_linked_within(root) and not root.xpath("//i") and len(page) < 4000 * len(files)
    assert [pictures_for_each(n) for n in (FULL_RECORDS, 100, 5000)] == [None, 10, 1]
