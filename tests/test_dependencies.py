"""pyproject.toml declares exactly the packages that the engine imports."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from tests.support.workbooks import ROOT


def normalised(name):
    return re.sub(r"[-_.]+", "-", name).lower()


def imported_modules():
    for path in (ROOT / "engine").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module


def test_the_declared_packages_are_those_that_are_imported():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    declared = {normalised(re.match(r"[\w.-]+", line)[0]) for line in project["dependencies"]}
    modules = {name.partition(".")[0] for name in imported_modules()}
    providers = packages_distributions()
    imported = {
        normalised(package)
        for module in modules - sys.stdlib_module_names - {"wastesheets"}
        for package in providers.get(module, [module])
        if not package.endswith("-stubs") and not package.startswith("types-")
    }
    assert imported == declared
