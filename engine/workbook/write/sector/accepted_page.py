"""Draw the sheet on which a compiler accepts the audit's warnings, each with a reason."""

from collections.abc import Sequence

from ....inventory.by_year import Acceptance
from ...layout.defined_names import name_of
from ...layout.page import ASIDE, BOX, HEADING, INPUT, WRAPPED, Page
from ...layout.sector.positions import SECTOR

ACCEPTED_TAB = "Accepted warnings"

_HEADER_ROW, _SPARE_ROWS = 4, 25
_COLUMNS = {
    "rule": ("Rule", 24),
    "where": ("Only warnings with these words", 32),
    "by": ("Accepted by", 18),
    "date": ("Date", 12),
    "reason": ("Reason", 70),
}
_LEAD = (
    "If a warning of the audit needs no change, say why here. Type its rule as the audit shows it "
    "in square brackets, such as not-estimated, and some of its words, such as 4D2 CH4. The "
    "audit still shows the warning, with your reason. The submission gives your reason too. You "
    "cannot accept an error."
)


def accepted_page(accepted: Sequence[Acceptance]) -> Page:
    widths = {column: float(width) for column, (_, width) in enumerate(_COLUMNS.values(), 1)}
    page = Page(ACCEPTED_TAB, widths=widths, colour="#000000", frozen=(_HEADER_ROW, 0))
    page.put_title(ACCEPTED_TAB)
    page.put(2, 1, _LEAD, ASIDE | WRAPPED, len(_COLUMNS))
    last = _HEADER_ROW + len(accepted) + _SPARE_ROWS
    for column, (name, (heading, _)) in enumerate(_COLUMNS.items(), 1):
        page.put(_HEADER_ROW, column, heading, HEADING)
        look = BOX | WRAPPED | INPUT | ({"num_format": "yyyy-mm-dd"} if name == "date" else {})
        for row, one in enumerate([*accepted, *[None] * _SPARE_ROWS], _HEADER_ROW + 1):
            page.put(row, column, getattr(one, name, None) or None, look)
        page.names[name_of(SECTOR, "accepted", name)] = page.area(_HEADER_ROW, column, last + 1)
    page.print_area = page.area(1, 1, last, len(_COLUMNS))
    return page
