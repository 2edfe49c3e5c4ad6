import csv
import io
import json
import shutil
import subprocess
import sys

import pytest

import wastesheets
from tests.support.workbooks import CLEAN, DEMO_INVENTORY, SAMPLES, edited


def test_the_demo_runs_as_a_process_and_says_that_it_is_illustrative(tmp_path):
    command = [sys.executable, "-m", "wastesheets", "demo", "out"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert done.stdout.startswith("NO ERRORS") and "53.2671" in done.stdout
    assert "are examples" in done.stderr and (tmp_path / "out" / "demo.xlsx").exists()


def test_exit_codes_tell_clean_from_faulty_from_unreadable(run, tmp_path):
    (tmp_path / "empty.xlsx").touch()
    files = [CLEAN, SAMPLES / "short-total.xlsx", "empty.xlsx", "absent.xlsx"]
    assert [run("audit", file)[0] for file in files] == [0, 1, 2, 2]


def test_the_json_follows_the_contract_and_a_bad_file_stops_nothing(run):
    code, out, _ = run(
        "audit", "absent.xlsx", SAMPLES / "typed-over-formula.xlsx", "--format", "json"
    )
    report = json.loads(out)
    absent, faulty = report["files"]
    assert (code, report["format"]) == (2, 1) and "does not exist" in absent["error"]
    result, finding = faulty["results"][0], faulty["findings"][0]
    assert (
        result.items()
        >= {"category": "4D1", "gas": "CH4", "year": None, "edition": "2019", "unit": "Gg"}.items()
    )
    assert (
        finding.items()
        >= {
            "rule": "formula-overwritten",
            "severity": "error",
            "sheet": "4D1 CH4-2",
            "cell": "G16",
            "related": [],
        }.items()
    )
    assert finding["impact"][0]["gg"] == pytest.approx(-1.39337325)


def test_the_summary_leads_with_the_verdict_and_fits_a_screen(run, tmp_path):
    changes = {f"4D1 CH4-2!G{row}": f"=C{row}*{row}" for row in range(11, 23, 2)}
    changes |= {f"4D1 N2O-4!H{row}": row for row in range(11, 23, 2)}
    lines = run("audit", edited(CLEAN, tmp_path / "a.xlsx", changes).name)[1].splitlines()
    assert lines[0].startswith("ERRORS FOUND") and any("Not shown" in line for line in lines)
    assert len(lines) <= 24 and max(map(len, lines)) <= 100


@pytest.mark.parametrize(
    ("name", "is_offered"),
    [("typed-over-formula", True), ("share-applied-twice", True), ("bod-in-grams-per-day", False)],
)
def test_the_repair_command_is_named_if_a_formula_is_to_be_restored(run, name, is_offered):
    assert ("wastesheets repair" in run("audit", CLEAN.with_stem(name))[1]) == is_offered


def test_a_folder_is_audited_without_its_lock_files(run, tmp_path):
    shutil.copy(CLEAN, tmp_path / "a.xlsx")
    (tmp_path / "~$a.xlsx").write_bytes(b"x")
    rows = list(csv.DictReader(io.StringIO(run("audit", ".", "--format", "csv")[1])))
    assert {row["file"] for row in rows} == {"a.xlsx"}
    assert float(rows[0]["engine"]) == pytest.approx(53.2670794353)


@pytest.mark.parametrize(
    ("name", "potential"), [("SAR", 21), ("ar4", 25), ("AR5", 28), ("AR6", 27.9)]
)
def test_compute_takes_each_set_of_warming_potentials(run, name, potential):
    result = json.loads(run("compute", CLEAN, "--gwp", name, "--format", "json")[1])["results"][0]
    assert result["co2_eq"] == pytest.approx(53.2670794353 * potential)


def test_compute_warns_when_its_inputs_are_unsound(run):
    code, out, err = run("compute", SAMPLES / "bod-in-grams-per-day.xlsx")
    assert code == 0 and "139.244" in out and "g/person/day" in err


def test_compute_warns_when_the_workbook_shows_another_total(run):
    _, out, err = run("compute", SAMPLES / "short-total.xlsx")
    assert "53.2671" in out and "equations differ for 4D1 CH4" in err


def test_a_fault_of_our_own_costs_one_file_and_shows_no_traceback(run, monkeypatch):
    monkeypatch.setattr(
        sys.modules["wastesheets.workbook.read.reading"], "locate", lambda *_: 1 / 0
    )
    code, out, _ = run("audit", CLEAN, "--format", "json")
    assert code == 2 and "ZeroDivisionError" in json.loads(out)["files"][0]["error"]
    code, _, err = run("compute", CLEAN)
    assert code == 2 and "fault of its own" in err and "Traceback" not in err


def test_bad_cells_are_all_named_with_file_sheet_cell_and_cure(run, tmp_path):
    edited(CLEAN, tmp_path / "a.xlsx", {"4D1 CH4-1!B11": "many", "4D2 CH4-1!D12": "\u009b31m"})
    code, out, err = run("extract", "a.xlsx", "-o", "a.yaml")
    assert (code, out) == (2, "") and not (tmp_path / "a.yaml").exists()
    assert 'a.xlsx, tab "4D1 CH4-1": 4D1 CH4 sheet 1 of 8, column A (B11)' in err
    assert "(D12)" in err and "Type only the number" in err and "\u009b" not in err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["blank", "waste-1896", "-o", "a.xlsx"], "no worksheets called"),
        (["blank", "-o", "a.csv"], "must end in .xlsx"),
        (["blank", "-o", "a.xlsx", "--rows", "rivers=3"], "no rows called"),
        (["blank", "-o", "a.xlsx", "--rows", "30"], "as in pathways=20"),
        (["fill", CLEAN, "-o", "a.xlsx"], "is a workbook"),
        (["compute", CLEAN, "--gwp", "AR9"], "not a set of global warming potentials"),
        (["audit", CLEAN, "--evaluator", "excel"], "no evaluator"),
        (["audit", CLEAN, "--ignore", "typed-kopy"], "Did you mean typed-copy"),
        (["audit", "."], "has no workbook"),
        (["repair", CLEAN, "-o", CLEAN, "--force"], "never changed"),
        (["defaults", "9.9"], "no table"),
    ],
)
def test_wrong_usage_gets_exit_2_and_writes_nothing(run, tmp_path, arguments, message):
    code, _, err = run(*arguments)
    assert code == 2 and message in err and not list(tmp_path.iterdir())


