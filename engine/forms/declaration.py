"""What a declaration can say about a printed sheet. See `docs/developers/declarations.md`."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from .checks import Check, NeededFigure
from .expression import ColumnRef, Expression, column_refs
from .markup import spoken

YEAR = "year"
"""The id of the label column on a sheet that has a row for each year."""
CONTEXT_JOINT = ", "
"""The separator between a label and a choice, where the two together pick a default."""
FIRST = "first"
"""The variant of the first year's row."""


@dataclass(frozen=True, eq=False)
class Label:
    """A column that names the rows."""

    id: str
    heading: str
    width: float = 30
    sources: tuple[str, ...] = ()
    """The earlier tables that its names come from."""
    choices: str = ""
    options: tuple[str, ...] = ()
    joins: tuple[str, ...] = ()
    hint: str = ""
    optional: bool = False
    open: bool = False
    """Whether it may also hold a name that its sources lack."""
    repeats: bool = False
    grouped: bool = False
    """Whether the print shows it only once for a group of rows."""
    beside: bool = False
    plain: bool = False
    letter: str = ""
    """Its column letter, if the print gives it one like the columns of figures."""
    detail: bool = False
    """Whether it only tells rows apart, so that later sheets show a row even without it."""
    means: Mapping[str, str] = field(default_factory=dict)
    """For each name that expressions compare it with, a pattern of other ways to write it."""
    sample: str = ""
    """A pattern of the names that the print has only as examples."""
    nested: bool = False
    """Whether the print spreads it over two columns: a group, and its members."""
    under: tuple[str, str] | None = None
    """A name in the previous label column, and a pattern of the names that subdivide it."""
    apart: str = ""
    """The phrases, as for `named`, of the rows that are no part of the whole that others share."""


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
    """Whether a listed label must fit its own default's range, and not just the whole table's."""
    tier: bool = False
    """Whether a country's own value here raises the tier."""
    also: tuple[str, ...] = ()
    """Other parameters whose values count as its defaults."""
    by_place: bool = False
    """Whether defaults are listed for so many countries that a figure may equal one by chance."""
    by_year: Literal["generation", "disposal"] | None = None
    """Set if it is this quantity of Table 2A.1, whose defaults differ from year to year."""
    inner: str = ""
    """A label that picks the default in place of `by`, where it is filled."""
    within: Expression | None = None
    """A choice that picks the default together with the label."""
    choices: str = ""
    """The list to pick from, if it is not the label's own."""


@dataclass(frozen=True)
class UnitSlip:
    """A unit that people often use by mistake in place of the column's own."""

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
    """How to infer a choice in a workbook that has no column for it."""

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
    """If set, this column has no figures in its rows, and only shows the named column's total."""
    typed: bool = False
    """Whether a figure here counts as an input when the sheets cannot compute it."""
    input: Literal["", "amount", "factor", "fraction", "multiplier", "choice", "year"] = ""
    options: tuple[str, ...] = ()
    hint: str = ""
    optional: bool = False
    default: Citation | None = None
    cited: Citation | None = None
    plausible: tuple[float, float] | None = None
    steady: float = 0.0
    """The largest ratio between consecutive years' inputs that is not reported."""
    slips: tuple[UnitSlip, ...] = ()
    group: str = ""
    """A name for it and its like, by which a source can speak of them all."""
    mistaken_for: str = ""
    differs: Literal["error", "warning", "never"] = "warning"
    shared: Sharing | None = None
    parts: bool = False
    blend: bool = False
    infer: Inference | None = None
    published: Published | None = None
    confused: tuple[Expression, str] | None = None
    above: bool = False
    """Whether it is a single cell above the table, which applies to every row."""
    carried: bool = False
    """Whether it is an input that keeps last year's value unless another is typed."""
    only: str = ""
    """If set, the column has figures only under this option of the series."""
    unless: str = ""
    """If set, the column has no figures under this option of the series."""
    replaces: bool = False
    """Whether it is an optional input that replaces another, which holds where it has no number."""
    information: bool = False
    """Whether it is for information only, so that no result depends on it."""
    tier: bool = False
    """Whether a figure typed here raises the tier."""
    has_letter: bool = True
    """Whether every workbook shows its id as a letter, which messages can then use."""
    placeholder: str = ""
    """A remark that the print has where the figure goes."""
    greyed: Mapping[str, str] = dataclasses.field(default_factory=dict)
    """A label and a name. The print greys this column out in the rows of that name."""
    remark: str = ""
    """A cell note that warns of misleading printed text, which we keep unchanged."""
    departs: str = ""
    """For a column that corrects the print: the rule that reports a workbook without it."""
    shared_again: bool = False
    """Whether it is a row's share of a whole, and later sheets share its total out once more."""
    added: bool = False
    """Whether it stands beside the frame, and our template of an earlier release lacks it."""

    @property
    def is_activity(self) -> bool:
        """Whether it is activity data, which are amounts and shares, and not a factor."""
        is_share = self.input == "fraction" and not (
            self.default or (self.cited and self.cited.ranged)
        )
        is_rate = self.cited.by_year if self.cited else self.plausible
        return self.input == "amount" or is_share or bool(is_rate)

    @property
    def name(self) -> str:
        """The column's name in messages, such as `column E`."""
        if self.above:
            return f'"{spoken(self.heading)}"'
        return f"column {self.id}" if self.has_letter else f'column "{spoken(self.heading)}"'

    def counts_under(self, option: str) -> bool:
        return _counts_under(option, self.only, self.unless)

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
    mark: str = ""
    """The mark that its rows count as having, where they have none and have its inputs."""


