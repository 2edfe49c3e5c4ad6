"""A table of years as a DataFrame, a CSV file or a workbook."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..analysis.series.plan import EMPTY, InputSeries
from .plain_workbook import Heading, Plain, PlainWorkbook, Styled
from .records import to_csv

if TYPE_CHECKING:
    import pandas as pd

ESTIMATED = {"italic": True, "bg_color": "#FDF0D5"}
"""The look of what was interpolated."""

_HEADINGS = {"input": 70, "unit": 20, "description": 60}
_RIGHT = {"align": "right"}
_WRAPPED = {"text_wrap": True}


def _figure(course: InputSeries, year: int) -> float | str | None:
    if year not in course.values:
        return None
    value = course.values[year]
    return value if isinstance(value, float) else EMPTY if value is None else str(value)


def _row(course: InputSeries, years: Sequence[int]) -> list[float | str | None]:
    about = course.name, course.input.unit, course.input.description
    return [*about, *(_figure(course, year) for year in years)]


def as_frame(courses: Sequence[InputSeries], years: Sequence[int]) -> pd.DataFrame:
    import pandas as pd

    # As objects, a column of numbers can still take a key.
    rows = [_row(course, years) for course in courses]
    return pd.DataFrame(rows, columns=[*_HEADINGS, *years], dtype=object)


def as_csv(courses: Sequence[InputSeries], years: Sequence[int]) -> bytes:
    """With the mark by which Excel knows UTF-8."""
    columns = [*_HEADINGS, *map(str, years)]
    rows = (
        [int(v) if isinstance(v, float) and v.is_integer() and abs(v) < 1e15 else v for v in row]
        for row in (_row(course, years) for course in courses)
    )
    text = to_csv((dict(zip(columns, row, strict=True)) for row in rows), columns)
    return f"{text}\n".encode("utf-8-sig")


def as_workbook(courses: Sequence[InputSeries], years: Sequence[int], country: str) -> bytes:
    workbook = PlainWorkbook(": ".join(filter(None, [country, "inputs by year"])))
    note = "Give each input a number or a key in every year. Delete the rows of those that hold."
    add_inputs(workbook, note, courses, years)
    return workbook.to_bytes()


def add_inputs(
    workbook: PlainWorkbook, note: str, courses: Sequence[InputSeries], years: Sequence[int]
) -> None:
    columns: list[Heading] = [*_HEADINGS.items()]
    columns += [(Styled(year, _RIGHT), 12) for year in years]
    rows: list[list[Plain | Styled]] = []
    for course in courses:
        looks = (_RIGHT | (ESTIMATED if year in course.interpolated else {}) for year in years)
        figures = (Styled(_figure(course, y), look) for y, look in zip(years, looks, strict=True))
        about = Styled(course.input.description, _WRAPPED)
        rows.append([course.name, course.input.unit, about, *figures])
    workbook.table("Inputs", note, columns, rows)
