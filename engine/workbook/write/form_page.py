"""Draw a form's rows: the inventory's values, and formulas wherever it gives none."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import groupby, product

from ...core.notation import Key
from ...defaults.lookup import choices
from ...forms.declaration import Column, Label, Sheet
from ...forms.expression import ColumnRef, Expression, OwnColumn, Word, column_refs
from ...forms.sets import FormSet
from ...formsets.common.fields import identity
from ...inventory.model import Inventory
from ...spreadsheet.cells import Cell, column_name, quoted
from ..layout.defined_names import name_of
from ..layout.display_names import INPUTS_LIST, input_names
from ..layout.form_header import HEADER_TEXT, SIDE, draw_footer, draw_header, last_column
from ..layout.formulas import FormulaWriter, keys_in, keys_or_not_estimated
from ..layout.frames import CHECK, MARK, MARKS, SOURCE, Frame
from ..layout.live_checks import folded_results, row_check, rows_without_result, sheet_check
from ..layout.page import (
    ALARM,
    ASIDE,
    BOLD,
    BOX,
    GREY,
    INPUT,
    OFFER,
    WRAPPED,
    Content,
    Formula,
    Page,
    Style,
)
from ..layout.reference_pages import ReferencePages, default_for
from . import validation
from .decimals import number_style
from .order_guard import OrderGuard
from .row_plan import Plan, PlannedRow, Token, text_in

_PRINTED_GROUPS = 3
_UNFOLDED_SPARES = 1
_MOST_ROWS_ON_A_PAGE = 26
_OPEN_GROUPS = 5
"""How many groups of rows a blank shows on a sheet that is too long for one page."""
_MARK_HINT = "assumption: still to be confirmed. measured: from plant-level measurement (Tier 3)."
_TOTAL_TITLE: Style = BOX | BOLD | {"align": "right", "bg_color": GREY}
_GREYED: Style = {"bg_color": GREY}
_TAB_COLOURS = ("#1F6FB2", "#2E8B57", "#C77700", "#7A4FA3")


@dataclass
class WriteContext:
    """What the forms of one workbook share while they are drawn."""

    forms: FormSet
    frames: Mapping[str, Frame]
    plan: Plan
    reference: ReferencePages
    escape: bool
    is_blank: bool
    inventory: Inventory
    front: str
    copy: int
    """Which copy of the repeated sheets is drawn, counting from 1."""
    has_checks: bool = True
    """Whether the rows get their live checks, which only someone who sees the workbook needs."""
    origins: dict[tuple[str, str, Token], Cell] = field(default_factory=dict)
    """The cell where each label is first typed, by its tab, label id and name."""
    _rows: dict[tuple[str, tuple[str, ...]], dict[tuple[Token, ...], int]] = field(
        default_factory=dict
    )

    def rows_by(self, table: str, labels: tuple[str, ...]) -> dict[tuple[Token, ...], int]:
        """The first Excel row of a table for each combination of these labels."""
        if (table, labels) not in self._rows:
            rows = list(enumerate(self.plan[table], self.frames[table].top + 1))[::-1]
            self._rows[table, labels] = {
                tuple(map(r.labels.__getitem__, labels)): at for at, r in rows
            }
        return self._rows[table, labels]


class FormPage:
    def __init__(self, context: WriteContext, frame: Frame, page: Page | None = None) -> None:
        self.context, self.frame, self.sheet = context, frame, frame.sheet
        self.rows = dict(enumerate(context.plan[self.sheet.table], frame.top + 1))
        header = context.forms.page_header if self.sheet.page else ""
        self.page = page or Page(frame.tab, header=header, one_page=True)
        self._seen: set[tuple[str, tuple[Token, ...]]] = set()

    def draw(self) -> Page:
        page, forms = self.page, self.context.forms
        draw_header(page, self.frame, self.context.frames, self.context.front)
        if self.sheet.repeat:
            self._draw_name()
        for at, row in self.rows.items():
            self._draw_row(self._writer(at), row)
        draw_footer(page, self.frame)
        if self.sheet.foot:
            foot = self.context.frames[self.sheet.foot.table]
            self._draw_foot(FormPage(self.context, foot, page))
        if self.sheet.rows:
            self._draw_totals(self._writer(self.frame.verdict_row))
            self._validate()
            self._fold()
        if self.sheet.rows and self.context.has_checks:
            OrderGuard(forms, page, self.frame, self.rows).draw()
        page.landscape = self.sheet.orientation == "landscape"
        if self.sheet.page:
            page.footer = forms.source, self.sheet.page
            page.colour = self._colour()
        return page

    def _colour(self) -> str:
        families = list(dict.fromkeys(map(_family, self.context.forms.sheets.values())))
        return _TAB_COLOURS[families.index(_family(self.sheet)) % len(_TAB_COLOURS)]

    def _draw_name(self) -> None:
        """Draw a copy's name: as an input on its first sheet, and as a link on the others."""
        label, cell = self.sheet.labels[self.sheet.repeat], self.frame.cell(self.sheet.repeat, 0)
        first = self.context.frames[self.context.forms.repeated[0].table].cell(label.id, 0)
        if cell == first:
            name = text_in(next(iter(self.rows.values())).labels[label.id])
            self.page.cells[cell[1:]] = name, HEADER_TEXT | INPUT
            self.page.validations.append((self.page.area(*cell[1:]), self._label_rule(label, 0)))
        else:
            shown = self._writer(cell.row).fixed(first)
            self.page.cells[cell[1:]] = Formula(f'IF({shown}="","",{shown})'), HEADER_TEXT

    def _draw_foot(self, foot: FormPage) -> None:
        ((at, row),) = foot.rows.items()
        first = foot.frame.columns[foot.sheet.lettered[0].id]
        self.page.put(at, 1, foot.sheet.under, _TOTAL_TITLE, first - 1)
        foot._draw_row(foot._writer(at), row)
        foot._validate()
        for column in foot.sheet.lettered:
            if column.remark:
                self.page.notes[at, foot.frame.columns[column.id]] = column.remark
        for above, across in product(self.rows, range(first, last_column(self.frame) + 1)):
            self.page.cells.setdefault((above, across), (None, BOX | {"bg_color": GREY}))

    def _writer(self, row: int) -> FormulaWriter:
        frames, escape, series = self.context.frames, self.context.escape, self.context.forms.series
        return FormulaWriter(frames, self.frame.tab, self.sheet.table, row, escape, series)

    def _put(self, row: int, column: str, content: Content, style: Style) -> None:
        self.page.put(*self.frame.cell(column, row)[1:], content, style)

    def _draw_row(self, writer: FormulaWriter, row: PlannedRow) -> None:
        for label in self._keys:
            if row.labels[label.id]:
                cell = self.frame.cell(label.id, writer.row)
                self.context.origins.setdefault(self._origin_key(row, label.id), cell)
        for label in self.sheet.labels.values():
            if label.id != self.sheet.repeat:
                self._draw_label(writer, row, label)
        self._draw_columns(writer, row, (c for c in self.sheet.columns.values() if not c.above))
        if self.sheet.takes_input:
            self._draw_remarks(writer, row)

    @property
    def _keys(self) -> list[Label]:
        return [label for label in self.sheet.keys if label.id != self.sheet.repeat]

    def _origin_key(self, row: PlannedRow, label: str) -> tuple[str, str, Token]:
        origin = self.context.forms.origin(self.sheet, label)
        return self.context.frames[origin.table].tab, label, row.labels[label]

    def _draw_columns(
        self, writer: FormulaWriter, row: PlannedRow, columns: Iterable[Column]
    ) -> None:
        for column in columns:
            content, look = self._content(writer, row, column)
            digits = {} if column.joins else number_style(column, self.sheet.is_yearly)
            look = (SIDE if column.beside else BOX) | digits | look
            self._put(writer.row, column.id, content, look)

    def _draw_remarks(self, writer: FormulaWriter, row: PlannedRow) -> None:
        check = Formula(self._check(writer)) if self.context.has_checks else None
        self._put(writer.row, CHECK, check, ALARM | {"font_size": 9, "shrink": True, "indent": 1})
        look = SIDE | INPUT | ASIDE
        self._put(writer.row, SOURCE, row.data.source if row.data else None, look | WRAPPED)
        self._put(writer.row, MARK, row.data.mark if row.data else None, look)

    def _check(self, writer: FormulaWriter) -> str:
        return row_check(self.context.forms, writer)

    def _draw_label(self, writer: FormulaWriter, row: PlannedRow, label: Label) -> None:
        look = (SIDE if label.beside else BOX) | WRAPPED | {"indent": 1}
        content: Content
        named_here = self._named_in_frame(row)
        if named_here and label.joins:
            content = text = text_in(row.labels[named_here[1]])
            look |= INPUT
        elif named_here and label.beside:
            name, text = writer.own(named_here[0]), ""
            content = Formula(f'IF({name}="","",{name})') if label.id == named_here[1] else None
        elif label.joins:
            content = Formula(writer.joined(label))
            text = " () ".join(text_in(row.labels[part]) for part in label.joins)
        else:
            token, here = row.labels[label.id], self.frame.cell(label.id, writer.row)
            names = input_names(self.context.forms) if label.choices == INPUTS_LIST else {}
            content = text = names.get(text_in(token), text_in(token))
            is_free = not label.sources and (label.repeats or self.sheet.listed)
            if is_free or self.context.origins.get(self._origin_key(row, label.id), here) == here:
                look |= {} if self.sheet.always else INPUT
            else:
                content = Formula(self._label_link(writer, row, label))
                look |= OFFER if self._is_chosen(row, label) else {}
        if label.grouped:
            above = self.rows.get(writer.row - 1)
            mine = _identity(row.labels[label.id])
            continues = above is not None and _identity(above.labels[label.id]) == mine
            look |= {"top": int(not continues), "bottom": 0}
            text = "" if continues else text
        self._put(writer.row, label.id, content, look)
        column = self.frame.columns[label.id]
        self.page.fit_height(writer.row, text, look, range(column, column + 1))

    def _named_in_frame(self, row: PlannedRow) -> tuple[str, str] | None:
        """The ids of a joined label and its part, if the row has only that part. Else None."""
        joined = next((label for label in self.sheet.labels.values() if label.joins), None)
        new = list(self.sheet.rows[row.section].new) if joined else []
        if not joined or len(new) != 1:
            return None
        others = (row.labels[part] for part in joined.joins if part != new[0])
        return None if any(map(text_in, others)) else (joined.id, new[0])

    def _is_chosen(self, row: PlannedRow, label: Label) -> bool:
        """Whether the compiler picks this label here, from the names on another sheet."""
        followed = self.context.forms.sheets.get(self.sheet.rows[row.section].follow)
        return bool(label.sources) and not (followed and label.id in followed.labels)

    def _origins(self, row: PlannedRow) -> dict[str, Cell | None]:
        """The cell that each of a row's labels links to, preferably in the row that it follows."""
        keys = [key.id for key in self.sheet.keys]
        origins = {key: self.context.origins.get(self._origin_key(row, key)) for key in keys}
        if table := self.sheet.rows[row.section].follow:
            frame = self.context.frames[table]
            shared = [key for key in keys if key in frame.sheet.labels]
            tokens = tuple(row.labels[key] for key in shared)
            if at := self.context.rows_by(table, tuple(shared)).get(tokens):
                origins |= {key: frame.cell(key, at) for key in shared}
        return origins

    def _label_link(self, writer: FormulaWriter, row: PlannedRow, label: Label) -> str:
        """A formula that copies a label from its origin, once the row has all its labels."""
        origins, section = self._origins(row), self.sheet.rows[row.section]
        crossed = section.new if section.follow else ()
        needed = [
            key.id
            for key in self._keys
            if key is not label and row.labels[key.id] and not key.detail
            if not key.optional
            or key.id in crossed
            or origins[key.id] != self.frame.cell(key.id, writer.row)
        ]
        is_preprinted = text_in(row.labels[label.id]) and row.ordinal < _PRINTED_GROUPS
        if self.context.is_blank and is_preprinted:
            needed = []
        own, *others = (
            writer.fixed(cell) for name in (label.id, *needed) if (cell := origins[name])
        )
        empty = ",".join(f'{cell}=""' for cell in (own, *others))
        # If the row of origin is deleted, this row falls out of use, and the others still count.
        return f'IFERROR(IF({f"OR({empty})" if others else empty},"",{own}),"")'

    def _content(
        self, writer: FormulaWriter, row: PlannedRow, column: Column
    ) -> tuple[Content, Style]:
        given = getattr(row.data, column.field, None) if column.input or column.typed else None
        given = row.start.get(column.id, given)
        typed: Content = str(given) if isinstance(given, Key) else given
        formula = self._formula(writer, row, column)
        if formula is not None and typed is None:
            return Formula(formula), OFFER if column.input else ASIDE if column.beside else {}
        if self._is_idle(row, column):
            return typed, {}
        if column.default and formula is None and row.has_defaults:
            return self._default(writer, row, column, typed)
        return typed, INPUT

    def _formula(self, writer: FormulaWriter, row: PlannedRow, column: Column) -> str | None:
        return None if self._leads(row, column) else writer.column(column, row.variant)

    def _leads(self, row: PlannedRow, column: Column) -> bool:
        """Whether this is the row in which a value that later rows repeat is typed."""
        for ref in column_refs(column.expression):
            if ref.function == "above" and column.role == "offer":
                labels = [self.sheet.labels[label] for label in ref.by]
                if any(k.repeats and not text_in(row.labels[k.id]) for k in labels):
                    return False  # It may yet be given the name of a row above.
                key = column.id, tuple(_identity(row.labels[label]) for label in ref.by)
                leads = key not in self._seen
                self._seen.add(key)
                return leads
        return False

    def _is_idle(self, row: PlannedRow, column: Column) -> bool:
        """Whether a column means nothing in this kind of row."""
        if column.sums or (column.expression and not self.sheet.expression(column, row.variant)):
            return True
        return any(
            v.given == column.id and v.name != row.variant for v in self.sheet.variants.values()
        )

    def _default(
        self, writer: FormulaWriter, row: PlannedRow, column: Column, typed: Content
    ) -> tuple[Content, Style]:
        assert column.default
        names = (text_in(row.labels.get(k, "")) for k in (column.default.inner, column.default.by))
        label = next(filter(None, names), "")
        name = column.default.choices or (
            column.default.by and self._list_for(row, column.default.by)
        )
        found = default_for(column.default, name, label, self._choice(row, column.default.within))
        value = found.value if found else None
        if row.data is not None and typed != value and not self.context.is_blank:
            return typed, INPUT
        formula = Formula(self.context.reference.formula(writer, column.default, name))
        return formula, INPUT if row.data is not None and value is None else OFFER

    def _choice(self, row: PlannedRow, expression: Expression | None) -> str:
        """The option that a choice expression gives in a row of the inventory."""
        match expression:
            case Word(text):
                return text
            case OwnColumn(name):
                column = self.sheet.columns[name]
                return getattr(row.data, column.field, None) or self._choice(row, column.expression)
            case ColumnRef(function, table, of, by):
                key = [_identity(row.labels[label]) for label in by]
                rows = self.context.plan[table]
                first = next((r for r in rows if [_identity(r.labels[k]) for k in by] == key), None)
                if first and not (first is row and function == "above"):
                    return FormPage(self.context, self.context.frames[table])._choice(first, of)
        return ""

    def _list_for(self, row: PlannedRow, label: str) -> str:
        names = self.context.forms.lists(self.sheet, label)
        holding = [name for name in names if text_in(row.labels[label]) in choices(name)]
        return holding[0] if holding else self.sheet.rows[row.section].choices or names[0]

    def _draw_totals(self, writer: FormulaWriter) -> None:
        frame, totals = self.frame, [c for c in self.sheet.columns.values() if c.total]
        folded = name_of(self.context.forms.name, self.sheet.table, "folded", self.context.copy)
        if not self.sheet.has_fixed_rows:
            self.page.named_formulas[folded] = folded_results(frame)
        check = Formula(sheet_check(self.context.forms, writer, folded))
        self._put(writer.row, CHECK, check, ALARM | {"font_size": 9})
        if not frame.total_row:
            return
        first = min(frame.columns[column.id] for column in totals)
        self.page.put(writer.row, 1, "Total", _TOTAL_TITLE, first - 1)
        for column in totals:
            look = (SIDE | ASIDE if column.beside else BOX) | number_style(column) | BOLD
            self._put(writer.row, column.id, Formula(writer.total(column)), look)
            if f"keys {column.id}" in frame.columns:
                name = column_name(frame.columns[column.sums or column.id])
                cells = f"{name}{frame.top + 1}:{name}{frame.bottom}"
                keys = keys_in(cells)
                if column is self.sheet.result:
                    gaps = rows_without_result(self.context.forms, writer, frame)
                    keys = keys_or_not_estimated(cells, gaps)
                self._put(writer.row, f"keys {column.id}", Formula(keys), SIDE | ASIDE)

    def _validate(self) -> None:
        frame, page, first = self.frame, self.page, self.frame.top + 1
        rules = {
            column.id: validation.for_column(column, frame.cell(column.id, first).address)
            for column in self.sheet.columns.values()
            if column.input
        }
        if self.sheet.takes_input:
            rules[SOURCE] = validation.hint_only("Source", "Where this row's figures come from.")
            rules[MARK] = validation.one_of(MARKS, "Mark", _MARK_HINT)
        for name, rule in rules.items():
            page.validations.append((page.area(first, frame.columns[name], frame.bottom - 1), rule))
        for label in () if self.sheet.has_fixed_rows or self.sheet.always else self._keys:
            for section, run in groupby(self.rows, lambda at: self.rows[at].section):
                rows = list(run)
                rule = self._label_rule(label, section)
                name, part = self._named_in_frame(self.rows[rows[-1]]) or ("", "")
                column = frame.columns[name if part == label.id else label.id]
                page.validations.append((page.area(rows[0], column, rows[-1]), rule))
        for name, condition, look in self._highlights(first):
            cells = page.area(first, frame.columns[name], frame.bottom - 1)
            page.highlights.append((cells, condition, look))

    def _label_rule(self, label: Label, index: int) -> validation.Validation:
        section = self.sheet.rows[index]
        if name := (section.choices if label.id in section.new else "") or label.choices:
            if name == INPUTS_LIST:
                hint = 'The end of the sheet "Choices" gives the heading of each of these columns.'
                label = replace(label, hint=hint)
            return validation.for_label(label, self.context.reference.labels(name), True)
        cells = ""
        if label.sources:
            source = self._shortest_listing(label)
            name = column_name(source.columns[label.id])
            cells = f"{quoted(source.tab)}!${name}${source.top + 1}:${name}${source.bottom - 1}"
        return validation.for_label(label, cells, False)

    def _shortest_listing(self, label: Label) -> Frame:
        """The frame for a label's drop-down: its source, or a sheet that has each name once."""
        source = self.context.frames[label.sources[0]]
        followers = [
            frame
            for frame in self.context.frames.values()
            if [section.follow for section in frame.sheet.rows][:1] == [source.sheet.table]
            if list(frame.sheet.labels) == [label.id] and frame is not self.frame
        ]
        return followers[0] if followers and len(source.sheet.keys) > 1 else source

    def _highlights(self, first: int) -> Iterator[tuple[str, str, Style]]:
        is_preprinted = self.context.forms.has_preprinted_rows(self.sheet)
        primary = next(iter(self.sheet.starters), None) if is_preprinted else self.sheet.primary
        for label in self.sheet.labels.values():
            if label.grouped:
                here, above = (self.frame.cell(label.id, row).address for row in (first, first - 1))
                yield label.id, f"{here}={above}", {"num_format": ";;;"}
        for column in self.sheet.columns.values():
            if primary and column.default:
                # No default was found, so the cell is the compiler's to fill.
                named, here = (self.frame.cell(c, first).address for c in (primary.id, column.id))
                yield column.id, f'AND({named}<>"",{here}="")', {"bg_color": INPUT["bg_color"]}
            for name, text in column.greyed.items():
                # The last name down to this row, as the print names only a group's first row.
                letter = column_name(self.frame.columns[name])
                last = f'LOOKUP("zzzz",{letter}${first - 1}:{letter}{first})'
                yield column.id, f'{last}="{text}"', _GREYED

    def _fold(self) -> None:
        in_use = any(row.data is not None for row in self.rows.values())
        is_long = len(self.rows) > _MOST_ROWS_ON_A_PAGE
        # The spare rows of a sheet with printed names go by their place, and not by their use.
        is_folded = in_use or (is_long and not self.sheet.listed)
        least = _UNFOLDED_SPARES if in_use else _OPEN_GROUPS if is_folded else _PRINTED_GROUPS
        for at, row in self.rows.items():
            if row.data is None and row.ordinal >= least:
                self.page.folds[at] = is_folded
        shown = len(self.rows) - len(self.page.folds) * in_use
        self.page.one_page = shown <= _MOST_ROWS_ON_A_PAGE
        if self.page.folds and is_folded:
            note = "More rows are folded away. Press + in the left margin to open them."
            self.page.put(3, self.frame.columns[CHECK], note, ASIDE)


def _family(sheet: Sheet) -> str:
    """The prefix that a sheet's tab shares with the others of its category or gas."""
    return re.sub(r"^(\S+ \S+)-\d$|^(\S{2,3}).*", r"\1\2", sheet.tab)


def _identity(token: Token) -> Token:
    return identity(text_in(token)) or token
