"""Programs keep working, and files keep opening."""

import inspect
import json
import math
import zipfile

import pytest

import wastesheets
from tests.support.workbooks import CLEAN_TOTALS, ROOT, audited, findings, totals
from wastesheets.formsets.registry import form_set_names
from wastesheets.inventory.yaml_file import parse_inventory

STORED = ROOT / "tests" / "stored"
# As LibreOffice worked them out when each workbook was stored.
RECALCULATED = json.loads((STORED / "totals.json").read_text())
PARAMETERS = {
    "audit": "*paths evaluator= gwp= ignore= report= annotate= force= against= map= "
    "questions= workers= executor= progress=",
    "blank": "output forms rows= years= force=",
    "compute": "file gwp=",
    "convert": "file output to= gwp= force=",
    "defaults": "table",
    "demo": "directory gwp= force=",
    "explain": "file category= gas= year= cell= forms= output= gwp= force=",
    "diff": "old new gwp= output= force=",
    "export": "*files to= output= year= country= gwp= force=",
    "key_categories": "file national= base_year= edition= gwp= draws= seed= output= force=",
    "submission": "file output previous= national= base_year= edition= only= gwp= draws= seed= "
    "force=",
    "series": "*sources output= years= everything= force=",
    "serve": "port= browser=",
    "extract": "workbook output map= force=",
    "draft_map": "workbook output force=",
    "fill": "inventory output rows= backfill= force= series= interpolate= data= years=",
    "new": "output forms country= year= population= years= data= protein= like= climate= growth= "
    "urban= edition= force=",
    "repair": "workbook output force=",
    "uncertainty": "file gwp= draws= seed= year= forms= report= force= base_year=",
}


def test_the_public_names_and_their_parameters():
    marks = {inspect.Parameter.VAR_POSITIONAL: "*{}", inspect.Parameter.KEYWORD_ONLY: "{}="}
    found = {
        name: " ".join(
            marks.get(p.kind, "{}").format(p.name)
            for p in inspect.signature(function).parameters.values()
        )
        for name in wastesheets.__all__
        if inspect.isfunction(function := getattr(wastesheets, name))
    }
    assert found == PARAMETERS


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("path", sorted(STORED.glob("*format-1*")), ids=lambda path: path.name)
def test_a_stored_file_opens_whole(path, tmp_path):
    audit = audited(path)
    name = path.name.partition(".")[0]
    # Its plants emit N2O, which the printed sheet subtracts and the chapter adds.
    warned = ["plants-subtracted"] if name == "waste-2006-format-1" else []
    assert [finding["rule"] for finding in findings(audit)] == warned
    if name in RECALCULATED:
        expected = RECALCULATED[name].items()
        assert totals(audit) == {key: gg and pytest.approx(gg, rel=1e-9) for key, gg in expected}
    elif path.name.startswith("landfill"):
        # Nine years of 8.82 Gg of DDOCm decay at k = 0.4, and half of the gas is methane.
        worked = 8.82 * (1 - math.exp(-0.4 * 9)) * 16 / 12 * 0.5
        assert audit["results"][-1]["engine"] == pytest.approx(worked, rel=1e-9)
    else:
        assert totals(audit) == pytest.approx(CLEAN_TOTALS, rel=1e-9)
    again = wastesheets.extract(path, tmp_path / "a.yaml").read_text(encoding="utf-8")
    stored = (STORED / f"{name}.yaml").read_text(encoding="utf-8")
    assert {line for line in stored.splitlines() if "#" not in line} <= set(again.splitlines())


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_a_stored_sector_of_all_years_opens_whole(tmp_path):
    path = STORED / "all-years-format-2.xlsx"
    audit, expected = audited(path), RECALCULATED[path.stem]
    assert audit["verdict"] == "right"
    for witness in ("recomputed", "engine"):
        found = {f"{r['category']} {r['gas']} {r['year']}": r[witness] for r in audit["results"]}
        assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-9)
    stored = parse_inventory(path.with_suffix(".yaml").read_bytes(), "stored").inventory
    again = wastesheets.extract(path, tmp_path / "a.yaml")
    assert parse_inventory(again.read_bytes(), "again").inventory == stored


def test_every_form_set_has_a_stored_file():
    texts = [path.read_text(encoding="utf-8") for path in STORED.glob("*.yaml")]
    assert all(any(f"\n{name}:" in text for text in texts) for name in form_set_names())


def test_a_workbook_of_a_newer_format_is_refused(demo, tmp_path):
    with zipfile.ZipFile(demo) as old, zipfile.ZipFile(tmp_path / "a.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<vt:i4>1<", b"<vt:i4>3<"))
    assert "has format 3" in audited(tmp_path / "a.xlsx")["error"]
