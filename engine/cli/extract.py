"""The `extract` command."""

from ..api import extract as api
from .options import Force, Map, Output, Workbook
from .output import say


def extract(workbook: Workbook, output: Output, map_file: Map = None, force: Force = False) -> None:
    """Write a workbook's inputs as an input file (.yaml) or, with a map, as IPCC worksheets."""
    say(f"Wrote {api.extract(workbook, output, map=map_file, force=force)}.")
