"""The `map` command."""

from ..api.draft_map import draft_map
from .options import Force, Output, Workbook
from .output import say


def map(workbook: Workbook, output: Output, force: Force = False) -> None:
    """Draft the map of a workbook in its own layout, for `audit --map`."""
    written = draft_map(workbook, output, force=force)
    say(f"Wrote {written}. Its first lines say what to check. Then audit the workbook with --map.")
