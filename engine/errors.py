"""The errors that a user can cause and cure."""


class WastesheetsError(Exception):
    """Base of every error that Wastesheets raises on purpose. Its text says what to do."""


class InputError(WastesheetsError):
    """A file cannot be read, or an argument cannot be used."""


class WastesheetsWarning(UserWarning):
    """The job was done, but something about its input or result needs a look."""


class OutputError(WastesheetsError):
    """A file cannot be written. Whatever stood at its path is unchanged."""
