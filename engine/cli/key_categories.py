"""The `key-categories` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import key_categories as api
from ..api.uncertainty import DEFAULT_DRAWS
from ..core.gwp import DEFAULT_SET
from .options import AllYears, BaseYear, Draws, Force, Gwp, KeyEdition, National, Seed, Style
from .output import Format, say, show_frame


def key_categories(
    file: AllYears,
    national: National = None,
    base_year: BaseYear = None,
    edition: KeyEdition = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write the analysis (.xlsx).")
    ] = None,
    draws: Draws = DEFAULT_DRAWS,
    seed: Seed = 0,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Rank the categories by level and trend, and say which key categories use Tier 1."""
    from ..render.key_categories_text import key_categories_text

    frame = api.key_categories(
        file,
        national=national,
        base_year=base_year,
        edition=edition,
        gwp=gwp,
        draws=draws,
        seed=seed,
        output=output,
        force=force,
    )
    if output:
        say(f"Wrote {output}.")
    show_frame(frame, style, "categories", key_categories_text)
