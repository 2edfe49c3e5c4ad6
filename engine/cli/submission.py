"""The `submission` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import submission as api
from ..api.uncertainty import DEFAULT_DRAWS
from ..core.gwp import DEFAULT_SET
from .options import AllYears, BaseYear, Draws, Gwp, KeyEdition, National, Seed
from .output import show

_Previous = Annotated[
    Path | None,
    typer.Option(help="The workbook, input file (.yaml) or folder of the previous submission."),
]
_Only = Annotated[
    list[str] | None,
    typer.Option(
        metavar="PART", help=f"Write only this part: {', '.join(api.PARTS)}. May be repeated."
    ),
]
_Force = Annotated[bool, typer.Option("--force", help="Write into a folder that is not empty.")]


def submission(
    file: AllYears,
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder to write.")],
    previous: _Previous = None,
    national: National = None,
    base_year: BaseYear = None,
    edition: KeyEdition = None,
    only: _Only = None,
    draws: Draws = DEFAULT_DRAWS,
    seed: Seed = 0,
    gwp: Gwp = DEFAULT_SET,
    force: _Force = False,
) -> None:
    """Write the waste chapter, every year's reporting tables and the other files to submit.

    If the audit finds an error, each file is marked as a draft, and the exit code is 1.
    """
    written = api.submission(
        file,
        output,
        previous=previous,
        national=national,
        base_year=base_year,
        edition=edition,
        only=only or (),
        gwp=gwp,
        draws=draws,
        seed=seed,
        force=force,
    )
    show(written.to_text())
    raise typer.Exit(int(written.is_draft))
