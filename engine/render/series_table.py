"""A table of years as a DataFrame, a CSV file or a workbook."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..analysis.series.input_series import InputSeries
from ..analysis.series.plan import EMPTY
from .plain_workbook import WRAPPED, Heading, Plain, PlainWorkbook, Styled
from .records import to_csv

if TYPE_CHECKING:
    import pandas as pd

ESTIMATED = {"italic": True, "bg_color": "#FDF0D5"}
"""The cell format of filled figures."""

_HEADINGS = {"input": 70, "unit": 20, "description": 60}
_RIGHT = {"align": "right"}


def figure_of(series: InputSeries, year: int) -> float | str | None:
    if year not in series.values:
        return None
    value = series.values[year]
    return value if isinstance(value, float) else EMPTY if value is None else str(value)


def _row(series: InputSeries, years: Sequence[int]) -> list[float | str | None]:
    about = series.name, series.input.unit, series.input.description
    return [*about, *(figure_of(series, year) for year in years)]


def as_frame(all_series: Sequence[InputSeries], years: Sequence[int]) -> pd.DataFrame:
    import pandas as pd

    # As objects, a column of numbers can still take a key.
    rows = [_row(series, years) for series in all_series]
    return pd.DataFrame(rows, columns=[*_HEADINGS, *years], dtype=object)


def as_csv(all_series: Sequence[InputSeries], years: Sequence[int]) -> bytes:
    """Return the table as CSV, with the byte order mark that Excel needs to recognise UTF-8."""
    columns = [*_HEADINGS, *map(str, years)]
    rows = (
        [int(v) if isinstance(v, float) and v.is_integer() and abs(v) < 1e15 else v for v in row]
        for row in (_row(series, years) for series in all_series)
    )
    text = to_csv((dict(zip(columns, row, strict=True)) for row in rows), columns)
    return f"{text}\n".encode("utf-8-sig")


def as_workbook(all_series: Sequence[InputSeries], years: Sequence[int], country: str) -> bytes:
    workbook = PlainWorkbook(": ".join(filter(None, [country, "inputs by year"])))
    note = (
        'Enter a number or a notation key in every year, or add a column headed "gaps" to say how '
        "to fill empty years. Delete the rows of inputs that do not change."
    )
    add_inputs(workbook, note, all_series, years)
    return workbook.to_bytes()


def add_inputs(
    workbook: PlainWorkbook, note: str, all_series: Sequence[InputSeries], years: Sequence[int]
) -> None:
    columns: list[Heading] = [*_HEADINGS.items()]
    columns += [(Styled(year, _RIGHT), 12) for year in years]
    rows: list[list[Plain | Styled]] = []
    for series in all_series:
        looks = (_RIGHT | (ESTIMATED if year in series.filled else {}) for year in years)
        figures = (Styled(figure_of(series, y), look) for y, look in zip(years, looks, strict=True))
        about = Styled(series.input.description, WRAPPED)
        rows.append([series.name, series.input.unit, about, *figures])
    workbook.table("Inputs", note, columns, rows)
