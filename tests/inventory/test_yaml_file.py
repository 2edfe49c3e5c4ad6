import json

import jsonschema
import pytest
import yaml

import wastesheets
from tests.support.inventories import random_inventory
from tests.support.workbooks import CLEAN, CLEAN_TOTALS, DEMO_INVENTORY, ROOT, audited, near, totals
from wastesheets.core.notation import Key
from wastesheets.inventory.yaml_file import InventoryFile, parse_inventory
from wastesheets.sources.opening import inventory_text, sources_of

HEAD = "format: 1\nwastewater-2019:\n  regions:\n"
PAKISTAN = ROOT / "examples" / "pakistan-2024.yaml"
SCHEMA = json.loads((ROOT / "docs" / "reference" / "inventory.schema.json").read_text())


def parse(text):
    return parse_inventory(text.encode(), "a.yaml").inventory


def test_no_stays_text_or_a_key_and_an_exponent_is_a_number():
    inventory = parse(f"country: NO\n{HEAD}  - {{population: NO, bod_kg_per_person_year: 1e-6}}")
    row = inventory.rows("regions")[0]
    assert (inventory.country, row.population, row.bod_kg_per_person_year) == (
        "NO",
        Key(("NO",)),
        1e-6,
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEAD}  - populaton: 5", "line 4: populaton is not a key here. Did you mean population"),
        (f"{HEAD}  - population: many", "line 4: population: 'many' is neither a number"),
        (f"{HEAD}  - population: 5\n    population: 6", "line 5: population is also on line 4"),
        (f"{HEAD}\t- population: 5", "line 4: .* Indent with spaces"),
        (f"{HEAD}    population: 5", "line 3: regions must be a list"),
        (
            "format: 1\nwastewater-2019:\n  pathways:\n  - pathway: A",
            "line 4: income_group is missing",
        ),
        ("format: 3\nwastewater-2019: {}", "has format 3.* newer Wastesheets"),
        ("wastewater-2019: {}", "format is missing"),
        ("format: 1", "has no inputs"),
        ("", "is not a Wastesheets input file"),
        ("a: &a [*a]", "refers to nothing"),
    ],
)
def test_a_fault_is_named_with_its_line_and_cure(text, message):
    with pytest.raises(wastesheets.InputError, match=f"a.yaml.*{message}"):
        parse(text)


def test_all_faults_are_listed_at_once():
    with pytest.raises(wastesheets.InputError, match=r"(?s)line 4.*line 5"):
        parse(f"{HEAD}  - population: x\n  - population: y")


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "pathway: Septic tank\n      desludged",
            "pathway: Septik\n      desludged",
            'The closest name is "Septic tank"',
        ),
        (
            "      population: 4700000\n",
            "      population: 4700000\n      organics_kg_bod_per_year: 5\n",
            "organics_kg_bod_per_year is given, but",
        ),
        (
            "treatment: Anaerobic shallow lagoon\n      bo_",
            "treatment: Anaerobic reactor\n      bo_",
            "also the name of row",
        ),
        ("year: 2022", "year: 2022\nkey_categories: [4D3 CH4]", "there is no total 4D3 CH4"),
    ],
)
def test_rows_that_do_not_fit_together_are_refused(tmp_path, old, new, message):
    (tmp_path / "a.yaml").write_text(DEMO_INVENTORY.read_text().replace(old, new))
    with pytest.raises(wastesheets.InputError, match=rf"a.yaml, line \d+: .*{message}"):
        wastesheets.fill(tmp_path / "a.yaml", tmp_path / "a.xlsx")
    assert not (tmp_path / "a.xlsx").exists()


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("seed", [0, 3])
def test_a_written_file_reads_back_here_and_in_any_yaml_reader(seed):
    inventory = random_inventory(seed)
    text = inventory_text(sources_of(InventoryFile(inventory, {(): 1}), "a"))
    assert parse(text) == inventory == type(inventory).model_validate(yaml.safe_load(text))
    jsonschema.validate(yaml.safe_load(text), SCHEMA)


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("example", [DEMO_INVENTORY, PAKISTAN])
def test_extract_after_fill_returns_the_same_inventory(example, tmp_path):
    again = wastesheets.extract(wastesheets.fill(example, tmp_path / "a.xlsx"), tmp_path / "a.yaml")
    assert yaml.safe_load(again.read_text()) == yaml.safe_load(example.read_text())


@pytest.mark.slow
def test_a_typed_up_workbook_moves_to_our_template(tmp_path):
    ours = wastesheets.fill(wastesheets.extract(CLEAN, tmp_path / "a.yaml"), tmp_path / "a.xlsx")
    assert totals(audited(ours), "reported") == pytest.approx(CLEAN_TOTALS, rel=1e-9)


def test_pakistan_gives_its_published_totals_from_all_three_witnesses(tmp_path):
    audit = audited(wastesheets.fill(PAKISTAN, tmp_path / "a.xlsx"))
    published = {"4D1 CH4": 781.633, "4D1 N2O": 9.70616, "4D2 CH4": None, "4D2 N2O": None}
    for witness in ("reported", "recomputed", "engine"):
        assert totals(audit, witness) == near(published, rel=2e-6)
    assert audit["verdict"] == "right"


def test_lines_are_kept_for_each_form_set_of_a_file():
    text = f"{HEAD}  - population: 5\nlandfill-2006:\n  waste_types:\n  - waste_type: Paper\n"
    file = parse_inventory(text.encode(), "a.yaml")
    types = [row.waste_type for row in file.inventory.only("landfill-2006").rows("waste_types")]
    assert file.line("wastewater-2019", "regions", 0, "population") == 4
    assert file.line("landfill-2006", "waste_types", types.index("Paper")) == 7
