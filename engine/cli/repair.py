"""The `repair` command."""

from functools import partial

from ..api import repair as api
from ..render import tables
from .options import Force, Output, Style, Workbook
from .output import Format, say, show_frame


def repair(
    workbook: Workbook, output: Output, style: Style = Format.text, force: Force = False
) -> None:
    """Write a copy with its formulas restored. No input is changed."""
    changes = api.repair(workbook, output, force=force)
    say(f"Wrote {output}.")
    totals, left = changes.attrs["totals"], changes.attrs["left"]
    as_text = partial(tables.changes_text, totals=totals)
    show_frame(changes, style, "changes", as_text, totals=totals, left=left)
