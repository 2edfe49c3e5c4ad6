"""What a declaration can say about a printed sheet. `docs/declarations.md` is the guide."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from .checks import Check, NeededFigure
from .expression import Expression, column_refs
from .markup import spoken

YEAR = "year"
"""The label of a sheet of years."""
CONTEXT_JOINT = ", "
"""Between a label and the choice that picks its default with it."""
FIRST = "first"
"""The variant of the first year's row."""


@dataclass(frozen=True, eq=False)
class Label:
    """A column that names the rows."""

    id: str
    heading: str
    width: float = 30
    sources: tuple[str, ...] = ()
    """The tables whose rows it names."""
    choices: str = ""
    options: tuple[str, ...] = ()
    joins: tuple[str, ...] = ()
    hint: str = ""
    optional: bool = False
    open: bool = False
    """It may also hold a name that its sources lack."""
    repeats: bool = False
    grouped: bool = False
    """The print shows it once for a group of rows."""
    beside: bool = False
    plain: bool = False
    letter: str = ""
    """The print gives it a letter, as it does the columns of figures."""
    detail: bool = False
    """It only tells rows apart, so a later sheet shows a row that lacks it."""
    means: Mapping[str, str] = field(default_factory=dict)
    """For each name that expressions compare it with, a pattern of other ways to write it."""
    sample: str = ""
    """A pattern of the names that the print has only as examples."""
    nested: bool = False
    """The print spreads it over two columns: a group, and its members."""
    under: tuple[str, str] | None = None
    """A name of the label before it, and a pattern of the names that are parts of that."""


@dataclass(frozen=True)
class Citation:
    """The IPCC parameter that a column holds."""

    parameter: str
    by: str = ""
    """The label that picks the default."""
    otherwise: str | None = None
    times: float = 1.0
    ranged: bool = True
    own_range: bool = True
    """A listed label is held to its own default's range, and not just to the whole table's."""
    tier: bool = False
    """A country's own value here raises the tier."""
    also: tuple[str, ...] = ()
    """Other parameters whose values count as its defaults."""
    by_place: bool = False
    """The tables list so many places that a figure may equal one of theirs by chance."""
    inner: str = ""
    """A label that picks the default in place of `by`, where it is filled."""
    within: Expression | None = None
    """A choice that picks the default together with the label."""
    choices: str = ""
    """The list to pick from, if it is not the label's own."""


@dataclass(frozen=True)
class UnitSlip:
    """A unit that people mistake for the column's own."""

    times: float
    unit: str
    above: float = math.inf
    """A figure above this is taken to be in that unit."""


@dataclass(frozen=True)
class Sharing:
    """A link whose source may be split over the rows that have one label in common."""

    by: str
    share: str
    partly: bool = False


@dataclass(frozen=True)
class Inference:
    """How to tell a choice where a workbook has no column for it."""

    option: str
    whole: Expression
    by: str
    column: str


@dataclass(frozen=True)
class Published:
    """A printed value that differs from what its own equation gives."""

    typed: float
    computed: float
    table: str


@dataclass(frozen=True, eq=False)
class Column:
    """A lettered column, or one beside the printed frame."""

    id: str
    heading: str
    field: str = ""
    symbol: str = ""
    unit: str = ""
    printed: str = ""
    misprint: Mapping[str, str] | None = None
    width: float = 21
    beside: bool = False
    role: Literal["input", "offer", "link", "formula", "constant", "key"] = "input"
    expression: Expression | None = None
    joins: tuple[str, ...] = ()
    equation: str = ""
    total: bool = False
    sums: str = ""
    """It has a total only: that of another column, which the print gives none."""
    typed: bool = False
    """A figure counts as an input here when the sheets cannot work it out."""
    input: Literal["", "amount", "factor", "fraction", "multiplier", "choice", "year"] = ""
    options: tuple[str, ...] = ()
    hint: str = ""
    optional: bool = False
    default: Citation | None = None
    cited: Citation | None = None
    plausible: tuple[float, float] | None = None
    steady: float = 0.0
    """The largest ratio between one year's input and the next that needs no second look."""
    slips: tuple[UnitSlip, ...] = ()
    mistaken_for: str = ""
    differs: Literal["error", "warning", "never"] = "warning"
    shared: Sharing | None = None
    parts: bool = False
    blend: bool = False
    infer: Inference | None = None
    published: Published | None = None
    confused: tuple[Expression, str] | None = None
    above: bool = False
    """It is one cell above the table, which serves every row."""
    carried: bool = False
    """An input that keeps last year's value, unless another is typed."""
    only: str = ""
    """The option of the series under which it has a figure."""
    information: bool = False
    """No result rests on it."""
    tier: bool = False
    """A figure typed here raises the tier."""
    has_letter: bool = True
    """Every workbook shows its id, so that a message can name it by that."""
    placeholder: str = ""
    """A remark that the print has where the figure goes."""
    remark: str = ""
    """A cell note, where the print misleads and is kept all the same."""
    departs: str = ""
    """It corrects the print, so a workbook without it lacks its figure. This rule says so."""

    @property
    def name(self) -> str:
        """How a message names it."""
        if self.above:
            return f'"{spoken(self.heading)}"'
        return f"column {self.id}" if self.has_letter else f'column "{spoken(self.heading)}"'

    @property
    def is_quantity(self) -> bool:
        return self.input not in ("choice", "year")

    @property
    def plain_unit(self) -> str:
        return spoken(self.unit).strip("()").replace("t product", "t").replace("tproduct", "t")


