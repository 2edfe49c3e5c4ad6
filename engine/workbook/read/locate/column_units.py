"""The unit of each column of a form, from its heading, its figures and the formulas that use it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from ....core import units
from ....core.amounts import close, number_in
from ....core.notation import Amount
from ....core.units import Unit
from ....defaults.lookup import of_parameter
from ....forms.declaration import Column
from ....forms.expression import Number, OwnColumn, factors, walk
from ....forms.markup import plain, spoken
from ....spreadsheet.cells import Cell
from ...grid import Grid
from ...layout.frames import TOTAL_ROW, ColumnUnit, Frame
from .row_formula import is_of_one_row, row_result

FEWEST_PEOPLE = 1500
"""A population below this is probably in thousands or millions: hardly any district is so small."""

_USUAL_FACTORS = (0.01, 1e3, 1e6, 1e-3, 1e-6, 0.365, 365.0, 1 / 365)
_FAR = 4.0
_SMALL_SHARE = 0.1


@cache
def printed_unit(column: Column) -> Unit | None:
    """A column's printed unit. None if it holds no quantity, or its unit cannot be converted."""
    if column.role == "constant" or not column.is_quantity or "$" in column.unit:
        return None
    found = next(iter(units.units_in(spoken(column.unit))), None)
    if found and found.kind == units.MULTIPLE:
        return found._replace(kind=units.PEOPLE)
    if found:
        return found if found.kind else None
    return units.WHOLE if column.input in ("fraction", "multiplier") else None


def counts_people(column: Column) -> bool:
    return (unit := printed_unit(column)) is not None and unit.kind == units.PEOPLE


def with_units(grid: Grid, frame: Frame, rows: list[int], top: int = 0) -> Frame:
    """The frame with `units` filled in, for columns whose unit is not the printed one or in doubt.

    `top` is the last row of the headings, if that is not just above the frame's rows.
    """
    form = _Form(grid, frame, rows)
    for column in form.columns:
        if stated := _stated(column, list(form.heading_texts(column, top or frame.top))):
            form.found[column.id] = stated
    for column in form.columns:
        form.weigh(column)
    for column in (column for column in frame.sheet.lettered if column.role == "constant"):
        form.convert_constant(column)
    form.read_total_label()
    return replace(frame, units=form.found) if form.found else frame


def _stated(column: Column, texts: list[str]) -> ColumnUnit | None:
    printed = printed_unit(column)
    assert printed
    found = [unit for text in texts for unit in units.units_in(text)]
    # "Fraction of ..." describes a quantity, and does not give its unit.
    found = [unit for unit in found if unit._replace(text="") != units.WHOLE._replace(text="")]
    scales = {unit: units.factor(unit, printed) if unit.kind else None for unit in found}
    if column.role == "formula" and (text := next(filter(units.is_co2_eq, texts), "")):
        return ColumnUnit(text, doubt="unknown")
    if different := {scale: unit for unit, scale in scales.items() if scale not in (None, 1.0)}:
        (scale, unit), *others = different.items()
        assert scale
        return ColumnUnit(unit.text, doubt="unknown") if others else ColumnUnit(unit.text, scale)
    odd = [unit for unit, scale in scales.items() if scale is None and _is_meant(unit, printed)]
    return ColumnUnit(odd[0].text, doubt="unknown") if odd else None


def _is_meant(unit: Unit, printed: Unit) -> bool:
    """Whether a unit is meant as one. Words such as "people served" may only begin a heading."""
    return unit.kind not in (units.MULTIPLE, units.PEOPLE, units.RATIO) or (
        unit.kind != units.PEOPLE and unit.size != 1 and printed.kind != units.RATIO
    )


