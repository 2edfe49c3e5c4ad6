"""Expand wildcards on Windows, whose shells leave that to the program."""

import glob
import os
import sys
from collections.abc import Iterable


def command_line() -> list[str]:
    """The arguments. Click's own expansion would take `waste[1].xlsx` to mean `waste1.xlsx`."""
    return expanded(sys.argv[1:]) if sys.platform == "win32" else sys.argv[1:]


def expanded(arguments: Iterable[str]) -> list[str]:
    """Expand `~`, variables, `*` and `?`. Brackets, and names that exist, stay as they are."""
    return [name for argument in arguments for name in _names(argument)]


def _names(argument: str) -> list[str]:
    if os.path.lexists(argument):
        return [argument]
    path = os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111
    return sorted(glob.glob(path.replace("[", "[[]"), recursive=True)) or [path]  # noqa: PTH207
