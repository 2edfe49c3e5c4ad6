"""A form's rows and cells as they were found, and what each cell must be in terms of others."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from ...core.amounts import number_in
from ...core.notation import BLANK, Amount, Key, total, total_of_results
from ...core.wording import is_named
from ...forms.declaration import Column, Sheet
from ...forms.expression import column_refs
from ...forms.operators import OPERATORS
from ...formsets.common.fields import identity
from ...spreadsheet.cells import Cell
from ..layout.frames import Frame
from .locator import Locator, Position, RowKey

SlotValue = Amount | str
"""A quantity, or the word in a cell that takes a choice."""


@dataclass(eq=False)
class FormRow:
    sheet: Sheet
    frame: Frame | None = None
    at: int = 0
    printed: dict[str, str] = field(default_factory=dict)
    """Its labels as they stand in the workbook."""
    keys: dict[str, str] = field(default_factory=dict)
    """Its labels, spelt as on the sheet where they first appear."""
    matched: set[str] = field(default_factory=set)
    """The labels that were found on an earlier sheet."""
    exact: set[str] = field(default_factory=set)
    """The matched labels that were spelt the same on the earlier sheet."""
    variant: str = ""
    source: str = ""
    mark: str = ""
    is_mark_implied: bool = False
    """Whether the mark is its variant's, and stands in no cell."""
    slots: dict[str, Slot] = field(default_factory=dict)
    index: int = 0
    """Its position on a sheet with fixed rows, from 0."""
    before: FormRow | None = field(default=None, repr=False)
    """The row of the year before."""
    country: str = ""
    """In a table of years, the country that the workbook names."""
    origin: tuple[Locator, RowKey] | None = field(default=None, repr=False)
    """The locator and key that find its cells. None for a row that the workbook lacks."""

    def position(self, column: str) -> Position | None:
        return self.origin[0].find(self.origin[1], column) if self.origin else None

    def cell(self, column: str) -> Cell | None:
        return found.cell if (found := self.position(column)) else None

    @property
    def is_ours(self) -> bool:
        return self.frame is not None and self.frame.ours

    @property
    def is_apart(self) -> bool:
        """Whether its name puts it outside the whole that the other rows share."""
        return any(is_named(self.keys[k.id], k.apart) for k in self.sheet.keys if k.apart)

    def key(self, *labels: str) -> tuple[str, ...]:
        return tuple(identity(self.keys[label]) for label in labels or self.keys)

    @property
    def name(self) -> str:
        return ", ".join(filter(None, self.keys.values()))


@dataclass(eq=False)
class Slot:
    """One quantity on a form. It has no cell if the workbook lacks or does not use that column."""

    column: Column
    sheet: Sheet | None = None
    row: FormRow | None = None
    cell: Cell | None = None
    term: Term | None = None
    """How it follows from other slots. An input has none."""
    offer: Term | None = None
    """For an input that replaces an offer, the offer's term."""
    actual: SlotValue = BLANK
    """Its value in the workbook."""
    expected: SlotValue = BLANK
    """Its value by the declared formulas, from the inputs alone."""
    unreadable: bool = False
    unmatched: bool = False
    """Whether its source sheet has no row with its label."""
    inferred: bool = False
    """Whether it was worked out backwards, from the cells that use it."""
    guessed: bool = False
    """Whether it is inferred, and the workbook allows other values too."""
    bypassed: Cell | None = None
    """A cell that has a figure for it, but that the workbook's own formulas skip."""
    unfilled: Cell | None = None
    """Its empty cell, on a form whose results nobody has worked out."""
    left_out: bool = False
    """Whether it is in a column that corrects the print, and that the workbook lacks."""
    context: str = ""
    """The choice that picks its default, together with its row's label."""
    restore: str = ""
    """The formula that mends its cell, where no sheet's declaration gives one."""
    edited_default: tuple[Cell, ...] = ()
    """For a default that is not the published one, the cells that were changed."""

    def __repr__(self) -> str:
        return f"<{self.place}>"

    @property
    def before(self) -> Slot | None:
        """The same quantity in the year before."""
        return self.row.before.slots[self.column.id] if self.row and self.row.before else None

    @property
    def is_held(self) -> bool:
        """Whether it is an input that only keeps last year's value."""
        return self.column.carried and self.before is not None and self.before.actual == self.actual

    @property
    def held_from(self) -> Slot:
        """The same input in the year that first has its value."""
        slot = self
        while self.column.carried and (before := slot.before) and before.actual == slot.actual:
            slot = before
        return slot

    @property
    def is_yearly(self) -> bool:
        return self.sheet is not None and self.sheet.is_yearly and not self.column.above

    @property
    def place(self) -> str:
        """Its location for messages, such as `4D1 CH4 sheet 2 of 8, column E (G16)`."""
        what = f"{self.sheet.name}, {self.column.name}" if self.sheet else self.column.heading
        what += ", total" if self.sheet and not self.row else ""
        return f"{what} ({self.cell.address})" if self.cell else what

    @property
    def subject(self) -> str:
        """The name of its row or, if several rows share the figure, their common label."""
        if self.row is None or self.column.above:
            return ""
        shared = [
            r.by for r in column_refs(self.column.expression) if r.function in ("above", "among")
        ]
        is_for_all = self.term is not None or self.offer is None
        if shared and is_for_all:
            return ", ".join(self.row.keys[label] for label in shared[0])
        return self.row.name