@dataclass(frozen=True, eq=False)
class Variant:
    """A kind of row with expressions of its own. None leaves a column empty."""

    name: str
    expressions: Mapping[str, Expression | None]
    given: str = ""
    all: str = ""


@dataclass(frozen=True, eq=False)
class Section:
    """A run of rows: new spare ones, those of an earlier sheet, or ones that the method sets."""

    new: Mapping[str, str] = field(default_factory=dict)
    follow: str = ""
    part: int | None = None
    variant: str = ""
    choices: str = ""
    first: Mapping[str, float] = field(default_factory=dict)
    fixed: tuple[str, ...] = ()
    years: bool = False
    listed: tuple[tuple[str, ...], ...] = ()
    """The labels of the rows that the print lists."""


@dataclass(frozen=True)
class Chart:
    """Columns of a sheet of years, stacked."""

    title: str
    columns: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Sheet:
    """One printed sheet, or a supplement if it has no page."""

    name: str
    tab: str
    table: str
    header: Mapping[str, str]
    step: Mapping[str, str]
    """The texts of the black band, by the column where each starts."""
    labels: Mapping[str, Label]
    columns: Mapping[str, Column]
    page: str = ""
    orientation: Literal["landscape", "portrait"] = "landscape"
    rows: tuple[Section, ...] = ()
    closing: str = ""
    variants: Mapping[str, Variant] = field(default_factory=dict)
    footnotes: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()
    only: str = ""
    """The option of the series under which it is in use."""
    needs: tuple[NeededFigure, ...] = ()
    chart: Chart | None = None
    excused: Expression | None = None
    """A row for which this holds needs no result."""
    always: bool = False
    """Its listed rows count, whether a workbook shows them or not."""
    repeat: str = ""
    """A label that stands in the header block. The sheet is there once for each of its names."""
    foot: Sheet | None = None
    """The bottom row, where that has inputs or formulas of its own."""
    under: str = ""
    """For a foot, what the print calls that row."""
    spare: bool = False
    """A complete workbook may do without it."""
    outcome: str = ""
    """The column that it is there to work out, if that is not the last."""

    @cached_property
    def block(self) -> list[tuple[str, str]]:
        """The lines of the header block. That of the repeating label is left empty."""
        lines = list(self.header.items())
        lines[-2:-2] = [(self.labels[self.repeat].heading, "")] if self.repeat else []
        return lines

    @cached_property
    def row_labels(self) -> list[Label]:
        """The labels that stand in the rows, inside the printed frame."""
        return [k for k in self.labels.values() if not k.beside and k.id != self.repeat]

    @cached_property
    def starters(self) -> list[Column]:
        """The columns whose figures put a waiting row to use, without anything being typed."""
        return self.lettered[:1] if self.keys else [c for c in self.lettered if c.role == "link"]

    @cached_property
    def main(self) -> Column:
        return self.columns[self.outcome] if self.outcome else self.lettered[-1]

    @cached_property
    def title(self) -> str:
        """The words of the header block that tell it from the other sheets of its category."""
        last = list(self.header.values())[-1]
        return self.header.get("Submodule", last) if len(last.split()) <= 3 else last

    @cached_property
    def across(self) -> list[Column]:
        """The printed columns, with those that only its foot fills."""
        below = self.foot.lettered if self.foot else []
        return self.lettered + [column for column in below if column.id not in self.columns]

    @cached_property
    def listed(self) -> list[tuple[str, ...]]:
        return [labels for section in self.rows for labels in section.listed]

    @cached_property
    def lettered(self) -> list[Column]:
        return [column for column in self.columns.values() if not (column.beside or column.above)]

    @cached_property
    def above(self) -> list[Column]:
        return [column for column in self.columns.values() if column.above]

    @cached_property
    def is_yearly(self) -> bool:
        return any(section.years for section in self.rows)

    @cached_property
    def has_fixed_rows(self) -> bool:
        """Whether the method sets its rows, so that the compiler names none."""
        return self.is_yearly or any(section.fixed for section in self.rows)

    @cached_property
    def takes_input(self) -> bool:
        """Whether it is a table of the inventory."""
        return bool(self.rows) and any(c.input or c.typed for c in self.columns.values())

    @cached_property
    def keys(self) -> list[Label]:
        """The labels that together identify a row."""
        return [label for label in self.labels.values() if not label.joins]

    @cached_property
    def primary(self) -> Label | None:
        """The label that puts a row to use."""
        if self.always and self.repeat:
            return self.labels[self.repeat]
        needed = [label for label in self.keys if not label.optional]
        return needed[0] if needed else self.keys[-1] if self.keys else None

    @cached_property
    def result(self) -> Column | None:
        """The column that the sheet is there to work out."""
        return self.main if self.main.role == "formula" else None

    @property
    def has_total(self) -> bool:
        return any(column.total for column in self.lettered)

    @property
    def splits_loads(self) -> bool:
        """Whether several of its rows may each take a part of one earlier row."""
        return any(column.shared and column.shared.partly for column in self.lettered)

    def expression(self, column: Column, variant: str) -> Expression | None:
        """What a column holds in a row of this variant."""
        special = self.variants[variant].expressions if variant in self.variants else {}
        return special.get(column.id, column.expression)

    def sources(self, column: Column, variant: str = "") -> list[str]:
        """The other tables that a column draws on."""
        found = column_refs(self.expression(column, variant))
        return list(dict.fromkeys(reach.table for reach in found if reach.table != self.table))
