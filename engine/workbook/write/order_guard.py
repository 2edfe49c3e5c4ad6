"""Draw what lets a sheet see by itself that its rows were sorted, or that one was deleted.

Each row has a tag in the folded column next to the frame: its number, and its names as written. A
sort that takes the tags along puts their numbers out of order. One that leaves them behind brings
a name to another row's tag. A row that has yet to be named has no name to tag, so its last cell is
merged with its tag: a spreadsheet then refuses the sort, or takes the tag along.
"""

from collections import Counter
from collections.abc import Mapping

from ...forms.declaration import YEAR
from ...forms.sets import FormSet
from ...spreadsheet.cells import Cell, column_name
from ..layout.form_header import SIDE, SIDE_HEADING, last_column
from ..layout.formulas import KEY_JOINT
from ..layout.frames import CHECK, Frame
from ..layout.page import ALARM, ASIDE, Formula, Page
from ..layout.row_order import DELETED, SORTED, alarm_cell, keeps_its_order, keeps_its_rows
from .row_plan import PlannedRow, Token

_TAG = "No. {:04} "
_NAME_START = len(_TAG.format(0)) + 1
_LONGEST_NAMES, _LONGEST_TEXT = 999, 255
_MOVED = "Moved"
_UNDO = "Undo that."
_CHECK_BY_EYE = (
    "If it is too late, check that each figure is beside its own name, here and on the later "
    "sheets, and then clear this cell."
)
_CHECK_FOR_LOSS = (
    "If it is too late, check that no row is missing here and none is left over on the later "
    "sheets, and then clear this cell."
)
_SORT_BACK = "If it is too late, sort the same cells by year, from the first to the last."
_START_AFRESH = "If it is too late, copy your figures into a new blank workbook."
_NO_SORTING = "Do not sort or delete these rows: other cells depend on them. You may clear them."


class OrderGuard:
    def __init__(
        self, forms: FormSet, page: Page, frame: Frame, rows: Mapping[int, PlannedRow]
    ) -> None:
        self.forms, self.page, self.frame, self.rows = forms, page, frame, rows
        self.sheet = frame.sheet
        self._labels = [label for label in self.sheet.row_labels if not label.joins]
        self.tags, self.moves = last_column(frame) + 1, max(frame.columns.values()) + 1

    def draw(self) -> None:
        """Add the tags and the alarm to a page whose rows are drawn."""
        if not keeps_its_rows(self.forms, self.sheet):
            return
        frame, is_fixed = self.frame, self.sheet.has_fixed_rows
        height = frame.bottom - frame.top + 1
        cure = _START_AFRESH if is_fixed else _CHECK_FOR_LOSS
        count = f"ROWS({self._span(self.tags)})"
        alarm = f'IF({count}<{height},"{DELETED} {_UNDO} {cure}","")'
        if self.sheet.is_yearly:
            alarm = f'IF({self._years_fall()},"{SORTED} {_UNDO} {_SORT_BACK}",{alarm})'
        elif keeps_its_order(self.forms, self.sheet) and len(self.rows) > 1:
            self._draw_tags()
            cure = _START_AFRESH if is_fixed else _CHECK_BY_EYE
            is_sorted = f'COUNTIF({self._span(self.moves)},"{_MOVED}")>0'
            alarm = f'IF({is_sorted},"{SORTED} {_UNDO} {cure}",{alarm})'
        self.page.put(*alarm_cell(frame)[1:], Formula(alarm), ALARM)

    def _span(self, column: int) -> str:
        name = column_name(column)
        return f"${name}${self.frame.top}:${name}${self.frame.bottom}"

    def _years_fall(self) -> str:
        """A formula for whether a year stands under a later one, or under a spare row."""
        years = self._span(self.frame.columns[YEAR])
        above = f"INDEX({years},1):INDEX({years},ROWS({years})-1)"
        below = f"INDEX({years},2):INDEX({years},ROWS({years}))"
        return f"IFERROR(SUMPRODUCT(ISNUMBER({below})*({below}<{above})),0)>0"

    def _draw_tags(self) -> None:
        page, frame = self.page, self.frame
        for column, heading in ((self.tags, "Row as written"), (self.moves, "Has it moved?")):
            for at in range(frame.letter_row, frame.top + 1):
                page.put(at, column, None, SIDE_HEADING)
            page.cells[frame.letter_row + 1, column] = heading, SIDE_HEADING
            page.widths[column] = 16
            page.folded_columns.add(column)
        page.put(1, frame.columns[CHECK] + 1, _NO_SORTING, ASIDE)
        named = Counter(self._names(row) for row in self.rows.values())
        for number, (at, row) in enumerate(self.rows.items(), 1):
            written = self._written(at)
            if written and named[self._names(row)] == 1:
                page.put(at, self.tags, _tag(number, list(written.values())), SIDE | ASIDE)
            else:
                written = {}
                self._lock(at, _TAG.format(number))
            page.put(at, self.moves, Formula(self._has_moved(at, list(written))), SIDE | ASIDE)

    def _names(self, row: PlannedRow) -> tuple[Token, ...]:
        return tuple(row.labels[label.id] for label in self._labels)

    def _written(self, at: int) -> dict[str, str]:
        """A row's names in the frame, as texts or formulas. Empty if it lacks one that it needs."""
        cells = {k.id: self.page.cells[at, self.frame.columns[k.id]][0] for k in self._labels}
        names = {k: name for k, name in cells.items() if isinstance(name, str) and _fits(name)}
        return names if all(k.optional or k.id in names for k in self._labels) else {}

    def _lock(self, at: int, tag: str) -> None:
        page = self.page
        page.merged.append(page.area(at, self.tags - 1, at, self.tags))
        page.cells[at, self.tags] = tag, page.cells[at, self.tags - 1][1]
        if page.print_area:
            page.print_area = page.print_area._replace(right=self.tags)

    def _has_moved(self, at: int, labels: list[str]) -> str:
        """The formula of a row's flag. A copy of a row, and a row that was renamed, pass."""
        tag, tags = Cell("", at, self.tags).address, self._span(self.tags)
        above = f"{column_name(self.tags)}${self.frame.top}:{column_name(self.tags)}{at - 1}"
        tests = [f"SUMPRODUCT(1*({above}>{tag}))>0"]
        if labels:
            joint = f'&"{KEY_JOINT}"&'
            own = joint.join(self.frame.cell(label, at).address for label in labels)
            every = joint.join(self._span(self.frame.columns[label]) for label in labels)
            was, were = (f"MID({cells},{_NAME_START},{_LONGEST_NAMES})" for cells in (tag, tags))
            is_elsewhere = f"SUMPRODUCT(({every}={was})*({were}<>{was}))>0"
            tests.append(f'IF(OR({own}={was},{was}=""),FALSE,{is_elsewhere})')
        is_original = f'AND({tag}<>"",SUMPRODUCT(1*({tags}={tag}))=1)'
        return f'IFERROR(IF(AND({is_original},OR({",".join(tests)})),"{_MOVED}",""),"{_MOVED}")'


def _fits(name: str) -> bool:
    """Whether a name can stand in a formula."""
    return isinstance(name, Formula) or (name.isprintable() and 0 < len(name) <= _LONGEST_TEXT)


def _tag(number: int, names: list[str]) -> str:
    if not any(isinstance(name, Formula) for name in names):
        return _TAG.format(number) + KEY_JOINT.join(names)
    parts = (n if isinstance(n, Formula) else '"{}"'.format(n.replace('"', '""')) for n in names)
    return Formula(f'"{_TAG.format(number)}"&' + f'&"{KEY_JOINT}"&'.join(parts))
