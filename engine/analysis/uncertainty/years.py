"""Choose the year of a series to analyse, and read and write runs of years."""

import re
from collections.abc import Iterable
from numbers import Integral

from ...core.errors import InputError
from ...core.formatting import runs_of
from ...forms.declaration import YEAR
from ...sources.opening import Source
from ...workbook.read.slots import FormRow

_RUN = re.compile(r"(\d{4})(?: ?(?:to|-|–) ?(\d{4}))?", re.IGNORECASE)


def chosen_year(source: Source, year: object) -> int | None:
    """Return the year to analyse in a series, or None if the file has no series."""
    name, years = source.reading.name, source.reading.years
    if year is None:
        return source.reading.front.year if years else None
    if not years:
        raise InputError(f"{name} has no series of years to choose from. Leave the year out.")
    if not isinstance(year, Integral) or int(year) not in years:
        raise InputError(f"{name} has no year {year!r}. Give one from {years[0]} to {years[-1]}.")
    return int(year)


def year_of(row: FormRow) -> int | None:
    return int(row.keys[YEAR]) if row.sheet.is_yearly else None


def years_in(text: str) -> range:
    """Parse `1990` or `1950 to 1989` as a range of years. Any other text gives an empty range."""
    found = _RUN.fullmatch(text)
    return range(int(found[1]), int(found[2] or found[1]) + 1) if found else range(0)


def row_names(rows: Iterable[FormRow]) -> list[str]:
    """The names of one table's rows, with years that follow one another as `1950 to 1989`."""
    names, years = [], set()
    for row in rows:
        if year := year_of(row):
            years.add(year)
        else:
            names.append(row.name)
    return names + runs_of(years)
