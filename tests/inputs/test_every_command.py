"""Every command, for every form set, on a workbook that was saved in every harmless way at once."""

import csv
from collections import Counter
from types import SimpleNamespace

import pytest

import wastesheets
from tests.support.industry import industry
from tests.support.savings import saved_in_every_way
from tests.support.small import SMALL_INVENTORIES, filled
from tests.support.workbooks import audited, summary
from wastesheets.api.diff import diff
from wastesheets.api.export import export
from wastesheets.api.series import series
from wastesheets.inventory.yaml_file import parse_inventory
from wastesheets.spreadsheet.load import FORMAT_PROPERTY

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")


@pytest.fixture(scope="module", params=SMALL_INVENTORIES)
def files(request, tmp_path_factory):
    """The expected totals are those of the equations alone, with no workbook in between."""
    folder, text = tmp_path_factory.mktemp("été 2022"), SMALL_INVENTORIES[request.param]
    plain, inventory = filled(text, folder), parse_inventory(text.encode(), "a").inventory
    (odd := folder / "déchets 废物.xls").write_bytes(saved_in_every_way(plain.read_bytes()))
    totals = {key: v for key, v in inventory.estimate().totals.items() if isinstance(v, float)}
    assert any(totals.values())
    return SimpleNamespace(plain=plain, odd=odd, inventory=inventory, totals=totals)


def assert_totals(files, records, name):
    """A series has a record for each year, of which the last is the inventory's."""
    found = {(record["category"], record["gas"]): record[name] for record in records}
    assert {key: found[key] for key in files.totals} == pytest.approx(files.totals, rel=1e-9)


@pytest.mark.slow(quick=1)
def test_audit(files):
    audit = audited(files.odd)
    assert summary(audit, "error") == []
    for witness in ("reported", "recomputed", "engine"):
        assert_totals(files, audit["results"], witness)


@pytest.mark.slow(quick=2)
def test_compute(files):
    assert_totals(files, wastesheets.compute(files.odd).to_dict("records"), "value")


@pytest.mark.slow(quick=2)
def test_extract(files, tmp_path):
    text = wastesheets.extract(files.odd, tmp_path / "a.yaml").read_bytes()
    # The copies of a sheet, and so their rows, come in the order of the tabs.
    for table, rows in parse_inventory(text, "a").inventory.inputs:
        assert Counter(rows) == Counter(files.inventory.rows(table))


@pytest.mark.slow(quick=2)
def test_explain(files):
    (category, gas), total = max(files.totals.items(), key=lambda item: item[1])
    steps = wastesheets.explain(files.odd, category=category, gas=gas)
    assert steps["value"][0] == pytest.approx(total, rel=1e-9)


@pytest.mark.slow(quick=1)
def test_uncertainty(files):
    plain, odd = (wastesheets.uncertainty(f, draws=1000, seed=1) for f in (files.plain, files.odd))
    assert len(odd.intervals) and odd.intervals.equals(plain.intervals)


@pytest.mark.slow(quick=1)
def test_repair(files, tmp_path):
    assert wastesheets.repair(files.odd, tmp_path / "a.xlsx").empty
    assert_totals(files, audited(tmp_path / "a.xlsx")["results"], "reported")


@pytest.mark.slow(quick=2)
def test_export(files, tmp_path):
    with export(files.odd, to="csv", output=tmp_path / "a.csv").open(encoding="utf-8-sig") as file:
        rows = [row | {"value": float(row["value"] or 0)} for row in csv.DictReader(file)]
    for (category, gas), total in files.totals.items():
        assert any(row["gas"] == gas and row["value"] == pytest.approx(total) for row in rows), (
            category
        )


@pytest.mark.slow(quick=1)
def test_diff(files):
    changes = diff(files.plain, files.odd)
    assert set(changes["kind"]) == {"total"} and not changes["gg"].fillna(0).any()


@pytest.mark.slow(quick=1)
def test_series(files):
    plain, odd = (series(f, everything=True).to_csv(index=False) for f in (files.plain, files.odd))
    assert "2020" in odd and sorted(odd.splitlines()) == sorted(plain.splitlines())


@pytest.mark.slow
def test_convert(files, tmp_path):
    if files.inventory.forms.endswith("2019"):
        with pytest.raises(wastesheets.InputError, match="2019"):
            wastesheets.convert(files.odd, tmp_path / "a.yaml", to="2006")
        return
    plain, odd = (
        wastesheets.convert(file, tmp_path / "a.yaml", to="2019", force=True).steps
        for file in (files.plain, files.odd)
    )
    by_gas = odd["old"][odd["gas"] != "All"].dropna()
    assert sorted(by_gas) == pytest.approx(sorted(files.totals.values()))
    assert list(odd["new"]) == pytest.approx(list(plain["new"]), nan_ok=True)


COMMANDS = {
    "convert": lambda file, out: wastesheets.convert(file, out / "a.yaml", to="2019"),
    "compute": lambda file, _: wastesheets.compute(file),
    "extract": lambda file, out: wastesheets.extract(file, out / "a.yaml"),
    "explain": lambda file, _: wastesheets.explain(file),
    "uncertainty": lambda file, _: wastesheets.uncertainty(file),
    "repair": lambda file, out: wastesheets.repair(file, out / "a.xlsx"),
    "export": lambda file, out: export(file, to="csv", output=out / "a.csv"),
    "diff": lambda file, _: diff(file, file),
    "series": lambda file, _: series(file),
}


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_names_a_damaged_file_and_a_newer_one(command, saved, tmp_path):
    newer = industry(finish=lambda workbook, _: workbook.set_custom_property(FORMAT_PROPERTY, 3))
    for data, words in ((newer[:-99], "is damaged or incomplete"), (newer, "has format 3")):
        with pytest.raises(wastesheets.InputError, match=rf"book\.xlsx {words}"):
            COMMANDS[command](saved(data), tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["book.xlsx"]
