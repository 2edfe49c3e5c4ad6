"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from ..core.errors import InputError
from ..core.numerals import parse_count
from .output import Format

Output = Annotated[Path, typer.Option("--output", "-o", help="The file to write.")]
Force = Annotated[bool, typer.Option("--force", help="Replace a file that exists.")]
Style = Annotated[Format, typer.Option("--format", help="Print the results as text, json or csv.")]
Gwp = Annotated[
    str, typer.Option(metavar="SET", help="Global warming potentials: SAR, AR4, AR5 or AR6.")
]
Years = Annotated[
    str | None,
    typer.Option(metavar="A-B", help="The years of a sector workbook, such as 2000-2022."),
]
Data = Annotated[
    list[Path] | None,
    typer.Option(
        metavar="FILE", help="A downloaded statistics file, for a sector workbook. May be repeated."
    ),
]
Map = Annotated[
    Path | None,
    typer.Option("--map", metavar="MAP.yaml", help="The map of a workbook in its own layout."),
]
OneSet = Annotated[
    str | None, typer.Option(help="Use only this set of worksheets, if the file has several.")
]
Workbook = Annotated[Path, typer.Argument(help="A workbook.")]
Source = Annotated[Path, typer.Argument(help="A workbook, or an input file (.yaml).")]
AllYears = Annotated[
    Path,
    typer.Argument(
        help="A workbook, an input file (.yaml), or a folder with one country's file for each year."
    ),
]
BaseYear = Annotated[
    int | None, typer.Option(help="The year in which the trend starts. By default, the first year.")
]
Draws = Annotated[int, typer.Option(help="How many Monte Carlo draws.")]
Seed = Annotated[int, typer.Option(help="The same seed gives the same draws.")]
National = Annotated[
    Path | None,
    typer.Option(
        help="The other sectors of the national inventory: a plain table, or reporting tables."
    ),
]
KeyEdition = Annotated[
    str | None,
    typer.Option(
        help="2006 or 2019, for key categories. By default, the edition of the worksheets."
    ),
]
Rows = Annotated[
    list[str] | None,
    typer.Option(
        metavar="KIND=N",
        help=(
            "Make more rows, such as pathways=20, regions=50, income_groups=4 or industries=30; "
            "for a landfill, years=151 or streams=8. May be repeated."
        ),
    ),
]


def row_counts(rows: list[str] | None) -> dict[str, int]:
    pairs = [text.partition("=") for text in rows or ()]
    for kind, mark, count in pairs:
        if not count.strip().isdecimal():
            raise InputError(
                f"--rows {kind}{mark}{count} needs a kind and a number, as in pathways=20."
            )
    return {kind.strip().replace("-", "_"): int(count) for kind, _, count in pairs}


def people(typed: str) -> float:
    try:
        return parse_count(typed) or float(typed)
    except ValueError:
        raise InputError(f"--population needs a number, such as 54000000, not {typed!r}.") from None
