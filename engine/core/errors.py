"""The errors that a user can cause and put right."""

import traceback
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple, Self


class Mention(NamedTuple):
    """An option or a command that a message names, and how the command line spells it."""

    id: str
    text: str


def option(name: str, value: str = "") -> Mention:
    return Mention(name, f"--{name} {value}".strip())


def command(name: str) -> Mention:
    return Mention(f"wastesheets {name}", f"`wastesheets {name}`")


AUDIT_COMMAND = command("audit")


class Message(str):
    """Text that records the options it mentions, so that the web page can name its own fields."""

    parts: tuple[str | Mention, ...]

    def __new__(cls, *parts: str | Mention) -> Self:
        message = super().__new__(cls, "".join(p if isinstance(p, str) else p.text for p in parts))
        message.parts = parts
        return message


def worded(message: str, names: Mapping[str, str]) -> str:
    """The message with each mention replaced by the text that `names` has for its id."""
    if not isinstance(message, Message):
        return message
    return "".join(
        worded(part, names) if isinstance(part, str) else names.get(*part) for part in message.parts
    )


def respelt(message: str, old: str, new: str) -> str:
    """As `str.replace`, but a `Message` keeps its mentions."""
    if not isinstance(message, Message):
        return message.replace(old, new)
    return Message(*(respelt(p, old, new) if isinstance(p, str) else p for p in message.parts))


def mentions_in(message: str) -> set[str]:
    """The ids of the options and commands that a message names."""
    parts = message.parts if isinstance(message, Message) else ()
    return {id for p in parts for id in (mentions_in(p) if isinstance(p, str) else [p.id])}


class WastesheetsError(Exception):
    """Base of every error that Wastesheets raises on purpose. Its text says what to do."""


class InputError(WastesheetsError):
    """A file cannot be read, or an argument cannot be used."""


class WastesheetsWarning(UserWarning):
    """The job was done, but something about its input or result needs a look."""


class OutputError(WastesheetsError):
    """A file cannot be written. Whatever stood at its path is unchanged."""


def message_of(error: BaseException) -> str:
    """The error's text. Unlike `str(error)`, this keeps the mentions of a `Message`."""
    return next((arg for arg in error.args if isinstance(arg, Message)), str(error))


def our_fault(error: Exception) -> str:
    """What to tell a user about an error that we did not foresee."""
    frame = traceback.extract_tb(error.__traceback__)[-1]
    where = f"{Path(frame.filename).name}, line {frame.lineno}"
    return f"Wastesheets has a fault of its own ({error!r} in {where}). Please report it."


def warn(message: str) -> None:
    warnings.warn(message, WastesheetsWarning, stacklevel=3)
