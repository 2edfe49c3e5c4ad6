"""Declared expressions as Excel formulas that cope with keys, blanks and unused rows.

Ranges run from the last header row to the closing row, so that a row inserted anywhere is in
them. Rows find each other by label, so that they may be renamed. A test becomes a number by
`1*(...)`, because the library `formulas` reads `--(...)` as the test itself.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from ...core.notation import CODES
from ...forms.declaration import YEAR, Column, Label
from ...forms.expression import (
    DIRECT,
    Choice,
    ColumnRef,
    Expression,
    Nothing,
    Number,
    Operation,
    OwnColumn,
    Word,
    addends,
    column_refs,
    factors,
    pruned,
    walk,
)
from ...forms.operators import OPERATORS
from ...forms.sets import Series
from ...spreadsheet.cells import Cell, column_name, quoted
from .frames import Frame

KEY_JOINT = " | "
WILDCARDS = "~*?"
_SINGLE_CELL_FUNCTIONS = ("lookup", "above", *DIRECT)


def is_same_formula(found: str | None, written: str | None) -> bool:
    """Whether a cell has the formula that we write, even if an earlier release spelt it with --."""
    as_today = found and found.replace("),--(", ")*(").replace("(--(", "(1*(")
    return written in (found, as_today)


def keys_in(cells: str) -> str:
    """A formula that lists the notation keys in a range, with commas between them."""
    found = "&".join(f'IF(COUNTIF({cells},"*{code}*")>0,", {code}","")' for code in CODES)
    return f"MID({found},3,30)"


def keys_or_not_estimated(cells: str, gaps: str) -> str:
    """Like `keys_in`, but the keys become NE if the formula `gaps` counts a row with no result."""
    return f'IF({gaps}>0,IF(SUMPRODUCT(ISTEXT({cells})*({cells}<>""))>0,"NE",""),{keys_in(cells)})'


@dataclass(frozen=True)
class FormulaWriter:
    """Writes the formulas of one row of one tab."""

    frames: Mapping[str, Frame]
    tab: str
    table: str = ""
    row: int = 0
    escape: bool = False
    """Whether to escape labels, as one has a character that a look-up takes for a wildcard."""
    series: Series | None = None
    year: str = ""
    """For a formula outside the yearly sheets: the formula of the year to look up."""
    loose: bool = False
    """Whether a key or a blank counts as 0, as it does within a sum."""
    every: Sequence[Frame] = field(default=(), repr=False)
    """All frames, for a total over the copies of a sheet. `frames` has those of one copy."""

    @property
    def frame(self) -> Frame:
        return self.frames[self.table]

    def own(self, column: str) -> str:
        cell = self.frame.cell(column, self.row)
        is_in_row = cell.row == self.row and not self._is_above(column)
        return cell.address if is_in_row else self.fixed(cell)

    def _is_above(self, column: str) -> bool:
        return (column, 0) in self.frame.places

    def setting(self, name: str) -> str:
        """The cell of a series' `first` year, `last` year or `option`."""
        assert self.series
        frame = self.frames[self.series.table]
        return self.fixed(frame.cell(getattr(self.series, name), frame.rows[0]))

    def offers(self, option: str) -> bool:
        """Whether the workbook has a sheet for this option of the series."""
        return bool(option) and any(frame.sheet.only == option for frame in self.frames.values())

    def fixed(self, cell: Cell) -> str:
        return f"{self._prefix(cell.tab)}${column_name(cell.column)}${cell.row}"

    def span(self, table: str, column: str) -> str:
        return self.span_of(self.frames[table], column)

    def span_of(self, frame: Frame, column: str) -> str:
        if column == frame.sheet.repeat:
            return self.fixed(frame.cell(column, 0))
        name = column_name(frame.columns[column])
        return f"{self._prefix(frame.tab)}${name}${frame.top}:${name}${frame.bottom}"

    def copies(self, table: str) -> list[Frame]:
        found = [frame for frame in self.every if frame.sheet.table == table]
        return found or [self.frames[table]]

    def _summed_frames(self, part: Expression) -> list[Frame]:
        """The frames to add up, if `part` sums a whole column that has no Total cell."""
        if not isinstance(part, ColumnRef) or not isinstance(part.of, OwnColumn):
            return []
        sheet = self.frames[part.table].sheet
        if part.function == "total" and not sheet.columns[part.column].total:
            return self.copies(part.table)
        is_of_this_copy = part.function == "among" and part.by == (sheet.repeat,)
        return [self.frames[part.table]] if is_of_this_copy else []

    def _ranges(self, part: Expression) -> str:
        frames = self._summed_frames(part)
        return ",".join(self.span_of(f, part.column) for f in frames if isinstance(part, ColumnRef))

    def _prefix(self, tab: str) -> str:
        return "" if tab == self.tab else f"{quoted(tab)}!"

    def sought(self, *labels: str) -> str:
        text = f'&"{KEY_JOINT}"&'.join(self.own(label) for label in labels)
        for mark in WILDCARDS if self.escape else "":
            text = f'SUBSTITUTE({text},"{mark}","~{mark}")'
        return text

    def in_use(self, formula: str) -> str:
        """Wrap a formula so that it gives an empty text in a row without its label."""
        return f'IF({self.label}="","",{formula})' if self.label else formula

    @property
    def label(self) -> str:
        """The address of the row's primary label or, if none is required, of all joined by &."""
        sheet = self.frame.sheet
        if sheet.has_fixed_rows and not (sheet.is_yearly and self.row > self.frame.top):
            return ""
        needed = [sheet.primary] if sheet.primary and not sheet.primary.optional else sheet.keys
        return "&".join(self.own(label.id) for label in needed)

    def column(self, column: Column, variant: str = "") -> str | None:
        """The formula of one cell, or None if it has none."""
        if column.joins:
            return self.in_use(f'&"{KEY_JOINT}"&'.join(map(self.own, column.joins)))
        expression = pruned(self.frame.sheet.expression(column, variant), self.frames)
        if expression is None or column.sums:
            return None
        looks_up = any(ref.function == "above" for ref in column_refs(expression))
        formula = self.value(expression, quiet=bool(column.input) or looks_up)
        if column.only:
            formula = f'IF({self.setting("option")}="{column.only}",{formula},"")'
        elif self.offers(column.unless):
            formula = f'IF({self.setting("option")}="{column.unless}","",{formula})'
        if self.frame.sheet.has_fixed_rows:
            is_plain = not any(column_refs(part) or addends(part)[1:] for part in walk(expression))
            return formula if is_plain else self.in_use(formula)
        if column.role == "formula" and not column_refs(expression):
            return formula
        sheet, sought = self.frame.sheet, [ref.by for ref in column_refs(expression)]
        if column.role == "constant" and [label.optional for label in sheet.keys] == [True]:
            return formula  # A row needs no name here, so nothing shows that it is in use.
        for label in sheet.keys:
            if label.optional and (label.id,) in sought:
                formula = f'IF({self.own(label.id)}="","",{formula})'
        return self.in_use(formula)

    def joined(self, label: Label) -> str:
        first, second = map(self.own, label.joins)
        return f'IF(OR({first}="",{second}=""),{first}&{second},{first}&" ("&{second}&")")'

    def total(self, column: Column) -> str:
        frame = self.frame
        name = column_name(frame.columns[column.sums or column.id])
        cells = f"{name}{frame.top}:{name}{frame.bottom}"
        keys = frame.columns.get(f"keys {column.id}")
        otherwise = f"{column_name(keys)}{self.row}" if keys else '""'
        return f"IF(COUNT({cells})>0,SUM({cells}),{otherwise})"

    def value(self, expression: Expression, quiet: bool = False) -> str:
        """A formula for the number, or for the key that blocks it. `quiet` hides look-up errors."""
        if isinstance(expression, Choice):
            branches = (self.value(branch, quiet) for branch in expression[1:])
            return f"IF({self.bare(expression.condition)},{','.join(branches)})"
        formula = self._with_keys(expression)
        return f'IFERROR({formula},"")' if quiet and "MATCH(" in formula else formula

    def _with_keys(self, expression: Expression) -> str:
        if isinstance(expression, Operation) and expression.operator == "either":
            has_first = self.are_numbers(self._needed(expression.left))
            return (
                f"IF({has_first},{self.bare(expression.left)},{self._with_keys(expression.right)})"
            )
        if isinstance(expression, Operation) and expression.operator == "first":
            return self._first(expression.left, expression.right)
        if isinstance(expression, Operation) and expression.operator == "when":
            return f'IF({self.bare(expression.right)},{self._with_keys(expression.left)},"")'
        bare = self.bare(expression)
        if self._ranges(expression):
            return self._guarded(expression, bare)
        if isinstance(expression, Operation) and addends(expression)[1:]:
            return self._summed(expression, bare)
        if isinstance(expression, Operation):
            return self._guarded(expression, bare)
        if isinstance(expression, ColumnRef) and expression.function == "among":
            count = self.matching(expression, "*", "ISNUMBER({})")
            if expression.table == self.table:
                return f"IF({count}>0,{bare},{self._first_key(self._needed(expression.of))})"
            first = self.bare(expression._replace(function="lookup"))
            return f'IF({count}>0,{bare},IFERROR(T({first}),""))'
        if isinstance(expression, ColumnRef) and expression.function == "once":
            return f'IF(ISNA({self._match_above(expression)}),{self._with_keys(expression.of)},"")'
        return f'IF({bare}="","",{bare})' if self._may_be_empty(expression) else bare

    def _first(self, one: Expression, other: Expression) -> str:
        keys = self._first_key([self._needed(part)[0] for part in (one, other)])
        second = f"IF({self.are_numbers(self._needed(other))},{self.bare(other)},{keys})"
        return f"IF({self.are_numbers(self._needed(one))},{self.bare(one)},{second})"

    def _may_be_empty(self, expression: Expression) -> bool:
        """Whether it refers to a cell that may be empty, which Excel would read as 0."""
        if isinstance(expression, ColumnRef) and expression.function in _SINGLE_CELL_FUNCTIONS:
            column = self.frames[expression.table].sheet.columns.get(expression.column)
            return column is None or bool(column.input)
        return isinstance(expression, OwnColumn)

    def _summed(self, expression: Operation, bare: str) -> str:
        """The formula of a sum: a number if any term is one, and otherwise the terms' keys."""
        terms = addends(expression)
        needs = [self._needed(term) for term in terms]
        if not all(needs):
            return bare
        firsts = [first for first, *_ in needs]
        usual = [first for first in firsts if not self._is_on_optional_sheet(first)]
        if usual == firsts:
            # A computed factor has a value whenever the figure that it multiplies has one.
            needs = [[first, *filter(self._may_be_empty_input, rest)] for first, *rest in needs]
        cells = self._as_range(firsts)
        if any(need[1:] for need in needs):
            has_figure = f"OR({','.join(map(self.are_numbers, needs))})"
        else:
            has_figure = f"COUNT({cells or ','.join(map(self.bare, firsts))})>0"
        keys = keys_in(cells) if cells else '""' if usual[2:] else self._first_key(firsts)
        added = f"SUM({cells})" if cells and firsts == terms else bare
        formula = f"IF({has_figure},{added},{keys})"
        if expression.operator != "onto":
            return formula
        is_void = f'AND({self.number(terms[0])}=0,{self.bare(firsts[1])}="")'
        return f"IF({is_void},T({self.bare(firsts[0])}),{formula})"

    def _is_on_optional_sheet(self, part: Expression) -> bool:
        return isinstance(part, ColumnRef) and self.frames[part.table].sheet.optional

    def _may_be_empty_input(self, part: Expression) -> bool:
        return isinstance(part, ColumnRef) and self._may_be_empty(part)

    def _guarded(self, expression: Expression, bare: str) -> str:
        needed = self._needed(expression)
        found = (part for part in needed if isinstance(part, ColumnRef) and not self._ranges(part))
        if lookups := [part for part in found if part.by]:
            # A looked-up key makes the arithmetic fail, and IFERROR then shows that key.
            bare = f"IFERROR({bare},{self.bare(lookups[0])})"
            needed = [part for part in needed if part not in lookups]
        return (
            f"IF({self.are_numbers(needed)},{bare},{self._first_key(needed)})" if needed else bare
        )

    def _needed(self, expression: Expression) -> list[Expression]:
        parts = [part for part in factors(expression) if not _is_always_number(part)]
        return [part for part in dict.fromkeys(parts) if not self._is_constant(part)]

    def _is_constant(self, part: Expression) -> bool:
        if not isinstance(part, ColumnRef) or part.function != "the":
            return False
        return self.frames[part.table].sheet.columns[part.column].role == "constant"

    def are_numbers(self, parts: list[Expression]) -> str:
        if sums := [f"COUNT({cells})>0" for part in parts if (cells := self._ranges(part))]:
            rest = [part for part in parts if not self._ranges(part)]
            sums += [self.are_numbers(rest)] if rest else []
            return f"AND({','.join(sums)})" if sums[1:] else sums[0]
        if len(parts) == 1:
            return f"ISNUMBER({self.bare(parts[0])})"
        return f"COUNT({self._as_range(parts) or ','.join(map(self.bare, parts))})={len(parts)}"

    def _as_range(self, parts: list[Expression]) -> str:
        """The parts as one range if they are three or more adjacent cells, and otherwise empty."""
        own = (part.column for part in parts if isinstance(part, OwnColumn))
        columns = [self.frame.columns[name] for name in own if not self._is_above(name)]
        is_adjacent = columns and columns == list(range(columns[0], columns[0] + len(parts)))
        if len(parts) < 3 or not is_adjacent:
            return ""
        return f"{self.bare(parts[0])}:{self.bare(parts[-1])}"

    def _first_key(self, parts: list[Expression]) -> str:
        # A wildcard look-up would be shorter, but LibreOffice lets it match numbers too.
        first = self.bare(parts[0])
        if isinstance(parts[0], ColumnRef) and (frames := self._summed_frames(parts[0])):
            # The first row by its place in the range, as that row's own cell may be deleted.
            first = f"INDEX({self.span_of(frames[0], parts[0].column)},2)"
        if len(parts) == 1:
            return f"T({first})"
        return f'IF(T({first})="",{self._first_key(parts[1:])},{first})'

    def bare(self, expression: Expression, outer: int = 0) -> str:
        """A formula without guards for keys, except that they count as 0 in + and -."""
        match expression:
            case Number(_, text) | Nothing(text):
                return text
            case Word(text):
                return f'"{text}"'
            case OwnColumn(name):
                return f"N({self.own(name)})" if self.loose else self.own(name)
            case ColumnRef():
                cell = self._ref_formula(expression)
                return f"N({cell})" if self.loose and not _is_always_number(expression) else cell
            case Operation(name, left, right):
                found = OPERATORS[operator := OPERATORS[name].same_as or name]
                if found.spell:
                    return found.spell(partial(self._operand, left), partial(self._operand, right))
                if (level := found.level) is None:
                    raise ValueError(f"{name}() must be a whole expression: {expression}")
                loose_left = operator in "+><"
                first = self.number(left, level) if loose_left else self.bare(left, level)
                second = (self.number if level == 1 else self.bare)(right, level + 1)
                formula = first + operator + second
                return f"({formula})" if level < outer else formula
        raise ValueError(f"A choice must be a whole expression: {expression}")

    def _operand(self, expression: Expression, outer: int, as_number: bool = False) -> str:
        return self.number(expression, outer) if as_number else self.bare(expression, outer)

    def number(self, expression: Expression, outer: int = 0) -> str:
        return replace(self, loose=True).bare(expression, outer)

    def _ref_formula(self, ref: ColumnRef) -> str:
        other = self.frames[ref.table]
        if cells := self._ranges(ref):
            return f"SUM({cells})"
        match ref.function, tuple(label for label in ref.by if label != other.sheet.repeat):
            case "the", _:
                at = other.rows[other.sheet.rows[0].fixed.index(ref.row)]
                return self.fixed(other.cell(ref.column, at))
            case "same", _ if self.year:
                years, cells = (self.span(ref.table, name) for name in (YEAR, ref.column))
                return f"INDEX({cells},MATCH({self.year},{years},0))"
            case "same" | "last", _:
                at = other.rows[self.frame.rows.index(self.row) - (ref.function == "last")]
                return self._prefix(other.tab) + other.cell(ref.column, at).address
            case "total", _:
                return self.fixed(other.cell(ref.column, other.verdict_row))
            case "lookup" | "above", ():
                return self.fixed(other.cell(ref.column, other.top + 1))
            case "lookup", by:
                labels = self.span(ref.table, "key" if len(by) > 1 else by[0])
                cells = self.span(ref.table, ref.column)
                return f"INDEX({cells},MATCH({self.sought(*by)},{labels},0))"
            case "above", _:
                return f"INDEX({self._above(ref.column)},{self._match_above(ref)})"
            case "sum", () if isinstance(ref.of, OwnColumn):
                return f"SUM({self.span(ref.table, ref.column)})"
        return self.matching(ref, ",", "{}")

    def matching(self, ref: ColumnRef, joint: str, pattern: str) -> str:
        tests = [f"({self.span(ref.table, label)}={self.own(label)})" for label in ref.by]
        columns = [part.column for part in factors(ref.of) if isinstance(part, OwnColumn)]
        cells = [pattern.format(self.span(ref.table, column)) for column in columns]
        chosen = [("1*" if joint == "," else "") + "*".join(tests)] if tests else []
        return f"SUMPRODUCT({joint.join(chosen + cells)})"

    def _above(self, column: str) -> str:
        name = column_name(self.frame.columns[column])
        return f"{name}${self.frame.top}:{name}{self.row - 1}"

    def _match_above(self, ref: ColumnRef) -> str:
        return f"MATCH({self.sought(*ref.by)},{self._above(ref.by[0])},0)"


def _is_always_number(expression: Expression) -> bool:
    return isinstance(expression, Number) or (
        isinstance(expression, ColumnRef) and expression.function == "sum"
    )
