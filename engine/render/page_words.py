"""What the page and the reports say where a message names a command or a flag."""

from ..core.errors import worded

LABELS = {
    "country": "Country",
    "year": "Year",
    "first": "First year",
    "last": "Last year",
    "population": "Population",
    "protein": "Protein supply",
    "like": "Similar country",
    "climate": "Climate",
    "growth": "Population growth",
    "urban": "Urban share",
    "edition": "Guidelines",
    "data": "Statistics files",
    "previous": "Last year's file",
    "national": "National totals",
    "count": "Number of rows",
    "old": "Earlier submission",
    "new": "Later submission",
}
"""The labels of the page's fields."""

PAGE_WORDS = {name: f"“{label}”" for name, label in LABELS.items()} | {
    "years": "“First year” and “Last year”",
    "wastesheets audit": "the audit",
    "run-audit": "See the audit.",
    "to-csv": "Choose the plain table.",
    "blank": "a blank workbook",
    "map": "a map",
    "against": "",
    "report": "the report",
    "wastesheets diff": "“Compare two submissions”",
    "replace-file": "Choose another name.",
    "use-folder": "Choose another folder.",
    "convert-to": "Choose a later edition.",
    "run-diff": "Compare the two files to see which.",
    "new-sector": "Start a sector workbook.",
    "start-table": "",
    "list-defaults": "The IPCC sheets of a blank workbook list the countries.",
    "make-input-file": "Start a workbook on this page instead.",
    "more-years": "For more years, make a copy with “More years or rows”.",
    "wastesheets convert": "“Convert the edition”",
    "refill": "",
    "choose-forms": "Use a file with one set of worksheets.",
    "rows": "“More rows for”",
}
"""By the id of each `Mention`."""


def for_the_page(message: str) -> str:
    """Reword a message so that it names the page's fields and buttons."""
    return worded(message, PAGE_WORDS)
