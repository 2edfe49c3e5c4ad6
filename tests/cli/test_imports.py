"""A command imports only what it uses, and no YAML is parsed for declarations once compiled."""

import json
import subprocess
import sys

import pytest

from tests.support.workbooks import ROOT

STORED = ROOT / "tests" / "stored"
HEAVY = {"numpy", "pandas", "jinja2", "loky", "matplotlib", "docx", "starlette", "xlsxwriter"}
RUN = (
    "from wastesheets.cli.main import main\ntry: main()\nexcept SystemExit as e: assert not e.code"
)


def imported(code, *arguments):
    """The modules that are loaded after some code has run in a new process."""
    code += "\nimport json, sys; print(json.dumps(list(sys.modules)))"
    done = subprocess.run([sys.executable, "-c", code, *arguments], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return set(json.loads(done.stdout.splitlines()[-1]))


def under(package, modules):
    return {name.split(".")[2] for name in modules if name.startswith(f"wastesheets.{package}.")}


@pytest.mark.parametrize(
    "case", [["import wastesheets"], [RUN, "--version"]], ids=["import", "version"]
)
def test_the_package_and_its_version_need_no_library(case):
    modules = imported(*case)
    assert not modules & {*HEAVY, "typer", "pydantic", "yaml", "lxml", "formualizer", "pycountry"}
    assert not under("api", modules) | under("formsets", modules)


def test_an_audit_imports_one_command_and_one_form_set():
    modules = imported(RUN, "audit", STORED / "format-1.xlsx", "--format", "json")
    assert not modules & {*HEAVY, "yaml"}
    assert under("formsets", modules) == {"registry", "common", "wastewater_2019"}
    assert not under("cli", modules) & {"new", "compute", "serve", "submission"}
    assert not under("analysis", modules) and "all_years" not in under("audit", modules)


def test_compute_needs_no_pandas_and_only_the_inventorys_form_set():
    modules = imported(RUN, "compute", STORED / "format-1.yaml")
    assert not modules & HEAVY
    assert under("formsets", modules) == {"registry", "common", "wastewater_2019"}


def test_a_subpackage_does_not_hide_the_function_of_its_name():
    imported(
        "import wastesheets.audit.findings, wastesheets.defaults.lookup, wastesheets as w\n"
        "assert callable(w.audit) and callable(w.defaults) and 'audit' in dir(w)"
    )
