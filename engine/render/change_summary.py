"""What a comparison or a conversion says, before it is laid out for the terminal or the page."""

from typing import NamedTuple

TotalsTable = tuple[list[str], list[list[str]]]
"""The headings and the rows. A row's first text names its total."""
Section = tuple[str, list[tuple[str, str]]]
"""A title, and the lead and text of each entry."""


class ChangeSummary(NamedTuple):
    headline: str
    tables_of_totals: list[TotalsTable]
    notes: list[str]
    sections: list[Section]
