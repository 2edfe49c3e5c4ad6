"""Results to standard output, and messages to standard error."""

from __future__ import annotations

import os
import stat
import sys
from collections.abc import Callable
from enum import StrEnum
from typing import TYPE_CHECKING

import typer

from ..api.audit_outcome import Audit
from ..core.files import csv_for_excel
from ..render import records, terminal
from ..render.countries import BLOCKS, PLAIN_BLOCKS

if TYPE_CHECKING:
    import pandas as pd


class Format(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"


def say(message: str) -> None:
    typer.echo(terminal.printable(message), err=True)


def show(text: str) -> None:
    typer.echo(terminal.printable(text))


def show_as(style: Format, text: str) -> None:
    """Print a result. CSV is UTF-8 whatever the console, and in a file it is ready for Excel."""
    if style == Format.csv:
        text = f"{terminal.printable(text)}\n"
        data = csv_for_excel(text) if _starts_a_file() else text.encode(errors="backslashreplace")
        typer.echo(data, nl=False)
    else:
        show(text)


def _starts_a_file() -> bool:
    """Whether standard output is an empty file, and not a console or a pipe to a program."""
    try:
        status = os.fstat(sys.stdout.fileno())
    except OSError:
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size


def show_frame(
    frame: pd.DataFrame,
    style: Format,
    name: str,
    as_text: Callable[[list[records.Record]], str],
    **more: object,
) -> None:
    rows = records.from_frame(frame)
    if style == Format.json:
        show(records.to_json(**{name: rows}, **more))
    else:
        is_csv = style == Format.csv
        show_as(style, records.to_csv(rows, list(frame.columns)) if is_csv else as_text(rows))


def _encodable(text: str) -> str:
    """Output that Windows sends to a file has no block characters."""
    try:
        BLOCKS.encode(sys.stdout.encoding or "utf-8")
    except UnicodeError:
        return text.translate(str.maketrans(BLOCKS, PLAIN_BLOCKS))
    return text


def show_audit(audit: Audit, style: Format, everything: bool = False, strict: bool = False) -> None:
    """Print an audit, and exit with its status."""
    if style == Format.text and audit.errors and audit.results.empty:
        if not audit.findings.empty:
            show(_encodable(audit.to_text(everything=everything)))
        say("\n".join(f"Error: {error}" for error in audit.errors.values()))
    elif style == Format.text:
        show(_encodable(audit.to_text(everything=everything)))
    else:
        show_as(style, audit.to_json() if style == Format.json else audit.to_csv())
    raise typer.Exit(2 if audit.errors else 0 if (audit.all_right if strict else audit.ok) else 1)
