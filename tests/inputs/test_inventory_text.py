"""Inventories as people edit them."""

import pytest

from wastesheets.core.errors import InputError
from wastesheets.core.notation import Key
from wastesheets.inventory.yaml_file import parse_inventory

HEAD = "format: 1\nwastewater-2019:\n  regions:\n"
SOUND = f"country: Côte d'Ivoire\n{HEAD}    - population: 5\n      source: Census\n"


def parse(text, encoding="utf-8"):
    return parse_inventory(text.encode(encoding), "a.yaml").inventory


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (SOUND, "utf-8-sig"),
        (SOUND, "utf-16"),
        (SOUND.replace("\n", "\r\n"), "utf-8"),
        (SOUND.replace("\n", "  \n\n# A remark\n"), "utf-8"),
        (SOUND.replace(" ", "\u00a0"), "utf-8"),
        (f"```yaml\n{SOUND}```\n", "utf-8"),
        (f"---\n{SOUND}---\n", "utf-8"),
        (SOUND.replace("5", '"5"').replace("1", '"1"', 1).rstrip(), "utf-8"),
    ],
)
def test_the_way_of_saving_changes_nothing(text, encoding):
    assert parse(text, encoding) == parse(SOUND)


@pytest.mark.parametrize(
    ("text", "amount"),
    [
        ("1e-6", 1e-6),
        ("010", 10),
        ("0,5", 0.5),
        ("1 234 567", 1234567),
        ("4,700,000", 4700000),
        ("1.234,5", 1234.5),
        ("1.234", 1.234),
        ("56%", 0.56),
        ("−3", -3),
        ("١٢", 12),
        ("–", None),
        ("NO", Key(("NO",))),
        ("no", Key(("NO",))),
        ("N.E., NO¹", Key(("NO", "NE"))),
    ],
)
def test_a_quantity_is_read_as_in_a_cell(text, amount):
    assert parse(f"{HEAD}  - population: {text}").rows("regions")[0].population == amount


def test_a_per_cent_sign_only_repeats_a_keys_unit():
    text = f"{HEAD}  ranges:\n  - {{input: regions.population, minus_percent: 5 %}}"
    assert parse(text).rows("ranges")[0].minus_percent == 5


def test_a_choice_is_matched_in_any_case():
    text = "format: 1\ngwp: ar6\nlandfill-2019:\n  waste_types:\n  - waste_type: {}\n"
    assert parse(text.format("FOOD  waste")) == parse(text.format("Food waste"))
    assert parse(text.format("Paper")).gwp == "AR6"


def test_an_alias_repeats_a_value():
    text = f"{HEAD}  - {{region: A, population: &p 5}}\n  - {{region: B, population: *p}}"
    assert [row.population for row in parse(text).rows("regions")] == [5, 5]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEAD}  - population: 1,234", "line 4: .*decimal mark or a thousands separator"),
        (f"{HEAD}  - population: 4.700\n  - population: 0,5", "line 4: .*has decimal commas"),
        (f"{HEAD}  - {{population: 0,5}}", "line 4: within braces, the comma before 5"),
        (f"{HEAD}  - population: 5 million", 'line 4: .*"million" is written with the number'),
        (f"{HEAD}  - population: -", "line 4: .*If there is no value, leave it out"),
        (f"{HEAD}  - population: .nan", "line 4: .*neither a number"),
        (f"{HEAD}  - source: *estimated", r"line 4: \*estimated .* put it in quotes"),
        (f"{HEAD}  - source: Census: 2019", "line 4: .*with a colon in it in quotes"),
        (f"{HEAD}  - [a]: 1", "line 4: a key must be one word"),
        (f"{SOUND}---\n{SOUND}", "line 8: a second document"),
        ("format: 1\nwastewater_2019: {}", "line 2: .*Did you mean wastewater-2019"),
        ('format: "3.0"\nsomething new: 1', "has format 3, .* newer Wastesheets"),
        (HEAD + "  - a: 1\n" * 250, "line 4: (?s:.*)249 more of this kind"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_has_no_one_meaning_gets_line_and_cure(text, message):
    with pytest.raises(InputError, match=f"a.yaml.*{message}"):
        parse(text)


def test_another_encoding_is_named_with_its_line():
    with pytest.raises(InputError, match=r"line 1: .*Save the file as UTF-8"):
        parse(SOUND, "cp1252")


def test_a_python_tag_builds_nothing():
    assert parse(f"notes: !!python/name:os.getcwd x\n{HEAD}").notes == "x"
