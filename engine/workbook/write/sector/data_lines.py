"""Move each input of the drawn worksheets to a line of a data sheet."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from ....core.notation import Key
from ....forms.declaration import Column, Label, Sheet
from ....forms.expression import Choice, Expression, Nothing, Number, Word
from ....forms.markup import spoken
from ....formsets.common.source_text import joined
from ....inventory.by_year import ByYear
from ....inventory.country_data import FRACTION, INPUTS, OWN, input_of
from ....inventory.input_names import unit_of
from ....inventory.sector import SeriesKey
from ....spreadsheet.cells import Area, Cell
from ...input_clauses import clauses_on
from ...layout.frames import SOURCE, Frame
from ...layout.page import INPUT_FILL, OFFER_FILL, Content, Formula, Page
from ...layout.sector.across import fixed, with_areas
from ...layout.sector.positions import OWN_KEY
from .. import validation
from ..build import DrawnForms
from ..row_plan import PlannedRow, text_in

COUNTRY_TAB = "Country"
_SPARE_SERIES = 3
_TITLE_FILLERS = re.compile(
    r"^(\S+ of \S+|Supplement S\d+) |Estimation of (the )?| \((New|Updated)\)"
)
_OF_A_LETTER = re.compile(r"^Of [A-Z],")
"""A data sheet has no column letters for a heading such as "Of D, flared" to point to."""
_TABS = {"4D": "4D1", "4C1": "4C", "4C2": "4C", "4D3": "4D3 4E", "4E": "4D3 4E"}


@dataclass
class DataLine:
    """What a row of a data sheet holds."""

    tab: str
    section: str
    name: Content
    heading: str
    unit: str = ""
    series: ByYear = field(default_factory=ByYear)
    figure: Content = None
    """What the column for all years holds, which may be a name or a default's formula."""
    column: Column | None = None
    rule: validation.Validation | None = None
    """The validation of a name."""
    key: str = ""
    printed: Area | None = None
    varies: bool = False
    group: str = ""
    is_folded: bool = False
    input: SeriesKey | None = None


def typed(value: float | Key | str | None) -> Content:
    return str(value) if isinstance(value, Key) else value


def country_lines(data: Mapping[str, ByYear]) -> Iterator[DataLine]:
    for key in dict.fromkeys([*INPUTS, *data]):
        about, series = input_of(key), data.get(key) or ByYear()
        kind: Literal["fraction", "amount"] = "fraction" if about.unit == FRACTION else "amount"
        yield DataLine(
            COUNTRY_TAB,
            about.section,
            None,
            about.name,
            about.unit,
            series,
            typed(series.figure),
            Column("", about.name, input=kind, hint=about.hint),
            key=key if key in INPUTS else OWN_KEY,
            varies=True,
            group=about.group,
        )
    for _ in range(_SPARE_SERIES):
        column = Column(
            "", "Your own series", input="amount", hint="Name it, so that inputs can follow it."
        )
        yield DataLine(COUNTRY_TAB, OWN, None, "", column=column, key=OWN_KEY, varies=True)


