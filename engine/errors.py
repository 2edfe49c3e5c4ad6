"""The errors that a user can cause and cure."""

import traceback
from pathlib import Path


class WastesheetsError(Exception):
    """Base of every error that Wastesheets raises on purpose. Its text says what to do."""


class InputError(WastesheetsError):
    """A file cannot be read, or an argument cannot be used."""


class WastesheetsWarning(UserWarning):
    """The job was done, but something about its input or result needs a look."""


class OutputError(WastesheetsError):
    """A file cannot be written. Whatever stood at its path is unchanged."""


def our_fault(error: Exception) -> str:
    """What to tell a user about an error that we did not foresee."""
    place = traceback.extract_tb(error.__traceback__)[-1]
    where = f"{Path(place.filename).name}, line {place.lineno}"
    return f"Wastesheets has a fault of its own ({error!r} in {where}). Please report it."
