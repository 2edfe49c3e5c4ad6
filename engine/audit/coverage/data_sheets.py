"""Check the formulas on a user's own tabs, for which there is no printed formula.

Nothing says what such a formula must be, so these faults are only warnings.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise, product

from ...core import units
from ...core.amounts import close, number_in
from ...core.formatting import format_list, format_number
from ...core.wording import folded
from ...spreadsheet.cells import Area, Cell, ErrorValue, Value
from ...spreadsheet.formula.syntax import Call, Literal, Node
from ...spreadsheet.formula.tokens import shifted
from ..faults import Fault
from .emissions import potentials
from .formula_parts import calls, numbers_in, subtracts_cells, sums, tree_of, value_of
from .label_meanings import meaning_of
from .survey import FormlessSurvey

# The parts of ratios of molecular weights, halves, and tons, pounds and gallons in metric units.
_USUAL_NUMBERS = (2, 16, 28, 44, 44 / 28, 44 / 12, 16 / 12, 0.90718, 0.45359, 2.20462, 3.78541)
_DOWN, _ACROSS = (1, 0), (0, 1)
_LONGEST_QUOTE = 60

Step = tuple[int, int]


def _moved(cell: Cell, step: Step, count: int) -> Cell:
    return Cell(cell.tab, cell.row + step[0] * count, cell.column + step[1] * count)


def _is_level(cell: Cell, other: Cell, step: Step) -> bool:
    """Whether two cells share a row (in a list that runs down) or a column (across)."""
    is_level = cell.row == other.row if step == _DOWN else cell.column == other.column
    return is_level and cell.tab == other.tab


class DataSheets:
    def __init__(self, survey: FormlessSurvey) -> None:
        self._survey, self._grid, self._labels = survey, survey.grid, survey.labels

    def doubts(self, cell: Cell) -> Iterator[Fault]:
        yield from self.faults_of_sums(cell)
        yield from self.faults_of_value(cell)
        if not self._has_result(cell):
            return
        if broken := self._broken_pattern(cell) or self._dropped_factor(cell):
            yield broken
        elif self._grid.formulas.areas(cell):
            yield from self._constants(cell, tree_of(self._grid, cell))

    def _has_result(self, cell: Cell) -> bool:
        is_error = isinstance(self._grid.values.get(cell), ErrorValue)
        return not is_error and cell not in self._grid.evaluator.unevaluated

    def faults_of_sums(self, cell: Cell) -> Iterator[Fault]:
        if self._has_result(cell):
            yield from self._short_sums(cell, tree_of(self._grid, cell))

    def faults_of_value(self, cell: Cell) -> Iterator[Fault]:
        """Report a formula that is not evaluated, starts an error, or may find the wrong row."""
        if reason := self._grid.evaluator.unevaluated.get(cell):
            if cell not in self._survey.on_forms:
                text = f"This formula could not be calculated, because {reason}."
                yield Fault("not-evaluated", text, cure="Check its stored value by hand.")
        elif isinstance(error := self._grid.values.get(cell), ErrorValue):
            reads = self._grid.formulas.reads(cell)
            if not any(isinstance(self._grid.values.get(read), ErrorValue) for read in reads):
                text, how = f"The error {error} starts here.", "Correct the formula, or clear it."
                yield Fault("error-value", text, cure=how, severity="warning")
        else:
            yield from self._look_ups(tree_of(self._grid, cell))

    def _quote(self, cell: Cell) -> str:
        formula = self._grid.book.formulas.get(cell)
        if formula is None:
            return f"A typed {format_number(self._grid.values.get(cell))}"
        return f"={formula}" if len(formula) <= _LONGEST_QUOTE else "Its formula"

    def _is_figure(self, cell: Cell) -> bool:
        return bool(number_in(self._grid.amount(cell))) and not self._labels.words_at(cell)

    def _short_sums(self, cell: Cell, tree: Node | None) -> Iterator[Fault]:
        for areas in sums(tree):
            summed = sorted({other for area in areas for other in area.cells()})
            first, last = summed[0], summed[-1]
            step = _DOWN if first.column == last.column else _ACROSS
            is_line = len({(c.tab, c.column if step == _DOWN else c.row) for c in summed}) == 1
            if not is_line or not summed[1:]:
                continue
            if texts := [
                c
                for c in summed
                if isinstance(self._grid.values.get(c), str) and self._is_figure(c)
            ]:
                text = (
                    f"{self._quote(cell)} leaves out {self._addresses(texts, cell)}, which is a "
                    "number stored as text."
                )
                yield Fault("sum-short", text, cure="Type it again, as a number.", cells=texts)
            around = [_moved(first, step, -1), _moved(last, step, 1)]
            is_range = any(area.size > 1 for area in areas)
            if not is_range and (step == _ACROSS or not summed[2:]):
                continue
            around += [_moved(a, step, 1) for a, b in pairwise(summed) if _moved(a, step, 1) != b]
            if left := [other for other in around if self._is_left_out(other, cell, summed)]:
                text = (
                    f"{self._quote(cell)} leaves out {self._addresses(left, cell)}, "
                    "which is in the same list and is not counted anywhere else."
                )
                yield Fault("sum-short", text, cure="If it belongs to the sum, add it.", cells=left)
            elif twice := [c for c in summed if self._adds_up(c, summed)]:
                text = (
                    f"{self._quote(cell)} adds both the subtotal in {self._addresses(twice, cell)} "
                    "and its parts."
                )
                yield Fault("sum-short", text, cure="Count each figure once.", cells=twice)

    def _addresses(self, cells: list[Cell], seen_from: Cell) -> str:
        return format_list(
            cell.address if cell.tab == seen_from.tab else str(cell) for cell in cells
        )

    def _adds_up(self, cell: Cell, others: list[Cell]) -> bool:
        parts = {c for areas in sums(tree_of(self._grid, cell)) for a in areas for c in a.cells()}
        return len(parts.intersection(others)) > 1

    def _is_left_out(self, other: Cell, cell: Cell, summed: list[Cell]) -> bool:
        grid = self._grid
        is_read = other == cell or other in grid.formulas.reads(cell)
        if is_read or min(other[1:]) < 1 or not self._is_figure(other):
            return False
        label, whole = self._labels.of(other), sum(number_in(grid.amount(c)) for c in summed)
        own = label.row if other.column == summed[0].column else label.heading[:1]
        is_total = meaning_of(own).says_total or close(grid.amount(other), whole)
        is_tied = not grid.formulas.reads(other).isdisjoint([*summed, cell]) or any(
            other in grid.formulas.reads(part) for part in summed
        )
        is_other_kind = other.row == summed[0].row and not self._is_alike(other, summed[0])
        return not (is_total or is_tied or is_other_kind or self._is_counted(other, summed))

    def _is_alike(self, one: Cell, other: Cell) -> bool:
        """Whether two cells of a row are headed with the same unit."""
        headings = (self._labels.of(cell).heading for cell in (one, other))
        first, second = (
            {u[1:] for text in texts for u in units.units_in(text)} for texts in headings
        )
        return first == second

    @cached_property
    def _readers(self) -> dict[str, list[tuple[Area, Cell]]]:
        """For each tab, the areas that a form, a feeding cell or a SUM reads, with the reader."""
        found: dict[str, list[tuple[Area, Cell]]] = {}
        survey = self._survey
        for cell, plain in self._grid.formulas.plain.items():
            if cell in survey.on_forms or cell in survey.feeds or "SUM" in plain.shape.functions:
                for area in plain.areas:
                    found.setdefault(area.tab, []).append((area, cell))
        return found

    def _is_counted(self, other: Cell, summed: list[Cell]) -> bool:
        """Whether a formula reads `other` and none of `summed`, as a second group's sum does."""
        readers = {cell for area, cell in self._readers.get(other.tab, ()) if area.holds(other)}
        return any(self._grid.formulas.reads(cell).isdisjoint(summed) for cell in readers)

    def _look_ups(self, tree: Node | None) -> Iterator[Fault]:
        for call in calls(tree, "VLOOKUP", "HLOOKUP", "LOOKUP", "MATCH"):
            table = call.args[1]
            if not isinstance(table, Area) or not _is_approximate(call):
                continue
            is_across = call.name == "HLOOKUP" or table.top == table.bottom
            names = (
                table._replace(bottom=table.top) if is_across else table._replace(right=table.left)
            )
            sought = value_of(self._grid, call.args[0])
            values = (self._grid.values.get(cell) for cell in names.cells())
            keys = [
                _sort_key(value) for value in values if type(value) is type(sought) and value != ""
            ]
            if keys != sorted(keys):
                text = (
                    f"{call.name} looks for the closest match, and {names} is not sorted, so it "
                    "may find the wrong row."
                )
            elif isinstance(sought, str) and sought and _sort_key(sought) not in keys:
                text = (
                    f'{call.name} uses the closest match, because {names} has no "{sought[:40]}".'
                )
            else:
                continue
            how = "Use an exact match: end VLOOKUP with FALSE, and MATCH with 0."
            yield Fault("look-up-approximate", text, cure=how)

    def _broken_pattern(self, cell: Cell) -> Fault | None:
        is_input = cell in self._survey.on_forms
        for step in (_DOWN,) if is_input else (_DOWN, _ACROSS):
            for near, far in ((-1, 1), (-1, -2), (1, 2)):
                one, other = _moved(cell, step, near), _moved(cell, step, far)
                usual = self._shared_formula(cell, one, other)
                if usual and self._breaks(cell, one, usual, step, is_between=far == -near):
                    text = (
                        f"{self._quote(cell)} differs from the formula in {one.address} and "
                        f"{other.address}, which would be ={usual[:_LONGEST_QUOTE]} here."
                    )
                    how = "Copy their formula, or explain the difference beside this cell."
                    return Fault("pattern-broken", text, cure=how)
        return None

    def _dropped_factor(self, cell: Cell) -> Fault | None:
        """Report a formula that omits a figure whose counterpart the next formula uses."""
        reads = self._grid.formulas.reads
        for step, count in product((_DOWN, _ACROSS), (-1, 1)):
            like = _moved(cell, step, count)
            own, theirs = (
                {_moved(c, step, by) for c in reads(one) if _is_level(c, one, step)}
                for one, by in ((cell, 0), (like, -count))
            )
            left = sorted(c for c in theirs - own if self._is_figure(c) and c not in self._used)
            if own and own < theirs and left and cell not in self._survey.on_forms:
                text = (
                    f"{self._quote(cell)} leaves out {self._addresses(left, cell)}. The formula in "
                    f"{like.address} uses the matching cell."
                )
                return Fault("pattern-broken", text, cure="Copy that formula, or clear the figure.")
        return None

    @cached_property
    def _used(self) -> set[Cell]:
        """The cells that the forms or the summaries read, directly or through others."""
        return {*self._survey.feeds, *self._survey.operands}

    def _shared_formula(self, cell: Cell, one: Cell, other: Cell) -> str:
        """The formula that `one` and `other` share, as it would read in `cell`, or ""."""
        formulas = self._grid.book.formulas
        if one not in formulas or other not in formulas or not self._grid.formulas.areas(one):
            return ""
        first, second = (
            shifted(formulas[c], cell.row - c.row, cell.column - c.column) for c in (one, other)
        )
        return first if first == second else ""

    def _breaks(self, cell: Cell, like: Cell, usual: str, step: Step, is_between: bool) -> bool:
        grid = self._grid
        if grid.book.formulas.get(cell) == usual or not isinstance(grid.values.get(cell), float):
            return False
        label, theirs = self._labels.of(cell), self._labels.of(like)
        own, other = (label.row, theirs.row) if step == _DOWN else (label.heading, theirs.heading)
        is_other_unit = meaning_of(own).unit != meaning_of(other).unit
        is_total = meaning_of(own).says_total or like in grid.formulas.reads(cell)
        is_link = grid.copied(like) and grid.is_formula(cell)
        if is_other_unit or is_total or is_link or self._labels.words_at(cell):
            return False
        if is_between:  # Unless two formulas take turns, as for two gases.
            turns = (_moved(cell, step, count) for count in (-2, 2))
            return not any(self._shared_formula(cell, cell, other) for other in turns)
        # At the end of a run, report it only if the neighbours' formula would work here.
        reads = [
            read for area in grid.formulas.areas(like) if area.size == 1 for read in area.cells()
        ]
        along = 2 if step == _DOWN else 1
        is_chain = any(read.tab == like.tab and read[along] == like[along] for read in reads)
        level = [
            read for read in reads if read[3 - along] == like[3 - along] and read.tab == like.tab
        ]
        moved = (
            Cell(r.tab, r.row + cell.row - like.row, r.column + cell.column - like.column)
            for r in level
        )
        beyond = Cell(cell.tab, 2 * cell.row - like.row, 2 * cell.column - like.column)
        is_end = not self._is_figure(beyond) or cell in grid.formulas.reads(beyond)
        return bool(level) and is_end and not is_chain and not any(map(grid.is_empty, moved))

    def _constants(self, cell: Cell, tree: Node | None) -> Iterator[Fault]:
        usual = list(_USUAL_NUMBERS)
        if cell in self._survey.derived:
            usual += [one.of(gas) for one in potentials() for gas in ("CH4", "N2O")]
        odd = [
            number
            for number, is_added in numbers_in(tree)
            if number not in (0, 1, 100) and not (subtracts_cells(tree) and number.is_integer())
            if is_added or not (units.is_conversion(number) or _is_among(number, usual))
        ]
        if odd:
            text = (
                f"{self._quote(cell)} contains {format_list(map(format_number, odd))}, which is "
                "not a unit conversion."
            )
            how = "Put the number in a separate cell, with its name and its source."
            yield Fault("constant-unexplained", text, cure=how)


def _is_among(number: float, usual: list[float]) -> bool:
    ratios = (abs(number) ** sign / one for one in usual for sign in (1, -1))
    return (
        any(abs(ratio * 1e3**power - 1) < 1e-3 for ratio in ratios for power in range(-2, 3))
        and number != 0.5
    )


def _is_approximate(call: Call) -> bool:
    at = 2 if call.name == "MATCH" else 3
    if call.name == "LOOKUP" or len(call.args) <= at:
        return True
    mode = call.args[at]
    return mode == Call("TRUE", ()) or (isinstance(mode, Literal) and mode.value in (True, 1))


def _sort_key(value: Value) -> tuple[float, str]:
    return number_in(value), folded(value) if isinstance(value, str) else ""