@dataclass(frozen=True, eq=False)
class Section:
    """A group of rows: new spare ones, those of an earlier sheet, or ones that the method fixes."""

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
    """A stacked chart of some columns of a yearly sheet."""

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
    """If set, the sheet is used only under this option of the series."""
    unless: str = ""
    """If set, the sheet is not used under this option of the series."""
    optional: bool = False
    """Whether a series may lack it. The other sheets' formulas then do without it."""
    room: tuple[str, int] | None = None
    """An entry of `rooms`, and the least count at which a workbook gets this optional sheet."""
    named: ColumnRef | None = None
    """The label on another sheet that names it, and that its black band shows."""
    needs: tuple[NeededFigure, ...] = ()
    chart: Chart | None = None
    excused: Expression | None = None
    """A condition under which a row needs no result."""
    always: bool = False
    """Whether its listed rows count even if a workbook does not show them."""
    repeat: str = ""
    """The id of a label in the header block. The sheet has one copy for each name in it."""
    foot: Sheet | None = None
    """The bottom row, where that has inputs or formulas of its own."""
    under: str = ""
    """If this sheet is another's `foot`, the printed title of that row."""
    spare: bool = False
    """Whether a workbook is complete without this sheet."""
    outcome: str = ""
    """The id of its main column, if that is not the last lettered one."""

    @cached_property
    def block(self) -> list[tuple[str, str]]:
        """The (name, text) lines of the header block. The repeating label's text is empty."""
        lines = list(self.header.items())
        lines[-2:-2] = [(self.labels[self.repeat].heading, "")] if self.repeat else []
        return lines

    @cached_property
    def row_labels(self) -> list[Label]:
        """The labels that stand in the rows, inside the printed frame."""
        return [k for k in self.labels.values() if not k.beside and k.id != self.repeat]

    @cached_property
    def typed_labels(self) -> list[Label]:
        """On a sheet with fixed rows, the labels that the compiler types: all but the first."""
        return list(self.labels.values())[1:] if self.has_fixed_rows else []

    @cached_property
    def starters(self) -> list[Column]:
        """The columns in which a figure puts a preprinted row to use, even if nothing is typed."""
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
        """The lettered columns, followed by those that only its foot fills."""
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
    def added(self) -> set[str]:
        """The ids of the columns that our template of an earlier release lacks."""
        return {column.id for column in self.columns.values() if column.added}

    @cached_property
    def is_yearly(self) -> bool:
        return any(section.years for section in self.rows)

    @cached_property
    def has_fixed_rows(self) -> bool:
        """Whether the method fixes its rows, so that the compiler names none."""
        return self.is_yearly or any(section.fixed for section in self.rows)

    @cached_property
    def takes_input(self) -> bool:
        """Whether it has rows with inputs, and so is a table of the inventory."""
        return bool(self.rows) and any(c.input or c.typed for c in self.columns.values())

    @cached_property
    def keys(self) -> list[Label]:
        """The labels that together identify a row."""
        return [label for label in self.labels.values() if not label.joins]

    @cached_property
    def primary(self) -> Label | None:
        """The label that marks a row as in use once it is filled in."""
        if self.always and self.repeat:
            return self.labels[self.repeat]
        needed = [label for label in self.keys if not label.optional]
        return needed[0] if needed else self.keys[-1] if self.keys else None

    @cached_property
    def result(self) -> Column | None:
        """The main column if it is a formula, and otherwise None."""
        return self.main if self.main.role == "formula" else None

    @property
    def has_total(self) -> bool:
        return any(column.total for column in self.lettered)

    @property
    def splits_loads(self) -> bool:
        """Whether several of its rows may each take a part of one earlier row."""
        return any(column.shared and column.shared.partly for column in self.lettered)

    def counts_under(self, option: str) -> bool:
        return _counts_under(option, self.only, self.unless)

    def expression(self, column: Column, variant: str) -> Expression | None:
        """The expression of a column in a row of this variant, or None if it has none."""
        special = self.variants[variant].expressions if variant in self.variants else {}
        return special.get(column.id, column.expression)

    def sources(self, column: Column, variant: str = "") -> list[str]:
        """The other tables that a column's expression reads."""
        found = column_refs(self.expression(column, variant))
        return list(dict.fromkeys(ref.table for ref in found if ref.table != self.table))


def _counts_under(option: str, only: str, unless: str) -> bool:
    return only in ("", option) and not (unless and unless == option)
