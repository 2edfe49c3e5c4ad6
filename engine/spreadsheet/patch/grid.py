"""Find and create cells in a worksheet's XML."""

from collections.abc import Iterator

from ..cells import Area, Cell
from ..formula.positions import span
from ..formula.tokens import area_at
from ..package import Element
from ..worksheet import TRUE, cells_of
from ..xml_text import encoded
from .parts import append, child, discard

BEFORE_SHEET_DATA = ("sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols")

_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_MAX_TEXT = 32_767


class SheetXml:
    def __init__(self, tab: str, part: str, root: Element) -> None:
        self.tab, self.part, self.root = tab, part, root
        self._data = child(root, "sheetData", BEFORE_SHEET_DATA)
        self._rows: dict[int, Element] = {}
        self.cells: dict[Cell, Element] = {}
        number = 0
        for row in self._data.iterfind("{*}row"):
            number = int(row.get("r") or number + 1)
            for cell, element in cells_of(row, tab, number):
                # Without an address, a cell would move when another is inserted before it.
                element.set("r", element.get("r") or cell.address)
                self.cells[cell], number = element, cell.row
            row.set("r", str(number))
            self._rows[number] = row

    def cell(self, cell: Cell) -> Element:
        """Find or create a cell's element. A new one takes its row's or column's style."""
        if cell not in self.cells:
            row = self._row(cell.row)
            others = cells_of(row, self.tab, cell.row)
            place = sum(other.column < cell.column for other, _ in others)
            row.insert(place, element := append(row, "c", r=cell.address))
            discard(row, "spans")
            if style := self._inherited_style(row, cell.column):
                element.set("s", style)
            self.cells[cell] = element
            self._widen_dimension(cell)
        return self.cells[cell]

    def shown_at(self, cell: Cell) -> Cell:
        """The first cell of the merged area that holds this cell, or else the cell itself."""
        merged = (area for area in self.areas("{*}mergeCells/{*}mergeCell") if area.holds(cell))
        return next((Cell(area.tab, area.top, area.left) for area in merged), cell)

    def areas(self, path: str) -> Iterator[Area]:
        found = (area_at(self.tab, element.get("ref", "")) for element in self.root.iterfind(path))
        return (area for area in found if area)

    def _row(self, number: int) -> Element:
        if number not in self._rows:
            place = sum(other < number for other in self._rows)
            self._rows[number] = append(self._data, "row", r=str(number))
            self._data.insert(place, self._rows[number])
        return self._rows[number]

    def _inherited_style(self, row: Element, column: int) -> str | None:
        if row.get("customFormat") in TRUE:
            return row.get("s")
        for columns in self.root.iterfind("{*}cols/{*}col"):
            if int(columns.get("min", "0")) <= column <= int(columns.get("max", "0")):
                return columns.get("style")
        return None

    def _widen_dimension(self, cell: Cell) -> None:
        for declared in self.areas("{*}dimension"):
            child(self.root, "dimension").set("ref", span(declared, Area(*cell, *cell[1:])).address)


def append_text(parent: Element, text: str) -> None:
    """Append a `<t>` element, with the text cut to the length that Excel allows."""
    fitting = text.encode("utf-16-le", "surrogatepass")[: 2 * _MAX_TEXT]
    element = append(parent, "t")
    element.text = encoded(fitting.decode("utf-16-le", "replace"))
    element.set(_XML_SPACE, "preserve")
