"""Compiled declarations say what the YAML says, and are never used once they are stale."""

import os
import shutil
import subprocess
import sys
from dataclasses import fields, is_dataclass

import pytest

from tests.support.workbooks import ROOT
from wastesheets.forms.compiled import compile_form_sets, read_form_set
from wastesheets.forms.loading import load_form_set
from wastesheets.formsets.registry import form_set_names

SHOW = (
    "import sys; from wastesheets.formsets.registry import form_set; "
    "print(form_set('landfill-2019').more_rows, 'yaml' in sys.modules)"
)


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    package = tmp_path_factory.mktemp("compiled") / "wastesheets"
    shutil.copytree(ROOT / "engine", package)
    shutil.copytree(
        ROOT / "worksheets", package / "worksheets", ignore=shutil.ignore_patterns("*.pickle")
    )
    compile_form_sets(package / "worksheets")
    return package


def spelt_out(value):
    if is_dataclass(value):
        return type(value), [spelt_out(getattr(value, field.name)) for field in fields(value)]
    if isinstance(value, dict | tuple):
        return type(value), [*map(spelt_out, value.items() if type(value) is dict else value)]
    return value


@pytest.mark.parametrize("name", form_set_names())
def test_a_compiled_form_set_is_the_declared_one(compiled, name):
    folder = compiled / "worksheets" / name
    assert len(list(folder.glob("*.pickle"))) == 1
    assert spelt_out(read_form_set(folder)) == spelt_out(load_form_set(folder))


def shown(package):
    environment = os.environ | {"PYTHONPATH": str(package.parent)}
    return subprocess.check_output([sys.executable, "-c", SHOW], env=environment, text=True).strip()


def test_no_yaml_is_parsed_where_there_is_a_compiled_copy(compiled):
    assert shown(compiled).endswith(" False")


@pytest.mark.parametrize(
    ("file", "added", "expected"),
    [
        ("worksheets/landfill-2006/set.yaml", "\nmore_rows: Edited\n", "Edited True"),
        ("forms/declaration.py", "\n# Edited\n", " True"),
    ],
)
def test_an_edit_takes_effect_at_once(compiled, tmp_path, file, added, expected):
    package = shutil.copytree(compiled, tmp_path / "wastesheets")
    with (package / file).open("a", encoding="utf-8") as edited:
        edited.write(added)
    assert shown(package).endswith(expected)
