"""Converted files, as the auditor and a user find them."""

import json
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

import wastesheets
from tests.support import inventories_1996, inventories_2006
from wastesheets.api.convert import convert
from wastesheets.cli.convert import convert as command
from wastesheets.sources.opening import write_inventory

EXAMPLES = Path(__file__).parents[3] / "examples"
ITALY = EXAMPLES / "italy-2023.yaml"

pytestmark = pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")


def sound(old, folder, to):
    """The table, once the new workbook has no error and the totals that the table gives."""
    steps = convert(old, folder / "new.xlsx", to=to).steps
    audit = wastesheets.audit(folder / "new.xlsx")
    assert list(audit.findings[audit.findings.severity == "error"].message) == []
    results = audit.results.drop_duplicates(["category", "gas"], keep="last")
    reported = results.set_index(["category", "gas"]).reported.dropna().to_dict()
    steps = steps[:-1].set_index(["category", "gas"])
    assert steps.new.dropna().to_dict() == pytest.approx(reported)
    assert list(steps.method) == pytest.approx([0] * len(steps), abs=1e-9)
    return steps


@pytest.mark.slow
def test_the_1996_example_goes_to_2019_in_one_table(tmp_path):
    steps = sound(EXAMPLES / "waste-1996.yaml", tmp_path, "2019")
    assert list(steps.old_category) == ["6A", "6B2", "6B2", "6B1"]


@pytest.mark.slow
def test_open_burning_takes_the_oxidation_of_2019(tmp_path):
    burnt = sound(EXAMPLES / "waste-2006.yaml", tmp_path, "2019").loc["4C2", "CO2"]
    assert burnt.new == pytest.approx(burnt.old * 0.71 / 0.58)


@pytest.mark.slow
@pytest.mark.parametrize(("forms", "to"), [("waste-1996", "2006"), ("waste-2006", "2019")])
def test_a_countrys_first_inventory_converts(tmp_path, forms, to):
    old = tmp_path / "old.yaml"
    wastesheets.new(old, forms=forms, country="India", year=2000, population=1e9, protein=20)
    assert sound(old, tmp_path, to).defaults["4D1", "CH4"] > 0


@pytest.mark.slow
@pytest.mark.parametrize(("maker", "to"), [(inventories_1996, "2006"), (inventories_2006, "2019")])
def test_a_random_workbook_converts(tmp_path, maker, to):
    write_inventory(tmp_path / "old.xlsx", maker.random_inventory(3, gaps=0))
    assert sound(tmp_path / "old.xlsx", tmp_path, to).new["4D1", "CH4"] > 0


@pytest.mark.parametrize(
    ("to", "message"),
    [
        ("waste-2006", r"2006 Guidelines\". It already has .* Use --to 2019 or wastewater-2019"),
        ("waste-1996", "1996 is the first edition"),
        ("landfill-2019", "cannot be converted to the worksheets that you asked for"),
        ("2030", "is not a known edition"),
    ],
)
def test_a_target_that_cannot_be_reached_is_refused(tmp_path, to, message):
    with pytest.raises(wastesheets.InputError, match=message):
        convert(ITALY, tmp_path / "new.xlsx", to=to)
    assert not list(tmp_path.iterdir())


def test_the_command_accounts_for_every_input(tmp_path):
    app = typer.Typer()
    app.command()(command)
    words = [str(ITALY), "--to", "2019", "-o", str(tmp_path / "new.yaml"), "--format", "json"]
    found = json.loads(CliRunner().invoke(app, words).stdout)
    # The file has 17 figures, of which 4 are for the plants of Equation 6.9.
    assert found["inputs"] == {"carried": 13, "replaced": 0, "not_carried": 4}
    assert found["steps"][0]["new"] == pytest.approx(38.9216, abs=1e-4)
