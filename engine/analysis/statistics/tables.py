"""Find the tables in a file of statistics: their headings, their rows and the notes around them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache

from ...core.amounts import parse_number
from ...core.numerals import is_nothing, plain
from ...core.wording import folded, text_of
from ...formsets.common.fields import FIRST_YEAR, LAST_YEAR
from ...spreadsheet.cells import Value
from ..series.cells import TableCells, csv_cells, is_workbook, workbook_cells

Row = dict[int, Value]
"""The filled cells of a row, by column."""

_YEAR_HEADING = re.compile(
    r"((calendar|fiscal|financial|census|inventory|reference) )?"
    r"(years?|yr|time|date|period|time period|anos?|annees?|jahr)( s)?"
)
_YEAR = re.compile(
    r"""(?:(?:yr?|fy|x|f|year)[ _]?)? (?P<year>\d{4})
        (?: [.,]0+ | \ ?[/-]\ ?(?P<next>\d\d|\d{4}) | [-/]\d\d?[-/]\d\d?(?:[ t][\d:.z]+)? )?
        \ ? (?: \[yr\d{4}\] | \([a-z. ]+\) | [*†¹²³]+ | [epr] )?
      | \d\d?[-/.]\d\d?[-/.](?P<dated>\d{4})""",
    re.VERBOSE | re.IGNORECASE,
)
_MOST_HEADING_ROWS = 3


@dataclass
class Table:
    cells: TableCells
    headings: dict[int, str]
    year_column: int | None
    """Where the years run down."""
    years: dict[int, int]
    """The year of each column, where they run across."""
    rows: dict[int, Row] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    """The lines of text above and below."""


def tables_in(data: bytes, name: str) -> list[Table]:
    """Every table that has years down a column or along a row."""
    if is_workbook(data):
        return [table for cells in workbook_cells(data, name) for table in _tables(cells)]
    splits = [_tables(cells) for cells in csv_cells(data, name) if _has_columns(cells)]
    return max(splits, key=lambda tables: len(tables[0].headings) if tables else 0, default=[])


@lru_cache(maxsize=4096, typed=True)
def year_of(value: Value) -> int | None:
    """The year that a cell is, such as `2000 [YR2000]` or `2000/01`. A longer period is none."""
    if not (found := _YEAR.fullmatch(plain(text_of(value)).lstrip("'"))):
        return None
    year = int(found["year"] or found["dated"])
    if found["next"] and int(found["next"]) not in (year + 1, (year + 1) % 100):
        return None
    return year if FIRST_YEAR <= year <= LAST_YEAR else None


@lru_cache(maxsize=4096, typed=True)
def is_number(value: Value) -> bool:
    if isinstance(value, str):
        return parse_number(value, ".") is not None
    return isinstance(value, float)


def _has_columns(cells: TableCells) -> bool:
    return any(column > 1 for _, column in cells.values)


def _tables(cells: TableCells) -> list[Table]:
    rows: dict[int, Row] = {}
    for (line, column), value in cells.values.items():
        rows.setdefault(line, {})[column] = value
    return _split(cells, rows, is_strict=True) or _split(cells, rows, is_strict=False)


def _split(cells: TableCells, rows: dict[int, Row], is_strict: bool) -> list[Table]:
    """Start a table at each row of headings. A note belongs to the table below, or the last."""
    tables: list[Table] = []
    notes: list[str] = []
    for line, row in rows.items():
        if tables and not _may_start_another(tables[-1], row):
            table = None
        else:
            table = _headed_by(cells, rows, line, is_strict)
        if table:
            table.notes, notes = notes, []
            tables.append(table)
        elif tables and _is_subheading(tables[-1], row):
            _extend_headings(tables[-1].headings, row)
        elif tables and not _is_note(tables[-1], row):
            tables[-1].rows[line] = row
        else:
            notes.append(" ".join(map(text_of, row.values())))
    if tables:
        tables[-1].notes += notes
    return tables


def _is_year_heading(value: Value) -> bool:
    return isinstance(value, str) and bool(_YEAR_HEADING.fullmatch(folded(value)))


def _may_start_another(table: Table, row: Row) -> bool:
    if table.year_column:
        return year_of(row.get(table.year_column)) is None
    # Figures may look like years, so the row must not be named as a row of figures is.
    first, value = next(iter(row.items()))
    is_unnamed = first in table.years or _is_year_heading(value)
    is_repeated = text_of(value) == table.headings.get(first)
    return (
        is_unnamed
        or is_repeated
        or (all(year_of(row.get(c)) for c in table.years) and _counts_up(row))
    )


def _counts_up(row: Row) -> bool:
    years = [year for value in row.values() if (year := year_of(value))]
    return len(years) > 2 and years == list(range(years[0], years[0] + len(years)))


def _headed_by(cells: TableCells, rows: dict[int, Row], line: int, is_strict: bool) -> Table | None:
    """The table that this row heads. Unless strict, one year or a bare column of years will do."""
    row = rows[line]
    below = [rows[n] for n in range(line + 1, line + 3 * _MOST_HEADING_ROWS) if n in rows]
    headings = {column: text_of(value) for column, value in row.items()}
    years = {column: year for column, value in row.items() if (year := year_of(value))}
    if any(is_number(value) for column, value in row.items() if column not in years):
        return None
    if len(years) > 1 or (years and not is_strict and _has_figure(below[:1], min(years))):
        return Table(cells, headings, None, years)
    named = [column for column, value in row.items() if _is_year_heading(value)]
    named.sort(key=lambda column: not folded(headings[column]).startswith("year"))
    for column in named:
        if len(row) > 1 and not years and any(_is_dated(other.get(column)) for other in below):
            return Table(cells, _with_upper(headings, rows.get(line - 1, {}), column), column, {})
    if not is_strict and below and not years:
        first, value = next(iter(below[0].items()))
        if year_of(value) and max(row) > first:
            return Table(cells, headings, first, {})
    return None


def _has_figure(rows: list[Row], column: int) -> bool:
    return any(is_number(row.get(column)) for row in rows)


def _is_dated(value: Value) -> bool:
    return any(letter.isdigit() for letter in text_of(value))


def _with_upper(headings: dict[int, str], above: Row, year_column: int) -> dict[int, str]:
    """Join each heading to one in the row above, which holds until the next."""
    if not above or min(above) <= year_column:
        return headings
    joined, upper = {}, ""
    for column in sorted({*headings, *above}):
        upper = text_of(above.get(column)) or upper
        joined[column] = ", ".join(filter(None, [upper, headings.get(column)]))
    return joined


def _is_subheading(table: Table, row: Row) -> bool:
    """Whether a row under the headings goes on with them, as a row of units does."""
    if table.rows or not table.year_column or _is_dated(row.get(table.year_column)):
        return False
    return max(row) > table.year_column and all(
        not is_number(value) or text_of(value).strip("'") in ("000", "1000")
        for value in row.values()
    )


def _extend_headings(headings: dict[int, str], row: Row) -> None:
    """Add a lower row of headings. An upper heading also covers the empty cells to its right."""
    upper = ""
    for column in sorted({*headings, *row}):
        upper = headings.get(column, upper)
        if not is_nothing(lower := text_of(row.get(column))):
            headings[column] = f"{upper}, {lower}".lstrip(", ")


def _is_note(table: Table, row: Row) -> bool:
    if table.year_column:
        return not year_of(row.get(table.year_column)) and not any(map(is_number, row.values()))
    return len(row) == 1 and row.keys().isdisjoint(table.years)
