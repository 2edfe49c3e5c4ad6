"""The `compute` command."""

from ..api import compute as api
from ..core.gwp import DEFAULT_SET
from ..render import records, tables
from .options import Gwp, Source, Style
from .output import Format, show, show_frame


def compute(file: Source, gwp: Gwp = DEFAULT_SET, style: Style = Format.text) -> None:
    """Print the totals that the IPCC equations give for a file's inputs."""
    frame = api.compute(file, gwp=gwp)
    sector = frame.attrs["sector"]
    if style == Format.json:
        show(records.to_json(results=records.from_frame(frame), sector=sector))
    else:
        show_frame(frame, style, "results", lambda rows: tables.totals_text(rows, sector))
