"""Read and write runs of years."""

import re
from collections.abc import Iterable

from ...core.formatting import runs_of
from ...forms.declaration import YEAR
from ...workbook.read.slots import FormRow

_RUN = re.compile(r"(\d{4})(?: ?(?:to|-|–) ?(\d{4}))?", re.IGNORECASE)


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
