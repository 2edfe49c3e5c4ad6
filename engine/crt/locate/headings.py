"""Read the gas, the year and the unit of a figure from the texts above and beside it."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import takewhile
from typing import NamedTuple, TypeVar

from ...core.units import KG_PER_GG, mass_in
from ...core.wording import year_in
from . import vocabulary as words
from .codes import code_in, mark_in
from .located import BASE_YEAR
from .page import Line, Page, as_year
from .vocabulary import CO2_EQ, gas_in, says_co2_eq

CHANGE, IGNORED = "change", "ignored"

T = TypeVar("T")


class Meaning(NamedTuple):
    quantity: str
    """A gas, CO2_EQ, CHANGE or IGNORED. Empty if the headings were not understood."""
    year: int | None = None
    scale: float | None = None
    """The factor to kt. None if no unit is stated."""
    in_co2_eq: bool = False


def first_found(find: Callable[[str], T], texts: Iterable[str]) -> T | None:
    return next(filter(None, map(find, texts)), None)


class Headings:
    def __init__(self, page: Page, top: int, quantity: str, names: Sequence[str]) -> None:
        """Rows above `top` are left out. `names` are those of the tab and the file."""
        self.page, self.quantity, self.names = page, quantity, names
        self.rows = [row for row, line in page.lines.items() if row >= top and _is_heading(line)]
        self.over = cache(self._over)
        self.header = cache(self._header)

    def above(self, line: Line) -> tuple[int, ...]:
        """The rows of headings above a line, the nearest first."""
        return tuple(row for row in reversed(self.rows) if row < line.row)

    def _header(self, above: tuple[int, ...], left: int) -> tuple[int, ...]:
        """The nearest group of rows that heads the columns to the right of `left`."""
        heading = [row for row in above if max(self.page.rows[row]) > left]
        data = (row for row in self.page.lines if row not in self.rows)
        start = max((row for row in data if heading and row < heading[0]), default=0)
        return tuple(row for row in heading if row > start)

    def _over(self, header: tuple[int, ...], left: int, column: int) -> tuple[list[str], list[str]]:
        """A column's headings, and the same with those that may span it from the left."""
        own, spanning = [], []
        for row in header:
            text = self.page.merged_text(row, column)
            before = [c for c in self.page.rows[row] if left < c < column]
            spanning.append(text or (self.page.text(row, before[-1]) if before else ""))
            own.append(text if row == header[0] else spanning[-1])
        return list(filter(None, own)), list(filter(None, spanning))

    def of_column(self, line: Line, column: int) -> list[str]:
        return self.over(self.header(self.above(line), line.column), line.column, column)[0]

    def titles(self, line: Line, is_own: bool = False) -> list[str]:
        """The texts alone in their row or over the labels. `is_own` leaves out earlier blocks'."""
        above, found = self.above(line), []
        header = self.header(above, line.column)
        data = (row for row in self.page.lines if header and row < header[-1])
        start = max((row for row in data if row not in self.rows), default=0) if is_own else 0
        for row in (row for row in above if row > start):
            columns = list(self.page.rows[row])
            own = columns if len(columns) == 1 else [c for c in columns if c <= line.column]
            found += [self.page.text(row, column) for column in own]
        return found

    def meanings(self, line: Line, columns: Sequence[int]) -> dict[int, Meaning]:
        """What each of some cells of a row holds."""
        header = self.header(self.above(line), line.column)
        over = {
            column: self.over(header, line.column, column)
            for column in columns
            if column > line.column
        }
        texts = self.page.words(line.row)
        beside = [text for c, text in texts.items() if c != line.column and c not in over]
        block = self.titles(line, is_own=True)
        # A block whose own title has a unit takes nothing from the blocks above it.
        titles = block if any(map(mass_in, block)) else self.titles(line)
        context = _Context(
            beside=[*beside, *_gas_after_name(line.label)],
            titles=titles if _is_total(block) else [*titles, *self.names],
            year=self._year_beside(line),
            has_co2_eq_column=any(says_co2_eq(text) for own, _ in over.values() for text in own),
            quantity=self.quantity,
        )
        return {column: context.meaning(*texts) for column, texts in over.items()}

    def _year_beside(self, line: Line) -> int | None:
        header = self.header(self.above(line), 0)
        for column, value in self.page.rows[line.row].items():
            if as_year(value) and any(map(words.YEAR.are_all_of, self.over(header, 0, column)[0])):
                return as_year(value)
        return None


def _is_heading(line: Line) -> bool:
    return not (line.has_figures or code_in(line.label) or mark_in(line.label))


def _is_total(titles: list[str]) -> bool:
    """Whether a block's titles say that it is the sum of all gases."""
    return any(says_co2_eq(text) and words.TOTAL.are_in(text) for text in titles)


def _gas_after_name(label: str) -> list[str]:
    """The end of a label such as `4.A Landfills, CH4 (kt)`, from its gas on."""
    parts = label.replace("(", " (").split()
    rest = parts[len(list(takewhile(lambda part: not gas_in(part), parts))) :]
    return [" ".join(rest)] if rest else []


class _Context(NamedTuple):
    """What the cells of one row share."""

    beside: list[str]
    titles: list[str]
    year: int | None
    has_co2_eq_column: bool
    quantity: str

    def meaning(self, own: list[str], spanning: list[str]) -> Meaning:
        named = first_found(_named_by, own)
        if any(map(words.YEAR.are_all_of, own[:1])):
            return Meaning(IGNORED)
        if named in (CHANGE, IGNORED):
            return Meaning(named)
        near = [*own, *self.beside, *spanning]
        unit = first_found(mass_in, near)
        is_titled = any(map(says_co2_eq, self.titles)) and not (unit and self.has_co2_eq_column)
        in_co2_eq = any(map(says_co2_eq, near)) or is_titled
        unit = unit or first_found(mass_in, self.titles)
        is_base = any(map(words.BASE_YEAR.are_in, own[:2]))
        year = first_found(year_in, own) or (BASE_YEAR if is_base else self.year)
        is_plain = year is not None or any(mass_in(t) or words.FIGURE.are_in(t) for t in own[:2])
        quantity = first_found(gas_in, [*own, *self.beside]) or named or ""
        if not quantity and is_plain:
            is_total = any(map(words.TOTAL.are_all_of, self.beside))
            titled = "" if is_total else self.quantity or first_found(gas_in, self.titles)
            quantity = titled or CO2_EQ
        if quantity == CO2_EQ and not (in_co2_eq or self.quantity == CO2_EQ):
            quantity = ""
        return Meaning(quantity, year, unit and unit.size / KG_PER_GG, in_co2_eq)


def _named_by(heading: str) -> str:
    if words.CHANGE.are_in(heading) and len(heading.split()) < 10:
        return CHANGE
    if words.NO_EMISSION.are_in(heading):
        return IGNORED
    return gas_in(heading) or (CO2_EQ if words.TOTAL.start(heading) else "")
