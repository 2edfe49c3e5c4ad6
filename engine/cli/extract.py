"""The `extract` command."""

from ..api import extract as api
from .options import Force, Output, Workbook
from .output import say


def extract(workbook: Workbook, output: Output, force: Force = False) -> None:
    """Write a workbook's inputs as an inventory."""
    say(f"Wrote {api.extract(workbook, output, force=force)}.")
