"""`submission` on a small sector, whose every figure can be worked by hand."""

import shutil
from pathlib import Path

import openpyxl
import pytest
import yaml

import wastesheets
from tests.support.documents import Document, shows
from tests.support.sectors import PER_TONNE, Places, brewery
from tests.support.workbooks import ROOT, audited, edited
from wastesheets import InputError, OutputError, WastesheetsWarning
from wastesheets.audit.rules.table import all_families
from wastesheets.core.folders import write_folder
from wastesheets.report.general_checks import general_checks

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")

CO2_EQ = 28 * PER_TONNE
OUTPUTS = {2001: 1e5, 2002: 1.25e5, 2003: 1.5e5}
NATIONAL = """Code,Name,Gas,2001 (kt CO2 eq),2003 (kt CO2 eq)
1.A.1,Energy industries,CO2,1000,1010
3.A,Enteric fermentation,CH4,500,500
5.D,Wastewater,CH4,12,12
"""


def one_year(folder, year, output, **changes):
    tables = brewery({})["wastewater-2019"]
    tables["industries"][0] |= {"product_tonnes_per_year": output} | changes
    folder.mkdir(exist_ok=True)
    content = {"format": 1, "country": "Kenya", "year": year, "wastewater-2019": tables}
    (folder / f"{year}.yaml").write_text(yaml.safe_dump(content), "utf-8")
    return folder / f"{year}.yaml"


def rows_of(path, tab):
    return list(openpyxl.load_workbook(path, data_only=True)[tab].values)


def labelled(path, tab, label):
    return next(row[2:] for row in rows_of(path, tab) if str(row[1]).startswith(label))


@pytest.fixture(scope="module")
def out(beer, tmp_path_factory):
    """Its submission. The last one had 2000 to 2002, with less beer in 2002."""
    folder = tmp_path_factory.mktemp("submission")
    for year, output in {2000: 9e4, 2001: 1e5, 2002: 1e5}.items():
        one_year(folder / "last", year, output)
    (folder / "national.csv").write_text(NATIONAL, "utf-8")
    options = {"previous": folder / "last", "national": folder / "national.csv"}
    assert not wastesheets.submission(beer, folder / "out", **options).is_draft
    return folder / "out"


@pytest.fixture(scope="module")
def chapter(out):
    return Document(out / "Kenya-waste-chapter-2001-2003.docx")


def test_the_files_carry_country_and_year(out):
    assert {str(path.relative_to(out).as_posix()) for path in out.rglob("*.*")} == {
        *(f"Kenya-{name}-2001-2003.docx" for name in ("waste-chapter", "QAQC-record")),
        *(f"Kenya-{n}-2001-2003.xlsx" for n in ("uncertainty", "key-categories", "recalculations")),
        *(f"crt/Kenya-CRT-{year}.xlsx" for year in OUTPUTS),
    }


def test_the_chapter_has_every_part_for_a_category(chapter):
    assert "7.3 Industrial wastewater (CRT 5.D.2)" in chapter.styled("Heading 2")
    assert [h.partition(" ")[2] for h in chapter.styled("Heading 3") if h.startswith("7.3.")] == [
        *("Description", "Method and tier", "Equations", "Activity data"),
        *("Emission factors and parameters", "Gaps and assumptions", "Uncertainty"),
        *("QA/QC and verification", "Recalculations", "Planned improvements"),
    ]
    assert all(text.startswith("[To complete: ") for text in chapter.styled("Prompt"))
    figures = [text for text in chapter.styled("Caption") if text.startswith("Figure")]
    assert len(figures) == len(chapter.file.inline_shapes) == 2 and "DRAFT" not in chapter.text