class _Form:
    def __init__(self, grid: Grid, frame: Frame, rows: list[int]) -> None:
        self.grid, self.frame, self.rows, self.sheet = grid, frame, rows, frame.sheet
        self.columns = [c for c in self.sheet.lettered if c.id in frame.columns and printed_unit(c)]
        self.found: dict[str, ColumnUnit] = {}

    def heading_texts(self, column: Column, top: int) -> Iterator[str]:
        """Yield the texts in a column's heading that the printed form does not have."""
        printed = {column.heading, column.symbol, column.unit, column.printed, column.id}
        known = {plain(text).replace(" ", "") for text in printed}
        for row in range(max(self.frame.letter_row, 1), top + 1):
            text = self.grid.values.get(self.grid.anchor(self.frame.cell(column.id, row)))
            if isinstance(text, str) and text.replace(" ", "") not in known:
                yield text

    def _typed(self, column: str, row: int) -> Amount | None:
        if not self.frame.has(column, row):
            return None
        return self.grid.read(self.grid.values.get(self.frame.cell(column, row)))

    def _figures(self, column: Column) -> list[float]:
        return [n for row in self.rows if (n := number_in(self._typed(column.id, row)))]

    def weigh(self, column: Column) -> None:
        """Test a column's unit against its figures and formulas, and drop, doubt or infer it."""
        unit = self.found.get(column.id)
        if unit and unit.doubt:
            return
        if unit and self._is_stale(column, unit):
            is_usual = unit.scale == 0.01 or (column.misprint or {}).get("unit")
            del self.found[column.id]
            self.found |= {} if is_usual else {column.id: ColumnUnit(unit.text, doubt="stale")}
        elif unit and unit.scale == 0.01 and self._looks_like_fractions(column):
            self.found[column.id] = replace(unit, doubt="twice")
        elif not unit and column.input and not self.frame.ours and not self._is_possible(column, 1):
            # A small figure changes a large result too little to show what its unit is.
            for scale in () if self._formulas_take(column, 1) else _USUAL_FACTORS:
                if self._is_possible(column, scale) and self._formulas_take(column, scale):
                    self.found[column.id] = ColumnUnit("", scale, "assumed")
                    return

    def _looks_like_fractions(self, column: Column) -> bool:
        """Whether no figure is above 1, in a per cent column whose usual values are far higher."""
        usual = (
            [d.value or 0.0 for d in of_parameter(column.cited.parameter)] if column.cited else [1]
        )
        figures = self._figures(column) if column.input else []
        return bool(figures) and max(figures) <= 1 and max(usual, default=1) > _SMALL_SHARE

    def _is_stale(self, column: Column, unit: ColumnUnit) -> bool:
        if self._formulas_take(column, unit.scale):
            return False
        if misprint := (column.misprint or {}).get("unit"):
            printed = _stated(column, [plain(misprint)])
            if printed and printed.scale == unit.scale:
                return True
        if unit.scale == 0.01:  # A cell that is formatted as per cent holds the fraction.
            most = 1.5 if column.input == "multiplier" else 1
            return all(figure <= most for figure in self._figures(column))
        if column.role not in ("input", "offer") or not self._figures(column):
            return False
        return self._is_possible(column, 1) and not self._is_possible(column, unit.scale)

    def _is_possible(self, column: Column, scale: float) -> bool:
        figures = [figure * scale for figure in self._figures(column)]
        unit, (low, high) = printed_unit(column), _possible_range(column)
        is_people = figures and counts_people(column) and not self.sheet.is_yearly
        if unit and is_people and sum(figures) * unit.size < FEWEST_PEOPLE:
            return False
        return all(low <= figure <= high for figure in figures)

    def _formulas_take(self, column: Column, scale: float) -> bool:
        """Whether most formulas that use a column are right if it is multiplied by `scale`."""
        scales = {name: unit.scale for name, unit in self.found.items()} | {column.id: scale}
        users = [
            other
            for other in self.sheet.lettered
            if other.role == "formula" and other.expression and is_of_one_row(other)
            if other is column or OwnColumn(column.id) in walk(other.expression)
        ]
        outcomes = []
        for row in (row for row in self.rows if number_in(self._typed(column.id, row))):
            values = {c.id: self._typed(c.id, row) for c in self.sheet.lettered}
            values |= {n: v * s for n, s in scales.items() if isinstance(v := values[n], float)}
            for user in (user for user in users if number_in(values[user.id])):
                found = number_in(values[user.id])
                outcomes.append(close(found, row_result(user, values), 0.005 * abs(found)))
        return 2 * sum(outcomes) > len(outcomes)

    def convert_constant(self, constant: Column) -> None:
        """Record the scale of a constant such as 10^-6 that was changed to suit other units."""
        assert isinstance(constant.expression, Number)
        for user in self.sheet.lettered if self.found else ():
            parts = factors(user.expression) if user.role == "formula" and user.expression else []
            if OwnColumn(constant.id) in parts:
                names = [part.column for part in parts if isinstance(part, OwnColumn)]
                scale = self._scale(user.id) / math.prod(map(self._scale, names))
                printed, figures = constant.expression.value, self._figures(constant)
                if not close(scale, 1.0) and any(close(n * scale, printed) for n in figures):
                    self.found[constant.id] = ColumnUnit("", scale)

    def _scale(self, column: str) -> float:
        return self.found[column].scale if column in self.found else 1.0

    def read_total_label(self) -> None:
        """Record the total's own unit, if a label such as "Total (Gg)" states one."""
        frame, main = self.frame, self.sheet.main
        if not frame.total_row or not (printed := printed_unit(main)):
            return
        cells = (Cell(frame.tab, frame.total_row, at) for at in frame.columns.values())
        texts = [text for cell in cells if isinstance(text := self.grid.values.get(cell), str)]
        found = [unit for text in texts if (unit := units.mass_in(text))]
        if found and not any(map(units.is_co2_eq, texts)):
            scale = units.factor(found[0], printed)
            if scale and scale != self._scale(main.id):
                self.found[TOTAL_ROW] = ColumnUnit(found[0].text, scale)


@cache
def _possible_range(column: Column) -> tuple[float, float]:
    """The lowest and highest possible value of a column, wide enough for any country."""
    high = min([math.inf, *(slip.above for slip in column.slips)])
    if column.input == "fraction":
        return 0.0, 1.0
    if column.plausible:
        return column.plausible[0], min(column.plausible[1], high)
    if not column.cited or not column.cited.ranged:
        return 0.0, high
    published = (
        end for d in of_parameter(column.cited.parameter) for end in (d.value, d.low, d.high)
    )
    ends = [end * column.cited.times for end in published if end is not None]
    return min(ends) / _FAR, min(max(ends) * _FAR, high)
