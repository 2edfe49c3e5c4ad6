"""Draw the list of a workbook's assumptions, each with its size."""

from collections.abc import Sequence
from typing import NamedTuple

from ...inventory.by_year import Confirmation
from ...spreadsheet.cells import Cell
from ..layout.defined_names import name_of
from ..layout.page import ASIDE, BOX, HEADING, INPUT, LINK, WRAPPED, Page
from ..layout.sector.positions import SECTOR

_TAB = "Assumptions"
_COLUMNS = {"Where": 24, "Rows": 30, "What is assumed": 62, "What it affects": 56}
_LEAD = (
    "This list was made with the workbook, and does not change when you edit it. The audit gives "
    "the current list. {} The affected parts overlap, so do not add them up."
)
_UNMARK = "Confirm or change each assumption, and then clear its cell in the column Mark."
_SIGN = "Change the input, or confirm the line with your name, the date and your reason."
_SIGNED = {"by": ("Confirmed by", 18), "date": ("Date", 12), "reason": ("Reason", 40)}


class AssumptionLine(NamedTuple):
    mark: Cell
    rows: str
    what: str
    size: str
    confirmed: Confirmation | None = None


def assumptions_page(assumptions: Sequence[AssumptionLine], is_signed: bool = False) -> Page:
    """With `is_signed`, each line has cells in which it is confirmed."""
    page = Page(_TAB, widths=dict(enumerate(_COLUMNS.values(), 1)), colour="#000000")
    page.put_title("Assumptions to confirm")
    page.put(2, 1, _LEAD.format(_SIGN if is_signed else _UNMARK), ASIDE | WRAPPED, len(_COLUMNS))
    for column, heading in enumerate(_COLUMNS, 1):
        page.put(4, column, heading, HEADING)
    for row, one in enumerate(assumptions, 5):
        page.put(row, 1, one.mark.tab, BOX | WRAPPED | LINK)
        page.links[row, 1] = one.mark
        for column, text in enumerate((one.rows, one.what, one.size), 2):
            page.put(row, column, text[:1].upper() + text[1:], BOX | WRAPPED)
    page.frozen, page.repeated = (4, 0), (4, 4)
    page.print_area = page.area(1, 1, 4 + len(assumptions), len(_COLUMNS))
    if is_signed:
        _add_confirmations(page, assumptions)
    return page


def _add_confirmations(page: Page, assumptions: Sequence[AssumptionLine]) -> None:
    left, last = len(_COLUMNS) + 1, 4 + len(assumptions)
    for column, (name, (heading, width)) in enumerate(_SIGNED.items(), left):
        page.widths[column] = width
        page.put(4, column, heading, HEADING)
        look = BOX | WRAPPED | INPUT | ({"num_format": "yyyy-mm-dd"} if name == "date" else {})
        for row, one in enumerate(assumptions, 5):
            page.put(row, column, getattr(one.confirmed, name, None) or None, look)
        page.names[name_of(SECTOR, "confirmed", name)] = page.area(4, column, last + 1)
    page.names[name_of(SECTOR, "confirmed", "assumption")] = page.area(4, 3, last + 1)
    page.highlights.append(
        (page.area(5, 1, last, left - 1), "COUNTA($E5:$G5)=3", {"bg_color": "#E3F1E6"})
    )
    page.print_area = page.area(1, 1, last, left + len(_SIGNED) - 1)