def test_the_chapter_has_the_worked_figures_and_their_sources(chapter):
    for row, output in zip(chapter.table("Emissions from ind"), OUTPUTS.values(), strict=True):
        assert shows(row["CH4 (Gg)"], output * PER_TONNE) and row["N2O (Gg)"] == "NE"
    assert "emitted 15.35 Gg CO2 eq. That is 50.0% more than in 2001" in chapter.text
    by_year = chapter.table("Activity data for industrial wastewater by year")
    assert [list(row.values())[1] for row in by_year] == ["100,000", "125,000", "150,000"]
    assert chapter.table("Activity data for ind")[0]["Source"] == "Brewers"
    factors = {row["Value"]: row["Source"] for row in chapter.table("Factors for ind")}
    assert factors["0.8"].startswith("IPCC 2019 Table 6.8")
    (gap,) = chapter.table("Gaps in the data")
    assert list(gap.values())[1:] == ["2001, 2003", "2002", "Linear interpolation"]


def test_only_the_years_that_both_cover_are_recalculated(out, chapter):
    (year,) = chapter.table("Recalculations of industrial")
    assert year["Year"] == "2002" and year["Difference, %"] == "+25.00"
    (cause,) = chapter.table("Causes of the recalculations")
    assert "Total industry product (Beer & Malt): from 100,000 to 125,000 t/yr." in cause.values()
    assert shows(cause["Largest effect, Gg CO2 eq"], 25e3 * CO2_EQ)
    totals = rows_of(out / "Kenya-recalculations-2001-2003.xlsx", "Totals")
    assert {row[1] for row in totals[4:] if row[1]} == {2002}
    ch4 = labelled(out / "crt" / "Kenya-CRT-2002.xlsx", "Table8s1", "5.D.")[4:8]
    assert ch4 == pytest.approx((1e5 * CO2_EQ, 1.25e5 * CO2_EQ, 25e3 * CO2_EQ, 25))
    assert "Table8s1" not in openpyxl.load_workbook(out / "crt" / "Kenya-CRT-2003.xlsx")


def test_the_tables_have_the_trend_and_explain_each_key(out):
    path = out / "crt" / "Kenya-CRT-2003.xlsx"
    trend = [output * PER_TONNE for output in OUTPUTS.values()]
    assert labelled(path, "Table10s3", "5.D.") == pytest.approx((*trend, 50))
    assert labelled(path, "Table5.D", "5.D.2")[8:10] == ("NO", "NO")
    explained = {(row[2], row[1]): row[3] for row in rows_of(path, "Table9")}
    assert (
        explained["5.D.2. Industrial wastewater", "N2O, N in effluent"]
        == "Nobody measures nitrogen."
    )
    assert explained["5.A. Solid waste disposal", "CH4"].startswith("[To complete")


def explain_each_key(workbook):
    for cell in (cell for row in workbook["Table9"].iter_rows() for cell in row):
        if str(cell.value).startswith("[To complete"):
            cell.value = "No data are collected."


def test_the_folder_of_tables_audits_clean_once_completed_and_a_year_reconciles(
    out, beer, tmp_path
):
    audit = wastesheets.audit(out / "crt", workers=1)
    assert audit.all_right and list(audit.findings.rule) == ["key-unexplained"] * len(OUTPUTS)
    for path in (out / "crt").iterdir():
        completed = openpyxl.load_workbook(path, data_only=True)
        explain_each_key(completed)
        completed.save(tmp_path / path.name)
    audit = wastesheets.audit(tmp_path, workers=1)
    assert audit.all_right and audit.findings.empty and set(audit.results.year) == set(OUTPUTS)
    found = audited(beer, against=out / "crt" / "Kenya-CRT-2001.xlsx")["findings"]
    assert [f["rule"] for f in found if f["rule"].startswith("crt")] == ["crt-not-compared"]


def test_waste_is_ranked_among_the_other_sectors(out, beer):
    # It is 1% of the level, and a third of the change.
    summary = rows_of(out / "Kenya-key-categories-2001-2003.xlsx", "Summary")[4]
    assert summary[:1] + summary[4:6] == ("4D2", 1, "T1") and "Figure 6.3 asks for" in summary[6]
    with pytest.warns(WastesheetsWarning, match="not the national key category assessment"):
        alone = wastesheets.key_categories(beer)
    assert (list(alone.scope), list(alone.criteria)) == (["sector"], ["L1, T1, L2, T2"])
    by_2006 = wastesheets.key_categories(beer, national=out.parent / "national.csv", edition=2006)
    base, latest = [1000, 500, 1e5 * CO2_EQ], [1010, 500, 1.5e5 * CO2_EQ]
    trends = [
        abs(new - old * sum(latest) / sum(base)) for old, new in zip(base, latest, strict=True)
    ]
    assert list(by_2006.trend) == pytest.approx([one / sum(trends) for one in trends])


