"""What a declaration can say about a printed sheet. `docs/declarations.md` is the guide."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Literal

from .expression import Expression, Number, Own, Reach, reaches
from .markup import spoken
from .places import Layout

Severity = Literal["error", "warning", "note"]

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
    within: str = ""
    """A choice, as `table.column`, that picks the default together with the label."""
    choices: str = ""
    """The list to pick from, if it is not the label's own."""


@dataclass(frozen=True)
class Slip:
    """A unit that people mistake for the column's own."""

    times: float
    unit: str
    above: float = math.inf
    """A figure above this is taken to be in that unit."""
    heading: str = ""
    """A pattern. A column whose heading matches it is in that unit on purpose."""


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
    slips: tuple[Slip, ...] = ()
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


@dataclass(frozen=True, eq=False)
class Limit:
    """A check that a value is at most, at least or exactly a limit."""

    rule: str
    value: Expression
    relation: Literal["at_most", "at_least", "equals"]
    limit: Expression
    blame: tuple[str, str]
    say: str
    each: str = ""
    when: Expression | None = None
    within: float = 0.0
    within_part: float = 0.0
    mend: Mapping[str, float] | bool = True
    factor: tuple[str, ...] = ()
    live: bool = True
    severity: Severity | None = None

    @property
    def is_whole(self) -> bool:
        """Whether it holds shares to their sum."""
        return self.relation == "equals" and isinstance(self.limit, Number)


@dataclass(frozen=True, eq=False)
class Carry:
    """A check that every row of an earlier sheet reaches this one."""

    rule: str
    carries: tuple[str, str]
    severity: Severity | None = None
    """With a `size`, it holds only where that can be worked out."""
    when: Expression | None = None
    unless: Expression | None = None
    size: Expression | None = None
    """What a missing row would add to this sheet, but for its `factor`."""
    factor: str = ""
    """A column with a default. A row may be left out where that is 0 or unknown."""


@dataclass(frozen=True)
class Within:
    """A check that a figure lies in the range of another column's default."""

    rule: str
    value: str
    range_of: str


@dataclass(frozen=True)
class History:
    """A check that a column's figures go back so many half-lives."""

    rule: str
    history_of: str
    half_life: str
    times: float
    enough: int
    """With this many years, a shortfall is only a note."""


@dataclass(frozen=True)
class Need:
    """A live check that each row has a figure in one of some columns."""

    any: tuple[str, ...]
    given: str = ""
    """Only where this column is above 0."""
    earlier: bool = False
    """`given` is that of the year before."""
    only: str = ""
    """Only under this option of the series."""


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
    step: str
    labels: Mapping[str, Label]
    columns: Mapping[str, Column]
    page: str = ""
    orientation: Literal["landscape", "portrait"] = "landscape"
    rows: tuple[Section, ...] = ()
    closing: str = ""
    variants: Mapping[str, Variant] = field(default_factory=dict)
    footnotes: tuple[str, ...] = ()
    checks: tuple[Limit | Carry | Within | History, ...] = ()
    only: str = ""
    """The option of the series under which it is in use."""
    needs: tuple[Need, ...] = ()
    chart: Chart | None = None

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
    def is_set(self) -> bool:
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
        needed = [label for label in self.keys if not label.optional]
        return needed[0] if needed else self.keys[-1] if self.keys else None

    @cached_property
    def result(self) -> Column | None:
        """The column that the sheet is there to work out."""
        return self.lettered[-1] if self.lettered[-1].role == "formula" else None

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
        found = reaches(self.expression(column, variant))
        return list(dict.fromkeys(reach.table for reach in found if reach.table != self.table))


@dataclass(frozen=True)
class Room:
    count: int
    labels: tuple[str, ...] = ()
    exact: bool = False
    """It gets no spare members unless they are asked for."""


