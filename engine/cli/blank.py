"""The `blank` command."""

from ..api import blank as api
from ..formsets.registry import DEFAULT_FORMS
from .forms_argument import Forms
from .options import Force, Output, Rows, Years, row_counts
from .output import say


def blank(
    output: Output,
    forms: Forms = DEFAULT_FORMS,
    rows: Rows = None,
    years: Years = None,
    force: Force = False,
) -> None:
    """Write an empty workbook."""
    say(f"Wrote {api.blank(output, forms, rows=row_counts(rows), years=years, force=force)}.")