def test_the_record_has_each_accepted_warning_and_it_stays_a_warning(out, beer, tmp_path):
    record = Document(out / "Kenya-QAQC-record-2001-2003.docx")
    (line,) = record.table("Accepted warnings")
    assert "needed for 4D2 N2O" in line["Warning"] and line["Reason"] == "Nobody measures nitrogen."
    assert not any("4D2 N2O" in str(row) for row in record.table("Warnings that nobody"))
    results = {row["General check"]: row["Result"] for row in record.table("Results of the auto")}
    assert results["The inventory is complete"].endswith("warnings; 1 accepted")
    assert results["Records are kept and archived"] == "Not checked automatically"
    found = audited(beer)["findings"]
    assert [f["severity"] for f in found if "Nobody measures" in f["message"]] == ["warning"]
    assert [f["rule"] for f in found if "unit-slip" in f["message"]] == ["acceptance-unused"]
    again = yaml.safe_load(wastesheets.extract(beer, tmp_path / "a.yaml").read_text("utf-8"))
    assert again["accepted"] == yaml.safe_load(beer.with_suffix(".yaml").read_text())["accepted"]


def test_each_rule_serves_one_general_check():
    listed = sorted(rule for check in general_checks() for rule in check.rules)
    assert listed == sorted({rule for family in all_families().values() for rule in family})


@pytest.mark.slow
def test_a_workbook_with_errors_gets_a_draft_and_exit_1(run, beer, tmp_path):
    cell = Places(beer).at("4D2 data", "Total industry product", 2003)
    code, printed, _ = run(
        "submission", edited(beer, tmp_path / "a.xlsx", {cell: "tbd"}), "-o", "out"
    )
    assert code == 1 and "DRAFT" in printed and '"tbd"' in printed
    for path in (tmp_path / "out").glob("*.docx"):
        assert Document(path).paragraphs[1][1].startswith("DRAFT: the audit found")
    for path in (tmp_path / "out").rglob("*.xlsx"):
        assert "DRAFT" in str(list(openpyxl.load_workbook(path).active.values)[:3])


def test_a_users_text_stays_text(tmp_path):
    name = "=1+1 _{x} <b>& CO2"
    path = one_year(tmp_path, 2001, 1e5, source=name)
    path.write_text(path.read_text().replace("country: Kenya", "country: ../A:B*"))
    written = wastesheets.submission(path, tmp_path / "out", only=["chapter", "crt"])
    assert [p.name for p in written.files] == ["A-B-waste-chapter-2001.docx", "A-B-CRT-2001.xlsx"]
    assert name in Document(written.files[0]).text


@pytest.mark.slow(most=2)
@pytest.mark.parametrize(
    ("example", "questions"),
    [
        ("sector", ["key-unexplained"]),
        # Its BOD is that of the towns, and its population in Table 5.D that of the country.
        ("waste-1996", ["figure-not-reproduced", "key-unexplained"]),
        # Its first waste is laid in 2020.
        ("landfill", ["source-appears", "key-unexplained"]),
    ],
    ids=["sector", "waste-1996", "landfill"],
)
def test_any_inventory_gets_its_submission(tmp_path, example, questions):
    path = Path(shutil.copy(ROOT / "examples" / f"{example}.yaml", tmp_path))
    written = wastesheets.submission(path, tmp_path / "out", previous=path)
    last = audited(written.files[-1])
    assert [found["rule"] for found in last["findings"]] == questions
    assert "has changed in those years" in Document(written.files[0]).text
    assert last["sector"]["co2_eq"] == pytest.approx(audited(path)["sector"]["co2_eq"])


