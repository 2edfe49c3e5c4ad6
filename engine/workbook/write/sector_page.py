"""The first sheet of a workbook that has several form sets: the whole sector's totals."""

from collections.abc import Sequence

from ...inventory.model import Inventory
from ...spreadsheet.cells import Cell
from ..layout.formulas import FormulaWriter
from ..layout.frames import ALL_TOTALS, SECTOR_HEADINGS, SECTOR_TAB
from ..layout.front_formulas import sum_or_keys
from ..layout.page import ALARM, ASIDE, BAND, BOLD, BOX, GREY, HEADING, LINK, Formula, Page
from .front_page import (
    CO2_EQ,
    CO2_EQ_COLUMN,
    FIELD,
    GG,
    GG_COLUMN,
    LOOK,
    STATE_COLUMN,
    FrontPage,
    draw_fields,
)

SECTOR_TITLE = "Waste Sector"

_WIDTHS = (19, 8, 36, 10, 16, 16)
_LAST = len(_WIDTHS)


def sector_page(fronts: Sequence[FrontPage], inventory: Inventory) -> Page:
    """Draw the sector sheet, and link the fields of each front sheet to the ones typed here."""
    page = Page(SECTOR_TAB, landscape=False, one_page=True, colour="#000000")
    page.widths = dict(enumerate(_WIDTHS, 1))
    page.put_title(SECTOR_TITLE)
    page.put(2, 1, "Click an edition to go to the front sheet of its worksheets.", ASIDE)
    fields = draw_fields(page, inventory, 4, _LAST)
    for front in fronts:
        for name, cell in front.fields.items():
            typed = FormulaWriter({}, cell.tab).fixed(fields[name])
            front.page.cells[cell[1:]] = Formula(f'IF({typed}="","",{typed})'), FIELD
    first = max(cell.row for cell in fields.values()) + 4
    page.put(first - 2, 1, "Totals", BAND, _LAST)
    for column, heading in enumerate(SECTOR_HEADINGS, 1):
        page.put(first - 1, column, heading, HEADING)
    totals = [(front, total) for front in fronts for total in front.totals]
    totals.sort(key=lambda pair: pair[1].sector_key[0])
    rows: dict[tuple[str, str], list[str]] = {}
    for row, (front, total) in enumerate(totals, first):
        for column, text in enumerate((total.category, total.gas, total.title), 1):
            page.put(row, column, text, BOX)
        page.put(row, 4, front.forms.edition, BOX | LINK)
        page.links[row, 4] = Cell(front.page.name, 1, 1)
        for column, source, look in ((5, GG_COLUMN, GG), (6, CO2_EQ_COLUMN, CO2_EQ)):
            cell = Cell(front.page.name, front.totals[total], source)
            page.put(row, column, Formula(str(cell)), look)
        rows.setdefault(total.sector_key, []).append(f"F{row}")
    _draw_sum(page, first, first + len(totals), [cells for cells in rows.values() if cells[1:]])
    states = (Cell(front.page.name, front.totals[total], STATE_COLUMN) for front, total in totals)
    failing = ",".join(f'{cell}="{LOOK}"' for cell in states)
    alarm = f'IF(OR({failing}),"{LOOK} on the front sheets.","")'
    page.put(first + len(totals) + 2, 1, Formula(alarm), ALARM)
    return page


def _draw_sum(page: Page, first: int, row: int, rivals: list[list[str]]) -> None:
    """Draw the grand total. Each list in `rivals` has cells of which only one may be filled."""
    formula = sum_or_keys(f"F{first}:F{row - 1}")
    if twice := ",".join(f"COUNT({','.join(cells)})>1" for cells in rivals):
        formula = f'IF(OR({twice}),"",{formula})'
        page.put(row + 1, 1, Formula(f'IF(OR({twice}),"A category is counted twice.","")'), ALARM)
    page.put(row, 1, ALL_TOTALS, BOX | BOLD | {"align": "right", "bg_color": GREY}, _LAST - 1)
    page.put(row, _LAST, Formula(formula), CO2_EQ | BOLD)
    page.print_area = page.area(1, 1, row + 2, _LAST)
