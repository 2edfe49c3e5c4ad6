"""The `compute` command."""

from ..api import compute as api
from ..core.gwp import DEFAULT_SET
from ..render import records, tables
from .options import Gwp, Source, Style
from .output import Format, show, show_frame


def compute(file: Source, gwp: Gwp = DEFAULT_SET, style: Style = Format.text) -> None:
    """Print the totals that the IPCC equations give for a file's inputs."""
    rows, details, sector = api.computed(file, gwp)
    if style == Format.json:
        show(records.to_json(results=rows, sector=sector))
    elif style == Format.text:
        show(tables.totals_text(rows, sector))
    else:
        show_frame(records.to_frame(rows, api.COLUMNS, details), style, "results", str)