def test_a_file_is_replaced_only_with_force(run, tmp_path):
    (tmp_path / "a.yaml").write_text("mine")
    assert (
        run("extract", CLEAN, "-o", "a.yaml")[0] == 2
        and (tmp_path / "a.yaml").read_text() == "mine"
    )
    assert run("extract", CLEAN, "-o", "a.yaml", "--force")[0] == 0
    assert "regions:" in (tmp_path / "a.yaml").read_text()


def test_a_write_that_fails_leaves_the_old_file_and_no_other(run, tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "a.yaml").write_text("mine")
    monkeypatch.setattr("os.fsync", full)
    code, _, err = run("extract", CLEAN, "-o", "a.yaml", "--force")
    assert code == 2 and "No space left" in err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_defaults_lists_the_tables_and_one_tables_values(run):
    assert "6.10c" in run("defaults")[1]
    rows = json.loads(run("defaults", "Table 6.3", "--format", "json")[1])["defaults"]
    septic = next(row for row in rows if row["key"] == "septic_tank")
    assert septic.items() >= {"edition": "2019", "value": 0.5, "low": 0.4, "high": 0.72}.items()
    assert set(wastesheets.defaults("2006 6.3")["edition"]) == {"2006"}


def test_explain_prints_a_tree(run):
    lines = run("explain", DEMO_INVENTORY, "--cell", "4D1 CH4-6!D12")[1].splitlines()
    assert [line.split(" ")[:2] for line in lines] == [["0.3", "kg"], ["|-", "0.6"], ["`-", "0.5"]]


def test_an_export_reconciles_with_its_workbook_until_an_input_changes(run, tmp_path):
    named = ("--country", "Kenya", "--year", "2022")
    assert run("export", CLEAN, "--to", "crt", "-o", "crt.xlsx", *named)[0] == 0
    assert run("audit", "crt.xlsx")[0] == run("audit", CLEAN, "--against", "crt.xlsx")[0] == 0
    assert "crt.xlsx. None differs." in run("audit", CLEAN, "--against", "crt.xlsx")[1]
    other = edited(CLEAN, tmp_path / "a.xlsx", {"4D2 CH4-1!B11": 99_000})
    code, out, _ = run("audit", other, "--against", "crt.xlsx", "--annotate", "b.xlsx")
    assert code == 1 and "Table5.D" in out and (tmp_path / "b.xlsx").exists()


def test_the_shell_can_complete_a_command(run, monkeypatch):
    monkeypatch.setenv("_WASTESHEETS_COMPLETE", "complete_bash")
    monkeypatch.setenv("COMP_WORDS", "wastesheets rep")
    monkeypatch.setenv("COMP_CWORD", "1")
    assert run()[1].split() == ["repair"]


def test_a_population_may_have_its_thousands_set_apart(run, tmp_path):
    start = ("new", "--country", "Kenya", "--year", 2022, "-o", "a.yaml", "--population")
    assert "needs a number" in run(*start, "54 million")[2]
    assert run(*start, "54,000,000")[0] == 0
    assert "population: 54000000" in (tmp_path / "a.yaml").read_text(encoding="utf-8")
