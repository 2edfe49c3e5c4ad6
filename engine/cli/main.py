"""The `wastesheets` command."""

import atexit
import gc
import io
import sys
import warnings
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from ..api import basics
from ..errors import WastesheetsError, WastesheetsWarning, our_fault
from ..forms.loading import DEFAULT_FORMS
from ..gwp import DEFAULT_SET
from ..report import records, tables
from ..version import version
from .audit import audit
from .convert import convert
from .diff import diff
from .export import export
from .options import Force, Forms, Gwp, OneSet, Output, Rows, Source, Style, people, room
from .output import Format, say, show, show_audit, show_frame
from .series import series
from .serve import serve
from .uncertainty import uncertainty

app = typer.Typer(
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

Workbook = Annotated[Path, typer.Argument(help="A workbook.")]


def _show_version(asked: bool) -> None:
    if asked:
        show(f"wastesheets {version()}")
        raise typer.Exit


@app.callback()
def _root(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the release.")
    ] = False,
) -> None:
    """Write, read, recompute and audit the IPCC waste-sector worksheets.

    Exit 0: done. Exit 1: an audit found an error. Exit 2: wrong usage, or an unusable file.
    """


@app.command()
def demo(
    directory: Annotated[Path, typer.Argument(help="The folder to write demo.xlsx into.")],
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Write a filled workbook, and audit it."""
    found = basics.demo(directory, gwp=gwp, force=force)
    say(
        f"Wrote {directory / 'demo.xlsx'}. Its figures are illustrative, and no country's "
        "inventory."
    )
    show_audit(found, style)


@app.command()
def blank(
    output: Output, forms: Forms = DEFAULT_FORMS, rows: Rows = None, force: Force = False
) -> None:
    """Write an empty workbook."""
    say(f"Wrote {basics.blank(output, forms, rows=room(rows), force=force)}.")


@app.command()
def new(
    output: Output,
    country: Annotated[str, typer.Option(help="A name or an ISO code.")],
    year: Annotated[int, typer.Option(help="The inventory year.")],
    population: Annotated[str, typer.Option(metavar="N", help="The number of people.")],
    forms: Forms = DEFAULT_FORMS,
    protein: Annotated[float | None, typer.Option(help="Protein supply in kg/person/year.")] = None,
    like: Annotated[
        str | None,
        typer.Option(metavar="COUNTRY", help="Borrow this country's shares from Table 6.5."),
    ] = None,
    climate: Annotated[
        str | None,
        typer.Option(metavar="ZONE", help="Landfills: dry or wet, and temperate or tropical."),
    ] = None,
    growth: Annotated[
        float | None,
        typer.Option(help="Landfills: estimate past population from this growth, in % a year."),
    ] = None,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Start a workbook, or an inventory (.yaml), from the IPCC's defaults."""
    remarks = basics.new(
        output,
        forms,
        country=country,
        year=year,
        population=people(population),
        protein=protein,
        like=like,
        climate=climate,
        growth=growth,
        force=force,
    )
    say(f"Wrote {output}.")
    show_frame(remarks, style, "remarks", tables.remarks_text)


@app.command()
def fill(
    inventory: Annotated[Path, typer.Argument(help="An inventory (.yaml).")],
    output: Output,
    rows: Rows = None,
    backfill: Annotated[
        bool,
        typer.Option("--backfill", help="Estimate a landfill's missing history from population."),
    ] = False,
    table: Annotated[
        Path | None,
        typer.Option("--series", help="A table of years. The output is then a folder."),
    ] = None,
    interpolate: Annotated[
        bool, typer.Option("--interpolate", help="Fill the table's gaps, and mark them.")
    ] = False,
    force: Force = False,
) -> None:
    """Write the workbook of an inventory, or one for each year of a table."""
    written = basics.fill(
        inventory,
        output,
        rows=room(rows),
        backfill=backfill,
        force=force,
        series=table,
        interpolate=interpolate,
    )
    say(f"Wrote {written}.")


@app.command()
def extract(workbook: Workbook, output: Output, force: Force = False) -> None:
    """Write a workbook's inputs as an inventory."""
    say(f"Wrote {basics.extract(workbook, output, force=force)}.")


@app.command()
def compute(file: Source, gwp: Gwp = DEFAULT_SET, style: Style = Format.text) -> None:
    """Print the totals that the IPCC equations give for a file's inputs."""
    frame = basics.compute(file, gwp=gwp)
    sector = frame.attrs["sector"]
    if style == Format.json:
        show(records.to_json(results=records.from_frame(frame), sector=sector))
    else:
        show_frame(frame, style, "results", lambda rows: tables.totals_text(rows, sector))


app.command()(audit)


@app.command()
def repair(
    workbook: Workbook, output: Output, style: Style = Format.text, force: Force = False
) -> None:
    """Write a copy with its formulas restored. No input is changed."""
    changes = basics.repair(workbook, output, force=force)
    say(f"Wrote {output}.")
    totals, left = changes.attrs["totals"], changes.attrs["left"]
    as_text = partial(tables.changes_text, totals=totals)
    show_frame(changes, style, "changes", as_text, totals=totals, left=left)


@app.command()
def explain(
    file: Source,
    category: Annotated[str | None, typer.Option(help="Such as 4D1.")] = None,
    gas: Annotated[str | None, typer.Option(help="Such as CH4.")] = None,
    year: Annotated[int | None, typer.Option(help="One of a landfill's years.")] = None,
    cell: Annotated[str | None, typer.Option(help="Such as '4D1 CH4-2!G16'.")] = None,
    forms: OneSet = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write a methods annex (.html).")
    ] = None,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Trace a total or a cell down to its inputs and their sources."""
    steps = basics.explain(
        file,
        category=category,
        gas=gas,
        year=year,
        cell=cell,
        forms=forms,
        output=output,
        gwp=gwp,
        force=force,
    )
    if output:
        say(f"Wrote {output}.")
    if not output or style != Format.text:
        show_frame(steps, style, "steps", tables.steps_text)


for command in (uncertainty, convert, series, diff, export, serve):
    app.command()(command)


@app.command()
def defaults(
    table: Annotated[str | None, typer.Argument(help='Such as 6.3, or "2006 6.3".')] = None,
    style: Style = Format.text,
) -> None:
    """List the IPCC's default tables, or the values of one."""
    show_frame(basics.defaults(table), style, "defaults", tables.defaults_text)


def main() -> None:
    # A workbook is millions of small objects that all live to the end, and searching them for
    # cycles at Python's usual pace would take a quarter of the time.
    gc.set_threshold(1_000_000, 4, 100)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    with warnings.catch_warnings():
        warnings.simplefilter("always", WastesheetsWarning)
        warnings.showwarning = lambda message, *_, **__: say(f"Warning: {message}")
        try:
            app(prog_name="wastesheets")
        except WastesheetsError as error:
            say(f"Error: {error}")
            sys.exit(2)
        except Exception as error:
            # Exit 1 would say that an audit found an error.
            say(f"Error: {our_fault(error)}")
            sys.exit(2)
