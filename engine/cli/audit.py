"""The `audit` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import audit as api
from ..core.gwp import DEFAULT_SET
from .options import Force, Gwp, Map, Style
from .output import Format, say, show_audit
from .progress import progress_bar

_INTERRUPTED = 130


def audit(
    paths: Annotated[
        list[Path],
        typer.Argument(
            help="Workbooks, input files (.yaml), reporting tables, folders or zip files."
        ),
    ],
    evaluator: Annotated[
        str,
        typer.Option(
            metavar="NAME",
            help=(
                "What calculates the formulas: formualizer, or formulas to add a slow second check."
            ),
        ),
    ] = "formualizer",
    report: Annotated[Path | None, typer.Option(help="Write a report (.html).")] = None,
    annotate: Annotated[
        Path | None, typer.Option(help="Write a copy with the findings marked (.xlsx).")
    ] = None,
    against: Annotated[
        Path | None,
        typer.Option(
            metavar="TABLES", help="Compare with these reporting tables, or a folder of them."
        ),
    ] = None,
    map_file: Map = None,
    questions: Annotated[
        Path | None, typer.Option(help="Write the questions to the country (.xlsx or .csv).")
    ] = None,
    ignore: Annotated[
        list[str] | None,
        typer.Option(metavar="RULE", help="Leave out the findings of a rule. May be repeated."),
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Print every finding.")] = False,
    strict: Annotated[
        bool,
        typer.Option("--strict", help="Exit with 1 also if a file could not be fully checked."),
    ] = False,
    workers: Annotated[
        int | None,
        typer.Option(
            metavar="N", help="How many files to audit at once. By default, one for each core."
        ),
    ] = None,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Check totals against the IPCC equations, and trace each fault to its cell."""
    try:
        with progress_bar("Auditing") as progress:
            found = api.audit(
                *paths,
                evaluator=evaluator,
                gwp=gwp,
                ignore=ignore or (),
                report=report,
                annotate=annotate,
                force=force,
                against=against,
                map=map_file,
                questions=questions,
                workers=workers,
                progress=progress,
            )
    except KeyboardInterrupt:
        say("Stopped before the audit was finished.")
        raise typer.Exit(_INTERRUPTED) from None
    for written in filter(None, (report, questions, None if found.errors else annotate)):
        say(f"Wrote {written}.")
    show_audit(found, style, everything, strict)
