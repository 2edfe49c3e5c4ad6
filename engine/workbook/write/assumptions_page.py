"""Draw the list of a workbook's assumptions, each with its size."""

from collections.abc import Sequence
from typing import NamedTuple

from ...spreadsheet.cells import Cell
from ..layout.page import ASIDE, BOLD, BOX, HEADING, LINK, WRAPPED, Page

_TAB = "Assumptions"
_COLUMNS = {"Where": 24, "Rows": 30, "What is assumed": 62, "What rests on it": 34}
_LEAD = (
    "As they stood when this workbook was written: this list does not follow later changes, and "
    "the audit gives today's. Confirm or change each, and then clear its mark beside the frame. "
    "The parts overlap, so they do not add up."
)


class AssumptionLine(NamedTuple):
    mark: Cell
    rows: str
    what: str
    size: str


def assumptions_page(assumptions: Sequence[AssumptionLine]) -> Page:
    page = Page(_TAB, widths=dict(enumerate(_COLUMNS.values(), 1)), colour="#000000")
    page.put(1, 1, "Assumptions to confirm", BOLD | {"font_size": 16})
    page.heights[1] = 26
    page.put(2, 1, _LEAD, ASIDE | WRAPPED, len(_COLUMNS))
    for column, heading in enumerate(_COLUMNS, 1):
        page.put(4, column, heading, HEADING)
    for row, one in enumerate(assumptions, 5):
        page.put(row, 1, one.mark.tab, BOX | WRAPPED | LINK)
        page.links[row, 1] = one.mark
        for column, text in enumerate((one.rows, one.what, one.size), 2):
            page.put(row, column, text[:1].upper() + text[1:], BOX | WRAPPED)
    page.frozen, page.repeated = (4, 0), (4, 4)
    page.print_area = page.area(1, 1, 4 + len(assumptions), len(_COLUMNS))
    return page