class FormLines:
    """Takes the inputs off one form set's pages. `series` has those that vary by year."""

    def __init__(self, drawn: DrawnForms, series: Mapping[SeriesKey, ByYear]) -> None:
        self.context, self.series = drawn.context, series
        self.pages = {page.name: page for page in drawn.pages}

    def lines(self) -> Iterator[DataLine]:
        for frame in self.context.frames.values():
            code = frame.sheet.header.get("Category Code", "")
            if frame.sheet.takes_input and code[:1] == "4" and frame.sheet.table != "ranges":
                tab = f"{_TABS.get(code, code)} data"
                moved = list(
                    self._yearly(frame, tab) if frame.sheet.is_yearly else self._rows(frame, tab)
                )
                self._clear(self.pages[frame.tab], [line.printed for line in moved if line.printed])
                yield from moved

    def _yearly(self, frame: Frame, tab: str) -> Iterator[DataLine]:
        """A line for each column. An amount that the sheet offers is still typed over there."""
        sheet, page = frame.sheet, self.pages[frame.tab]
        for column in (c for c in sheet.columns.values() if c.input and not c.expression):
            key = self.context.forms.name, sheet.table, None, column.field
            series = self.series.get(key) or ByYear()
            line = self._line(tab, sheet, None, column, series)
            line.printed = page.area(frame.rows[0], frame.columns[column.id], frame.rows[-1])
            line.figure, line.varies, line.input = typed(series.figure), True, key
            line.group = column.group and f"{column.group}, {sheet.tab}"
            line.is_folded = column.beside and series == ByYear()
            yield line

    def _rows(self, frame: Frame, tab: str) -> Iterator[DataLine]:
        sheet, rows = frame.sheet, self.context.inventory.rows(frame.sheet.table)
        for at, row in enumerate(self.context.plan[sheet.table], frame.top + 1):
            index = next((n for n, other in enumerate(rows) if other is row.data), None)
            lines = [*self._labels(frame, at, row, tab), *self._inputs(frame, at, row, index, tab)]
            for line in lines:
                is_spare = row.data is None and row.ordinal > 0
                is_detail = any(k.detail and text_in(row.labels[k.id]) for k in sheet.keys)
                line.is_folded |= is_spare or is_detail
            self._share_source(frame, at, row, lines)
            yield from lines

    def _labels(self, frame: Frame, at: int, row: PlannedRow, tab: str) -> Iterator[DataLine]:
        page = self.pages[frame.tab]
        for label in (label for label in frame.sheet.labels.values() if label.id in frame.columns):
            cell = frame.cell(label.id, at)
            if _fill(page, cell) in (INPUT_FILL, OFFER_FILL):
                rule = next((rule for area, rule in page.validations if area.holds(cell)), None)
                line = DataLine(tab, _section(frame.sheet), _name(frame, at), _heading(label))
                line.rule, line.figure = rule, _content(page, cell)
                line.printed = page.area(*cell[1:])
                yield line

    def _inputs(
        self, frame: Frame, at: int, row: PlannedRow, index: int | None, tab: str
    ) -> Iterator[DataLine]:
        sheet, page = frame.sheet, self.pages[frame.tab]
        for column in (c for c in sheet.columns.values() if (c.input or c.typed) and not c.above):
            cell, key = (
                frame.cell(column.id, at),
                (self.context.forms.name, sheet.table, index, column.field),
            )
            content = _content(page, cell)
            is_offered = isinstance(content, Formula) and not column.default
            # Any other offer follows from other cells, and stays where it is.
            is_plain = _is_plain(sheet.expression(column, row.variant))
            if not _fill(page, cell) or column.input == "year" or (is_offered and not is_plain):
                continue
            series = self.series.get(key) if index is not None else None
            line = self._line(tab, sheet, _name(frame, at), column, series or ByYear())
            line.printed, line.input = page.area(*cell[1:]), key if index is not None else None
            line.figure = typed(series.figure) if series else content
            is_rare = column.beside and column.optional
            is_constant = (
                column.default or is_rare or sheet.has_fixed_rows or not column.is_quantity
            )
            line.varies = series is not None or not is_constant
            line.is_folded = is_rare and not (series or content)
            yield line

    def _line(
        self, tab: str, sheet: Sheet, name: Content, column: Column, series: ByYear
    ) -> DataLine:
        unit = unit_of(column) if column.is_quantity else ""
        return DataLine(tab, _section(sheet), name, _heading(column), unit, series, column=column)

    def _share_source(self, frame: Frame, at: int, row: PlannedRow, lines: list[DataLine]) -> None:
        """Give each input its own source. What is assumed stays beside the printed frame."""
        said = clauses_on(frame.sheet, row.data.source) if row.data else []
        general = [c.whole for c in said if not c.columns and not c.is_assumption]
        moved = set()
        for line in lines:
            if not line.column or line.series.source:
                continue
            named = [c for c in said if line.column.id in c.columns and not c.is_assumption]
            is_given = line.figure is not None or bool(line.series.years)
            source = joined([c.text for c in named] or (general if is_given else []))
            line.series = line.series.model_copy(update={"source": source})
            moved |= {clause.whole for clause in named}
        if moved:
            page, place = self.pages[frame.tab], frame.cell(SOURCE, at)[1:]
            kept = joined(clause.whole for clause in said if clause.whole not in moved)
            page.cells[place] = kept or None, page.cells[place][1]

    def _clear(self, page: Page, areas: list[Area]) -> None:
        """Make the moved cells look worked out, and drop the validations that invite typing."""
        for cell in (cell for area in areas for cell in area.cells()):
            content, style = page.cells[cell[1:]]
            plain = {k: v for k, v in style.items() if k not in ("bg_color", "locked")}
            page.cells[cell[1:]] = content, plain
        page.validations = [
            (area, rule) for area, rule in page.validations if not any(map(area.overlaps, areas))
        ]
        page.highlights = [lit for lit in page.highlights if lit[2].get("bg_color") != INPUT_FILL]


def _is_plain(offer: Expression | None) -> bool:
    """Whether an offer suggests a constant, and not a figure of other cells."""
    if isinstance(offer, Choice):
        return _is_plain(offer.then) and _is_plain(offer.otherwise)
    return isinstance(offer, Number | Word | Nothing)


def _fill(page: Page, cell: Cell) -> str | None:
    fill = page.cells.get(cell[1:], (None, {}))[1].get("bg_color")
    return fill if fill in (INPUT_FILL, OFFER_FILL) else None


def _content(page: Page, cell: Cell) -> Content:
    """What a cell holds, with a formula's references made to hold on any sheet."""
    content = page.cells[cell[1:]][0]
    if isinstance(content, Formula):
        return Formula(with_areas(content, page.name, fixed))
    return None if content == "" else content


def _name(frame: Frame, at: int) -> Content:
    """A formula for the names of a printed row."""
    labels = [k for k in frame.sheet.row_labels if k.id in frame.columns]
    names = [fixed(frame.cell(label.id, at)) for label in labels]
    parts = [*names[:1], *(f'IF({name}="","",", "&{name})' for name in names[1:])]
    return Formula("&".join([*parts, '""'])) if parts else None


def _heading(of: Column | Label) -> str:
    symbol = spoken(of.symbol).strip("()") if isinstance(of, Column) else ""
    heading = _OF_A_LETTER.sub("Of the CH4 recovered,", spoken(of.heading))
    return heading + (f" ({symbol})" if symbol[:1].isalpha() else "")


def _section(sheet: Sheet) -> str:
    """A sheet's title in plain words, and where to find it."""
    title = _TITLE_FILLERS.sub("", spoken(sheet.title)).strip()
    return f"{title[:1].upper()}{title[1:]} (tab {sheet.tab})"
