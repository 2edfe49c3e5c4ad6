"""The `convert` command."""

from typing import Annotated

import typer

from ..api import convert as api
from ..core.gwp import DEFAULT_SET
from .options import Force, Gwp, Output, Source, Style
from .output import Format, say, show_as

To = Annotated[
    str,
    typer.Option(
        metavar="FORMS",
        help=(
            "2006 or 2019, for all the worksheets that are needed. For one set of worksheets only: "
            "waste-2006, wastewater-2019, landfill-2006 or landfill-2019."
        ),
    ),
]


def convert(
    file: Source,
    to: To,
    output: Output,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Convert a file to a later edition, and show step by step why its totals change."""

    found = api.convert(file, output, to=to, gwp=gwp, force=force)
    say(f"Wrote {output}.")
    formats = {Format.text: found.to_text, Format.json: found.to_json, Format.csv: found.to_csv}
    show_as(style, formats[style]())
