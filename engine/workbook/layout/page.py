"""A worksheet as it is to be written: its cells, their look, and how it prints."""

from dataclasses import dataclass, field
from math import ceil
from textwrap import wrap
from typing import Any, NamedTuple

from ...forms.markup import plain
from ...spreadsheet.cells import Area, Book, Cell, Tab

Style = dict[str, Any]
"""The properties of an XlsxWriter format."""

INPUT_FILL, OFFER_FILL, GREY, NOTE_GREY = "#FFF9DB", "#E6F0FA", "#BFBFBF", "#595959"
BOX: Style = {"border": 1}
BOLD: Style = {"bold": True}
CENTRED: Style = {"align": "center", "text_wrap": True}
WRAPPED: Style = {"text_wrap": True}
NUMBER: Style = {"num_format": "#,##0.000##", "align": "right"}
BAND: Style = BOX | BOLD | {"align": "center", "bg_color": "#000000", "font_color": "#FFFFFF"}
HEADING: Style = BOX | BOLD | WRAPPED | {"bg_color": "#F2F2F2"}
INPUT: Style = {"bg_color": INPUT_FILL, "locked": False}
OFFER: Style = {"bg_color": OFFER_FILL, "locked": False}
LINK: Style = {"font_color": "#0B4F9E", "underline": 1}
ALARM: Style = {"font_color": "#B00020", "bold": True}
ASIDE: Style = {"font_color": NOTE_GREY, "font_size": 9}

LINE_POINTS = 13.2


class Formula(str):
    """A formula, without its `=`. Any other text stays text, whatever it looks like."""


class Printed(str):
    """Declared text, which may have subscripts, superscripts and italics."""


Content = float | str | None


@dataclass(frozen=True)
class ColumnChart:
    """A stacked column chart, with its top left at the cell `corner`."""

    corner: Cell
    title: str
    across: Area
    series: dict[str, Area]


class _WrappedText(NamedTuple):
    row: int
    text: str
    letters: int
    """How many fit on a line."""
    scale: float


@dataclass
class Page:
    name: str
    cells: dict[tuple[int, int], tuple[Content, Style]] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    links: dict[tuple[int, int], Cell] = field(default_factory=dict)
    notes: dict[tuple[int, int], str] = field(default_factory=dict)
    widths: dict[int, float] = field(default_factory=dict)
    heights: dict[int, float] = field(default_factory=dict)
    """The rows whose height is set, and not fitted to their text."""
    wrapped: list[_WrappedText] = field(default_factory=list)
    folds: dict[int, bool] = field(default_factory=dict)
    """Rows that fold away with one click, and whether they start folded."""
    folded_columns: set[int] = field(default_factory=set)
    validations: list[tuple[Area, dict[str, Any]]] = field(default_factory=list)
    highlights: list[tuple[Area, str, Style]] = field(default_factory=list)
    frozen: tuple[int, int] = (0, 0)
    repeated: tuple[int, int] | None = None
    """The first and last of the rows that head each printed page."""
    charts: list[ColumnChart] = field(default_factory=list)
    names: dict[str, Area] = field(default_factory=dict)
    """The defined names that mark its tables."""
    named_formulas: dict[str, str] = field(default_factory=dict)
    """The defined names that hold a formula, and not a place."""
    print_area: Area | None = None
    landscape: bool = True
    one_page: bool = False
    header: str = ""
    footer: tuple[str, str] = ("", "")
    colour: str = ""

    @property
    def defined_names(self) -> dict[str, str]:
        """The text of each defined name, without its `=`."""
        return {name: area.absolute for name, area in self.names.items()} | self.named_formulas

    def put(self, row: int, column: int, content: Content, style: Style, last: int = 0) -> Cell:
        """Fill a cell, merged with those up to the column `last`."""
        for other in range(column + 1, last + 1):
            self.cells[row, other] = None, style
        if last > column:
            self.merged.append(self.area(row, column, row, last))
        self.cells[row, column] = content, style
        if isinstance(content, str) and not isinstance(content, Formula):
            self.fit_height(row, content, style, range(column, max(last, column) + 1))
        return Cell(self.name, row, column)

    def put_title(self, title: str) -> None:
        self.put(1, 1, title, BOLD | {"font_size": 16})
        self.heights[1] = 26

    def fit_height(self, row: int, text: str, style: Style, columns: range) -> None:
        """Fit a row's height to wrapped text, as Excel will not for merged cells or formulas."""
        if style.get("text_wrap"):
            scale = style.get("font_size", 10) / 10
            width = sum(self.widths.get(column, 9) for column in columns) / scale
            letters = ceil(width * (0.98 if style.get("bold") else 1.04))
            self.wrapped.append(_WrappedText(row, text, letters, scale))

    def row_heights(self) -> dict[int, float]:
        """The heights to write. A page that is only read never needs its texts wrapped."""
        fitted: dict[int, float] = {}
        for row, text, letters, scale in self.wrapped:
            lines = len(wrap(plain(text), letters))
            fitted[row] = max(fitted.get(row, 15), lines * LINE_POINTS * scale + 3)
        return fitted | self.heights

    def area(self, top: int, left: int, bottom: int = 0, right: int = 0) -> Area:
        return Area(self.name, top, left, bottom or top, right or left)


def as_book(pages: list[Page]) -> Book:
    """The `Book` that these pages will be once they are written."""
    book = Book()
    for page in pages:
        folded = {row for row, hidden in page.folds.items() if hidden}
        book.tabs[page.name] = Tab(page.name, page.merged, folded)
        book.names |= {("", name): text for name, text in page.defined_names.items()}
        for (row, column), (content, _) in page.cells.items():
            cell = Cell(page.name, row, column)
            if isinstance(content, Formula):
                book.formulas[cell] = str(content)
            elif isinstance(content, str) and content:
                book.values[cell] = plain(content) if isinstance(content, Printed) else content
            elif isinstance(content, int | float):
                book.values[cell] = float(content)
    return book
