"""The `new` command."""

from typing import Annotated

import typer

from ..api import new as api
from ..formsets.registry import DEFAULT_FORMS
from ..render import tables
from .forms_argument import Forms
from .options import Data, Force, Output, Style, Years, people
from .output import Format, say, show_frame


def new(
    output: Output,
    country: Annotated[str, typer.Option(help="The country's name or ISO code.")],
    forms: Forms = DEFAULT_FORMS,
    year: Annotated[int | None, typer.Option(help="The inventory year.")] = None,
    population: Annotated[
        str | None, typer.Option(metavar="N", help="The number of people.")
    ] = None,
    years: Years = None,
    data: Data = None,
    protein: Annotated[float | None, typer.Option(help="Protein supply in kg/person/year.")] = None,
    like: Annotated[
        str | None,
        typer.Option(
            metavar="COUNTRY",
            help="Use this country's shares in Table 6.5. For 1996, borrow any missing default.",
        ),
    ] = None,
    climate: Annotated[
        str | None,
        typer.Option(metavar="ZONE", help="Landfills: dry or wet, and temperate or tropical."),
    ] = None,
    growth: Annotated[
        float | None,
        typer.Option(help="Landfills: estimate past population from this growth, in % a year."),
    ] = None,
    urban: Annotated[
        float | None,
        typer.Option(help="Solid waste: the urban share of the population, in %."),
    ] = None,
    edition: Annotated[
        str | None,
        typer.Option(metavar="YEAR", help="Solid waste: 2006 takes amounts from the 2006 tables."),
    ] = None,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Start a workbook, or an input file (.yaml), from the IPCC's defaults."""
    remarks = api.new(
        output,
        forms,
        country=country,
        year=year,
        population=None if population is None else people(population),
        years=years,
        data=data or (),
        protein=protein,
        like=like,
        climate=climate,
        growth=growth,
        urban=urban,
        edition=edition,
        force=force,
    )
    say(f"Wrote {output}.")
    show_frame(remarks, style, "remarks", tables.remarks_text)