@dataclass(frozen=True, eq=False)
class Flow:
    """How a total's load passes through the rows of one sheet, for its flow chart."""

    table: str
    by: str
    load: Expression
    unit: str
    origins: Mapping[str, str] | str
    """Where the load comes from: a name for each variant of row, or a label."""
    leaves: str
    ends: tuple[str, str]
    """What becomes of the part that leaves, and of the rest."""


@dataclass(frozen=True)
class Detail:
    """A figure that is reported with a total, and is not added to it."""

    title: str
    table: str
    column: str


@dataclass(frozen=True, eq=False)
class Total:
    """One category's emissions of one gas, in Gg."""

    category: str
    gas: str
    title: str
    parts: Mapping[str, Expression]
    if_key: str = ""
    """What the decision tree asks of a key category."""
    flow: Flow | None = None
    details: Mapping[str, Detail] = field(default_factory=dict)
    year: int | None = None
    """A series has a copy of its declared total for each year."""

    @property
    def lines(self) -> dict[str, Expression]:
        """What the front sheet lists under it: its parts, and then its details."""
        details = {
            d.title: Reach("same", d.table, Own(d.column), ()) for d in self.details.values()
        }
        return {**self.parts, **details}

    @property
    def key(self) -> tuple[str, str]:
        return self.category, self.gas

    @property
    def name(self) -> str:
        return f"{self.category} {self.gas}"


@dataclass(frozen=True)
class Rule:
    """What a finding's `rule` stands for."""

    id: str
    severity: Severity
    explanation: str
    reference: str = ""
    cure: str = ""
    flag: str = ""
    front: str = ""


@dataclass(frozen=True)
class Series:
    """The one-row table, and its columns, that give a method's years and its option."""

    table: str
    first: str
    last: str
    option: str


@dataclass(frozen=True, eq=False)
class FormSet:
    """The sheets of one method, by table name, in the order of the print."""

    name: str
    title: str
    source: str
    page_header: str
    edition: str
    more_rows: str
    """What the front sheet says of getting more rows."""
    sheets: Mapping[str, Sheet]
    rooms: Mapping[str, Room]
    totals: tuple[Total, ...]
    rules: Mapping[str, Rule]
    reference: Mapping[str, tuple[str, ...]]
    """The IPCC tables that the workbook shows, by the tab that they stand on."""
    tiers: Mapping[str, int] = field(default_factory=dict)
    series: Series | None = None
    layouts: tuple[Layout, ...] = ()
    """Other people's workbooks that hold these sheets in known places."""

    def columns(self) -> Iterator[tuple[Sheet, Column]]:
        return ((sheet, col) for sheet in self.sheets.values() for col in sheet.columns.values())

    @cached_property
    def looked_up(self) -> set[str]:
        """The tables whose rows other cells find by their labels."""
        found = (reach for _, column in self.columns() for reach in reaches(column.expression))
        return {reach.table for reach in found if reach.function == "lookup" and reach.by}

    @cached_property
    def inputs(self) -> list[str]:
        """Every input that may be uncertain, as `table.field`."""
        return [
            f"{sheet.table}.{column.field}"
            for sheet, column in self.columns()
            if sheet.is_set or (sheet.result and sheet.rows)
            if column.is_quantity and not column.information
            if column.input or column.typed
        ]

    def feeding(self, total: Total) -> list[str]:
        """The tables that a total is worked out from, in the order of the print."""
        found = [reach.table for part in total.parts.values() for reach in reaches(part)]
        for sheet in (self.sheets[table] for table in found):
            for column, variant in product((*sheet.lettered, *sheet.above), ("", *sheet.variants)):
                if column.role == "link" or sheet.is_set:
                    found += [t for t in sheet.sources(column, variant) if t not in found]
        return [table for table in self.sheets if table in found]

    def lists(self, sheet: Sheet, label: str) -> list[str]:
        """The drop-down lists from which a label on this sheet may have come."""
        owners = (other.labels.get(label) for other in self.sheets.values())
        first = [owner.choices for owner in owners if owner and owner.choices]
        return first + [section.choices for section in sheet.rows if section.choices]