def test_export_writes_every_year_into_a_folder(tmp_path):
    for year, output in OUTPUTS.items():
        one_year(tmp_path / "years", year, output)
    folder = wastesheets.export(tmp_path / "years", to="crt", output=tmp_path / "tables")
    totals = [audited(path)["sector"]["co2_eq"] for path in sorted(folder.iterdir())]
    assert totals == pytest.approx([output * CO2_EQ for output in OUTPUTS.values()])


def test_what_cannot_be_used_is_refused_and_nothing_is_written(tmp_path):
    path, earlier = one_year(tmp_path, 2001, 1e5), one_year(tmp_path, 1999, 1e5)
    for options, message in (
        ({"only": ["annex"]}, "not a part of a submission"),
        ({"only": ["recalculations"]}, "--previous"),
        ({"previous": earlier}, "no year in common"),
        ({"edition": 1996}, "Use 2006 or 2019"),
    ):
        with pytest.raises(InputError, match=message):
            wastesheets.submission(path, tmp_path / "out", **options)
    with pytest.raises(OutputError, match="is not empty"):
        wastesheets.submission(path, tmp_path)
    assert sorted(tmp_path.iterdir()) == [earlier, path]


@pytest.mark.parametrize("is_new", [True, False])
def test_a_folder_is_written_whole_or_not_at_all(tmp_path, monkeypatch, is_new):
    folder, files = tmp_path / "out", {"a.docx": b"new", "crt/b.xlsx": b"new"}
    if not is_new:
        write_folder(folder, {"a.docx": b"old", "mine.txt": b"mine"}, [])
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    def failing(move):
        def moved(old, new):
            if Path(new) in (folder, folder / "crt" / "b.xlsx"):
                raise PermissionError(13, "It is open in another program", str(new))
            return move(old, new)

        return moved

    with monkeypatch.context() as patch:
        for name in ("rename", "replace"):
            patch.setattr(Path, name, failing(getattr(Path, name)))
        with pytest.raises(OutputError, match="open in another program"):
            write_folder(folder, files, [])
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before
    assert folder.exists() != is_new
    write_folder(folder, files, [])
    after = {p.name: p.read_bytes() for p in tmp_path.rglob("*") if p.is_file()}
    assert after == {"a.docx": b"new", "b.xlsx": b"new"} | ({} if is_new else {"mine.txt": b"mine"})


def test_a_part_that_is_typed_as_a_key_is_explained_by_its_source(tmp_path):
    path = one_year(tmp_path / "new", 2001, 1e5)
    content = yaml.safe_load(path.read_text("utf-8"))
    tables, reason = content["wastewater-2019"], "Dairies drain to the sewers of 5.D.1"
    tables["industries"].append(
        {"sector": "Dairy", "product_tonnes_per_year": "IE", "source": reason}
    )
    tables["industrial_ch4_emissions"].append({"sector": "Dairy", "treatment": "Anaerobic reactor"})
    path.write_text(yaml.safe_dump(content), "utf-8")
    previous = one_year(tmp_path / "old", 2001, "NE")
    files = wastesheets.submission(path, tmp_path / "out", previous=previous).files
    (line,) = (row for row in rows_of(files[-1], "Table9") if row[3] == reason)
    assert line[1:3] == ("CH4", "5.D.2. Industrial wastewater (Dairy: Total industry product)")
    chapter = Document(files[0])
    assert reason in {row["Explanation"] for row in chapter.table("What the estimates of ind")}
    assert chapter.table("Recalculations of ind")[0]["Previous"] == "NE"
    (cause,) = chapter.table("Causes of")
    assert "CH4 is estimated for the first time." in cause.values()


@pytest.mark.slow
def test_years_that_were_estimated_are_not_called_years_with_data(tmp_path):
    output = {"years": {2001: 900, 2002: 950, 2003: 1000}, "source": "2001-2002: estimated"}
    (path := tmp_path / "a.yaml").write_text(yaml.safe_dump(brewery(output, "2001-2003")))
    (file,) = wastesheets.submission(path, tmp_path / "out", only=["chapter"], draws=1000).files
    (gap,) = Document(file).table("Gaps in the data")
    assert list(gap.values())[1:3] == ["2003", "2001 to 2002"]
