"""The one step that building adds to `pyproject.toml`: compile the declarations."""

import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent


class BuildWithDeclarations(build_py):
    def run(self) -> None:
        super().run()
        # The package is not installed yet, and a compiled file must name its classes as if it were.
        package = sys.modules["wastesheets"] = ModuleType("wastesheets")
        package.__path__ = [str(ROOT / "engine")]
        parent = ROOT if self.editable_mode else Path(self.build_lib, "wastesheets")
        import_module("wastesheets.forms.compiled").compile_form_sets(parent / "worksheets")


setup(cmdclass={"build_py": BuildWithDeclarations})