class Apply(NamedTuple):
    operator: str
    left: Term
    right: Term


class Add(NamedTuple):
    terms: tuple[Term, ...]
    of_results: bool = False
    """Whether its terms are the results of a sheet's rows. See `total_of_results`."""


Term: TypeAlias = Slot | Apply | Add | float | Key | str


def evaluate(term: Term, value: Callable[[Slot], Any]) -> Any:
    if type(term) is Slot:
        return value(term)
    if type(term) is Apply:
        name, left, right = term
        return OPERATORS[name].apply(
            value(left) if type(left) is Slot else evaluate(left, value),
            value(right) if type(right) is Slot else evaluate(right, value),
        )
    if type(term) is Add:
        add = total_of_results if term.of_results else total
        return add(evaluate(item, value) for item in term.terms)
    return term


def actual(term: Term) -> Any:
    return evaluate(term, operator.attrgetter("actual"))


def expected(term: Term) -> Any:
    return evaluate(term, operator.attrgetter("expected"))


def operands(term: Term | None) -> Iterator[Slot]:
    if isinstance(term, Slot):
        yield term
    elif isinstance(term, Apply):
        yield from operands(term.left)
        yield from operands(term.right)
    elif isinstance(term, Add):
        for item in term.terms:
            yield from operands(item)


def in_force(term: Term | None) -> Term | None:
    """For a `first` term, the branch that is in use. Any other term is returned unchanged."""
    if isinstance(term, Apply) and term.operator == "first":
        return term.right if isinstance(actual(term.left), Key) else term.left
    return term


def visible_operands(term: Term | None) -> Iterator[Slot]:
    """A term's operands, with each computed one that has no cell replaced by its own operands."""
    for slot in operands(term):
        yield from [slot] if slot.cell or slot.term is None else visible_operands(slot.term)


def takes_a_part(slot: Slot) -> bool:
    """Whether a slot takes less than all of a load, by a share that no cell holds."""
    shares = (part for part in visible_operands(slot.term) if part.inferred)
    return any(0 <= number_in(s.actual) < 1 for s in shares if not s.column.options)


def emitting(slot: Slot) -> Iterator[Slot]:
    """The result of each row that adds a figure to a total."""
    if slot.row and slot.sheet and slot.sheet.rows and not slot.sheet.under:
        yield from [slot] if number_in(slot.expected) else []
    else:
        for operand in operands(slot.term):
            yield from emitting(operand)


def ancestors(*slots: Slot) -> set[Slot]:
    """The slots and all that they are worked out from."""
    found, pending = set(slots), list(slots)
    while pending:
        new = set(operands(pending.pop().term)) - found
        found |= new
        pending += new
    return found
