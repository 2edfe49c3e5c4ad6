"""Draw a sheet with fixed rows: one for each year, or for each item of a list."""

from collections.abc import Callable
from functools import cached_property, partial

from ...forms.declaration import FIRST, YEAR, Column, Label
from ...forms.expression import ColumnRef, OwnColumn
from ...forms.markup import spoken
from ...spreadsheet.cells import Area, Cell
from ...spreadsheet.formula.copies import copied_down
from ..layout.formulas import FormulaWriter
from ..layout.frames import CHECK
from ..layout.page import ASIDE, BOX, INPUT, OFFER, ColumnChart, Content, Formula, Page, Style
from .form_page import FormPage
from .row_plan import PlannedRow

_YEAR: Style = {"num_format": "0", "align": "center"}
_MOST_ROWS_ON_A_PAGE = 42
_TO_FILL, _RESULTS = "#F2C200", "#2E8B57"


class FixedRowsFormulas:
    """Writes one sheet's formulas. A yearly formula is made once, and then copied down."""

    def __init__(self) -> None:
        self._copies: dict[tuple[str, str], Callable[[int], str] | None] = {}

    def of(self, writer: FormulaWriter, column: Column, variant: str) -> str | None:
        return self.copied(writer, column.id, variant, lambda: writer.column(column, variant))

    def copied(
        self, writer: FormulaWriter, name: str, variant: str, make: Callable[[], str | None]
    ) -> str | None:
        if not writer.frame.sheet.is_yearly:
            return make()
        if (name, variant) not in self._copies:
            formula = make()
            self._copies[name, variant] = copied_down(formula, writer.row) if formula else None
        copy = self._copies[name, variant]
        return copy(writer.row) if copy else None


class FixedRowsPage(FormPage):
    @cached_property
    def _formulas(self) -> FixedRowsFormulas:
        return FixedRowsFormulas()

    def draw(self) -> Page:
        page, frame = super().draw(), self.frame
        for column in self.sheet.above:
            writer = self._writer(frame.cell(column.id, 0).row)
            self._draw_columns(writer, self.rows[frame.rows[0]], [column])
        if named := self.sheet.named:
            self._draw_title(named)
        if chart := self.sheet.chart:
            corner = Cell(page.name, frame.rows[0], frame.columns[CHECK])
            series = {spoken(self.sheet.columns[c].heading): self._span(c) for c in chart.columns}
            page.charts.append(ColumnChart(corner, chart.title, self._span(YEAR), series))
        page.colour = self._colour()
        return page

    def _draw_title(self, named: ColumnRef) -> None:
        """Put the sheet's name in the black band, once the compiler has typed one."""
        band = len(self.sheet.block) + 1
        (text, look), name = self.page.cells[band, 1], self._writer(band).bare(named)
        self.page.cells[band, 1] = Formula(f'IF({name}="","{text}",{name})'), look

    def _span(self, column: str) -> Area:
        return self.page.area(self.frame.rows[0], self.frame.columns[column], self.frame.rows[-1])

    def _colour(self) -> str:
        return _TO_FILL if self.sheet.takes_input else _RESULTS if self.sheet.chart else ""

    def _draw_label(self, writer: FormulaWriter, row: PlannedRow, label: Label) -> None:
        if not self.sheet.is_yearly:
            look = BOX | {"indent": 1} | (INPUT if label in self.sheet.typed_labels else {})
            self._put(writer.row, label.id, str(row.labels[label.id]) or None, look)
            return
        # Each row counts from the first year, so that it keeps its year in a sort, and shows it.
        first, last = writer.setting("first"), writer.setting("last")
        year = f"{first}+{writer.row - self.frame.rows[0]}"
        formula = f'IF(ISNUMBER({first}),IF({year}>{last},"",{year}),"")'
        formula = f'IF({first}="","",{first})' if row.variant == FIRST else formula
        self._put(writer.row, YEAR, Formula(formula), BOX | _YEAR)

    def _formula(self, writer: FormulaWriter, row: PlannedRow, column: Column) -> str | None:
        return self._formulas.of(writer, column, row.variant)

    def _check(self, writer: FormulaWriter) -> str:
        return self._formulas.copied(writer, CHECK, "", partial(super()._check, writer)) or ""

    def _content(
        self, writer: FormulaWriter, row: PlannedRow, column: Column
    ) -> tuple[Content, Style]:
        content, look = super()._content(writer, row, column)
        if column.carried and content is None and row.variant != FIRST:
            before = ColumnRef("last", self.sheet.table, OwnColumn(column.id), ())
            return Formula(writer.in_use(writer.value(before))), OFFER
        return content, look | ({} if column.is_quantity else _YEAR)

    def _validate(self) -> None:
        super()._validate()
        for label in self.sheet.typed_labels:
            self.page.validations.append((self._span(label.id), self._label_rule(label, 0)))

    def _fold(self) -> None:
        spare = self.frame.rows[len(self.context.inventory.years) :] if self.sheet.is_yearly else ()
        self.page.folds = dict.fromkeys(spare, not self.context.is_blank)
        self.page.one_page = len(self.rows) <= _MOST_ROWS_ON_A_PAGE
        if spare and not self.context.is_blank:
            note = "Rows for later years are folded away. Press + in the left margin to open them."
            self.page.put(3, self.frame.columns[CHECK], note, ASIDE)
